// Checks on what comes out of a notebook file or a link, which anyone may have written.
import type { MatrixCell } from './model';

export type Fields = Readonly<Record<string, unknown>>;

/** The properties of a JSON object; none for any other value. */
export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined unless it has a name and a rectangle of entries. */
export function storedMatrix(value: unknown): Pick<MatrixCell, 'name' | 'entries'> | undefined {
  const { name, entries } = fieldsOf(value);
  if (typeof name !== 'string' || !Array.isArray(entries)) return undefined;
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length === entries[0].length && row.every((entry) => typeof entry === 'string');
  return entries.every(isRow) ? { name, entries } : undefined;
}
