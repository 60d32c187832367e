import { chained } from '../../core/array/build';
import { type Dense, reshaped, zeros } from '../../core/array/dense';
import { isNaNAt, takeSlices } from '../../core/array/lanes';
import { entriesAt } from '../../core/array/move';
import { type Comparison, entryComparison, type Ordering, sortedOrder } from '../../core/array/order';
import { orderOfNumbers, orderOfRows } from '../../core/array/radix';
import { transpose } from '../../core/array/transpose';
import type { Args } from '../../language/args';
import { numeric } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import type { Numeric, NumericKind, Value } from '../../language/values/value';
import { linesOf, textCells, textsAt } from '../text/lines';

/** The things that a set function compares: numbers, rows or texts, from all its arguments in turn. */
interface Items {
  /** How many each argument gave. */
  readonly counts: readonly number[];
  readonly compare: Comparison;
  /** The items themselves, one in each row, if they are real numbers, which sort faster than by `compare`. */
  readonly reals?: Dense;
  /** True for one that holds a NaN, and so equals nothing. */
  unequal(item: number): boolean;
  take(items: ArrayLike<number>, asRow: boolean): Value;
}

/** Rows are sorted once for each of up to this many columns. With more, most comparisons end at an early one. */
export const FEW_KEYS = 10;

const compareTexts = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Compares rows by the listed one-based columns in turn; a negative one counts as descending. */
export function rowComparison(rows: number, keys: readonly number[], compare: Comparison): Comparison {
  return (i, j) => {
    for (let k = 0; k < keys.length; k++) {
      const offset = (Math.abs(keys[k]) - 1) * rows;
      const order = compare(i + offset, j + offset);
      if (order !== 0) return keys[k] > 0 ? order : -order;
    }
    return 0;
  };
}

export const allColumns = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);

/** Compares the entries of the first argument, which holds numbers or texts, by their linear positions. */
export function comparisonOf(args: Args, ordering: Ordering): Comparison {
  if (args.peek(0).kind !== 'cell') return entryComparison(args.numeric(0), ordering);
  const texts = textsAt(args, 0);
  return (i, j) => compareTexts(texts[i], texts[j]);
}

function commonKind(arrays: readonly Numeric[]): NumericKind {
  if (arrays.some(({ kind }) => kind === 'char')) return 'char';
  return arrays.every(({ kind }) => kind === 'logical') ? 'logical' : 'double';
}

function textItems(args: Args, positions: number[]): Items {
  const lists = positions.map((at) => {
    const value = args.value(at);
    if (value.kind === 'char' && value.shape[0] > 1) return linesOf(value).map((line) => line.trimEnd());
    return args.has(at) ? textsAt(args, at) : [];
  });
  const texts = lists.flat();
  return {
    counts: lists.map((list) => list.length),
    compare: (i, j) => compareTexts(texts[i], texts[j]),
    unequal: () => false,
    take: (items, asRow) =>
      textCells(
        asRow ? [1, items.length] : [items.length, 1],
        Array.from(items, (item) => texts[item]),
      ),
  };
}

function rowItems(args: Args, positions: number[]): Items {
  const arrays = positions.map((at) => args.matrix(at));
  const used = arrays.filter((_, k) => args.has(positions[k]));
  const width = used[0]?.shape[1] ?? 0;
  if (used.some(({ shape }) => shape[1] !== width)) {
    throw args.error(`needs as many columns in ${args.describe(0)} as in ${args.describe(1)} to compare rows.`);
  }
  const counts = arrays.map(({ shape }) => shape[0]);
  const count = counts.reduce((total, rows) => total + rows);
  const all: Dense = transpose(reshaped(chained(arrays.map(transpose)), [width, count]));
  const keys = allColumns(width);
  return {
    counts,
    compare: rowComparison(count, keys, entryComparison(all)),
    reals: all.im || width > FEW_KEYS ? undefined : all,
    unequal: (item) => keys.some((key) => isNaNAt(all, item + (key - 1) * count)),
    take(items) {
      const result = takeSlices(all, 0, items.length, (k) => items[k]);
      const headings = arrays.length === 1 ? arrays[0].labels?.columns : undefined;
      return numeric(result, commonKind(arrays), fittingLabels(result.shape, undefined, headings));
    },
  };
}

export function itemsAt(args: Args, positions: number[], byRows: boolean): Items {
  if (!byRows && positions.some((at) => args.peek(at).kind === 'cell')) return textItems(args, positions);
  if (byRows) return rowItems(args, positions);
  const arrays = positions.map((at) => args.numeric(at));
  const all = chained(arrays);
  return {
    counts: arrays.map(({ re }) => re.length),
    compare: entryComparison(all),
    reals: all.im ? undefined : reshaped(all, [all.re.length, 1]),
    unequal: (item) => isNaNAt(all, item),
    take: (items, asRow) =>
      numeric(entriesAt(all, items, asRow ? [1, items.length] : [items.length, 1]), commonKind(arrays)),
  };
}

/** Equal items, gathered: group `g` is `order[starts[g]]` up to `order[starts[g + 1]]`, ascending within it. */
export function grouped({ counts, compare, unequal, reals }: Items): { order: Int32Array; starts: Int32Array } {
  const count = counts.reduce((total, more) => total + more);
  const numbers = reals?.shape[1] === 1 ? reals.re : undefined;
  const order = numbers
    ? orderOfNumbers(numbers)
    : reals
      ? orderOfRows(reals, allColumns(reals.shape[1]))
      : sortedOrder(count, compare);
  const starts = new Int32Array(count + 1);
  let groups = 0;
  for (let k = 0; k < count; k++) {
    const item = order[k];
    const differs =
      k === 0 ||
      (numbers ? numbers[order[k - 1]] !== numbers[item] : compare(order[k - 1], item) !== 0 || unequal(item));
    if (differs) starts[groups++] = k;
  }
  starts[groups] = order.length;
  return { order, starts: starts.subarray(0, groups + 1) };
}

/** Zero-based positions as one-based indices. */
export function indices(positions: ArrayLike<number>, offset = 0, asRow = false): Numeric {
  const list = zeros(asRow ? [1, positions.length] : [positions.length, 1]);
  for (let k = 0; k < positions.length; k++) list.re[k] = positions[k] + 1 - offset;
  return numeric(list);
}
