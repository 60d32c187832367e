import { describe, expect, test } from 'vitest';
import assignments from '../../../../docs/assignments.md?raw';
import pictures from '../../../../docs/pictures.md?raw';
import symbols from '../../../../docs/symbols.md?raw';
import teaching from '../../../../docs/teaching.md?raw';
import { storedControls } from '../../../../src/formats/notebook/controls';
import { lessonNotebook, lessons } from '../../../../src/ui/shell/lessons/lesson';
import { run, runNotebook } from '../../../support/run';

const complaints = ({ cells }) =>
  cells.flatMap(({ error, warnings }) => (error ? [error.message, ...warnings] : warnings));
const exhibits = ({ cells }, kind: string) =>
  cells.flatMap(({ outputs }) => outputs.filter(({ exhibit }) => exhibit?.kind === kind).map(({ exhibit }) => exhibit));
const marks = (result) => exhibits(result, 'check').map(({ data }) => data.verdict === 'right');

/** A position past the end of a slider counts as that end. */
function withSlidersAt(notebook, position: number) {
  return { ...notebook, cells: notebook.cells.map((cell) => ({ ...cell, ...storedControls([position, position]) })) };
}

test('each lesson of the gallery has a title, a summary and a picture', () => {
  expect(lessons.length).toBeGreaterThan(10);
  expect(lessons.filter(({ title, summary, picture }) => !(title && summary && picture.lines))).toEqual([]);
});

// The tests of marking run the sample assignment.
const taught = lessons.filter(({ title }) => title !== 'A sample assignment');

describe.each(taught.map((lesson) => [lesson.title, lesson] as const))('%s', (title, lesson) => {
  const exercises = title === 'Cookbook' ? 0 : 1;

  test('runs clean, and its exercise is not yet right', async () => {
    const result = await runNotebook(lessonNotebook(lesson));
    expect(complaints(result)).toEqual([]);
    expect(marks(result)).toEqual(Array(exercises).fill(false));
    expect(exhibits(result, 'slider').length).toBeGreaterThanOrEqual(exercises);
  });

  if (exercises === 0) return;
  test.each([-1e6, 1e6])('runs clean with its sliders pushed towards %d, and its solution is right', async (end) => {
    const result = await runNotebook(withSlidersAt(lessonNotebook(lesson, true), end));
    expect(complaints(result)).toEqual([]);
    expect(marks(result)).toEqual([true]);
  });
});

test('the least-squares lesson sets a goal that can be reached', async () => {
  const { cells } = await runNotebook(lessonNotebook(lessons.find(({ title }) => title === 'Least squares')));
  expect(cells.find(({ variables }) => variables.sum_of_squares).variables.sum_of_squares.re[0]).toBeLessThan(4);
});

test.each(
  Array.from((teaching + symbols + assignments + pictures).matchAll(/```matlab\n([^`]*)```/g), (match) => match[1]),
)('example %# of the manual runs clean', async (code) => {
  const result = await run(code);
  expect(complaints(result)).toEqual([]);
  expect(marks(result)).not.toContain(false);
});
