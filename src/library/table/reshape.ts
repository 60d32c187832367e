// Between wide tables, with a column for each case, and long ones, with a row for each.
import { checkedCount } from '../../core/array/shape';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { namedHandle } from '../../language/values/construct';
import { countingFrom } from '../../language/values/encoded';
import { isNumeric, type Value } from '../../language/values/value';
import { Categorical } from '../categorical/value';
import { takeCodes } from '../encoded/storage';
import { perGroup } from '../groups/apply';
import { groupingOf } from '../groups/by-variables';
import { combined, firstRows, groupSizes, groupsOf, type Partition } from '../groups/grouping';
import { STATISTICS, summarized } from '../groups/statistics';
import { indices } from '../search/items';
import { holdsText } from '../strings/value';
import { tableAt, tableName, takeVariables, variablesAt } from './arguments';
import { asColumn, distinctNames, takeRows } from './columns';
import { stackedColumns } from './concatenate';
import { namesIn } from './properties';
import { variablePositions } from './subscripts';
import type { Table } from './value';

function takeNames(args: Args, option: string, count: number): string[] | undefined {
  const names = args.takeOption(option, (at) => namesIn(args.value(at), option));
  if (!names || names.length === count) return names;
  throw args.error(`needs ${counted(count, 'name')} as ${option}, but was given ${names.length}.`);
}

/** One list of variables, or a cell array of several lists of one length. */
function listsAt(args: Args, table: Table): number[][] {
  const given = args.raw(1);
  const several = given.kind === 'cell' && !holdsText(given);
  const lists = several
    ? given.items.map((item) => variablePositions(table, item, tableName(args)))
    : [variablesAt(args, 1, table)];
  if (lists[0]?.length && lists.every(({ length }) => length === lists[0].length)) return lists;
  throw args.error('needs at least one variable to stack, and as many in each list.');
}

export const stack = builtin({
  forms: [
    'S = stack(T, names)',
    "S = stack(…, 'NewDataVariableName', name, 'IndexVariableName', name)",
    "S = stack(…, 'ConstantVariables', names)",
    '[S, rows] = stack(…)',
  ],
  summary: 'Makes a wide table long: several variables become one, and a category tells where each value came from.',
  example:
    "T = table({'North'; 'South'}, [12; 9], [14; 7], 'VariableNames', {'shop', 'May', 'June'});\nstack(T, {'May', 'June'}, 'NewDataVariableName', 'cups', 'IndexVariableName', 'month')",
  seeAlso: ['unstack'],
  call(args) {
    const table = tableAt(args, 0).withRowNames(undefined);
    const lists = listsAt(args, table);
    const sources = lists.map((list) => list.map((at) => table.names[at]));
    const names = takeNames(args, 'NewDataVariableName', lists.length) ?? sources.map((list) => list.join('_'));
    const [indexName] = takeNames(args, 'IndexVariableName', 1) ?? [
      lists.length > 1 ? 'Indicator' : `${names[0]}_Indicator`,
    ];
    const constant = takeVariables(args, 'ConstantVariables', table);
    const each = lists[0].length;
    const places = countingFrom(0, checkedCount([table.height, each]));
    const [rows, cases] = [places.map((k) => Math.floor(k / each)), places.map((k) => k % each)];
    const kept = (constant ? table.pick(constant) : table.without(lists.flat())).rows(rows);
    const offsets = places.map((k) => cases[k] * table.height + rows[k]);
    const data = lists.map((list, k) =>
      takeRows(
        stackedColumns(
          list.map((at) => table.columns[at]),
          names[k],
        ),
        offsets,
      ),
    );
    const indicator = new Categorical([cases.length, 1], cases, distinctNames(sources[0]));
    return [
      kept.withVariables([...kept.names, indexName, ...names], [...kept.columns, indicator, ...data]),
      indices(rows),
    ];
  },
});

/** The same groups, numbered in the order in which they first appear. */
function byAppearance(partition: Partition): Partition {
  const places = new Int32Array(partition.count);
  for (const [place, row] of firstRows(partition).sort().entries()) places[partition.codes[row]] = place;
  return { codes: takeCodes(places, partition.codes), count: partition.count };
}

/** A name that can follow a dot. */
function asIdentifier(name: string): string {
  return name
    .trim()
    .replace(/\s+(\S)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/\W/g, '_')
    .replace(/^(?![A-Za-z])/, 'x');
}

/** One value for each cell of the wide table that has any. Several numbers are added up. */
function aggregated(args: Args, column: Value, name: string, cells: Partition): Value {
  if (groupSizes(cells).every((size) => size === 1)) return takeRows(column, firstRows(cells));
  if (isNumeric(column)) return perGroup(args, namedHandle('sum'), [column], cells, 1)[0];
  const kinds = summarized(column, name, cells, STATISTICS.numunique);
  if (isNumeric(kinds) && kinds.re.every((count) => count <= 1)) return takeRows(column, firstRows(cells));
  throw args.error(
    `finds different values of ${name} for one place in the wide table.`,
    "Say how to combine them with 'AggregationFunction', f.",
  );
}

export const unstack = builtin({
  forms: [
    'U = unstack(S, data, indicator)',
    "U = unstack(…, 'GroupingVariables', names, 'ConstantVariables', names)",
    "U = unstack(…, 'AggregationFunction', f)",
    "U = unstack(…, 'NewDataVariableNames', names)",
    "U = unstack(…, 'VariableNamingRule', 'preserve')",
    '[U, rows] = unstack(…)',
  ],
  summary: 'Makes a long table wide, with a variable for each value of the indicator. Numbers that meet are added up.',
  example:
    "S = table({'North'; 'North'; 'South'}, {'May'; 'June'; 'May'}, [12; 14; 9], 'VariableNames', {'shop', 'month', 'cups'});\nunstack(S, 'cups', 'month')",
  seeAlso: ['stack', 'groupsummary', 'crosstab'],
  call(args) {
    const table = tableAt(args, 0).withRowNames(undefined);
    const [data, indicators] = [variablesAt(args, 1, table), variablesAt(args, 2, table)];
    if (indicators.length !== 1) throw args.error('needs one indicator variable, whose values become the new names.');
    const constant = takeVariables(args, 'ConstantVariables', table) ?? [];
    const by =
      takeVariables(args, 'GroupingVariables', table) ??
      [...table.names.keys()].filter((at) => ![...data, ...indicators, ...constant].includes(at));
    const f = args.takeOption('AggregationFunction', (at) => args.handle(at));
    const preserves =
      args.takeOption('VariableNamingRule', (at) => args.choice(at, ['modify', 'preserve'])) === 'preserve';
    const cases = groupsOf(table.columns[indicators[0]], 'unstack');
    const given = takeNames(args, 'NewDataVariableNames', cases.count * data.length);
    const unnamed = cases.codes.filter((code) => code < 0).length;
    if (unnamed > 0)
      args.session.warn(
        `unstack left out ${counted(unnamed, 'row')} in which ${table.names[indicators[0]]} is missing.`,
      );
    const groups = byAppearance(groupingOf(table.pick(by), { missing: true, empty: false }, 'unstack'));
    const cells = combined([cases, groups], table.height);
    const cellAt = new Int32Array(checkedCount([groups.count, cases.count])).fill(-1);
    for (const [cell, row] of firstRows(cells).entries())
      cellAt[groups.codes[row] + groups.count * cases.codes[row]] = cell;
    const labels = cases.names();
    const columns = data.flatMap((at) => {
      const values = f
        ? asColumn(perGroup(args, f, [table.columns[at]], cells, 1)[0], table.names[at])
        : aggregated(args, table.columns[at], table.names[at], cells);
      if (values.shape[0] !== cells.count) throw args.error('needs an AggregationFunction that gives one row.');
      return labels.map((_, j) => takeRows(values, cellAt.subarray(j * groups.count, (j + 1) * groups.count)));
    });
    const spelled = data.flatMap((at) =>
      labels.map((label) => (data.length > 1 ? `${table.names[at]}_${label}` : label)),
    );
    const first = firstRows(groups);
    const kept = table.pick([...by, ...constant]).rows(first);
    const names = distinctNames([
      ...kept.names,
      ...(given ?? spelled.map((name) => (preserves && name ? name : asIdentifier(name)))),
    ]);
    return [kept.withVariables(names, [...kept.columns, ...columns]), indices(first)];
  },
});
