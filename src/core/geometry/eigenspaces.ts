import { eigenvalues } from '../linalg/eigen/general';
import { product, type SmallMatrix } from './small-matrix';
import { cleaned, denseOf, nullBasis } from './span';
import { scaled, type Vector } from './vector';

export interface Eigenspace {
  readonly real: number;
  /** Above zero for a conjugate pair, whose basis is that of the plane in which it turns. */
  readonly imaginary: number;
  readonly multiplicity: number;
  /** Orthonormal. */
  readonly basis: readonly Vector[];
}

/** Rounding can spread a triple eigenvalue over the cube root of eps. */
const WIDEST_CLUSTER = 1e-4;
const TOLERANCE = 1e-13;

const shifted = (matrix: SmallMatrix, by: number): SmallMatrix =>
  matrix.map((column, j) => column.with(j, column[j] - by));

/** Of a 2×2 or 3×3 matrix, the largest in size first. Close eigenvalues are one if their mean is an eigenvalue too. */
export function eigenspaces(matrix: SmallMatrix): Eigenspace[] {
  const size = 2 ** Math.round(Math.log2(Math.hypot(...matrix.flat()) || 1));
  const unit = matrix.map((column) => scaled(column, 1 / size));
  const { re, im } = eigenvalues(denseOf(unit));
  let left = Array.from(re, (real, k) => [real, im?.[k] ?? 0]);
  const spaces: Eigenspace[] = [];
  const take = (cluster: number[][]): void => {
    const [first] = cluster;
    const isClose = ([a, b]: number[]): boolean => Math.hypot(a - first[0], b - first[1]) < WIDEST_CLUSTER;
    if (!cluster.every((value) => left.includes(value) && isClose(value))) return;
    if (cluster.reduce((sum, [, imaginary]) => sum + imaginary, 0) !== 0) return;
    const mean = cluster.reduce((sum, [real]) => sum + real, 0) / cluster.length;
    const found = nullBasis(shifted(unit, mean), TOLERANCE);
    if (cluster.length > 1 && found.length === 0) return;
    const basis = found.length > 0 ? found : nullBasis(shifted(unit, mean), Infinity).slice(-1);
    const multiplicity = cluster.length;
    spaces.push({ real: cleaned([mean], 1)[0] * size, imaginary: 0, multiplicity, basis: basis.slice(-multiplicity) });
    left = left.filter((value) => !cluster.includes(value));
  };
  const all = left;
  for (const cluster of [all, ...all.map((value, k) => [value, all[(k + 1) % all.length]])]) take(cluster);
  for (const value of left) take([value]);
  for (const [real, imaginary] of left.filter(([, part]) => part > 0)) {
    const around = shifted(unit, real);
    const basis = nullBasis(shifted(product(around, around), -(imaginary ** 2)), Infinity).slice(-2);
    spaces.push({ real: cleaned([real], 1)[0] * size, imaginary: imaginary * size, multiplicity: 1, basis });
  }
  return spaces.sort((a, b) => Math.hypot(b.real, b.imaginary) - Math.hypot(a.real, a.imaginary));
}
