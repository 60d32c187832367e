// Reads all the dates of a column in one way, and says so where the column does not settle which.
import { type DateOrder, dateOrders, momentOfDate, PIVOT_YEAR, partsInOrder, type WrittenDate } from '../text/dates';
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
/** Spreadsheets start their hundred years here, so they put the years from 30 to 68 in the other century. */
const SPREADSHEET_PIVOT = 1930;

const dayText = (moment: number): string =>
  new Date(moment).toLocaleDateString('en-GB', { timeZone: 'UTC', day: 'numeric', month: 'long', year: 'numeric' });

/** `entry` names the date at an index and its place, as in `'01/02/2024' on line 2`. */
export function readDates(
  dates: readonly (WrittenDate | undefined)[],
  options: TableOptions,
  entry: (index: number) => string,
): DateReading {
  const { pivotYear = PIVOT_YEAR } = options;
  const [order, rival] = options.dateOrder ? [options.dateOrder] : dateOrders(dates);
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
  const disputed =
    options.pivotYear === undefined
      ? firstRead(
          (date, moment) =>
            partsInOrder(date, order)[0].length === 2 && momentOfDate(date, order, SPREADSHEET_PIVOT) !== moment,
        )
      : -1;
  if (disputed >= 0) {
    warnings.push({
      message: `${reading(disputed)}, but may be a century earlier.`,
      hint: `To read years of two digits as ${SPREADSHEET_PIVOT} to ${SPREADSHEET_PIVOT + 99}, add 'PivotYear', ${SPREADSHEET_PIVOT}.`,
      option: 'pivotYear',
      instead: { label: 'Read a century earlier', options: { pivotYear: SPREADSHEET_PIVOT } },
    });
  }
  const zoned = firstRead(({ zone }) => zone !== 0);
  const notes = zoned < 0 ? [] : [`times with a zone, such as ${entry(zoned)}, were moved to UTC.`];
  return { moments, warnings, notes, settings: { dateOrder: order, pivotYear } };
}
