import { describe, expect, test } from 'vitest';
import { holds } from '../../support/claims';
import { lastCell } from '../../support/run';

/** Makes `A` of whole numbers, with some zeros and often a low rank, and `B`, the same with its lines scaled. */
const SCALED = `m = randi([2 7]); n = randi([2 7]); k = randi([1 7]); thin = rand < 0.5;
  A = (randi([-4 4], m, k) .* (rand(m, k) > 0.5 * thin)) * (randi([-4 4], k, n) .* (rand(k, n) > 0.5 * thin));
  sides = randi(3); r = 10 .^ (randi([-25 25], m, 1) * (sides ~= 1)); c = 10 .^ (randi([-25 25], 1, n) * (sides ~= 2));
  B = r .* A .* c;`;

describe('the units of rows and columns', () => {
  holds(
    'change no rank, no pivot and no entry of the echelon form',
    `for trial = 1:300, ${SCALED}
      [R, pivots] = rref(A); [S, found] = rref(B);
      assert(isequal(found, pivots), 'pivots in trial %d', trial), assert(rank(B) == numel(pivots), 'rank in trial %d', trial)
      near(c(pivots)' .* S(1:numel(pivots), :) ./ c, R(1:numel(pivots), :), 1e-9)
    end`,
  );
  holds(
    'change no rank of real or complex random matrices',
    `for trial = 1:60
      m = randi([3 30]); n = randi([3 30]); k = randi([1 min(m, n)]); z = 1i * mod(trial, 2);
      B = 10 .^ (20 * randn(m, 1)) .* ((randn(m, k) + z * randn(m, k)) * randn(k, n)) .* 10 .^ (20 * randn(1, n));
      [~, pivots] = rref(B); assert(isequal(pivots, 1:k), 'pivots in trial %d', trial), assert(rank(B) == k, 'rank in trial %d', trial)
    end`,
  );
  holds(
    'leave null, orth and pinv with the same rank',
    `for trial = 1:100, ${SCALED}
      k = rank(A); N = null(B); Q = orth(B);
      near(N' * N, eye(n - k), 1e-12), near(Q' * Q, eye(k), 1e-12), assert(norm(B * N) <= 1e-12 * norm(B))
      if k == n, near(c' .* pinv(A .* c), pinv(A), 1e-9), end
    end
    t = 1.7e9 + (0:99)'; near(abs(null([t t t.^0])), [1; 1; 0] / sqrt(2), 1e-12)`,
  );
  holds(
    'do not decide what rref erases or skips',
    `R = rref([1 0 2.5e-9; 0 1 3e8]); assert(R(1, 3) == 2.5e-9)
    [~, pivots] = rref(eye(10, 11) - 100 * [zeros(10, 1) eye(10)]); near(pivots, 1:10, 0)`,
  );
  holds(
    'do not make least squares rank deficient',
    `y = (1990:2020)'; exact = [2; -12030; 24120150; -2 * 2005^3]; b = 2 * (y - 2005) .^ 3; A = y .^ (3:-1:0);
    for x = {A \\ b, sparse(A) \\ b, lscov(A, b), lsqminnorm(A, b), pinv(A) * b, polyfit(y, b, 3)', (b' / A')', decomposition(A) \\ b}
      near(x{1} ./ exact, ones(4, 1), 1e-6)
    end
    t = 1.7e9 + (0:99)'; near([t t.^0] \\ (5 + 2 * (t - t(1))), [2; 5 - 3.4e9], 1e-7)
    n = 1100; S = [speye(n); speye(n) + second(n)] * diag(sparse(logspace(-10, 10, n))); x = logspace(10, -10, n)';
    near((S \\ (S * x)) ./ x, ones(n, 1), 1e-10)`,
  );
  holds(
    'heavy rows leave the light ones their digits',
    `A = [0 2 1; 1e12 1e12 0; 1e12 0 1e12; 0 1 1]; x = [1; 1/3; 1/7];
    near(A \\ (A * x), x, 1e-14), near(sparse(A) \\ (A * x), x, 1e-14), near(A' \\ (A' * (A * x)), A * x, 1e-12)`,
  );
  holds(
    'a true dependence is still found among them',
    "t = 1.7e9 + (0:99)'; near([t t t.^0] \\ (t - t(1)), [0.5; 0.5; -1.7e9], 1e-6)",
    /rank 2 of 3/,
  );
});

describe('what rounding leaves of a zero is not taken for small units', () => {
  holds(
    'in A - λI',
    `for trial = 1:150
      n = randi([2 5]); A = randi([-9 9], n) .* (rand(n) < 0.6) .* 10 .^ -randi([0 2], n); A = A + A' + diag(1:n);
      for lambda = eig(A)'
        M = A - lambda * (1 + eps * randi([0 1])) * eye(n); s = svd(M);
        if s(n) > n * eps * s(1) || s(n - 1) < 1e-6, continue, end
        assert(rank(M) == n - 1, 'trial %d', trial), assert(size(null(M), 2) == 1)
      end
    end
    A = [2 0 0; 0 3 4; 0 4 9]; near(rref(A - (2 + 2 * eps) * eye(3)), [0 1 0; 0 0 1; 0 0 0], 0)
    A = [1 1e-4; 1e-4 2]; e = eig(A); [~, pivots] = rref(A - e(1) * eye(2)); near(pivots, 1, 0)`,
  );
  holds(
    'in triangular factors, sines and centred data',
    `[~, R] = qr(magic(4)); [~, U] = lu(magic(6) / 7); assert(rank(R) == 3 && rank(U) == 5)
    assert(rank([sin(pi) sin(pi); -2 -1]) == 1), X = [randn(7, 2), 0.1 * ones(7, 1)]; assert(rank(X - mean(X)) == 2)`,
  );
  test.each([
    ['rank([sin(pi) 0; 1 1])', /Row 1 .* rounding error/],
    ['rank([1e-20 0; 1 1])', /rank 2 once .* and 1 by its singular values/],
  ])('%s says how it decided', async (code, note) => {
    const { outputs } = await lastCell(code);
    expect(outputs.find(({ kind }) => kind === 'note').text).toMatch(note);
  });
});
