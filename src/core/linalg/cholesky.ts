import type { Dense } from '../array/dense';
import { type Block, part, toBlock, upperFromBlock } from '../kernels/block';
import { multiplyBlocks } from '../kernels/gemm';
import { kernels } from '../kernels/module';
import { withScratch } from '../kernels/scratch';
import { half, solveTriangularBlock } from './triangular';

const LEAF = 32;

/**
 * Overwrites the upper triangle of `a` with R, where R' R = A, and spoils the lower. Gives 0, or the order of the first
 * leading block that is not positive definite; the columns before that one are then complete.
 */
export function factorCholesky(a: Block): number {
  const n = a.columns;
  if (n <= LEAF) return kernels().choleskyPanel(n, a.at, a.im, a.stride);
  const h = half(n);
  const [first, top, rest] = [part(a, 0, 0, h, h), part(a, 0, h, h), part(a, h, h)];
  const failedEarly = factorCholesky(first);
  if (failedEarly) return failedEarly;
  solveTriangularBlock(first, top, { adjoint: true });
  multiplyBlocks(top, top, rest, { alpha: -1, beta: 1, adjointLeft: true, triangle: 'upper' });
  const failedLate = factorCholesky(rest);
  return failedLate && h + failedLate;
}

interface Cholesky {
  /** After a failure, the factor of the leading block that is positive definite. */
  readonly upper: Dense;
  /** The one-based column where the matrix turns out not to be positive definite. */
  readonly failedPivot?: number;
}

/** Reads only the upper triangle of `a`. */
export function cholesky(a: Dense): Cholesky {
  return withScratch(() => {
    const factors = toBlock(a);
    const failed = factorCholesky(factors);
    const upper = failed ? part(factors, 0, 0, failed - 1, failed - 1) : factors;
    return { upper: upperFromBlock(upper), failedPivot: failed || undefined };
  });
}
