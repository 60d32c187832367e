import { counted, UserError } from '../user-error';
import { reserveMemory, VALUE_BYTES } from './budget';

/** At least two sizes, with no trailing 1 beyond the second. */
export type Shape = readonly number[];

export const MAX_ELEMENTS = 250_000_000;
/** For cell and struct arrays, whose every item is an object of a few hundred bytes. */
export const MAX_ITEMS = 10_000_000;
/** No array has use for more, and a shape is stored size by size. */
export const MAX_DIMENSIONS = 1000;

export const SCALAR_SHAPE: Shape = [1, 1];

export function elementCount(shape: Shape): number {
  let count = 1;
  for (let d = 0; d < shape.length; d++) {
    if (shape[d] === 0) return 0;
    count *= shape[d];
  }
  return count;
}

function tooManyDimensions(rank: number): UserError {
  return new UserError(
    `An array of ${counted(rank, 'dimension')} is past the limit of ${counted(MAX_DIMENSIONS, 'dimension')}.`,
    'To give it the size of another array A, write size(A) and not A.',
    'Rowspace:sizeLimit',
  );
}

/** Pads to two sizes and drops trailing ones. */
export function toShape(sizes: readonly number[]): Shape {
  let rank = sizes.length;
  if (rank < 2) return [sizes[0] ?? 1, 1];
  while (rank > 2 && sizes[rank - 1] === 1) rank--;
  if (rank > MAX_DIMENSIONS) throw tooManyDimensions(rank);
  return rank === sizes.length ? sizes : sizes.slice(0, rank);
}

/** The size along a zero-based dimension, which is 1 beyond the last. */
export function sizeAlong(shape: Shape, dimension: number): number {
  return dimension < shape.length ? shape[dimension] : 1;
}

export function withSize(shape: Shape, dimension: number, size: number): Shape {
  if (dimension >= shape.length && size === 1) return shape;
  const sizes = shape.slice();
  while (sizes.length <= dimension) sizes.push(1);
  sizes[dimension] = size;
  return toShape(sizes);
}

export function sameShape(a: Shape, b: Shape): boolean {
  if (a.length !== b.length) return false;
  for (let d = 0; d < a.length; d++) if (a[d] !== b[d]) return false;
  return true;
}

export function isVector(shape: Shape): boolean {
  return shape.length === 2 && (shape[0] === 1 || shape[1] === 1);
}

/** The 0×0 shape of `[]`, which joining and growing treat as "nothing yet". */
export function isBlank(shape: Shape): boolean {
  return shape.length === 2 && shape[0] === 0 && shape[1] === 0;
}

/** The zero-based dimension that reductions work along unless told otherwise. */
export function firstNonSingleton(shape: Shape): number {
  return Math.max(
    0,
    shape.findIndex((size) => size !== 1),
  );
}

/** Views an array as `inner × length × outer` around a dimension: entry (i, k, o) is at `i + inner * (k + length * o)`. */
export function around(shape: Shape, dimension: number): { inner: number; length: number; outer: number } {
  let inner = 1;
  let outer = 1;
  for (let d = 0; d < shape.length; d++) {
    if (d < dimension) inner = shape[d] && inner * shape[d];
    else if (d > dimension) outer = shape[d] && outer * shape[d];
  }
  return { inner, length: sizeAlong(shape, dimension), outer };
}

/** `2×3`. */
export function shapeText(shape: Shape): string {
  return shape.join('×');
}

/** The element count of an array. Throws if it is past the limit. */
export function limitedCount(shape: Shape): number {
  const count = elementCount(shape);
  if (count <= MAX_ELEMENTS) return count;
  throw new UserError(
    `A ${shapeText(shape)} array is too large: the limit is 250 million elements.`,
    'If most entries are zero, use a sparse matrix.',
    'Rowspace:sizeLimit',
  );
}

/** The element count of an array about to be made. Throws if it is past the limit, or the notebook's budget. */
export function checkedCount(shape: Shape): number {
  const count = limitedCount(shape);
  reserveMemory(8 * count);
  return count;
}

/** The element count of a cell array, or of a struct array with `fields`, about to be made. Throws past the limit. */
export function checkedItems(shape: Shape, fields = 1): number {
  const count = elementCount(shape);
  if (count * Math.max(fields, 1) <= MAX_ITEMS) return count;
  const kind = fields > 1 ? `struct array with ${counted(fields, 'field')}` : 'cell or struct array';
  throw new UserError(
    `A ${shapeText(shape)} ${kind} is too large: the limit is 10 million items.`,
    'Keep numbers in an ordinary matrix, which holds 250 million.',
    'Rowspace:sizeLimit',
  );
}

/** As `checkedItems`, where each item will be a value of its own: those must fit the notebook's budget. */
export function checkedNewItems(shape: Shape): number {
  const count = checkedItems(shape);
  reserveMemory(VALUE_BYTES * count);
  return count;
}

/** 0, 1, …, count − 1. */
export function indices(count: number): number[] {
  const all: number[] = [];
  for (let k = 0; k < count; k++) all.push(k);
  return all;
}
