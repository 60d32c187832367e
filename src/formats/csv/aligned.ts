// In a table that spaces separate, where each column stands, so that a gap leaves the values beside it in place.
import type { TextCursor } from './cursor';

/** From the first character of a line that a field or a column takes, to the one after its last. */
export type Span = readonly [start: number, end: number];

const MAX_ROWS = 1000;
const MAX_FIELDS = 50_000;

/** The column of each field, or undefined unless each touches one column of its own. */
export function columnsOfFields(fields: readonly Span[], columns: readonly Span[]): number[] | undefined {
  const found: number[] = [];
  let column = 0;
  for (const [start, end] of fields) {
    while (column < columns.length && columns[column][1] <= start) column++;
    if (column === columns.length || columns[column][0] >= end || columns[column + 1]?.[0] < end) return undefined;
    found.push(column++);
  }
  return found;
}

/** Undefined unless the full rows at the top of the file line up, and the short ones fit between the same lines. */
export function alignedColumns(cursor: TextCursor): Span[] | undefined {
  const rows: Span[][] = [];
  let heading: Span[] = [];
  cursor.forgiving = true;
  for (let fields = 0; rows.length < MAX_ROWS && fields < MAX_FIELDS && cursor.next(); fields += cursor.count) {
    if (cursor.commented || cursor.extent === 0) continue;
    if (cursor.holdsNumber) rows.push(cursor.spans());
    else if (rows.length === 0) heading = cursor.spans();
  }
  const fullest = Math.max(0, ...rows.map(({ length }) => length));
  // The headings show the columns where every row has a gap.
  for (const width of new Set([fullest, Math.max(fullest, heading.length)].reverse())) {
    const full = [...rows.filter(({ length }) => length === width), ...(width > fullest ? [heading] : [])];
    const columns = Array.from(
      { length: width },
      (_, k): Span => [Math.min(...full.map((row) => row[k][0])), Math.max(...full.map((row) => row[k][1]))],
    );
    const apart = columns.every(([start], k) => k === 0 || start > columns[k - 1][1]);
    const placed = rows.map((row) => columnsOfFields(row, columns));
    const used = new Set(placed.flatMap((row) => row ?? []));
    if (apart && used.size === width && placed.filter(Boolean).length >= 0.9 * rows.length) return columns;
  }
  return undefined;
}
