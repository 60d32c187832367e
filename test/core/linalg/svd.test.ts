import { expect, test } from 'vitest';
import { columnOf, rowOf, tabulate } from '../../../src/core/array/dense';
import { adjoint } from '../../../src/core/array/transpose';
import { diagonalMatrix } from '../../../src/core/linalg/eigen/arrange';
import { hermitianValues } from '../../../src/core/linalg/eigen/hermitian';
import { columnSpace, nullSpace, numericalRank, pseudoinverse } from '../../../src/core/linalg/svd/subspaces';
import { singularValues, svd } from '../../../src/core/linalg/svd/svd';
import { FAMILIES, hermitianPart, randomMatrix, samples } from '../../support/matrices';
import { difference, errorRatio, oneNorm, orthogonalityLoss, product, scaledResidual } from '../../support/residuals';
import { SQUARES } from './cases';
import { expectSmall } from './ratios';

/** Empty, single lines, and either side of the ratio 1.6 from which QR comes first. */
const TALL = [
  [0, 0],
  [3, 0],
  [5, 1],
  [3, 2],
  [15, 10],
  [16, 10],
  [40, 3],
  [34, 33],
  [45, 26],
] as const;
const SHAPES = TALL.flatMap(([m, n]) => [[m, n] as const, [n, m] as const]);

test("U S V' gives the matrix back, with U and V orthonormal and S falling", () => {
  for (const { name, a } of [...SQUARES, ...samples(SHAPES)]) {
    const [m, n] = a.shape;
    for (const economy of m === n ? [false] : [false, true]) {
      const { u, values, v } = svd(a, { economy });
      const k = Math.min(m, n);
      expect([...u.shape, ...v.shape], name).toEqual(economy ? [m, k, n, k] : [m, m, n, n]);
      const s = diagonalMatrix(columnOf(values), u.shape[1], v.shape[1]);
      expectSmall('svd residual', scaledResidual(a, product(u, s, adjoint(v))), name);
      expectSmall('svd orthogonality', Math.max(orthogonalityLoss(u), orthogonalityLoss(v)), name);
      expect(
        values.every((x, j) => x >= (values[j + 1] ?? 0)),
        name,
      ).toBe(true);
      const gaps = difference(rowOf(singularValues(a)), rowOf(values));
      expectSmall('svd values alone', errorRatio(gaps, Math.max(m, n), oneNorm(a)), name);
    }
  }
});

test('tiny singular values of a bidiagonal matrix keep their relative accuracy', () => {
  // Their product is that of the diagonal.
  const a = tabulate(30, 30, (i, j) => (j === i ? 10 ** (-5 * i) : j === i + 1 ? 3 * 10 ** (-5 * i) : 0));
  const logs = singularValues(a).reduce((sum, value) => sum + Math.log10(value), 0);
  expect(logs).toBeCloseTo((-5 * 29 * 30) / 2, 10);
});

test('rank, null space, column space and pseudoinverse agree on a rank-deficient matrix', () => {
  for (const [m, n] of [...SHAPES, [8, 8], [33, 33]]) {
    for (const complex of [false, true]) {
      const [a, rank] = [FAMILIES['rank deficient'](m, n, complex), Math.floor(Math.min(m, n) / 2)];
      const [kernel, range, x, name] = [
        nullSpace(a).result,
        columnSpace(a).result,
        pseudoinverse(a).result,
        `${m}×${n}`,
      ];
      expect([numericalRank(a), kernel.shape, range.shape], name).toEqual([rank, [n, n - rank], [m, rank]]);
      expectSmall('null residual', errorRatio(product(a, kernel), Math.max(m, n), oneNorm(a)), name);
      expectSmall('orth residual', scaledResidual(a, product(range, adjoint(range), a)), name);
      const projector = product(a, x);
      const penrose = [
        scaledResidual(a, product(projector, a)),
        scaledResidual(x, product(x, projector)),
        scaledResidual(projector, adjoint(projector)),
        scaledResidual(product(x, a), adjoint(product(x, a))),
      ];
      expectSmall('pinv Penrose conditions', Math.max(...penrose), name);
    }
  }
});

test('reductions that are cut into 2, 4 and 8 tasks keep the sum of squares', () => {
  for (const [n, complex] of [
    [701, false],
    [640, true],
  ] as const) {
    const a = hermitianPart(randomMatrix(n, n, complex));
    const whole = Math.sqrt(a.re.reduce((sum, x, k) => sum + x * x + (a.im?.[k] ?? 0) ** 2, 0));
    const [singular, eigenvalues] = [singularValues(a), hermitianValues(a)];
    expect(Math.hypot(...singular) / whole).toBeCloseTo(1, 12);
    const gaps = difference(rowOf(singular), rowOf(eigenvalues.map(Math.abs).sort().reverse()));
    expectSmall('svd values alone', errorRatio(gaps, n, singular[0]), `${n}`);
  }
});
