// One page of a matrix as lines of aligned plain text.
import { listed, offsetAt, type Subscript, stepping } from '../../core/array/subscript';
import { textOf } from '../values/convert';
import type { Labels, Numeric } from '../values/value';
import { type Entries, readBlock } from './block';
import { imaginaryText, type NumberStyle, numberText } from './number';

/** A value with more entries than this prints only its first and last rows and columns. */
export const MOST_PRINTED = 2500;
const LINE_WIDTH = 100;
const LONGEST_TEXT = 100_000;

/** Every position, or where there are many the first `head` and the last `tail`. */
export function ends(size: number, shortened: boolean, head: number, tail: number): Subscript {
  if (!shortened || size <= head + tail + 1) return stepping(0, size);
  return listed(Float64Array.from({ length: head + tail }, (_, k) => (k < head ? k : size - head - tail + k)));
}

/** One item per position, with `gap` wherever positions were left out. */
export function withGap<T>(positions: Subscript, item: (position: number, k: number) => T, gap: T): T[] {
  const items: T[] = [];
  for (let k = 0; k < positions.count; k++) {
    if (k > 0 && offsetAt(positions, k) !== offsetAt(positions, k - 1) + 1) items.push(gap);
    items.push(item(offsetAt(positions, k), k));
  }
  return items;
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}

function entryTexts(re: Float64Array, im: Float64Array | undefined, format: NumberStyle): string[] {
  const fractional = (x: number): boolean => Number.isFinite(x) && !Number.isInteger(x);
  const padded = (format === 'short' || format === 'long') && (re.some(fractional) || !!im?.some(fractional));
  const reals = Array.from(re, (x) => numberText(x, format, padded));
  if (!im) return reals;
  const imaginaries = Array.from(im, (x) => imaginaryText(x, format, padded));
  const width = widest(imaginaries) - 1;
  return reals.map((real, k) => `${real} ${imaginaries[k][0]}${imaginaries[k].slice(1).padStart(width)}`);
}

export function scalarText(value: Entries, format: NumberStyle): string {
  const { re, im } = readBlock(value, stepping(0, 1), stepping(0, 1), 0);
  return entryTexts(re, im, format)[0];
}

/** Lays columns of text side by side, in several blocks if they do not fit on a line. */
export function sideBySide(columns: readonly string[][], stub: readonly string[] | undefined, wrap: boolean): string[] {
  const stubWidth = stub ? widest(stub) + 3 : 0;
  const blocks: string[][][] = [[]];
  let used = stubWidth;
  for (const column of columns) {
    const width = widest(column) + 3;
    if (wrap && used + width > LINE_WIDTH && used > stubWidth) {
      blocks.push([]);
      used = stubWidth;
    }
    blocks[blocks.length - 1].push(column.map((text) => text.padStart(width)));
    used += width;
  }
  let next = 1;
  return blocks.flatMap((block, b) => {
    const lines = block[0].map((_, i) =>
      `${(stub ? `   ${stub[i]}` : '').padEnd(stubWidth)}${block.map((column) => column[i]).join('')}`.trimEnd(),
    );
    if (blocks.length === 1) return lines;
    const [first, last] = [next, next + block.length - 1];
    next = last + 1;
    const title = first === last ? `  Column ${first}` : `  Columns ${first} through ${last}`;
    return [...(b > 0 ? [''] : []), title, '', ...lines];
  });
}

export function numberLines(value: Entries, page: number, format: NumberStyle, shortened: boolean): string[] {
  const rows = ends(value.shape[0], shortened, 10, 5);
  const columns = ends(value.shape[1], shortened, 6, 2);
  const labels: Labels = (value.kind !== 'special' && value.labels) || {};
  const { re, im } = readBlock(value, rows, columns, page);
  const texts = entryTexts(re, im, format);
  const width = labels.columns ? 0 : widest(texts);
  const headed = (heading: string | undefined, body: string[]): string[] =>
    labels.columns ? [heading ?? '', ...body] : body;
  const body = (j: number): string[] => withGap(rows, (_, i) => texts[i + j * rows.count].padStart(width), '⋮');
  const gap = headed('⋯', body(0).fill('⋯'));
  const table = withGap(columns, (column, j) => headed(labels.columns?.[column], body(j)), gap);
  const names = labels.rows;
  const stub = names && withGap(rows, (row) => names[row], '⋮');
  return sideBySide(table, stub && headed('', stub), columns.offsets === undefined);
}

/** One row of a char array, cut with a mark after `longest` characters. */
export function rowText(value: Numeric, row: number, page: number, longest = LONGEST_TEXT): string {
  const width = value.shape[1];
  const text = textOf(readBlock(value, stepping(row, 1), stepping(0, Math.min(width, longest)), page));
  return width > longest ? `${text}… (${width.toLocaleString('en-US')} characters)` : text;
}
