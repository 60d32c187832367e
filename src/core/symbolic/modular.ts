// Polynomials in one variable modulo a prime below 2^26, so that products fit a double. Lowest power first, with no
// zero at the end.
import { checkpoint } from '../interrupt';

export type Residues = readonly number[];

function trimmed(p: number[]): number[] {
  while (p.at(-1) === 0) p.pop();
  return p;
}

export class PrimeField {
  constructor(readonly prime: number) {}

  residue(n: bigint): number {
    return (Number(n % BigInt(this.prime)) + this.prime) % this.prime;
  }

  from(coefficients: readonly bigint[]): Residues {
    return trimmed(coefficients.map((c) => this.residue(c)));
  }

  inverse(n: number): number {
    let [a, b, x, y] = [n, this.prime, 1, 0];
    while (b !== 0) [a, b, x, y] = [b, a % b, y, x - Math.floor(a / b) * y];
    return (x + this.prime) % this.prime;
  }

  monic(p: Residues): Residues {
    return p.length > 0 ? this.times(p, [this.inverse(p[p.length - 1])]) : p;
  }

  minus(a: Residues, b: Residues): Residues {
    const length = Math.max(a.length, b.length);
    return trimmed(Array.from({ length }, (_, k) => ((a[k] ?? 0) - (b[k] ?? 0) + this.prime) % this.prime));
  }

  times(a: Residues, b: Residues): Residues {
    const result = new Array<number>(a.length + b.length).fill(0);
    for (let i = 0; i < a.length; i++)
      for (let j = 0; j < b.length; j++) result[i + j] = (result[i + j] + a[i] * b[j]) % this.prime;
    return trimmed(result);
  }

  divided(a: Residues, b: Residues): { quotient: Residues; remainder: Residues } {
    const { prime } = this;
    if (b.length > 50) checkpoint();
    const [rest, scale] = [[...a], this.inverse(b[b.length - 1])];
    const quotient = new Array<number>(Math.max(0, a.length - b.length + 1));
    for (let k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = (rest[k + b.length - 1] * scale) % prime;
      for (let j = 0; j < b.length; j++) rest[k + j] = (rest[k + j] + (prime - quotient[k]) * b[j]) % prime;
    }
    return { quotient, remainder: trimmed(rest) };
  }

  gcd(first: Residues, second: Residues): Residues {
    let [a, b] = [first, second];
    while (b.length > 0) [a, b] = [b, this.divided(a, b).remainder];
    return this.monic(a);
  }

  /** The inverse of `p` modulo `modulus`, to which it is coprime. */
  inverseModulo(p: Residues, modulus: Residues): Residues {
    let [a, b, x, y]: Residues[] = [p, modulus, [1], []];
    while (b.length > 0) {
      const { quotient, remainder } = this.divided(a, b);
      [a, b, x, y] = [b, remainder, y, this.minus(x, this.times(quotient, y))];
    }
    return this.times(x, [this.inverse(a[0])]);
  }

  private power(base: Residues, exponent: bigint, modulus: Residues): Residues {
    let result: Residues = [1];
    for (const bit of exponent.toString(2)) {
      result = this.divided(this.times(result, result), modulus).remainder;
      if (bit === '1') result = this.divided(this.times(result, base), modulus).remainder;
    }
    return result;
  }

  /** The monic irreducible factors of a polynomial with no repeated factor, for an odd prime. */
  factors(p: Residues): Residues[] {
    const found: Residues[] = [];
    let [rest, frobenius]: Residues[] = [this.monic(p), [0, 1]];
    // x^(prime^degree) − x is the product of the irreducible polynomials whose degrees divide `degree`.
    for (let degree = 1; 2 * degree < rest.length; degree++) {
      frobenius = this.power(frobenius, BigInt(this.prime), rest);
      const part = this.gcd(rest, this.minus(frobenius, [0, 1]));
      if (part.length === 1) continue;
      found.push(...this.splitEvenly(part, degree, sequence()));
      rest = this.divided(rest, part).quotient;
    }
    return rest.length > 1 ? [...found, rest] : found;
  }

  /** Cantor and Zassenhaus: a random polynomial is a square modulo about half of the factors. */
  private splitEvenly(p: Residues, degree: number, next: () => number): Residues[] {
    if (p.length === degree + 1) return [p];
    const half = (BigInt(this.prime) ** BigInt(degree) - 1n) / 2n;
    for (;;) {
      const trial = trimmed(p.slice(1).map(() => next() % this.prime));
      const part = this.gcd(p, this.minus(this.power(trial, half, p), [1]));
      if (part.length === 1 || part.length === p.length) continue;
      return [part, this.divided(p, part).quotient].flatMap((factor) => this.splitEvenly(factor, degree, next));
    }
  }
}

/** Numbers with no pattern that matters here, the same in every run. */
export function sequence(): () => number {
  let state = 20_250_101;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state;
  };
}
