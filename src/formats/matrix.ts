// What data files hold, whatever their format.

import { type Dense, zeros } from '../core/array/dense';
import type { Shape } from '../core/array/shape';
import { type Csc, columnsOf } from '../core/sparse/csc';

/** Each list, where present, is as long as its dimension; '' is "no heading". */
export interface Headings {
  readonly rows?: readonly string[];
  readonly columns?: readonly string[];
}

export interface StoredArray extends Dense {
  /** Double unless given. */
  readonly kind?: 'double' | 'logical' | 'char';
}

/** A sparse matrix as a list of entries at zero-based places. Entries at the same place add up. */
export interface Triplets {
  readonly kind: 'triplets';
  readonly shape: Shape;
  readonly rows: Float64Array;
  readonly columns: Float64Array;
  readonly re: Float64Array;
  readonly im?: Float64Array;
  readonly logical?: boolean;
}

/** In column order. */
export function tripletsOf(csc: Csc, logical: boolean): Triplets {
  const [rows, columns] = [new Float64Array(csc.rows), new Float64Array(columnsOf(csc))];
  return { kind: 'triplets', shape: csc.shape, rows, columns, re: csc.values.re, im: csc.values.im, logical };
}

export function asDense(matrix: StoredArray | Triplets): StoredArray {
  if (matrix.kind !== 'triplets') return matrix;
  const result = zeros(matrix.shape, matrix.im !== undefined);
  for (let k = 0; k < matrix.re.length; k++) {
    const at = matrix.rows[k] + matrix.columns[k] * matrix.shape[0];
    result.re[at] += matrix.re[k];
    if (result.im && matrix.im) result.im[at] += matrix.im[k];
  }
  return { ...result, kind: matrix.logical ? 'logical' : 'double' };
}

/** The first row of a table with these headings. It starts with an empty one only over a column of row labels. */
export function headingRow(headings: Headings | undefined, columns: number): string[] | undefined {
  if (!headings?.rows && !headings?.columns) return undefined;
  const names = Array.from({ length: columns }, (_, j) => headings.columns?.[j].trim() || `column${j + 1}`);
  return headings.rows ? ['', ...names] : names;
}
