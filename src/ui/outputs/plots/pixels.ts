// Ink that needs no canvas, for exported pages, which the command writes too. It does not smooth edges.

import { added, type Vector } from '../../../core/geometry/vector';
import { dashPattern, type Finish, type Ink } from './ink';

/** Red, green, blue and opacity, each from 0 to 255. */
export type Colour = readonly number[];

export class Pixels {
  readonly data: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Uint8Array(4 * width * height);
  }

  cover(x: number, y: number, colour: Colour): void {
    const { data } = this;
    const at = 4 * (y * this.width + x);
    const over = colour[3];
    const under = (data[at + 3] * (255 - over)) / 255;
    if (over === 0) return;
    for (let k = 0; k < 3; k++) data[at + k] = Math.round((colour[k] * over + data[at + k] * under) / (over + under));
    data[at + 3] = Math.round(over + under);
  }

  /** Visits each pixel whose centre lies inside an odd number of the outlines. */
  within(outlines: readonly (readonly Vector[])[], visit: (x: number, y: number) => void): void {
    const crossings = new Map<number, number[]>();
    for (const outline of outlines) {
      outline.forEach(([x0, y0], k) => {
        const [x1, y1] = outline[(k + 1) % outline.length];
        const end = Math.min(this.height, Math.round(Math.max(y0, y1)));
        for (let y = Math.max(0, Math.round(Math.min(y0, y1))); y < end; y++) {
          if (!crossings.has(y)) crossings.set(y, []);
          crossings.get(y)?.push(Math.round(x0 + ((x1 - x0) * (y + 0.5 - y0)) / (y1 - y0)));
        }
      });
    }
    for (const [y, row] of crossings) {
      row.sort((a, b) => a - b);
      for (let k = 0; k < row.length; k += 2)
        for (let x = Math.max(0, row[k]); x < Math.min(this.width, row[k + 1]); x++) visit(x, y);
    }
  }

  fill(outlines: readonly (readonly Vector[])[], colour: Colour): void {
    this.within(outlines, (x, y) => this.cover(x, y, colour));
  }
}

function ring(centre: Vector, radius: number): Vector[] {
  const corners = Math.ceil(6 + 2 * Math.min(radius, 30));
  const angle = (2 * Math.PI) / corners;
  return Array.from({ length: corners }, (_, k) => added(centre, [Math.cos(k * angle), Math.sin(k * angle)], radius));
}

/** The stretches of a line that its dashes ink. */
function* stretches(points: readonly Vector[], pattern: readonly number[]): Generator<[Vector, Vector]> {
  let [dash, left] = [0, pattern[0] ?? Infinity];
  for (let k = 1; k < points.length; k++) {
    let from = points[k - 1];
    for (let rest = Math.hypot(...added(points[k], from, -1)); rest > 0; ) {
      const step = Math.min(rest, left);
      const to = added(from, added(points[k], from, -1), step / rest);
      if (dash % 2 === 0) yield [from, to];
      [from, rest, left] = [to, rest - step, left - step];
      if (left === 0) left = pattern[++dash % pattern.length];
    }
  }
}

/** A straight stretch as a rectangle that overhangs both ends, so that neighbours join. */
function thickened(from: Vector, to: Vector, reach: number): Vector[] {
  const [dx, dy] = added(to, from, -1);
  const factor = reach / (Math.hypot(dx, dy) || 1);
  const [start, end] = [added(from, [dx, dy], -factor / 2), added(to, [dx, dy], factor / 2)];
  const beside = (point: Vector, side: number): Vector => added(point, [-dy, dx], side * factor);
  return [beside(start, 1), beside(end, 1), beside(end, -1), beside(start, -1)];
}

/** `place` takes a point of the figure to the pixels, which are `density` to one of the figure's. */
export function pixelInk(
  pixels: Pixels,
  place: (point: Vector) => Vector,
  density: number,
  colourOf: (paint: string) => Colour,
): Ink {
  let lines: { points: Vector[]; closed?: boolean }[] = [];
  const stroke = (finish: Finish): void => {
    const [colour, pattern] = [colourOf(finish.stroke), dashPattern(finish).map((length) => length * density)];
    const reach = Math.max(0.5, (finish.width * density) / 2);
    for (const { points, closed } of lines)
      for (const [from, to] of stretches(closed ? [...points, points[0]] : points, pattern))
        pixels.fill([thickened(from, to, reach)], colour);
  };
  return {
    line(points, closed) {
      if (points.length > 0) lines.push({ points: points.map(place), closed });
    },
    circle(centre, radius) {
      lines.push({ points: ring(place(centre), radius * density), closed: true });
    },
    finish(finish) {
      if (finish.fill !== 'none') {
        const [red, green, blue, opacity] = colourOf(finish.fill);
        const outlines = lines.flatMap(({ points, closed }) => (closed ? [points] : []));
        pixels.fill(outlines, [red, green, blue, opacity * (finish.opacity ?? 1)]);
      }
      if (finish.stroke !== 'none') stroke(finish);
      lines = [];
    },
  };
}
