// A scene as the page gets it: facts, each with the marks that show it.
import type { SmallMatrix } from '../../core/geometry/small-matrix';
import type { Vector } from '../../core/geometry/vector';
import type { ControlId } from '../../formats/notebook/controls';
import type { Paint } from '../plots/picture';

/** A mark has the colour of its item unless it has its own. */
export type Mark = { readonly color?: Paint; readonly label?: string; readonly faint?: boolean } & (
  | { readonly is: 'arrow'; readonly from?: Vector; readonly to: Vector }
  /** A point, a line, a plane or all of space, by an orthonormal basis. If `centred`, the piece round `through` is drawn. */
  | {
      readonly is: 'flat';
      readonly through: Vector;
      readonly basis: readonly Vector[];
      readonly dashed?: boolean;
      readonly centred?: boolean;
    }
  /** The whole multiples of two vectors of the plane. */
  | { readonly is: 'lattice'; readonly basis: readonly Vector[] }
  | { readonly is: 'path'; readonly points: readonly Vector[]; readonly dashed?: boolean }
  | { readonly is: 'dot'; readonly at: Vector }
  | { readonly is: 'right angle'; readonly at: Vector; readonly sides: readonly [Vector, Vector] }
  | { readonly is: 'surface'; readonly rows: readonly (readonly Vector[])[] }
);

export interface Fact {
  readonly title: string;
  readonly value?: string;
  readonly remark?: string;
}

export interface Item extends Fact {
  readonly color: Paint;
  readonly marks: readonly Mark[];
}

export interface View {
  /** Only where a scene has two views. */
  readonly title?: string;
  readonly dimension: 2 | 3;
  readonly items: readonly Item[];
  /** The points that have to be in sight. */
  readonly frame: readonly Vector[];
}

/** A matrix that the user sets by dragging. It is saved as the list of its rows. */
export interface MatrixControl {
  readonly id: ControlId;
  readonly name: string;
  readonly columns: SmallMatrix;
  readonly start: SmallMatrix;
  /** It is one vector, which the code has as a row. */
  readonly isRow: boolean;
  /** The function that gives it its class, such as 'sym'. */
  readonly conversion?: string;
}

export interface Tips {
  readonly control: MatrixControl;
  /** The position of the view that they are dragged in. */
  readonly view: number;
  /** For each column. */
  readonly looks: readonly { readonly name: string; readonly color: Paint }[];
}

export interface SceneData {
  readonly title?: string;
  readonly views: readonly View[];
  readonly tips: readonly Tips[];
}

/** One of the user's vectors. */
export interface Named {
  readonly name: string;
  readonly at: Vector;
  readonly color: Paint;
}

export const COLORS = {
  given: 'var(--plot-black)',
  quiet: 'var(--plot-rule)',
  span: 'var(--plot-6)',
  result: 'var(--plot-4)',
  miss: 'var(--plot-7)',
  path: 'var(--plot-1)',
  gold: 'var(--plot-5)',
} as const;

export const VECTOR_COLORS = ['var(--basis-1)', 'var(--basis-2)', 'var(--basis-3)', COLORS.miss, COLORS.gold];
