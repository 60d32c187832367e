import { expect, test } from 'vitest';
import { holds } from '../../support/claims';
import { lastCell } from '../../support/run';

const SAME = 'same = @(a, b, tol) near(sort(abs(a(:))) ./ sort(abs(b(:))), ones(numel(b), 1), tol);';

/** `A` has huge diagonal entries, and `R` lacks those rows and columns. `M` and `N` are their mass matrices. */
const penalized = (seed: number) => `rng(${seed}); n = randi([205 260]); P = 10 ^ randi([12 40]); e = ones(n, 1);
  K = spdiags([-e, 2 + rand(n, 1) - ${seed % 3 === 1 ? 0.9 : 0}, -e * ${seed % 3 === 2 ? 0.98 : 1}], -1:1, n, n);
  M = spdiags([e 4*e e] / 6, -1:1, n, n); fixed = randperm(n, randi(3)); free = setdiff(1:n, fixed);
  A = K; A(sub2ind([n n], fixed, fixed)) = P; R = full(K(free, free)); N = full(M(free, free));
  function x = nearest(x, target)
    [~, order] = sort(abs(x - target)); x = x(order(1:3));
  end`;

test.each([
  ["eigs(A, 3, 'sm')", 'nearest(eig(R), 0)'],
  ['eigs(A, 3, 1.3)', 'nearest(eig(R), 1.3)'],
  ["eigs(A, 3, 'sr')", 'nearest(eig(R), -9)'],
  ["eigs(A, M, 3, 'sm')", 'nearest(eig(N \\ R), 0)'],
  ["eigs(A, M, 3, 'sr')", 'nearest(eig(N \\ R), -9)'],
  ["eigs(A, numel(fixed) + 3, 'lr')", '[P * e(fixed); nearest(eig(R), 9)]'],
  ['svds(A, 3, 0)', 'nearest(svd(R), 0)'],
  ['svds(A, 3, 1.3)', 'nearest(svd(R), 1.3)'],
  ['svds(A, numel(fixed) + 3)', '[P * e(fixed); nearest(svd(R), 9)]'],
])('%s agrees with the matrix that lacks the huge rows', async (call, reference) => {
  for (const seed of [1, 2, 3]) {
    const { warnings, variables } = await lastCell(
      `${penalized(seed)}\nmiss = norm(sort(abs(${call})) ./ sort(abs(${reference})) - 1);`,
    );
    expect(warnings, `seed ${seed}`).toEqual([]);
    expect(variables.miss.re[0], `seed ${seed}`).toBeLessThan(1e-8);
  }
});

test.each([
  ["eigs(@(x) A * x, n, 3, 'sr')", 'nearest(eig(R), -9)'],
  ["eigs(A, 3, 'sr', 'MaxIterations', 20)", 'nearest(eig(R), -9)'],
  ["eigs(A, numel(fixed) + 3, 'lm', 'MaxIterations', 20)", '[P * e(fixed); nearest(eig(R), 9)]'],
  ["svds(A, numel(fixed) + 3, 'largest', 'MaxIterations', 20)", '[P * e(fixed); nearest(svd(R), 9)]'],
])('%s, which cannot turn to a full decomposition, agrees with it or warns', async (call, reference) => {
  for (const seed of [4, 5, 6, 7, 8, 9]) {
    const { warnings, variables } = await lastCell(
      `${penalized(seed)}\nagrees = norm(sort(abs(${call})) ./ sort(abs(${reference})) - 1) < 1e-6;`,
    );
    expect(variables.agrees.re[0] === 1 || /did not converge/.test(warnings[0]), `seed ${seed}`).toBe(true);
  }
});

holds(
  'a shift that is an eigenvalue moves by little beside the light rows',
  `near(sort(eigs(spdiags([1:1299 1e12]', 0, 1300, 1300), 3, 150)), [149; 150; 151], 1e-12)
  near(eigs(spdiags([0 0 0 -(1:5) linspace(1e6, 3e10, 1292)]', 0, 1300, 1300), 3, 'sm'), zeros(3, 1), 1e-9)`,
);

holds(
  'large orders need no full decomposition',
  `${SAME} n = 1200; T = second(n); T(1, 1) = 1e30; exact = 4 * sin([1; 2] * pi / (2 * n)) .^ 2;
  same(eigs(T, 2, 'sa'), exact, 1e-8), same(eigs(-T, 2, 'la'), exact, 1e-8), same(svds(T, 2, 0), exact, 1e-8)
  [V, D] = eigs(T, 2, 'sm'); near(T * V, V * D, 1e-8)`,
);

holds(
  'a small order is as accurate',
  `${SAME} G = poisson(12); k = [1:69 71:144]; R = full(G(k, k)); G(70, 70) = 1e20; e = eig(R); same(eigs(G, 2, 'sm'), e(1:2), 1e-12)`,
);

holds(
  'the smallest singular values of an ill-conditioned matrix are the right ones, with their doubt',
  `${SAME} n = 3000; same(svds(second(n) ^ 2, 2, 0), 16 * sin([1; 2] * pi / (2 * n + 2)) .^ 4, 1e-3)`,
  /cannot give 1 of the 2 values accurately/,
);

holds(
  'eigs says where rounding in huge entries has taken the digits',
  "T = second(300); T(10:11, 10:11) += 1e15 * [1 -1; -1 1]; eigs(T, 2, 'sm');",
  /cannot give 2 of the 2 values accurately/,
);
