import type { CellObject, WorkBook } from '@e965/xlsx';
import { UserError } from '../../core/user-error';
import { hasSignature } from '../bytes';
import { excerpt, listText, type TableWarning } from '../table/findings';
import type { TableOptions } from '../table/options';
import type { RowSource } from '../table/rows';
import { checkArchive, isZip } from './archive';
import { type Cells, cellText, SheetCursor } from './cursor';
import { sheetJs } from './library';

/** A zip archive, or the container of an old .xls file. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || hasSignature(bytes, '\xd0\xcf\x11\xe0');
}

/** To be written again, a workbook needs its cells by address: SheetJS fails on missing rows. */
export function openWorkbook(bytes: Uint8Array, name: string, forWriting = false): WorkBook {
  if (isZip(bytes)) checkArchive(bytes, name);
  const { read } = sheetJs();
  try {
    return read(bytes, {
      type: 'array',
      dense: !forWriting,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
  } catch {
    throw new UserError(
      `${name} is not a workbook that Rowspace can read: it is damaged, has a password, or is another kind of archive.`,
      'Unpack it, or save it again as .xlsx or CSV.',
    );
  }
}

export function sheetNames(bytes: Uint8Array, name: string): string[] {
  return openWorkbook(bytes, name).SheetNames;
}

function sheetNamed(wanted: string | number, names: readonly string[], file: string): string {
  const found =
    typeof wanted === 'number' ? names[wanted - 1] : names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  if (found !== undefined) return found;
  throw new UserError(
    `${file} has no sheet ${typeof wanted === 'number' ? wanted : `called ${excerpt(wanted)}`}.`,
    `It has ${listText(names.slice(0, 20).map(excerpt), names.length)}.`,
  );
}

/** Opens the sheet asked for, or else the first visible one that holds a number. Throws `NotLoadedYet` at first. */
export function openSheet(bytes: Uint8Array, name: string, options: TableOptions = {}): RowSource {
  const book = openWorkbook(bytes, name);
  const sheets = book.SheetNames;
  if (sheets.length === 0) throw new UserError(`${name} has no sheets.`);
  const cellsOf = (sheet: string): Cells => book.Sheets[sheet]?.['!data'] ?? [];
  const visible = sheets.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden);
  const holding = (test: (cell: CellObject | undefined) => boolean): string[] =>
    visible.filter((each) => cellsOf(each).some((row) => row?.some(test)));
  const numbered = holding((cell) => cell?.t === 'n');
  const filled = holding((cell) => cellText(cell) !== '');
  const sheet =
    options.sheet === undefined ? (numbered[0] ?? filled[0] ?? sheets[0]) : sheetNamed(options.sheet, sheets, name);
  const cells = cellsOf(sheet);
  const width = cells.reduce(
    (widest, row) => Math.max(widest, (row?.findLastIndex((cell) => cellText(cell) !== '') ?? 0) + 1),
    0,
  );
  const others = options.sheet === undefined ? (numbered.length > 0 ? numbered : filled).slice(1) : [];
  const choice: TableWarning = {
    message: `sheet ${excerpt(sheet)} was read, not ${listText(others.slice(0, 5).map(excerpt), others.length)}.`,
    hint: "To read another, add 'Sheet' and its name.",
    option: 'sheet',
  };
  return {
    name: sheets.length > 1 ? `${name} (sheet ${excerpt(sheet)})` : name,
    rowNoun: 'row',
    label: (text) => text,
    delimiter: '',
    open: (mark, skippedRows) =>
      new SheetCursor(
        { cells, width, from1904: book.Workbook?.WBProps?.date1904 === true, comments: options.comments },
        mark,
        skippedRows,
      ),
    capacity: () => cells.filter(Boolean).length,
    warnings: others.length > 0 ? [choice] : [],
    settings: { sheet },
    sheets,
  };
}
