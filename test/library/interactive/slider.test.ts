import { expect, test } from 'vitest';
import { storedControls } from '../../../src/formats/notebook/controls';
import { readScript } from '../../../src/formats/notebook/script';
import { lastCell, runNotebook } from '../../support/run';

async function valueWith(source, controls) {
  const notebook = readScript(source, 'Test');
  const { cells } = await runNotebook({
    ...notebook,
    cells: [{ ...notebook.cells[0], ...storedControls(controls) }],
    attachments: [],
  });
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

test.each([['text'], [[1, 2]], [true]])(
  'a saved %j, which is no position, leaves a slider at its start',
  async (value) => {
    const saved = { kind: 'slider', within: '', name: 't', code: 'slider(0,9,4)', values: [value] };
    expect(await valueWith('t = slider(0, 9, 4);', [saved])).toBe(4);
  },
);

test.each([
  ["a = slider(0, max(1, 2)); b = slider(0, 1, 'gain'); % d = slider(0, 1)", ['a', 'gain']],
  ['t = 2 * slider(0, 1); u(2) = slider(0, 1); s.v = slider(0, 1);', ['Slider 1', 'Slider 2', 's.v']],
  ['a = slider(0, 1);\nif a, b = slider(0, 1); end\nfor k = 1:2, c = slider(0, 1); end', ['a', 'c', 'c (2)']],
])('the sliders in %j are named %j', async (source, names) => {
  expect((await lastCell(source)).outputs.map(({ exhibit }) => exhibit.data.name)).toEqual(names);
});
