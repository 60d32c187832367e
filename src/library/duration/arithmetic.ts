// Arithmetic on dates and durations, done on their milliseconds.
import { broadcastReal } from '../../core/array/broadcast';
import { dense } from '../../core/array/dense';
import { checkedCount, elementCount } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import type { Numeric, Value } from '../../language/values/value';
import { DAY, HOUR, MINUTE, monthsLater, partsOf, SECOND } from '../datetime/calendar';
import { Datetime } from '../datetime/value';
import { commonKeys, throughKeys } from '../encoded/keys';
import { Timed } from '../encoded/timed';
import { intervalNames } from '../groups/bins';
import { entrywiseShape } from '../operators/operands';
import { holdsText, Strings } from '../strings/value';
import { textCells } from '../text/lines';
import { Months } from './months';
import { Duration } from './value';

const ANY_DURATION = new Duration([0, 0], new Float64Array(0));

/** Milliseconds as values of the same kind and format as `model`. */
function like(model: Timed, milliseconds: Value): Timed {
  const { re, im, shape } = toNumeric(milliseconds, 'A time');
  if (im) throw new UserError('A date or duration cannot be complex.');
  return model.withKeys(re, shape);
}

const durationAmong = (values: readonly Value[]): Duration =>
  values.find((value) => value instanceof Duration) ?? ANY_DURATION;
const call = (args: Args, name: string, ...values: Value[]): Value => args.session.call(name, values)[0];

function unfit(args: Args, verb: string, hint: string): UserError {
  return new UserError(`Cannot ${verb} ${describeValue(args.peek(0))} and ${describeValue(args.peek(1))}.`, hint);
}

function sumOrDifference(args: Args): Value[] | undefined {
  const name = args.functionName;
  const [a, b] = [args.value(0), args.value(1)];
  const adds = name === 'plus';
  if (adds && (a instanceof Strings || b instanceof Strings)) return undefined;
  const shape = holdsText(a) || holdsText(b) ? undefined : entrywiseShape(args, adds ? '+' : '-');
  const fault = (): UserError =>
    unfit(
      args,
      adds ? 'add' : 'subtract',
      'Add a duration to a date, as in t + days(1), or subtract one date from another.',
    );
  if (a instanceof Months && b instanceof Months)
    return [new Months(toNumeric(call(args, name, a.counts, b.counts), name))];
  if (![a, b].some((side) => side instanceof Timed || side instanceof Months)) return undefined;
  const [date, other] = b instanceof Datetime && adds ? [b, a] : [a, b];
  if (!adds && (b instanceof Datetime || (a instanceof Datetime && holdsText(b))))
    return [like(ANY_DURATION, call(args, name, ...commonKeys([a, b]).keys))];
  if (other instanceof Datetime || date instanceof Months) throw fault();
  if (other instanceof Months) {
    if (!(date instanceof Datetime) || !shape) throw fault();
    return [
      like(
        date,
        numeric(
          broadcastReal(date.numbers, other.counts, shape, (moment, count) =>
            monthsLater(moment, adds ? count : -count),
          ),
        ),
      ),
    ];
  }
  const model = date instanceof Datetime ? date : durationAmong([a, b]);
  const [left, right] = [date, other].map(
    (value) => (value instanceof Timed ? value : ANY_DURATION.convert(value)).numbers,
  );
  return [like(model, call(args, name, left, right))];
}

function product(args: Args): Value[] | undefined {
  const [a, b] = [args.value(0), args.value(1)];
  const [time, factor] = a instanceof Duration || a instanceof Months ? [a, b] : [b, a];
  const numbers = (own: Numeric): Value =>
    call(args, args.functionName, ...(time === a ? [own, args.real(1)] : [args.real(0), own]));
  if (factor instanceof Timed || factor instanceof Months)
    throw unfit(args, 'multiply', 'Turn one into a number first, as with hours(d).');
  if (time instanceof Months) return [new Months(toNumeric(numbers(time.counts), '*'))];
  return time instanceof Duration ? [like(time, numbers(time.numbers))] : undefined;
}

function quotient(args: Args): Value[] {
  const [a, b] = [args.value(0), args.value(1)];
  if (!(a instanceof Duration)) throw unfit(args, 'divide', 'For a rate, say in which unit of time: x ./ hours(d).');
  if (b instanceof Duration) return [call(args, args.functionName, a.numbers, b.numbers)];
  return [like(a, call(args, args.functionName, a.numbers, args.real(1)))];
}

const ROUNDING_UNITS = { seconds: SECOND, minutes: MINUTE, hours: HOUR, days: DAY };

const rounding: Overload = (args) => {
  const source = args.raw(0);
  if (!(source instanceof Duration)) return undefined;
  const unit = scalar(
    ROUNDING_UNITS[args.count > 1 ? args.choice(1, ['seconds', 'minutes', 'hours', 'days']) : 'seconds'],
  );
  return [
    like(source, call(args, 'times', call(args, args.functionName, call(args, 'rdivide', source.numbers, unit)), unit)),
  ];
};

function monthlySteps(from: number, step: number, to: number): Numeric {
  const [first, last] = [from, to].map(partsOf).map(({ year, month }) => 12 * year + month);
  const count = step ? Math.max(Math.floor((last - first) / step) + 1, 0) || 0 : 0;
  const moments = Float64Array.from({ length: checkedCount([1, count]) }, (_, k) => monthsLater(from, k * step));
  const re = moments.filter((moment) => (step > 0 ? moment <= to : moment >= to));
  return numeric(dense([1, re.length], re));
}

/** Without a step it goes by days. */
const colon: Overload = (args) => {
  const ends = [args.value(0), args.value(args.count > 2 ? 2 : 1)];
  const step = args.count > 2 ? args.value(1) : scalar(1);
  if ([...ends, step].some((part) => part.kind !== 'char' && elementCount(part.shape) !== 1))
    throw args.error('needs single dates or durations.');
  const { keys, decode } = commonKeys(
    ends.some((end) => end instanceof Timed) ? ends : ends.map((end) => durationAmong([step]).convert(end)),
  );
  if (!(step instanceof Months))
    return [decode(call(args, 'colon', keys[0], ANY_DURATION.convert(step).numbers, keys[1]))];
  if (!ends.some((end) => end instanceof Datetime))
    throw args.error('steps by calendar months only from one date to another.');
  return [decode(monthlySteps(keys[0].re[0], step.counts.re[0], keys[1].re[0]))];
};

/** A function whose result is a length of time, whether it is given dates or durations. */
const spread: Overload = (args) => {
  const source = args.raw(0);
  return source instanceof Timed
    ? [like(durationAmong([source]), call(args, args.functionName, source.numbers, ...args.rest(1)))]
    : undefined;
};

/** The sample points, or the values at them, or both may be times. */
const interp1: Overload = (args) => {
  if (args.count < 3) return undefined;
  const [x, v, at, ...options] = args.rest();
  if (options.some((option) => option instanceof Timed)) return undefined;
  const [points, wanted] = x instanceof Timed || at instanceof Timed ? commonKeys([x, at]).keys : [x, at];
  const result = call(args, 'interp1', points, v instanceof Timed ? v.numbers : v, wanted, ...options);
  return [v instanceof Timed ? like(v, result) : result];
};

const additive: Record<string, Overload> = { ...forEachName('plus minus', sumOrDifference), colon };

/** What dates and durations share. */
export const timeArithmetic: Record<string, Overload> = {
  ...additive,
  ...forEachName('mean median movmean movmedian movmin movmax quantile prctile', throughKeys(1, 1)),
  ...forEachName('diff std range iqr', spread),
  ...forEachName('isnan isinf isfinite', throughKeys(1, 0)),
  linspace: throughKeys(2, 1),
  discretize(args, wanted) {
    const edges = args.value(1);
    // Categories are named after the edges as they were given, not after their milliseconds.
    if (args.count !== 3 || !(edges instanceof Timed)) return throughKeys(2, 0)(args, wanted);
    const names = intervalNames(edges);
    return args.session.call('discretize', [...args.rest(), textCells([names.length, 1], names)]);
  },
  interp1,
};

export const durationArithmetic: Record<string, Overload> = {
  ...timeArithmetic,
  ...forEachName('times mtimes', product),
  ...forEachName('rdivide mrdivide', quotient),
  ...forEachName('uminus uplus abs sum cumsum movsum', throughKeys(1, 1)),
  ...forEachName('mod rem', throughKeys(2, 1)),
  ...forEachName('round floor ceil fix', rounding),
  sign: throughKeys(1, 0),
};

export const monthArithmetic: Record<string, Overload> = {
  ...additive,
  ...forEachName('times mtimes', product),
  ...forEachName('uminus transpose ctranspose', (args) => {
    const source = args.raw(0);
    return source instanceof Months
      ? [new Months(toNumeric(call(args, args.functionName, source.counts), '-'))]
      : undefined;
  }),
};
