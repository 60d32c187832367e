import { expect, test } from 'vitest';
import { failure, run } from './run';

const PRELUDE = `
function near(a, b, tol)
  assert(isequal(size(a), size(b)), 'sizes %s and %s', mat2str(size(a)), mat2str(size(b)));
  miss = norm(full(a(:) - b(:)), Inf) / max(1e-300, norm(full(b(:)), Inf) + ~any(b(:)));
  assert(miss <= tol, 'off by %g', miss);
end
function T = second(n)
  e = ones(n, 1); T = spdiags([-e 2*e -e], -1:1, n, n);
end
function A = poisson(n)
  A = kron(speye(n), second(n)) + kron(second(n), speye(n));
end
function A = drifting(n)
  A = poisson(n) + spdiags(0.4 * ones(n^2, 1), 1, n^2, n^2);
end
%%
rng(1);`;

async function warningsOf(code: string) {
  const cell = (await run(`%%${PRELUDE} ${code}`)).cells.at(-1);
  if (cell.error) throw new Error(`${cell.error.message}\nin: ${`rng(1); ${code}`.split('\n')[cell.error.line - 1]}`);
  return cell.warnings;
}

/**
 * A test whose code states its claims with `assert` and `near(a, b, relativeTolerance)`. It must give no warning, or
 * one that matches. `second`, `poisson` and `drifting` make the 1D and 2D Laplacians and a non-symmetric variant.
 */
export function holds(name: string, code: string, warning?: RegExp) {
  test(name, async () => expect(await warningsOf(code)).toEqual(warning ? [expect.stringMatching(warning)] : []));
}

export function refuses(cases: [code: string, message: RegExp][]) {
  test.each(cases)('refuses %s', async (code, message) => expect(await failure(code)).toMatch(message));
}
