// The code that an import leaves in the notebook.
import { delimiterOption } from '../../../formats/csv/write';
import type { ColumnInfo } from '../../../formats/table/findings';
import type { TableOptions } from '../../../formats/table/read';
import type { TablePreview } from '../../../worker/import/inspect';

/** More headings than this would make a line too long to read. */
const MOST_NAMED_COLUMNS = 10;

export function textLiteral(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** `[1 3:6 8]` */
function positionList(positions: readonly number[]): string {
  const runs = positions.flatMap((position, k) => {
    const [follows, leads] = [positions[k - 1] === position - 1, positions[k + 1] === position + 1];
    return follows && leads ? [] : [follows ? `:${position}` : ` ${position}`];
  });
  return `[${runs.join('').trim()}]`;
}

export function readmatrixCode(name: string, file: string, options: TableOptions = {}): string {
  const { sheet, encoding, delimiter, decimalSeparator, headerLines, columns } = options;
  const spelled = (value: string | number | undefined): string | undefined =>
    typeof value === 'string' ? textLiteral(value) : value?.toString();
  const pairs = Object.entries({
    Sheet: spelled(sheet),
    Encoding: spelled(encoding),
    Delimiter: spelled(delimiter === undefined ? undefined : delimiterOption(delimiter)),
    DecimalSeparator: spelled(decimalSeparator),
    NumHeaderLines: spelled(headerLines),
    Columns: columns?.every((column) => typeof column === 'number')
      ? positionList(columns)
      : columns && `{${columns.map(spelled).join(', ')}}`,
  }).flatMap(([option, value]) => (value === undefined ? [] : [`'${option}', ${value}`]));
  const call = (separator: string): string => `${name} = readmatrix(${[textLiteral(file), ...pairs].join(separator)})`;
  return call(', ').length <= 80 ? call(', ') : call(', ...\n  ');
}

/** The columns that start ticked, by index. */
export function numberColumns(columns: readonly ColumnInfo[]): number[] {
  return columns.flatMap(({ content }, index) => (content === 'numbers' ? [index] : []));
}

/** What the user chose, and each doubtful guess that they let stand, so that the cell does not ask again. */
export function settledOptions(
  { columns, warnings, settings, sheets }: TablePreview,
  chosen: TableOptions,
  ticked: readonly number[],
): TableOptions {
  const doubted = warnings.flatMap(({ option }) =>
    option && option !== 'columns' ? [[option, settings[option]]] : [],
  );
  const isUnique = (heading: string): boolean =>
    heading !== '' && columns.filter((column) => column.heading === heading).length === 1;
  const headings = ticked.map((index) => columns[index].heading);
  const named = ticked.length <= MOST_NAMED_COLUMNS && headings.every(isUnique);
  return {
    ...Object.fromEntries(doubted),
    ...chosen,
    ...(sheets && sheets.length > 1 && { sheet: settings.sheet }),
    ...(ticked.length < columns.length && { columns: named ? headings : ticked.map((index) => index + 1) }),
  };
}
