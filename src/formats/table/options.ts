import type { DateOrder } from '../text/dates';
import type { DecimalMark } from '../text/spelled-number';

/** Headings, or one-based positions among all the columns, which do not include the row labels. */
export type ColumnList = readonly (string | number)[];

/** Each overrules a guess. */
export interface TableOptions {
  readonly delimiter?: string;
  readonly decimalSeparator?: DecimalMark;
  readonly encoding?: string;
  /** A name, or a one-based position. */
  readonly sheet?: string | number;
  /** False if no line is a comment. */
  readonly comments?: boolean;

  /** The lines above the data, headings included. */
  readonly headerLines?: number;
  /** Lines that are no part of the table. The headings are looked for below them. */
  readonly skippedLines?: number;
  /** The line that holds the headings; 0 for none; 'first' for the first that is no title. */
  readonly headingLine?: number | 'first';
  /** The last line to read. */
  readonly lastLine?: number;

  /** The one-based column that holds the row labels; 0 for none. */
  readonly labelColumn?: number;
  /** The columns to keep. */
  readonly columns?: ColumnList;
  readonly numberColumns?: ColumnList;
  readonly textColumns?: ColumnList;
  /** Every field is a column, even a margin or one of labels, and these zero-based fields are kept. */
  readonly fields?: { readonly first: number; readonly last: number };

  /** The value of a blank field, if not NaN. */
  readonly blank?: number;
  /** Further words, or numbers such as `-999`, that stand for a missing value. */
  readonly missing?: readonly string[];
  readonly dateOrder?: DateOrder;
  /** A year of two digits lies in the hundred years from this one. */
  readonly pivotYear?: number;
}

/** Called every few milliseconds with the share done, from 0 to 1. It may throw to end the reading. */
export type Progress = (fraction: number) => void;

/** Later options replace earlier ones, but lists of markers and of columns add up, and a column has one kind. */
export function mergedOptions(before: TableOptions, change: TableOptions): TableOptions {
  const merged = { ...before, ...change };
  for (const [list, other] of [
    ['numberColumns', 'textColumns'],
    ['textColumns', 'numberColumns'],
  ] as const) {
    const columns = [
      ...new Set([
        ...(before[list] ?? []).filter((column) => !change[other]?.includes(column)),
        ...(change[list] ?? []),
      ]),
    ];
    if (merged[list]) merged[list] = columns.length > 0 ? columns : undefined;
  }
  return change.missing ? { ...merged, missing: [...new Set([...(before.missing ?? []), ...change.missing])] } : merged;
}
