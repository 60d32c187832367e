// Reading numbers and quoted text out of source.

const DECIMAL = /(?:\d+(?:\.(?![*/\\^'’]|\.\.)\d*)?|\.\d+)(?:[eEdD][+\-−–]?\d+)?/y;
const RADIX = /0[xX][\da-fA-F]+|0[bB][01]+/y;
const IMAGINARY_UNIT = /[ijIJ](?!\w)/y;

export function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0];
}

/** The number that starts at `offset`, in a spelling that `Number` reads, with `i` added if it is imaginary. */
export function scanNumber(source: string, offset: number): { text: string; end: number } | undefined {
  const radix = matchAt(RADIX, source, offset);
  const digits = radix ?? matchAt(DECIMAL, source, offset);
  if (!digits) return undefined;
  const text = radix ?? digits.replace(/[dD]/, 'e').replace(/[−–]/, '-');
  const end = offset + digits.length;
  return matchAt(IMAGINARY_UNIT, source, end) ? { text: `${text}i`, end: end + 1 } : { text, end };
}

export const SINGLE_QUOTES = "'‘’′´`";
export const DOUBLE_QUOTES = '"“”„';

const ESCAPE = /\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}|[abfnrtv\\'"])/y;
const ESCAPED: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function unescaped(code: string): string {
  if (code[0] === 'x') return String.fromCharCode(Number.parseInt(code.slice(1), 16));
  return /\d/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPED[code] ?? code);
}

/** The quoted text that starts at `offset`. Plain quotes close only with plain ones, so they can hold curly ones. */
export function scanString(
  source: string,
  offset: number,
  escapes = true,
): { text: string; end: number; closed: boolean } {
  const opener = source[offset];
  const double = DOUBLE_QUOTES.includes(opener);
  const closers = opener === "'" || opener === '"' ? opener : double ? DOUBLE_QUOTES : SINGLE_QUOTES;
  let text = '';
  let at = offset + 1;
  while (at < source.length && source[at] !== '\n' && source[at] !== '\r') {
    const sequence = double && escapes ? matchAt(ESCAPE, source, at) : undefined;
    if (sequence) {
      text += unescaped(sequence.slice(1));
      at += sequence.length;
    } else if (!closers.includes(source[at])) {
      text += source[at++];
    } else if (source[at + 1] === source[at]) {
      text += double ? '"' : "'";
      at += 2;
    } else {
      return { text, end: at + 1, closed: true };
    }
  }
  // In "C:\data\" the last backslash cannot be an escape.
  return double && escapes ? scanString(source, offset, false) : { text, end: at, closed: false };
}

/** What a literal in double quotes spells to MATLAB, which has no escapes. Undefined for one in single quotes. */
export function verbatimText(literal: string): string | undefined {
  return DOUBLE_QUOTES.includes(literal[0]) ? literal.slice(1, -1).replaceAll('""', '"') : undefined;
}
