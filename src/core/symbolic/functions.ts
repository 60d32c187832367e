// Sines, cosines, exponentials, powers and logarithms. A sum in an argument is taken apart, so that each atom is a
// function of one term and the laws for sums hold by construction.
import type { Scalar } from '../exact/field';
import { BeyondExact, UndefinedValue } from '../exact/limits';
import { squareRoot } from '../exact/square-root';
import { IMAGINARY_UNIT, ONE, Surd, ZERO } from '../exact/surd';
import { UserError } from '../user-error';
import { type Atom, keyOf, type Multiple, multipleAtom, PI } from './atom';
import { asAtom, Expression, fractionOf, fromAtom, hasUnknowns, primeFactors } from './expression';
import { scalarText } from './notation';
import { content, divide, fromTerm, termsOf } from './polynomial';
import { factorsOf, rootOf } from './radical';
import { knownSign } from './sign';

/** `amount × part`, where the amount is a fraction. */
interface Summand {
  readonly amount: Surd;
  readonly part: Scalar;
  /** The atoms that are factors of the part, to the first power. */
  readonly factors: readonly Atom[];
}

function summands(x: Scalar): Summand[] {
  const { numerator, denominator } = fractionOf(x);
  const scale = content(denominator);
  return termsOf(numerator).map(({ coefficient, powers }) => ({
    amount: Surd.of(coefficient, scale),
    part: Expression.of(fromTerm({ coefficient: 1n, powers }), divide(denominator, scale)),
    factors: powers.flatMap(([atom, k]) => (k === 1 ? (atom as Atom) : [])),
  }));
}

function isImaginary({ factors }: Summand): boolean {
  return factors.some((atom) => atom.kind === 'number' && atom.radicand < 0n);
}

/** True for a polynomial with whole coefficients in unknowns that are assumed whole. */
export function isWholeValued(x: Scalar): boolean {
  if (!(x instanceof Expression)) return x.isInteger;
  return x.denominator === 1n && x.atoms.every((atom) => atom.kind === 'unknown' && atom.assumption.integer);
}

function member(kind: Multiple['kind'], { amount, part }: Summand, base?: Scalar): Multiple {
  const family = `${kind === 'power' ? `${base ? keyOf(fractionOf(base)) : 'e'}^` : ''}${keyOf(fractionOf(part))}`;
  return multipleAtom({ kind, family, part, base, unit: amount.whole < 0n ? amount.negated() : amount });
}

function powerAtom(summand: Summand, base?: Scalar): Scalar {
  return fromAtom(member('power', summand, base)).power(summand.amount.whole < 0n ? -1n : 1n);
}

/** cos + i sin of a whole number of twelfths of π. */
function turned(twelfths: bigint): Surd {
  const [six, two] = [6, 2].map((n) => squareRoot(Surd.of(n)));
  return six
    .plus(two)
    .plus(six.minus(two).times(IMAGINARY_UNIT))
    .over(4n)
    .power(((twelfths % 24n) + 24n) % 24n);
}

function cosineAndSineOfTerm(summand: Summand): [Scalar, Scalar] {
  const { amount, part } = summand;
  if (isImaginary(summand)) {
    const growth = exponential(part.times(amount).dividedBy(IMAGINARY_UNIT));
    const decay = ONE.dividedBy(growth);
    return [growth.plus(decay).over(2n), growth.minus(decay).times(IMAGINARY_UNIT).over(2n)];
  }
  const halfTurns = part.times(amount).dividedBy(fromAtom(PI));
  if (halfTurns instanceof Surd && halfTurns.isRational && 12n % halfTurns.denominator === 0n) {
    const point = turned((12n * halfTurns.whole) / halfTurns.denominator);
    return [point.real(), point.imaginary()];
  }
  if (isWholeValued(halfTurns)) return [raisedTo(ONE.negated(), halfTurns), ZERO];
  const [cosine, sine] = (['cos', 'sin'] as const).map((kind) => fromAtom(member(kind, summand)));
  return [cosine, amount.whole < 0n ? sine.negated() : sine];
}

export function cosineAndSine(angle: Scalar): [Scalar, Scalar] {
  return summands(angle)
    .map(cosineAndSineOfTerm)
    .reduce(([a, b], [c, d]) => [a.times(c).minus(b.times(d)), b.times(c).plus(a.times(d))], [ONE, ZERO]);
}

export function exponential(x: Scalar): Scalar {
  return summands(x).reduce<Scalar>((result, summand) => {
    const term = summand.part.times(summand.amount);
    if (isImaginary(summand)) {
      const [cosine, sine] = cosineAndSine(term.dividedBy(IMAGINARY_UNIT));
      return result.times(cosine.plus(sine.times(IMAGINARY_UNIT)));
    }
    const log = summand.factors.find((atom) => atom.kind === 'log');
    if (log?.kind !== 'log') return result.times(powerAtom(summand));
    const exponent = term.dividedBy(fromAtom(log));
    return result.times(
      exponent.isRational && !isCarried(exponent) && hasUnknowns(log.argument)
        ? powerAtom(summand)
        : raisedTo(log.argument, exponent),
    );
  }, ONE);
}

/** Roots of order 2, 4, 8, … are repeated square roots. */
function isCarried(exponent: Scalar): boolean {
  return exponent instanceof Surd && 64n % exponent.denominator === 0n;
}

/** Of a constant, to an exponent whose denominator is odd. */
function oddRoot(base: Scalar, exponent: Surd): Scalar {
  if (base.isZero) return base.power(exponent.whole);
  const summand = { amount: exponent, part: ONE, factors: [] };
  if (!(base instanceof Surd && base.isRational)) return powerAtom(summand, base);
  const ofPrime = (prime: Surd): Scalar =>
    prime.whole < 0n ? exponential(fromAtom(PI).times(IMAGINARY_UNIT).times(exponent)) : powerAtom(summand, prime);
  return primesOf(base).reduce<Scalar>((result, [prime, side]) => result.times(ofPrime(prime).power(side)), ONE);
}

function rationalPower(base: Scalar, exponent: Surd, root: (x: Scalar) => Scalar): Scalar {
  if (exponent.isInteger) return base.power(exponent.whole);
  if (isCarried(exponent)) return rationalPower(root(base), exponent.times(Surd.of(2)), root);
  // The exponent is a number of 64ths and a fraction with an odd denominator.
  for (let count = 0; count < 64 && !hasUnknowns(base); count++) {
    const rest = exponent.minus(Surd.of(count, 64n));
    if (rest.denominator % 2n) return rationalPower(base, Surd.of(count, 64n), rootOf).times(oddRoot(base, rest));
  }
  throw new BeyondExact(
    `Expressions carry whole powers and square roots, but not ${scalarText(base, 60)} to the power ${scalarText(exponent)}.`,
    hasUnknowns(base) ? 'Give the unknowns values with subs first.' : undefined,
  );
}

/** A fraction's primes, and −1 for its sign, each with 1 or −1 as it stands above or below. */
function primesOf({ whole, denominator }: Surd): [Surd, bigint][] {
  const above = whole < 0n ? [-1n, ...primeFactors(-whole)] : primeFactors(whole);
  return [above, primeFactors(denominator)].flatMap((primes, side) =>
    primes.map((prime): [Surd, bigint] => [Surd.of(prime), side ? -1n : 1n]),
  );
}

function powerOfTerm(base: Scalar, summand: Summand): Scalar {
  const exponent = summand.part.times(summand.amount);
  if (summand.part.isOne) return rationalPower(base, summand.amount, rootOf);
  if (base.isZero) {
    if (knownSign(exponent)?.sign === 1 && knownSign(exponent)?.strict) return ZERO;
    throw new UserError(`0 to the power ${scalarText(exponent, 60)} depends on the sign of that power.`);
  }
  if (base.negated().isOne && isWholeValued(exponent)) {
    const atom = member('power', { ...summand, amount: ONE }, base);
    return summand.amount.whole % 2n ? fromAtom({ ...atom, square: { numerator: 1n, denominator: 1n } }) : ONE;
  }
  if (base instanceof Surd && base.isRational)
    return primesOf(base).reduce<Scalar>(
      (result, [prime, side]) =>
        result.times(
          prime.whole < 0n && isWholeValued(exponent)
            ? powerOfTerm(prime, summand)
            : powerAtom(summand, prime).power(side),
        ),
      ONE,
    );
  const isPositive = (atom: Atom | undefined): atom is Multiple =>
    atom?.kind === 'power' && knownSign(base)?.sign === 1;
  if ([base, ONE.dividedBy(base)].map(asAtom).some(isPositive)) return exponential(logarithm(base).times(exponent));
  return powerAtom(summand, base);
}

/** The principal value. Among plain numbers a square root must be a plain number too. */
export function raisedTo(base: Scalar, exponent: Scalar, plain = false): Scalar {
  if (exponent instanceof Surd && exponent.isRational)
    return rationalPower(base, exponent, (x) =>
      plain && exponent.denominator === 2n && x instanceof Surd ? squareRoot(x) : rootOf(x),
    );
  if (base.isOne) return ONE;
  return summands(exponent).reduce<Scalar>((result, summand) => result.times(powerOfTerm(base, summand)), ONE);
}

function logAtom(argument: Scalar): Scalar {
  if (argument.isOne) return ZERO;
  if (argument.negated().isOne) return fromAtom(PI).times(IMAGINARY_UNIT);
  if (argument.power(2n).negated().isOne) return fromAtom(PI).times(argument).over(2n);
  const inner = asAtom(argument);
  if (inner?.kind === 'sqrt' && !inner.absolute) return logarithm(inner.argument).over(2n);
  if (inner?.kind === 'power' && knownSign(argument))
    return inner.part.times(inner.unit).times(inner.base ? logarithm(inner.base) : ONE);
  if (
    argument instanceof Surd &&
    argument.terms.length === 1 &&
    !argument.isRational &&
    knownSign(argument)?.sign === 1
  )
    return logarithm(argument.power(2n)).over(2n);
  return fromAtom({ kind: 'log', key: `7${keyOf(fractionOf(argument))}`, argument });
}

/** The principal value. Only positive factors are taken out of it. */
export function logarithm(x: Scalar): Scalar {
  if (x.isZero) throw new UndefinedValue('The logarithm of 0 has no exact value: exact numbers are all finite.');
  const { number, factors } = factorsOf(x);
  let [sum, inside]: Scalar[] = [ZERO, ONE];
  const primes = primesOf(number).map(([base, side]) => ({ base, exponent: Number(side) }));
  for (const { base, exponent } of [...primes, ...factors]) {
    if (knownSign(base)?.sign === 1) sum = sum.plus(logAtom(base).times(Surd.of(exponent)));
    else inside = inside.times(base.power(BigInt(exponent)));
  }
  return sum.plus(logAtom(inside));
}

/** The function of that kind at any argument. */
export function multipleOf(kind: Multiple['kind'], argument: Scalar, base?: Scalar): Scalar {
  if (kind === 'power') return base ? raisedTo(base, argument) : exponential(argument);
  return cosineAndSine(argument)[kind === 'cos' ? 0 : 1];
}

const [cos, sin] = [0, 1].map((k) => (x: Scalar) => cosineAndSine(x)[k]);
const radians = (degrees: Scalar): Scalar => degrees.times(fromAtom(PI)).over(180n);
const cosh = (x: Scalar): Scalar => exponential(x).plus(exponential(x.negated())).over(2n);
const sinh = (x: Scalar): Scalar => exponential(x).minus(exponential(x.negated())).over(2n);

/** By the names that the language gives them. */
export const ELEMENTARY: Readonly<Record<string, (x: Scalar) => Scalar>> = {
  sin,
  cos,
  tan: (x) => sin(x).dividedBy(cos(x)),
  cot: (x) => cos(x).dividedBy(sin(x)),
  sec: (x) => ONE.dividedBy(cos(x)),
  csc: (x) => ONE.dividedBy(sin(x)),
  sind: (x) => sin(radians(x)),
  cosd: (x) => cos(radians(x)),
  tand: (x) => sin(radians(x)).dividedBy(cos(radians(x))),
  deg2rad: radians,
  sinh,
  cosh,
  tanh: (x) => sinh(x).dividedBy(cosh(x)),
  exp: exponential,
  log: logarithm,
  log2: (x) => logarithm(x).dividedBy(logarithm(Surd.of(2))),
  log10: (x) => logarithm(x).dividedBy(logarithm(Surd.of(10))),
};
