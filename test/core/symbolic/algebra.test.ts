import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { UndefinedValue } from '../../../src/core/exact/limits';
import { derivativeOf } from '../../../src/core/symbolic/derivative';
import { Expression, fractionOf, unknownsOf } from '../../../src/core/symbolic/expression';
import { factorize } from '../../../src/core/symbolic/factor';
import { gcd } from '../../../src/core/symbolic/gcd';
import { antiderivative } from '../../../src/core/symbolic/integral';
import { written } from '../../../src/core/symbolic/notation';
import { multiply, power, quotient, same } from '../../../src/core/symbolic/polynomial';
import { forAll } from '../exact/arbitraries';
import { expression } from './arbitraries';

const sums = (factors: readonly string[], most = 3) =>
  fc
    .array(
      fc.tuple(fc.constantFrom('1', '-1', '2', '-3', '7'), fc.array(fc.constantFrom(...factors), { maxLength: 3 })),
      {
        minLength: 1,
        maxLength: most,
      },
    )
    .map((terms) => expression(terms.map(([c, parts]) => [c, ...parts].join('*')).join(' + ')));
const polynomials = sums(['x', 'y', 'z'], 4)
  .filter((x) => !x.isZero)
  .map((x) => fractionOf(x).numerator);
const ATOMS =
  'x,t,lambda1,1/2,i,sqrt(2),pi,sqrt(x + 1),sin(t),cos(2*t),exp(-t),log(x),2^x,(-1/3)^x,2^(1/3),abs(t)'.split(',');

test('a common factor divides the gcd, and the gcd divides both', () => {
  forAll(fc.tuple(polynomials, polynomials, polynomials), ([common, p, q]) => {
    const [a, b] = [multiply(common, p), multiply(common, q)];
    const found = gcd(a, b);
    expect([quotient(found, common), quotient(a, found), quotient(b, found)]).not.toContain(undefined);
  });
});

test('factors multiply back, and a product has those of its parts', () => {
  const count = (p) => factorize(p).factors.reduce((sum, { exponent }) => sum + exponent, 0);
  forAll(fc.tuple(polynomials, polynomials), ([p, q]) => {
    const whole = multiply(p, q);
    const { number, factors } = factorize(whole);
    expect(same(factors.map(({ base, exponent }) => power(base, exponent)).reduce(multiply, number), whole)).toBe(true);
    expect(count(whole)).toBe(count(p) + count(q));
  });
});

test.each([
  ['x^4 + 1', 1],
  ['x^4 + 4', 2],
  ['x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576', 1],
  ['x^105 - 1', 8],
  ['x^3 + y^3 + z^3 - 3*x*y*z', 2],
])('%s has %d irreducible factors', (text, count) => {
  expect(factorize(fractionOf(expression(text)).numerator).factors).toHaveLength(count);
});

test('the field laws give exactly zero, and every form of writing reads back', () => {
  const some = sums(ATOMS, 2);
  forAll(
    fc.tuple(some, some, some),
    ([a, b, c]) => {
      expect(a.plus(b).times(c).minus(a.times(c)).minus(c.times(b)).isZero).toBe(true);
      if (c.isZero) return;
      const x = a.plus(b).dividedBy(c);
      expect(x.times(c).equals(a.plus(b))).toBe(true);
      for (const style of [undefined, 'expanded', 'factored'] as const) {
        const { text, tex } = written(x, { style });
        expect(expression(text).equals(x), text).toBe(true);
        katex.renderToString(tex, { strict: 'error', output: 'mathml' });
      }
    },
    60,
  );
});

test.each([
  'sin(3*t) - 3*sin(t) + 4*sin(t)^3',
  'cos(x + y) - cos(x)*cos(y) + sin(x)*sin(y)',
  'exp(i*t) - cos(t) - i*sin(t)',
  'exp(x/2)^2 - exp(x)',
  '6^(x + 1) - 6 * 2^x * 3^x',
  'sqrt(x + 1)^2 - x - 1',
  '(2^(1/6))^3 - sqrt(2)',
  '(2^(2/3))^2 - 2 * 2^(1/3)',
  '(-8)^(1/3) - 1 - sqrt(-3)',
])('%s is known to be zero', (text) => expect(expression(text).isZero).toBe(true));

test.each(['sqrt(x^2) - x', 'sqrt(x*y) - sqrt(x)*sqrt(y)', 'log(exp(x)) - x', 'conj(x) - x'])(
  '%s is not zero for every complex value, and is kept',
  (text) => expect(expression(text)).toBeInstanceOf(Expression),
);

test('dividing by what is always zero is an error', () => {
  expect(() => expression('1 / (sin(t)^2 + cos(t)^2 - 1)')).toThrow(UndefinedValue);
});

test('differentiating undoes integrating', () => {
  const [t] = unknownsOf([expression('t')]);
  forAll(
    sums(['t', 'a', 'sin(t)', 'cos(2*t + 1)', 'exp(-t)', 'exp(a*t)', '2^t']),
    (f) => {
      expect(derivativeOf(antiderivative(f, t).value, t).equals(f)).toBe(true);
    },
    30,
  );
});
