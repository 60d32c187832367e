// A covariance matrix as a source of samples and as the weights of a fit.
import { columnOf, type Dense } from '../array/dense';
import { columnRange } from '../array/move';
import { adjoint } from '../array/transpose';
import { cholesky } from '../linalg/cholesky';
import { combination, scaledColumns } from '../linalg/eigen/arrange';
import { hermitianEigen } from '../linalg/eigen/hermitian';
import { multiply } from '../linalg/multiply';
import { entrywiseNorm } from '../linalg/norms';
import { svd } from '../linalg/svd/svd';
import { solveTriangular } from '../linalg/triangular';

/** Eigenvectors, and the standard deviation along each: ascending, and exactly 0 for the first `certain`. */
interface Spread {
  readonly axes: Dense;
  readonly deviations: Float64Array;
  readonly certain: number;
}

function spreadOf(covariance: Dense): Spread | undefined {
  const { values, vectors } = hermitianEigen(covariance);
  const noise = 10 * values.length * Number.EPSILON * Math.abs(values[values.length - 1]);
  if (values[0] < -noise) return undefined;
  const deviations = values.map((value) => (value > noise ? Math.sqrt(value) : 0));
  return { axes: vectors, deviations, certain: deviations.lastIndexOf(0) + 1 };
}

/** The Cholesky factor, unless a pivot is no more than the rounding error of a singular matrix. */
function definiteFactor(covariance: Dense): Dense | undefined {
  const { upper, failedPivot } = cholesky(covariance);
  const n = covariance.shape[0];
  if (failedPivot) return undefined;
  for (let at = 0; at < n * n; at += n + 1) {
    if (upper.re[at] ** 2 <= 10 * n * Number.EPSILON * covariance.re[at]) return undefined;
  }
  return upper;
}

/** A square T with T' T equal to a finite Hermitian matrix; undefined if that has a negative eigenvalue. */
export function covarianceFactor(covariance: Dense): Dense | undefined {
  const upper = definiteFactor(covariance);
  if (upper) return upper;
  const spread = spreadOf(covariance);
  return spread && adjoint(scaledColumns(spread.axes, columnOf(spread.deviations)));
}

/** An ordinary least-squares problem `a z ≈ b`. The answer sought is z, or else `offset + basis * z`. */
export interface Whitened {
  readonly a: Dense;
  readonly b: Dense;
  readonly exact?: { readonly offset: Dense; readonly basis: Dense };
}

/**
 * Restates A x ≈ B, whose errors have the given covariance, with errors that are independent and alike. Where the
 * covariance is singular, some combinations of the equations have no error and must hold exactly.
 */
export function whiten(a: Dense, b: Dense, covariance: Dense): Whitened | 'indefinite' | 'inconsistent' {
  const upper = definiteFactor(covariance);
  if (upper)
    return { a: solveTriangular(upper, a, { adjoint: true }), b: solveTriangular(upper, b, { adjoint: true }) };
  const spread = spreadOf(covariance);
  if (!spread) return 'indefinite';
  const { axes, deviations, certain } = spread;
  const [m, n] = a.shape;
  const along = (directions: Dense, x: Dense): Dense => multiply(directions, x, { adjointLeft: true });
  const inverses = (sizes: Float64Array): Dense => columnOf(sizes.map((size) => 1 / size));
  const fixed = columnRange(axes, 0, certain);
  const { u, values, v } = svd(along(fixed, a));
  const rank = values.filter((value) => value > 10 * m * Number.EPSILON * entrywiseNorm(a)).length;
  const inverse = scaledColumns(columnRange(v, 0, rank), inverses(values.subarray(0, rank)));
  const offset = multiply(inverse, along(columnRange(u, 0, rank), along(fixed, b)));
  const rest = combination([1, b], [-1, multiply(a, offset)]);
  if (entrywiseNorm(along(fixed, rest)) > 1e-8 * entrywiseNorm(b)) return 'inconsistent';
  const loose = scaledColumns(columnRange(axes, certain, m), inverses(deviations.subarray(certain)));
  const basis = columnRange(v, rank, n);
  return { a: along(loose, multiply(a, basis)), b: along(loose, rest), exact: { offset, basis } };
}
