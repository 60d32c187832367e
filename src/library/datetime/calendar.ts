// The Gregorian calendar, extended backwards, with no time zones and no leap seconds. A moment is milliseconds since 1970.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** The calendar repeats after 400 years. */
const CYCLE = 146_097 * DAY;
/** The mean length. */
export const YEAR = CYCLE / 400;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

export interface Parts {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  /** With its fraction. */
  readonly second: number;
}

/** Parts that overflow carry on: month 13 is January of the next year, and day 0 the last of the month before. */
export function momentOf(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): number {
  // Date.UTC takes a year below 100 for one of the 1900s, and has a limited range, so it gets the like year from 2000 on.
  const cycles = Math.floor(year / 400) - 5;
  const start = Date.UTC(year - 400 * cycles, month - 1) + cycles * CYCLE;
  return start + (day - 1) * DAY + hour * HOUR + minute * MINUTE + second * SECOND;
}

export const startOfDay = (moment: number): number => Math.floor(moment / DAY) * DAY;

export function partsOf(moment: number): Parts {
  const cycles = Math.floor(moment / CYCLE);
  const date = new Date(startOfDay(moment) - cycles * CYCLE);
  const time = moment - startOfDay(moment);
  return {
    year: date.getUTCFullYear() + 400 * cycles,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: Math.floor(time / HOUR),
    minute: Math.floor((time % HOUR) / MINUTE),
    second: (time % MINUTE) / SECOND,
  };
}

/** 1 for Sunday. 1 January 1970 was a Thursday. */
export function weekdayOf(moment: number): number {
  return ((((Math.floor(moment / DAY) + 4) % 7) + 7) % 7) + 1;
}

export function dayOfYear(moment: number): number {
  return Math.floor((moment - momentOf(partsOf(moment).year, 1, 1)) / DAY) + 1;
}

export function daysInMonth(year: number, month: number): number {
  return (momentOf(year, month + 1, 1) - momentOf(year, month, 1)) / DAY;
}

/** A day that the month lacks becomes its last: a month after 31 January is the end of February. */
export function monthsLater(moment: number, months: number): number {
  if (months === 0 || !Number.isFinite(moment)) return moment + months;
  const { year, month, day } = partsOf(moment);
  return (
    momentOf(year, month + months, Math.min(day, daysInMonth(year, month + months))) + (moment - startOfDay(moment))
  );
}

export const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
export type Unit = (typeof UNITS)[number];

const LENGTHS = { second: SECOND, minute: MINUTE, hour: HOUR, day: DAY };
const MONTHS = { month: 1, quarter: 3, year: 12 };

/** The start of the unit that holds the moment, or of the one `later` units on. Weeks start on Sunday. */
export function startOf(moment: number, unit: Unit, later = 0): number {
  if (!Number.isFinite(moment)) return moment;
  if (unit === 'week') return startOfDay(moment) + (7 * later + 1 - weekdayOf(moment)) * DAY;
  if (unit !== 'month' && unit !== 'quarter' && unit !== 'year')
    return (Math.floor(moment / LENGTHS[unit]) + later) * LENGTHS[unit];
  const { year, month } = partsOf(moment);
  return momentOf(year, (Math.floor((month - 1) / MONTHS[unit]) + later) * MONTHS[unit] + 1, 1);
}
