/**
 * An entry of an exact matrix: a `Surd`, or an `Expression` with unknowns. The two mix in any operation and together
 * form a field, which is all that elimination needs. A result that a `Surd` can hold is always given as one, so ZERO
 * and ONE serve both, and `instanceof Surd` tells a plain number.
 */
export interface Scalar {
  /** Zero whatever the unknowns are. */
  readonly isZero: boolean;
  readonly isOne: boolean;
  /** A plain fraction, and so free of unknowns. */
  readonly isRational: boolean;
  /** A plain whole number. */
  readonly isInteger: boolean;
  /** Known to be real. */
  readonly isReal: boolean;
  equals(other: Scalar): boolean;
  negated(): Scalar;
  plus(other: Scalar): Scalar;
  minus(other: Scalar): Scalar;
  times(other: Scalar): Scalar;
  dividedBy(other: Scalar): Scalar;
  over(divisor: bigint): Scalar;
  power(exponent: bigint): Scalar;
  /** The complex conjugate. */
  conjugate(): Scalar;
  real(): Scalar;
  imaginary(): Scalar;
}
