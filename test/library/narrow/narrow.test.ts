import { expect, test } from 'vitest';
import { evaluate, failure, lastCell, run } from '../../support/run';

test('the harmonic series stops growing in single precision, at its known sum', async () => {
  const { re } = await evaluate('s = cumsum(1 ./ single(1:2200000)); double([s(end), find(s == s(end), 1)])');
  expect(re[0]).toBeCloseTo(15.403683, 6);
  expect(re[1]).toBe(2097151);
});

test('a single shows the digits that it has, and an integer is plain in any format', async () => {
  const { output } = await lastCell(
    'format long\na = single(pi)\nformat hex\nb = single(1)\nformat shortE\nc = int8(5)',
  );
  expect(output).toBe('a = 3.1415927\nb = 3f800000\nc = 5\n');
});

test('a matrix that is singular for singles warns', async () => {
  const warns = async (code) => (await lastCell(code)).outputs.some(({ kind }) => kind === 'warning');
  expect(await warns('x = single(hilb(8)) \\ ones(8, 1);')).toBe(true);
  expect(await warns('x = single(hilb(3)) \\ ones(3, 1);')).toBe(false);
});

test("messages keep the user's names", async () => {
  expect(await failure('A = single(ones(2, 3)); A * A')).toMatch(/Cannot multiply A \(2×3\) by A \(2×3\)/);
  expect(await failure('int8(1) + int16(1)')).toMatch(/cannot combine int8 with int16/);
});

test('entries that a later cell assigns do not change what an earlier one shows', async () => {
  const { cells } = await run("x = zeros(1, 20, 'uint8'); x(1) = 1;\n%%\nx(1) = 2; x(2) = 300;");
  expect(cells.map(({ variables }) => variables.x.re.slice(0, 2))).toEqual([
    [1, 0],
    [2, 255],
  ]);
});
