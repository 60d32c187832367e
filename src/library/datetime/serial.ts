// MATLAB's older date functions, which count days from the year 0 and have format letters of their own.
import { tabulate } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar, text } from '../../language/values/construct';
import { holdsText } from '../strings/value';
import { charMatrix } from '../text/lines';
import { DAY, partsOf, weekdayOf } from './calendar';
import { areWhole } from './format';
import { datesFromParts, datesFromText, fromSerial, present, SERIAL_1970 } from './make';
import { Datetime } from './value';

const NUMBERED: Readonly<Record<number, string>> = {
  0: 'dd-mmm-yyyy HH:MM:SS',
  1: 'dd-mmm-yyyy',
  2: 'mm/dd/yy',
  3: 'mmm',
  6: 'mm/dd',
  8: 'ddd',
  10: 'yyyy',
  12: 'mmmyy',
  13: 'HH:MM:SS',
  15: 'HH:MM',
  23: 'mm/dd/yyyy',
  24: 'dd/mm/yyyy',
  26: 'yyyy/mm/dd',
  29: 'yyyy-mm-dd',
  30: 'yyyymmddTHHMMSS',
  31: 'yyyy-mm-dd HH:MM:SS',
};

/** The same format in the letters of `datetime`. Here mm is the month and MM the minute, the other way round. */
function modernFormat(format: string): string {
  const twelve = /[AP]M/.test(format);
  return format.replace(/[AP]M|QQ|([A-Za-z])\1*|'/g, (run) => {
    if (/^[AP]M$/.test(run)) return 'a';
    if (run === 'QQ') return 'QQQ';
    const letter = {
      y: 'y',
      Y: 'y',
      m: 'M',
      d: 'd',
      D: 'd',
      H: twelve ? 'h' : 'H',
      h: 'H',
      M: 'm',
      S: 's',
      s: 's',
      F: 'S',
    }[run[0]];
    if (letter === 'd' && run.length > 2) return 'e'.repeat(run.length);
    return letter ? letter.repeat(run.length) : run === "'" ? "''" : `'${run}'`;
  });
}

/** Dates, text, serial numbers or, with `vectors`, rows of six parts. */
function datesOf(args: Args, format?: string, vectors = true): Datetime {
  const source = args.value(0);
  if (source instanceof Datetime) return source;
  if (holdsText(source)) {
    const { milliseconds } = datesFromText(args, source, format && modernFormat(format));
    return new Datetime([milliseconds.length, 1], milliseconds);
  }
  const { shape, re } = args.real(0);
  // Six serial numbers in a row would start beyond any year.
  if (!vectors || shape.length > 2 || shape[1] !== 6 || re.subarray(0, shape[0]).some((year) => year > 10_000))
    return new Datetime(shape, re.map(fromSerial));
  const [dates] = args.session.call('datetime', [source]);
  return dates as Datetime;
}

const toSerial = (moment: number): number => moment / DAY + SERIAL_1970;

export const now = builtin({
  forms: ['n = now'],
  summary: 'The present time as a serial day number.',
  example: "datestr(now, 'yyyy');",
  seeAlso: ['datetime', 'datestr', 'clock'],
  call: () => [scalar(toSerial(present()))],
});

export const date = builtin({
  forms: ['s = date'],
  summary: "Today's date as text.",
  example: 'today = date;',
  seeAlso: ['datetime', 'now'],
  call: () => [text(new Datetime([1, 1], Float64Array.of(present()), 'dd-MMM-yyyy').textAt(0) ?? '')],
});

export const datenum = builtin({
  forms: [
    'n = datenum(t)',
    'n = datenum(y, m, d)',
    'n = datenum(y, m, d, h, mi, s)',
    "n = datenum(text, 'dd/mm/yyyy')",
  ],
  summary: 'Serial day numbers, counted from the year 0.',
  example: 'datenum(2024, 3, 1) - datenum(2024, 2, 1)',
  seeAlso: ['datetime', 'datestr', 'datevec'],
  call(args) {
    const { kind, shape } = args.peek(0);
    const inParts =
      args.count > 2 || (kind === 'double' && [3, 6].includes(shape[1]) && !(args.real(0).re[0] > 10_000));
    if (!inParts && kind === 'double') return [args.real(0)];
    return [
      (inParts ? datesFromParts(args, false) : datesOf(args, args.count > 1 ? args.text(1) : undefined)).numbersBy(
        toSerial,
      ),
    ];
  },
});

export const datevec = builtin({
  forms: ['V = datevec(t)', '[y, m, d, h, mi, s] = datevec(t)', "V = datevec(text, 'dd/mm/yyyy')"],
  summary: 'A row of year, month, day, hour, minute and second for each date or serial day number.',
  example: 'datevec(datetime(2024, 3, 1, 14, 30, 5))',
  seeAlso: ['ymd', 'datenum'],
  call(args, wanted) {
    const dates = datesOf(args, args.count > 1 ? args.text(1) : undefined, false);
    const parts = (['year', 'month', 'day', 'hour', 'minute', 'second'] as const).map((name) =>
      dates.numbersBy((moment) => partsOf(moment)[name]),
    );
    return wanted > 1 ? parts : [numeric(tabulate(dates.count, 6, (i, j) => parts[j].re[i]))];
  },
});

export const datestr = builtin({
  forms: ['s = datestr(t)', "s = datestr(t, 'yyyy-mm-dd HH:MM')"],
  summary: 'Dates or serial day numbers as rows of text. In its formats mm is the month and MM the minute.',
  example: "datestr(datetime(2024, 3, 1), 'ddd dd mmm yyyy')",
  seeAlso: ['string', 'datenum'],
  call(args) {
    const moments = datesOf(args).milliseconds;
    const format = args.isText(1)
      ? args.text(1)
      : NUMBERED[args.count > 1 ? args.integer(1) : Number(areWhole(moments, DAY))];
    if (format === undefined)
      throw args.error(`has no format number ${args.number(1)}.`, "Spell the format, as in 'yyyy-mm-dd'.");

    const dates = new Datetime([moments.length, 1], moments).withFormat(modernFormat(format));
    return [charMatrix(Array.from(moments, (_, k) => dates.textAt(k) ?? 'NaT'))];
  },
});

export const weekday = builtin({
  forms: ['n = weekday(t)', '[n, name] = weekday(t)', "[n, name] = weekday(t, 'long')"],
  summary: 'The day of the week, from 1 for Sunday, and its name.',
  example: '[n, name] = weekday(datetime(2024, 3, 1))',
  seeAlso: ['day', 'isweekend'],
  call(args, wanted) {
    const long = args.takeFlag('long', 'short') === 'long';
    const dates = datesOf(args, undefined, false);
    const named = dates.withFormat(long ? 'eeee' : 'eee');
    const names = wanted > 1 ? [charMatrix(Array.from(dates.milliseconds, (_, k) => named.textAt(k) ?? ''))] : [];
    return [dates.numbersBy(weekdayOf), ...names];
  },
});
