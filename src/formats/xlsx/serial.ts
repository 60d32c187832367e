// A sheet stores a date or a duration as a number of days, which only the cell's format tells from other numbers.
import { DAY, momentText, timerText } from '../text/dates';

/** The days from the start of each calendar to 1970. */
const [DAYS_FROM_1900, DAYS_FROM_1904] = [25_569, 24_107];
/** Spreadsheets count a 29 February 1900, and disagree on the days before it. */
const FIRST_SURE_DAY = 61;
const LAST_DAY = 2_958_465;

const meanings = new Map<string, 'dates' | 'durations' | undefined>();

export function meaningOf(format: string | number | undefined): 'dates' | 'durations' | undefined {
  if (typeof format !== 'string' || format === 'General') return undefined;
  if (!meanings.has(format)) {
    const letters = format.split(';')[0].replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|AM\/PM|A\/P|General/gi, '');
    const hasClock = /[hs]/i.test(letters);
    meanings.set(
      format,
      /[dy]/i.test(letters) || (/m/i.test(letters) && !hasClock) ? 'dates' : hasClock ? 'durations' : undefined,
    );
  }
  return meanings.get(format);
}

/** In the standard spelling, to the millisecond. */
export function serialText(serial: number, meaning: 'dates' | 'durations', from1904: boolean): string {
  if (!(Math.abs(serial) <= LAST_DAY + 1)) return '#DATE!';
  // A moment may be shown by its time alone.
  if (meaning === 'durations' && serial < DAYS_FROM_1904 / 2) return timerText(Math.round(serial * DAY));
  const start = from1904 ? DAYS_FROM_1904 : DAYS_FROM_1900 - Number(serial >= 1 && serial < FIRST_SURE_DAY - 1);
  return momentText(Math.round((serial - start) * DAY));
}

/** Undefined for what a sheet's number would not give back. */
export function serialOf(milliseconds: number, meaning: 'dates' | 'durations'): number | undefined {
  const serial = milliseconds / DAY + (meaning === 'dates' ? DAYS_FROM_1900 : 0);
  const [least, most] = meaning === 'dates' ? [FIRST_SURE_DAY, LAST_DAY] : [0, DAYS_FROM_1904 / 2];
  return Number.isInteger(milliseconds) && serial >= least && serial < most ? serial : undefined;
}
