// Groups by the values in several variables, or by the bins that those fall in.
import { columnOf } from '../../core/array/dense';
import { checkedCount } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { numeric } from '../../language/values/construct';
import { countingFrom } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';
import { Categorical } from '../categorical/value';
import { takeRows, unusedName } from '../table/columns';
import { Table } from '../table/value';
import {
  combined,
  firstRows,
  groupingColumn,
  groupSizes,
  keysOf,
  type Partition,
  partitionOf,
  withMissingGroup,
} from './grouping';

export interface Grouping extends Partition {
  /** One row for each group, with its values of the variables. */
  readonly levels: Table;
}

export interface Inclusion {
  /** Whether the rows with a missing value form groups, which come last. */
  readonly missing: boolean;
  /** Whether every combination of values is a group, even if no row has it. */
  readonly empty: boolean;
}

/** The groups of one variable, with the categories that no row has. */
function allLevels(column: Value, partition: Partition, missing: boolean): Partition & { levels: Value } {
  if (!(column instanceof Categorical)) return { ...partition, levels: takeRows(column, firstRows(partition)) };
  const own = { codes: column.codes, count: column.categories.length };
  const { codes, count } = missing ? withMissingGroup(own) : own;
  const levels = countingFrom(0, count).fill(-1, own.count);
  return { codes, count, levels: new Categorical([count, 1], levels, column.categories, column.ordinal) };
}

export function groupingOf(by: Table, { missing, empty }: Inclusion, purpose: string): Grouping {
  const partitions = by.columns.map((column, k) => {
    const partition = partitionOf(keysOf(groupingColumn(column, purpose), `Grouping by ${by.names[k]}`));
    if (partition.codes.length !== by.height)
      throw new UserError(`${purpose} cannot group by ${by.names[k]}, which is several columns wide.`);
    return missing ? withMissingGroup(partition) : partition;
  });
  if (!empty || partitions.length === 0) {
    const partition = combined(partitions, by.height);
    return { ...partition, levels: by.withRowNames(undefined).rows(firstRows(partition)) };
  }
  const parts = by.columns.map((column, k) => allLevels(column, partitions[k], missing));
  const count = checkedCount([...parts.map((part) => part.count), 1]);
  const codes = parts.reduce(
    (outer, part) =>
      outer.map((code, row) => (code < 0 || part.codes[row] < 0 ? -1 : code * part.count + part.codes[row])),
    new Int32Array(by.height),
  );
  let stride = count;
  const columns = parts.map((part) => {
    stride /= part.count;
    return takeRows(
      part.levels,
      countingFrom(0, count).map((group) => Math.floor(group / stride) % part.count),
    );
  });
  return { codes, count, levels: new Table(by.names, columns, count) };
}

/** Adds a variable on the right, under another name if that one is taken. */
export function withNew(table: Table, name: string, column: Value): Table {
  return table.withVariable(unusedName(name, new Set(table.names)), column);
}

export function withCounts(grouping: Grouping): Table {
  return withNew(grouping.levels, 'GroupCount', numeric(columnOf(groupSizes(grouping))));
}
