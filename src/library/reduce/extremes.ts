import { type Dense, dense, zeros } from '../../core/array/dense';
import { isNaNAt, pickFromLanes, reduceLanes } from '../../core/array/lanes';
import { extremePosition, extremePositions, type Ordering } from '../../core/array/order';
import { around, isBlank } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { EMPTY, numeric } from '../../language/values/construct';
import { positionsOf } from '../../language/values/rearrange';
import type { Numeric, Value } from '../../language/values/value';
import { applyBinary } from '../elementwise/mechanism';
import { type Reduction, reductionAt, reductionForms, takeOmitNaN } from './mechanism';

const larger = (x: number, y: number): number => (y > x || Number.isNaN(x) ? y : x);
const smaller = (x: number, y: number): number => (y < x || Number.isNaN(x) ? y : x);

/** Takes `'ComparisonMethod'` off the arguments. */
export function takeOrdering(args: Args): Ordering {
  return args.takeOption('ComparisonMethod', (at) => args.choice(at, ['auto', 'real', 'abs'])) ?? 'auto';
}

/** Finds the zero-based position of a lane's extreme. Unless NaN is left out, the first NaN is the extreme. */
function finder(sign: number, ordering: Ordering, omitNaN: boolean): (lane: Dense) => number {
  return (lane) => {
    const missing = omitNaN ? -1 : lane.re.findIndex((_, k) => isNaNAt(lane, k));
    return missing >= 0 ? missing : extremePosition(lane, sign, ordering);
  };
}

function ofTwo(args: Args, sign: number, find: (lane: Dense) => number, plain: boolean): Numeric {
  const pair = zeros([2, 1], true) as Required<Dense>;
  const realPair = dense(pair.shape, pair.re);
  const chooseReal = (x: number, y: number): number => {
    pair.re.set([x, y]);
    return pair.re[find(realPair)];
  };
  const result = applyBinary(args, {
    real: plain ? (sign > 0 ? larger : smaller) : chooseReal,
    complex(a, b, c, d) {
      [pair.re[0], pair.im[0], pair.re[1], pair.im[1]] = [a, b, c, d];
      return find(pair) === 0 ? { re: a, im: b } : { re: c, im: d };
    },
  });
  const bothLogical = args.peek(0).kind === 'logical' && args.peek(1).kind === 'logical';
  return bothLogical ? numeric(result, 'logical', result.labels) : result;
}

/** The extremes and their one-based positions. Lanes without entries have no extreme, so the results are empty. */
function ofLanes(
  source: Numeric,
  { array, dimension, finish }: Reduction,
  [sign, ordering, omitNaN]: Parameters<typeof finder>,
  linear: boolean,
): Numeric[] {
  const kind = source.kind === 'logical' ? 'logical' : 'double';
  if (around(array.shape, dimension).length === 0) {
    const nothing = array === source || isBlank(source.shape) ? source : EMPTY;
    return [numeric(nothing, kind), numeric(nothing)];
  }
  const find = finder(sign, ordering, omitNaN);
  const plain = omitNaN && ordering !== 'abs' && !array.im;
  const positions = plain
    ? extremePositions(array, dimension, sign)
    : reduceLanes(array, dimension, (lane) => find(lane) + 1);
  const places = linear ? pickFromLanes(positionsOf(array.shape), dimension, positions) : positions;
  return [finish(pickFromLanes(array, dimension, positions), kind), finish(places)];
}

function extreme(args: Args, wanted: number, sign: number): Value[] {
  const given = args.count;
  const [omitNaN, ordering, linear] = [takeOmitNaN(args, true), takeOrdering(args), args.takeFlag('linear')];
  const name = args.functionName;
  if (args.count === 2 && (given === 2 || args.has(1))) {
    if (args.isText(1) && args.text(1) === 'all')
      throw args.error("needs [] before 'all'.", `Write ${name}(A, [], 'all').`);
    if (wanted > 1)
      throw args.error('gives no positions when it compares two arrays.', `For a dimension write ${name}(A, [], dim).`);
    return [ofTwo(args, sign, finder(sign, ordering, omitNaN), omitNaN && ordering !== 'abs')];
  }
  if (args.has(1))
    throw args.error('takes two arrays or a dimension, not both.', `Write ${name}(A, B) or ${name}(A, [], dim).`);
  const source = args.numeric(0);
  const several = args.has(2) && !args.isText(2) && args.numeric(2).re.length > 1;
  if (several && wanted > 1)
    throw args.error("gives positions along one dimension or for 'all', not for several dimensions.");
  return ofLanes(source, reductionAt(args, 2, source), [sign, ordering, omitNaN], Boolean(linear));
}

function extremeEntry(name: string, word: string, sign: number, seeAlso: string[]): Builtin {
  return builtin({
    forms: [
      `M = ${name}(A)`,
      `[M, i] = ${name}(A)`,
      `M = ${name}(A, [], dim)`,
      `M = ${name}(A, [], 'all')`,
      `C = ${name}(A, B)`,
    ],
    summary: `The ${word} entry of a vector or of each column, and its position. NaN is passed over.`,
    example: `[m, i] = ${name}([3 9 1 7])`,
    seeAlso,
    scalar: sign > 0 ? larger : smaller,
    fusible: 'partial',
    call: (args, wanted) => extreme(args, wanted, sign),
  });
}

/** The smallest and largest entries, for the reduction that the arguments ask for. */
function bothExtremes(args: Args): Numeric[] {
  const omitNaN = takeOmitNaN(args, true);
  const source = args.numeric(0);
  const reduction = reductionAt(args, 1, source);
  return [-1, 1].map((sign) => ofLanes(source, reduction, [sign, 'auto', omitNaN], false)[0]);
}

export const entries = {
  max: extremeEntry('max', 'largest', 1, ['min', 'cummax', 'sort']),
  min: extremeEntry('min', 'smallest', -1, ['max', 'cummin', 'sort']),
  bounds: builtin({
    forms: reductionForms('bounds', '[low, high]', false),
    summary: 'The smallest and the largest entry of a vector, or of each column.',
    example: '[low, high] = bounds([3 9 1 7])',
    seeAlso: ['min', 'max', 'range'],
    call: bothExtremes,
  }),
  range: builtin({
    forms: reductionForms('range', 'R', false),
    summary: 'The largest entry minus the smallest, in a vector or in each column.',
    example: 'range([3 9 1 7])',
    seeAlso: ['bounds', 'std'],
    call: (args) => args.session.call('minus', bothExtremes(args).reverse()),
  }),
};
