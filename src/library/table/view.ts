// A table as printed text and as a grid.
import { shapeText } from '../../core/array/shape';
import { entryLine, flushLeft, printedEntry } from '../../language/display/encoded';
import type { DisplayFormat } from '../../language/display/format';
import { entryText, type NumberStyle, numberText } from '../../language/display/number';
import { previewText } from '../../language/display/preview';
import type { Sheet } from '../../language/display/sheet';
import { ends, sideBySide, withGap } from '../../language/display/table';
import { isText, textOf } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import type { Variables } from '../../language/values/special';
import { isNumeric, type Value } from '../../language/values/value';
import { columnType, flatColumns } from './columns';

const MOST_PRINTED_ROWS = 50;
const MOST_PRINTED_COLUMNS = 50;

function isMissingAt(column: Value, row: number): boolean {
  if (isEncoded(column)) return column.textAt(row) === undefined;
  return column.kind === 'double' && Number.isNaN(column.re[row]);
}

/** The style 'full' is for copying: nothing is cut or rounded, and a missing value is empty. */
function cellText(column: Value, row: number, style: NumberStyle): string {
  if (isEncoded(column)) return style === 'full' ? (column.exactTextAt(row) ?? '') : entryLine(column, row);
  if (column.kind === 'logical') return String(column.re[row] !== 0);
  if (isNumeric(column))
    return style === 'full' && isMissingAt(column, row) ? '' : entryText(column.re[row], column.im?.[row], style);
  if (column.kind !== 'cell') return 'struct';
  const item = column.items[row];
  return isText(item) ? textOf(item) : previewText(item, style);
}

function printedColumn(name: string, column: Value, rows: ReturnType<typeof ends>, format: DisplayFormat): string[] {
  const real = column.kind === 'double' && !column.im ? column.re : undefined;
  const fractional = withGap(rows, (row) => Math.abs((real?.[row] ?? 0) % 1) > 0, false).includes(true);
  const entry = (row: number): string => {
    if (real) return numberText(real[row], format, fractional && (format === 'short' || format === 'long'));
    if (isEncoded(column)) return printedEntry(column, row);
    return column.kind === 'cell' ? `{${previewText(column.items[row], format)}}` : cellText(column, row, format);
  };
  const body = withGap(rows, entry, '⋮');
  const width = body.reduce((most, text) => Math.max(most, text.length), name.length);
  const lines = [name, '_'.repeat(width), ...body];
  return ['number', 'duration'].includes(columnType(column)) ? lines : flushLeft(lines);
}

export function tableText(variables: Variables, height: number, format: DisplayFormat): string {
  const size = shapeText([height, variables.names.length]);
  const { names, columns, rowNames } = flatColumns(variables);
  if (names.length === 0) return `${size} empty table`;
  const [long, wide] = [height > MOST_PRINTED_ROWS, names.length > MOST_PRINTED_COLUMNS];
  const rows = ends(height, long, 10, 5);
  const printed = (j: number): string[] => printedColumn(names[j], columns[j], rows, format);
  const stub = rowNames && ['', '', ...withGap(rows, (row) => rowNames[row], '⋮')];
  const lines = sideBySide(withGap(ends(names.length, wide, 6, 2), printed, printed(0).fill('⋯')), stub, !wide);
  return [`  ${size} ${height === 0 ? 'empty ' : ''}table${long || wide ? ', shortened' : ''}`, '', ...lines].join(
    '\n',
  );
}

export function tableSheet(variables: Variables, height: number): Sheet | undefined {
  const { names, columns, rowNames } = flatColumns(variables);
  if (height === 0 || names.length === 0) return undefined;
  const columnTypes = columns.map(columnType);
  return {
    content: 'table',
    rows: height,
    columns: names.length,
    pages: 1,
    labels: { columns: names, rows: rowNames },
    columnTypes,
    column: (j) => columns[j],
    cells(region, style) {
      const each = <T>(read: (column: Value, row: number) => T): T[] =>
        Array.from({ length: region.rows * region.columns }, (_, k) =>
          read(columns[region.column + Math.floor(k / region.rows)], region.row + (k % region.rows)),
        );
      return {
        texts: each((column, row) => cellText(column, row, style)),
        re: Float64Array.from(each((column, row) => (isNumeric(column) && !column.im ? column.re[row] : NaN))),
        missing: each(isMissingAt),
        columnTypes: columnTypes.slice(region.column, region.column + region.columns),
      };
    },
  };
}
