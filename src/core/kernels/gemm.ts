import type { Block } from './block';
import { kernels } from './module';
import { parallel, parallelLines, threadCount } from './threads';

interface ProductOptions {
  /** 1 unless given. */
  readonly alpha?: number;
  /** 0 unless given, and then the result's old entries are never read. */
  readonly beta?: number;
  readonly adjointLeft?: boolean;
  readonly adjointRight?: boolean;
  /** Skips most of the other triangle of the result, whose entries are then unspecified. */
  readonly triangle?: 'lower' | 'upper';
}

/** A task is at most this many rows and columns of the result, and this deep: about 20 ms. */
const TILE_ROWS = 576;
const TILE_COLUMNS = 512;
const SLAB_DEPTH = 1024;
/** Below this many multiplications, handing out the work costs more than it saves. */
const PARALLEL_WORK = 120_000;
/** For a smaller result, each thread would spend its time packing what the others pack too. */
const PARALLEL_AREA = 600;

/** The length of each of `pieces` even pieces, in whole register tiles. */
function pieceLength(length: number, pieces: number): number {
  return Math.ceil(length / pieces / 4) * 4;
}

/** A matrix times a vector is bound by memory, and is shared out only when it outgrows one core's cache. */
const PARALLEL_ENTRIES = 100_000;

function addColumns(
  m: number,
  n: number,
  alpha: number,
  a: number,
  lda: number,
  x: number,
  step: number,
  y: number,
): void {
  if (m * n < PARALLEL_ENTRIES || m < 128) kernels().addColumns(m, n, alpha, a, lda, x, step, y);
  else parallelLines('addColumnsTask', m, [n, alpha, a, lda, x, step, y]);
}

function addDots(
  m: number,
  n: number,
  alpha: number,
  a: number,
  lda: number,
  x: number,
  y: number,
  step: number,
): void {
  if (m * n < PARALLEL_ENTRIES) kernels().addDots(m, n, alpha, a, lda, x, y, step);
  else parallelLines('addDotsTask', n, [m, alpha, a, lda, x, y, step]);
}

/** y = A x or A' x, for a real block without gaps. Every entry is summed from first term to last. */
export function multiplyVector(a: Block, transposed: boolean, x: number, y: number): void {
  const { rows: m, columns: n, at } = a;
  const wasm = kernels();
  if (!transposed) {
    wasm.fillRectangle(m, 1, 0, y, m);
    addColumns(m, n, 1, at, m, x, 1, y);
  } else if (m * n < PARALLEL_ENTRIES) wasm.orderedDotsTask(0, n, n, m, at, x, y);
  else parallelLines('orderedDotsTask', n, [m, at, x, y]);
}

/**
 * C = alpha op(A) op(B) + beta C on real column-major matrices at addresses in scratch space, where C is m×n and op
 * transposes if asked. An entry's sum runs in the same order however C is cut up, so threads do not change its bits.
 */
function gemm(
  transposeA: boolean,
  transposeB: boolean,
  m: number,
  n: number,
  k: number,
  alpha: number,
  a: number,
  lda: number,
  b: number,
  ldb: number,
  beta: number,
  c: number,
  ldc: number,
  triangle?: 'lower' | 'upper',
): void {
  if (m === 0 || n === 0) return;
  const wasm = kernels();
  const [aRow, aDepth] = transposeA ? [lda, 1] : [1, lda];
  const [bColumn, bDepth] = transposeB ? [1, ldb] : [ldb, 1];
  const toColumn = n === 1 && (!transposeA || bDepth === 1);
  const toRow = m === 1 && (transposeB ? ldc === 1 : aDepth === 1);
  if (k === 0 || toColumn || toRow) {
    if (beta === 0) wasm.fillRectangle(m, n, 0, c, ldc);
    else if (beta !== 1) wasm.scaleRectangle(m, n, beta, c, ldc);
    if (k === 0) return;
    if (toColumn && transposeA) addDots(k, m, alpha, a, lda, b, c, 1);
    else if (toColumn) addColumns(m, k, alpha, a, lda, b, bDepth, c);
    else if (transposeB) addColumns(n, k, alpha, b, ldb, a, aDepth, c);
    else addDots(k, n, alpha, b, ldb, a, c, ldc);
    return;
  }

  const side = triangle === undefined ? 0 : triangle === 'lower' ? 1 : -1;
  const work = m * n * Math.min(k, SLAB_DEPTH);
  let [down, across] = [Math.ceil(m / TILE_ROWS), Math.ceil(n / TILE_COLUMNS)];
  const threads = work < PARALLEL_WORK || m * n < PARALLEL_AREA ? 1 : threadCount();
  if (threads > 1) {
    // Several tasks a thread even out the load, but each packs its own operands, so small ones stay few.
    const wanted = threads * (work > 1e8 || side ? 3 : work > 2e6 ? 2 : 1);
    while (down * across < wanted && Math.max(m / down, n / across) > 16) {
      if (m / down > n / across) down++;
      else across++;
    }
  }
  const [rows, columns] = [pieceLength(m, down), pieceLength(n, across)];
  const pieces = Math.ceil(m / rows) * Math.ceil(n / columns);
  const whole = threads > 1 && work > 2e6 ? Math.max(0, pieces - threads) : pieces;
  const tasks = whole + 4 * (pieces - whole);
  for (let p = 0; p < k; p += SLAB_DEPTH) {
    const [depth, left, right] = [Math.min(SLAB_DEPTH, k - p), a + 8 * p * aDepth, b + 8 * p * bDepth];
    const keep = p === 0 ? beta : 1;
    const values = [
      whole,
      rows,
      columns,
      m,
      n,
      depth,
      alpha,
      left,
      aRow,
      aDepth,
      right,
      bColumn,
      bDepth,
      keep,
      c,
      ldc,
      side,
    ] as const;
    if (work < PARALLEL_WORK && tasks === 1) wasm.productTile(0, ...values);
    else parallel('productTile', tasks, values);
  }
}

/** `c = alpha * a * b + beta * c`, real or complex. `c` must be complex if either factor is, and overlap neither. */
export function multiplyBlocks(a: Block, b: Block, c: Block, options: ProductOptions = {}): void {
  const { alpha = 1, beta = 0, adjointLeft = false, adjointRight = false, triangle } = options;
  const { rows: m, columns: n, stride } = c;
  const k = adjointLeft ? a.rows : a.columns;
  const add = (factor: number, aPlane: number, bPlane: number, keep: number, cPlane: number, depth = k): void => {
    const [left, right, into] = [a.at + aPlane, b.at + bPlane, c.at + cPlane];
    gemm(adjointLeft, adjointRight, m, n, depth, factor, left, a.stride, right, b.stride, keep, into, stride, triangle);
  };
  add(alpha, 0, 0, beta, 0);
  if (!c.im) return;
  const [aSign, bSign] = [adjointLeft ? -1 : 1, adjointRight ? -1 : 1];
  if (a.im && b.im) add(-alpha * aSign * bSign, a.im, b.im, 1, 0);
  if (a.im) add(alpha * aSign, a.im, 0, beta, c.im);
  if (b.im) add(alpha * bSign, 0, b.im, a.im ? 1 : beta, c.im);
  if (!a.im && !b.im) add(alpha, 0, 0, beta, c.im, 0);
}
