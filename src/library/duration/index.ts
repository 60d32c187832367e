import { dense } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { type Builtin, builtin, type Family } from '../../language/builtin';
import { numeric, truth } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { DAY, HOUR, MINUTE, SECOND, YEAR } from '../datetime/calendar';
import { partArrays } from '../datetime/parts-given';
import { asText, comparisons, extremes, shared } from '../encoded/overloads';
import { holdsText, toStrings } from '../strings/value';
import { durationArithmetic, monthArithmetic } from './arithmetic';
import { checkFormat, readDuration } from './format';
import { Months } from './months';
import { Duration } from './value';

function made(args: Args): Duration {
  const input = args.takeOption('InputFormat', (at) => checkFormat(args.text(at)));
  const source = args.value(0);
  if (source instanceof Duration) return source;
  if (holdsText(source)) {
    const { shape, re } = toStrings(source).numbers((text) => readDuration(text, input));
    return new Duration(shape, re);
  }
  const { shape, re } = partArrays(
    args,
    [3, 4],
    'hours, minutes and seconds',
    ([h, m, s, ms = 0]) => h * HOUR + m * MINUTE + s * SECOND + ms,
  );
  return new Duration(shape, re);
}

const duration = builtin({
  forms: [
    'd = duration(h, m, s)',
    'd = duration(text)',
    "d = duration(text, 'InputFormat', 'mm:ss')",
    "d = duration(…, 'Format', format)",
  ],
  summary: 'Lengths of time, from hours, minutes and seconds or from text. One date minus another is a duration too.',
  example: "duration(1, 30, 0) + duration('00:45:00')",
  seeAlso: ['hours', 'days', 'datetime'],
  anyClass: true,
  call(args) {
    const format = args.takeOption('Format', (at) => args.text(at));
    return [format === undefined ? made(args) : made(args).withFormat(format)];
  },
});

/** Numbers to durations, and durations to numbers. */
function converted(args: Args, length: number, format: string): Value {
  const source = args.raw(0);
  if (source instanceof Duration)
    return numeric(
      dense(
        source.shape,
        source.milliseconds.map((each) => each / length),
      ),
    );
  if (source.kind === 'char') throw args.mismatch(0, 'numbers or durations');
  const { shape, re } = args.real(0);
  return new Duration(
    shape,
    re.map((count) => count * length),
    format,
  );
}

function unit(name: string, length: number, format: string, remark = ''): Builtin {
  return builtin({
    forms: [`d = ${name}(x)`, `x = ${name}(d)`],
    summary: `Makes durations of so many ${name.replace('cal', '')}, or counts them in durations.${remark}`,
    example: `datetime(2024, 3, 1) + ${name}(2)`,
    seeAlso: ['duration', 'calmonths'],
    call: (args) => [converted(args, length, format)],
  });
}

function calendarUnit(name: string, months: number): Builtin {
  return builtin({
    forms: [`m = ${name}(x)`, `x = ${name}(m)`],
    summary: `Calendar ${name.slice(3)}, to add to a date. A day that the new month lacks becomes its last.`,
    example: `datetime(2024, 1, 31) + ${name}(0:2)`,
    seeAlso: ['days', 'dateshift'],
    call(args) {
      const source = args.raw(0);
      if (source instanceof Months)
        return [
          numeric(
            dense(
              source.shape,
              source.counts.re.map((count) => Math.trunc(count / months)),
            ),
          ),
        ];
      const { shape, re } = new Months(args.real(0)).counts;
      return [
        new Months(
          numeric(
            dense(
              shape,
              re.map((count) => count * months),
            ),
          ),
        ),
      ];
    },
  });
}

const isduration = builtin({
  forms: ['tf = isduration(A)'],
  summary: 'True for an array of durations.',
  example: 'isduration(hours(2))',
  seeAlso: ['duration', 'isdatetime'],
  lazy: true,
  call: (args) => [truth(args.raw(0) instanceof Duration)],
});

export const family: Family = {
  sections: {
    'Dates and durations': {
      duration,
      isduration,
      years: unit('years', YEAR, 'y', ' A year is 365.2425 days.'),
      days: unit('days', DAY, 'd'),
      hours: unit('hours', HOUR, 'h'),
      minutes: unit('minutes', MINUTE, 'm'),
      seconds: unit('seconds', SECOND, 's'),
      milliseconds: unit('milliseconds', 1, 's'),
      caldays: unit('caldays', DAY, 'd'),
      calweeks: unit('calweeks', 7 * DAY, 'd'),
      calmonths: calendarUnit('calmonths', 1),
      calquarters: calendarUnit('calquarters', 3),
      calyears: calendarUnit('calyears', 12),
    },
  },
  overloads: {
    duration: { ...shared, ...comparisons, ...extremes, ...asText, ...durationArithmetic },
    months: monthArithmetic,
  },
};
