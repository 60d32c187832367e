import { describe, expect, test } from 'vitest';
import { holds } from '../../support/claims';
import { lastCell } from '../../support/run';

/** Each value against its own size. */
const SAME = 'same = @(a, b, tol) near(sort(abs(a(:))) ./ sort(abs(b(:))), ones(numel(b), 1), tol);';

describe('a huge diagonal entry acts as removing its row and column', () => {
  const cases = (body: string) => `${SAME} n = 40; M = full(abs(second(n))) / 6 + eye(n) / 3;
    for P = [1e13 1e20 1e100], for kind = 1:4
      fixed = randperm(n, randi(5)); free = setdiff(1:n, fixed); k = numel(free); up = diag(ones(n - 1, 1), 1);
      K = full(second(n)) - (kind == 2) * 0.77 * eye(n) + (kind == 3) * 0.1 * up + (kind == 4) * 0.1i * (up - up');
      A = K; A(sub2ind([n n], fixed, fixed)) = P; R = K(free, free); N = M(free, free);
      ${body}
    end, end`;
  holds(
    'in eig, with vectors or without',
    cases(`expected = [eig(R); P * ones(n - k, 1)]; [V, D, W] = eig(A); same(eig(A), expected, 1e-9), same(diag(D), expected, 1e-9)
      near(((A * V - V * D) ./ diag(D).')(free, :), zeros(k, n), 1e-8), near(((W' * A - D * W') ./ diag(D))(:, free), zeros(n, k), 1e-8)
      if kind ~= 3, near(V' * V, eye(n), 1e-12), end`),
  );
  holds('in a pencil', cases('e = sort(abs(eig(A, M))); same(e(1:k), eig(R, N), 1e-9), assert(all(isfinite(e)))'));
  holds(
    'in svd and cond',
    cases(`expected = [svd(R); P * ones(n - k, 1)]; [U, S, V] = svd(A); same(svd(A), expected, 1e-9), same(diag(S), expected, 1e-9)
      near(U * S * V', A, 1e-13), near(U' * U, eye(n), 1e-12), near(V' * V, eye(n), 1e-12), near(cond(A), P / min(expected), 1e-9)`),
  );
  holds(
    'in polyeig',
    cases(
      'if P > 1e13 || kind > 2, continue, end, e = sort(abs(polyeig(A, M / 9, M))); same(e(1:2 * k), polyeig(R, N / 9, N), 1e-9)',
    ),
  );
});

holds(
  'a graded definite matrix has eigenvalues that multiply to its determinant, and are those of its inverse',
  `${SAME} for trial = 1:20
    n = randi([3 45]); H = randn(n) + 1i * randn(n) * (mod(trial, 4) == 0); H = H * H' / n + eye(n); d = 10 .^ (randi([4 30]) * rand(n, 1));
    A = d .* H .* d'; A = (A + A') / 2; X = inv(H) ./ d ./ d'; [V, D] = eig(A); e = eig(A);
    near(sum(log(e)), 2 * sum(log(d)) + log(abs(det(H))), 1e-11), same(e, 1 ./ eig((X + X') / 2), 1e-9), same(diag(D), e, 1e-9)
    near(V' * V, eye(n), 1e-12), same(eig(eye(n), A), 1 ./ e, 1e-9)
  end`,
);

holds(
  'tall and wide matrices in mixed units keep their small singular values',
  `${SAME} [Q, ~] = qr(randn(9, 4), 0); d = [1e-20 1e15 1 1e15];
  for A = {Q .* d, (Q .* d)'}, [U, S, V] = svd(A{1}); same(diag(S), d, 1e-12), near(U * S * V', A{1}, 1e-14), near(U' * U, eye(rows(U)), 1e-13), end`,
);

holds(
  'a tiny mass gives a huge eigenvalue, not an infinite one',
  `${SAME} same(eig([2 1; 0.5 3], diag([1 -1e-20])), [11/6 3e20], 1e-10)`,
);

holds(
  'where rounding in huge entries has taken the digits, eig says so',
  'T = full(second(30)); T(10:11, 10:11) += 1e15 * [1 -1; -1 1]; eig(T);',
  /cannot give \d+ of the 30 values accurately/,
);

holds(
  'eigenvalues that are zero raise no doubt',
  'T = full(second(9)); T([1 end]) = 1; eig(blkdiag(T, 1e20)); eig(blkdiag([1 2; 3 6], 1e20)); eig(hilb(20));',
);

describe('roots of very different sizes', () => {
  holds(
    'are all found by roots and polyeig',
    `${SAME} for trial = 1:30
      n = randi(4); z = (randn(2, 1) + 1i * randn(2, 1)) .* 10 .^ randi([-20 20], 2, 1);
      r = [randn(n, 1) .* 10 .^ randi([-25 25], n, 1); z; conj(z)]; p = real(poly(r)); found = roots(p); terms = num2cell(fliplr(p));
      same(found, r, 1e-8), assert(nnz(imag(found)) == 4 && isreal(poly(found))), same(polyeig(terms{:}), r, 1e-8)
    end
    same(roots([1e-160 0 -1e160]), [1e160 1e160], 1e-14), same(roots([1e160 0 1e-160]), [1e-160 1e-160], 1e-14)
    same(roots([1 1e20 1]), [1e20 1e-20], 1e-14), same(roots([1e-300 1i 1e100]), [1e300 1e100], 1e-14)`,
  );
  holds(
    'do not depend on the units of time, or of the unknowns',
    `${SAME} for trial = 1:20
      K = randn(3); C = randn(3); M = randn(3); t = 10 ^ randi([-30 30]); s = 10 .^ randi([-12 12], 3, 1);
      [X, e] = polyeig(s .* K, s .* C * t, s .* M * t^2); e = e * t; same(e, polyeig(K, C, M), 1e-8)
      near(K * X + C * X .* e.' + M * X .* (e .^ 2).', zeros(3, 6), 1e-7)
    end`,
  );
  test('a root that no double holds is left out with a warning', async () => {
    const { warnings, variables } = await lastCell('r = roots([1e-200 1e200 -2e200]);');
    expect([warnings, variables.r.re]).toEqual([[expect.stringMatching(/leaves out 1 root/)], [2]]);
  });
});
