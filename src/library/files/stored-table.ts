// Between tables and what files hold.
import { dense } from '../../core/array/dense';
import { stepping } from '../../core/array/subscript';
import { UserError } from '../../core/user-error';
import type { StoredColumn, StoredTable } from '../../formats/table/model';
import { select } from '../../language/indexing/read';
import { numeric } from '../../language/values/construct';
import { describeValue, variablesOf } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import { isNumeric, type Value } from '../../language/values/value';
import { Datetime } from '../datetime/value';
import { exactFormat } from '../duration/format';
import { Duration } from '../duration/value';
import { Strings, stringsOf, toStrings } from '../strings/value';
import { distinctNames, flatColumns } from '../table/columns';
import { Table } from '../table/value';

export function columnValue(column: StoredColumn, height: number): Value {
  const shape = [height, 1];
  switch (column.content) {
    case 'text':
      return new Strings(shape, column.codes, column.texts);
    case 'dates':
      return new Datetime(shape, column.milliseconds);
    case 'durations':
      return new Duration(shape, column.milliseconds, exactFormat(column.milliseconds));
    default:
      return numeric(dense(shape, column.re, column.im), column.content === 'numbers' ? 'double' : 'logical');
  }
}

/** `nameOf` makes a variable's name from its heading. */
export function tableValue(stored: StoredTable, nameOf: (heading: string) => string): Table {
  const { height, columns, headings, units, rowNames } = stored;
  const names = distinctNames(columns.map((_, k) => (headings?.[k] ? nameOf(headings[k]) : `Var${k + 1}`)));
  const notes = units && new Map([['VariableUnits', new Map(names.map((name, k) => [name, units[k]]))]]);
  return new Table(
    names,
    columns.map((column) => columnValue(column, height)),
    height,
    rowNames,
    notes,
  );
}

/** A number in a cell keeps all its digits. */
function itemText(item: Value, name: string): string | undefined {
  if (item.kind === 'double' && item.re.length === 1 && !item.im)
    return Number.isNaN(item.re[0]) ? undefined : String(item.re[0]);
  if (isEncoded(item) && item.count === 1) return item.exactTextAt(0);
  const strings = isNumeric(item) ? toStrings(item) : undefined;
  if (strings && strings.count <= 1) return strings.count === 0 ? undefined : strings.textAt(0);
  throw new UserError(`One field of a file cannot hold ${describeValue(item)}, which is in ${name}.`);
}

function storedColumn(column: Value, name: string): StoredColumn {
  if (column.kind === 'double' || column.kind === 'logical')
    return { content: column.kind === 'double' ? 'numbers' : 'true or false', re: column.re, im: column.im };
  if (isEncoded(column) && (column.meaning === 'date' || column.meaning === 'duration'))
    return { content: column.meaning === 'date' ? 'dates' : 'durations', milliseconds: column.keys() };
  if (column.kind === 'struct') throw new UserError(`A column of a file cannot hold structs, as ${name} does.`);
  const { codes, dictionary } =
    column.kind === 'cell' ? stringsOf(column.items.map((item) => itemText(item, name))) : toStrings(column);
  return { content: 'text', codes, texts: dictionary };
}

/** A table, or else an array of any kind, which has no headings. */
export function storedTable(value: Value): StoredTable {
  const [height, width] = value.shape;
  const variables = variablesOf(value);
  if (variables) {
    const { names, columns, rowNames } = flatColumns(variables);
    return { height, headings: names, rowNames, columns: columns.map((column, k) => storedColumn(column, names[k])) };
  }
  if (value.shape.length > 2) throw new UserError(`A file of rows and columns cannot hold ${describeValue(value)}.`);
  const column = (j: number): Value => select(value, [stepping(0, height), stepping(j, 1)]);
  return { height, columns: Array.from({ length: width }, (_, j) => storedColumn(column(j), `column ${j + 1}`)) };
}
