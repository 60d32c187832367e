// Numbering groups, and calling a function on each.

import { dense } from '../../core/array/dense';
import { sameShape } from '../../core/array/shape';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { describeValue, settled } from '../../language/values/convert';
import { fittingLabels } from '../../language/values/labels';
import { type FunctionHandle, isNumeric, type Value } from '../../language/values/value';
import { codesAsKeys, keysAsCodes } from '../encoded/storage';
import { optionalTable } from '../table/arguments';
import { asColumn, takeRows } from '../table/columns';
import { Table } from '../table/value';
import { textCells } from '../text/lines';
import { groupingOf } from './by-variables';
import { groupingColumn, groupSizes, groupsOf, type Partition, rowsByGroup } from './grouping';

/** Some rows of a column, which keep its heading. */
function part(column: Value, rows: Int32Array): Value {
  const taken = takeRows(column, rows);
  const headings = isNumeric(column) ? column.labels?.columns : undefined;
  return headings && isNumeric(taken) && taken.re.length > 1
    ? numeric(taken, taken.kind, fittingLabels(taken.shape, undefined, headings))
    : taken;
}

/** Calls `f` on each group's rows of the columns, and stacks each of its results. `across` turns rows into columns. */
export function perGroup(
  args: Args,
  f: FunctionHandle,
  columns: readonly Value[],
  partition: Partition,
  wanted: number,
  across = false,
): Value[] {
  const turned = (value: Value): Value => (across ? args.session.call('transpose', [value])[0] : value);
  const results = rowsByGroup(partition).map((rows) =>
    args.session
      .invoke(
        f,
        columns.map((column) => turned(part(column, rows))),
        wanted,
      )
      .map(settled),
  );
  if (wanted === 0 && results.some(({ length }) => length === 0)) return [];
  return Array.from({ length: Math.max(wanted, 1) }, (_, n) => {
    const parts = results.map((each) => each[n]);
    const misfit = parts.findIndex(({ shape }) => shape[across ? 1 : 0] !== 1 || !sameShape(shape, parts[0].shape));
    if (misfit < 0)
      return parts.length > 0
        ? args.session.call(across ? 'horzcat' : 'vertcat', parts)[0]
        : numeric(dense([0, 1], new Float64Array(0)));
    throw args.error(
      `needs one ${across ? 'column' : 'row'} of one size from each group, but group ${misfit + 1} gave ${describeValue(parts[misfit])}.`,
      'Wrap other results in a cell: @(x) {f(x)}.',
    );
  });
}

/** Vectors of one length as the variables of a table to group by. */
export function groupingTable(args: Args, values: readonly Value[]): Table {
  const columns = values.map((value) => groupingColumn(value, args.functionName));
  const height = columns[0]?.shape[0] ?? 0;
  const misfit = columns.find(({ shape }) => shape[0] !== height);
  if (misfit)
    throw args.error(
      `needs vectors of one length to group by, but was given ${height} and ${misfit.shape[0]} entries.`,
    );
  return new Table(
    columns.map((_, k) => `Var${k + 1}`),
    columns,
    height,
  );
}

export const findgroups = builtin({
  forms: [
    'G = findgroups(x)',
    '[G, values] = findgroups(x)',
    '[G, xs, ys] = findgroups(x, y)',
    '[G, groups] = findgroups(T)',
  ],
  summary: 'Numbers the groups of equal values from 1, in sorted order. A missing value gets NaN.',
  example: "[G, shops] = findgroups({'South'; 'North'; 'South'})",
  seeAlso: ['splitapply', 'groupsummary', 'unique'],
  anyClass: true,
  call(args) {
    const [first, table] = [args.value(0), optionalTable(args, 0)];
    const by = table ?? groupingTable(args, args.rest());
    const { codes, levels } = groupingOf(by, { missing: false, empty: false }, 'findgroups');
    const lying = !table && first.shape[0] === 1 && codes.length > 1;
    const numbers = numeric(dense(lying ? first.shape : [codes.length, 1], codesAsKeys(codes)));
    if (table) return [numbers, levels];
    return [numbers, ...levels.columns.map((column) => (lying ? args.session.call('transpose', [column])[0] : column))];
  },
});

export const splitapply = builtin({
  forms: [
    'Y = splitapply(f, X, G)',
    'Y = splitapply(f, X1, X2, …, G)',
    'Y = splitapply(f, T, G)',
    '[Y1, Y2] = splitapply(…)',
  ],
  summary: 'Calls a function on the rows of each group that findgroups numbered, and stacks the results.',
  example: "splitapply(@mean, [12; 9; 14], findgroups({'North'; 'South'; 'North'}))",
  seeAlso: ['findgroups', 'groupsummary', 'accumarray'],
  anyClass: true,
  call(args, wanted) {
    args.peek(2);
    const [f, last] = [args.handle(0), args.count - 1];
    const { re, shape } = args.vector(last);
    const count = re.reduce((most, number) => Math.max(most, number || 0), 0);
    const valid =
      count <= re.length && re.every((number) => Number.isNaN(number) || (Number.isInteger(number) && number >= 1));
    const partition = { codes: keysAsCodes(re, count), count };
    if (!valid || groupSizes(partition).includes(0))
      throw args.error('needs groups that are numbered 1, 2, … without a gap.', 'findgroups numbers them so.');
    const across = shape[0] === 1 && re.length > 1;
    const columns = Array.from({ length: last - 1 }, (_, k) => args.value(k + 1)).flatMap((value, k) => {
      const lines = value.shape[across ? 1 : 0];
      if (lines !== re.length)
        throw args.error(`was given ${counted(re.length, 'group number')} for ${args.describe(k + 1)}.`);
      const table = optionalTable(args, k + 1);
      if (table) return table.names.map((name) => table.readField(name, 'T'));
      if (across) return [asColumn(args.session.call('transpose', [value])[0], 'to split')];
      return [
        isNumeric(value) && value.kind !== 'char' && value.shape.length === 2 ? value : asColumn(value, 'to split'),
      ];
    });
    return perGroup(args, f, columns, partition, wanted, across);
  },
});

export const grp2idx = builtin({
  forms: ['G = grp2idx(x)', '[G, names, values] = grp2idx(x)'],
  summary: 'Numbers the groups of equal values from 1, in sorted order, and names them.',
  example: "[G, names] = grp2idx({'South'; 'North'; 'South'})",
  seeAlso: ['findgroups', 'dummyvar'],
  anyClass: true,
  call(args) {
    const { codes, count, names, levels } = groupsOf(args.value(0), 'grp2idx');
    return [numeric(dense([codes.length, 1], codesAsKeys(codes))), textCells([count, 1], names()), levels];
  },
});
