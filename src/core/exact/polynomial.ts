// A polynomial is its coefficients, highest power first.

import { indices } from '../array/shape';
import { checkpoint } from '../interrupt';
import type { Scalar } from './field';
import { at, type ExactMatrix, type Vector } from './matrix';
import { type Row, rowProduct, toRow } from './row';
import { ONE, ZERO } from './surd';

export function polynomialProduct<T extends Scalar>(a: readonly T[], b: readonly T[]): T[] {
  const result = new Array<Scalar>(a.length && b.length && a.length + b.length - 1).fill(ZERO);
  a.forEach((x, i) => {
    checkpoint();
    for (let j = 0; j < b.length; j++) result[i + j] = result[i + j].plus(x.times(b[j]));
  });
  return result as T[];
}

/** Horner's scheme: the quotient by `x − point`, and the remainder, which is the value at `point`. */
export function deflated<T extends Scalar>(polynomial: readonly T[], point: T): { quotient: T[]; value: T } {
  const quotient: Scalar[] = [];
  for (const coefficient of polynomial) quotient.push((quotient.at(-1) ?? ZERO).times(point).plus(coefficient));
  return { value: (quotient.pop() ?? ZERO) as T, quotient: quotient as T[] };
}

/** The remainder has no leading zero, so zero itself has no coefficients. */
export function polynomialDivision<T extends Scalar>(
  a: readonly T[],
  b: readonly T[],
): { quotient: T[]; remainder: T[] } {
  const quotient: Scalar[] = [];
  let rest: Vector = a;
  while (rest.length >= b.length) {
    checkpoint();
    const factor = rest[0].dividedBy(b[0]);
    quotient.push(factor);
    rest = rest.slice(1).map((c, k) => (k + 1 < b.length ? c.minus(factor.times(b[k + 1])) : c));
  }
  const lead = rest.findIndex((c) => !c.isZero);
  return { quotient: quotient as T[], remainder: (lead < 0 ? [] : rest.slice(lead)) as T[] };
}

export function polynomialGcd(a: Vector, b: Vector): Vector {
  return b.length === 0 ? a : polynomialGcd(b, polynomialDivision(a, b).remainder);
}

/** `det(x I − a)` by Berkowitz's method, which never divides, on `a` cleared of its denominators. */
export function characteristicPolynomial(a: ExactMatrix): Scalar[] {
  const { numerators, denominator } = toRow(a.entries);
  const cleared = { shape: a.shape, entries: numerators };
  const whole = (entries: Vector): Row => ({ numerators: entries, denominator: 1n });
  let polynomial: Scalar[] = [ONE];
  for (let k = 0; k < a.shape[0]; k++) {
    const rows = indices(k + 1).map((i) => whole(indices(k).map((j) => at(cleared, i, j))));
    const factor = [ONE, at(cleared, k, k).negated()];
    let column = whole(indices(k).map((i) => at(cleared, i, k)));
    for (let power = 0; power < k; power++) {
      checkpoint();
      const next = rows.map((row) => rowProduct(row, column));
      factor.push(next[k].negated());
      column = whole(next);
    }
    polynomial = polynomialProduct(polynomial, factor).slice(0, k + 2);
  }
  return polynomial.map((coefficient, k) => coefficient.over(denominator ** BigInt(k)));
}
