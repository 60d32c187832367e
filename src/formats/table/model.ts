// A table whose columns each hold one kind of thing, as files are read into and written from.

/** A missing number, date or duration is NaN, and a missing text has the code -1. */
export type StoredColumn =
  | { readonly content: 'numbers' | 'true or false'; readonly re: Float64Array; readonly im?: Float64Array }
  | { readonly content: 'dates' | 'durations'; readonly milliseconds: Float64Array }
  | { readonly content: 'text'; readonly codes: Int32Array; readonly texts: readonly string[] };

export type Content = StoredColumn['content'];

export interface StoredTable {
  readonly height: number;
  readonly columns: readonly StoredColumn[];
  /** '' for a column that has none. */
  readonly headings?: readonly string[];
  readonly units?: readonly string[];
  readonly rowNames?: readonly string[];
}
