// An expression as a polynomial in one of its unknowns, and the roots of polynomials whose coefficients are expressions.
import type { Scalar } from '../exact/field';
import type { Vector } from '../exact/matrix';
import { deflated } from '../exact/polynomial';
import { exactRoots, type Root } from '../exact/polynomial-roots';
import { areNumbers, Surd, ZERO } from '../exact/surd';
import { atomsOf, type Unknown, unknownAtom } from './atom';
import { dependsOn, Expression, fractionOf, fromAtom, hasUnknowns } from './expression';
import { factorize } from './factor';
import { coefficientsIn, degreeIn, type Polynomial } from './polynomial';
import { eitherRoot } from './radical';
import { compareConstants } from './sign';
import { withFewestTerms } from './waves';

/** Whether `x` stands in `p` only as itself, and not inside a function. */
export function isPolynomialIn(p: Polynomial, x: Unknown): boolean {
  return atomsOf(p).every((atom) => atom.key === x.key || !dependsOn(fromAtom(atom), x));
}

/** Highest power first; undefined unless it is a polynomial in `x`. */
export function coefficientsOf(value: Scalar, x: Unknown): Scalar[] | undefined {
  if (!dependsOn(value, x)) return [value];
  const { numerator, denominator } = fractionOf(value);
  if (!isPolynomialIn(numerator, x) || dependsOn(Expression.of(denominator), x)) return undefined;
  return coefficientsIn(numerator, x)
    .map((c) => Expression.of(c, denominator))
    .reverse();
}

/** No user's name has a space. */
const VARIABLE = unknownAtom(' x');

function formulaRoots([a, b, c]: Vector): Scalar[] {
  if (!c) return [b.negated().dividedBy(a)];
  const spread = eitherRoot(b.times(b).minus(a.times(c).times(Surd.of(4))));
  return [spread.negated(), spread].map((root) => root.minus(b).dividedBy(a).over(2n));
}

function candidates(polynomial: Vector): Scalar[] {
  const { numerator } = fractionOf(deflated(polynomial, fromAtom(VARIABLE)).value);
  return factorize(withFewestTerms(numerator)).factors.flatMap(({ base }) => {
    const degree = degreeIn(base, VARIABLE);
    const coefficients = coefficientsOf(Expression.of(base), VARIABLE) as Scalar[];
    if (degree === 0 || coefficients.length < 2) return [];
    if (coefficients.length <= 3) return formulaRoots(coefficients);
    return areNumbers(coefficients) ? exactRoots(coefficients).roots.map((root) => root.value) : [];
  });
}

/**
 * The roots of the linear and quadratic factors, and the monic factor that is left, which is 1 if there are no
 * others. Constants come first and ascend. `guesses` are tried first. The leading coefficient must not be zero.
 */
export function rootsOf(polynomial: Vector, guesses: Vector = []): { roots: Root<Scalar>[]; rest: Vector } {
  if (areNumbers(polynomial))
    return exactRoots(
      polynomial,
      guesses.filter((guess) => guess instanceof Surd),
    );
  const roots: Root<Scalar>[] = [];
  let rest: Vector = polynomial.map((c) => c.dividedBy(polynomial[0]));
  const divideOut = (value: Scalar): void => {
    const degree = rest.length;
    for (let next = deflated(rest, value); next.value.isZero; next = deflated(rest, value)) rest = next.quotient;
    if (rest.length < degree) roots.push({ value, multiplicity: degree - rest.length });
  };
  [...guesses, ZERO].forEach(divideOut);
  if (rest.length > 3) candidates(rest).forEach(divideOut);
  if (rest.length === 2 || rest.length === 3) formulaRoots(rest).forEach(divideOut);
  const constants = roots.filter(({ value }) => !hasUnknowns(value)).sort((a, b) => compareConstants(a.value, b.value));
  return { roots: [...constants, ...roots.filter(({ value }) => hasUnknowns(value))], rest };
}
