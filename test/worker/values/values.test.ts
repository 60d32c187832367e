import { expect, test } from 'vitest';
import { tabulate } from '../../../src/core/array/dense';
import { previewText } from '../../../src/language/display/text';
import { cellArray, numeric, scalar, struct, text } from '../../../src/language/values/construct';
import { hold, release } from '../../../src/worker/handles';
import { valueApi } from '../../../src/worker/values/api';
import { viewOf } from '../../../src/worker/values/view';

const held = (value, cellId = 'grid') => ({ handle: hold(value, cellId), path: [] });
const region = (row, column, rows, columns, page = 0) => ({ page, row, column, rows, columns });
const matrix = (shape, entries, labels?) => numeric({ shape, re: Float64Array.from(entries) }, 'double', labels);
const places = numeric(tabulate(500, 100, (i, j) => 1000 * i + j));

test('a view carries a first window, and not the matrix', () => {
  const { sheet } = viewOf(places, 'short', 1);
  expect(sheet).toMatchObject({ rows: 500, columns: 100, pages: 1 });
  expect(sheet?.first.re?.buffer.byteLength).toBe(32 * 32 * 8);
});

test('a window past the edge is cut to the matrix', () => {
  const window = valueApi.window(held(places), region(498, 99, 10, 10), 'short');
  expect(window).toMatchObject({ rows: 2, columns: 1, texts: ['498099', '499099'] });
});

test('pages fold all further dimensions', () => {
  const value = matrix([1, 2, 2, 2], [1, 2, 3, 4, 5, 6, 7, 8]);
  expect(valueApi.window(held(value), region(0, 0, 1, 2, 3), 'short')?.texts).toEqual(['7', '8']);
});

test('items of structs and cells open by their place', () => {
  const { handle } = held(
    struct([
      ['a', scalar(1)],
      ['b', cellArray([1, 2], [text('x'), places])],
    ]),
  );
  expect(valueApi.window({ handle, path: [] }, region(0, 0, 2, 1), 'short')?.rowLabels).toEqual(['a', 'b']);
  expect(
    valueApi.view(
      {
        handle,
        path: [
          [1, 0, 0],
          [0, 1, 0],
        ],
      },
      'short',
    )?.shape,
  ).toEqual([500, 100]);
});

test('a summary leaves out missing and infinite entries, and counts them', async () => {
  const [summary] = await valueApi.summaries(held(matrix([6, 1], [1, NaN, 2, 9, Infinity, NaN])), 0, 0, 1);
  expect(summary).toMatchObject({ missing: 2, infinite: 1, texts: { min: '1', max: '9', mean: '4' } });
  expect(summary.histogram.flatMap((count, bin) => (count ? bin : []))).toEqual([0, 2, 15]);
});

test('a summary does not overflow near the largest double', async () => {
  const [summary] = await valueApi.summaries(held(matrix([3, 1], [1.5e308, 1.5e308, -1.5e308])), 0, 0, 1);
  expect(summary.texts?.mean).toBe('5.0e307');
  expect([summary.histogram[0], summary.histogram[15]]).toEqual([1, 2]);
});

test('copied cells keep every digit, and a heading that looks like a formula stays text', () => {
  const address = held(matrix([2, 2], [0.1 + 0.2, -1, 1e-300, 4], { columns: ['=SUM(A1)', 'a\tb'] }));
  expect(valueApi.cells(address, region(0, 0, 2, 2))).toBe('\'=SUM(A1)\t"a\tb"\n0.30000000000000004\t1e-300\n-1\t4');
  expect(valueApi.cells(address, region(1, 0, 1, 2))).toBe('-1\t4');
});

test('text in a cell array is copied as text', () => {
  const address = held(cellArray([1, 2], [text('=1+1'), scalar(-2)]));
  expect(valueApi.cells(address, region(0, 0, 1, 2))).toBe("'=1+1\t-2");
});

test('once its cell has run again, a value cannot be exported', async () => {
  const address = held(places, 'rerun');
  release('rerun');
  expect(valueApi.window(address, region(0, 0, 1, 1), 'short')).toBeUndefined();
  await expect(valueApi.file(address, 'csv', {})).rejects.toThrow('out of date');
});

test('a preview is one short line that marks what it leaves out', () => {
  expect(previewText(matrix([2, 2], [1, 3, 2, 4]))).toBe('[1 2; 3 4]');
  expect(previewText(places)).toBe('[0 1 2 3 4 5 6 7 8 9 10 11 …; …]');
  expect(previewText(text('a\nb'.repeat(100)))).toMatch(/^'a↵b.{56}…'$/);
});
