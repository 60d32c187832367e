// Sorting and comparing whole rows.
import { columnOf, dense } from '../../core/array/dense';
import { orderOfNumbers } from '../../core/array/radix';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { headingsIn } from '../../language/indexing/subscripts';
import { numeric } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { countingFrom } from '../../language/values/encoded';
import { className, type Value } from '../../language/values/value';
import { takeCodes, takeNumbers } from '../encoded/storage';
import { combined, keysOf, partitionOf, withMissingGroup } from '../groups/grouping';
import { indices } from '../search/items';
import { stringsOf } from '../strings/value';
import { tableAt, tableName, variablesAt } from './arguments';
import { flatColumns } from './columns';
import { stacked } from './concatenate';
import { variablePositions } from './subscripts';
import { Table } from './value';

/** For each column of the table, numbers that order and compare as its entries do. */
export function columnKeys(table: Table, purpose: string): Float64Array[] {
  const { names, columns } = flatColumns(table);
  return columns.map((column, k) => keysOf(column, `${purpose} by ${names[k]}`));
}

interface SortKey {
  readonly keys: Float64Array;
  readonly descending: boolean;
}

/** Sorts by the last key first. Each sort keeps ties in order, so the first key decides in the end. */
function rowOrder(height: number, sortKeys: readonly SortKey[], missing: 'auto' | 'first' | 'last'): Int32Array {
  let order: Int32Array | undefined;
  for (const { keys, descending } of sortKeys.toReversed()) {
    const current = order ? takeNumbers(keys, order) : keys;
    // NaN counts as largest. Negating the keys and turning the direction moves NaN alone to the other end.
    const turned = missing === (descending ? 'last' : 'first');
    const step = orderOfNumbers(turned ? current.map((key) => -key) : current, descending !== turned);
    order = order ? takeCodes(order, step) : step;
  }
  return order ?? countingFrom(0, height);
}

/** The variables to sort by, and whether a minus sign makes each descend. */
function sortVariables(args: Args, table: Table, given: boolean): { by: Table; descending: boolean }[] {
  const one = (at: number, descending = false) => ({ by: table.pick([at]), descending });
  if (!given || !args.has(1)) return table.names.map((_, at) => one(at));
  const word = args.isText(1) ? args.text(1) : undefined;
  if (table.rowNames && word && /^Row(Names)?$/.test(word) && !table.names.includes(word))
    return [{ by: new Table([word], [stringsOf(table.rowNames)], table.height), descending: false }];
  if (className(args.peek(1)) !== 'double') return variablesAt(args, 1, table).map((at) => one(at));
  const { re } = args.real(1);
  return variablePositions(table, numeric(columnOf(re.map(Math.abs))), tableName(args)).map((at, k) =>
    one(at, re[k] < 0),
  );
}

export const sortrows: Overload = (args) => {
  const table = tableAt(args, 0);
  const missing = args.takeOption('MissingPlacement', (at) => args.choice(at, ['auto', 'first', 'last'])) ?? 'auto';
  const last = args.count - 1;
  const words = (last > 0 && headingsIn(args.peek(last))) || [];
  const wrong = words.find((word) => !/^(a|de)scend$/i.test(word));
  if (last > 1 && wrong !== undefined)
    throw args.error(`has no direction '${wrong}'.`, "The directions are 'ascend' and 'descend'.");
  const directions =
    wrong === undefined && !(last === 1 && words.some((word) => table.names.includes(word))) ? words : [];
  if (directions.length > 0) args.raw(last);
  const variables = sortVariables(args, table, last > (directions.length > 0 ? 1 : 0));
  if (directions.length > 1 && directions.length !== variables.length)
    throw args.error('needs one direction, or one for each variable that it sorts by.');
  const sortKeys = variables.flatMap(({ by, descending }, k) =>
    columnKeys(by, 'Sorting').map((keys) => ({
      keys,
      descending: directions.length > 0 ? /^d/i.test(directions[k % directions.length]) : descending,
    })),
  );
  const order = rowOrder(table.height, sortKeys, missing);
  return [table.rows(order), indices(order)];
};

/** A number for each row that orders and compares as the row does. Each row with a missing value is like no other. */
function rowKeys(table: Table): Float64Array {
  const partitions = columnKeys(table, 'Comparing rows').map(partitionOf);
  const { codes } = combined(partitions.map(withMissingGroup), table.height);
  const incomplete = (row: number): boolean => partitions.some((partition) => partition.codes[row] < 0);
  return Float64Array.from(codes, (code, row) => (incomplete(row) ? code + row / table.height : code));
}

/** Runs a set function on a number for each row of its tables. */
export function byRows(operands: number): Overload {
  return (args, wanted) => {
    args.takeFlag('rows');
    const tables = Array.from({ length: operands }, (_, at) => tableAt(args, at));
    const all = stacked(
      tables.map((table) => table.withRowNames(undefined)),
      args,
    );
    const keys = rowKeys(all);
    const lists = [keys.subarray(0, tables[0].height), keys.subarray(tables[0].height)].slice(0, operands);
    const values: Value[] = [...lists.map((re) => numeric(dense([re.length, 1], re))), ...args.rest(operands)];
    const name = args.functionName;
    if (name === 'ismember') return args.session.call(name, values, 2);
    const [found, ...places] = args.session.call(name, values, Math.max(wanted, 2));
    if (operands === 1)
      return [tables[0].rows(Int32Array.from(toNumeric(places[0], name).re, (at) => at - 1)), ...places];
    const [, rows] = args.session.call('ismember', [found, numeric(columnOf(keys))], 2);
    return [all.rows(Int32Array.from(toNumeric(rows, name).re, (at) => at - 1)), ...places];
  };
}
