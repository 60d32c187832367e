import { columnOf, reshaped, rowOf } from '../../core/array/dense';
import { checkedCount } from '../../core/array/shape';
import { transpose } from '../../core/array/transpose';
import { BOGACKI_SHAMPINE, DORMAND_PRINCE, type Method, rosenbrock } from '../../core/calculus/steppers';
import { type Leg, legs, stateAt } from '../../core/calculus/trajectory';
import { counted } from '../../core/user-error';
import { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric, scalar, struct, text } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { Options } from '../fitting/options';
import { figure } from './callback';
import { type Event, ODE_OPTIONS, Problem } from './problem';

const MOST_STEPS = 1_000_000;

interface Path {
  readonly steps: readonly Leg[];
  readonly events: readonly Event[];
  /** The time reached. */
  readonly last: number;
}

function follow(args: Args, problem: Problem, method: Method): Path {
  const { times, start, slope, control } = problem;
  const goal = times[times.length - 1];
  const steps: Leg[] = [];
  const events: Event[] = [];
  for (const leg of legs(method, slope, start, goal, control)) {
    steps.push(leg);
    events.push(...problem.eventsIn(leg));
    const stop = events.at(-1);
    if (stop?.stops) return { steps, events, last: stop.t };
    if (steps.length > MOST_STEPS)
      throw args.error(
        `took a million steps and only reached t = ${figure(leg.end.t)}.`,
        'If the problem is stiff, use ode23s.',
      );
  }
  const last = steps.at(-1)?.end.t;
  if (last === undefined)
    throw args.error('cannot take a first step.', 'Check that the derivative is finite at the start.');
  if (last !== goal)
    args.session.warn(
      `${args.functionName} stopped at t = ${figure(last)}, where no step is small enough.\nThe solution may blow up there, or the derivative may be NaN.`,
    );
  return { steps, events, last };
}

/** The solution at the times asked for, or else at `refine` points in every step. */
function sampled({ times, start }: Problem, { steps, last }: Path, refine: number): { t: number[]; y: Float64Array[] } {
  const direction = Math.sign(last - start.t);
  const [t, y] = [[start.t], [start.y]];
  const add = (leg: Leg, time: number): void => {
    t.push(time);
    y.push(stateAt(leg, time));
  };
  checkedCount([steps.length * refine, start.y.length]);
  for (const leg of steps) {
    const [from, to] = [leg.start.t, leg === steps.at(-1) ? last : leg.end.t];
    if (times.length > 2 && refine > 0) while ((to - times[t.length]) * direction >= 0) add(leg, times[t.length]);
    else for (let k = 1; k <= Math.max(refine, 1); k++) add(leg, k >= refine ? to : from + ((to - from) * k) / refine);
    if (to === last && t.at(-1) !== last) add(leg, last);
  }
  return { t, y };
}

/** The steps as a piecewise polynomial in the time since the start, which rises whichever way t runs. */
function interpolant(args: Args, problem: Problem, { steps }: Path): Value {
  const elapsed = (t: number): number => Math.abs(t - problem.start.t);
  const order = steps[0].coefficients.length + 1;
  const terms = Array.from({ length: order }, (_, k) => order - 1 - k).flatMap((power) =>
    steps.map(({ start, end, coefficients }) =>
      power === 0 ? start.y : coefficients[power - 1].map((c) => c / Math.abs(end.t - start.t) ** power),
    ),
  );
  const table = reshaped(transpose(problem.rows(terms)), [problem.count * steps.length, order]);
  const breaks = rowOf([0, ...steps.map(({ end }) => elapsed(end.t))]);
  return args.session.call('mkpp', [numeric(breaks), numeric(table), scalar(problem.count)])[0];
}

function solver(name: string, summary: string, usualRefine: number, choose: (problem: Problem) => Method): Builtin {
  return builtin({
    forms: [
      `[t, y] = ${name}(f, [t0 t1], y0)`,
      `[t, y] = ${name}(f, times, y0, options)`,
      `[t, y, te, ye, ie] = ${name}(…)`,
      `sol = ${name}(…)`,
    ],
    summary,
    example: `[t, y] = ${name}(@(t, y) [y(2); -y(1)], 0:0.5:2, [1; 0])`,
    seeAlso: ['odeset', 'deval', 'expm', ...['ode45', 'ode23s'].filter((other) => other !== name)],
    call(args, wanted) {
      const problem = new Problem(args);
      const refine = problem.options.count('Refine') ?? usualRefine;
      const path = follow(args, problem, choose(problem));
      if (problem.options.flag('Stats')) args.session.print(`${counted(path.steps.length, 'successful step')}\n`);
      const { t, y } = sampled(problem, path, wanted === 1 ? 0 : refine);
      const { events } = path;
      const [te, ie] = [events.map((event) => event.t), events.map(({ index }) => index)];
      const results = [
        columnOf(t),
        problem.rows(y),
        columnOf(te),
        problem.rows(events.map((event) => event.y)),
        columnOf(ie),
      ];
      if (wanted > 1) return results.map((result) => numeric(result));
      if (wanted === 0)
        return args.session.call('plot', [numeric(results[0]), numeric(results[1]), text('-o')], 0).slice(0, 0);
      const names = problem.options.get('Events') ? ['x', 'y', 'xe', 'ye', 'ie'] : ['x', 'y'];
      const fields = names.map((field, k): [string, Value] => [field, numeric(transpose(results[k]))]);
      return [struct([['solver', text(name)], ...fields, ['interpolant', interpolant(args, problem, path)]])];
    },
  });
}

const stiff = (problem: Problem): Method => rosenbrock(problem.control.scale, problem.jacobian());

export const ode45 = solver(
  'ode45',
  "Solves y' = f(t, y) by the Dormand-Prince Runge-Kutta pair. Row k of y is the solution at t(k).",
  4,
  () => DORMAND_PRINCE,
);
export const ode23 = solver(
  'ode23',
  'As ode45, by the Bogacki-Shampine pair, which suits loose tolerances.',
  1,
  () => BOGACKI_SHAMPINE,
);
export const ode23s = solver('ode23s', 'As ode45, for stiff problems, by a Rosenbrock method of order 2.', 1, stiff);
export const ode15s = solver('ode15s', "MATLAB's usual stiff solver, which here takes the steps of ode23s.", 1, stiff);

const sameSteps = (name: string): string => `Accepted so that scripts run unchanged. It takes the steps of ${name}.`;
export const ode113 = solver('ode113', sameSteps('ode45'), 1, () => DORMAND_PRINCE);
export const ode78 = solver('ode78', sameSteps('ode45'), 4, () => DORMAND_PRINCE);
export const ode89 = solver('ode89', sameSteps('ode45'), 4, () => DORMAND_PRINCE);
export const ode23t = solver('ode23t', sameSteps('ode23s'), 1, stiff);
export const ode23tb = solver('ode23tb', sameSteps('ode23s'), 1, stiff);

/** A problem that takes more explicit steps than this is taken to be stiff. */
const MOST_EXPLICIT_STEPS = 20_000;

function isStiff({ slope, start, times, control }: Problem): boolean {
  let steps = 0;
  for (const _ of legs(DORMAND_PRINCE, slope, start, times[times.length - 1], control))
    if (++steps > MOST_EXPLICIT_STEPS) return true;
  return false;
}

export const lsode = builtin({
  forms: ['y = lsode(f, y0, times)'],
  summary: "Octave's solver for y' = f(y, t), to about 8 digits. Row k of y is the solution at times(k).",
  example: 'lsode(@(y, t) -y, 1, 0:0.5:2)',
  seeAlso: ['ode45', 'ode23s'],
  call(args) {
    const tolerance = scalar(Math.sqrt(Number.EPSILON));
    const options = struct([
      ['RelTol', tolerance],
      ['AbsTol', tolerance],
    ]);
    const given = [args.handle(0), args.real(2), args.numeric(1), options];
    args.finish();
    const problem = new Problem(new Args('lsode', given, [], args.session), true);
    const { y } = sampled(problem, follow(args, problem, isStiff(problem) ? stiff(problem) : DORMAND_PRINCE), 1);
    return [numeric(problem.rows(problem.times.length > 2 ? y : [y[0], y[y.length - 1]]))];
  },
});

export const odeset = builtin({
  forms: ["options = odeset('Name', value, …)", "options = odeset(old, 'Name', value, …)"],
  summary: `Collects options for the ODE solvers: ${Object.keys(ODE_OPTIONS).join(', ')}.`,
  example: "[t, y] = ode45(@(t, y) -y, [0 0.5 1], 1, odeset('RelTol', 1e-9, 'AbsTol', 1e-12))",
  seeAlso: ['ode45', 'ode23s'],
  call: (args) => [struct(new Options(args, 0, ODE_OPTIONS).entries())],
});

export const deval = builtin({
  forms: ['y = deval(sol, t)'],
  summary: 'Evaluates the solution from an ODE solver at any times in its span, one column for each.',
  example: 'sol = ode45(@(t, y) -y, [0 2], 1);\ndeval(sol, [0.5 1])',
  seeAlso: ['ode45'],
  call(args) {
    const position = args.peek(0).kind === 'struct' ? 0 : 1;
    const solution = args.value(position);
    const [span, pieces] = ['x', 'interpolant'].map((name) =>
      solution.kind === 'struct' ? solution.fields.get(name)?.[0] : undefined,
    );
    if (!span || !pieces) throw args.mismatch(position, 'the result of sol = ode45(…)');
    const { re } = toNumeric(span, 'deval');
    const [first, last] = [re[0], re[re.length - 1]];
    const times = args.real(1 - position).re;
    const outside = times.find((t) => !((t - first) * (last - t) >= 0));
    if (outside !== undefined)
      throw args.error(
        `has a solution from ${figure(first)} to ${figure(last)}, but was asked for t = ${figure(outside)}.`,
      );
    return args.session.call('ppval', [pieces, numeric(rowOf(times.map((t) => Math.abs(t - first))))]);
  },
});
