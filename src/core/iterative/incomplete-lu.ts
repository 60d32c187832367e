import { divideEntries } from '../array/arithmetic';
import { divideComplex } from '../array/complex';
import { columnOf } from '../array/dense';
import { checkpoint } from '../interrupt';
import { entrywiseNorm } from '../linalg/norms';
import {
  type Csc,
  columnsOf,
  compact,
  diagonalCsc,
  diagonalOf,
  transposeCsc,
  valuesAt,
  withValues,
} from '../sparse/csc';
import { sparseProduct } from '../sparse/product';
import { type BadPivot, GrowingFactor, WorkColumn } from './columns';

interface IncompleteLuOptions {
  /** Entries below this share of their column's length are dropped. Without it, all outside the pattern of A are. */
  readonly dropTolerance?: number;
  /** Adds what is dropped to the diagonal, so that L U has these sums of A. */
  readonly keepSums?: 'rows' | 'columns';
  /** The diagonal entry is the pivot unless it is below this share of the largest candidate; so 0 never exchanges. */
  readonly pivotThreshold: number;
  /** Replaces a zero pivot by the drop tolerance. */
  readonly mendPivots: boolean;
}

interface IncompleteLu {
  /** With ones on its diagonal. */
  readonly lower: Csc;
  readonly upper: Csc;
  /** Row k of L U stands for row `order[k]` of A; where row sums are kept, it is the columns that move. */
  readonly order: Int32Array;
}

/** Inserts into a list that is in descending order. */
function enqueue(queue: number[], step: number): void {
  let place = queue.length;
  for (; place > 0 && queue[place - 1] < step; place--) queue[place] = queue[place - 1];
  queue[place] = step;
}

/** Left-looking: each column is reduced by the finished ones that reach it, in order. */
function byColumns(a: Csc, options: IncompleteLuOptions): IncompleteLu | BadPivot {
  const { dropTolerance, keepSums, pivotThreshold, mendPivots } = options;
  const [n, complex] = [a.shape[0], a.values.im !== undefined];
  const [work, lower, upper] = [new WorkColumn(n), new GrowingFactor(complex), new GrowingFactor(complex)];
  const order = Int32Array.from({ length: n }, (_, k) => k);
  const stepOf = order.slice();
  const givenIn = new Int32Array(n).fill(-1);

  for (let j = 0; j < n; j++) {
    if (j % 64 === 0) checkpoint();
    work.load(a, j, 0);
    for (const i of work.rows) givenIn[i] = j;
    const least = dropTolerance ? dropTolerance * entrywiseNorm(columnOf(work.rows.map((i) => work.sizeAt(i)))) : 0;
    const dropped = { re: 0, im: 0 };
    const survives = (i: number): boolean => {
      if (dropTolerance === undefined ? givenIn[i] === j : work.sizeAt(i) >= least) return true;
      dropped.re += work.re[i];
      dropped.im += work.im[i];
      return false;
    };

    const queue: number[] = [];
    for (let seen = 0; ; ) {
      for (; seen < work.rows.length; seen++) if (stepOf[work.rows[seen]] < j) enqueue(queue, stepOf[work.rows[seen]]);
      const k = queue.pop();
      if (k === undefined) break;
      const i = order[k];
      if (!survives(i)) continue;
      upper.push(k, work.re[i], work.im[i]);
      work.subtract(work.re[i], work.im[i], lower, lower.starts[k] + 1, lower.starts[k + 1]);
    }

    const below = work.rows.filter((i) => stepOf[i] >= j);
    const largest = below.reduce((best, i) => (work.sizeAt(i) > work.sizeAt(best) ? i : best), order[j]);
    const row = work.sizeAt(order[j]) < pivotThreshold * work.sizeAt(largest) ? largest : order[j];
    [order[stepOf[row]], stepOf[order[j]]] = [order[j], stepOf[row]];
    [order[j], stepOf[row]] = [row, j];
    const kept = below.filter((i) => i !== row && survives(i));
    if (keepSums) work.add(row, dropped.re, dropped.im);
    if (mendPivots && work.sizeAt(row) === 0) work.add(row, dropTolerance ?? 0, 0);
    if (!(work.sizeAt(row) > 0 && work.sizeAt(row) < Infinity)) return { badPivot: j + 1 };
    upper.push(j, work.re[row], work.im[row]);
    lower.push(row, 1, 0);
    for (const i of kept) {
      const { re, im } = divideComplex(work.re[i], work.im[i], work.re[row], work.im[row]);
      lower.push(i, re, im);
    }
    lower.endColumn();
    upper.endColumn();
  }
  const unsorted = lower.stored();
  // Transposing twice sorts the rows of each column.
  const sorted = transposeCsc(transposeCsc({ ...unsorted, rows: unsorted.rows.map((i) => stepOf[i]) }));
  return { lower: compact(sorted), upper: compact(upper.stored()), order };
}

/** Triangular factors whose product is near the square matrix `a`. */
export function incompleteLu(a: Csc, options: IncompleteLuOptions): IncompleteLu | BadPivot {
  if (options.keepSums !== 'rows') return byColumns(a, options);
  const factors = byColumns(transposeCsc(a), options);
  if ('badPivot' in factors) return factors;
  const pivots = diagonalOf(factors.upper);
  const upper = sparseProduct(diagonalCsc(pivots, a.shape), transposeCsc(factors.lower));
  const lower = transposeCsc(factors.upper);
  const values = divideEntries(lower.values, valuesAt(pivots, columnsOf(lower)), lower.values.shape);
  return { lower: withValues(lower, values), upper, order: factors.order };
}
