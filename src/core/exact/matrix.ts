import { indices, type Shape } from '../array/shape';
import { checkpoint } from '../interrupt';
import type { Scalar } from './field';
import { checkedExactCount } from './limits';
import { rowProduct, toRow } from './row';
import { ONE, ZERO } from './surd';

/** A column-major array of exact numbers or expressions. */
export interface ExactMatrix {
  readonly shape: Shape;
  readonly entries: readonly Scalar[];
}

export type Vector = readonly Scalar[];

export function build(rows: number, columns: number, entry: (row: number, column: number) => Scalar): ExactMatrix {
  const entries = new Array<Scalar>(checkedExactCount([rows, columns]));
  for (let j = 0; j < columns; j++) {
    checkpoint();
    for (let i = 0; i < rows; i++) entries[i + j * rows] = entry(i, j);
  }
  return { shape: [rows, columns], entries };
}

export function at(a: ExactMatrix, row: number, column: number): Scalar {
  return a.entries[row + column * a.shape[0]];
}

export function mapped(a: ExactMatrix, rule: (entry: Scalar, position: number) => Scalar): ExactMatrix {
  const entries = a.entries.map((entry, position) => {
    if (position % 256 === 255) checkpoint();
    return rule(entry, position);
  });
  return { shape: a.shape, entries };
}

export function eye(size: number): ExactMatrix {
  return build(size, size, (i, j) => (i === j ? ONE : ZERO));
}

export function diagonal(entries: Vector, rows = entries.length, columns = rows): ExactMatrix {
  return build(rows, columns, (i, j) => (i === j ? (entries[i] ?? ZERO) : ZERO));
}

export function diagonalOf(a: ExactMatrix): Scalar[] {
  return indices(Math.min(...a.shape)).map((k) => at(a, k, k));
}

export function columnsOf(a: ExactMatrix): Vector[] {
  const [rows, columns] = a.shape;
  return indices(columns).map((j) => a.entries.slice(j * rows, (j + 1) * rows));
}

export function rowsOf(a: ExactMatrix): Vector[] {
  return columnsOf(transposed(a));
}

export function fromColumns(rows: number, columns: readonly Vector[]): ExactMatrix {
  return build(rows, columns.length, (i, j) => columns[j][i]);
}

export function asColumn(entries: Vector): ExactMatrix {
  return { shape: [entries.length, 1], entries };
}

/** `[a, b]`. */
export function beside(a: ExactMatrix, b: ExactMatrix): ExactMatrix {
  return { shape: [a.shape[0], a.shape[1] + b.shape[1]], entries: [...a.entries, ...b.entries] };
}

export function transposed(a: ExactMatrix): ExactMatrix {
  return build(a.shape[1], a.shape[0], (i, j) => at(a, j, i));
}

export function conjugateTransposed(a: ExactMatrix): ExactMatrix {
  return build(a.shape[1], a.shape[0], (i, j) => at(a, j, i).conjugate());
}

/** `a − shift × I`. */
export function shifted(a: ExactMatrix, shift: Scalar): ExactMatrix {
  return build(a.shape[0], a.shape[1], (i, j) => (i === j ? at(a, i, j).minus(shift) : at(a, i, j)));
}

export function product(a: ExactMatrix, b: ExactMatrix): ExactMatrix {
  const [rows, columns] = [rowsOf(a).map(toRow), columnsOf(b).map(toRow)];
  return build(rows.length, columns.length, (i, j) => rowProduct(rows[i], columns[j]));
}

/** For an exponent that is not negative. */
export function matrixPower(a: ExactMatrix, exponent: bigint): ExactMatrix {
  let result = eye(a.shape[0]);
  for (const bit of exponent.toString(2)) {
    result = product(result, result);
    if (bit === '1') result = product(result, a);
  }
  return result;
}

/** `u' * v`. */
export function innerProduct(u: Vector, v: Vector): Scalar {
  return rowProduct(toRow(u.map((x) => x.conjugate())), toRow(v));
}

export function sumOf(entries: Vector): Scalar {
  return entries.reduce<Scalar>((sum, x) => sum.plus(x), ZERO);
}

export function productOf(entries: Vector): Scalar {
  return entries.reduce<Scalar>((result, x) => result.times(x), ONE);
}

export function sameEntries(a: ExactMatrix, b: ExactMatrix): boolean {
  return a.shape.join() === b.shape.join() && a.entries.every((x, k) => x.equals(b.entries[k]));
}
