import { expect, test } from 'vitest';
import { filled, zeros } from '../../../src/core/array/dense';
import { adjoint } from '../../../src/core/array/transpose';
import { allocate, withScratch } from '../../../src/core/kernels/scratch';
import { multiply } from '../../../src/core/linalg/multiply';
import { randomMatrix } from '../../support/matrices';
import { difference, errorRatio, oneNorm, product } from '../../support/residuals';

function productError(m: number, n: number, k: number, variant: number) {
  const [adjointLeft, adjointRight, complexLeft, complexRight] = [1, 2, 4, 8].map((bit) => Boolean(variant & bit));
  const [a, b] = [randomMatrix(m, k, complexLeft, 1), randomMatrix(k, n, complexRight, 2)];
  const c = multiply(adjointLeft ? adjoint(a) : a, adjointRight ? adjoint(b) : b, { adjointLeft, adjointRight });
  return errorRatio(difference(c, product(a, b)), k, oneNorm(a) * oneNorm(b));
}

test('products match the definition at small shapes, with any adjoints, real or complex', () => {
  const sizes = [0, 1, 2, 3, 4, 5, 7, 8, 9, 18];
  let variant = 0;
  for (const m of sizes) {
    for (const n of sizes) {
      for (const k of sizes) expect(productError(m, n, k, variant++ % 17), `${m} ${n} ${k}`).toBeLessThan(2);
    }
  }
});

test.each([
  [191, 6, 255],
  [192, 5, 256],
  [193, 7, 257],
  [3301, 2, 20],
  [3, 3301, 20],
  [577, 9, 11],
  [6, 513, 13],
  [5, 6, 1025],
  [3, 2, 22_100],
  [301, 1, 203],
  [1, 301, 203],
])('a %i×%i product, %i deep, is right across block edges', (m, n, k) => {
  for (const variant of [0, 1, 2, 3, 5, 10, 12, 15]) expect(productError(m, n, k, variant)).toBeLessThan(2);
});

test('a result too large for one piece is assembled from several', () => {
  expect(productError(2100, 2070, 2, 1)).toBeLessThan(2);
});

test('a matrix times its own adjoint is exactly Hermitian', () => {
  for (const [m, n] of [
    [3, 2],
    [37, 101],
    [9, 602],
  ]) {
    for (const complex of [false, true]) {
      const a = randomMatrix(m, n, complex);
      const [left, right] = [multiply(a, a, { adjointLeft: true }), multiply(a, a, { adjointRight: true })];
      expect(oneNorm(difference(left, adjoint(left)))).toBe(0);
      expect(oneNorm(difference(right, adjoint(right)))).toBe(0);
      expect(oneNorm(difference(left, product(adjoint(a), a)))).toBeLessThan(1e-10);
      expect(oneNorm(difference(right, product(a, adjoint(a))))).toBeLessThan(1e-10);
    }
  }
});

test('Inf beside a zero gives NaN, in its own row only', () => {
  for (const [m, n] of [
    [2, 2],
    [21, 1],
    [21, 21],
  ]) {
    const a = filled([m, m], 1);
    a.re[m - 1] = Infinity;
    const { re } = multiply(a, zeros([m, n]));
    expect(Array.from(re)).toEqual(Array.from(re, (_, k) => (k % m === m - 1 ? NaN : 0)));
  }
});

test('running out of memory is a clear error, and scratch space is released after it', () => {
  const before = withScratch(() => allocate(1));
  expect(() => withScratch(() => allocate(100) + allocate(6e8))).toThrow(/not enough memory.*4\.8 GB/);
  expect(withScratch(() => allocate(1))).toBe(before);
});
