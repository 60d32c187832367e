import { expect, test } from 'vitest';
import { readScript } from '../../../src/formats/notebook/script';
import { evaluate, failure, runNotebook } from '../../support/run';

/** `body` sets A, and `holds` from exact arithmetic on E, which is A. */
async function always(draw: string, holds: string) {
  const { re } = await evaluate(`rng(3); misses = [0 0];
    whole = @(X) isequal(X, round(X));
    for trial = 1:40
      n = randi([2 4]); m = randi([2 4]);
      ${draw}; E = sym(A);
      tidy = whole(A) && max(abs(A(:))) <= 20 && ~istriu(A) && ~istril(A);
      misses = misses + ~[tidy, ${holds}];
    end
    misses`);
  expect(re).toEqual([0, 0]);
}

test('a matrix of a given rank has a whole reduced form', () =>
  always("r = randi(min(m, n)); A = randproblem(m, n, 'Rank', r)", 'rank(E) == r && whole(rref(E))'));

test('a matrix of a given determinant has a whole inverse when that is ±1', () =>
  always("d = randi([-6 6]); A = randproblem(n, 'Det', d)", 'det(E) == d && (abs(d) ~= 1 || whole(inv(E)))'));

test('a matrix has the eigenvalues asked for', () =>
  always("e = randi([-3 3], 1, n); A = randproblem(n, 'Eigenvalues', e)", 'isequal(double(charpoly(E)), poly(e))'));

test('a symmetric matrix has whole eigenvalues', () =>
  always("A = randproblem(n, 'Symmetric')", "isequal(A, A') && whole(eig(E))"));

test('complex eigenvalues come as a real matrix', async () => {
  const { re, im } = await evaluate("double(charpoly(sym(randproblem(2, 'Eigenvalues', [1+2i, 1-2i]))))");
  expect([re, im]).toEqual([[1, -2, 5], undefined]);
});

test('a seed gives its matrix whatever ran before, however the name is spaced, and others get others', async () => {
  const { re } = await evaluate(`f = @(who) randproblem(3, 4, 'Rank', 2, 'Seed', who);
    A = f('Ada Lovelace'); rand(5); next = rand;
    others = arrayfun(@(k) mat2str(f(k)), 1:30, 'UniformOutput', false);
    [isequal(A, f(' ada  LOVELACE ')), isequal(f(1042), f('1042')), numel(unique(others))]`);
  expect(re).toEqual([1, 1, 30]);
});

// Work that was handed out with one release is marked with a later one.
test('seeds keep their matrices', async () => {
  const { re } = await evaluate(`[randproblem(2, 3, 'Rank', 2, 'Seed', 'Ada'), randproblem(2, 'Det', 3, 'Seed', 7), ...
    randproblem(2, 'Eigenvalues', [1 2], 'Seed', 'Ada'), randproblem(2, 'Symmetric', 'Seed', 'Ada')]`);
  expect(re).toEqual([1, 1, -3, -3, -2, -1, 3, 3, 1, 2, -2, -2, 6, 5, 5, 1, 1, 5]);
});

test('"Another one" gives another matrix, and the same one when the notebook is opened again', async () => {
  const notebook = readScript('A = randproblem(3, 3);', 'Practice');
  const [first] = (await runNotebook(notebook)).cells;
  const { call } = first.outputs[0].exhibit.data.control;
  const pressed = { ...notebook, cells: [{ ...notebook.cells[0], controls: [{ ...call, values: [1] }] }] };
  const [second, again] = await Promise.all([1, 2].map(async () => (await runNotebook(pressed)).cells[0].variables.A));
  expect(second).not.toEqual(first.variables.A);
  expect(again).toEqual(second);
});

test.each([
  ["randproblem(2, 3, 'Rank', 3)", /the most is 2/],
  ["randproblem(2, 3, 'Det', 1)", /square/],
  ["randproblem(3, 'Eigenvalues', [1 2])", /needs 3 eigenvalues/],
  ["randproblem(2, 'Eigenvalues', [1 0.5])", /whole numbers/],
  ["randproblem(2, 'Eigenvalues', [1 1i])", /conjugate/],
  ["randproblem(2, 'Eigenvalues', [1 2], 'Symmetric')", /found no symmetric/],
  ["randproblem(2, 'Rnak', 1)", /Rank/],
  ['randproblem(100)', /1 to 8/],
])('%s is refused', async (code, message) => {
  expect(await failure(code)).toMatch(message);
});
