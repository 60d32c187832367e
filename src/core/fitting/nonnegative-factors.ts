// A ≈ W H with no negative entries. Both factors are held with their short side down the columns (W' and H), so one
// routine improves either: each of its columns is a small problem G h ≈ c, and W H is never formed.
import { columnOf, copy, type Dense, scaled, tabulate } from '../array/dense';
import { columnRange, pickColumns } from '../array/move';
import { indices } from '../array/shape';
import { adjoint } from '../array/transpose';
import { checkpoint } from '../interrupt';
import { type DenseOrSparse, isSparse, storedOf } from '../iterative/matrix';
import { combination, scaledColumns } from '../linalg/eigen/arrange';
import { multiply } from '../linalg/multiply';
import { entrywiseNorm, normsAlong } from '../linalg/norms';
import type { Twister } from '../random/twister';
import { type Csc, transposeCsc } from '../sparse/csc';
import { denseTimesSparse } from '../sparse/product';

export interface FactorOptions {
  readonly algorithm: 'als' | 'mult';
  /** Only the stored entries of a sparse matrix count. Here it may store zeros. */
  readonly observedOnly: boolean;
  readonly maxIterations: number;
  /** It stops when a round lowers the error by less than this share. */
  readonly functionTolerance: number;
  /** It stops when a round changes both factors by less than this share. */
  readonly stepTolerance: number;
}

interface Factors {
  readonly w: Dense;
  readonly h: Dense;
}

interface Factorization extends Factors {
  /** The root mean square of the errors in the entries that count. */
  readonly error: number;
  readonly iterations: number;
  readonly converged: boolean;
}

/** Overwrites `h` with a better answer to: minimize h' G h - 2 c' h over h ≥ 0. `row` is room for k numbers. */
type Rule = (g: Float64Array, c: Float64Array, h: Float64Array, row: Float64Array) => void;

const SWEEPS = 10;

function rowTimes(g: Float64Array, p: number, h: Float64Array): number {
  let sum = 0;
  for (let q = 0, at = p * h.length; q < h.length; q++) sum += g[at + q] * h[q];
  return sum;
}

const RULES: Record<FactorOptions['algorithm'], Rule> = {
  /** Lee and Seung's update. */
  mult(g, c, h, row) {
    for (let p = 0; p < h.length; p++) row[p] = rowTimes(g, p, h);
    for (let p = 0; p < h.length; p++) if (row[p] > 0) h[p] *= c[p] / row[p];
  },
  /** Non-negative least squares by coordinate descent, until a sweep does a small part of what the first did. */
  als(g, c, h) {
    for (let sweep = 0, first = 0; sweep < SWEEPS; sweep++) {
      let gain = 0;
      for (let p = 0; p < h.length; p++) {
        const weight = g[p * (h.length + 1)];
        const change = weight > 0 ? Math.max((c[p] - rowTimes(g, p, h)) / weight, -h[p]) : 0;
        h[p] += change;
        gain += weight * change * change;
      }
      first ||= gain;
      if (gain <= 1e-3 * first) return;
    }
  },
};

/** Overwrites G and c with the normal equations of the stored entries in column j. */
function gatherObserved(a: Csc, j: number, other: Float64Array, g: Float64Array, c: Float64Array): void {
  const k = c.length;
  g.fill(0);
  c.fill(0);
  for (let place = a.starts[j]; place < a.starts[j + 1]; place++) {
    const from = a.rows[place] * k;
    for (let p = 0; p < k; p++) {
      const x = other[from + p];
      c[p] += x * a.values.re[place];
      if (x !== 0) for (let q = 0; q <= p; q++) g[p * k + q] += x * other[from + q];
    }
  }
  for (let p = 0; p < k; p++) for (let q = 0; q < p; q++) g[q * k + p] = g[p * k + q];
}

/** Overwrites `factor` so that `other' * factor` comes nearer to `a`. Gives the sum of squared errors, less that of `a`. */
function improve(a: DenseOrSparse, other: Dense, factor: Dense, { algorithm, observedOnly }: FactorOptions): number {
  const [k, n] = factor.shape;
  const g = multiply(other, other, { adjointRight: true }).re;
  const observed = observedOnly && isSparse(a) ? a : undefined;
  const right = observed ? undefined : isSparse(a) ? denseTimesSparse(other, a).re : multiply(other, a).re;
  const [c, h, row] = [new Float64Array(k), new Float64Array(k), new Float64Array(k)];
  let excess = 0;
  for (let j = 0; j < n; j++) {
    if (j % 1024 === 0) checkpoint();
    if (observed) gatherObserved(observed, j, other.re, g, c);
    for (let p = 0; p < k; p++) {
      if (right) c[p] = right[j * k + p];
      h[p] = factor.re[j * k + p];
    }
    RULES[algorithm](g, c, h, row);
    for (let p = 0; p < k; p++) {
      factor.re[j * k + p] = h[p];
      excess += h[p] * (rowTimes(g, p, h) - 2 * c[p]);
    }
  }
  return excess;
}

/** The length of the errors, taken entry by entry: the shortcut through G loses half the digits of a close fit. */
function errorLength(a: DenseOrSparse, wt: Dense, h: Dense, observedOnly: boolean): number {
  const [k, n] = h.shape;
  let [errors, covered] = [0, 0];
  for (let j = 0; j < n; j++) {
    const column = columnRange(h, j, j + 1);
    if (!isSparse(a)) {
      errors +=
        entrywiseNorm(combination([1, columnRange(a, j, j + 1)], [-1, multiply(wt, column, { adjointLeft: true })])) **
        2;
      continue;
    }
    for (let place = a.starts[j]; place < a.starts[j + 1]; place++) {
      const fitted = rowTimes(wt.re, a.rows[place], column.re);
      errors += (a.values.re[place] - fitted) ** 2;
      covered += fitted ** 2;
    }
  }
  if (observedOnly || !isSparse(a)) return Math.sqrt(errors);
  const [left, right] = [wt, h].map((factor) => multiply(factor, factor, { adjointRight: true }).re);
  const everywhere = indices(k * k).reduce((sum, at) => sum + left[at] * right[at], 0);
  return Math.sqrt(errors + Math.max(0, everywhere - covered));
}

/** Gives the rows of H length 1, and puts the longest column of W first. */
function normalized(w: Dense, ht: Dense): Factors {
  const lengths = normsAlong(ht, 2, 0);
  const stretched = scaledColumns(w, lengths);
  const weights = normsAlong(stretched, 2, 0).re;
  const order = indices(weights.length).sort((p, q) => weights[q] - weights[p]);
  const unit = scaledColumns(ht, columnOf(lengths.re.map((length) => (length > 0 ? 1 / length : 0))));
  return { w: pickColumns(stretched, order), h: adjoint(pickColumns(unit, order)) };
}

/** Factors a finite, real, non-negative matrix at rank k. A factor that `start` lacks begins at random. */
export function factorNonnegative(
  given: DenseOrSparse,
  k: number,
  start: Partial<Factors>,
  generator: Twister,
  options: FactorOptions,
): Factorization {
  const [m, n] = given.shape;
  const unit = entrywiseNorm(storedOf(given)) || 1;
  const values = scaled(storedOf(given), 1 / unit);
  const a = isSparse(given) ? { ...given, values } : values;
  const transposed = isSparse(a) ? transposeCsc(a) : adjoint(a);
  const count = options.observedOnly ? values.re.length : m * n;
  const level = 2 * Math.sqrt(entrywiseNorm(values, 1) / count / k);
  const random = (columns: number): Dense => tabulate(k, columns, () => level * generator.uniform());
  const wt = start.w ? copy(scaled(adjoint(start.w), 1 / unit)) : random(m);
  const h = start.h ? copy(start.h) : random(n);
  if (start.h && !start.w) improve(transposed, h, wt, options);

  const isStill = (now: Dense, before: Dense): boolean =>
    entrywiseNorm(combination([1, now], [-1, before])) <= options.stepTolerance * entrywiseNorm(now);
  let [iterations, converged, previous] = [0, false, Infinity];
  for (; !converged && iterations < options.maxIterations; iterations++) {
    const before = [copy(wt), copy(h)];
    improve(a, wt, h, options);
    // A part that has fallen to zero in one factor would stay so, and the rank with it.
    if (options.algorithm === 'als' && iterations < 10) {
      normsAlong(h, 2, 1).re.forEach((length, p) => {
        if (length > 0) return;
        for (let j = 0; j < n; j++) h.re[j * k + p] = level * generator.uniform();
        for (let i = 0; i < m; i++) wt.re[i * k + p] = 0;
      });
    }
    const error = Math.sqrt(Math.max(0, 1 + improve(transposed, h, wt, options)));
    const slow = previous - error <= options.functionTolerance * error;
    converged = slow || (isStill(wt, before[0]) && isStill(h, before[1]));
    previous = error;
  }
  const error = (unit * errorLength(a, wt, h, options.observedOnly)) / Math.sqrt(count);
  return { ...normalized(scaled(adjoint(wt), unit), adjoint(h)), error, iterations, converged };
}
