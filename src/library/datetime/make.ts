// Making dates from numbers and from text, and the older serial day numbers.
import { filled } from '../../core/array/dense';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { truth } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { isAllMissing } from '../encoded/missing';
import { holdsText, toStrings } from '../strings/value';
import { DAY, daysInMonth, MINUTE, momentOf, SECOND, startOfDay } from './calendar';
import { dateReader, readerFor, spellsNoDate, unreadableDate } from './parse';
import { partArrays } from './parts-given';
import { Datetime, noTimeZones } from './value';

/** The serial day number of 1 January 1970. */
export const SERIAL_1970 = 719_529;
/** Excel's number for that day. It counts a 29 February 1900, so it is one less before March 1900. */
export const EXCEL_1970 = 25_569;

/** A double holds a serial day number to about ten microseconds, so the nearest millisecond is what was meant. */
export const fromSerial = (days: number): number => Math.round((days - SERIAL_1970) * DAY);

function fromDigits(digits: number): number {
  const [year, month, day] = [Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100];
  if (Number.isNaN(digits)) return NaN;
  if (!Number.isInteger(digits) || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month))
    throw unreadableDate(String(digits), 'yyyyMMdd');
  return momentOf(year, month, day);
}

const COUNTS = {
  datenum: fromSerial,
  posixtime: (seconds: number) => seconds * SECOND,
  excel: (days: number) => Math.round((days - EXCEL_1970 + (days < 60 ? 1 : 0)) * DAY),
  juliandate: (days: number) => Math.round((days - 2_440_587.5) * DAY),
  yyyymmdd: fromDigits,
};

/** The time on this computer's clock. */
export function present(): number {
  const now = new Date();
  return now.getTime() - now.getTimezoneOffset() * MINUTE;
}

const DAYS_AHEAD: ReadonlyMap<string, number> = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);

/** Texts that do not fit become NaT, with a warning, unless none fits. */
export function datesFromText(args: Args, source: Value, format?: string, pivot?: number): Datetime {
  const strings = toStrings(source);
  const doubt = (example: string): void =>
    args.session.warn(
      `In '${example}' either the day or the month could come first, and the month was taken.\nFor the day write datetime(text, 'InputFormat', 'dd/MM/yyyy').`,
    );
  const read = format === undefined ? readerFor(strings.dictionary, doubt) : dateReader(format, pivot);
  const unread: string[] = [];
  const { re } = strings.numbers((text) => {
    const moment = read(text);
    if (Number.isNaN(moment) && !spellsNoDate(text)) unread.push(text);
    return moment;
  });
  if (unread.length > 0) {
    const error = unreadableDate(unread[0], format);
    if (re.every(Number.isNaN)) throw error;
    args.session.warn(
      `${error.message.split('\n')[0]}\nIt became NaT${unread.length > 1 ? `, as did ${counted(unread.length - 1, 'other text')}` : ''}.`,
    );
  }
  return new Datetime(strings.shape, re);
}

export function datesFromParts(args: Args, wholeOnly: boolean): Datetime {
  const { shape, re } = partArrays(
    args,
    [3, 6, 7],
    'year, month and day, and perhaps hour, minute and second',
    (parts) => {
      const [year, month, day, hour, minute, second, milliseconds = 0] = parts;
      const fraction = parts.slice(0, wholeOnly ? 5 : 2).find((part) => Math.abs(part % 1) > 0);
      if (fraction) throw args.error(`needs whole numbers for the parts of a date, but was given ${fraction}.`);
      return momentOf(year, month, day, hour, minute, second) + milliseconds;
    },
  );
  return new Datetime(shape, re);
}

function made(args: Args): Datetime {
  if (args.takeOption('TimeZone', (at) => !/^(UTC)?$/.test(args.text(at)))) throw noTimeZones();
  const input = args.takeOption('InputFormat', (at) => args.text(at));
  const pivot = args.takeOption('PivotYear', (at) => args.integer(at, 0));
  const count = args.takeOption('ConvertFrom', (at) => args.choice(at, Object.keys(COUNTS) as (keyof typeof COUNTS)[]));
  if (count)
    return new Datetime(
      args.peek(0).shape,
      args.real(0).re.map((x) => COUNTS[count](x)),
    );
  const word = args.count === 0 ? 'now' : args.isText(0) ? args.text(0).toLowerCase() : '';
  const ahead = DAYS_AHEAD.get(word);
  if (word === 'now' || ahead !== undefined)
    return new Datetime([1, 1], Float64Array.of(ahead === undefined ? present() : startOfDay(present()) + ahead * DAY));
  const source = args.value(0);
  if (source instanceof Datetime) return source;
  if (holdsText(source)) return datesFromText(args, source, input, pivot);
  return isAllMissing(source) && args.count === 1
    ? new Datetime(source.shape, filled(source.shape, NaN).re)
    : datesFromParts(args, true);
}

export const datetime = builtin({
  forms: [
    't = datetime(y, m, d)',
    't = datetime(y, m, d, h, mi, s)',
    "t = datetime('2024-03-01')",
    "t = datetime(text, 'InputFormat', 'dd/MM/yyyy')",
    "t = datetime(x, 'ConvertFrom', 'posixtime')",
    "t = datetime('today')",
    "t = datetime(…, 'Format', format)",
  ],
  summary: `Dates and times of day, without a time zone. Numbers convert from ${Object.keys(COUNTS).join(', ')}.`,
  example: "days(datetime(2024, 3, 1) - datetime('2024-02-01'))",
  seeAlso: ['duration', 'year', 'dateshift', 'NaT'],
  anyClass: true,
  call(args) {
    const format = args.takeOption('Format', (at) => args.text(at));
    return [format === undefined ? made(args) : made(args).withFormat(format)];
  },
});

export const NaT = builtin({
  forms: ['t = NaT', 't = NaT(m, n)'],
  summary: 'Not a time: a missing date.',
  example: '[datetime(2024, 3, 1), NaT]',
  seeAlso: ['isnat', 'ismissing'],
  call(args) {
    const { shape, re } = filled(args.shape(0), NaN);
    return [new Datetime(shape, re)];
  },
});

export const isdatetime = builtin({
  forms: ['tf = isdatetime(A)'],
  summary: 'True for an array of dates.',
  example: 'isdatetime(NaT)',
  seeAlso: ['datetime', 'isduration'],
  lazy: true,
  call: (args) => [truth(args.raw(0) instanceof Datetime)],
});
