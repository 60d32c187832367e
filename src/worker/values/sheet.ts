// Any value as rows and columns of short texts, read a window at a time.

import { elementCount } from '../../core/array/shape';
import { stepping } from '../../core/array/subscript';
import { hasNumberEntries, pageCount, readBlock, styleFor } from '../../language/display/block';
import { entryText, isApproximateFraction, type NumberStyle } from '../../language/display/number';
import { previewText } from '../../language/display/preview';
import type { CellWindow, Region, Sheet, SheetLayout } from '../../language/display/sheet';
import { rowText } from '../../language/display/table';
import { isText } from '../../language/values/convert';
import type { Labels, Value } from '../../language/values/value';

const LONGEST_LINE = 200;

function eachCell(region: Region, text: (row: number, column: number) => string): { texts: string[] } {
  const { row, column, rows, columns } = region;
  return {
    texts: Array.from({ length: rows * columns }, (_, k) => text(row + (k % rows), column + Math.floor(k / rows))),
  };
}

function container(layout: SheetLayout, item: NonNullable<Sheet['item']>, labels?: Labels): Sheet {
  return {
    ...layout,
    labels,
    item,
    cells: (region, style) => eachCell(region, (i, j) => previewText(item(i, j, region.page) as Value, style)),
  };
}

/** Undefined for a value that is not shown as a grid: text, a function, an empty array, an exact matrix. */
export function sheetOf(value: Value): Sheet | undefined {
  if (value.kind === 'special' && value.sheet) return value.sheet();
  const count = elementCount(value.shape);
  if (count === 0 || isText(value as Value)) return undefined;
  const [rows, columns] = value.shape;
  const pages = pageCount(value.shape);
  if (value.kind === 'cell') {
    return container(
      { content: 'items', rows, columns, pages },
      (i, j, p) => value.items[i + rows * (j + columns * p)],
    );
  }
  if (value.kind === 'struct') {
    const [names, fields] = [[...value.fields.keys()], [...value.fields.values()]];
    if (names.length === 0) return undefined;
    const layout = { content: 'fields', pages: 1 } as const;
    return count === 1
      ? container({ ...layout, rows: names.length, columns: 1 }, (i) => fields[i]?.[0], { rows: names })
      : container({ ...layout, rows: count, columns: names.length }, (i, j) => fields[j]?.[i], { columns: names });
  }
  if (value.kind === 'char') {
    const cells = (region: Region) => eachCell(region, (i) => rowText(value, i, region.page, LONGEST_LINE));
    return { content: 'lines', rows, columns: 1, pages, cells };
  }
  if (!hasNumberEntries(value)) return undefined;
  return {
    content: 'numbers',
    rows,
    columns,
    pages,
    labels: value.kind === 'special' ? undefined : value.labels,
    cells(region, wanted) {
      const style = styleFor(value, wanted);
      const picked = [stepping(region.row, region.rows), stepping(region.column, region.columns)] as const;
      const block = readBlock(value, ...picked, region.page);
      // A view would carry the whole buffer under it to the page.
      const [re, im] = [block.re.slice(), block.im?.slice()];
      const rounded = (x: number, k: number): boolean =>
        isApproximateFraction(x) || isApproximateFraction(im?.[k] ?? 0);
      const approximate = style === 'rat' ? Array.from(re, rounded) : undefined;
      return { texts: Array.from(re, (x, k) => entryText(x, im?.[k], style)), re, im, approximate };
    },
  };
}

/** The part of `wanted` that lies inside the sheet. */
export function clampedRegion(sheet: SheetLayout, wanted: Region): Region {
  const [row, column] = [Math.min(wanted.row, sheet.rows), Math.min(wanted.column, sheet.columns)];
  const rows = Math.min(wanted.rows, sheet.rows - row);
  const columns = Math.min(wanted.columns, sheet.columns - column);
  return { page: Math.min(wanted.page, sheet.pages - 1), row, column, rows, columns };
}

export function windowOf(sheet: Sheet, wanted: Region, style: NumberStyle): CellWindow {
  const region = clampedRegion(sheet, wanted);
  return {
    ...region,
    style,
    ...sheet.cells(region, style),
    rowLabels: sheet.labels?.rows?.slice(region.row, region.row + region.rows),
    columnLabels: sheet.labels?.columns?.slice(region.column, region.column + region.columns),
  };
}
