import { type Dense, zeros } from '../array/dense';
import { around, withSize } from '../array/shape';
import { modulus } from './eigen/plane';

/** The moduli of the entries; a real array's own entries, whose signs the caller ignores. */
function magnitudes({ re, im }: Dense): Float64Array {
  if (!im) return re;
  const moduli = new Float64Array(re.length);
  for (let k = 0; k < re.length; k++) moduli[k] = modulus(re[k], im[k]);
  return moduli;
}

/** Four running sums keep the processor busy, and the rounding smaller. */
function sumOfSquares(x: Float64Array, start: number, count: number, step: number): number {
  const end = start + count * step;
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let k = start;
  for (; k + 3 * step < end; k += 4 * step) {
    first += x[k] * x[k];
    second += x[k + step] * x[k + step];
    third += x[k + 2 * step] * x[k + 2 * step];
    fourth += x[k + 3 * step] * x[k + 3 * step];
  }
  for (; k < end; k += step) first += x[k] * x[k];
  return first + second + (third + fourth);
}

/** The Euclidean length of `count` entries, `step` apart, without overflow or underflow on the way. */
export function lengthOf({ re, im }: Dense, start: number, count: number, step: number): number {
  const sum = sumOfSquares(re, start, count, step) + (im ? sumOfSquares(im, start, count, step) : 0);
  if (sum > 1e-280 && sum < Infinity) return Math.sqrt(sum);
  if (Number.isNaN(sum)) return NaN;
  return Math.hypot(stridedNorm(re, start, count, step, 2), im ? stridedNorm(im, start, count, step, 2) : 0);
}

/** The p-norm of `count` entries, `step` apart. */
function stridedNorm(x: Float64Array, start: number, count: number, step: number, p: number): number {
  const end = start + count * step;
  let sum = 0;
  if (p === 1 || p === 0) {
    for (let k = start; k < end; k += step) sum += p === 1 ? Math.abs(x[k]) : Math.abs(Math.sign(x[k]));
    return sum;
  }
  if (count === 0) return 0;
  // Dividing by the entry that dominates the sum keeps every term at most 1.
  const dominant = p > 0 ? Math.max : Math.min;
  let unit = Math.abs(x[start]);
  for (let k = start; k < end; k += step) unit = dominant(unit, Math.abs(x[k]));
  if (!Number.isFinite(p) || unit === 0 || !Number.isFinite(unit)) return unit;
  for (let k = start; k < end; k += step) sum += (Math.abs(x[k]) / unit) ** p;
  return unit * sum ** (1 / p);
}

/** The p-norm of all entries taken as one vector. With p = 0 it counts the nonzero ones. */
export function entrywiseNorm(a: Dense, p = 2): number {
  const count = a.re.length;
  return p === 2 ? lengthOf(a, 0, count, 1) : stridedNorm(magnitudes(a), 0, count, 1, p);
}

/** The p-norm of each vector along a zero-based dimension. */
export function normsAlong(a: Dense, p: number, dimension: number): Dense {
  const { inner, length, outer } = around(a.shape, dimension);
  const result = zeros(withSize(a.shape, dimension, 1));
  const x = p === 2 ? undefined : magnitudes(a);
  for (let o = 0; o < outer; o++) {
    for (let i = 0, start = o * inner * length; i < inner; i++, start++) {
      result.re[i + o * inner] = x ? stridedNorm(x, start, length, inner, p) : lengthOf(a, start, length, inner);
    }
  }
  return result;
}

/** The largest column sum of moduli. */
export function oneNorm(a: Dense): number {
  return entrywiseNorm(normsAlong(a, 1, 0), Infinity);
}

/** The largest row sum of moduli. */
export function infinityNorm(a: Dense): number {
  const [m, n] = a.shape;
  const sums = zeros([m, 1]);
  const x = magnitudes(a);
  for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) sums.re[i] += Math.abs(x[i + j * m]);
  return entrywiseNorm(sums, Infinity);
}

/** A new real array of the moduli. */
export function magnitudesOf({ shape, re, im }: Dense): Dense {
  const sizes = new Float64Array(re.length);
  for (let k = 0; k < re.length; k++) sizes[k] = im ? Math.hypot(re[k], im[k]) : Math.abs(re[k]);
  return { shape, re: sizes };
}
