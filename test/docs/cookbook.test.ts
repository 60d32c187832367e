import { expect, test } from 'vitest';
import page from '../../docs/cookbook.md?raw';
import { lessonNotebook, lessons } from '../../src/ui/shell/lessons/lesson';
import { run, runNotebook } from '../support/run';

const setup = /```matlab\n([^`]*)```/.exec(page)[1];
const spellings = Array.from(page.matchAll(/^\| [^|`]+ \| `([^`]+)` \|/gm), (match) => match[1]);

test('every row of the tables has a Rowspace spelling', () => {
  expect(spellings).toHaveLength(page.match(/^\| (?!Task|---)/gm).length);
});

test.each(spellings)('%s runs and shows a result', async (spelling) => {
  const [cell] = (await run(setup + spelling)).cells;
  expect(cell).toMatchObject({ error: null, warnings: [] });
  expect(cell.outputs.some((output) => output.kind === 'value')).toBe(true);
});

test('the Cookbook notebook gives the answers that its text promises', async () => {
  const { cells } = await runNotebook(lessonNotebook(lessons.find(({ title }) => title === 'Cookbook')));
  expect(cells.flatMap(({ error, warnings }) => (error ? [error.message] : warnings))).toEqual([]);
  const last = (name: string) => cells.findLast((cell) => cell.variables[name]).variables[name].re;
  expect(last('paths').at(-1)).toBe(462);
  expect(last('back')).toEqual([1, 2, 3, 4, 5, 6]);
  expect(last('careful')).toEqual([2]);
  expect(last('plain')).not.toEqual([2]);
  expect(last('p')[1]).toBeCloseTo(-0.3, 1);
});
