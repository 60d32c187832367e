import { reshaped, single } from '../../core/array/dense';
import { firstNonSingleton, isBlank, isVector, sameShape, sizeAlong } from '../../core/array/shape';
import { crossAlong, dotAlong } from '../../core/linalg/vector-products';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';

/** The first two arguments: arrays of one size or, without a dimension, any two vectors of one length. */
function matchingPair(args: Args): [Numeric, Numeric] {
  const [a, b] = [args.numeric(0), args.numeric(1)];
  const vectors = args.count < 3 && isVector(a.shape) && isVector(b.shape);
  if (vectors ? a.re.length === b.re.length : sameShape(a.shape, b.shape)) return [a, b];
  const needed = vectors ? 'vectors of the same length' : 'arrays of the same size';
  throw args.error(`needs two ${needed}, but was given ${args.describe(0)} and ${args.describe(1)}.`);
}

export const dot = builtin({
  forms: ['d = dot(u, v)', 'd = dot(A, B, dim)'],
  summary: 'Dot product of two vectors, or of matching columns. The first argument is conjugated.',
  example: 'dot([1 2 3], [4 5 6])',
  seeAlso: ['cross', 'norm'],
  ofVectors: (a, b) => (a.re.length === b.re.length ? dotAlong(a, b, firstNonSingleton(a.shape)).re[0] : undefined),
  call(args) {
    const [a, b] = matchingPair(args);
    if (args.count > 2) return [numeric(dotAlong(a, b, args.dimension(2)))];
    return [numeric(dotAlong(isBlank(a.shape) ? reshaped(a, [0, 1]) : a, b, firstNonSingleton(a.shape)))];
  },
});

export const cross = builtin({
  forms: ['w = cross(u, v)', 'C = cross(A, B, dim)'],
  summary: 'Cross product of two vectors in space, or of matching columns or rows of length 3.',
  example: 'cross([1 0 0], [0 1 0])',
  seeAlso: ['dot', 'det'],
  ofVectors: (a, b) =>
    a.re.length === 3 && sameShape(a.shape, b.shape) ? crossAlong(a, b, a.shape.indexOf(3)) : undefined,
  call(args) {
    const [a, b] = matchingPair(args);
    const dimension = args.count > 2 ? args.dimension(2) : a.shape.indexOf(3);
    if (dimension < 0 || sizeAlong(a.shape, dimension) !== 3) {
      const where = args.count > 2 ? ` along dimension ${dimension + 1}` : '';
      const hint = a.re.length === 2 ? 'For vectors in the plane, add a zero: cross([u 0], [v 0]).' : undefined;
      throw args.mismatch(0, `vectors with 3 entries${where}`, hint);
    }
    const product = crossAlong(a, b, dimension);
    return [numeric(sameShape(a.shape, b.shape) ? product : reshaped(product, [1, 3]))];
  },
});

export const trace = builtin({
  forms: ['t = trace(A)'],
  summary: 'Sum of the diagonal entries of a square matrix, which is also the sum of its eigenvalues.',
  example: 'trace([1 2; 3 4])',
  seeAlso: ['diag', 'det', 'eig'],
  call(args) {
    const { shape, re, im } = args.squareMatrix(0);
    let [sumRe, sumIm] = [0, 0];
    for (let at = 0; at < re.length; at += shape[0] + 1) {
      sumRe += re[at];
      if (im) sumIm += im[at];
    }
    return [numeric(single(sumRe, sumIm))];
  },
});
