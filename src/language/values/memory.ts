import { noteMemory, VALUE_BYTES } from '../../core/array/budget';
import { elementCount } from '../../core/array/shape';
import { bytesOf, bytesOfBuffer } from '../../core/array/storage';
import { SharedState } from '../runtime/shared-state';
import { Special } from './special';
import { isNumeric, type Value } from './value';

const OBJECT_BYTES = 100;
/** Arrays up to this size are not worth asking for their buffer, which they might share. */
const SMALL_BYTES = 512;
/** A range or a sparse matrix can have any number of elements at no cost. */
const MOST_NOTED = 1000;

/** Something that is no value but holds some, such as the frames of a running cell. */
export abstract class Holder {
  abstract held(): unknown[];
}

class Tally {
  total = 0;
  private readonly seen = new Set<object>();
  private readonly waiting: object[] = [];

  constructor(private readonly exact: boolean) {}

  private isNew(thing: object): boolean {
    return this.seen.size < this.seen.add(thing).size;
  }

  private addEntries(entries: ArrayBufferView | undefined): void {
    if (!entries) return;
    if (entries.byteLength <= SMALL_BYTES) this.total += entries.byteLength;
    // A view keeps all of its buffer.
    else if (this.isNew(entries.buffer)) this.total += bytesOfBuffer(entries.buffer);
  }

  add(thing: unknown): void {
    if (typeof thing === 'string') this.total += 16 + thing.length;
    if (typeof thing !== 'object' || !thing) return;
    const value = thing as Value;
    if (value.kind === 'double' || value.kind === 'char' || value.kind === 'logical') {
      if (this.exact && !this.isNew(value)) return;
      this.total += VALUE_BYTES;
      this.addEntries(value.re);
      this.addEntries(value.im);
    } else if (ArrayBuffer.isView(thing)) this.addEntries(thing);
    else if (this.isNew(thing)) this.waiting.push(thing);
  }

  private addAll(things: Iterable<unknown>): void {
    let last: unknown;
    for (const thing of things) {
      this.total += 8;
      if (thing !== last) this.add(thing);
      last = thing;
    }
  }

  private open(thing: object): void {
    const value = thing as Value;
    this.total += OBJECT_BYTES;
    if (Array.isArray(thing)) this.addAll(thing);
    else if (thing instanceof Map) this.addAll(thing.values());
    else if (thing instanceof Holder) this.addAll(thing.held());
    else if (thing instanceof Special) {
      this.total += VALUE_BYTES + thing.bytes();
      this.addAll(thing.parts?.() ?? []);
    } else if (value.kind === 'cell') {
      this.total += VALUE_BYTES;
      this.add(value.items);
    } else if (value.kind === 'struct' && value.fields instanceof Map) {
      if (!this.isNew(value.fields)) return;
      this.total += VALUE_BYTES + OBJECT_BYTES * value.fields.size;
      // Only long lists of items are worth remembering.
      for (const items of value.fields.values()) items.length > 1 ? this.add(items) : this.addAll(items);
    } else if (value.kind === 'function') this.add((value.closure as { captured?: unknown } | undefined)?.captured);
    else if (thing instanceof SharedState || Object.getPrototypeOf(thing) === Object.prototype)
      this.addAll(Object.values(thing));
  }

  of(root: unknown): number {
    this.add(root);
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) this.open(next);
    return this.total;
  }
}

/** About how many bytes a value holds, or plain data with values in it. What is held in several places counts once. */
export function memoryOf(root: unknown): number {
  return new Tally(true).of(root);
}

/** At least `memoryOf`, and far quicker for many items: one that is held in several places may count each time. */
export function mostMemoryOf(root: unknown): number {
  return new Tally(false).of(root);
}

/** Takes a function's result off the notebook's budget, whichever way it was allocated. */
export function noteResult(result: Value, given: readonly Value[]): void {
  const bytes = isNumeric(result) ? bytesOf(result) : VALUE_BYTES * Math.min(elementCount(result.shape), MOST_NOTED);
  const isSame = (value: Value): boolean =>
    value === result || (isNumeric(value) && isNumeric(result) && value.re === result.re);
  if (bytes < SMALL_BYTES || !given.some(isSame)) noteMemory(bytes, result);
}
