import { expect, test } from 'vitest';
import { folderOfNotebook, openInFolder } from '../../../src/formats/notebook/in-folder';
import { writeIpynb } from '../../../src/formats/notebook/ipynb';
import { runNotebook } from '../../support/run';

const folder = (texts) => Object.entries(texts).map(([path, text]) => ({ path, content: new Blob([text]) }));
const textsOf = async ({ files }) =>
  Object.fromEntries(await Promise.all(files.map(async ({ path, content }) => [path, await content.text()])));
const edited = (notebook, source) => ({ ...notebook, cells: [{ id: 'a', kind: 'code', source }] });

const COURSE = {
  'c/lab/one.m': "% Lab one\r\nx = twice(load('../data/x.txt'))\r\n",
  'c/two.m': "y = twice(load('data/x.txt'))",
  'c/lib/twice.m': 'function y = twice(x)\n  y = 2 * x;',
  'c/data/x.txt': '21',
};

test('a script finds the files from its own place, and an unedited folder comes back byte for byte', async () => {
  const notebook = await openInFolder(folder(COURSE), 'c/lab/one.m');
  expect((await runNotebook(notebook)).cells[0].variables.x.re).toEqual([42]);
  expect(await textsOf(await folderOfNotebook(notebook))).toEqual(COURSE);
});

test('edits survive a switch to another script and back', async () => {
  const one = edited(await openInFolder(folder(COURSE), 'c/lab/one.m'), 'x = 5');
  const two = await openInFolder((await folderOfNotebook(one)).files, 'c/two.m');
  expect((await runNotebook(two)).cells[0].variables.y.re).toEqual([42]);
  const back = await openInFolder((await folderOfNotebook(two)).files, 'c/lab/one.m');
  expect(back.cells).toMatchObject([{ source: 'x = 5' }]);
});

test('an edited live script is kept beside the original, under a free name', async () => {
  const texts = { 'a.m': '%[text] Hello\nx = 1', 'a_edited.m': 'earlier' };
  const result = await folderOfNotebook(edited(await openInFolder(folder(texts), 'a.m'), 'x = 2'));
  expect(result.added).toBe('a_edited2.m');
  expect(await textsOf(result)).toEqual({ ...texts, 'a_edited2.m': '%%\nx = 2\n' });
});

test('a notebook file in a folder keeps the files that it carries, and takes on no others', async () => {
  const attachments = [{ id: '1', name: 'x.txt', content: new Blob(['7']) }];
  const file = await writeIpynb({ title: 'N', cells: [], attachments });
  const notebook = edited(await openInFolder(folder({ 'c/n.ipynb': file, 'c/f.m': '1' }), 'c/n.ipynb'), 'load x.txt');
  expect((await runNotebook(notebook)).cells[0].variables.x.re).toEqual([7]);
  const written = JSON.parse((await textsOf(await folderOfNotebook(notebook)))['c/n.ipynb']);
  expect(written.cells[0].source).toEqual(['load x.txt']);
  expect(written.metadata.rowspace.attachments.map(({ name }) => name)).toEqual(['x.txt']);
});
