import { afterEach, expect, test, vi } from 'vitest';
import { pauseWarmUp, resumeWarmUp } from '../../src/worker/idle';
import { EXERCISES } from '../../src/worker/warm-up';

afterEach(() => vi.restoreAllMocks());

test('the exercises give way to a run, go on afterwards, and end for good', async () => {
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const spies = EXERCISES.map((_, k) => vi.spyOn(EXERCISES as Record<number, () => unknown>, k));
  const finished = () => spies.map((spy) => spy.mock.results.filter(({ type }) => type === 'return').length);
  const paused = resumeWarmUp();
  pauseWarmUp();
  await paused;
  expect(finished()).toEqual(spies.map(() => 0));
  await resumeWarmUp();
  await resumeWarmUp();
  expect(finished()).toEqual(spies.map(() => 2));
});
