// A table's variables one at a time: what may be one, and picking and splitting them.
import { dense } from '../../core/array/dense';
import { stepping } from '../../core/array/subscript';
import { UserError } from '../../core/user-error';
import type { ColumnType } from '../../language/display/sheet';
import { select } from '../../language/indexing/read';
import { cellArray, EMPTY, numeric, structArray, text } from '../../language/values/construct';
import { describeValue, isText, toNumeric, variablesOf } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import { share } from '../../language/values/sharing';
import type { Variables } from '../../language/values/special';
import { isNumeric, type Value } from '../../language/values/value';
import { takeNumbers } from '../encoded/storage';
import { toStrings } from '../strings/value';

/** A value as a table holds it: without headings of its own, and with each row of characters as one string. */
export function asColumn(value: Value, name: string): Value {
  if (value.kind === 'function' || value.shape.length > 2 || variablesOf(value)) {
    throw new UserError(
      `The variable ${name} of a table cannot be ${describeValue(value)}.`,
      variablesOf(value) ? 'To put tables side by side write [A, B].' : 'A cell array, {…}, holds anything.',
    );
  }
  if (value.kind === 'char')
    return value.shape[0] > 1 ? toStrings(value).map((line) => line.trimEnd()) : toStrings(value);
  if (isEncoded(value) || value.kind === 'cell' || value.kind === 'struct') return share(value);
  const array = share(toNumeric(value, 'A table'));
  return array.labels ? numeric(array, array.kind) : array;
}

export function columnType(column: Value): ColumnType {
  if (isEncoded(column)) return column.meaning;
  if (column.kind === 'cell') return column.items.every(isText) ? 'text' : 'other';
  return column.kind === 'double' ? 'number' : column.kind === 'logical' ? 'logical' : 'other';
}

const CONTENTS: Readonly<Record<ColumnType, string>> = {
  number: 'numbers',
  logical: 'true or false',
  text: 'text',
  category: 'categories',
  date: 'dates',
  duration: 'durations',
  other: 'cells or structs',
};

/** What a message says that it holds. */
export const contentsOf = (column: Value): string => CONTENTS[columnType(column)];

/** The rows at zero-based positions. Position -1 gives a row of missing values, in which a number is `filler`. */
export function takeRows(column: Value, rows: Int32Array, filler = NaN): Value {
  const [height, width] = column.shape;
  const shape = [rows.length, width];
  let offsets = rows;
  if (width !== 1) {
    offsets = new Int32Array(rows.length * width);
    for (let j = 0, k = 0; j < width; j++) for (const row of rows) offsets[k++] = row < 0 ? -1 : row + j * height;
  }
  if (isEncoded(column)) return column.take(offsets, shape);
  if (isNumeric(column)) {
    const re = takeNumbers(column.re, offsets, column.kind === 'double' ? filler : 0);
    return numeric(dense(shape, re, column.im && takeNumbers(column.im, offsets, 0)), column.kind);
  }
  const pick = (items: readonly Value[], blank: Value): Value[] => Array.from(offsets, (at) => items[at] ?? blank);
  if (column.kind === 'cell') return cellArray(shape, pick(column.items, column.items.some(isText) ? text('') : EMPTY));
  if (column.kind !== 'struct') throw new Error('A table holds a value that has no rows');
  return structArray(shape, new Map(Array.from(column.fields, ([field, items]) => [field, pick(items, EMPTY)])));
}

/** Splits each variable of several columns, x, into x_1, x_2, … */
export function flatColumns({ names, columns, rowNames }: Variables): Variables {
  const parts = columns.flatMap((column, k) => {
    const [height, width] = column.shape;
    if (width === 1) return [{ name: names[k], column }];
    return Array.from({ length: width }, (_, j) => ({
      name: `${names[k]}_${j + 1}`,
      column: select(column, [stepping(0, height), stepping(j, 1)]),
    }));
  });
  return { names: parts.map(({ name }) => name), columns: parts.map(({ column }) => column), rowNames };
}

/** `name`, or else `name_1`, `name_2`, …: the first that is not taken. */
export function unusedName(name: string, taken: { has(name: string): boolean }): string {
  let free = name;
  for (let k = 1; taken.has(free); k++) free = `${name}_${k}`;
  return free;
}

/** The names, with a number added to each repeat. */
export function distinctNames(names: readonly string[]): string[] {
  const [taken, seen] = [new Set(names), new Set<string>()];
  return names.map((name) => {
    const free = seen.has(name) ? unusedName(name, taken) : name;
    seen.add(name);
    taken.add(free);
    return free;
  });
}
