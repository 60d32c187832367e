import { elementCount, type Shape, shapeText } from '../array/shape';
import { UserError } from '../user-error';

export const MAX_DIGITS = 100_000;
export const MAX_ROOTS = 128;
const MAX_ENTRIES = 1_000_000;

/** Something true of the numbers that exact arithmetic cannot write down. Floating point can still do the work. */
export class BeyondExact extends UserError {
  constructor(
    readonly reason: string,
    hint = 'Convert with double(…) first to get a floating-point answer.',
  ) {
    super(reason, hint, 'Rowspace:beyondExact');
  }
}

/** A division by zero, or the like: there is no such value. */
export class UndefinedValue extends UserError {}

export function divisionByZero(): UndefinedValue {
  return new UndefinedValue('Division by zero: exact numbers have no Inf or NaN.');
}

export function tooManyDigits(): BeyondExact {
  return new BeyondExact(`An exact number here would pass the limit of ${MAX_DIGITS.toLocaleString('en-US')} digits.`);
}

/** The entry count of an exact array about to be made. Throws if it is past the limit. */
export function checkedExactCount(shape: Shape): number {
  const count = elementCount(shape);
  if (count <= MAX_ENTRIES) return count;
  throw new BeyondExact(`A ${shapeText(shape)} exact matrix is too large: the limit is a million entries.`);
}
