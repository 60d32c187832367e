// A value as the grid sees it: rows and columns of short texts, read a window at a time.
import type { Labels, Value } from '../values/value';
import type { NumberStyle } from './number';

/** A rectangle of one page. Positions are zero-based. */
export interface Region {
  readonly page: number;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** What a column of a table holds. */
export type ColumnType = 'number' | 'logical' | 'text' | 'category' | 'date' | 'duration' | 'other';

/** The cells of a region, column by column. */
export interface CellWindow extends Region {
  readonly style: NumberStyle;
  readonly texts: readonly string[];
  /** The numbers behind the texts, in a sheet of numbers. */
  readonly re?: Float64Array;
  readonly im?: Float64Array;
  /** Where fractions are shown: true for each that is only near its number. */
  readonly approximate?: readonly boolean[];
  /** In a table: true for each missing value, and what each column holds. `re` counts only in columns of numbers. */
  readonly missing?: readonly boolean[];
  readonly columnTypes?: readonly ColumnType[];
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
}

export interface SheetLayout {
  /**
   * `table` has a type for each column; `lines` are the rows of a char array; `items` and `fields` are values that can
   * be opened in turn.
   */
  readonly content: 'numbers' | 'table' | 'lines' | 'items' | 'fields';
  readonly rows: number;
  readonly columns: number;
  readonly pages: number;
}

export interface Sheet extends SheetLayout {
  readonly labels?: Labels;
  readonly columnTypes?: readonly ColumnType[];
  cells(
    region: Region,
    style: NumberStyle,
  ): Pick<CellWindow, 'texts' | 're' | 'im' | 'approximate' | 'missing' | 'columnTypes'>;
  /** Where it has `columnTypes`: a whole column as an array. */
  column?(column: number, page: number): Value;
  item?(row: number, column: number, page: number): Value | undefined;
}
