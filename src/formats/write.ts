import type { Bytes } from './bytes';
import { type CsvStyle, writeCsv } from './csv/write';
import { writeMat } from './mat/write';
import { asDense, type Headings, type StoredArray, type Triplets } from './matrix';
import { writeMatrixMarket } from './mtx/write';
import { writeNpy } from './npy/write';

export { type CodeLanguage, matrixAsCode } from './matrix-code';

export type MatrixFormat = 'csv' | 'npy' | 'mtx' | 'mat';

export type DownloadFormat = MatrixFormat | 'xlsx';

export interface WriteOptions extends CsvStyle {
  /** The variable's name in a .mat file. */
  readonly name?: string;
}

/** Only CSV carries headings, and only .mtx and .mat keep triplets sparse. */
export function writeMatrix(
  matrix: StoredArray | Triplets,
  headings: Headings | undefined,
  format: MatrixFormat,
  options: WriteOptions = {},
): Bytes {
  switch (format) {
    case 'csv':
      return writeCsv(asDense(matrix), headings, options);
    case 'npy':
      return writeNpy(asDense(matrix));
    case 'mtx':
      return writeMatrixMarket(matrix);
    case 'mat':
      return writeMat([[options.name?.match(/^[A-Za-z]\w{0,62}$/)?.[0] ?? 'A', matrix]]);
  }
}
