import { describe, expect, test } from 'vitest';
import { evaluate, failure, lastCell } from '../../support/run';

async function checked(code: string) {
  const { outputs } = await lastCell(code);
  return outputs.findLast(({ exhibit }) => exhibit?.kind === 'check').exhibit;
}

const A = '[1 0; 1 1; 0 1]';
const S = '[2 1; 1 2]';

test.each([
  "[1 2; 3 4] * inv([1 2; 3 4]), 'Equals', eye(2)",
  "0.1 + 0.2, 'Equals', sym(3) / 10",
  "sqrt(sym(8)), 'Equals', 2 * sqrt(sym(2))",
  "[1e-20 1], 'Equals', [1e-20 1]",
  "sin(pi), 'Equals', 0",
  "speye(2), 'equals', eye(2)",
  "' Yes', 'Equals', 'yes'",
  "[NaN Inf], 'Equals', [NaN Inf]",
  `[1 1; 2 0; 1 -1], 'BasisOf', ${A}`,
  `sym([1e9 0; 1e9 1e-9; 0 1e-9]), 'BasisOf', ${A}`,
  "zeros(2, 0), 'BasisOf', null(eye(2))",
  `orth(sym(${A})), 'OrthonormalBasisOf', ${A}`,
  `[-3; -3], 'EigenvectorOf', ${S}, 3`,
  "[1; 1i], 'EigenvectorOf', [0 -1; 1 0]",
  "[2; -1], 'EigenvectorOf', [1 2; 2 4], 0",
  "[3; 0], 'Solves', [1 1; 2 2], [3; 6]",
  "[2 4 6; 0 0 5], 'EchelonFormOf', [1 2 3; 2 4 7]",
  `[2 1; 2 -1], 'Diagonalizes', ${S}, diag([3 1])`,
])('check(%s) is right', async (args) => {
  expect(await checked(`check(${args})`)).toMatchObject({ failed: false, data: { verdict: 'right' } });
});

test.each([
  ["[1 0.3333], 'Equals', [1 1/3]", /close, but not exact/],
  ["[1 1], 'Equals', [1; 1]", /1×2, but should be 2×1. Write it as a column/],
  ["[1 2 4], 'Equals', [1 2 3]", /^1 of the 3 entries is not right/],
  ["[2e-7 1e3], 'Equals', [1e-7 1e3]", /not right/],
  ["1e15 + 1, 'Equals', 1e15", /not the right value/],
  ["NaN, 'Equals', 1", /not the right value/],
  ["sym('1/3') + sym('1e-30'), 'Equals', sym(1) / 3", /not exact/],
  ["'abc', 'Equals', [97 98 99]", /should be numbers/],
  ["{1}, 'Equals', 1", /should be numbers/],
  [`[${A}, [1; 1; 0]], 'BasisOf', ${A}`, /^These span the space, but are not independent\.$/],
  [`[1; 1; 0], 'BasisOf', ${A}`, /does not span/],
  [`[1 0; 1 0; 0 1], 'BasisOf', ${A}`, /Column 2 is not in the space/],
  [`${A}', 'BasisOf', ${A}`, /as columns/],
  ["[2 0; 0 1], 'OrthonormalBasisOf', eye(2)", /length 1/],
  ["[1 0.6; 0 0.8], 'OrthonormalBasisOf', eye(2)", /right angles/],
  [`[0; 0], 'EigenvectorOf', ${S}`, /zero vector/],
  [`[1e-20; 2e-20], 'EigenvectorOf', ${S}`, /multiple of itself/],
  [`[1; 1], 'EigenvectorOf', ${S}, 1`, /another eigenvalue/],
  ["[1; 1], 'Solves', [1 1; 1 2], [2; 4]", /equation 2/],
  ["[1e20; -1e20], 'Solves', [1 1; 2 2], [3; 6]", /fails 2 of the 2/],
  ["[0 0; 1 2], 'EchelonFormOf', [1 2; 2 4]", /zeros go at the bottom/],
  ["[1 3; 0 0], 'EchelonFormOf', [1 2; 2 4]", /no row operations/],
  ["[1 2; 0 0], 'EchelonFormOf', [1 2; 3 4]", /lost a row/],
  [`[1 2; 1 2], 'Diagonalizes', ${S}`, /not independent/],
  [`[1 1; 1 -1], 'Diagonalizes', ${S}, diag([1 3])`, /entry 1 is not the eigenvalue/],
])('check(%s) says why it is wrong', async (args, reason) => {
  const { failed, data } = await checked(`check(${args})`);
  expect([failed, data.verdict]).toEqual([true, 'wrong']);
  expect(data.feedback).toMatch(reason);
});

describe('with unknowns', () => {
  const SYMS = 'syms k x y; syms t real; syms n positive integer; syms p; assume(0 < p & p < 1);';

  test.each([
    ['(k - 1) * (k + 1)', 'k^2 + 1', "'Equals', k^2 - 1"],
    ['k / 3', "k / 3 + sym('1e-30')", "'Equals', k / sym(3)"],
    ['abs(t)', 't', "'Equals', sqrt(t^2)"],
    ['k * sqrt(k)', 'k * k', "'Equals', sqrt(k^3)"],
    ['cos(n * pi)', '-1', "'Equals', (-1)^n"],
    ['1 - p', 'p - 1', "'Equals', abs(p - 1)"],
    ['[y == 3 - 2*x, x > 0]', '[y == 3 - 2*x, x < 0]', "'Equals', [-x < 0, 4*x + 2*y == 6]"],
    ['[2; 2*k]', '[k; 1]', "'BasisOf', [1 k; k k^2]"],
    ['[cos(t); sin(t)]', '[1; tan(t)]', "'OrthonormalBasisOf', [2*cos(t); 2*sin(t)]"],
    ['[k; k]', '[1; -1]', "'EigenvectorOf', [k 1; 1 k], k + 1"],
    ['[3 - t; t]', '[3; t]', "'Solves', [1 1; 2 2], [3; 6]"],
    ['[1; -1] / (1 - k)', '[1; 1] / (1 - k)', "'Solves', [1 k; 1 1], [1; 0]"],
    ['[1 k; 0 4 - k^2]', '[1 k; 0 0]', "'EchelonFormOf', [1 k; k 4]"],
    ['[1 1; 1 -1]', '[1 1; -1 1]', "'Diagonalizes', [k x; x k], diag([k + x, k - x])"],
  ])('%s is right and %s is not for %s', async (right, wrong, relation) => {
    const { outputs, warnings } = await lastCell(`${SYMS} check(${right}, ${relation}), check(${wrong}, ${relation})`);
    expect(outputs.map(({ exhibit }) => exhibit?.data.verdict)).toEqual(['right', 'wrong']);
    expect(warnings).toEqual([]);
  });

  test('an equation as a condition is right if it is an identity', async () => {
    expect((await checked(`${SYMS} check((k + 1)^2 == k^2 + 2*k + 1)`)).data.verdict).toBe('right');
    expect((await checked(`${SYMS} check((k + 1)^2 == k^2 + 1)`)).data).toMatchObject({
      verdict: 'wrong',
      feedback: '',
    });
  });
});

test("the computed eigenvectors of a defective matrix don't diagonalize it", async () => {
  const { data } = await checked("A = [3 1; -1 1]; [V, ~] = eig(A); check(V, 'Diagonalizes', A)");
  expect(data.verdict).toBe('wrong');
});

test('a hint follows a wrong answer, and an unanswered check shows neither failure nor hint', async () => {
  const call = "check(x, 'Solves', [1 2], 3, 'Hint', 'Try ones.', 'Name', 'Q1', 'Points', 2.5)";
  expect((await checked(`x = [0; 0]; ${call}`)).text).toMatch(/^Check failed \(Q1\).*Try ones\.$/);
  const { text, data } = await checked(`x = []; ${call}`);
  expect(text).toBe('Check not answered (Q1).');
  expect(data).toMatchObject({ verdict: 'unanswered', points: 2.5, blank: [2, 1] });
});

test("a failed check of == points to 'Equals'", async () => {
  expect((await checked('P = [1 2; 3 4]; check(P * inv(P) == eye(2))')).text).toMatch(/rounding.*'Equals'/);
  expect((await checked("check(all(all([1 2; 3 4] * inv([1 2; 3 4]) == [1 0; 0 1])), 'Hm.')")).text).toMatch(
    /'Equals'/,
  );
  expect((await checked("check(1 > 2, 'Is a == b?')")).text).not.toMatch(/Equals/);
});

test.each([
  ["check(1, 'Equal to', 1)", /Equals/],
  ["check(1, 'Solves', 1)", /A and b/],
  ["check(1, 'EigenvectorOf', [1 2])", /square matrix/],
  ["check(1, 'Equals', 1, 'Points', -1)", /zero or more/],
  ["check([1; 1], 'BasisOf', [1; NaN])", /NaN/],
])('%s is a fault of the question', async (code, message) => {
  expect(await failure(code)).toMatch(message);
});

describe('over seeded random problems', () => {
  /** `body` sets `right` and `wrong` from calls of check. A is m×n of rank r, and mix(k) is invertible. */
  const trials = async (body: string) => {
    const { re } = await evaluate(`rng(7); tally = [0 0];
      mix = @(k) orth(randn(k)) * diag(10 .^ (2 * rand(k, 1) - 1));
      for trial = 1:60
        m = randi([2 5]); n = randi([2 5]); r = randi(min(m, n) - 1);
        A = randproblem(m, n, 'Rank', r) * 10 ^ randi([-6 6]);
        ${body}
        tally = tally + [all(right), any(wrong)];
      end
      tally`);
    expect(re).toEqual([60, 0]);
  };

  test('any basis is right, and one that is nudged, short or long is not', () =>
    trials(`Q = orth(A); B = Q * mix(r); out = null(A'); off = B; off(:, 1) = off(:, 1) + 1e-6 * norm(off(:, 1)) * out(:, 1);
      right = [check(B, 'BasisOf', A), check(Q * orth(randn(r)), 'OrthonormalBasisOf', A)];
      wrong = [check(off, 'BasisOf', A), check(B(:, 2:end), 'BasisOf', A), check([B, B * randn(r, 1)], 'BasisOf', A), check(Q * (1 + 1e-6), 'OrthonormalBasisOf', A)];`));

  test('any solution is right, and a nudged one is not', () =>
    trials(`x = randn(n, 1); b = A * x; y = x + null(A) * randn(n - r, 1) * 10; rows = orth(A');
      right = [check(y, 'Solves', A, b), check(pinv(A) * b, 'Solves', A, b)];
      wrong = check(y + 1e-5 * rows(:, 1), 'Solves', A, b);`));

  test('any echelon form is right, and that of a nudged matrix is not', () =>
    trials(`R = rref(A); U = (triu(randn(m), 1) + diag(1 + rand(m, 1))) * R; out = null(A);
      off = U; off(1, :) = off(1, :) + 1e-6 * out(:, 1)';
      right = [check(R, 'EchelonFormOf', A), check(U, 'EchelonFormOf', A)];
      wrong = [check(off, 'EchelonFormOf', A), check(flipud(U), 'EchelonFormOf', A)];`));

  test('any multiples of eigenvectors are right, in any order, and nudged ones are not', () =>
    trials(`M = randproblem(n, 'Eigenvalues', randperm(9, n) - 4); [V, D] = eig(M); k = randperm(n);
      P = V(:, k) .* (randn(1, n) .* 10 .^ randi([-8 8], 1, n)); off = V(:, 1) + 1e-5 * V(:, 2);
      right = [check(P(:, 1), 'EigenvectorOf', M, D(k(1), k(1))), check(P, 'Diagonalizes', M, D(k, k))];
      wrong = [check(off, 'EigenvectorOf', M), check([off, V(:, 2:end)], 'Diagonalizes', M), check(V(:, [1, 1:n - 1]), 'Diagonalizes', M)];`));

  test('another order of operations is equal, and four decimals are not', () =>
    trials(`M = randproblem(n, 'Det', 7); X = inv(sym(M));
      right = [check(inv(M), 'Equals', X), check(M \\ eye(n), 'Equals', inv(M)), check(M * inv(M), 'Equals', eye(n))];
      wrong = check(round(inv(M), 4), 'Equals', X);`));
});
