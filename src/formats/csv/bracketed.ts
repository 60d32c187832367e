import { UserError } from '../../core/user-error';
import { bracketMatrix } from '../pasted/brackets';
import { excerpt } from '../table/findings';
import { isMissing, readSpelledNumber } from '../text/spelled-number';

/** `[1 2`, `A = [[1,`, `np.array([[1.` or `{{1,`, after any comments. */
const OPENING =
  /^(?:\s*[%#].*\n)*\s*(?:\w+ *=\s*)?(?:[\w.]+\()?(?:[[{]\s*)+(?:[-+]?\.?\d|[-+]?(?:nan|inf|null|none|true|false)\b)/i;
const CLOSING = /[\]}]\.?'?(?:(?:,[^\n]*)?\))?\s*;?\s*$/;
/** It is taken apart as a string, which needs far more memory than delimited text does. */
const MOST_BYTES = 50_000_000;

/** A file that holds one matrix in brackets, as comma-separated rows. Undefined for any other file. */
export function bracketedRows(text: Uint8Array, name: string): Uint8Array | undefined {
  const decoded = (part: Uint8Array): string =>
    new TextDecoder().decode(part).replace(/\r\n?/g, '\n').replace(/[−–]/g, '-');
  if (!OPENING.test(decoded(text.subarray(0, 4096))) || !CLOSING.test(decoded(text.subarray(-256)))) return undefined;
  if (text.length > MOST_BYTES)
    throw new UserError(`${name} holds a matrix in brackets of more than 50 MB.`, 'Save it as CSV or .npy.');
  const rows = bracketMatrix(decoded(text).replace(/^(?:\s*[%#].*\n)+/, ''), `The matrix in ${name}`)?.rows;
  if (!rows) return undefined;
  const isPlain = (entry: string): boolean =>
    /^(?:[-+]?\d+(?:\.\d+)?|true|false)$/.test(entry) ||
    isMissing(entry) ||
    readSpelledNumber(entry, '.') !== undefined;
  const formula = rows.flat().find((entry) => (/^\(.*\)$/.test(entry) ? !/[ij]\)$/.test(entry) : !isPlain(entry)));
  if (formula !== undefined) {
    throw new UserError(
      `The matrix in ${name} has an entry that must be worked out: ${excerpt(formula)}.`,
      'Paste the matrix into the page, or name the file .m to run it as code.',
    );
  }
  return new TextEncoder().encode(rows.map((row) => row.join(',')).join('\n'));
}
