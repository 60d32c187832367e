import { expect, test } from 'vitest';
import { copy, dense, identity, tabulate } from '../../../src/core/array/dense';
import { adjoint } from '../../../src/core/array/transpose';
import { fromBlock, toBlock } from '../../../src/core/kernels/block';
import { withScratch } from '../../../src/core/kernels/scratch';
import { cholesky } from '../../../src/core/linalg/cholesky';
import { applyReflectors, formQ } from '../../../src/core/linalg/householder';
import { ldl } from '../../../src/core/linalg/ldl';
import { determinant, lu } from '../../../src/core/linalg/lu';
import { multiply } from '../../../src/core/linalg/multiply';
import { factorQr, qr } from '../../../src/core/linalg/qr';
import { bandwidths } from '../../../src/core/linalg/structure';
import { solveTriangular } from '../../../src/core/linalg/triangular';
import { hermitianPart, positiveDefinite, randomMatrix, rowsInOrder, samples, weighted } from '../../support/matrices';
import {
  BOUND,
  difference,
  errorRatio,
  oneNorm,
  product,
  scaledResidual,
  solveResidual,
} from '../../support/residuals';
import { expectSmall } from './ratios';

// The product is tested against its definition, so these tests can use it to rebuild matrices quickly.
const loss = (q) => errorRatio(difference(multiply(q, q, { adjointLeft: true }), identity(q.shape[1])), q.shape[0], 1);

const SQUARES = [0, 1, 2, 3, 7, 8, 9, 16, 17, 31, 32, 33, 63, 64, 65];
const OBLONGS: [number, number][] = [
  [0, 3],
  [3, 0],
  [1, 5],
  [5, 1],
  [3, 2],
  [2, 3],
  [40, 9],
  [9, 40],
  [260, 33],
  [33, 260],
];

test('L U gives the rows of A back, with no multiplier above one', () => {
  for (const { name, a } of samples([...SQUARES, 131, ...OBLONGS])) {
    const { lower, upper, order } = lu(a);
    expectSmall('LU', scaledResidual(rowsInOrder(a, order), multiply(lower, upper)), name);
    expect([bandwidths(lower).upper, bandwidths(upper).lower], name).toEqual([0, 0]);
    if (!a.im) expect(lower.re.every((x) => Math.abs(x) <= 1)).toBe(true);
  }
});

test("R' R gives a positive definite matrix back", () => {
  for (const { name, a } of samples([...SQUARES, 131])) {
    const definite = positiveDefinite(a);
    const { upper, failedPivot } = cholesky(weighted(definite, (i, j) => (i > j ? NaN : 1)));
    expect([failedPivot, bandwidths(upper).lower], name).toEqual([undefined, 0]);
    expectSmall('Cholesky', scaledResidual(definite, multiply(upper, upper, { adjointLeft: true })), name);
  }
});

test.each([1, 32, 33, 57, 100])('Cholesky stops at column %i, with the leading factor complete', (column) => {
  const a = positiveDefinite(randomMatrix(100, 100));
  a.re[(column - 1) * 101] = 0;
  const { upper, failedPivot } = cholesky(a);
  expect(failedPivot).toBe(column);
  const leading = tabulate(column - 1, column - 1, (i, j) => a.re[i + 100 * j]);
  expect(scaledResidual(leading, product(adjoint(upper), upper))).toBeLessThan(BOUND);
});

test("L D L' gives a Hermitian matrix back, even with a zero diagonal", () => {
  for (const { name, a } of samples([0, 1, 2, 3, 4, 9, 47, 48, 49, 50, 101])) {
    for (const diagonal of [1, 0]) {
      const hermitian = weighted(hermitianPart(a), (i, j) => (i === j ? diagonal : 1));
      const { lower, middle, order } = ldl(weighted(hermitian, (i, j) => (i < j ? NaN : 1)));
      const ordered = rowsInOrder(adjoint(rowsInOrder(hermitian, order)), order);
      const rebuilt = multiply(multiply(lower, middle), lower, { adjointRight: true });
      expectSmall('LDL', scaledResidual(ordered, rebuilt), name);
      expect(bandwidths(lower).upper, name).toBe(0);
      expect(bandwidths(middle).lower, name).toBeLessThan(2);
    }
  }
});

test.each([false, true])('Q is unitary and Q R gives A back (pivoted: %s)', (pivoted) => {
  let count = 0;
  for (const { name, a } of samples([...SQUARES, 90, 91, 97, ...OBLONGS])) {
    const economy = count++ % 3 > 0;
    const { q, r, order } = qr(a, { economy, pivoted });
    const label = pivoted ? 'pivoted QR' : 'QR';
    expect(q.shape[1], name).toBe(economy ? Math.min(...a.shape) : a.shape[0]);
    expect(bandwidths(r).lower, name).toBe(0);
    expectSmall(label, scaledResidual(adjoint(rowsInOrder(adjoint(a), order)), multiply(q, r)), name);
    expectSmall(`${label} orthogonality`, loss(q), name);
    if (!pivoted) continue;
    const diagonal = Array.from({ length: Math.min(...r.shape) }, (_, k) => Math.abs(r.re[k + k * r.shape[0]]));
    const falls = diagonal.every((size, k) => k === 0 || size <= diagonal[k - 1] * (1 + 1e-6));
    expect(falls, name).toBe(true);
  }
});

test('QR is right with the wider panels of a large matrix', () => {
  const a = randomMatrix(130, 800);
  const { q, r } = qr(a);
  expectSmall('QR', scaledResidual(a, multiply(q, r)), 'wide panels');
});

test('reflections apply from either side as the matrix that they form', () => {
  for (const complex of [false, true]) {
    withScratch(() => {
      const v = toBlock(randomMatrix(70, 41, complex));
      const tau = factorQr(v);
      const q = fromBlock(formQ(v, tau, 70));
      for (const variant of [0, 1, 2, 3, 4, 5, 6, 7]) {
        const [right, transposed, count] = [Boolean(variant & 1), Boolean(variant & 2), variant & 4 ? 1 : 20];
        const c = right ? randomMatrix(count, 70, complex) : randomMatrix(70, count, complex);
        const [block, factor] = [toBlock(c), transposed ? adjoint(q) : q];
        applyReflectors(v, tau, block, { right, adjoint: transposed });
        expect(scaledResidual(right ? product(c, factor) : product(factor, c), fromBlock(block))).toBeLessThan(BOUND);
      }
    });
  }
});

test('substitution solves with either triangle or its adjoint, reading nothing else', () => {
  for (const n of [1, 2, 5, 63, 64, 65, 130]) {
    for (let variant = 0; variant < 32; variant++) {
      const [lower, transposed, unit, complex, many] = [1, 2, 4, 8, 16].map((bit) => Boolean(variant & bit));
      const full = randomMatrix(n, n, complex);
      const inside = (i, j) => (i === j ? !unit : i > j === lower);
      const t = weighted(full, (i, j) => Number(inside(i, j)));
      if (unit) for (let k = 0; k < n; k++) t.re[k + k * n] = 1;
      const b = randomMatrix(n, many ? 11 : 1, variant % 3 === 0);
      const stored = weighted(full, (i, j) => (inside(i, j) ? 1 : NaN));
      const x = solveTriangular(stored, b, { lower, unit, adjoint: transposed });
      expectSmall('triangular solve', solveResidual(transposed ? adjoint(t) : t, x, b), `${n}, variant ${variant}`);
    }
  }
});

test('the determinant has the sign of the exchanges and survives partial products out of range', () => {
  expect(determinant(tabulate(4, 4, (i, j) => Number(i === (j + 1) % 4)))).toEqual({ re: -1, im: 0 });
  const sizes = [1e300, 1e300, 1e-300, 3e-300];
  expect(determinant(tabulate(4, 4, (i, j) => (i === j ? sizes[i] : 0))).re).toBeCloseTo(3, 13);
  const { re, im } = determinant(dense([2, 2], Float64Array.of(1, 3, 2, 0), Float64Array.of(1, 0, 0, 4)));
  expect(Math.hypot(re + 10, im - 4)).toBeLessThan(1e-14);
  expect(determinant(dense([2, 2], Float64Array.of(0, NaN, 1, 1))).re).toBeNaN();
});

test('no factorization changes its argument', () => {
  const a = positiveDefinite(randomMatrix(40, 40, true));
  const before = copy(a);
  for (const factor of [lu, cholesky, ldl, qr, determinant]) factor(a);
  expect(oneNorm(difference(a, before))).toBe(0);
});
