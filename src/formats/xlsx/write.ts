import type { CellObject, WorkBook } from '@e965/xlsx';
import type { Dense } from '../../core/array/dense';
import { type Shape, shapeText } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import type { Bytes } from '../bytes';
import { type Headings, headingRow } from '../matrix';
import type { StoredColumn, StoredTable } from '../table/model';
import { DAY, momentText, timerText } from '../text/dates';
import { spellComplex, spellReal } from '../text/spell-number';
import { sheetJs } from './library';
import { serialOf } from './serial';

const [MAX_ROWS, MAX_COLUMNS] = [1_048_575, 16_383];

const LONGEST_TEXT = 32_767;

/** Null is an empty cell, and a string is a text cell, which is never a formula. */
type Entry = number | string | boolean | CellObject | null;

/** More sheets than this are a slip, and would take long to make. */
const MAX_SHEETS = 255;

/** The name of the sheet meant. A one-based position past the end adds empty sheets up to it. */
function sheetName(book: WorkBook, wanted: string | number): string {
  const { SheetNames: names } = book;
  const find = (name: string): string | undefined => names.find((each) => each.toLowerCase() === name.toLowerCase());
  if (typeof wanted === 'string') return find(wanted) ?? wanted;
  if (wanted > Math.max(MAX_SHEETS, names.length))
    throw new UserError(`There can be no sheet ${wanted}: the limit is ${MAX_SHEETS}.`);
  for (let k = names.length + 1; names.length < wanted; k++) {
    if (!find(`Sheet${k}`)) sheetJs().utils.book_append_sheet(book, {}, `Sheet${k}`);
  }
  return names[wanted - 1];
}

/** Sets one sheet of `book`, or of a new workbook. Throws `NotLoadedYet` at first. */
function writeSheet(
  shape: Shape,
  entry: (row: number, column: number) => Entry,
  headings: Headings | undefined,
  wanted: string | number = 1,
  book: WorkBook = sheetJs().utils.book_new(),
): Bytes {
  const sheet = sheetName(book, wanted);
  const [rows, columns] = shape;
  if (shape.length > 2 || rows > MAX_ROWS || columns > MAX_COLUMNS) {
    throw new UserError(`A sheet cannot hold a ${shapeText(shape)} array.`, 'Write a .csv, .npy or .mat file instead.');
  }
  if (!/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(sheet) || /^history$/i.test(sheet)) {
    throw new UserError(
      `A sheet cannot be called '${sheet}'.`,
      'Use up to 31 characters, without \\ / ? * [ ] or a colon.',
    );
  }
  const { utils, write } = sheetJs();
  const table = Array.from({ length: rows }, (_, i) => [
    ...(headings?.rows ? [headings.rows[i]] : []),
    ...Array.from({ length: columns }, (_, j) => entry(i, j)),
  ]);
  const top = headingRow(headings, columns);
  if (top) table.unshift(top);
  const cells = utils.aoa_to_sheet(table, { dense: true });
  // A date shows as ### in a column of the usual width.
  const widthOf = (cell: Entry): number => (cell && typeof cell === 'object' ? String(cell.z).length + 2 : 0);
  const widths = table[0]?.map((_, j) => widthOf(table.find((row) => widthOf(row[j]))?.[j] ?? null)) ?? [];
  if (widths.some(Boolean)) cells['!cols'] = widths.map((width) => ({ wch: Math.max(width, 10) }));
  if (!book.SheetNames.includes(sheet)) book.SheetNames.push(sheet);
  book.Sheets = { ...book.Sheets, [sheet]: cells };
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', compression: true }));
}

/** The numbers that a sheet lacks are text. */
function numberEntry(re: number, im: number | undefined): Entry {
  return im ? spellComplex(re, im) : Number.isFinite(re) ? re : spellReal(re);
}

export function writeWorkbook(
  { shape, re, im }: Dense,
  headings: Headings | undefined,
  wanted?: string | number,
  book?: WorkBook,
): Bytes {
  return writeSheet(shape, (i, j) => numberEntry(re[i + j * shape[0]], im?.[i + j * shape[0]]), headings, wanted, book);
}

function entriesOf(column: StoredColumn): (row: number) => Entry {
  switch (column.content) {
    case 'text':
      if (column.texts.some(({ length }) => length > LONGEST_TEXT))
        throw new UserError(
          'A cell of a sheet cannot hold a text of more than 32,767 characters.',
          'Write a .csv file instead.',
        );
      return (row) => column.texts[column.codes[row]] ?? null;
    case 'true or false':
      return (row) => column.re[row] !== 0;
    case 'numbers':
      return (row) =>
        Number.isNaN(column.re[row]) && !column.im?.[row] ? null : numberEntry(column.re[row], column.im?.[row]);
    default: {
      const { content, milliseconds } = column;
      const hasPartsOf = (unit: number): boolean => milliseconds.some((each) => Math.abs(each % unit) > 0);
      const clock = `mm:ss${hasPartsOf(1000) ? '.000' : ''}`;
      const z = content === 'durations' ? `[h]:${clock}` : `yyyy-mm-dd${hasPartsOf(DAY) ? ` hh:${clock}` : ''}`;
      return (row) => {
        if (Number.isNaN(milliseconds[row])) return null;
        const v = serialOf(milliseconds[row], content);
        return v === undefined ? (content === 'dates' ? momentText : timerText)(milliseconds[row]) : { t: 'n', v, z };
      };
    }
  }
}

export function writeTableWorkbook(table: StoredTable, wanted?: string | number, book?: WorkBook): Bytes {
  const { height, columns, headings, rowNames } = table;
  const entries = columns.map(entriesOf);
  // Without headings, row names are a column like any other.
  if (rowNames && !headings) entries.unshift((row) => rowNames[row]);
  const labels = headings && { columns: headings, rows: rowNames };
  return writeSheet([height, entries.length], (i, j) => entries[j](i), labels, wanted, book);
}
