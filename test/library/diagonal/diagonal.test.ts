import { expect, test } from 'vitest';
import { evaluate, failure, run } from '../../support/run';

test.each([
  ["J = [ones(n, 1), w]; J' * diag(w) * J - J' * (w .* J)", [0, 0, 0, 0]],
  ['nnz(diag(w) \\ w - 1)', [0]],
  ["nnz(w' / diag(w) - 1)", [0]],
  ['trace(inv(2 * eye(n)) + eye(n) / 2)', [200_000]],
  ['det(diag([2 * ones(1, n), ones(1, n) / 2]))', [1]],
  ["D = (-diag(w))' ^ 2; [D(4, 4), D(4, 5), D(end), size(D)]", [4, 0, 9, 200_000, 200_000]],
  ['[cond(diag(w)), rank(diag(w - 1))]', [3, 133_334]],
  ['P = pinv(diag(w - 1)); [P(1, 1), P(2, 2), P(3, 3)]', [1, 0.5, 0]],
  ['[issymmetric(diag(1i * w)), ishermitian(diag(1i * w)), ishermitian(diag(w))]', [1, 0, 1]],
  ['nnz(speye(n) + diag(w))', [200_000]],
])('%s needs no full matrix', async (code, expected) => {
  expect((await evaluate(`n = 200000; w = 1 + mod((1:n)', 3); ${code}`)).re).toEqual(expected);
});

test('a singular diagonal warns, and gives the solution of least norm', async () => {
  const [{ warnings, variables }] = (await run("x = diag(0:39) \\ (0:39)';")).cells;
  expect(warnings.join()).toMatch(/singular.*rank 39 of 40/);
  expect(variables.x.re).toEqual([0, ...new Array(39).fill(1)]);
});

test('changing the vector afterwards leaves the matrix alone', async () => {
  expect(
    (await evaluate('v = ones(40, 1); v(2) = 2; D = diag(v); v(2) = 9; d = diag(D); d(2) = 7; D(2, 2)')).re,
  ).toEqual([2]);
});

test('work that needs a huge matrix in full says so', async () => {
  expect(await failure('eye(100000) + 1')).toMatch(/100000×100000 diagonal matrix in full/);
});
