import type { Complex } from '../../core/array/complex';
import { type Dense, mapParts } from '../../core/array/dense';
import { isNaNAt, reduceLanes, replacingNaN } from '../../core/array/lanes';
import { sizeAlong } from '../../core/array/shape';
import { compensatedSum, pairwiseSum, sumAlong } from '../../core/array/sum';
import { rootOf } from '../../core/statistics/moments';
import type { Args } from '../../language/args';
import { builtin, REDUCTION, REDUCTION_OF_NONZEROS } from '../../language/builtin';
import { scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { ofParts, reduceEach, reductionAt, reductionForms, takeOmitNaN } from './mechanism';

/** Takes the result's class off the arguments, and tells whether it is to stay logical. */
function staysLogical(args: Args): boolean {
  return args.takeFlag('default', 'double', 'native') === 'native' && args.peek(0).kind === 'logical';
}

export const sum = builtin({
  forms: [...reductionForms('sum', 'S'), "S = sum(A, …, 'extra')"],
  summary: "Adds up a vector, or each column of a matrix. 'extra' also keeps what rounding would lose.",
  example: 'sum([1 2; 3 4], 2)',
  seeAlso: ['cumsum', 'prod', 'mean'],
  ofVectors: (a) => sumAlong(a, a.shape[0] === 1 ? 1 : 0).re[0],
  nature: REDUCTION_OF_NONZEROS,
  call(args) {
    if (staysLogical(args)) return tested(args, someNonzero);
    if (args.takeFlag('extra')) return [reduceEach(args, 1, ofParts(compensatedSum))];
    const omit = takeOmitNaN(args);
    const { array, dimension, finish } = reductionAt(args, 1, args.numeric(0));
    return [finish(sumAlong(omit ? replacingNaN(array, 0) : array, dimension))];
  },
});

function product({ re, im }: Dense): number | Complex {
  let x = 1;
  let y = 0;
  if (!im) {
    for (let k = 0; k < re.length; k++) x *= re[k];
    return x;
  }
  for (let k = 0; k < re.length; k++)
    [x, y] = k === 0 ? [re[0], im[0]] : [x * re[k] - y * im[k], x * im[k] + y * re[k]];
  return { re: x, im: y };
}

export const prod = builtin({
  forms: reductionForms('prod', 'P'),
  summary: 'Multiplies the entries of a vector, or of each column of a matrix.',
  example: 'prod(1:5)',
  seeAlso: ['cumprod', 'sum', 'factorial'],
  nature: REDUCTION_OF_NONZEROS,
  call: (args) => [reduceEach(args, 1, product, staysLogical(args) ? 'logical' : 'double')],
});

export const mean = builtin({
  forms: reductionForms('mean', 'M'),
  summary: 'The average of a vector, or of each column of a matrix.',
  example: "mean([1 2; 3 NaN; 5 6], 'omitnan')",
  seeAlso: ['median', 'std', 'sum'],
  nature: REDUCTION,
  call(args) {
    args.takeFlag('default', 'double', 'native');
    const omit = takeOmitNaN(args);
    const { array, dimension, finish } = reductionAt(args, 1, args.numeric(0));
    const sums = sumAlong(omit ? replacingNaN(array, 0) : array, dimension);
    const length = sizeAlong(array.shape, dimension);
    const counts = omit
      ? reduceLanes(array, dimension, (lane) => countWhere(lane, (k) => !isNaNAt(lane, k))).re
      : undefined;
    return [
      finish(mapParts(sums, sums.shape, (part) => part.map((total, k) => total / (counts ? counts[k] : length)))),
    ];
  },
});

function countWhere(lane: Dense, test: (k: number) => boolean): number {
  let count = 0;
  for (let k = 0; k < lane.re.length; k++) if (test(k)) count++;
  return count;
}

export const sumsq = builtin({
  forms: reductionForms('sumsq', 'S'),
  summary: 'The sum of the squared magnitudes in a vector, or in each column of a matrix.',
  example: 'sumsq([3 4])',
  seeAlso: ['sum', 'rms', 'vecnorm'],
  nature: REDUCTION_OF_NONZEROS,
  call: (args) => [reduceEach(args, 1, sumOfSquares)],
});

function sumOfSquares({ re, im }: Dense): number {
  return pairwiseSum(re.map((x, k) => (im ? x * x + im[k] * im[k] : x * x)));
}

export const rms = builtin({
  forms: reductionForms('rms', 'R'),
  summary: 'The root mean square of a vector, or of each column of a matrix.',
  example: 'rms([3 -4])',
  seeAlso: ['mean', 'std', 'vecnorm'],
  nature: REDUCTION,
  call: (args) => [reduceEach(args, 1, (lane) => rootOf((each) => sumOfSquares(each) / each.re.length, lane))],
});

/** NaN is passed over, as in MATLAB. */
function someNonzero({ re, im }: Dense): boolean {
  for (let k = 0; k < re.length; k++) if (re[k] || im?.[k]) return true;
  return false;
}

function noneZero({ re, im }: Dense): boolean {
  for (let k = 0; k < re.length; k++) if (re[k] === 0 && (!im || im[k] === 0)) return false;
  return true;
}

function tested(args: Args, test: (lane: Dense) => boolean): Value[] {
  const { array, dimension, finish } = reductionAt(args, 1, args.numeric(0));
  return [
    finish(
      reduceLanes(array, dimension, (lane) => Number(test(lane))),
      'logical',
    ),
  ];
}

export const any = builtin({
  forms: reductionForms('any', 'tf', false),
  summary: 'True if some entry of a vector, or of each column of a matrix, is nonzero.',
  example: 'any([0 0; 0 3] > 1)',
  seeAlso: ['all', 'find', 'nnz'],
  nature: REDUCTION_OF_NONZEROS,
  call: (args) => tested(args, someNonzero),
});

export const all = builtin({
  forms: reductionForms('all', 'tf', false),
  summary: 'True if every entry of a vector, or of each column of a matrix, is nonzero.',
  example: "all([1 2; 3 4] > 0, 'all')",
  seeAlso: ['any', 'isequal'],
  nature: REDUCTION_OF_NONZEROS,
  call: (args) => tested(args, noneZero),
});

export const nnz = builtin({
  forms: ['n = nnz(A)'],
  summary: 'The number of nonzero entries.',
  example: 'nnz(magic(4) > 10)',
  seeAlso: ['find', 'nonzeros'],
  call(args) {
    const { re, im } = args.numeric(0);
    let count = 0;
    for (let k = 0; k < re.length; k++) if (re[k] !== 0 || (im && im[k] !== 0)) count++;
    return [scalar(count)];
  },
});
