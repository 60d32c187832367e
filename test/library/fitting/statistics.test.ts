import { describe } from 'vitest';
import { holds, refuses } from '../../support/claims';

describe('nnmf', () => {
  holds(
    'recovers a product of non-negative factors from any start',
    `A = [1 0; 2 1; 0 3; 1 1] * [1 2 0 1; 0 1 2 3];
    for trial = 1:30
      for algorithm = {'als', 'mult'}
        [W, H, D] = nnmf(A, 2, 'Algorithm', algorithm{1});
        assert(all([W(:); H(:)] >= 0) && norm(A - W * H, 'fro') < 1e-2 * norm(A, 'fro'))
        assert(abs(D - norm(A - W * H, 'fro') / 4) < 1e-13 && norm(W(:, 1)) >= norm(W(:, 2)))
        near(vecnorm(H, 2, 2), [1; 1], 1e-14)
      end
    end`,
  );
  holds(
    'sparse input gives what full input gives',
    `A = rand(30, 20) .* (rand(30, 20) < 0.3);
    rng(2); [W, H, D] = nnmf(A, 3); rng(2); [Ws, Hs, Ds] = nnmf(sparse(A), 3); near(Ws * Hs, W * H, 1e-9), near(Ds, D, 1e-9)`,
  );
  holds(
    'observed entries predict the hidden ones',
    `A = rand(40, 2) * rand(2, 30); seen = rand(40, 30) < 0.5; gappy = A; gappy(~seen) = NaN;
    for given = {{gappy, true}, {sparse(A .* seen), true}, {A + 9 * ~seen, seen}}
      [W, H] = nnmf(given{1}{1}, 2, 'Observed', given{1}{2}); near(W * H, A, 1e-2)
    end`,
  );
  holds(
    'never forms the product',
    "[W, H] = nnmf(second(1e5) .^ 2, 1, 'Observed', true, 'MaxIter', 1); assert(numel(W) + numel(H) == 2e5)",
  );
  holds('an unobserved row warns', "nnmf([1 2; NaN NaN], 1, 'Observed', true);", /no observed entry/);
});

describe('pca', () => {
  holds(
    'diagonalizes the covariance',
    `X = randn(30, 4) * randn(4) + 100; [C, S, v, t2, share, mu] = pca(X);
    near(C * diag(v) * C', cov(X), 1e-12), near(C' * C, eye(4), 1e-14), near(S * C' + mu, X, 1e-14)
    near(t2, sum(((X - mu) / cov(X)) .* (X - mu), 2), 1e-10), near(share, 100 * v / sum(v), 1e-14)
    assert(issorted(flip(v)) && isequal(max(C), max(abs(C))))
    [C2, S2, v2] = pca(X, 'NumComponents', 2); assert(isequal(C2, C(:, 1:2)) && isequal(S2, S(:, 1:2)) && numel(v2) == 4)
    [~, ~, v] = pca(X, 'VariableWeights', 'variance'); near(v, flip(eig(corrcoef(X))), 1e-12)
    [~, ~, v] = pca(X, 'Centered', false); near(v, svd(X) .^ 2 / 30, 1e-12)
    near(pca(X, 'Weights', [2 ones(1, 29)]), pca(X([1 1:30], :)), 1e-10)`,
  );
  holds(
    'wide data has one component fewer than rows',
    "X = randn(3, 5); assert(isequal(size(pca(X)), [5 2])); [C, ~, v] = pca(X, 'Economy', false); near(C' * C, eye(5), 1e-14), assert(nnz(v) == 2)",
  );
  holds(
    'rows with NaN are left out, and score NaN',
    `X = randn(20, 3); X(2, 1) = NaN; [C, S, ~, t2] = pca(X);
    near(C, pca(X([1 3:20], :)), 0), assert(all(isnan(S(2, :))) && nnz(isnan(S)) == 3 && isnan(t2(2)))
    [~, ~, v] = pca(X, 'Rows', 'pairwise'); near(sum(v), var(X([1 3:20], 1)) + sum(var(X(:, 2:3))), 1e-13)`,
  );
  holds(
    'headings carry over',
    "[C, S] = pca(colnames(randn(5, 2), {'a', 'b'})); assert(isequal(rownames(C)(:), {'a'; 'b'}) && isequal(colnames(S)(:), {'PC1'; 'PC2'}))",
  );
});

holds(
  'mvnrnd draws with the mean and covariance asked for',
  `S = [2 1; 1 1]; X = mvnrnd([1; 2], S, 40000); near([mean(X); cov(X)], [1 2; S], 0.02)
  near(var(mvnrnd([0 0], [4 1], 40000)), [4 1], 0.02)
  X = mvnrnd([0 0], [1 2; 2 4], 50); near(X(:, 2), 2 * X(:, 1), 1e-14)
  X = mvnrnd([1 2; 3 4], cat(3, zeros(2), eye(2))); assert(isequal(X(1, :), [1 2]) && all(X(2, :) ~= [3 4]))`,
);

refuses([
  ['nnmf([1 -2; 3 4], 1)', /holds -2/],
  ['nnmf([1 NaN; 3 4], 1)', /'Observed', true/],
  ['nnmf(ones(2, 3), 3)', /at most 2/],
  ['pca([1 Inf; 2 3])', /Inf in row 1, column 2/],
  ['pca([1 NaN; NaN 3])', /rows without NaN/],
  ['mvnrnd([0 0], [1 2; 2 1])', /negative eigenvalue/],
  ['mvnrnd([0 0], [1 0; 1 1])', /symmetric/],
  ['mvnrnd([0 0 0], eye(2))', /2 columns/],
]);
