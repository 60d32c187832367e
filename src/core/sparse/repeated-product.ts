// A real matrix that keeps being multiplied by vectors stays in the kernels' memory, stored by rows so that threads can
// share out the result. The sums run in the same order as the plain product's, and give the same bits.
import type { Dense } from '../array/dense';
import { allocateBlock, fromBlock, toBlock } from '../kernels/block';
import { makeResident, residentAt, withScratch } from '../kernels/scratch';
import { parallelColumns } from '../kernels/threads';
import { type Csc, transposeCsc } from './csc';

/** Turning a matrix costs about as much as this many products. */
const PRODUCTS_BEFORE = 6;
const NONZEROS = { from: 2000, to: 2_500_000 };

interface Use {
  products: number;
  packed?: Float64Array;
}

/** For products with a matrix, and with its adjoint. */
const uses = [new WeakMap<Csc, Use>(), new WeakMap<Csc, Use>()];

/** The values, then the rows and the starts as 32-bit integers. */
function packed({ starts, rows, values }: Csc): Float64Array {
  const all = new Float64Array(rows.length + Math.ceil((rows.length + starts.length) / 2));
  const integers = new Int32Array(all.buffer, 8 * rows.length);
  all.set(values.re);
  integers.set(rows);
  integers.set(starts, rows.length);
  return all;
}

/** `a * x` or `a' * x`. Undefined unless that has been asked often enough, and suits the kernels. */
export function repeatedProduct(a: Csc, x: Dense, adjoint: boolean): Dense | undefined {
  const [count, height] = [a.rows.length, a.shape[adjoint ? 1 : 0]];
  if (a.values.im || x.im || x.shape[1] !== 1) return undefined;
  if (count < Math.max(NONZEROS.from, ...a.shape) || count > NONZEROS.to) return undefined;
  const use = uses[Number(adjoint)].get(a) ?? { products: 0 };
  uses[Number(adjoint)].set(a, use);
  if (++use.products <= PRODUCTS_BEFORE) return undefined;
  use.packed ??= packed(adjoint ? a : transposeCsc(a));
  makeResident(use.packed);
  const at = residentAt(use.packed);
  if (at === undefined) return undefined;
  return withScratch(() => {
    const [from, into] = [toBlock(x), allocateBlock(height, 1)];
    parallelColumns('sparseDots', height, count / height, [at, at + 8 * count, at + 12 * count, from.at, into.at]);
    return fromBlock(into);
  });
}
