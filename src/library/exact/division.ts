// Overloads of the matrix operators: products, powers and solving.
import type { Scalar } from '../../core/exact/field';
import { BeyondExact } from '../../core/exact/limits';
import {
  at,
  beside,
  build,
  conjugateTransposed,
  type ExactMatrix,
  matrixPower,
  product,
  transposed,
} from '../../core/exact/matrix';
import {
  determinant,
  freeColumns,
  inverse,
  pseudoinverse,
  type Solutions,
  shortestSolution,
  solve,
} from '../../core/exact/solve';
import { areNumbers, Surd } from '../../core/exact/surd';
import { eachPole, eachZero, pivotChanges, rankDrops, whereGiven } from '../../core/symbolic/exceptions';
import { hasUnknowns } from '../../core/symbolic/expression';
import { matrixExponential, unknownPower } from '../../core/symbolic/matrix-functions';
import { scalarText } from '../../core/symbolic/notation';
import { counted, UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import type { Session } from '../../language/session';
import { entrywise } from './entrywise';
import { exceptionsText, stepsHint, warnOfExceptions, warnOfPoles } from './exceptions';
import { inFloatingPoint } from './factorizations';
import { freeVariables, generalSolution } from './general-solution';
import { type Passage, passagesMath, passageText } from './passage';
import { say } from './typeset';
import { Exact, exactArgument, scalarArgument, squareArgument } from './value';

const MOST_UNKNOWNS_SHOWN = 20;
const MOST_SOLUTIONS_SHOWN = 10;
const solutionsShown = (): Set<string> => new Set();

function isScalar(args: Args, position: number): boolean {
  return args.peek(position).shape.every((size) => size === 1);
}

/** Throws unless the arguments at `position` and after it can be multiplied. */
export function checkProduct(args: Args, position: number): void {
  const [a, b] = [args.peek(position), args.peek(position + 1)];
  if (a.shape[1] === b.shape[0]) return;
  const [left, right] = [args.name(position), args.name(position + 1)];
  throw new UserError(
    `Cannot multiply ${args.describe(position)} by ${args.describe(position + 1)}: ${left} has ${counted(a.shape[1], 'column')} but ${right} has ${counted(b.shape[0], 'row')}.`,
    a.shape.join() === b.shape.join() ? 'For entry-by-entry products write .* in place of *.' : undefined,
  );
}

/** Throws unless the arguments at `position` and after it have as many rows, or for dimension 1 columns. */
export function checkSystem(args: Args, position: number, dimension = 0): void {
  if (args.peek(position).shape[dimension] === args.peek(position + 1).shape[dimension]) return;
  throw new UserError(
    `Cannot solve with ${args.describe(position)} and ${args.describe(position + 1)}: they need the same number of ${dimension ? 'columns' : 'rows'}.`,
    dimension ? undefined : 'A right side is a column, as in [1; 2; 3].',
  );
}

function showGeneralSolution(session: Session, solutions: Solutions): void {
  const { particular, free } = solutions;
  const shown = session.local(solutionsShown);
  if (particular.shape[0] > MOST_UNKNOWNS_SHOWN || particular.shape[1] > 4 || shown.size >= MOST_SOLUTIONS_SHOWN) {
    session.warn(
      'The system has infinitely many solutions, and this is the shortest.\nAdd any combination of the columns of null(A) for the others.',
    );
    return;
  }
  const data: Passage = {
    words: say`The system has infinitely many solutions: ${freeVariables(free)}. The result is the shortest of them. The general solution is`,
    lines: generalSolution(solutions),
  };
  const text = passageText(data);
  shown.add(text);
  session.show({ kind: 'solutions', text, latex: passagesMath([data]), data }, text);
}

function solution(args: Args, a: ExactMatrix, b: ExactMatrix, leastSquares: string): ExactMatrix {
  const [result, given] = [solve(a, b), beside(a, b)];
  const hint = args.functionName === 'mrdivide' ? undefined : stepsHint(args, 'mldivide', 2);
  if (!result.consistent) {
    const chances = whereGiven(rankDrops(given), given.entries);
    if (chances.length > 0)
      throw new UserError(`The system has no solution, except perhaps where ${exceptionsText(chances)}.`, hint);
    const equation = given.entries.some(hasUnknowns)
      ? ''
      : `: elimination leaves the equation 0 = ${scalarText(result.value)}`;
    throw new UserError(
      `The system is inconsistent, so it has no solution${equation}.`,
      `For the least-squares solution write ${leastSquares}.`,
    );
  }
  warnOfExceptions(args, 'This solution', pivotChanges(a, freeColumns(result.free, a.shape[1])), given.entries, hint);
  if (result.free.length === 0) return result.particular;
  showGeneralSolution(args.session, result);
  return shortestSolution(result);
}

function inverted(args: Args): ExactMatrix {
  const a = squareArgument(args, 0);
  const result = inverse(a);
  if (!result) {
    throw new UserError(
      `Cannot invert ${args.describe(0)}: it is singular, with determinant exactly 0.`,
      'null shows which vectors it sends to zero, and pinv gives its pseudoinverse.',
    );
  }
  if (!areNumbers(a.entries))
    warnOfExceptions(args, 'This inverse', eachZero([determinant(a)]), a.entries, 'There the matrix is singular.');
  return result;
}

function pseudoinverted(args: Args): ExactMatrix {
  const a = exactArgument(args, 0);
  warnOfExceptions(args, 'This pseudoinverse', rankDrops(a), a.entries);
  return pseudoinverse(a);
}

function powerToUnknown(args: Args, exponent: Scalar): ExactMatrix {
  const a = exactArgument(args, 0);
  const { power, from, values } = unknownPower(a, exponent, 'Give the exponent a value with subs first.');
  if (from) {
    args.session.warn(
      `${args.describe(0)} is singular, so this power holds only where ${scalarText(exponent, 60)} is a whole number of at least ${from}.`,
    );
  }
  warnOfExceptions(args, 'This power', [...eachPole(power.entries), ...eachZero(values)], [...a.entries, exponent]);
  return power;
}

const mldivide: Overload = (args) => {
  if (isScalar(args, 0)) return entrywise.ldivide(args);
  checkSystem(args, 0);
  return [new Exact(solution(args, exactArgument(args, 0), exactArgument(args, 1), 'pinv(A) * b'))];
};

export const division: Record<string, Overload> = {
  ctranspose: (args) => [new Exact(conjugateTransposed(exactArgument(args, 0)))],
  mtimes(args) {
    if (isScalar(args, 0) || isScalar(args, 1)) return entrywise.times(args);
    checkProduct(args, 0);
    return [new Exact(product(exactArgument(args, 0), exactArgument(args, 1)))];
  },
  kron(args) {
    const [a, b] = [exactArgument(args, 0), exactArgument(args, 1)];
    const [m, n] = b.shape;
    const entry = (i: number, j: number): Scalar =>
      at(a, Math.floor(i / m), Math.floor(j / n)).times(at(b, i % m, j % n));
    return [new Exact(build(a.shape[0] * m, a.shape[1] * n, entry))];
  },
  mpower(args) {
    if (isScalar(args, 0) && isScalar(args, 1)) return entrywise.power(args);
    const exponent = isScalar(args, 1) ? scalarArgument(args, 1) : undefined;
    if (!exponent || !(exponent.isInteger || hasUnknowns(exponent)))
      throw new BeyondExact('An exact matrix power needs a single whole number or an unknown as its exponent.');
    const { shape } = args.peek(0);
    if (shape[0] !== shape[1])
      throw args.mismatch(0, 'a square matrix', 'For the power of each entry write .^ in place of ^.');
    if (!(exponent instanceof Surd)) return [new Exact(powerToUnknown(args, exponent))];
    const { whole } = exponent;
    return [new Exact(whole < 0n ? matrixPower(inverted(args), -whole) : matrixPower(exactArgument(args, 0), whole))];
  },
  mldivide,
  linsolve: mldivide,
  mrdivide(args) {
    if (isScalar(args, 1)) return entrywise.rdivide(args);
    checkSystem(args, 0, 1);
    const [b, a] = [0, 1].map((position) => transposed(exactArgument(args, position)));
    return [new Exact(transposed(solution(args, a, b, 'b * pinv(A)')))];
  },
  inv: (args) => [new Exact(inverted(args))],
  pinv: (args) => [new Exact(pseudoinverted(args))],
  expm(args) {
    const a = squareArgument(args, 0);
    const result = matrixExponential(a, inFloatingPoint(args));
    warnOfPoles(args, a, [result]);
    return [new Exact(result)];
  },
  lsqminnorm(args) {
    checkSystem(args, 0);
    return [new Exact(product(pseudoinverted(args), exactArgument(args, 1)))];
  },
};
