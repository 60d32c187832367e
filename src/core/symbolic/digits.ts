// The digits of a constant such as exp(1) − sin(2). It is computed in fixed point, with ever more bits until two
// results agree, so that no cancellation can spoil it.
import type { Scalar } from '../exact/field';
import { bitLength, integerRoot, magnitude } from '../exact/integer';
import { tooManyDigits } from '../exact/limits';
import { Surd, ZERO } from '../exact/surd';
import { checkpoint } from '../interrupt';
import { UserError } from '../user-error';
import type { Atom } from './atom';
import { fractionOf, unknownsOf } from './expression';
import type { Polynomial } from './polynomial';

type Complex = readonly [re: bigint, im: bigint];

/** What is still smaller than this many bits can show is taken for zero. */
const MOST_EXTRA_BITS = 4096;
const MAX_EXPONENT = 20_000n;

/** Thrown where a divisor has no digits yet. */
class TooFewBits extends Error {}

/** Complex numbers as whole multiples of 2^−bits. */
class FixedPoint {
  private readonly one: bigint;
  private readonly known = new Map<string, Complex>();

  constructor(private readonly bits: bigint) {
    this.one = 1n << bits;
  }

  evaluate(x: Scalar): Complex {
    const { numerator, denominator } = fractionOf(x);
    return this.over(this.polynomial(numerator), this.polynomial(denominator));
  }

  private polynomial(p: Polynomial): Complex {
    if (typeof p === 'bigint') return [p << this.bits, 0n];
    const x = this.known.get(p.variable.key) ?? this.atom(p.variable as Atom);
    this.known.set(p.variable.key, x);
    return p.coefficients.reduceRight<Complex>((sum, c) => plus(this.times(sum, x), this.polynomial(c)), [0n, 0n]);
  }

  private atom(atom: Atom): Complex {
    checkpoint();
    switch (atom.kind) {
      case 'unknown':
        throw new Error('An unknown has no digits');
      case 'pi':
        return [this.log([-this.one, 0n])[1], 0n];
      case 'number':
        return this.sqrt([atom.radicand << this.bits, 0n]);
      case 'sqrt':
        return this.sqrt(this.offCut(this.evaluate(atom.argument)));
      case 'log':
        return this.log(this.offCut(this.evaluate(atom.argument)));
      case 'conj': {
        const [re, im] = this.evaluate(atom.argument);
        return [re, -im];
      }
      default: {
        const [a, b] = this.evaluate(atom.part.times(atom.unit));
        if (atom.kind === 'power')
          return this.exp(atom.base ? this.times([a, b], this.log(this.offCut(this.evaluate(atom.base)))) : [a, b]);
        const [[p, q], [r, s]] = [this.exp([-b, a]), this.exp([b, -a])];
        return atom.kind === 'cos' ? [(p + r) / 2n, (q + s) / 2n] : [(q - s) / 2n, (r - p) / 2n];
      }
    }
  }

  /** An imaginary part that is only rounding must not choose the side of the negative axis. */
  private offCut([re, im]: Complex): Complex {
    return [re, magnitude(im) << (this.bits / 2n) < magnitude(re) ? 0n : im];
  }

  private times([a, b]: Complex, [c, d]: Complex): Complex {
    return [(a * c - b * d) / this.one, (a * d + b * c) / this.one];
  }

  private over([a, b]: Complex, [c, d]: Complex): Complex {
    const norm = c * c + d * d;
    if (norm === 0n) throw new TooFewBits();
    return [((a * c + b * d) << this.bits) / norm, ((b * c - a * d) << this.bits) / norm];
  }

  private sqrt([re, im]: Complex): Complex {
    const larger = integerRoot((integerRoot(re * re + im * im) + magnitude(re)) << (this.bits - 1n));
    const smaller = larger && (magnitude(im) << (this.bits - 1n)) / larger;
    const [x, y] = re < 0n ? [smaller, larger] : [larger, smaller];
    return [x, im < 0n ? -y : y];
  }

  /** The series at a fraction of the argument, squared back up. */
  private exp([re, im]: Complex): Complex {
    if (re >> this.bits > MAX_EXPONENT) throw tooManyDigits();
    const halvings = Math.max(0, bitLength(magnitude(re) + magnitude(im)) - Number(this.bits)) + 8;
    const small: Complex = [re / (1n << BigInt(halvings)), im / (1n << BigInt(halvings))];
    let [sum, term]: Complex[] = [
      [0n, 0n],
      [this.one, 0n],
    ];
    for (let k = 1n; term[0] !== 0n || term[1] !== 0n; k++) {
      const [a, b] = this.times(term, small);
      [sum, term] = [plus(sum, term), [a / k, b / k]];
    }
    for (let k = 0; k < halvings; k++) sum = this.times(sum, sum);
    return sum;
  }

  /** Square roots bring the argument near 1, where log z = 2 atanh((z − 1)/(z + 1)). */
  private log(given: Complex): Complex {
    if (given[0] === 0n && given[1] === 0n) throw new TooFewBits();
    let [z, scale] = [given, 2n];
    for (; magnitude(z[0] - this.one) + magnitude(z[1]) > this.one >> 8n; scale *= 2n) z = this.sqrt(z);
    let power = this.over(plus(z, [-this.one, 0n]), plus(z, [this.one, 0n]));
    const square = this.times(power, power);
    let sum: Complex = [0n, 0n];
    for (let k = 1n; power[0] !== 0n || power[1] !== 0n; k += 2n) {
      sum = plus(sum, [power[0] / k, power[1] / k]);
      power = this.times(power, square);
    }
    return [sum[0] * scale, sum[1] * scale];
  }
}

function plus([a, b]: Complex, [c, d]: Complex): Complex {
  return [a + c, b + d];
}

/** The error for an expression where a number is needed. */
export function hasNoValue(x: Scalar): UserError {
  const [{ name }] = unknownsOf([x]);
  return new UserError(
    `This needs a number, but ${name} is an unknown: give it a value with subs first.`,
    `For example, subs(…, ${name}, 2) puts 2 in place of ${name}.`,
    'Rowspace:hasUnknowns',
  );
}

function evaluated(x: Scalar, bits: number): Complex | undefined {
  try {
    return new FixedPoint(BigInt(bits)).evaluate(x);
  } catch (error) {
    if (error instanceof TooFewBits) return undefined;
    throw error;
  }
}

/** A plain number that agrees with `x` in the first `wanted` bits of each part. Throws if `x` has unknowns. */
export function digitsOf(x: Scalar, wanted = 80): Surd {
  if (x instanceof Surd) return x;
  if (unknownsOf([x]).length > 0) throw hasNoValue(x);
  let bits = 2 * wanted + 64;
  for (let coarse = evaluated(x, bits); ; bits *= 2) {
    const fine = evaluated(x, 2 * bits);
    const last = bits > MOST_EXTRA_BITS + 2 * wanted;
    if (coarse && fine) {
      const errors = coarse.map((part, k) => magnitude((part << BigInt(bits)) - fine[k]));
      const agrees = fine.map((part, k) => part !== 0n && errors[k] << BigInt(wanted) <= magnitude(part));
      const vanishes = fine.map((part) => magnitude(part) >> BigInt(bits / 2) === 0n);
      if ((last || agrees.includes(true)) && agrees.every((settled, k) => settled || vanishes[k])) {
        const terms = [1n, -1n].map((radicand, k) => ({ coefficient: agrees[k] ? fine[k] : 0n, radicand }));
        return agrees.includes(true) ? Surd.sum(terms, 1n << BigInt(2 * bits)) : ZERO;
      }
    }
    if (last)
      throw new UserError('The digits of a number here do not settle: it may divide by something that is zero.');
    coarse = fine;
  }
}
