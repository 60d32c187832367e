// The code that an import leaves in the notebook.

import { delimiterOption } from '../../../formats/csv/write';
import { positionList, textLiteral } from '../../../formats/literals';
import { type ColumnList, mergedOptions } from '../../../formats/table/options';
import type { Choices, TablePreview } from '../../../worker/import/inspect';

/** More headings than this would make a line too long to read. */
const MOST_NAMED_COLUMNS = 10;

function listCode(list: ColumnList | undefined): string | undefined {
  if (!list) return undefined;
  if (list.every((item) => typeof item === 'number')) return positionList(list);
  return `{${list.map((item) => (typeof item === 'string' ? textLiteral(item) : item)).join(', ')}}`;
}

export function readingCode(name: string, file: string, options: Choices = {}): string {
  const { form = 'matrix', delimiter, headerLines, headingLine, missing } = options;
  const spelled = (value: string | number | undefined): string | undefined =>
    typeof value === 'string' ? textLiteral(value) : value?.toString();
  const markers = missing?.every((marker) => /^-?[\d.]+$/.test(marker)) ? `[${missing.join(' ')}]` : listCode(missing);
  const pairs = Object.entries({
    Sheet: spelled(options.sheet),
    Encoding: spelled(options.encoding),
    Delimiter: spelled(delimiter === undefined ? undefined : delimiterOption(delimiter)),
    DecimalSeparator: spelled(options.decimalSeparator),
    CommentStyle: spelled(options.comments === false ? 'none' : undefined),
    ...(headingLine === 0 ? { ReadVariableNames: 'false' } : { VariableNamesLine: spelled(headingLine) }),
    // For readtable, the header lines end above the headings.
    ...(headerLines !== undefined &&
      (form === 'matrix' ? { NumHeaderLines: headerLines } : { DataLines: headerLines + 1 })),
    RowNamesColumn: spelled(options.labelColumn),
    TreatAsMissing: markers,
    NumberColumns: listCode(options.numberColumns),
    ...(form === 'table' && {
      TextColumns: listCode(options.textColumns),
      DateOrder: spelled(options.dateOrder),
      PivotYear: spelled(options.pivotYear),
    }),
    Columns: listCode(options.columns),
  }).flatMap(([option, value]) => (value === undefined ? [] : [`'${option}', ${value}`]));
  const call = (separator: string): string => `${name} = read${form}(${[textLiteral(file), ...pairs].join(separator)})`;
  return call(', ').length <= 80 ? call(', ') : call(', ...\n  ');
}

/** The columns that start ticked, by index. */
export function firstTicks({ form, columns }: TablePreview): number[] {
  return columns.flatMap(({ content }, index) => (form === 'table' || content === 'numbers' ? [index] : []));
}

/** What the user chose, and each doubtful guess that they let stand, so that the cell does not ask again. */
export function settledOptions(
  { form, added, columns, warnings, settings, sheets }: TablePreview,
  chosen: Choices,
  ticked: readonly number[],
): Choices {
  const doubted = warnings.flatMap(({ option }) =>
    option && option !== 'columns' ? [[option, settings[option]]] : [],
  );
  const isUnique = (heading: string): boolean =>
    heading !== '' && columns.filter((column) => column.heading === heading).length === 1;
  const headings = ticked.map((index) => columns[index].heading);
  const named = ticked.length <= MOST_NAMED_COLUMNS && headings.every(isUnique);
  return {
    ...mergedOptions({ ...added, ...Object.fromEntries(doubted) }, chosen),
    form,
    ...(sheets && sheets.length > 1 && { sheet: settings.sheet }),
    ...(ticked.length < columns.length && { columns: named ? headings : ticked.map((index) => index + 1) }),
  };
}
