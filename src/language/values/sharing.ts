// Copy on write without reference counts. Storage that an indexed assignment has just made is *owned*: one variable
// holds it, so the next assignment may write in place. Whatever gives a value a second holder calls `share`.
// Only an owned container can hold owned contents, so sharing stops at the first one that is not.
// A special value is never owned: an assignment to it gives a new one.
import { disown, isOwned, own } from '../../core/array/storage';
import type { Operand } from './operand';
import { type CellArray, isNumeric, type Numeric, type StructArray } from './value';

type Writable = Numeric | CellArray | StructArray;

const ownedContainers = new WeakSet<object>();

const contentsOf = (value: CellArray | StructArray): object => (value.kind === 'cell' ? value.items : value.fields);

export function isWritable(value: Writable): boolean {
  return isNumeric(value) ? isOwned(value) : ownedContainers.has(contentsOf(value));
}

/** Records that the value's storage is new and has one holder. */
export function claim<T extends Writable>(value: T): T {
  const writable: Writable = value;
  if (isNumeric(writable)) own(writable);
  else ownedContainers.add(contentsOf(writable));
  return value;
}

export function share<T extends Operand>(operand: T): T {
  const value: Operand = operand;
  if (typeof value !== 'object') return operand;
  if (isNumeric(value)) disown(value);
  else if (value.kind === 'cell' && ownedContainers.delete(value.items)) value.items.forEach(share);
  else if (value.kind === 'struct' && ownedContainers.delete(value.fields)) {
    for (const items of value.fields.values()) items.forEach(share);
  }
  return operand;
}
