// The missing-value functions for texts, categories, dates and durations, and for tables.
import { dense, zeros } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { stepping } from '../../core/array/subscript';
import { sumAlong } from '../../core/array/sum';
import { counted, UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { select } from '../../language/indexing/read';
import { RunError } from '../../language/runtime/run-error';
import { numeric, scalar, text } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { countingFrom, type Encoded, isEncoded } from '../../language/values/encoded';
import { fittingLabels } from '../../language/values/labels';
import { isNumeric, type Numeric, type Value } from '../../language/values/value';
import { Categorical } from '../categorical/value';
import { commonKeys } from '../encoded/keys';
import { missingMask } from '../encoded/missing';
import { Timed } from '../encoded/timed';
import { holdsText, toStrings } from '../strings/value';
import { tableAt, tableName, takeVariables, variablesAt } from '../table/arguments';
import { asColumn, columnType, contentsOf } from '../table/columns';
import type { Table } from '../table/value';
import { Missing } from './value';

const asEncoded = (value: Value): Value => (value.kind === 'cell' && holdsText(value) ? toStrings(value) : value);

/** 1 for each entry that is one of the markers. Markers of another kind than the entries match nothing. */
function markedMask(args: Args, source: Value, markers: Value): Float64Array {
  const column = asEncoded(source);
  const mask = new Float64Array(elementCount(column.shape));
  for (const marker of markers.kind === 'cell' ? markers.items : [markers]) {
    const textual = columnType(column) === 'text' || columnType(column) === 'category';
    const anyMissing = marker instanceof Missing;
    const fits = textual
      ? holdsText(marker)
      : isEncoded(column)
        ? marker instanceof Timed && marker.meaning === column.meaning
        : isNumeric(column) && !holdsText(marker) && !isEncoded(marker);
    if (!fits && !anyMissing) continue;
    const sought = textual && !anyMissing ? toStrings(column) : column;
    const [found] = anyMissing
      ? [numeric(dense(column.shape, missingMask(source, args.functionName)))]
      : args.session.call('ismissing', isEncoded(sought) ? commonKeys([sought, marker]).keys : [sought, marker]);
    for (const [k, hit] of toNumeric(found, args.functionName).re.entries()) mask[k] ||= hit;
  }
  return mask;
}

function standardized(args: Args, column: Value, markers: Value): Value {
  const mask = markedMask(args, column, markers);
  if (!mask.includes(1) || column.kind === 'logical') return column;
  if (isNumeric(column))
    return numeric(
      dense(
        column.shape,
        column.re.map((x, k) => (mask[k] ? NaN : x)),
        column.im,
      ),
    );
  const source = asEncoded(column) as Encoded;
  const result = source.take(
    countingFrom(0, mask.length).map((k) => (mask[k] ? -1 : k)),
    column.shape,
  );
  if (result instanceof Categorical) {
    const gone = new Set(Array.from(mask.keys(), (k) => (mask[k] ? source.textAt(k) : undefined)));
    return result.withCategories(result.categories.filter((name) => !gone.has(name)));
  }
  return column.kind === 'cell' ? toStrings(result).cells() : result;
}

const COPYING = /^(constant|previous|next|nearest)$/i;

/** Fills the keys, among which are those of a constant. Dates as sample points or gaps count in milliseconds. */
const fill: Overload = (args, wanted) => {
  const source = args.value(0);
  const column =
    source.kind === 'cell' && holdsText(source) ? toStrings(source).map((each) => each || undefined) : source;
  const method = args.text(1);
  const plain = (value: Value): Value => (value instanceof Timed ? value.numbers : value);
  if (!isEncoded(column)) {
    const others = args.rest(2);
    if (/^constant$/i.test(method) && others[0] && (holdsText(others[0]) || isEncoded(others[0])))
      throw args.mismatch(2, 'a number to put among numbers');
    return others.some((value) => value instanceof Timed)
      ? args.session.call('fillmissing', [column, text(method), ...others.map(plain)], 2)
      : undefined;
  }
  if (!(column instanceof Timed) && !COPYING.test(method))
    throw args.error(
      `cannot fill ${contentsOf(column)} by '${method}'.`,
      "Choose from 'constant', 'previous', 'next' and 'nearest', or pick the 'DataVariables' of a table.",
    );
  const count = /^constant$/i.test(method) ? 1 : 0;
  const { keys, decode } = commonKeys(count ? [column, args.value(2)] : [column]);
  const [result, filled] = args.session.call(
    'fillmissing',
    [keys[0], text(method), ...keys.slice(1), ...args.rest(2 + count).map(plain)],
    Math.max(wanted, 2),
  );
  return [source.kind === 'cell' ? toStrings(decode(result)).cells() : decode(result), filled];
};

export const forEncoded: Record<string, Overload> = {
  ismissing(args) {
    const source = args.value(0);
    return [
      numeric(
        dense(
          source.shape,
          args.count > 1 ? markedMask(args, source, args.value(1)) : missingMask(source, 'ismissing'),
        ),
        'logical',
      ),
    ];
  },
  standardizeMissing: (args) => [standardized(args, args.value(0), args.value(1))],
  fillmissing: fill,
};

/** A column of 0 and 1 for each variable. One that is several columns wide counts where any of them does. */
function tableMask(
  { shape, height, columns, names, rowNames }: Table,
  maskOf: (column: Value, at: number) => Float64Array | undefined,
): Numeric {
  const result = zeros(shape);
  for (const [j, column] of columns.entries()) {
    const mask = column.kind === 'struct' ? undefined : maskOf(column, j);
    for (let k = 0; mask && k < mask.length; k++) if (mask[k]) result.re[(k % height) + j * height] = 1;
  }
  return numeric(result, 'logical', fittingLabels(shape, rowNames, names));
}

const takeData = (args: Args, table: Table): number[] =>
  takeVariables(args, 'DataVariables', table) ?? [...table.names.keys()];

const removeFromTable: Overload = (args) => {
  const table = tableAt(args, 0);
  const data = takeData(args, table);
  const least = args.takeOption('MinNumMissing', (at) => args.integer(at, 0)) ?? 1;
  const dimension = args.has(1) ? args.dimension(1) : 0;
  if (dimension > 1) throw args.error('removes rows (dimension 1) or variables (dimension 2) only.');
  const mask = tableMask(table, (column, at) => (data.includes(at) ? missingMask(column, 'rmmissing') : undefined));
  const counts = sumAlong(mask, 1 - dimension);
  const removed = numeric(
    dense(
      counts.shape,
      counts.re.map((count) => Number(count >= least)),
    ),
    'logical',
  );
  const kept = countingFrom(0, removed.re.length).filter((k) => !removed.re[k]);
  if (dimension === 1) return [table.pick(kept), removed];
  if (kept.length === 0 && table.height > 0) {
    const gaps = sumAlong(mask, 0).re;
    const worst = gaps.indexOf(Math.max(...gaps));
    args.session.warn(
      `rmmissing removed every row of ${tableName(args)}. ${table.names[worst]} alone is missing in ${counted(gaps[worst], 'row')}.\nName the variables that matter with 'DataVariables'.`,
    );
  }
  return [table.rows(kept), removed];
};

const fillTable: Overload = (args) => {
  const table = tableAt(args, 0);
  const given = takeVariables(args, 'DataVariables', table);
  const points = args.takeOption('SamplePoints', (at) =>
    args.isText(at) ? table.columns[variablesAt(args, at, table)[0]] : args.value(at),
  );
  const data = given ?? [...table.names.keys()];
  const [method, ...options] = [text(args.text(1)), ...args.rest(2), ...(points ? [text('SamplePoints'), points] : [])];
  const constants = /^constant$/i.test(args.text(1)) ? args.value(2) : undefined;
  const several = constants && constants.kind !== 'char' && elementCount(constants.shape) > 1;
  if (several && elementCount(constants.shape) !== data.length)
    throw args.error(`needs one constant, or one for each of the ${counted(data.length, 'variable')}.`);
  const constantFor = (k: number): Value[] =>
    !constants
      ? []
      : constants.kind === 'cell'
        ? [constants.items[several ? k : 0]]
        : [several ? select(constants, [stepping(k, 1)]) : constants];
  const results = table.columns.map((column, at) => {
    if (!data.includes(at) || column.kind === 'struct' || !missingMask(column, 'fillmissing').includes(1))
      return [column];
    const entries = column.kind === 'cell' ? toStrings(column).map((each) => each || undefined) : column;
    // The dimension keeps a table of one row from being filled across.
    const own = constants || /^mov/i.test(args.text(1)) ? 1 : 0;
    const values = [
      entries,
      method,
      ...(constants ? constantFor(data.indexOf(at)) : options.slice(0, own)),
      scalar(1),
      ...options.slice(own),
    ];
    try {
      const [result, filled] = args.session.call('fillmissing', values, 2);
      return [column.kind === 'cell' ? toStrings(result).cells() : asColumn(result, table.names[at]), filled];
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      throw new UserError(`In the variable ${table.names[at]}: ${error.message}`);
    }
  });
  const filled = tableMask(table, (_, at) => results[at][1] && toNumeric(results[at][1], 'fillmissing').re);
  return [
    table.withVariables(
      table.names,
      results.map(([column]) => column),
    ),
    filled,
  ];
};

export const forTables: Record<string, Overload> = {
  ismissing(args) {
    const markers = args.count > 1 ? args.value(1) : undefined;
    return [
      tableMask(tableAt(args, 0), (column) =>
        markers ? markedMask(args, column, markers) : missingMask(column, 'ismissing'),
      ),
    ];
  },
  standardizeMissing(args) {
    const table = tableAt(args, 0);
    const [data, markers] = [takeData(args, table), args.value(1)];
    return [
      table.withVariables(
        table.names,
        table.columns.map((column, at) => (data.includes(at) ? standardized(args, column, markers) : column)),
      ),
    ];
  },
  rmmissing: removeFromTable,
  fillmissing: fillTable,
};
