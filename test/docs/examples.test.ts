import { expect, test } from 'vitest';
import { helpEntries, library } from '../../src/library';
import { run } from '../support/run';

const entries = helpEntries();

test.each(entries.map(({ name, example }) => [name, example]))('the example of %s runs', async (name, example) => {
  expect(
    (await run(example, {}, { answer: () => (name === 'ginput' ? '1 2' : '1') })).cells.map(({ error }) => error),
  ).toEqual([null]);
});

test('every "see also" names a function', () => {
  const dangling = entries.flatMap(({ name, seeAlso = [] }) =>
    seeAlso.filter((other) => !library.find(other)).map((other) => `${name}: ${other}`),
  );
  expect(dangling).toEqual([]);
});
