// Dates and times as people and programs write them. A moment is milliseconds since 1970, in no time zone.

/** How a date such as 01/02/03 is read: day, month and year. */
export type DateOrder = 'mdy' | 'dmy' | 'ymd';

export const DAY = 86_400_000;
/** A year of two digits lies in the hundred years from this one, as in POSIX. */
export const PIVOT_YEAR = 1969;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?';
const TIME = String.raw`(?:(?:T|,? +| at )(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([ap])\.?m\.?)?(?: ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?)?)?`;
const WITH_TIME = new RegExp(`^${WEEKDAY}(.{5,24}?)${TIME}$`, 'i');
const IN_NUMBERS = /^(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- /]?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[- ]+(?:(\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ]))?(\d{4})$/i;
const YEAR_THEN_MONTH = /^([12]\d{3})[-/](?:(\d\d)|([a-z]{3,9})(?:[-/](\d\d?))?)$/i;
const MONTH_THEN_YEAR = /^(\d\d?)\/((?:19|20)\d\d)$/;

/** A date as it is written, before its order is known. */
export interface WrittenDate {
  /** Year, month and day, unless `loose`. */
  readonly parts: readonly [string, string, string];
  /** True if the parts stand as they were written, since their order is open. */
  readonly loose: boolean;
  /** What stands between loose parts. */
  readonly mark?: string;
  /** Milliseconds since midnight. */
  readonly time: number;
  /** How many milliseconds its zone is ahead of UTC. */
  readonly zone: number;
}

/** The start of a day of the Gregorian calendar, or NaN if there is no such day. */
function dayMoment(year: number, month: number, day: number): number {
  const leap = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= MONTH_LENGTHS[month - 1] + (leap ? 1 : 0))) return NaN;
  // Counted from March, a year has its leap day last.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return (365 * years + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719_469) * DAY;
}

function monthNamed(word: string): string {
  return String(MONTHS.findIndex((name) => name.startsWith(word.toLowerCase())) + 1);
}

function dayParts(text: string): Omit<WrittenDate, 'time' | 'zone'> | undefined {
  const fixed = (year: string, month: string, day = '1'): Pick<WrittenDate, 'parts' | 'loose'> => ({
    parts: [year, month, day],
    loose: false,
  });
  let found = IN_NUMBERS.exec(text);
  if (found) {
    const [, first, mark, second, third] = found;
    if (first.length === 4) return third.length <= 2 ? fixed(first, second, third) : undefined;
    // 1.2.10 is a version, and 3-1-12 a score.
    const isShort = third.length === 1 || (third.length === 2 && mark !== '/' && first.length + second.length < 4);
    return isShort ? undefined : { parts: [first, second, third], loose: true, mark };
  }
  found = DAY_THEN_NAME.exec(text);
  if (found) return fixed(found[3], monthNamed(found[2]), found[1]);
  found = NAME_THEN_DAY.exec(text);
  if (found) return fixed(found[3], monthNamed(found[1]), found[2]);
  found = YEAR_THEN_MONTH.exec(text);
  if (found) return fixed(found[1], found[2] ?? monthNamed(found[3]), found[4]);
  found = MONTH_THEN_YEAR.exec(text);
  return found ? fixed(found[2], found[1]) : undefined;
}

/** Undefined unless the text has the form of a date. That the day exists is left to `momentOfDate`. */
export function writtenDate(text: string): WrittenDate | undefined {
  const found = text.length < 64 ? WITH_TIME.exec(text) : null;
  const day = found && dayParts(found[1]);
  if (!found || !day) return undefined;
  const [, , clock = '0', minute = '0', second = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] = found;
  const seconds = Number(second.replace(',', '.'));
  if (Number(clock) > (half ? 12 : 24) || Number(minute) > 59 || seconds >= 61) return undefined;
  const hour = half ? (Number(clock) % 12) + (/p/i.test(half) ? 12 : 0) : Number(clock);
  return {
    ...day,
    time: (60 * hour + Number(minute)) * 60_000 + Math.round(seconds * 1e6) / 1e3,
    zone: (sign === '-' ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes)) * 60_000,
  };
}

/** Its year, month and day as they are written. */
export function partsInOrder({ parts, loose }: WrittenDate, order: DateOrder): readonly [string, string, string] {
  const [first, second, third] = parts;
  if (!loose || order === 'ymd') return parts;
  return order === 'dmy' ? [third, second, first] : [third, first, second];
}

/** NaN if there is no such day. A time with a zone is moved to UTC. */
export function momentOfDate(date: WrittenDate, order: DateOrder, pivot = PIVOT_YEAR): number {
  const [year, month, day] = partsInOrder(date, order);
  if (year.length === 1) return NaN;
  const fullYear = year.length > 2 ? Number(year) : pivot + ((Number(year) + 100 - (pivot % 100)) % 100);
  return dayMoment(fullYear, Number(month), Number(day)) + date.time - date.zone;
}

/**
 * The orders in which the most of these dates exist, the likeliest first. Dots go with the day first. The year comes
 * first only where the other orders fail, or dashes leave it open.
 */
export function dateOrders(dates: readonly (WrittenDate | undefined)[]): DateOrder[] {
  const loose = dates.filter((date): date is WrittenDate => date?.loose === true);
  const orders: DateOrder[] = loose[0]?.mark === '.' ? ['dmy', 'mdy'] : ['mdy', 'dmy'];
  if (loose.every(({ parts }) => parts[2].length === 2)) orders.push('ymd');
  const failures = orders.map((order) => loose.filter((date) => Number.isNaN(momentOfDate(date, order))).length);
  const best = orders.filter((_, k) => failures[k] === Math.min(...failures));
  return best.filter((order, k) => k === 0 || order !== 'ymd' || loose[0]?.mark === '-');
}

export function looksLikeDate(text: string): boolean {
  const date = writtenDate(text);
  return date !== undefined && !(Number.isNaN(momentOfDate(date, 'mdy')) && Number.isNaN(momentOfDate(date, 'dmy')));
}

/** The milliseconds of `1:30:00` or `-00:00:01.5`, or NaN. Two fields may be hours or minutes, so they are no timer. */
export function readTimer(text: string): number {
  const found = /^(-?)(\d{1,9}):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/.exec(text);
  if (!found) return NaN;
  const [, sign, hours, minutes, seconds] = found;
  const fine = Math.round(Number(seconds.replace(',', '.')) * 1e9) / 1e6;
  return (sign ? -1 : 1) * ((60 * Number(hours) + Number(minutes)) * 60_000 + fine);
}

/** The number that two bytes spell, or a negative one. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const [tens, ones] = [bytes[at] - 0x30, bytes[at + 1] - 0x30];
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1e4 : 10 * tens + ones;
}

/** Reads `2024-03-01` and `2024-03-01T12:30:00`, which most large files have, without making a string. Else NaN. */
export function readIsoDate(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start - (bytes[end - 1] === 0x5a ? 1 : 0);
  if (length < 10 || bytes[start + 4] !== 0x2d || bytes[start + 7] !== 0x2d) return NaN;
  const year = 100 * twoDigits(bytes, start) + twoDigits(bytes, start + 2);
  const day = year < 0 ? NaN : dayMoment(year, twoDigits(bytes, start + 5), twoDigits(bytes, start + 8));
  if (length === 10) return day;
  if (length < 16 || (bytes[start + 10] !== 0x20 && bytes[start + 10] !== 0x54) || bytes[start + 13] !== 0x3a)
    return NaN;
  const hour = twoDigits(bytes, start + 11);
  const minute = twoDigits(bytes, start + 14);
  const second = length === 16 ? 0 : length >= 19 && bytes[start + 16] === 0x3a ? twoDigits(bytes, start + 17) : -1;
  if (hour >>> 0 > 23 || minute >>> 0 > 59 || second >>> 0 > 59) return NaN;
  if (length > 19 && (bytes[start + 19] !== 0x2e || length > 26)) return NaN;
  let microseconds = 0;
  for (let k = 20, worth = 100_000; k < length; k++, worth /= 10) {
    const digit = bytes[start + k] - 0x30;
    if (digit >>> 0 > 9) return NaN;
    microseconds += digit * worth;
  }
  return day + ((60 * hour + minute) * 60_000 + (second * 1e6 + microseconds) / 1e3);
}

/** `.5`, `.000125`, or nothing for a whole second. */
function fractionText(units: number, digits: number): string {
  return `.${String(units).padStart(digits, '0')}`.replace(/\.?0*$/, '');
}

/** `2024-03-01`, or `2024-03-01 12:30:00.5`, to the microsecond. */
export function momentText(moment: number, withTime = moment % DAY !== 0): string {
  const microseconds = Math.round((moment - 1000 * Math.floor(moment / 1000)) * 1000);
  const spelled = new Date(1000 * (Math.floor(moment / 1000) + Math.floor(microseconds / 1e6))).toJSON();
  if (!spelled) return moment > 0 ? 'Inf' : '-Inf';
  const [day, time] = spelled.slice(0, -5).split('T');
  return withTime ? `${day} ${time}${fractionText(microseconds % 1e6, 6)}` : day;
}

/** `01:30:00` or `-100:00:01.5`, to the nanosecond. */
export function timerText(milliseconds: number): string {
  if (!Number.isFinite(milliseconds)) return milliseconds > 0 ? 'Inf' : '-Inf';
  const size = Math.abs(milliseconds);
  const nanoseconds = Math.round((size % 1000) * 1e6);
  const seconds = Math.floor(size / 1000) + Math.floor(nanoseconds / 1e9);
  const fields = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
    String(Math.floor(part)).padStart(2, '0'),
  );
  return `${milliseconds < 0 ? '-' : ''}${fields.join(':')}${fractionText(nanoseconds % 1e9, 9)}`;
}
