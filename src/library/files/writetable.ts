import { writeTableCsv } from '../../formats/csv/write-table';
import { writeTableWorkbook } from '../../formats/xlsx/write';
import { builtin } from '../../language/builtin';
import { variablesOf } from '../../language/values/convert';
import { addToFile, destinationOf, sheetTarget, textStyle } from './destination';
import { optionPositions } from './options';
import { storedTable } from './stored-table';

export const writetable = builtin({
  forms: [
    'writetable(T, file)',
    "writetable(T, file, 'Delimiter', ';', 'DecimalSeparator', ',', 'QuoteStrings', true)",
    "writetable(T, file, 'WriteVariableNames', false, 'WriteRowNames', false, 'WriteMode', 'append')",
    "writetable(T, 'book.xlsx', 'Sheet', name)",
  ],
  summary:
    'Writes a table as CSV, or as .xlsx by its name, to a file to download or read below. A missing value is an empty cell.',
  example: "writetable(table([3; 5], {'tea'; 'milk'}, 'VariableNames', {'cups', 'drink'}), 'cups.csv')",
  seeAlso: ['readtable', 'writematrix'],
  writesFile: true,
  call(args) {
    const { session } = args;
    if (!variablesOf(args.peek(0))) throw args.mismatch(0, 'a table', 'writematrix writes a matrix.');
    const { file, extension, optionsFrom } = destinationOf(args, 'table');
    if (/^(npy|mtx|mat)$/.test(extension))
      throw args.error(`cannot write a .${extension} file.`, 'Write .csv or .xlsx.');
    const own =
      extension === 'xlsx' ? (['Sheet'] as const) : (['Delimiter', 'DecimalSeparator', 'QuoteStrings'] as const);
    const at = optionPositions(args, optionsFrom, [
      'WriteVariableNames',
      'WriteRowNames',
      'WriteMode',
      'FileType',
      ...own,
    ]);
    const isOff = (position: number | undefined): boolean => position !== undefined && args.number(position) === 0;
    const whole = storedTable(args.value(0));
    const table = {
      ...whole,
      ...(isOff(at.WriteVariableNames) && { headings: undefined }),
      ...(isOff(at.WriteRowNames) && { rowNames: undefined }),
    };
    if (extension === 'xlsx') {
      const { sheet, book } = sheetTarget(args, file, at);
      session.writeFile(file, writeTableWorkbook(table, sheet, book));
      return [];
    }
    const { QuoteStrings: quotes } = at;
    const quoteTexts =
      quotes !== undefined &&
      (args.isText(quotes) ? args.choice(quotes, ['all', 'minimal']) === 'all' : !isOff(quotes));
    const { style, append } = textStyle(args, extension, at);
    addToFile(session, file, append, (rowsOnly) => writeTableCsv(table, { ...style, quoteTexts, rowsOnly }));
    return [];
  },
});
