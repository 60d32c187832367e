/** The generalized eigenvalue problem A x = λ B x. */

import { entryAt, over, setEntryAt, size } from '../../array/complex-values';
import { columnOf, type Dense, isAllFinite, widened, zeros } from '../../array/dense';
import { diagonalOf, pickColumns, pickRows } from '../../array/move';
import { indices } from '../../array/shape';
import { adjoint } from '../../array/transpose';
import { type Block, toBlock } from '../../kernels/block';
import { withScratch } from '../../kernels/scratch';
import { cholesky } from '../cholesky';
import { spreadOf } from '../equilibrate';
import { entrywiseNorm } from '../norms';
import { isHermitian } from '../structure';
import { rowsPutBack } from '../svd/graded';
import { solveTriangular } from '../triangular';
import { scaledColumns } from './arrange';
import { leftVectors, rightVectors, type TriangularPencil } from './back-substitution';
import { complexColumn } from './general';
import { hermitianEigen, hermitianPart, hermitianValues } from './hermitian';
import { pencilSchur } from './qz';

export interface PencilEigen {
  /** A column, with Inf where B is singular. */
  readonly values: Dense;
  readonly vectors?: Dense;
  readonly left?: Dense;
  /** True if A - λB is singular for every λ, to working precision; the values then mean nothing. */
  readonly singular?: boolean;
  /** The position of an eigenvalue that is short of eigenvectors, where that was looked for. */
  readonly defective?: number;
}

/** Which vectors to compute. */
export type Sides = 'none' | 'right' | 'both';

/** A factor R whose diagonal spreads further than this would cost nearly all the digits. */
const LEAST_PIVOT_RATIO = 1e-6;
const GRADED = 1e5;

/** Dividing by B's factor spreads each row over the later ones, so rows that are huge for their mass must come last. */
function stiffestLast(a: Dense, b: Dense): number[] | undefined {
  const masses = diagonalOf(b).re;
  const ratios = diagonalOf(a).re.map((x, k) => Math.abs(x / masses[k]));
  return spreadOf(ratios) > GRADED ? indices(ratios.length).sort((i, j) => ratios[i] - ratios[j]) : undefined;
}

/**
 * For Hermitian A and positive definite B: real ascending values, and vectors with V' B V = I. Undefined for any
 * other pair, and where B is nearly singular even after its rows and columns are scaled.
 */
export function definiteEigen(a: Dense, b: Dense, sides: Sides): PencilEigen | undefined {
  if (!isHermitian(a) || !isHermitian(b)) return undefined;
  const order = stiffestLast(a, b);
  const sorted = (x: Dense): Dense => (order ? pickRows(pickColumns(x, order), order) : x);
  const { upper, failedPivot } = cholesky(sorted(b));
  if (failedPivot) return undefined;
  const masses = diagonalOf(sorted(b)).re;
  if (diagonalOf(upper).re.some((pivot, k) => pivot < LEAST_PIVOT_RATIO * Math.sqrt(masses[k]))) return undefined;
  const divide = (x: Dense): Dense => solveTriangular(upper, x, { adjoint: true });
  const reduced = hermitianPart(divide(adjoint(divide(sorted(a)))));
  if (!isAllFinite(reduced)) return undefined;
  if (sides === 'none') return { values: columnOf(hermitianValues(reduced)) };
  const { values, vectors } = hermitianEigen(reduced);
  const found = solveTriangular(upper, vectors);
  const right = order ? rowsPutBack(found, order) : found;
  return { values: columnOf(values), vectors: right, left: right };
}

/** Each eigenvalue as `alpha / beta`. A 2×2 block's come from its own complex form, and are exact conjugates. */
function ratios(s: Dense, t: Dense): { alpha: Dense; beta: Dense } {
  const [alpha, beta] = [widened(diagonalOf(s)), widened(diagonalOf(t))];
  diagonalOf(s, -1).re.forEach((below, k) => {
    if (below === 0) return;
    const block = (part: Dense): Dense => pickRows(pickColumns(part, [k, k + 1]), [k, k + 1]);
    const form = pencilSchur(block(s), block(t), true);
    const upward = over(entryAt(form.s, 0), entryAt(form.t, 0)).im > 0;
    for (const [target, source] of [
      [alpha, form.s],
      [beta, form.t],
    ]) {
      const { re, im } = entryAt(source, 0);
      setEntryAt(target, upward ? k : k + 1, { re, im });
      setEntryAt(target, upward ? k + 1 : k, { re, im: -im });
    }
  });
  return { alpha, beta };
}

/** Scales each column so that its largest |re| + |im| is 1, as MATLAB does for a pencil. */
export function normalized(vectors: Dense): Dense {
  const n = vectors.shape[0];
  const factors = zeros([n, 1]);
  for (let j = 0; j < n; j++) {
    let largest = 0;
    for (let i = 0; i < n; i++) largest = Math.max(largest, size(entryAt(vectors, i + j * n)));
    factors.re[j] = 1 / largest;
  }
  return scaledColumns(vectors, factors);
}

/** For any two finite square matrices of one size, by the QZ algorithm. */
export function pencilEigen(a: Dense, b: Dense, sides: Sides): PencilEigen {
  const n = a.shape[0];
  const { s, t, q, z } = pencilSchur(a, b);
  const { alpha, beta } = ratios(s, t);
  const [aNoise, bNoise] = [a, b].map((part) => 10 * n * Number.EPSILON * entrywiseNorm(part));
  const pairs = indices(n).map((k) => [entryAt(alpha, k), entryAt(beta, k)]);
  const vectorsBy = (find: (pencil: TriangularPencil, basis: Block) => Dense, basis: Dense): Dense =>
    normalized(withScratch(() => find({ s: toBlock(s), t: toBlock(t), alpha, beta }, toBlock(basis))));
  return {
    values: complexColumn(
      pairs.map(([top, bottom]) => (size(bottom) === 0 ? { re: size(top) / 0, im: 0 } : over(top, bottom))),
    ),
    vectors: sides === 'none' ? undefined : vectorsBy((pencil, basis) => rightVectors(pencil, basis).vectors, z),
    left: sides === 'both' ? vectorsBy(leftVectors, q) : undefined,
    singular: pairs.some(([top, bottom]) => size(top) <= aNoise && size(bottom) <= bNoise),
  };
}
