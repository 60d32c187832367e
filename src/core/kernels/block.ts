import { type Dense, dense, zeros } from '../array/dense';
import { checkedCount } from '../array/shape';
import { unsetEntries } from '../array/temporaries';
import { kernels } from './module';
import { allocate, heap, residentAt } from './scratch';

/** A column-major matrix in scratch space, or a rectangle of one. Entry (i, j) is at `at + 8 * (i + j * stride)`. */
export interface Block {
  readonly at: number;
  /** How many bytes after an entry's real part its imaginary part is; 0 for a real matrix. */
  readonly im: number;
  readonly rows: number;
  readonly columns: number;
  /** The leading dimension, in entries. */
  readonly stride: number;
}

/** A block whose entries are not yet set. Its stride is its number of rows. */
export function allocateBlock(rows: number, columns: number, complex = false): Block {
  const count = rows * columns;
  const at = allocate(count);
  return { at, im: complex ? allocate(count) - at : 0, rows, columns, stride: rows };
}

export function zeroBlock(rows: number, columns: number, complex = false): Block {
  const block = allocateBlock(rows, columns, complex);
  clearBlock(block);
  return block;
}

export function identityBlock(rows: number, columns: number, complex = false): Block {
  const block = zeroBlock(rows, columns, complex);
  const memory = heap();
  for (let k = Math.min(rows, columns) - 1; k >= 0; k--) memory[addressOf(block, k, k) / 8] = 1;
  return block;
}

export function addressOf(block: Block, row: number, column: number): number {
  return block.at + 8 * (row + column * block.stride);
}

/** The rectangle that starts at (`row`, `column`), by default all the way to the last row and column. */
export function part(
  block: Block,
  row: number,
  column: number,
  rows = block.rows - row,
  columns = block.columns - column,
): Block {
  return { at: addressOf(block, row, column), im: block.im, rows, columns, stride: block.stride };
}

function fillPlane(block: Block, offset: number): void {
  kernels().fillRectangle(block.rows, block.columns, 0, block.at + offset, block.stride);
}

export function clearBlock(block: Block): void {
  fillPlane(block, 0);
  if (block.im) fillPlane(block, block.im);
}

/** `target` must be complex if `source` is. */
export function copyBlock(source: Block, target: Block): void {
  const { copyRectangle } = kernels();
  const { rows, columns, stride } = source;
  copyRectangle(rows, columns, source.at, stride, target.at, target.stride);
  if (source.im) copyRectangle(rows, columns, source.at + source.im, stride, target.at + target.im, target.stride);
  else if (target.im) fillPlane(target, target.im);
}

/** Writes the conjugate transpose of `source` to `target`, which must not overlap it. */
export function copyAdjoint(source: Block, target: Block): void {
  const { transposeRectangle } = kernels();
  const { rows, columns, stride, at, im } = source;
  transposeRectangle(rows, columns, 1, at, stride, target.at, target.stride);
  if (im) transposeRectangle(rows, columns, -1, at + im, stride, target.at + target.im, target.stride);
  else if (target.im) fillPlane(target, target.im);
}

/** Up to this many entries, a loop copies faster than a view can be made. */
const FEW = 48;

function writePlane(source: Float64Array, start: number, stride: number, target: Block, offset: number): void {
  const { rows, columns } = target;
  const memory = heap();
  let to = (target.at + offset) / 8;
  const count = rows * columns;
  if (stride === rows && target.stride === rows && count > FEW) {
    memory.set(count === source.length ? source : source.subarray(start, start + count), to);
  } else {
    for (let j = 0, from = start; j < columns; j++, from += stride, to += target.stride) {
      if (rows > FEW) memory.set(source.subarray(from, from + rows), to);
      else for (let i = 0; i < rows; i++) memory[to + i] = source[from + i];
    }
  }
}

/** Fills `target` from the rectangle of `source` that starts at (`row`, `column`). */
export function writeBlock(source: Dense, target: Block, row = 0, column = 0): void {
  const stride = source.shape[0];
  writePlane(source.re, row + column * stride, stride, target, 0);
  if (source.im) writePlane(source.im, row + column * stride, stride, target, target.im);
  else if (target.im) fillPlane(target, target.im);
}

/** Copies a matrix into scratch space. With `complex`, a real one gets an imaginary part of zeros. */
export function toBlock(a: Dense, complex = false): Block {
  const block = allocateBlock(a.shape[0], a.shape[1], complex || a.im !== undefined);
  writeBlock(a, block);
  return block;
}

/** The resident copy of a real matrix, if it has one. It is only for reading. */
export function residentBlock(a: Dense): Block | undefined {
  const at = a.im ? undefined : residentAt(a.re);
  return at === undefined ? undefined : { at, im: 0, rows: a.shape[0], columns: a.shape[1], stride: a.shape[0] };
}

function readPlane(source: Block, offset: number, target: Float64Array, start: number, stride: number): void {
  const { rows, columns } = source;
  const memory = heap();
  let from = (source.at + offset) / 8;
  if (stride === rows && source.stride === rows && rows * columns > FEW)
    target.set(memory.subarray(from, from + rows * columns), start);
  else {
    for (let j = 0, to = start; j < columns; j++, from += source.stride, to += stride) {
      if (rows > FEW) target.set(memory.subarray(from, from + rows), to);
      else for (let i = 0; i < rows; i++) target[to + i] = memory[from + i];
    }
  }
}

/** Overwrites the rectangle of `target` that starts at (`row`, `column`). */
export function readBlock(source: Block, target: Dense, row = 0, column = 0): void {
  const stride = target.shape[0];
  readPlane(source, 0, target.re, row + column * stride, stride);
  if (source.im && target.im) readPlane(source, source.im, target.im, row + column * stride, stride);
}

/** Copies a block out of scratch space. */
export function fromBlock(block: Block): Dense {
  const { rows, columns, im } = block;
  const count = checkedCount([rows, columns]);
  const plane = (offset: number): Float64Array => {
    const entries = unsetEntries(count);
    readPlane(block, offset, entries, 0, rows);
    return entries;
  };
  return dense([rows, columns], plane(0), im ? plane(im) : undefined);
}

/** Copies out what lies on and above the diagonal, with zeros below. */
export function upperFromBlock(block: Block): Dense {
  const { rows, columns } = block;
  const result = zeros([rows, columns], block.im !== 0);
  const memory = heap();
  const readUpper = (offset: number, target: Float64Array): void => {
    for (let j = 0, from = (block.at + offset) / 8; j < columns; j++, from += block.stride) {
      const count = Math.min(rows, j + 1);
      if (count > FEW) target.set(memory.subarray(from, from + count), j * rows);
      else for (let i = 0; i < count; i++) target[i + j * rows] = memory[from + i];
    }
  };
  readUpper(0, result.re);
  if (result.im) readUpper(block.im, result.im);
  return result;
}
