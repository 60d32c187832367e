import { type Dense, zeros } from '../../core/array/dense';
import { elementCount, firstNonSingleton, isVector, sameShape } from '../../core/array/shape';
import { everything, stepping } from '../../core/array/subscript';
import { reshapeCsc } from '../../core/sparse/arrange';
import { type Csc, diagonalOf, fromDense, transposeCsc } from '../../core/sparse/csc';
import { cumulativeSums, forEachLaneGroup, squaredDeviations } from '../../core/sparse/lanes';
import { selectCsc } from '../../core/sparse/select';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { complexNumeric, EMPTY, numeric, scalar, text } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { takeOmitNaN } from '../reduce/mechanism';
import { binary } from './entrywise';
import { amongNumbers, type Overloads, ofFirstArgument, onFull, throughFull } from './overloading';
import { commonClass, Sparse, type SparseClass, sparseArgument } from './value';

type Direction = 0 | 1 | 'all';

const call = (args: Args, name: string, ...values: Value[]): Value => args.session.call(name, values, 1)[0];

/** The direction given at `position`, and the options after it; undefined for one that has no sparse form. */
function directionAt(args: Args, position: number): { direction: Direction; options: Value[] } | undefined {
  const { shape } = args.peek(0);
  const given = args.count > position && !args.isText(position);
  const dimensions = given ? Array.from(args.real(position).re).sort().join() : '';
  const rest = args.rest(Math.min(args.count, position + Number(given)));
  const options = rest.filter((option) => !isText(option) || textOf(option).toLowerCase() !== 'all');
  if (elementCount(shape) === 0 || !['', '1', '2', '1,2'].includes(dimensions)) return undefined;
  if (dimensions === '1,2' || options.length < rest.length) return { direction: 'all', options };
  return { direction: (dimensions ? Number(dimensions) - 1 : firstNonSingleton(shape)) as Direction, options };
}

/** The matrix whose columns are the lanes of a reduction. */
function lanesOf(a: Csc, direction: Direction): Csc {
  if (direction === 'all') return reshapeCsc(a, [elementCount(a.shape), 1]);
  return direction === 0 ? a : transposeCsc(a);
}

/** Reduces with the ordinary function, which gets `around` between the lanes and the dimension. */
function reduced(
  args: Args,
  around: readonly Value[],
  direction: Direction,
  options: readonly Value[],
  wanted = 1,
): Value[] {
  const { csc, className } = args.raw(0) as Sparse;
  const lanes = lanesOf(csc, direction);
  const shape = direction === 1 ? [lanes.shape[1], 1] : [1, lanes.shape[1]];
  const [result, positions] = [zeros(shape, csc.values.im !== undefined), zeros(shape)];
  // Complex entries compare by size, also in a group of lanes that happen to be real.
  const lanesAsValue = (entries: Dense): Value => (entries.im ? complexNumeric(entries) : numeric(entries, className));
  let resultClass: SparseClass = 'double';
  forEachLaneGroup(lanes, ({ columns, entries, rows }) => {
    const [found, at] = onFull(args, [lanesAsValue(entries), ...around, scalar(1), ...options], Math.max(wanted, 1));
    resultClass = commonClass(found);
    for (let c = 0; c < columns.length; c++) {
      result.re[columns[c]] = found.re[c];
      if (result.im && found.im) result.im[columns[c]] = found.im[c];
      if (at) positions.re[columns[c]] = rows[at.re[c] - 1 + c * entries.shape[0]] + 1;
    }
  });
  return [new Sparse(fromDense(result), resultClass), numeric(positions)];
}

/** A reduction that needs only the nonzeros of a lane, and one of its zeros. */
export const ofNonzeros: Overload = (args, wanted) => {
  const plan = directionAt(args, 1);
  return plan ? reduced(args, [], plan.direction, plan.options).slice(0, 1) : throughFull(args, wanted);
};

const extreme: Overload = (args, wanted) => {
  const hasSecond = args.count > 1 && !args.isText(1) && (args.count === 2 || args.has(1));
  if (hasSecond) return wanted < 2 && (args.count === 2 || args.isText(2)) ? [binary(args, args.rest(2))] : undefined;
  if (!(args.peek(0) instanceof Sparse) || args.isText(1)) return undefined;
  const plan = directionAt(args, 2);
  if (!plan) return throughFull(args, wanted);
  const { direction, options } = plan;
  const others = options.filter((option) => !isText(option) || textOf(option) !== 'linear');
  const results = reduced(args, [EMPTY], direction, others, wanted);
  if (others.length === options.length || direction === 'all') return results;
  const [positions, height] = [results[1] as Dense, args.peek(0).shape[0]];
  const re = positions.re.map((at, lane) => (direction === 0 ? at + lane * height : lane + 1 + (at - 1) * height));
  return [results[0], numeric({ shape: positions.shape, re })];
};

const mean: Overload = (args, wanted) => {
  if (elementCount(args.peek(0).shape) === 0) return throughFull(args, wanted);
  args.takeFlag('default', 'double', 'native');
  const omit = takeOmitNaN(args);
  const [matrix, ...along] = args.rest();
  const sums = call(args, 'sum', matrix, ...along, text(omit ? 'omitnan' : 'includenan'));
  const length = scalar(elementCount(matrix.shape) / elementCount(sums.shape));
  const counts = omit ? call(args, 'minus', length, call(args, 'sum', call(args, 'isnan', matrix), ...along)) : length;
  return [call(args, 'rdivide', sums, counts)];
};

function spread(finish: (variance: number) => number): Overload {
  return (args, wanted) => {
    const plan = args.isText(1) ? undefined : directionAt(args, 2);
    const weights = plan && args.has(1) ? args.real(1).re.join() : '0';
    if (!plan || plan.options.length > 0 || !['0', '1'].includes(weights) || wanted > 1)
      return throughFull(args, wanted);
    const lanes = lanesOf(sparseArgument(args, 0), plan.direction);
    const divisor = Math.max(1, lanes.shape[0] - 1 + Number(weights));
    const re = squaredDeviations(lanes).map((sum) => finish(sum / divisor));
    return [new Sparse(fromDense({ shape: plan.direction === 1 ? [re.length, 1] : [1, re.length], re }))];
  };
}

const cumsum: Overload = (args, wanted) => {
  const plan = directionAt(args, 1);
  if (!plan || plan.direction === 'all' || plan.options.length > 0) return throughFull(args, wanted);
  const sums = cumulativeSums(lanesOf(sparseArgument(args, 0), plan.direction));
  return [new Sparse(lanesOf(sums, plan.direction))];
};

const diff: Overload = (args, wanted) => {
  const { shape } = args.peek(0);
  const order = args.has(1) ? args.integer(1, 0) : 1;
  const dimension = args.has(2) ? args.dimension(2) : firstNonSingleton(shape);
  if (dimension > 1 || order >= shape[dimension]) return throughFull(args, wanted);
  let result = args.raw(0) as Sparse;
  for (let step = 0; step < order; step++) {
    const { csc } = result;
    const [later, earlier] = [1, 0].map((start) => {
      const [down, across] = csc.shape.map((size, d) =>
        d === dimension ? stepping(start, size - 1) : everything(size),
      );
      return new Sparse(selectCsc(csc, down, across));
    });
    result = call(args, 'minus', later, earlier) as Sparse;
  }
  return [result];
};

const dot: Overload = (args) => {
  const [a, b] = [args.peek(0).shape, args.peek(1).shape];
  const vectors = args.count === 2 && isVector(a) && isVector(b) && elementCount(a) === elementCount(b);
  if (!vectors && !sameShape(a, b)) return undefined;
  const right = new Sparse(reshapeCsc(sparseArgument(args, 1), a));
  return [call(args, 'sum', call(args, 'times', call(args, 'conj', args.raw(0)), right), ...args.rest(2))];
};

export const reductions: Overloads = {
  ...ofFirstArgument({
    ...forEachName('sort cumprod cummax cummin', throughFull),
    mean,
    var: spread((variance) => variance),
    std: spread(Math.sqrt),
    cumsum,
    diff,
    vecnorm(args) {
      const plan = directionAt(args, 2);
      const p = args.has(1) ? args.raw(1) : scalar(2);
      return plan && [call(args, 'full', reduced(args, [p], plan.direction, plan.options)[0])];
    },
    nnz: (args) => [scalar(sparseArgument(args, 0).rows.length)],
    trace(args) {
      const { shape } = args.peek(0);
      return shape[0] === shape[1] ? [call(args, 'sum', numeric(diagonalOf(sparseArgument(args, 0))))] : undefined;
    },
  }),
  ...amongNumbers({ ...forEachName('max min', extreme), dot }),
};
