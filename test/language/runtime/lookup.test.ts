import { expect, test } from 'vitest';
import { evaluate, failure, lastCell, run } from '../../support/run';

const gives = (name, value) => `function y = ${name}(varargin)\n  y = ${value};\nend\n`;
const number = async (source, files) => (await evaluate(source, files)).re[0];

test('a name is looked for in the cells, beside the notebook, on the path, in the library, then anywhere', async () => {
  const files = { 'trace.m': gives('trace', 20), 'lib/trace.m': gives('trace', 30), 'far/odd.m': gives('odd', 50) };
  const { 'trace.m': _, ...without } = files;
  expect(await number(`${gives('trace', 10)}addpath lib\ntrace(4)`, files)).toBe(10);
  expect(await number('addpath lib\ntrace(4)', files)).toBe(20);
  expect(await number('addpath lib\ntrace(4)', without)).toBe(30);
  expect(await number('trace(4)', without)).toBe(4);
  expect(await number('odd(4)', without)).toBe(50);
});

test('a name that two folders have needs addpath, except from inside one of them', async () => {
  const files = { 'a/f.m': gives('f', 1), 'b/f.m': gives('f', 2), 'b/g.m': gives('g', 'f() * 10') };
  expect(await failure('f()', files)).toMatch(/any of 2 files: a\/f\.m, b\/f\.m\.\n.*addpath\('a'\)/);
  expect(await number('g()', files)).toBe(20);
  expect((await evaluate('addpath a; x = f(); addpath b; y = f(); rmpath b; [x y f()]', files)).re).toEqual([1, 2, 1]);
  expect(await number("addpath a; addpath('b', '-end'); f()", files)).toBe(1);
  expect(await number('cd b\n%%\nf()', files)).toBe(2);
});

test("the file's name counts, not the declared one", async () => {
  const files = { 'outer.m': 'function y = inner(n)\n  if n == 0, y = 1; else, y = 2 * outer(n - 1); end' };
  expect(await number('outer(3)', files)).toBe(8);
  expect(await failure('inner(3)', files)).toMatch(/no variable or function named inner/);
});

test('subfunctions are private, but their handles work anywhere', async () => {
  const files = {
    'f.m': `function [y, h, g] = f()\n  y = feval('part'); h = @part; g = @() part() + 1;\nend\n${gives('part', 7)}`,
    'other.m': `${gives('other', 'part()')}${gives('part', 100)}`,
  };
  const source = `${gives('part', 5)}[y, h, g] = f();\n%%\n[y h() g() other() part()]`;
  expect((await evaluate(source, files)).re).toEqual([7, 7, 8, 100, 5]);
  expect(await failure('f(); part()', files)).toMatch(/named part/);
});

test('a private folder serves only the folder above it', async () => {
  const files = { 'lib/f.m': gives('f', 'g()'), 'lib/private/g.m': gives('g', 3) };
  expect(await number('f()', files)).toBe(3);
  expect(await failure('addpath(genpath(pwd)); g()', files)).toMatch(/named g/);
});

test('a hot loop in a file calls the subfunction that hides a library function', async () => {
  const files = { 'f.m': `function s = f()\n  s = 0;\n  for k = 1:5000, s = s + abs(k); end\nend\n${gives('abs', 2)}` };
  expect(await number('f()', files)).toBe(10000);
});

test('solvers find a function file by its name in text', async () => {
  const files = { 'decay.m': 'function d = decay(t, y)\n  d = -y;' };
  expect(await number("[~, y] = ode45('decay', [0 1], 1); y(end)", files)).toBeCloseTo(Math.exp(-1), 4);
});

test("a script runs among its caller's variables, and return ends only the script", async () => {
  const files = { 'twice.m': 'x = 2 * x; made = 1;\nreturn\nx = 0;' };
  expect(await number('x = 1;\n%%\nfor k = 1:3, twice; end\n%%\nx + made', files)).toBe(9);
  expect(await number("function x = f(x)\n  twice\nend\nf(4) + exist('made')", files)).toBe(8);
  expect(await failure('y = twice(1)', files)).toMatch(/twice\.m is a script/);
});

test("a script's functions are private in MATLAB's layout, and shared in Octave's", async () => {
  const files = { 'own.m': `x = f();\n${gives('f', 1)}`, 'shared.m': `1;\n${gives('g', 2)}` };
  expect(await number('own; shared\n%%\nx + g()', files)).toBe(3);
  expect(await failure('own; f()', files)).toMatch(/named f/);
});

test('a script named after a library function does not hide it from calls', async () => {
  expect(await number('det([2 0; 0 3])', { 'det.m': 'disp(det(1))' })).toBe(6);
});

test('a notebook does not call itself', async () => {
  expect(await number('pi', { 'notebook:lab/pi.m': 'pi' })).toBe(Math.PI);
});

test('an error names the innermost file and its line, and is underlined at the call', async () => {
  const files = {
    'f.m': gives('f', 'g()'),
    'lib/g.m': '% g\nfunction y = g()\n  y = [1 2] * [3 4];',
    'h.m': 'x = (1;',
  };
  const [{ error }] = (await run('1;\n  f()', files)).cells;
  expect(error).toEqual({
    message: expect.stringMatching(/multiply[\s\S]*In lib\/g\.m, on line 3\.$/),
    line: 2,
    column: 3,
  });
  expect(await failure('h', files)).toMatch(/In h\.m, on line 1\.$/);
  expect(await number('try, h; catch, end; 1', files)).toBe(1);
});

test('what a script would have set waits for the cell that failed to run it', async () => {
  const { cells } = await run('x = 1;\n%%\noops; setup\n%%\nx', { 'setup.m': 'x = 2;' });
  expect(cells[2].error.message).toMatch(/waits for cell 2/);
});

test('help shows the leading comment, above or below the function line', async () => {
  const files = { 'f.m': 'function f\n% F does little.\n%   f\n\n% Not this.', 'g.m': '%G Sets up.\nx = 1; % no' };
  expect((await lastCell('help f\nhelp g', files)).output).toBe(' F does little.\n   f\nG Sets up.\n');
});

test('a function file that a cell writes can be called at once', async () => {
  expect(await number("exist('made'); writematrix(5, 'made.m'); made", {})).toBe(5);
});

test("a helper's neighbour hides the library for that helper alone", async () => {
  const files = { 'lib/f.m': 'function y = f\n  y = trace(1);', 'lib/trace.m': 'function y = trace(x)\n  y = 7;' };
  expect((await evaluate('[f() trace(1)]', files)).re).toEqual([7, 1]);
});

test('copies of one file in several folders count as one', async () => {
  const copy = 'function y = f\n  y = 3;';
  expect((await evaluate('f()', { 'a/f.m': copy, 'b/f.m': copy })).re).toEqual([3]);
});

test("a handle that a file makes from text reaches that file's own functions", async () => {
  const files = { 'pick.m': "function h = pick\n  h = str2func('twice');\nfunction y = twice(x)\n  y = 2 * x;" };
  expect((await evaluate('h = pick(); h(4)', files)).re).toEqual([8]);
});
