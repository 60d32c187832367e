import type { Complex } from '../../array/complex';
import { entryAt, minus, setEntryAt, size } from '../../array/complex-values';
import { columnOf, type Dense, scaled, zeros } from '../../array/dense';
import { adjoint, conjugate } from '../../array/transpose';
import type { Block } from '../../kernels/block';
import { withScratch } from '../../kernels/scratch';
import { multiply } from '../multiply';
import { entrywiseNorm, normsAlong } from '../norms';
import { bandwidths, isHermitian } from '../structure';
import { combination, inSafeRange, scaledColumns } from './arrange';
import { leftVectors, rightVectors } from './back-substitution';
import { balance, unbalance } from './balance';
import { largestInBlock } from './blocks';
import { hermitianEigen, hermitianValues } from './hermitian';
import { phaseOf, signOf } from './plane';
import { iterateHessenberg, schurValues } from './qr-iteration';
import { hessenbergBlocks } from './schur';

interface Eigen {
  /** A column: ascending for a Hermitian matrix, otherwise in the order of the Schur form, conjugates side by side. */
  readonly values: Dense;
  /** Columns of length 1. */
  readonly vectors: Dense;
  /** The left eigenvectors, if asked for. */
  readonly left?: Dense;
  /** The position of an eigenvalue that, to working precision, is repeated and short of eigenvectors. */
  readonly defective?: number;
}

/** Growth below this leaves the vectors clearly independent. */
const SUSPECT_GROWTH = 1e5;

export function complexColumn(values: readonly Complex[]): Dense {
  const complex = values.some((value) => value.im !== 0);
  const column = zeros([values.length, 1], complex);
  for (let k = 0; k < values.length; k++) setEntryAt(column, k, values[k]);
  return column;
}

/** The eigenvalues of a finite square matrix, as a column. */
export function eigenvalues(a: Dense, { balancing = true } = {}): Dense {
  if (isHermitian(a)) return columnOf(hermitianValues(a));
  const { safe, unit } = inSafeRange(balance(a, { permute: balancing, scale: balancing }).balanced);
  return withScratch(() => {
    const { h } = hessenbergBlocks(safe, false);
    iterateHessenberg(h, undefined, false);
    return scaled(complexColumn(schurValues(h)), unit);
  });
}

/** Overwrites each column with its multiple of length 1 whose largest entry is real. */
export function normalize(vectors: Dense, keepSign: boolean): Dense {
  const { shape, re: x, im: y } = vectors;
  const lengths = normsAlong(vectors, 2, 0).re;
  for (let j = 0, n = shape[0]; j < n; j++) {
    const [from, to, length] = [j * n, (j + 1) * n, lengths[j]];
    for (let i = from; i < to; i++) x[i] = x[i] / length + 0;
    if (!y) continue;
    let [peak, height, complex] = [from, 0, false];
    for (let i = from; i < to; i++) {
      y[i] /= length;
      complex ||= y[i] !== 0;
      if (x[i] * x[i] + y[i] * y[i] <= height) continue;
      peak = i;
      height = x[i] * x[i] + y[i] * y[i];
    }
    if (!complex) continue;
    const phase = phaseOf(x[peak], y[peak]);
    const sign = keepSign ? signOf(x[peak]) : 1;
    for (let i = from; i < to; i++) {
      const turned = sign * (x[i] * phase.re + y[i] * phase.im);
      y[i] = sign * (y[i] * phase.re - x[i] * phase.im) + 0;
      x[i] = turned + 0;
    }
    y[peak] = 0;
  }
  return vectors;
}

/** Finds an ill-conditioned eigenvalue that errors of the given size in the matrix could join with another. */
function findDefective(values: Dense, growth: readonly number[], error: number): number | undefined {
  for (let k = 0; k < growth.length; k++) {
    if (growth[k] < SUSPECT_GROWTH) continue;
    const value = entryAt(values, k);
    const reach = error === 0 ? 4 * Number.EPSILON * size(value) : error * growth[k];
    for (let j = 0; j < growth.length; j++) if (j !== k && size(minus(entryAt(values, j), value)) <= reach) return k;
  }
  return undefined;
}

/** Whether every `a * v - v * value` is at the level of rounding. */
function isBackwardStable(a: Dense, vectors: Dense, values: Dense): boolean {
  const { safe, unit } = inSafeRange(a);
  const [image, target] = [multiply(safe, vectors), scaledColumns(vectors, scaled(values, 1 / unit))];
  const residuals = normsAlong(combination([1, image], [-1, target]), 2, 0);
  return entrywiseNorm(residuals, Infinity) <= 4 * a.shape[0] * Number.EPSILON * entrywiseNorm(safe);
}

function generalEigen(a: Dense, left: boolean, permute: boolean, scale: boolean): Eigen {
  const balanced = balance(a, { permute, scale });
  const { safe, unit } = inSafeRange(balanced.balanced);
  const result = withScratch((): Eigen => {
    const { h, q } = hessenbergBlocks(safe, true);
    iterateHessenberg(h, q, true);
    const [form, z] = [{ s: h, alpha: complexColumn(schurValues(h)) }, q as Block];
    const { vectors, growth } = rightVectors(form, z);
    // A matrix that was triangular already has its eigenvalues without rounding.
    const error = bandwidths(safe).lower === 0 ? 0 : 50 * Number.EPSILON * largestInBlock(h);
    return {
      values: scaled(form.alpha, unit),
      vectors: normalize(unbalance(balanced, vectors), !a.im),
      left: left ? normalize(unbalance(balanced, leftVectors(form, z), 'left'), !a.im) : undefined,
      defective: findDefective(form.alpha, growth, error),
    };
  });
  if (Math.max(...balanced.scales) <= 4 * Math.min(...balanced.scales)) return result;
  // Undoing the scaling can magnify the vectors' errors, as Watkins showed; then it is better left out.
  const stable =
    isBackwardStable(a, result.vectors, result.values) &&
    (!result.left || isBackwardStable(adjoint(a), result.left, conjugate(result.values)));
  return stable ? result : generalEigen(a, left, permute, false);
}

/** The eigenvalues and eigenvectors of a finite square matrix. */
export function eigen(a: Dense, { left = false, balancing = true } = {}): Eigen {
  if (!isHermitian(a)) return generalEigen(a, left, balancing, balancing);
  const { values, vectors } = hermitianEigen(a);
  return { values: columnOf(values), vectors, left: vectors };
}
