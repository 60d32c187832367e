import { expect, test } from 'vitest';
import { gatherFiles, writeZip } from '../../../src/formats/folder';
import { backupPaths, isBackup } from '../../../src/formats/notebook/backup';

test('every title gets a file of its own, which comes back out of the archive', async () => {
  const titles = [
    'Week 1',
    'week 1',
    'Week 1 (2)',
    '',
    '.hidden',
    '../up',
    'a/b',
    '~$x',
    'é',
    'e\u0301',
    '数'.repeat(300),
  ];
  const paths = backupPaths(titles);
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(titles.length);
  expect(Math.max(...paths.map((path) => Buffer.byteLength(path.split('/')[1])))).toBeLessThan(256);
  const archive = await writeZip(paths.map((path) => ({ path, content: new Blob([path]) })));
  const unpacked = (await gatherFiles([{ path: 'all.zip', content: archive }])).map(({ path }) => path);
  expect(unpacked.toSorted()).toEqual(paths.toSorted());
  expect([isBackup(unpacked), isBackup(['course/a.ipynb'])]).toEqual([true, false]);
});
