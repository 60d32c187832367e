// The generalized SVD: a QR factorization of the two matrices stacked, then Van Loan's cosine-sine decomposition of Q.
import { multiplyEntries } from '../../array/arithmetic';
import { entryAt, magnitude } from '../../array/complex-values';
import { type Dense, identity, scaled, single, widened, zeros } from '../../array/dense';
import { columnRange, paste, pickColumns, pickRows } from '../../array/move';
import { indices } from '../../array/shape';
import { adjoint } from '../../array/transpose';
import { multiply } from '../multiply';
import { entrywiseNorm } from '../norms';
import { qr } from '../qr';
import { type Svd, svd } from './svd';

/** a is u C x' and b is v S x'. S has `sines` on its diagonal, and C has `cosines` on the diagonal that ends in its last column. */
export interface GeneralizedSvd {
  readonly u: Dense;
  readonly v: Dense;
  readonly x: Dense;
  /** Rising. */
  readonly cosines: Float64Array;
  readonly sines: Float64Array;
}

const between = (from: number, to: number): number[] => indices(to).slice(from);

function anySvd(a: Dense): Svd {
  return a.re.length > 0 ? svd(a) : { u: identity(a.shape[0]), values: new Float64Array(0), v: identity(a.shape[1]) };
}

/** For matrices that are not empty and have equally many columns. */
export function generalizedSvd(a: Dense, b: Dense): GeneralizedSvd {
  const [[m, p], n] = [a.shape, b.shape[0]];
  const stacked = zeros([m + n, p], Boolean(a.im ?? b.im));
  paste(stacked, a, 0, 0);
  paste(stacked, b, m, 0);
  const { q, r } = qr(stacked, { economy: true });
  const width = q.shape[1];
  const [top, bottom] = [pickRows(q, indices(m)), pickRows(q, between(m, m + n))];
  const own = (factor: Dense): Dense => (stacked.im ? widened(factor) : factor);

  // The SVD of the top gives the cosines, and is accurate for the columns whose sines are large.
  const first = svd(top);
  const count = first.values.length;
  const u = own(pickColumns(first.u, [...indices(count).reverse(), ...between(count, m)]));
  const z = own(pickColumns(first.v, indices(width).reverse()));
  const cosines = Float64Array.from(indices(width), (j) => first.values[width - 1 - j] ?? 0);
  const settled = cosines.filter((cosine) => cosine <= Math.SQRT1_2).length;
  const second = qr(multiply(bottom, z));
  const [v, sines] = [own(second.q), new Float64Array(width)];
  for (let j = 0; j < settled; j++) {
    const corner = entryAt(second.r, j + j * n);
    sines[j] = magnitude(corner);
    paste(
      v,
      multiplyEntries(columnRange(v, j, j + 1), single(corner.re / sines[j], corner.im / sines[j]), [n, 1]),
      0,
      j,
    );
  }

  // The small sines come from an SVD of their own block, which turns those columns of the top too.
  const rest = anySvd(pickRows(columnRange(second.r, settled, width), between(settled, n)));
  sines.set(rest.values, settled);
  paste(v, multiply(columnRange(v, settled, n), rest.u), 0, settled);
  paste(z, multiply(columnRange(z, settled, width), rest.v), 0, settled);
  for (let j = settled; j < width; j++) {
    const column = multiply(top, columnRange(z, j, j + 1));
    cosines[j] = entrywiseNorm(column);
    paste(u, scaled(column, 1 / cosines[j]), 0, j - (width - count));
  }
  return { u, v, x: multiply(adjoint(r), z), cosines, sines };
}
