import { elementCount, shapeText } from '../../core/array/shape';
import type { Csc } from '../../core/sparse/csc';
import { UserError } from '../../core/user-error';
import type { Variables } from './special';
import { isNumeric, type Numeric, type Value } from './value';

/** What a value is, for a message: `a 2×3 matrix`, `text`, `a 1×2 cell array`. */
export function describeValue(value: Value): string {
  const size = shapeText(value.shape);
  const one = elementCount(value.shape) === 1;
  const sized = (noun: string): string => `${/^(8|1[18]×)/.test(size) ? 'an' : 'a'} ${size} ${noun}`;
  if (value.kind === 'function') return 'a function handle';
  if (value.kind === 'cell') return sized('cell array');
  if (value.kind === 'struct') return one ? 'a struct' : sized('struct array');
  if (value.kind === 'char') return value.shape[0] <= 1 ? 'text' : sized('char array');
  if (value.kind === 'special' && !value.transparent) return sized(value.noun);
  if (one) return value.kind === 'logical' ? 'a logical value' : 'a number';
  return sized(value.shape.length > 2 ? 'array' : 'matrix');
}

/** The value as an ordinary array. `purpose` names what needs one, for the message if it is not. */
export function toNumeric(value: Value, purpose: string): Numeric {
  if (isNumeric(value)) return value;
  if (value.kind === 'special') return value.expand(purpose);
  throw new UserError(
    `${purpose} needs numbers, but was given ${describeValue(value)}.`,
    value.kind === 'cell' ? 'Curly brackets take the contents out of a cell: c{1}.' : undefined,
  );
}

/** Expands a value that only saves space, such as a range; any other is returned as it is. */
export function settled(value: Value): Value {
  return value.kind === 'special' && value.transparent ? value.expand('This operation') : value;
}

/** The nonzeros of a value that is sparse to the user's eye too, as a diagonal matrix is not. */
export function sparseFormOf(value: Value): Csc | undefined {
  return value.kind === 'special' && !value.transparent ? value.compressed?.() : undefined;
}

/** True for numbers that are held without rounding. */
export function isExact(value: Value): boolean {
  return value.kind === 'special' && value.nearestDoubles !== undefined;
}

/** Like `toNumeric`, but rounds numbers that doubles cannot hold. */
export function toDoubles(value: Value, purpose: string): Numeric {
  return (value.kind === 'special' && value.nearestDoubles?.()) || toNumeric(value, purpose);
}

/** A string as a char row, a string array as a cell array of them, and any other value as it is. */
export function asChars(value: Value): Value {
  return (value.kind === 'special' && value.asChars?.()) || value;
}

/** As `asChars`, but leaves an array of several strings alone. */
export function oneAsChars(value: Value): Value {
  return value.kind === 'special' && elementCount(value.shape) === 1 ? asChars(value) : value;
}

/** The columns of a table; undefined for any other value. */
export function variablesOf(value: Value): Variables | undefined {
  return value.kind === 'special' ? value.variables?.() : undefined;
}

/** True for a char row or empty char. */
export function isText(value: Value): value is Numeric & { kind: 'char' } {
  return value.kind === 'char' && value.shape.length === 2 && (value.shape[0] === 1 || value.re.length === 0);
}

/** The characters in storage order. A number that is no code point becomes U+FFFD. */
export function textOf(value: { readonly re: Float64Array }): string {
  let result = '';
  for (const point of value.re) result += String.fromCodePoint(point >= 0 && point <= 0x10ffff ? point | 0 : 0xfffd);
  return result;
}
