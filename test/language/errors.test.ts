import { describe, expect, test } from 'vitest';
import { evaluate, failure, run } from '../support/run';

describe('an error names the values and the likely fix', () => {
  test.each([
    ['A = ones(2, 3); B = A; A * B', /A \(2×3\) by B \(2×3\): A has 3 columns but B has 2 rows\.\n.*A \.\* B/],
    ['u = 1:3; v = 1:4; u + v', /u \(1×3\) and v \(1×4\)/],
    ['[1 2 3]^2', /\.\^/],
    ['v = 1:3; v(0)', /start at 1/],
    ['v = 1:3; v(-1)', /-1/],
    ['v = 1:3; v(1.5)', /1\.5/],
    ['A = eye(3); A(4, 1)', /4.*3/s],
    ['A = eye(2); A[0, 1]', /Write A\(1, 2\)/],
    ['A = eye(2); A.T', /Write A'/],
    ['np.zeros(3)', /no prefix/],
    ['transpos(1)', /transpose/],
    ['total = 1; totl + 1', /total/],
    ['x = (1 + 2', /\( is never closed/],
    ['x = [1 2)', /closed by \)/],
    ["s = 'abc", /no closing quote/],
    ['[1 2 3; 4 5]', /Row 2 has 2 entries but row 1 has 3/],
    ['x = 2; 3x', /3\*x/],
    ['x = 2; if x = 2, end', /==/],
    ['for k = 1:3\n  k;', /for has no matching end/],
    ['A = eye(2); b = [1; 2]; A * x = b', /x = A \\ b/],
    ['A = eye(3); A(1, :) = [1 2]', /1×3.*1×2/],
    ['c = {1}; c + 1', /c\{1\}/],
    ['s.name = 1; s.nmae', /name/],
    ['[1 2] && 1', /any\(/],
    ['if NaN, end', /isnan/],
    ['[a, b] = sin(1)', /1 result here, but 2/],
    ['sin(1, 2)', /argument 2/],
    ["sum([1 2], 'sideways')", /sideways/],
    ['function y = f(a, b)\n  y = a + b;\nend\nf(1)', /needs its argument b/],
    ['function y = f()\nend\nx = f()', /without setting its result y/],
    ['L = true(1, 2); L(1) = NaN', /L is logical.*NaN/],
    ["s = 'ab'; s(1) = 0.5", /s is text.*0\.5/],
  ])('%s', async (source, message) => {
    expect(await failure(source)).toMatch(message);
  });
});

test.each([
  ['int64(1)', /64-bit integers/],
  ['classdef Point\nend', /no classes/],
  ['inputParser', /no classes/],
  ['dsolve(1)', /dsolve is not supported/],
])('%s is named as a feature that Rowspace lacks', async (source, message) => {
  expect(await failure(source)).toMatch(message);
});

test('an error has the line and column of its cause', async () => {
  const { cells } = await run('x = 1;\ny = 2 + missing(3);');
  expect(cells[0].error).toMatchObject({ line: 2, column: 9 });
});

test('an error inside a function from another cell points at the call and names the line', async () => {
  const { cells } = await run('function y = f(v)\n  y = v(5);\nend\n%%\nx = 1;\nz = f(1:2)');
  expect(cells[1].error).toMatchObject({ line: 2, column: 5, message: expect.stringContaining('In f, on line 2') });
});

test.each([
  ['x = [[1,2],[3,4]];', /\[1 2; 3 4\]/, [1, 2, 3, 4]],
  ['x = "ab" + 1;', /adds its character codes/, [98, 99]],
  ['x = true(1, 2); x(1) = 5;', /x is logical/, [1, 1]],
  ['A = ones(2, 3); x = 1:size(A);', /first entry of size\(A\)/, [1, 2]],
])('%s is legal, so it warns and goes on', async (source, warning, entries) => {
  const [cell] = (await run(source)).cells;
  expect(cell.warnings).toEqual([expect.stringMatching(warning)]);
  expect(cell.variables.x.re).toEqual(entries);
});

test("JavaScript's names are ordinary names, and reach nothing", async () => {
  for (const name of ['constructor', '__proto__', 'toString', 'globalThis', 'fetch', 'self', 'process']) {
    expect(await failure(`${name}(1)`)).toMatch(`no variable or function named ${name}`);
    expect(await failure(`s.a = 1; s.${name}`)).toMatch(`no field named ${name}`);
    expect(await failure(`feval('${name}')`)).toMatch(`no variable or function named ${name}`);
    expect((await evaluate(`${name} = 0; for k = 1:500, ${name} = ${name} + 1; end; ${name}`)).re).toEqual([500]);
  }
});

test.each(['dst(1:4)', 'qmr(1, 1)', 'tcdf(1, 2)'])('%s is lacking, and is taken for no misspelling', async (source) => {
  const message = await failure(source);
  expect(message).toMatch(/MATLAB or Octave has a function \w+, but Rowspace lacks it/);
  expect(message).not.toMatch(/Did you mean/);
});
