// Reads all the dates of a column in one way, and says so where the column does not settle which.
import {
  DAY,
  type DateOrder,
  dateOrders,
  momentOfDate,
  PIVOT_YEAR,
  partsInOrder,
  type WrittenDate,
} from '../text/dates';
import type { TableWarning } from './findings';
import type { TableOptions } from './options';

export interface DateReading {
  /** For each date; NaN for one that does not exist. */
  readonly moments: Float64Array;
  readonly warnings: readonly TableWarning[];
  readonly notes: readonly string[];
  /** The guesses that the warnings are about. */
  readonly settings: TableOptions;
}

const FIRST_PART: Readonly<Record<DateOrder, string>> = { mdy: 'month', dmy: 'day', ymd: 'year' };
/** Spreadsheets put the years from 30 to 68 in the last century, and POSIX puts them in this one. */
const PIVOTS = [1930, PIVOT_YEAR];

/** The pivot that keeps the dates closer together comes first. */
function likelyPivots(dates: readonly WrittenDate[], order: DateOrder): number[] {
  const spanWith = (pivot: number): number => {
    const moments = dates.map((date) => momentOfDate(date, order, pivot)).filter((moment) => !Number.isNaN(moment));
    const span =
      moments.reduce((a, b) => Math.max(a, b), -Infinity) - moments.reduce((a, b) => Math.min(a, b), Infinity);
    return Math.round(span / (365 * DAY));
  };
  return spanWith(PIVOTS[1]) < spanWith(PIVOTS[0]) ? PIVOTS.toReversed() : PIVOTS;
}

const dayText = (moment: number): string =>
  new Date(moment).toLocaleDateString('en-GB', { timeZone: 'UTC', day: 'numeric', month: 'long', year: 'numeric' });

/** `entry` names the date at an index and its place, as in `'01/02/2024' on line 2`. */
export function readDates(
  dates: readonly (WrittenDate | undefined)[],
  options: TableOptions,
  entry: (index: number) => string,
): DateReading {
  const [order, rival] = options.dateOrder ? [options.dateOrder] : dateOrders(dates);
  const isShort = (date: WrittenDate | undefined): date is WrittenDate =>
    date !== undefined && partsInOrder(date, order)[0].length === 2;
  const [pivotYear, otherPivot] = options.pivotYear ? [options.pivotYear] : likelyPivots(dates.filter(isShort), order);
  const moments = Float64Array.from(dates, (date) => (date ? momentOfDate(date, order, pivotYear) : NaN));
  const reading = (index: number): string => `${entry(index)} was read as ${dayText(moments[index])}`;
  const firstRead = (test: (date: WrittenDate, moment: number) => boolean): number =>
    dates.findIndex((date, k) => date && !Number.isNaN(moments[k]) && test(date, moments[k]));
  const warnings: TableWarning[] = [];
  const open = rival ? firstRead((date, moment) => momentOfDate(date, rival, pivotYear) !== moment) : -1;
  if (rival && open >= 0) {
    warnings.push({
      message: `${reading(open)}, but the ${FIRST_PART[rival]} may come first.`,
      hint: `Say which comes first: add 'DateOrder', '${rival}' for the ${FIRST_PART[rival]}, or '${order}' for the ${FIRST_PART[order]}.`,
      option: 'dateOrder',
      instead: { label: `Read the ${FIRST_PART[rival]} first`, options: { dateOrder: rival } },
    });
  }
  const disputed = otherPivot ? firstRead((date, moment) => momentOfDate(date, order, otherPivot) !== moment) : -1;
  if (disputed >= 0) {
    const shift = `a century ${otherPivot < pivotYear ? 'earlier' : 'later'}`;
    warnings.push({
      message: `${reading(disputed)}, but may be ${shift}.`,
      hint: `To read years of two digits as ${otherPivot} to ${otherPivot + 99}, add 'PivotYear', ${otherPivot}.`,
      option: 'pivotYear',
      instead: { label: `Read ${shift}`, options: { pivotYear: otherPivot } },
    });
  }
  const [short, zoned] = [
    otherPivot && warnings.length === 0 ? firstRead(isShort) : -1,
    firstRead(({ zone }) => zone !== 0),
  ];
  const notes = [
    ...(short < 0 ? [] : [`${reading(short)}. For another century, add 'PivotYear' and its first year.`]),
    ...(zoned < 0 ? [] : [`times with a zone, such as ${entry(zoned)}, were moved to UTC.`]),
  ];
  return { moments, warnings, notes, settings: { dateOrder: order, pivotYear } };
}
