import type { Complex } from '../array/complex';
import type { Dense } from '../array/dense';
import { allocateBlock, type Block, fromBlock, part, toBlock, upperFromBlock } from '../kernels/block';
import { entryOf, keepUnitLower } from '../kernels/entries';
import { multiplyBlocks } from '../kernels/gemm';
import { kernels } from '../kernels/module';
import { doublesAt, withScratch } from '../kernels/scratch';
import { parallelColumns } from '../kernels/threads';
import { half, solveTriangularBlock } from './triangular';

const LEAF = 8;
/** Up to this order, the calls that recursion takes cost more than its products save. */
const SMALL_ORDER = 48;
/** The same, for solving with one column. */
const COLUMN_ORDER = 64;

/** Exchanges row k with row `pivots[k]`, for each k from `from` up to `to`, or back down. */
export function exchangeRows(a: Block, pivots: Block, backward = false, from = 0, to = pivots.rows): void {
  const exchange = (plane: number): void =>
    parallelColumns('exchangeRows', a.columns, 8 * (to - from), [plane, a.stride, pivots.at, from, to, backward]);
  exchange(a.at);
  if (a.im) exchange(a.at + a.im);
}

/** Factors `width` columns from the diagonal entry `k` down, by halves, so that nearly all the work is products. */
function factorColumns(a: Block, pivots: Block, k: number, width: number): void {
  const steps = Math.min(a.rows - k, width);
  if (steps <= LEAF || (a.rows <= SMALL_ORDER && a.columns <= SMALL_ORDER)) {
    kernels().luPanel(a.rows - k, width, part(a, k, k).at, a.im, a.stride, k, pivots.at);
    return;
  }
  const h = half(steps);
  const [next, rest] = [k + h, width - h];
  factorColumns(a, pivots, k, h);
  exchangeRows(part(a, 0, next, a.rows, rest), pivots, false, k, next);
  const top = part(a, k, next, h, rest);
  solveTriangularBlock(part(a, k, k, h, h), top, { lower: true, unit: true });
  const below = a.rows - next;
  multiplyBlocks(part(a, next, k, below, h), top, part(a, next, next, below, rest), { alpha: -1, beta: 1 });
  factorColumns(a, pivots, next, rest);
  exchangeRows(part(a, 0, k, a.rows, h), pivots, false, next, k + steps);
}

/** Overwrites `a` with L and U, and gives the row exchanges. A zero pivot is left on the diagonal, not thrown. */
export function factorLu(a: Block): Block {
  const pivots = allocateBlock(Math.min(a.rows, a.columns), 1);
  factorColumns(a, pivots, 0, a.columns);
  return pivots;
}

/** Overwrites `b` with A \ b, or A' \ b, given what `factorLu` left. */
export function solveLu(factors: Block, pivots: Block, b: Block, adjoint: boolean): void {
  if (b.columns === 1 && !b.im && b.rows <= COLUMN_ORDER) {
    kernels().luSolveColumn(b.rows, factors.at, factors.stride, pivots.at, adjoint, b.at);
    return;
  }
  if (adjoint) solveTriangularBlock(factors, b, { adjoint });
  else exchangeRows(b, pivots);
  solveTriangularBlock(factors, b, { lower: true, unit: true, adjoint });
  if (adjoint) exchangeRows(b, pivots, true);
  else solveTriangularBlock(factors, b);
}

/** Where each of `size` rows comes from after a series of exchanges. */
export function orderAfter(pivots: Block, size: number): number[] {
  const order = Array.from({ length: size }, (_, row) => row);
  doublesAt(pivots.at, pivots.rows).forEach((row, k) => {
    [order[k], order[row]] = [order[row], order[k]];
  });
  return order;
}

interface Lu {
  readonly lower: Dense;
  readonly upper: Dense;
  /** Row k of `lower * upper` is row `order[k]` of the matrix, from zero. */
  readonly order: readonly number[];
}

/** Gaussian elimination with partial pivoting, at any shape and rank. */
export function lu(a: Dense): Lu {
  return withScratch(() => {
    const factors = toBlock(a);
    const pivots = factorLu(factors);
    const upper = upperFromBlock(part(factors, 0, 0, pivots.rows));
    const lower = part(factors, 0, 0, factors.rows, pivots.rows);
    keepUnitLower(lower);
    return { lower: fromBlock(lower), upper, order: orderAfter(pivots, factors.rows) };
  });
}

/** U on and above the diagonal, and the multipliers of L below it. */
export function packedLu(a: Dense): Dense {
  return withScratch(() => {
    const factors = toBlock(a);
    factorLu(factors);
    return fromBlock(factors);
  });
}

const STEP = 2 ** 256;

/** `z` as a number of moderate size, and how many factors of `STEP` were taken out. */
function moderated({ re, im }: Complex): [Complex, number] {
  const size = Math.max(Math.abs(re), Math.abs(im));
  const steps = size === 0 || !Number.isFinite(size) ? 0 : Math.trunc(Math.log2(size) / 256);
  return [timesSteps({ re, im }, -steps), steps];
}

function timesSteps({ re, im }: Complex, steps: number): Complex {
  const factor = steps > 0 ? STEP : 1 / STEP;
  for (let left = Math.abs(steps); left > 0; left--) [re, im] = [re * factor, im * factor];
  return { re, im };
}

/** A product of `count` factors, which overflows or underflows only if the whole of it does. */
export function productOf(count: number, factor: (k: number) => Complex): Complex {
  let [value, steps] = [{ re: 1, im: 0 }, 0];
  for (let k = 0; k < count; k++) {
    const [{ re, im }, taken] = moderated(factor(k));
    const [next, more] = moderated(
      im === 0 && value.im === 0
        ? { re: value.re * re, im: 0 }
        : { re: value.re * re - value.im * im, im: value.re * im + value.im * re },
    );
    [value, steps] = [next, steps + taken + more];
  }
  const { re, im } = timesSteps(value, steps);
  return { re: re + 0, im: im + 0 };
}

export function determinant(a: Dense): Complex {
  return withScratch(() => {
    const factors = toBlock(a);
    const pivots = factorLu(factors);
    return productOf(pivots.rows, (k) => {
      const { re, im } = entryOf(factors, k, k);
      return entryOf(pivots, k, 0).re === k ? { re, im } : { re: -re, im: -im };
    });
  });
}
