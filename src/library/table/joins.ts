// Matching the rows of two tables by their keys.
import { checkedCount } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin, type Overload } from '../../language/builtin';
import { countingFrom } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';
import { someOf } from '../categorical/value';
import { combined, partitionOf, rowsByGroup } from '../groups/grouping';
import { indices } from '../search/items';
import { tableAt, variablesAt } from './arguments';
import { distinctNames, takeRows } from './columns';
import { stackedColumns } from './concatenate';
import { columnKeys } from './order';
import { Table } from './value';

interface Side {
  readonly table: Table;
  readonly keys: readonly number[];
  /** The variables to keep, if the call says. */
  readonly chosen: readonly number[] | undefined;
  /** Added to a name that both sides have. */
  readonly suffix: string;
}

/** Zero-based rows of each table, where -1 is none. */
interface Pairs {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

function sidesOf(args: Args): [Side, Side] {
  const tables = [tableAt(args, 0), tableAt(args, 1)];
  const inBoth = (at: number): number[][] => tables.map((table, side) => variablesAt(args, at, table, side));
  const both = args.takeOption('Keys', inBoth) ?? args.takeOption('Key', inBoth);
  const common = tables[0].names.filter((name) => tables[1].names.includes(name));
  const [left, right] = ['Left', 'Right'].map((word, side): Side => {
    const table = tables[side];
    const option = (name: string): number[] | undefined =>
      args.takeOption(word + name, (at) => variablesAt(args, at, table, side));
    const keys = option('Keys') ?? both?.[side] ?? common.map((name) => table.names.indexOf(name));
    return {
      table,
      keys,
      chosen: option('Variables'),
      suffix: /^\w+$/.test(args.name(side)) ? args.name(side) : word.toLowerCase(),
    };
  });
  if (left.keys.length === 0 || left.keys.length !== right.keys.length) {
    throw args.error(
      left.keys.length === right.keys.length
        ? `finds no variable that both tables have: one has ${someOf(tables[0].names)}, and the other ${someOf(tables[1].names)}.`
        : 'needs as many keys on the left as on the right.',
      "Say which to match with 'LeftKeys', name, 'RightKeys', name.",
    );
  }
  return [left, right];
}

/** Each key, with the left table's rows above the right table's. */
function keyColumns(left: Side, right: Side): Value[] {
  return left.keys.map((at, k) =>
    stackedColumns([left.table.columns[at], right.table.columns[right.keys[k]]], `The key ${left.table.names[at]}`),
  );
}

/** The rows of both tables, gathered by key in sorted order. A missing key matches nothing, and those rows come last. */
function matches(left: Side, right: Side): Pairs[] {
  const split = left.table.height;
  const all = new Table(
    distinctNames(left.keys.map((at) => left.table.names[at])),
    keyColumns(left, right),
    split + right.table.height,
  );
  const { codes, count } = combined(columnKeys(all, 'Joining').map(partitionOf), all.height);
  const coded = codes.map((code, row) => (code >= 0 ? code : row < split ? count : count + 1));
  const [lefts, rights] = [coded.subarray(0, split), coded.subarray(split)].map((part) =>
    rowsByGroup({ codes: part, count: count + 2 }),
  );
  return lefts.map((rows, group) => ({ left: rows, right: rights[group] }));
}

const NO_ROW = Int32Array.of(-1);

function pairsOf(left: Side, right: Side, keepsLeft: boolean, keepsRight: boolean): Pairs {
  const groups = matches(left, right)
    .filter((group) => group.left.length + group.right.length > 0)
    .map((group) => ({
      left: group.left.length === 0 && keepsRight ? NO_ROW : group.left,
      right: group.right.length === 0 && keepsLeft ? NO_ROW : group.right,
    }));
  const height = groups.reduce((total, group) => total + group.left.length * group.right.length, 0);
  checkedCount([height, left.table.names.length + right.table.names.length]);
  const pairs = { left: new Int32Array(height), right: new Int32Array(height) };
  let k = 0;
  for (const group of groups) {
    for (const i of group.left) {
      for (const j of group.right) {
        pairs.left[k] = i;
        pairs.right[k++] = j;
      }
    }
  }
  return pairs;
}

/** With `merges`, each key stands once, and takes its value from whichever side has the row. */
function joined(left: Side, right: Side, pairs: Pairs, merges: boolean): [Table, Value, Value] {
  const fromLeft = left.chosen ?? [...left.table.names.keys()];
  const merged = (at: number): boolean =>
    merges && right.keys.includes(at) && (!right.chosen || fromLeft.includes(left.keys[right.keys.indexOf(at)]));
  const fromRight = (right.chosen ?? [...right.table.names.keys()]).filter((at) => !merged(at));
  const [a, b] = [left.table.pick(fromLeft), right.table.pick(fromRight)].map((table) => table.withRowNames(undefined));
  const keys = merges && pairs.left.includes(-1) ? keyColumns(left, right) : [];
  const either = pairs.left.map((row, k) => (row >= 0 ? row : left.table.height + pairs.right[k]));
  const leftColumns = a.columns.map((column, k) => {
    const key = keys[left.keys.indexOf(fromLeft[k])];
    return key ? takeRows(key, either) : takeRows(column, pairs.left);
  });
  const names = [
    ...a.names.map((name) => (b.names.includes(name) ? `${name}_${left.suffix}` : name)),
    ...b.names.map((name) => (a.names.includes(name) ? `${name}_${right.suffix}` : name)),
  ];
  const table = new Table(
    distinctNames(names),
    [...leftColumns, ...b.rows(pairs.right).columns],
    pairs.left.length,
    undefined,
    left.table.notes,
  );
  return [table, indices(pairs.left), indices(pairs.right)];
}

const SAMPLE =
  "A = table({'North'; 'South'; 'Quay'}, [12; 9; 4], 'VariableNames', {'shop', 'cups'});\nB = table({'South'; 'North'}, [2; 1], 'VariableNames', {'shop', 'zone'});\n";

const joinForms = (name: string): string[] => [
  `T = ${name}(A, B)`,
  `T = ${name}(A, B, 'Keys', names)`,
  `T = ${name}(A, B, 'LeftKeys', a, 'RightKeys', b)`,
  `T = ${name}(…, 'LeftVariables', a, 'RightVariables', b)`,
  `[T, ia, ib] = ${name}(…)`,
];

export const innerjoin = builtin({
  forms: joinForms('innerjoin'),
  summary: 'Pairs the rows of two tables whose keys agree, sorted by key. The keys are the variables that both have.',
  example: `${SAMPLE}innerjoin(A, B)`,
  seeAlso: ['outerjoin', 'join', 'ismember'],
  call(args) {
    const [left, right] = sidesOf(args);
    return joined(left, right, pairsOf(left, right, false, false), true);
  },
});

export const outerjoin = builtin({
  forms: [...joinForms('outerjoin'), "T = outerjoin(…, 'MergeKeys', true)", "T = outerjoin(…, 'Type', 'left')"],
  summary: 'As innerjoin, but also keeps the rows without a partner, filled up with missing values.',
  example: `${SAMPLE}outerjoin(A, B, 'MergeKeys', true)`,
  seeAlso: ['innerjoin', 'join'],
  call(args) {
    const type = args.takeOption('Type', (at) => args.choice(at, ['full', 'left', 'right']));
    const merges = args.takeOption('MergeKeys', (at) => args.number(at) !== 0) ?? false;
    const [left, right] = sidesOf(args);
    return joined(left, right, pairsOf(left, right, type !== 'right', type !== 'left'), merges);
  },
});

/** `join` looks each row of the left table up in the right one, and keeps the order. */
export const lookUp: Overload = (args) => {
  const [left, right] = sidesOf(args);
  const { height, rowNames } = left.table;
  const pairs = { left: countingFrom(0, height), right: new Int32Array(height) };
  for (const group of matches(left, right)) {
    if (group.left.length > 0 && group.right.length !== 1) {
      throw new UserError(
        `join needs one partner for each row of the first table, but row ${group.left[0] + 1} has ${counted(group.right.length, 'partner')}.`,
        'innerjoin and outerjoin take any number.',
      );
    }
    for (const row of group.left) pairs.right[row] = group.right[0];
  }
  const [table, , places] = joined(left, right, pairs, true);
  return [table.withRowNames(rowNames), places];
};
