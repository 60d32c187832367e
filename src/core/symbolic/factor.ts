// Factoring over the rationals. Contents and repeated factors come off by gcds. What is left is factored in an image:
// modulo a prime power for one variable, and for several with one of them set to a number so large that the
// coefficients can be read back from its digits. Each true factor is then a product of some factors of the image.
import { checkpoint } from '../interrupt';
import { contentIn, gcd } from './gcd';
import { modularFactors } from './hensel';
import { beyondSymbols } from './limits';
import { sequence } from './modular';
import {
  branch,
  coefficientsIn,
  degreeIn,
  derivative,
  divide,
  fromDigits,
  leadingIn,
  leadingNumber,
  mappedNumbers,
  monomial,
  multiply,
  oneNorm,
  type Polynomial,
  primitive,
  quotient,
  replaced,
  same,
  termCount,
  type Variable,
  variablesOf,
} from './polynomial';
import { subsets } from './subsets';

export interface Factor {
  /** Irreducible and primitive. */
  readonly base: Polynomial;
  readonly exponent: number;
}

const MAX_FACTORED_DEGREE = 200;
const MAX_COMBINATIONS = 20_000;

/** Finds the factors of `p` among the `candidate`s of subsets of `parts`, smallest subsets first. */
function recombined(
  p: Polynomial,
  parts: readonly Polynomial[],
  candidate: (chosen: Polynomial[], rest: Polynomial) => Polynomial,
): Polynomial[] {
  const found: Polynomial[] = [];
  let [rest, left, tried] = [p, parts, 0];
  for (let size = 1; 2 * size <= left.length; size++) {
    for (const subset of subsets(left.length, size)) {
      checkpoint();
      if (++tried > MAX_COMBINATIONS) throw beyondSymbols('A polynomial here has too many possible factors to try.');
      const factor = candidate(
        subset.map((k) => left[k]),
        rest,
      );
      const cofactor = typeof factor === 'bigint' ? undefined : quotient(rest, factor);
      if (cofactor === undefined) continue;
      found.push(factor);
      [rest, left] = [cofactor, left.filter((_, k) => !subset.includes(k))];
      size--;
      break;
    }
  }
  return [...found, rest];
}

/** Mignotte: more than twice any coefficient of a factor times its cofactor's leading coefficient. */
function coefficientBound(p: Polynomial): bigint {
  const degrees = variablesOf(p).reduce((sum, variable) => sum + degreeIn(p, variable), 0);
  return (oneNorm(p) << BigInt(degrees + 1)) + 1n;
}

function splitInOne(p: Polynomial, x: Variable): Polynomial[] {
  const { factors, modulus } = modularFactors(coefficientsIn(p, x) as bigint[], coefficientBound(p));
  const nearest = (n: bigint): bigint => {
    const rest = ((n % modulus) + modulus) % modulus;
    return 2n * rest > modulus ? rest - modulus : rest;
  };
  const parts = factors.map((factor) => branch(x, [...factor]));
  return recombined(p, parts, (chosen, rest) =>
    primitive(chosen.reduce((product, part) => mappedNumbers(multiply(product, part), nearest), leadingNumber(rest))),
  );
}

function splitInSeveral(p: Polynomial, x: Variable, others: readonly Variable[]): Polynomial[] {
  const partsOf = (image: Polynomial): Polynomial[] => irreducibles(image).filter((part) => degreeIn(part, x) > 0);
  // Most polynomials are irreducible, and stay so at small numbers.
  const next = sequence();
  const small = others.reduce((image, y) => replaced(image, y, BigInt(2 + (next() % 97))), p);
  if (partsOf(small).some((part) => degreeIn(part, x) === degreeIn(p, x))) return [p];
  const [[y], base] = [others, coefficientBound(p)];
  return recombined(p, partsOf(replaced(p, y, base)), (chosen, rest) => {
    const product = chosen.reduce(multiply);
    const scale = divide(replaced(leadingIn(rest, x), y, base), leadingIn(product, x));
    const factor = fromDigits(multiply(product, scale), y, base);
    return primitive(divide(factor, contentIn(factor, x)));
  });
}

/** Each as often as it occurs. */
function irreducibles(given: Polynomial): Polynomial[] {
  const p = primitive(given);
  const variables = variablesOf(p).sort((a, b) => degreeIn(p, a) - degreeIn(p, b));
  if (variables.length === 0) return [];
  for (const variable of variables) {
    const lowest = coefficientsIn(p, variable).findIndex((c) => c !== 0n);
    if (lowest > 0) {
      const rest = irreducibles(divide(p, monomial(variable, lowest)));
      return [...new Array<Polynomial>(lowest).fill(monomial(variable)), ...rest];
    }
    const common = contentIn(p, variable);
    if (common !== 1n) return [common, divide(p, common)].flatMap(irreducibles);
    if (degreeIn(p, variable) === 1) return [p];
  }
  const [x, ...others] = variables;
  const repeats = gcd(p, derivative(p, x));
  if (repeats !== 1n) {
    const found = irreducibles(divide(p, repeats));
    let rest = repeats;
    for (const factor of [...found]) {
      for (let next = quotient(rest, factor); next !== undefined; next = quotient(rest, factor)) {
        found.push(factor);
        rest = next;
      }
    }
    return found;
  }
  if (degreeIn(p, x) > MAX_FACTORED_DEGREE)
    throw beyondSymbols(
      `Factoring stops at degree ${MAX_FACTORED_DEGREE}, and a polynomial here has degree ${degreeIn(p, x)}.`,
    );
  return others.length === 0 ? splitInOne(p, x) : splitInSeveral(p, x, others);
}

function simplerFirst(a: Polynomial, b: Polynomial): number {
  if (typeof a === 'bigint' || typeof b === 'bigint') {
    if (typeof a === 'bigint' && typeof b === 'bigint') return Math.sign(Number(a - b));
    return typeof a === 'bigint' ? -1 : 1;
  }
  if (a.variable.key !== b.variable.key) return a.variable.key < b.variable.key ? -1 : 1;
  let order = a.coefficients.length - b.coefficients.length || termCount(a) - termCount(b);
  for (let k = a.coefficients.length - 1; k >= 0 && order === 0; k--)
    order = simplerFirst(a.coefficients[k], b.coefficients[k]);
  return order;
}

/** `p` is `number` times the product of the factors. */
export function factorize(p: Polynomial): { number: bigint; factors: Factor[] } {
  const factors: Factor[] = [];
  let number = leadingNumber(p);
  for (const base of irreducibles(p).sort(simplerFirst)) {
    number /= leadingNumber(base);
    const last = factors.at(-1);
    if (last && same(last.base, base)) factors[factors.length - 1] = { base, exponent: last.exponent + 1 };
    else factors.push({ base, exponent: 1 });
  }
  return { number, factors };
}
