import { expect, test } from 'vitest';
import { dense, sameEntries } from '../../../src/core/array/dense';
import { findPlaces } from '../../../src/core/array/membership';
import { compareNumbers, sortedOrder } from '../../../src/core/array/order';
import { middleNumbers, orderOfNumbers, orderOfRows, sortedNumbers } from '../../../src/core/array/radix';
import { randomMatrix } from '../../support/matrices';

const ODD = [NaN, -0, 0, Infinity, -Infinity, 5e-324, -5e-324, 1, Number.MAX_VALUE];

const KINDS: Record<string, (x: number, k: number) => number> = {
  even: (x) => x,
  'few different': (x) => Math.round(3 * x),
  'of all sizes': (x, k) => (k % 2 ? -1 : 1) * 10 ** (300 * x),
  'crowded beside an outlier': (x, k) => (k === 5 ? -1e300 : 1 + Math.round(500 * x) * Number.EPSILON),
  ascending: (_, k) => k,
  descending: (_, k) => -k,
  equal: () => 7,
  'NaN, zeros and infinities': (x, k) => (x > 0 ? ODD[k % ODD.length] : x),
};

test.each(Object.keys(KINDS))('%s numbers sort as they do by comparing', (kind) => {
  for (const n of [0, 1, 2, 25, 64, 700, 9001]) {
    const x = randomMatrix(n, 1).re.map(KINDS[kind]);
    for (const sign of [1, -1]) {
      const expected = sortedOrder(n, (i, j) => sign * compareNumbers(x[i], x[j]));
      expect(sameEntries(orderOfNumbers(x, sign < 0), expected)).toBe(true);
    }
    const sorted = x.toSorted();
    expect(sameEntries(sortedNumbers(x), sorted)).toBe(true);
    const middle = n === 0 || x.includes(NaN) ? [NaN, NaN] : [sorted[(n - 1) >> 1], sorted[n >> 1]];
    expect(middleNumbers(x).map((entry) => entry + 0)).toEqual(middle.map((entry) => entry + 0));
  }
});

test.each(Object.keys(KINDS))('%s numbers are found where a search finds them', (kind) => {
  const wanted = randomMatrix(600, 1).re.map(KINDS[kind]);
  for (const count of [0, 1, 256, 511]) {
    const [set, places] = [wanted.slice(0, count).reverse(), new Float64Array(600)];
    findPlaces(wanted, set, places);
    expect(places).toEqual(wanted.map((x) => set.indexOf(x) + 1));
  }
});

test('rows sort by each key in turn, and ties keep their order', () => {
  const re = randomMatrix(500, 3).re.map((x) => (x > 0.9 ? NaN : Math.round(2 * x)));
  const expected = sortedOrder(
    500,
    (i, j) => compareNumbers(re[j + 1000], re[i + 1000]) || compareNumbers(re[i], re[j]),
  );
  expect(orderOfRows(dense([500, 3], re), [-3, 1])).toEqual(expected);
});
