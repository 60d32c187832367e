import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate, failure } from '../../support/run';
import { panelOf } from '../plots/figures';

test.each([
  ['[0.3 1.2 2.2 5.1 9.7], 5', [0, 2, 4, 6, 8, 10], [2, 1, 1, 0, 1]],
  ['[1 2 2 4]', [0.5, 1.5, 2.5, 3.5, 4.5], [1, 2, 0, 1]],
  ["[0.1 0.2 0.3 0.3 0.5], 'BinWidth', 0.1", [0.1, 0.2, 0.3, 0.4, 0.5], [1, 1, 2, 1]],
  ["[0 1 2 3 9], 'BinLimits', [1 4], 'BinWidth', 2", [1, 3, 4], [2, 1]],
  ["[1 2 2 NaN], 0:2:4, 'Normalization', 'pdf'", [0, 2, 4], [0.125, 0.25]],
  ['[]', [0, 1], [0]],
])('histogram(%s) draws what histcounts counts', async (args, edges, counts) => {
  expect((await evaluate(`[n, edges] = histcounts(${args}); [edges, n]`)).re).toEqual([...edges, ...counts]);
  const { fields } = (await panelOf(`histogram(${args})`)).probes[0];
  expect(fields.map(({ values }) => [...values])).toEqual([edges.slice(0, -1), edges.slice(1), counts]);
});

test('chosen bins lose no finite value', async () => {
  const data = fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 1, maxLength: 9 });
  const scale = fc.constantFrom(0.1, 1 / 3, 1e-200, 1e200, 1e-15);
  const calls = fc.constantFrom('histcounts(x)', 'histcounts(x, 7)', "histcounts(x, 'BinWidth', s)", 'hist(x, 7)');
  const property = fc.asyncProperty(data, scale, fc.constantFrom(0, 1), calls, async (x, s, shift, call) => {
    const { re } = await evaluate(`s = ${s}; x = ${shift} + s * [${x.join(', ')}]; n = ${call}; sum(n)`);
    expect(re).toEqual([x.length]);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test('the bins of hist hold their right edges, and the outer ones the rest', async () => {
  expect((await evaluate('n = hist([-9 1.5 2 2.5 2.6 NaN 9], 1:3)')).re).toEqual([2, 2, 2]);
});

test.each([
  ['histcounts(1:3, 1e9)', 'up to 65,536 bins'],
  ["histogram([0 1], 'BinWidth', 1e-9)", 'up to 65,536 bins'],
  ["histcounts(1:3, 'BinLimits', [2 1])", 'two limits'],
  ['histcounts([-1e308 1e308])', 'cannot divide'],
  ['hist([-1e308 1e308])', 'cannot divide'],
  ['hist(1:3, [3 2 1])', 'centres in rising order'],
  ["histcounts([1 2], 'BinWidth', 0)", 'above 0'],
])('%s is refused', async (code, message) => {
  expect(await failure(code)).toContain(message);
});
