// Constants that are no plain numbers, such as π/3 and sin(1): which doubles stand for them, and how they round.
import type { Scalar } from '../exact/field';
import { bitLength } from '../exact/integer';
import { floorOf } from '../exact/order';
import { convergent } from '../exact/reading';
import { ONE, Surd } from '../exact/surd';
import { PI } from './atom';
import { digitsOf } from './digits';
import { fromAtom } from './expression';
import { exponential } from './functions';
import { compareConstants } from './sign';

const ROUNDING = 2 * Number.EPSILON;

/** Each with the largest p × q of a multiple p/q that is believed. Fewer than 1 in 10^7 doubles match by chance. */
const KNOWN: readonly (readonly [value: number, limit: number, exact: () => Scalar])[] = [
  [Math.PI, 1e6, () => fromAtom(PI)],
  [1 / Math.PI, 1e4, () => fromAtom(PI).power(-1n)],
  [Math.PI ** 2, 1e4, () => fromAtom(PI).power(2n)],
  [Math.E, 1e2, () => exponential(ONE)],
];

/** The simple multiple of π, 1/π, π² or e that a double is, up to rounding. */
export function readConstant(x: number): Scalar | undefined {
  for (const [value, limit, exact] of KNOWN) {
    const multiple = convergent(Math.abs(x) / value, ROUNDING, limit);
    if (multiple) return exact().times(x < 0 ? multiple.negated() : multiple);
  }
  return undefined;
}

/** The largest integer not above a real constant. */
export function floorOfConstant(x: Scalar): Surd {
  if (x instanceof Surd) return floorOf(x);
  const nearest = floorOf(digitsOf(x, 80 + bitLength(floorOf(digitsOf(x)).whole)).plus(ONE.over(2n)));
  return compareConstants(x, nearest) < 0 ? nearest.minus(ONE) : nearest;
}
