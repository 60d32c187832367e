import { checkedCount } from '../../core/array/shape';
import { type CsvStyle, writeCsv } from '../../formats/csv/write';
import { nameFromFile } from '../../formats/variable-name';
import { writeMatrix } from '../../formats/write';
import { writeWorkbook } from '../../formats/xlsx/write';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';
import { formatText } from '../text/printf';
import { addToFile, destinationOf, separatorAt, sheetTarget, textStyle } from './destination';
import { optionPositions } from './options';
import { toStoredMatrix } from './stored';

function numbersAt(args: Args, position: number): Numeric {
  if (args.isText(position))
    throw args.mismatch(position, 'a matrix', `Type help ${args.functionName} to see the order of its arguments.`);
  return args.numeric(position);
}

function writeText(args: Args, file: string, matrix: Numeric, style: CsvStyle, append: boolean): void {
  addToFile(args.session, file, append, (rowsOnly) => writeCsv(matrix, matrix.labels, { ...style, rowsOnly }));
}

export const writematrix = builtin({
  forms: [
    'writematrix(A, file)',
    "writematrix(A, file, 'Delimiter', ';', 'DecimalSeparator', ',')",
    "writematrix(A, file, 'WriteMode', 'append')",
    "writematrix(A, 'book.xlsx', 'Sheet', name)",
  ],
  summary:
    'Writes a matrix at full precision to a file to download or read below: CSV with headings, or .xlsx, .npy, .mtx or .mat by its name.',
  example: "writematrix(hilb(3), 'hilbert.csv')",
  seeAlso: ['readmatrix', 'writetable', 'save', 'mmwrite'],
  writesFile: true,
  call(args) {
    if (args.isText(0)) numbersAt(args, 0);
    const { variable, file, extension, optionsFrom } = destinationOf(args, 'matrix');
    const { session } = args;
    if (extension === 'npy' || extension === 'mtx' || extension === 'mat') {
      const matrix = toStoredMatrix(session, args.value(0), 'writematrix');
      session.writeFile(file, writeMatrix(matrix, undefined, extension, { name: variable ?? nameFromFile(file) }));
      return [];
    }
    const matrix = numbersAt(args, 0);
    if (extension === 'xlsx') {
      const { sheet, book } = sheetTarget(
        args,
        file,
        optionPositions(args, optionsFrom, ['Sheet', 'WriteMode', 'FileType']),
      );
      session.writeFile(file, writeWorkbook(matrix, matrix.labels, sheet, book));
      return [];
    }
    const at = optionPositions(args, optionsFrom, ['Delimiter', 'DecimalSeparator', 'WriteMode', 'FileType']);
    const { style, append } = textStyle(args, extension, at);
    writeText(args, file, matrix, style, append);
    return [];
  },
});

/** The blank rows above the data and the blank columns before it. */
function marginOf(matrix: Numeric, rows: number, columns: number): CsvStyle['margin'] {
  checkedCount([rows + matrix.shape[0], columns + matrix.shape[1]]);
  return { rows, columns };
}

export const csvwrite = builtin({
  forms: ['csvwrite(file, A)', 'csvwrite(file, A, row, column)'],
  summary:
    'Writes comma-separated numbers at full precision, without headings, after any blank rows and columns asked for.',
  example: "csvwrite('magic.csv', magic(3))",
  seeAlso: ['writematrix', 'csvread'],
  writesFile: true,
  call(args) {
    const matrix = numbersAt(args, 1);
    const [rows, columns] = [2, 3].map((position) => (args.has(position) ? args.integer(position, 0) : 0));
    args.session.writeFile(args.text(0), writeCsv(matrix, undefined, { margin: marginOf(matrix, rows, columns) }));
    return [];
  },
});

export const dlmwrite = builtin({
  forms: [
    'dlmwrite(file, A)',
    'dlmwrite(file, A, delimiter, row, column)',
    "dlmwrite(file, A, '-append', 'delimiter', '\\t', 'precision', 4)",
  ],
  summary:
    "Writes delimited numbers without headings, at full precision unless told a number of digits or a format such as '%.2f'.",
  example: "dlmwrite('hilbert.txt', hilb(3), 'delimiter', '\\t', 'precision', 4)",
  seeAlso: ['writematrix', 'dlmread'],
  writesFile: true,
  call(args) {
    const append = args.takeFlag('-append') !== undefined;
    const format = args.takeOption('precision', (at) =>
      args.isText(at) ? args.text(at) : `%.${args.integer(at, 1)}g`,
    );
    const named = args.takeOption('delimiter', (at) => separatorAt(args, at));
    const offsets = ['roffset', 'coffset'].map((name) => args.takeOption(name, (at) => args.integer(at, 0)));
    const delimiter = named ?? (args.has(2) ? separatorAt(args, 2) : undefined);
    const [rows, columns] = offsets.map((offset, k) => offset ?? (args.has(3 + k) ? args.integer(3 + k, 0) : 0));
    const matrix = numeric(numbersAt(args, 1));
    const spell = format === undefined ? undefined : (x: number) => formatText(format, [scalar(x)]);
    writeText(args, args.text(0), matrix, { delimiter, spell, margin: marginOf(matrix, rows, columns) }, append);
    return [];
  },
});
