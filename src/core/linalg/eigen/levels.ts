// Eigenvalues of very different sizes. Any one solution resolves only those near the size that it is scaled for, so
// the problem is solved once for each size that is expected, and each solution gives the values at its level.
import { sizeAt } from '../../array/complex-values';
import { type Dense, zeros } from '../../array/dense';
import { paste, pickColumns, pickRows } from '../../array/move';
import { indices } from '../../array/shape';
import type { PencilEigen } from './generalized';

/** Sizes within this factor of each other share a level. */
const WIDTH = 1e4;
/** Further than this above its level, a value may be an infinite one that rounding has split. */
const REACH = 1e6;
const MOST_LEVELS = 16;

/** Rising levels that have each of the positive, finite `sizes` near one of them. */
export function levelsAmong(sizes: ArrayLike<number>): number[] {
  const logs = Float64Array.from(sizes, Math.log2).filter(Number.isFinite).sort();
  const width = Math.max(Math.log2(WIDTH), (logs[logs.length - 1] - logs[0]) / (MOST_LEVELS - 1));
  const levels: number[] = [];
  for (let first = 0, next = 0; first < logs.length; first = next) {
    while (next < logs.length && logs[next] <= logs[first] + width) next++;
    levels.push(2 ** Math.round((logs[first] + logs[next - 1]) / 2));
  }
  return levels;
}

function sideBySide(parts: readonly (Dense | undefined)[], count: number): Dense | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const whole = zeros(
    [parts[0].shape[0], count],
    parts.some(({ im }) => im),
  );
  let column = 0;
  for (const part of parts) {
    paste(whole, part, 0, column);
    column += part.shape[1];
  }
  return whole;
}

/** Joins the solutions for the rising `levels`, each of which has all the eigenvalues, into one by falling size. */
export function joinLevels(levels: readonly number[], solutions: readonly PencilEigen[]): PencilEigen {
  let taken = 0;
  const parts = solutions.map(({ values, vectors, left }, at) => {
    const sizes = values.re.map((x, k) => (Number.isNaN(x) ? Infinity : sizeAt(values, k)));
    const limit =
      at + 1 < levels.length ? levels[at] * Math.min(Math.sqrt(levels[at + 1] / levels[at]), REACH) : Infinity;
    const own = indices(sizes.length)
      .sort((i, j) => sizes[j] - sizes[i] || i - j)
      .slice(0, sizes.length - taken)
      .filter((k) => sizes[k] <= limit);
    taken += own.length;
    const picked = (columns?: Dense): Dense | undefined => columns && pickColumns(columns, own);
    return {
      values: { ...pickRows(values, own), shape: [1, own.length] },
      vectors: picked(vectors),
      left: picked(left),
    };
  });
  const joined = (name: keyof (typeof parts)[number]): Dense | undefined =>
    sideBySide(parts.map((part) => part[name]).reverse(), taken);
  return {
    values: { ...(joined('values') as Dense), shape: [taken, 1] },
    vectors: joined('vectors'),
    left: joined('left'),
    singular: solutions.every(({ singular }) => singular),
  };
}

/**
 * The Newton polygon of a polynomial whose coefficients have these sizes, lowest power first: for each edge, the size
 * at which its two ends balance, which is about that of `count` of the roots.
 */
export function balancingSizes(sizes: readonly number[]): { size: number; count: number }[] {
  const logs = sizes.map(Math.log2);
  const slope = (i: number, j: number): number => (logs[i] - logs[j]) / (j - i);
  const hull: number[] = [];
  for (let k = 0; k < logs.length; k++) {
    if (sizes[k] === 0) continue;
    for (let top = hull.length - 1; top > 0 && slope(hull[top - 1], hull[top]) >= slope(hull[top], k); top--)
      hull.pop();
    hull.push(k);
  }
  return hull.slice(1).map((k, edge) => ({ size: 2 ** slope(hull[edge], k), count: k - hull[edge] }));
}
