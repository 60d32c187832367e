import { divideEntries, multiplyEntries } from '../../core/array/arithmetic';
import { type Dense, isAllFinite, reshaped } from '../../core/array/dense';
import { elementCount, sameShape } from '../../core/array/shape';
import { binaryExponent, timesPowerOfTwo } from '../../core/special/real';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import { isNumeric, type Numeric, type Value } from '../../language/values/value';
import { computed } from '../operators/computed';
import { checkProduct } from '../operators/product-shape';
import { conditionWarning, reportSolve, subject } from '../solve/diagnosis';
import { checkSystem } from '../solve/system';
import { Diagonal } from './value';

/** The diagonal of the first argument, if it is the only one and one result is wanted. */
export function soleDiagonal(args: Args, wanted: number): Numeric | undefined {
  return args.count === 1 && wanted <= 1 ? (args.raw(0) as Diagonal).entries : undefined;
}

/** An entry-by-entry function of diagonal matrices and single numbers, which is diagonal if it keeps the zeros. */
export function entrywise(args: Args, name: string): Value[] | undefined {
  const values = Array.from({ length: args.count }, (_, k) => args.raw(k));
  const { shape } = values.find((value) => value instanceof Diagonal) as Diagonal;
  const fits = (value: Value): boolean =>
    value instanceof Diagonal ? sameShape(value.shape, shape) : value.kind === 'double' && value.re.length === 1;
  if (!values.every(fits)) return undefined;
  const zero = computed(args, name, ...values.map((value) => (value instanceof Diagonal ? scalar(0) : value)));
  if (zero.re[0] !== 0 || zero.im || zero.kind !== 'double') return undefined;
  return [
    new Diagonal(computed(args, name, ...values.map((value) => (value instanceof Diagonal ? value.entries : value)))),
  ];
}

/** Makes NaN what a full product would: wherever a zero of the diagonal matrix meets an Inf or NaN of `b`. */
function spreadNaN(b: Dense, product: Dense, side: number): void {
  const [length, lanes, step, stride] =
    side === 0 ? [b.shape[0], b.shape[1], 1, b.shape[0]] : [b.shape[1], b.shape[0], b.shape[0], 1];
  for (let lane = 0; lane < lanes; lane++) {
    const offsets = Array.from({ length }, (_, k) => lane * stride + k * step);
    const bad = offsets.filter((at) => !Number.isFinite(b.re[at]) || !Number.isFinite(b.im?.[at] ?? 0));
    for (const at of bad.length > 0 ? offsets : []) {
      if (bad.length === 1 && at === bad[0]) continue;
      product.re[at] = NaN;
      if (product.im) product.im[at] = NaN;
    }
  }
}

/** The diagonal as a column if its matrix stands on the left (`side` 0), or else as a row. */
function facing(entries: Dense, side: number): Dense {
  return side === 0 ? entries : reshaped(entries, [1, entries.re.length]);
}

function scaled(b: Numeric, result: Dense, side: number): Value[] {
  const { rows, columns } = b.labels ?? {};
  return [
    numeric(result, 'double', fittingLabels(b.shape, side === 0 ? undefined : rows, side === 0 ? columns : undefined)),
  ];
}

/** True if a product or solve has two operands, each a matrix of numbers. */
function hasMatrixOperands(args: Args): boolean {
  const isMatrix = (value: Value): boolean =>
    value.shape.length === 2 && (isNumeric(value) || (value.kind === 'special' && value.transparent));
  return args.count === 2 && isMatrix(args.peek(0)) && isMatrix(args.peek(1));
}

export const mtimes: Overload = (args) => {
  if (!hasMatrixOperands(args)) return undefined;
  const side = args.peek(0) instanceof Diagonal ? 0 : 1;
  const other = args.peek(1 - side);
  if (elementCount(other.shape) === 1) return entrywise(args, 'times');
  checkProduct(args);
  const { entries } = args.raw(side) as Diagonal;
  if (other instanceof Diagonal)
    return isAllFinite(entries) && isAllFinite(other.entries) ? entrywise(args, 'times') : undefined;
  const b = args.matrix(1 - side);
  const product = multiplyEntries(facing(entries, side), b, b.shape);
  if (!isAllFinite(b)) spreadNaN(b, product, side);
  return scaled(b, product, side);
};

export function extremeSizes(args: Args, entries: Numeric): { sizes: Float64Array; least: number; most: number } {
  const sizes = computed(args, 'abs', entries).re;
  return { sizes, least: sizes.reduce((x, y) => Math.min(x, y)), most: sizes.reduce((x, y) => Math.max(x, y)) };
}

export function reciprocalCondition({ least, most }: { least: number; most: number }): number {
  return most === 0 ? 0 : most === Infinity ? NaN : least / most;
}

/** Division by the diagonal matrix at `side`. Where it is singular the solution of least norm has zeros. */
export function divided(args: Args, side: 0 | 1): Value[] | undefined {
  if (!hasMatrixOperands(args)) return undefined;
  const divisor = args.raw(side);
  if (elementCount(divisor.shape) === 1) return entrywise(args, side === 0 ? 'ldivide' : 'rdivide');
  if (!(divisor instanceof Diagonal)) return undefined;
  checkSystem(args, side);
  const { entries, shape } = divisor;
  const { sizes, least, most } = extremeSizes(args, entries);
  const tolerance = least === 0 ? shape[0] * Number.EPSILON * most : -1;
  const rank = least === 0 ? sizes.filter((size) => size > tolerance).length : undefined;
  reportSolve(args, side, {
    method: 'division by the diagonal',
    shape,
    rcond: reciprocalCondition({ least, most }),
    rank,
    tolerance,
  });
  const usable = { ...entries, re: entries.re.map((x, k) => (sizes[k] <= tolerance ? Infinity : x)) };
  const other = args.raw(1 - side);
  if (other instanceof Diagonal) return [new Diagonal(divideEntries(other.entries, usable, usable.shape))];
  const b = args.matrix(1 - side);
  return scaled(b, divideEntries(b, facing(usable, side), b.shape), side);
}

export const inv: Overload = (args, wanted) => {
  const entries = soleDiagonal(args, 1);
  if (!entries) return undefined;
  const rcond = reciprocalCondition(extremeSizes(args, entries));
  const warning = conditionWarning(subject(args, 0), rcond);
  if (warning && wanted < 2) args.session.warn(warning);
  return [new Diagonal(computed(args, 'rdivide', scalar(1), entries)), scalar(rcond)];
};

/** The powers of two are kept apart, so that only the final product can overflow. */
export const det: Overload = (args, wanted) => {
  const entries = soleDiagonal(args, wanted);
  if (!entries) return undefined;
  if (!isAllFinite(entries)) return [computed(args, 'prod', entries)];
  let [re, im, exponent] = [1, 0, 0];
  for (let k = 0; k < entries.re.length; k++) {
    const [x, y] = [entries.re[k], entries.im?.[k] ?? 0];
    [re, im] = [re * x - im * y, re * y + im * x];
    if (re === 0 && im === 0) return [scalar(0)];
    const shift = binaryExponent(Math.max(Math.abs(re), Math.abs(im))) + 1;
    [re, im, exponent] = [timesPowerOfTwo(re, -shift), timesPowerOfTwo(im, -shift), exponent + shift];
  }
  const [real, imaginary] = [re, im].map((part) => Float64Array.of(timesPowerOfTwo(part, exponent)));
  return [numeric({ shape: [1, 1], re: real, im: imaginary })];
};

export const mpower: Overload = (args) => {
  const [base, exponent] = [args.raw(0), args.raw(1)];
  if (!(base instanceof Diagonal) || exponent.kind !== 'double' || exponent.re.length !== 1) return undefined;
  const warning =
    exponent.re[0] < 0 && conditionWarning(subject(args, 0), reciprocalCondition(extremeSizes(args, base.entries)));
  if (warning) args.session.warn(warning);
  return [new Diagonal(computed(args, 'power', base.entries, exponent))];
};
