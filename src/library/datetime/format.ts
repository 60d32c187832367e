// Writing dates by a pattern in MATLAB's letters, such as 'dd-MMM-yyyy HH:mm:ss'.
import { UserError } from '../../core/user-error';
import { DAY, DAY_NAMES, dayOfYear, MONTH_NAMES, partsOf, SECOND, weekdayOf } from './calendar';

/** A run of one letter, or else literal text. */
export type Token = { readonly letter: string; readonly width: number } | string;

export function tokensOf(format: string): Token[] {
  return Array.from(format.matchAll(/'((?:[^']|'')*)'|([A-Za-z])\2*|[^A-Za-z]/g), ([whole, quoted, letter]): Token => {
    if (!letter) return quoted === undefined ? whole : quoted.replaceAll("''", "'") || "'";
    if ('yuMdDeEQHhmsSaXZ'.includes(letter)) return { letter, width: whole.length };
    throw new UserError(
      `The date format '${format}' has the letter ${letter}, which stands for nothing.`,
      "Use yyyy, MM, dd, HH, mm and ss, and put other letters in quotes: 'yyyy-MM-dd''T''HH:mm'.",
    );
  });
}

const digits = (n: number, width: number): string => (n < 0 ? '-' : '') + String(Math.abs(n)).padStart(width, '0');

function named(names: readonly string[], number: number, width: number): string {
  if (width < 3) return digits(number, width);
  return names[number - 1].slice(0, width === 3 ? 3 : width === 4 ? undefined : 1);
}

/** A part that the format leaves out is cut off, not rounded, as a clock does. */
export function dateText(exact: number, tokens: readonly Token[]): string {
  if (!Number.isFinite(exact)) return exact > 0 ? 'Inf' : '-Inf';
  // Doubles hold today's dates to a quarter of a microsecond, so anything finer is rounding.
  const whole = Math.floor(exact);
  const microseconds = Math.round((exact - whole) * 1000);
  const moment = whole + Math.floor(microseconds / 1000);
  const { year, month, day, hour, minute, second } = partsOf(moment);
  const field = (letter: string, width: number): string => {
    switch (letter) {
      case 'y':
      case 'u':
        return width === 2 ? digits(year % 100, 2) : digits(year, width);
      case 'M':
        return named(MONTH_NAMES, month, width);
      case 'd':
        return digits(day, width);
      case 'D':
        return digits(dayOfYear(moment), width);
      case 'e':
      case 'E':
        return named(DAY_NAMES, weekdayOf(moment), letter === 'E' ? Math.max(width, 3) : width);
      case 'Q':
        return width < 3 ? digits(Math.ceil(month / 3), width) : `Q${Math.ceil(month / 3)}`;
      case 'H':
        return digits(hour, width);
      case 'h':
        return digits(hour % 12 || 12, width);
      case 'm':
        return digits(minute, width);
      case 's':
        return digits(Math.floor(second), width);
      case 'S':
        return digits((Math.round(second * 1000) % 1000) * 1000 + (microseconds % 1000), 6)
          .padEnd(width, '0')
          .slice(0, width);
      case 'a':
        return hour < 12 ? 'AM' : 'PM';
      default:
        return 'Z';
    }
  };
  return tokens.map((token) => (typeof token === 'string' ? token : field(token.letter, token.width))).join('');
}

/** True if every finite moment is a whole number of `unit`s. */
export function areWhole(moments: Float64Array, unit: number): boolean {
  for (let k = 0; k < moments.length; k++) if (Math.abs(moments[k] % unit) > 0) return false;
  return true;
}

export function defaultFormat(moments: Float64Array): string {
  return areWhole(moments, DAY) ? 'dd-MMM-yyyy' : 'dd-MMM-yyyy HH:mm:ss';
}

/** The shortest ISO 8601 format, with a space before the time, that loses nothing of these moments. */
export function exactFormat(moments: Float64Array): string {
  if (areWhole(moments, DAY)) return 'yyyy-MM-dd';
  return `yyyy-MM-dd HH:mm:ss${areWhole(moments, SECOND) ? '' : areWhole(moments, 1) ? '.SSS' : '.SSSSSS'}`;
}
