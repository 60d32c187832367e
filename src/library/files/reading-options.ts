// The options of the functions that read tables.
import type { TableOptions } from '../../formats/table/options';
import type { Args } from '../../language/args';
import { asChars, isText, oneAsChars, textOf, toNumeric } from '../../language/values/convert';
import { delimiterAt, textsAt } from './options';
import { rangeOptions } from './range';

type Positions<Names extends readonly string[]> = Partial<Record<Names[number], number>>;

/** How the file splits into fields. */
export const FIELD_OPTIONS = [
  'Delimiter',
  'DecimalSeparator',
  'NumHeaderLines',
  'HeaderLines',
  'Encoding',
  'Sheet',
  'Range',
  'TreatAsMissing',
  'TreatAsEmpty',
  'ThousandsSeparator',
  'CommentStyle',
  'FileType',
] as const;

/** Which rows and columns hold what. */
export const LAYOUT_OPTIONS = [
  'Columns',
  'NumberColumns',
  'VariableNamesLine',
  'ReadVariableNames',
  'RowNamesColumn',
  'ReadRowNames',
  'DataLines',
] as const;

export const DATE_OPTIONS = ['DateOrder', 'PivotYear'] as const;

export function columnsAt(args: Args, position: number): (string | number)[] {
  const value = asChars(args.value(position));
  if (value.kind === 'logical') return Array.from(value.re).flatMap((wanted, index) => (wanted ? [index + 1] : []));
  return (value.kind === 'cell' ? value.items.map(oneAsChars) : [value]).flatMap<string | number>((item) =>
    isText(item) ? [textOf(item)] : Array.from(toNumeric(item, 'A list of columns').re),
  );
}

function markersAt(args: Args, position: number): string[] {
  return args.peek(position).kind === 'double' ? Array.from(args.real(position).re, String) : textsAt(args, position);
}

export function fieldOptions(args: Args, at: Positions<typeof FIELD_OPTIONS>): TableOptions {
  // The content tells the type, whatever the name ends in.
  if (at.FileType) args.choice(at.FileType, ['text', 'delimitedtext', 'spreadsheet']);
  // These comments, and spaces and apostrophes between thousands, are read whether or not they are named.
  const comments = at.CommentStyle && args.choice(at.CommentStyle, ['#', '%', '//', 'none']);
  const thousands = at.ThousandsSeparator && args.choice(at.ThousandsSeparator, [',', '.', ' ', "'"]);
  const implied = thousands === ',' ? '.' : thousands === '.' ? ',' : undefined;
  const decimalSeparator = at.DecimalSeparator ? args.choice(at.DecimalSeparator, ['.', ',']) : implied;
  if (implied && implied !== decimalSeparator)
    throw args.error(`cannot take '${thousands}' for both thousands and decimals.`);
  const range = at.Range ? rangeOptions(args, at.Range) : {};
  const [header, markers] = [at.NumHeaderLines ?? at.HeaderLines, at.TreatAsMissing ?? at.TreatAsEmpty];
  if (header && range.headerLines !== undefined)
    throw args.error("was told where the data starts by both 'Range' and 'NumHeaderLines'.", 'Leave one out.');
  return {
    ...range,
    ...(markers && { missing: markersAt(args, markers) }),
    ...(at.Delimiter && { delimiter: delimiterAt(args, at.Delimiter) }),
    ...(decimalSeparator && { decimalSeparator }),
    ...(header && { headerLines: args.integer(header, 0) }),
    ...(comments === 'none' && { comments: false }),
    ...(at.Encoding && { encoding: args.text(at.Encoding) }),
    ...(at.Sheet && { sheet: args.isText(at.Sheet) ? args.text(at.Sheet) : args.integer(at.Sheet, 1) }),
  };
}

/** From a first line, or `[first last]`. */
function dataLinesAt(args: Args, position: number): TableOptions {
  const { re } = args.real(position);
  const [first, last = Infinity] = re;
  if (re.length <= 2 && Number.isInteger(first) && first >= 1 && last >= first && last === Math.floor(last))
    return { headerLines: first - 1, ...(last < Infinity && { lastLine: last }) };
  throw args.error("needs the first line of data after 'DataLines', or the first and the last, as in [5 Inf].");
}

export function layoutOptions(args: Args, at: Positions<typeof LAYOUT_OPTIONS>): TableOptions {
  return {
    ...(at.Columns && { columns: columnsAt(args, at.Columns) }),
    ...(at.NumberColumns && { numberColumns: columnsAt(args, at.NumberColumns) }),
    ...(at.ReadVariableNames && { headingLine: args.number(at.ReadVariableNames) ? 'first' : 0 }),
    ...(at.VariableNamesLine && { headingLine: args.integer(at.VariableNamesLine, 0) }),
    ...(at.ReadRowNames && { labelColumn: args.number(at.ReadRowNames) ? 1 : 0 }),
    ...(at.RowNamesColumn && { labelColumn: args.integer(at.RowNamesColumn, 0) }),
    ...(at.DataLines && dataLinesAt(args, at.DataLines)),
  };
}

export function dateOptions(args: Args, at: Positions<typeof DATE_OPTIONS>): TableOptions {
  return {
    ...(at.DateOrder && { dateOrder: args.choice(at.DateOrder, ['dmy', 'mdy', 'ymd']) }),
    ...(at.PivotYear && { pivotYear: args.integer(at.PivotYear, 100) }),
  };
}
