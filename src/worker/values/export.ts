// Values on their way out of the page: as a file, as code, or as cells for a spreadsheet.
import { elementCount, shapeText } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import { inertText } from '../../formats/csv/write';
import { type StoredArray, type Triplets, tripletsOf } from '../../formats/matrix';
import {
  type CodeLanguage,
  type DownloadFormat,
  type MatrixFormat,
  matrixAsCode,
  type WriteOptions,
  writeMatrix,
} from '../../formats/write';
import type { Region, Sheet } from '../../language/display/sheet';
import { isText, sparseFormOf, textOf, toDoubles, toNumeric } from '../../language/values/convert';
import { className, type Value } from '../../language/values/value';
import { clampedRegion, windowOf } from './sheet';

const MOST_COPIED = 1_000_000;
/** Of a value that stores few of its entries or none, such as a sparse matrix or a truth table. */
const MOST_WRITTEN_OUT = 50_000_000;

export function checkWrittenOut(value: Value, format: DownloadFormat): void {
  if (value.kind === 'special' && elementCount(value.shape) > MOST_WRITTEN_OUT) {
    throw new UserError(
      `A .${format} file would spell out all of this ${shapeText(value.shape)} matrix: the limit is 50 million entries.`,
      sparseFormOf(value)
        ? 'Download it as Matrix Market (.mtx), which holds only the nonzeros.'
        : 'Download a part of it, such as its first rows.',
    );
  }
}

function stored(value: Value, format: MatrixFormat): StoredArray | Triplets {
  const sparse = sparseFormOf(value);
  if (sparse && (format === 'mtx' || format === 'mat')) return tripletsOf(sparse, className(value) === 'logical');
  checkWrittenOut(value, format);
  return toDoubles(value, `A .${format} file`);
}

export function valueAsFile(value: Value, format: MatrixFormat, options: WriteOptions): Blob {
  const labels = 'labels' in value ? value.labels : undefined;
  const type = format === 'csv' ? 'text/csv' : 'application/octet-stream';
  return new Blob([writeMatrix(stored(value, format), labels, format, options)], { type });
}

function checkCopyable(count: number): void {
  if (count <= MOST_COPIED) return;
  throw new UserError(
    `${counted(count, 'cell')} are too many to copy: the limit is a million.`,
    'Select fewer, or download the matrix.',
  );
}

export function valueAsCode(value: Value, language: CodeLanguage): string {
  checkCopyable(elementCount(value.shape));
  const matrix = toNumeric(value, 'Copying');
  return matrixAsCode(matrix, matrix.labels, language);
}

function textField(text: string): string {
  const inert = inertText(text);
  return /[\t\r\n"]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Tab-separated cells at full precision. Headings come along when whole columns or whole rows of them are taken. */
export function regionAsCells(sheet: Sheet, wanted: Region): string {
  const region = clampedRegion(sheet, wanted);
  const { rows, columns } = region;
  checkCopyable(rows * columns);
  const window = windowOf(sheet, region, 'full');
  const field = (i: number, j: number): string => {
    const text = window.texts[i + j * rows];
    const type = window.columnTypes?.[j] ?? 'number';
    if (window.re && type === 'number') return text.replaceAll(' ', '');
    if (type === 'date' || type === 'duration') return text;
    const item = sheet.item?.(region.row + i, region.column + j, region.page);
    if (item && isText(item)) return textField(textOf(item));
    return Number.isFinite(Number(text)) && item ? text : textField(text);
  };
  const several = rows * columns > 1;
  const rowLabels = several && columns === sheet.columns ? window.rowLabels : undefined;
  const columnLabels = several && rows === sheet.rows ? window.columnLabels : undefined;
  const lines = Array.from({ length: rows }, (_, i) => [
    ...(rowLabels ? [textField(rowLabels[i])] : []),
    ...Array.from({ length: columns }, (_, j) => field(i, j)),
  ]);
  if (columnLabels) lines.unshift([...(rowLabels ? [''] : []), ...columnLabels.map(textField)]);
  return lines.map((line) => line.join('\t')).join('\n');
}
