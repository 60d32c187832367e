import { dense, filled, zeros } from '../../core/array/dense';
import { spacing } from '../../core/special/real';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { applyUnary } from '../elementwise/mechanism';
import { takeClass } from './like';

const SINGLE_VALUES: Readonly<Record<string, number>> = {
  eps: 2 ** -23,
  realmax: (2 - 2 ** -23) * 2 ** 127,
  realmin: 2 ** -126,
  flintmax: 2 ** 24,
};

/** A constant in the class that the only argument names. */
function inNamedClass(args: Args, value: number): Value[] {
  const name = args.choice(0, ['double', 'single']);
  return args.session.call(name, [scalar((name === 'single' && SINGLE_VALUES[args.functionName]) || value)]);
}

/** A constant that also fills arrays: `Inf`, `Inf(2, 3)`. */
function constant(name: string, value: number, summary: string, example: string, logical = false): Builtin {
  const kind = logical ? 'logical' : 'double';
  return builtin({
    forms: [name, `${name}(n)`, `${name}(m, n, …)`],
    summary,
    example,
    scalar: () => value,
    logical,
    call(args) {
      if (args.count === 0) return [scalar(value, kind)];
      if (args.isText(0) && !logical) return inNamedClass(args, value);
      const convert = takeClass(args);
      return [convert(numeric(filled(args.shape(0), value), kind))];
    },
  });
}

function imaginaryUnit(name: string): Builtin {
  return builtin({
    forms: [name],
    summary: `The imaginary unit, unless a variable has this name. 1${name} always means it.`,
    example: `(1 + 2*${name})^2`,
    seeAlso: ['complex'],
    call(args) {
      const { shape, re } = zeros(args.shape(0));
      return [numeric(dense(shape, re, filled(shape, 1).re))];
    },
  });
}

export const pi = constant('pi', Math.PI, "The ratio of a circle's circumference to its diameter.", '2 * pi');
export const e = constant('e', Math.E, 'The base of natural logarithms, exp(1).', 'log(e)');
export const Inf = constant('Inf', Infinity, 'Infinity, as from 1/0 or an overflow.', 'Inf(2, 3)');
export const inf = constant('inf', Infinity, 'Another spelling of Inf.', '1 / inf');
export const nan = constant('nan', NaN, 'Another spelling of NaN.', 'nan(1, 3)');
export const realmax = constant('realmax', Number.MAX_VALUE, 'The largest finite number.', 'realmax');
export const realmin = constant('realmin', 2 ** -1022, 'The smallest positive number with full precision.', 'realmin');
export const flintmax = constant(
  'flintmax',
  2 ** 53,
  '2^53, up to which every whole number is exact.',
  'flintmax + 1 == flintmax',
);
export const i = imaginaryUnit('i');
export const j = imaginaryUnit('j');

export const eps = builtin({
  forms: ['eps', 'eps(X)', "eps('single')"],
  summary: 'The gap from 1, or from each entry of X, to the next larger number.',
  example: 'eps([1 1000])',
  seeAlso: ['realmin', 'flintmax'],
  scalar: () => Number.EPSILON,
  call(args) {
    if (args.count === 0) return [scalar(Number.EPSILON)];
    if (args.isText(0)) return inNamedClass(args, Number.EPSILON);
    return [applyUnary(args, { real: spacing, complex: (re, im) => ({ re: spacing(Math.hypot(re, im)), im: 0 }) })];
  },
});

const notANumber = constant(
  'NaN',
  NaN,
  '"Not a number": the result of 0/0, and the mark of a missing value.',
  'NaN(2)',
);
const yes = constant('true', 1, 'Logical 1, or an array of them.', 'true(2, 3)', true);
const no = constant('false', 0, 'Logical 0, or an array of them.', 'false(1, 3)', true);

export { no as false, notANumber as NaN, yes as true };
