// Columns that are not what their entries spell: pairs, quoted codes, and the names of rows.
import { looksLikeDate } from '../text/dates';
import { isNumber, Kind } from './rows';
import type { SampleRow } from './sample';

const commonDivisor = (a: number, b: number): number => (b > 0 && a < Infinity ? commonDivisor(b, a % b) : a);

/** The rows in which a field holds more than a gap. */
export function rowsHolding(sample: readonly SampleRow[], field: number): SampleRow[] {
  return sample.filter(({ kinds }) => kinds[field] > Kind.missing);
}

/**
 * Whether a column under a heading holds only pairs, such as the blood pressure 120/80 or the season 19/20. Fractions
 * are in lowest terms, or share their denominator.
 */
export function holdsPairs(sample: readonly SampleRow[], field: number): boolean {
  const rows = rowsHolding(sample, field).filter(({ kinds }) => isNumber(kinds[field]));
  if (rows.length === 0 || !rows.every(({ texts }) => /^\d+ ?\/ ?\d+$/.test(texts[field]))) return false;
  const pairs = rows.map(({ texts }) => texts[field].split('/').map(Number));
  return (
    pairs.every(([top, bottom]) => top > bottom && bottom >= 20) ||
    pairs.every(([top, bottom]) => bottom === top + 1 && top >= 10) ||
    (pairs.some(([top, bottom]) => top === bottom || commonDivisor(top, bottom) > 1) &&
      pairs.some(([, bottom]) => bottom !== pairs[0][1]))
  );
}

/** Whether a column's numbers all have quotes that they do not need, though those of another column have none. */
export function holdsQuotedNumbers(sample: readonly SampleRow[], field: number): boolean {
  const rows = rowsHolding(sample, field);
  return (
    rows.length > 0 &&
    rows.every(({ quoted, texts }) => quoted[field] && /^[-+]?[\d.]+$/.test(texts[field])) &&
    sample.some(({ kinds, quoted }) => kinds.some((kind, k) => kind === Kind.number && !quoted[k]))
  );
}

export function areNames(texts: readonly string[]): boolean {
  return texts.every(Boolean) && new Set(texts).size === texts.length;
}

export function startsWithDates(sample: readonly SampleRow[], field: number): boolean {
  return looksLikeDate(rowsHolding(sample, field)[0]?.texts[field] ?? '');
}

/** Whether a column may name the rows, by the look of its top: texts that all differ, and are no dates or times. */
export function startsWithNames(sample: readonly SampleRow[], field: number): boolean {
  const words = sample.filter(({ kinds, texts }) => kinds[field] === Kind.text && !/^\d+:\d\d/.test(texts[field]));
  return (
    2 * words.length > sample.length &&
    !startsWithDates(words, field) &&
    areNames(sample.map(({ texts }) => texts[field]))
  );
}
