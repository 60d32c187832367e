// Numbers as people and spreadsheets spell them. A field is read whole or not at all.
import type { Complex } from '../../core/array/complex';

export type DecimalMark = '.' | ',';

const MISSING =
  /^(?:[+-]?nan(?:\(\w*\))?|n\/?a|n\.\s?[ad]\.?|n\/d|#n\/a(?: n\/a)?|#n[av]|<na>|null|\(null\)|none|nil|nat|missing|undefined|\\n|-?1\.#(?:ind|qnan)0*|[-–—−]+|\?+|\.+|…)$/i;
const INFINITY = /^(?:inf(?:inity)?|∞|1\.#inf0*)$/i;
const CURRENCY =
  '(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|ZAR|kr\\.?|zł|Kč|Ft|Fr\\.|Rs\\.?)';
const CURRENCY_AT_AN_END = new RegExp(`^([(+-]? ?)${CURRENCY} ?| ?${CURRENCY}([)-]?)$`, 'u');
/** Words, dates and times, which are too common to go through all the rules. */
const PLAINLY_TEXT = new RegExp(`^(?!${CURRENCY}|inf|nan)[a-z]|^\\d{4}-\\d\\d-|^\\d\\d?:`, 'iu');
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/g;
const MAX_LENGTH = 1200;

/** Digits grouped in thousands, or in the Indian way, then a fraction and an exponent. */
function magnitudePattern(point: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}([${group} '’])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}`;
  return new RegExp(
    `^(?:(${grouped})(?![^e]*e)|(\\d*))(?:[${point}](\\d*))?(?:(?:[ed]|[x×*] ?10\\^)([+-]?\\d+))?$`,
    'i',
  );
}

const MAGNITUDE = { '.': magnitudePattern('.', ','), ',': magnitudePattern(',', '.') };

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** `shift` moves the decimal point before rounding, so that 7.5% is exactly 0.075. */
function magnitude(text: string, mark: DecimalMark, shift = 0): number | undefined {
  if (INFINITY.test(text)) return Infinity;
  // A comma at the end separates values: `1.000,` is not a thousand.
  if (text.endsWith(',')) return undefined;
  // Fortran drops the letter from an exponent of three digits.
  const parts = MAGNITUDE[mark].exec(text.replace(/^(\d?\.\d{4,})([+-]\d{3})$/, '$1e$2'));
  if (!parts) return undefined;
  const [, grouped, , plain, fraction = '', exponent = '0'] = parts;
  const whole = grouped?.replace(/\D/g, '') ?? plain;
  const value = Number(`${whole}.${fraction}e${Number(exponent) + shift}`);
  return Number.isFinite(value) ? value : undefined;
}

/** `3/4` and `1 3/4`, but not the dates `03/04` and `3/2024`, or the season `2019/20`. */
function fractionValue(text: string): number | undefined {
  const parts = /^(?:(\d+) )?(0|[1-9]\d*) ?\/ ?(-?[1-9]\d*)$/.exec(text);
  if (!parts) return undefined;
  const [whole, top, bottom] = parts.slice(1).map((part) => Number(part ?? 0));
  const isMonth = (month: number, year: number): boolean => month >= 1 && month <= 12 && year > 1900 && year < 2100;
  if ((isMonth(top, bottom) && bottom !== 2000 && bottom !== 2048) || isMonth(bottom, top)) return undefined;
  if (top >= 1800 && top < 2200 && (bottom === top + 1 || bottom === (top + 1) % 100)) return undefined;
  return (whole * bottom + top) / bottom;
}

function realValue(spelled: string, mark: DecimalMark): number | undefined {
  const text = spelled.replace(CURRENCY_AT_AN_END, '$1$2').trim();
  // The accounting format shows zero as a dash beside the currency.
  if (text === '-' && spelled !== text) return 0;
  const negative = /^\((.*)\)(%?)$|^-(.*)$|^(.*)-$/.exec(text);
  const unsigned = (negative ? negative.slice(1).join('') : text.replace(/^\+/, '')).trim();
  const value = unsigned.endsWith('%')
    ? magnitude(unsigned.slice(0, -1).trimEnd(), mark, -2)
    : (magnitude(unsigned, mark) ?? fractionValue(unsigned));
  return value !== undefined && negative ? -value : value;
}

function complexValue(spelled: string, mark: DecimalMark): Complex | undefined {
  const text = spelled
    .replace(/^\((.*)\)$/, '$1')
    .replace(/ ?([+-]) ?/g, '$1')
    .replace('+-', '-');
  const parts =
    /^(?:([+-]?(?:[^+-]|(?<=[\d.][ed])[+-])+)(?=[+-]))??([+-]?)((?:[^+-]|(?<=[\d.][ed])[+-])*?)\*?(?:im|[ij])$/i.exec(
      text,
    );
  if (!parts) return undefined;
  const [, real, sign, imaginary] = parts;
  // Alone, `5J` is five joules or a seat.
  if (real === undefined && ((imaginary === '' && sign === '') || /[IJM]$/.test(text))) return undefined;
  const part = (digits: string): number | undefined =>
    /^nan$/i.test(digits) ? NaN : (magnitude(digits, mark) ?? fractionValue(digits));
  const re = real === undefined ? 0 : part(real.replace(/^[+-]/, ''));
  const im = imaginary === '' ? 1 : part(imaginary);
  if (re === undefined || im === undefined) return undefined;
  return { re: real?.startsWith('-') ? -re : re, im: sign === '-' ? -im : im };
}

/** The value of a trimmed field, or undefined if it is not a number with this decimal mark. */
export function readSpelledNumber(field: string, mark: DecimalMark): Complex | undefined {
  if (field.length > MAX_LENGTH || PLAINLY_TEXT.test(field)) return undefined;
  if (!/[\d∞¼-¾⅐-⅞０-９\p{Sc}]|inf|nan|^[+-][ij]$/iu.test(field)) return undefined;
  // Only a single space stands between thousands.
  if (/\d(?:\s{2,}|\t)\d{3}/.test(field)) return undefined;
  const text = field
    // Spreadsheets keep a number as text by writing ="5" or '5.
    .replace(/^="(.*)"$|^'(.*?)'?$/, '$1$2')
    .replace(VULGAR_FRACTION, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060]/g, '')
    .replace(/[−–‐‑]/g, '-')
    .replace('⁄', '/')
    .replace(/\s+/g, ' ')
    .trim();
  const re = realValue(text, mark);
  if (re !== undefined) return { re, im: 0 };
  return /(?:im|[ij])\)?$/i.test(text) ? complexValue(text, mark) : undefined;
}
