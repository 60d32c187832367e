/** Eigenvalues and eigenvectors of a real symmetric tridiagonal matrix with diagonal `d` and off-diagonal `e`. */

import { indices } from '../../array/shape';
import { checkpoint } from '../../interrupt';
import { type Block, part } from '../../kernels/block';
import { kernels } from '../../kernels/module';
import { heap } from '../../kernels/scratch';
import { largestPart } from '../structure';
import { notConverged, unitNear } from './arrange';
import { inScratch, NO_BASIS, rotateColumns } from './blocks';
import { ROUNDOFF, SMALLEST_NORMAL, signOf, symmetricPair } from './plane';
import { Merge } from './secular';

/** The largest order that divide and conquer leaves to QL or QR iteration. */
export const LEAF = 32;
const SWEEPS_PER_VALUE = 40;

/** Diagonalizes an unreduced block whose entries are at most about 1, starting at its smaller end. */
function iterateBlock(d: Float64Array, e: Float64Array, first: number, last: number, z: Block): void {
  const { tridiagonalSweep } = kernels();
  const [dAt, eAt] = [d.byteOffset, e.byteOffset];
  const step = Math.abs(d[last]) < Math.abs(d[first]) ? -1 : 1;
  const edge = step > 0 ? 0 : -1;
  const end = step > 0 ? last : first;
  let sweepsLeft = SWEEPS_PER_VALUE * (last - first + 1);
  for (let near = step > 0 ? first : last; near !== end; ) {
    let far = near;
    while (far !== end && e[far + edge] ** 2 > ROUNDOFF ** 2 * Math.abs(d[far] * d[far + step]) + SMALLEST_NORMAL) {
      far += step;
    }
    if (far !== end) e[far + edge] = 0;
    if (far === near) near += step;
    else if (far === near + step) {
      const i = near + edge;
      const { c, s, larger, smaller } = symmetricPair(d[i], e[i], d[i + 1]);
      rotateColumns(z, i, i + 1, { c, s });
      d[i] = larger;
      d[i + 1] = smaller;
      e[i] = 0;
    } else {
      if (sweepsLeft-- === 0) throw notConverged('eigenvalues');
      if (sweepsLeft % 64 === 0) checkpoint();
      tridiagonalSweep(dAt, eAt, near, far, z.at, z.rows, z.stride);
    }
  }
}

function iterate(d: Float64Array, e: Float64Array, z: Block): void {
  const coupled = (i: number): boolean =>
    Math.abs(e[i]) > ROUNDOFF * Math.sqrt(Math.abs(d[i])) * Math.sqrt(Math.abs(d[i + 1]));
  for (let first = 0, last = 0; first < d.length; first = ++last) {
    let size = Math.abs(d[first]);
    for (; last < d.length - 1 && coupled(last); last++)
      size = Math.max(size, Math.abs(e[last]), Math.abs(d[last + 1]));
    if (last === first) continue;
    const unit = unitNear(size);
    for (let i = first; i <= last; i++) d[i] /= unit;
    for (let i = first; i < last; i++) e[i] /= unit;
    iterateBlock(d, e, first, last, z);
    for (let i = first; i <= last; i++) d[i] *= unit;
  }
}

/** Overwrites `d` with the eigenvalues, in no order, and rotates the columns of the real `z` to match. */
export function iterateTridiagonal(d: Float64Array, e: Float64Array, z = NO_BASIS): void {
  inScratch(d, e, (diagonal, beside) => iterate(diagonal, beside, z));
}

export function ascending(d: Float64Array): number[] {
  return indices(d.length).sort((i, j) => d[i] - d[j]);
}

/** Cuppen's divide and conquer. Overwrites `d` with the eigenvalues, in no order, and the real identity `q` with their vectors. */
export function tridiagonalVectors(d: Float64Array, e: Float64Array, q: Block): void {
  const n = d.length;
  if (n <= LEAF) {
    iterateTridiagonal(d, e, q);
    return;
  }
  const half = n >> 1;
  const link = e[half - 1];
  d[half - 1] -= Math.abs(link);
  d[half] -= Math.abs(link);
  tridiagonalVectors(d.subarray(0, half), e.subarray(0, half - 1), part(q, 0, 0, half, half));
  tridiagonalVectors(d.subarray(half), e.subarray(half), part(q, half, half));
  const unit = unitNear(Math.max(largestPart({ shape: [n, 1], re: d }), Math.abs(link)));
  // The matrix is now diag(d) + (z z') / weight, where z holds the entries by which each vector couples to the rest.
  const weight = Math.abs(link) / unit;
  const [z, memory] = [new Float64Array(n), heap()];
  for (let j = 0, at = q.at / 8 + half; j < n; j++, at += q.stride) {
    z[j] = weight * (j < half ? memory[at - 1] : signOf(link) * memory[at]);
    d[j] /= unit;
  }
  const merge = new Merge(d, z, [q], half);
  const coupled = merge.deflate(ascending(d), 2 * Number.EPSILON);
  for (const j of coupled) z[j] /= Math.sqrt(weight);
  merge.solve(coupled);
  for (let j = 0; j < n; j++) d[j] *= unit;
}
