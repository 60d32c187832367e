// Brings a quotient of polynomials in atoms to the form that an expression keeps: one unit for each family of
// functions, no square that a relation can remove, and no common factor. Zero then has a zero numerator.
import { gcd as integerGcd, lcm } from '../exact/integer';
import { divisionByZero } from '../exact/limits';
import { Surd } from '../exact/surd';
import { type Atom, atomsOf, type Fraction, type Multiple, multipleAtom } from './atom';
import { fractionOf } from './expression';
import { gcd } from './gcd';
import { MAX_DEGREE, tooLarge } from './limits';
import {
  add,
  coefficientsIn,
  degreeIn,
  divide,
  fromCoefficients,
  leadingNumber,
  monomial,
  multiply,
  negate,
  type Polynomial,
  power,
  replaced,
  subtract,
  termCount,
  termsOf,
} from './polynomial';

/** The largest multiple of an angle that is written out in the sine and cosine of that angle. */
const MAX_MULTIPLE = 128;
/** Constants such as cos(1.2345) and cos(2) are left unrelated past this, since their digits can settle a question. */
const MAX_CONSTANT_MULTIPLE = 24;
/** A denominator with more terms than this keeps its roots. */
const MAX_RATIONALIZED = 100;

function both({ numerator, denominator }: Fraction, rule: (p: Polynomial) => Polynomial): Fraction {
  return { numerator: rule(numerator), denominator: rule(denominator) };
}

/** `atom` in terms of the members of its family whose unit is `count` times smaller. */
export function inSmallerUnit(atom: Multiple, unit: Surd, count: number): Polynomial {
  const limit = atom.kind === 'power' ? MAX_DEGREE : MAX_MULTIPLE;
  if (count > limit) throw tooLarge(limit, 'times the common measure of its angles or exponents');
  if (atom.kind === 'power') return monomial(multipleAtom({ ...atom, unit }), count);
  const [c, s] = (['cos', 'sin'] as const).map((kind) => monomial(multipleAtom({ ...atom, kind, unit })));
  // Both cos(kt) and sin(kt) obey f(k + 1) = 2 cos(t) f(k) − f(k − 1).
  let [last, next]: Polynomial[] = atom.kind === 'cos' ? [1n, c] : [0n, s];
  for (let k = 1; k < count; k++) [last, next] = [next, subtract(multiply(multiply(c, 2n), next), last)];
  return next;
}

function withCommonUnits(fraction: Fraction, atoms: readonly Atom[]): Fraction {
  const multiples = atoms.filter((atom) => 'family' in atom);
  let result = fraction;
  for (const family of new Set(multiples.map((atom) => atom.family))) {
    const members = multiples.filter((atom) => atom.family === family);
    const units = members.map((atom) => atom.unit);
    const unit = units.reduce((a, b) => Surd.of(integerGcd(a.whole, b.whole), lcm(a.denominator, b.denominator)));
    const counts = units.map((own) => Number(own.dividedBy(unit).whole));
    const [{ part }] = members;
    if (part.isRational && Math.max(...counts) > MAX_CONSTANT_MULTIPLE) continue;
    members.forEach((atom, k) => {
      if (counts[k] === 1) return;
      const value = inSmallerUnit(atom, unit, counts[k]);
      result = both(result, (p) => replaced(p, atom, value));
    });
  }
  return result;
}

/** Rewrites by `atom^order = value`. Both sides are multiplied by one power of the value's denominator. */
export function withoutPower(fraction: Fraction, atom: Atom, value: Fraction, order = 2): Fraction {
  const most = Math.floor(Math.max(degreeIn(fraction.numerator, atom), degreeIn(fraction.denominator, atom)) / order);
  if (most === 0) return fraction;
  return both(fraction, (p) => {
    const coefficients = coefficientsIn(p, atom);
    let sum: Polynomial = 0n;
    for (let k = most; k >= 0; k--) {
      const part = fromCoefficients(atom, coefficients.slice(order * k, order * (k + 1)));
      sum = add(multiply(sum, value.numerator), multiply(part, power(value.denominator, most - k)));
    }
    return sum;
  });
}

/** By the relation that the atom has, if any: a square, or that of a root such as 2^(1/3). */
function lowered(fraction: Fraction, atom: Atom): Fraction {
  if (atom.square) return withoutPower(fraction, atom, atom.square);
  if (atom.kind !== 'power' || !atom.base || !atom.part.isOne) return fraction;
  const order = Number(atom.unit.denominator);
  if ([fraction.numerator, fraction.denominator].every((p) => degreeIn(p, atom) < order)) return fraction;
  return withoutPower(fraction, atom, fractionOf(atom.base.power(atom.unit.whole)), order);
}

/** The same object if no relation applies. */
export function related(given: Fraction): Fraction {
  for (let fraction = given; ; ) {
    const atoms = atomsOf(fraction.numerator, fraction.denominator);
    const next = atoms.reduce(lowered, withCommonUnits(fraction, atoms));
    if (next === fraction) return fraction;
    fraction = next;
  }
}

function cancelled(fraction: Fraction, common = gcd(fraction.numerator, fraction.denominator)): Fraction {
  const divisor = leadingNumber(fraction.denominator) < 0n ? negate(common) : common;
  return both(fraction, (p) => divide(p, divisor));
}

/** Multiplies by conjugates until the denominator has none of the chosen roots. Undefined if one of them is zero. */
function rationalized(given: Fraction, chosen: (atom: Atom) => boolean): Fraction | undefined {
  for (let fraction = given; fraction.denominator !== 0n; ) {
    // An outer root has the longer key, and its square may bring inner ones.
    const [root] = atomsOf(fraction.denominator)
      .filter((atom) => atom.square && chosen(atom))
      .sort((a, b) => b.key.length - a.key.length);
    if (!root) return fraction === given ? undefined : cancelled(fraction);
    const isNumber = atomsOf(fraction.denominator).every((atom) => atom.kind === 'number');
    if (!isNumber && termCount(fraction.denominator) > MAX_RATIONALIZED) break;
    const conjugate = replaced(fraction.denominator, root, negate(monomial(root)));
    fraction = related(both(fraction, (p) => multiply(p, conjugate)));
  }
  return undefined;
}

function denominatorDegree({ denominator }: Fraction): number {
  const degrees = termsOf(denominator).map(({ powers }) =>
    powers.reduce((sum, [atom, k]) => ((atom as Atom).kind === 'number' ? sum : sum + k), 0),
  );
  return degrees.reduce((most, degree) => Math.max(most, degree));
}

/** Roots leave the denominator only where that shows a common factor: elsewhere it would add false poles. */
function withPlainDenominator(given: Fraction): Fraction {
  const withoutRoots = rationalized(given, (atom) => atom.kind !== 'number');
  const fraction = withoutRoots && denominatorDegree(withoutRoots) < denominatorDegree(given) ? withoutRoots : given;
  const withoutNumbers = rationalized(fraction, (atom) => atom.kind === 'number');
  return withoutNumbers && denominatorDegree(withoutNumbers) <= denominatorDegree(fraction) ? withoutNumbers : fraction;
}

/** exp(t)² becomes exp(2t) where only even powers occur, so that each expression has one unit. */
function withLargestUnits(given: Fraction, atoms: readonly Atom[]): Fraction {
  return atoms.reduce((fraction, atom) => {
    if (atom.kind !== 'power') return fraction;
    const exponents = [fraction.numerator, fraction.denominator].flatMap((p) =>
      coefficientsIn(p, atom).flatMap((c, k) => (c === 0n ? [] : BigInt(k))),
    );
    const step = Number(exponents.reduce(integerGcd));
    const larger = multipleAtom({ ...atom, unit: atom.unit.times(Surd.of(step)) });
    if (step < 2 || atoms.some(({ key }) => key === larger.key)) return fraction;
    return both(fraction, (p) =>
      fromCoefficients(
        larger,
        coefficientsIn(p, atom).filter((_, k) => k % step === 0),
      ),
    );
  }, given);
}

/** `atoms` are those of both sides. `coprime` promises that the two sides have no common factor as they are given. */
export function normalized(given: Fraction, atoms: readonly Atom[], coprime = false): Fraction {
  const hasRelations = atoms.some(({ kind }) => kind !== 'unknown');
  const fraction = hasRelations ? related(given) : given;
  if (fraction.denominator === 0n) throw divisionByZero();
  if (fraction.numerator === 0n) return { numerator: 0n, denominator: 1n };
  const reduced = cancelled(fraction, coprime && fraction === given ? 1n : undefined);
  if (!hasRelations) return reduced;
  const lowest = withPlainDenominator(reduced);
  return cancelled(withLargestUnits(lowest, atomsOf(lowest.numerator, lowest.denominator)), 1n);
}
