// The factors of a polynomial in one variable modulo a power of a prime: the first half of Zassenhaus's method.
import { checkpoint } from '../interrupt';
import { PrimeField, type Residues } from './modular';

/** Lowest power first. */
type Coefficients = readonly bigint[];

/** The prime that gives the fewest factors is chosen from this many. */
const PRIMES_TRIED = 3;

function* oddPrimes(): Generator<number> {
  for (let n = 3; ; n += 2) {
    let divisor = 3;
    while (divisor * divisor <= n && n % divisor) divisor += 2;
    if (divisor * divisor > n) yield n;
  }
}

/** Arithmetic on polynomials modulo a whole number. */
class Ring {
  constructor(readonly modulus: bigint) {}

  sum(a: Coefficients, b: Coefficients, sign = 1n): bigint[] {
    const length = Math.max(a.length, b.length);
    return Array.from({ length }, (_, k) => ((a[k] ?? 0n) + sign * (b[k] ?? 0n)) % this.modulus);
  }

  times(a: Coefficients, b: Coefficients): bigint[] {
    const result = new Array<bigint>(Math.max(0, a.length + b.length - 1)).fill(0n);
    a.forEach((x, i) => {
      checkpoint();
      for (let j = 0; j < b.length; j++) result[i + j] += x * b[j];
    });
    return result.map((c) => c % this.modulus);
  }

  divided(a: Coefficients, monic: Coefficients): { quotient: bigint[]; remainder: bigint[] } {
    const [rest, degree] = [[...a], monic.length - 1];
    const quotient = new Array<bigint>(Math.max(0, a.length - degree));
    for (let k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = rest[k + degree] % this.modulus;
      for (let j = 0; j < degree; j++) rest[k + j] -= quotient[k] * monic[j];
    }
    return { quotient, remainder: rest.slice(0, degree).map((c) => c % this.modulus) };
  }
}

/** Newton's method for a monic factor g of f = g h: g += (f mod g) / h, while 1/h modulo g is refined likewise. */
function lifted(f: Coefficients, factor: Residues, field: PrimeField, modulus: bigint): Coefficients {
  const cofactor = field.divided(field.from(f), factor).quotient;
  let [g, inverse] = [factor, field.inverseModulo(cofactor, factor)].map((p) => p.map(BigInt));
  for (let reached = BigInt(field.prime); reached < modulus; reached *= reached) {
    const ring = new Ring(reached * reached);
    const product = (a: Coefficients, b: Coefficients): bigint[] => ring.divided(ring.times(a, b), g).remainder;
    const { quotient, remainder } = ring.divided(f, g);
    inverse = product(inverse, ring.sum([2n], product(inverse, quotient), -1n));
    g = ring.sum(g, product(remainder, inverse));
  }
  return g;
}

/** The monic factors of `f`, which has no repeated factor, modulo a prime power above `bound`. */
export function modularFactors(f: Coefficients, bound: bigint): { factors: Coefficients[]; modulus: bigint } {
  const slope = f.slice(1).map((c, k) => c * BigInt(k + 1));
  const trials: { field: PrimeField; factors: Residues[] }[] = [];
  for (const prime of oddPrimes()) {
    const field = new PrimeField(prime);
    const image = field.from(f);
    if (image.length < f.length || field.gcd(image, field.from(slope)).length > 1) continue;
    const factors = field.factors(image);
    if (trials.push({ field, factors }) === PRIMES_TRIED || factors.length === 1) break;
  }
  const { field, factors } = trials.reduce((best, trial) =>
    trial.factors.length < best.factors.length ? trial : best,
  );
  let modulus = BigInt(field.prime);
  while (factors.length > 1 && modulus <= bound) modulus *= modulus;
  return { factors: factors.map((factor) => lifted(f, factor, field, modulus)), modulus };
}
