// A figure as the code builds it. Everything here is immutable, so that cells can share it.
import type { Dense } from '../../core/array/dense';
import type {
  Caption,
  Dash,
  DotsMark,
  Interval,
  Marker,
  Paint,
  PathMark,
  Points,
  Probe,
  Region,
  RuleMark,
  SurfaceMark,
  TextMark,
} from './picture';

export interface Style {
  readonly color?: Paint;
  readonly dash?: Dash | 'none';
  readonly lineWidth?: number;
  readonly marker?: Marker | 'none';
  readonly markerSize?: number;
  readonly markerFace?: Paint;
  readonly markerEdge?: Paint;
  readonly face?: Paint;
  readonly edge?: Paint;
  readonly opacity?: number;
  readonly name?: string;
  readonly hidden?: boolean;
  /** Left out of the legend. */
  readonly unlisted?: boolean;
  readonly fontSize?: number;
  readonly bold?: boolean;
  /** Text is shown as typed, not read as TeX. */
  readonly literal?: boolean;
  readonly anchor?: TextMark['anchor'];
  readonly baseline?: TextMark['baseline'];
  readonly rotation?: number;
}

export interface Raster {
  readonly type: 'raster';
  readonly array: Dense;
  readonly x: Interval;
  readonly y: Interval;
  /** Where it has to shrink, a photograph is averaged and a matrix keeps its outliers. */
  readonly photograph: boolean;
  /** The value of full intensity, if it has three channels. */
  readonly white: number;
  readonly showsEntries?: boolean;
}

/** A mark with all its data, and with `values` still to be looked up in the colormap. */
export type Sketch =
  | PathMark
  | TextMark
  | RuleMark
  | Raster
  | (DotsMark & { readonly values?: Float64Array })
  | (Omit<SurfaceMark, 'colors'> & { readonly values: Float64Array })
  | (Probe & { readonly type: 'probe'; readonly joined?: boolean });

/** What one series adds to its axes. */
export interface Layer {
  /** For the text alternative: 'line', 'bar series'. */
  readonly noun: string;
  readonly points: Points;
  readonly style: Style;
  /** Its column's heading, which names it in a legend. */
  readonly heading?: string;
  /** Its colour comes from its data, so it takes none from the series' order. */
  readonly selfColored?: boolean;
  /** Its points may be replaced by others, of any number. */
  readonly movable?: boolean;
  /** Bars stand on this axis's limit, which therefore gets no margin at zero. */
  readonly grounded?: 'x' | 'y';
  sketch(points: Points, style: Style & { readonly color: Paint }): Sketch[];
}

export interface PlacedLayer extends Layer {
  readonly id: number;
  readonly style: Style & { readonly color: Paint };
}

export interface Ruler {
  readonly label?: Caption;
  /** An infinite end is chosen from the data. */
  readonly limits?: Interval;
  readonly log?: boolean;
  readonly reversed?: boolean;
  readonly ticks?: readonly number[];
  readonly tickLabels?: readonly string[];
  /** It counts things, so its ticks are whole. */
  readonly whole?: boolean;
}

/** The entries of a colormap as 0xRRGGBB. */
export type Colormap = readonly number[];

export interface Legend {
  readonly names?: readonly Caption[];
  /** The layers to list, where not all. */
  readonly ids?: readonly number[];
  readonly location?: string;
  readonly hidden?: boolean;
  readonly style?: Style;
}

/** What `plot` resets unless the axes are held. */
export interface Look {
  readonly title?: Caption;
  readonly x?: Ruler;
  readonly y?: Ruler;
  readonly z?: Ruler;
  readonly color?: Ruler;
  readonly view?: Interval;
  readonly aspect?: 'auto' | 'equal' | 'square';
  readonly tight?: boolean;
  readonly grid?: boolean;
  readonly box?: boolean;
  readonly hidden?: boolean;
  readonly fontSize?: number;
  readonly legend?: Legend;
  readonly colorbar?: boolean;
  readonly colormap?: Colormap;
}

export interface Axes {
  readonly id: number;
  readonly region: Region;
  readonly held: boolean;
  readonly layers: readonly PlacedLayer[];
  /** How many layers it has ever had, so that a handle never comes to name another. */
  readonly made: number;
  readonly colorsUsed: number;
  readonly look: Look;
}

export interface Figure {
  readonly axes: readonly Axes[];
  /** The id of the axes that commands go to. */
  readonly current: number;
  readonly title?: Caption;
  readonly colormap?: Colormap;
  /** Rows and columns, from `tiledlayout`. */
  readonly tiles?: Interval;
}

export type Direction = 'x' | 'y' | 'z' | 'color';

export const WHOLE: Region = { left: 0, top: 0, width: 1, height: 1 };

export const BLANK: Figure = { axes: [], current: 0 };

export function newAxes(id: number, region: Region): Axes {
  return { id, region, held: false, layers: [], made: 0, colorsUsed: 0, look: {} };
}

export function withLook(axes: Axes, change: Look): Axes {
  return { ...axes, look: { ...axes.look, ...change } };
}

export function withRuler(axes: Axes, direction: Direction, change: Ruler): Axes {
  return withLook(axes, { [direction]: { ...axes.look[direction], ...change } });
}
