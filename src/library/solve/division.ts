import { type Dense, mapParts } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { adjoint } from '../../core/array/transpose';
import { type SolveOptions, solve } from '../../core/linalg/solve';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { fittingLabels } from '../../language/values/labels';
import type { Numeric, Value } from '../../language/values/value';
import { reportSolve } from './diagnosis';
import { singularOutcome } from './singular-system';
import { checkSystem } from './system';

/** True if the divisor is one number, which makes the division entrywise. */
function dividesByNumber(args: Args, position: number): boolean {
  for (const operand of [0, 1]) if (args.peek(operand).kind !== 'special') args.numeric(operand);
  return elementCount(args.peek(position).shape) === 1;
}

/** The unknowns are named by the columns of the matrix. */
function labelledSolution(x: Dense, a: Numeric, b: Numeric): Value {
  return numeric(x, 'double', fittingLabels(x.shape, a.labels?.columns, b.labels?.columns));
}

export const mldivide = builtin({
  forms: ['x = A \\ b', 'x = mldivide(A, b)'],
  summary:
    'Solves A * x = b, by a method that suits the structure of A. With no exact solution it gives the least-squares ' +
    'fit, and with many, the shortest.',
  example: '[2 1; 1 3] \\ [3; 5]',
  seeAlso: ['mrdivide', 'decomposition', 'lsqminnorm', 'inv'],
  scalar: (x: number, y: number) => y / x,
  lazy: true,
  call(args) {
    if (dividesByNumber(args, 0)) return args.session.call('ldivide', [args.raw(0), args.raw(1)], 1);
    checkSystem(args, 0);
    const [a, b] = [args.matrix(0), args.matrix(1)];
    const solution = solve(a, b);
    const { x, rank } = solution;
    reportSolve(args, 0, solution, rank === undefined ? undefined : singularOutcome(args, a, b, x, rank));
    return [labelledSolution(solution.x, a, b)];
  },
});

export const mrdivide = builtin({
  forms: ['x = b / A', 'x = mrdivide(b, A)'],
  summary: "Solves x * A = b, as (A' \\ b')' does. With a single number as A, it divides every entry.",
  example: '[3 5] / [2 1; 1 3]',
  seeAlso: ['mldivide', 'rdivide'],
  scalar: (x: number, y: number) => x / y,
  lazy: true,
  call(args) {
    if (dividesByNumber(args, 1)) return args.session.call('rdivide', [args.raw(0), args.raw(1)], 1);
    checkSystem(args, 1);
    const [b, a] = [args.matrix(0), args.matrix(1)];
    const solution = solve(adjoint(a), adjoint(b));
    reportSolve(args, 1, solution);
    const x = adjoint(solution.x);
    return [numeric(x, 'double', fittingLabels(x.shape, b.labels?.rows, a.labels?.rows))];
  },
});

const PROPERTIES = ['LT', 'UT', 'UHESS', 'SYM', 'POSDEF', 'RECT', 'TRANSA'];

/** The properties that the options struct of `linsolve` sets to true. */
function promisedProperties(args: Args): Set<string> {
  const promised = new Set<string>();
  if (!args.has(2)) return promised;
  const options = args.value(2);
  if (options.kind !== 'struct' || elementCount(options.shape) !== 1) {
    throw args.mismatch(2, 'a struct of options', "For example, struct('UT', true).");
  }
  for (const [name, [value]] of options.fields) {
    if (!PROPERTIES.includes(name)) throw args.error(`has no option ${name}.`, `Choose from ${PROPERTIES.join(', ')}.`);
    if (toNumeric(value, `The option ${name}`).re[0]) promised.add(name);
  }
  if (promised.has('LT') && promised.has('UT')) throw args.error('cannot take a matrix as both LT and UT.');
  return promised;
}

/** `a` without the entries that its promised structure says are zero. */
function withPromisedZeros(a: Dense, promised: ReadonlySet<string>): Dense {
  const below = promised.has('UT') ? 0 : promised.has('UHESS') ? 1 : Infinity;
  const above = promised.has('LT') ? 0 : Infinity;
  if (below === above) return a;
  const [m] = a.shape;
  return mapParts(a, a.shape, (plane) =>
    plane.map((x, k) => {
      const depth = (k % m) - Math.floor(k / m);
      return depth > below || -depth > above ? 0 : x;
    }),
  );
}

export const linsolve = builtin({
  forms: ['x = linsolve(A, b)', 'x = linsolve(A, b, options)', '[x, r] = linsolve(…)'],
  summary:
    'Solves A * x = b. The options LT, UT and UHESS read only that part of A, and TRANSA solves with its adjoint. ' +
    'r is the reciprocal condition number, or the rank if A is not square; asking for it turns the warnings off.',
  example: "linsolve([2 1; 9 3], [3; 6], struct('UT', true))",
  seeAlso: ['mldivide', 'decomposition'],
  call(args, wanted) {
    const promised = promisedProperties(args);
    const [given, b] = [withPromisedZeros(args.matrix(0), promised), args.matrix(1)];
    const a = promised.has('TRANSA') ? adjoint(given) : given;
    if (a === given) checkSystem(args, 0);
    else if (a.shape[0] !== b.shape[0]) throw args.mismatch(1, `a right-hand side with ${a.shape[0]} rows for TRANSA`);
    const options: SolveOptions = promised.has('RECT') ? { type: 'qr' } : {};
    const solution = solve(a, b, options);
    args.method = solution.method;
    if (wanted < 2) reportSolve(args, 0, solution);
    const square = a.shape[0] === a.shape[1] && !options.type;
    return [numeric(solution.x), scalar(square ? solution.rcond : (solution.rank ?? NaN))];
  },
});

export const lsqminnorm = builtin({
  forms: ['x = lsqminnorm(A, b)', 'x = lsqminnorm(A, b, tolerance)', "x = lsqminnorm(…, 'warn')"],
  summary:
    'The shortest x among those that make norm(A * x - b) least. The tolerance decides the rank of A, ' +
    "and 'warn' reports a rank that is not full.",
  example: 'lsqminnorm([1 1; 1 1], [2; 4])',
  seeAlso: ['mldivide', 'pinv'],
  call(args) {
    const warn = args.takeFlag('warn', 'nowarn') === 'warn';
    checkSystem(args, 0);
    const [a, b] = [args.matrix(0), args.matrix(1)];
    const tolerance = args.has(2) ? args.number(2) : undefined;
    if (tolerance !== undefined && !(tolerance >= 0)) throw args.error('needs a tolerance of zero or more.');
    const solution = solve(a, b, { type: 'cod', tolerance });
    args.method = solution.method;
    if (warn || !(solution.rcond >= Number.EPSILON)) reportSolve(args, 0, solution);
    return [labelledSolution(solution.x, a, b)];
  },
});
