import { expect, test } from 'vitest';
import { columnOf, copy, type Dense, identity, zeros } from '../../../src/core/array/dense';
import { adjoint, conjugate } from '../../../src/core/array/transpose';
import { diagonalMatrix, scaledColumns } from '../../../src/core/linalg/eigen/arrange';
import { eigen, eigenvalues } from '../../../src/core/linalg/eigen/general';
import { definiteEigen, pencilEigen } from '../../../src/core/linalg/eigen/generalized';
import { hermitianEigen, hermitianValues } from '../../../src/core/linalg/eigen/hermitian';
import { pencilSchur } from '../../../src/core/linalg/eigen/qz';
import { hessenberg, schur, triangularSchur } from '../../../src/core/linalg/eigen/schur';
import { bandwidths } from '../../../src/core/linalg/structure';
import { FAMILIES, hermitianPart, randomMatrix, withSpectrum } from '../../support/matrices';
import { difference, errorRatio, oneNorm, orthogonalityLoss, product, scaledResidual } from '../../support/residuals';
import { SQUARES, squaresUpTo } from './cases';
import { expectSmall } from './ratios';

/** ‖A V − V D‖ / (n · eps · ‖A‖ · ‖V‖). */
function pairResidual(a: Dense, vectors: Dense, values: Dense): number {
  const error = difference(product(a, vectors), scaledColumns(vectors, values));
  return errorRatio(error, a.shape[0], oneNorm(a) * oneNorm(vectors));
}

function sumOf(x?: Float64Array, step = 1): number {
  return x ? x.reduce((sum, entry, k) => (k % step === 0 ? sum + entry : sum), 0) : 0;
}

test('a Hermitian matrix has rising eigenvalues and orthonormal eigenvectors', () => {
  for (const { name, a: given } of SQUARES) {
    const a = hermitianPart(given);
    const { values, vectors } = hermitianEigen(a);
    expectSmall('Hermitian eig residual', pairResidual(a, vectors, columnOf(values)), name);
    expectSmall('Hermitian eig orthogonality', orthogonalityLoss(vectors), name);
    expect(values, name).toEqual(values.toSorted());
    const gaps = difference(columnOf(hermitianValues(a)), columnOf(values));
    expectSmall('Hermitian eig values alone', errorRatio(adjoint(gaps), a.shape[0], oneNorm(a)), name);
  }
});

test('right and left eigenvectors satisfy their equations and have length 1', () => {
  for (const { name, a } of SQUARES) {
    const n = a.shape[0];
    const before = copy(a);
    const { values, vectors, left } = eigen(a, { left: true });
    expectSmall('general eig right residual', pairResidual(a, vectors, values), name);
    expectSmall('general eig left residual', pairResidual(adjoint(a), left, conjugate(values)), name);
    const squares = vectors.re.map((x, k) => x * x + (vectors.im?.[k] ?? 0) ** 2);
    const misses = Array.from({ length: n }, (_, j) => sumOf(squares.subarray(j * n, (j + 1) * n)) - 1);
    expectSmall('general eig length', errorRatio(adjoint(columnOf(misses)), n, 1), name);
    expect(oneNorm(difference(a, before)), name).toBe(0);
  }
});

test('eigenvalues alone sum to the trace', () => {
  for (const { name, a } of SQUARES) {
    const [n, { re, im }] = [a.shape[0], eigenvalues(a)];
    const miss = columnOf([sumOf(re) - sumOf(a.re, n + 1), sumOf(im) - sumOf(a.im, n + 1)]);
    expectSmall('general eig trace', errorRatio(miss, n, oneNorm(a)), name);
  }
});

test('Hessenberg and Schur forms are unitarily similar to the matrix', () => {
  for (const { name, a } of SQUARES) {
    const form = schur(a);
    const forms = [
      ['hess', hessenberg(a), 1],
      ['schur', form, a.im ? 0 : 1],
      ...(a.im ? [] : [['complex schur', triangularSchur(form), 0] as const]),
    ] as const;
    for (const [measure, { u, t }, band] of forms) {
      expectSmall(`${measure} residual`, scaledResidual(a, product(u, t, adjoint(u))), name);
      expectSmall(`${measure} orthogonality`, orthogonalityLoss(u), name);
      expect(bandwidths(t).lower, `${measure}: ${name}`).toBeLessThanOrEqual(band);
    }
  }
});

test('QZ triangularizes a pencil, and its eigenvectors satisfy A x = λ B x', () => {
  for (const { name, a } of squaresUpTo(17)) {
    const [n, complex] = [a.shape[0], Boolean(a.im)];
    const other = randomMatrix(n, n, complex, 5);
    for (const [first, second] of [
      [a, other],
      [other, a],
    ]) {
      const { s, t, q, z } = pencilSchur(first, second);
      expectSmall('qz residual', scaledResidual(first, product(q, s, adjoint(z))), name);
      expectSmall('qz residual', scaledResidual(second, product(q, t, adjoint(z))), name);
      expectSmall('qz orthogonality', Math.max(orthogonalityLoss(q), orthogonalityLoss(z)), name);
      expect([bandwidths(t).lower, Math.max(bandwidths(s).lower - Number(!complex), 0)], name).toEqual([0, 0]);
    }
    const { values, vectors, left } = pencilEigen(a, other, 'both');
    const scale = oneNorm(a) + oneNorm(adjoint(values)) * oneNorm(other);
    const right = difference(product(a, vectors), scaledColumns(product(other, vectors), values));
    const onLeft = difference(product(adjoint(left), a), product(diagonalMatrix(values), adjoint(left), other));
    expectSmall('eig(A, B) residual', errorRatio(right, n, scale * oneNorm(vectors)), name);
    expectSmall('eig(A, B) residual', errorRatio(onLeft, n, scale * oneNorm(left)), name);
  }
});

test('a definite pencil has B-orthonormal eigenvectors', () => {
  for (const { name, a: given } of squaresUpTo(26)) {
    const [a, n] = [hermitianPart(given), given.shape[0]];
    const b = hermitianPart(withSpectrum(n, n, Boolean(a.im), (k) => 1 + k / n));
    const { values, vectors } = definiteEigen(a, b, 'right');
    const error = difference(product(a, vectors), scaledColumns(product(b, vectors), values));
    expectSmall('definite eig(A, B) residual', errorRatio(error, n, oneNorm(a) * oneNorm(vectors)), name);
    const gram = difference(product(adjoint(vectors), b, vectors), identity(n));
    expectSmall('definite eig(A, B) orthogonality', errorRatio(gram, n, 1), name);
  }
});

test('a Jordan block is found defective, and a repeated eigenvalue with a full set of vectors is not', () => {
  for (const n of [2, 3, 4, 7, 20]) {
    for (const complex of [false, true]) {
      expect(eigen(FAMILIES.defective(n, n, complex)).defective, `${n}`).toBeDefined();
      for (const family of ['random', 'repeated', 'clustered', 'rank deficient', 'zero']) {
        expect(eigen(FAMILIES[family](n, n, complex)).defective, `${family} ${n}`).toBeUndefined();
      }
    }
  }
});

test('an empty matrix has empty factors', () => {
  const empty = zeros([0, 0]);
  expect([eigen(empty).vectors, schur(empty).t, hessenberg(empty).u, pencilSchur(empty, empty).s]).toMatchObject(
    new Array(4).fill({ shape: [0, 0] }),
  );
});
