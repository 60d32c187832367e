import { columnOf } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { cellArray, numeric } from '../../language/values/construct';
import { asChars, describeValue, isText, oneAsChars, textOf } from '../../language/values/convert';
import type { FunctionHandle, Value } from '../../language/values/value';
import { someOf } from '../categorical/value';
import { holdsText } from '../strings/value';
import { optionalTable, variablesAt } from '../table/arguments';
import { asColumn, flatColumns } from '../table/columns';
import { Table } from '../table/value';
import { groupingTable, perGroup } from './apply';
import { BIN_WORDS, binned } from './bins';
import { type Grouping, groupingOf, withCounts, withNew } from './by-variables';
import { groupSizes } from './grouping';
import { appliesTo, STATISTICS, type Statistic, summaries } from './statistics';

type Method = Statistic | FunctionHandle;

const isStatistic = (method: Method): method is Statistic => 'of' in method;

/** What a cell array or string array lists, or else the one value. */
function listed(value: Value): readonly Value[] {
  const chars = asChars(value);
  return chars.kind === 'cell' ? chars.items.map(oneAsChars) : [chars];
}

function methodsAt(args: Args, position: number): Method[] {
  const known: Statistic[] = Object.values(STATISTICS);
  return listed(args.value(position)).flatMap((item): Method[] => {
    if (item.kind === 'function') return [item];
    const word = isText(item) ? textOf(item).toLowerCase() : undefined;
    const found = known.filter(({ name }) => word === 'all' || name === word);
    if (found.length > 0) return found;
    const names = known.map(({ name }) => name);
    throw args.error(
      `has no method ${word === undefined ? `that is ${describeValue(item)}` : `'${word}'`}.`,
      `Choose from ${names.join(', ')}, or give a function. The count always comes.`,
    );
  });
}

function isBins(value: Value): boolean {
  return listed(value).some((item) =>
    isText(item) ? BIN_WORDS.includes(textOf(item).toLowerCase()) : item.kind !== 'function',
  );
}

/** The columns of a matrix, the vectors in a cell array, or one vector. */
function vectorsIn(value: Value): readonly Value[] {
  if (value.kind === 'cell' && !holdsText(value)) return value.items;
  return value.shape[0] > 1 && value.kind !== 'char'
    ? flatColumns({ names: ['x'], columns: [asColumn(value, 'to group by')] }).columns
    : [value];
}

/** Takes the options off the arguments, and reads the bins at `position` if it has any. Gives the next position too. */
function readGrouping(args: Args, by: Table, position: number): { grouping: Grouping; next: number } {
  const [missing = true, empty = false] = ['IncludeMissingGroups', 'IncludeEmptyGroups'].map((option) =>
    args.takeOption(option, (at) => args.number(at) !== 0),
  );
  const hasBins = position < args.count && isBins(args.peek(position));
  const bins = hasBins ? listed(args.value(position)) : [];
  if (bins.length > 1 && bins.length !== by.names.length)
    throw args.error('needs one kind of bins, or one for each variable to group by.');
  const parts = by.names.map((name, k): [string, Value] =>
    bins.length > 0 ? binned(name, by.columns[k], bins[k % bins.length]) : [name, by.columns[k]],
  );
  const table = new Table(
    parts.map(([name]) => name),
    parts.map(([, column]) => column),
    by.height,
  );
  return { grouping: groupingOf(table, { missing, empty }, args.functionName), next: position + Number(hasBins) };
}

function applied(args: Args, column: Value, name: string, grouping: Grouping, methods: readonly Method[]): Value[] {
  const statistics = methods.filter(isStatistic);
  const results = statistics.length > 0 ? summaries(column, name, grouping, statistics) : [];
  return methods.map((method) =>
    isStatistic(method)
      ? results[statistics.indexOf(method)]
      : asColumn(perGroup(args, method, [column], grouping, 1)[0], name),
  );
}

/** Without a list of variables, it takes all that every method applies to. */
function defaultVariables(args: Args, table: Table, by: readonly number[], methods: readonly Method[]): number[] {
  const others = [...table.names.keys()].filter((at) => !by.includes(at));
  const fits = (at: number): boolean =>
    methods.every((method) => !isStatistic(method) || appliesTo(method, table.columns[at]));
  const unfit = others.filter((at) => !fits(at));
  if (unfit.length === others.length) return others;
  if (unfit.length > 0)
    args.session.note(
      `groupsummary left out ${someOf(unfit.map((at) => table.names[at]))}, to which the method does not apply.`,
    );
  return others.filter(fits);
}

function ofTable(args: Args, table: Table): Table {
  const by = variablesAt(args, 1, table);
  const { grouping, next } = readGrouping(args, table.pick(by), 2);
  const methods = next < args.count ? methodsAt(args, next) : [];
  const variables =
    next + 1 < args.count ? variablesAt(args, next + 1, table) : defaultVariables(args, table, by, methods);
  const handles = methods.filter((method) => !isStatistic(method));
  const prefixes = methods.map((method) => (isStatistic(method) ? method.name : `fun${handles.indexOf(method) + 1}`));
  return variables.reduce((result, at) => {
    const name = table.names[at];
    const columns = applied(args, table.readField(name, 'T'), name, grouping, methods);
    return columns.reduce<Table>((wider, column, k) => withNew(wider, `${prefixes[k]}_${name}`, column), result);
  }, withCounts(grouping));
}

const levelsOf = ({ levels: { columns } }: Grouping): Value =>
  columns.length === 1 ? columns[0] : cellArray([1, columns.length], columns);

const SAMPLE = "T = table({'North'; 'South'; 'North'}, [12; 9; 14], 'VariableNames', {'shop', 'cups'});\n";

export const groupsummary = builtin({
  forms: [
    'G = groupsummary(T, by)',
    'G = groupsummary(T, by, method)',
    'G = groupsummary(T, by, method, variables)',
    'G = groupsummary(T, by, bins, …)',
    "G = groupsummary(…, 'IncludeMissingGroups', false, 'IncludeEmptyGroups', true)",
    '[B, groups, counts] = groupsummary(A, by, method)',
  ],
  summary: `A row for each group, with its count and its ${Object.keys(STATISTICS).join(', ')} or any function. Missing values are left out. Bins are edges, or for dates a word such as 'month'.`,
  example: `${SAMPLE}groupsummary(T, 'shop', {'mean', 'max'}, 'cups')`,
  seeAlso: ['groupcounts', 'splitapply', 'unstack'],
  anyClass: true,
  call(args) {
    const table = optionalTable(args, 0);
    if (table) return [ofTable(args, table)];
    const [data, by] = [asColumn(args.value(0), 'to summarize'), groupingTable(args, vectorsIn(args.value(1)))];
    if (by.height !== data.shape[0])
      throw args.error(`needs a group for each row of ${args.describe(0)}, but was given ${by.height}.`);
    const { grouping, next } = readGrouping(args, by, 2);
    const methods = methodsAt(args, next);
    const results = flatColumns({ names: ['x'], columns: [data] }).columns.map((column) =>
      applied(args, column, args.name(0), grouping, methods),
    );
    const [figures] = args.session.call(
      'horzcat',
      methods.flatMap((_, k) => results.map((each) => each[k])),
    );
    return [figures, levelsOf(grouping), numeric(columnOf(groupSizes(grouping)))];
  },
});

export const groupcounts = builtin({
  forms: [
    'G = groupcounts(T, by)',
    'G = groupcounts(T, by, bins)',
    "G = groupcounts(…, 'IncludeMissingGroups', false, 'IncludeEmptyGroups', true)",
    '[counts, groups, percent] = groupcounts(x)',
  ],
  summary: 'How many rows each group has, and their share in percent.',
  example: `${SAMPLE}groupcounts(T, 'shop')`,
  seeAlso: ['groupsummary', 'crosstab', 'countcats'],
  anyClass: true,
  call(args) {
    const table = optionalTable(args, 0);
    const by = table ? table.pick(variablesAt(args, 1, table)) : groupingTable(args, vectorsIn(args.value(0)));
    const { grouping } = readGrouping(args, by, table ? 2 : 1);
    const sizes = groupSizes(grouping);
    const total = sizes.reduce((sum, size) => sum + size, 0);
    const percent = numeric(columnOf(sizes.map((size) => (100 * size) / total)));
    return table
      ? [withNew(withCounts(grouping), 'Percent', percent)]
      : [numeric(columnOf(sizes)), levelsOf(grouping), percent];
  },
});
