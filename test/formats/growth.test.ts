// Small files that unpack to much.
import { gzipSync, zipSync, zlibSync } from 'fflate';
import { expect, test } from 'vitest';
import { joinBytes } from '../../src/formats/bytes';
import { gunzip } from '../../src/formats/gzip';
import { readMat } from '../../src/formats/mat/read';
import { writeMat } from '../../src/formats/mat/write';
import { evaluate, failure } from '../support/run';
import { utf8 } from './arbitraries';

const words = (...numbers) => new Uint8Array(Uint32Array.from(numbers).buffer);

test('a .gz of several members gives their contents joined, and each is checked', () => {
  const parts = ['1,2\n', '', Array.from({ length: 20_000 }, (_, k) => `${k},${k * k}\n`).join(''), '3,4\n', ''];
  const members = parts.map((part) => gzipSync(utf8(part), { mtime: 0, filename: 'part' }));
  expect(new TextDecoder().decode(gunzip(joinBytes(members), 'f.gz'))).toBe(parts.join(''));
  expect(() => gunzip(joinBytes(members.slice(0, 3)).subarray(0, -20), 'f.gz')).toThrow(/damaged|too large/);
  members[0][members[0].length - 8] ^= 1;
  expect(() => gunzip(joinBytes(members), 'f.gz')).toThrow(/damaged/);
});

test('a member of a .gz may end anywhere within a step of unpacking', () => {
  for (let size = 16_340; size < 16_380; size++) {
    const members = [gzipSync(new Uint8Array(size).fill(7), { level: 0 }), gzipSync(Uint8Array.of(9))];
    const unpacked = gunzip(joinBytes(members), 'f.gz');
    expect([unpacked.length, unpacked[size - 1], unpacked[size]]).toEqual([size + 1, 7, 9]);
  }
});

test.each([true, false])('a .mat file with too many cells is refused (packed: %s)', (packed) => {
  const count = 4_000_001;
  const head = words(14, 48 + 8 * count, 6, 8, 1, 0, 5, 8, 1, count, 1, 1, 99, 0);
  const variable = joinBytes([head, new Uint8Array(8 * count)]);
  const body = packed ? zlibSync(variable, { level: 0 }) : variable;
  const file = joinBytes([writeMat([]), packed ? words(15, body.length) : words(), body]);
  expect(() => readMat(file, 'f.mat')).toThrow(/too many items.*limit.*4 million/);
});

test('what is too deep or too many to load is not saved', async () => {
  const nested = (depth) => `c = 7; for k = 1:${depth}, c = {c}; end, save('f.mat', 'c');`;
  const back = "S = load('f.mat'); d = S.c; n = 0; while iscell(d), d = d{1}; n++; end, [n d]";
  expect((await evaluate(`${nested(500)} ${back}`)).re).toEqual([500, 7]);
  expect(await failure(nested(501))).toMatch(/limit.*500 levels/);
  expect(await failure("c = cell(2001, 2000); save('f.mat', 'c')")).toMatch(/limit.*4 million/);
});

function spreadsheet(rows) {
  const content = `<?xml version="1.0"?><office:document-content><office:body><office:spreadsheet>
    <table:table table:name="S">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`;
  const type = 'application/vnd.oasis.opendocument.spreadsheet';
  const manifest = `<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="${type}"/></manifest:manifest>`;
  return {
    'f.ods': zipSync({
      mimetype: utf8(type),
      'META-INF/manifest.xml': utf8(manifest),
      'styles.xml': utf8('<office:document-styles/>'),
      'content.xml': utf8(content),
    }),
  };
}
const row = (times, cells) => `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
const five = (times, text = '5') =>
  `<table:table-cell office:value-type="float" office:value="5" table:number-columns-repeated="${times}"><text:p>${text}</text:p></table:table-cell>`;
const blank = (times) => `<table:table-cell table:number-columns-repeated="${times}"/>`;

test('an .ods is read with its repeated cells, and with the blanks that pad it to a full sheet', async () => {
  const files = spreadsheet(row(2, five(3) + blank(16_381)) + row(1_048_574, blank(16_384)));
  expect(await evaluate("readmatrix('f.ods')", files)).toMatchObject({ size: [2, 3], re: [5, 5, 5, 5, 5, 5] });
});

test.each([
  [row(1_000_000, five(16_000)), /limit of 10,000,000 copies/],
  [row(1, five(1, '<text:s text:c="400000000"/>')), /limit of 10,000,000 copies/],
  [row(1e9, blank(1)) + row(1, five(1)), /limit of 16,777,216 rows/],
  [row(1, blank(1e9) + five(1)), /16,384 columns/],
])('an .ods that repeats too much is refused', async (rows, message) => {
  expect(await failure("readmatrix('f.ods')", spreadsheet(rows))).toMatch(message);
});
