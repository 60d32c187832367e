import { add, subtract } from '../../core/array/arithmetic';
import { dense, mapParts } from '../../core/array/dense';
import { sameShape } from '../../core/array/shape';
import { bandwidths } from '../../core/sparse/bands';
import { linearPositions, transposeCsc } from '../../core/sparse/csc';
import { combine } from '../../core/sparse/merge';
import { equalCsc, oneNormCsc } from '../../core/sparse/structure';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { numeric, scalar, truth } from '../../language/values/construct';
import { foundShape, searchLimit } from '../search/found';
import { amongNumbers, type Overloads, ofFirstArgument } from './overloading';
import { commonClass, sparseArgument } from './value';

const find: Overload = (args, wanted) => {
  const a = sparseArgument(args, 0);
  const { limit, fromEnd } = searchLimit(args);
  const count = Math.min(limit, a.rows.length);
  const kept = (entries: Float64Array): Float64Array =>
    fromEnd ? entries.slice(entries.length - count) : entries.slice(0, count);
  const [positions, shape, height] = [kept(linearPositions(a)), foundShape(a.shape, count), a.shape[0]];
  if (wanted < 2)
    return [
      numeric(
        dense(
          shape,
          positions.map((at) => at + 1),
        ),
      ),
    ];
  const rows = positions.map((at) => (at % height) + 1);
  const columns = positions.map((at, k) => (at + 1 - rows[k]) / height + 1);
  return [
    numeric(dense(shape, rows)),
    numeric(dense(shape, columns)),
    numeric(mapParts(a.values, shape, kept), commonClass(args.peek(0))),
  ];
};

function equality(nanEqual: boolean): Overload {
  return (args) => {
    if (args.count < 2) return undefined;
    const values = Array.from({ length: args.count }, (_, position) => args.raw(position));
    if (!values.every(({ shape }) => sameShape(shape, values[0].shape))) return [truth(false)];
    const [first, ...others] = values.map((_, position) => sparseArgument(args, position));
    return [truth(others.every((other) => equalCsc(first, other, 1, nanEqual)))];
  };
}

function symmetry(conjugate: boolean): Overload {
  return (args) => {
    const skew = args.takeFlag('skew', 'nonskew') === 'skew';
    const [a, tolerance] = [sparseArgument(args, 0), args.has(1) ? args.number(1) : 0];
    if (a.shape[0] !== a.shape[1]) return [truth(false)];
    const mirror = transposeCsc(a, conjugate);
    if (tolerance === 0) return [truth(equalCsc(a, mirror, skew ? -1 : 1))];
    return [truth(oneNormCsc(combine(a, mirror, skew ? add : subtract)) <= tolerance * oneNormCsc(mirror))];
  };
}

function withinBand(args: Args, below: number, above: number): ReturnType<Overload> {
  const { lower, upper } = bandwidths(sparseArgument(args, 0));
  return [truth(lower <= below && upper <= above)];
}

export const queries: Overloads = {
  ...ofFirstArgument({
    find,
    nonzeros: (args) => [numeric(sparseArgument(args, 0).values, commonClass(args.peek(0)))],
    isreal: (args) => [truth(!sparseArgument(args, 0).values.im)],
    iscomplex: (args) => [truth(sparseArgument(args, 0).values.im !== undefined)],
    issymmetric: symmetry(false),
    ishermitian: symmetry(true),
    isdiag: (args) => withinBand(args, 0, 0),
    istriu: (args) => withinBand(args, 0, Infinity),
    istril: (args) => withinBand(args, Infinity, 0),
    isbanded: (args) => withinBand(args, args.integer(1, 0), args.integer(2, 0)),
    bandwidth(args) {
      const band = bandwidths(sparseArgument(args, 0));
      return (args.count > 1 ? [band[args.choice(1, ['lower', 'upper'])]] : [band.lower, band.upper]).map((width) =>
        scalar(width),
      );
    },
  }),
  ...amongNumbers({ isequal: equality(false), isequaln: equality(true) }),
};
