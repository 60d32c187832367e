// Least squares at any shape and rank, by a complete orthogonal decomposition: A P = Q R with column pivoting, and,
// if R has fewer independent rows than columns, the QR factorization Z T of those rows' adjoint.
import type { Dense } from '../array/dense';
import { pickRows } from '../array/move';
import { indices } from '../array/shape';
import {
  addressOf,
  allocateBlock,
  type Block,
  copyAdjoint,
  copyBlock,
  part,
  toBlock,
  zeroBlock,
} from '../kernels/block';
import { keepUpper, sizeOfEntry } from '../kernels/entries';
import { heap } from '../kernels/scratch';
import { lineSizes, sizeRange } from './equilibrate';
import type { Factored } from './factored';
import { applyReflectors } from './householder';
import { factorPivotedQr } from './pivoted-qr';
import { factorQr } from './qr';
import { solveTriangularBlock } from './triangular';

type Part = 'tall' | 'tallTau' | 'pivoted' | 'pivotedTau' | 'rows' | 'rowsTau';

interface LeastSquares extends Factored<Part> {
  readonly rank: number;
  /** A diagonal entry of R this small or smaller counted as zero. */
  readonly tolerance: number;
  /** The triangle that is solved with, `rank` on a side. What lies below its diagonal is not part of it. */
  readonly triangle: Block;
}

/** From this many columns on, a tall matrix is first made square without pivoting, where products do all the work. */
const REDUCE_FROM = 16;
/** Rows that differ in size by this factor would cost the light ones four digits. */
const WEIGHTED = 1e4;

function tauOf(v: Block, at: number): Block {
  return { at, im: 0, rows: 2, columns: Math.min(v.rows, v.columns), stride: 2 };
}

/** The first `kept` rows of `b`, over zeros up to `rows` in all. */
function padded(b: Block, kept: number, rows: number): Block {
  const result = zeroBlock(rows, b.columns, b.im !== 0);
  copyBlock(part(b, 0, 0, kept), part(result, 0, 0, kept));
  return result;
}

/** P b, or P' b. */
function permuted(b: Block, order: readonly number[], adjoint: boolean): Block {
  const result = allocateBlock(b.rows, b.columns, b.im !== 0);
  const memory = heap();
  for (let j = 0; j < b.columns; j++) {
    for (let plane = 0; plane < (b.im ? 2 : 1); plane++) {
      const [from, to] = [b, result].map((block) => (addressOf(block, 0, j) + plane * block.im) / 8);
      for (let k = 0; k < order.length; k++)
        memory[to + (adjoint ? k : order[k])] = memory[from + (adjoint ? order[k] : k)];
    }
  }
  return result;
}

/**
 * The rows by falling size, if some far outweigh others. In that order and with column pivoting, Householder's
 * reflections keep the digits of the light rows (Cox and Higham).
 */
export function heavyRowsFirst(a: Dense): number[] | undefined {
  if (a.shape[1] < 2) return undefined;
  const sizes = lineSizes(a, 'rows');
  const [least, most] = sizeRange(sizes);
  if (most < WEIGHTED * least) return undefined;
  const levels = sizes.map((size) => Math.floor(Math.log2(Math.max(size, least / 16)) / 4));
  return indices(sizes.length).sort((i, j) => levels[j] - levels[i]);
}

/**
 * `a` must be finite. The default tolerance is max(m, n) · eps · |R(1, 1)|; with 0 the columns count as independent.
 */
export function leastSquares(a: Dense, givenTolerance?: number): LeastSquares {
  const [m, n] = a.shape;
  const rowOrder = heavyRowsFirst(a);
  const whole = toBlock(rowOrder ? pickRows(a, rowOrder) : a);
  const reduce = !rowOrder && n >= REDUCE_FROM && m >= 2 * n;
  const tall = part(whole, 0, 0, m, reduce ? n : 0);
  const tallTau = tauOf(tall, factorQr(tall));
  const pivoted = reduce ? padded(whole, n, n) : whole;
  if (reduce) keepUpper(pivoted);
  const { tau, order } = factorPivotedQr(pivoted);

  const steps = Math.min(m, n);
  const tolerance = givenTolerance ?? (steps && Math.max(m, n) * Number.EPSILON * sizeOfEntry(pivoted, 0, 0));
  let rank = 0;
  while (rank < steps && sizeOfEntry(pivoted, rank, rank) > tolerance) rank++;

  const rows = allocateBlock(n, rank < n ? rank : 0, whole.im !== 0);
  if (rank < n) {
    const independent = padded(pivoted, rank, rank);
    keepUpper(independent);
    copyAdjoint(independent, rows);
  }
  const rowsTau = tauOf(rows, factorQr(rows));
  const parts = { tall, tallTau, pivoted, pivotedTau: tauOf(pivoted, tau), rows, rowsTau };
  const triangleOf = (kept: typeof parts): Block => part(rank < n ? kept.rows : kept.pivoted, 0, 0, rank, rank);
  return {
    type: rank < n ? 'cod' : 'qr',
    parts,
    rank,
    tolerance,
    triangle: triangleOf(parts),
    solve(kept, given, adjoint) {
      const middle = (c: Block, size: number): Block => {
        solveTriangularBlock(triangleOf(kept), part(c, 0, 0, rank), { adjoint: rank < n !== adjoint });
        return padded(c, rank, size);
      };
      if (adjoint) {
        const c = permuted(given, order, true);
        applyReflectors(kept.rows, kept.rowsTau.at, c, { adjoint: true });
        const x = middle(c, m);
        applyReflectors(kept.pivoted, kept.pivotedTau.at, part(x, 0, 0, pivoted.rows));
        applyReflectors(kept.tall, kept.tallTau.at, x);
        return rowOrder ? permuted(x, rowOrder, false) : x;
      }
      const b = rowOrder ? permuted(given, rowOrder, true) : given;
      applyReflectors(kept.tall, kept.tallTau.at, b, { adjoint: true });
      applyReflectors(kept.pivoted, kept.pivotedTau.at, part(b, 0, 0, pivoted.rows), { adjoint: true });
      const x = middle(b, n);
      applyReflectors(kept.rows, kept.rowsTau.at, x);
      return permuted(x, order, false);
    },
  };
}
