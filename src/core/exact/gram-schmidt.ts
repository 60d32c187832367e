import { checkpoint } from '../interrupt';
import { lengthFrom } from '../symbolic/radical';
import type { Scalar } from './field';
import { build, columnsOf, type ExactMatrix, eye, fromColumns, innerProduct, type Vector } from './matrix';
import { combinedRow, rowEntries, toRow } from './row';
import { ONE, ZERO } from './surd';

/** What became of one vector: `remainder` is what is left after taking `weights[k]` of each earlier direction away. */
interface Projection {
  readonly weights: readonly Scalar[];
  readonly remainder: Vector;
  /** Of the remainder; zero if the vector depends on the earlier ones. */
  readonly length: Scalar;
}

interface ExactQr {
  readonly q: ExactMatrix;
  readonly r: ExactMatrix;
  /** One for each column of the matrix. */
  readonly projections: readonly Projection[];
  /** How many columns of `q` span the column space. The others only fill it out. */
  readonly rank: number;
}

/** Q gets `width` columns, or as many as the rank if that is more. Square roots enter only when it is normalized. */
export function gramSchmidt(a: ExactMatrix, width: number): ExactQr {
  const [m, n] = a.shape;
  const directions: { vector: Vector; square: Scalar; length: Scalar }[] = [];
  const project = (vector: Vector): Projection => {
    checkpoint();
    const weights = directions.map((direction) => innerProduct(direction.vector, vector).dividedBy(direction.square));
    const remainder = rowEntries(
      directions.reduce(
        (rest, direction, k) => combinedRow(rest, weights[k].negated(), toRow(direction.vector)),
        toRow(vector),
      ),
    );
    const square = innerProduct(remainder, remainder);
    const length = lengthFrom(square);
    if (!square.isZero) directions.push({ vector: remainder, square, length });
    return { weights, remainder, length };
  };
  const projections = columnsOf(a).map(project);
  const rank = directions.length;
  if (rank < width) for (const axis of columnsOf(eye(m))) if (directions.length < width) project(axis);
  const units = directions.map(({ vector, length }) => {
    const scale = ONE.dividedBy(length);
    return vector.map((x) => x.times(scale));
  });
  const r = build(units.length, n, (i, j) => {
    const { weights, length } = projections[j];
    if (i < weights.length) return weights[i].times(directions[i].length);
    return i === weights.length ? length : ZERO;
  });
  return { q: fromColumns(m, units), r, projections, rank };
}
