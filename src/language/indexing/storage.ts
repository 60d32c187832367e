// Makes a value safe to write to and large enough: the same storage if it is owned, or else a copy.

import { dense } from '../../core/array/dense';
import { type Entries, growsAtEnd, scatter } from '../../core/array/select';
import { checkedItems, limitedCount, type Shape, sizeAlong } from '../../core/array/shape';
import { allocateOwnable, lengthened } from '../../core/array/storage';
import { stepping } from '../../core/array/subscript';
import { newItems } from '../values/concatenate';
import { cellArray, complexNumeric, EMPTY, structArray } from '../values/construct';
import { claim, isWritable } from '../values/sharing';
import type { CellArray, Numeric, StructArray, Value } from '../values/value';

function copyInto<T, Target extends Entries<T>>(
  target: Target,
  to: Shape,
  source: Readonly<Entries<T>>,
  from: Shape,
): Target {
  const corner = growsAtEnd(from, to)
    ? [stepping(0, source.length)]
    : to.map((_, d) => stepping(0, sizeAlong(from, d)));
  scatter(target, to, corner, source);
  return target;
}

function writablePart(part: Float64Array, from: Shape, to: Shape, owned: boolean): Float64Array {
  const count = limitedCount(to);
  if (!owned || !growsAtEnd(from, to)) return copyInto(allocateOwnable(count, count > part.length), to, part, from);
  return lengthened(part, count);
}

/** The result is a double array without labels; the caller gives it its kind. */
export function writableNumbers(value: Numeric, shape: Shape, complex: boolean): Numeric {
  const owned = isWritable(value);
  const re = writablePart(value.re, value.shape, shape, owned);
  const im = value.im
    ? writablePart(value.im, value.shape, shape, owned)
    : complex
      ? allocateOwnable(re.length)
      : undefined;
  return claim(complexNumeric(dense(shape, re, im)));
}

function writableItems(items: readonly Value[], from: Shape, to: Shape, owned: boolean): Value[] {
  if (!owned || !growsAtEnd(from, to)) return copyInto(newItems(to), to, items, from);
  const own = items as Value[];
  for (let count = checkedItems(to); own.length < count; ) own.push(EMPTY);
  return own;
}

export function writableCell(value: CellArray, shape: Shape): CellArray & { readonly items: Value[] } {
  const items = writableItems(value.items, value.shape, shape, isWritable(value));
  return claim({ ...cellArray(shape, items), items });
}

export function writableStruct(
  value: StructArray,
  shape: Shape,
): StructArray & { readonly fields: Map<string, Value[]> } {
  const owned = isWritable(value);
  const fields = owned ? (value.fields as Map<string, Value[]>) : new Map<string, Value[]>();
  // Setting one field of an owned struct must not visit the others.
  if (!owned || shape !== value.shape) {
    checkedItems(shape, value.fields.size);
    for (const [name, items] of value.fields) fields.set(name, writableItems(items, value.shape, shape, owned));
  }
  return claim({ ...structArray(shape, fields), fields });
}
