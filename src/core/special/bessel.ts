// Bessel functions of real order and real argument, and Airy's functions.
import { type Complex, powerComplex } from '../array/complex';
import { minus, plus, stretched, times, ZERO } from '../array/complex-values';
import { checkpoint } from '../interrupt';
import { gamma } from './gamma';
import { cosPi, sinPi } from './real';

/** J of whole order n, by Miller's downward recurrence, scaled so that J₀ + 2 J₂ + 2 J₄ + … is 1. */
function wholeJ(n: number, x: number): number {
  if (n < 0) return wholeJ(-n, -x);
  if (x < 0) return (n % 2 === 0 ? 1 : -1) * wholeJ(n, -x);
  if (x < 1e-9) {
    let term = 1;
    for (let k = 1; k <= n; k++) term *= x / 2 / k;
    return term;
  }
  const reach = Math.max(n, x);
  let above = 0;
  let current = 1;
  let total = 0;
  let wanted = 0;
  for (let k = Math.ceil(reach + 20 + 12 * Math.cbrt(reach)); k > 0; k--) {
    if (k === n) wanted = current;
    if (k % 2 === 0) total += 2 * current;
    const below = ((2 * k) / x) * current - above;
    const scale = Math.abs(below) > 1e200 ? 2 ** -600 : 1;
    above = current * scale;
    current = below * scale;
    total *= scale;
    wanted *= scale;
  }
  return (n === 0 ? current : wanted) / (total + current);
}

/** J + iY of an order from 0 to 2, from Hankel's integral over u = exp(t), on which the trapezoid rule is exact to rounding. */
function lowHankel(order: number, x: number): Complex {
  const step = 3 / 16;
  const last = Math.min(Math.log(x), 0) - 40 / (order + 0.5);
  let total = ZERO;
  for (let t = 4.5; t > last; t -= step) {
    const u = Math.exp(t);
    const weight = Math.exp((order + 0.5) * t - u);
    total = plus(total, stretched(powerComplex(1, u / (2 * x), order - 0.5, 0), weight));
  }
  const lag = order / 2 + 0.25;
  const phase = times({ re: Math.cos(x), im: Math.sin(x) }, { re: cosPi(lag), im: -sinPi(lag) });
  return stretched(times(total, phase), (step * Math.sqrt(2 / (Math.PI * x))) / gamma(order + 0.5));
}

/** J(order + 1) / J(order) with a `sign` of -1, and the same of I with 1, from their continued fraction. */
function nextRatio(order: number, x: number, sign: 1 | -1): number {
  let ratio = 0;
  for (let k = Math.ceil(30 + 12 * Math.sqrt(x)); k > 0; k--) ratio = x / (2 * (order + k) + sign * x * ratio);
  return ratio;
}

/** J + iY for x > 0. */
function hankel(order: number, x: number): Complex {
  if (order < 0) {
    const { re: j, im: y } = hankel(-order, x);
    const [c, s] = [cosPi(order), -sinPi(order)];
    return { re: j * c - (s && y * s), im: j * s + (c && y * c) };
  }
  const low = order % 1;
  let [here, next] = [lowHankel(low, x), lowHankel(low + 1, x)];
  for (let k = 1; k <= order; k++) {
    if (!Number.isFinite(next.im)) return { re: 0, im: -Infinity };
    [here, next] = [next, minus(stretched(next, (2 * (low + k)) / x), here)];
  }
  if (order < x) return here;
  // Past x the upward recurrence loses J, which the Wronskian gives back.
  return { re: 2 / (Math.PI * x) / (nextRatio(order, x, -1) * here.im - next.im) || 0, im: here.im };
}

/** J, Y and I at zero, where only orders of zero and negative fractional orders give anything but zero. */
function firstKindAtZero(order: number): number {
  return order === 0 ? 1 : order > 0 || Number.isInteger(order) ? 0 : Math.sign(gamma(order + 1)) * Infinity;
}

/** Like the three below, gives NaN where the value is complex. */
export function besselJ(order: number, x: number): number {
  if (Number.isInteger(order)) return wholeJ(order, x);
  return x > 0 ? hankel(order, x).re : x === 0 ? firstKindAtZero(order) : NaN;
}

export function besselY(order: number, x: number): number {
  return x > 0 ? hankel(order, x).im : x === 0 ? (order >= 0 ? 1 : cosPi(order)) * -Infinity || 0 : NaN;
}

/** K times exp(x - shift): the integral of exp(-x cosh t) cosh(order t), by the trapezoid rule. */
export function scaledBesselK(order: number, x: number, shift = 0): number {
  if (!(x > 0)) return x === 0 ? Infinity : NaN;
  const size = Math.abs(order);
  const step = Math.min(0.125, 0.5 / Math.sqrt(Math.hypot(x, size)));
  const exponent = (t: number): number => size * t - 2 * x * Math.sinh(t / 2) ** 2;
  const peak = Math.asinh(size / x);
  const top = exponent(peak);
  let total = 0;
  for (let k = 0; k * step <= peak || exponent(k * step) > top - 42; k++)
    total += (Math.exp(exponent(k * step) - top) * (1 + Math.exp(-2 * size * k * step))) / (k === 0 ? 4 : 2);
  return total * step * Math.exp(top - shift);
}

export const besselK = (order: number, x: number): number => scaledBesselK(order, x, x);

/** I times exp(shift - |x|), from K and the Wronskian. */
export function scaledBesselI(order: number, x: number, shift = 0): number {
  if (x < 0) return Number.isInteger(order) ? cosPi(order) * scaledBesselI(order, -x, shift) : NaN;
  if (x === 0) return firstKindAtZero(order);
  const size = Math.abs(order);
  const [here, next] = [scaledBesselK(size, x, shift), scaledBesselK(size + 1, x, shift)];
  const reflected =
    order < 0 && sinPi(size) !== 0 ? (2 / Math.PI) * sinPi(size) * scaledBesselK(size, x, 2 * x - shift) : 0;
  return 1 / (x * (next + nextRatio(size, x, 1) * here)) + reflected;
}

export const besselI = (order: number, x: number): number => scaledBesselI(order, x, Math.abs(x));

/** Ai, Ai', Bi or Bi', for `kind` from 0 to 3. */
export function airy(kind: number, x: number): number {
  const [isBi, isSlope] = [kind >= 2, kind % 2 === 1];
  const size = Math.abs(x);
  checkpoint();
  if (x === -Infinity) return NaN;
  if (size < 1e-9) {
    const value = (isBi ? Math.sqrt(3) : 1) / (Math.cbrt(9) * gamma(2 / 3));
    const slope = (isBi ? Math.sqrt(3) : -1) / (Math.cbrt(3) * gamma(1 / 3));
    return isSlope ? slope : value + slope * x;
  }
  const order = isSlope ? 2 / 3 : 1 / 3;
  const z = (2 / 3) * size * Math.sqrt(size);
  const factor = (isSlope ? size : Math.sqrt(size)) / Math.sqrt(3);
  if (z > 1000 && x > 0) return isBi ? Infinity : 0;
  if (x > 0)
    return (
      factor * (isBi ? besselI(-order, z) + besselI(order, z) : ((isSlope ? -1 : 1) * besselK(order, z)) / Math.PI)
    );
  const [below, above] = [besselJ(-order, z), besselJ(order, z)];
  if (isBi) return factor * (isSlope ? below + above : below - above);
  return (factor * (isSlope ? above - below : above + below)) / Math.sqrt(3);
}
