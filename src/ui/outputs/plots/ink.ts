// What marks are drawn with. The same calls make SVG paths here and a bitmap in the painter.

import { added, type Vector } from '../../../core/geometry/vector';
import type { Dash, Marker, Paint } from '../../../library/plots/picture';

export interface Finish {
  readonly fill: Paint;
  readonly stroke: Paint;
  readonly width: number;
  readonly dash?: Dash;
  /** Of the fill. */
  readonly opacity?: number;
}

/** In the figure's pixels. */
export interface Ink {
  line(points: readonly Vector[], closed?: boolean): void;
  circle(centre: Vector, radius: number): void;
  /** Fills and strokes all that was traced since the last call. */
  finish(finish: Finish): void;
}

export function dashPattern({ dash = '-', width }: Pick<Finish, 'dash' | 'width'>): number[] {
  const lengths = { '-': [], '--': [3.5, 3], ':': [0.1, 2.4], '-.': [4, 2.4, 0.1, 2.4] }[dash];
  return lengths.map((length) => length * Math.max(width, 1.25));
}

export function hexPaint(color: number): Paint {
  return color < 0 ? 'none' : `#${color.toString(16).padStart(6, '0')}`;
}

const rounded = (pixels: number): number => Math.round(pixels * 100) / 100;

export function pathData(points: readonly Vector[], closed = false): string {
  if (points.length === 0) return '';
  return `M${points.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}${closed ? 'Z' : ''}`;
}

export function circleData([x, y]: Vector, radius: number): string {
  const r = rounded(radius);
  return `M${rounded(x - r)} ${rounded(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

export interface SvgPath extends Finish {
  readonly d: string;
}

/** The paths that `draw` makes. */
export function svgPaths(draw: (ink: Ink) => void): SvgPath[] {
  const paths: SvgPath[] = [];
  let d = '';
  draw({
    line(points, closed) {
      d += pathData(points, closed);
    },
    circle(centre, radius) {
      d += circleData(centre, radius);
    },
    finish({ fill, stroke, width, dash, opacity }) {
      if (d) paths.push({ d, fill, stroke, width, dash, opacity });
      d = '';
    },
  });
  return paths;
}

/** Corners spaced evenly round the origin, starting `turn` of a circle clockwise from the top, at the radii in turn. */
function corners(count: number, turn: number, ...radii: number[]): Vector[] {
  return Array.from({ length: count }, (_, k) => {
    const [angle, radius] = [2 * Math.PI * (turn + k / count), radii[k % radii.length]];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

const spokes = (...turns: number[]): Vector[][] => turns.map((turn) => corners(2, turn, 1.15));

const OUTLINES: Readonly<Partial<Record<Marker, Vector[][]>>> = {
  '+': spokes(0, 1 / 4),
  x: spokes(1 / 8, 3 / 8),
  '*': spokes(0, 1 / 8, 1 / 4, 3 / 8),
  _: spokes(1 / 4),
  '|': spokes(0),
  s: [corners(4, 1 / 8, 1.25)],
  d: [corners(4, 0, 1.35, 1.05)],
  '^': [corners(3, 0, 1.3)],
  '>': [corners(3, 1 / 4, 1.3)],
  v: [corners(3, 1 / 2, 1.3)],
  '<': [corners(3, 3 / 4, 1.3)],
  p: [corners(10, 0, 1.5, 0.6)],
  h: [corners(12, 0, 1.4, 0.8)],
};

export function traceMarker(ink: Ink, marker: Marker, centre: Vector, radius: number): void {
  const outlines = OUTLINES[marker];
  if (!outlines) ink.circle(centre, radius);
  for (const outline of outlines ?? []) {
    ink.line(
      outline.map((corner) => added(centre, corner, radius)),
      outline.length > 2,
    );
  }
}

/** The head of an arrow, as a barb, the tip and the other barb. It is at most `size` long, and `share` of the arrow. */
export function arrowHead(tail: Vector, tip: Vector, size: number, share: number): Vector[] {
  const [x, y] = added(tail, tip, -1);
  const factor = Math.min(share, size / Math.hypot(x, y));
  const barb = (side: number): Vector => added(tip, [x - side * y, y + side * x], factor);
  return [barb(0.42), tip, barb(-0.42)];
}
