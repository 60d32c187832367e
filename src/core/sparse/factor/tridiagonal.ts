// Thomas's algorithm, for a real matrix with three full diagonals in which pivoting would exchange no rows. It reads
// the stored values where they lie: column k has its diagonal entry at 3 k, between the one above and the one below.
import { mapParts, zeros } from '../../array/dense';
import { checkpoint } from '../../interrupt';
import type { Bandwidths } from '../../linalg/structure';
import type { Csc } from '../csc';
import type { Solve } from './refine';

/** False if a pivot is zero, or smaller than the entry below it. */
function findPivots(values: Float64Array, pivots: Float64Array): boolean {
  let pivot = values[0];
  for (let k = 1, at = 3; k < pivots.length; k++, at += 3) {
    const below = values[at - 2];
    if (!(Math.abs(pivot) >= Math.abs(below))) return false;
    pivots[k - 1] = pivot;
    pivot = values[at] - (below / pivot) * values[at - 1];
  }
  pivots[pivots.length - 1] = pivot;
  return pivot !== 0;
}

/** The transpose has the same pivots, with the two outer diagonals exchanged. */
function substitute(
  values: Float64Array,
  pivots: Float64Array,
  transposed: boolean,
  b: Float64Array,
  x: Float64Array,
): void {
  const n = pivots.length;
  const [below, above] = transposed ? [2, 1] : [1, 2];
  let entry = b[0];
  for (let k = 0, at = below; k < n - 1; k++, at += 3) {
    x[k] = entry;
    entry = b[k + 1] - entry * (values[at] / pivots[k]);
  }
  entry /= pivots[n - 1];
  for (let k = n - 2, at = 3 * k + above; k >= 0; k--, at -= 3) {
    x[k + 1] = entry;
    entry = (x[k] - entry * values[at]) / pivots[k];
  }
  x[0] = entry;
}

/** Undefined for any other matrix. */
export function tridiagonalSolve({ shape: [n], values }: Csc, { lower, upper }: Bandwidths): Solve | undefined {
  if (values.im || lower !== 1 || upper !== 1 || values.re.length !== 3 * n - 2) return undefined;
  const pivots = new Float64Array(n);
  if (!findPivots(values.re, pivots)) return undefined;
  return (b, adjoint = false) =>
    mapParts(b, b.shape, (part) => {
      const x = zeros(b.shape).re;
      for (let top = 0; top < x.length; top += n) {
        checkpoint();
        substitute(values.re, pivots, adjoint, part.subarray(top, top + n), x.subarray(top, top + n));
      }
      return x;
    });
}
