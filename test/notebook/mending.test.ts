import { describe, expect, test } from 'vitest';
import { library } from '../../src/library';
import { Runner } from '../../src/notebook/runner';
import { presentOutputs } from '../../src/worker/present';
import { lastCell } from '../support/run';

const GIVEN = 'A = [1 2; 3 4]; B = [0 1; 1 1]; b = [5; 6]; S = [1 2 3; 4 5 6; 7 8 9]; W = [1 2 3; 4 5 6];';

async function resultOf(source) {
  const runner = new Runner({ library });
  await runner.update([
    { id: 'given', source: GIVEN },
    { id: 'own', source },
  ]);
  return runner.resultOf('own');
}

const applied = (source, { start, was, code }) => source.slice(0, start) + code + source.slice(start + was.length);

describe('a fix', () => {
  test.each([
    ['inverse(B)', 'inv(B)'],
    ['r = 2 * Inverse(A + B)', 'r = 2 * inv(A + B)'],
    ['eigenvalues(A)', 'eig(A)'],
    ['eigenvectors(A)', '[V, D] = eig(A)'],
    ['P = eigenvectors(A);', '[P, D] = eig(A);'],
    ['null_space(S)', 'null(S)'],
    ['determinant([1 2; 3 4])', 'det([1 2; 3 4])'],
    ['adj(A)', 'adjoint(A)'],
    ['2 * nullity(S)', '2 * (size(S, 2) - rank(S))'],
    ['leftnullspace(A + B)', "null((A + B)')"],
    ['DET(A)', 'det(A)'],
    ['B^T * A', "B' * A"],
    ['(A*B)^{T}', "(A*B)'"],
    ['Aᵀ', "A'"],
    ['A.T', "A'"],
    ['A⁻¹ * b', 'A^-1 * b'],
    ['A^{-1}', 'A^-1'],
    ['d = |A|', 'd = det(A)'],
    ['||b||', 'norm(b)'],
    ['2A', '2*A'],
    ['2A^2', '2*A^2'],
    ['3(A + B)', '3*(A + B)'],
    ['A - 2*I', 'A - 2*eye(2)'],
    ['A = 3*I - S', 'A = 3*eye(3) - S'],
    ['[W I]', '[W eye(2)]'],
    ['W * I', 'W * eye(3)'],
    ['S - I_3', 'S - eye(3)'],
    ['det(A - λI)', 'syms lambda\ndet(A - lambda*eye(2))'],
    ['B^n', 'syms n\nB^n'],
    ['AB - BA', 'A*B - B*A'],
    ["AB'", "A*B'"],
    ['x = solve(B, b)', 'x = B \\ b'],
    ['A * solve(A + B, b)', 'A * ((A + B) \\ b)'],
    ['A*x = b', 'x = A \\ b'],
    ['A[1,2]', 'A(1,2)'],
  ])('turns %s into %s, which runs', async (typed, meant) => {
    let source = typed;
    let result = await resultOf(source);
    for (let taps = 0; result.error?.fix && taps < 3; taps++) {
      source = applied(source, result.error.fix);
      result = await resultOf(source);
    }
    expect([source, result.error?.message]).toEqual([meant, undefined]);
  });

  test.each(["eval('inverse(A)')", '2^t', 'col', 'solve(A)', 'inv(I)'])('is not guessed for %s', async (source) => {
    const { error } = await resultOf(source);
    expect(error.message).toBeTruthy();
    expect(error.fix?.code ?? '').not.toMatch(/inv|'|basis|\\|eye/);
  });
});

test('2I stays the imaginary number that it is in Octave, with a warning where a matrix may be meant', async () => {
  const warned = async (source) => (await resultOf(source)).outputs.find(({ kind }) => kind === 'warning')?.text;
  expect(await warned('S - 2I')).toContain('2*eye(n)');
  expect(await warned('S - 2i')).toBeUndefined();
});

test('a name that is set further down says so, for as long as that is true', async () => {
  const runner = new Runner({ library });
  const cells = ['b = 1;', 'inv(B)', 'B = [1 2; 3 4];'].map((source, k) => ({ id: `cell ${k}`, source }));
  const errorWith = async (count) => {
    await runner.update(cells.slice(0, count));
    return runner.resultOf('cell 1').error;
  };
  expect((await errorWith(2)).message).toContain('Did you mean b?');
  const error = await errorWith(3);
  expect(error.message).toContain('B is set further down');
  expect([error.setBelow, error.fix]).toEqual([{ name: 'B', cellId: 'cell 2' }, undefined]);
  expect((await errorWith(2)).setBelow).toBeUndefined();
});

describe('the exact result', () => {
  const offerFor = async (source) => presentOutputs((await resultOf(source)).outputs, 'own').at(-1).exact?.fix;

  test.each([
    ['d = det(S / 10)', 'd = det(sym(S) / 10)', /d =\s+0\s*$/],
    ['eig([1 1; 1 0])', 'eig(sym([1 1; 1 0]))', /sqrt\(5\)/],
    ['norm(A(:, 1))', 'norm(sym(A(:, 1)))', /sqrt\(10\)/],
    ['S \\ [6; 15; 24]', 'sym(S) \\ sym([6; 15; 24])', /general solution/],
  ])('of %s is one change away', async (source, meant, shown) => {
    expect(applied(source, await offerFor(source))).toBe(meant);
    const { outputs } = await resultOf(meant);
    expect(outputs.map((output) => output.text ?? output.exhibit.text).join('')).toMatch(shown);
  });

  test.each(['A * B', 'inv(rand(2))', 'R = rand(2); det(R)', 'expm(A)', "W' \\ [1; 0; 0]", 'A = inv(A)'])(
    'is not offered for %s',
    async (source) => expect(await offerFor(source)).toBeUndefined(),
  );
});

test.each([
  ['[1 2; 2 4] \\ [1; 3]', /The system has no solution/],
  ['[1 2; 2 4] \\ [1; 2]', /infinitely many solutions.* any multiple of \[-2; 1\]/],
  ['ones(3) \\ [2; 2; 2]', /any combination of the columns of \[-1, -1; 1, 0; 0, 1\]/],
  ['M = ones(20) / 3; M \\ ones(20, 1)', /To that precision.* infinitely many.*null\(M\)/],
])('the singular system %s says which case it is', async (source, verdict) => {
  expect((await lastCell(source)).outputs.find(({ kind }) => kind === 'warning').text).toMatch(verdict);
});
