/** What rests on the SVD: rank, bases, the pseudoinverse and angles. All take finite matrices. */

import { columnOf, type Dense, identity, scaled } from '../../array/dense';
import { columnRange, pickRows } from '../../array/move';
import { indices } from '../../array/shape';
import { adjoint } from '../../array/transpose';
import { combination, inSafeRange, scaledColumns } from '../eigen/arrange';
import { levelled, rescaled } from '../equilibrate';
import { heavyRowsFirst } from '../least-squares';
import { multiply } from '../multiply';
import { qr } from '../qr';
import { type ScaledRank, scaledRank, skeleton } from '../scaled-rank';
import { skeletonSolve } from '../solve';
import { rowsPutBack } from './graded';
import { singularValues, svd } from './svd';

/** How many singular values exceed the tolerance, by default the rounding that the largest one brings. */
function countAbove(values: Float64Array, [m, n]: readonly number[], unit: number, tolerance?: number): number {
  const limit = tolerance === undefined ? Math.max(m, n) * Number.EPSILON * values[0] : tolerance / unit;
  return values.filter((value) => value > limit).length;
}

/** The SVD of `a / unit`, whose largest singular value cannot overflow, and the rank. */
function rankedSvd(a: Dense, economy: boolean, tolerance?: number) {
  const { safe, unit } = inSafeRange(a);
  const factors = svd(safe, { economy });
  return { ...factors, unit, rank: countAbove(factors.values, a.shape, unit, tolerance) };
}

/** The rank by the singular values of the matrix as it stands. */
export function numericalRank(a: Dense, tolerance?: number): number {
  const { safe, unit } = inSafeRange(a);
  return countAbove(singularValues(safe), a.shape, unit, tolerance);
}

/** A result that rests on a rank. Unless a tolerance is given, the units of rows and columns do not decide that. */
export interface Ranked<T> {
  readonly result: T;
  readonly rank: number;
  /** The lower rank that the matrix has without scaling, if the two differ. */
  readonly unscaledRank?: number;
}

function ranked<T>(
  a: Dense,
  tolerance: number | undefined,
  rank: number,
  usual: () => T,
  afterScaling: (scaling: ScaledRank) => T,
): Ranked<T> {
  const scaling = tolerance === undefined && scaledRank(a, rank);
  return scaling
    ? { result: afterScaling(scaling), rank: scaling.rank, unscaledRank: rank }
    : { result: usual(), rank };
}

/** An orthonormal basis for independent columns, whose rows may differ widely in size. */
function orthonormalized(a: Dense): Dense {
  const level = rescaled(a, levelled(a, 'columns'));
  const order = heavyRowsFirst(level) ?? indices(a.shape[0]);
  const { q } = qr(pickRows(level, order), { economy: true, pivoted: true });
  return rowsPutBack(q, order);
}

export function rankOf(a: Dense, tolerance?: number): Ranked<number> {
  const rank = numericalRank(a, tolerance);
  return ranked(
    a,
    tolerance,
    rank,
    () => rank,
    (scaling) => scaling.rank,
  );
}

export function nullSpace(a: Dense, tolerance?: number): Ranked<Dense> {
  const [m, n] = a.shape;
  const { v, rank } = rankedSvd(a, m >= n, tolerance);
  return ranked(
    a,
    tolerance,
    rank,
    () => columnRange(v, rank, n),
    (scaling) => orthonormalized(skeleton(a, scaling).kernel),
  );
}

export function columnSpace(a: Dense, tolerance?: number): Ranked<Dense> {
  const { u, rank } = rankedSvd(a, true, tolerance);
  return ranked(
    a,
    tolerance,
    rank,
    () => columnRange(u, 0, rank),
    (scaling) => orthonormalized(skeleton(a, scaling).columns),
  );
}

export function pseudoinverse(a: Dense, tolerance?: number): Ranked<Dense> {
  const { u, values, v, unit, rank } = rankedSvd(a, true, tolerance);
  const usual = (): Dense => {
    const shrunk = scaledColumns(columnRange(v, 0, rank), columnOf(values.subarray(0, rank).map((value) => 1 / value)));
    return scaled(multiply(shrunk, columnRange(u, 0, rank), { adjointRight: true }), 1 / unit);
  };
  const [m, n] = a.shape;
  return ranked(a, tolerance, rank, usual, (scaling) => {
    const solve = skeletonSolve(a, scaling);
    return m > n ? adjoint(solve(identity(n), true)) : solve(identity(m));
  });
}

/** The largest principal angle between two column spaces, from its sine and cosine so that both ends are accurate. */
export function largestAngle(a: Dense, b: Dense): number {
  const [wide, narrow] = [columnSpace(a).result, columnSpace(b).result].sort((p, q) => q.shape[1] - p.shape[1]);
  if (narrow.shape[1] === 0) return 0;
  const overlap = multiply(wide, narrow, { adjointLeft: true });
  const sine = singularValues(combination([1, narrow], [-1, multiply(wide, overlap)]))[0];
  return Math.atan2(sine, singularValues(overlap)[narrow.shape[1] - 1]);
}
