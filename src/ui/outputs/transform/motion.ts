// The way from the identity to a matrix.

import {
  determinant,
  identity,
  normalized,
  onlyStretches,
  product,
  resized,
  type SmallMatrix,
  singular,
  transposed,
} from '../../../core/geometry/small-matrix';
import { added, between, cross, dot, scaled, type Vector } from '../../../core/geometry/vector';

function blended(matrix: SmallMatrix, fraction: number): SmallMatrix {
  return identity(matrix.length).map((column, j) => between(column, matrix[j], fraction));
}

/** The axis and angle of a 3×3 rotation. */
function turnOf([x, y, z]: SmallMatrix): { axis: Vector; angle: number } {
  const twist = [y[2] - z[1], z[0] - x[2], x[1] - y[0]];
  const angle = Math.atan2(Math.hypot(...twist), x[0] + y[1] + z[2] - 1);
  if (angle < Math.PI - 1e-6) return { axis: normalized(twist), angle };
  // A half turn has no twist, but each column of R + I lies along its axis.
  const columns = [x, y, z].map((column, j) => column.with(j, column[j] + 1));
  return { axis: normalized(columns.reduce((a, b) => (dot(a, a) > dot(b, b) ? a : b))), angle };
}

function rotation(axis: Vector, angle: number): SmallMatrix {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return identity(3).map((unit) =>
    added(added(scaled(unit, cosine), cross(axis, unit), sine), axis, dot(axis, unit) * (1 - cosine)),
  );
}

/**
 * A homogeneous matrix, `fraction` of the way from the identity. Entries move in straight lines, which keeps
 * eigenvectors on theirs; but a matrix that turns is turned as it is stretched, since a straight half turn would pass
 * through zero.
 */
export function partWay(matrix: SmallMatrix, fraction: number): SmallMatrix {
  if (fraction === 1) return matrix;
  const dimension = matrix.length - 1;
  const straight = blended(matrix, fraction);
  const linear = resized(resized(matrix, dimension), 3);
  const parts = singular(linear);
  if (!(determinant(linear) > 0) || parts[2].value === 0 || onlyStretches(linear)) return straight;
  const turn = product(
    parts.map(({ left }) => left),
    transposed(parts.map(({ right }) => right)),
  );
  const { axis, angle } = turnOf(turn);
  const block = product(rotation(axis, angle * fraction), blended(product(transposed(turn), linear), fraction));
  return straight.map((column, j) => column.map((entry, i) => (i < dimension && j < dimension ? block[j][i] : entry)));
}
