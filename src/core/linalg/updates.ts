// Changes to a Cholesky or QR factorization by plane rotations, in time proportional to the size of the factors.
import { add } from '../array/arithmetic';
import { blockDiagonal, chained } from '../array/build';
import { entryAt, magnitude, setEntryAt, times } from '../array/complex-values';
import { copy, type Dense, reshaped, single, widened, zeros } from '../array/dense';
import { columnRange, pickColumns, pickRows } from '../array/move';
import { indices } from '../array/shape';
import { adjoint } from '../array/transpose';
import { checkpoint } from '../interrupt';
import { type ComplexRotation, complexGivens } from './eigen/plane';
import { multiply } from './multiply';
import { entrywiseNorm } from './norms';
import { solveTriangular } from './triangular';

export interface Factors {
  readonly q: Dense;
  readonly r: Dense;
}

/** Rotates two runs of entries, which start at `x` and `y`. */
function rotate({ re, im }: Dense, x: number, y: number, step: number, count: number, turn: ComplexRotation): void {
  const { c, s, sIm } = turn;
  for (let k = 0; k < count; k++, x += step, y += step) {
    const [a, b, aIm, bIm] = [re[x], re[y], im?.[x] ?? 0, im?.[y] ?? 0];
    re[x] = c * a + s * b - sIm * bIm;
    re[y] = c * b - s * a - sIm * aIm;
    if (!im) continue;
    im[x] = c * aIm + s * bIm + sIm * b;
    im[y] = c * bIm - s * aIm + sIm * a;
  }
}

/** Zeroes r(i, j) against row `pivot`, from column j on. `q` takes the opposite turn, so that q r stays as it is. */
function eliminate(r: Dense, pivot: number, i: number, j: number, q?: Dense): void {
  const [m, n] = r.shape;
  const [f, g] = [entryAt(r, pivot + j * m), entryAt(r, i + j * m)];
  if (g.re === 0 && g.im === 0) return;
  checkpoint();
  const turn = complexGivens(f.re, f.im, g.re, g.im);
  rotate(r, pivot + j * m, i + j * m, m, n - j, turn);
  setEntryAt(r, i + j * m, { re: 0, im: 0 });
  if (q) rotate(q, pivot * q.shape[0], i * q.shape[0], 1, q.shape[0], { ...turn, sIm: -turn.sIm });
}

/** Copies of the factors in which the first `columns` of r are triangular. */
function triangulated(factors: Factors, columns = factors.r.shape[1]): Factors {
  const [q, r] = [factors.q, factors.r].map((a) => (factors.q.im || factors.r.im ? widened(copy(a)) : copy(a)));
  for (let j = 0; j < columns; j++) for (let i = r.shape[0] - 1; i > j; i--) eliminate(r, i - 1, i, j, q);
  return { q, r };
}

const beside = (...parts: Dense[]): Dense =>
  reshaped(chained(parts), [parts[0].shape[0], parts.reduce((total, { shape }) => total + shape[1], 0)]);

const above = (top: Dense, bottom: Dense): Dense => adjoint(beside(adjoint(top), adjoint(bottom)));

const allBut = (count: number, k: number): number[] => indices(count).filter((other) => other !== k);

/** The factors of q r + u v', for a square q. */
export function qrWithRankOne({ q, r }: Factors, u: Dense, v: Dense): Factors {
  const n = r.shape[1];
  // Once q' u is turned into a multiple of the first unit vector, the change touches only the first row.
  const turned = triangulated({ q, r: beside(multiply(adjoint(q), u), r) }, 1);
  const sum = columnRange(turned.r, 1, n + 1);
  return triangulated({ q: turned.q, r: add(sum, multiply(columnRange(turned.r, 0, 1), adjoint(v)), r.shape) });
}

export function qrWithColumn({ q, r }: Factors, j: number, x: Dense): Factors {
  return triangulated({ q, r: beside(columnRange(r, 0, j), multiply(adjoint(q), x), columnRange(r, j, r.shape[1])) });
}

export function qrWithoutColumn({ q, r }: Factors, j: number): Factors {
  return triangulated({ q, r: pickColumns(r, allBut(r.shape[1], j)) });
}

export function qrWithRow({ q, r }: Factors, i: number, x: Dense): Factors {
  const order = indices(q.shape[0] + 1).map((k) => (k === i ? 0 : k < i ? k + 1 : k));
  return triangulated({ q: pickRows(blockDiagonal([single(1), q]), order), r: above(x, r) });
}

export function qrWithoutRow({ q, r }: Factors, i: number): Factors {
  const [m, n] = r.shape;
  // Once row i of q is turned into the first unit vector, it and the first row of r part from the rest.
  const turned = triangulated({ q, r: beside(adjoint(pickRows(q, [i])), r) }, 1);
  return {
    q: pickRows(columnRange(turned.q, 1, m), allBut(m, i)),
    r: pickRows(columnRange(turned.r, 1, n + 1), allBut(m, 0)),
  };
}

/** The first n rows, each turned so that its diagonal entry is positive. */
function asCholeskyFactor(stacked: Dense, n: number): Dense {
  const r = pickRows(stacked, indices(n));
  for (let i = 0; i < n; i++) {
    const corner = entryAt(r, i + i * n);
    const size = magnitude(corner);
    if (size === corner.re) continue;
    const turn = { re: corner.re / size, im: -corner.im / size };
    for (let j = i + 1; j < n; j++) setEntryAt(r, i + j * n, times(entryAt(r, i + j * n), turn));
    setEntryAt(r, i + i * n, { re: size, im: 0 });
  }
  return r;
}

/** The Cholesky factor of r' r + x x'. */
export function choleskyPlus(r: Dense, x: Dense): Dense {
  const n = r.shape[0];
  const stacked = above(r, adjoint(x));
  for (let j = 0; j < n; j++) eliminate(stacked, j, n, j);
  return asCholeskyFactor(stacked, n);
}

/** The Cholesky factor of r' r - x x' by Saunders's method, or undefined if that is not positive definite. */
export function choleskyMinus(r: Dense, x: Dense): Dense | undefined {
  const n = r.shape[0];
  const a = solveTriangular(adjoint(r), x, { lower: true });
  const length = entrywiseNorm(a);
  if (!(length < 1)) return undefined;
  // The rotations that take this unit vector to the last row leave x' there, and the new factor above it.
  const stacked = beside(above(a, single(Math.sqrt(1 - length * length))), above(r, zeros([1, n])));
  for (let i = n - 1; i >= 0; i--) eliminate(stacked, n, i, 0);
  return asCholeskyFactor(columnRange(stacked, 1, n + 1), n);
}
