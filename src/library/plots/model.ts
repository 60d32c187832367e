// A figure as the code builds it. Everything here is immutable, so that cells can share it.
import type { Dense } from '../../core/array/dense';
import type { Scale as Meaning } from '../../language/values/scale';
import type { Numeric, Value } from '../../language/values/value';
import type {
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
import type { Table } from './properties/table';

/** The values of properties that change nothing in the picture, by name, for `get` to give back. */
export interface Keeper {
  readonly kept?: Readonly<Record<string, Value>>;
}

export interface Style extends Keeper {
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
  /** It brings a legend with it. */
  readonly keyed?: boolean;
  /** Left out of the legend. */
  readonly unlisted?: boolean;
  readonly fontSize?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Text is shown as typed, not read as TeX. */
  readonly literal?: boolean;
  readonly anchor?: TextMark['anchor'];
  readonly baseline?: TextMark['baseline'];
  readonly rotation?: number;
  /** The lines of a text, or the label of a reference line. */
  readonly texts?: readonly string[];
  /** A text's place is given in fractions of the axes. */
  readonly normalized?: boolean;
  /** The one-based positions of the points that get markers, where not all. */
  readonly markedAt?: readonly number[];
  /** A surface's colours blend across its faces. */
  readonly smooth?: boolean;
  /** Contours carry their levels. */
  readonly labelled?: boolean;
}

/** A title or the like as it was written, which rendering typesets as a `Caption`. */
export interface Label extends Style {
  readonly texts: readonly string[];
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
  | (PathMark & { readonly values?: Float64Array })
  | (TextMark & { readonly normalized?: boolean })
  | RuleMark
  | Raster
  | (DotsMark & { readonly values?: Float64Array })
  | (Omit<SurfaceMark, 'colors'> & { readonly values: Float64Array; readonly colors?: Float64Array })
  | (Omit<Probe, 'rows'> & { readonly type: 'probe'; readonly joined?: boolean });

/** Arrays by the names of their properties, such as ZData. */
export type Data = Readonly<Record<string, Numeric>>;

export type Side = 'left' | 'right';

/** What one series adds to its axes. */
export interface Layer {
  /** For the text alternative: 'line', 'bar series'. */
  readonly noun: string;
  /** Its Type property; 'line' unless told. */
  readonly type?: string;
  readonly points: Points;
  /** What it is drawn from besides its points, which `set` may replace. */
  readonly data?: Data;
  /** The properties that only its kind has. */
  readonly own?: Table<Layer>;
  /** Its place in the order of colours, if it took its colour from there. */
  readonly order?: number;
  readonly style: Style;
  /** Its column's heading, which names it in a legend. */
  readonly heading?: string;
  /** Present if its points are rows of data: their names, and their numbers unless those are 1, 2, …. */
  readonly rows?: { readonly numbers?: Float64Array; readonly names?: readonly string[] };
  /** Its x and y are an angle and a radius. */
  readonly polar?: boolean;
  /** Its colour comes from its data, so it takes none from the series' order. */
  readonly selfColored?: boolean;
  /** Its points may be replaced by others, of any number. */
  readonly movable?: boolean;
  /** Bars stand on this axis's limit, which therefore gets no margin at zero. */
  readonly grounded?: 'x' | 'y';
  /** Undefined if the sizes of its data no longer agree. */
  sketch(points: Points, style: Style & { readonly color: Paint }, data: Data): Sketch[] | undefined;
}

export interface PlacedLayer extends Layer {
  readonly id: number;
  readonly style: Style & { readonly color: Paint };
  /** In axes with two y axes, the one that it is drawn against. */
  readonly side?: Side;
}

export interface Ruler extends Keeper {
  readonly label?: Label;
  /** What its numbers stand for, if it shows dates, durations or categories. */
  readonly meaning?: Meaning;
  /** An infinite end is chosen from the data. */
  readonly limits?: Interval;
  readonly log?: boolean;
  readonly reversed?: boolean;
  readonly ticks?: readonly number[];
  readonly tickLabels?: readonly string[];
  /** It counts things, so its ticks are whole. */
  readonly whole?: boolean;
  readonly location?: 'origin' | 'opposite';
  readonly color?: Paint;
  readonly angle?: number;
  /** Writes a tick's text. */
  readonly format?: (at: number) => string;
  readonly hidden?: boolean;
}

/** The entries of a colormap as 0xRRGGBB. */
export type Colormap = readonly number[];

export interface Legend extends Style {
  readonly title?: Label;
  /** The layers to list, where not all. */
  readonly ids?: readonly number[];
  readonly location?: string;
}

export interface Polar {
  readonly radius?: Ruler;
  /** Where the angle 0 points, in degrees anticlockwise from the right. */
  readonly zero?: number;
  readonly clockwise?: boolean;
  /** Text too is placed by angle and radius. */
  readonly throughout?: boolean;
}

/** What `plot` resets unless the axes are held. */
export interface Look extends Keeper {
  readonly title?: Label;
  readonly subtitle?: Label;
  readonly x?: Ruler;
  readonly y?: Ruler;
  readonly z?: Ruler;
  /** With two y axes: which of them `y` is, and the other one. */
  readonly twin?: { readonly side: Side; readonly other?: Ruler };
  readonly polar?: Polar;
  readonly color?: Ruler;
  readonly view?: Interval;
  readonly aspect?: 'auto' | 'equal' | 'square';
  readonly ratios?: readonly number[];
  readonly background?: Paint;
  /** Values are positions in the colormap, as for `image`. */
  readonly indexed?: boolean;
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
  /** The region is the frame's own, not a cell of a grid. */
  readonly placed?: boolean;
  /** They hold the figure's annotations. */
  readonly overlay?: boolean;
  /** They are one of a grid of plots that fills the axes of this id, and go when those are drawn over. */
  readonly within?: number;
  readonly held: boolean;
  /** A new plot replaces the layers, but keeps the look. */
  readonly keepsLook?: boolean;
  readonly colorOrder?: readonly Paint[];
  readonly layers: readonly PlacedLayer[];
  /** How many layers it has ever had, so that a handle never comes to name another. */
  readonly made: number;
  readonly colorsUsed: number;
  readonly look: Look;
}

export interface Figure extends Keeper {
  readonly axes: readonly Axes[];
  /** The id of the axes that commands go to. */
  readonly current: number;
  readonly title?: Label;
  readonly size?: Interval;
  readonly colorOrder?: readonly Paint[];
  /** Axes that share limits. */
  readonly links?: readonly { readonly ids: readonly number[]; readonly directions: string }[];
  readonly colormap?: Colormap;
  /** Rows and columns, from `tiledlayout`. */
  readonly tiles?: Interval | 'flow';
}

export const COORDINATES = ['x', 'y', 'z'] as const;
export type Coordinate = (typeof COORDINATES)[number];
export type Direction = Coordinate | 'color';

export const WHOLE: Region = { left: 0, top: 0, width: 1, height: 1 };

/** Where MATLAB puts the frame in a cell of a grid. */
export function frameIn({ left, top, width, height }: Region): Region {
  return { left: left + 0.13 * width, top: top + 0.075 * height, width: 0.775 * width, height: 0.815 * height };
}

export function frameOf({ region, placed }: Pick<Axes, 'region' | 'placed'>): Region {
  return placed ? region : frameIn(region);
}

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

export function withLayer(axes: Axes, layer: PlacedLayer): Axes {
  return { ...axes, layers: axes.layers.map((other) => (other.id === layer.id ? layer : other)) };
}

/** Replaces the axes of the same id. */
export function withAxes(figure: Figure, axes: Axes): Figure {
  return { ...figure, axes: figure.axes.map((other) => (other.id === axes.id ? axes : other)) };
}

/** Of axes with two y axes, makes the one on `side` the one that commands go to. */
export function onSide(axes: Axes, side: Side | undefined): Axes {
  const { twin, y } = axes.look;
  return twin && side && side !== twin.side ? withLook(axes, { y: twin.other, twin: { side, other: y } }) : axes;
}

/** Whether the layer is drawn against the y axis that commands go to. */
export function isOnActiveSide({ look }: Axes, layer: PlacedLayer): boolean {
  return !look.twin || (layer.side ?? 'left') === look.twin.side;
}
