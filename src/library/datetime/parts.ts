// Taking dates apart, and moving them within the calendar.
import { dense } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { isEncoded } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';
import { Duration } from '../duration/value';
import { commonKeys } from '../encoded/keys';
import { paired } from '../strings/arguments';
import { holdsText, toStrings } from '../strings/value';
import {
  DAY,
  DAY_NAMES,
  dayOfYear,
  HOUR,
  MINUTE,
  momentOf,
  type Parts,
  partsOf,
  SECOND,
  startOf,
  startOfDay,
  UNITS,
  weekdayOf,
} from './calendar';
import { datesFromText, EXCEL_1970 } from './make';
import { Datetime } from './value';

function datesAt(args: Args, position = 0): Datetime {
  const value = args.raw(position);
  if (value instanceof Datetime) return value;
  if (holdsText(value)) return datesFromText(args, value);
  throw args.mismatch(
    position,
    'dates',
    "datetime makes them from year, month and day, or from a count with 'ConvertFrom'.",
  );
}

const SAMPLE = 'datetime(2024, 3, 1, 14, 30, 5)';

/** A number for each moment, or the format that writes a name. */
type Reading = ((moment: number) => number) | string;

/** The first reading is the usual one, and the others are asked for by name. */
function part(name: string, summary: string, readings: Readonly<Record<string, Reading>>): Builtin {
  const kinds = Object.keys(readings);
  return builtin({
    forms: [`x = ${name}(t)`, ...kinds.slice(1).map((kind) => `x = ${name}(t, '${kind}')`)],
    summary,
    example: `${name}(${SAMPLE})`,
    seeAlso: ['datetime', 'ymd', 'dateshift'],
    call(args) {
      const reading = readings[args.count > 1 && kinds.length > 1 ? args.choice(1, kinds) : kinds[0]];
      const dates = datesAt(args);
      return [typeof reading === 'string' ? toStrings(dates.withFormat(reading)).cells() : dates.numbersBy(reading)];
    },
  });
}

const field =
  (name: keyof Parts) =>
  (moment: number): number =>
    partsOf(moment)[name];
const timeOfDay = (moment: number): number => moment - startOfDay(moment);
/** Weeks start on Sunday, and the first is the one that holds the first day. */
const weekSince = (first: number, moment: number): number =>
  (startOf(moment, 'week') - startOf(first, 'week')) / (7 * DAY) + 1;

/** ISO weeks start on Monday, and belong to the year of their Thursday. */
function isoWeek(moment: number): number {
  return Math.ceil(dayOfYear(moment + (3 - ((weekdayOf(moment) + 5) % 7)) * DAY) / 7);
}

export const year = part('year', 'The year of each date.', { iso: field('year') });
export const quarter = part('quarter', 'The quarter of the year, from 1 to 4.', {
  number: (moment) => Math.ceil(partsOf(moment).month / 3),
});
export const month = part('month', 'The month of each date, from 1 to 12, or its name.', {
  monthofyear: field('month'),
  name: 'MMMM',
  shortname: 'MMM',
});
export const week = part('week', 'The week of the year. Weeks start on Sunday, and ISO weeks on Monday.', {
  weekofyear: (moment) => weekSince(momentOf(partsOf(moment).year, 1, 1), moment),
  weekofmonth: (moment) => weekSince(startOf(moment, 'month'), moment),
  'iso-weekofyear': isoWeek,
});
export const day = part('day', 'The day of the month, of the week (1 is Sunday) or of the year, or its name.', {
  dayofmonth: field('day'),
  dayofweek: weekdayOf,
  dayofyear: dayOfYear,
  name: 'eeee',
  shortname: 'eee',
});
export const hour = part('hour', 'The hour of each date, from 0 to 23.', { number: field('hour') });
export const minute = part('minute', 'The minute of each date, from 0 to 59.', { number: field('minute') });
export const second = part('second', 'The second of each date, with its fraction.', {
  secondofminute: field('second'),
  secondofday: (moment) => timeOfDay(moment) / SECOND,
});
export const posixtime = part('posixtime', 'The seconds since the start of 1970.', {
  number: (moment) => moment / SECOND,
});
export const exceltime = part('exceltime', 'The day number that a spreadsheet has for each date.', {
  number: (moment) => moment / DAY + EXCEL_1970 - (moment < momentOf(1900, 3, 1) ? 1 : 0),
});

export const ymd = builtin({
  forms: ['[y, m, d] = ymd(t)'],
  summary: 'The year, month and day of each date.',
  example: `[y, m, d] = ymd(${SAMPLE})`,
  seeAlso: ['hms', 'year'],
  call: (args) => (['year', 'month', 'day'] as const).map((name) => datesAt(args).numbersBy(field(name))),
});

export const hms = builtin({
  forms: ['[h, m, s] = hms(t)'],
  summary: 'The hour, minute and second of each date or duration.',
  example: `[h, m, s] = hms(${SAMPLE})`,
  seeAlso: ['ymd', 'timeofday'],
  call(args) {
    const source = args.raw(0);
    const times = source instanceof Duration ? source.numbers : datesAt(args).numbersBy(timeOfDay);
    const parts = [
      (x: number) => Math.trunc(x / HOUR),
      (x: number) => Math.trunc((x % HOUR) / MINUTE),
      (x: number) => (x % MINUTE) / SECOND,
    ];
    return parts.map((f) =>
      numeric(
        dense(
          times.shape,
          times.re.map((x) => f(x) + 0),
        ),
      ),
    );
  },
});

export const timeofday = builtin({
  forms: ['d = timeofday(t)'],
  summary: 'The time since midnight, as a duration.',
  example: `timeofday(${SAMPLE})`,
  seeAlso: ['hms', 'dateshift'],
  call(args) {
    const { shape, re } = datesAt(args).numbersBy(timeOfDay);
    return [new Duration(shape, re)];
  },
});

function test(name: string, summary: string, sample: string, holds: (moment: number) => boolean): Builtin {
  return builtin({
    forms: [`tf = ${name}(t)`],
    summary,
    example: `${name}(${sample})`,
    seeAlso: ['datetime', 'isbetween'],
    call(args) {
      const { shape, milliseconds } = datesAt(args);
      return [
        numeric(
          dense(
            shape,
            milliseconds.map((moment) => Number(holds(moment))),
          ),
          'logical',
        ),
      ];
    },
  });
}

export const isnat = test('isnat', 'True for each missing date.', '[datetime(2024, 3, 1), NaT]', Number.isNaN);
export const isweekend = test('isweekend', 'True for each Saturday and Sunday.', 'datetime(2024, 3, 1:4)', (moment) =>
  [1, 7].includes(weekdayOf(moment)),
);

export const isbetween = builtin({
  forms: ['tf = isbetween(t, from, to)', "tf = isbetween(t, from, to, 'openright')"],
  summary:
    "True for each entry from one limit to another. Both limits count, unless it is 'open', 'openleft' or 'openright'.",
  example: "isbetween(datetime(2024, 1:4, 15), '2024-02-01', '2024-03-31')",
  seeAlso: ['datetime', 'le'],
  anyClass: true,
  call(args) {
    const kind =
      args.count > 3
        ? args.choice(3, ['closed', 'open', 'openleft', 'openright', 'closedleft', 'closedright'])
        : 'closed';
    const values = [0, 1, 2].map((at) => args.value(at));
    const [x, low, high] = values.some(isEncoded) ? commonKeys(values).keys : values;
    const side = (name: string, limit: Value): Value => args.session.call(name, [x, limit])[0];
    const [leftIn, rightIn] = [
      /^(closed|closedleft|openright)$/.test(kind),
      /^(closed|closedright|openleft)$/.test(kind),
    ];
    return args.session.call('and', [side(leftIn ? 'ge' : 'gt', low), side(rightIn ? 'le' : 'lt', high)]);
  },
});

const RULES = { current: 0, next: 1, previous: -1 };

/** Gives the moved moment, `later` units on. */
function shifter(args: Args): (moment: number, later: number) => number {
  const where = args.choice(1, ['start', 'end', 'dayofweek']);
  if (where === 'dayofweek') {
    const wanted = args.isText(2) ? DAY_NAMES.indexOf(args.choice(2, DAY_NAMES)) + 1 : args.integer(2, 1);
    if (wanted > 7) throw args.error('needs a day of the week from 1 to 7.');
    const rule = args.isText(3) ? args.text(3).toLowerCase() : '';
    return (moment, later) => {
      const ahead = wanted - weekdayOf(moment);
      if (rule === 'current') return moment + ahead * DAY;
      // The first occurrence, forwards or backwards, may be the day itself.
      const count = args.count > 3 ? later : 1;
      return moment + (count >= 0 ? ((ahead + 7) % 7) + 7 * (count - 1) : ((ahead - 7) % 7) + 7 * (count + 1)) * DAY;
    };
  }
  const unit = args.choice(2, UNITS);
  if (where === 'start') return (moment, later) => startOf(moment, unit, later);
  // The end of a week, month, quarter or year is its last day; that of a day is the next midnight.
  const back = UNITS.indexOf(unit) > UNITS.indexOf('day') ? DAY : 0;
  return (moment, later) => startOf(moment, unit, later + 1) - back;
}

export const dateshift = builtin({
  forms: [
    "u = dateshift(t, 'start', unit)",
    "u = dateshift(t, 'end', unit)",
    "u = dateshift(t, 'dayofweek', day)",
    "u = dateshift(…, 'next')",
    'u = dateshift(…, n)',
  ],
  summary: `Moves dates to the start or end of their ${UNITS.join(', ')}, or on to a day of the week.`,
  example: `dateshift(${SAMPLE}, 'end', 'month')`,
  seeAlso: ['calmonths', 'groupsummary'],
  call(args) {
    const [dates, shift] = [datesAt(args), shifter(args)];
    const word =
      args.count < 4 ? 'current' : args.isText(3) ? args.choice(3, ['current', 'next', 'previous']) : undefined;
    const steps = word ? dense([1, 1], Float64Array.of(RULES[word])) : args.real(3);
    if (!steps.re.every(Number.isInteger)) throw args.error('needs whole numbers of units to move by.');
    const { shape, left, right } = paired(args, dates.shape, steps.shape);
    return [
      dates.withKeys(
        Float64Array.from(left, (at, k) => shift(dates.milliseconds[at], steps.re[right[k]])),
        shape,
      ),
    ];
  },
});
