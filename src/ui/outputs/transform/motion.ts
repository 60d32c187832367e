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
import { productName } from '../../../core/geometry/wording';
import type { Situation } from './situation';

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

/** A product's factors take equal shares of the way, the rightmost first. The name is '' between two stops. */
export function playedTo(goal: Situation, fraction: number): Situation {
  if (fraction === 1) return goal;
  const { factors = [{ name: goal.name, columns: goal.matrix }], dimension } = goal;
  const position = fraction * factors.length;
  const count = Math.min(factors.length - 1, Math.floor(position + 1e-9));
  const done = factors.slice(factors.length - count);
  const [moving, ...others] = factors.slice(-count - 1).map(({ columns }) => resized(columns, dimension + 1));
  const share = Math.max(0, position - count);
  const name = share < 1e-9 ? productName(done) : '';
  return { ...goal, name, matrix: others.reduce(product, partWay(moving, share)) };
}
