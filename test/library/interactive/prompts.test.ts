import { expect, test } from 'vitest';
import { withControl } from '../../../src/formats/notebook/controls';
import { readScript, writeScript } from '../../../src/formats/notebook/script';
import { run, runNotebook } from '../../support/run';

const typing = (source, ...lines) => run(source, {}, { answer: () => lines.shift() });
const exhibits = (cell) => cell.outputs.flatMap(({ exhibit }) => exhibit ?? []);

/** Answers each prompt in turn as the page does, and gives the notebook with its controls. */
async function answered(source, ...values) {
  let cell = { id: 'a', kind: 'code', source, controls: [] };
  const notebook = () => ({ title: '', cells: [cell], attachments: [] });
  for (const value of values) {
    const { data } = exhibits((await runNotebook(notebook())).cells[0]).at(-1);
    cell = { ...cell, controls: withControl(cell.controls, data.id, value) };
  }
  return notebook();
}

test("an answer is evaluated among the caller's variables, unless text is asked for", async () => {
  const source = `function y = f(k)\n  y = input('In f: ');\nend
    n = 2; A = input('A = '); e = input('\\nEnter'); s = input('Name? ', 's'); y = f(5); g = input(''); z = g(3);`;
  const [{ variables, output }] = (await typing(source, '[1 n; 3 4]', '', 'n + 1', 'k^2', '@(x) x + n')).cells;
  expect(variables).toMatchObject({ A: { re: [1, 3, 2, 4] }, e: { size: [0, 0] }, y: { re: [25] }, z: { re: [5] } });
  expect(String.fromCharCode(...variables.s.re)).toBe('n + 1');
  expect(output).toBe('A = [1 n; 3 4]\n\nEnter\nName? n + 1\nIn f: k^2\n@(x) x + n\n');
});

test('a cell ends at a prompt without an answer, even inside try, and its readers wait', async () => {
  const { cells } = await typing("plot(1:3);\ntry, x = input('Size: '); catch, x = 0; end\n%%\nx\n%%\ny = 1;");
  expect(cells[0].error).toMatchObject({
    message: expect.stringMatching(/"Size:".*standard input has ended/),
    line: 2,
  });
  expect(exhibits(cells[0]).map(({ kind }) => kind)).toEqual(['figure', 'prompt']);
  expect(cells[1].error.message).toMatch(/waits for cell 1/);
  expect(cells[2].error).toBeNull();
});

test('a bad answer is named, and its box stays', async () => {
  const [cell] = (await typing("x = input('x: ');", 'Alice')).cells;
  expect(cell.error.message).toMatch(/The answer Alice cannot be used\..*named Alice/);
  expect(exhibits(cell)[0].data.answers).toEqual(['Alice']);
  expect((await typing("menu('Pick', 'a', 'b')", '3')).cells[0].error.message).toMatch(/from 1 to 2.*'3'/);
});

test('menu takes a number or an option, and inputdlg a line for each box', async () => {
  const source = `a = menu('Pick', 'LU', 'QR'); b = menu('Pick', {'LU', 'QR', 'SVD'}); q = strcmp(questdlg('Go on?'), 'No');
    c = str2double(inputdlg({'m', 'n'}, 'Size', [1 35], {'4', '5'}));`;
  expect((await typing(source, '2', 'svd', '2', '', '7')).cells[0].variables).toMatchObject({
    a: { re: [2] },
    b: { re: [3] },
    q: { re: [1] },
    c: { size: [2, 1], re: [4, 7] },
  });
});

test('saved answers serve each turn of a loop, travel in a script, and come before standard input', async () => {
  const source = "v = [];\nwhile true\n  x = input('Next: ');\n  if isempty(x), break; end\n  v(end+1) = x;\nend";
  const saved = readScript(writeScript(await answered(source, ['4'], ['2 * 3'], [''])), '');
  expect((await runNotebook(saved, { answer: () => '' })).cells[0].variables.v.re).toEqual([4, 6]);
});

test('a choice follows its text when the options are edited, and Cancel gives no answers', async () => {
  const notebook = await answered("k = menu('Pick', 'LU', 'QR'); c = inputdlg('n');", [1, 'QR'], []);
  const [cell] = notebook.cells;
  const withOptions = async (options) =>
    (await runNotebook({ ...notebook, cells: [{ ...cell, source: cell.source.replace("'LU', 'QR'", options) }] }))
      .cells[0];
  expect((await withOptions("'QR', 'LU'")).variables).toMatchObject({ k: { re: [1] }, c: { size: [0, 0] } });
  expect((await withOptions("'LU', 'SVD'")).error.message).toMatch(/needs an answer/);
});

test('ginput takes its points as text, and none for an empty answer', async () => {
  const source = '[x, y] = ginput(2); p = ginput; [u, v, button] = ginput(1);';
  expect((await typing(source, '1 2; 3 4', '[5, 6]', '')).cells[0].variables).toMatchObject({
    x: { re: [1, 3] },
    y: { re: [2, 4] },
    p: { size: [1, 2], re: [5, 6] },
    button: { re: [] },
  });
  expect((await typing('ginput(1)', '1 2 3')).cells[0].error.message).toMatch(/up to 1 point as x y.*1 2 3/);
});
