// The factorizations of a square matrix, in the one form that `solve.ts` chooses among.
import type { Dense } from '../array/dense';
import { checkpoint } from '../interrupt';
import { addressOf, allocateBlock, type Block, part, toBlock, writeBlock, zeroBlock } from '../kernels/block';
import { blockOneNorm, hasZeroOnDiagonal, setEntry, sizeOfEntry } from '../kernels/entries';
import { kernels } from '../kernels/module';
import { parallel } from '../kernels/threads';
import { factorCholesky } from './cholesky';
import { factorLdl, hasZeroPivot, solveLdl } from './ldl';
import { factorLu, solveLu } from './lu';
import type { Bandwidths } from './structure';
import { solveTriangularBlock } from './triangular';

export type FactorType = 'diagonal' | 'triangular' | 'banded' | 'chol' | 'ldl' | 'lu' | 'qr' | 'cod';

/** Factors in scratch space. `solve` is handed them anew, so they can be copied out, kept and brought back. */
export interface Factored<Part extends string = string> {
  readonly type: FactorType;
  readonly parts: Readonly<Record<Part, Block>>;
  /** A \ b or A' \ b. It may overwrite `b`, which is complex exactly if the factors are. */
  solve(parts: Readonly<Record<Part, Block>>, b: Block, adjoint: boolean): Block;
}

export interface SquareFactored<Part extends string = string> extends Factored<Part> {
  /** The 1-norm of the matrix. */
  readonly norm: number;
  /** A pivot is exactly zero. */
  readonly singular: boolean;
}

const BAND_COLUMNS_PER_CHECKPOINT = 64;

type BandLayout = [n: number, below: number, above: number, at: number, im: number, stride: number, pivots: number];

export function triangularFactored(a: Dense, lower: boolean): SquareFactored<'triangle'> {
  const block = toBlock(a);
  return {
    type: 'triangular',
    parts: { triangle: block },
    norm: blockOneNorm(block),
    singular: hasZeroOnDiagonal(block),
    solve({ triangle }, b, adjoint) {
      solveTriangularBlock(triangle, b, { lower, adjoint });
      return b;
    },
  };
}

/**
 * LU with partial pivoting that touches only the band, which row exchanges widen upward by `lower` diagonals. `fill`
 * writes the entries into a block of zeros, of which only the band may be touched.
 */
export function factorBand(
  n: number,
  complex: boolean,
  { lower, upper }: Bandwidths,
  fill: (matrix: Block) => void,
): SquareFactored<'band' | 'pivots'> {
  const above = lower + upper;
  const parts = { band: zeroBlock(above + lower + 1, n, complex), pivots: allocateBlock(n, 1) };
  const sheared = (band: Block): Block => ({ ...band, at: addressOf(band, above, 0), rows: n, stride: above + lower });
  const layout = ({ band, pivots }: typeof parts): BandLayout => {
    const { at, im, stride } = sheared(band);
    return [n, lower, above, at, im, stride, pivots.at];
  };
  const matrix = sheared(parts.band);
  fill(matrix);
  const norm = blockOneNorm(parts.band);
  for (let k = 0; k < n; k += BAND_COLUMNS_PER_CHECKPOINT) {
    kernels().bandLu(k, Math.min(n, k + BAND_COLUMNS_PER_CHECKPOINT), ...layout(parts));
    checkpoint();
  }
  return {
    type: above === 0 ? 'diagonal' : 'banded',
    parts,
    norm,
    singular: hasZeroOnDiagonal(matrix),
    solve(kept, b, adjoint) {
      parallel('bandSolve', b.columns, [...layout(kept), adjoint, b.at, b.im]);
      return b;
    },
  };
}

export function bandedFactored(a: Dense, band: Bandwidths): SquareFactored<'band' | 'pivots'> {
  const [n] = a.shape;
  return factorBand(n, a.im !== undefined, band, (matrix) => {
    for (let j = 0; j < n; j++) {
      const top = Math.max(0, j - band.upper);
      writeBlock(a, part(matrix, top, j, Math.min(n, j + band.lower + 1) - top, 1), top, j);
    }
  });
}

/** Overwrites `a`. Undefined if it is not positive definite. */
export function choleskyFactored(a: Block): SquareFactored<'upper'> | undefined {
  const norm = blockOneNorm(a);
  if (factorCholesky(a)) return undefined;
  return {
    type: 'chol',
    parts: { upper: a },
    norm,
    singular: false,
    solve({ upper }, b) {
      solveTriangularBlock(upper, b, { adjoint: true });
      solveTriangularBlock(upper, b);
      return b;
    },
  };
}

/** Overwrites `a`. */
export function ldlFactored(a: Block): SquareFactored<'lower' | 'middle' | 'pivots'> {
  const norm = blockOneNorm(a);
  const parts = factorLdl(a);
  return {
    type: 'ldl',
    parts,
    norm,
    singular: hasZeroPivot(parts),
    solve(kept, b) {
      solveLdl(kept, b);
      return b;
    },
  };
}

/** Overwrites `a`. */
export function luFactored(a: Block): SquareFactored<'factors' | 'pivots'> {
  const norm = blockOneNorm(a);
  const parts = { factors: a, pivots: factorLu(a) };
  return {
    type: 'lu',
    parts,
    norm,
    singular: hasZeroOnDiagonal(a),
    solve({ factors, pivots }, b, adjoint) {
      solveLu(factors, pivots, b, adjoint);
      return b;
    },
  };
}

/** As `luFactored`, with each zero pivot replaced by one at the level of rounding, as inverse iteration needs. */
export function nudgedLuFactored(a: Block): SquareFactored<'factors' | 'pivots'> {
  const factored = luFactored(a);
  for (let k = 0; k < a.rows; k++)
    if (sizeOfEntry(a, k, k) === 0) setEntry(a, k, k, Number.EPSILON * (factored.norm || 1));
  return { ...factored, singular: false };
}
