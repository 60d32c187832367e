import { describe } from 'vitest';
import { holds, refuses } from '../../support/claims';

const LAPLACIAN = "A = poisson(18); s = 2 - 2 * cos((1:18)' * pi / 19); exact = sort(reshape(s + s', [], 1));";
const PATH = "n = 210; G = second(n); G(1, 1) = 1; G(n, n) = 1; exact = 2 - 2 * cos((0:n-1)' * pi / n);";

describe('eigs', () => {
  holds(
    'finds both copies of the 2D Laplacian’s repeated eigenvalues',
    `${LAPLACIAN} near(eigs(A), flip(exact(end-5:end)), 1e-13)
    for which = {'smallestabs', 'sm', 'sa', 'smallestreal', 0}
      [V, D] = eigs(A, 10, which{1}); near(diag(D), exact(1:10), 1e-12), near(V' * V, eye(10), 1e-12), near(A * V, V * D, 1e-11)
    end
    near(eigs(A, 5, 'be'), exact([1 2 end-2:end]), 1e-13)
    near(eigs(A, 3, 'la', struct('v0', ones(324, 1), 'p', 12)), flip(exact(end-2:end)), 1e-13)
    near(eigs(@(x) A * x, 324, 3), flip(exact(end-2:end)), 1e-13)
    F = decomposition(A); near(eigs(@(x) F \\ x, 324, 3, 'sm', 'IsFunctionSymmetric', true), exact(1:3), 1e-12)`,
  );
  holds(
    'a shift on an eigenvalue repeated 18 times',
    `${LAPLACIAN} [V, D] = eigs(A, 8, 4); near(D, 4 * eye(8), 1e-13), near(V' * V, eye(8), 1e-12)`,
  );
  holds(
    'many copies',
    'near(eigs(kron(speye(7), diag(sparse(1:40))), 9), [40 * ones(7, 1); 39; 39], 1e-13), near(eigs(speye(300), 3), ones(3, 1), 1e-14), near(eigs(sparse(300, 300), 2), [0; 0], 0)',
  );
  holds(
    'a singular graph Laplacian',
    `${PATH} near(eigs(G, 4, 'sm'), exact(1:4), 1e-11), near(eigs(blkdiag(G, G), 4, 'sm'), exact([1 1 2 2]), 1e-11)`,
  );
  holds(
    'a Markov chain at its eigenvalue 1',
    `P = rand(210) .* (rand(210) < 0.05) + circshift(eye(210), 1); P = P ./ sum(P); [V, D] = eigs(sparse(P), 3, 1);
    near(abs(diag(D) - 1), sort(abs(eig(P) - 1))(1:3), 1e-10), near(P * V, V * D, 1e-10)`,
  );
  holds(
    'agrees with eig on general matrices, for every selector',
    `for z = [0 1i]
      A = (randn(205) + z * randn(205)) .* (rand(205) < 0.03) + diag(20 * randn(205, 1) .^ 3); A(1:8, 1:8) = 150 * (randn(8) + z * randn(8)); all = eig(A);
      for choice = {{'lm', @(d) -abs(d)}, {'lr', @(d) -real(d)}, {'sr', @real}, {'largestimag', @(d) -imag(d)}, {'smallestimag', @imag}, {'sm', @abs}, {3 + 2i, @(d) abs(d - 3 - 2i)}}
        [which, key] = choice{1}{:}; k = 2 + 3 * ~(ischar(which) && numel(which) > 2);
        [V, D] = eigs(sparse(A), k, which); near(key(diag(D)), sort(key(all))(1:k), 1e-9), assert(norm(A * V - V * D) < 1e-11 * norm(A, 1))
      end
    end`,
  );
  holds(
    'repeated complex pairs',
    'B = randn(110) / 10; B(1:2, 1:2) = [3 4; -4 3]; d = eigs(sparse(blkdiag(B, B)), 4); near(abs(d), max(abs(eig(B))) * ones(4, 1), 1e-12)',
  );
  holds(
    'complex Hermitian',
    "A = randn(205) + 1i * randn(205); A = A + A'; d = eigs(A, 3, 'la'); assert(isreal(d)), near(d, flip(eig(A))(1:3), 1e-13)",
  );
  holds(
    'generalized problems, with B-orthonormal vectors',
    `for n = [20 210]
      K = second(n); M = (6 * speye(n) - K) / 6; s = 2 - 2 * cos((1:n)' * pi / (n + 1)); exact = s ./ (1 - s / 6);
      [V, D] = eigs(K, M, 4, 'sm'); near(diag(D), exact(1:4), 1e-11), near(V' * M * V, eye(4), 1e-12)
      near(eigs(K, M, 2), exact([n n-1]), 1e-12), near(eigs(K, chol(full(M)), 2, 0, 'IsCholesky', true), exact(1:2), 1e-11)
      A = K + spdiags(0.01 * ones(n, 1), 1, n, n); near(eigs(A, M, 3, 1), sortrows([abs(eig(full(A), full(M)) - 1), eig(full(A), full(M))])(1:3, 2), 1e-9)
    end`,
  );
  holds(
    'a small matrix gives all that it has',
    'near(eigs([2 1; 1 2]), [3; 1], 1e-15), near(eigs(@(x) [2 1; 1 2] * x, 2, 1), 3, 1e-15), assert(isempty(eigs(eye(3), 0)))',
  );
  holds(
    'running out warns and gives NaN',
    "assert(any(isnan(eigs(second(900), 3, 'la', 'MaxIterations', 2))))",
    /did not converge/,
  );
  holds(
    'or sets the flag',
    "[~, D, flag] = eigs(second(900), 3, 'la', 'MaxIterations', 2, 'FailureTreatment', 'keep'); assert(flag == 1 && all(diag(D) > 3.5))",
  );
});

holds(
  'eigs resolves the crowded ends of a fine mesh',
  `n = 4000; T = second(n); low = 4 * sin((1:3)' * pi / (2 * n + 2)) .^ 2;
  near(eigs(T, 3), 4 - low, 1e-14), near(eigs(-T, 3), low - 4, 1e-14), near(eigs(T, 3, 'sa'), low, 1e-8)`,
);

holds('eigs is not put off by bad scaling', "d = logspace(-20, 0, 300)'; near(eigs(diag(d), 3, 'sm'), d(1:3), 1e-8)");

describe('svds', () => {
  const check = `function triplets(A, exact, varargin)
    [U, S, V] = svds(A, numel(exact), varargin{:}); I = eye(numel(exact)); unit = norm(full(A), 'fro');
    assert(norm(diag(S) - exact) <= 1e-13 * unit && norm(A * V - U * S) + norm(A' * U - V * S) <= 1e-10 * unit)
    near(U' * U, I, 1e-10), near(V' * V, I, 1e-10)
  end\n`;
  holds(
    'agrees with svd at any shape',
    `${check} for shape = [230 205 0; 205 230 1; 205 205 0; 12 7 1]'
      A = sparse((randn(shape(1:2)') + 1i * shape(3) * randn(shape(1:2)')) .* (rand(shape(1:2)') < 0.04)) + speye(shape(1), shape(2)); s = svd(full(A));
      triplets(A, s(1:4)), triplets(A, s(end-2:end), 'smallest')
      [~, order] = sort(abs(s - 2)); triplets(A, s(sort(order(1:3))), 2)
    end`,
  );
  holds(
    'repeated values',
    `${check} ${LAPLACIAN} triplets(A, flip(exact(end-5:end))), triplets(A, flip(exact(1:3)), 0)`,
  );
  holds(
    'small values are not lost to squaring',
    `${check} [U, ~] = qr(randn(220, 5), 0); [V, ~] = qr(randn(210, 5), 0); s = 10 .^ (0:-3:-12)';
    triplets(U * diag(s) * V', [s; 0; 0]), triplets(1e200 * U * V', 1e200 * [1; 1])`,
  );
  holds(
    'a singular matrix',
    `${check} ${PATH} triplets(G, flip(exact(1:3)), 'smallest'), triplets(G, flip(exact(2:3)), 'smallestnz')`,
  );
  holds(
    'empty rows and columns',
    `${check} ${PATH} triplets(blkdiag(G, sparse(3, 3)), [exact(2); zeros(4, 1)], 'smallest')`,
  );
  holds(
    'a function',
    `function y = apply(A, x, how), if strcmp(how, 'transp'), y = A' * x; else, y = A * x; end, end
    A = randn(205, 240); near(svds(@(x, how) apply(A, x, how), [205 240], 2), svd(A)(1:2), 1e-13)`,
  );
  holds('running out warns', "svds(second(900), 2, 'largest', 'MaxIterations', 1);", /did not converge/);
});

refuses([
  ['eigs(ones(2, 3))', /square.*\n.*svds/],
  ["eigs(eye(3), 1, 'biggest')", /no option 'biggest'/],
  ['eigs(eye(3), eye(2), 1)', /3×3 matrix B/],
  ['eigs(@(x) x)', /size of the matrix/],
  ["eigs(@(x) [1 2; 0 1] * x, 2, 1, 'lm', struct('issym', true))", /symmetric, but it is not/],
  ['eigs(sparse([1 NaN; 0 1]))', /NaN/],
  ["svds(@(x, how) x, [3 3], 1, 'smallest')", /only the largest/],
]);
