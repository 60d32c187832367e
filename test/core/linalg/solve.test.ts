import { expect, test } from 'vitest';
import { columnOf, type Dense, identity, tabulate } from '../../../src/core/array/dense';
import { adjoint } from '../../../src/core/array/transpose';
import { invert } from '../../../src/core/linalg/inverse';
import { multiply } from '../../../src/core/linalg/multiply';
import { makeSolver, reciprocalCondition, solve } from '../../../src/core/linalg/solve';
import { isHermitian } from '../../../src/core/linalg/structure';
import { hermitianPart, positiveDefinite, randomMatrix, samples, scaled, weighted } from '../../support/matrices';
import { difference, errorRatio, oneNorm, solveResidual } from '../../support/residuals';
import { expectSmall } from './ratios';

const band = (lower: number, upper: number) => (a: Dense) =>
  weighted(a, (i, j) => Number(i - j <= lower && j - i <= upper));
const rows = (...entries: number[][]) => tabulate(entries.length, entries[0].length, (i, j) => entries[i][j]);

const STRUCTURES: [string, RegExp, (a: Dense) => Dense][] = [
  ['diagonal', /diagonal/, band(0, 0)],
  ['upper triangular', /triangular/, band(0, Infinity)],
  ['lower triangular', /triangular/, band(Infinity, 0)],
  ['tridiagonal', /banded/, band(1, 1)],
  ['banded', /banded/, band(3, 2)],
  ['positive definite', /Cholesky/, positiveDefinite],
  ['indefinite', /^LU/, hermitianPart],
  ['general', /^LU/, (a) => a],
];

test.each(STRUCTURES)('a %s system gets its method and a small residual', (_, method, shape) => {
  for (const { name, family, a: full } of samples([1, 2, 3, 12, 13, 30, 67])) {
    const a = shape(full);
    const n = a.shape[0];
    const b = multiply(a, randomMatrix(n, 1 + (n % 3), n % 2 === 0));
    const solution = solve(a, b);
    expectSmall('square solve', solveResidual(a, solution.x, b), name);
    if (family === 'random' && n >= 30) expect(solution.method, name).toMatch(method);
    if (oneNorm(a) === 0) expect([solution.rcond, solution.rank], name).toEqual([0, 0]);
  }
});

test.each(STRUCTURES)('the condition of a %s matrix is estimated from above, within a small factor', (_, __, shape) => {
  for (const { name, a: full } of samples([2, 5, 30])) {
    const a = shape(full);
    const exact = invert(a).rcond;
    if (exact < 1e-13) continue;
    expect(reciprocalCondition(a) / exact, name).toBeGreaterThan(0.99);
    expect(reciprocalCondition(a) / exact, name).toBeLessThan(5);
  }
});

test.each(STRUCTURES)('the inverse of a %s matrix has a small residual', (_, __, shape) => {
  for (const { name, a: full } of samples([0, 1, 2, 3, 9, 50])) {
    const a = shape(full);
    const { inverse, rcond } = invert(a);
    if (oneNorm(a) === 0 && a.re.length > 0) expect([rcond, inverse.re[0]]).toEqual([0, Infinity]);
    if (rcond === 0) continue;
    expectSmall('inverse', solveResidual(a, inverse, identity(a.shape[0])), name);
    if (isHermitian(a)) expect(isHermitian(inverse), name).toBe(true);
  }
});

test('the inverse is right across groups of columns', () => {
  for (const a of [127, 129, 260].map((n) => randomMatrix(n, n))) {
    for (const matrix of [a, hermitianPart(a), band(0, 2)(positiveDefinite(a))]) {
      expectSmall('inverse', solveResidual(matrix, invert(matrix).inverse, identity(a.shape[0])), String(a.shape));
    }
  }
});

test('solving with the identity gives the pseudoinverse, by the four Penrose conditions', () => {
  const shapes: [number, number][] = [
    [0, 2],
    [2, 0],
    [3, 1],
    [1, 3],
    [12, 12],
    [31, 15],
    [31, 16],
    [32, 16],
    [90, 35],
    [35, 90],
  ];
  for (const { name, family, a } of samples(shapes)) {
    const [m, n] = a.shape;
    const { x, rank } = solve(a, identity(m), { type: 'cod' });
    if (family === 'rank deficient') expect(rank, name).toBe(Math.floor(Math.min(m, n) / 2));
    const [ax, xa, condition] = [multiply(a, x), multiply(x, a), oneNorm(a) * oneNorm(x)];
    const check = (p: Dense, q: Dense, scale: number) =>
      expectSmall('least squares', errorRatio(difference(p, q), Math.max(m, n), scale), name);
    check(multiply(ax, a), a, condition * oneNorm(a));
    check(scaled(multiply(xa, x), 1 / (oneNorm(x) || 1)), scaled(x, 1 / (oneNorm(x) || 1)), condition);
    check(ax, adjoint(ax), condition);
    // A solver that is stable for each right-hand side makes only A X accurate; X A carries the condition twice.
    if (condition < 1e3) check(xa, adjoint(xa), condition);
  }
});

test('a kept factorization solves with the matrix and its adjoint after other work has used the memory', () => {
  for (const complex of [false, true]) {
    const square = randomMatrix(70, 70, complex);
    const matrices = [
      ...STRUCTURES.map(([, , shape]) => shape(positiveDefinite(square))),
      square,
      band(3, 2)(square),
      weighted(square, (i, j) => 2 ** (i - 2 * j)),
      randomMatrix(70, 20, complex),
      randomMatrix(20, 70, complex),
    ];
    const solvers = matrices.map((a) => makeSolver(a));
    matrices.push(hermitianPart(square));
    solvers.push(makeSolver(hermitianPart(square), { type: 'ldl' }));
    matrices.forEach((a, k) => {
      for (const transposed of [false, true]) {
        const matrix = transposed ? adjoint(a) : a;
        const b = multiply(matrix, randomMatrix(matrix.shape[1], 3, true));
        expectSmall('kept solve', solveResidual(matrix, solvers[k].solve(b, transposed), b), solvers[k].method);
      }
    });
  }
});

test('a matrix that is only badly scaled is still solved accurately', () => {
  const { x, rcond, rank } = solve(rows([1e20, 2e20], [3, 4]), columnOf([5e20, 11]));
  expect(oneNorm(difference(x, columnOf([1, 2])))).toBeLessThan(1e-14);
  expect(rcond).toBeLessThan(1e-19);
  expect(rank).toBeUndefined();
});

test.each([1.7e308, 1e-305])('a well-conditioned matrix of size %d is not taken for singular', (size) => {
  const a = scaled(rows([1, 1], [-1, 1]), size);
  const { x, rcond } = solve(a, columnOf([size, 0]));
  expect(Array.from(x.re)).toEqual([0.5, 0.5]);
  expect(rcond).toBeGreaterThan(0.4);
});

test('NaN gives NaN at any shape', () => {
  for (const a of [rows([1, NaN], [2, 3]), rows([1, 2, NaN], [2, 3, 4]), rows([NaN], [1])]) {
    const { x, rcond } = solve(a, columnOf([1, 2]));
    expect([...x.re, rcond].every(Number.isNaN)).toBe(true);
  }
});
