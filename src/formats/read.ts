import { UserError } from '../core/user-error';
import { hasSignature } from './bytes';
import { openCsv } from './csv/read';
import { gunzip, isGzip } from './gzip';
import { isMat } from './mat/read';
import { isMatrixMarket } from './mtx/read';
import { isNpy } from './npy/read';
import { checkFileSize } from './size-limit';
import type { TableOptions } from './table/options';
import type { RowSource } from './table/rows';
import { refuseWrongKind } from './wrong-kind';
import { isWorkbook, openSheet } from './xlsx/read';

type DataFormat = 'text' | 'workbook' | 'npy' | 'mtx' | 'mat';

export function isImage(bytes: Uint8Array): boolean {
  return hasSignature(bytes, '\x89PNG') || hasSignature(bytes, '\xff\xd8\xff');
}

/** A file's bytes, unpacked if it is a .gz, and its format. The content decides, since names often mislead. */
export function openData(stored: Uint8Array, name: string): { bytes: Uint8Array; format: DataFormat } {
  checkFileSize(name, stored.length);
  const bytes = isGzip(stored) ? gunzip(stored, name) : stored;
  if (isImage(bytes)) {
    throw new UserError(`${name} is an image, not a table of numbers.`, 'Read it with imread.');
  }
  refuseWrongKind(bytes, name);
  if (isWorkbook(bytes)) return { bytes, format: 'workbook' };
  if (isMat(bytes)) return { bytes, format: 'mat' };
  if (isMatrixMarket(bytes)) return { bytes, format: 'mtx' };
  // A damaged .npy must not be taken for text.
  return { bytes, format: isNpy(bytes) || /\.npy$/i.test(name) ? 'npy' : 'text' };
}

/** The rows of a text file or a workbook, for which it may throw `NotLoadedYet`. */
export function openRows(bytes: Uint8Array, name: string, options: TableOptions): RowSource {
  if (!isWorkbook(bytes)) {
    if (options.sheet !== undefined) throw new UserError(`${name} is a text file, so it has no sheets.`);
    return openCsv(bytes, name, options);
  }
  if ((options.delimiter ?? options.encoding) !== undefined)
    throw new UserError(
      `${name} is a workbook, so it has no delimiter or encoding to choose.`,
      'Read it without them.',
    );
  return openSheet(bytes, name, options);
}
