import { divideComplex } from '../array/complex';
import { entryAt, minus, ONE, over, setEntryAt, sizeAt, ZERO } from '../array/complex-values';
import { copy, type Dense, zeros } from '../array/dense';
import { columnRange } from '../array/move';
import { indices } from '../array/shape';
import { checkpoint } from '../interrupt';
import {
  geometricScaling,
  levelled,
  lineSizes,
  RESCALED_RCOND,
  type Scaling,
  scaleRows,
  spreadOf,
} from './equilibrate';
import { infinityNorm, normsAlong } from './norms';
import { sourceSizes } from './residue';

export interface Echelon {
  readonly reduced: Dense;
  /** The zero-based pivot columns. */
  readonly pivots: number[];
}

function swapRows(x: Float64Array, m: number, i: number, k: number): void {
  for (let at = 0; at < x.length; at += m) [x[at + i], x[at + k]] = [x[at + k], x[at + i]];
}

/**
 * Fraction-free Gauss-Jordan elimination, whose only rounding is the last division of each entry. Undefined unless
 * the entries are whole and every product on the way is exact.
 */
function exactEchelon(a: Dense): Echelon | undefined {
  if (a.im || !a.re.every(Number.isSafeInteger)) return undefined;
  const [m, n] = a.shape;
  const reduced = copy(a);
  const x = reduced.re;
  const pivots: number[] = [];
  let previous = 1;
  for (let j = 0; j < n && pivots.length < m; j++) {
    const row = pivots.length;
    const found = x.subarray(row + j * m, (j + 1) * m).findIndex((entry) => entry !== 0);
    if (found < 0) continue;
    checkpoint();
    swapRows(x, m, row, row + found);
    const column = x.slice(j * m, (j + 1) * m);
    for (let at = 0; at < x.length; at += m) {
      for (let i = 0; i < m; i++) {
        if (i === row) continue;
        const kept = x[at + i] * column[row];
        const removed = x[at + row] * column[i];
        if (Math.abs(kept) + Math.abs(removed) > Number.MAX_SAFE_INTEGER) return undefined;
        x[at + i] = (kept - removed) / previous;
      }
    }
    previous = column[row];
    pivots.push(j);
  }
  for (let k = 0; k < x.length; k++) x[k] = x[k] === 0 ? 0 : x[k] / previous;
  return { reduced, pivots };
}

/** Rows whose sizes spread further than this are in different units. */
const MIXED_UNITS = 1024;

/** The factors by which rows are compared for a pivot, or undefined if they can be compared as they stand. */
function rowWeights(sizes: Dense): Float64Array | undefined {
  const mixes = (side: keyof Scaling): boolean => spreadOf(lineSizes(sizes, side)) > MIXED_UNITS;
  if (!mixes('rows') && !mixes('columns')) return undefined;
  const { rows } = levelled(sizes, 'rows', geometricScaling(sizes));
  return spreadOf(rows) > MIXED_UNITS ? rows : undefined;
}

/**
 * Gauss-Jordan elimination that knows how much rounding each entry may hold. The pivot columns are not cleared until
 * the end: they collect the row operations, as in inversion in place.
 */
class Elimination {
  readonly pivots: number[] = [];
  private readonly m: number;

  /** Overwrites both. `sizes` grows to the sum of the sizes of the terms that went into each entry, |A| + |L| |U|. */
  constructor(
    private readonly a: Dense,
    private readonly sizes: Float64Array,
  ) {
    this.m = a.shape[0];
  }

  clear(from: number, to: number): void {
    this.a.re.fill(0, from, to);
    this.a.im?.fill(0, from, to);
  }

  /**
   * For each entry of column j, the size that its rounding error is relative to. The column holds its shares of the
   * pivot columns above, and what those leave unexplained below. So the rounding of each pivot column enters times its
   * share, and then goes through the row operations.
   */
  reach(j: number): Float64Array {
    const { a, sizes, pivots, m } = this;
    const direct = sizes.slice(j * m, (j + 1) * m);
    pivots.forEach((pivot, k) => {
      const share = sizeAt(a, k + j * m);
      if (share > 0) for (let i = 0; i < m; i++) direct[i] += share * sizes[i + pivot * m];
    });
    const reach = direct.slice().fill(0, 0, pivots.length);
    pivots.forEach((pivot, k) => {
      if (direct[k] > 0) for (let i = 0; i < m; i++) reach[i] += direct[k] * sizeAt(a, i + pivot * m);
    });
    return reach;
  }

  /** Subtracts multiples of the next row from the others, in the column that starts at `at`. */
  private update(at: number, from: number): void {
    const [{ re, im }, row, m] = [this.a, this.pivots.length, this.m];
    const factor = divideComplex(re[at + row], im ? im[at + row] : 0, re[from + row], im ? im[from + row] : 0);
    const { re: fRe, im: fIm } = factor;
    if (fRe === 0 && fIm === 0) {
      re[at + row] = 0;
      return;
    }
    for (let i = 0; i < m; i++) re[at + i] -= fRe * re[from + i];
    re[at + row] = fRe;
    if (!im) return;
    for (let i = 0; i < m; i++) {
      re[at + i] += fIm * im[from + i];
      im[at + i] -= fRe * im[from + i] + fIm * re[from + i];
    }
    [re[at + row], im[at + row]] = [fRe, fIm];
  }

  /** Takes entry i of column j as the next pivot. */
  pivot(i: number, j: number): void {
    const { a, sizes, pivots, m } = this;
    const [row, from] = [pivots.length, j * m];
    for (const plane of a.im ? [a.re, a.im, sizes] : [a.re, sizes]) swapRows(plane, m, row, i);
    const column = copy(columnRange(a, j, j + 1));
    const heights = column.re.map((_, k) => sizeAt(column, k));
    for (const earlier of pivots) this.update(earlier * m, from);
    for (let at = from + m; at < sizes.length; at += m) {
      this.update(at, from);
      const factor = sizeAt(a, at + row);
      if (factor > 0) for (let k = row + 1; k < m; k++) sizes[at + k] += factor * heights[k];
    }
    const pivot = entryAt(column, row);
    for (let k = 0; k < m; k++) setEntryAt(a, from + k, over(k === row ? ONE : minus(ZERO, entryAt(column, k)), pivot));
    pivots.push(j);
  }

  finish(): Echelon {
    const { a, pivots, m } = this;
    pivots.forEach((j, row) => {
      this.clear(j * m, (j + 1) * m);
      a.re[row + j * m] = 1;
    });
    return { reduced: a, pivots };
  }
}

/**
 * The reduced row echelon form. Without a tolerance, an entry counts as zero if it is within its own rounding error,
 * which scales with its row and column: their units decide nothing.
 */
export function rowEchelon(a: Dense, tolerance?: number): Echelon {
  const exact = tolerance === undefined && exactEchelon(a);
  if (exact) return exact;
  const [[m, n], reduced, sizes] = [a.shape, copy(a), sourceSizes(a)];
  const weights = tolerance === undefined ? rowWeights(sizes) : undefined;
  const work = new Elimination(reduced, sizes.re);
  const [rounding, whole] = [Math.max(m, n) * Number.EPSILON, infinityNorm(a)];
  const columnSizes = normsAlong(weights ? scaleRows(sizes, weights) : sizes, 2, 0).re;
  for (let j = 0; j < n; j++) {
    checkpoint();
    const [row, top] = [work.pivots.length, j * m];
    const size = (i: number): number => sizeAt(reduced, top + i);
    const weighted = (i: number): number => size(i) * (weights?.[i] ?? 1);
    const largestOf = (rows: number[]): number | undefined =>
      rows.reduce<number | undefined>(
        (best, i) => (weighted(i) > (best === undefined ? 0 : weighted(best)) ? i : best),
        undefined,
      );
    const below = indices(m).slice(row);
    const shares = work.pivots.map((pivot, k) => size(k) * columnSizes[pivot]);
    const explained = shares.reduce((sum, share) => sum + share, 0);
    // What stands clear of the rounding in the whole matrix needs no closer look.
    const plain = tolerance ?? (weights ? Infinity : rounding * (whole + explained));
    let best = largestOf(below.filter((i) => size(i) > plain));
    if (best === undefined && tolerance === undefined) {
      const reach = work.reach(j);
      best = largestOf(below.filter((i) => size(i) > Math.max(rounding, RESCALED_RCOND) * reach[i]));
      const isNoise = (k: number): boolean => size(k) <= rounding * reach[k] && shares[k] <= 16 * rounding * explained;
      if (best === undefined) for (const k of indices(row).filter(isNoise)) work.clear(top + k, top + k + 1);
    }
    if (best === undefined) {
      work.clear(top + row, top + m);
      continue;
    }
    if (weights) swapRows(weights, m, row, best);
    work.pivot(best, j);
  }
  return work.finish();
}

/** The basis of the null space that a textbook reads off the echelon form: one vector per free column. */
export function freeVariableBasis({ reduced, pivots }: Echelon): Dense {
  const [m, n] = reduced.shape;
  const taken = new Set(pivots);
  const free = indices(n).filter((j) => !taken.has(j));
  const basis = zeros([n, free.length], Boolean(reduced.im));
  free.forEach((j, k) => {
    basis.re[j + k * n] = 1;
    pivots.forEach((pivot, i) => {
      basis.re[pivot + k * n] = 0 - reduced.re[i + j * m];
      if (basis.im && reduced.im) basis.im[pivot + k * n] = 0 - reduced.im[i + j * m];
    });
  });
  return basis;
}
