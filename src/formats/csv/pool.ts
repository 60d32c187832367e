// The different texts of a column, found by their bytes, so that no string is made for a row.
import type { PooledTexts, TextPool } from '../table/rows';

/** Each entry is its start, end, hash and line. A quoted field starts at its quote. */
const ENTRY = 4;

export interface FieldPlaces {
  readonly line: number;
  readonly quoted: Uint8Array;
  /** The start and end of each field, without its quotes. */
  readonly bounds: Int32Array;
}

export class BytePool implements TextPool {
  private count = 0;
  private entries = new Int32Array(64 * ENTRY);
  /** Open addressing: an entry's code plus one, or 0. Never more than half are taken. */
  private slots = new Int32Array(128);
  private readonly quoted: boolean[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly row: FieldPlaces,
  ) {}

  add(field: number): number {
    const { bytes, entries, slots, row } = this;
    const start = row.bounds[2 * field] - row.quoted[field];
    const end = row.bounds[2 * field + 1];
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash ^= hash >>> 15;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const entry = (slots[slot] - 1) * ENTRY;
      if (entries[entry + 2] !== hash || entries[entry + 1] - entries[entry] !== end - start) continue;
      let at = start;
      for (let other = entries[entry]; at < end && bytes[at] === bytes[other]; other++) at++;
      if (at === end) return slots[slot] - 1;
    }
    const code = this.count++;
    entries[code * ENTRY] = start;
    entries[code * ENTRY + 1] = end;
    entries[code * ENTRY + 2] = hash;
    entries[code * ENTRY + 3] = row.line;
    this.quoted.push(row.quoted[field] === 1);
    slots[slot] = code + 1;
    if (this.count * ENTRY === entries.length) this.grow();
    return code;
  }

  private grow(): void {
    const entries = new Int32Array(2 * this.entries.length);
    const slots = new Int32Array(2 * this.slots.length);
    entries.set(this.entries);
    for (let code = 0, mask = slots.length - 1; code < this.count; code++) {
      let slot = entries[code * ENTRY + 2] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = code + 1;
    }
    [this.entries, this.slots] = [entries, slots];
  }

  /** Decodes many texts in one call, which is several times faster than one by one. */
  finish(): PooledTexts {
    const { bytes, entries, count, quoted } = this;
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const texts = new Array<string>(count);
    const batch = new Uint8Array(1 << 16);
    const startOf = (code: number): number => entries[code * ENTRY] + (quoted[code] ? 1 : 0);
    const sizeOf = (code: number): number => entries[code * ENTRY + 1] - startOf(code);
    for (let first = 0, last = 0; first < count; first = last) {
      let size = 0;
      for (; last < count && size + sizeOf(last) <= batch.length; last++)
        for (let at = startOf(last), end = entries[last * ENTRY + 1]; at < end; at++) batch[size++] = bytes[at];
      const joined = decoder.decode(batch.subarray(0, size));
      // Only where each character took one byte do the sizes tell the texts apart.
      const isSliceable = last > first && joined.length === size;
      last = Math.max(last, first + 1);
      for (let code = first, at = 0; code < last; at += sizeOf(code++)) {
        const text = isSliceable
          ? joined.slice(at, at + sizeOf(code))
          : decoder.decode(bytes.subarray(startOf(code), entries[code * ENTRY + 1]));
        texts[code] = quoted[code] ? text.replaceAll('""', '"') : text.trim();
      }
    }
    return { texts, quoted, lineOf: (code) => entries[code * ENTRY + 3] };
  }
}
