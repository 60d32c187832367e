// Taking the units out of a matrix. All scales are powers of two, which add no rounding.
import { type Dense, mapParts } from '../array/dense';
import { diagonalOf } from '../array/move';

/** Stands for diag(rows) · A · diag(columns). */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/** Rescaling must lift the condition clear of rounding noise to show that units alone were to blame. */
export const RESCALED_RCOND = 1024 * Number.EPSILON;

const SWEEPS = 8;

/** `a` with row i multiplied by `factors[i]`. */
export function scaleRows(a: Dense, factors: Float64Array): Dense {
  return mapParts(a, a.shape, (plane) => plane.map((x, k) => x * factors[k % factors.length]));
}

export function rescaled(a: Dense, { rows, columns }: Scaling): Dense {
  const [m, n] = a.shape;
  return mapParts(a, a.shape, (plane) => {
    const result = new Float64Array(plane.length);
    for (let j = 0, at = 0; j < n; j++) for (let i = 0; i < m; i++, at++) result[at] = plane[at] * rows[i] * columns[j];
    return result;
  });
}

/** The largest real or imaginary part in each row or column. */
export function lineSizes({ shape: [m, n], re, im }: Dense, side: keyof Scaling): Float64Array {
  const sizes = new Float64Array(side === 'rows' ? m : n);
  const [down, across] = side === 'rows' ? [1, 0] : [0, 1];
  for (const plane of im ? [re, im] : [re]) {
    for (let j = 0, at = 0; j < n; j++) {
      for (let i = 0, line = j * across; i < m; i++, at++, line += down) {
        const size = Math.abs(plane[at]);
        if (size > sizes[line]) sizes[line] = size;
      }
    }
  }
  return sizes;
}

/** The least and the greatest of the sizes that are not zero; both 1 if there are none. */
export function sizeRange(sizes: Float64Array): [least: number, most: number] {
  let [least, most] = [Infinity, 0];
  for (let k = 0; k < sizes.length; k++) {
    const size = sizes[k];
    if (size > 0 && size < least) least = size;
    if (size > most) most = size;
  }
  return most > 0 ? [least, most] : [1, 1];
}

export function spreadOf(sizes: Float64Array): number {
  const [least, most] = sizeRange(sizes);
  return most / least;
}

/** True if the rows, the columns or the entries of a positive diagonal differ so in size that it may cost digits. */
export function isGraded(a: Dense): boolean {
  const diagonal = diagonalOf(a).re;
  if (a.shape[0] === a.shape[1] && diagonal.every((x) => x >= 0) && spreadOf(diagonal) > 1e6) return true;
  return spreadOf(lineSizes(a, 'rows')) > 1e4 || spreadOf(lineSizes(a, 'columns')) > 1e4;
}

/** The power of two that brings a size near 1. */
export function unitScale(size: number): number {
  return size > 0 && size < Infinity ? 2 ** Math.min(1023, -Math.floor(Math.log2(size))) : 1;
}

function noScaling({ shape: [m, n] }: Dense): Scaling {
  return { rows: new Float64Array(m).fill(1), columns: new Float64Array(n).fill(1) };
}

/** Goes on from a scaling, to bring the largest entry of each row or column near 1. */
export function levelled(a: Dense, side: keyof Scaling, given?: Scaling): Scaling {
  const [from, sizes] = [given ?? noScaling(a), lineSizes(given ? rescaled(a, given) : a, side)];
  return { ...from, [side]: from[side].map((scale, k) => (sizes[k] > 0 ? scale * unitScale(sizes[k]) : 0) || scale) };
}

/** Levels the rows of a finite matrix, and then its columns. */
export function equilibrate(a: Dense, from?: Scaling): Scaling {
  return levelled(a, 'columns', levelled(a, 'rows', from));
}

/**
 * Curtis and Reid's scaling, which brings the logarithms of the positive `sizes` near zero. Its sweeps start from a
 * spanning tree of the entries, so the scaled matrix is the same whatever units its rows and columns came in.
 * Undefined if the scales are beyond the range of doubles.
 */
export function geometricScaling(sizes: Dense): Scaling | undefined {
  const [m, n] = sizes.shape;
  const logs = sizes.re.map(Math.log2);
  // The rows are lines 0 to m - 1, and the columns follow.
  const exponents = new Float64Array(m + n).fill(NaN);
  const forCrossing = (line: number, visit: (other: number, log: number) => void): void => {
    const [from, to, step] = line < m ? [m, m + n, m] : [0, m, 1];
    for (let other = from, at = line < m ? line : (line - m) * m; other < to; other++, at += step)
      if (logs[at] > -Infinity) visit(other, logs[at]);
  };
  for (let root = m; root < m + n; root++) {
    if (!Number.isNaN(exponents[root])) continue;
    exponents[root] = 0;
    const reached = [root];
    for (const line of reached) {
      forCrossing(line, (other, log) => {
        if (!Number.isNaN(exponents[other])) return;
        exponents[other] = -log - exponents[line];
        reached.push(other);
      });
    }
  }
  for (let step = 0; step < SWEEPS * (m + n); step++) {
    let [sum, count] = [0, 0];
    forCrossing(step % (m + n), (other, log) => {
      sum -= log + exponents[other];
      count++;
    });
    if (count > 0) exponents[step % (m + n)] = sum / count;
  }
  if (exponents.some((exponent) => Math.abs(exponent) > 1000)) return undefined;
  // An empty row takes the scale of another, so that it does not count in their spread.
  const usual = exponents.find((exponent) => !Number.isNaN(exponent)) ?? 0;
  const scales = exponents.map((exponent) => 2 ** Math.round(Number.isNaN(exponent) ? usual : exponent));
  return { rows: scales.subarray(0, m), columns: scales.subarray(m) };
}
