// A matrix's norm says nothing of its small eigenvalues if a few rows are huge, as where a large diagonal entry fixes a
// boundary node. These are the sizes that the iterative methods judge by instead.
import { sizeAt } from '../array/complex-values';
import type { Dense } from '../array/dense';
import { diagonalOf } from '../array/move';
import { sizeRange } from '../linalg/equilibrate';
import { magnitudesOf } from '../linalg/norms';
import { dotAlong } from '../linalg/vector-products';
import { diagonalOf as sparseDiagonalOf } from '../sparse/csc';
import { type DenseOrSparse, isSparse, lineSizesOf, productWith } from './matrix';

/** Sizes that spread further than this make a matrix graded. */
export const GRADED = 1e4;
/** An error above this share of a value is worth a warning. */
const DOUBTFUL = 1e-4;

export function diagonalSizes(a: DenseOrSparse): Float64Array {
  return magnitudesOf(isSparse(a) ? sparseDiagonalOf(a) : diagonalOf(a)).re;
}

export interface Scales {
  /** About the size of the eigenvalues that the lightest row would have by itself. */
  readonly least: number;
  readonly graded: boolean;
}

export function scalesOf(a: DenseOrSparse, b?: DenseOrSparse): Scales {
  const [own, masses] = [lineSizesOf(a, 'rows'), b && lineSizesOf(b, 'rows')];
  const [least, most] = sizeRange(masses ? own.map((size, k) => (masses[k] > 0 ? size / masses[k] : 0)) : own);
  return { least, graded: most > GRADED * least };
}

/** |A| |v|: the sizes of the terms in A v, which its rounding is relative to. */
export function termSizes(a: DenseOrSparse, v: Dense): Dense {
  return productWith(isSparse(a) ? { ...a, values: magnitudesOf(a.values) } : magnitudesOf(a))(magnitudesOf(v));
}

/** For each pair of columns, how far the rounding of A's entries can move u' A v. */
export function roundingErrors(a: DenseOrSparse, u: Dense, v: Dense): Float64Array {
  return dotAlong(magnitudesOf(u), termSizes(a, v), 0).re.map((sum) => (Number.EPSILON * sum) / 2);
}

/** Whether value k has too few digits. One within its error of zero is zero, if that error is small beside `least`. */
export function isDoubtful(values: Dense, k: number, error: number, least: number): boolean {
  const size = sizeAt(values, k);
  return error > DOUBTFUL * size && (size > 8 * (error + Number.EPSILON * least) || error > 1e-8 * least);
}
