// Rank without regard to units. The usual test holds each singular value against the largest, and so can take a row or
// column in small units for nothing. Scaling changes no true rank, so any scaling that shows a higher one is right.
import { entryAt, setEntryAt, sizeAt } from '../array/complex-values';
import { type Dense, identity, isAllFinite, scaled, zeros } from '../array/dense';
import { columnRange, paste, pickColumns, pickRows } from '../array/move';
import { indices } from '../array/shape';
import { checkpoint } from '../interrupt';
import {
  equilibrate,
  geometricScaling,
  levelled,
  lineSizes,
  RESCALED_RCOND,
  rescaled,
  type Scaling,
  spreadOf,
} from './equilibrate';
import { entrywiseNorm } from './norms';
import { qrApplied } from './qr';
import { sourceSizes } from './residue';
import { largestPart } from './structure';
import { singularValues } from './svd/svd';
import { solveTriangular } from './triangular';

export interface ScaledRank extends Scaling {
  readonly rank: number;
  /** The least singular value that counts, over the largest, after scaling. */
  readonly rcond: number;
}

/** Scales that spread less than this cannot lift a singular value from rounding to clear of it. */
const LEAST_SPREAD = 64;

/** A matrix with more entries has its rows scaled only if their sizes spread this far. */
const LARGE = { entries: 100_000, spread: 2 ** 20 };

function* scalingsOf(sizes: Dense): Generator<Scaling> {
  yield levelled(sizes, 'columns');
  if (sizes.re.length > LARGE.entries && spreadOf(lineSizes(sizes, 'rows')) < LARGE.spread) return;
  yield equilibrate(sizes);
  const geometric = geometricScaling(sizes);
  if (geometric) yield equilibrate(sizes, geometric);
}

/** The rank of a finite matrix with its units taken out, if that is clearly above the `usual` one. */
export function scaledRank(a: Dense, usual: number): ScaledRank | undefined {
  const [full, rounding] = [Math.min(...a.shape), Math.max(...a.shape) * Number.EPSILON];
  if (usual >= full) return undefined;
  let best: ScaledRank | undefined;
  for (const scaling of scalingsOf(sourceSizes(a))) {
    if (spreadOf(scaling.rows) * spreadOf(scaling.columns) < LEAST_SPREAD) continue;
    const level = rescaled(a, scaling);
    if (!isAllFinite(level)) continue;
    const shares = singularValues(level).map((value, _, [largest]) => value / Math.max(largest, 1));
    const rank = shares.filter((share) => share > Math.max(RESCALED_RCOND, rounding)).length;
    // Values that trail off into rounding, as a Hilbert matrix's do, settle no rank.
    const isClear = rank === full || shares[rank] <= Math.min(rounding, shares[rank - 1] / 1024);
    if (isClear && rank > (best?.rank ?? usual)) best = { ...scaling, rank, rcond: shares[rank - 1] };
    if (best?.rank === full) break;
  }
  return best;
}

/**
 * The shares of the columns of the triangle `r` in `column`. Unscaling can make a share that is only rounding the
 * largest of all, so those are dropped if the others explain the column as well.
 */
function sharesIn(r: Dense, column: Dense, shares: Dense, rcond: number): Dense {
  const n = r.shape[0];
  const rounding = 8 * n * Number.EPSILON * Math.max(largestPart(shares), 1);
  const kept = indices(n).filter((k) => sizeAt(shares, k) > rounding / rcond);
  if (kept.length === n) return shares;
  let found = pickRows(shares, kept);
  if (indices(n).some((k) => sizeAt(shares, k) > rounding && sizeAt(shares, k) <= rounding / rcond)) {
    const { r: triangle, c } = qrApplied(pickColumns(r, kept), column);
    const top = indices(kept.length);
    if (entrywiseNorm(pickRows(c, indices(n).slice(kept.length))) > rounding * largestPart(r)) return shares;
    found = solveTriangular(pickRows(triangle, top), pickRows(c, top));
  }
  const result = zeros([n, 1], shares.im !== undefined);
  for (const [k, row] of kept.entries()) setEntryAt(result, row, entryAt(found, k));
  return result;
}

interface Skeleton {
  /** As many independent columns of A as its rank. */
  readonly columns: Dense;
  /** A is `columns * shares`. */
  readonly shares: Dense;
  /** A basis of the null space: one vector for each of the other columns. */
  readonly kernel: Dense;
}

/** Writes a matrix in terms of some of its own columns, which are chosen with its units taken out. */
export function skeleton(a: Dense, scaling: ScaledRank): Skeleton {
  const [n, { rank, rcond }, complex] = [a.shape[1], scaling, a.im !== undefined];
  if (rank === n) return { columns: a, shares: identity(n), kernel: zeros([n, 0]) };
  const { r, order } = qrApplied(rescaled(a, scaling), zeros([a.shape[0], 0]), { economy: true, pivoted: true });
  const top = pickRows(r, indices(rank));
  const [triangle, rest] = [columnRange(top, 0, rank), columnRange(top, rank, n)];
  const level = solveTriangular(triangle, rest);
  for (let j = 0; j < n - rank; j++) {
    checkpoint();
    paste(level, sharesIn(triangle, columnRange(rest, j, j + 1), columnRange(level, j, j + 1), rcond), 0, j);
  }
  const scales = Float64Array.from(order, (j) => scaling.columns[j]);
  const others = rescaled(level, { rows: scales, columns: scales.subarray(rank).map((scale) => 1 / scale) });
  const [shares, kernel] = [identity(rank, n, complex), zeros([n, n - rank], complex)];
  paste(shares, others, 0, rank);
  paste(kernel, scaled(others, -1), 0, 0);
  paste(kernel, identity(n - rank), rank, 0);
  const places = indices(n).sort((i, j) => order[i] - order[j]);
  return {
    columns: pickColumns(a, order.slice(0, rank)),
    shares: pickColumns(shares, places),
    kernel: pickRows(kernel, places),
  };
}
