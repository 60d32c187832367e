import type { Scalar } from '../exact/field';
import { magnitude } from '../exact/integer';
import { BeyondExact } from '../exact/limits';
import { Surd } from '../exact/surd';
import { atomsOf, type Unknown } from './atom';
import { Expression, fractionOf, fromAtom, hasUnknowns, numeratorOf, unknownsOf } from './expression';
import { factorize } from './factor';
import { leadingIn, type Polynomial, primitive, termCount } from './polynomial';
import { countRealRoots } from './real-roots';
import { admits, compareConstants, polynomialSign, settledDigits } from './sign';
import { coefficientsOf, rootsOf } from './univariate';
import { withFewestTerms } from './waves';

/** `unknown = value`, or else an `expression = 0` that could not be solved. */
export type Zero = { readonly unknown: Unknown; readonly value: Scalar } | { readonly expression: Scalar };

/** What is zero there. */
export function vanishing(zero: Zero): Scalar {
  return 'unknown' in zero ? fromAtom(zero.unknown).minus(zero.value) : zero.expression;
}

function sameZero(a: Zero, b: Zero): boolean {
  return !hasUnknowns(vanishing(a).dividedBy(vanishing(b)));
}

export function distinctZeros(zeros: readonly Zero[]): Zero[] {
  return zeros.filter((zero, k) => !zeros.slice(0, k).some((earlier) => sameZero(earlier, zero)));
}

function factorsOrWhole(p: Polynomial): Polynomial[] {
  try {
    return factorize(withFewestTerms(p)).factors.map(({ base }) => base);
  } catch (error) {
    if (error instanceof BeyondExact) return [primitive(p)];
    throw error;
  }
}

function isNeverZero(factor: Expression): boolean {
  const [atom, ...others] = factor.atoms;
  const isPower = others.length === 0 && atom.kind === 'power' && termCount(factor.numerator) === 1;
  return (isPower && !(atom.base && hasUnknowns(atom.base))) || polynomialSign(factor.numerator)?.strict === true;
}

/** A quadratic whose roots need a larger number under the root sign is left unsolved. */
const MOST_RADICAND = 1_000_000n;

function zerosOfFactor(factor: Scalar): Zero[] {
  if (!(factor instanceof Expression)) return [];
  if (!hasUnknowns(factor)) {
    settledDigits(factor);
    return [];
  }
  if (isNeverZero(factor)) return [];
  const [atom, ...otherAtoms] = factor.atoms;
  if (otherAtoms.length === 0 && termCount(factor.numerator) === 1 && (atom.kind === 'sqrt' || atom.kind === 'conj'))
    return zerosOf((atom.kind === 'sqrt' && atom.absolute) || atom.argument);
  for (const unknown of factor.unknowns) {
    const lead = leadingIn(factor.numerator, unknown);
    if (factor.unknowns.length > 1 && atomsOf(lead).some(({ kind }) => kind === 'unknown')) continue;
    const coefficients = coefficientsOf(factor, unknown);
    if (!coefficients || (factor.unknowns.length > 1 && (coefficients.length > 2 || hasUnknowns(coefficients[0]))))
      continue;
    // The factor is irreducible over the rationals, so past degree 2 it is left unsolved.
    const isOutOfReach = coefficients.length > 3 && coefficients.every((c) => c.isRational);
    const found = isOutOfReach ? { roots: [], rest: coefficients } : rootsOf(coefficients);
    const isUnwieldy = found.roots.some(
      ({ value }) => value instanceof Surd && value.roots.some(({ radicand }) => magnitude(radicand) > MOST_RADICAND),
    );
    const { roots, rest } = isUnwieldy ? { roots: [], rest: coefficients } : found;
    const { real, integer } = unknown.assumption;
    const solved = roots
      .filter(({ value }) => admits(unknown.assumption, value))
      .map(({ value }) => ({ unknown, value }));
    const isRational = rest.every((c) => c.isRational);
    if (rest.length === 1 || (isRational && (integer || (real && countRealRoots(rest as Surd[]) === 0)))) return solved;
    const left = rest.reduce((sum, c) => sum.times(fromAtom(unknown)).plus(c));
    return [...solved, { expression: numeratorOf(left) }];
  }
  return [{ expression: factor }];
}

/** The ways in which `x`, which is not always zero, can be zero under the assumptions on its unknowns. */
export function zerosOf(x: Scalar): Zero[] {
  if (x instanceof Surd) return [];
  const zeros = distinctZeros(
    factorsOrWhole(fractionOf(x).numerator).flatMap((base) => zerosOfFactor(Expression.of(base))),
  );
  const areNumbers = zeros.every((zero) => 'unknown' in zero) && zeros.every(({ value }) => value instanceof Surd);
  if (!areNumbers || unknownsOf([x]).length > 1) return zeros;
  return zeros.toSorted((a, b) => compareConstants(a.value, b.value));
}

/** Where any of the values is undefined. */
export function polesOf(values: readonly Scalar[]): Zero[] {
  const denominators: Scalar[] = [];
  for (const x of values) {
    const denominator = x instanceof Expression && Expression.of(x.denominator);
    if (denominator && !denominators.some((other) => other.equals(denominator))) denominators.push(denominator);
  }
  return distinctZeros(denominators.flatMap(zerosOf));
}
