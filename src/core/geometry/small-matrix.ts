// The algebra of 2×2 and 3×3 matrices, done on the page so that it keeps up with a dragged vector.
import { added, cross, dot, scaled, type Vector } from './vector';

/** Column by column. */
export type SmallMatrix = readonly Vector[];

const roundoff = 4 * Number.EPSILON;

export function identity(n: number): SmallMatrix {
  return Array.from({ length: n }, (_, j) => Array.from({ length: n }, (_, i) => Number(i === j)));
}

export function applied(matrix: SmallMatrix, vector: Vector): Vector {
  return matrix[0].map((_, i) => matrix.reduce((sum, column, j) => sum + column[i] * vector[j], 0));
}

export function product(left: SmallMatrix, right: SmallMatrix): SmallMatrix {
  return right.map((column) => applied(left, column));
}

export function transposed(matrix: SmallMatrix): SmallMatrix {
  return matrix[0].map((_, i) => matrix.map((column) => column[i]));
}

/** The leading n×n block, continued as the identity where the matrix is smaller. */
export function resized(matrix: SmallMatrix, n: number): SmallMatrix {
  return identity(n).map((column, j) => column.map((entry, i) => matrix[j]?.[i] ?? entry));
}

export function normalized(vector: Vector): Vector {
  const length = Math.hypot(...vector);
  return vector.map((entry) => entry / (length || 1));
}

/** The matrix divided by a power of two, so that its squares neither overflow nor vanish. */
function balanced(matrix: SmallMatrix): [SmallMatrix, number] {
  const scale = 2 ** Math.floor(Math.log2(Math.max(...matrix.flat().map(Math.abs)) || 1));
  return [matrix.map((column) => column.map((entry) => entry / scale)), scale];
}

/** Zero if the terms cancel to within their rounding errors. */
function sumOf(...terms: number[]): number {
  const sum = terms.reduce((a, b) => a + b);
  return Math.abs(sum) <= roundoff * Math.hypot(...terms) ? 0 : sum;
}

export function determinant(matrix: SmallMatrix): number {
  const columns = resized(matrix, 3).map((column) => balanced([column]));
  const [a, b, c] = columns.map(([[column]]) => column);
  const terms = [0, 1, 2].flatMap((i) => [
    a[i] * b[(i + 1) % 3] * c[(i + 2) % 3],
    -a[i] * b[(i + 2) % 3] * c[(i + 1) % 3],
  ]);
  return columns.reduce((value, [, scale]) => value * scale, sumOf(...terms));
}

interface Singular {
  readonly value: number;
  /** The matrix takes `right` to `value` times `left`. */
  readonly left: Vector;
  readonly right: Vector;
}

/** Largest first, by one-sided Jacobi rotations. A value under the tolerance of `rank` is zero. */
export function singular(matrix: SmallMatrix): Singular[] {
  const [start, scale] = balanced(matrix);
  const n = matrix.length;
  const [u, v] = [[...start], [...identity(n)]];
  for (let turn = 0; turn < 30; turn++) {
    const [p, q] = [turn % n, (turn + 1) % n];
    const overlap = dot(u[p], u[q]);
    if (overlap === 0) continue;
    const angle = Math.atan((2 * overlap) / (dot(u[p], u[p]) - dot(u[q], u[q]))) / 2;
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    for (const m of [u, v]) [m[p], m[q]] = [added(scaled(m[p], c), m[q], s), added(scaled(m[q], c), m[p], -s)];
  }
  const lengths = u.map((column) => Math.hypot(...column));
  const tolerance = n * Number.EPSILON * Math.max(...lengths);
  return lengths
    .map((length, j) => ({ value: length > tolerance ? length * scale : 0, left: normalized(u[j]), right: v[j] }))
    .sort((a, b) => b.value - a.value);
}

type Spectrum =
  /** One pair if the eigenvalue is repeated and short of an eigenvector. */
  | { readonly kind: 'real'; readonly pairs: readonly { readonly value: number; readonly vector: Vector }[] }
  | { readonly kind: 'scalar'; readonly value: number }
  | { readonly kind: 'complex'; readonly real: number; readonly imaginary: number };

/** Of a 2×2 matrix. */
export function spectrum(matrix: SmallMatrix): Spectrum {
  const [[[a, c], [b, d]], scale] = balanced(matrix);
  const [mean, half] = [sumOf(a, d) / 2, (a - d) / 2];
  if (Math.hypot(half, b, c) <= roundoff) return { kind: 'scalar', value: mean * scale };
  const discriminant = sumOf(half * half, b * c);
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return { kind: 'complex', real: mean * scale, imaginary: root * scale };
  const larger = mean + (mean < 0 ? -root : root);
  const values = root === 0 ? [mean] : [larger, sumOf(a * d, -b * c) / larger].sort((x, y) => y - x);
  const pairs = values.map((value) => {
    const [first, second] = [
      [b, value - a],
      [value - d, c],
    ];
    return { value: value * scale + 0, vector: normalized(dot(first, first) > dot(second, second) ? first : second) };
  });
  return { kind: 'real', pairs };
}

/** Whether all three eigenvalues of a 3×3 matrix are real and positive, by its characteristic polynomial. */
export function onlyStretches(matrix: SmallMatrix): boolean {
  const [[x, y, z]] = balanced(matrix);
  const [b, c, d] = [x[0] + y[1] + z[2], cross(y, z)[0] + cross(z, x)[1] + cross(x, y)[2], dot(x, cross(y, z))];
  const discriminant = sumOf(18 * b * c * d, -4 * b ** 3 * d, (b * c) ** 2, -4 * c ** 3, -27 * d * d);
  return b > 0 && c > 0 && d > 0 && discriminant >= 0;
}
