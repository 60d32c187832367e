import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entryText, isApproximateFraction, numberText } from '../../../src/language/display/number';

const finite = fc.oneof(
  fc.double({ noNaN: true, min: -1e308, max: 1e308 }),
  fc.double({ noNaN: true, min: -1e6, max: 1e6 }),
  fc.tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: -12, max: 12 })).map(([m, e]) => Number(`${m}e${e}`)),
  fc.integer({ min: -1e5, max: 1e5 }).map((n) => n * (1 + 2 ** -52)),
);
const check = (property) => fc.assert(fc.property(finite, property), { seed: 1, numRuns: 1500 });
const readBack = (text) =>
  text
    .split('/')
    .map(Number)
    .reduce((a, b) => a / b);

test.each([
  ['short', 0.05],
  ['long', 1e-12],
  ['shortE', 1e-4],
  ['longE', 1e-15],
  ['shortG', 1e-4],
  ['longG', 1e-14],
  ['shortEng', 1e-4],
  ['longEng', 1e-14],
  ['rat', 0.05],
  ['bank', 1],
  ['full', 0],
] as const)('in format %s a number reads back close to itself, and as zero only if it is zero', (style, tolerance) => {
  check((x) => {
    const shown = readBack(numberText(x, style));
    expect(Math.abs(shown - x)).toBeLessThanOrEqual(tolerance * Math.abs(x));
    expect(Math.sign(shown) + 0).toBe(Math.sign(x) + 0);
  });
});

test.each(['short', 'long', 'shortG', 'longG'] as const)('in format %s only a whole number looks whole', (style) => {
  check((x) => {
    const text = numberText(x, style);
    if (/^-?\d+$/.test(text)) expect(Number(text)).toBe(x + 0);
  });
});

test("pi is written as in MATLAB's table of formats", () => {
  const expected = {
    short: '3.1416',
    long: '3.141592653589793',
    shortE: '3.1416e+00',
    longE: '3.141592653589793e+00',
    shortG: '3.1416',
    longG: '3.14159265358979',
    bank: '3.14',
    hex: '400921fb54442d18',
    rat: '355/113',
    '+': '+',
  };
  for (const [style, text] of Object.entries(expected)) expect(numberText(Math.PI, style as 'short')).toBe(text);
});

test('trailing zeros mark a rounded number', () => {
  expect([0.3, 0.1 + 0.2, 1, 1 - 2 ** -53, 123456.78, 2.5e-17].map((x) => numberText(x, 'short'))).toEqual([
    '0.3',
    '0.3000',
    '1',
    '1.0000',
    '123456.78',
    '2.5e-17',
  ]);
});

test('engineering exponents are multiples of three, also where rounding carries', () => {
  expect([12345.678, -0.00012, 999999.99].map((x) => numberText(x, 'shortEng'))).toEqual([
    '12.3457e+03',
    '-120.0000e-06',
    '1.0000e+06',
  ]);
});

test('a quotient of small whole numbers is shown as itself, and not as approximate', () => {
  const whole = fc.integer({ min: 1, max: 20_000 });
  fc.assert(
    fc.property(whole, whole, (p, q) => {
      const [top, bottom = 1] = numberText(p / q, 'rat')
        .split('/')
        .map(Number);
      expect(top * q).toBe(bottom * p);
      expect(isApproximateFraction(p / q)).toBe(false);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect([Math.PI, Math.SQRT2, 2 - 2 ** -52, Math.PI * 1e-17].every(isApproximateFraction)).toBe(true);
});

test('complex entries carry the sign of the imaginary part, and bracket its fraction', () => {
  expect(entryText(1, -2, 'short')).toBe('1 - 2i');
  expect(entryText(0.5, 0.25, 'rat')).toBe('1/2 + (1/4)i');
});
