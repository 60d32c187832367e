import { type Dense, dense, mapParts, zeros } from '../../core/array/dense';
import { isNaNAt, mapLanes, pickFromLanes, replacingNaN } from '../../core/array/lanes';
import { flipped } from '../../core/array/move';
import { entryComparison } from '../../core/array/order';
import { around, elementCount, firstNonSingleton, sizeAlong, withSize } from '../../core/array/shape';
import { runningSums } from '../../core/array/sum';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric } from '../../language/values/construct';
import { labelsAcross } from '../../language/values/labels';
import type { Numeric, Value } from '../../language/values/value';
import { dimensionAt, takeOmitNaN } from './mechanism';

/** Reads the direction and the dimension, and gives the function that runs a forward scan as they ask. */
function scanner(args: Args): {
  source: Numeric;
  dimension: number;
  run(scan: (array: Dense) => Dense): Dense;
  reverse: boolean;
} {
  const reverse = args.takeFlag('forward', 'reverse') === 'reverse';
  const source = args.numeric(0);
  const dimension = dimensionAt(args, 1, source.shape);
  const turn = (array: Dense): Dense => (reverse ? flipped(array, dimension) : array);
  return { source, dimension, reverse, run: (scan) => turn(scan(turn(source))) };
}

/** A scan in which a NaN that is left out counts as `neutral`. */
function running(args: Args, neutral: number, scan: (array: Dense, dimension: number) => Dense): Value[] {
  const omit = takeOmitNaN(args);
  const { source, dimension, run } = scanner(args);
  const result = run((array) => scan(omit ? replacingNaN(array, neutral) : array, dimension));
  return [numeric(result, 'double', source.labels)];
}

function multiplyUp(lane: Dense, { re, im }: Dense): void {
  re[0] = lane.re[0];
  if (!lane.im || !im) {
    for (let k = 1; k < re.length; k++) re[k] = re[k - 1] * lane.re[k];
    return;
  }
  im[0] = lane.im[0];
  for (let k = 1; k < re.length; k++) {
    re[k] = re[k - 1] * lane.re[k] - im[k - 1] * lane.im[k];
    im[k] = re[k - 1] * lane.im[k] + im[k - 1] * lane.re[k];
  }
}

const scanForms = (name: string): string[] =>
  ['', ', dim', ", …, 'reverse'", ", …, 'omitnan'"].map((tail) => `B = ${name}(A${tail})`);

export const cumsum = builtin({
  forms: scanForms('cumsum'),
  summary: 'Running totals along a vector, or down each column of a matrix.',
  example: 'cumsum(1:5)',
  seeAlso: ['sum', 'diff', 'cumprod'],
  call: (args) => running(args, 0, runningSums),
});

export const cumprod = builtin({
  forms: scanForms('cumprod'),
  summary: 'Running products along a vector, or down each column of a matrix.',
  example: 'cumprod(1:5)',
  seeAlso: ['prod', 'cumsum'],
  call: (args) =>
    running(args, 1, (array, dimension) =>
      mapLanes(array, dimension, sizeAlong(array.shape, dimension), Boolean(array.im), multiplyUp),
    ),
});

function runningExtreme(args: Args, sign: number): Value[] {
  const omit = takeOmitNaN(args, true);
  const { source, dimension, run, reverse } = scanner(args);
  const length = sizeAlong(source.shape, dimension);
  const positions = run((array) =>
    mapLanes(array, dimension, length, false, (lane, target) => {
      const compare = entryComparison(lane);
      for (let k = 0, best = 0; k < length; k++) {
        const [held, met] = [isNaNAt(lane, best), isNaNAt(lane, k)];
        if (held || met ? held !== met && held === omit : sign * compare(k, best) > 0) best = k;
        target.re[k] = reverse ? length - best : best + 1;
      }
    }),
  );
  const kind = source.kind === 'logical' ? 'logical' : 'double';
  return [
    numeric(pickFromLanes(source, dimension, positions), kind, source.labels),
    numeric(positions, 'double', source.labels),
  ];
}

export const cummax = builtin({
  forms: scanForms('cummax'),
  summary: 'The largest entry so far, along a vector or down each column.',
  example: 'cummax([1 3 2 5 4])',
  seeAlso: ['max', 'cummin'],
  call: (args) => runningExtreme(args, 1),
});

export const cummin = builtin({
  forms: scanForms('cummin'),
  summary: 'The smallest entry so far, along a vector or down each column.',
  example: 'cummin([5 3 4 1 2])',
  seeAlso: ['min', 'cummax'],
  call: (args) => runningExtreme(args, -1),
});

function differences(a: Dense, dimension: number): Dense {
  const { inner, length, outer } = around(a.shape, dimension);
  const shape = withSize(a.shape, dimension, Math.max(length - 1, 0));
  return mapParts(a, shape, (part) => {
    const { re } = zeros(shape);
    const run = inner * (length - 1);
    for (let o = 0, to = 0; o < outer && run > 0; o++) {
      for (let from = o * inner * length, end = from + run; from < end; from++)
        re[to++] = part[from + inner] - part[from];
    }
    return re;
  });
}

export const diff = builtin({
  forms: ['D = diff(A)', 'D = diff(A, n)', 'D = diff(A, n, dim)'],
  summary: 'Differences between neighbours, along a vector or down each column, taken n times.',
  example: 'diff([1 4 9 16 25])',
  seeAlso: ['cumsum', 'gradient'],
  call(args) {
    const source = args.numeric(0);
    const order = args.has(1) ? args.integer(1, 0) : 1;
    const given = args.count > 2 ? args.dimension(2) : undefined;
    let result: Numeric = numeric(dense(source.shape, source.re, source.im), 'double', source.labels);
    for (let k = 0; k < order; k++) {
      if (given === undefined && elementCount(result.shape) === 1) return [EMPTY];
      const dimension = given ?? firstNonSingleton(result.shape);
      if (sizeAlong(result.shape, dimension) === 0) break;
      const next = differences(result, dimension);
      result = numeric(next, 'double', labelsAcross(result, dimension, next.shape));
    }
    return [result];
  },
});
