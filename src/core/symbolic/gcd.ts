// The greatest common divisor of polynomials. Most pairs have none, and an image modulo a prime proves that cheaply.
// The rest go to the heuristic of Char, Geddes and Gonnet, whose answer is confirmed by division.
import { gcd as integerGcd } from '../exact/integer';
import { checkpoint } from '../interrupt';
import { PrimeField, type Residues, sequence } from './modular';
import {
  type Branch,
  coefficientsIn,
  content,
  fromDigits,
  leadingNumber,
  multiply,
  negate,
  oneNorm,
  type Polynomial,
  primitive,
  quotient,
  replaced,
  termCount,
  type Variable,
  variablesOf,
} from './polynomial';

const FIELD = new PrimeField(67_108_859);

/** True only if no common factor holds the first variable, which the two share. */
function coprimeInFirst(a: Branch, b: Branch): boolean {
  const [next, point] = [sequence(), new Map<string, number>()];
  const evaluate = (p: Polynomial): number => {
    if (typeof p === 'bigint') return FIELD.residue(p);
    const x = point.get(p.variable.key) ?? next() % FIELD.prime;
    point.set(p.variable.key, x);
    return p.coefficients.reduceRight<number>((sum, c) => (sum * x + evaluate(c)) % FIELD.prime, 0);
  };
  const [f, g]: Residues[] = [a, b].map((p) => p.coefficients.map(evaluate));
  return f.at(-1) !== 0 && g.at(-1) !== 0 && FIELD.gcd(f, g).length === 1;
}

export function gcdOfAll(polynomials: readonly Polynomial[]): Polynomial {
  let common: Polynomial = 0n;
  for (const p of polynomials.toSorted((a, b) => termCount(a) - termCount(b))) {
    common = gcd(common, p);
    if (common === 1n) break;
  }
  return common;
}

/** The part of `p` that does not hold the variable. */
export function contentIn(p: Polynomial, variable: Variable): Polynomial {
  return gcdOfAll(coefficientsIn(p, variable));
}

/** Of primitive polynomials. Past twice the smaller norm, digits that divide both are the greatest common divisor. */
function heuristic(a: Branch, b: Branch): Polynomial {
  const { variable } = a;
  const [norm] = [oneNorm(a), oneNorm(b)].sort((p, q) => (p < q ? -1 : 1));
  for (let base = 2n * norm + 29n; ; base = (base * 73_794n) / 2_701n) {
    checkpoint();
    const image = gcd(replaced(a, variable, base), replaced(b, variable, base));
    const candidate = primitive(fromDigits(image, variable, base));
    if (quotient(a, candidate) !== undefined && quotient(b, candidate) !== undefined) return candidate;
  }
}

/** With a positive leading coefficient. */
export function gcd(a: Polynomial, b: Polynomial): Polynomial {
  if (a === 0n) return leadingNumber(b) < 0n ? negate(b) : b;
  if (b === 0n) return gcd(b, a);
  if (a === 1n || b === 1n) return 1n;
  if (typeof a === 'bigint') return content(b, a < 0n ? -a : a);
  if (typeof b === 'bigint') return gcd(b, a);
  if (a.variable.key !== b.variable.key)
    return gcdOfAll(a.variable.key < b.variable.key ? [b, ...a.coefficients] : [a, ...b.coefficients]);
  if (coprimeInFirst(a, b)) return gcdOfAll([...a.coefficients, ...b.coefficients]);
  const number = integerGcd(content(a), content(b));
  const [small, large] = (a.terms <= b.terms ? [a, b] : [b, a]).map(primitive) as Branch[];
  if (quotient(large, small) !== undefined) return multiply(small, number);
  const inSmall = new Set(variablesOf(small).map(({ key }) => key));
  const extra = variablesOf(large).find(({ key }) => !inSmall.has(key));
  return multiply(extra ? gcdOfAll([small, ...coefficientsIn(large, extra)]) : heuristic(small, large), number);
}
