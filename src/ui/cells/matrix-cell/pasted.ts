import { pastedMatrix } from '../../../formats/pasted/read';
import type { Entries } from './entries';

/** The block that pasted text holds; undefined for a single entry, which is pasted as text. */
export function pastedBlock(text: string): Entries | undefined {
  const rows = text
    .replace(/[\r\n]+$/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.split('\t').map((entry) => entry.trim()));
  const isBlock = rows.length > 1 || rows[0].length > 1;
  // Spreadsheet cells with blanks keep their places, and on one line `1 + 2` is a single entry.
  const hasBlanks = text.includes('\t') && !/[[\\]/.test(text) && rows.some((row) => row.includes(''));
  const parsed = hasBlanks || !(isBlock || /\[|\\begin/.test(text)) ? undefined : pastedMatrix(text)?.entries;
  return parsed ?? (isBlock ? rows : undefined);
}
