// The solutions of linear systems, and of polynomial equations in one unknown.

import { indices } from '../array/shape';
import { unsolved } from '../exact/eigen';
import type { Scalar } from '../exact/field';
import { asColumn, at, beside, build, type ExactMatrix, sumOf, type Vector } from '../exact/matrix';
import { polynomialDivision, polynomialGcd } from '../exact/polynomial';
import { repeated } from '../exact/polynomial-roots';
import { freeColumns, solve } from '../exact/solve';
import { areNumbers, ZERO } from '../exact/surd';
import type { Unknown } from './atom';
import { type Exception, eachZero, pivotChanges, rankDrops, whereGiven } from './exceptions';
import { denominatorOf, dependsOn, fromAtom, numeratorOf } from './expression';
import { beyondSymbols } from './limits';
import { scalarText } from './notation';
import { countRealRoots } from './real-roots';
import { admits } from './sign';
import { substituted } from './substitute';
import { coefficientsOf, rootsOf } from './univariate';

export interface Answer {
  /** For each unknown, its value in each solution. */
  readonly values: readonly Vector[];
  /** Those that may take any value. They stand for themselves in `values`. */
  readonly free: readonly Unknown[];
  /** The values of the other unknowns at which the answer may be another. */
  readonly exceptions: readonly Exception[];
}

/** `a x = b` for expressions that are to be zero; undefined unless they are linear in the unknowns. */
export function linearSystem(
  expressions: Vector,
  unknowns: readonly Unknown[],
): { a: ExactMatrix; b: ExactMatrix } | undefined {
  const isConstant = (x: Scalar): boolean => !unknowns.some((unknown) => dependsOn(x, unknown));
  const [rows, constants]: [Scalar[][], Scalar[]] = [[], []];
  for (let rest of expressions) {
    const row: Scalar[] = [];
    for (const unknown of unknowns) {
      const coefficients = coefficientsOf(rest, unknown);
      if (!coefficients || coefficients.length > 2 || !coefficients.slice(0, -1).every(isConstant)) return undefined;
      row.push(coefficients.at(-2) ?? ZERO);
      rest = coefficients[coefficients.length - 1];
    }
    rows.push(row);
    constants.push(rest.negated());
  }
  return { a: build(rows.length, unknowns.length, (i, j) => rows[i][j]), b: asColumn(constants) };
}

function linearSolutions(a: ExactMatrix, b: ExactMatrix, unknowns: readonly Unknown[]): Answer {
  const result = solve(a, b);
  if (!result.consistent) return { values: unknowns.map(() => []), free: [], exceptions: rankDrops(beside(a, b)) };
  const free = result.free.map((column) => unknowns[column]);
  return {
    values: unknowns.map((_, i) => [
      sumOf([
        result.particular.entries[i],
        ...free.map((unknown, j) => at(result.special, i, j).times(fromAtom(unknown))),
      ]),
    ]),
    free,
    exceptions: pivotChanges(a, freeColumns(result.free, unknowns.length)),
  };
}

function polynomialSolutions(expressions: Vector, x: Unknown, real: boolean): Answer {
  const polynomials: Vector[] = expressions
    .filter((value) => !value.isZero)
    .map((value) => {
      const coefficients = coefficientsOf(numeratorOf(value), x);
      if (coefficients) return coefficients;
      throw beyondSymbols(
        `solve cannot solve ${scalarText(value, 60)} = 0: it is no polynomial in ${x.name}.`,
        'For a number, write fzero(matlabFunction(f), guess).',
      );
    });
  const common = polynomials.reduce(polynomialGcd);
  const { roots, rest } = rootsOf(common);
  const isBarred =
    areNumbers(rest) && (real || x.assumption.real) && rest.every((c) => c.isReal) && countRealRoots(rest) === 0;
  const isNeverWhole = x.assumption.integer && rest.every((c) => c.isRational);
  if (rest.length > 1 && !isBarred && !isNeverWhole)
    throw unsolved('The equation', rest, 'For floating-point roots write roots(sym2poly(p)).');
  // Equations that share no other root for most values of the parameters may share one at some.
  const others = polynomials.map((polynomial) => polynomialDivision(polynomial, common).quotient);
  const further = others.length > 1 ? sharedRoots(others) : [];
  return {
    values: [repeated(roots)],
    free: [],
    exceptions: [...eachZero(polynomials.map(([lead]) => lead)), ...further],
  };
}

/** Where the first polynomial may have a root in common with all the others: their Sylvester matrix loses rank. */
function sharedRoots(polynomials: readonly Vector[]): Exception[] {
  const width = 2 * Math.max(...polynomials.map(({ length }) => length - 1)) || 1;
  const rows = polynomials.flatMap((p) =>
    indices(width - p.length + 1).map((shift) => indices(width).map((j) => p[j - shift] ?? ZERO)),
  );
  return rankDrops(build(rows.length, width, (i, j) => rows[i][j]));
}

/** Of `expressions` = 0. No solution makes a denominator of the `sides`, as they were given, zero. */
export function solutionsOf(expressions: Vector, unknowns: readonly Unknown[], sides: Vector, real = false): Answer {
  const system = linearSystem(expressions, unknowns);
  if (!system && unknowns.length > 1) {
    throw beyondSymbols(
      `solve takes several unknowns only in linear equations, and these are not linear in ${unknowns.map(({ name }) => name).join(', ')}.`,
      'Solve one equation for one unknown, and put the result in the others with subs.',
    );
  }
  const answer = system
    ? linearSolutions(system.a, system.b, unknowns)
    : polynomialSolutions(expressions, unknowns[0], real);
  const denominators = sides.map(denominatorOf).filter((x) => unknowns.some((unknown) => dependsOn(x, unknown)));
  const exceptions = [...answer.exceptions];
  const kept = indices(answer.values[0].length).filter((k) => {
    const evaluate = ({ key }: Unknown): Scalar | undefined =>
      answer.values[unknowns.findIndex((other) => other.key === key)]?.[k];
    if (!unknowns.every((x, i) => admits({ ...x.assumption, real: real || x.assumption.real }, answer.values[i][k])))
      return false;
    const divisors = denominators.map((x) => substituted(x, evaluate));
    if (divisors.some((x) => x.isZero)) return false;
    exceptions.push(...eachZero(divisors));
    return true;
  });
  return {
    values: answer.values.map((column) => kept.map((k) => column[k])),
    free: answer.free,
    exceptions: whereGiven(
      exceptions,
      sides.filter((x) => !unknowns.some((unknown) => dependsOn(denominatorOf(x), unknown))),
    ),
  };
}
