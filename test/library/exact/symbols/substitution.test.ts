// Putting numbers in before an operation or after it gives the same, unless the operation warned of those numbers.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../support/run';

const ENTRIES = ['0', '1', '-2', '3', 'a', 'b', 'a - 1', 'a*b', 'a + b', '1/(b + 3)', 'b^2'];
const entry = fc.constantFrom(...ENTRIES);
const matrix = fc.array(entry, { minLength: 4, maxLength: 4 }).map(([p, q, r, s]) => `sym([${p}, ${q}; ${r}, ${s}])`);
const value = fc.constantFrom('0', '1', '2', '-1', '1/2', '5/3', '-7/4');
const problems = fc.sample(fc.tuple(matrix, matrix, value, value), { seed: 17, numRuns: 8 });

/** W is wide, H is symmetric, T is triangular and f is a single expression. */
const DERIVED = "W = [A, B(:, 1)]; H = A + A.'; T = triu(A); f = A(1) * x^2 + B(1) * x + A(4);";

test.each([
  "[A + B, A - B, A .* B, A * B, A', A^3, kron(A, B(1, :))]",
  'A ./ (B.^2 + 1)',
  '[det(A), trace(A), sum(A), prod(B), mean(A), cumsum(B(1, :)), dot(A(:, 1), B(:, 1)), cross(W(1, :), W(2, :))]',
  "[norm(A(:, 1)), norm(A, 'fro'), abs(A(1, :)), sqrt(B(1, :))]",
  '[sin(A), cos(A + B), exp(B), 2.^A, log(A.^2 + 1)]',
  '[charpoly(A), polyval(A(1, :), B(1)), conv(A(1, :), B(1, :)), reshape(adjoint(A), 1, 4)]',
  'inv(A)',
  'A \\ B',
  'B / A',
  'sym(rank(W))',
  'rref(W)',
  'null(W)',
  'colspace(W)',
  'pinv(A(:, 1))',
  'orth(A(:, 1))',
  'lu(A)',
  'qr(A)',
  'poly(eig(H))',
  'expm(T)',
  'subs(T^n, n, 3)',
  '[simplify(f), expand(f), collect(f, x), prod(factor(f)), subs(f, x, B(2))]',
  '[diff(f, x), int(f * sin(x), x), int(f, x, 0, B(2)), taylor(f * exp(x), x), jacobian(f * x, x), hessian(f, x)]',
  'solve(A(1) * x == B(1) + x, x)',
])('substituting numbers commutes with %s', async (operation) => {
  const cells = problems.flatMap(([A, B, a, b]) => [
    `syms a b real; syms n x; A = ${A}; B = ${B}; ${DERIVED} general = ${operation};`,
    `after = subs(general, [a b], [${a}, ${b}]);`,
    `A = subs(${A}, [a b], [${a}, ${b}]); B = subs(${B}, [a b], [${a}, ${b}]); ${DERIVED} before = ${operation};`,
    'agree = isequal(before, after) || (isequal(size(before), size(after)) && all(all(abs(double(before) - double(after)) <= eps * abs(double(after)))));',
  ]);
  const results = (await run(['syms a b real; syms n x', ...cells].join('\n%%\n'))).cells.slice(1);
  let agreed = 0;
  for (const [k, [A, B, a, b]] of problems.entries()) {
    const [general, , before, last] = results.slice(4 * k, 4 * k + 4);
    if (last.variables.agree?.re[0]) agreed++;
    else if (general.error) expect(general.error.message, cells[4 * k]).toMatch(/singular|no solution/);
    else {
      const conditions = /except (?:perhaps )?where (.*)\./.exec(general.warnings.join('\n'))?.[1];
      const problem = `${A}, ${B} at ${a}, ${b}: ${before.error?.message}`;
      expect(conditions, problem).toBeDefined();
      const code = conditions
        .replaceAll(' = ', ' == ')
        .replace(/,? or (where )?/g, ' || ')
        .replaceAll(' and ', ' && ');
      const [cell] = (await run(`a = sym(${a}); b = sym(${b}); named = ${code};`)).cells;
      expect(cell.variables.named.re, `${problem}; ${conditions}`).toEqual([1]);
    }
  }
  expect(agreed).toBeGreaterThan(2);
});
