import type { Dense } from '../../core/array/dense';
import { forEachLane, isNaNAt, mapLanes, pickFromLanes, takeSlices } from '../../core/array/lanes';
import { type Comparison, sortedOrder } from '../../core/array/order';
import { orderOfNumbers, orderOfRows, sortedNumbers } from '../../core/array/radix';
import { firstNonSingleton, sizeAlong } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric, truth } from '../../language/values/construct';
import { labelsAcross } from '../../language/values/labels';
import { positionsOf, rearranged } from '../../language/values/rearrange';
import { isNumeric, type Value } from '../../language/values/value';
import { moved } from '../arrays/moved';
import { takeOrdering } from '../reduce/extremes';
import { dimensionAt } from '../reduce/mechanism';
import { textsAt } from '../text/lines';
import { allColumns, comparisonOf, FEW_KEYS, indices, rowComparison } from './items';

/** The one-based positions that sort each lane of the first argument. */
function sortingPositions(shape: readonly number[], dimension: number, compare: Comparison): Dense {
  const length = sizeAlong(shape, dimension);
  return mapLanes(positionsOf(shape), dimension, length, false, ({ re }, target) => {
    const [first, stride] = [re[0] - 1, length > 1 ? re[1] - re[0] : 0];
    const order = sortedOrder(
      length,
      length === re[length - 1] ? compare : (i, j) => compare(first + i * stride, first + j * stride),
    );
    for (let k = 0; k < length; k++) target.re[k] = order[k] + 1;
  });
}

/** The first argument with entries picked along a dimension. A sorted vector keeps each entry's heading. */
function picked(args: Args, dimension: number, positions: Dense): Value {
  const source = args.value(0);
  const pick = (array: Dense): Dense => pickFromLanes(array, dimension, positions);
  if (!isNumeric(source)) return rearranged(source, args.functionName, pick);
  if (sizeAlong(source.shape, dimension) === source.re.length) return moved(args, pick);
  return numeric(pick(source), source.kind, labelsAcross(source, dimension, positions.shape));
}

function withMissingAt(args: Args, compare: Comparison, place: 'auto' | 'first' | 'last'): Comparison {
  if (place === 'auto' || args.peek(0).kind === 'cell') return compare;
  const source = args.numeric(0);
  const sign = place === 'last' ? 1 : -1;
  return (i, j) => sign * (Number(isNaNAt(source, i)) - Number(isNaNAt(source, j))) || compare(i, j);
}

const directed = (compare: Comparison, descending: boolean): Comparison =>
  descending ? (i, j) => compare(j, i) : compare;

export const sort = builtin({
  forms: [
    'B = sort(A)',
    'B = sort(A, dim)',
    "B = sort(…, 'descend')",
    '[B, i] = sort(…)',
    "B = sort(…, 'ComparisonMethod', 'abs')",
  ],
  summary:
    'Sorts a vector, or each column, and tells where each entry came from. Ties keep their order; NaN counts as largest.',
  example: "[B, i] = sort([3 1 2], 'descend')",
  seeAlso: ['sortrows', 'unique', 'max'],
  call(args, wanted) {
    const ordering = takeOrdering(args);
    const missing = args.takeOption('MissingPlacement', (at) => args.choice(at, ['auto', 'first', 'last'])) ?? 'auto';
    const descending = args.takeFlag('ascend', 'descend') === 'descend';
    const source = args.peek(0).kind === 'cell' ? args.value(0) : args.numeric(0);
    const dimension = dimensionAt(args, 1, source.shape);
    const length = sizeAlong(source.shape, dimension);
    const plain = isNumeric(source) && !source.im && ordering !== 'abs' && missing === 'auto';
    if (plain && wanted < 2 && !source.labels) {
      const sorted = mapLanes(source, dimension, length, false, (lane, { re }) => {
        sortedNumbers(lane.re, re);
        if (descending) re.reverse();
      });
      return [numeric(sorted, source.kind)];
    }
    const positions = plain
      ? mapLanes(source, dimension, length, false, (lane, { re }) => {
          const order = orderOfNumbers(lane.re, descending);
          for (let k = 0; k < length; k++) re[k] = order[k] + 1;
        })
      : sortingPositions(
          source.shape,
          dimension,
          withMissingAt(args, directed(comparisonOf(args, ordering), descending), missing),
        );
    return [picked(args, dimension, positions), numeric(positions)];
  },
});

/** The one-based columns to sort by, negative for descending: numbers or headings, then perhaps directions. */
function sortKeys(args: Args): number[] {
  const source = args.value(0);
  const width = source.shape[1];
  const isWords = (at: number): boolean => at < args.count && (args.isText(at) || args.peek(at).kind === 'cell');
  const isDirections = (at: number): boolean =>
    isWords(at) && textsAt(args, at).every((word) => /^(a|de)scend$/i.test(word));
  const last = args.count - 1;
  const directions = last > 0 && isDirections(last) ? textsAt(args, last) : [];
  let keys = allColumns(width);
  if (args.count > (directions.length > 0 ? 2 : 1) && args.has(1)) {
    const headings = (isNumeric(source) && source.labels?.columns) || [];
    const unknown = isWords(1) ? textsAt(args, 1).find((name) => !headings.includes(name)) : undefined;
    if (unknown !== undefined)
      throw args.error(`knows no column or option '${unknown}'.`, "The directions are 'ascend' and 'descend'.");
    keys = isWords(1) ? textsAt(args, 1).map((name) => headings.indexOf(name) + 1) : Array.from(args.real(1).re);
  }
  const bad = keys.find((key) => !Number.isInteger(key) || key === 0 || Math.abs(key) > width);
  if (bad !== undefined) throw args.error(`cannot sort by column ${bad} of ${args.describe(0)}.`);
  if (directions.length > 1 && directions.length !== keys.length)
    throw args.error('needs one direction, or one for each column that it sorts by.');
  if (directions.length === 0) return keys;
  return keys.map((key, k) => Math.abs(key) * (/^d/i.test(directions[k] ?? directions[0]) ? -1 : 1));
}

function rowOrder(args: Args): Int32Array {
  const { shape } = args.peek(0);
  if (shape.length > 2) throw args.mismatch(0, 'a matrix');
  const ordering = takeOrdering(args);
  const [compare, keys] = [comparisonOf(args, ordering), sortKeys(args)];
  const isReal = args.peek(0).kind !== 'cell' && !args.numeric(0).im && ordering !== 'abs';
  if (isReal && keys.length <= FEW_KEYS) return orderOfRows(args.numeric(0), keys);
  return sortedOrder(shape[0], rowComparison(shape[0], keys, compare));
}

export const sortrows = builtin({
  forms: ['B = sortrows(A)', 'B = sortrows(A, columns)', "B = sortrows(…, 'descend')", '[B, i] = sortrows(…)'],
  summary: 'Sorts whole rows by the first column, then the next. A negative column number sorts downward.',
  example: 'sortrows([2 1; 1 5; 2 9], [1 -2])',
  seeAlso: ['sort', 'unique'],
  call(args) {
    const order = rowOrder(args);
    return [moved(args, (array) => takeSlices(array, 0, order.length, (k) => order[k])), indices(order)];
  },
});

const DIRECTIONS = ['ascend', 'descend', 'monotonic', 'strictascend', 'strictdescend', 'strictmonotonic'] as const;

export const issorted = builtin({
  forms: [
    'tf = issorted(A)',
    'tf = issorted(A, dim)',
    "tf = issorted(…, 'descend')",
    "tf = issorted(…, 'strictascend')",
    "tf = issorted(A, 'rows')",
  ],
  summary: 'True if a vector, or every column, is in sorted order.',
  example: 'issorted([1 2 2 5])',
  seeAlso: ['sort'],
  call(args) {
    const { shape } = args.peek(0);
    const entries = comparisonOf(args, takeOrdering(args));
    const byRows = args.takeFlag('rows');
    const direction = args.takeFlag(...DIRECTIONS) ?? 'ascend';
    const compare = byRows ? rowComparison(shape[0], allColumns(shape[1]), entries) : entries;
    const signs = direction.endsWith('monotonic') ? [1, -1] : [direction.endsWith('descend') ? -1 : 1];
    const tiesAllowed = !direction.startsWith('strict');
    let sorted = true;
    forEachLane(positionsOf(byRows ? [shape[0], 1] : shape), byRows ? 0 : dimensionAt(args, 1, shape), ({ re }) => {
      const steps = re.subarray(1).map((at, k) => compare(at - 1, re[k] - 1));
      sorted &&= signs.some((sign) => steps.every((step) => sign * step > 0 || (step === 0 && tiesAllowed)));
    });
    return [truth(sorted)];
  },
});

function firstFew(name: string, word: string, descending: boolean): Builtin {
  return builtin({
    forms: [`B = ${name}(A, k)`, `B = ${name}(A, k, dim)`, `[B, i] = ${name}(…)`],
    summary: `The k ${word} entries of a vector or of each column, and their positions.`,
    example: `${name}([3 9 1 7], 2)`,
    seeAlso: ['sort', name.slice(0, 3)],
    call(args) {
      const compare = withMissingAt(args, directed(comparisonOf(args, takeOrdering(args)), descending), 'last');
      const source = args.numeric(0);
      const dimension = args.count > 2 ? args.dimension(2) : firstNonSingleton(source.shape);
      const count = Math.min(args.integer(1, 0), sizeAlong(source.shape, dimension));
      const positions = takeSlices(sortingPositions(source.shape, dimension, compare), dimension, count, (k) => k);

      return [
        picked(args, dimension, positions),
        numeric(positions, 'double', labelsAcross(source, dimension, positions.shape)),
      ];
    },
  });
}

export const maxk = firstFew('maxk', 'largest', true);
export const mink = firstFew('mink', 'smallest', false);
