import { expect, test } from 'vitest';
import { lastCell, run } from '../../support/run';

const printed = async (code) => (await lastCell(code)).output;

test.each([
  ['x = 5', 'x = 5\n'],
  ['x = 0.5', 'x = 0.5000\n'],
  ['A = [1 -20; 3 4]', 'A =\n\n     1   -20\n     3     4\n\n'],
  ['A = [1 2.5 0]', 'A =\n\n   1.0000   2.5000        0\n\n'],
  ['z = [1+2i; 30-10i]', 'z =\n\n    1 +  2i\n   30 - 10i\n\n'],
  ["s = 'hi'", "s = 'hi'\n"],
  ['e = []', 'e = []\n'],
  ['e = zeros(0, 3)', 'e = 0×3 empty double matrix\n'],
  ['f = @sin', 'f = @sin\n'],
  ["c = {1, 'a'}", "c =\n\n   {1}   {'a'}\n\n"],
  ["s.a = 1; s.name = 'x'", "s =\n\n  struct with fields:\n\n       a: 1\n    name: 'x'\n\n"],
  ['A = cat(3, 1, 2)', 'A(:,:,1) =\n\n   1\n\nA(:,:,2) =\n\n   2\n\n'],
  ["disp('hi'); disp(7); disp([]); disp([1 2])", 'hi\n7\n   1   2\n'],
  ['v = [1 2]; display(v)', 'v =\n\n   1   2\n\n'],
  ['format long\nx = pi\nformat compact\nx\nformat\nx', 'x = 3.141592653589793\nx = 3.141592653589793\nx = 3.1416\n'],
  ['format short g\nx = 1e5 * pi', 'x = 3.1416e+05\n'],
  ['format rat\nx = 0.75', 'x = 3/4\n'],
])('%s prints as expected', async (code, expected) => {
  expect(await printed(code)).toBe(expected);
});

test('a tiny entry beside a large one is not printed as zero', async () => {
  expect((await printed('disp([1000 1e-17 0])')).trim().split(/\s+/)).toEqual(['1000.0000', '1.0000e-17', '0']);
});

test('a wide matrix wraps into blocks that together hold every entry', async () => {
  const lines = (await printed('disp(1:60)')).split('\n');
  expect(lines[0]).toBe('  Columns 1 through 20');
  const entries = lines.filter((line) => !line.includes('Column')).flatMap((line) => line.match(/\d+/g) ?? []);
  expect(entries.map(Number)).toEqual(Array.from({ length: 60 }, (_, k) => k + 1));
});

test('a range too long to store prints its ends and says that it is shortened', async () => {
  const text = await printed('r = 1:1e12');
  expect(text).toMatch(/6\s+⋯\s+999999999999\s+1000000000000/);
  expect(text).toContain('shortened');
});

test('an unknown format is refused with the choices', async () => {
  expect((await run('format tall')).cells[0].error?.message).toMatch(/no style 'tall'.*short, long/s);
});
