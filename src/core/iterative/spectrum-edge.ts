// Where eigenvalues crowd at the end of a spectrum, as a fine mesh's do, Lanczos' method needs thousands of steps.
// A shift just beyond that end spreads them out, and a Cholesky factor proves that the shift is beyond it.

import { real, sizeAt } from '../array/complex-values';
import { scaled } from '../array/dense';
import { bandwidths } from '../sparse/bands';
import { type Csc, identityCsc } from '../sparse/csc';
import { choleskyFactors, solveWith } from '../sparse/factor/square';
import { bandOrder } from '../sparse/order/orders';
import { permuteCsc } from '../sparse/select';
import { asSparse, type Operator, plusMultiple, productWith } from './matrix';

/** The most entries that a factor may be expected to have, by the band that holds the matrix. */
const MOST_FILL = 80_000_000;

/** Gershgorin's bound: no eigenvalue of `side * a` is above it. */
export function edgeBound({ shape, starts, rows, values }: Csc, side: number): number {
  let bound = -Infinity;
  for (let j = 0; j < shape[1]; j++) {
    let sum = 0;
    for (let p = starts[j]; p < starts[j + 1]; p++) sum += rows[p] === j ? side * values.re[p] : sizeAt(values, p);
    bound = Math.max(bound, sum);
  }
  return bound;
}

/** True if the matrix factors quickly: it fits in a band as narrow as a plane mesh's, or with `thick` in the memory. */
function isThin(a: Csc, thick = false): boolean {
  const [n, order] = [a.shape[0], bandOrder(a)];
  const { lower } = bandwidths(permuteCsc(a, order, order));
  return (thick || lower ** 2 <= 16 * n) && lower * n <= MOST_FILL;
}

/** A shift σ, and (A - σB) \ B. */
interface Inverse {
  readonly shift: number;
  readonly operator: Operator;
}

/** The inverse at the first of the `edges` that proves to be above every eigenvalue of `side * a`. */
function firstBeyond(a: Csc, b: Csc | undefined, side: number, edges: readonly number[]): Inverse | undefined {
  const mass = b ?? identityCsc(a.shape[0]);
  for (const edge of edges) {
    const level = { ...mass, values: scaled(mass.values, edge) };
    const factors = choleskyFactors(asSparse(plusMultiple(level, real(-side), a)));
    if (factors)
      return { shift: side * edge, operator: (x) => scaled(solveWith(factors, b ? productWith(b)(x) : x), -side) };
  }
  return undefined;
}

/**
 * Inverts past the high (`side` 1) or low (-1) end of a Hermitian matrix's spectrum, at `guess` if that proves far
 * enough. Undefined if factoring would be slow.
 */
export function invertBeyond(a: Csc, side: number, guess: number): Inverse | undefined {
  if (!isThin(a)) return undefined;
  const safe = edgeBound(a, side) + 1e-13 * (edgeBound(a, 1) + edgeBound(a, -1));
  return firstBeyond(a, undefined, side, side * guess < safe ? [side * guess, safe] : [safe]);
}

/** The same for an end that is not far past zero, as measured by `scale`, and for a positive definite B if given. */
export function invertNearZero(a: Csc, b: Csc | undefined, side: number, scale: number): Inverse | undefined {
  if (!isThin(a, true) || (b && !choleskyFactors(b))) return undefined;
  return firstBeyond(
    a,
    b,
    side,
    [1e-8, 1e-4, 1e-2, 1, 10, 1e2, 1e4].map((share) => share * scale),
  );
}
