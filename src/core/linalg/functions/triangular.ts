/** Square roots, logarithms and Sylvester equations of upper triangular matrices. */

import { type Complex, logComplex, sqrtComplex } from '../../array/complex';
import { entryAt, over, plus, setEntryAt, size, ZERO } from '../../array/complex-values';
import { type Dense, identity, scaled } from '../../array/dense';
import { diagonalOf } from '../../array/move';
import { checkpoint } from '../../interrupt';
import { type Block, fromBlock, part, toBlock } from '../../kernels/block';
import { entryOf, setEntry } from '../../kernels/entries';
import { multiplyBlocks } from '../../kernels/gemm';
import { withScratch } from '../../kernels/scratch';
import { combination, notConverged } from '../eigen/arrange';
import { subtractColumn } from '../eigen/blocks';
import { oneNorm } from '../norms';
import { solveTriangular } from '../triangular';
import { mapColumn } from './entrywise';

/** Overwrites the column `x` with (T + shift I) \ x. Where a pivot is zero, a remainder up to `noise` counts as zero. */
function solveShifted(t: Block, shift: Complex, x: Block, noise: number): void {
  for (let i = x.rows - 1; i >= 0; i--) {
    const rest = entryOf(x, i, 0);
    const pivot = plus(entryOf(t, i, i), shift);
    const value = size(pivot) === 0 && size(rest) <= noise ? ZERO : over(rest, pivot);
    setEntry(x, i, 0, value.re, value.im);
    subtractColumn(x, value, t, i, i);
  }
}

/** Björck and Hammarling's recurrence. Entries are not finite where a singular matrix has no such root. */
export function triangularRoot(t: Dense, noise = 0): Dense {
  const roots = mapColumn(diagonalOf(t), sqrtComplex);
  return withScratch(() => {
    const r = toBlock(t, roots.im !== undefined);
    for (let j = 0; j < r.columns; j++) {
      if (j % 16 === 15) checkpoint();
      setEntry(r, j, j, roots.re[j], roots.im?.[j]);
      solveShifted(r, entryAt(roots, j), part(r, 0, j, j, 1), noise);
    }
    return fromBlock(r);
  });
}

/** Seven-point Gauss-Legendre quadrature on [-1, 1], which sums to the Padé approximant of log(1 + x). */
const NODES = [0, 0.4058451513773972, 0.7415311855993945, 0.9491079123427585];
const WEIGHTS = [0.4179591836734694, 0.3818300505051189, 0.2797053914892766, 0.1294849661688697];
/** The distance from the identity within which that approximant is exact to rounding. */
const REACH = 0.26;
const MAX_ROOTS = 1020;

/** The principal logarithm of a matrix with no zero on its diagonal, by inverse scaling and squaring. */
export function triangularLogarithm(t: Dense): Dense {
  const n = t.shape[0];
  const one = identity(n);
  const logs = mapColumn(diagonalOf(t), logComplex);
  let [root, roots] = [t, 0];
  for (; oneNorm(combination([1, root], [-1, one])) > REACH; roots++) {
    if (roots === MAX_ROOTS) throw notConverged('logarithm');
    root = triangularRoot(root);
  }
  const x = combination([1, root], [-1, one]);
  // Subtracting 1 cancels on the diagonal, which is exp(log / 2^roots) - 1.
  const small = mapColumn(scaled(logs, 2 ** -roots), (re, im) => ({
    re: Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2,
    im: Math.exp(re) * Math.sin(im),
  }));
  for (let k = 0; k < n; k++) setEntryAt(x, k * (n + 1), entryAt(small, k));
  const terms = [-3, -2, -1, 0, 1, 2, 3].map((k) => {
    const node = (1 + Math.sign(k) * NODES[Math.abs(k)]) / 2;
    return [WEIGHTS[Math.abs(k)] * 2 ** (roots - 1), solveTriangular(combination([1, one], [node, x]), x)] as const;
  });
  const result = combination(...terms);
  for (let k = 0; k < n; k++) setEntryAt(result, k * (n + 1), entryAt(logs, k));
  return result;
}

/** Solves T X + X S = C column by column, as Bartels and Stewart do. */
export function triangularSylvester(t: Dense, s: Dense, c: Dense): Dense {
  return withScratch(() => {
    const [left, right, x] = [toBlock(t), toBlock(s), toBlock(c, Boolean(t.im || s.im))];
    for (let j = 0; j < x.columns; j++) {
      if (j % 16 === 15) checkpoint();
      const column = part(x, 0, j, x.rows, 1);
      multiplyBlocks(part(x, 0, 0, x.rows, j), part(right, 0, j, j, 1), column, { alpha: -1, beta: 1 });
      solveShifted(left, entryOf(right, j, j), column, 0);
    }
    return fromBlock(x);
  });
}
