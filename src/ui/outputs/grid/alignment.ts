// Numbers are set flush right in tabular figures, and each is followed by invisible glyphs that make up what its
// tail lacks. That lines up the decimal points exactly, while a cell stays one run of text for copying and for speech.
import type { CellWindow } from '../../../language/display/sheet';

/** One glyph of each width that occurs in a number. Tabular figures, `+` and `-` are each as wide as their peers. */
const GLYPHS = ['0', '.', 'e', '-', '/', '(', 'N', 'a', 'I', 'n', 'f'];

type Tally = readonly number[];

export interface ColumnFit {
  /** The most characters before a decimal point, and in a whole entry. */
  readonly head: number;
  readonly length: number;
  readonly tail: Tally;
  readonly imaginary: Tally;
}

export const NO_FIT: ColumnFit = { head: 0, length: 0, tail: [], imaginary: [] };

function tally(text: string): Tally {
  const counts = GLYPHS.map(() => 0);
  for (const glyph of text) {
    const peer = glyph >= '0' && glyph <= '9' ? '0' : glyph === '+' ? '-' : glyph === ')' ? '(' : glyph;
    const kind = GLYPHS.indexOf(peer);
    if (kind >= 0) counts[kind]++;
  }
  return counts;
}

const larger = (a: Tally, b: Tally): Tally => GLYPHS.map((_, k) => Math.max(a[k] ?? 0, b[k] ?? 0));
const total = (counts: Tally): number => counts.reduce((sum, count) => sum + count, 0);

function lacking(text: string, wanted: Tally): string {
  return tally(text)
    .map((count, k) => GLYPHS[k].repeat(Math.max(0, (wanted[k] ?? 0) - count)))
    .join('');
}

function parts(text: string): { real: string; tail: string; imaginary: string } {
  const space = text.indexOf(' ');
  const real = space < 0 ? text : text.slice(0, space);
  return { real, tail: /[./].*|e[+-].*/.exec(real)?.[0] ?? '', imaginary: text.slice(real.length) };
}

/**
 * A large entry with an exponent stays flush right: its point says nothing of its size beside 400001. `loose` does the
 * same for tiny entries, so that one of them does not shift a long column.
 */
function fitted(fit: ColumnFit, text: string, loose: boolean): ColumnFit {
  const { real, tail, imaginary } = parts(text);
  const length = Math.max(fit.length, text.length);
  if (text.includes('e+') || (loose && text.includes('e-'))) return { ...fit, length };
  return {
    head: Math.max(fit.head, real.length - tail.length),
    length,
    tail: larger(fit.tail, tally(tail)),
    imaginary: imaginary ? larger(fit.imaginary, tally(imaginary)) : fit.imaginary,
  };
}

/** Widens `fit` to hold one column of a window, counted from the window's edge. */
export function fitColumn(fit: ColumnFit, window: CellWindow, column: number, loose: boolean): ColumnFit {
  const texts = window.texts.slice(column * window.rows, (column + 1) * window.rows);
  if (!window.re || (window.columnTypes?.[column] ?? 'number') !== 'number')
    return { ...fit, length: Math.max(fit.length, ...texts.map((text) => text.length)) };
  const patterns = new Set(texts.map((text) => text.replace(/\d/g, '0')));
  return [...patterns].reduce((widened, text) => fitted(widened, text, loose), fit);
}

/** The characters that a column needs. */
export function fitLength(fit: ColumnFit): number {
  return Math.max(fit.length, fit.head + total(fit.tail) + total(fit.imaginary));
}

interface Aligned {
  readonly real: string;
  readonly afterReal: string;
  readonly imaginary: string;
  readonly afterImaginary: string;
}

export function aligned(text: string, fit: ColumnFit): Aligned {
  const { real, tail, imaginary } = parts(text);
  const flush = /e[+-]/.test(text) && !fit.tail[GLYPHS.indexOf('e')] && !fit.imaginary[GLYPHS.indexOf('e')];
  // NaN and Inf have no decimal point to line up.
  const word = /[Nf]$/.test(real);
  return {
    real,
    afterReal: flush || word ? '' : lacking(tail, fit.tail),
    imaginary,
    afterImaginary: imaginary && !flush ? lacking(imaginary, fit.imaginary) : '',
  };
}
