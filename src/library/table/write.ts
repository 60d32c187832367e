// Assignment to a part of a table, and deletion.

import { zeros } from '../../core/array/dense';
import { checkedCount, elementCount, shapeText } from '../../core/array/shape';
import { everything, type Subscript, stepping } from '../../core/array/subscript';
import { counted, UserError } from '../../core/user-error';
import { fieldCode } from '../../formats/literals';
import { type Assignment, assign, DELETE } from '../../language/indexing/assign';
import { select } from '../../language/indexing/read';
import { COLON, headingsIn } from '../../language/indexing/subscripts';
import { cellArray, EMPTY, numeric } from '../../language/values/construct';
import { asChars, describeValue, settled } from '../../language/values/convert';
import { countingFrom, isEncoded, selectedOffsets } from '../../language/values/encoded';
import { box, type Operand } from '../../language/values/operand';
import { isNumeric, type Value } from '../../language/values/value';
import { joinValues } from '../encoded/join';
import { isAllMissing } from '../encoded/missing';
import { holdsText } from '../strings/value';
import { textCells } from '../text/lines';
import { asColumn, takeRows, unusedName } from './columns';
import { propertiesOf, withProperty } from './properties';
import { needsTwoIndices, rowSubscript, selectionOf, variableAt, variableSubscript } from './subscripts';
import { Table } from './value';

const offsetsOf = (subscript: Subscript): Int32Array => selectedOffsets([subscript.extent, 1], [subscript]);

/** With rows added at the end. They hold zeros where there are numbers, as in MATLAB, and else missing values. */
function grown(table: Table, height: number): Table {
  if (height <= table.height) return table;
  return table.rows(countingFrom(0, checkedCount([height, 1])).fill(-1, table.height), 0);
}

function warnOfFilling({ name, warn }: Assignment): void {
  warn(
    `The assignment added rows to ${name} without a value for every variable. The gaps hold 0 or a missing value.\nTo add a whole row write ${name}(end+1, :) = {…}.`,
  );
}

/** A new variable before anything is assigned to it. */
function blankLike(source: Value, height: number, width: number): Value {
  const rows = new Int32Array(height).fill(-1);
  if (isEncoded(source)) return source.take(new Int32Array(height * width).fill(-1), [height, width]);
  if (isNumeric(source)) return numeric(zeros([height, width]), source.kind);
  return takeRows(
    source.kind === 'cell' ? cellArray([1, width], []) : select(source, [stepping(0, 0), everything(width)]),
    rows,
  );
}

/** Text stored among numbers would turn into its character codes. */
function checkHolds(column: Value, source: Value, place: string): void {
  if (!isNumeric(column) || column.re.length === 0 || !(holdsText(source) || isEncoded(source))) return;
  throw new UserError(
    `${place} holds numbers, so it cannot hold ${describeValue(source)}.`,
    `To make all of it text, write ${place} = string(${place}).`,
  );
}

export function wholeVariable(table: Table, variable: string, source: Value, name: string): Table {
  const column = asColumn(source, variable);
  const [height, width] = column.shape;
  if (table.names.length === 0 && table.height === 0)
    return new Table([variable], [column], height, undefined, table.notes);
  if (height === table.height) return table.withVariable(variable, column);
  if (height === 1 && width === 1) return table.withVariable(variable, takeRows(column, new Int32Array(table.height)));
  throw new UserError(
    `${name} has ${counted(table.height, 'row')}, but the value for ${variable} is ${shapeText(column.shape)}.`,
    width === table.height ? "It may need transposing with '." : 'A variable needs one row for each row of the table.',
  );
}

function writeVariable(table: Table, variable: string, assignment: Assignment): Table {
  const { source, name, warn } = assignment;
  const rest = assignment.selectors.slice(1);
  if (rest.length === 0) {
    if (source === DELETE) return table.without([variableAt(table, variable, name)]);
    return wholeVariable(table, variable, box(source), name);
  }
  const place = fieldCode(name, variable);
  const isNew = !table.names.includes(variable) && source !== DELETE && rest[0].type !== 'field';
  const sample = (): Value =>
    rest[0].type === 'brace' ? cellArray([0, 0], []) : asColumn(box(source as Operand), variable);
  const old = isNew ? blankLike(sample(), table.height, 1) : table.columns[variableAt(table, variable, name)];
  if (source !== DELETE && box(source).shape[0] > 0) checkHolds(old, box(source), place);
  // One index would grow a single entry into a row.
  const [first] = rest;
  if (first.type !== 'field' && first.indices.length === 1 && old.shape[1] === 1 && table.height <= 1)
    rest[0] = {
      type: first.type,
      indices: [table.rowNames ? rowIndex(table, first.indices[0], name) : first.indices[0], 1],
    };
  else if (first.type !== 'field' && table.rowNames && first.indices.length > 0)
    rest[0] = { type: first.type, indices: first.indices.with(0, rowIndex(table, first.indices[0], name)) };
  const column = asColumn(assign(old, rest, source, place, warn), variable);
  if (column.shape[0] < table.height)
    throw new UserError(
      `Deleting from ${place} would leave it shorter than the table.`,
      `Delete whole rows: ${name}(rows, :) = [].`,
    );
  if (column.shape[0] > table.height && table.names.some((other) => other !== variable)) warnOfFilling(assignment);
  return grown(table, column.shape[0]).withVariable(variable, column);
}

function positionsIndex(subscript: Subscript): Value {
  return numeric({ shape: [subscript.count, 1], re: Float64Array.from(offsetsOf(subscript), (at) => at + 1) });
}

/** An index with any row names in it turned into numbers. */
function rowIndex(table: Table, index: Operand, name: string): Operand {
  return headingsIn(index) ? positionsIndex(rowSubscript(table, index, name)) : index;
}

function removed(table: Table, indices: readonly Operand[], name: string): Table {
  const [rows, variables] = selectionOf(table, indices, name);
  if (rows.all && !variables.all) return table.without([...offsetsOf(variables)]);
  if (new Set(offsetsOf(variables)).size < table.names.length)
    throw new UserError(
      `Deleting this part of ${name} would leave a hole.`,
      `Delete whole rows, ${name}(rows, :) = [], or whole variables.`,
    );
  const gone = new Uint8Array(table.height);
  for (const row of offsetsOf(rows)) gone[row] = 1;
  return table.rows(countingFrom(0, table.height).filter((row) => !gone[row]));
}

/** A column of a cell array as a variable: its items stacked if they are single rows of one class, or else as it is. */
export function stackedItems(items: readonly Value[]): Value {
  const cells = cellArray([items.length, 1], items);
  if (
    items.length === 0 ||
    items.some((item) => item.kind === 'function' || item.kind === 'cell' || item.kind === 'struct')
  )
    return cells;
  if (
    items.some(
      (item) => item.kind !== 'char' && (item.shape.length > 2 || item.shape[0] !== 1 || item instanceof Table),
    )
  )
    return cells;
  if (items.some((item) => item.kind === 'char' && item.shape[0] > 1)) return cells;
  const rows = items.map((item) => asColumn(item, 'made of these cells'));
  const known = rows.filter((_, k) => !isAllMissing(items[k]));
  const kindOf = (row: Value): string => (isEncoded(row) ? row.meaning : 'number');
  const alike =
    known.every((row) => kindOf(row) === kindOf(known[0])) && rows.every((row) => row.shape[1] === rows[0].shape[1]);
  return alike ? joinValues(rows, 0) : cells;
}

/** The right side of `T(…) =` or `T{…} =`, as one value for each variable. `targets` are those that exist. */
function sourceColumns(source: Value, targets: readonly (Value | undefined)[], braces: boolean, name: string): Value[] {
  const misfit = (wanted: number, given: number): UserError =>
    new UserError(`The left side selects ${counted(wanted, 'column')} of ${name}, but the right side has ${given}.`);
  if (source instanceof Table) {
    if (braces) throw new UserError('Curly brackets take an array, not a table.', `Write ${name}(rows, columns) = ….`);
    if (source.names.length !== targets.length) throw misfit(targets.length, source.names.length);
    return [...source.columns];
  }
  const array = asColumn(source, 'on the right side');
  const [height, width] = array.shape;
  const single = elementCount(array.shape) === 1;
  if (!braces && array.kind === 'cell') {
    if (!single && width !== targets.length) throw misfit(targets.length, width);
    return targets.map((target, j) => {
      const items = single ? array.items : array.items.slice(j * height, (j + 1) * height);
      return target?.kind === 'cell' && items.every(({ kind }) => kind !== 'cell')
        ? cellArray([items.length, 1], items)
        : items.length === 1 && items[0].kind === 'cell'
          ? items[0]
          : stackedItems(items);
    });
  }
  if (single || targets.length === 1) return targets.map(() => array);
  const widths = targets.map((target) => target?.shape[1] ?? 1);
  const total = widths.reduce((sum, each) => sum + each, 0);
  if (total !== width) throw misfit(total, width);
  let next = 0;
  return widths.map((each) => {
    next += each;
    return select(array, [everything(height), stepping(next - each, each)]);
  });
}

/** The names of the variables that an index assigns to, new ones included. */
function targetNames(table: Table, index: Operand, source: Value, name: string): string[] {
  const named = headingsIn(index);
  if (named) return named;
  const subscript = variableSubscript(table, index, name);
  if (subscript.all && table.names.length === 0)
    return source instanceof Table
      ? [...source.names]
      : Array.from({ length: source.kind === 'char' ? 1 : source.shape[1] }, (_, k) => `Var${k + 1}`);
  if (subscript.extent > table.names.length + subscript.count)
    throw new UserError(
      `${name} has ${counted(table.names.length, 'variable')}, so the next is number ${table.names.length + 1}.`,
    );
  return Array.from(offsetsOf(subscript), (at) => table.names[at] ?? unusedName(`Var${at + 1}`, new Set(table.names)));
}

function writeBlock(original: Table, indices: readonly Operand[], braces: boolean, assignment: Assignment): Table {
  const { name, warn } = assignment;
  if (indices.length !== 2) throw needsTwoIndices(name);
  const source = settled(box(assignment.source as Operand));
  const names = targetNames(original, indices[1], source, name);
  const sources = sourceColumns(
    source,
    names.map((each) => original.columns[original.names.indexOf(each)]),
    braces,
    name,
  );
  const newRows = original.rowNames && headingsIn(indices[0])?.filter((row) => !original.rowNames?.includes(row));
  let table = original;
  if (original.rowNames && newRows?.length)
    table = grown(table, table.height + newRows.length).withRowNames([...original.rowNames, ...newRows]);
  let rows = rowSubscript(table, indices[0], name);
  if (rows.all && elementCount(table.shape) === 0 && table.height === 0) rows = everything(sources[0]?.shape[0] ?? 0);
  table = grown(table, rows.extent);
  const assigned = new Set(offsetsOf(rows).filter((row) => row >= original.height)).size;
  if (table.height > original.height && original.names.length > 0) {
    if (assigned < table.height - original.height || original.names.some((each) => !names.includes(each)))
      warnOfFilling(assignment);
  }
  const selectors = [{ type: 'paren', indices: [positionsIndex(rows), COLON] }] as const;
  for (const [k, variable] of names.entries()) {
    const place = fieldCode(name, variable);
    const existing = table.columns[table.names.indexOf(variable)];
    // Numbers in a table without rows are only placeholders, so the first row decides what the variable holds.
    const placeholder = original.height === 0 && existing?.kind === 'double';
    const old = existing && !placeholder ? existing : blankLike(sources[k], table.height, sources[k].shape[1]);
    checkHolds(old, sources[k], place);
    const entries = old.kind === 'cell' && isEncoded(sources[k]) ? asCells(sources[k]) : sources[k];
    const repeated =
      entries.shape[0] === 1 && rows.count > 1 && old.shape[1] > 1
        ? takeRows(entries, new Int32Array(rows.count))
        : entries;
    table = table.withVariable(variable, asColumn(assign(old, selectors, repeated, place, warn), variable));
  }
  return table;
}

function asCells(value: Value): Value {
  const chars = asChars(value);
  return chars.kind === 'cell' ? chars : cellArray([1, 1], [chars]);
}

function writeProperties(table: Table, { selectors, source, name, warn }: Assignment): Table {
  const [, selector, ...rest] = selectors;
  if (selector?.type !== 'field')
    throw new UserError(
      `Set the properties of ${name} one at a time.`,
      `For example: ${name}.Properties.VariableNames = {'a', 'b'}.`,
    );
  const old = propertiesOf(table).fields.get(selector.name)?.[0] ?? EMPTY;
  const [part] = rest;
  const perVariable = selector.name.startsWith('Variable');
  const list =
    perVariable && elementCount(old.shape) === 0
      ? textCells(
          [1, table.names.length],
          table.names.map(() => ''),
        )
      : old;
  if (perVariable && part && part.type !== 'field' && part.indices.length === 1)
    rest[0] = { type: part.type, indices: [positionsIndex(variableSubscript(table, part.indices[0], name))] };
  const given = source === DELETE ? source : asChars(box(source));
  return withProperty(table, selector.name, assign(list, rest, given, `${name}.Properties.${selector.name}`, warn));
}

/** The table after any assignment to a part of it. */
export function written(table: Table, assignment: Assignment): Table {
  const { selectors, source, name, warn } = assignment;
  const [selector, ...rest] = selectors;
  if (selector.type === 'field') {
    if (table.names.includes(selector.name)) return writeVariable(table, selector.name, assignment);
    if (selector.name === 'Properties') return writeProperties(table, assignment);
    if (selector.name === 'Row')
      return writeProperties(table, {
        ...assignment,
        selectors: [selector, { type: 'field', name: 'RowNames' }, ...rest],
      });
    if (selector.name !== 'Variables') return writeVariable(table, selector.name, assignment);
    return written(table, { ...assignment, selectors: [{ type: 'brace', indices: [COLON, COLON] }, ...rest] });
  }
  const { indices } = selector;
  const braces = selector.type === 'brace';
  if (rest.length === 0 && source === DELETE) return removed(table, indices, name);
  if (rest.length === 0) return writeBlock(table, indices, braces, assignment);
  const part = braces ? table.readBrace(indices, name)[0] : table.readParen(indices, name);
  return writeBlock(table, indices, braces, { ...assignment, source: assign(part, rest, source, `${name}(…)`, warn) });
}
