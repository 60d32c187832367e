import { checkpoint } from '../interrupt';

const number = new Float64Array(1);
const words = new Int32Array(number.buffer);

/** Equal numbers give equal words, whose leading bits depend on all of theirs. */
function hashOf(x: number): number {
  number[0] = x + 0;
  const mixed = Math.imul(words[0], 0x85ebca6b) ^ words[1];
  return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1);
}

/** The slot of `table` that holds the one-based place of `x` in `set`, or else the empty one where it would go. */
function slotOf(x: number, set: Float64Array, table: Int32Array, shift: number): number {
  let slot = hashOf(x) >>> shift;
  while (table[slot] !== 0 && set[table[slot] - 1] !== x) slot = (slot + 1) & (table.length - 1);
  return slot;
}

/** Writes the one-based place where each of `wanted` first occurs in `set`, or 0. NaN occurs nowhere. */
export function findPlaces(wanted: Float64Array, set: Float64Array, places: Float64Array): void {
  const shift = Math.max(Math.clz32(set.length) - 2, 3);
  const table = new Int32Array(2 ** (32 - shift));
  for (let k = 0; k < set.length; k++) {
    if ((k & 65535) === 65535) checkpoint();
    if (!Number.isNaN(set[k])) table[slotOf(set[k], set, table, shift)] ||= k + 1;
  }
  for (let k = 0; k < wanted.length; k++) {
    if ((k & 65535) === 65535) checkpoint();
    places[k] = table[slotOf(wanted[k], set, table, shift)];
  }
}
