/** Eigenvectors of a Schur form S, or of a pencil (S, T) in generalized Schur form. */

import { entryAt, ONE, size, stretched } from '../../array/complex-values';
import { type Dense, zeros } from '../../array/dense';
import { pickColumns } from '../../array/move';
import { indices } from '../../array/shape';
import { adjoint } from '../../array/transpose';
import {
  allocateBlock,
  type Block,
  copyAdjoint,
  fromBlock,
  part,
  readBlock,
  toBlock,
  zeroBlock,
} from '../../kernels/block';
import { multiplyBlocks } from '../../kernels/gemm';
import { allocate, heap, withScratch } from '../../kernels/scratch';
import { parallelColumns } from '../../kernels/threads';
import { reversed, unitNear } from './arrange';
import { copyOf, largestInBlock, reverseBlock, scaleBlock, sizeAt } from './blocks';

/** Eigenvalue k is `alpha[k] / beta[k]`; without `t` and `beta` they are the identity and 1. */
export interface TriangularPencil {
  readonly s: Block;
  readonly t?: Block;
  readonly alpha: Dense;
  readonly beta?: Dense;
}

interface Eigenvectors {
  /** Not yet normalized. */
  readonly vectors: Dense;
  /** How much each vector grew during the substitution: a lower bound on its eigenvalue's condition number. */
  readonly growth: number[];
}

/** The triangle of vectors is multiplied in panels of this many columns, which skip the zeros below them. */
const PANEL = 64;

/** A copy whose largest entry is near 1, and what it was divided by. */
function nearOne(a: Block): { block: Block; unit: number } {
  const [block, unit] = [copyOf(a), unitNear(largestInBlock(a))];
  scaleBlock(block, 1 / unit);
  return { block, unit };
}

/** Fills `packed` as the kernel does, and returns the growth. */
function substitute(pencil: TriangularPencil, packed: Block): number[] {
  const n = packed.rows;
  const [s, t] = [nearOne(pencil.s), pencil.t && nearOne(pencil.t)];
  const [values, growth] = [allocate(4 * n), allocate(n)];
  const memory = heap();
  for (let k = 0, at = values / 8; k < n; k++) {
    const alpha = stretched(entryAt(pencil.alpha, k), 1 / s.unit);
    const beta = t && pencil.beta ? stretched(entryAt(pencil.beta, k), 1 / t.unit) : ONE;
    const shrink = t ? 1 / unitNear(size(alpha) + size(beta)) : 1;
    for (const number of [alpha.re, alpha.im, beta.re, beta.im]) memory[at++] = number * shrink;
  }
  const matrices = [s.block.at, s.block.im, t?.block.at ?? 0, t?.block.im ?? 0] as const;
  parallelColumns('triangularEigenvectors', n, n * n, [...matrices, values, packed.at, packed.im, growth]);
  return indices(n).map((k) => memory[growth / 8 + k]);
}

/** Spreads each complex pair of a real `s` from its two real columns to two conjugate ones. */
function unpacked(packed: Block, s: Block): Dense {
  const n = s.rows;
  const pairs = indices(n - 1).filter((k) => sizeAt(s, k + 1, k) !== 0);
  if (pairs.length === 0) return fromBlock(packed);
  const vectors = zeros([n, n], true);
  readBlock(packed, vectors);
  const { re, im } = vectors as Required<Dense>;
  for (const k of pairs) {
    for (let at = k * n; at < (k + 1) * n; at++) {
      im[at] = re[at + n];
      im[at + n] = 0 - re[at + n];
      re[at + n] = re[at];
    }
  }
  return vectors;
}

/** The right eigenvectors of a nonempty pencil whose right Schur vectors are `z`. */
export function rightVectors(pencil: TriangularPencil, z: Block): Eigenvectors {
  const [n, complex] = [z.rows, pencil.s.im !== 0];
  return withScratch(() => {
    const packed = zeroBlock(n, n, complex);
    const growth = withScratch(() => substitute(pencil, packed));
    const product = allocateBlock(n, n, complex);
    for (let j = 0; j < n; j += PANEL) {
      const [width, depth] = [Math.min(PANEL, n - j), Math.min(j + PANEL + 1, n)];
      multiplyBlocks(part(z, 0, 0, n, depth), part(packed, 0, j, depth, width), part(product, 0, j, n, width));
    }
    return { vectors: unpacked(product, pencil.s), growth };
  });
}

function flipped(a: Block): Block {
  const block = allocateBlock(a.rows, a.rows, a.im !== 0);
  copyAdjoint(a, block);
  reverseBlock(block);
  return block;
}

/** The left eigenvectors, given the left Schur vectors: the right ones of the adjoint, reversed to be upper triangular. */
export function leftVectors({ s, t, alpha, beta }: TriangularPencil, q: Block): Dense {
  const backwards = indices(q.rows).reverse();
  const flip = (values: Dense): Dense => reversed(adjoint(values));
  return withScratch(() => {
    const pencil = { s: flipped(s), t: t && flipped(t), alpha: flip(alpha), beta: beta && flip(beta) };
    return pickColumns(rightVectors(pencil, toBlock(pickColumns(fromBlock(q), backwards))).vectors, backwards);
  });
}
