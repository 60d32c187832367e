// A small matrix whose entries are pieces of generated code.

/** Thrown where code cannot be written out entry by entry. */
export class NoForm extends Error {}

const MOST_ENTRIES = 36;

export interface Small {
  readonly rows: number;
  readonly columns: number;
  /** Column by column. */
  readonly entries: readonly string[];
}

export const smallOf = (entry: string): Small => ({ rows: 1, columns: 1, entries: [entry] });

export function tabulated(rows: number, columns: number, entry: (row: number, column: number) => string): Small {
  if (rows < 1 || columns < 1 || rows * columns > MOST_ENTRIES) throw new NoForm();
  return {
    rows,
    columns,
    entries: Array.from({ length: rows * columns }, (_, k) => entry(k % rows, Math.floor(k / rows))),
  };
}

/** Entry (i, j), where a side of one entry stretches. */
const entryAt = ({ rows, columns, entries }: Small, i: number, j: number): string =>
  entries[(i % rows) + (j % columns) * rows];

export function transposed(a: Small): Small {
  return tabulated(a.columns, a.rows, (i, j) => entryAt(a, j, i));
}

/** Entry by entry, with broadcasting. */
export function paired(a: Small, b: Small, entry: (x: string, y: string) => string): Small {
  const size = (m: number, n: number): number => (m === n || n === 1 ? m : m === 1 ? n : 0);
  return tabulated(size(a.rows, b.rows), size(a.columns, b.columns), (i, j) =>
    entry(entryAt(a, i, j), entryAt(b, i, j)),
  );
}

/** Side by side. */
export function joined(parts: readonly Small[]): Small {
  const [{ rows }, entries] = [parts[0], parts.flatMap((part) => part.entries)];
  if (parts.some((part) => part.rows !== rows)) throw new NoForm();
  return tabulated(rows, entries.length / rows, (i, j) => entries[i + j * rows]);
}
