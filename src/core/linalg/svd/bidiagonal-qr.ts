/** Demmel and Kahan's QR iteration on an upper bidiagonal matrix with diagonal `d` and superdiagonal `e`. */

import { checkpoint } from '../../interrupt';
import { addressOf, type Block } from '../../kernels/block';
import { kernels } from '../../kernels/module';
import { notConverged } from '../eigen/arrange';
import { inScratch, NO_BASIS, rotateColumns } from '../eigen/blocks';
import { ROUNDOFF, SMALLEST_NORMAL, triangularPair } from '../eigen/plane';

/** The relative change in a singular value that dropping an entry may cause. */
const TOLERANCE = ROUNDOFF ** (7 / 8);
const SWEEPS_PER_VALUE = 40;

/** Zeroes an entry of `e` if one is negligible and returns -1; otherwise estimates the least singular value. */
function splitOrEstimate(d: Float64Array, e: Float64Array, from: number, to: number): number {
  const step = from < to ? 1 : -1;
  // The entry between i and i + step is e[i + edge].
  const edge = from < to ? 0 : -1;
  if (Math.abs(e[to - step + edge]) <= TOLERANCE * Math.abs(d[to])) {
    e[to - step + edge] = 0;
    return -1;
  }
  let mu = Math.abs(d[from]);
  let least = mu;
  for (let i = from; i !== to; i += step) {
    if (Math.abs(e[i + edge]) <= TOLERANCE * mu) {
      e[i + edge] = 0;
      return -1;
    }
    mu = Math.abs(d[i + step]) * (mu / (mu + Math.abs(e[i + edge])));
    if (mu < least) least = mu;
  }
  return least;
}

function iterate(d: Float64Array, e: Float64Array, u: Block, v: Block): void {
  const { zeroShiftSweep, shiftedSweep, scaleRectangle } = kernels();
  const [dAt, eAt] = [d.byteOffset, e.byteOffset];
  const n = d.length;
  const tiny = 6 * n * n * SMALLEST_NORMAL;
  let sweepsLeft = SWEEPS_PER_VALUE * n;
  let [oldFirst, oldLast, downwards] = [-1, -1, true];
  for (let last = n - 1; last > 0; ) {
    let first = last;
    let largest = Math.abs(d[last]);
    for (; first > 0 && Math.abs(e[first - 1]) > tiny; first--) {
      largest = Math.max(largest, Math.abs(d[first - 1]), Math.abs(e[first - 1]));
    }
    if (first === last - 1) {
      const { larger, smaller, left, right } = triangularPair(d[first], e[first], d[last]);
      d[first] = larger;
      d[last] = smaller;
      rotateColumns(u, first, last, left);
      rotateColumns(v, first, last, right);
    }
    if (first >= last - 1) {
      last = first - 1;
      continue;
    }
    if (first > oldLast || last < oldFirst) downwards = Math.abs(d[first]) >= Math.abs(d[last]);
    // A block is chased from its larger end. Going upwards transposes it, which swaps the two bases.
    const from = downwards ? first : last;
    const to = downwards ? last : first;
    const left = downwards ? u : v;
    const right = downwards ? v : u;
    const least = splitOrEstimate(d, e, from, to);
    if (least < 0) continue;
    oldFirst = first;
    oldLast = last;
    if (sweepsLeft-- === 0) throw notConverged('singular values');
    if (sweepsLeft % 64 === 0) checkpoint();
    const corner = downwards ? last - 1 : first;
    const harmless = n * TOLERANCE * (least / largest) > ROUNDOFF;
    const shift = harmless ? Math.abs(triangularPair(d[corner], e[corner], d[corner + 1]).smaller) : 0;
    const sweep = shift === 0 || (shift / d[from]) ** 2 < ROUNDOFF ? zeroShiftSweep : shiftedSweep;
    sweep(dAt, eAt, from, to, left.at, left.rows, left.stride, right.at, right.rows, right.stride, shift);
  }
  for (let j = 0; j < n; j++) {
    if (d[j] < 0) scaleRectangle(v.rows, 1, -1, addressOf(v, 0, j), 0);
    d[j] = Math.abs(d[j]);
  }
}

/** Overwrites `d` with the singular values, in no order, and rotates the real `u` and `v` to match. */
export function iterateBidiagonal(d: Float64Array, e: Float64Array, u = NO_BASIS, v = NO_BASIS): void {
  inScratch(d, e, (diagonal, beside) => iterate(diagonal, beside, u, v));
}
