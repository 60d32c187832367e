import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { failure, lastCell } from '../../support/run';

const printed = async (source: string) =>
  (await lastCell(source)).outputs.map((output) => output.exhibit?.text ?? output.text).join('\n');

test.each([
  ['inspan([1 2 1], [1 0; 1 1; 0 1]) && ~inspan([1; 0; 0], [1; 1; 0], [0; 1; 1])'],
  ['independent([1 0 1], [0 1 1]) && ~independent([1 2 3; 4 5 6; 7 8 9] / 10)'],
  ['isequal(basis([1 2 0; 2 4 1; 3 6 1]), [1 0; 2 1; 3 1]) && isempty(basis(zeros(2)))'],
  ['isequal(coordinates([3; 1], [1 1; 1 -1]), [2; 1])'],
  ['isequal(changeofbasis([1 1; 0 1], [1 1; 1 -1]), [1/2 1; 1/2 0])'],
  ['isequal(project([6; 0; 0], [1 0 1; 1 1 2; 1 2 3]), [5; 2; -1]) && isequal(project([1; 2], [0; 0]), [0; 0])'],
  ["isequal(gramschmidt([1 2 1; 1 2 0; 0 0 1], 'orthogonal'), [1 1/2; 1 -1/2; 0 1])"],
  ['isequal(cofactor([1 2; 3 4]), [4 -3; -2 1]) && cofactor([1 2; 3 4], 1, 2) == -3'],
  ["strcmp(definiteness([0 0; 0 -1]), 'negative semidefinite') && strcmp(definiteness([0 1; 1 0]), 'indefinite')"],
  ["strcmp(class(project(sym([1; 2]), [1; 1])), 'sym')"],
])('%s', async (condition) => expect(await printed(`disp(double(${condition}))`)).toMatch(/^1\s*$/));

test.each([
  ['[P, D] = diagonalize([2 1; 0 2])', /has only 1, so it is not diagonalizable/],
  ['S = rand(2); [P, D] = diagonalize(S * [pi 1; 0 pi] / S)', /dependent to within rounding/],
  ['coordinates([1; 0; 0], [1 0; 1 1; 0 1])', /not in their span/],
  ['coordinates([1; 2], [1 2; 2 4])', /not independent/],
  ['inspan([1; 2], eye(3))', /vectors of one length/],
  ['definiteness([1 2; 0 1])', /symmetric/],
  ['basis([1 NaN])', /finite/],
  ["steps(@mldivide, [1 2 3; 4 5 6], [1; 2], 'cramer')", /square/],
])('%s is refused', async (source, message) => expect(await failure(source)).toMatch(message));

test.each([
  ['steps(@independent, [1 2 0; 0 1 -1; 1 0 2])', 'No: v₃ = 2v₁ − v₂.'],
  ['w = [1; 2; 1]; steps(@inspan, w, [1 0; 1 1; 0 1])', 'Yes: w = v₁ + v₂.'],
  ['steps(@basis, [1 2 0; 2 4 1])', 'v₁ and v₃ are a basis, so the dimension is 2.'],
  ['syms k; steps(@independent, [1 k; k 4])', 'k = 2: No: v₂ = 2v₁'],
  ["steps(@det, [1 0 3; 4 5 6; 7 0 10], 'cofactors')", 'Expand along column 2, which has the most zeros.'],
  ["syms k; steps(@mldivide, [1 k; k 1], [1; 2], 'cramer')", 'k = 1: the rule does not apply'],
  ['syms n; steps(@mpower, [4 1; 2 3], n)', '5^n'],
  [
    'syms k real; steps(@definiteness, [1 k; k 4])',
    /positive definite exactly where .*k\^2.* > 0\. It is never negative/,
  ],
  ['steps(@definiteness, [1 2; 2 1])', 'Δ₂ = -3 fits neither'],
  ['steps(@definiteness, [-1 2; 2 -1])', 'Δ₂ = -3 fits neither'],
  ['M = [2 1; 1 3]; c = [1; 2]; steps(@project, c, M)', 'MᵀMx = Mᵀc'],
  ['B = [2 1; 1 3]; steps(@inv, sym(B))', 'B⁻¹ ='],
  ['L = [2 1; 1 3]; steps(@lu, L)', 'L = L̃U'],
  ['syms b; x = [1; b]; steps(@mldivide, eye(2), x)', '[ b ]'],
])('%s says %s', async (source, words) => expect(await printed(source)).toMatch(words));

const IDENTITIES = `
near = @(X, Y) isequal(size(X), size(Y)) && norm(double(X) - double(Y), 'fro') < 1e-8;
S = A' * A; [p, e] = project(b, A); Q = gramschmidt(A); [C, N, R, L] = subspaces(A); [P, D] = diagonalize(S);
assert(near(p + e, b) && near(A' * e, zeros(size(A, 2), 1)) && inspan(p, A) && near(Q * Q' * b, p))
assert(near(Q' * Q, eye(size(C, 2))) && independent(A) == isempty(N) && size(C, 2) + size(N, 2) == size(A, 2))
assert(near(A * N, zeros(size(A, 1), size(N, 2))) && near(L' * C, zeros(size(L, 2), size(C, 2))) && near(R' * N, zeros(size(R, 2), size(N, 2))))
assert(near(P * D * P', S) && near(S * cofactor(S)' / (1 + norm(S)^3), det(S) * eye(size(S)) / (1 + norm(S)^3)))
assert(isempty(C) || near(C * coordinates(p, C), p))`;

const STEPS = `
assert(steps(@inspan, b, A) == inspan(b, A) && steps(@independent, A) == independent(A))
assert(near(steps(@basis, A), C) && near(steps(@project, b, A), p) && near(steps(@gramschmidt, A), Q) && near(steps(@subspaces, A), C))
assert(near(steps(@det, S, 'cofactors'), round(det(S))) && near(steps(@cofactor, S), cofactor(S)) && near(steps(@mpower, S, 2), S * S))
assert(strcmp(steps(@definiteness, S), definiteness(S)))
steps(@diagonalize, S); steps(@mldivide, S, A' * b, 'cramer'); steps(@coordinates, b, A); steps(@mpower, S, 5);
steps(@svd, [A(1); A(end)] * [1 2]); steps(@changeofbasis, eye(size(S)), S);`;

test('the answers satisfy their definitions, in exact and in floating point, and the steps agree with them', async () => {
  const matrix = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 })).chain(([rows, columns]) =>
    fc.array(fc.array(fc.integer({ min: -2, max: 2 }), { minLength: columns + 1, maxLength: columns + 1 }), {
      minLength: rows,
      maxLength: rows,
    }),
  );
  const property = fc.asyncProperty(matrix, async (rows) => {
    const given = `M = [${rows.join(';')}]; A = M(:, 2:end); b = M(:, 1);`;
    const floating = await lastCell(`${given} A = A * exp(1) / 3; ${IDENTITIES}`);
    const exact = await lastCell(given + IDENTITIES + STEPS);
    expect([floating.error, exact.error]).toEqual([null, null]);
    for (const { exhibit } of exact.outputs.filter((output) => output.exhibit).slice(-4))
      katex.renderToString(exhibit.latex, { strict: false, displayMode: true });
  });
  await fc.assert(property, { seed: 18, numRuns: 25 });
});
