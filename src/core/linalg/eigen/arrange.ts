/** The moving and scaling of entries that surrounds the eigenvalue and singular value routines. */

import { setEntryAt } from '../../array/complex-values';
import { type Dense, mapParts, scaled, zeros } from '../../array/dense';
import { UserError } from '../../user-error';
import { largestPart } from '../structure';
import { dotAlong } from '../vector-products';
import { phaseOf } from './plane';

/** Rows and columns both in reverse order. */
export function reversed(a: Dense): Dense {
  return mapParts(a, a.shape, (part) => part.slice().reverse());
}

export function diagonalMatrix(entries: Dense, rows = entries.re.length, columns = rows): Dense {
  const result = zeros([rows, columns], Boolean(entries.im));
  for (let k = 0; k < entries.re.length; k++) {
    result.re[k + k * rows] = entries.re[k];
    if (result.im && entries.im) result.im[k + k * rows] = entries.im[k];
  }
  return result;
}

/** `a * diag(factors)`. */
export function scaledColumns(a: Dense, factors: Dense): Dense {
  const [m, n] = a.shape;
  const result = zeros(a.shape, Boolean(a.im || factors.im));
  const add = (x?: Float64Array, f?: Float64Array, sum?: Float64Array, sign = 1): void => {
    if (!x || !f || !sum) return;
    for (let j = 0; j < n; j++) for (let at = j * m; at < (j + 1) * m; at++) sum[at] += sign * f[j] * x[at];
  };
  add(a.re, factors.re, result.re);
  add(a.im, factors.im, result.re, -1);
  add(a.re, factors.im, result.im);
  add(a.im, factors.re, result.im);
  return result;
}

/** For each column, the factor of size 1 that turns it most nearly along that column of `reference`. */
export function phasesToward(vectors: Dense, reference: Dense): Dense {
  const overlaps = dotAlong(vectors, reference, 0);
  const phases = zeros([overlaps.re.length, 1], Boolean(overlaps.im));
  for (let k = 0; k < phases.re.length; k++) setEntryAt(phases, k, phaseOf(overlaps.re[k], overlaps.im?.[k] ?? 0));
  return phases;
}

/** The sum of real multiples of matrices of one shape. */
export function combination(...terms: readonly (readonly [number, Dense])[]): Dense {
  const sum = zeros(
    terms[0][1].shape,
    terms.some(([, a]) => a.im),
  );
  const add = (factor: number, x?: Float64Array, y?: Float64Array): void => {
    if (x && y) for (let k = 0; k < x.length; k++) y[k] += factor * x[k];
  };
  for (const [factor, a] of terms) {
    add(factor, a.re, sum.re);
    add(factor, a.im, sum.im);
  }
  return sum;
}

/** A power of two near `size`, by which dividing is exact and whose reciprocal is finite; 1 for zero. */
export function unitNear(size: number): number {
  return size === 0 ? 1 : 2 ** Math.min(Math.max(Math.round(Math.log2(size)), -1022), 1022);
}

/** `a = unit * safe`, where products of two entries of `safe` cannot overflow, nor those that matter underflow. */
export function inSafeRange(a: Dense): { safe: Dense; unit: number } {
  const size = largestPart(a);
  // Large entries come down no further than they must, which spares the small ones beside them.
  const unit = size > 2 ** 400 ? unitNear(size / 2 ** 400) : size < 2 ** -100 ? unitNear(size) : 1;
  return { safe: scaled(a, 1 / unit), unit };
}

export function notConverged(what: string): UserError {
  return new UserError(`The iteration for the ${what} did not converge.`, undefined, 'Rowspace:noConvergence');
}
