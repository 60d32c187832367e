import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { expect, test, vi } from 'vitest';
import { BY_ORDER } from '../../../../src/formats/notebook/controls';
import {
  deleteNotebook,
  emptyOldFromBin,
  listNotebooks,
  loadNotebook,
  saveNotebook,
  setInBin,
} from '../../../../src/ui/state/storage/database';

const file = (id, text) => ({ id, name: 'a.csv', content: new Blob([text]) });
const notebook = (title, attachments = []) => ({ title, cells: [], attachments });

/** The database as another version of the page would reach it. */
async function raw() {
  await listNotebooks();
  return openDB('rowspace');
}

test('what version 1 stored still opens', async () => {
  const cells = [
    { id: 'a', kind: 'text', source: '# Title' },
    { id: 'b', kind: 'code', source: 't = slider(0, 1)', controls: [0.5] },
    { id: 'c', kind: 'matrix', name: 'A', entries: [['1/3', '']] },
  ];
  const database = await raw();
  const files = [{ id: 'f', name: 'a.csv' }];
  await database.put('notebooks', { version: 1, id: 'old', revision: 'r', savedAt: 0, title: 'Old', cells, files });
  await database.put('files', new Blob(['1,2']), ['old', 'f']);
  const stored = await loadNotebook('old');
  expect(stored.notebook).toMatchObject({ title: 'Old', attachments: files });
  expect(stored.notebook.cells).toEqual(cells.with(1, { ...cells[1], controls: [{ ...BY_ORDER, values: [0.5] }] }));
  expect(await stored.notebook.attachments[0].content.text()).toBe('1,2');
});

test('a notebook from a newer version is refused by name', async () => {
  await (await raw()).put('notebooks', { version: 3, id: 'new', title: 'Later', savedAt: 0 });
  await expect(loadNotebook('new')).rejects.toThrow(/“Later” was saved by a newer version/);
});

test('a save from a revision that has been replaced changes nothing', async () => {
  await saveNotebook('shared', { revision: '1', notebook: notebook('first') });
  expect(await saveNotebook('shared', { revision: '2', notebook: notebook('second') }, '1')).toBe(true);
  expect(await saveNotebook('shared', { revision: '3', notebook: notebook('third') }, '1')).toBe(false);
  expect((await loadNotebook('shared')).notebook.title).toBe('second');
});

test("replacing a file or deleting its notebook frees it, and leaves a duplicate's copy", async () => {
  const keys = async () => (await (await raw()).getAllKeys('files')).filter(([id]) => id !== 'old');
  await saveNotebook('one', { revision: '1', notebook: notebook('one', [file('f', '1')]) });
  await saveNotebook('two', { revision: '1', notebook: notebook('two', [file('f', '1')]) });
  await saveNotebook('one', { revision: '2', notebook: notebook('one', [file('g', '2')]) }, '1');
  expect(await keys()).toEqual([
    ['one', 'g'],
    ['two', 'f'],
  ]);
  await deleteNotebook('one');
  expect(await keys()).toEqual([['two', 'f']]);
});

test('a notebook waits in the bin with its files for 30 days, unless it is saved again', async () => {
  for (const id of ['binned', 'edited']) {
    await saveNotebook(id, { revision: '1', notebook: notebook(id, [file('f', '1')]) });
    await setInBin(id, true);
  }
  await saveNotebook('edited', { revision: '2', notebook: notebook('edited') }, '1');
  async function after(days) {
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + days * 86_400_000);
    await emptyOldFromBin().finally(() => clock.mockRestore());
    return Promise.all(['binned', 'edited'].map(loadNotebook));
  }
  expect(await after(29.9)).toMatchObject([
    { inBin: true, notebook: { attachments: [{ id: 'f' }] } },
    { inBin: false },
  ]);
  expect(await after(30.1)).toMatchObject([undefined, { inBin: false }]);
});
