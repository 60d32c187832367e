// One figure for each group of a column's rows. Missing values are left out.
import { dense, zeros } from '../../core/array/dense';
import { pairwiseSum } from '../../core/array/sum';
import { checkpoint } from '../../core/interrupt';
import { average, medianOf, standardDeviation, variance } from '../../core/statistics/moments';
import { UserError } from '../../core/user-error';
import type { ColumnType } from '../../language/display/sheet';
import { numeric } from '../../language/values/construct';
import { isEncoded } from '../../language/values/encoded';
import { isNumeric, type Value } from '../../language/values/value';
import { Categorical } from '../categorical/value';
import { Duration } from '../duration/value';
import { toStrings } from '../strings/value';
import { columnType, contentsOf } from '../table/columns';
import { groupSizes, keysOf, type Partition } from './grouping';

export interface Statistic {
  readonly name: string;
  /** `size` counts the missing values too. */
  of(present: Float64Array, size: number): number;
  /** A value like the column's own, a difference of two, or a plain number. */
  readonly gives: 'value' | 'difference' | 'number';
  /** What it applies to besides numbers; 'ordinal' stands for ordered categories. */
  readonly takes: readonly (ColumnType | 'ordinal')[];
}

function extreme(x: Float64Array, sign: number): number {
  let best = sign * x[0];
  for (let k = 1; k < x.length; k++) if (sign * x[k] > best) best = sign * x[k];
  return sign * best;
}

/** The least of the commonest values, and how many different ones there are. */
function runs(x: Float64Array): { mode: number; distinct: number } {
  const sorted = x.toSorted();
  let [mode, longest, distinct] = [NaN, 0, 0];
  for (let from = 0, to = 0; from < sorted.length; from = to, distinct++) {
    while (sorted[to] === sorted[from]) to++;
    if (to - from > longest) [mode, longest] = [sorted[from], to - from];
  }
  return { mode, distinct };
}

const TIMES = ['date', 'duration'] as const;
const ANY = [...TIMES, 'text', 'category', 'ordinal'] as const;
const lane = (x: Float64Array) => dense([x.length, 1], x);

/** In the order of `groupsummary`'s 'all'. */
export const STATISTICS = {
  mean: { name: 'mean', of: (x) => average(x), gives: 'value', takes: TIMES },
  sum: { name: 'sum', of: (x) => pairwiseSum(x), gives: 'difference', takes: ['duration'] },
  min: { name: 'min', of: (x) => extreme(x, -1), gives: 'value', takes: [...TIMES, 'ordinal'] },
  max: { name: 'max', of: (x) => extreme(x, 1), gives: 'value', takes: [...TIMES, 'ordinal'] },
  range: { name: 'range', of: (x) => extreme(x, 1) - extreme(x, -1), gives: 'difference', takes: TIMES },
  median: { name: 'median', of: medianOf, gives: 'value', takes: TIMES },
  mode: { name: 'mode', of: (x) => runs(x).mode, gives: 'value', takes: ANY },
  var: { name: 'var', of: (x) => variance(lane(x), false), gives: 'number', takes: [] },
  std: { name: 'std', of: (x) => standardDeviation(lane(x), false), gives: 'difference', takes: TIMES },
  nummissing: { name: 'nummissing', of: (x, size) => size - x.length, gives: 'number', takes: ANY },
  nnz: { name: 'nnz', of: (x) => x.filter((entry) => entry !== 0).length, gives: 'number', takes: [] },
  numunique: { name: 'numunique', of: (x) => runs(x).distinct, gives: 'number', takes: ANY },
} as const satisfies Record<string, Statistic>;

export function appliesTo({ takes }: Statistic, column: Value): boolean {
  if (isNumeric(column)) return !column.im;
  return takes.includes(column instanceof Categorical && column.ordinal ? 'ordinal' : columnType(column));
}

/** Copies each group's values that are not NaN to where its `ends` entry points, and moves that past them. */
function pack(keys: Float64Array, codes: Int32Array, ends: Int32Array, packed: Float64Array): void {
  for (let k = 0; k < codes.length; k++)
    if (codes[k] >= 0 && !Number.isNaN(keys[k])) packed[ends[codes[k]]++] = keys[k];
}

/** For each statistic, a column with one row for each group. */
export function summaries(
  source: Value,
  name: string,
  partition: Partition,
  statistics: readonly Statistic[],
): Value[] {
  const unfit = statistics.find((statistic) => !appliesTo(statistic, source));
  if (unfit)
    throw new UserError(
      `There is no ${unfit.name} of ${name}, which holds ${isNumeric(source) ? 'complex numbers' : contentsOf(source)}.`,
      'Name the variables to summarize after the method.',
    );
  const column = source.kind === 'cell' ? toStrings(source).map((text) => text || undefined) : source;
  const { codes, count } = partition;
  const [keys, sizes] = [keysOf(column, name), groupSizes(partition)];
  const starts = new Int32Array(count);
  for (let group = 1; group < count; group++) starts[group] = starts[group - 1] + sizes[group - 1];
  const shape = [count, column.shape[1]];
  const results = statistics.map(() => zeros(shape));
  const packed = new Float64Array(codes.length);
  for (let j = 0; j < shape[1]; j++) {
    const ends = starts.slice();
    pack(keys.subarray(j * codes.length), codes, ends, packed);
    for (let group = 0; group < count; group++) {
      if (group % 4096 === 0) checkpoint();
      const present = packed.subarray(starts[group], ends[group]);
      for (const [k, { of }] of statistics.entries()) results[k].re[group + j * count] = of(present, sizes[group]);
    }
  }
  return statistics.map(({ gives }, k) => {
    if (!isEncoded(column) || gives === 'number') return numeric(results[k]);
    return gives === 'difference' && column.meaning === 'date'
      ? new Duration(shape, results[k].re)
      : column.withKeys(results[k].re, shape);
  });
}

export function summarized(column: Value, name: string, partition: Partition, statistic: Statistic): Value {
  return summaries(column, name, partition, [statistic])[0];
}
