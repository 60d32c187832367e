// What the page needs to know about a file before it writes the cell that reads it.
import { UserError } from '../../core/user-error';
import { readMat } from '../../formats/mat/read';
import { isImage, openData, openRows } from '../../formats/read';
import { type Arrival, readArrival } from '../../formats/table/arrival';
import type { Place } from '../../formats/table/body';
import type { ColumnInfo, Form, TableWarning } from '../../formats/table/findings';
import type { StoredColumn } from '../../formats/table/model';
import type { Progress, TableOptions } from '../../formats/table/options';
import type { MatrixReading } from '../../formats/table/read-matrix';
import type { Report } from '../../formats/table/scan';
import { momentText, timerText } from '../../formats/text/dates';
import { decodeText } from '../../formats/text/decode';
import { spellComplex, spellReal } from '../../formats/text/spell-number';
import { isMissing } from '../../formats/text/spelled-number';
import { sheetNames } from '../../formats/xlsx/read';

/** A value as it was read, or as it is written if it will be lost. */
interface PreviewEntry {
  readonly text: string;
  readonly kind: 'value' | 'missing' | 'stray' | 'text';
}

interface PreviewRow {
  readonly line: number;
  readonly label?: string;
  readonly entries: readonly PreviewEntry[];
}

export interface TablePreview {
  readonly kind: 'table';
  readonly form: Form;
  /** The options that this form needs, besides those given. */
  readonly added: TableOptions;
  readonly firstField: number;
  readonly rowCount: number;
  readonly columns: readonly ColumnInfo[];
  /** The top left corner of the table. */
  readonly rows: readonly PreviewRow[];
  readonly titles: readonly Place[];
  readonly warnings: readonly TableWarning[];
  readonly settings: Report['settings'];
  /** Present for a workbook. */
  readonly sheets?: readonly string[];
}

/** A table that other options may yet make readable. */
export interface Unreadable {
  readonly kind: 'unreadable';
  readonly message: string;
  /** The first lines of a text file. */
  readonly top?: string;
  readonly sheets?: readonly string[];
}

/** What the user has chosen in the preview. */
export interface Choices extends TableOptions {
  readonly form?: Form;
}

export type Inspection =
  | TablePreview
  | Unreadable
  | { readonly kind: 'image' | 'npy' | 'mtx' }
  | { readonly kind: 'mat'; readonly variables: readonly string[] };

const PREVIEW_COLUMNS = 100;
const LONGEST_TEXT = 200;

function matrixColumn({ matrix: { shape, re, im } }: MatrixReading, index: number): StoredColumn {
  const [start, end] = [index * shape[0], (index + 1) * shape[0]];
  return { content: 'numbers', re: re.subarray(start, end), im: im?.subarray(start, end) };
}

/** Undefined for a missing value. */
function valueText(column: StoredColumn, row: number): string | undefined {
  switch (column.content) {
    case 'text':
      return column.texts[column.codes[row]];
    case 'dates':
    case 'durations': {
      const value = column.milliseconds[row];
      return Number.isNaN(value) ? undefined : (column.content === 'dates' ? momentText : timerText)(value);
    }
    default: {
      const [re, im] = [column.re[row], column.im?.[row]];
      if (column.content === 'true or false') return String(re !== 0);
      return Number.isNaN(re) ? undefined : im ? spellComplex(re, im) : spellReal(re);
    }
  }
}

function previewOf({ reading, added }: Arrival): TablePreview {
  const { columns, firstField, preview, titles, warnings, settings, sheets } = reading;
  const shown = columns.slice(0, PREVIEW_COLUMNS);
  const [form, rowCount, labels, stored] =
    'table' in reading
      ? (['table', reading.table.height, reading.table.rowNames, reading.table.columns] as const)
      : ([
          'matrix',
          reading.matrix.shape[0],
          reading.headings.rows,
          shown.map((_, j) => matrixColumn(reading, j)),
        ] as const);
  const entry = (written: string, row: number, index: number): PreviewEntry => {
    const value = valueText(stored[index], row);
    if (value !== undefined) return { text: value.slice(0, LONGEST_TEXT), kind: 'value' };
    const { content } = stored[index];
    if (
      written === '' ||
      isMissing(written) ||
      content === 'text' ||
      settings.missing?.some((marker) => marker === written || Number(marker) === Number(written))
    )
      return { text: content === 'numbers' ? 'NaN' : 'missing', kind: 'missing' };
    return { text: written.slice(0, LONGEST_TEXT), kind: columns[index].content === content ? 'stray' : 'text' };
  };
  const rows = preview.map(({ line, texts }, i) => ({
    line,
    label: labels?.[i].slice(0, LONGEST_TEXT),
    entries: shown.map(({ field }, j) => entry(texts[field] ?? '', i, j)),
  }));
  const shortened = titles.map(({ line, text }) => ({ line, text: text.slice(0, LONGEST_TEXT) }));
  return {
    kind: 'table',
    form,
    added,
    firstField,
    rowCount,
    columns,
    rows,
    titles: shortened,
    warnings,
    settings,
    sheets,
  };
}

/** Throws where no option could help. For a workbook it may throw `NotLoadedYet`. */
export function inspect(
  stored: Uint8Array,
  name: string,
  { form, ...options }: Choices,
  progress: Progress,
): Inspection {
  if (isImage(stored)) return { kind: 'image' };
  const { bytes, format } = openData(stored, name);
  if (format === 'npy' || format === 'mtx') return { kind: format };
  if (format === 'mat') return { kind: 'mat', variables: [...readMat(bytes, name).variables.keys()] };
  try {
    return previewOf(readArrival(openRows(bytes, name, options), options, form, progress));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const [message] = error.message.split('\n');
    if (format === 'workbook') return { kind: 'unreadable', message, sheets: sheetNames(bytes, name) };
    const lines = decodeText(bytes.subarray(0, 4096)).split('\n', 12);
    const top = lines.map((line) => line.slice(0, LONGEST_TEXT)).join('\n');
    if (top.trim() === '' || top.includes('\0')) throw error;
    return { kind: 'unreadable', message, top };
  }
}
