// Reading dates from text, by a given format or as the dates in a file are read.
import { UserError } from '../../core/user-error';
import { dateOrders, momentOfDate, PIVOT_YEAR, type WrittenDate, writtenDate } from '../../formats/text/dates';
import { DAY, daysInMonth, MINUTE, MONTH_NAMES, momentOf } from './calendar';
import { type Token, tokensOf } from './format';

/** Gives NaN for a text that does not fit, or names a day that does not exist. */
export type DateReader = (text: string) => number;

function patternOf(token: Token, next: Token | undefined): string {
  if (typeof token === 'string') return /^\s$/.test(token) ? '\\s+' : token.replace(/[^\w\s]/g, '\\$&');
  const { letter, width } = token;
  if (letter === 'a') return '([ap]m)';
  if (letter === 'X' || letter === 'Z') return '(Z|[+-]\\d\\d(?::?\\d\\d)?)';
  if (letter === 'E' || ((letter === 'M' || letter === 'e') && width > 2)) return '([a-z]{3,9})\\.?';
  if (letter === 'Q') return 'Q?0?([1-4])';
  // Fields that touch, as in yyyyMMdd, are told apart by their widths.
  if (typeof next === 'object' && next.letter !== 'a' && next.width !== 3) return `(\\d{${width}})`;
  if (letter === 'y' || letter === 'u') return width === 2 ? '(\\d\\d)' : '(\\d{1,4})';
  return letter === 'S' ? '(\\d+)' : letter === 'D' ? '(\\d{1,3})' : '(\\d\\d?)';
}

function monthNumber(word: string): number {
  if (/^\d/.test(word)) return Number(word);
  return MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase())) + 1;
}

/** How far a zone such as +05:30 is ahead of UTC. */
function zoneOffset(zone = 'Z'): number {
  const [, sign, hours, minutes] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return sign ? (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes ?? 0)) * MINUTE : 0;
}

/** What the format leaves out is taken from 1 January 1970, so that the result does not depend on today's date. */
export function dateReader(format: string, pivot = PIVOT_YEAR): DateReader {
  const tokens = tokensOf(format);
  const letters = tokens.filter((token) => typeof token === 'object');
  const pattern = new RegExp(`^${tokens.map((token, k) => patternOf(token, tokens[k + 1])).join('')}$`, 'i');
  return (text) => {
    const match = pattern.exec(text.trim());
    if (!match) return NaN;
    const found: Record<string, string | undefined> = {};
    for (const [k, { letter }] of letters.entries()) found[letter] = match[k + 1];
    const yearText = found.y ?? found.u ?? '1970';
    const year = yearText.length <= 2 ? pivot + ((Number(yearText) + 100 - (pivot % 100)) % 100) : Number(yearText);
    const month = found.M ? monthNumber(found.M) : 3 * Number(found.Q ?? 1) - 2;
    const [day, minute, extraDays] = [
      Number(found.d ?? 1),
      Number(found.m ?? 0),
      found.d ? 0 : Number(found.D ?? 1) - 1,
    ];
    const second = Number(`${found.s ?? 0}.${found.S ?? 0}`);
    const clock = Number(found.H ?? found.h ?? 0);
    const hour = found.a ? (clock % 12) + (/p/i.test(found.a) ? 12 : 0) : clock;
    const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
    if (!exists || clock > (found.a ? 12 : 23) || minute > 59 || second >= 60) return NaN;
    if (extraDays < 0 || extraDays >= 337 + daysInMonth(year, 2)) return NaN;
    return momentOf(year, month, day, hour, minute, second) + extraDays * DAY - zoneOffset(found.X ?? found.Z);
  };
}

export const spellsNoDate = (text: string): boolean => /^\s*(NaT)?\s*$/i.test(text);

export function unreadableDate(text: string, format?: string): UserError {
  return new UserError(
    `'${text}' is not a date${format ? ` in the format '${format}'` : ' that exists, in a format that Rowspace knows'}.`,
    format
      ? 'MM is the month and mm the minute; HH is the hour from 0 to 23.'
      : "Write it as '2024-03-01', or give its format: datetime(text, 'InputFormat', 'dd.MM.yy').",
  );
}

/**
 * The reader that suits all these texts. Whether the day or the month comes first is settled by the texts themselves.
 * If they allow both, `doubt` is told of an example, and the month comes first.
 */
export function readerFor(texts: readonly string[], doubt: (example: string) => void): DateReader {
  // Without a year of four digits, 01-02-03 could be anything.
  const written = (text: string): WrittenDate | undefined =>
    /\d{4}/.test(text) ? writtenDate(text.trim()) : undefined;
  const dates = texts.map(written);
  const orders = dateOrders(dates);
  const open = dates.findIndex((date) => date && Math.abs(momentOfDate(date, 'mdy') - momentOfDate(date, 'dmy')) > 0);
  if (orders.length > 1 && open >= 0) doubt(texts[open]);
  const order = orders.includes('mdy') ? 'mdy' : 'dmy';
  return (text) => {
    const date = written(text);
    return date ? momentOfDate(date, order) : NaN;
  };
}
