// The functions for which rounding the result is not enough.
import { mapLanes, reduceLanes } from '../../core/array/lanes';
import { elementCount } from '../../core/array/shape';
import { spacing } from '../../core/special/real';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { numeric, scalar, truth } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import type { Numeric, Value } from '../../language/values/value';
import { computed } from '../operators/computed';
import { dimensionAt } from '../reduce/mechanism';
import { charMatrix } from '../text/lines';
import { type NarrowClass, SINGLE, SINGLE_EPSILON } from './classes';
import { asUsual, givenTo, leadingClass, roundedTo, withDoubles } from './results';
import { classOf, Narrow } from './value';

/** Sums and products round after every step, since that is what lessons on rounding look at. */
const stepwise: Overload = (args, wanted) => {
  const [source, ...options] = givenTo(args);
  const names = options.map((_, k) => (args.isText(k + 1) ? args.text(k + 1) : undefined));
  if (!(source instanceof Narrow) || names.includes('double')) return withDoubles(args, wanted);
  const { numberClass } = source;
  const isPlain = options.every((option) => option.kind === 'double' && option.re.length === 1);
  if (!isPlain || source.isComplex || source.shape.includes(0))
    return [roundedTo(numberClass, withDoubles(args, 1)[0])];
  const [array, { nearest }] = [args.numeric(0), numberClass];
  const dimension = dimensionAt(args, 1, array.shape);
  const step: (total: number, x: number) => number = args.functionName.endsWith('sum')
    ? (total, x) => nearest(total + x)
    : (total, x) => nearest(total * x);
  const result = args.functionName.startsWith('cum')
    ? mapLanes(array, dimension, array.shape[dimension] ?? 1, false, ({ re }, totals) => {
        for (let k = 0; k < re.length; k++) totals.re[k] = k === 0 ? re[0] : step(totals.re[k - 1], re[k]);
      })
    : reduceLanes(array, dimension, ({ re }) => re.reduce(step));
  return [Narrow.of(numberClass, result)];
};

const mean: Overload = (args) => {
  const numberClass = classOf(args.peek(0));
  const asked = givenTo(args).flatMap((_, k) => (args.isText(k) ? [args.text(k)] : []));
  const keeps = numberClass === SINGLE ? !asked.includes('double') : asked.includes('native');
  return withDoubles(args, 1).map((result) => (numberClass && keeps ? roundedTo(numberClass, result) : result));
};

/** An end that is missed only by the rounding of singles is reached. */
const colon: Overload = (args, wanted) => {
  const numberClass = leadingClass(args, givenTo(args));
  if (!numberClass || args.count < 2 || givenTo(args).some(({ shape }) => elementCount(shape) !== 1))
    return asUsual(args, wanted);
  const [from, step, to] = [args.number(0), args.count > 2 ? args.number(1) : 1, args.number(args.count - 1)];
  if (numberClass.limits && (!Number.isInteger(step) || [from, to].some((end) => numberClass.nearest(end) !== end)))
    throw args.error(`needs a whole step, and ends that ${numberClass.name} can hold.`, 'Make the range of doubles.');
  const slack = numberClass.limits ? 0 : Math.sign(step) * 2 * SINGLE_EPSILON * Math.max(Math.abs(from), Math.abs(to));
  const isWhole = Number.isInteger(from) && Number.isInteger(step);
  const { shape, re } = computed(args, 'colon', scalar(from), scalar(step), scalar(isWhole ? to : to + slack));
  return [Narrow.of(numberClass, { shape, re: re.map((x) => (step > 0 ? Math.min(x, to) : Math.max(x, to))) })];
};

/** The gap above a single of this size. */
const singleSpacing = (size: number): number => Math.max(spacing(size) * 2 ** 29, 2 ** -149);

const eps: Overload = (args) => {
  if (classOf(args.peek(0)) !== SINGLE) throw args.mismatch(0, 'doubles or singles', 'Integers are always 1 apart.');
  const { shape, re } = computed(args, 'abs', args.numeric(0));
  return [Narrow.of(SINGLE, { shape, re: re.map(singleSpacing) })];
};

/** What counts as zero in a matrix of singles is as large as their rounding. */
const withTolerance: Overload = (args, wanted) => {
  const { shape } = args.peek(0);
  if (args.count > 1 || classOf(args.peek(0)) !== SINGLE || shape.length > 2) return asUsual(args, wanted);
  const a = args.numeric(0);
  const [norm] = computed(args, 'norm', a, scalar(args.functionName === 'rref' ? Infinity : 2)).re;
  const tolerance = scalar(Math.max(...shape) * singleSpacing(norm) || 0);
  const [first, ...others] = args.again([a, tolerance], wanted);
  return [args.functionName === 'rank' ? first : roundedTo(SINGLE, first), ...others];
};

/** A matrix that doubles could still solve with may be singular for singles. */
const solving =
  (position: number): Overload =>
  (args, wanted) => {
    const results = asUsual(args, wanted);
    const { shape } = args.peek(position);
    if (results && classOf(results[0]) === SINGLE && wanted < 2 && shape[0] === shape[1] && shape[0] > 1) {
      const [rcond] = computed(args, 'rcond', args.numeric(position)).re;
      if (rcond >= Number.EPSILON && rcond < SINGLE_EPSILON) {
        args.session.warn(
          `${args.name(position)} is close to singular in single precision (rcond = ${rcond.toExponential(1)}), so the result may be inaccurate.`,
        );
      }
    }
    return results;
  };

/** The number of an integer class that has the same last bits as a whole number. */
export function wrapped({ bits, limits = [0, 0] }: NarrowClass, x: number): number {
  const rest = ((x % 2 ** bits) + 2 ** bits) % 2 ** bits;
  return rest > limits[1] ? rest - 2 ** bits : rest;
}

/** Negative integers are in two's complement, and bits that are shifted out are lost. */
const onBits: Overload = (args, wanted) => {
  const operands = /^bit(shift|get)$/.test(args.functionName) ? 1 : 2;
  const numberClass = leadingClass(args, givenTo(args).slice(0, operands));
  if (!numberClass?.limits) return withDoubles(args, wanted);
  const unsigned = (position: number): Value => {
    const { shape, re } = args.real(position);
    return numeric({ shape, re: re.map((x) => (x < 0 && position < operands ? x + 2 ** numberClass.bits : x)) });
  };
  const { shape, re } =
    args.functionName === 'bitshift' ? shifted(args) : toNumeric(args.again([unsigned(0), unsigned(1)], 1)[0], '');
  return [Narrow.of(numberClass, { shape, re: re.map((x) => wrapped(numberClass, x)) })];
};

function shifted(args: Args): Numeric {
  const { shape, re } = args.real(1);
  if (!re.every(Number.isInteger)) throw args.mismatch(1, 'a whole shift');
  const factors = numeric({ shape, re: re.map((k) => 2 ** Math.max(-32, Math.min(k, 32))) });
  return computed(args, 'floor', computed(args, 'times', args.real(0), factors));
}

const num2hex: Overload = (args) => {
  if (classOf(args.peek(0)) !== SINGLE) throw args.mismatch(0, 'doubles or singles', 'For integers, use dec2hex.');
  const words = new Uint32Array(Float32Array.from(args.real(0).re).buffer);
  return [charMatrix(Array.from(words, (word) => word.toString(16).padStart(8, '0')))];
};

/** An image of integers runs over the whole of its class, whatever values it holds. */
const im2double: Overload = (args) => {
  const { shape, re } = args.real(0);
  const [least, most] = classOf(args.peek(0))?.limits ?? [0, 1];
  return [numeric({ shape, re: re.map((x) => (x - least) / (most - least)) })];
};

const imshow: Overload = (args, wanted) => {
  const image = args.peek(0);
  const limits = classOf(image)?.limits;
  if (!limits || args.count > 1) return withDoubles(args, wanted);
  if (image.shape.length > 2) return args.again(args.session.call('im2double', [image]), wanted);
  return args.again([args.real(0), numeric({ shape: [1, 2], re: Float64Array.from(limits) })], wanted);
};

const isComplex = (args: Args): boolean => (args.raw(0) as Narrow).isComplex;

export const overloads: Record<string, Overload> = {
  ...forEachName('sum prod cumsum cumprod', stepwise),
  ...forEachName('rank null orth pinv rref', withTolerance),
  ...forEachName('bitand bitor bitxor bitshift bitget', onBits),
  mldivide: solving(0),
  mrdivide: solving(1),
  inv: solving(0),
  mean,
  colon,
  eps,
  num2hex,
  im2double,
  imshow,
  imwrite: (args, wanted) =>
    classOf(args.peek(0))?.limits
      ? args.again([...args.session.call('im2double', [args.raw(0)]), ...args.rest(1)], wanted)
      : withDoubles(args, wanted),
  double: (args) => [args.numeric(0)],
  isreal: (args) => [truth(!isComplex(args))],
  iscomplex: (args) => [truth(isComplex(args))],
};
