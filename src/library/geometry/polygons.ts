import { columnOf, dense } from '../../core/array/dense';
import { indices } from '../../core/array/shape';
import { checkpoint } from '../../core/interrupt';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';

type Point = readonly [x: number, y: number];

/** Twice the area of a triangle: positive if its corners run anticlockwise. */
const turn = ([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point): number =>
  (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);

function pointsAt(args: Args, position: number): Point[] {
  const [x, y] = [args.real(position).re, args.real(position + 1).re];
  if (x.length !== y.length)
    throw args.error(`needs equally many entries in ${args.describe(position)} and ${args.describe(position + 1)}.`);
  return Array.from(x, (entry, k) => [entry, y[k]]);
}

function rowsAsPoints(args: Args): Point[] {
  const { shape, re } = args.real(0);
  if (shape.length > 2 || shape[1] !== 2) throw args.mismatch(0, 'points in the plane, as two columns');
  return indices(shape[0]).map((k) => [re[k], re[k + shape[0]]]);
}

export const convhull = builtin({
  forms: ['k = convhull(x, y)', '[k, area] = convhull(P)'],
  summary:
    'The indices of the corners of the convex hull of points in the plane: anticlockwise, and back to the first.',
  example: 'convhull([0 2 1 2 0], [0 0 1 2 2])',
  seeAlso: ['inpolygon', 'polyarea'],
  call(args) {
    const points = args.count > 1 ? pointsAt(args, 0) : rowsAsPoints(args);
    if (!points.every((point) => point.every(Number.isFinite))) throw args.error('needs points without NaN or Inf.');
    // Andrew's method: the lower chain from left to right, and the upper one back.
    const chain = (order: readonly number[]): number[] => {
      const kept: number[] = [];
      for (const k of order) {
        while (kept.length > 1 && turn(points[kept[kept.length - 2]], points[kept[kept.length - 1]], points[k]) <= 0)
          kept.pop();
        kept.push(k);
      }
      return kept.slice(0, -1);
    };
    const sorted = indices(points.length).sort((a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1]);
    const corners = [...chain(sorted), ...chain(sorted.toReversed())];
    if (corners.length < 3) throw args.error('needs at least three points that are not on one line.');
    const start = corners.indexOf(corners.reduce((a, b) => Math.min(a, b)));
    const ring = [...corners.slice(start), ...corners.slice(0, start + 1)];
    const area = corners.reduce(
      (total, _, k) => total + turn(points[ring[0]], points[ring[k]], points[ring[k + 1]]) / 2,
      0,
    );
    return [numeric(columnOf(ring.map((k) => k + 1))), scalar(area)];
  },
});

/** The edges of the closed loops that NaN separates. */
function edgesOf(corners: readonly Point[]): [Point, Point][] {
  const isGap = (k: number): boolean => k === corners.length || corners[k].some(Number.isNaN);
  let first = 0;
  return corners.flatMap((corner, k): [Point, Point][] => {
    if (isGap(k)) first = k + 1;
    return isGap(k) ? [] : [[corner, corners[isGap(k + 1) ? first : k + 1]]];
  });
}

export const inpolygon = builtin({
  forms: ['[in, on] = inpolygon(x, y, xv, yv)'],
  summary: 'True for each point that is inside the polygon with corners xv and yv, or on its edge.',
  example: 'inpolygon([1 3], [1 1], [0 3 0], [0 0 3])',
  seeAlso: ['convhull', 'polyarea'],
  call(args) {
    const [points, edges] = [pointsAt(args, 0), edgesOf(pointsAt(args, 2))];
    const [inside, onEdge] = [0, 1].map(() => new Float64Array(points.length));
    for (const [k, point] of points.entries()) {
      if (k % 256 === 0) checkpoint();
      let winding = 0;
      for (const [a, b] of edges) {
        const side = turn(a, b, point);
        if (a[1] <= point[1] !== b[1] <= point[1] && side * (b[1] - a[1]) > 0) winding += Math.sign(side);
        const isBetween = (a[0] - point[0]) * (b[0] - point[0]) <= 0 && (a[1] - point[1]) * (b[1] - point[1]) <= 0;
        if (side === 0 && isBetween) onEdge[k] = 1;
      }
      inside[k] = Number(winding !== 0 || onEdge[k] === 1);
    }
    return [inside, onEdge].map((mask) => numeric(dense(args.peek(0).shape, mask), 'logical'));
  },
});
