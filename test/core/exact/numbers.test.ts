import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gcd, integerRoot } from '../../../src/core/exact/integer';
import { surdTex, surdText } from '../../../src/core/exact/notation';
import { compare, floorOf, signOf, toDouble } from '../../../src/core/exact/order';
import { binaryValue, readDouble } from '../../../src/core/exact/reading';
import { plainRoot } from '../../../src/core/exact/square-root';
import { ONE, Surd, ZERO } from '../../../src/core/exact/surd';
import { forAll, parseSurd, surds } from './arbitraries';

const big = fc.bigInt({ min: -(2n ** 700n), max: 2n ** 700n });

test("Lehmer's gcd agrees with Euclid's", () => {
  const euclid = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));
  forAll(fc.tuple(big, big, big), ([a, b, c]) => expect(gcd(a * c, b * c)).toBe(euclid(a * c, b * c)), 500);
});

test('the integer root is the largest whose square fits', () => {
  forAll(fc.tuple(big, fc.bigInt({ min: -1n, max: 1n })), ([a, offset]) => {
    const n = (a * a + 1n) ** 2n + offset;
    const root = integerRoot(n);
    expect(root * root <= n && (root + 1n) ** 2n > n).toBe(true);
  });
});

describe('sums of square roots and i', () => {
  test('obey the laws of a field', () => {
    forAll(
      fc.tuple(surds, surds, surds),
      ([a, b, c]) => {
        expect(a.times(b.plus(c)).equals(a.times(b).plus(c.times(a)))).toBe(true);
        expect(
          a
            .times(b)
            .times(c)
            .equals(a.times(b.times(c))),
        ).toBe(true);
        if (!b.isZero) expect(a.dividedBy(b).times(b).equals(a)).toBe(true);
      },
      300,
    );
  });

  test('multiply as their doubles do', () => {
    forAll(fc.tuple(surds, surds), ([a, b]) => {
      const [[p, q], [r, s], [x, y]] = [a, b, a.times(b)].map((z) => [toDouble(z.real()), toDouble(z.imaginary())]);
      expect(Math.hypot(x - (p * r - q * s), y - (p * s + q * r))).toBeLessThanOrEqual(
        1e-14 * Math.hypot(p, q) * Math.hypot(r, s),
      );
    });
  });

  test('are equal even where a square factor is too large to find', () => {
    const prime = '1000000000000000003';
    expect(parseSurd(`sqrt(${prime}^2 * 10007) - ${prime} * sqrt(10007)`).isZero).toBe(true);
    expect(parseSurd(`sqrt(${prime}^2 * 10007) * sqrt(10007)`).isInteger).toBe(true);
  });

  test('read back from their text', () => {
    forAll(surds, (x) => expect(parseSurd(surdText(x)).equals(x)).toBe(true));
  });

  test('a square has its principal root', () => {
    forAll(surds, (x) => {
      const root = plainRoot(x.times(x));
      expect(root?.equals(compare(x, ZERO) < 0 ? x.negated() : x)).toBe(true);
    });
    expect(plainRoot(parseSurd('1 + sqrt(2)'))).toBeUndefined();
  });

  test('keep their sign, floor and digits through cancellation', () => {
    const tiny = parseSurd('(sqrt(2) - 1)^200');
    expect(signOf(tiny)).toBe(1);
    expect(toDouble(tiny) / (Math.SQRT2 + 1) ** -200).toBeCloseTo(1, 12);
    expect([tiny, tiny.negated(), ONE.minus(tiny)].map((x) => surdText(floorOf(x)))).toEqual(['0', '-1', '0']);
  });

  test.each([
    ['1/sqrt(2)', 'sqrt(2)/2', '\\frac{\\sqrt{2}}{2}'],
    ['2/(sqrt(5) - 1)', '(1 + sqrt(5))/2', '\\frac{1 + \\sqrt{5}}{2}'],
    ['-0.75', '-3/4', '-\\frac{3}{4}'],
    ['sqrt(3 - 4i)', '2 - 1i', '2 - i'],
    ['sqrt(-12)', '2*sqrt(3)*1i', '2\\sqrt{3}\\,i'],
    ['sqrt(5 + 2*sqrt(6))', 'sqrt(2) + sqrt(3)', '\\sqrt{2} + \\sqrt{3}'],
  ])('%s is written %s', (source, text, tex) => {
    expect([surdText(parseSurd(source)), surdTex(parseSurd(source))]).toEqual([text, tex]);
  });
});

describe('reading a double', () => {
  test.each([
    [0.1, '1/10'],
    [-1 / 3, '-1/3'],
    [0.333, '333/1000'],
    [0.3333333333, '3333333333/10000000000'],
    [355 / 113, '355/113'],
    [12345 / 98767, '12345/98767'],
    [1e-20, `1/${10n ** 20n}`],
    [1e23, `${10n ** 23n}`],
    [2 ** 100, `${2n ** 100n}`],
    [Number.EPSILON, `1/${2n ** 52n}`],
    [1 / Math.sqrt(2), 'sqrt(2)/2'],
    [Math.cos(Math.PI / 6), 'sqrt(3)/2'],
  ])('%d is certainly %s', (x, text) => {
    const { value, doubt } = readDouble(x);
    expect([surdText(value), doubt]).toEqual([text, undefined]);
  });

  test.each([
    [0.1 + 0.2, 'near'],
    [1 + Number.EPSILON, 'near'],
    [Math.PI, 'digits'],
    [(1 + Math.sqrt(5)) / 2, 'digits'],
    [3 ** 40, 'large'],
  ])('%d is in doubt', (x, doubt) => expect(readDouble(x).doubt).toBe(doubt));

  test('every fraction with parts up to 10,000 comes back as itself', () => {
    const part = fc.integer({ min: 1, max: 10_000 });
    forAll(fc.tuple(part, part), ([p, q]) => expect(readDouble(p / q)).toEqual({ value: Surd.of(p, BigInt(q)) }), 3000);
  });

  test('a fraction read without doubt rounds back to the same double', () => {
    forAll(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (x) => {
        const { value, doubt } = readDouble(x);
        if (!doubt && value.isRational) expect(toDouble(value)).toBe(x + 0);
        expect(toDouble(binaryValue(x))).toBe(x + 0);
      },
      1000,
    );
  });
});

test.each(['', 'x', '1/', '2 3', '(1', '1..2', '1/2sqrt(2)', '('.repeat(5000)])('bad text %# is refused', (source) => {
  expect(() => parseSurd(source)).toThrow(/Cannot read/);
});

test('a number with too many digits is refused before it is made', () => {
  expect(() => parseSurd('1e999999999999')).toThrow(/100,000 digits/);
  expect(() => parseSurd('(1 + sqrt(2))^1e9')).toThrow(/100,000 digits/);
});
