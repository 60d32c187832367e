// The samples were written by NumPy, SciPy, openpyxl and Octave.
import { deflateSync, gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { whenLoaded } from '../../src/core/deferred';
import { joinBytes, viewOf } from '../../src/formats/bytes';
import { readMat } from '../../src/formats/mat/read';
import { asDense } from '../../src/formats/matrix';
import { readMatrixMarket } from '../../src/formats/mtx/read';
import { readNpy } from '../../src/formats/npy/read';
import { openData } from '../../src/formats/read';
import { checkFileSize } from '../../src/formats/size-limit';
import { openWorkbook } from '../../src/formats/xlsx/read';
import { writeWorkbook } from '../../src/formats/xlsx/write';
import { contents, readWorkbook, rowsOf, sample, utf8 } from './arbitraries';

const PLAIN = [
  [1.5, -2, 3],
  [4, 5.25, 6],
];
const npy = (name) => readNpy(sample(`numpy-${name}.npy`), name).array;
const market = (kind, body) => readMatrixMarket(utf8(`%%MatrixMarket matrix ${kind}\n${body}`), 'f.mtx').matrix;
const workbook = (options) => whenLoaded(() => readWorkbook(sample('openpyxl.xlsx'), 'f.xlsx', options));

test.each(['rows', 'big-endian-single', 'half'])('.npy: %s', (name) => {
  expect(rowsOf(npy(name))).toEqual(PLAIN);
});

test('.npy keeps the meaning of each index, makes a vector a column, and refuses text', () => {
  const { shape, re } = npy('pages');
  expect(shape).toEqual([2, 3, 4]);
  // It holds arange(24).reshape(2, 3, 4) - 5.
  expect([...re]).toEqual(Array.from(re, (_, at) => 12 * (at % 2) + 4 * ((at >> 1) % 3) + Math.floor(at / 6) - 5));
  expect(contents(npy('complex'))).toEqual({ shape: [2, 1], re: [1, -0], im: [2, -3] });
  expect(() => npy('text')).toThrow(/holds text/);
});

test.each(['scipy.mat', 'octave.mat'])('%s gives its dense and sparse matrices', (name) => {
  const { variables } = readMat(sample(name), name);
  expect(rowsOf(variables.get('A'))).toEqual(PLAIN);
  expect(variables.get('S').kind).toBe('triplets');
  expect(rowsOf(asDense(variables.get('S')))).toEqual([
    [0, 2],
    [3, 0],
  ]);
});

test('.mat gives integers, complex numbers, truth values, text and structs', () => {
  const { n, z, flags, name, s } = Object.fromEntries(readMat(sample('scipy.mat'), 'f').variables);
  expect([...n.re, ...z.re, ...z.im, ...flags.re]).toEqual([1, -300, 1, 2, 1, 0]);
  expect(flags.kind).toBe('logical');
  expect(String.fromCodePoint(...name.re)).toBe('Größe');
  expect(s.fields.get('c')[0].items.map(({ re }) => re[0])).toEqual([2, 'b'.charCodeAt(0)]);
});

test("Octave's short text matrices and sparse logical matrices are read", () => {
  const { c, t, L, k } = Object.fromEntries(readMat(sample('octave.mat'), 'f').variables);
  expect([t, ...c.items].map(({ re }) => String.fromCodePoint(...re))).toEqual(['acbd', 'abc', 'x']);
  expect([L.logical, ...asDense(L).re, ...k.re]).toEqual([true, 0, 1, 0.5]);
});

test('a .mat file that is cut short or of version 7.3 says so', () => {
  expect(() => readMat(sample('scipy.mat').subarray(0, 300), 'f.mat')).toThrow(/f.mat is damaged/);
  expect(() => readMat(utf8('MATLAB 7.3 MAT-file'.padEnd(600)), 'f.mat')).toThrow(/7\.3.*\n.*-v7/);
});

test.each([
  [
    'coordinate real symmetric',
    '% lower\n2 2 2\n1 1 2\n2 1 -1',
    [
      [2, -1],
      [-1, 0],
    ],
  ],
  [
    'coordinate pattern general',
    '2 2 1\n1 2',
    [
      [0, 1],
      [0, 0],
    ],
  ],
  [
    'array integer skew-symmetric',
    '2 2\n7',
    [
      [0, -7],
      [7, 0],
    ],
  ],
])('Matrix Market: %s', (kind, body, rows) => {
  expect(rowsOf(asDense(market(kind, body)))).toEqual(rows);
});

test.each([
  ['2 2 2\n1 1 1', /cut short/],
  ['2 2 1\n3 1 1', /line 3 .* outside/],
  ['2 2 1\n1 1 x', /line 3 has 'x'/],
  ['2 2 1\n1 1 1\n2 2 1', /line 4 is one entry more/],
  ['2 2 2\n2 1 1\n1 2 1', /line 4 is on the other side/],
])('the Matrix Market body %j is refused', (body, message) => {
  expect(() => market('coordinate real symmetric', body)).toThrow(message);
});

test('a workbook gives its first sheet of numbers by value, not as formatted, and names the rest', async () => {
  const { matrix, headings, warnings } = await workbook();
  expect(rowsOf(matrix)).toEqual([
    [NaN, 1234.5, 0.25, 3],
    [NaN, -20.75, NaN, 1200.5],
  ]);
  expect(headings.columns).toEqual(['day', 'price', 'share', 'count']);
  expect(warnings.map(({ message }) => message).join('\n')).toMatch(
    /not 'Plain'.*'day' holds dates.*'#DIV\/0!' on row 5/s,
  );
});

test('a sheet is picked by name or number', async () => {
  for (const sheet of ['plain', 3]) expect(rowsOf((await workbook({ sheet })).matrix)).toEqual(PLAIN);
  await expect(workbook({ sheet: 'Costs' })).rejects.toThrow(/no sheet called 'Costs'.*'Notes', 'Sales' and 'Plain'/s);
});

test('past 500 MB a file is refused, and a packed one before it is unpacked', () => {
  const tooLarge = /too large.*500 MB/;
  expect(() => checkFileSize('f', 500_000_000)).not.toThrow();
  expect(() => checkFileSize('f', 500_000_001)).toThrow(tooLarge);
  const filler = new Uint8Array(600_000);

  const gzip = gzipSync(filler, { level: 0 });
  viewOf(gzip).setUint32(gzip.length - 4, 600_000_000, true);
  expect(() => openData(gzip, 'f.gz')).toThrow(tooLarge);

  const zip = zipSync({ sheet: filler });
  viewOf(zip).setUint32(Buffer.from(zip).lastIndexOf('PK\x01\x02') + 24, 600_000_000, true);
  expect(() => readWorkbook(zip, 'f.xlsx')).toThrow(tooLarge);

  viewOf(filler).setUint32(4, 600_000_000, true);
  const packed = joinBytes([Uint8Array.of(0x78, 1), deflateSync(filler, { level: 0 }), new Uint8Array(4)]);
  const tag = new Uint8Array(Uint32Array.of(15, packed.length).buffer);
  expect(() => readMat(joinBytes([sample('scipy.mat').subarray(0, 128), tag, packed]), 'f.mat')).toThrow(tooLarge);
});

test('an archive that understates its size is not unpacked to the end', () => {
  const zip = zipSync({ sheet: new Uint8Array(100_000) });
  viewOf(zip).setUint32(Buffer.from(zip).lastIndexOf('PK\x01\x02') + 24, 10, true);
  expect(() => readWorkbook(zip, 'f.xlsx')).toThrow(/damaged/);
});

test('writing a sheet into a workbook leaves the others as they read', async () => {
  const before = await workbook({ sheet: 'Sales' });
  const book = openWorkbook(sample('openpyxl.xlsx'), 'f.xlsx', true);
  const written = writeWorkbook({ shape: [1, 1], re: Float64Array.of(7) }, undefined, 'New', book);
  const after = readWorkbook(written, 'f.xlsx', { sheet: 'Sales' });
  expect([after.matrix, after.headings, after.warnings]).toEqual([before.matrix, before.headings, before.warnings]);
  expect(rowsOf(readWorkbook(written, 'f.xlsx', { sheet: 'New' }).matrix)).toEqual([[7]]);
});
