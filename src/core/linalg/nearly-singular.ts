// What `\` gives for a square matrix that is singular to working precision. A system that has solutions gets the
// shortest, and a textbook one that has none gets least squares. Any other gets the huge LU solution: it points along
// the eigenvector that inverse iteration is looking for, which is the one direction that least norm leaves out.
import { subtract } from '../array/arithmetic';
import { type Dense, isAllFinite } from '../array/dense';
import { normsAlong } from './norms';
import { isAllFractions } from './short-fractions';
import type { Solver } from './solve';

interface SingularMatrix {
  /** A x, or A' x. */
  times(x: Dense, adjoint: boolean): Dense;
  /** The size of its largest entry. */
  readonly largest: number;
  isExactlySingular(): boolean;
  /** The LU factorization, and its name in the output. */
  factor(): Solver['solve'];
  readonly method: string;
}

/** A residual up to this share of the right-hand side counts as none. */
const CONSISTENT = 1e-8;
/** A vector that the matrix shrinks this much is all but a null vector. */
const ANNIHILATED = 1e-6;

/** True if each column of `x` is at most `share` of the length of that column of `b`. */
function isWithin(x: Dense, share: number, b: Dense): boolean {
  const lengths = normsAlong(b, 2, 0).re;
  return normsAlong(x, 2, 0).re.every((length, j) => length <= share * lengths[j]);
}

/** Gives a least-norm solver its `insteadFor`. */
export function orElseLu<T extends Solver>(leastNorm: T, matrix: SingularMatrix): T {
  const { shape, rcond } = leastNorm;
  if (Number.isNaN(rcond) || matrix.largest === 0) return leastNorm;
  let exact: boolean | undefined;
  let solve: Solver['solve'] | undefined;
  const insteadFor: Solver['insteadFor'] = (b, adjoint = false) => {
    const residual = subtract(b, matrix.times(leastNorm.solve(b, adjoint), adjoint), b.shape);
    if (!isAllFinite(b) || isWithin(residual, CONSISTENT, b)) return undefined;
    exact ??= matrix.isExactlySingular();
    // An iteration can land exactly on a whole eigenvalue. Its right-hand side is then the eigenvector, normalized.
    const iterates = (): boolean =>
      isWithin(matrix.times(b, adjoint), ANNIHILATED * matrix.largest, b) && !isAllFractions(b);
    if (exact && !iterates()) return undefined;
    solve ??= matrix.factor();
    return isAllFinite(solve(b, adjoint)) ? { type: 'lu', method: matrix.method, shape, rcond, solve } : undefined;
  };
  return { ...leastNorm, insteadFor };
}
