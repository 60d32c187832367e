// Cuts lines and polygons with planes, in any number of dimensions.

import { between, type Vector } from '../../../core/geometry/vector';

/** Linear in its argument, and at least zero on the side that is kept. */
export type Side = (point: Vector) => number;

/** Measured from the end that is kept, so that a very distant other end costs no accuracy. */
function crossing(kept: Vector, lost: Vector, side: Side): Vector {
  return between(kept, lost, side(kept) / (side(kept) - side(lost)));
}

/** An end that is not cut is returned as the same object. */
function clipSegment(from: Vector, to: Vector, sides: readonly Side[]): [Vector, Vector] | undefined {
  let [a, b] = [from, to];
  for (const side of sides) {
    const [keepsA, keepsB] = [side(a) >= 0, side(b) >= 0];
    if (!keepsA && !keepsB) return undefined;
    if (!keepsA) a = crossing(b, a, side);
    else if (!keepsB) b = crossing(a, b, side);
  }
  return [a, b];
}

/** The unbroken runs that remain of a line through `points`. */
export function clipLine(points: readonly Vector[], sides: readonly Side[]): Vector[][] {
  const runs: Vector[][] = [];
  for (let k = 1; k < points.length; k++) {
    const part = clipSegment(points[k - 1], points[k], sides);
    const run = runs.at(-1);
    if (part && run?.at(-1) === part[0]) run.push(part[1]);
    else if (part) runs.push(part);
  }
  return runs;
}

export function clipPolygon(corners: readonly Vector[], sides: readonly Side[]): readonly Vector[] {
  let polygon = corners;
  for (const side of sides) {
    if (polygon.every((corner) => side(corner) >= 0)) continue;
    polygon = polygon.flatMap((corner, k, all) => {
      const next = all[(k + 1) % all.length];
      if (side(corner) >= 0) return side(next) >= 0 ? [corner] : [corner, crossing(corner, next, side)];
      return side(next) >= 0 ? [crossing(next, corner, side)] : [];
    });
  }
  return polygon;
}
