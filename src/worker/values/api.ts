import { proxy } from 'comlink';
import { UserError } from '../../core/user-error';
import type { CodeLanguage, DownloadFormat, WriteOptions } from '../../formats/write';
import { type Entries, hasNumberEntries } from '../../language/display/block';
import type { DisplayFormat } from '../../language/display/format';
import type { NumberStyle } from '../../language/display/number';
import type { CellWindow, Region, Sheet } from '../../language/display/sheet';
import type { Value } from '../../language/values/value';
import { lookUp } from '../handles';
import type { ColumnFacts, Tally } from './explore/columns';
import type { Found, Search } from './explore/find';
import { regionAsCells, valueAsCode, valueAsFile } from './export';
import { sheetOf, windowOf } from './sheet';
import { type Bounds, boundsOf, type ColumnSummary, canSummarize, summarize } from './summary';
import { type ValueAddress, type ValueView, viewOf } from './view';

function valueAt({ handle, path }: ValueAddress): Value | undefined {
  let value = lookUp<Value>(handle)?.thing;
  for (const place of path) value = value && sheetOf(value)?.item?.(...place);
  return value;
}

function entriesAt(address: ValueAddress): Entries | undefined {
  const value = valueAt(address);
  return value && hasNumberEntries(value) ? value : undefined;
}

function present<T>(thing: T | undefined): T {
  if (thing === undefined) throw new UserError('This result is out of date.', 'Run its cell again.');
  return thing;
}

function withSheet(address: ValueAddress): [Value, Sheet] {
  const value = present(valueAt(address));
  return [value, present(sheetOf(value))];
}

/**
 * Reads held values for the page. Once a value's cell has run again, what only draws it gives undefined, and what
 * exports it fails.
 */
export const valueApi = proxy({
  view(address: ValueAddress, format: DisplayFormat): ValueView | undefined {
    const value = valueAt(address);
    return value && viewOf(value, format, address.handle, address.path);
  },

  window(address: ValueAddress, region: Region, style: NumberStyle): CellWindow | undefined {
    const value = valueAt(address);
    const sheet = value && sheetOf(value);
    return sheet && windowOf(sheet, region, style);
  },

  bounds(address: ValueAddress): Bounds | undefined {
    const entries = entriesAt(address);
    return entries && boundsOf(entries);
  },

  async summaries(
    address: ValueAddress,
    page: number,
    first: number,
    count: number,
  ): Promise<ColumnSummary[] | undefined> {
    const [value, entries] = [valueAt(address), entriesAt(address)];
    const columns = Array.from({ length: count }, (_, k) => first + k);
    if (entries) return canSummarize(entries) ? columns.map((j) => summarize(entries, page, j)) : undefined;
    const { column, columnTypes } = (value && sheetOf(value)) ?? {};
    if (!column || !columnTypes) return undefined;
    const { columnSummary } = await import('./explore/columns');
    return columns.map((j) => columnSummary(column(j, page), columnTypes[j]));
  },

  async columns(address: ValueAddress): Promise<ColumnFacts[]> {
    return (await import('./explore/columns')).factsOf(...withSheet(address));
  },

  async tally(address: ValueAddress, column: number): Promise<Tally> {
    const [, sheet] = withSheet(address);
    return (await import('./explore/columns')).tallyOf(present(sheet.column?.(column, 0)));
  },

  async find(address: ValueAddress, search: Search): Promise<Found> {
    return (await import('./explore/find')).find(...withSheet(address), search);
  },

  cells(address: ValueAddress, region: Region): string {
    return regionAsCells(withSheet(address)[1], region);
  },

  code(address: ValueAddress, language: CodeLanguage): string {
    return valueAsCode(present(valueAt(address)), language);
  },

  async file(address: ValueAddress, format: DownloadFormat, options: WriteOptions): Promise<Blob> {
    const value = present(valueAt(address));
    const isTable = sheetOf(value)?.content === 'table';
    if (format === 'xlsx') return (await import('./export-table')).valueAsWorkbook(value, isTable);
    if (format === 'csv' && isTable) return (await import('./export-table')).tableAsCsv(value, options);
    return valueAsFile(value, format, options);
  },
});

export type ValueApi = typeof valueApi;
