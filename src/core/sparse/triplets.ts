import type { Dense } from '../array/dense';
import { orderOfNumbers } from '../array/radix';
import type { Shape } from '../array/shape';
import { accumulate, allocateCsc, type Csc, compact } from './csc';

const SHORT_COLUMN = 80;

/** A stable counting sort of 0, 1, 2, … by keys below `range`. Also gives where each key starts. */
export function groupedBy(keys: ArrayLike<number>, range: number): { starts: Int32Array; members: Int32Array } {
  const starts = new Int32Array(range + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  const next = accumulate(starts).slice();
  const members = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) members[next[keys[k]]++] = k;
  return { starts, members };
}

/** Fills `a` with the entries, which keep their order within each column. */
function dealToColumns(
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
  re: Float64Array,
  im: Float64Array | undefined,
  { starts, rows: toRows, values: { re: toRe, im: toIm } }: Csc,
): void {
  for (let k = 0; k < rows.length; k++) starts[columns[k] + 1]++;
  const next = accumulate(starts).slice();
  for (let k = 0; k < rows.length; k++) {
    const p = next[columns[k]]++;
    toRows[p] = rows[k];
    toRe[p] = re[k];
    if (im && toIm) toIm[p] = im[k];
  }
}

/** Leaves one entry at each place of `a`, whose columns are sorted: the sum of those that were there, or the last. */
function mergeRepeats({ starts, rows, values: { re, im } }: Csc, adds: boolean): void {
  for (let j = 1, p = 0, q = -1; j < starts.length; j++) {
    for (let previous = -1; p < starts[j]; p++) {
      const isNew = rows[p] !== previous;
      if (isNew) rows[++q] = previous = rows[p];
      re[q] = adds && !isNew ? re[q] + re[p] : re[p];
      if (im) im[q] = adds && !isNew ? im[q] + im[p] : im[p];
    }
    starts[j] = q + 1;
  }
}

/**
 * Builds a matrix from entries at zero-based places that lie inside `shape`, in any order. Of several at one place,
 * `repeats` says whether they add up or the last one stays.
 */
export function fromTriplets(
  shape: Shape,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
  { re, im }: Dense,
  repeats: 'sum' | 'last' = 'sum',
): Csc {
  const result = allocateCsc(shape, rows.length, im !== undefined);
  dealToColumns(rows, columns, re, im, result);
  sortColumns(result);
  mergeRepeats(result, repeats === 'sum');
  return compact(result);
}

/** As `fromTriplets`, from zero-based linear positions. */
export function fromPositions(shape: Shape, positions: Float64Array, values: Dense, repeats?: 'sum' | 'last'): Csc {
  const rows = positions.map((position) => position % shape[0]);
  const columns = positions.map((position, k) => (position - rows[k]) / shape[0]);
  return fromTriplets(shape, rows, columns, values, repeats);
}

function sortShortColumn({ rows, values: { re, im } }: Csc, from: number, to: number): void {
  for (let p = from + 1; p < to; p++) {
    const row = rows[p];
    const x = re[p];
    const y = im ? im[p] : 0;
    let q = p;
    for (; q > from && rows[q - 1] > row; q--) {
      rows[q] = rows[q - 1];
      re[q] = re[q - 1];
      if (im) im[q] = im[q - 1];
    }
    rows[q] = row;
    re[q] = x;
    if (im) im[q] = y;
  }
}

function sortLongColumn({ rows, values: { re, im } }: Csc, from: number, to: number): void {
  const order = orderOfNumbers(rows.subarray(from, to));
  const kept = new Float64Array(to - from);
  for (const part of im ? [rows, re, im] : [rows, re]) {
    kept.set(part.subarray(from, to));
    for (let k = 0; k < order.length; k++) part[from + k] = kept[order[k]];
  }
}

/** Overwrites `a`, putting the rows of each column in ascending order. Repeats keep theirs. */
export function sortColumns(a: Csc): Csc {
  const { starts, rows } = a;
  for (let j = 0; j < a.shape[1]; j++) {
    let p = starts[j] + 1;
    while (p < starts[j + 1] && rows[p - 1] <= rows[p]) p++;
    if (p >= starts[j + 1]) continue;
    if (starts[j + 1] - starts[j] > SHORT_COLUMN) sortLongColumn(a, starts[j], starts[j + 1]);
    else sortShortColumn(a, starts[j], starts[j + 1]);
  }
  return a;
}
