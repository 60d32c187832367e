// The marks that several kinds of plot are made of.
import { caption } from './captions';
import { INK } from './colors';
import type { Label, Layer, Sketch, Style } from './model';
import type { DotsMark, Interval, Paint, PathMark, Pen, Points } from './picture';

export type Colored = Style & { readonly color: Paint };

export const SPACE_VIEW: Interval = [-37.5, 30];

export const NO_POINTS: Points = { x: new Float64Array(0), y: new Float64Array(0) };

/** Beyond this many, bars and stems are thinner than a pixel and are drawn as one line that reduction can shorten. */
export const MAX_SEPARATE = 2000;

export function penOf(style: Colored): Pen {
  const { dash = '-', lineWidth } = style;
  // MATLAB's widths are points; its default of 0.5 is too faint for a projector.
  const width = lineWidth === undefined ? 1.75 : 0.6 + lineWidth;
  return { stroke: dash === 'none' ? 'none' : style.color, width, dash: dash === 'none' ? '-' : dash };
}

export function pathOf({ x, y, z }: Points, style: Colored): PathMark {
  return { type: 'path', x, y, z, ...penOf(style), fill: 'none', opacity: 1 };
}

export function polygonOf(points: Points, style: Colored, edge: Paint, opacity: number): PathMark {
  const outline = pathOf(points, { lineWidth: 0.4, ...style, color: style.edge ?? edge });
  return { ...outline, fill: style.face ?? style.color, opacity: style.opacity ?? opacity };
}

export function dotsOf(points: Points, style: Colored): DotsMark[] {
  const { marker = 'none', markerSize = 6, markerFace = 'none', color } = style;
  if (marker === 'none') return [];
  const marked = style.markedAt?.filter((position) => position <= points.x.length);
  const pick = (values: Float64Array): Float64Array =>
    marked ? Float64Array.from(marked, (position) => values[position - 1]) : values;
  const [x, y, z] = [pick(points.x), pick(points.y), points.z && pick(points.z)];
  const stroke = style.markerEdge ?? color;
  const paints =
    marker === '.' ? { stroke: 'none', fill: stroke } : { stroke, fill: markerFace === 'auto' ? color : markerFace };
  const radius = marker === '.' ? Math.max(0.6, 0.5 + markerSize / 5) : markerSize * 0.6;
  return [{ type: 'dots', x, y, z, marker, radius, ...paints, opacity: style.opacity ?? 1 }];
}

export function lineSketch(points: Points, style: Colored): Sketch[] {
  // A lone point has no line to show it.
  const lone = points.x.length === 1 && !style.marker;
  const dots = dotsOf(points, lone ? { ...style, marker: '.', markerSize: 12 } : style);
  const joined = style.dash !== 'none';
  return [...(joined ? [pathOf(points, style)] : []), ...dots, { type: 'probe', ...points, joined }];
}

/** Lays out a few points for each of `count` items, as `place` gives their coordinates. */
export function repeated(count: number, place: (item: number) => readonly number[]): Float64Array {
  const each = count > 0 ? place(0).length : 0;
  const result = new Float64Array(count * each);
  for (let k = 0; k < count; k++) result.set(place(k), k * each);
  return result;
}

/** A line from zero to each point. */
export function stemsOf({ x, y }: Points): Points {
  const gap = x.length > MAX_SEPARATE ? 0 : NaN;
  return { x: repeated(x.length, (k) => [x[k], x[k], x[k] + gap]), y: repeated(x.length, (k) => [0, y[k], gap]) };
}

/** The points with the first of them again at the end. */
export function closed({ x, y, z }: Points): Points {
  const round = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: values.length + 1 }, (_, k) => values[k] ?? values[0]);
  return { x: round(x), y: round(y), z: z && round(z) };
}

/** From a list of [x, y] or [x, y, z]. */
export function pointsOf(places: readonly (readonly number[])[]): Points {
  const along = (d: number): Float64Array => Float64Array.from(places, (place) => place[d]);
  return { x: along(0), y: along(1), z: places[0]?.length > 2 ? along(2) : undefined };
}

/** Text at one place. */
export function textLayer(place: readonly number[], label: Label): Layer {
  return {
    noun: 'label',
    type: 'text',
    points: pointsOf([place]),
    style: { color: INK, unlisted: true, ...label },
    sketch(points, style) {
      const { texts = [], anchor = 'start', baseline = 'middle', rotation = 0, normalized } = style;
      return [
        { type: 'text', ...points, captions: [caption({ ...style, texts })], anchor, baseline, rotation, normalized },
      ];
    },
  };
}
