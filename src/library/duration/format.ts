// Durations as text: a number of one unit, such as '1.5 hr', or a timer, such as '01:30:00'.
import { UserError } from '../../core/user-error';
import { DAY, HOUR, MINUTE, SECOND, YEAR } from '../datetime/calendar';
import { areWhole } from '../datetime/format';
import { numberText } from '../text/printf';

/** By format: the unit's length, and its names for one and for several. */
export const UNITS: ReadonlyMap<string, readonly [length: number, one: string, several: string]> = new Map([
  ['y', [YEAR, 'yr', 'yrs']],
  ['d', [DAY, 'day', 'days']],
  ['h', [HOUR, 'hr', 'hr']],
  ['m', [MINUTE, 'min', 'min']],
  ['s', [SECOND, 'sec', 'sec']],
]);

const TIMER = /^(dd:hh:mm:ss|hh:mm:ss|mm:ss|hh:mm(?!\.))(?:\.(S{1,9}))?$/;
const FIELDS: Readonly<Record<string, number>> = { dd: DAY, hh: HOUR, mm: MINUTE, ss: SECOND };

export function checkFormat(format: string): string {
  if (UNITS.has(format) || TIMER.test(format)) return format;
  throw new UserError(
    `A duration has no format '${format}'.`,
    "Choose from 'y', 'd', 'h', 'm', 's', 'dd:hh:mm:ss', 'hh:mm:ss', 'mm:ss' and 'hh:mm'. Add .SSS for parts of a second.",
  );
}

export function durationText(milliseconds: number, format: string): string {
  const unit = UNITS.get(format);
  if (unit) {
    const count = milliseconds / unit[0];
    return `${Number.isSafeInteger(count) ? count : numberText(count, 'g', 5)} ${Math.abs(count) === 1 ? unit[1] : unit[2]}`;
  }
  if (!Number.isFinite(milliseconds)) return milliseconds > 0 ? 'Inf' : '-Inf';
  const [, timer, fraction] = TIMER.exec(format) as RegExpExecArray;
  let rest = Math.round(Math.abs(milliseconds) * 1e6) / 1e6;
  const fields = timer.split(':').map((field) => {
    const count = Math.floor(rest / FIELDS[field]);
    rest -= count * FIELDS[field];
    return String(count).padStart(2, '0');
  });
  const nanoseconds = String(Math.min(Math.round(rest * 1e6), 999_999_999)).padStart(9, '0');
  return `${milliseconds < 0 ? '-' : ''}${fields.join(':')}${fraction ? `.${nanoseconds.slice(0, fraction.length)}` : ''}`;
}

/** The shortest timer that loses nothing of these durations. */
export function exactFormat(milliseconds: Float64Array): string {
  return `hh:mm:ss${areWhole(milliseconds, SECOND) ? '' : areWhole(milliseconds, 1) ? '.SSS' : '.SSSSSSSSS'}`;
}

/** Reads a timer, or a number with its unit. Two fields need a format, since 01:30 can be hours or minutes. */
export function readDuration(text: string, format?: string): number {
  if (/^\s*(NaN)?\s*$/i.test(text)) return NaN;
  const [, count, word] = /^\s*([-+]?[\d.]+(?:e[-+]?\d+)?)\s*([a-z]+)\s*$/i.exec(text) ?? [];
  const unit = [...UNITS.values()].find(([, one, several]) => word === one || word === several);
  if (unit && !Number.isNaN(Number(count))) return Number(count) * unit[0];
  const [, sign, timer] = /^\s*([-+]?)(\d+(?::\d\d?)+(?:\.\d+)?)\s*$/.exec(text) ?? [];
  const counts = timer?.split(':').map(Number) ?? [];
  const fields = (format ? (TIMER.exec(format)?.[1] ?? '') : counts.length === 4 ? 'dd:hh:mm:ss' : 'hh:mm:ss').split(
    ':',
  );
  const overflows = (n: number, k: number): boolean => k > 0 && n * FIELDS[fields[k]] >= FIELDS[fields[k - 1]];
  if (counts.length !== fields.length || counts.some(overflows)) {
    throw new UserError(
      `'${text}' is not a duration in the format '${format ?? 'hh:mm:ss'}'.`,
      "Give another format like this: duration(text, 'InputFormat', 'mm:ss').",
    );
  }
  const total = counts.reduce((sum, n, k) => sum + Math.round(n * FIELDS[fields[k]] * 1e6) / 1e6, 0);
  return sign === '-' ? -total : total;
}
