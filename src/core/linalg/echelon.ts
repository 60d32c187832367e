import { divideComplex } from '../array/complex';
import { copy, type Dense, zeros } from '../array/dense';
import { indices } from '../array/shape';
import { checkpoint } from '../interrupt';
import { infinityNorm, normsAlong } from './norms';

interface Echelon {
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

/** Makes column `j` the unit vector of `row` by row operations on it and the columns after it. */
function eliminate({ shape: [m, n], re, im }: Dense, row: number, j: number): void {
  const from = j * m;
  for (let at = from + m; at < m * n; at += m) {
    const factor = divideComplex(re[at + row], im ? im[at + row] : 0, re[from + row], im ? im[from + row] : 0);
    const { re: fRe, im: fIm } = factor;
    if (fRe === 0 && fIm === 0) {
      re[at + row] = 0;
      continue;
    }
    for (let i = 0; i < m; i++) re[at + i] -= fRe * re[from + i];
    re[at + row] = fRe;
    if (!im) continue;
    for (let i = 0; i < m; i++) {
      re[at + i] += fIm * im[from + i];
      im[at + i] -= fRe * im[from + i] + fIm * re[from + i];
    }
    [re[at + row], im[at + row]] = [fRe, fIm];
  }
  re.fill(0, from, from + m);
  im?.fill(0, from, from + m);
  re[from + row] = 1;
}

/**
 * The reduced row echelon form. When its turn comes, a column holds its coefficients in the earlier pivot columns and
 * what those leave unexplained. Rounding in each pivot column enters that remainder times its coefficient, so the
 * default tolerance grows with the coefficients; a fixed one takes such rounding for a pivot.
 */
export function rowEchelon(a: Dense, tolerance?: number): Echelon {
  const exact = tolerance === undefined && exactEchelon(a);
  if (exact) return exact;
  const [m, n] = a.shape;
  const reduced = copy(a);
  const { re, im } = reduced;
  const size = (at: number): number => (im ? Math.hypot(re[at], im[at]) : Math.abs(re[at]));
  const clear = (from: number, to: number): void => {
    re.fill(0, from, to);
    im?.fill(0, from, to);
  };
  const [rounding, whole, columnSizes] = [Math.max(m, n) * Number.EPSILON, infinityNorm(a), normsAlong(a, 2, 0).re];
  const pivots: number[] = [];
  for (let j = 0; j < n; j++) {
    checkpoint();
    const [row, top] = [pivots.length, j * m];
    const shares = pivots.map((pivot, k) => size(top + k) * columnSizes[pivot]);
    const explained = shares.reduce((sum, share) => sum + share, 0);
    let best = row;
    for (let i = row + 1; i < m; i++) if (size(top + i) > size(top + best)) best = i;
    if (row < m && size(top + best) > (tolerance ?? rounding * (whole + explained))) {
      for (const part of im ? [re, im] : [re]) swapRows(part, m, row, best);
      eliminate(reduced, row, j);
      pivots.push(j);
      continue;
    }
    clear(top + row, top + m);
    if (tolerance !== undefined) continue;
    for (let k = 0; k < row; k++) if (shares[k] <= rounding * explained) clear(top + k, top + k + 1);
  }
  return { reduced, pivots };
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
