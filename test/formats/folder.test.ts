import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { gatherFiles, writeZip } from '../../src/formats/folder';

const file = (path, content = path) => ({ path, content: new Blob([content]) });
const zip = (name, texts) =>
  file(name, zipSync(Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)]))));
const read = (files) => Promise.all(files.map(async ({ path, content }) => [path, await content.text()]));

test('an archive is unpacked beside the other files, in natural order, without what is hidden', async () => {
  const course = zip('Course.ZIP', {
    'lab/': '',
    'lab/week10.m': 'ten',
    'lab\\week2.m': 'two',
    'lab/e\u0301.m': '',
    '__MACOSX/lab/._week2.m': '',
    'lab/.git/HEAD': '',
  });
  expect(await read(await gatherFiles([file('z.csv'), course, file('lab/.DS_Store'), file('lab/old.zip')]))).toEqual([
    ['lab/é.m', ''],
    ['lab/old.zip', 'lab/old.zip'],
    ['lab/week2.m', 'two'],
    ['lab/week10.m', 'ten'],
    ['z.csv', 'z.csv'],
  ]);
});

test('no path leads out of the folder, coming in or going out', async () => {
  const names = ['../../a.m', '/b.m', 'C:\\c.m'];
  const files = await gatherFiles([zip('x.zip', Object.fromEntries(names.map((name) => [name, '1'])))]);
  expect(files.map(({ path }) => path)).toEqual(['a.m', 'b.m', 'c.m']);
  const packed = await writeZip(names.map((name) => file(name)));
  expect(Object.keys(unzipSync(new Uint8Array(await packed.arrayBuffer())))).toEqual(['a.m', 'b.m', 'c.m']);
});

test('the limits hold for the unpacked whole', async () => {
  const large = (path, size) => ({ path, content: { size } });
  await expect(gatherFiles([large('a/1', 3e8), large('a/2', 3e8)])).rejects.toThrow(/\(600 MB\).*500 MB/);
  const small = zip('x.zip', { a: '0'.repeat(2e6) });
  await expect(gatherFiles([small, large('b', 499e6)])).rejects.toThrow(/\(501 MB\)/);
  const many = Array.from({ length: 10_001 }, (_, k) => large(`a/${k}`, 1));
  await expect(gatherFiles(many)).rejects.toThrow(/too many files.*10,000/);
});

test('a damaged archive is refused by name', async () => {
  const { content } = zip('x.zip', { a: 'some text' });
  await expect(gatherFiles([{ path: 'x.zip', content: content.slice(0, 60) }])).rejects.toThrow(/x\.zip.*damaged/);
});

test('what is packed comes back the same', async () => {
  const long = Array.from({ length: 40_000 }, (_, k) => Math.sin(k)).join();
  const files = [file('a/empty.m', ''), file('a/Größe.csv', long), file('b.m')];
  expect(await read(await gatherFiles([{ path: 'x.zip', content: await writeZip(files) }]))).toEqual(await read(files));
});
