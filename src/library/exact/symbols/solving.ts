import { indices } from '../../../core/array/shape';
import type { Scalar } from '../../../core/exact/field';
import { asColumn } from '../../../core/exact/matrix';
import { ZERO } from '../../../core/exact/surd';
import { type Unknown, unknownAtom } from '../../../core/symbolic/atom';
import type { Exception } from '../../../core/symbolic/exceptions';
import { asAtom, fromAtom, hasUnknowns, unknownsOf } from '../../../core/symbolic/expression';
import type { Relation } from '../../../core/symbolic/relation';
import { type Answer, linearSystem, solutionsOf } from '../../../core/symbolic/solutions';
import { substituted } from '../../../core/symbolic/substitute';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { struct } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { exceptionsText } from '../exceptions';
import { freeName, nearestToX, unknownsArgument } from '../unknowns';
import { Exact, exactArgument, exactRow } from '../value';
import { Equations, equationsArgument, singleCondition } from './equations';

interface Problem {
  /** Each is to be zero. */
  readonly expressions: readonly Scalar[];
  /** The sides as they were given. */
  readonly sides: readonly Scalar[];
  /** Empty if none were named. */
  readonly unknowns: readonly Unknown[];
}

function listsUnknowns(value: Value): boolean {
  if (value.kind === 'cell' || value.kind === 'char') return true;
  return (
    value instanceof Exact && value.entries.length > 0 && value.entries.every((x) => asAtom(x)?.kind === 'unknown')
  );
}

/** Equations come first, and the arguments from the first list of unknowns on name what to solve for. */
function problemArguments(args: Args): Problem {
  args.peek(0);
  const positions = indices(args.count);
  const from = positions.findLast((position) => position === 0 || !listsUnknowns(args.peek(position))) as number;
  const relations = positions.slice(0, from + 1).flatMap((position) => {
    if (
      position > 0 &&
      !(args.peek(position) instanceof Equations || args.peek(position).kind === 'logical') &&
      !exactArgument(args, position).entries.some(hasUnknowns)
    ) {
      throw args.error(
        `needs equations and unknowns, but ${args.name(position)} holds only numbers.`,
        'To solve A*x = b, write x = A \\ b. syms x makes x an unknown, also after it has been given a value.',
      );
    }
    return equationsArgument(args, position).entries.flat();
  });
  if (relations.some(({ comparison }) => comparison !== '=='))
    throw args.error(
      'takes equations, but not inequalities.',
      'To keep only some solutions, say so first: assume(x > 0).',
    );
  const unknowns = positions.slice(from + 1).flatMap((position) => unknownsArgument(args, position));
  if (new Set(unknowns.map(({ key }) => key)).size < unknowns.length) throw args.error('was given an unknown twice.');
  return {
    expressions: relations.map(({ left, right }) => left.minus(right)),
    sides: relations.flatMap(({ left, right }) => [left, right]),
    unknowns,
  };
}

export const equationsToMatrix = builtin({
  forms: ['[A, b] = equationsToMatrix(equations, [x y])', '[A, b] = equationsToMatrix(equations)'],
  summary:
    'Linear equations as A * x = b, with a column for each unknown. Other unknowns stay in A and b as parameters.',
  example: 'syms x y k\n[A, b] = equationsToMatrix([x + k*y == 1, y == 2*x], [x y])',
  seeAlso: ['solve', 'steps', 'mldivide'],
  call(args) {
    const { expressions, sides, unknowns } = problemArguments(args);
    const columns = unknowns.length > 0 ? unknowns : unknownsOf(sides);
    const system = linearSystem(expressions, columns);
    if (system) return [new Exact(system.a), new Exact(system.b)];
    throw args.error(
      `needs equations that are linear in ${columns.map(({ name }) => name).join(', ')}.`,
      unknowns.length > 0
        ? undefined
        : 'Name the unknowns, and the others are parameters: equationsToMatrix(equations, [x y]).',
    );
  },
});

/** A condition under which none of the exceptions arises. */
function avoiding(exceptions: readonly Exception[]): Equations {
  return singleCondition(
    exceptions.map(
      ([zero]): Relation =>
        'unknown' in zero
          ? { left: fromAtom(zero.unknown), comparison: '~=', right: zero.value }
          : { left: zero.expression, comparison: '~=', right: ZERO },
    ),
  );
}

function report(args: Args, { values, free, exceptions }: Answer, unknowns: readonly Unknown[]): void {
  const hint =
    unknowns.length > 1
      ? '[A, b] = equationsToMatrix(…) and steps(@mldivide, A, b) work out each case.'
      : 'For those values, use subs first.';
  const none = values[0].length === 0;
  if (exceptions.length > 0)
    args.session.warn(
      `${none ? 'There is no solution, except perhaps' : 'This solution holds except'} where ${exceptionsText(exceptions)}.\n${hint}`,
    );
  else if (none) args.session.note('There is no solution.');
  if (free.length > 0)
    args.session.note(
      `There are infinitely many solutions: ${free.map(({ name }) => name).join(' and ')} may take any value.`,
    );
}

/** `solve(A, b)`, as NumPy and R spell `A \ b`. */
function refuseMatrixSystem(args: Args): void {
  if (args.count !== 2 || args.peek(0).shape[0] < 2 || args.peek(1).kind !== 'double') return;
  if (args.peek(0) instanceof Equations) return;
  const names = [args.name(0), args.name(1)];
  const isNamed = !names.some((name) => name.startsWith('argument '));
  const operands = names.map((name) => (/^\w+'?$|^\[[^[\]]*\]$/.test(name) ? name : `(${name})`));
  const [a, b] = isNamed ? operands : ['A', 'b'];
  throw args
    .error(
      'takes equations with unknowns, not a matrix and a right side.',
      `To solve ${a}*x = ${b}, write x = ${a} \\ ${b}.`,
    )
    .fixedBy(isNamed ? { was: args.session.callText(), code: `${a} \\ ${b}` } : undefined);
}

export const solve = builtin({
  forms: [
    'x = solve(equation, x)',
    'S = solve(equations, [x y])',
    '[x, y] = solve(equations, [x y])',
    "… = solve(…, 'Real', true)",
    "S = solve(…, 'ReturnConditions', true)",
  ],
  summary:
    'Solves a linear system, or polynomial equations in one unknown that split into linear and quadratic factors. ' +
    'An expression stands for expression == 0. It warns of the values of other unknowns at which the answer differs.',
  example: 'syms x y k\nsolve(det([1 k; k 4]) == 0, k)\nS = solve([2*x + 3*y == 5, x == y], [x y])',
  seeAlso: ['equationsToMatrix', 'subs', 'roots', 'steps'],
  call(args, wanted) {
    const [real, withConditions] = ['Real', 'ReturnConditions'].map((name) =>
      Boolean(args.takeOption(name, (position) => args.number(position))),
    );
    refuseMatrixSystem(args);
    const problem = problemArguments(args);
    const all = unknownsOf(problem.sides);
    const unknowns = problem.unknowns.length > 0 ? problem.unknowns : nearestToX(all, problem.expressions.length);
    if (unknowns.length === 0)
      throw args.error(
        'needs an equation with an unknown.',
        'Write syms x, and then solve(2*x == 6, x). To solve A*x = b, write x = A \\ b.',
      );
    const answer = solutionsOf(problem.expressions, unknowns, problem.sides, real);
    let columns: readonly (readonly Scalar[])[] = answer.values;
    const extras: [string, Value][] = [];
    if (withConditions) {
      const taken = [...all, ...unknowns].map(({ name }) => name);
      const parameters = answer.free.map((_, k) => fromAtom(unknownAtom(freeName(`z${k || ''}`, taken))));
      const renamed = (x: Scalar): Scalar =>
        substituted(x, (unknown) => parameters[answer.free.findIndex(({ key }) => key === unknown.key)]);
      columns = columns.map((column) => column.map(renamed));
      extras.push(['parameters', exactRow(parameters)], ['conditions', avoiding(answer.exceptions)]);
    }
    const isTold = withConditions && columns[0].length > 0;
    if (!isTold) report(args, answer, unknowns);
    const results = [
      ...unknowns.map(({ name }, k): [string, Value] => [name, new Exact(asColumn(columns[k]))]),
      ...extras,
    ];
    return wanted < 2 && results.length > 1 ? [struct(results)] : results.map(([, value]) => value);
  },
});
