import katex from 'katex';
import { expect, test } from 'vitest';
import { lastCell } from '../../support/run';

test.each([
  ...['rref', 'inv', 'det', 'lu', 'qr', 'null', 'eig'].map((name) => `steps(@${name}, [2 1 0; 1 3 1; 0 1 2])`),
  'steps(@mldivide, [1 2; 2 4], [1; 2])',
  'syms k_1, steps(@mldivide, [1 k_1; k_1 1], [1; 1])',
  'steps(@mtimes, [1 2], [3; 4])',
  'sym([1 2; 2 4]) \\ [1; 2]',
  'sqrt(sym([2 -1/3]))',
])('what a notebook file holds of %s is one formula that typesets', async (source) => {
  const { outputs } = await lastCell(source);
  const exhibits = outputs.flatMap(({ exhibit, value }) => exhibit ?? value?.exhibit?.() ?? []);
  expect(exhibits).not.toHaveLength(0);
  for (const { latex } of exhibits) expect(katex.renderToString(latex, { strict: 'ignore' })).toContain('<mtable');
});
