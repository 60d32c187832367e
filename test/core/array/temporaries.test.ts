import { expect, test } from 'vitest';
import { zeros } from '../../../src/core/array/dense';
import { POISON, pooledBytes, releaseStore, takeStore, trimPool } from '../../../src/core/array/pool';
import { disown } from '../../../src/core/array/storage';
import { adoptTemporary, beginWork, endWork, sweepTemporaries } from '../../../src/core/array/temporaries';
import { run } from '../../support/run';

test('work recycles all that it made but its results, and a statement all that nothing has kept', () => {
  const mark = beginWork();
  const [scratch, dropped, shared, adopted] = [1, 2, 3, 4].map(() => zeros([20, 1]));
  endWork(mark, [dropped, shared, adopted]);
  expect([scratch, dropped].map(({ re }) => re[19])).toEqual([POISON, 0]);
  disown(shared);
  expect([shared, adopted].map((array) => adoptTemporary(array, mark))).toEqual([false, true]);
  sweepTemporaries(mark);
  expect([dropped, shared, adopted].map(({ re }) => re[19])).toEqual([POISON, 0, 0]);
});

test('work that may have kept something recycles nothing', () => {
  const mark = beginWork();
  const kept = zeros([20, 1]);
  endWork(mark, undefined);
  sweepTemporaries(mark);
  expect(kept.re[0]).toBe(0);
});

test('a released buffer is used again, cleared, at any size', () => {
  for (const count of [0, 1, 15, 16, 17, 31, 32, 33, 1000, 8191, 8192, 8193, 100_000]) {
    trimPool(0);
    const store = takeStore(count, false);
    releaseStore(store);
    expect(takeStore(count, true)).toBe(store);
    expect([store.entries.length, store.entries.some(Boolean)]).toEqual([count, false]);
  }
});

test('a loop reuses a few buffers, and at most 64 MB stay pooled after a cell', async () => {
  trimPool(0);
  await run("A = ones(100); for k = 1:100, B = cumsum(A') + A(:, end:-1:1); end");
  expect(pooledBytes()).toBeGreaterThan(80_000);
  expect(pooledBytes()).toBeLessThan(6 * 82_000);
  await run('x = ones(5e6, 1); s = sum(x + 1) + sum(x + 2);');
  expect(pooledBytes()).toBeLessThanOrEqual(2 ** 26);
});
