// What can be told of the sign of an expression from the assumptions on its unknowns. What is told is always true;
// some true things are missed.
import type { Scalar } from '../exact/field';
import { compare, signOf } from '../exact/order';
import { Surd } from '../exact/surd';
import { type Assumption, type Atom, atomsOf, type Comparison, type Unknown } from './atom';
import { conjugateOf } from './conjugate';
import { digitsOf } from './digits';
import { asAtom, Expression, fractionOf, hasUnknowns } from './expression';
import { factorize } from './factor';
import { beyondSymbols } from './limits';
import { scalarText } from './notation';
import { coefficientsIn, type Polynomial, type Term, termsOf } from './polynomial';

/** The value is real, and has this sign or, unless `strict`, is zero. */
export interface Sign {
  readonly sign: number;
  readonly strict: boolean;
}

const POSITIVE: Sign = { sign: 1, strict: true };
const NOT_NEGATIVE: Sign = { sign: 1, strict: false };

function product(signs: readonly (Sign | undefined)[]): Sign | undefined {
  return signs.reduce((a, b) => a && b && { sign: a.sign * b.sign, strict: a.strict && b.strict }, POSITIVE);
}

function raised(sign: Sign | undefined, exponent: number, isReal: () => boolean): Sign | undefined {
  if (exponent % 2) return sign;
  return sign || isReal() ? { sign: 1, strict: sign?.strict ?? false } : undefined;
}

/** Of `x − point`. */
function signBeside({ assumption }: Unknown, point: Surd): Sign | undefined {
  const signs = (assumption.bounds ?? []).flatMap(({ comparison, value }) => {
    const sign = comparison[0] === '>' ? 1 : -1;
    const margin = sign * compare(value, point);
    return comparison === '~=' || margin < 0 ? [] : { sign, strict: margin > 0 || !admits(assumption, point) };
  });
  return signs.find(({ strict }) => strict) ?? signs[0];
}

function atomSign(atom: Atom): Sign | undefined {
  if (atom.kind === 'unknown') return signBeside(atom, Surd.of(0));
  if (atom.kind === 'pi') return POSITIVE;
  if (atom.kind === 'number') return atom.radicand > 0n ? POSITIVE : undefined;
  if (atom.kind === 'sqrt') return atom.nonnegative ? (knownSign(atom.argument) ?? NOT_NEGATIVE) : undefined;
  if (atom.kind !== 'power' || !atom.part.isReal) return undefined;
  const base = atom.base ? knownSign(atom.base) : POSITIVE;
  return base?.sign === 1 ? base : undefined;
}

function termSign({ coefficient, powers }: Term): Sign | undefined {
  const exponents = new Map(powers.map(([{ key }, k]) => [key, k]));
  const signs = powers.map(([variable, k]) => {
    const mirror = conjugateOf(variable as Atom);
    if (!mirror) return raised(atomSign(variable as Atom), k, () => true);
    return exponents.get(asAtom(mirror)?.key ?? '') === k ? NOT_NEGATIVE : undefined;
  });
  return product([{ sign: coefficient < 0n ? -1 : 1, strict: true }, ...signs]);
}

/** Without factoring it. */
export function polynomialSign(p: Polynomial): Sign | undefined {
  const value = Expression.of(p);
  if (!hasUnknowns(value)) return knownSign(value);
  const [x, ...others] = atomsOf(p);
  if (others.length === 0 && x.kind === 'unknown' && x.assumption.real) {
    const [c, b, a, ...higher] = coefficientsIn(p, x) as bigint[];
    if (a === undefined) return product([{ sign: b < 0n ? -1 : 1, strict: true }, signBeside(x, Surd.of(-c, b))]);
    if (higher.length === 0 && b * b < 4n * a * c) return { sign: a < 0n ? -1 : 1, strict: true };
  }
  let found: Sign | undefined;
  for (const term of termsOf(p)) {
    const sign = termSign(term);
    if (!sign || (found && found.sign !== sign.sign)) return undefined;
    if (!found?.strict) found = sign;
  }
  return found;
}

function factoredSign(p: Polynomial): Sign | undefined {
  const direct = polynomialSign(p);
  if (direct) return direct;
  const { number, factors } = factorize(p);
  const signs = factors.map(({ base, exponent }) =>
    raised(polynomialSign(base), exponent, () => Expression.of(base).isReal),
  );
  return product([polynomialSign(number), ...signs]);
}

/** Holds wherever `x` is defined. Undefined if the sign varies, or cannot be told. */
export function knownSign(x: Scalar): Sign | undefined {
  if (x.isZero) return NOT_NEGATIVE;
  if (!hasUnknowns(x)) {
    const near = digitsOf(x);
    return near.isReal && !near.isZero ? { sign: signOf(near), strict: true } : undefined;
  }
  const { numerator, denominator } = fractionOf(x);
  const below = factoredSign(denominator);
  return below && product([factoredSign(numerator), { ...below, strict: true }]);
}

/** A plain number on the same side of zero as a constant. Throws if its digits cannot tell it from zero. */
export function settledDigits(x: Scalar): Surd {
  const near = digitsOf(x);
  if (near.isZero && !x.isZero)
    throw beyondSymbols(`Cannot tell whether ${scalarText(x, 60)} is zero.`, 'Convert with double(…) first.');
  return near;
}

/** Orders constants by real part, then by imaginary part. */
export function compareConstants(a: Scalar, b: Scalar): number {
  if (a instanceof Surd && b instanceof Surd) return compare(a, b);
  // Unknowns are refused even where they cancel.
  for (const x of [a, b]) if (hasUnknowns(x)) digitsOf(x);
  return compare(settledDigits(a.minus(b)), Surd.of(0));
}

/** Whether `difference comparison 0` holds for every value of the unknowns (true), for none (false), or is open. */
export function decide(difference: Scalar, comparison: Comparison): boolean | undefined {
  if (difference.isZero) return ['==', '<=', '>='].includes(comparison);
  if (comparison === '==' || comparison === '~=') {
    const nonzero = hasUnknowns(difference) ? knownSign(difference)?.strict : settledDigits(difference);
    return nonzero ? comparison === '~=' : undefined;
  }
  const known = knownSign(difference);
  if (!known) return undefined;
  const agrees = known.sign === (comparison[0] === '>' ? 1 : -1);
  return known.strict || agrees === comparison.endsWith('=') ? agrees : undefined;
}

/** False if an unknown with this assumption cannot have the value. */
export function admits({ real, integer, bounds = [] }: Assumption, value: Scalar): boolean {
  if (!hasUnknowns(value) && ((real && !digitsOf(value).isReal) || (integer && !value.isInteger))) return false;
  return bounds.every((bound) => decide(value.minus(bound.value), bound.comparison) !== false);
}
