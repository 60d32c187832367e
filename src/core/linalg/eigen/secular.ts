/** The merge step of divide and conquer, shared by the symmetric eigenvalue problem and the SVD. */

import { allocateBlock, type Block, copyBlock, part } from '../../kernels/block';
import { multiplyBlocks } from '../../kernels/gemm';
import { allocate, doublesAt, heap, integersAt, withScratch } from '../../kernels/scratch';
import { parallelColumns } from '../../kernels/threads';
import { notConverged } from './arrange';
import { rotateColumns } from './blocks';
import { modulus, signOf } from './plane';

/** Where a column of the bases is other than zero, as bits. */
const [ABOVE, BELOW] = [1, 2];

/**
 * Joins two solved halves. In their bases the matrix is `diag(d) + z z'`; for an SVD, whose bases are V and U, the
 * matrix's square is `diag(d.^2) + z z'`. The halves meet before row and column `split`.
 */
export class Merge {
  private readonly sides: number[] = [];

  /** Overwrites `d`, `z` and the bases as it goes. */
  constructor(
    private readonly d: Float64Array,
    private readonly z: Float64Array,
    private readonly bases: readonly Block[],
    private readonly split: number,
  ) {
    for (let j = 0; j < d.length; j++) this.sides.push(j < split ? ABOVE : BELOW);
    // An SVD's middle column may have taken in the lower half's spare one.
    if (bases.length > 1) this.sides[split - 1] |= BELOW;
  }

  /**
   * Finds which of `candidates` (ascending in `d`) are really coupled. The others are already solved: their `z` is
   * negligible, or is made zero by rotating two nearly equal `d`.
   */
  deflate(candidates: readonly number[], tolerance: number): number[] {
    const { d, z, sides } = this;
    const coupled: number[] = [];
    for (const j of candidates) {
      if (Math.abs(z[j]) <= tolerance) continue;
      if (coupled.length > 0) {
        const i = coupled[coupled.length - 1];
        const length = modulus(z[i], z[j]);
        const c = z[j] / length;
        const s = -z[i] / length;
        const gap = d[j] - d[i];
        if (Math.abs(gap * c * s) <= tolerance) {
          for (const basis of this.bases) rotateColumns(basis, i, j, { c, s });
          sides[j] |= sides[i];
          z[j] = length;
          d[i] += gap * s * s;
          d[j] -= gap * s * s;
          coupled.pop();
        }
      }
      coupled.push(j);
    }
    return coupled;
  }

  /** Solves for the coupled columns, whose `d` ascend strictly. The results go first, and the other columns after. */
  solve(coupled: readonly number[]): void {
    const { d, sides, bases, split } = this;
    const k = coupled.length;
    if (k === 0) return;
    const [above, both, below] = [ABOVE, ABOVE | BELOW, BELOW].map((side) => coupled.filter((j) => sides[j] === side));
    const grouped = above.concat(both, below);
    const places = new Array<number>(d.length).fill(-1);
    for (let i = 0; i < k; i++) places[grouped[i]] = i;
    const vacated = coupled.filter((j) => j >= k);
    const displaced: number[] = [];
    for (let j = 0; j < k; j++) if (places[j] < 0) displaced.push(j);
    withScratch(() => {
      const mixes = bases.map(() => part(allocateBlock(k + (k % 2), k), 0, 0, k, k));
      const values = allocate(k);
      withScratch(() => this.solveSecular(coupled, places, values, mixes));
      for (let i = 0; i < displaced.length; i++) d[vacated[i]] = d[displaced[i]];
      d.set(doublesAt(values, k));
      if (d.some(Number.isNaN)) throw notConverged('secular equation');
      const room = allocateBlock(bases[0].rows, k);
      bases.forEach((basis, which) => {
        const column = (block: Block, j: number): Block => part(block, 0, j, basis.rows, 1);
        for (let i = 0; i < k; i++) copyBlock(column(basis, grouped[i]), column(room, i));
        for (let i = 0; i < displaced.length; i++) copyBlock(column(basis, displaced[i]), column(basis, vacated[i]));
        // The rows of each half are multiplied apart, since most columns are zero in one of the two.
        const combine = (row: number, rows: number, first: number, count: number): void => {
          const mix = part(mixes[which], first, 0, count, k);
          multiplyBlocks(part(room, row, first, rows, count), mix, part(basis, row, 0, rows, k));
        };
        combine(0, split, 0, k - below.length);
        combine(split, basis.rows - split, above.length, k - above.length);
      });
    });
  }

  /** Writes the new values to `values`, and to `mixes` the vectors, whose rows are in the order of `places`. */
  private solveSecular(coupled: readonly number[], places: readonly number[], values: number, mixes: Block[]): void {
    const { d, z } = this;
    const [k, { stride }] = [coupled.length, mixes[0]];
    const [poles, weights, rows, gaps] = [stride, stride, k, stride * k].map(allocate);
    const [memory, rowList] = [heap(), integersAt(rows, k)];
    let total = 0;
    for (let i = 0; i < k; i++) {
      const j = coupled[i];
      memory[poles / 8 + i] = d[j];
      memory[weights / 8 + i] = z[j] * z[j];
      total += z[j] * z[j];
      rowList[i] = places[j];
    }
    const shared = [poles, mixes.length > 1, gaps, stride, weights] as const;
    parallelColumns('secularRoots', k, 16 * k, [...shared, total, values]);
    // Gu and Eisenstat: the z for which the computed roots are exact gives orthogonal vectors.
    parallelColumns('secularWeights', k, 2 * k, shared);
    for (let i = 0, at = weights / 8; i < k; i++, at++) memory[at] = signOf(z[coupled[i]]) * Math.sqrt(memory[at]);
    parallelColumns('secularVectors', k, 4 * k, [...shared, rows, mixes[0].at, mixes[1]?.at ?? 0]);
  }
}
