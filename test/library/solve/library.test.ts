import { expect, test } from 'vitest';
import { evaluate, failure, run } from '../../support/run';

const SETUP = `
A = [2 1i 0 3; 4 -1 2 1; 1 5 1+2i 0; 0 2 7 1]; T = [A; 1 2 3 4; 5 1 0 1i]; b = [1; 2i; 3; 4]; c = [b; 1; 2];
H = A' * A; K = A + A' - diag(diag(A + A'));
`;

/** Each is code and then two expressions that must be equal. */
const IDENTITIES = [
  ['[L, U] = lu(T)', 'L * U', 'T'],
  ["[L, U, P] = lu(T')", 'tril(L) * triu(U)', "P * T'"],
  ["[L, U, p] = lu(A, 'vector')", 'L * U', 'A(p, :)'],
  ['[L, U, P] = lu(A)', 'lu(A)', 'L + U - eye(4)'],
  ["L = chol(H, 'lower')", "tril(L) * L'", 'H'],
  ['[R, p] = chol([4 2 1; 2 2 0; 1 0 -1])', '[R(:); p]', '[2; 0; 1; 1; 3]'],
  ['[L, D] = ldl(K)', "L * D * L'", 'K'],
  ['[L, D, P] = ldl(K)', "tril(L) * D * L'", "P' * K * P"],
  ["[U, D, p] = ldl(K, 'upper', 'vector')", "U' * D * triu(U)", 'K(p, p)'],
  ['[Q, R] = qr(T)', "[Q * triu(R), Q' * Q]", '[T, eye(6)]'],
  ["[Q, R] = qr(T, 'econ')", "[Q * R; Q' * Q]", '[T; eye(4)]'],
  ['[Q, R, P] = qr(T)', 'Q * R', 'T * P'],
  ['[Q, R, p] = qr(T, 0)', "[Q * R; Q' * Q]", '[T(:, p); eye(4)]'],
  ['[C, R] = qr(T, c, 0)', 'R \\ C', "(T' * T) \\ (T' * c)"],
  ['R = qr(T)', "R' * triu(R)", "T' * T"],
  ['', "(b' / A) * A", "b'"],
  ['', "T' \\ b", "T * ((T' * T) \\ b)"],
  ['', '(1e200 * T) \\ (1e200 * c)', '(1e-200 * T) \\ (1e-200 * c)'],
  ['', 'inv(1e-200 * A) * A * 1e-200', 'eye(4)'],
  ['', 'inv(hilb(4))', 'invhilb(4)'],
  ['', 'det(vander([1 2 4 7]))', '1 * 3 * 6 * 2 * 5 * 3'],
  ['', 'rcond([4 1; 2 3])', '1 / 3'],
  ["x = linsolve(A, b, struct('UT', true, 'TRANSA', true))", "triu(A)' * x", 'b'],
  ['[x, r] = linsolve([1 1; 1 1; 1 1], [2; 2; 2])', '[x; r]', '[1; 1; 1]'],
  ['', 'lsqminnorm([1 0; 0 1e-6], [1; 1], 1e-3)', '[1; 0]'],
  ['F = decomposition(A)', "[A * (F \\ b), A' * (F' \\ b), ((b' / F) * A)']", '[b b b]'],
  [
    'F = decomposition(A); G = -(2i * F) / 4',
    "[G \\ b, G' \\ b, (b' / G)']",
    "[(-0.5i * A) \\ b, (-0.5i * A)' \\ [b b]]",
  ],
  ['F = decomposition(A)', 'F.L * F.U', 'F.P * A'],
  ["F = decomposition(triu(H), 'chol', 'upper')", "[F.R' * F.R, H * (F \\ b)]", '[H b]'],
  ["F = decomposition(K, 'ldl')", "[F.P * F.L * F.D * F.L' * F.P', K * (F \\ b)]", '[K b]'],
  ['F = decomposition(T)', 'F.Q * F.R', 'T * F.P'],
  ["C = pagemtimes(cat(3, A, H), 'ctranspose', b, 'none')", 'C(:, :)', "[A' * b, H * b]"],
  ['C = pagetranspose(cat(3, T, 2 * T))', 'C(:, :, 2)', "2 * T.'"],
  ['[lower, upper] = bandwidth([1 0 0; 1 1 1; 1 0 0; 0 0 0])', '[lower upper]', '[2 1]'],
  ['', "[ishermitian(H), issymmetric(H), ishermitian(A - A', 'skew'), istriu(qr(A)), isdiag(A)]", '[1 0 1 1 0]'],
];

test.each(IDENTITIES)('%s: %s equals %s', async (code, left, right) => {
  const source = `${SETUP} ${code}; x = ${left}; y = ${right}; assert(isequal(size(x), size(y)));
    max(abs(x(:) - y(:))) / max(abs(y(:))) + any(isnan(x(:)))`;
  expect((await evaluate(source)).re[0]).toBeLessThan(1e-11);
});

test.each([24, 25, 66])('one wrong entry anywhere spoils the symmetry of order %i', async (n) => {
  const { re } = await evaluate(`S = rand(${n}); S = S + S'; found = 0;
    for k = find(~eye(${n}))', B = S; B(k) = 3; found = found + ~issymmetric(B); end
    [issymmetric(S), issymmetric(triu(S) - tril(S), 'skew'), found]`);
  expect(re).toEqual([1, 1, n * n - n]);
});

test.each([
  ['A = [1 2; 2 4]; A \\ [1; 2]', /^A is singular .*rank 1 of 2.*\n.*least norm/],
  ['[1 1; 2 2; 3 3] \\ [1; 2; 4]', /rank deficient \(rank 1 of 2/],
  ['[1 2] / [1 1e-20; 1 2e-20]', /badly scaled \(rcond = \d\.\de-21\)/],
  ['inv([1 2; 2 4])', /singular to working precision/],
  ['[1 NaN; 2 3] \\ [1; 2]', /NaN or Inf/],
  ['decomposition(hilb(14)) \\ ones(14, 1)', /singular/],
  ['chol([4 1; 2 3])', /not symmetric.*upper triangle/],
])('%s warns', async (code, warning) => {
  expect((await run(code)).cells[0].warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  'hilb(8) \\ ones(8, 1)',
  '[1 2 3; 4 5 6] \\ [1; 2]',
  '[X, r] = inv([1 2; 2 4])',
  "decomposition(hilb(14), 'CheckCondition', false) \\ ones(14, 1)",
])('%s does not warn', async (code) => {
  expect((await run(code)).cells[0]).toMatchObject({ error: null, warnings: [] });
});

test.each([
  ['[4 1; 1 3]', /Cholesky/],
  ['[4 1; 2 3]', /LU/],
  ['[4 1; 0 3]', /triangular/],
  ['[4; 1]', /least squares/],
])('the output of a solve with %s tells its method', async (matrix, method) => {
  expect((await run(`x = ${matrix} \\ [1; 2]`)).cells[0].outputs[0].origin.method).toMatch(method);
});

test.each([
  ['A = ones(2); b = [1 2]; A \\ b', /A has 2 rows but b has 1 row.\nTranspose/],
  ['1 / [1 2; 3 4]', /For the inverse, use inv/],
  ['A = ones(2, 3); inv(A)', /square matrix.*\n.*pinv/],
  ['chol([1 2; 2 1])', /positive definite.*pivot 2/],
  ['R = qr([1 2; 3 4], 1)', /no use for argument 2/],
  ["linsolve(1, 1, struct('FAST', true))", /no option FAST/],
  ["decomposition([1 2; 3 4], 'chol')", /symmetric/],
  ['0 * decomposition([1 2; 3 4])', /other than zero/],
  ['F = decomposition([1 2; 3 4]); F.Q', /no Q.*\n.*L, U, P/],
  ['pagemtimes(ones(2, 2, 2), ones(2, 2, 3))', /equal or 1/],
])('%s is refused', async (code, message) => {
  expect(await failure(code)).toMatch(message);
});
