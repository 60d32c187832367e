// Every field of a table by itself, headings and titles included.
import { checkedCount } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { readTimer, writtenDate } from '../text/dates';
import type { DecimalMark } from '../text/spelled-number';
import { readDates } from './date-column';
import { likelyMark, markDoubts } from './decimal-mark';
import { Findings } from './findings';
import type { Progress, TableOptions } from './options';
import { isCode, isNumber, Kind, type MarkTally, type RowCursor, type RowSource } from './rows';
import type { Remarks } from './scan';

/** Undefined is a missing value. */
export type StoredCell =
  | { readonly content: 'numbers' | 'true or false' | 'dates' | 'durations'; readonly re: number; readonly im?: number }
  | { readonly content: 'text'; readonly text: string; readonly line: number }
  | undefined;

/** Each cell becomes a value of its own, which takes far more memory than an entry of a column. */
const MOST_CELLS = 5_000_000;

function cellAt(cursor: RowCursor, field: number, source: RowSource, { missing }: TableOptions): StoredCell {
  const [kind, text, re] = [cursor.kinds[field], cursor.text(field), cursor.re[field]];
  if (kind === Kind.blank || missing?.includes(text)) return undefined;
  if (/^[+-]?nan$/i.test(text) && !cursor.quoted[field]) return { content: 'numbers', re: NaN };
  if (isNumber(kind) && kind !== Kind.foreign && !isCode(text) && !text.includes('/')) {
    if (kind === Kind.complex) return { content: 'numbers', re, im: cursor.im[field] };
    return { content: kind === Kind.truth ? 'true or false' : 'numbers', re };
  }
  const timer = readTimer(text);
  return Number.isNaN(timer)
    ? { content: 'text', text: source.label(text), line: cursor.line }
    : { content: 'durations', re: timer };
}

function rowsOf(
  source: RowSource,
  options: TableOptions,
  mark: DecimalMark,
  progress: Progress,
): [StoredCell[][], MarkTally] {
  const { headerLines = 0, lastLine = Infinity, fields = { first: 0, last: Infinity } } = options;
  const cursor = source.open(mark, headerLines);
  const rows: StoredCell[][] = [];
  let width = 0;
  while (cursor.next() && cursor.line <= lastLine) {
    if (cursor.isEmpty) continue;
    const length = Math.max(Math.min(cursor.extent, fields.last + 1) - fields.first, 0);
    rows.push(Array.from({ length }, (_, k) => cellAt(cursor, fields.first + k, source, options)));
    width = Math.max(width, length);
    if (checkedCount([rows.length, width]) > MOST_CELLS)
      throw new UserError(
        `${source.name} has more than five million fields, too many for a cell array.`,
        'Use readtable.',
      );
    if (rows.length % 4096 === 0) progress(cursor.fractionDone);
  }
  return [rows, cursor.tally];
}

/** Rows may differ in length. */
export function readCells(
  source: RowSource,
  options: TableOptions,
  progress: Progress,
): Remarks & { rows: StoredCell[][] } {
  let [rows, tally] = rowsOf(source, options, options.decimalSeparator ?? '.', progress);
  const mark = options.decimalSeparator ?? likelyMark(tally, source.delimiter);
  if (mark !== (options.decimalSeparator ?? '.')) [rows, tally] = rowsOf(source, options, mark, progress);
  const findings = new Findings(source, 'table');
  findings.warnings.push(...source.warnings, ...(options.decimalSeparator ? [] : markDoubts(tally, mark, source)));
  const dated = rows.flatMap((row) =>
    row.flatMap((cell, field) => {
      const date = cell?.content === 'text' && writtenDate(cell.text);
      return date ? [{ row, field, date, place: cell }] : [];
    }),
  );
  const { moments, warnings, notes } = readDates(
    dated.map(({ date }) => date),
    options,
    (k) => findings.entry(dated[k].place),
  );
  for (const [k, { row, field }] of dated.entries())
    if (!Number.isNaN(moments[k])) row[field] = { content: 'dates', re: moments[k] };
  return { name: source.name, warnings: [...findings.warnings, ...warnings], notes, rows };
}
