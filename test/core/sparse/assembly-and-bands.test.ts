import { expect, test } from 'vitest';
import { mapParts, zeros } from '../../../src/core/array/dense';
import { multiply } from '../../../src/core/linalg/multiply';
import { fromDense } from '../../../src/core/sparse/csc';
import { narrowBandSolve } from '../../../src/core/sparse/factor/narrow-band';
import { tridiagonalSolve } from '../../../src/core/sparse/factor/tridiagonal';
import { fromTriplets } from '../../../src/core/sparse/triplets';
import { randomMatrix, weighted } from '../../support/matrices';

test.each([
  [40, 30],
  [300, 2],
])('entries in any order fill a %i×%i matrix as a loop would', (m, n) => {
  const [rows, columns] = [m, n].map((size) =>
    randomMatrix(600, 1, false, size).re.map((x) => Math.floor(Math.abs(x) * size) % size),
  );
  const values = randomMatrix(600, 1, true);
  for (const repeats of ['sum', 'last'] as const) {
    const full = zeros([m, n], true);
    for (const part of ['re', 'im']) {
      rows.forEach((i, k) => {
        const at = i + m * columns[k];
        full[part][at] = (repeats === 'sum' ? full[part][at] : 0) + values[part][k];
      });
    }
    expect(fromTriplets([m, n], rows, columns, values, repeats)).toEqual(fromDense(full));
  }
});

test.each([
  [1, 1],
  [2, 1],
  [1, 4],
  [5, 5],
])('a band of %i diagonals below and %i above is solved stably', (lower, upper) => {
  const a = weighted(randomMatrix(60, 60), (i, j) => Number(i - j <= lower && j - i <= upper));
  const [solve, b] = [narrowBandSolve(fromDense(a), { lower, upper }), randomMatrix(60, 2, true)];
  for (const adjointLeft of [false, true]) {
    const x = solve(b, adjointLeft);
    const back = multiply(a, x, { adjointLeft });
    for (const part of ['re', 'im']) {
      const residual = Math.hypot(...back[part].map((entry, k) => entry - b[part][k]));
      expect(residual / Math.hypot(...x[part])).toBeLessThan(1e-14);
    }
  }
});

test('three diagonals are solved as any band is, unless they need row exchanges', () => {
  const band = { lower: 1, upper: 1 };
  const withDiagonal = (size: number) =>
    fromDense(
      mapParts(randomMatrix(50, 50), [50, 50], (part) =>
        part.map((x, k) => (k % 51 === 0 ? size : k % 51 === 1 || k % 51 === 50 ? x : 0)),
      ),
    );
  const [a, b] = [withDiagonal(3), randomMatrix(50, 2, true)];
  for (const adjoint of [false, true]) {
    const [found, expected] = [tridiagonalSolve, narrowBandSolve].map((method) => method(a, band)(b, adjoint));
    expect([...found.re, ...found.im]).toEqual([...expected.re, ...expected.im].map((x) => expect.closeTo(x, 14)));
  }
  expect(tridiagonalSolve(withDiagonal(0.1), band)).toBeUndefined();
});

test('a singular band has no solver', () => {
  const a = weighted(randomMatrix(9, 9), (i, j) => Number(Math.abs(i - j) <= 1 && j !== 4));
  expect(narrowBandSolve(fromDense(a), { lower: 1, upper: 1 })).toBeUndefined();
});
