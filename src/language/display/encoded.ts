// How arrays of texts, categories, dates and durations show.

import { shapeText } from '../../core/array/shape';
import { stepping } from '../../core/array/subscript';
import type { Encoded } from '../values/encoded';
import { pageCount, pageName } from './block';
import type { Sheet } from './sheet';
import { ends, sideBySide, withGap } from './table';

const MOST_PRINTED = 400;
const MOST_PREVIEWED = 6;
const LONGEST_ENTRY = 200;

/** An entry on one line, as a cell of a grid or of a printed array holds it. */
export function entryLine(value: Encoded, offset: number): string {
  const text = value.textAt(offset) ?? value.missingText;
  const kept = text.length > LONGEST_ENTRY ? `${text.slice(0, LONGEST_ENTRY).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return kept.replace(/\r\n?|\n/g, '↵');
}

/** As `entryLine`, with a text in quotes. */
export function printedEntry(value: Encoded, offset: number): string {
  const line = entryLine(value, offset);
  return value.meaning === 'text' && value.textAt(offset) !== undefined ? `"${line}"` : line;
}

/** Pads texts to one width on the right, so that they line up on the left. */
export function flushLeft(texts: readonly string[]): string[] {
  const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
  return texts.map((text) => text.padEnd(width));
}

export function encodedText(value: Encoded): string {
  const { shape, count } = value;
  if (count === 0) return `${shapeText(shape)} empty ${value.noun}`;
  if (count === 1) {
    const text = value.textAt(0);
    return value.meaning === 'text' && text !== undefined ? `"${text}"` : (text ?? value.missingText);
  }
  const shortened = count > MOST_PRINTED;
  const [rows, columns] = [ends(shape[0], shortened, 10, 5), ends(shape[1], shortened, 4, 2)];
  const pageLines = (page: number): string[] => {
    const column = (j: number): string[] => {
      const texts = withGap(rows, (i) => printedEntry(value, i + shape[0] * (j + shape[1] * page)), '⋮');
      return value.meaning === 'duration' ? texts : flushLeft(texts);
    };
    const lines = sideBySide(withGap(columns, column, column(0).fill('⋯')), undefined, columns.offsets === undefined);
    return shape.length > 2 ? ['', `  ${pageName(shape, page)}`, '', ...lines] : ['', ...lines];
  };
  const body = withGap(ends(pageCount(shape), shortened, 2, 1), pageLines, ['', '⋮']).flat();
  return [`  ${shapeText(shape)} ${value.noun}${shortened ? ', shortened' : ''}`, ...body].join('\n');
}

export function encodedPreview(value: Encoded): string | undefined {
  const { shape, count } = value;
  if (count === 1) return printedEntry(value, 0);
  if (count > MOST_PREVIEWED || shape.length > 2 || Math.min(...shape) !== 1) return undefined;
  const entries = Array.from({ length: count }, (_, k) => printedEntry(value, k));
  return `[${entries.join(shape[0] === 1 ? ', ' : '; ')}]`;
}

export function encodedSheet(value: Encoded): Sheet {
  const [rows, columns] = value.shape;
  return {
    content: 'table',
    rows,
    columns,
    pages: pageCount(value.shape),
    columnTypes: new Array(columns).fill(value.meaning),
    column: (j, page) =>
      value.count === rows ? value : value.index([stepping(rows * (j + columns * page), rows)], [rows, 1]),
    cells(region, style) {
      const offsets = Array.from({ length: region.rows * region.columns }, (_, k) => {
        const [i, j] = [region.row + (k % region.rows), region.column + Math.floor(k / region.rows)];
        return i + rows * (j + columns * region.page);
      });
      return {
        texts: offsets.map((at) => (style === 'full' ? (value.exactTextAt(at) ?? '') : entryLine(value, at))),
        re: new Float64Array(offsets.length).fill(NaN),
        missing: offsets.map((at) => value.textAt(at) === undefined),
        columnTypes: new Array(region.columns).fill(value.meaning),
      };
    },
  };
}
