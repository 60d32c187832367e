import { isNumber, Kind, type RowCursor } from './rows';

/** A row from the top of a table, kept for comparing with its neighbours. */
export interface SampleRow {
  readonly line: number;
  readonly commented: boolean;
  readonly kinds: readonly number[];
  readonly texts: readonly string[];
  readonly quoted: readonly boolean[];
  /** Of the fields that are numbers, with either decimal mark. */
  readonly values: readonly number[];
  /** The number of fields up to the last that is not blank. */
  readonly extent: number;
  readonly hasNumber: boolean;
}

const MAX_ROWS = 1000;
const MIN_ROWS = 8;
const MAX_FIELDS = 4000;
const MAX_CHARACTERS = 100_000;

/** Rows such as `|---|:-:|`, `=====` and a Markdown fence only draw a line. */
export function isRule(cursor: RowCursor): boolean {
  let drawn = false;
  for (let k = 0; k < cursor.count; k++) {
    if (isNumber(cursor.kinds[k]) || !/^(?:[-=_+:* ]{3,}|:-|-:|```\w*)?$/.test(cursor.text(k))) return false;
    drawn ||= cursor.text(k) !== '';
  }
  return drawn && (cursor.count > 1 || cursor.text(0).length > 3 || cursor.text(0) === '```');
}

/** The first rows that hold something, comments included. */
export function sampleRows(cursor: RowCursor, lastLine = Infinity): SampleRow[] {
  const rows: SampleRow[] = [];
  let [counted, fields, characters] = [0, 0, 0];
  const enough = (): boolean => counted >= MIN_ROWS && (fields > MAX_FIELDS || characters > MAX_CHARACTERS);
  cursor.forgiving = true;
  while (counted < MAX_ROWS && !enough() && cursor.next() && cursor.line <= lastLine) {
    const { line, commented, count, extent } = cursor;
    if (cursor.isEmpty || isRule(cursor)) continue;
    const kinds = Array.from(cursor.kinds.subarray(0, count));
    const texts = kinds.map((_, k) => cursor.text(k));
    const quoted = kinds.map((_, k) => cursor.quoted[k] === 1);
    const values = kinds.map((kind, k) =>
      kind === Kind.foreign ? Number(texts[k].replaceAll('.', '').replace(',', '.')) : cursor.re[k],
    );
    // Of a long run of comments only the last can matter, as headings.
    if (commented && rows.length > MAX_ROWS && rows[rows.length - 1].commented) rows.pop();
    rows.push({ line, commented, kinds, texts, quoted, values, extent, hasNumber: kinds.some(isNumber) });
    if (commented) continue;
    counted++;
    fields += count;
    for (const text of texts) characters += text.length;
  }
  return withLabelsRestored(rows);
}

/** Whether a first field that starts as a comment does may be a row's label: `#1001`, `% of total`. */
export function isLabel(text: string): boolean {
  return /^(?:[#%]|\/\/)(?:\w| of )/.test(text);
}

/** In a table whose first column holds no numbers, full rows such as `#1001,4.5` are data. */
function withLabelsRestored(rows: SampleRow[]): SampleRow[] {
  const plain = rows.filter(({ commented }) => !commented);
  const labelled = rows.filter((row) => row.commented && row.line > (plain[0]?.line ?? 0) && isLabel(row.texts[0]));
  if (labelled.length === 0 || plain.some(({ kinds }) => isNumber(kinds[0]))) return rows;
  const width = usualWidth(plain.length > 0 ? plain : labelled);
  const numbered = rows.some(({ hasNumber }) => hasNumber);
  const data = new Set(labelled.filter((row) => row.kinds.length === width && (row.hasNumber || !numbered)));
  return rows.map((row) => (data.has(row) ? { ...row, commented: false } : row));
}

/** The number of fields that hold something, if only quotes. */
export function filled({ kinds, quoted }: SampleRow): number {
  return kinds.filter((kind, k) => kind !== Kind.blank || quoted[k]).length;
}

/** The commonest number of fields; of equals, the largest. */
export function usualWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { kinds } of rows) counts.set(kinds.length, (counts.get(kinds.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
