// The code that sorts, filters or groups the rows.
import { textLiteral } from '../../../../formats/literals';
import { type Column, listOf, type Source, valuesOf } from './source';

/** Missing values come last, whichever way it goes. */
export function sortCode(source: Source, column: Column, descending: boolean): string {
  const [{ name, isTable, fresh }, by] = [source, listOf([column])];
  const sorted = fresh('sorted');
  const gaps = descending && column.missing > 0;
  if (isTable) {
    const options = `${descending ? ", 'descend'" : ''}${gaps ? ", 'MissingPlacement', 'last'" : ''}`;
    return `${sorted} = sortrows(${name}, ${by}${options})`;
  }
  const order = fresh('order');
  const values = valuesOf(source, column);
  const key = gaps ? `-${values}` : descending ? `${values}, 'descend'` : values;
  return `[~, ${order}] = sort(${key});\n${sorted} = ${name}(${order}, :)`;
}

/** Without a column, it drops the rows in which any is missing. */
export function dropMissingCode(source: Source, column?: Column): string {
  const { name, isTable, fresh } = source;
  const complete = fresh('complete');
  if (column && isTable) return `${complete} = rmmissing(${name}, 'DataVariables', ${listOf([column])})`;
  if (column) return `${complete} = ${name}(~isnan(${valuesOf(source, column)}), :)`;
  return `${complete} = rmmissing(${name})`;
}

/** The rows to keep. Limits count as inside; for dates and durations they are in milliseconds. */
export interface Filter {
  readonly values?: readonly string[];
  readonly containing?: string;
  readonly missing?: boolean;
  readonly from?: number;
  readonly to?: number;
}

function limitCode({ type }: Column, limit: number): string {
  if (type === 'duration') return `seconds(${limit / 1000})`;
  if (type !== 'date') return String(limit);
  const date = new Date(limit);
  const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const time = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
  return `datetime(${[...day, ...(time.some(Boolean) ? time : [])].join(', ')})`;
}

function membership(x: string, column: Column, values: readonly string[]): string[] {
  if (column.type === 'logical') return values.map((value) => (value === 'true' ? x : `~${x}`));
  if (values.length === 1 && !column.inCells) return [`${x} == ${textLiteral(values[0])}`];
  return values.length > 0 ? [`ismember(${x}, {${values.map(textLiteral).join(', ')}})`] : [];
}

/** Undefined while the filter asks for nothing. */
export function filterCode(source: Source, column: Column, filter: Filter): string | undefined {
  const { values = [], containing, missing, from, to } = filter;
  const x = valuesOf(source, column);
  const texts = column.type === 'category' ? `string(${x})` : x;
  const limits = [
    from !== undefined && `${x} >= ${limitCode(column, from)}`,
    to !== undefined && `${x} <= ${limitCode(column, to)}`,
  ];
  const alternatives = [
    ...membership(x, column, values),
    containing && `contains(${texts}, ${textLiteral(containing)}, 'IgnoreCase', true)`,
    limits.filter(Boolean).join(' & '),
    missing && `ismissing(${x})`,
  ].filter(Boolean);
  if (alternatives.length === 0) return undefined;
  return `${source.fresh('filtered')} = ${source.name}(${alternatives.join(' | ')}, :)`;
}

export interface Grouping {
  readonly by: Column;
  /** For dates: 'month', 'year', … */
  readonly period?: string;
  readonly methods: readonly string[];
  readonly of: readonly Column[];
}

/** With nothing to summarize, it counts. */
export function groupCode(source: Source, { by, period, methods, of }: Grouping): string {
  const table = source.isTable ? source.name : `array2table(${source.name})`;
  const grouping = `${table}, ${listOf([by])}${period && by.type === 'date' ? `, '${period}'` : ''}`;
  if (methods.length === 0 || of.length === 0) return `${source.fresh('counts')} = groupcounts(${grouping})`;
  const words = methods.map(textLiteral).join(', ');
  return `${source.fresh('groups')} = groupsummary(${grouping}, ${methods.length > 1 ? `{${words}}` : words}, ${listOf(of)})`;
}
