import { signOf } from '../exact/order';
import { polynomialDivision } from '../exact/polynomial';
import { Surd } from '../exact/surd';

/** Sturm's count of the distinct real roots of a real polynomial, highest power first. */
export function countRealRoots(polynomial: readonly Surd[]): number {
  const slope = polynomial.slice(0, -1).map((c, k) => c.times(Surd.of(polynomial.length - 1 - k)));
  let count = 0;
  for (
    let [a, b] = [polynomial, slope];
    b.length > 0;
    [a, b] = [b, polynomialDivision(a, b).remainder.map((c) => c.negated())]
  ) {
    // Only neighbours whose degrees differ by an odd number change sign at one end of the line and not the other.
    if ((a.length - b.length) % 2) count += signOf(a[0]) * signOf(b[0]);
  }
  return count;
}
