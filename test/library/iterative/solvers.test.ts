import { describe } from 'vitest';
import { holds, refuses } from '../../support/claims';

const SOLVERS = {
  pcg: ['@pcg', 'poisson(8)', "1i * (R - R')"],
  gmres: ['@(A, b, varargin) gmres(A, b, [], varargin{:})', 'drifting(8)', '1i * R'],
  bicgstab: ['@bicgstab', 'drifting(8)', '1i * R'],
  lsqr: ['@lsqr', 'drifting(8)', '1i * R'],
};

describe.each(Object.entries(SOLVERS))('%s', (_, [solver, matrix, imaginary]) => {
  const setup = `solver = ${solver}; A = ${matrix}; b = randn(64, 1); R = spdiags(0.05 * rand(64, 1), 2, 64, 64);
    function y = apply(A, x, how), if nargin > 2 && strcmp(how, 'transp'), y = A' * x; else, y = A * x; end, end
  `;
  holds(
    'solves real and complex systems, given in any way, and reports the true residual',
    `${setup} for given = {{A, b}, {A, b + 1i}, {A + ${imaginary}, b}, {full(A), 1e200 * b}, {A, 1e-200 * b}}
      [M, c] = given{1}{:};
      for operator = {M, @(x, varargin) apply(M, x, varargin{:})}
        [x, flag, relres, iter, history] = solver(operator{1}, c, 1e-10, 500);
        assert(flag == 0 && relres <= 1e-10), near(x, full(M) \\ c, 1e-8)
        near(relres, norm(c - M * x) / norm(c), 1e-3), near(history(1), norm(c), 1e-14)
      end
    end`,
  );
  holds(
    'an exact preconditioner or start leaves nothing to do',
    `${setup} [L, U] = lu(full(A));
    for M = {{L, U}, {sparse(L), sparse(U)}, {A}, {[], decomposition(full(A))}, {@(x, varargin) apply(inv(full(A)), x, varargin{:})}}
      [x, flag, ~, iter] = solver(A, b, 1e-10, 9, M{1}{:}); assert(flag == 0 && iter(end) <= 1)
    end
    [~, flag, ~, iter] = solver(A, b, 1e-9, 9, [], [], x); assert(flag == 0 && iter(end) == 0)
    [x, flag] = solver(A, 0 * b); assert(flag == 0 && ~any(x))`,
  );
  holds(
    'the flag says what went wrong',
    `${setup} [~, flag] = solver(A, b, 1e-12, 2); assert(flag == 1)
    [~, flag] = solver(A, b, 1e-6, 50, diag([0; ones(63, 1)])); assert(flag == 2)
    [~, flag, relres] = solver(A, b, 1e-30, 5000); assert(flag == 3 && relres < 1e-14)`,
  );
  holds(
    'without the flag, failure warns',
    `${setup} x = solver(A, b, 1e-12, 2);`,
    /did not converge.*limit of 2 iterations/,
  );
});

holds(
  'pcg needs one step for each distinct eigenvalue',
  '[~, ~, ~, iter, history] = pcg(diag([1 1 2 2 5 5]), ones(6, 1), 1e-12); assert(iter == 3 && numel(history) == 4)',
);
holds('pcg says when the matrix is indefinite', 'pcg([1 0; 0 -1], [1; 1]);', /not positive definite/);
holds(
  'gmres counts restarts, and its residuals never rise',
  `[~, flag, ~, iter, history] = gmres(drifting(8), ones(64, 1), 5, 1e-10, 100);
  assert(flag == 0 && iter(1) > 1 && numel(history) == 5 * (iter(1) - 1) + iter(2) + 1 && all(diff(history) <= 1e-14))
  [~, flag] = gmres(circshift(eye(6), 1), eye(6, 1), 2, 1e-6, 50); assert(flag == 3)
  [x, flag] = gmres(circshift(eye(6), 1), eye(6, 1)); assert(flag == 0 && x(6) == 1)`,
);
holds(
  'an inconsistent system is never called solved',
  '[~, a] = gmres([1 1; 1 1], [1; 0], [], [], 50); [~, b] = bicgstab([1 1; 1 1], [1; 0], [], 50); [~, c] = pcg([1 1; 1 1], [1; 0], [], 50); assert(a && b && c)',
);
holds('bicgstab gets past a breakdown', 'near(bicgstab([0 1; -1 0], [1; 1], 1e-10, 20), [-1; 1], 1e-9)');
holds(
  'lsqr gives the least-squares solution of least norm',
  `for A = {randn(30, 6), randn(6, 30), randn(20, 3) * randn(3, 9), zeros(3, 2)}
    b = randn(size(A{1}, 1), 1); near(lsqr(A{1}, b, 1e-12, 100), pinv(A{1}) * b, 1e-9)
  end`,
);

describe('incomplete factorizations', () => {
  const setup = 'R = spdiags(0.1i * rand(49, 1), 3, 49, 49); e = ones(49, 1);';
  holds(
    'ichol matches A on its pattern, is exact without dropping, and can keep row sums',
    `${setup} for given = {poisson(7), poisson(7) + R + R'}
      A = given{1}; L = ichol(A);
      assert(issparse(L) && isequal(L ~= 0, tril(A) ~= 0)), near((L * L') .* (A ~= 0), A, 1e-14)
      near(ichol(A, struct('type', 'ict')), chol(full(A))', 1e-14), near(ichol(triu(A), 'shape', 'upper'), L', 0)
      L = ichol(A, 'diagcomp', 0.5); near(diag(L * L'), 1.5 * diag(A), 1e-14)
    end
    A = poisson(7);
    for type = {{}, {'type', 'ict', 'droptol', 0.02}}
      L = ichol(A, 'michol', 'on', type{1}{:}); near(L * L' * e, A * e, 1e-13), assert(nnz(L) < 300)
    end`,
  );
  holds(
    'ilu matches A on its pattern, is exact without dropping, and can keep sums',
    `${setup} for given = {drifting(7), drifting(7) + R}
      A = given{1}; [L, U] = ilu(A);
      near((L * U) .* (A ~= 0), A, 1e-14), near(ilu(A), L + U - speye(49), 1e-15), assert(nnz(L) + nnz(U) == nnz(A) + 49)
      [L, U] = ilu(A, 'type', 'crout'); near(L * U, A, 1e-14)
      for type = {{}, {'type', 'crout', 'droptol', 0.02}, {'type', 'ilutp', 'droptol', 0.02}}
        [L, U] = ilu(A, 'milu', 'row', type{1}{:}); near(L * U * e, A * e, 1e-13), near(diag(L), e, 1e-15)
        [L, U] = ilu(A, 'milu', 'col', type{1}{:}); near(e' * L * U, e' * A, 1e-13)
      end
    end`,
  );
  holds(
    'ilutp pivots',
    `A = sparse(randn(12) .* (rand(12) < 0.4) + circshift(eye(12), 1));
    [L, U, P] = ilu(A, 'type', 'ilutp'); near(L * U, P * A, 1e-13), assert(istril(full(L)) && istriu(full(U)) && max(abs(full(L(:)))) <= 1)
    [L, U] = ilu(A, 'type', 'ilutp'); near(L * U, A, 1e-13)
    [L, U, P] = ilu(A, 'type', 'ilutp', 'milu', 'row'); near(L * U, A * P, 1e-13)
    [L, U] = ilu(A, 'type', 'ilutp', 'milu', 'row'); near(L * U, A, 1e-13)
    [~, U] = ilu(sparse([0 1; 1 0]), 'type', 'crout', 'droptol', 0.25, 'udiag', 1); assert(U(1, 1) == 0.25)`,
  );
  holds(
    'they cut the iterations',
    `A = poisson(30); b = randn(900, 1); L = ichol(A);
    [~, ~, ~, plain] = pcg(A, b, 1e-8, 500); [~, flag, ~, helped] = pcg(A, b, 1e-8, 500, L, L'); assert(flag == 0 && helped < plain / 2)`,
  );
});

refuses([
  ['pcg([1 2; 0 1], [1; 1])', /symmetric.*gmres or bicgstab/],
  ['pcg(@(x) [1 2; 0 1] * x, [1; 1])', /symmetric.*gmres or bicgstab/],
  ['gmres(ones(3, 2), ones(3, 1))', /square.*\n.*lsqr/],
  ['pcg(eye(2), [1 2])', /Transpose/],
  ['pcg(eye(2), [1; 2], 100)', /tolerance/],
  ['pcg(eye(2), [1; NaN])', /NaN/],
  ["bicgstab(@(x) x', [1; 2])", /column of 2 entries/],
  ['pcg(eye(2), [1; 2], [], [], [1; 1])', /diag\(d\)/],
  ['pcg(eye(2), [1; 2], [], [], [], [], [], 7)', /no use/],
  ['ichol(sparse([1 2; 2 1]))', /column 2.*\n.*diagcomp/],
  ['ilu(sparse([0 1; 1 0]))', /zero pivot.*\n.*ilutp/],
  ["ilu(speye(2), struct('drop', 1))", /no option 'drop'/],
]);
