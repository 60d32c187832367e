import { columnOf, type Dense, filled, zeros } from '../../core/array/dense';
import { paste } from '../../core/array/move';
import { linearProgram } from '../../core/calculus/linear-program';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric, scalar, struct, text } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { Options } from '../fitting/options';
import { displayLevel, NONLINEAR } from '../fitting/settings';
import { finite } from '../spectral/inputs';

const { MaxIter, Display, Algorithm } = NONLINEAR;

const VERDICTS = {
  optimal: [1, 'found the optimum.'],
  limit: [0, 'reached its limit of iterations.\nRaise the option MaxIter.'],
  infeasible: [-2, 'found no solution: no point meets all the constraints.'],
  unbounded: [-3, 'found no solution: the cost falls without end.\nUnknowns may be negative unless lb bounds them.'],
  inaccurate: [-7, 'lost accuracy, so that x misses a constraint.\nRescale the unknowns to like sizes.'],
} as const;

const isGiven = (args: Args, position: number): boolean => args.has(position) && args.real(position).re.length > 0;

/** A matrix with a column for each unknown, and its right-hand side after it. */
function constraintsAt(args: Args, position: number, n: number): { a: Dense; b: Float64Array } {
  const a = isGiven(args, position) ? finite(args, position, args.matrix(position)) : zeros([0, n]);
  if (a.shape[1] !== n) throw args.mismatch(position, `a matrix with ${counted(n, 'column')}, one for each unknown`);
  const b = isGiven(args, position + 1)
    ? finite(args, position + 1, args.vector(position + 1)).re
    : new Float64Array(0);
  if (b.length !== a.shape[0])
    throw args.mismatch(position + 1, `a right-hand side of ${counted(a.shape[0], 'entry', 'entries')}`);
  return { a, b };
}

function boundsAt(args: Args, position: number, n: number, none: number): Float64Array {
  if (!isGiven(args, position)) return filled([n, 1], none).re;
  const { re } = args.real(position);
  if (re.length !== n || re.includes(NaN))
    throw args.mismatch(position, `${counted(n, 'bound')}, one for each unknown`);
  return re;
}

export const linprog = builtin({
  forms: [
    'x = linprog(f, A, b)',
    'x = linprog(f, A, b, Aeq, beq, lb, ub, options)',
    '[x, value, exitflag, output, lambda] = linprog(…)',
  ],
  summary:
    "Minimizes f' * x where A * x <= b, Aeq * x = beq and lb <= x <= ub, by the simplex method. Give [] for what does not apply. The flag is -2 if no x fits, and -3 if there is no least cost.",
  example: '[x, value] = linprog([-3; -5], [1 0; 0 2; 3 2], [4; 12; 18], [], [], [0; 0])',
  seeAlso: ['lsqnonneg', 'fminunc', 'optimset'],
  call(args, wanted) {
    const cost = finite(args, 0, args.real(0)).re;
    const n = cost.length;
    const [less, equal] = [constraintsAt(args, 1, n), constraintsAt(args, 3, n)];
    const [lower, upper] = [boundsAt(args, 5, n, -Infinity), boundsAt(args, 6, n, Infinity)];
    // Older code passes a starting point before the options, which the simplex method has no use for.
    const hasStart = args.count > 7 && args.peek(7).kind === 'double' && Boolean(args.real(7));
    const options = new Options(args, hasStart ? 8 : 7, { MaxIter, Display, Algorithm });
    const inequalities = less.b.length;
    const a = zeros([inequalities + equal.b.length, n]);
    paste(a, less.a, 0, 0);
    paste(a, equal.a, inequalities, 0);
    const { verdict, iterations, optimum } = linearProgram(
      { cost, a, b: Float64Array.from([...less.b, ...equal.b]), inequalities, lower, upper },
      options.count('MaxIter', 0) ?? 1000 + 100 * (a.shape[0] + n),
    );
    const [flag, outcome] = VERDICTS[optimum && optimum.violation > 1e-7 ? 'inaccurate' : verdict];
    const message = `linprog ${outcome}`;
    if (flag <= 0 && wanted < 3) args.session.warn(message);
    else if (displayLevel(options)) args.session.print(`${message}\n`);
    const report = [scalar(flag), struct(Object.entries({ iterations: scalar(iterations), message: text(message) }))];
    if (!optimum) return [EMPTY, EMPTY, ...report, EMPTY];
    const { x, multipliers, pull } = optimum;
    const column = (entries: Float64Array): Value => numeric(columnOf(entries));
    const held = (bounds: Float64Array, sign: number): Value =>
      column(
        pull.map((force, j) =>
          x[j] === bounds[j] || Math.abs(x[j] / bounds[j] - 1) < 1e-9 ? Math.max(0, sign * force) : 0,
        ),
      );
    const lambda = {
      ineqlin: column(multipliers.slice(0, inequalities)),
      eqlin: column(multipliers.slice(inequalities)),
      lower: held(lower, 1),
      upper: held(upper, -1),
    };
    const value = x.reduce((total, entry, j) => total + entry * cost[j], 0);
    return [column(x), scalar(value), ...report, struct(Object.entries(lambda))];
  },
});
