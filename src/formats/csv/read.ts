import { UserError } from '../../core/user-error';
import { viewOf } from '../bytes';
import { excerpt, type TableWarning } from '../table/findings';
import type { TableOptions } from '../table/options';
import type { RowSource } from '../table/rows';
import { type SampleRow, sampleRows, usualWidth } from '../table/sample';
import { asUtf8 } from '../text/utf8';
import { alignedColumns } from './aligned';
import { bracketedRows } from './bracketed';
import { type Dialect, TextCursor } from './cursor';
import { type DelimiterGuess, guessDelimiter } from './delimiter';
import { delimiterOption, withoutGuard } from './write';

const DELIMITER_NAMES: ReadonlyMap<string, string> = new Map([
  ['comma', ','],
  ['semi', ';'],
  ['semicolon', ';'],
  ['tab', '\t'],
  ['\\t', '\t'],
  ['bar', '|'],
  ['space', ' '],
  ['none', ''],
]);

/** The character that a `Delimiter` option stands for; '' for none. */
export function delimiterNamed(option: string): string {
  const delimiter = DELIMITER_NAMES.get(option.toLowerCase()) ?? option;
  if (/^[\t !#-*,/:-@[-`{-~]?$/.test(delimiter)) return delimiter;
  throw new UserError(
    `${excerpt(option)} cannot separate values.`,
    "Give one character that is no part of a number, such as ',' or ';', or 'tab', 'space' or 'none'.",
  );
}

/** At least the number of lines that are not empty. */
function lineCount(text: Uint8Array): number {
  const words = viewOf(text);
  const isEnd = (at: number): boolean => text[at] === 0x0a || text[at] === 0x0d;
  let count = 1;
  for (let at = 1; at < text.length; at += 4) {
    // Four bytes are passed over at once unless one of them is below 0x0e.
    const word = at + 4 <= text.length ? words.getInt32(at, true) : 0;
    if (((word - 0x0e0e0e0e) & ~word & 0x80808080) === 0) continue;
    for (let k = at; k < at + 4 && k < text.length; k++) if (isEnd(k) && !isEnd(k - 1)) count++;
  }
  return count;
}

/** The rows that are not as wide as most rows of numbers. */
function misfitCount(sample: readonly SampleRow[]): number {
  const width = usualWidth(sample.filter(({ hasNumber }) => hasNumber));
  return sample.filter(({ commented, kinds }) => !commented && kinds.length !== width).length;
}

function rivalWarning({ delimiter, rival }: DelimiterGuess): TableWarning[] {
  if (!rival) return [];
  const reading = (each: string): string => (each === '' ? 'one number' : 'separate values');
  return [
    {
      message: `${excerpt(rival.example.texts[0])} on line ${rival.example.line} was read as ${reading(delimiter)}.`,
      hint: `To read it as ${reading(rival.delimiter)}, add 'Delimiter', '${delimiterOption(rival.delimiter)}'.`,
      option: 'delimiter',
    },
  ];
}

/** Opens delimited text of any of the kinds in docs/data.md. */
export function openCsv(bytes: Uint8Array, name: string, options: TableOptions = {}): RowSource {
  const { text: whole, encoding } = asUtf8(bytes, name, options.encoding);
  if (whole.every((byte) => byte <= 0x20)) throw new UserError(`${name} is empty: it has no data.`);
  const bracketed = bracketedRows(whole, name);
  const text = bracketed ?? whole;
  // Excel names the delimiter in a first line such as `sep=;`.
  const declared = /^"?sep=([\t ,;|:])"?[\t,;]*[\r\n]/i.exec(new TextDecoder().decode(text.subarray(0, 256)))?.[1];
  const { comments, headerLines, skippedLines, lastLine } = options;
  const cursor = (dialect: Dialect, mark: '.' | ',' = '.', skipped = headerLines ?? skippedLines ?? 0): TextCursor =>
    new TextCursor(text, name, { ...dialect, comments }, mark, Math.max(skipped, declared ? 1 : 0));
  const top = text.subarray(0, 1 << 20);
  const given = bracketed ? ',' : (options.delimiter ?? declared);
  const guess: DelimiterGuess =
    given !== undefined
      ? { delimiter: given }
      : guessDelimiter(
          (delimiter) => sampleRows(cursor({ delimiter }), lastLine),
          (character) => top.includes(character.charCodeAt(0)),
          options.decimalSeparator === ',',
        );
  const { delimiter } = guess;
  const misfits = (phrases: boolean): number => misfitCount(sampleRows(cursor({ delimiter, phrases }, '.', 0)));
  const phrases = delimiter === ' ' && misfits(true) < misfits(false);
  const columns = delimiter === ' ' ? alignedColumns(cursor({ delimiter, phrases })) : undefined;
  return {
    name,
    rowNoun: 'line',
    label: withoutGuard,
    delimiter,
    open: (mark, skipped) => cursor({ delimiter, phrases, columns }, mark, skipped),
    capacity: () => lineCount(text),
    warnings: rivalWarning(guess),
    settings: { delimiter, encoding },
  };
}
