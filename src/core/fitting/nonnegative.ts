// Lawson and Hanson's active-set method. Rotations keep the free columns triangular as they come and go.
import { columnOf, type Dense, zeros } from '../array/dense';
import { checkpoint } from '../interrupt';
import { givens } from '../linalg/eigen/plane';
import { entrywiseNorm, normsAlong } from '../linalg/norms';
import { qrApplied } from '../linalg/qr';

interface NonnegativeOptions {
  readonly maxIterations?: number;
  /** A column joins only if its cosine with the residual, times the residual's share of `d`, is above this. */
  readonly tolerance?: number;
  /** Columns where this is positive are tried first. */
  readonly guess?: Float64Array;
}

interface NonnegativeFit {
  readonly x: Dense;
  readonly iterations: number;
  readonly converged: boolean;
}

/** A column with less than this share of its length outside the span of the free ones depends on them. */
const DEPENDENT = 100 * Number.EPSILON;

/** Q' [C d], stored row by row, where Q' makes the columns in `free` upper triangular. */
class Tableau {
  readonly free: number[] = [];
  private readonly rows: Float64Array[];
  private readonly n: number;

  constructor(c: Dense, d: Dense, columnLengths: Float64Array, length: number) {
    const [m, n] = c.shape;
    this.n = n;
    this.rows = Array.from({ length: m }, (_, i) =>
      new Float64Array(n + 1).map((_, j) => (j < n ? c.re[i + j * m] / columnLengths[j] : d.re[i] / length)),
    );
  }

  /** Clears a column below row `top`, down to row `bottom`. */
  private clear(column: number, top: number, bottom: number): void {
    const upper = this.rows[top];
    for (let i = top + 1; i <= bottom; i++) {
      const lower = this.rows[i];
      if (lower[column] === 0) continue;
      const { c, s } = givens(upper[column], lower[column]);
      for (let j = 0; j < upper.length; j++) {
        const x = upper[j];
        upper[j] = c * x + s * lower[j];
        lower[j] = c * lower[j] - s * x;
      }
      lower[column] = 0;
    }
  }

  /** C' times the residual of the least-squares fit by the free columns. */
  gradient(): Float64Array {
    const w = new Float64Array(this.n);
    for (const row of this.rows.slice(this.free.length))
      for (let j = 0; j < w.length; j++) w[j] += row[j] * row[this.n];
    return w;
  }

  /** Frees a column, unless it depends on the free ones or rounding would give it a negative coefficient. */
  release(column: number): boolean {
    const top = this.free.length;
    this.clear(column, top, this.rows.length - 1);
    const pivot = this.rows[top][column];
    if (Math.abs(pivot) < DEPENDENT || !(this.rows[top][this.n] / pivot > 0)) return false;
    this.free.push(column);
    return true;
  }

  pin(place: number): void {
    this.free.splice(place, 1);
    for (let k = place; k < this.free.length; k++) this.clear(this.free[k], k, k + 1);
  }

  /** The least-squares coefficients of the free columns, in their order. */
  coefficients(): Float64Array {
    const { free, rows } = this;
    const z = new Float64Array(free.length);
    for (let k = z.length - 1; k >= 0; k--) {
      let sum = rows[k][this.n];
      for (let p = k + 1; p < z.length; p++) sum -= rows[k][free[p]] * z[p];
      z[k] = sum / rows[k][free[k]];
    }
    return z;
  }
}

/** Moves `x` toward the fit by the free columns, and pins the first to reach zero. True if it got all the way. */
function advance(tableau: Tableau, x: Float64Array): boolean {
  const { free } = tableau;
  const z = tableau.coefficients();
  let [share, blocking] = [Infinity, -1];
  free.forEach((j, k) => {
    const reach = z[k] > 0 ? Infinity : x[j] / (x[j] - z[k]) || 0;
    if (reach < share) [share, blocking] = [reach, k];
  });
  free.forEach((j, k) => {
    x[j] = blocking < 0 ? z[k] : k === blocking ? 0 : Math.max(0, x[j] + share * (z[k] - x[j]));
  });
  if (blocking >= 0) tableau.pin(blocking);
  return blocking < 0;
}

/** The x ≥ 0 that brings C x nearest to d, for finite real C and d. The units of the columns do not matter. */
export function nonnegativeLeastSquares(c: Dense, d: Dense, options: NonnegativeOptions = {}): NonnegativeFit {
  const [m, n] = c.shape;
  const { maxIterations = 30 * n, tolerance = 10 * Number.EPSILON, guess } = options;
  const length = entrywiseNorm(d);
  if (length === 0 || n === 0) return { x: zeros([n, 1]), iterations: 0, converged: true };
  const columnLengths = normsAlong(c, 2, 0).re.map((size) => size || 1);
  const square = m > n ? qrApplied(c, d, { economy: true }) : { r: c, c: d };
  const tableau = new Tableau(square.r, square.c, columnLengths, length);
  const x = new Float64Array(n);

  const releaseBest = (): boolean => {
    const w = tableau.gradient();
    const candidates = Array.from(w.keys()).filter((j) => w[j] > tolerance);
    const expected = (j: number): number => Number(guess !== undefined && guess[j] > 0);
    return candidates.sort((i, j) => expected(j) - expected(i) || w[j] - w[i]).some((j) => tableau.release(j));
  };
  let [iterations, settled, converged] = [0, true, false];
  for (; ; iterations++) {
    checkpoint();
    converged = settled && !releaseBest();
    if (converged || iterations >= maxIterations) break;
    settled = advance(tableau, x);
  }
  return { x: columnOf(x.map((value, j) => (value * length) / columnLengths[j])), iterations, converged };
}
