import { type Dense, zeros } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { offsetAt, type Subscript, stepping } from '../../core/array/subscript';
import { toNumeric } from '../values/convert';
import type { Special } from '../values/special';
import { hasClass, type Numeric, type Value } from '../values/value';
import type { NumberStyle } from './number';

/** A value whose entries can be read as numbers. */
export type Entries = Numeric | Special;

/** True for what displays as a table of numbers: all but text, containers, and types with a look of their own. */
export function hasNumberEntries(value: Value): value is Entries {
  return hasClass(value, 'numeric') || hasClass(value, 'logical');
}

/** The style that suits the value's class: integers are always plain, and singles have fewer digits to show. */
export function styleFor(value: Value, wanted: NumberStyle): NumberStyle {
  if (!hasClass(value, 'float')) return 'short';
  if (!hasClass(value, 'single')) return wanted;
  return wanted === 'longE'
    ? 'singleE'
    : wanted === 'long' || wanted === 'longG'
      ? 'single'
      : wanted === 'hex'
        ? 'singleHex'
        : wanted;
}

/** The number of two-dimensional pages. */
export function pageCount(shape: readonly number[]): number {
  return elementCount(shape.slice(2));
}

/** `(:,:,2,1)` for a zero-based page. */
export function pageName(shape: readonly number[], page: number): string {
  const positions = shape
    .slice(2)
    .map((size, d) => (Math.floor(page / elementCount(shape.slice(2, 2 + d))) % size) + 1);
  return `(:,:,${positions.join(',')})`;
}

/** Some rows and columns of one page, in time that follows the block and not the value. */
export function readBlock(value: Entries, rows: Subscript, columns: Subscript, page: number): Dense {
  const shape = [rows.count, columns.count];
  if (elementCount(shape) === 0) return zeros(shape);
  if (value.kind === 'special' && value.index) {
    const subscripts = value.shape.length > 2 ? [rows, columns, stepping(page, 1)] : [rows, columns];
    return toNumeric(value.index(subscripts, shape), 'Display');
  }
  const source = toNumeric(value, 'Display');
  const block = zeros(shape, source.im !== undefined);
  const [height, width] = source.shape;
  for (let j = 0, k = 0; j < columns.count; j++) {
    const top = (page * width + offsetAt(columns, j)) * height;
    for (let i = 0; i < rows.count; i++, k++) {
      block.re[k] = source.re[top + offsetAt(rows, i)];
      if (block.im && source.im) block.im[k] = source.im[top + offsetAt(rows, i)];
    }
  }
  return block;
}
