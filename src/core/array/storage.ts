// The storage of arrays that may be written in place: its allocation, its spare room, and who owns it.
// An array is *owned* while one variable alone holds it. Its buffer stands for it, since reshapes and views share that.
import { reserveMemory } from './budget';
import type { Dense } from './dense';
import { MAX_ELEMENTS } from './shape';

const owned = new WeakSet<ArrayBufferLike>();

/**
 * Zeroed storage that can be owned. It starts past the start of its buffer, so an array that does start there is known
 * to have no owner without asking for its buffer, which an engine has to allocate for a small one.
 */
export function allocateOwnable(count: number): Float64Array {
  reserveMemory(8 * count);
  // Large arrays all start on a page. One that is a single entry out of step with them can stall a loop's loads.
  const offset = count < 8192 ? 8 : 4096;
  return new Float64Array(new ArrayBuffer(8 * count + offset), offset);
}

function isPartOwned(part: Float64Array): boolean {
  return part.byteOffset !== 0 && owned.has(part.buffer);
}

export function isOwned({ re, im }: Dense): boolean {
  return isPartOwned(re) && (!im || isPartOwned(im));
}

/** Records that an array from `allocateOwnable` has one holder. */
export function own({ re, im }: Dense): void {
  owned.add(re.buffer);
  if (im) owned.add(im.buffer);
}

/** Records that an array has, or may have, a second holder. */
export function disown({ re, im }: Dense): void {
  if (re.byteOffset !== 0) owned.delete(re.buffer);
  if (im?.byteOffset) owned.delete(im.buffer);
}

/** An owned part with zeros added at its end. Spare room makes `v(end+1) = x` cost constant time on average. */
export function lengthened(part: Float64Array, count: number): Float64Array {
  if (count === part.length) return part;
  const { buffer, byteOffset } = part;
  if (byteOffset + count * 8 <= buffer.byteLength) return new Float64Array(buffer, byteOffset, count);
  const room = allocateOwnable(Math.min(Math.ceil(count * 1.5) + 8, MAX_ELEMENTS));
  room.set(part);
  return room.subarray(0, count);
}

/** Whether writing to one part might change the other. */
export function sharesStorage(a: Float64Array, b: Float64Array): boolean {
  return a.buffer === b.buffer;
}

/** What the entries take, spare room apart. */
export function bytesOf({ re, im }: Dense): number {
  return re.byteLength + (im?.byteLength ?? 0);
}
