// LU with partial pivoting for a real band of a few diagonals. There is too little work in a row to pay for copies to
// the kernels, so it runs where the arrays lie.
import { type Dense, mapParts, zeros } from '../../array/dense';
import { checkpoint } from '../../interrupt';
import type { Bandwidths } from '../../linalg/structure';
import type { Csc } from '../csc';
import type { Solve } from './refine';

/** Entry (i, j) is `band[i + j * (below + above) + above]`. */
interface Factors {
  readonly n: number;
  readonly below: number;
  /** Counts the diagonals that row exchanges may fill. */
  readonly above: number;
  readonly band: Float64Array;
  /** How far down each step found its pivot. */
  readonly pivots: Uint8Array;
}

/** False if a pivot is zero. */
function eliminate({ n, below, above, band, pivots }: Factors): boolean {
  const across = below + above;
  for (let k = 0, diagonal = above, reach = 0; k < n; k++, diagonal += across + 1) {
    if ((k & 65535) === 65535) checkpoint();
    const count = Math.min(below, n - 1 - k);
    let down = 0;
    for (let i = 1; i <= count; i++) if (Math.abs(band[diagonal + i]) > Math.abs(band[diagonal + down])) down = i;
    const pivot = band[diagonal + down];
    if (pivot === 0) return false;
    // The last column in which the pivot's row has an entry.
    reach = Math.min(n - 1, Math.max(reach, k + down + above - below));
    if (down > 0) {
      pivots[k] = down;
      for (let j = k, at = diagonal; j <= reach; j++, at += across) {
        const kept = band[at];
        band[at] = band[at + down];
        band[at + down] = kept;
      }
    }
    for (let i = 1; i <= count; i++) {
      const factor = band[diagonal + i] / pivot;
      band[diagonal + i] = factor;
      for (let j = k + 1, at = diagonal + across; j <= reach; j++, at += across) band[at + i] -= factor * band[at];
    }
  }
  return true;
}

/** Overwrites x with A \ x. */
function substitute({ n, below, above, band, pivots }: Factors, x: Float64Array): void {
  const across = below + above;
  for (let k = 0, diagonal = above; k < n; k++, diagonal += across + 1) {
    const entry = x[k + pivots[k]];
    x[k + pivots[k]] = x[k];
    x[k] = entry;
    for (let i = Math.min(below, n - 1 - k); i > 0; i--) x[k + i] -= entry * band[diagonal + i];
  }
  for (let k = n - 1, diagonal = above + k * (across + 1); k >= 0; k--, diagonal -= across + 1) {
    let sum = x[k];
    for (let j = Math.min(above, n - 1 - k); j > 0; j--) sum -= x[k + j] * band[diagonal + j * across];
    x[k] = sum / band[diagonal];
  }
}

/** Overwrites x with A' \ x. */
function substituteTransposed({ n, below, above, band, pivots }: Factors, x: Float64Array): void {
  const across = below + above;
  for (let k = 0, diagonal = above; k < n; k++, diagonal += across + 1) {
    let sum = x[k];
    for (let i = Math.min(above, k); i > 0; i--) sum -= x[k - i] * band[diagonal - i];
    x[k] = sum / band[diagonal];
  }
  for (let k = n - 1, diagonal = above + k * (across + 1); k >= 0; k--, diagonal -= across + 1) {
    let sum = x[k];
    for (let i = Math.min(below, n - 1 - k); i > 0; i--) sum -= x[k + i] * band[diagonal + i];
    x[k] = x[k + pivots[k]];
    x[k + pivots[k]] = sum;
  }
}

function spread({ starts, rows, values: { re } }: Csc, { n, below, above, band }: Factors): void {
  for (let j = 0, p = 0, top = above; j < n; j++, top += below + above) {
    for (const end = starts[j + 1]; p < end; p++) band[top + rows[p]] = re[p];
  }
}

/** Undefined if a pivot is zero. */
export function narrowBandSolve(a: Csc, { lower, upper }: Bandwidths): Solve | undefined {
  const [n] = a.shape;
  const band = new Float64Array(n * (2 * lower + upper + 1));
  const factors = { n, below: lower, above: lower + upper, band, pivots: new Uint8Array(n) };
  spread(a, factors);
  if (!eliminate(factors)) return undefined;
  return (b: Dense, adjoint = false) =>
    mapParts(b, b.shape, (part) => {
      const x = zeros(b.shape).re;
      x.set(part);
      for (let top = 0; top < x.length; top += n) {
        checkpoint();
        (adjoint ? substituteTransposed : substitute)(factors, x.subarray(top, top + n));
      }
      return x;
    });
}
