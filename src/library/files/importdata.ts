import { isImage, openData, openRows } from '../../formats/read';
import type { TableOptions } from '../../formats/table/options';
import { readMatrix } from '../../formats/table/read-matrix';
import { readTable } from '../../formats/table/read-table';
import type { RowSource } from '../../formats/table/rows';
import { Scan } from '../../formats/table/scan';
import { decodeText } from '../../formats/text/decode';
import { builtin } from '../../language/builtin';
import type { Session } from '../../language/session';
import { numeric, scalar, struct, text } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { textCells } from '../text/lines';
import { readMatrixFile } from './matrix-file';
import { delimiterAt } from './options';
import { readingProgress, tell } from './stored';

function textGrid(rows: readonly (readonly string[])[]): Value {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const texts = Array.from({ length: width }, (_, j) => rows.map((row) => row[j] ?? ''));
  return textCells([rows.length, width], texts.flat());
}

/** The fields from `first` to `last` of each row of data, as they are written. */
function labelsOf(source: RowSource, options: TableOptions, first: number, last: number): string[][] {
  const textColumns = Array.from({ length: last - first + 1 }, (_, k) => k + 1);
  const { height, columns } = readTable(source, { ...options, fields: { first, last }, textColumns }).table;
  return Array.from({ length: height }, (_, row) =>
    columns.map((column) => (column.content === 'text' ? (column.texts[column.codes[row]] ?? '') : '')),
  );
}

/** The result, the delimiter and the number of lines above the data. */
function importRows(session: Session, bytes: Uint8Array, file: string, options: TableOptions): Value[] {
  const source = openRows(bytes, file, options);
  const { sample, layout, firstField } = new Scan(source, options, () => {});
  if (!source.sheets && !sample.some(({ hasNumber }) => hasNumber)) {
    const lines = decodeText(bytes).split('\n').filter(Boolean);
    return [textGrid(lines.map((line) => [line])), text(''), scalar(0)];
  }
  // The columns of text before the first column of numbers label the rows.
  const first = Math.max(layout.numeric.indexOf(true, firstField), firstField);
  const reading = readMatrix(source, { ...options, fields: { first, last: Infinity } }, readingProgress(session, file));
  tell(session, reading);
  const data = numeric(reading.matrix);
  const labels = first > firstField ? labelsOf(source, options, firstField, first - 1) : [];
  const headings = layout.headings?.slice(firstField, first + data.shape[1]).map(source.label);
  const above = [
    ...reading.titles.map(({ line, text: title }) => ({ line, texts: [title] })),
    ...(headings ? [{ line: layout.headingLine, texts: headings }] : []),
  ].sort((a, b) => a.line - b.line);
  const fields: [string, Value][] = [
    ['data', data],
    ['textdata', textGrid([...above.map(({ texts }) => texts), ...labels])],
  ];
  if (headings) fields.push(['colheaders', textGrid([headings.slice(first - firstField)])]);
  if (first === firstField + 1) fields.push(['rowheaders', textGrid(labels)]);
  return [above.length + labels.length > 0 ? struct(fields) : data, text(source.delimiter), scalar(layout.headerLines)];
}

export const importdata = builtin({
  forms: [
    'A = importdata(file)',
    'A = importdata(file, delimiter, headerLines)',
    '[A, delimiter, headerLines] = importdata(…)',
  ],
  summary:
    'Reads any data file. Numbers alone give a matrix; with text around them, a struct of data, textdata, colheaders and rowheaders.',
  example:
    "writematrix(colnames([3 120; 5 180], {'rooms', 'price'}), 'flats.csv');\nS = importdata('flats.csv');\nS.data",
  seeAlso: ['readtable', 'readmatrix', 'load'],
  call(args) {
    const { session } = args;
    const file = args.text(0);
    const options = {
      delimiter: (args.has(1) && delimiterAt(args, 1)) || undefined,
      headerLines: args.has(2) ? args.integer(2, 0) : undefined,
    };
    const whole = (value: Value): Value[] => [value, scalar(NaN), scalar(0)];
    const stored = session.readFile(file);
    if (isImage(stored)) return whole(session.call('imread', [text(file)], 1)[0]);
    const { bytes, format } = openData(stored, file);
    if (format === 'text' || format === 'workbook') return importRows(session, bytes, file, options);
    if (format !== 'mat') return whole(readMatrixFile(session, file, {}));
    const [loaded] = session.call('load', [text(file)], 1);
    return whole(loaded.kind === 'struct' && loaded.fields.size === 1 ? [...loaded.fields.values()][0][0] : loaded);
  },
});
