/** The matrix exponential by scaling and squaring, after Al-Mohy and Higham (2009). */

import { type Complex, expComplex } from '../../array/complex';
import { entryAt, minus, ONE, over, plus, setEntryAt, size, stretched, times } from '../../array/complex-values';
import { type Dense, dense, filled, identity, isAllFinite, scaled } from '../../array/dense';
import { diagonalOf } from '../../array/move';
import { transpose } from '../../array/transpose';
import { checkpoint } from '../../interrupt';
import { combination, diagonalMatrix } from '../eigen/arrange';
import { balance, unbalance } from '../eigen/balance';
import { hermitianPart } from '../eigen/hermitian';
import { multiply } from '../multiply';
import { oneNorm } from '../norms';
import { solve } from '../solve';
import { bandwidths, isHermitian, largestPart } from '../structure';
import { mapColumn } from './entrywise';

/** The degrees of Padé approximant, each with the size of matrix up to which it is exact to rounding. */
const REACH = [
  [3, 1.495585217958292e-2],
  [5, 2.53939833006323e-1],
  [7, 9.504178996162932e-1],
  [13, 4.25],
] as const;

function padeCoefficients(degree: number): number[] {
  const c = [1];
  for (let k = 1; k <= degree; k++) c.push((c[k - 1] * (degree - k + 1)) / (k * (2 * degree - k + 1)));
  return c;
}

/** How many more halvings keep rounding out of the approximant, judged by its first neglected term with `abs(a)`. */
function extraHalvings(a: Dense, degree: number): number {
  const norm = oneNorm(a);
  if (norm === 0) return 0;
  const absolute = dense(
    a.shape,
    a.re.map((x, k) => (a.im ? Math.hypot(x, a.im[k]) : Math.abs(x)) / norm),
  );
  let sums = filled([1, a.shape[0]], 1);
  for (let k = 0; k <= 2 * degree; k++) sums = multiply(sums, absolute);
  const leading = padeCoefficients(degree)[degree] ** 2 / (2 * degree + 1);
  const excess = Math.log2(leading * largestPart(sums)) + 2 * degree * Math.log2(norm) + 53;
  return Math.max(0, Math.ceil(excess / (2 * degree)));
}

/** The approximant at `a`, given `a` to the powers 0, 2, 4 and 6. */
function pade(a: Dense, powers: readonly Dense[], degree: number): Dense {
  const c = padeCoefficients(degree);
  const series = (first: number): Dense => {
    const low = combination(...powers.map((power, k) => [c[first + 2 * k] ?? 0, power] as const));
    if (degree < 13) return low;
    const high = combination(...powers.slice(1).map((power, k) => [c[first + 8 + 2 * k], power] as const));
    return combination([1, low], [1, multiply(powers[3], high)]);
  };
  const [even, odd] = [series(0), multiply(a, series(1))];
  // As I + 2 (V - U) \ U, which keeps the digits of a result near the identity.
  return combination([1, powers[0]], [2, solve(combination([1, even], [-1, odd]), odd).x]);
}

/** (exp(b) - exp(a)) / (b - a), without cancellation. */
function expSlope(a: Complex, b: Complex): Complex {
  const gap = minus(b, a);
  if (size(gap) > 1) return over(minus(expComplex(b.re, b.im), expComplex(a.re, a.im)), gap);
  let series = ONE;
  for (let k = 20; k > 1; k--) series = plus(ONE, stretched(times(series, gap), 1 / k));
  const start = expComplex(a.re, a.im);
  return series.im === 0 && start.im === 0 ? { re: series.re * start.re, im: 0 } : times(series, start);
}

/** Overwrites the two leading diagonals of `x` with those of exp(factor * t), which have closed forms. */
function correctDiagonals(x: Dense, t: Dense, factor: number): void {
  const n = t.shape[0];
  const at = (position: number): Complex => stretched(entryAt(t, position), factor);
  for (let k = 0; k < n * n; k += n + 1) {
    const value = at(k);
    setEntryAt(x, k, expComplex(value.re, value.im));
    if (k > 0 && size(at(k - 1)) > 0) setEntryAt(x, k - 1, times(at(k - 1), expSlope(at(k - n - 1), value)));
  }
}

function scaleAndSquare(a: Dense, triangular: boolean): Dense {
  // Very large entries are halved at once, so that the sixth power stays finite.
  const early = Math.max(0, Math.ceil(Math.log2(largestPart(a))) - 120);
  const start = scaled(a, 2 ** -early);
  const square = multiply(start, start);
  const fourth = multiply(square, square);
  const powers = [identity(a.shape[0]), square, fourth, multiply(square, fourth)];
  // Norms of powers can be far below powers of the norm, and needless squarings cost accuracy.
  const extent = Math.max(oneNorm(fourth) ** (1 / 4), oneNorm(powers[3]) ** (1 / 6));
  const [degree, reach] = REACH.find(([m, limit]) => extent <= limit && extraHalvings(start, m) === 0) ?? REACH[3];
  let halvings = Math.max(0, Math.ceil(Math.log2(extent / reach)));
  halvings += extraHalvings(scaled(start, 2 ** -halvings), degree);
  const small = powers.map((power, k) => scaled(power, 2 ** (-2 * k * halvings)));
  let x = pade(scaled(start, 2 ** -halvings), small, degree);
  for (let left = early + halvings; ; left--) {
    if (triangular) correctDiagonals(x, a, 2 ** -left);
    if (left === 0) return x;
    checkpoint();
    x = multiply(x, x);
  }
}

/** The exponential of a square matrix; all NaN if an entry is not finite, unless the matrix is diagonal. */
export function exponential(a: Dense): Dense {
  const { lower, upper } = bandwidths(a);
  if (lower === 0 && upper === 0) return diagonalMatrix(mapColumn(diagonalOf(a), expComplex));
  if (!isAllFinite(a)) return filled(a.shape, NaN);
  if (upper === 0) return transpose(exponential(transpose(a)));
  if (lower === 0) return scaleAndSquare(a, true);
  if (isHermitian(a)) return hermitianPart(scaleAndSquare(a, false));
  const balanced = balance(a, { permute: false, scale: true });
  if (oneNorm(balanced.balanced) > oneNorm(a) / 10) return scaleAndSquare(a, false);
  return transpose(
    unbalance(balanced, transpose(unbalance(balanced, scaleAndSquare(balanced.balanced, false))), 'left'),
  );
}
