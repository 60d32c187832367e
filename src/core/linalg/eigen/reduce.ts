/**
 * Householder reductions, real or complex. Each step's two-sided update is a matrix of rank two, which is held back
 * and applied during the next step's products, so that the matrix passes through the cache once instead of thrice.
 */

import { checkpoint } from '../../interrupt';
import { addressOf, type Block, clearBlock, part, zeroBlock } from '../../kernels/block';
import { kernels } from '../../kernels/module';
import { allocate, heap } from '../../kernels/scratch';
import { parallel } from '../../kernels/threads';
import { TAU_BYTES } from '../householder';

/** Householder vectors below the diagonal of a block, and the address of their scalars. */
interface Reflectors {
  readonly vectors: Block;
  readonly tau: number;
}

interface TwoDiagonals {
  readonly d: Float64Array;
  readonly e: Float64Array;
}

type Finish = (k: number, tau: number, tasks: number) => void;

/** The kinds of pass, as `reductionPass` numbers them. */
const [HESSENBERG, TRIDIAGONAL, UPDATE_AND_DOTS, PRODUCT] = [0, 1, 2, 3];
/** The workspace's vectors, before the one for each task's sums. */
const VECTORS = 6;
/** Shorter passes stay on one thread: with hundreds of them, a helper that loses its core costs more than it saves. */
const SHARED_WORK = 150_000;

/** Tasks are counted from the size alone, so that sums run in the same order with any number of threads. */
function taskCount(work: number): number {
  return work < 24_000 ? 1 : work < 400_000 ? 2 : work < 1_600_000 ? 4 : 8;
}

/** Gives the kernels a matrix to reduce. Returns what makes step k's pass and tells how many tasks it took. */
function open(a: Block): (kind: number, k: number) => number {
  const wasm = kernels();
  const { rows: m, columns: n, at, im, stride } = a;
  const weight = im ? 4 : 1;
  const work = zeroBlock(m + (m % 2), VECTORS + taskCount(weight * m * n), im !== 0);
  wasm.openReduction(m, n, at, im, stride, work.at, work.im, work.stride);
  return (kind, k) => {
    const size = weight * (kind === HESSENBERG ? m : kind === TRIDIAGONAL ? (m - k) / 2 : m - k) * (n - k);
    const tasks = taskCount(size);
    if (size >= SHARED_WORK) {
      parallel('reductionPass', tasks, [tasks, kind, k, m, n, at, im, stride, work.at, work.im, work.stride]);
    } else {
      for (let task = 0; task < tasks; task++) {
        wasm.reductionPass(task, tasks, kind, k, m, n, at, im, stride, work.at, work.im, work.stride);
      }
    }
    return tasks;
  };
}

/** The real parts on a diagonal of `a`, from the given row of its first column. */
function diagonalFrom(a: Block, row: number, count: number): Float64Array {
  const [entries, memory] = [new Float64Array(count), heap()];
  for (let k = 0; k < count; k++) entries[k] = memory[addressOf(a, row + k, k) / 8];
  return entries;
}

function reduceBySimilarity(a: Block, kind: number, finish: Finish): Reflectors {
  const n = a.rows;
  const { reflectColumn } = kernels();
  const taus = allocate(2 * n);
  const pass = open(a);
  for (let k = 0, waiting = 0; k < n; k++) {
    if (k % 16 === 15) checkpoint();
    const tau = taus + TAU_BYTES * k;
    const changes = reflectColumn(k, kind === HESSENBERG ? 0 : k, k + 1, tau);
    // A matrix that has the form already costs no passes.
    if (k < n - 1 && (changes || waiting)) finish(k, tau, pass(kind, k));
    waiting = changes;
  }
  return { vectors: part(a, 1, 0, n - 1, n - 1), tau: taus };
}

/** Overwrites a square, nonempty `a` with its Hessenberg form and, below that, the reflectors for rows 1 and on. */
export function reduceToHessenberg(a: Block): Reflectors {
  return reduceBySimilarity(a, HESSENBERG, kernels().finishHessenbergStep);
}

/** Overwrites what is below the subdiagonal with zeros. */
export function clearBelowSubdiagonal(a: Block): void {
  for (let j = 0; j < a.rows - 2; j++) clearBlock(part(a, j + 2, j, a.rows - j - 2, 1));
}

/** Reduces a Hermitian, nonempty `a` to real tridiagonal form, overwriting it with the reflectors for rows 1 and on. */
export function reduceToTridiagonal(a: Block): TwoDiagonals & Reflectors {
  const { vectors, tau } = reduceBySimilarity(a, TRIDIAGONAL, kernels().finishTridiagonalStep);
  return { d: diagonalFrom(a, 0, a.rows), e: diagonalFrom(a, 1, a.rows - 1), vectors, tau };
}

/**
 * Reduces a nonempty `a` with no more columns than rows to real upper bidiagonal form. It is overwritten with the left
 * reflectors; the right ones act on rows 1 and on.
 */
export function reduceToBidiagonal(a: Block): TwoDiagonals & { left: Reflectors; right: Reflectors } {
  const n = a.columns;
  const { reflectColumn, reflectRow, finishBidiagonalStep } = kernels();
  const left = { vectors: a, tau: allocate(2 * n) };
  const right = { vectors: zeroBlock(n - 1, n - 1, a.im !== 0), tau: allocate(2 * n) };
  const pass = open(a);
  for (let k = 0, waiting = 0; k < n; k++) {
    if (k % 16 === 15) checkpoint();
    const [tau, sigma] = [left.tau + TAU_BYTES * k, right.tau + TAU_BYTES * k];
    const changesRows = reflectColumn(k, k, k, tau);
    if (k === n - 1) break;
    if (changesRows || waiting) pass(UPDATE_AND_DOTS, k);
    const changesColumns = reflectRow(k, tau, addressOf(right.vectors, k, k), right.vectors.im, sigma);
    finishBidiagonalStep(k, sigma, changesColumns ? pass(PRODUCT, k) : 0);
    waiting = changesRows || changesColumns;
  }
  return { d: diagonalFrom(a, 0, n), e: diagonalFrom(right.vectors, 0, n - 1), left, right };
}
