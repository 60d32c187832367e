// A function that takes text is written for characters alone. Strings reach it as characters, and a string array as a
// cell array of them, unless it takes values of any class in that place.
import type { Builtin } from './builtin';
import type { Special } from './values/special';
import type { Value } from './values/value';

const originals = new WeakMap<Value, Special>();

function takesAnyClass({ lazy, anyClass, nature }: Builtin, position: number): boolean {
  if (lazy || anyClass) return true;
  if (nature?.is === 'moving') return position >= nature.from && position < nature.to;
  if (nature?.is === 'entrywise') return nature.operands === 'several' || position < nature.operands;
  return nature !== undefined && position === 0;
}

/** The arguments as `entry` is to see them. */
export function withTextAsChars(entry: Builtin, values: readonly Value[]): Value[] {
  return values.map((value, position) => {
    if (value.kind !== 'special' || !value.asChars || takesAnyClass(entry, position)) return value;
    const chars = value.asChars();
    originals.set(chars, value);
    return chars;
  });
}

/** The argument as the user gave it. A string has no character codes, so whoever wants numbers must ask for this. */
export function asGiven(value: Value): Value {
  return (value.kind === 'char' || value.kind === 'cell' ? originals.get(value) : undefined) ?? value;
}
