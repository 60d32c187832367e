// Reading and changing parts of a block.
import type { Complex } from '../array/complex';
import { addressOf, type Block } from './block';
import { kernels } from './module';
import { heap } from './scratch';

export function entryOf(a: Block, row: number, column: number): Complex {
  const [memory, at] = [heap(), addressOf(a, row, column) / 8];
  return { re: memory[at], im: a.im ? memory[at + a.im / 8] : 0 };
}

export function sizeOfEntry(a: Block, row: number, column: number): number {
  const { re, im } = entryOf(a, row, column);
  return im === 0 ? Math.abs(re) : Math.hypot(re, im);
}

export function setEntry(a: Block, row: number, column: number, re: number, im = 0): void {
  const [memory, at] = [heap(), addressOf(a, row, column) / 8];
  memory[at] = re;
  if (a.im) memory[at + a.im / 8] = im;
}

export function hasZeroOnDiagonal(a: Block): boolean {
  for (let k = Math.min(a.rows, a.columns) - 1; k >= 0; k--) if (sizeOfEntry(a, k, k) === 0) return true;
  return false;
}

export function swapRows(a: Block, i: number, j: number): void {
  kernels().swapVectors(a.columns, addressOf(a, i, 0), a.stride, addressOf(a, j, 0), a.stride, a.im);
}

export function swapColumns(a: Block, i: number, j: number): void {
  kernels().swapVectors(a.rows, addressOf(a, 0, i), 1, addressOf(a, 0, j), 1, a.im);
}

/** The Euclidean norm of the first column. */
export function columnNorm(a: Block): number {
  return kernels().vectorNorm(a.rows, a.at, a.im);
}

/** The row of the largest entry in the first column. */
export function largestRow(a: Block): number {
  return kernels().largestEntry(a.rows, a.at, a.im);
}

/** Divides the first column. */
export function divideColumn(a: Block, re: number, im = 0): void {
  kernels().divideVector(a.rows, re, im, a.at, a.im);
}

export function blockOneNorm(a: Block): number {
  return kernels().largestColumnSum(a.rows, a.columns, a.at, a.im, a.stride);
}

function clearRows(a: Block, column: number, from: number, count: number): void {
  const at = addressOf(a, from, column);
  kernels().fillRectangle(count, 1, 0, at, 0);
  if (a.im) kernels().fillRectangle(count, 1, 0, at + a.im, 0);
}

/** Clears all below the diagonal. */
export function keepUpper(a: Block): void {
  for (let j = Math.min(a.rows, a.columns) - 1; j >= 0; j--) clearRows(a, j, j + 1, a.rows - j - 1);
}

/** Clears all above the diagonal, and puts ones on it. */
export function keepUnitLower(a: Block): void {
  for (let j = 0; j < a.columns; j++) {
    clearRows(a, j, 0, Math.min(j, a.rows));
    if (j < a.rows) setEntry(a, j, j, 1);
  }
}

/** Completes a Hermitian matrix from its upper triangle. */
export function mirrorHermitian(a: Block): void {
  kernels().mirrorUpper(a.rows, 1, a.at, a.stride);
  if (!a.im) return;
  kernels().mirrorUpper(a.rows, -1, a.at + a.im, a.stride);
  for (let k = 0; k < a.rows; k++) setEntry(a, k, k, entryOf(a, k, k).re);
}
