import { expect, test } from 'vitest';
import { readScript } from '../../../src/formats/notebook/script';
import { sliderNames } from '../../../src/ui/outputs/slider/names';
import { runNotebook } from '../../support/run';

async function valueWith(source, controls) {
  const notebook = readScript(source, 'Test');
  const { cells } = await runNotebook({ ...notebook, cells: [{ ...notebook.cells[0], controls }], attachments: [] });
  return cells[0].variables.t.re[0];
}

test.each([
  [undefined, 0.5],
  [0.30000000000000004, 0.3],
  [0.74, 0.7],
  [7, 1],
  [-7, 0],
])('a slider that was left at %s gives %s', async (saved, value) => {
  expect(await valueWith('t = slider(0, 1, 0.5, 0.1);', saved === undefined ? undefined : [saved])).toBe(value);
});

test('each slider of a cell has its own position', async () => {
  expect(await valueWith('s = slider(0, 9); t = slider(0, 9);', [null, 4])).toBe(4);
});

test.each([
  ["a = slider(0, max(1, f(2))); b = slider(0, 1, 'if; c = slider(1)') % d = slider(0, 1)", ['a', 'b']],
  ["A = B'; t = 2 * slider(0, 1); u = slider(0, 1) + 1; v = slider(0, 1)", [undefined, undefined, 'v']],
  ['a = slider(0, 1);\nif a, b = slider(0, 1); end\nc = slider(0, 1);', ['a']],
])('the sliders in %j are named only where that is certain', (source, names) => {
  expect(sliderNames(source)).toEqual(names);
});
