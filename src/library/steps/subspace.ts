// Spans, bases and projections in exact numbers: what both the functions and their steps give.
import { pivotColumns, rowReduce } from '../../core/exact/elimination';
import { gramSchmidt } from '../../core/exact/gram-schmidt';
import {
  columnsOf,
  conjugateTransposed,
  type ExactMatrix,
  fromColumns,
  innerProduct,
  product,
  rowsOf,
  transposed,
  type Vector,
} from '../../core/exact/matrix';
import { inverse, nullSpace } from '../../core/exact/solve';

export const columnsAt = (a: ExactMatrix, columns: readonly number[]): ExactMatrix =>
  fromColumns(
    a.shape[0],
    columns.map((column) => columnsOf(a)[column]),
  );

/** The columns that do not depend on earlier ones. */
export const basisOf = (a: ExactMatrix): ExactMatrix => columnsAt(a, pivotColumns(a));

export function projectionOf(b: ExactMatrix, a: ExactMatrix): ExactMatrix {
  const basis = basisOf(a);
  const across = conjugateTransposed(basis);
  const inverted = inverse(product(across, basis)) as ExactMatrix;
  return product(basis, product(inverted, product(across, b)));
}

/** A column that depends on earlier ones gives none. */
export function orthogonalized(a: ExactMatrix, toUnits: boolean): ExactMatrix {
  if (toUnits) return gramSchmidt(a, 0).q;
  const directions: Vector[] = [];
  for (const column of columnsOf(basisOf(a))) {
    const weights = directions.map((v) => innerProduct(v, column).dividedBy(innerProduct(v, v)));
    directions.push(column.map((x, i) => directions.reduce((rest, v, k) => rest.minus(weights[k].times(v[i])), x)));
  }
  return fromColumns(a.shape[0], directions);
}

/** Bases, as columns, of the column space, the null space, the row space and the left null space. */
export function fourSubspaces(a: ExactMatrix): ExactMatrix[] {
  const { reduced, pivots } = rowReduce(a);
  const rows = fromColumns(a.shape[1], rowsOf(reduced).slice(0, pivots.length));
  return [columnsAt(a, pivots), nullSpace(a), rows, nullSpace(transposed(a))];
}
