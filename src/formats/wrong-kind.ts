// Files that people take for tables, named as what they are.
import { UserError } from '../core/user-error';
import { hasSignature } from './bytes';

const AS_CSV = 'Save its data as CSV, in the program that made it.';

const SIGNATURES: readonly (readonly [signature: string, kind: string, hint?: string])[] = [
  ['%PDF-', 'a PDF document'],
  ['\x89HDF\r\n', 'an HDF5 file', `${AS_CSV} From MATLAB, save it with '-v7'.`],
  ['CDF\x01', 'a NetCDF file', AS_CSV],
  ['CDF\x02', 'a NetCDF file', AS_CSV],
  ['PAR1\x15', 'a Parquet file', AS_CSV],
  ['ARROW1\0', 'an Arrow file', AS_CSV],
  ['SQLite format 3\0', 'an SQLite database', AS_CSV],
  ['version https://git-lfs', 'a Git LFS pointer', 'Download the file that it stands for.'],
];

const BEGINNINGS: readonly (readonly [start: RegExp, kind: string, hint: string])[] = [
  [
    /^(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)*<(?:!doctype html|html|head|body|meta|table|div)[\s>]/i,
    'a web page (HTML)',
    "If a link gave you the page in place of the file, look on it for 'Raw' or 'Download'. To take a table that it shows, copy the table and paste it here.",
  ],
  [/^<\?xml\s/, 'an XML file', AS_CSV],
  [
    /^(?:\[\s*)*\{\s*"(?:[^"\\\n]|\\.)*"\s*:/,
    'a JSON file',
    `${AS_CSV} Only a plain list of rows, such as [[1, 2], [3, 4]], is read.`,
  ],
];

export function refuseWrongKind(bytes: Uint8Array, name: string): void {
  const start = new TextDecoder().decode(bytes.subarray(0, 2048)).trimStart();
  const [, kind, hint] =
    SIGNATURES.find(([signature]) => hasSignature(bytes, signature)) ??
    BEGINNINGS.find(([pattern]) => pattern.test(start)) ??
    [];
  if (kind) throw new UserError(`${name} is ${kind}, not a table of numbers or text.`, hint);
}
