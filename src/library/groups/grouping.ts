// Sorting rows into groups by the values in one column, or in several.
import { dense } from '../../core/array/dense';
import { orderOfNumbers } from '../../core/array/radix';
import { elementCount, isVector } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { cellArray, numeric } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';
import { holdsText, toStrings } from '../strings/value';
import { asColumn, takeRows } from '../table/columns';

/** Which group each row is in. Groups are numbered from 0 in sorted order, and none is empty. */
export interface Partition {
  /** -1 for a row that is in no group, since its value is missing. */
  readonly codes: Int32Array;
  readonly count: number;
}

export interface Groups extends Partition {
  /** Each group's value, as a column. */
  readonly levels: Value;
  names(): string[];
}

/** Whole numbers that span no more than this, or than their own count, are grouped without sorting. */
const SMALL_SPAN = 1 << 16;

function partitionOfWhole(keys: Float64Array, low: number, span: number): Partition {
  const places = new Int32Array(span);
  for (let k = 0; k < keys.length; k++) if (!Number.isNaN(keys[k])) places[keys[k] - low] = 1;
  let count = 0;
  for (let at = 0; at < span; at++) places[at] = places[at] ? count++ : -1;
  const codes = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) codes[k] = Number.isNaN(keys[k]) ? -1 : places[keys[k] - low];
  return { codes, count };
}

/** Equal keys form a group, and NaN is in none. */
export function partitionOf(keys: Float64Array): Partition {
  let low = Infinity;
  let high = -Infinity;
  let whole = true;
  for (let k = 0; k < keys.length && whole; k++) {
    const key = keys[k];
    if (key < low) low = key;
    if (key > high) high = key;
    if (key > Math.floor(key)) whole = false;
  }
  const span = high - low + 1;
  if (whole && span >= 1 && span <= Math.max(SMALL_SPAN, keys.length)) return partitionOfWhole(keys, low, span);
  const codes = new Int32Array(keys.length).fill(-1);
  let count = 0;
  let previous = NaN;
  for (const at of orderOfNumbers(keys)) {
    if (Number.isNaN(keys[at])) break;
    if (keys[at] !== previous) count++;
    previous = keys[at];
    codes[at] = count - 1;
  }
  return { codes, count };
}

/** Numbers that order and compare as the entries do, with NaN for a missing one. Empty text in a cell array is missing. */
export function keysOf(value: Value, purpose: string): Float64Array {
  if (isEncoded(value)) return value.keys();
  if (value.kind === 'cell' && holdsText(value))
    return toStrings(value)
      .map((text) => text || undefined)
      .keys();
  const numbers = value.kind === 'cell' || value.kind === 'struct' ? undefined : toNumeric(value, purpose);
  if (numbers && !numbers.im) return numbers.re;
  throw new UserError(
    `${purpose} needs real numbers, text, categories or dates, but was given ${numbers ? 'complex numbers' : describeValue(value)}.`,
  );
}

/** The rows with a missing value as one more group, the last. */
export function withMissingGroup({ codes, count }: Partition): Partition {
  return codes.includes(-1)
    ? { codes: codes.map((code) => (code < 0 ? count : code)), count: count + 1 }
    : { codes, count };
}

/** The groups of rows that agree in all the partitions, sorted by the first, then the next. */
export function combined(partitions: readonly Partition[], height: number): Partition {
  if (partitions.length === 0) return { codes: new Int32Array(height), count: Math.min(height, 1) };
  return partitions.reduce((outer, inner) => {
    const keys = new Float64Array(height);
    for (let k = 0; k < height; k++)
      keys[k] = outer.codes[k] < 0 || inner.codes[k] < 0 ? NaN : outer.codes[k] * inner.count + inner.codes[k];
    return partitionOf(keys);
  });
}

/** The first row of each group. */
export function firstRows({ codes, count }: Partition): Int32Array {
  const first = new Int32Array(count).fill(-1);
  for (let k = 0, found = 0; found < count; k++) {
    if (codes[k] < 0 || first[codes[k]] >= 0) continue;
    first[codes[k]] = k;
    found++;
  }
  return first;
}

export function groupSizes({ codes, count }: Partition): Float64Array {
  const sizes = new Float64Array(count);
  for (let k = 0; k < codes.length; k++) if (codes[k] >= 0) sizes[codes[k]]++;
  return sizes;
}

/** The rows of each group, in their own order. */
export function rowsByGroup(partition: Partition): Int32Array[] {
  const { codes } = partition;
  const sizes = groupSizes(partition);
  const next = new Int32Array(sizes.length);
  for (let group = 1; group < sizes.length; group++) next[group] = next[group - 1] + sizes[group - 1];
  const rows = new Int32Array(codes.length);
  for (let k = 0; k < codes.length; k++) if (codes[k] >= 0) rows[next[codes[k]]++] = k;
  return Array.from(next, (end, group) => rows.subarray(end - sizes[group], end));
}

/** A vector, or a char matrix, as a column that can say which group each row is in. */
export function groupingColumn(value: Value, purpose: string): Value {
  const column = asColumn(value, 'to group by');
  const shape = [elementCount(column.shape), 1];
  if (column.shape[1] === 1) return column;
  if (column.kind === 'struct' || (!isVector(column.shape) && shape[0] > 0))
    throw new UserError(`${purpose} needs a vector to group by, but was given ${describeValue(value)}.`);
  if (column.kind === 'cell') return cellArray(shape, column.items);
  if (isEncoded(column))
    return column.take(
      Int32Array.from({ length: shape[0] }, (_, k) => k),
      shape,
    );
  const { re, im, kind } = toNumeric(column, purpose);
  return numeric(dense(shape, re, im), kind);
}

/** Each value as text, with enough digits to tell numbers apart. */
export function levelNames(levels: Value): string[] {
  const names = toStrings(levels)
    .texts()
    .map((name) => name ?? (isEncoded(levels) ? levels.missingText : 'NaN'));
  if (new Set(names).size === names.length) return names;
  if (isEncoded(levels)) return names.map((name, k) => levels.exactTextAt(k) ?? name);
  return levels.kind === 'double' ? Array.from(levels.re, String) : names;
}

export function groupsOf(value: Value, purpose: string): Groups {
  const column = groupingColumn(value, purpose);
  const partition = partitionOf(keysOf(column, purpose));
  const levels = takeRows(column, firstRows(partition));
  return { ...partition, levels, names: () => levelNames(levels) };
}
