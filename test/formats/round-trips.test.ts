import fc from 'fast-check';
import { expect, test } from 'vitest';
import { whenLoaded } from '../../src/core/deferred';
import { writeCsv } from '../../src/formats/csv/write';
import { readMat } from '../../src/formats/mat/read';
import { asDense } from '../../src/formats/matrix';
import { readMatrixMarket } from '../../src/formats/mtx/read';
import { readNpy } from '../../src/formats/npy/read';
import { pastedMatrix } from '../../src/formats/pasted/read';
import { matrixAsCode, writeMatrix } from '../../src/formats/write';
import { sheetJs } from '../../src/formats/xlsx/library';
import { writeWorkbook } from '../../src/formats/xlsx/write';
import { anyArray, awkwardText, contents, csv, readWorkbook } from './arbitraries';

const check = (arbitrary, claim, numRuns = 200) => fc.assert(fc.property(arbitrary, claim), { seed: 1, numRuns });
const label = awkwardText.map((text) => text.replace(/\s+/g, ' ').trim()).filter(Boolean);
const labels = (length) => fc.array(label, { minLength: length, maxLength: length });
const labelled = (arrays) =>
  arrays.chain((matrix) =>
    fc.tuple(
      fc.constant(matrix),
      fc.record({ rows: fc.option(labels(matrix.shape[0]), { nil: undefined }), columns: labels(matrix.shape[1]) }),
    ),
  );
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);

test.each([',', ';', '\t', '|', ' '])('CSV with %j keeps every bit, and needs no option', (delimiter) => {
  check(anyArray(), (matrix) => {
    expect(contents(csv(writeCsv(matrix, undefined, { delimiter })).matrix)).toEqual(contents(matrix));
  });
});

test('CSV with decimal commas keeps every bit', () => {
  check(anyArray(), (matrix) => {
    expect(contents(csv(writeCsv(matrix, undefined, { decimalSeparator: ',' })).matrix)).toEqual(contents(matrix));
  });
});

test('CSV keeps any labels', () => {
  check(
    labelled(anyArray()),
    ([matrix, headings]) => {
      const table = csv(writeCsv(matrix, headings));
      expect(contents(table.matrix)).toEqual(contents(matrix));
      expect(table.headings).toEqual({ ...headings });
    },
    400,
  );
});

test.each([{}, { delimiter: '\t' }, { decimalSeparator: ',' }, { delimiter: ',', decimalSeparator: ',' }, 'xlsx'])(
  'labels that look like numbers stay labels, in %j',
  async (style) => {
    await whenLoaded(sheetJs);
    const matrix = { shape: [2, 2], re: Float64Array.of(1.5, 3, 2, 4) };
    const names = [
      ['1,5', '2020'],
      ['1,5', '2,5'],
      ['1', '2'],
      ["'1,5", '$1,234'],
    ];
    for (const headings of names.flatMap((columns) => [{ columns }, { columns, rows: columns }])) {
      const table =
        style === 'xlsx' ? readWorkbook(writeWorkbook(matrix, headings), 'f') : csv(writeCsv(matrix, headings, style));
      expect([contents(table.matrix), table.headings]).toEqual([contents(matrix), headings]);
    }
  },
);

test('a label that starts like a formula is text to a spreadsheet', async () => {
  const columns = ['=1+1', '+A1', '-2+3', '@SUM(A1)'];
  const matrix = { shape: [1, 4], re: Float64Array.of(-1, 2, 3, 4) };
  const written = writeCsv(matrix, { columns, rows: ['=B2'] });
  expect(new TextDecoder().decode(written)).toBe(`"","'=1+1","'+A1","'-2+3","'@SUM(A1)"\n"'=B2",-1,2,3,4\n`);
  const { read } = await whenLoaded(sheetJs);
  const [cells] = read(writeWorkbook(matrix, { columns }), { dense: true }).Sheets.Sheet1['!data'];
  expect(cells.map(({ t, v, f }) => [t, v, f])).toEqual(columns.map((text) => ['s', text, undefined]));
});

test('.npy and .mat keep every bit, at any shape', () => {
  check(anyArray({ least: 0, dimensions: 4 }), (array) => {
    expect(contents(readNpy(writeMatrix(array, undefined, 'npy'), 'f').array)).toEqual(contents(array));
    expect(contents(readMat(writeMatrix(array, undefined, 'mat'), 'f').variables.get('A'))).toEqual(contents(array));
  });
});

test('Matrix Market keeps every bit of a dense matrix', () => {
  check(anyArray({ least: 0 }), (matrix) => {
    expect(contents(readMatrixMarket(writeMatrix(matrix, undefined, 'mtx'), 'f').matrix)).toEqual(contents(matrix));
  });
});

test('.mtx and .mat keep a sparse matrix sparse', () => {
  check(anyArray({ number: fc.oneof(fc.constant(0), finite) }), (matrix) => {
    const { shape, re, im } = matrix;
    const places = Float64Array.from(re.keys()).filter((at) => re[at] || im?.[at]);
    const [rows, columns] = [places.map((at) => at % shape[0]), places.map((at) => Math.floor(at / shape[0]))];
    const triplets = {
      kind: 'triplets',
      shape,
      rows,
      columns,
      re: places.map((at) => re[at]),
      im: im && places.map((at) => im[at]),
    };
    const fromMarket = readMatrixMarket(writeMatrix(triplets, undefined, 'mtx'), 'f').matrix;
    for (const read of [fromMarket, readMat(writeMatrix(triplets, undefined, 'mat'), 'f').variables.get('A')]) {
      expect(read.kind).toBe('triplets');
      expect(contents(asDense(read))).toEqual(contents(matrix));
    }
  });
});

test('.xlsx keeps numbers and labels', async () => {
  await whenLoaded(sheetJs);
  check(
    labelled(anyArray({ number: finite, complex: fc.constant(false) })),
    ([matrix, headings]) => {
      const table = readWorkbook(writeWorkbook(matrix, headings), 'f.xlsx');
      expect(contents(table.matrix)).toEqual(contents(matrix));
      expect(table.headings).toEqual({ ...headings });
    },
    40,
  );
});

test.each(['latex', 'markdown', 'matlab', 'numpy'])('a matrix copied as %s pastes back', (language) => {
  check(anyArray({ number: finite }), (matrix) => {
    const { table } = pastedMatrix(matrixAsCode(matrix, undefined, language));
    expect(contents(csv(table, language === 'markdown' ? {} : { delimiter: ',' }).matrix)).toEqual(contents(matrix));
  });
});
