// The factorizations of a square matrix, in the one form that `solve.ts` chooses among.
import { add, multiplyEntries } from '../../array/arithmetic';
import { sizeAt } from '../../array/complex-values';
import { columnOf, type Dense, filled, isAllFinite } from '../../array/dense';
import { pickRows } from '../../array/move';
import { estimateRcond } from '../../linalg/condition';
import { sizeRange, unitScale } from '../../linalg/equilibrate';
import type { FactorType } from '../../linalg/factored';
import { bandwidths } from '../bands';
import { adjointCsc, type Csc, columnsOf, diagonalCsc, placeOf, valuesAt, withValues } from '../csc';
import { combine } from '../merge';
import { inverseOrder } from '../order/graph';
import { symmetricOrder, triangularOrders } from '../order/orders';
import { permuteCsc } from '../select';
import { isHermitianCsc, oneNormCsc } from '../structure';
import { choleskyCsc } from './cholesky';
import { spreadRows } from './dense-rows';
import { bandedLu, isNarrowBand, orderedLu, USUAL_THRESHOLD } from './lu';
import { substitute, substituteSparse, type TriangularCsc } from './triangular';

/** With its rows scaled, and then its rows and columns in these orders, the matrix is the product of `triangles`. */
export interface SquareFactors {
  readonly type: FactorType;
  readonly triangles: readonly TriangularCsc[];
  /** A column of powers of two. */
  readonly rowScales?: Dense;
  readonly rowOrder?: Int32Array;
  readonly columnOrder?: Int32Array;
}

/** The largest entry of each row or column, in size. */
export function sparseLineSizes(a: Csc, side: 'rows' | 'columns'): Float64Array {
  const lines = side === 'rows' ? a.rows : columnsOf(a);
  const largest = new Float64Array(a.shape[side === 'rows' ? 0 : 1]);
  for (let p = 0; p < lines.length; p++) largest[lines[p]] = Math.max(largest[lines[p]], sizeAt(a.values, p));
  return largest;
}

/** For each row or column, the power of two that brings its largest entry near 1. */
export function unitScales(a: Csc, side: 'rows' | 'columns'): Dense {
  return columnOf(sparseLineSizes(a, side).map(unitScale));
}

export function scaledCsc(a: Csc, scales: Dense, side: 'rows' | 'columns'): Csc {
  return withValues(
    a,
    multiplyEntries(a.values, valuesAt(scales, side === 'rows' ? a.rows : columnsOf(a)), a.values.shape),
  );
}

export function scaledRows(b: Dense, scales: Dense | undefined): Dense {
  return scales ? multiplyEntries(b, scales, b.shape) : b;
}

export function triangularFactors(a: Csc): SquareFactors | undefined {
  const { lower, upper } = bandwidths(a);
  if (lower * upper === 0)
    return { type: lower + upper === 0 ? 'diagonal' : 'triangular', triangles: [{ matrix: a, lower: lower > 0 }] };
  const orders = triangularOrders(a);
  return (
    orders && {
      type: 'triangular',
      triangles: [{ matrix: permuteCsc(a, orders.rowOrder, orders.columnOrder), lower: false }],
      ...orders,
    }
  );
}

/** Undefined unless the matrix, which must be Hermitian, is positive definite. */
export function choleskyFactors(a: Csc): SquareFactors | undefined {
  const order = symmetricOrder(a);
  const { lower: matrix, failedPivot } = choleskyCsc(permuteCsc(a, order, order));
  const triangles = [false, true].map((adjoint) => ({ matrix, lower: true, adjoint }));
  return failedPivot ? undefined : { type: 'chol', triangles, rowOrder: order, columnOrder: order };
}

export function luFactors(a: Csc, type: 'lu' | 'banded'): SquareFactors {
  const rowScales = type === 'lu' ? unitScales(a, 'rows') : undefined;
  const { lower, upper, ...orders } = rowScales
    ? orderedLu(scaledCsc(a, rowScales, 'rows'), USUAL_THRESHOLD)
    : bandedLu(a);
  return {
    type,
    triangles: [
      { matrix: lower, lower: true },
      { matrix: upper, lower: false },
    ],
    rowScales,
    ...orders,
  };
}

function hasPositiveDiagonal(a: Csc): boolean {
  for (let j = 0; j < a.shape[1]; j++) if (!(a.values.re[placeOf(a, j, j)] > 0)) return false;
  return true;
}

/** The factors of a matrix whose structure spares it pivoting. */
export function unpivotedFactors(a: Csc): SquareFactors | undefined {
  const triesCholesky = (): boolean => !isNarrowBand(a) && hasPositiveDiagonal(a) && isHermitianCsc(a);
  return triangularFactors(a) ?? (triesCholesky() ? choleskyFactors(a) : undefined);
}

export function pivotedFactors(a: Csc): SquareFactors {
  return luFactors(a, isNarrowBand(a) ? 'banded' : 'lu');
}

/** The cheapest factorization that the structure allows. */
export function suitableFactors(a: Csc): SquareFactors {
  return unpivotedFactors(a) ?? pivotedFactors(a);
}

export function hasZeroPivot({ triangles }: SquareFactors): boolean {
  return triangles.some(({ matrix: { shape, starts, rows }, lower }) => {
    for (let j = 0; j < shape[1]; j++) {
      if (starts[j] === starts[j + 1] || rows[lower ? starts[j] : starts[j + 1] - 1] !== j) return true;
    }
    return false;
  });
}

/** The factors of a finite matrix, or if a pivot is zero, of one whose diagonal is moved by a rounding error. */
export function nudgedFactors(a: Csc): SquareFactors {
  const sizes = sparseLineSizes(a, 'rows');
  const [least] = sizeRange(sizes);
  let factors = suitableFactors(a);
  for (let share = 2 * Number.EPSILON; hasZeroPivot(factors); share *= 4) {
    const nudge = diagonalCsc(columnOf(sizes.map((size) => share * (size || least))), a.shape);
    factors = suitableFactors(combine(a, nudge, (x, y) => add(x, y, x.shape)));
  }
  return factors;
}

/** A \ b or A' \ b, where no pivot is zero. */
export function solveWith(
  { triangles, rowScales, rowOrder, columnOrder }: SquareFactors,
  b: Dense,
  adjoint = false,
): Dense {
  const [before, after] = adjoint ? [columnOrder, rowOrder] : [rowOrder, columnOrder];
  let x = adjoint ? b : scaledRows(b, rowScales);
  if (before) x = pickRows(x, before);
  for (const triangle of adjoint ? triangles.toReversed() : triangles) {
    x = substitute(adjoint ? { ...triangle, adjoint: !triangle.adjoint } : triangle, x);
  }
  if (after) x = spreadRows(x, after, after.length);
  return adjoint ? scaledRows(x, rowScales) : x;
}

export function solveSparseWith({ triangles, rowScales, rowOrder, columnOrder }: SquareFactors, b: Csc): Csc {
  let x = permuteCsc(rowScales ? scaledCsc(b, rowScales, 'rows') : b, rowOrder);
  for (const { matrix, lower, adjoint = false } of triangles) {
    x = substituteSparse(adjoint ? adjointCsc(matrix) : matrix, lower !== adjoint, x);
  }
  return permuteCsc(x, columnOrder && inverseOrder(columnOrder));
}

function hasNoPositiveOffDiagonal({ shape, starts, rows, values: { re, im } }: Csc): boolean {
  for (let j = 0, p = 0, n = shape[1]; j < n; j++) {
    for (const end = starts[j + 1]; p < end; p++) if (re[p] > 0 && rows[p] !== j) return false;
  }
  return !im;
}

/** The reciprocal condition number of `a` in the 1-norm, estimated from `solve`. */
export function rcondBy(a: Csc, solve: (b: Dense, adjoint: boolean) => Dense): number {
  const [n, norm] = [a.shape[0], oneNormCsc(a)];
  if (n > 0 && norm > 1e-200 && norm < 1e200 && hasNoPositiveOffDiagonal(a)) {
    // If this solution is positive, A is an M-matrix: its inverse has no negative entry, and these are its column sums.
    const sums = solve(filled([n, 1], 1), true).re;
    let most = 0;
    let k = 0;
    for (; k < n && sums[k] > 0; k++) if (sums[k] > most) most = sums[k];
    if (k === n) return 1 / most / norm;
  }
  return estimateRcond(n, norm, solve);
}

export function rcondOf(a: Csc, factors: SquareFactors): number {
  if (!isAllFinite(a.values)) return NaN;
  return hasZeroPivot(factors) ? 0 : rcondBy(a, (b, adjoint) => solveWith(factors, b, adjoint));
}
