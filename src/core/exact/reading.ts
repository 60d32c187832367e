// Which exact number a double stands for.
import { decimal } from './parse';
import { squareRoot } from './square-root';
import { Surd } from './surd';

export interface Reading {
  readonly value: Surd;
  /**
   * Why the user must be told: it is only `near` a simple fraction, it is an integer too `large` for a double to
   * be sure of, or nothing simple fits and its `digits` were taken as they print.
   */
  readonly doubt?: 'near' | 'large' | 'digits';
}

// A description is believed when so few doubles have one as short that a match is hardly chance: about 1 in 1,000
// for a decimal, which is then also what the number prints as, and under 1 in 10,000 for the others.
const MAX_DECIMAL = 1e13;
const MAX_FRACTION = 1e11;
const MAX_BINARY = 2 ** 32;
const MAX_INEXACT = 1e8;
const ROUNDING = 2 * Number.EPSILON;

/** The value that a finite double holds, to the last bit. */
export function binaryValue(x: number): Surd {
  let [scaled, exponent] = [x, 0n];
  for (; !Number.isInteger(scaled); exponent++) scaled *= 2;
  return Surd.of(scaled, 1n << exponent);
}

/** The first convergent p/q of `x` > 0 within the relative `tolerance`, provided that p × q is at most `limit`. */
export function convergent(x: number, tolerance: number, limit: number): Surd | undefined {
  let [p, q, lastP, lastQ, rest] = [1, 0, 0, 1, x];
  for (;;) {
    const whole = Math.floor(rest);
    [p, q, lastP, lastQ, rest] = [whole * p + lastP, whole * q + lastQ, p, q, 1 / (rest - whole)];
    if (!(Math.max(p, 1) * q <= limit)) return undefined;
    if (Math.abs(p / q - x) <= tolerance * x) return Surd.of(p, BigInt(q));
  }
}

function oddPart(x: number): number {
  let odd = x;
  while (!Number.isInteger(odd)) odd *= 2;
  while (odd % 2 === 0) odd /= 2;
  return odd;
}

/** The reading of a finite double. Unless it has a `doubt`, it is a root or rounds back to exactly `x`. */
export function readDouble(x: number): Reading {
  if (Number.isSafeInteger(x)) return { value: Surd.of(x) };
  if (x < 0) {
    const { value, doubt } = readDouble(-x);
    return { value: value.negated(), doubt };
  }
  const printed = x.toExponential();
  const digits = Number(printed.split('e')[0].replace('.', ''));
  const fraction = convergent(x, 0, Math.min(digits, MAX_FRACTION));
  if (fraction) return { value: fraction };
  if (oddPart(x) < Math.min(digits, MAX_BINARY)) return { value: binaryValue(x) };
  if (digits < MAX_DECIMAL) return { value: decimal(printed) };
  if (Number.isInteger(x)) return { value: Surd.of(x), doubt: 'large' };
  const near = convergent(x, ROUNDING, MAX_INEXACT);
  if (near) return { value: near, doubt: 'near' };
  const square = x * x > 0 ? convergent(x * x, 2 * ROUNDING, MAX_INEXACT) : undefined;
  if (!square) return { value: decimal(printed), doubt: 'digits' };
  const root = squareRoot(square);
  return { value: root, doubt: root.isRational ? 'near' : undefined };
}
