import type { Scalar } from './field';
import { gcd } from './integer';
import { compare } from './order';
import { deflated, polynomialProduct } from './polynomial';
import { smallFactors } from './small-factors';
import { plainRoot } from './square-root';
import { conjugated, Surd } from './surd';

export interface Root<T extends Scalar = Scalar> {
  readonly value: T;
  readonly multiplicity: number;
}

/** Each square root among the coefficients doubles the degree of the polynomial that is searched. */
const MAX_RATIONALIZED_DEGREE = 64;

/** By formula, for a monic polynomial of degree 1 or 2; none if they need a root inside a root. */
function formulaRoots([, b, c]: readonly Surd[]): Surd[] {
  const half = b.negated().over(2n);
  if (!c) return [b.negated()];
  const spread = plainRoot(half.times(half).minus(c));
  return spread ? [half.minus(spread), half.plus(spread)] : [];
}

/** Numbers among which are the roots of every linear or quadratic factor with rational coefficients. */
function candidates(monic: readonly Surd[]): Surd[] {
  let polynomial = monic;
  while (!polynomial.every((c) => c.isRational)) {
    if (polynomial.length > MAX_RATIONALIZED_DEGREE / 2 + 1) return [];
    const { values, conjugates } = conjugated(polynomial);
    polynomial = polynomialProduct(values, conjugates);
  }
  // Scaling the variable makes the coefficients whole and keeps the leading one 1.
  let scale = 1n;
  polynomial.forEach(({ denominator }, k) => {
    scale *= denominator / gcd(denominator, scale ** BigInt(k));
  });
  const whole = polynomial.map((c, k) => c.cleared(scale ** BigInt(k)).whole);
  return smallFactors(whole).flatMap((factor) => formulaRoots(factor.map((c) => Surd.of(c))).map((x) => x.over(scale)));
}

/**
 * The roots that can be written exactly, in ascending order, and the monic factor that is left, which is 1 if there
 * are no others. `guesses` are tried first. The leading coefficient must not be zero.
 */
export function exactRoots(
  polynomial: readonly Surd[],
  guesses: readonly Surd[] = [],
): { roots: Root<Surd>[]; rest: readonly Surd[] } {
  const roots: Root<Surd>[] = [];
  let rest = polynomial.map((c) => c.dividedBy(polynomial[0]));
  const divideOut = (value: Surd): void => {
    const degree = rest.length;
    for (let next = deflated(rest, value); next.value.isZero; next = deflated(rest, value)) rest = next.quotient;
    if (rest.length < degree) roots.push({ value, multiplicity: degree - rest.length });
  };
  guesses.forEach(divideOut);
  if (rest.length > 3) candidates(rest).forEach(divideOut);
  if (rest.length === 2 || rest.length === 3) formulaRoots(rest).forEach(divideOut);
  return { roots: roots.sort((a, b) => compare(a.value, b.value)), rest };
}

/** Each root as often as it occurs. */
export function repeated(roots: readonly Root[]): Scalar[] {
  return roots.flatMap(({ value, multiplicity }) => new Array<Scalar>(multiplicity).fill(value));
}
