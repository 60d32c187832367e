import type { Complex } from '../../core/array/complex';
import { columnOf, type Dense, dense } from '../../core/array/dense';
import { isNaNAt, mapLanes, reduceLanes, withoutNaN } from '../../core/array/lanes';
import { entriesAt } from '../../core/array/move';
import { entryComparison, sortedOrder } from '../../core/array/order';
import { sortedNumbers } from '../../core/array/radix';
import { elementCount, isVector, sizeAlong } from '../../core/array/shape';
import { averageOf, medianOf, midpoint, quantileOf, standardDeviation, variance } from '../../core/statistics/moments';
import type { Args } from '../../language/args';
import { builtin, REDUCTION } from '../../language/builtin';
import { cellArray, numeric } from '../../language/values/construct';
import { labelsAcross } from '../../language/values/labels';
import type { Value } from '../../language/values/value';
import { reduceEach, reductionAt, reductionForms, takeOmitNaN } from './mechanism';

function sortedLane(lane: Dense): Dense {
  if (!lane.im) return dense(lane.shape, sortedNumbers(lane.re));
  return entriesAt(lane, sortedOrder(lane.re.length, entryComparison(lane)), lane.shape);
}

function middle(lane: Dense): number | Complex {
  if (!lane.im) return medianOf(lane.re);
  const sorted = sortedLane(lane) as Required<Dense>;
  const count = lane.re.length;
  if (count === 0 || isNaNAt(sorted, count - 1)) return NaN;
  const [low, high] = [(count - 1) >> 1, count >> 1];
  return { re: midpoint(sorted.re[low], sorted.re[high]), im: midpoint(sorted.im[low], sorted.im[high]) };
}

export const median = builtin({
  forms: reductionForms('median', 'M'),
  summary: 'The middle value of a vector, or of each column of a matrix.',
  example: 'median([7 1 3 100])',
  seeAlso: ['mean', 'mode', 'prctile'],
  nature: REDUCTION,
  call: (args) => [reduceEach(args, 1, middle)],
});

/** The most frequent values of a lane, ascending, and how often each occurs. */
function commonest(lane: Dense): { values: Dense; frequency: number } {
  const sorted = sortedLane(withoutNaN(lane));
  const { re, im } = sorted;
  let starts: number[] = [];
  let frequency = 0;
  for (let from = 0, to = 1; from < re.length; from = to++) {
    while (to < re.length && re[to] === re[from] && im?.[to] === im?.[from]) to++;
    if (to - from > frequency) [starts, frequency] = [[], to - from];
    if (to - from === frequency) starts.push(from);
  }
  return { values: entriesAt(sorted, starts, [starts.length, 1]), frequency };
}

export const mode = builtin({
  forms: [...reductionForms('mode', 'M', false), '[M, F, C] = mode(A)'],
  summary: 'The most frequent value (the smallest, in a tie), its frequency, and all the tied values.',
  example: '[m, f] = mode([3 1 3 2 1 3])',
  seeAlso: ['median', 'unique', 'histcounts'],
  call(args, wanted) {
    const source = args.numeric(0);
    const { array, dimension, finish } = reductionAt(args, 1, source);
    const kind = source.re.length > 0 ? source.kind : 'double';
    const frequencies: number[] = [];
    const ties: Value[] = [];
    const modes = reduceLanes(array, dimension, (lane) => {
      const { values, frequency } = commonest(lane);
      frequencies.push(frequency);
      if (wanted > 2) ties.push(numeric(values, kind));
      return frequency === 0 ? NaN : { re: values.re[0], im: values.im?.[0] ?? 0 };
    });
    const result = finish(modes, kind);
    return [result, finish(dense(modes.shape, columnOf(frequencies).re)), cellArray(result.shape, ties)];
  },
});

/** Reads the second argument of `var` and `std`: 0, 1, `[]` or a weight for each of `length` entries. */
function weighting(args: Args, length: number): { biased: boolean; weights?: Float64Array } {
  if (!args.has(1)) return { biased: false };
  const { re } = args.real(1);
  if (re.length === 1 && (re[0] === 0 || re[0] === 1)) return { biased: re[0] === 1 };
  if (re.length === length && isVector(args.peek(1).shape) && re.every((weight) => weight >= 0))
    return { biased: true, weights: re };
  throw args.error(
    `needs 0, 1 or ${length} weights that are not negative as its second argument, but was given ${args.describe(1)}.`,
    `A dimension comes third: ${args.functionName}(A, 0, dim).`,
  );
}

function spread(args: Args, wanted: number, rooted: boolean): Value[] {
  const omit = takeOmitNaN(args);
  const { array, dimension, finish } = reductionAt(args, 2, args.numeric(0));
  const { biased, weights } = weighting(args, sizeAlong(array.shape, dimension));
  const over = (measure: (lane: Dense, weights?: Float64Array) => number | Complex): Dense =>
    reduceLanes(array, dimension, (lane) =>
      omit
        ? measure(
            withoutNaN(lane),
            weights?.filter((_, k) => !isNaNAt(lane, k)),
          )
        : measure(lane, weights),
    );
  const result = finish(over((lane, kept) => (rooted ? standardDeviation : variance)(lane, biased, kept)));
  return wanted > 1 ? [result, finish(over(averageOf))] : [result];
}

const spreadForms = (name: string, result: string): string[] => [
  ...['', ', w', ', w, dim', ", w, 'all'", ", …, 'omitnan'"].map((tail) => `${result} = ${name}(A${tail})`),
  `[${result}, M] = ${name}(A)`,
];

export const std = builtin({
  forms: spreadForms('std', 'S'),
  summary: 'Standard deviation of a vector or of each column. w is 0 to divide by n - 1, 1 to divide by n, or weights.',
  example: 'std([2 4 4 4 5 5 7 9], 1)',
  seeAlso: ['var', 'mean', 'normalize'],
  call: (args, wanted) => spread(args, wanted, true),
});

const varianceEntry = builtin({
  forms: spreadForms('var', 'V'),
  summary: 'Variance of a vector or of each column. w is 0 to divide by n - 1, 1 to divide by n, or weights.',
  example: 'var([4 7 13 16])',
  seeAlso: ['std', 'cov'],
  call: (args, wanted) => spread(args, wanted, false),
});

function quantiles(args: Args, fractions: Float64Array): Value[] {
  const source = args.real(0);
  const { array, dimension, finish } = reductionAt(args, 2, source);
  const result = mapLanes(array, dimension, fractions.length, false, (lane, target) => {
    const sorted = sortedLane(withoutNaN(lane)).re;
    target.re.set(fractions.map((fraction) => quantileOf(sorted, fraction)));
  });
  if (fractions.length === 1) return [finish(result)];
  if (array !== source && elementCount(array.shape.slice(1)) > 1)
    throw args.error('takes one level at a time over several dimensions.');
  if (isVector(source.shape) && args.count < 3 && array === source)
    return [
      numeric(
        dense(args.peek(1).shape.includes(fractions.length) ? args.peek(1).shape : [1, fractions.length], result.re),
      ),
    ];
  return [numeric(result, 'double', labelsAcross(source, dimension, result.shape))];
}

function levels(args: Args, full: number): Float64Array {
  args.vector(1);
  const { re } = args.real(1);
  const bad = re.find((level) => !(level >= 0 && level <= full));
  if (bad !== undefined) throw args.error(`needs levels from 0 to ${full}, but was given ${bad}.`);
  return re.map((level) => level / full);
}

export const prctile = builtin({
  forms: ['P = prctile(A, p)', 'P = prctile(A, p, dim)', "P = prctile(A, p, 'all')"],
  summary: 'Percentiles of a vector or of each column, for p from 0 to 100. NaN is left out.',
  example: 'prctile(1:10, [25 50 75])',
  seeAlso: ['quantile', 'median', 'iqr'],
  call: (args) => quantiles(args, levels(args, 100)),
});

export const quantile = builtin({
  forms: ['Q = quantile(A, p)', 'Q = quantile(A, n)', 'Q = quantile(A, p, dim)'],
  summary: 'Quantiles of a vector or of each column, for p from 0 to 1, or n evenly spaced ones.',
  example: 'quantile(1:10, [0.25 0.5 0.75])',
  seeAlso: ['prctile', 'median'],
  call(args) {
    const count = elementCount(args.peek(1).shape) === 1 ? args.number(1) : 0;
    if (count < 2 || count > 1e6 || !Number.isInteger(count)) return quantiles(args, levels(args, 1));
    return quantiles(
      args,
      new Float64Array(count).map((_, k) => (k + 1) / (count + 1)),
    );
  },
});

export const iqr = builtin({
  forms: reductionForms('iqr', 'R', false),
  summary: 'The interquartile range: the 75th percentile minus the 25th.',
  example: 'iqr(1:10)',
  seeAlso: ['prctile', 'std'],
  call(args) {
    args.real(0);
    return [
      reduceEach(args, 1, (lane) => {
        const sorted = sortedLane(withoutNaN(lane)).re;
        return quantileOf(sorted, 0.75) - quantileOf(sorted, 0.25);
      }),
    ];
  },
});

export { varianceEntry as var };
