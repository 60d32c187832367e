// The storage of arrays that may be written in place: its allocation, its spare room, and who owns it.
// An array is *owned* while one variable alone holds it, or one statement as a temporary. Its buffer stands for it,
// since reshapes and views share that.
import { reserveMemory } from './budget';
import type { Dense } from './dense';
import { releaseStore, Store, storeOf, takeStore } from './pool';
import { MAX_ELEMENTS } from './shape';

/** Storage that can be owned. Unless it is `cleared`, the caller writes every entry. */
export function allocateOwnable(count: number, cleared = true): Float64Array {
  reserveMemory(8 * count);
  return takeStore(count, cleared).entries;
}

function isPartOwned(part: Float64Array): boolean {
  return storeOf(part)?.holding === 'owned';
}

export function isOwned({ re, im }: Dense): boolean {
  return isPartOwned(re) && (!im || isPartOwned(im));
}

/** Whether an array is owned and has been written in place, so that it is likely to be again. */
export function isEdited(array: Dense): boolean {
  return isOwned(array) && (array.re.buffer as Store).edited;
}

function ownPart(part: Float64Array): void {
  const store = part.buffer as Store;
  store.holding = 'owned';
  store.edited = true;
}

/** Records that an array from `allocateOwnable`, or an owned one, has one holder who writes to it. */
export function own({ re, im }: Dense): void {
  ownPart(re);
  if (im) ownPart(im);
}

function disownPart(part: Float64Array): void {
  const store = storeOf(part);
  if (store) store.holding = 'shared';
}

/** Records that an array has, or may have, a second holder. */
export function disown({ re, im }: Dense): void {
  disownPart(re);
  if (im) disownPart(im);
}

/** Recycles an array whose holder has let go of it, if that was its only one. */
export function release({ re, im }: Dense): void {
  const store = storeOf(re);
  if (store?.holding !== 'owned' || (im && !isPartOwned(im))) return;
  releaseStore(store);
  if (im) releaseStore(im.buffer as Store);
}

/** Spare room makes adding to an array cost constant time on average. */
export function withSpareRoom(count: number): number {
  return Math.min(Math.ceil(count * 1.5) + 8, MAX_ELEMENTS);
}

/** An owned part with zeros added at its end. */
export function lengthened(part: Float64Array, count: number): Float64Array {
  if (count === part.length) return part;
  const { entries } = part.buffer as Store;
  const fits = part.byteOffset === entries.byteOffset && count <= entries.length;
  const room = fits ? entries : allocateOwnable(withSpareRoom(count), false);
  if (!fits) room.set(part);
  for (let k = part.length; k < count; k++) room[k] = 0;
  return room.subarray(0, count);
}

/** Whether writing to `owned` might change `other`. */
export function sharesStorage(owned: Float64Array, other: Float64Array): boolean {
  return owned === other || (other.byteOffset !== 0 && owned.buffer === other.buffer);
}

/** What the entries take, spare room apart. */
export function bytesOf({ re, im }: Dense): number {
  return re.byteLength + (im?.byteLength ?? 0);
}

/** What was asked for when a buffer was allocated, spare room included. */
export function bytesOfBuffer(buffer: ArrayBufferLike): number {
  return buffer instanceof Store ? buffer.entries.byteLength : buffer.byteLength;
}
