// The unblocked steps of LU and Cholesky. Pivots are zero-based row numbers, stored as doubles.
import { fillRectangle } from './rectangle';
import { substituteColumn } from './substitution';
import {
  addComplexMultiple,
  divideVector,
  imaginaryAt,
  innerImaginary,
  innerReal,
  largestColumnSum,
  largestEntry,
  swapVectors,
} from './vector';

/** One step of elimination with partial pivoting on the m×n corner at `a`. Gives how far down the pivot was. */
function eliminate(m: usize, n: usize, a: usize, im: usize, lda: usize): usize {
  const pivot = largestEntry(m, a, im);
  if (pivot > 0) swapVectors(n, a, lda, a + (pivot << 3), lda, im);
  const pivotRe = load<f64>(a);
  const pivotIm = imaginaryAt(a, im);
  if (pivotRe !== 0 || pivotIm !== 0) divideVector(m - 1, pivotRe, pivotIm, a + 8, im);
  for (let j: usize = 1; j < n; j++) {
    const top = a + ((j * lda) << 3);
    addComplexMultiple(m - 1, -load<f64>(top), -imaginaryAt(top, im), a + 8, im, top + 8, im);
  }
  return pivot;
}

/** LU of an m×n panel whose first row is row `first` of the whole matrix. */
export function luPanel(m: usize, n: usize, a: usize, im: usize, lda: usize, first: usize, pivots: usize): void {
  for (let k: usize = 0; k < min(m, n); k++) {
    const row = k + eliminate(m - k, n - k, a + ((k + k * lda) << 3), im, lda);
    if (row > k) swapVectors(k, a + (k << 3), lda, a + (row << 3), lda, im);
    store<f64>(pivots + ((first + k) << 3), f64(first + row));
  }
}

/** For each k from `from` up to `to`, or back down, exchanges rows k and pivots[k] in one task's `width` columns. */
export function exchangeRows(
  task: usize,
  width: usize,
  n: usize,
  a: usize,
  lda: usize,
  pivots: usize,
  from: usize,
  to: usize,
  backward: bool,
): void {
  const end = min(n, (task + 1) * width);
  for (let j = task * width; j < end; j += 2) {
    const column = a + ((j * lda) << 3);
    // A last column by itself stands in for its partner too.
    const partner = j + 1 < end ? column + (lda << 3) : column;
    let k = (backward ? to - 1 : from) << 3;
    for (let left = to - from; left > 0; left--) {
      const row = usize(i32(load<f64>(pivots + k))) << 3;
      const x = load<u64>(column + k);
      const y = load<u64>(partner + k);
      const otherX = load<u64>(column + row);
      const otherY = load<u64>(partner + row);
      store<u64>(column + k, otherX);
      store<u64>(partner + k, otherY);
      store<u64>(column + row, x);
      store<u64>(partner + row, y);
      k += backward ? -8 : 8;
    }
  }
}

/** Overwrites the real column x with A \ x, or A' \ x, from the factors and pivots of an n×n matrix. */
export function luSolveColumn(n: usize, a: usize, lda: usize, pivots: usize, adjoint: bool, x: usize): void {
  if (adjoint) substituteColumn(n, a, 0, lda, false, true, false, x, 0);
  else exchangeRows(0, 1, 1, x, n, pivots, 0, n, false);
  substituteColumn(n, a, 0, lda, true, adjoint, true, x, 0);
  if (adjoint) exchangeRows(0, 1, 1, x, n, pivots, 0, n, true);
  else substituteColumn(n, a, 0, lda, false, false, false, x, 0);
}

/**
 * Solves with the real n×n matrix at `a` for the column that follows it, and uses as much room again after that.
 * Gives the reciprocal condition number, from the inverse, or 0 if the matrix's norm is extreme.
 */
export function solveSmall(n: usize, a: usize): f64 {
  const x = a + ((n * n) << 3);
  const pivots = x + (n << 3);
  const inverse = pivots + (n << 3);
  const norm = largestColumnSum(n, n, a, 0, n);
  if (!(norm > 1e-200 && norm < 1e200)) return 0;
  luPanel(n, n, a, 0, n, 0, pivots);
  luSolveColumn(n, a, n, pivots, false, x);
  fillRectangle(n * n, 1, 0, inverse, 0);
  for (let j: usize = 0; j < n; j++) {
    store<f64>(inverse + ((j + j * n) << 3), 1);
    luSolveColumn(n, a, n, pivots, false, inverse + ((j * n) << 3));
  }
  return 1 / largestColumnSum(n, n, inverse, 0, n) / norm;
}

/** Overwrites the upper triangle with R, where R' R = A. Gives the one-based column where that fails, or 0. */
export function choleskyPanel(n: usize, a: usize, im: usize, lda: usize): usize {
  for (let k: usize = 0; k < n; k++) {
    const column = a + ((k * lda) << 3);
    const diagonal = column + (k << 3);
    const square = load<f64>(diagonal) - innerReal(k, column, im, column, im);
    if (!(square > 0)) return k + 1;
    const root = sqrt(square);
    store<f64>(diagonal, root);
    if (im) store<f64>(diagonal + im, 0);
    for (let j = k + 1; j < n; j++) {
      const other = a + ((j * lda) << 3);
      const entry = other + (k << 3);
      store<f64>(entry, (load<f64>(entry) - innerReal(k, column, im, other, im)) / root);
      if (im) store<f64>(entry + im, (load<f64>(entry + im) - innerImaginary(k, column, im, other, im)) / root);
    }
  }
  return 0;
}

// In band storage, entry (i, j) is at `a + 8 (i + j lda)` as usual, but with `lda` so short that only the band has
// places of its own. `above` counts the diagonals that pivoting may fill.

export function bandLu(
  from: usize,
  to: usize,
  n: usize,
  below: usize,
  above: usize,
  a: usize,
  im: usize,
  lda: usize,
  pivots: usize,
): void {
  for (let k = from; k < to; k++) {
    const pivot = eliminate(min(below + 1, n - k), min(above + 1, n - k), a + ((k + k * lda) << 3), im, lda);
    store<f64>(pivots + (k << 3), f64(k + pivot));
  }
}

/** Subtracts the inner product of two vectors of length n from `entry`. */
export function subtractInner(n: usize, column: usize, im: usize, x: usize, xIm: usize, entry: usize): void {
  store<f64>(entry, load<f64>(entry) - innerReal(n, column, im, x, xIm));
  if (im) store<f64>(entry + xIm, load<f64>(entry + xIm) - innerImaginary(n, column, im, x, xIm));
}

/** Overwrites column `task` of X with A \ X, or A' \ X, from the factors that `bandLu` left. */
export function bandSolve(
  task: usize,
  n: usize,
  below: usize,
  above: usize,
  a: usize,
  im: usize,
  lda: usize,
  pivots: usize,
  adjoint: bool,
  columns: usize,
  xIm: usize,
): void {
  const x = columns + ((task * n) << 3);
  for (let step: usize = 0; step < 2 * n; step++) {
    const k = step < n ? step : 2 * n - 1 - step;
    const diagonal = a + ((k + k * lda) << 3);
    const entry = x + (k << 3);
    if (adjoint ? step >= n : step < n) {
      const count = min(below, n - 1 - k);
      if (adjoint) subtractInner(count, diagonal + 8, im, entry + 8, xIm, entry);
      swapVectors(1, entry, 1, x + (usize(load<f64>(pivots + (k << 3))) << 3), 1, xIm);
      if (!adjoint)
        addComplexMultiple(count, -load<f64>(entry), -imaginaryAt(entry, xIm), diagonal + 8, im, entry + 8, xIm);
    } else {
      const count = min(above, k);
      const top = diagonal - (count << 3);
      const start = entry - (count << 3);
      if (adjoint) subtractInner(count, top, im, start, xIm, entry);
      divideVector(1, load<f64>(diagonal), (adjoint ? -1 : 1) * imaginaryAt(diagonal, im), entry, xIm);
      if (!adjoint) addComplexMultiple(count, -load<f64>(entry), -imaginaryAt(entry, xIm), top, im, start, xIm);
    }
  }
}
