/** Copying, scaling and rotating of blocks in scratch space, real or complex alike. */

import type { Complex } from '../../array/complex';
import { size } from '../../array/complex-values';
import { type Dense, zeros } from '../../array/dense';
import { addressOf, allocateBlock, type Block, copyBlock, part, readBlock, writeBlock } from '../../kernels/block';
import { entryOf } from '../../kernels/entries';
import { kernels } from '../../kernels/module';
import { allocate, doublesAt, heap, withScratch } from '../../kernels/scratch';
import type { Rotation } from './plane';

type AnyRotation = Rotation & { readonly sIm?: number };

/** Stands for vectors that are not wanted: rotating it costs nothing. */
export const NO_BASIS: Block = { at: 0, im: 0, rows: 0, columns: 0, stride: 0 };

export function sizeAt(a: Block, i: number, j: number): number {
  return size(entryOf(a, i, j));
}

/** As `toBlock`, with a stride that is even and does not send a row's entries to one set of the cache. */
export function paddedBlock(a: Dense, complex = false): Block {
  const [m, n] = a.shape;
  const stride = m < 16 ? m : m + (m % 2) + ((m + (m % 2)) % 32 === 0 ? 8 : 0);
  const block = part(allocateBlock(stride, n, complex || a.im !== undefined), 0, 0, m, n);
  writeBlock(a, block);
  return block;
}

export function copyOf(a: Block): Block {
  const block = allocateBlock(a.rows, a.columns, a.im !== 0);
  copyBlock(a, block);
  return block;
}

export function scaleBlock(a: Block, factor: number): void {
  const { scaleRectangle } = kernels();
  scaleRectangle(a.rows, a.columns, factor, a.at, a.stride);
  if (a.im) scaleRectangle(a.rows, a.columns, factor, a.at + a.im, a.stride);
}

/** The largest real or imaginary part in size. */
export function largestInBlock(a: Block): number {
  const memory = heap();
  let largest = 0;
  for (let j = 0; j < a.columns; j++) {
    for (let at = addressOf(a, 0, j) / 8, end = at + a.rows; at < end; at++) {
      const larger = Math.abs(memory[at]);
      if (larger > largest) largest = larger;
    }
  }
  return a.im ? Math.max(largest, largestInBlock({ ...a, at: a.at + a.im, im: 0 })) : largest;
}

/** Rotates rows `x` and `y` in columns `from` up to `to`. */
export function rotateRows(a: Block, x: number, y: number, g: AnyRotation, from = 0, to = a.columns): void {
  const { rotateVectors } = kernels();
  rotateVectors(to - from, addressOf(a, x, from), addressOf(a, y, from), a.stride, a.im, g.c, g.s, g.sIm ?? 0);
}

/** Multiplies columns `x` and `y`, in rows `from` up to `to`, by the adjoint of the rotation. */
export function rotateColumns(a: Block, x: number, y: number, g: AnyRotation, from = 0, to = a.rows): void {
  const { rotateVectors } = kernels();
  rotateVectors(to - from, addressOf(a, from, x), addressOf(a, from, y), 1, a.im, g.c, g.s, -(g.sIm ?? 0));
}

/** Subtracts `factor` times column `j` of `a` from the first `count` entries of the column `x`. */
export function subtractColumn(x: Block, factor: Complex, a: Block, j: number, count: number): void {
  const { addMultiple } = kernels();
  const column = addressOf(a, 0, j);
  addMultiple(count, -factor.re, column, x.at);
  if (!x.im) return;
  addMultiple(count, -factor.im, column, x.at + x.im);
  if (!a.im) return;
  addMultiple(count, factor.im, column + a.im, x.at);
  addMultiple(count, -factor.re, column + a.im, x.at + x.im);
}

/** Puts the rows and the columns in reverse order. The block is not empty, and all between its columns is its own. */
export function reverseBlock(a: Block): void {
  const { reverseEntries } = kernels();
  const last = addressOf(a, a.rows - 1, a.columns - 1);
  reverseEntries(a.at, last);
  if (a.im) reverseEntries(a.at + a.im, last + a.im);
}

/** Copies a block out of scratch space, its leading columns taken in the given order. */
export function fromColumns(a: Block, order: readonly number[]): Dense {
  const result = zeros([a.rows, a.columns], a.im !== 0);
  for (let j = 0; j < a.columns; j++) readBlock(part(a, 0, j < order.length ? order[j] : j, a.rows, 1), result, 0, j);
  return result;
}

/** Lets `work`, which allocates nothing, change copies of `d` and `e` that kernels can reach. Keeps the changes to `d`. */
export function inScratch(d: Float64Array, e: Float64Array, work: (d: Float64Array, e: Float64Array) => void): void {
  withScratch(() => {
    const at = allocate(d.length + e.length);
    const [diagonal, beside] = [doublesAt(at, d.length), doublesAt(at + 8 * d.length, e.length)];
    diagonal.set(d);
    beside.set(e);
    work(diagonal, beside);
    d.set(diagonal);
  });
}
