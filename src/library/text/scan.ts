import { zeros } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar, text } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';
import { unescaped } from './printf';

/** Text to scan from `start` on. A file's has a character for each byte, which `decode` and `encode` convert. */
export interface ScannedText {
  readonly content: string;
  readonly start: number;
  decode(part: string): string;
  encode(part: string): string;
}

export const plainText = (content: string): ScannedText => ({ content, start: 0, decode: String, encode: String });

interface Piece {
  readonly pattern: RegExp;
  readonly skipsBlanks: boolean;
  readonly width: number;
  /** Absent for what is matched but not kept. */
  readonly read?: (found: string) => ArrayLike<number>;
  readonly textual?: boolean;
}

const DECIMAL = /[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf|nan)/iy;
const WHOLE = /[+-]?\d+/y;
const PATTERNS: Readonly<Record<string, RegExp>> = {
  d: WHOLE,
  i: WHOLE,
  u: WHOLE,
  x: /[\da-f]+/iy,
  s: /\S+/y,
  c: /.+/sy,
};

/** What the conversion `%[…]` matches. */
export function characterSet(brackets: string, repeat: '*' | '+'): RegExp {
  const members = brackets.slice(1, -1).replace(/[\\\]]/g, '\\$&');
  // A range that runs backwards is its three characters.
  const safe = members.replace(/(.)-(.)/gs, (range, low, high) => (low <= high ? range : `${low}\\-${high}`));
  return new RegExp(`[${safe}]${repeat}`, 'y');
}

function piecesOf(args: Args, format: string, source: ScannedText): Piece[] {
  const parts = source
    .encode(unescaped(format))
    .matchAll(/%(\*?)(\d*)(?:\.\d+)?[lh]?(\[\^?\]?[^\]]*\]|[^%])|%%|\s+|./gs);
  return Array.from(parts, ([whole, skip, width, letter]) => {
    if (!letter) {
      const pattern = new RegExp(whole.trim() ? whole[0].replace(/\W/, '\\$&') : '', 'y');
      return { pattern, skipsBlanks: true, width: Infinity };
    }
    const isSet = letter.length > 1;
    if (!isSet && !'diuxscfegEG'.includes(letter))
      throw args.error(`has no conversion ${whole}.`, 'Use %d, %f, %x, %s, %c or %[…].');
    const textual = letter === 's' || letter === 'c' || isSet;
    const read = (found: string): ArrayLike<number> =>
      textual
        ? text(source.decode(found)).re
        : [letter === 'x' ? Number.parseInt(found, 16) : Number(found.replace(/inf/i, 'Infinity'))];
    const usual = letter === 'c' ? 1 : Infinity;
    return {
      pattern: isSet ? characterSet(letter, '+') : (PATTERNS[letter] ?? DECIMAL),
      skipsBlanks: letter !== 'c' && !isSet,
      width: Number(width) || usual,
      read: skip ? undefined : read,
      textual,
    };
  });
}

/** How much to read: a count, or rows and columns, of which the last may be Inf. */
export function sizeLimitAt(args: Args, position: number): number[] {
  const size = Array.from(args.real(position).re);
  const fits = (n: number, k: number): boolean =>
    n >= 0 && (Number.isInteger(n) || (n === Infinity && k === size.length - 1));
  if (size.length > 2 || !size.every(fits)) throw args.mismatch(position, 'a count, or rows and columns, as the size');
  return size.length > 0 ? size : [Infinity];
}

/** Scans by the format and the size in arguments 2 and 3. `end` is where the scan stopped. */
export function scanByFormat(args: Args, source: ScannedText): { values: Numeric; count: number; end: number } {
  const { content } = source;
  const pieces = piecesOf(args, args.text(1), source);
  const size = args.count > 2 ? sizeLimitAt(args, 2) : [Infinity];
  const most = size.reduce((product, n) => product * n);
  const entries: number[] = [];
  let [at, count] = [source.start, 0];
  const advance = ({ pattern, skipsBlanks, width, read }: Piece): boolean => {
    if (read && entries.length >= most) return false;
    while (skipsBlanks && /[ \t-\r]/.test(content[at] ?? '')) at++;
    pattern.lastIndex = width === Infinity ? at : 0;
    const found = pattern.exec(width === Infinity ? content : content.slice(at, at + width));
    if (!found) return false;
    at += found[0].length;
    if (read) count++;
    for (const entry of Array.from(read?.(found[0]) ?? [])) entries.push(entry);
    return true;
  };
  for (let before = -1; at > before && entries.length < most; ) {
    before = at;
    if (!pieces.every(advance)) break;
  }
  const textual = pieces.some(({ read }) => read) && pieces.every(({ read, textual }) => !read || textual);
  const rows = size.length === 2 ? Math.min(size[0], entries.length) : textual ? 1 : entries.length;
  const result = zeros(entries.length === 0 ? [0, 0] : [rows, Math.ceil(entries.length / rows)]);
  result.re.set(entries);
  return { values: numeric(result, textual ? 'char' : 'double'), count, end: at };
}

export const sscanf = builtin({
  forms: ['A = sscanf(s, format)', '[A, count] = sscanf(s, format, size)'],
  summary: 'Reads numbers out of text by a format, which repeats until the text ends or stops fitting.',
  example: "sscanf('1.5, 2, 4e2', '%f,')",
  seeAlso: ['str2double', 'strsplit', 'regexp'],
  call(args) {
    const { values, count } = scanByFormat(args, plainText(args.text(0)));
    return [values, scalar(count)];
  },
});
