import { proxy } from 'comlink';
import { UserError } from '../../core/user-error';
import type { CodeLanguage, DownloadFormat, WriteOptions } from '../../formats/write';
import { type Entries, hasNumberEntries } from '../../language/display/block';
import type { DisplayFormat } from '../../language/display/format';
import type { NumberStyle } from '../../language/display/number';
import type { CellWindow, Region } from '../../language/display/sheet';
import type { Value } from '../../language/values/value';
import { lookUp } from '../handles';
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

  summaries(address: ValueAddress, page: number, first: number, count: number): ColumnSummary[] | undefined {
    const entries = entriesAt(address);
    if (!entries || !canSummarize(entries)) return undefined;
    return Array.from({ length: count }, (_, k) => summarize(entries, page, first + k));
  },

  cells(address: ValueAddress, region: Region): string {
    return regionAsCells(present(sheetOf(present(valueAt(address)))), region);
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
