// Which rows and variables of a table an index means.
import { listed, offsetAt, type Subscript } from '../../core/array/subscript';
import { counted, UserError } from '../../core/user-error';
import { byHeading, checkBounds, headingsIn, toSubscript } from '../../language/indexing/subscripts';
import { struct, text } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import type { Operand } from '../../language/values/operand';
import { hasClass, type StructArray, type Value } from '../../language/values/value';
import { columnType } from './columns';
import type { Table } from './value';

export function needsTwoIndices(name: string): UserError {
  return new UserError(
    `A table takes two indices, its rows and its variables.`,
    `Write ${name}(rows, :) for some rows, or ${name}.name for a variable.`,
  );
}

/** The index that `vartype` makes, which picks variables by their class. */
export function typeIndex(type: string): StructArray {
  return { ...struct([['Type', text(type)]]), className: 'vartype' };
}

function hasType(column: Value, type: string): boolean {
  if (type === 'cellstr') return column.kind === 'cell' && columnType(column) === 'text';
  return hasClass(column, type);
}

/** The zero-based position of the variable with this name. */
export function variableAt(table: Table, variable: string, name: string): number {
  return offsetAt(byHeading([variable], table.names, 'variable', name), 0);
}

/** By name, number, mask or `vartype`. Numbers are not checked against the width. */
export function variableSubscript(table: Table, index: Operand, name: string): Subscript {
  const type =
    typeof index === 'object' &&
    index.kind === 'struct' &&
    index.className === 'vartype' &&
    index.fields.get('Type')?.[0];
  if (type && isText(type))
    return listed(Float64Array.from(table.columns.keys()).filter((k) => hasType(table.columns[k], textOf(type))));
  const names = headingsIn(index);
  return names ? byHeading(names, table.names, 'variable', name) : toSubscript(index, table.names.length, name);
}

/** The zero-based positions of the variables that an argument means. */
export function variablePositions(table: Table, index: Operand, name: string): number[] {
  const subscript = variableSubscript(table, index, name);
  const width = table.names.length;
  if (subscript.extent > width)
    throw new UserError(
      `There is no variable ${subscript.extent} in ${name}, which has ${counted(width, 'variable')}.`,
    );
  return Array.from({ length: subscript.count }, (_, k) => offsetAt(subscript, k));
}

/** By name, number or mask. Numbers are not checked against the height. */
export function rowSubscript(table: Table, index: Operand, name: string): Subscript {
  const names = headingsIn(index);
  if (!names) return toSubscript(index, table.height, name);
  if (table.rowNames) return byHeading(names, table.rowNames, 'row', name);
  throw new UserError(
    `The rows of ${name} have no names, so '${names[0] ?? ''}' names none of them.`,
    `Variables come second: ${name}(:, 'x'). To pick rows by a text, compare: ${name}(${name}.x == 'text', :).`,
  );
}

/** The rows that a mask with one entry for each picks. Filters are common enough to skip the general subscript. */
export function maskedRows({ height }: Table, index: Operand): Int32Array | undefined {
  if (typeof index !== 'object' || index.kind !== 'logical' || index.re.length !== height) return undefined;
  const [mask, rows] = [index.re, new Int32Array(height)];
  let found = 0;
  for (let k = 0; k < height; k++) {
    rows[found] = k;
    found += mask[k] | 0;
  }
  return rows.subarray(0, found);
}

/** The subscripts of `name(indices)`, which must lie inside the table. */
export function selectionOf(table: Table, indices: readonly Operand[], name: string): Subscript[] {
  if (indices.length !== 2) throw needsTwoIndices(name);
  const subscripts = [rowSubscript(table, indices[0], name), variableSubscript(table, indices[1], name)];
  checkBounds(table.shape, subscripts, indices, name);
  return subscripts;
}
