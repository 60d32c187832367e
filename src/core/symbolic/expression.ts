import type { Scalar } from '../exact/field';
import { TRIAL_LIMIT } from '../exact/integer';
import { IMAGINARY_UNIT, ONE, Surd, ZERO } from '../exact/surd';
import {
  type Assumption,
  type Atom,
  argumentsOf,
  atomsOf,
  type Fraction,
  numberAtom,
  type Unknown,
  unknownAtom,
} from './atom';
import { conjugateOf } from './conjugate';
import { gcd } from './gcd';
import { beyondSymbols, MAX_DEGREE, tooLarge } from './limits';
import { normalized } from './normal-form';
import { add, divide, monomial, multiply, negate, type Polynomial, same, termsOf } from './polynomial';

/** A quotient of polynomials in atoms, in normal form, that is not a plain number. */
export class Expression implements Scalar, Fraction {
  readonly isZero = false;
  readonly isOne = false;
  readonly isRational = false;
  readonly isInteger = false;
  private found: readonly Unknown[] | undefined;

  private constructor(
    readonly numerator: Polynomial,
    readonly denominator: Polynomial,
    readonly atoms: readonly Atom[],
  ) {}

  /** `coprime` promises that the two have no common factor. */
  static of(top: Polynomial, bottom: Polynomial = 1n, coprime = false): Scalar {
    const given = atomsOf(top, bottom);
    const { numerator, denominator } = normalized({ numerator: top, denominator: bottom }, given, coprime);
    const atoms = numerator === top && denominator === bottom ? given : atomsOf(numerator, denominator);
    if (!atoms.every((atom) => atom.kind === 'number')) return new Expression(numerator, denominator, atoms);
    const terms = termsOf(numerator).map(({ coefficient, powers }) => ({
      coefficient,
      radicand: powers.reduce((product, [atom]) => product * (atom as (typeof atoms)[0]).radicand, 1n),
    }));
    return Surd.sum(terms, denominator as bigint);
  }

  /** In order of name, those inside functions included. */
  get unknowns(): readonly Unknown[] {
    this.found ??= distinct(
      this.atoms.flatMap((atom) => (atom.kind === 'unknown' ? atom : unknownsOf(argumentsOf(atom)))),
    );
    return this.found;
  }

  get isReal(): boolean {
    return this.equals(this.conjugate());
  }

  equals(other: Scalar): boolean {
    return this === other || (other instanceof Expression && this.minus(other).isZero);
  }

  negated(): Scalar {
    return new Expression(negate(this.numerator), this.denominator, this.atoms);
  }

  plus(other: Scalar): Scalar {
    if (other.isZero) return this;
    const { numerator, denominator } = fractionOf(other);
    const common = gcd(this.denominator, denominator);
    const [own, others] = [divide(this.denominator, common), divide(denominator, common)];
    const top = add(multiply(this.numerator, others), multiply(numerator, own));
    return Expression.of(top, multiply(own, denominator), common === 1n);
  }

  minus(other: Scalar): Scalar {
    return this.plus(other.negated());
  }

  times(other: Scalar): Scalar {
    return other.isOne ? this : this.scaled(fractionOf(other));
  }

  dividedBy(other: Scalar): Scalar {
    const { numerator, denominator } = fractionOf(other instanceof Surd ? ONE.dividedBy(other) : other);
    return this.scaled(
      other instanceof Surd ? { numerator, denominator } : { numerator: denominator, denominator: numerator },
    );
  }

  over(divisor: bigint): Scalar {
    return this.times(Surd.of(1, divisor));
  }

  power(exponent: bigint): Scalar {
    if (exponent < 0n) return Expression.of(this.denominator, this.numerator, true).power(-exponent);
    if (exponent > MAX_DEGREE) throw tooLarge(MAX_DEGREE, 'as a degree');
    let result: Scalar = ONE;
    for (const bit of exponent.toString(2)) result = result.times(bit === '1' ? result.times(this) : result);
    return result;
  }

  conjugate(): Scalar {
    return this.withAtoms(conjugateOf);
  }

  real(): Scalar {
    return this.plus(this.conjugate()).over(2n);
  }

  imaginary(): Scalar {
    return this.conjugate().minus(this).times(IMAGINARY_UNIT).over(2n);
  }

  /** With each atom replaced by what `rule` gives for it, or kept where that is undefined. */
  withAtoms(rule: (atom: Atom) => Scalar | undefined): Scalar {
    const values = new Map(this.atoms.map((atom) => [atom.key, rule(atom)]));
    if (![...values.values()].some(Boolean)) return this;
    const evaluate = (p: Polynomial): Scalar => {
      if (typeof p === 'bigint') return Surd.of(p);
      const x = values.get(p.variable.key) ?? fromAtom(p.variable as Atom);
      return p.coefficients.reduceRight<Scalar>((sum, c) => sum.times(x).plus(evaluate(c)), ZERO);
    };
    return evaluate(this.numerator).dividedBy(evaluate(this.denominator));
  }

  private scaled({ numerator, denominator }: Fraction): Scalar {
    if (numerator === 0n) return ZERO;
    const [p, q] = [gcd(this.numerator, denominator), gcd(numerator, this.denominator)];
    const top = multiply(divide(this.numerator, p), divide(numerator, q));
    return Expression.of(top, multiply(divide(this.denominator, q), divide(denominator, p)), true);
  }
}

/** The primes of `n` > 0, each as often as it occurs. The last may be a product of primes above `limit`. */
export function primeFactors(n: bigint, limit = TRIAL_LIMIT): bigint[] {
  const primes: bigint[] = [];
  let rest = n;
  for (let divisor = 2n; divisor <= limit && divisor * divisor <= rest; divisor += divisor === 2n ? 1n : 2n)
    for (; rest % divisor === 0n; rest /= divisor) primes.push(divisor);
  return rest > 1n ? [...primes, rest] : primes;
}

/** The roots of primes are independent, so a radicand has to be factored in full. */
const MAX_DIVISOR = 1_000_000n;

function rootPolynomial(radicand: bigint): Polynomial {
  const primes = primeFactors(radicand < 0n ? -radicand : radicand, MAX_DIVISOR);
  if (primes.some((prime) => prime > MAX_DIVISOR ** 2n))
    throw beyondSymbols(
      'The square root of a number with a prime factor of more than 12 digits cannot stand beside unknowns.',
    );
  return [...primes, ...(radicand < 0n ? [-1n] : [])].map((n) => monomial(numberAtom(n))).reduce(multiply, 1n);
}

export function fractionOf(x: Scalar): Fraction {
  if (!(x instanceof Surd)) return x as Expression;
  const roots = x.roots.map(({ coefficient, radicand }) => multiply(rootPolynomial(radicand), coefficient));
  return { numerator: roots.reduce(add, x.whole), denominator: x.denominator };
}

/** Equal, and also written alike, which sin(2t) and 2 sin(t) cos(t) are not. */
export function identical(a: Scalar, b: Scalar): boolean {
  if (!(a instanceof Expression && b instanceof Expression)) return a instanceof Surd && a.equals(b);
  return same(a.numerator, b.numerator) && same(a.denominator, b.denominator);
}

export function numeratorOf(x: Scalar): Scalar {
  return x instanceof Surd ? x.cleared(x.denominator) : Expression.of(fractionOf(x).numerator);
}

export function denominatorOf(x: Scalar): Scalar {
  return x instanceof Surd ? Surd.of(x.denominator) : Expression.of(fractionOf(x).denominator);
}

export function fromAtom(atom: Atom): Scalar {
  return Expression.of(monomial(atom));
}

export function unknown(name: string, assumption?: Assumption): Scalar {
  return fromAtom(unknownAtom(name, assumption));
}

/** The atom that `x` is, if it is exactly one. */
export function asAtom(x: Scalar): Atom | undefined {
  return x instanceof Expression && x.atoms.length === 1 && x.equals(fromAtom(x.atoms[0])) ? x.atoms[0] : undefined;
}

function distinct(unknowns: readonly Unknown[]): Unknown[] {
  return [...new Map(unknowns.map((atom) => [atom.key, atom])).values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** In order of name. */
export function unknownsOf(values: readonly Scalar[]): Unknown[] {
  return distinct(values.flatMap((x) => (x instanceof Expression ? x.unknowns : [])));
}

/** False also for a constant that is no `Surd`, such as π or sin(1). */
export function hasUnknowns(x: Scalar): boolean {
  return x instanceof Expression && x.unknowns.length > 0;
}

export function dependsOn(x: Scalar, { key }: Unknown): boolean {
  return x instanceof Expression && x.unknowns.some((atom) => atom.key === key);
}
