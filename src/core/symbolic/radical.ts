// Square roots and absolute values of expressions.
import type { Scalar } from '../exact/field';
import { absolute, plainRoot, squareRoot } from '../exact/square-root';
import { ONE, Surd } from '../exact/surd';
import { keyOf, type Radical } from './atom';
import { asAtom, Expression, fractionOf, fromAtom } from './expression';
import { factorize } from './factor';
import { multipleOf } from './functions';
import { knownSign } from './sign';
import { withFewestTerms } from './waves';

/** `x` as a fraction times powers of irreducible polynomials, those of its denominator with negative exponents. */
export function factorsOf(x: Scalar): { number: Surd; factors: { base: Scalar; exponent: number }[] } {
  const { numerator, denominator } = fractionOf(x);
  const [top, bottom] = [numerator, denominator].map((p) => factorize(withFewestTerms(p)));
  const factors = [top, bottom].flatMap((side) =>
    side.factors.map(({ base, exponent }) => ({
      base: Expression.of(base),
      exponent: side === top ? exponent : -exponent,
    })),
  );
  return { number: Surd.of(top.number, bottom.number), factors };
}

function radical(argument: Scalar, nonnegative: boolean, of?: Scalar): Scalar {
  const plain = argument instanceof Surd && plainRoot(argument);
  if (plain) return plain;
  const inner = asAtom(argument);
  if (inner?.kind === 'power' && nonnegative && knownSign(argument))
    return multipleOf('power', inner.part.times(inner.unit).over(2n), inner.base);
  const square = fractionOf(argument);
  return fromAtom({
    kind: 'sqrt',
    key: `3${keyOf(square)}`,
    argument,
    nonnegative,
    absolute: of,
    square,
  } satisfies Radical);
}

/** The principal root. `nonnegative` promises that `x` is real and not negative, as a sum of squared sizes is. */
export function rootOf(x: Scalar, nonnegative = false): Scalar {
  if (x instanceof Surd) return radical(x, knownSign(x)?.sign === 1);
  const { number, factors } = factorsOf(x);
  let outside: Scalar = squareRoot(absolute(number));
  let inside: Scalar = number.whole < 0n ? ONE.negated() : ONE;
  // Only what is not negative may leave the root.
  for (const { base, exponent } of factors) {
    const [half, odd] = [BigInt(Math.trunc(exponent / 2)), BigInt(exponent % 2)];
    const known = knownSign(base);
    if (known) {
      const size = base.times(Surd.of(known.sign));
      outside = outside.times(size.power(half)).times(odd ? radical(size, true).power(odd) : ONE);
      if (odd && known.sign < 0) inside = inside.negated();
    } else if (half && base.isReal) {
      outside = outside.times(sizeOf(base).power(half));
      inside = inside.times(base.power(odd));
    } else inside = inside.times(base.power(BigInt(exponent)));
  }
  return outside.times(radical(inside, nonnegative || knownSign(inside)?.sign === 1));
}

/** The root of a sum of squared sizes. Among plain numbers it must be a plain number. */
export function lengthFrom(square: Scalar): Scalar {
  return square instanceof Surd ? squareRoot(square) : rootOf(square, true);
}

/** One of the two square roots, as simple as can be. Which one may vary with the unknowns. */
export function eitherRoot(x: Scalar): Scalar {
  if (x instanceof Surd) return rootOf(x);
  const { number, factors } = factorsOf(x);
  let [outside, inside]: Scalar[] = [ONE, number];
  for (const { base, exponent } of factors) {
    outside = outside.times(base.power(BigInt(Math.floor(exponent / 2))));
    if (exponent % 2) inside = inside.times(base);
  }
  return outside.times(rootOf(inside));
}

/** The absolute value. */
export function sizeOf(x: Scalar): Scalar {
  if (x instanceof Surd) return x.isReal ? absolute(x) : rootOf(x.times(x.conjugate()));
  const { number, factors } = factorsOf(x);
  return factors.reduce<Scalar>((result, { base, exponent }) => {
    const known = knownSign(base);
    if (known) return result.times(base.times(Surd.of(known.sign)).power(BigInt(exponent)));
    const square = base.times(base.conjugate());
    const size = base.isReal || !knownSign(square)?.strict ? radical(square, true, base) : rootOf(square);
    return result.times(size.power(BigInt(exponent)));
  }, absolute(number));
}
