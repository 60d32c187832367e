import { expect } from 'vitest';
import { run } from '../../support/run';

/** Functions for the scripts: random matrices of each class, and the residual that LAPACK's tests bound by 30. */
const FUNCTIONS = `
function A = sample(m, n, kind)
  A = round(3 * randn(m, n)) .* (rand(m, n) < rand());
  if kind == 2, A = A + 1i * round(2 * randn(m, n)) .* (rand(m, n) < 0.3); end
  A(A == 0) = 0;
  if kind == 3, A = A ~= 0; end
  if kind == 4, A(rand(m, n) < 0.1) = NaN; A(rand(m, n) < 0.1) = -Inf; end
end
function S = scattered(m, n, perColumn, isComplex)
  S = sprandn(m, n, min(1, perColumn / max(m, 1)));
  if isComplex, S = S + 1i * sprandn(S); end
end
function r = residual(difference, A)
  r = norm(difference, 1) / (max([size(A), 1]) * eps * max(norm(A, 1), realmin));
end
function agree(got, expected)
  got = full(got);
  assert(isequal(size(got), size(expected)), 'size %s, not %s', mat2str(size(got)), mat2str(size(expected)));
  assert(strcmp(class(got), class(expected)), 'class %s, not %s', class(got), class(expected));
  near = got == expected | (isnan(got) & isnan(expected)) | abs(got - expected) <= 1e-11 * (1 + abs(expected));
  if ~all(near(:)), error('%s, not %s', mat2str(got), mat2str(expected)); end
end`;

/** Runs seeded code whose `assert`s must hold, and gives its warnings and printed text. */
export async function script(code) {
  const { cells } = await run(`%%\n${FUNCTIONS}\n%%\nrng(1);\n${code}`);
  const { error, warnings, output } = cells.at(-1);
  if (error) throw new Error(`${error.message}\nin: ${code.split('\n')[error.line - 2]}`);
  return { warnings, output };
}

/** As `script`, for code that must not warn either. */
export async function holds(code) {
  expect((await script(code)).warnings).toEqual([]);
}
