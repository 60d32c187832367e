import { expect, test } from 'vitest';
import { writeIpynb } from '../../../src/formats/notebook/ipynb';
import { readScript } from '../../../src/formats/notebook/script';
import { library } from '../../../src/library';
import { Assignment } from '../../../src/notebook/assignment/assignment';
import { runNotebook } from '../../support/run';

async function handout(source: string, files = {}) {
  const attachments = Object.entries(files).map(([name, text]) => ({ id: name, name, content: new Blob([text]) }));
  return (await Assignment.of({ ...readScript(source, 'Week 3 solutions'), attachments }, { library })).handout();
}

const codeOf = async (source: string) => (await handout(source)).notebook.cells.slice(0, -1).map((cell) => cell.source);

test.each([
  ['x = 1234;  % your answer', 'x = [];  % your answer'],
  ['x = 1234  # Your answer: it is 1234', 'x = [];  % your answer'],
  ['x = [1 2\n 1234 4];  % your answer', 'x = [];  % your answer'],
  ['x = [1 2  % your answer\n 1234 4];', 'x = [];  % your answer'],
  ['x = 1 + ...\n 1234;  % your answer', 'x = [];  % your answer'],
  ['[V, ~] = eig(1234);  % your answer', 'V = [];  % your answer'],
  ['[V, D] = eig(1234);  % your answer', 'V = [];  % your answer\nD = [];  % your answer'],
  ['x = [1 1];  % your answer\nx(2) = 1234;  % your answer', 'x = [];  % your answer'],
  ["who = 'Ada';  % your answer", 'who = [];  % your answer, in quotes'],
  ['% x = 1234;  % your answer\nx = 2;  % your answer', 'x = [];  % your answer'],
  ['% It is 1234.  % hidden\nx = 2;  % your answer', 'x = [];  % your answer'],
  ["x = 2;  % your answer\ncheck(x, 'Equals', ...\n  1234)  % hidden", 'x = [];  % your answer'],
  ['x = f();  % your answer\nfunction y = f()  % hidden\n  y = 1234;\nend', 'x = [];  % your answer'],
  ['x = 2;  % your answer\nfor k = 1:2\n  check(x < 1234)  % hidden\nend', 'x = [];  % your answer\nfor k = 1:2\nend'],
  ["x = 2;  % your answer\ndisp('% hidden')", "x = [];  % your answer\ndisp('% hidden')"],
])('%j is handed out as %j', async (source, given) => {
  expect(await codeOf(source)).toEqual([given]);
});

test.each([
  ['x = 1;', /no answers/],
  ['x = 1;  % your answer\ny = (2  % your answer', /Cell 1, line 2/],
  ['x = 1;  % your answer\ndisp(2)  % your answer', /line 2: % your answer marks no answer/],
  ['x = 1;  % your answer\n% hidden\ncheck(x == 1)', /line 2: % hidden marks no statement/],
])('%j is refused, since a solution might be left in', async (source, message) => {
  await expect(handout(source)).rejects.toThrow(message);
});

test('the file holds no solution in its cells, controls, metadata, title or files', async () => {
  const source = `k = slider(0, 2000, 1);
    A = readmatrix('given.csv');
    x = solver(A);  % your answer
    %%
    check(x, 'Equals', readmatrix('key.csv'))  % hidden`;
  const files = { 'given.csv': '5', 'key.csv': '1234', 'solver.m': 'function x = solver(A)\n x = 1234;\nend' };
  const teacher = readScript(source, 'Week 3 solutions');
  const controls = [{ kind: 'slider', within: '', name: 'k', code: 'slider(0, 2000, 1)', values: [1234] }];
  const cells = teacher.cells.map((cell) => ({ ...cell, controls, jupyter: { metadata: { answer: 1234 } } }));
  const attachments = Object.entries(files).map(([name, text]) => ({ id: name, name, content: new Blob([text]) }));
  const { notebook, notes } = await (await Assignment.of({ ...teacher, cells, attachments }, { library })).handout();
  const written = await new Blob([await writeIpynb(notebook, new Map())]).text();
  expect(written.replace(/"id": *"\w+"/g, '')).not.toMatch(/1234|solver|key|solutions/);
  expect([notebook.attachments.map(({ name }) => name), notes]).toEqual([['given.csv'], []]);
  expect((await runNotebook(notebook)).cells.map(({ error }) => error)).toEqual([null, null]);
});

test('the teacher is told of a solution that fails its check, and of an answer that students can read', async () => {
  const { notes } = await handout("x = 1;  % your answer\ncheck(x, 'Equals', 2)");
  expect(notes).toEqual([expect.stringMatching(/own solution does not pass/), expect.stringMatching(/can read/)]);
});
