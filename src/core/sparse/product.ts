// Products skip the zeros of a sparse factor, so an Inf or NaN in the other factor meets only stored entries.
import { type Dense, zeros } from '../array/dense';
import { checkpoint } from '../interrupt';
import { allocateCsc, type Csc, checkedNonzeros, compact } from './csc';
import { repeatedProduct } from './repeated-product';

/** Adds `sign` times a product of real planes to the plane `z`. */
type PlaneProduct = (x: Float64Array, y: Float64Array, z: Float64Array, sign: number) => void;

/** A complex product is four real ones. `conjugate` applies to the left factor. */
function byPlanes(left: Dense, right: Dense, result: Dense, add: PlaneProduct, conjugate = false): Dense {
  const sign = conjugate ? -1 : 1;
  add(left.re, right.re, result.re, 1);
  if (left.im && right.im) add(left.im, right.im, result.re, -sign);
  if (left.im && result.im) add(left.im, right.re, result.im, sign);
  if (right.im && result.im) add(left.re, right.im, result.im, 1);
  return result;
}

/** z += sign A y, where A has the pattern of `a` and these values, and y and z start at `from` and `to`. */
function addColumns(
  { starts, rows }: Csc,
  values: Float64Array,
  sign: number,
  y: Float64Array,
  from: number,
  z: Float64Array,
  to: number,
): void {
  for (let j = 1, p = 0; j < starts.length; j++) {
    const factor = sign * y[from + j - 1];
    for (const end = starts[j]; p < end; p++) z[to + rows[p]] += values[p] * factor;
  }
}

/** The same with the transpose of A. */
function addDots(
  { starts, rows }: Csc,
  values: Float64Array,
  sign: number,
  y: Float64Array,
  from: number,
  z: Float64Array,
  to: number,
): void {
  for (let j = 1, p = 0; j < starts.length; j++) {
    let sum = 0;
    for (const end = starts[j]; p < end; p++) sum += values[p] * y[from + rows[p]];
    z[to + j - 1] += sign * sum;
  }
}

function timesDense(a: Csc, x: Dense, adjoint: boolean): Dense {
  const repeated = repeatedProduct(a, x, adjoint);
  if (repeated) return repeated;
  const [height, [depth, width]] = [a.shape[adjoint ? 1 : 0], x.shape];
  const add: PlaneProduct = (values, y, z, sign) => {
    for (let c = 0; c < width; c++) {
      checkpoint();
      (adjoint ? addDots : addColumns)(a, values, sign, y, c * depth, z, c * height);
    }
  };
  return byPlanes(a.values, x, zeros([height, width], !!(a.values.im || x.im)), add, adjoint);
}

/** `a * x`. */
export function sparseTimesDense(a: Csc, x: Dense): Dense {
  return timesDense(a, x, false);
}

/** `a' * x`, without forming `a'`. */
export function adjointTimesDense(a: Csc, x: Dense): Dense {
  return timesDense(a, x, true);
}

/** `x * a`. */
export function denseTimesSparse(x: Dense, a: Csc): Dense {
  const { starts, rows } = a;
  const [m, n] = [x.shape[0], a.shape[1]];
  return byPlanes(x, a.values, zeros([m, n], !!(a.values.im || x.im)), (y, values, z, sign) => {
    for (let j = 0; j < n; j++) {
      if (j % 256 === 0) checkpoint();
      for (let p = starts[j], to = j * m; p < starts[j + 1]; p++) {
        const factor = sign * values[p];
        for (let i = 0, from = rows[p] * m; i < m; i++) z[to + i] += y[from + i] * factor;
      }
    }
  });
}

/** The pattern of `a * b`, with values of zero. */
function productPattern(a: Csc, b: Csc): Csc {
  const [m, n] = [a.shape[0], b.shape[1]];
  const seen = new Int32Array(m);
  /** Counts the rows of column j on from `count`, marking them with `mark`, and lists them if there is a list. */
  const visit = (j: number, mark: number, count: number, list?: Csc['rows']): number => {
    if (j % 256 === 0) checkpoint();
    for (let q = b.starts[j]; q < b.starts[j + 1]; q++) {
      for (let p = a.starts[b.rows[q]], end = a.starts[b.rows[q] + 1]; p < end; p++) {
        const i = a.rows[p];
        if (seen[i] === mark) continue;
        seen[i] = mark;
        if (list) list[count] = i;
        count++;
      }
    }
    return count;
  };
  let total = 0;
  for (let j = 0; j < n; j++) total = checkedNonzeros(visit(j, j + 1, total));
  const result = allocateCsc([m, n], total, !!(a.values.im || b.values.im));
  const { starts, rows } = result;
  for (let j = 0; j < n; j++) {
    starts[j + 1] = visit(j, -j - 1, starts[j], rows);
    sortRange(rows, starts[j], starts[j + 1]);
  }
  return result;
}

/** Sorts a stretch of indices in place. A short one is not worth the view that the built-in sort needs. */
export function sortRange(indices: Csc['rows'], from: number, to: number): void {
  if (to - from > 32) {
    indices.subarray(from, to).sort();
    return;
  }
  for (let p = from + 1; p < to; p++) {
    const moving = indices[p];
    let q = p;
    for (; q > from && indices[q - 1] > moving; q--) indices[q] = indices[q - 1];
    indices[q] = moving;
  }
}

/** `a` without its empty rows, and the row that each of the others was. */
function withoutEmptyRows(a: Csc): { packed: Csc; original: Float64Array } {
  const original = Float64Array.from(new Set(a.rows)).sort();
  const renumbered = new Map(Array.from(original, (row, k) => [row, k]));
  const rows = Int32Array.from(a.rows, (row) => renumbered.get(row) as number);
  return { packed: { ...a, shape: [original.length, a.shape[1]], rows }, original };
}

/** `a * b`, by Gustavson's method: each column of the result is summed in a full work vector. */
export function sparseProduct(a: Csc, b: Csc): Csc {
  const [m, n] = [a.shape[0], b.shape[1]];
  if (m > 1000 + 100 * a.rows.length) {
    const { packed, original } = withoutEmptyRows(a);
    const product = sparseProduct(packed, b);
    const { rows } = allocateCsc([m, 0], product.rows.length);
    for (let p = 0; p < rows.length; p++) rows[p] = original[product.rows[p]];
    return { ...product, shape: [m, n], rows };
  }
  const result = productPattern(a, b);
  const { starts, rows } = result;
  const work = new Float64Array(m);
  byPlanes(a.values, b.values, result.values, (x, y, z, sign) => {
    for (let j = 0; j < n; j++) {
      if (j % 256 === 0) checkpoint();
      for (let q = b.starts[j]; q < b.starts[j + 1]; q++) {
        const factor = sign * y[q];
        for (let p = a.starts[b.rows[q]], end = a.starts[b.rows[q] + 1]; p < end; p++) work[a.rows[p]] += x[p] * factor;
      }
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        z[p] += work[rows[p]];
        work[rows[p]] = 0;
      }
    }
  });
  return compact(result);
}
