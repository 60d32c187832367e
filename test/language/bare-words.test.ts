import { expect, test } from 'vitest';
import { evaluate, failure, lastCell } from '../support/run';

test.each([
  ['det A', 'det(A)'],
  ['det Unknown', 'det(Unknown)'],
  ['inv A', 'inv(A)'],
  ['sqrt 4', 'sqrt(4)'],
  ['sum A', 'sum(A)'],
  ['mod A 2', 'mod(A, 2)'],
  ['size A', 'size(A)'],
  ['numel A', 'numel(A)'],
  ['transpose A', 'transpose(A)'],
  ['zeros 3', 'zeros(3)'],
  ['plot A', 'plot(A)'],
])('%s is an error that shows %s', async (code, call) => {
  expect(await failure(`A = [1 2; 3 4];\n${code}`)).toContain(`Write ${call}.`);
});

test('commands that take words still take them, even the name of a variable', async () => {
  expect((await lastCell('A = 1; on = 2;\ndisp A\nhold on\nformat long\nclear on')).output).toBe('A\n');
  expect((await evaluate('A = 1;\nexist A')).re).toEqual([1]);
  expect((await evaluate('upper b')).re).toEqual(['B'.charCodeAt(0)]);
  expect((await evaluate('function y = code(word)\n y = double(word);\nend\nA = 1;\ncode A')).re).toEqual([65]);
  expect((await evaluate("det('A')")).re).toEqual([65]);
});
