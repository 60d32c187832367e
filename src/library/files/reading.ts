import { dense } from '../../core/array/dense';
import type { TableOptions } from '../../formats/table/options';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';
import { readMatrixFile } from './matrix-file';
import { delimiterAt, optionPositions } from './options';
import { cornersAt } from './range';
import { FIELD_OPTIONS, fieldOptions, LAYOUT_OPTIONS, layoutOptions } from './reading-options';

function matrixOptions(args: Args): TableOptions {
  const at = optionPositions(args, 1, [...FIELD_OPTIONS, ...LAYOUT_OPTIONS, 'OutputType']);
  if (at.OutputType) args.choice(at.OutputType, ['double']);
  return { ...fieldOptions(args, at), ...layoutOptions(args, at) };
}

export const readmatrix = builtin({
  forms: [
    'A = readmatrix(file)',
    "A = readmatrix(file, 'Columns', {'price', 'size'})",
    "A = readmatrix(file, 'Delimiter', ';', 'DecimalSeparator', ',')",
    "A = readmatrix(file, 'NumHeaderLines', n, 'Encoding', 'windows-1252')",
    "A = readmatrix(file, 'VariableNamesLine', 3, 'RowNamesColumn', 1)",
    "A = readmatrix(file, 'Sheet', name, 'Range', 'B2:D9')",
    "A = readmatrix(file, 'TreatAsMissing', {'n.d.', '-999'})",
  ],
  summary:
    'Reads a CSV or other text table, an Excel sheet or a .npy file as a matrix, with its headings. Text and gaps are NaN.',
  example: "writematrix(magic(3), 'magic.csv');\nreadmatrix('magic.csv', 'Columns', [1 3])",
  seeAlso: ['writematrix', 'readtable', 'colnames', 'rmmissing', 'load', 'mmread'],
  call: (args) => [readMatrixFile(args.session, args.text(0), matrixOptions(args))],
});

/** Zero-based `[firstRow, firstColumn, lastRow, lastColumn]`, from `row, column`, a vector, or text such as 'B2:D9'. */
function rangeAt(args: Args, position: number): number[] {
  if (args.isText(position)) {
    const [top = 1, first = 1, bottom = Infinity, last = Infinity] = cornersAt(args, position);
    return [top - 1, first - 1, bottom - 1, last - 1];
  }
  const { re } = args.real(position);
  if (re.length === 4) return Array.from(re);
  const corner = [args.integer(position, 0), position + 1 < args.count ? args.integer(position + 1, 0) : 0];
  return position + 2 < args.count ? rangeAt(args, position + 2) : [...corner, Infinity, Infinity];
}

function readBlock(args: Args, delimiter: string | undefined, rangePosition: number, blank = 0): Numeric {
  const range = rangePosition < args.count ? rangeAt(args, rangePosition) : undefined;
  const [top, first, bottom, last] = range ?? [0, 0, Infinity, Infinity];
  if (![top, first, bottom - top, last - first].every((size) => size >= 0 && size === Math.floor(size))) {
    throw args.error('needs a range [firstRow firstColumn lastRow lastColumn] of whole numbers, counted from 0.');
  }
  const options = { delimiter, headerLines: range && top, fields: { first, last }, blank };
  const { shape, re, im } = readMatrixFile(args.session, args.text(0), options);
  const rows = Math.min(shape[0], bottom - top + 1);
  const cut = (part: Float64Array): Float64Array =>
    rows === shape[0] ? part : part.filter((_, at) => at % shape[0] < rows);
  return numeric(dense([rows, shape[1]], cut(re), im && cut(im)));
}

export const csvread = builtin({
  forms: ['A = csvread(file)', 'A = csvread(file, row, column)', 'A = csvread(file, row, column, [r1 c1 r2 c2])'],
  summary: 'Reads comma-separated numbers, starting at a row and column counted from 0. Blank fields are 0.',
  example: "csvwrite('magic.csv', magic(4));\ncsvread('magic.csv', 2, 1)",
  seeAlso: ['readmatrix', 'csvwrite', 'dlmread'],
  call: (args) => [readBlock(args, ',', 1)],
});

export const dlmread = builtin({
  forms: [
    'A = dlmread(file)',
    'A = dlmread(file, delimiter)',
    'A = dlmread(file, delimiter, row, column)',
    'A = dlmread(file, delimiter, [r1 c1 r2 c2])',
    "A = dlmread(…, 'emptyvalue', NaN)",
  ],
  summary: 'Reads delimited numbers, starting at a row and column counted from 0. Blank fields are 0.',
  example: "writematrix(magic(3), 'magic.txt', 'Delimiter', ';');\ndlmread('magic.txt', ';', 1, 0)",
  seeAlso: ['readmatrix', 'csvread'],
  call(args) {
    const blank = args.takeOption('emptyvalue', (at) => args.number(at));
    return [readBlock(args, (args.has(1) && delimiterAt(args, 1)) || undefined, 2, blank)];
  },
});
