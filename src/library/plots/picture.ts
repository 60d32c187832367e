// What the page is sent to draw a figure: limits and ticks chosen, colours mapped, large data reduced.

/** A CSS colour, or 'none'. Named and automatic colours are CSS variables, so that they follow the theme. */
export type Paint = string;
export type Dash = '-' | '--' | ':' | '-.';
export type Marker = 'o' | '+' | '*' | '.' | 'x' | '_' | '|' | 's' | 'd' | '^' | 'v' | '>' | '<' | 'p' | 'h';
export type Interval = readonly [number, number];

/** Lines of runs; `shift` is 1 for a superscript and -1 for a subscript. */
export type RichText = readonly (readonly { readonly text: string; readonly shift: number }[])[];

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

/** The data points that hovering and the arrow keys visit. */
export interface Probe extends Points {
  readonly name?: string;
  /** What to call its coordinates, where the axes' labels would not do; '' leaves one untold. */
  readonly names?: readonly string[];
  /** What else to tell of each point. */
  readonly fields?: readonly { readonly name: string; readonly values: Float64Array }[];
}

export interface Scale {
  readonly limits: Interval;
  readonly log: boolean;
  readonly reversed: boolean;
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
  readonly label?: Caption;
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
  readonly description: string;
  readonly title?: Caption;
  readonly x: Scale;
  readonly y: Scale;
  readonly z: Scale;
  /** Azimuth and elevation in degrees; absent for a flat panel. */
  readonly view?: Interval;
  readonly aspect: 'auto' | 'equal' | 'square';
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
}

/** Asks a figure for one entry of an image, by zero-based position. The answer is its value in each channel. */
export interface EntryRequest {
  readonly source: number;
  readonly row: number;
  readonly column: number;
}
