import fc from 'fast-check';
import { expect, test } from 'vitest';
import { powerReal } from '../../../src/core/array/complex';

/** A positive double as a whole number times a power of two. */
function parts(x) {
  const [bits] = new BigUint64Array(Float64Array.of(x).buffer);
  return [(bits & (2n ** 52n - 1n)) | (2n ** 52n), (bits >> 52n) - 1075n];
}

test('x ^ (p/4) is within 0.52 units in the last place', () => {
  const base = fc.oneof(
    fc.double({ min: 1e-3, max: 1e3, noNaN: true }),
    fc.integer({ min: 500_001, max: 2_000_000 }).map((k) => k / 1_000_003),
  );
  fc.assert(
    fc.property(base, fc.integer({ min: 13, max: 400 }), (x, p) => {
      const [[m, e], [r, f]] = [parts(x), parts(powerReal(x, p / 4))];
      // Fourth powers are compared in whole numbers, in hundredths of a unit.
      const shift = e * BigInt(p) - 4n * f;
      const exact = (m ** BigInt(p) * 100n ** 4n) << shift;
      return (100n * r - 52n) ** 4n < exact && exact < (100n * r + 52n) ** 4n;
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a power that a double holds is exact', () => {
  for (let base = 2; base < 100; base++) {
    for (let k = 4, power = base ** 3 * base; power < 2 ** 53; k++, power *= base) {
      expect([powerReal(base, k), powerReal(-base, k), powerReal(base * base, k / 2)]).toEqual([
        power,
        k % 2 ? -power : power,
        power,
      ]);
    }
  }
  expect([powerReal(2, -1074), powerReal(2, 1023), powerReal(0.5, 52), powerReal(7, 0)]).toEqual([
    5e-324,
    8.98846567431158e307,
    Number.EPSILON,
    1,
  ]);
});

test('powers at the ends of the range follow IEEE 754', () => {
  const cases = [
    [2, 1024],
    [2, -1e308],
    [0.5, Infinity],
    [3, NaN],
    [0, -3],
    [-0, -3],
    [-Infinity, 5],
    [-2, 0.3],
    [NaN, 0],
  ];
  expect(cases.map(([x, y]) => powerReal(x, y))).toEqual([Infinity, 0, 0, NaN, Infinity, -Infinity, -Infinity, NaN, 1]);
});
