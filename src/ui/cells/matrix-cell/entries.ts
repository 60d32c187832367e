// Edits to a matrix cell's table of typed entries. None changes its argument.
import { UserError } from '../../../core/user-error';
import type { MatrixCell } from '../../../formats/notebook/model';
import { KEYWORDS } from '../../../language/syntax/lexer';
import { parse } from '../../../language/syntax/parser';
import { ParseError } from '../../../language/syntax/span';
import type { Place, Size } from '../../outputs/grid/selection';

export type Entries = MatrixCell['entries'];
export type Line = 'row' | 'column';

/** Each entry is code that is parsed on every edit, so more belongs in an attached file. */
const MOST_ENTRIES = 10_000;

export function sizeOf(entries: Entries): Size {
  return { rows: Math.max(1, entries.length), columns: entries.reduce((most, row) => Math.max(most, row.length), 1) };
}

function tabulated({ rows, columns }: Size, entry: (row: number, column: number) => string | undefined): Entries {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j) ?? ''));
}

/** Writes a block with its corner at `place`, growing the table to hold it. */
export function withBlock(entries: Entries, { row, column }: Place, block: Entries): Entries {
  const [old, added] = [sizeOf(entries), sizeOf(block)];
  const size = { rows: Math.max(old.rows, row + added.rows), columns: Math.max(old.columns, column + added.columns) };
  if (size.rows * size.columns > Math.max(MOST_ENTRIES, old.rows * old.columns)) {
    throw new UserError(
      `A matrix cell holds up to 10,000 entries, and this would make it ${size.rows}×${size.columns}.`,
      'Paste it outside the cell to attach it as a file.',
    );
  }
  return tabulated(size, (i, j) => block[i - row]?.[j - column] ?? entries[i]?.[j]);
}

/** Adds a blank row or column that will have this index. */
export function withLine(entries: Entries, line: Line, index: number): Entries {
  if (line === 'column') return entries.map((row) => row.toSpliced(index, 0, ''));
  return entries.toSpliced(index, 0, new Array<string>(sizeOf(entries).columns).fill(''));
}

export function withoutLine(entries: Entries, line: Line, index: number): Entries {
  return line === 'row' ? entries.toSpliced(index, 1) : entries.map((row) => row.toSpliced(index, 1));
}

/** Why an entry is not one expression; undefined if it is, or is blank. */
export function entryFault(typed: string): string | undefined {
  if (/^\s*(-?\d+(\.\d*)?)?\s*$/.test(typed)) return undefined;
  if (/^\s*-?\d+,\d+\s*$/.test(typed)) return 'Write decimals with a point, as in 1.5, and no thousands marks.';
  try {
    const { body, functions } = parse(`x = ${typed}`);
    const whole = body.length === 1 && functions.length === 0 && !/[;,]\s*$|[%#]/.test(typed);
    return whole ? undefined : 'An entry is one number or expression, such as 1/3 or sqrt(2).';
  } catch (error) {
    if (error instanceof ParseError) return error.message.split('\n')[0];
    throw error;
  }
}

export function nameFault(name: string): string | undefined {
  if (KEYWORDS.has(name)) return `${name} is a word of the language, so it cannot be a name.`;
  return /^[A-Za-z]\w*$/.test(name) ? undefined : 'A name starts with a letter, followed by letters, digits or _.';
}
