// What the page is sent to draw a figure: limits and ticks chosen, colours mapped, large data reduced.

/** A CSS colour, or 'none'. Named and automatic colours are CSS variables, so that they follow the theme. */
export type Paint = string;
export type Dash = '-' | '--' | ':' | '-.';
export type Marker = 'o' | '+' | '*' | '.' | 'x' | '_' | '|' | 's' | 'd' | '^' | 'v' | '>' | '<' | 'p' | 'h';
export type Interval = readonly [number, number];

export interface Run {
  readonly text: string;
  /** 1 for a superscript and -1 for a subscript. */
  readonly shift: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly color?: Paint;
}

/** Lines of runs. */
export type RichText = readonly (readonly Run[])[];

export interface Caption {
  readonly text: RichText;
  readonly color?: Paint;
  /** In pixels. */
  readonly size?: number;
  readonly bold?: boolean;
}

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z?: Float64Array;
}

export interface Pen {
  readonly stroke: Paint;
  readonly width: number;
  readonly dash: Dash;
}

/** Lines or polygons, separated by NaN. */
export interface PathMark extends Points, Pen {
  readonly type: 'path';
  readonly fill: Paint;
  readonly opacity: number;
  /** Each line is an arrow of two points. */
  readonly arrows?: boolean;
  /** Where present, the colormap turns it into the paints that are 'mapped'. */
  readonly level?: number;
  /** Instead, 0xRRGGBB for each point: a segment takes its start's, and a polygon its first corner's. */
  readonly colors?: Float64Array;
  /** Its shapes stand on the floor, like bars, so their place on the floor decides which is in front. */
  readonly standing?: boolean;
  /** Its polygons are separate faces, not the outlines of one shape with holes. */
  readonly faces?: boolean;
}

export interface DotsMark extends Points {
  readonly type: 'dots';
  readonly marker: Marker;
  readonly radius: number;
  readonly radii?: Float64Array;
  readonly stroke: Paint;
  readonly fill: Paint;
  readonly opacity: number;
  /** 0xRRGGBB for each dot, for the paints that are 'mapped'. */
  readonly colors?: Float64Array;
}

/** A grid of nodes, column-major. */
export interface SurfaceMark extends Required<Points> {
  readonly type: 'surface';
  readonly rows: number;
  readonly columns: number;
  /** 0xRRGGBB for each node, for the paints that are 'mapped'. */
  readonly colors: Float64Array;
  readonly fill: Paint;
  readonly stroke: Paint;
  readonly opacity: number;
}

export interface ImageMark {
  readonly type: 'image';
  /** The outer edges of the first and last column, and row. */
  readonly x: Interval;
  readonly y: Interval;
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  /** Its entries as text, row by row, for a heatmap small enough to show them. */
  readonly entries?: readonly string[];
  /** The whole matrix, whose entries an `EntryRequest` fetches. */
  readonly source: {
    readonly id: number;
    readonly rows: number;
    readonly columns: number;
    readonly x: Interval;
    readonly y: Interval;
  };
}

export interface TextMark extends Points {
  readonly type: 'text';
  readonly captions: readonly Caption[];
  readonly anchor: 'start' | 'middle' | 'end';
  readonly baseline: 'top' | 'middle' | 'bottom';
  readonly rotation: number;
}

/** A line across the whole panel. */
export interface RuleMark extends Pen {
  readonly type: 'rule';
  readonly axis: 'x' | 'y';
  readonly at: number;
  readonly label?: Caption;
}

export type Mark = PathMark | DotsMark | SurfaceMark | ImageMark | TextMark | RuleMark;

export interface Field {
  readonly name: string;
  readonly values: Float64Array | readonly string[];
  /** The axis that its numbers lie on, which may read them as dates or categories. */
  readonly along?: 'x' | 'y' | 'color';
}

/** The data points that hovering and the arrow keys visit. */
export interface Probe extends Points {
  readonly name?: string;
  /** What to call its coordinates, where the axes' labels would not do; '' leaves one untold. */
  readonly names?: readonly (string | undefined)[];
  /** For x, y and z: each point's coordinate in words, on an axis of dates or categories. */
  readonly spelled?: readonly (readonly string[] | undefined)[];
  /** What else to tell of each point. */
  readonly fields?: readonly Field[];
  /** The row of the data that each point came from, unless that is 1, 2, …, and its name if it has one. */
  readonly rows?: { readonly numbers?: Float64Array; readonly names?: readonly string[] };
}

export interface Scale {
  readonly limits: Interval;
  readonly log: boolean;
  readonly reversed: boolean;
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
  readonly label?: Caption;
  /** Where it is drawn, if not at the bottom or on the left. */
  readonly location?: 'origin' | 'opposite';
  readonly color?: Paint;
  /** Of the ticks' texts, in degrees. */
  readonly angle?: number;
}

export interface LegendEntry {
  readonly caption: Caption;
  readonly path?: Pen & { readonly fill: Paint; readonly opacity: number };
  readonly dot?: Pick<DotsMark, 'marker' | 'stroke' | 'fill' | 'radius'>;
}

/** A part of the figure, in fractions of it from the top left. */
export interface Region {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Panel {
  readonly id: number;
  readonly region: Region;
  /** The region is that of the frame itself, as the code placed it, and the labels stand outside it. */
  readonly placed?: boolean;
  /** It only writes over the other panels, and has nothing to read or zoom. */
  readonly overlay?: boolean;
  /** Its limits are the reader's, not the code's. */
  readonly zoomed?: boolean;
  readonly description: string;
  readonly title?: Caption;
  readonly x: Scale;
  readonly y: Scale;
  readonly z: Scale;
  /** A second y axis. Its marks are already in the coordinates of `y`. */
  readonly right?: Scale;
  /** Azimuth and elevation in degrees; absent for a flat panel. */
  readonly view?: Interval;
  readonly aspect: 'auto' | 'equal' | 'square';
  /** For x, y and z: with 'equal', the amounts that are equally long; with 'square', the lengths of the sides. */
  readonly ratios?: readonly number[];
  readonly background?: Paint;
  readonly grid: boolean;
  readonly box: boolean;
  readonly visible: boolean;
  readonly fontSize: number;
  readonly marks: readonly Mark[];
  readonly probes: readonly Probe[];
  readonly legend?: { readonly location: string; readonly entries: readonly LegendEntry[] };
  readonly colorbar?: { readonly scale: Scale; readonly colors: readonly Paint[] };
}

export interface Picture {
  readonly title?: Caption;
  readonly panels: readonly Panel[];
  /** The size that the code asked for, in pixels. */
  readonly size?: Interval;
  /** The files that the code saved it as. */
  readonly files?: readonly string[];
}

/** Asks a figure for one entry of an image, by zero-based position. The answer is its value in each channel. */
export interface EntryRequest {
  readonly source: number;
  readonly row: number;
  readonly column: number;
}

export type Limits = Readonly<Record<'x' | 'y', Interval>>;

/** Asks a figure for one panel between other limits. The answer is a `Panel`, with the detail that those reveal. */
export interface ZoomRequest {
  readonly panel: number;
  readonly limits: Limits;
}
