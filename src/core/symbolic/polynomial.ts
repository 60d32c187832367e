// Polynomials in any number of variables with whole coefficients. Each is a polynomial in its first variable, whose
// coefficients are polynomials in the later ones, so every polynomial has exactly one form.
import { gcd, magnitude } from '../exact/integer';
import { MAX_DIGITS, tooManyDigits } from '../exact/limits';
import { checkpoint } from '../interrupt';
import { MAX_DEGREE, MAX_PAIRS, MAX_TERMS, tooLarge } from './limits';

/** Variables are told apart and ordered by their keys. */
export interface Variable {
  readonly key: string;
}

export interface Branch {
  readonly variable: Variable;
  /** Lowest power first. There are at least two, and the last is not zero. */
  readonly coefficients: readonly Polynomial[];
  readonly terms: number;
}

export type Polynomial = bigint | Branch;

export type Powers = readonly (readonly [Variable, number])[];

export interface Term {
  readonly coefficient: bigint;
  readonly powers: Powers;
}

const TOO_LARGE = 1n << BigInt(Math.ceil(MAX_DIGITS * Math.log2(10)));
const TOO_SMALL = -TOO_LARGE;

export function termCount(p: Polynomial): number {
  return typeof p === 'bigint' ? (p === 0n ? 0 : 1) : p.terms;
}

/** From coefficients that hold only later variables. Takes over the array. */
export function branch(variable: Variable, coefficients: Polynomial[]): Polynomial {
  while (coefficients.at(-1) === 0n) coefficients.pop();
  if (coefficients.length < 2) return coefficients[0] ?? 0n;
  if (coefficients.length > MAX_DEGREE + 1) throw tooLarge(MAX_DEGREE, 'as a degree');
  let terms = 0;
  for (const c of coefficients) terms += termCount(c);
  if (terms > MAX_TERMS) throw tooLarge(MAX_TERMS, 'terms');
  return { variable, coefficients, terms };
}

export function monomial(variable: Variable, exponent = 1): Polynomial {
  if (exponent > MAX_DEGREE) throw tooLarge(MAX_DEGREE, 'as a degree');
  return branch(variable, [...new Array<Polynomial>(exponent).fill(0n), 1n]);
}

/** Whether the first variable of `a` comes before every variable of `b`. */
function precedes(a: Branch, b: Polynomial): boolean {
  return typeof b === 'bigint' || a.variable.key < b.variable.key;
}

function mappedCoefficients(p: Branch, rule: (c: Polynomial) => Polynomial): Polynomial {
  return branch(p.variable, p.coefficients.map(rule));
}

export function mappedNumbers(p: Polynomial, rule: (n: bigint) => bigint): Polynomial {
  return typeof p === 'bigint' ? rule(p) : mappedCoefficients(p, (c) => (c === 0n ? c : mappedNumbers(c, rule)));
}

export function negate(p: Polynomial): Polynomial {
  return mappedNumbers(p, (n) => -n);
}

export function add(a: Polynomial, b: Polynomial): Polynomial {
  if (typeof a === 'bigint') return typeof b === 'bigint' ? a + b : add(b, a);
  if (b === 0n) return a;
  if (typeof b === 'bigint' || precedes(a, b))
    return branch(a.variable, a.coefficients.with(0, add(a.coefficients[0], b)));
  if (precedes(b, a) || b.coefficients.length > a.coefficients.length) return add(b, a);
  const others = b.coefficients;
  return branch(
    a.variable,
    a.coefficients.map((c, k) => (k < others.length ? add(c, others[k]) : c)),
  );
}

export function subtract(a: Polynomial, b: Polynomial): Polynomial {
  return add(a, negate(b));
}

export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  if (typeof a === 'bigint') {
    if (typeof b !== 'bigint') return multiply(b, a);
    const product = a * b;
    if (product >= TOO_LARGE || product <= TOO_SMALL) throw tooManyDigits();
    return product;
  }
  if (b === 0n) return b;
  if (b === 1n) return a;
  const pairs = a.terms * termCount(b);
  if (pairs > MAX_PAIRS) throw tooLarge(MAX_PAIRS, 'pairs of terms in one product');
  if (typeof b === 'bigint' || precedes(a, b)) return mappedCoefficients(a, (c) => (c === 0n ? c : multiply(c, b)));
  if (precedes(b, a)) return multiply(b, a);
  const [left, right] = [a.coefficients, b.coefficients];
  const result = new Array<Polynomial>(left.length + right.length - 1).fill(0n);
  for (let i = 0; i < left.length; i++) {
    if (left[i] === 0n) continue;
    if (pairs > 1000) checkpoint();
    for (let j = 0; j < right.length; j++) {
      if (right[j] !== 0n) result[i + j] = add(result[i + j], multiply(left[i], right[j]));
    }
  }
  return branch(a.variable, result);
}

export function power(p: Polynomial, exponent: number): Polynomial {
  let result: Polynomial = 1n;
  for (const bit of exponent.toString(2)) result = multiply(bit === '1' ? multiply(result, p) : result, result);
  return result;
}

/** `a / b` if it leaves no remainder. `b` is not zero. */
export function quotient(a: Polynomial, b: Polynomial): Polynomial | undefined {
  if (a === 0n || b === 1n) return a;
  if (typeof a === 'bigint') return typeof b === 'bigint' && a % b === 0n ? a / b : undefined;
  if (a.terms > 1000) checkpoint();
  if (typeof b === 'bigint' || precedes(a, b)) {
    const parts: Polynomial[] = [];
    for (const c of a.coefficients) {
      const part = quotient(c, b);
      if (part === undefined) return undefined;
      parts.push(part);
    }
    return branch(a.variable, parts);
  }
  const degree = b.coefficients.length - 1;
  if (precedes(b, a) || a.coefficients.length <= degree) return undefined;
  const rest = [...a.coefficients];
  const result = new Array<Polynomial>(rest.length - degree);
  for (let k = result.length - 1; k >= 0; k--) {
    const part = quotient(rest[k + degree], b.coefficients[degree]);
    if (part === undefined) return undefined;
    result[k] = part;
    if (part === 0n) continue;
    if (degree > 100) checkpoint();
    const opposite = negate(part);
    for (let j = 0; j < degree; j++) rest[k + j] = add(rest[k + j], multiply(opposite, b.coefficients[j]));
  }
  return rest.slice(0, degree).every((c) => c === 0n) ? branch(a.variable, result) : undefined;
}

/** `a / b`, where `b` is known to divide `a`. */
export function divide(a: Polynomial, b: Polynomial): Polynomial {
  const result = quotient(a, b);
  if (result === undefined) throw new Error('A division of polynomials left a remainder');
  return result;
}

export function same(a: Polynomial, b: Polynomial): boolean {
  if (typeof a === 'bigint' || typeof b === 'bigint') return a === b;
  if (a.variable.key !== b.variable.key || a.coefficients.length !== b.coefficients.length) return false;
  return a.coefficients.every((c, k) => same(c, b.coefficients[k]));
}

/** In order. */
export function variablesOf(...polynomials: Polynomial[]): Variable[] {
  const found = new Map<string, Variable>();
  const visit = (p: Polynomial): void => {
    if (typeof p === 'bigint') return;
    found.set(p.variable.key, p.variable);
    p.coefficients.forEach(visit);
  };
  polynomials.forEach(visit);
  return [...found.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

export function degreeIn(p: Polynomial, variable: Variable): number {
  if (typeof p === 'bigint' || p.variable.key > variable.key) return 0;
  if (p.variable.key === variable.key) return p.coefficients.length - 1;
  return p.coefficients.reduce<number>((most, c) => Math.max(most, degreeIn(c, variable)), 0);
}

/** `p` as a polynomial in any one variable, lowest power first. */
export function coefficientsIn(p: Polynomial, variable: Variable): readonly Polynomial[] {
  if (typeof p === 'bigint' || p.variable.key > variable.key) return [p];
  if (p.variable.key === variable.key) return p.coefficients;
  const inner = p.coefficients.map((c) => coefficientsIn(c, variable));
  const length = inner.reduce((most, list) => Math.max(most, list.length), 0);
  return Array.from({ length }, (_, k) =>
    branch(
      p.variable,
      inner.map((list) => list[k] ?? 0n),
    ),
  );
}

export function leadingIn(p: Polynomial, variable: Variable): Polynomial {
  return coefficientsIn(p, variable).at(-1) as Polynomial;
}

/** The inverse of `coefficientsIn`. */
export function fromCoefficients(variable: Variable, coefficients: readonly Polynomial[]): Polynomial {
  if (coefficients.every((c) => typeof c === 'bigint' || c.variable.key > variable.key))
    return branch(variable, [...coefficients]);
  return coefficients.reduce<Polynomial>(
    (sum, c, k) => (c === 0n ? sum : add(sum, multiply(c, monomial(variable, k)))),
    0n,
  );
}

export function replaced(p: Polynomial, variable: Variable, value: Polynomial): Polynomial {
  return coefficientsIn(p, variable).reduceRight((sum, c) => add(multiply(sum, value), c));
}

export function derivative(p: Polynomial, variable: Variable): Polynomial {
  const lowered = coefficientsIn(p, variable).map((c, k) => multiply(c, BigInt(k)));
  return fromCoefficients(variable, lowered.slice(1));
}

function foldedNumbers(p: Polynomial, start: bigint, rule: (soFar: bigint, n: bigint) => bigint): bigint {
  if (typeof p === 'bigint') return p === 0n ? start : rule(start, p);
  return p.coefficients.reduce<bigint>((soFar, c) => foldedNumbers(c, soFar, rule), start);
}

/** The greatest whole number that divides it and `start`. */
export function content(p: Polynomial, start = 0n): bigint {
  return foldedNumbers(p, start, (common, n) => (common === 1n ? common : gcd(common, n)));
}

/** The sum of the sizes of its coefficients. */
export function oneNorm(p: Polynomial): bigint {
  return foldedNumbers(p, 0n, (sum, n) => sum + magnitude(n));
}

export function leadingNumber(p: Polynomial): bigint {
  return typeof p === 'bigint' ? p : leadingNumber(p.coefficients[p.coefficients.length - 1]);
}

/** With no common whole factor, and a positive leading coefficient. */
export function primitive(p: Polynomial): Polynomial {
  return p === 0n ? p : divide(p, leadingNumber(p) < 0n ? -content(p) : content(p));
}

/** In dictionary order, highest powers first. */
export function termsOf(p: Polynomial): Term[] {
  const terms: Term[] = [];
  const visit = (part: Polynomial, powers: Powers): void => {
    if (typeof part === 'bigint') {
      if (part !== 0n) terms.push({ coefficient: part, powers });
      return;
    }
    for (let k = part.coefficients.length - 1; k >= 0; k--)
      visit(part.coefficients[k], k > 0 ? [...powers, [part.variable, k]] : powers);
  };
  visit(p, []);
  return terms;
}

export function fromTerm({ coefficient, powers }: Term): Polynomial {
  return powers.reduceRight<Polynomial>(
    (result, [variable, k]) => multiply(result, monomial(variable, k)),
    coefficient,
  );
}

/** The polynomial whose value at `variable` = `base` is `image`, and whose coefficients are at most half of `base`. */
export function fromDigits(image: Polynomial, variable: Variable, base: bigint): Polynomial {
  const nearest = (n: bigint): bigint => {
    const rest = ((n % base) + base) % base;
    return 2n * rest > base ? rest - base : rest;
  };
  const digits: Polynomial[] = [];
  for (let rest = image; rest !== 0n; ) {
    checkpoint();
    const digit = mappedNumbers(rest, nearest);
    digits.push(digit);
    rest = divide(subtract(rest, digit), base);
  }
  return fromCoefficients(variable, digits);
}
