// What the iterative methods ask of a matrix, whether it is stored full or sparse.

import type { Complex } from '../array/complex';
import { minus, real, size, sizeAt } from '../array/complex-values';
import { copy, type Dense, isAllFinite, zeros } from '../array/dense';
import { adjoint } from '../array/transpose';
import { lineSizes } from '../linalg/equilibrate';
import { multiply } from '../linalg/multiply';
import { entrywiseNorm, oneNorm } from '../linalg/norms';
import { qrApplied } from '../linalg/qr';
import type { Solver } from '../linalg/solve';
import { isHermitian } from '../linalg/structure';
import { solveTriangular } from '../linalg/triangular';
import { seededState, Twister } from '../random/twister';
import { adjointCsc, type Csc, columnsOf, fromDense, toDense } from '../sparse/csc';
import { sparseLineSizes } from '../sparse/factor/square';
import { combine } from '../sparse/merge';
import { adjointTimesDense, sparseTimesDense } from '../sparse/product';
import { oneNormCsc } from '../sparse/structure';
import { addMultiple, dot, randomVector } from './vector';

export type DenseOrSparse = Dense | Csc;

/** A linear map, applied to each column. The result is the caller's to overwrite, and the argument is left alone. */
export type Operator = (x: Dense) => Dense;

/** Factors a square matrix for solving with. */
export type Factorize = (a: DenseOrSparse) => Pick<Solver, 'rcond' | 'rank' | 'solve'>;

/** False if a square matrix was too near to singular for its solver to be an inverse. Bad scaling alone is no harm. */
export function isRegular({ rcond, rank }: ReturnType<Factorize>): boolean {
  return rcond > 0 && rank === undefined;
}

/** A matrix that is this near to its adjoint, as rounding leaves B' * D * B, counts as Hermitian. */
export const SYMMETRY = 1e-14;

export function isSparse(a: DenseOrSparse): a is Csc {
  return 'starts' in a;
}

/** The entries that are stored. */
export function storedOf(a: DenseOrSparse): Dense {
  return isSparse(a) ? a.values : a;
}

export function asDense(a: DenseOrSparse): Dense {
  return isSparse(a) ? toDense(a) : a;
}

export function asSparse(a: DenseOrSparse): Csc {
  return isSparse(a) ? a : fromDense(a);
}

/** Multiplies by A, or by A'. */
export function productWith(a: DenseOrSparse, adjoint = false): Operator {
  if (!isSparse(a)) return (x) => multiply(a, x, { adjointLeft: adjoint });
  return adjoint ? (x) => adjointTimesDense(a, x) : (x) => sparseTimesDense(a, x);
}

/**
 * An orthonormal basis of what an inverse makes of a subspace that it nearly keeps. The entries in heavy rows come out
 * tiny, and keep their own digits because only columns are combined.
 */
export function purified(inverse: Operator, basis: Dense): Dense {
  let x = inverse(basis);
  for (let pass = 0; pass < 2; pass++) {
    const { r } = qrApplied(x, zeros([x.shape[0], 0]), { economy: true });
    x = adjoint(solveTriangular(r, adjoint(x), { adjoint: true }));
    if (!isAllFinite(x)) return basis;
  }
  return x;
}

/** `a + factor * b`, sparse if both are. */
export function plusMultiple(a: DenseOrSparse, factor: Complex, b: DenseOrSparse): DenseOrSparse {
  const sum = (x: Dense, y: Dense): Dense => addMultiple(copy(x), factor, y);
  return isSparse(a) && isSparse(b) ? combine(a, b, sum) : sum(asDense(a), asDense(b));
}

/** The largest entry of each row or column, in size. */
export function lineSizesOf(a: DenseOrSparse, side: 'rows' | 'columns'): Float64Array {
  return isSparse(a) ? sparseLineSizes(a, side) : lineSizes(a, side);
}

/** True if each entry of A and A' differs by at most `share` of the mean size of its row and column. */
export function isNearlyHermitian(a: DenseOrSparse, share: number): boolean {
  if (!isSparse(a) && isHermitian(a)) return true;
  const roots = lineSizesOf(a, 'rows').map(Math.sqrt);
  const skew = asSparse(plusMultiple(a, real(-1), isSparse(a) ? adjointCsc(a) : adjoint(a)));
  return columnsOf(skew).every((j, p) => sizeAt(skew.values, p) <= share * roots[j] * roots[skew.rows[p]]);
}

/** The largest column sum of moduli. */
export function normBound(a: DenseOrSparse): number {
  return isSparse(a) ? oneNormCsc(a) : oneNorm(a);
}

/** Whether u' A v and (A u)' v agree, to `share` of their usual size, for random vectors of length n. */
export function actsHermitian(a: Operator, n: number, share: number): boolean {
  const generator = new Twister(seededState(1));
  const [u, v] = [randomVector(n, generator), randomVector(n, generator)];
  const [au, av] = [a(u), a(v)];
  return !(size(minus(dot(u, av), dot(au, v))) > share * (entrywiseNorm(au) + entrywiseNorm(av)));
}
