import { noteMemory, VALUE_BYTES } from '../../core/array/budget';
import { type Dense, isAllZero, zeros } from '../../core/array/dense';
import { checkedItems, SCALAR_SHAPE, type Shape, toShape } from '../../core/array/shape';
import type { CellArray, FunctionHandle, Labels, Numeric, NumericKind, StructArray, Value } from './value';

/** Wraps an array as a value, sharing its storage and dropping an imaginary part that is all zero. */
export function numeric(array: Dense, kind: NumericKind = 'double', labels?: Labels): Numeric {
  const im = array.im && !isAllZero(array.im) ? array.im : undefined;
  return { kind, shape: array.shape, re: array.re, im, labels };
}

/** As `numeric`, but stays complex even if the imaginary part is zero, as `complex(1, 0)` does. */
export function complexNumeric(array: Dense, labels?: Labels): Numeric {
  return { kind: 'double', shape: array.shape, re: array.re, im: array.im, labels };
}

export function scalar(value: number, kind: NumericKind = 'double'): Numeric {
  const re = new Float64Array(1);
  re[0] = value;
  return { kind, shape: SCALAR_SHAPE, re, im: undefined, labels: undefined };
}

export function truth(value: boolean): Numeric {
  return scalar(value ? 1 : 0, 'logical');
}

/** `[]`. */
export const EMPTY: Numeric = numeric(zeros([0, 0]));

/** A char row; the empty string is 0×0, as `''` is. */
export function text(content: string): Numeric {
  const points = new Float64Array(content.length);
  let count = 0;
  for (const character of content) points[count++] = character.codePointAt(0) as number;
  return numeric({ shape: [count === 0 ? 0 : 1, count], re: points.subarray(0, count) }, 'char');
}

export function cellArray(shape: Shape, items: readonly Value[]): CellArray {
  checkedItems(shape);
  noteMemory(VALUE_BYTES, items);
  return { kind: 'cell', shape: toShape(shape), items };
}

export function structArray(shape: Shape, fields: ReadonlyMap<string, readonly Value[]>): StructArray {
  checkedItems(shape, fields.size);
  noteMemory(VALUE_BYTES, fields);
  return { kind: 'struct', shape: toShape(shape), fields };
}

/** A 1×1 struct. */
export function struct(fields: Iterable<readonly [string, Value]>): StructArray {
  return structArray(SCALAR_SHAPE, new Map(Array.from(fields, ([name, value]) => [name, [value]])));
}

/** `@name`. */
export function namedHandle(name: string): FunctionHandle {
  return { kind: 'function', shape: SCALAR_SHAPE, text: `@${name}`, name };
}
