import { checkpoint } from '../interrupt';
import type { Scalar } from './field';
import { bitLength, gcd, magnitude, perfectRoot, TRIAL_LIMIT } from './integer';
import { BeyondExact, divisionByZero, MAX_DIGITS, MAX_ROOTS, tooManyDigits } from './limits';

/** `coefficient × √radicand`. A negative radicand carries `i`, so √-1 is `i` itself. */
export interface Term {
  readonly coefficient: bigint;
  readonly radicand: bigint;
}

const NO_ROOTS: readonly Term[] = [];
const MAX_BITS = Math.ceil(MAX_DIGITS * Math.log2(10));
const TOO_LARGE = 1n << BigInt(MAX_BITS);
const TOO_SMALL = -TOO_LARGE;
/** A radicand below this has no square factor. */
const SQUARE_FREE_BELOW = TRIAL_LIMIT * TRIAL_LIMIT;

/**
 * An exact number: `(whole + Σ coefficient √radicand) / denominator`, in lowest terms. These form a field.
 * No two radicands differ by a square factor, which makes the terms linearly independent: zero has only one form,
 * even where a radicand was too large to factor.
 */
export class Surd implements Scalar {
  private constructor(
    readonly whole: bigint,
    readonly roots: readonly Term[],
    readonly denominator: bigint,
  ) {
    if (whole >= TOO_LARGE || whole <= TOO_SMALL || denominator >= TOO_LARGE) throw tooManyDigits();
  }

  static of(numerator: bigint | number, denominator = 1n): Surd {
    return Surd.reduced(BigInt(numerator), NO_ROOTS, denominator);
  }

  /** The sum of `terms`, whose radicands have no small square factors, over `denominator`. */
  static sum(terms: readonly Term[], denominator = 1n): Surd {
    const [{ coefficient: whole }, ...others] = collected(terms);
    const roots = others.filter((term) => term.coefficient !== 0n).sort(realFirst);
    if (roots.some((term) => magnitude(term.coefficient) >= TOO_LARGE)) throw tooManyDigits();
    return Surd.reduced(whole, roots, denominator);
  }

  private static reduced(whole: bigint, roots: readonly Term[], denominator: bigint): Surd {
    if (denominator === 1n) return new Surd(whole, roots, 1n);
    if (denominator === 0n) throw divisionByZero();
    let common = gcd(denominator, whole);
    for (const term of roots) common = gcd(common, term.coefficient);
    if (denominator < 0n) common = -common;
    return new Surd(whole / common, scaled(roots, 1n, common), denominator / common);
  }

  /** The nonzero terms of the numerator, the whole part as a multiple of √1. */
  get terms(): readonly Term[] {
    return this.whole === 0n ? this.roots : [{ coefficient: this.whole, radicand: 1n }, ...this.roots];
  }

  get isZero(): boolean {
    return this.whole === 0n && this.roots.length === 0;
  }

  get isRational(): boolean {
    return this.roots.length === 0;
  }

  get isInteger(): boolean {
    return this.roots.length === 0 && this.denominator === 1n;
  }

  get isOne(): boolean {
    return this.whole === 1n && this.isInteger;
  }

  get isReal(): boolean {
    return this.roots.every((term) => term.radicand > 0n);
  }

  equals(other: Scalar): boolean {
    return other instanceof Surd && this.minus(other).isZero;
  }

  /** This number times `multiple`, which its denominator divides. */
  cleared(multiple: bigint): Surd {
    const factor = multiple / this.denominator;
    return new Surd(this.whole * factor, scaled(this.roots, factor), 1n);
  }

  /** The numerator divided by `divisor`, which divides each of its coefficients. */
  shrunk(divisor: bigint): Surd {
    return new Surd(this.whole / divisor, scaled(this.roots, 1n, divisor), 1n);
  }

  over(divisor: bigint): Surd {
    return Surd.reduced(this.whole, this.roots, this.denominator * divisor);
  }

  negated(): Surd {
    return new Surd(-this.whole, scaled(this.roots, -1n), this.denominator);
  }

  plus(other: Surd): Surd;
  plus(other: Scalar): Scalar;
  plus(other: Scalar): Scalar {
    if (!(other instanceof Surd)) return other.plus(this);
    const same = this.denominator === other.denominator;
    const [p, q] = same ? [1n, 1n] : [other.denominator, this.denominator];
    if (this.isRational && other.isRational) return Surd.of(this.whole * p + other.whole * q, this.denominator * p);
    return Surd.sum([...scaled(this.terms, p), ...scaled(other.terms, q)], this.denominator * p);
  }

  minus(other: Surd): Surd;
  minus(other: Scalar): Scalar;
  minus(other: Scalar): Scalar {
    return this.plus(other.negated());
  }

  times(other: Surd): Surd;
  times(other: Scalar): Scalar;
  times(other: Scalar): Scalar {
    if (!(other instanceof Surd)) return other.times(this);
    const denominator = this.denominator * other.denominator;
    if (this.isRational && other.isRational) return Surd.of(this.whole * other.whole, denominator);
    if (this.roots.length > 4) checkpoint();
    const { terms } = other;
    return Surd.sum(
      this.terms.flatMap((a) => terms.map((b) => termProduct(a, b))),
      denominator,
    );
  }

  dividedBy(other: Surd): Surd;
  dividedBy(other: Scalar): Scalar;
  dividedBy(other: Scalar): Scalar {
    if (!(other instanceof Surd)) return other.power(-1n).times(this);
    if (other.isRational) return this.times(Surd.of(other.denominator, other.whole));
    const { values, conjugates } = conjugated([other]);
    return this.times(conjugates[0]).dividedBy(values[0].times(conjugates[0]));
  }

  power(exponent: bigint): Surd {
    if (exponent < 0n) return ONE.dividedBy(this).power(-exponent);
    if (this.isRational && !this.isZero) {
      const bits = Math.max(bitLength(this.whole), bitLength(this.denominator)) - 1;
      if (BigInt(bits) * exponent > MAX_BITS) throw tooManyDigits();
      if (bits > 0) return new Surd(this.whole ** exponent, NO_ROOTS, this.denominator ** exponent);
    }
    let result = ONE;
    for (const bit of exponent.toString(2)) result = result.times(bit === '1' ? result.times(this) : result);
    return result;
  }

  real(): Surd {
    const roots = this.roots.filter((term) => term.radicand > 0n);
    return roots.length === this.roots.length ? this : Surd.reduced(this.whole, roots, this.denominator);
  }

  imaginary(): Surd {
    return this.isReal ? ZERO : this.real().minus(this).times(IMAGINARY_UNIT);
  }

  /** The complex conjugate. */
  conjugate(): Surd {
    const roots = this.roots.map((term) => (term.radicand < 0n ? { ...term, coefficient: -term.coefficient } : term));
    return new Surd(this.whole, roots, this.denominator);
  }
}

export const ZERO = Surd.of(0);
export const ONE = Surd.of(1);
export const IMAGINARY_UNIT = Surd.sum([{ coefficient: 1n, radicand: -1n }]);

/** True if none is an expression. */
export function areNumbers(values: readonly Scalar[]): values is readonly Surd[] {
  return values.every((x) => x instanceof Surd);
}

function scaled(terms: readonly Term[], factor: bigint, divisor = 1n): readonly Term[] {
  if (terms.length === 0 || factor === 0n) return NO_ROOTS;
  return terms.map(({ coefficient, radicand }) => ({ coefficient: (coefficient * factor) / divisor, radicand }));
}

function realFirst({ radicand: a }: Term, { radicand: b }: Term): number {
  if (a < 0n !== b < 0n) return a < 0n ? 1 : -1;
  return magnitude(a) < magnitude(b) ? -1 : 1;
}

function termProduct(a: Term, b: Term): Term {
  const common = gcd(a.radicand, b.radicand);
  const sign = a.radicand < 0n && b.radicand < 0n ? -1n : 1n;
  return {
    coefficient: sign * common * a.coefficient * b.coefficient,
    radicand: (a.radicand / common) * (b.radicand / common),
  };
}

/** The sum of two terms as one, if their radicands differ by a square factor. */
function merged(a: Term, b: Term): Term | undefined {
  if (a.radicand === b.radicand) return { coefficient: a.coefficient + b.coefficient, radicand: a.radicand };
  if (magnitude(a.radicand) < SQUARE_FREE_BELOW && magnitude(b.radicand) < SQUARE_FREE_BELOW) return undefined;
  const radicand = gcd(a.radicand, b.radicand) * (a.radicand < 0n ? -1n : 1n);
  const p = perfectRoot(a.radicand / radicand);
  const q = p && perfectRoot(b.radicand / radicand);
  return p && q ? { coefficient: a.coefficient * p + b.coefficient * q, radicand } : undefined;
}

/** Like terms added up, the whole part first. */
function collected(terms: readonly Term[]): Term[] {
  const sums: Term[] = [
    { coefficient: 0n, radicand: 1n },
    { coefficient: 0n, radicand: -1n },
  ];
  for (const term of terms) {
    let [at, sum] = [0, merged(sums[0], term)];
    while (!sum && ++at < sums.length) sum = merged(sums[at], term);
    sums[at] = sum ?? term;
    if (sums.length > MAX_ROOTS + 2) {
      throw new BeyondExact(`An exact number here would be a sum of more than ${MAX_ROOTS} different square roots.`);
    }
  }
  return sums;
}

function withoutFactor(n: bigint, factor: bigint): { rest: bigint; exponent: bigint } {
  let [rest, exponent] = [n, 0n];
  for (; rest % factor === 0n; exponent++) rest /= factor;
  return { rest, exponent };
}

/** A number that is no square and divides the first radicand, such that each is a power of it times a coprime rest. */
function independentFactor(radicands: readonly bigint[]): bigint {
  let factor = radicands[0];
  for (let k = 0; k < radicands.length; k++) {
    const common = gcd(factor, withoutFactor(radicands[k], factor).rest);
    if (common === 1n) continue;
    factor = perfectRoot(common) ? factor / common : common;
    k = -1;
  }
  return factor;
}

/**
 * Changes the sign of one square root throughout `numbers`, not all rational. Sums of products of the `values`
 * (the same numbers, rewritten) with their `conjugates` that are symmetric in the two are free of that root.
 */
export function conjugated(numbers: readonly Surd[]): { values: readonly Surd[]; conjugates: readonly Surd[] } {
  if (!numbers.every((x) => x.isReal)) return { values: numbers, conjugates: numbers.map((x) => x.conjugate()) };
  const factor = independentFactor(numbers.flatMap((x) => x.roots.map((term) => term.radicand)));
  const rewritten = (sign: bigint): Surd[] =>
    numbers.map((x) => {
      const terms = x.terms.map(({ coefficient, radicand }) => {
        const { rest, exponent } = withoutFactor(radicand, factor);
        const outside = coefficient * factor ** (exponent / 2n);
        return exponent % 2n
          ? { coefficient: sign * outside, radicand: rest * factor }
          : { coefficient: outside, radicand: rest };
      });
      return Surd.sum(terms, x.denominator);
    });
  return { values: rewritten(1n), conjugates: rewritten(-1n) };
}
