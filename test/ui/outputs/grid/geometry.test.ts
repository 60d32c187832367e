import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aligned, fitColumn, NO_FIT } from '../../../../src/ui/outputs/grid/alignment';
import { evenAxis, unevenAxis, visibleOn } from '../../../../src/ui/outputs/grid/axis';
import { pageAt, pageSubscripts } from '../../../../src/ui/outputs/grid/captions';
import { scrolledOffset, trackLength, trackPosition } from '../../../../src/ui/outputs/grid/scroll-scale';
import { afterKey, selectedRegion, selectionAt } from '../../../../src/ui/outputs/grid/selection';

const billionRows = { content: 2 ** 30 * 1.625, view: 20 };

test('the ends of the track are the ends of the content', () => {
  const end = trackLength(billionRows.content) - billionRows.view;
  expect(scrolledOffset(0, 0, end, billionRows)).toBe(billionRows.content - billionRows.view);
  expect(scrolledOffset(1e6, 5000, 0, billionRows)).toBe(0);
});

test('a turn of the wheel moves the same few rows however long the grid is', () => {
  expect(scrolledOffset(1e9, 50_000, 50_006, billionRows)).toBe(1e9 + 6);
});

test('dragging the thumb to where an offset puts it gives that offset', () => {
  const offsets = fc.double({ min: 200, max: billionRows.content - 200, noNaN: true });
  fc.assert(
    fc.property(offsets, (offset) => {
      expect(scrolledOffset(0, 0, trackPosition(offset, billionRows), billionRows)).toBeCloseTo(offset, 3);
    }),
    { seed: 1 },
  );
});

test('an axis lists the lines that show, even in part', () => {
  expect(visibleOn(unevenAxis([1, 5, 2, 2]), 0.5, 6)).toEqual([0, 1, 2]);
  expect(visibleOn(evenAxis(10, 2), 15, 100)).toEqual([7, 8, 9]);
});

test('padding makes every tail in a column up to the same glyphs', () => {
  const texts = ['1', '-20.5', '0.3333', '1.5e-17', '1e+20'];
  const window = {
    page: 0,
    row: 0,
    column: 0,
    rows: 5,
    columns: 1,
    style: 'short',
    texts,
    re: new Float64Array(5),
  } as const;
  const fit = fitColumn(NO_FIT, window, 0, false);
  const glyphs = texts.map((text) => {
    const tail = text.replace(/^-?\d+/, '') + aligned(text, fit).afterReal;
    return [...tail.replace(/\d/g, '0').replace('+', '-')].sort().join('');
  });
  expect(new Set(glyphs)).toEqual(new Set(['-.0000e']));
});

test('a whole number is not pushed aside by the exponent of a large neighbour', () => {
  const texts = ['400001', '2.0000e+05'];
  const region = { page: 0, row: 0, column: 0, rows: 2, columns: 1 };
  const fit = fitColumn(NO_FIT, { ...region, style: 'short', texts, re: new Float64Array(2) }, 0, false);
  expect(texts.map((text) => aligned(text, fit).afterReal)).toEqual(['', '']);
});

test('keys move and extend a selection within the grid', () => {
  const size = { rows: 5, columns: 3 };
  const press = (selection, key, held = {}) =>
    afterKey(selection, { key, shiftKey: false, ctrlKey: false, metaKey: false, altKey: false, ...held }, size);
  const start = selectionAt({ row: 1, column: 1 });
  expect(press(start, 'PageDown')?.active).toEqual({ row: 4, column: 1 });
  const extended = press(start, 'End', { shiftKey: true, ctrlKey: true });
  expect(extended && selectedRegion(extended, 0)).toMatchObject({ row: 1, column: 1, rows: 4, columns: 2 });
  expect(press(start, 'Tab')).toBeUndefined();
});

test('pages count through the third dimension first', () => {
  expect(pageSubscripts([2, 2, 3, 4], 7)).toEqual([2, 3]);
  expect(pageAt([2, 2, 3, 4], [2, 3])).toBe(7);
});
