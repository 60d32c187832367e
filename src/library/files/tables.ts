// Reading files whose text and dates matter.
import { checkedCount, checkedItems } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { openData, openRows } from '../../formats/read';
import type { TableOptions } from '../../formats/table/options';
import { readCells, type StoredCell } from '../../formats/table/read-cells';
import { readTable } from '../../formats/table/read-table';
import type { RowSource } from '../../formats/table/rows';
import { asUtf8 } from '../../formats/text/utf8';
import { builtin } from '../../language/builtin';
import type { Session } from '../../language/session';
import { KEYWORDS } from '../../language/syntax/lexer';
import { cellArray, text } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { MISSING } from '../missing/value';
import { Strings, stringScalar } from '../strings/value';
import { textRow } from '../text/lines';
import { optionPositions } from './options';
import {
  columnsAt,
  DATE_OPTIONS,
  dateOptions,
  FIELD_OPTIONS,
  fieldOptions,
  LAYOUT_OPTIONS,
  layoutOptions,
} from './reading-options';
import { readingProgress, tell } from './stored';
import { columnValue, tableValue } from './stored-table';

function rowsIn(session: Session, name: string, options: TableOptions): RowSource {
  const { bytes, format } = openData(session.readFile(name), name);
  if (format === 'text' || format === 'workbook') return openRows(bytes, name, options);
  throw new UserError(
    `${name} is a .${format} file, which has no headings or fields.`,
    `Read it with ${format === 'mat' ? 'load' : 'readmatrix'}. array2table makes a table of a matrix.`,
  );
}

/** `body mass (g)` gives `bodyMass_g_`, as in MATLAB. */
function identifier(heading: string): string {
  const name = heading.replace(/\s+([a-z]?)/g, (_, letter: string) => letter.toUpperCase()).replace(/\W/g, '_');
  if (KEYWORDS.has(name)) return `x${name[0].toUpperCase()}${name.slice(1)}`;
  return (/^[A-Za-z]/.test(name) ? name : `x${name}`).slice(0, 63);
}

export const readtable = builtin({
  forms: [
    'T = readtable(file)',
    "T = readtable(file, 'Delimiter', ';', 'DecimalSeparator', ',', 'DateOrder', 'dmy')",
    "T = readtable(file, 'VariableNamesLine', 3, 'DataLines', 5, 'RowNamesColumn', 1)",
    "T = readtable(file, 'Columns', {'zip', 'price'}, 'TextColumns', 'zip', 'NumberColumns', 'price')",
    "T = readtable(file, 'Sheet', name, 'Range', 'B2:D9', 'TreatAsMissing', -999)",
    "T = readtable(file, 'ReadVariableNames', false, 'VariableNamingRule', 'modify')",
  ],
  summary:
    'Reads a CSV or other text table, or an Excel sheet, as a table of numbers, strings, dates, durations and true or false.',
  example:
    "writetable(table([3; 5], {'tea'; 'milk'}, 'VariableNames', {'cups', 'drink'}), 'cups.csv');\nreadtable('cups.csv')",
  seeAlso: ['writetable', 'readmatrix', 'readcell', 'table2array'],
  call(args) {
    const { session } = args;
    const own = ['TextColumns', 'TextType', 'VariableNamingRule', 'PreserveVariableNames'] as const;
    const at = optionPositions(args, 1, [...FIELD_OPTIONS, ...LAYOUT_OPTIONS, ...DATE_OPTIONS, ...own]);
    // Here the headings come after the header lines, and lie inside a range.
    const { headerLines: skippedLines, ...fields } = fieldOptions(args, at);
    const options = {
      ...fields,
      ...layoutOptions(args, at),
      ...dateOptions(args, at),
      skippedLines,
      ...(at.TextColumns && { textColumns: columnsAt(args, at.TextColumns) }),
    };
    const modifies = at.VariableNamingRule
      ? args.choice(at.VariableNamingRule, ['preserve', 'modify']) === 'modify'
      : at.PreserveVariableNames && args.number(at.PreserveVariableNames) === 0;
    const asCells = at.TextType && args.choice(at.TextType, ['string', 'char']) === 'char';
    const file = args.text(0);
    const reading = readTable(rowsIn(session, file, options), options, readingProgress(session, file));
    tell(session, reading);
    const table = tableValue(reading.table, modifies ? identifier : (heading) => heading);
    const converted = (column: Value): Value => (column instanceof Strings ? column.cells() : column);
    return [asCells ? table.withVariables(table.names, table.columns.map(converted)) : table];
  },
});

function cellValue(cell: StoredCell, fromText: (text: string) => Value): Value {
  if (!cell) return MISSING;
  if (cell.content === 'text') return fromText(cell.text);
  const [{ content }, re] = [cell, Float64Array.of(cell.re)];
  if (content === 'dates' || content === 'durations') return columnValue({ content, milliseconds: re }, 1);
  return columnValue({ content, re, im: cell.im === undefined ? undefined : Float64Array.of(cell.im) }, 1);
}

export const readcell = builtin({
  forms: [
    'C = readcell(file)',
    "C = readcell(file, 'Delimiter', ';', 'NumHeaderLines', n)",
    "C = readcell(file, 'Sheet', name, 'Range', 'B2:D9')",
  ],
  summary:
    'Reads every field of a text table or an Excel sheet, headings included, into a cell array. A blank is missing.',
  example: "writematrix(colnames([3 120; 5 180], {'rooms', 'price'}), 'flats.csv');\nreadcell('flats.csv')",
  seeAlso: ['readtable', 'readmatrix', 'fileread'],
  call(args) {
    const { session } = args;
    const at = optionPositions(args, 1, [...FIELD_OPTIONS, ...DATE_OPTIONS, 'TextType']);
    const options = { ...fieldOptions(args, at), ...dateOptions(args, at) };
    const fromText = at.TextType && args.choice(at.TextType, ['char', 'string']) === 'string' ? stringScalar : text;
    const file = args.text(0);
    const reading = readCells(rowsIn(session, file, options), options, readingProgress(session, file));
    tell(session, reading);
    const { rows } = reading;
    const shape = [rows.length, rows.reduce((widest, { length }) => Math.max(widest, length), 0)];
    const item = (_: unknown, k: number): Value =>
      cellValue(rows[k % rows.length][Math.floor(k / rows.length)], fromText);
    return [cellArray(shape, Array.from({ length: checkedItems(shape) }, item))];
  },
});

export const fileread = builtin({
  forms: ['text = fileread(file)', "text = fileread(file, 'Encoding', 'windows-1252')"],
  summary: 'The whole text of a file, with its line ends as they are.',
  example: "writematrix(magic(3), 'magic.csv');\nfileread('magic.csv')",
  seeAlso: ['readcell', 'readtable', 'strsplit'],
  call(args) {
    const { Encoding } = optionPositions(args, 1, ['Encoding']);
    const file = args.text(0);
    const bytes = asUtf8(args.session.readFile(file), file, Encoding ? args.text(Encoding) : undefined).text;
    checkedCount([1, bytes.length]);
    return [textRow(new TextDecoder().decode(bytes))];
  },
});
