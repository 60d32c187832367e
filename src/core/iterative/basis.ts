import { real } from '../array/complex-values';
import { type Dense, zeros } from '../array/dense';
import { checkedCount } from '../array/shape';
import { allocateBlock, type Block, copyBlock, fromBlock, part, toBlock, writeBlock } from '../kernels/block';
import { multiplyBlocks } from '../kernels/gemm';
import { doublesAt, withScratch } from '../kernels/scratch';
import { entrywiseNorm } from '../linalg/norms';
import { addMultiple, divide } from './vector';

const STRIP_ROWS = 4096;

/** Orthonormal columns, kept in scratch space so that the kernels can sweep them without a copy. */
export class Basis {
  private readonly block: Block;

  constructor(n: number, capacity: number, complex: boolean) {
    checkedCount([n, capacity]);
    this.block = allocateBlock(n, capacity, complex);
  }

  private range(from: number, to: number): Block {
    return part(this.block, 0, from, this.block.rows, to - from);
  }

  /** Column j in place, valid until the next allocation. */
  private view(j: number): Dense {
    const { at, im, rows } = this.range(j, j + 1);
    return { shape: [rows, 1], re: doublesAt(at, rows), im: im ? doublesAt(at + im, rows) : undefined };
  }

  read(from: number, to: number): Dense {
    return fromBlock(this.range(from, to));
  }

  write(from: number, columns: Dense): void {
    writeBlock(columns, this.range(from, from + columns.shape[1]));
  }

  /** Takes from column j its parts along columns `from` up to j, and adds their sizes to `sum`. */
  private project(j: number, from: number, sum: Dense): void {
    withScratch(() => {
      const [others, w] = [this.range(from, j), this.range(j, j + 1)];
      const overlaps = allocateBlock(j - from, 1, w.im !== 0);
      multiplyBlocks(others, w, overlaps, { adjointLeft: true });
      multiplyBlocks(others, overlaps, w, { alpha: -1, beta: 1 });
      addMultiple(
        { shape: [j - from, 1], re: sum.re.subarray(from), im: sum.im?.subarray(from) },
        real(1),
        fromBlock(overlaps),
      );
    });
  }

  /**
   * Makes column j the unit vector along what is left of `w` outside the columns before it, and gives w's coordinates
   * in the j + 1 columns. The last is zero if only rounding error is left; column j is then unusable.
   */
  append(j: number, w: Dense): Dense {
    const coordinates = zeros([j + 1, 1], this.block.im !== 0);
    this.write(j, w);
    // In Lanczos' method nearly all lies along the last two columns. With that gone, one full pass is usually enough.
    if (j > 2) this.project(j, j - 2, coordinates);
    let length = entrywiseNorm(this.view(j));
    for (let pass = 0; pass < 3 && length > 0; pass++) {
      const before = length;
      if (j > 0) this.project(j, 0, coordinates);
      length = entrywiseNorm(this.view(j));
      if (length < Math.SQRT1_2 * before) continue;
      divide(this.view(j), length);
      coordinates.re[j] = length;
      break;
    }
    return coordinates;
  }

  /** Replaces the columns from `from` on by their combinations `u`, a strip of rows at a time. */
  combine(from: number, u: Dense): void {
    const { rows, im } = this.block;
    for (let top = 0; top < rows; top += STRIP_ROWS) {
      withScratch(() => {
        const height = Math.min(STRIP_ROWS, rows - top);
        const strip = allocateBlock(height, u.shape[1], im !== 0);
        multiplyBlocks(part(this.block, top, from, height, u.shape[0]), toBlock(u), strip);
        copyBlock(strip, part(this.block, top, from, height, u.shape[1]));
      });
    }
  }
}
