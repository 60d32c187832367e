import { expect, test } from 'vitest';
import { presentOutputs } from '../../src/worker/present';
import { lastCell } from '../support/run';

test('the page lists a Map as it was when it was shown', async () => {
  const { outputs } = await lastCell("m = containers.Map('a', 1)\nm('b') = 2");
  const [first, second] = presentOutputs(outputs, 'cell').map(({ view }) => view.text);
  expect(first).toMatch(/'a' → 1$/);
  expect(second).toMatch(/'a' → 1\s+'b' → 2$/);
});
