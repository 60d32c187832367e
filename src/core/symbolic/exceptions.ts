// The values of the unknowns at which a result that was found for most of their values does not hold.
import { indices } from '../array/shape';
import type { Scalar } from '../exact/field';
import { at, build, type ExactMatrix, rowsOf, transposed } from '../exact/matrix';
import { areNumbers, ZERO } from '../exact/surd';
import { atomsOf } from './atom';
import { Case } from './case';
import { dependsOn, Expression, fractionOf, hasUnknowns, numeratorOf } from './expression';
import { cleared, determinantOfExpressions, pivotsOfExpressions } from './fraction-free';
import { gcdOfAll } from './gcd';
import { divide, multiply, type Polynomial, quotient, termCount } from './polynomial';
import { subsets } from './subsets';
import { valueAt } from './substitute';
import { coefficientsOf } from './univariate';
import { distinctZeros, polesOf, vanishing, type Zero, zerosOf } from './zeros';

/** Some values of the unknowns: those at which all of these zeros hold at once. */
export type Exception = readonly Zero[];

/** More minors could only narrow the exceptions further. */
const MOST_MINORS = 40;

/** Zero also where the unknown stands inside a function, so that no exception is lost. */
function numeratorAt(x: Scalar, { unknown, value }: Extract<Zero, { value: Scalar }>): Scalar {
  return !dependsOn(x, unknown) || coefficientsOf(x, unknown) ? numeratorOf(valueAt(x, unknown, value)) : ZERO;
}

/** Where all of `values` are zero together. May name more than that, never less. */
export function commonZeros(values: readonly Scalar[]): Exception[] {
  const [first, ...others] = values.filter((x) => !x.isZero);
  if (!first) return [[]];
  if ([first, ...others].some((x) => zerosOf(x).length === 0)) return [];
  return zerosOf(first).flatMap((zero): Exception[] => {
    if ('unknown' in zero) {
      const settled = (more: Exception): Zero => ({ ...zero, value: new Case(more).simplified(zero.value) });
      return commonZeros(others.map((x) => numeratorAt(x, zero))).map((more) => [settled(more), ...more]);
    }
    const next = others.find((x) => hasUnknowns(numeratorOf(zero.expression.dividedBy(x))));
    if (!next) return [[zero]];
    // Polynomials in one unknown that share no factor share no root, and no angle has a zero sine and cosine.
    const [atom, ...more] = atomsOf(...[zero.expression, next].map((x) => fractionOf(x).numerator));
    const apart = more.length === 0 ? atom.kind === 'unknown' : zero.expression.power(2n).plus(next.power(2n)).isOne;
    return apart ? [] : [[zero, { expression: next }]];
  });
}

/** Without those that another one includes. */
function fewest(exceptions: readonly Exception[]): Exception[] {
  const includes = (wide: Exception, narrow: Exception): boolean => {
    const within = new Case(narrow.filter((zero) => 'unknown' in zero));
    const holds = (zero: Zero): boolean =>
      distinctZeros([...narrow, zero]).length === narrow.length ||
      (fractionOf(vanishing(zero)).denominator === 1n && within.simplified(vanishing(zero)).isZero);
    return wide.every(holds);
  };
  const sorted = exceptions.toSorted((a, b) => a.length - b.length);
  return sorted.filter((exception, k) => !sorted.slice(0, k).some((earlier) => includes(earlier, exception)));
}

/** Leaves out the values at which what was `given` has no value itself. */
export function whereGiven(exceptions: readonly Exception[], given: readonly Scalar[]): Exception[] {
  const poles = polesOf(given).map((zero) => [zero]);
  return fewest([...poles, ...exceptions]).filter((exception) => !poles.includes(exception as Zero[]));
}

/** Where any of the values is zero. */
export function eachZero(values: readonly Scalar[]): Exception[] {
  return values.flatMap((x) => (x.isZero ? [] : zerosOf(x).map((zero) => [zero])));
}

/** Where any of the values is undefined. */
export function eachPole(values: readonly Scalar[]): Exception[] {
  return polesOf(values).map((zero) => [zero]);
}

/** The largest minors in some columns: the one in the given rows, their common factor, and where the rest all vanish. */
function minorsIn(
  a: ExactMatrix,
  rows: readonly number[],
  columns: readonly number[],
): { first: Polynomial; common: Polynomial; together: Exception[] } {
  const rank = columns.length;
  const order = [...rows, ...indices(a.shape[0]).filter((i) => !rows.includes(i))];
  // The minors that differ from a good one in a single row come first: they tell the most.
  const choices = [rows, ...order.slice(rank).flatMap((row) => rows.map((_, k) => rows.with(k, row)))];
  for (const subset of subsets(order.length, rank)) {
    if (choices.length >= MOST_MINORS) break;
    if (subset.filter((k) => k >= rank).length > 1) choices.push(subset.map((k) => order[k]));
  }
  const minors: Polynomial[] = [];
  for (const chosen of choices.slice(0, MOST_MINORS)) {
    const { numerator } = fractionOf(
      determinantOfExpressions(build(rank, rank, (i, j) => at(a, chosen[i], columns[j]))),
    );
    if (numerator !== 0n) minors.push(numerator);
    if (numerator !== 0n && typeof numerator === 'bigint') break;
  }
  const common = gcdOfAll(minors);
  const rests = minors.map((minor) => divide(minor, common)).sort((p, q) => termCount(p) - termCount(q));
  const atoms = atomsOf(...rests);
  const coprime = atoms.length === 1 && atoms[0].kind === 'unknown';
  return { first: minors[0], common, together: coprime ? [] : commonZeros(rests.map((p) => Expression.of(p))) };
}

function withoutDenominators(a: ExactMatrix): ExactMatrix {
  const rows = rowsOf(a).map((row) => cleared(row).row);
  return build(a.shape[0], a.shape[1], (i, j) => Expression.of(rows[i][j]));
}

/** Where the columns that have pivots for most values become dependent: there the reduced form is another one. */
export function pivotChanges(a: ExactMatrix, pivots?: readonly number[], minor?: Polynomial): Exception[] {
  if (areNumbers(a.entries)) return [];
  if (minor && pivots?.length === a.shape[0]) return eachZero([Expression.of(minor)]);
  const { columns, rows } =
    pivots?.length === a.shape[0] ? { columns: pivots, rows: indices(pivots.length) } : pivotsOfExpressions(a);
  if (columns.length === 0) return [];
  const { common, together } = minorsIn(withoutDenominators(a), rows, columns);
  return [...eachZero([Expression.of(common)]), ...together];
}

/** Where the rank is lower than for most values. */
export function rankDrops(given: ExactMatrix): Exception[] {
  if (areNumbers(given.entries)) return [];
  const a = withoutDenominators(given);
  const { columns, rows } = pivotsOfExpressions(a);
  if (columns.length === 0) return [];
  // At rank r the r × r minors form a matrix of rank 1, so one row and one column of them give them all.
  const [down, across] = [minorsIn(a, rows, columns), minorsIn(transposed(a), columns, rows)];
  const common = quotient(multiply(down.common, across.common), down.first) ?? gcdOfAll([down.common, across.common]);
  return [...eachZero([Expression.of(common)]), ...down.together, ...across.together];
}
