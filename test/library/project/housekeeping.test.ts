import { expect, test } from 'vitest';
import { evaluate, lastCell, run } from '../../support/run';

const FILES = { 'lib/f.m': 'function y = f\n  y = 1;', 'stop.m': 'disp(1); exit; disp(2)' };

test('quit ends the script from any depth, and keeps what was done before it', async () => {
  const source = 'x = 0; plot(1:2);\ntry, for k = 1:1e5, x = x + 1; if k == 9000, stop; end, end, catch, end\nx = -1;';
  const { cells } = await run(`${source}\n%%\ny = (;\n%%\nfunction g\nend`, FILES);
  expect(cells.map(({ error }) => error)).toEqual([null, null, null]);
  expect(cells[0].variables.x.re).toEqual([9000]);
  expect(cells[0].outputs.map(({ kind }) => kind)).toEqual(['text', 'exhibit']);
  expect(cells.slice(1).map(({ output }) => output)).toEqual([expect.stringMatching(/^Not run/), '']);
  expect((await lastCell('quit(3)')).outputs[0].exhibit).toMatchObject({ failed: true });
});

test.each([
  'diary, diary on, diary("log.txt"), diary off',
  'shg, orient tall, print, print -dpng a, saveas(gcf, "a.png"), print(5, "a"), savefig, delete nothing.txt',
  'echo on all, echo off, echo f on, more off',
  'type f, type nothing, type magic, edit f, edit nothing.m, edit, which f -all, which nothing',
  "h = waitbar(0, 'Wait', 'Name', 'Job'); waitbar(0.5, h, 'Half'); waitbar(1); close(h)",
])('%s does not stop a script', async (line) => {
  expect((await evaluate(`${line}\n7`, FILES)).re).toEqual([7]);
});

test('type, which and edit lead to the file of a function', async () => {
  const { output, outputs } = await lastCell('type f\nwhich f\nedit f', FILES);
  expect(output).toMatch(/^function y = f\n {2}y = 1;\nlib\/f\.m\n/);
  expect(outputs.at(-1).exhibit.data).toEqual({ name: 'lib/f.m' });
});

test('waitbar reports how far the loop has come', async () => {
  const seen = [];
  const observer = { progress: (label, fraction) => seen.push(`${label} ${fraction}`) };
  await run("h = waitbar(0, 'Adding'); waitbar(0.5, h); waitbar(2, h, 'Done');", {}, { observer });
  expect(seen).toEqual(['Adding 0', 'Adding 0.5', 'Done 1']);
});

test('each figure is offered as it was when it was saved, by its name and in the nearest format', async () => {
  const { outputs } = await lastCell(`plot(1:2); title one; print -depsc2 -loose ../figures/a.1; saveas(gcf, 'b.jpg')
    plot(1:3); title two; h = gca; figure; exportgraphics(h, 'out\\c.pdf'); print('-f1', '-r300', 'd', '-dpng')`);
  expect(outputs.map(({ exhibit }) => [/one|two/.exec(exhibit.text)[0], ...exhibit.data.files])).toEqual([
    ['one', 'a.1.svg', 'b.png'],
    ['two', 'c.svg', 'd.png'],
  ]);
});

test('print of a value points to disp', async () => {
  expect((await lastCell("print('hello')")).outputs[0].text).toMatch(/disp\(x\)/);
  expect((await run('print([0.5 2])')).cells[0].error.message).toMatch(/disp\(x\)/);
});

test('delete leaves a file, and says so', async () => {
  const { warnings, variables } = await lastCell("delete lib/f.m\nthere = isfile('lib/f.m');", FILES);
  expect([warnings.join(), variables.there.re]).toEqual([expect.stringMatching(/lib\/f\.m is still there/), [1]]);
});

test("help shows a script's own comment, and only warns of a name that it does not know", async () => {
  const source = '% ORBIT follows a comet.\nhelp orbit';
  const { output } = await lastCell(source, { 'notebook:lab/orbit.m': source, '../old/orbit.m': '% Older.' });
  expect(output).toMatch(/^ ?ORBIT follows a comet/);
  const { warnings } = await lastCell('help fit, help reshap');
  expect(warnings).toEqual([expect.stringMatching(/Rowspace lacks it/), expect.stringMatching(/Did you mean reshape/)]);
});

test('xlswrite and xlsread agree on a name without an ending', async () => {
  const source = "xlswrite('marks', [1 2; 3 4], 'Week'); xlsread('marks', 'Week', 'A2:B2')";
  expect((await evaluate(source)).re).toEqual([3, 4]);
});
