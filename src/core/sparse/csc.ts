import { type Dense, dense, isAllZero, sameEntries, zeros } from '../array/dense';
import { type Shape, shapeText } from '../array/shape';
import { bytesOf } from '../array/storage';
import { counted, UserError } from '../user-error';

/** 32-bit, except in a matrix too tall for that, such as `S(:)` of a large `S`. */
export type RowIndices = Int32Array | Float64Array;

/**
 * A matrix in compressed columns. Column j holds entries `starts[j]` up to `starts[j + 1]` of `rows` and `values`.
 * Within a column the rows ascend, and no stored value is zero. Matrices share these arrays, so never write to them.
 */
export interface Csc {
  readonly shape: Shape;
  readonly starts: Int32Array;
  readonly rows: RowIndices;
  /** A column, as long as `rows`. */
  readonly values: Dense;
}

/** The most nonzeros, and the most columns: each takes memory. */
export const MAX_STORED = 100_000_000;

function tooLarge(message: string, hint?: string): UserError {
  return new UserError(message, hint, 'Rowspace:sizeLimit');
}

export function checkedNonzeros(count: number): number {
  if (count <= MAX_STORED) return count;
  throw tooLarge(
    `The sparse result would be too large: it has at least ${counted(count, 'nonzero')}, and the limit is 100 million.`,
  );
}

export function checkedShape(shape: Shape): Shape {
  if (shape.length > 2) {
    throw new UserError(
      `A sparse matrix has two dimensions, so it cannot be ${shapeText(shape)}.`,
      'Keep several in a cell array, or convert with full(…) first.',
    );
  }
  if (shape[1] > MAX_STORED) {
    throw tooLarge(
      `A ${shapeText(shape)} sparse matrix is too large: the limit is 100 million columns.`,
      'Every column takes memory, even an empty one. Rows take none.',
    );
  }
  if (shape[0] * Math.max(shape[1], 1) <= Number.MAX_SAFE_INTEGER) return shape;
  throw tooLarge(`A ${shapeText(shape)} sparse matrix is too large: its entries cannot be numbered exactly.`);
}

/** Room for `count` row indices of a matrix with `height` rows. */
export function rowIndices(height: number, count: number): RowIndices {
  return height <= 0x7fffffff ? new Int32Array(count) : new Float64Array(count);
}

/** A matrix to be filled in: its `starts` are all zero. */
export function allocateCsc(shape: Shape, count: number, complex = false): Csc {
  const starts = new Int32Array(checkedShape(shape)[1] + 1);
  return { shape, starts, rows: rowIndices(shape[0], checkedNonzeros(count)), values: zeros([count, 1], complex) };
}

/** Turns counts, stored one place late, into the places where each group starts. */
export function accumulate(starts: Int32Array): Int32Array {
  for (let j = 1; j < starts.length; j++) starts[j] += starts[j - 1];
  return starts;
}

/** The first `count` entries, in storage of their own unless little would be freed. */
function trimmed<T extends RowIndices>(entries: T, count: number): T {
  return (count > 0.6 * entries.length ? entries.subarray(0, count) : entries.slice(0, count)) as T;
}

/** Finishes a matrix that was filled in with nonzeros: drops unused room and a zero imaginary part. */
export function trim({ shape, starts, rows, values: { re, im } }: Csc): Csc {
  const count = starts[shape[1]];
  const imaginary = im && !isAllZero(im.subarray(0, count)) ? trimmed(im, count) : undefined;
  return { shape, starts, rows: trimmed(rows, count), values: dense([count, 1], trimmed(re, count), imaginary) };
}

/** As `trim`, where zeros may have been stored too. Overwrites `a`. */
export function compact(a: Csc): Csc {
  const { shape, starts, rows } = a;
  const { re, im } = a.values;
  let count = 0;
  for (let j = 0, p = 0; j < shape[1]; j++) {
    for (const end = starts[j + 1]; p < end; p++) {
      if (re[p] === 0 && (!im || im[p] === 0)) continue;
      rows[count] = rows[p];
      if (im) im[count] = im[p];
      re[count++] = re[p];
    }
    starts[j + 1] = count;
  }
  return trim(a);
}

/** The pattern of `a` with other values, less the places where those are zero. */
export function withValues(a: Csc, { re, im }: Dense): Csc {
  const [shape, count] = [a.shape, re.length];
  let p = 0;
  while (p < count && (re[p] !== 0 || (im && im[p] !== 0))) p++;
  if (p === count) {
    const values = dense([count, 1], re, im && !isAllZero(im) ? im : undefined);
    return { shape, starts: a.starts, rows: a.rows, values };
  }
  const values = dense([count, 1], re.slice(), im?.slice());
  return compact({ shape, starts: a.starts.slice(), rows: a.rows.slice(), values });
}

/** Ones at the nonzeros of `a`. */
export function patternOf(a: Csc): Csc {
  return withValues(a, dense(a.values.shape, new Float64Array(a.rows.length).fill(1)));
}

export function fromDense({ shape, re, im }: Dense): Csc {
  let count = 0;
  for (let k = 0; k < re.length; k++) if (re[k] !== 0 || (im && im[k] !== 0)) count++;
  const result = allocateCsc(shape, count, im !== undefined && !isAllZero(im));
  const { starts, rows, values } = result;
  const [m, n] = shape;
  for (let j = 0, k = 0, p = 0; j < n; j++) {
    for (let i = 0; i < m; i++, k++) {
      if (re[k] === 0 && (!im || im[k] === 0)) continue;
      rows[p] = i;
      if (im && values.im) values.im[p] = im[k];
      values.re[p++] = re[k];
    }
    starts[j + 1] = p;
  }
  return result;
}

export function toDense({ shape, starts, rows, values }: Csc): Dense {
  const result = zeros(shape, values.im !== undefined);
  const [m, n] = shape;
  for (let j = 0; j < n; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      result.re[rows[p] + j * m] = values.re[p];
      if (result.im && values.im) result.im[rows[p] + j * m] = values.im[p];
    }
  }
  return result;
}

/** The first place from `from` up to `to` whose row is at least `row`. */
export function lowerBound(rows: RowIndices, from: number, to: number, row: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (rows[middle] < row) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Where an entry is stored, or -1 if it is zero. */
export function placeOf({ starts, rows }: Csc, row: number, column: number): number {
  const end = starts[column + 1];
  const p = lowerBound(rows, starts[column], end, row);
  return p < end && rows[p] === row ? p : -1;
}

/** The column of each stored entry. */
export function columnsOf({ shape, starts, rows }: Csc): Int32Array {
  const columns = new Int32Array(rows.length);
  for (let j = 0; j < shape[1]; j++) for (let p = starts[j]; p < starts[j + 1]; p++) columns[p] = j;
  return columns;
}

/** The zero-based linear position of each stored entry, ascending. */
export function linearPositions({ shape, starts, rows }: Csc): Float64Array {
  const positions = new Float64Array(rows.length);
  for (let j = 0; j < shape[1]; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) positions[p] = rows[p] + j * shape[0];
  }
  return positions;
}

/** The entries of `source` at `places`, as a column, with zero for a place of -1. */
export function valuesAt(source: Dense, places: ArrayLike<number>): Dense {
  const pick = (part: Float64Array): Float64Array => {
    const picked = new Float64Array(places.length);
    for (let k = 0; k < picked.length; k++) if (places[k] >= 0) picked[k] = part[places[k]];
    return picked;
  };
  return dense([places.length, 1], pick(source.re), source.im && pick(source.im));
}

export function transposeCsc(a: Csc, conjugate = false): Csc {
  const [m, n] = a.shape;
  const { re, im } = a.values;
  const result = allocateCsc([n, m], re.length, im !== undefined);
  const { starts, rows, values } = result;
  for (let p = 0; p < re.length; p++) starts[a.rows[p] + 1]++;
  const next = accumulate(starts).slice();
  const sign = conjugate ? -1 : 1;
  for (let j = 0; j < n; j++) {
    for (let p = a.starts[j], end = a.starts[j + 1]; p < end; p++) {
      const q = next[a.rows[p]]++;
      rows[q] = j;
      values.re[q] = re[p];
      if (im && values.im) values.im[q] = sign * im[p];
    }
  }
  return result;
}

export function adjointCsc(a: Csc): Csc {
  return transposeCsc(a, true);
}

/** A matrix with `entries` along one diagonal: `offset` is 0 for the main one, and positive above it. */
export function diagonalCsc(entries: Dense, shape: Shape, offset = 0): Csc {
  const count = entries.re.length;
  const result = allocateCsc(shape, count, entries.im !== undefined);
  const [top, left] = [Math.max(-offset, 0), Math.max(offset, 0)];
  for (let k = 0; k < count; k++) {
    result.rows[k] = top + k;
    result.starts[left + k + 1] = 1;
  }
  accumulate(result.starts);
  result.values.re.set(entries.re);
  result.values.im?.set(entries.im ?? []);
  return compact(result);
}

export function identityCsc(rows: number, columns = rows): Csc {
  const count = checkedNonzeros(Math.min(rows, columns));
  return diagonalCsc(dense([count, 1], new Float64Array(count).fill(1)), [rows, columns]);
}

/** One diagonal, as a full column. */
export function diagonalOf(a: Csc, offset = 0): Dense {
  const [top, left] = [Math.max(-offset, 0), Math.max(offset, 0)];
  const places = new Int32Array(Math.max(0, Math.min(a.shape[0] - top, a.shape[1] - left)));
  for (let k = 0; k < places.length; k++) places[k] = placeOf(a, top + k, left + k);
  return valuesAt(a.values, places);
}

/** The entries of `a` for which `keep` holds. */
export function filtered(a: Csc, keep: (row: number, column: number, place: number) => boolean): Csc {
  const result = allocateCsc(a.shape, a.rows.length, a.values.im !== undefined);
  let count = 0;
  for (let j = 0; j < a.shape[1]; j++) {
    for (let p = a.starts[j]; p < a.starts[j + 1]; p++) {
      if (keep(a.rows[p], j, p)) copyEntry(a, p, result, count++, a.rows[p]);
    }
    result.starts[j + 1] = count;
  }
  return compact(result);
}

/** Writes the value at place `from` of `source` to place `to` of `target`, in the given row. */
export function copyEntry(source: Csc, from: number, target: Csc, to: number, row: number): void {
  target.rows[to] = row;
  target.values.re[to] = source.values.re[from];
  if (target.values.im && source.values.im) target.values.im[to] = source.values.im[from];
}

/** Equality to the bit, of two matrices of one shape. */
export function sameCsc(a: Csc, b: Csc): boolean {
  const parts = ({ starts, rows, values }: Csc): (ArrayLike<number> | undefined)[] => [
    starts,
    rows,
    values.re,
    values.im,
  ];
  const others = parts(b);
  return parts(a).every((part, k) => sameEntries(part, others[k]));
}

export function cscBytes({ starts, rows, values }: Csc): number {
  return starts.byteLength + rows.byteLength + bytesOf(values);
}
