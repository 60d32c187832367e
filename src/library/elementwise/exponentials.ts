import { expComplex, logComplex, powerComplex, sqrtComplex } from '../../core/array/complex';
import * as real from '../../core/special/real';
import { builtin, ENTRYWISE_OF_ONE } from '../../language/builtin';
import {
  applyBinary,
  applyUnary,
  binary,
  composed,
  NOT_NEGATIVE,
  partwise,
  realValued,
  type UnaryRule,
  unary,
} from './mechanism';

const LOG: UnaryRule = { real: Math.log, complex: logComplex, widens: true };
const LOG2: UnaryRule = {
  ...composed(
    partwise((x) => x / Math.LN2),
    LOG,
  ),
  real: real.log2,
};
const LOG10: UnaryRule = {
  ...composed(
    partwise((x) => x / Math.LN10),
    LOG,
  ),
  real: real.log10,
};

export const sqrt = unary(
  'sqrt',
  'Square root of each entry; imaginary for a negative one.',
  '[4 2 -9]',
  { real: Math.sqrt, complex: sqrtComplex, widens: true },
  ['sqrtm', 'nthroot'],
);
export const realsqrt = unary(
  'realsqrt',
  'Square root that refuses negative numbers.',
  '[4 2]',
  { real: Math.sqrt, domain: NOT_NEGATIVE },
  ['sqrt'],
);
export const cbrt = unary('cbrt', 'Real cube root.', '[8 -27]', { real: Math.cbrt }, ['nthroot']);

export const nthroot = binary(
  {
    forms: ['Y = nthroot(X, n)'],
    summary: 'Real n-th root. Where X is negative, n must be odd.',
    example: 'nthroot([16 -32], [4 5])',
    seeAlso: ['sqrt', 'cbrt'],
  },
  {
    real: real.realRoot,
    domain: { allows: (x, n) => !(x < 0) || Number.isNaN(n), needs: 'an odd whole n for a negative number' },
  },
);

export const exp = unary(
  'exp',
  'The exponential of each entry.',
  '[0 1 1i*pi]',
  { real: Math.exp, complex: expComplex },
  ['log', 'expm'],
);

export const expm1 = unary(
  'expm1',
  'exp(X) - 1, accurate also for tiny X.',
  '1e-12',
  {
    real: Math.expm1,
    complex: (re, im) => ({
      re: Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2,
      im: Math.exp(re) * Math.sin(im),
    }),
  },
  ['log1p'],
);

export const log = unary('log', 'Natural logarithm of each entry.', '[1 exp(2) -1]', LOG, ['log10', 'log2', 'logm']);
export const reallog = unary(
  'reallog',
  'Natural logarithm that refuses negative numbers.',
  '[1 10]',
  { real: Math.log, domain: NOT_NEGATIVE },
  ['log'],
);
export const log10 = unary('log10', 'Logarithm to base 10.', '[1 100 0.001]', LOG10, ['log', 'log2']);

export const log1p = unary(
  'log1p',
  'log(1 + X), accurate also for tiny X.',
  '1e-12',
  {
    real: Math.log1p,
    complex: (re, im) =>
      Math.hypot(re, im) < 0.5
        ? { re: Math.log1p(re * (2 + re) + im * im) / 2, im: Math.atan2(im, 1 + re) }
        : logComplex(1 + re, im),
    widens: true,
  },
  ['expm1'],
);

export const log2 = builtin({
  forms: ['Y = log2(X)', '[F, E] = log2(X)'],
  summary: 'Logarithm to base 2, or the parts of X = F .* 2.^E with F from 0.5 up to 1.',
  example: '[f, e] = log2(10)',
  seeAlso: ['pow2', 'nextpow2'],
  scalar: real.log2,
  nature: ENTRYWISE_OF_ONE,
  call(args, wanted) {
    if (wanted < 2) return [applyUnary(args, LOG2)];
    const fraction = (x: number): number => real.timesPowerOfTwo(x, -real.binaryExponent(x));
    return [applyUnary(args, { real: fraction }), applyUnary(args, { real: real.binaryExponent })];
  },
});

export const pow2 = builtin({
  forms: ['Y = pow2(E)', 'Y = pow2(F, E)'],
  summary: '2.^E, or F .* 2.^fix(E).',
  example: 'pow2(0.625, 4)',
  seeAlso: ['log2'],
  call: (args) => [
    args.count < 2
      ? applyUnary(args, { real: (x) => 2 ** x, complex: (re, im) => powerComplex(2, 0, re, im) })
      : applyBinary(args, { real: (f, e) => real.timesPowerOfTwo(f, Math.trunc(e)) }),
  ],
});

function nextPower(x: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  const exponent = real.binaryExponent(x);
  return 2 ** (exponent - 1) === Math.abs(x) ? exponent - 1 : exponent;
}

export const nextpow2 = unary(
  'nextpow2',
  'The smallest whole p for which 2^p is at least abs(X).',
  '1000',
  { real: nextPower, complex: realValued((re, im) => nextPower(Math.hypot(re, im))) },
  ['fft', 'log2'],
);

/** Below this size the squares cannot overflow, and above its inverse they cannot vanish. */
const SAFE = 1e150;

function distance(x: number, y: number): number {
  const direct = Math.sqrt(x * x + y * y);
  return direct < SAFE && direct > 1 / SAFE ? direct : Math.hypot(x, y);
}

export const hypot = binary(
  {
    forms: ['C = hypot(A, B)'],
    summary: 'sqrt(abs(A).^2 + abs(B).^2), without overflow on the way.',
    example: 'hypot(3, 4)',
    seeAlso: ['norm', 'abs'],
  },
  { real: distance, complex: (a, b, c, d) => ({ re: Math.hypot(a, b, c, d), im: 0 }) },
);

export const abs = unary(
  'abs',
  'Absolute value, or the magnitude of a complex number.',
  '[-2 3+4i]',
  { real: Math.abs, complex: realValued(distance) },
  ['sign', 'angle'],
);
