// What text on the clipboard holds: spreadsheet cells, or a MATLAB, NumPy or LaTeX matrix.
import { counted, UserError } from '../../core/user-error';
import { openCsv } from '../csv/read';
import type { MatrixCell } from '../notebook/model';
import { type MatrixReading, readMatrix } from '../table/read-matrix';
import { spellComplex, spellReal } from '../text/spell-number';
import { readSpelledNumber } from '../text/spelled-number';
import { bracketMatrix } from './brackets';
import { latexMatrix } from './latex';

/** At least one of `entries` and `table` is present. */
interface Pasted {
  /** The variable that the text assigns to. */
  readonly name?: string;
  /** Expressions for a matrix cell; absent if that would lose headings or hide a warning. */
  readonly entries?: MatrixCell['entries'];
  /** The same as the text of a file; absent if an entry is more than a number. */
  readonly table?: string;
}

/** Longer text goes to the import, which reads it off the page's thread. */
const MAX_DIRECT_LENGTH = 200_000;

function fromLiteral(name: string | undefined, rows: readonly string[][]): Pasted | undefined {
  if (!rows[0]?.length) return undefined;
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd >= 0) {
    const [first, other] = [rows[0], rows[odd]].map((row) => counted(row.length, 'entry', 'entries'));
    throw new UserError(
      `The rows of the pasted matrix differ in length: row 1 has ${first}, but row ${odd + 1} has ${other}.`,
    );
  }
  const table = rows.map((row) => row.join(',')).join('\n');
  if (table.includes('"')) return { name, table };
  const isNumber = (entry: string): boolean =>
    entry === 'NaN' || (!entry.includes('(') && readSpelledNumber(entry, '.') !== undefined);
  return { name, entries: rows, table: rows.every((row) => row.every(isNumber)) ? table : undefined };
}

function fromTable(text: string): Pasted | undefined {
  if (text.length > MAX_DIRECT_LENGTH) return { table: text };
  let table: MatrixReading;
  try {
    table = readMatrix(openCsv(new TextEncoder().encode(text), 'The pasted text'));
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
  const { matrix, headings, warnings, titles, preview, columns, losesKinds } = table;
  const [rows] = matrix.shape;
  // One line with words in it is a sentence or a statement.
  if (rows === 1 && !headings.columns && !text.includes('\t') && columns.some(({ content }) => content !== 'numbers'))
    return undefined;
  if (losesKinds || warnings.length > 0 || titles.length > 0 || headings.rows || headings.columns)
    return { table: text };
  const entry = (i: number, j: number): string => {
    const written = preview[i]?.texts[columns[j].field] ?? '';
    const [re, im] = [matrix.re[i + j * rows], matrix.im?.[i + j * rows]];
    return /^-?\d+\/\d+$/.test(written) ? written : im ? spellComplex(re, im) : spellReal(re);
  };
  return { entries: Array.from({ length: rows }, (_, i) => columns.map((_, j) => entry(i, j))), table: text };
}

/** Undefined if the text is no matrix at all. Throws if it is one that cannot be taken whole. */
export function pastedMatrix(text: string): Pasted | undefined {
  const lines = text.replace(/\r\n?/g, '\n');
  const literal = latexMatrix(lines) ?? bracketMatrix(lines.replace(/[−–]/g, '-'));
  return literal ? fromLiteral(literal.name, literal.rows) : fromTable(text);
}
