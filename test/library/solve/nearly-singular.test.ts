import { describe, expect, test } from 'vitest';
import { holds } from '../../support/claims';
import { lastCell } from '../../support/run';

async function onlyWarnsOfSingularity(code: string) {
  const { warnings } = await lastCell(`rng(1); ${code}`);
  expect(warnings.length).toBeGreaterThan(0);
  for (const warning of warnings) expect(warning).toMatch(/singular/);
}

describe('inverse iteration finds the eigenvector', () => {
  test.each(['M \\ x', 'sparse(M) \\ x', 'decomposition(M) \\ x', "(x' / M')'", 'linsolve(M, x)'])('with %s', (step) =>
    onlyWarnsOfSingularity(`for trial = 1:40
      n = randi([2 12]); A = randn(n) + 1i * randn(n) * (mod(trial, 5) == 0);
      if mod(trial, 2), A = A + A'; elseif mod(trial, 3) == 0, A = triu(A); end
      e = eig(A); M = A - e(randi(n)) * eye(n); x = randn(n, 1);
      for k = 1:2, x = ${step}; x = x / norm(x); end
      assert(norm(M * x) < 1e-10, 'trial %d', trial)
    end`),
  );
  test('with Rayleigh quotients, also where the eigenvalue is whole', () =>
    onlyWarnsOfSingularity(`for trial = 1:75
      n = randi([2 6]); A = randi([-3 3], n); A = A + A'; if trial < 20, n = 3; A = [2 1 1; 1 2 1; 1 1 5]; end
      x = randn(n, 1); x = x / norm(x);
      for k = 1:12, x = (A - (x' * A * x) * eye(n)) \\ x; x = x / norm(x); end
      assert(norm(A * x - (x' * A * x) * x) < 1e-10, 'trial %d', trial)
    end`));
});

describe('least norm stays', () => {
  holds(
    'where there are solutions',
    'A = randn(6, 3) * randn(3, 6); b = A * ones(6, 1); near(A \\ b, pinv(A) * b, 1e-10)',
    /least norm/,
  );
  for (const matrix of [
    'magic(4)',
    'magic(4) / 7',
    '0.1 * magic(4)',
    'pi * [1 2; 2 4]',
    '[0.9 0.2; 0.1 0.8] - eye(2)',
    '[1 1i; 1i -1]',
    'sparse(magic(6))',
  ]) {
    holds(
      `for ${matrix}`,
      `A = ${matrix}; b = eye(rows(A), 1) / sqrt(2); near(A \\ b, pinv(full(A)) * b, 1e-10)`,
      /least norm/,
    );
  }
  holds('in lsqminnorm', 'A = randn(6, 3) * randn(3, 6); b = ones(6, 1); near(lsqminnorm(A, b), pinv(A) * b, 1e-10)');
});

holds(
  'short fractions that are only nearly singular get the LU solution',
  'A = hilb(14); b = (-1) .^ (1:14)(:); x = A \\ b; assert(norm(x) > 1e15 && norm(A * x - b) < 1e-14 * norm(x))',
  /close to singular/,
);
