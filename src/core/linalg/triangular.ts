import type { Dense } from '../array/dense';
import { addressOf, type Block, fromBlock, part, toBlock } from '../kernels/block';
import { multiplyBlocks } from '../kernels/gemm';
import { kernels } from '../kernels/module';
import { withScratch } from '../kernels/scratch';
import { parallelColumns } from '../kernels/threads';

export interface Triangle {
  /** Which triangle is stored; the other is never read. Upper unless set. */
  readonly lower?: boolean;
  /** Solve with the conjugate transpose. */
  readonly adjoint?: boolean;
  /** Take the diagonal to be all ones. */
  readonly unit?: boolean;
}

const LEAF = 64;

/** Where a recursive routine cuts n columns in two: near the middle, on the edge of a register tile. */
export function half(n: number): number {
  return 8 * Math.ceil(n / 16);
}

function substitute(t: Block, b: Block, { lower = false, adjoint = false, unit = false }: Triangle): void {
  const n = t.columns;
  if (b.columns === 1) {
    kernels().substituteColumn(n, t.at, t.im, t.stride, lower, adjoint, unit, b.at, b.im);
    return;
  }
  const [first, step] = lower === adjoint ? [n - 1, -8] : [0, 8];
  const [rowStep, columnStep] = adjoint ? [step * t.stride, step] : [step, step * t.stride];
  const triangle = [n, addressOf(t, first, first), t.im, rowStep, columnStep, adjoint ? -1 : 1, unit] as const;
  parallelColumns('substitute', b.columns, (n * n) / 2, [
    ...triangle,
    addressOf(b, first, 0),
    b.im,
    step,
    8 * b.stride,
  ]);
}

/** Overwrites `b` with T \ b. Both are real or both complex. A zero on the diagonal gives Inf or NaN. */
export function solveTriangularBlock(t: Block, b: Block, triangle: Triangle = {}): void {
  const n = t.columns;
  if (n === 0) return;
  if (n <= LEAF) {
    substitute(t, b, triangle);
    return;
  }
  const { lower = false, adjoint = false } = triangle;
  const h = half(n);
  const halves = [
    { corner: part(t, 0, 0, h, h), rows: part(b, 0, 0, h) },
    { corner: part(t, h, h, n - h), rows: part(b, h, 0, n - h) },
  ];
  const [first, second] = lower === adjoint ? halves.reverse() : halves;
  solveTriangularBlock(first.corner, first.rows, triangle);
  const between = lower ? part(t, h, 0, n - h, h) : part(t, 0, h, h);
  multiplyBlocks(between, first.rows, second.rows, { alpha: -1, beta: 1, adjointLeft: adjoint });
  solveTriangularBlock(second.corner, second.rows, triangle);
}

/** T \ b by substitution, with no check of the condition. */
export function solveTriangular(t: Dense, b: Dense, triangle: Triangle = {}): Dense {
  return withScratch(() => {
    const x = toBlock(b, t.im !== undefined);
    solveTriangularBlock(toBlock(t, b.im !== undefined), x, triangle);
    return fromBlock(x);
  });
}
