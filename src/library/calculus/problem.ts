import { columnOf, type Dense, dense, tabulate } from '../../core/array/dense';
import type { Point, Slope } from '../../core/calculus/steppers';
import { type Control, type Leg, stateAt } from '../../core/calculus/trajectory';
import { bracketedZero } from '../../core/calculus/zero';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { numeric, scalar, text } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import type { Numeric, Value } from '../../language/values/value';
import { Options } from '../fitting/options';
import { callback, figure } from './callback';

export const ODE_OPTIONS = {
  RelTol: [],
  AbsTol: [],
  MaxStep: [],
  InitialStep: [],
  Refine: [],
  Events: [],
  Jacobian: [],
  Stats: [],
} as const;

export interface Event {
  readonly t: number;
  readonly y: Float64Array;
  readonly index: number;
  readonly stops: boolean;
}

/** The arguments of an ODE solver. A complex state is held as its real parts followed by its imaginary parts. */
export class Problem {
  readonly times: Float64Array;
  readonly options: Options<keyof typeof ODE_OPTIONS>;
  readonly start: Point;
  readonly control: Control;
  /** The number of unknowns, as the user counts them. */
  readonly count: number;
  private readonly complex: boolean;
  private readonly f: (...inputs: Value[]) => Numeric;
  private readonly parameters: Value[];

  /** With `stateFirst`, the function is f(y, t), as lsode has it. */
  constructor(
    private readonly args: Args,
    stateFirst = false,
  ) {
    const times = args.real(1).re;
    const direction = Math.sign(times[1] - times[0]);
    if (
      !direction ||
      !times.every((t, k) => Number.isFinite(t) && (k === 0 || Math.sign(t - times[k - 1]) === direction))
    )
      throw args.error('needs at least two finite times, rising or falling, such as [0 10].');
    const first = args.numeric(2);
    if (first.re.length === 0) throw args.mismatch(2, 'a starting value');
    const parametersAt = args.isText(3) ? args.count : 4;
    this.times = times;
    this.count = first.re.length;
    this.parameters = args.rest(parametersAt);
    const f = callback(args);
    // A function that is named in text may be of the old form f(t, y, flag, parameters…).
    const hasFlag =
      args.isText(0) &&
      this.parameters.length > 0 &&
      args.session.parametersOf(args.handle(0))?.length === 3 + this.parameters.length;
    const others = hasFlag ? [text(''), ...this.parameters] : this.parameters;
    this.f = (t, y) => (stateFirst ? f(y, t) : f(t, y, ...others));
    this.options = new Options(args, 3, ODE_OPTIONS, parametersAt);
    const slope = this.f(scalar(times[0]), numeric(dense([this.count, 1], first.re, first.im)));
    this.complex = Boolean(first.im ?? slope.im);
    this.start = { t: times[0], y: this.packed(first, times[0]), slope: this.packed(slope, times[0]) };
    this.control = this.readControl();
  }

  private readControl(): Control {
    const { options, times, count } = this;
    const relative = Math.max(options.amount('RelTol') ?? 1e-3, 100 * Number.EPSILON);
    const absolute = options.get('AbsTol')?.real(0).re ?? Float64Array.of(1e-6);
    if (![1, count].includes(absolute.length) || !absolute.every((x) => x > 0))
      throw this.args.error('needs one positive AbsTol, or one for each unknown.');
    const longest = options.amount('MaxStep') ?? Math.abs(times[times.length - 1] - times[0]) / 10;
    if (longest === 0) throw this.args.error('needs a MaxStep above zero.');
    const scale = this.start.y.map((_, k) => absolute[k % absolute.length] / relative);
    return { relative, scale, longest, first: options.amount('InitialStep') };
  }

  private packed(value: Numeric, t: number): Float64Array {
    const { args, count } = this;
    if (value.re.length !== count)
      throw args.error(
        `needs ${counted(count, 'derivative')}, one for each starting value, but the function gave ${describeValue(value)}.`,
      );
    if (this.complex) return Float64Array.from([...value.re, ...(value.im ?? new Float64Array(count))]);
    if (!value.im) return value.re.slice();
    throw args.error(
      `started with real numbers, but the derivative is complex at t = ${figure(t)}.`,
      'Look for sqrt or log of a negative number.',
    );
  }

  /** States as the rows of a matrix. */
  rows(states: readonly Float64Array[]): Dense {
    const part = (offset: number): Dense => tabulate(states.length, this.count, (i, j) => states[i][j + offset]);
    return { ...part(0), im: this.complex ? part(this.count).re : undefined };
  }

  private inputs(t: number, y: Float64Array): Value[] {
    return [scalar(t), numeric(this.complex ? { ...this.rows([y]), shape: [this.count, 1] } : columnOf(y))];
  }

  readonly slope: Slope = (t, y) => this.packed(this.f(...this.inputs(t, y)), t);

  /** The user's Jacobian, a matrix or a function. A complex problem does without it. */
  jacobian(): ((at: Point) => Dense) | undefined {
    const { args, count, parameters } = this;
    const given = this.options.get('Jacobian')?.value(0);
    if (!given || this.complex) return undefined;
    return ({ t, y }) => {
      const [value] =
        given.kind === 'function' ? args.session.invoke(given, [...this.inputs(t, y), ...parameters], 1) : [given];
      const matrix = toNumeric(value, 'The Jacobian');
      if (matrix.shape[0] === count && matrix.re.length === count * count) return matrix;
      throw args.error(`needs a ${count}×${count} Jacobian, but was given ${describeValue(matrix)}.`);
    };
  }

  /** The events within a step in order of time, up to the first that stops the solver. */
  eventsIn(leg: Leg): Event[] {
    const watch = this.options.get('Events')?.handle(0);
    if (!watch) return [];
    const at = (t: number): Float64Array[] =>
      this.args.session
        .invoke(watch, [...this.inputs(t, stateAt(leg, t)), ...this.parameters], 3)
        .map((value) => toNumeric(value, 'An event').re.slice());
    const [[before], [after, terminal, direction]] = [at(leg.start.t), at(leg.end.t)];
    const events = Array.from(after).flatMap((y, k): Event[] => {
      if (before[k] === 0 || !(y * Math.sign(before[k]) <= 0) || direction[k] * before[k] > 0) return [];
      const ends = [
        { x: leg.start.t, y: before[k] },
        { x: leg.end.t, y },
      ] as const;
      const t = bracketedZero(
        (x) => at(x)[0][k],
        ends,
        0,
        () => true,
      ).x;
      return [{ t, y: stateAt(leg, t), index: k + 1, stops: Boolean(terminal[k]) }];
    });
    events.sort((a, b) => (a.t - b.t) * (leg.end.t - leg.start.t));
    return events.slice(0, events.findIndex(({ stops }) => stops) + 1 || undefined);
  }
}
