// The polygamma functions, the exponential integral, complete elliptic integrals and Legendre functions.
import { type Complex, expComplex, logComplex } from '../array/complex';
import { magnitude, minus, ONE, over, plus, real, stretched, times, ZERO } from '../array/complex-values';
import { factorial } from './gamma';

const EULER = 0.5772156649015329;

/** B(2), B(4), …. */
const BERNOULLI = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6, -3617 / 510];

/** The derivative of order k + 1 of log Γ at x ≥ 0: a recurrence up to where the asymptotic series is exact. */
export function polygamma(k: number, x: number): number {
  if (x < 0) return NaN;
  let [z, total] = [x, 0];
  for (; z < 15 + 2 * k; z++) total += z ** -(k + 1);
  total += z ** -(k + 1) / 2 + (k === 0 ? -Math.log(z) : z ** -k / k);
  let weight = z ** -k;
  for (const [p, number] of BERNOULLI.entries()) {
    weight *= ((p === 0 ? 1 : k + 2 * p) * (k + 2 * p + 1)) / ((2 * p + 1) * (2 * p + 2) * z * z);
    total += number * weight;
  }
  return (k % 2 === 0 ? -1 : 1) * factorial(k) * total;
}

/** E₁: its series where that does not cancel, and else its continued fraction. */
export function exponentialIntegral(re: number, im: number): Complex {
  const z = { re, im };
  const size = magnitude(z);
  if (re === Infinity || size === 0) return real(size === 0 ? Infinity : 0);
  if (size + re < 3 && size < 710) {
    let [term, total] = [real(-1), ZERO];
    for (let k = 1; k < 30 + 3 * size; k++) {
      term = times(term, stretched(z, -1 / k));
      total = plus(total, stretched(term, 1 / k));
    }
    return minus(minus(total, real(EULER)), logComplex(re, im));
  }
  let fraction = z;
  for (let k = 200; k > 0; k--) fraction = plus(z, over(real(k), plus(ONE, over(real(k), fraction))));
  return over(expComplex(-re, -im), fraction);
}

/** K and E for a parameter of at most 1, by the arithmetic-geometric mean. */
export function completeElliptic(m: number): [k: number, e: number] {
  if (m === 1) return [Infinity, 1];
  let [a, b, lost] = [1, Math.sqrt(1 - m), m / 2];
  for (let weight = 1; Math.abs(a - b) > 4 * Number.EPSILON * a; weight *= 2) {
    lost += (weight * (a - b) ** 2) / 4;
    [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  }
  const k = Math.PI / (a + b);
  return [k, k * (1 - lost)];
}

/** The Legendre function of degree n and order m, times √((n - m)! / (n + m)!) and without the sign (-1)^m. */
export function scaledLegendre(n: number, m: number, x: number): number {
  let [before, value] = [0, 1];
  for (let k = 1; k <= m; k++) value *= Math.sqrt(((1 - x) * (1 + x) * (2 * k - 1)) / (2 * k));
  for (let k = m + 1; k <= n; k++)
    [before, value] = [
      value,
      ((2 * k - 1) * x * value - Math.sqrt((k - 1) ** 2 - m * m) * before) / Math.sqrt(k * k - m * m),
    ];
  return value;
}
