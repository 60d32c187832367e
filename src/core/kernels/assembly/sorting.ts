// Sorting and selection. A record is a 64-bit key, which rises as an unsigned integer when its number does, and then
// the 32-bit position that the number came from.
import { getEntry, putEntry } from './lines';
import { threadWorkspace } from './product';

const RECORD: usize = 12;
/** Up to this many records are sorted by insertion. */
const FEW: usize = 24;
const SIGN: u64 = 1 << 63;

/** NaN counts as largest. With `zerosTie`, -0 has the key of 0. */
export function makeRecords(n: usize, x: usize, records: usize, descending: bool, zerosTie: bool): void {
  const flip: u64 = descending ? -1 : 0;
  const zero: f64 = zerosTie ? 0 : -0.0;
  for (let k: usize = 0; k < n; k++, records += RECORD) {
    const number = getEntry(x, k) + zero;
    const bits = reinterpret<i64>(number);
    store<u64>(records, (Number.isNaN(number) ? u64(-1) : u64(bits) ^ (u64(bits >> 63) | SIGN)) ^ flip);
    store<u32>(records, u32(k), 8);
  }
}

export function readPositions(n: usize, records: usize, positions: usize): void {
  for (let k: usize = 0; k < n; k++) store<u32>(positions + (k << 2), load<u32>(records + k * RECORD, 8));
}

/** The numbers of records that were made in ascending order. */
export function readNumbers(n: usize, records: usize, x: usize): void {
  for (let k: usize = 0; k < n; k++) {
    const key = load<i64>(records + k * RECORD);
    store<u64>(x + (k << 3), u64(key) ^ (u64(~key >> 63) | SIGN));
  }
}

function moveRecord(from: usize, to: usize): void {
  store<u64>(to, load<u64>(from));
  store<u32>(to, load<u32>(from, 8), 8);
}

function insertRecords(n: usize, records: usize): void {
  for (let next = records + RECORD, end = records + n * RECORD; next < end; next += RECORD) {
    const key = load<u64>(next);
    if (load<u64>(next - RECORD) <= key) continue;
    const position = load<u32>(next, 8);
    let at = next;
    for (; at > records && load<u64>(at - RECORD) > key; at -= RECORD) inline.always(moveRecord(at - RECORD, at));
    store<u64>(at, key);
    store<u32>(at, position, 8);
  }
}

/**
 * Deals records to `spare`, into at most 8192 buckets that divide the range of their keys evenly, keeping the order
 * within each. Writes where each bucket ends, and gives their number: 0, with nothing done, if all is in order.
 */
export function dealRecords(n: usize, records: usize, spare: usize, ends: usize): usize {
  const end = records + n * RECORD;
  let sorted = records + RECORD;
  while (sorted < end && load<u64>(sorted - RECORD) <= load<u64>(sorted)) sorted += RECORD;
  if (sorted >= end) return 0;
  let least: u64 = -1;
  let most: u64 = 0;
  for (let at = records; at < end; at += RECORD) {
    least = min(least, load<u64>(at));
    most = max(most, load<u64>(at));
  }
  const bits = n >= 8192 ? 11 : 32 - i32(clz(u32(n)));
  const shift = u64(max(0, 64 - i32(clz(most - least)) - bits));
  const buckets = usize((most - least) >> shift) + 1;
  const last = ends + (buckets << 2);
  for (let at = ends; at < last; at += 4) store<u32>(at, 0);
  for (let at = records; at < end; at += RECORD) {
    const counter = ends + (usize((load<u64>(at) - least) >> shift) << 2);
    store<u32>(counter, load<u32>(counter) + 1);
  }
  for (let at = ends, total: u32 = 0; at < last; at += 4) {
    const count = load<u32>(at);
    store<u32>(at, total);
    total += count;
  }
  for (let at = records; at < end; at += RECORD) {
    const counter = ends + (usize((load<u64>(at) - least) >> shift) << 2);
    const place = load<u32>(counter);
    store<u32>(counter, place + 1);
    inline.always(moveRecord(at, spare + place * RECORD));
  }
  return buckets;
}

/** Sorts the buckets `from` up to `to` where they lie. Deeper levels keep their counters from `room` on. */
function sortDealt(from: usize, to: usize, ends: usize, records: usize, spare: usize, room: usize): void {
  const first: usize = from > 0 ? load<u32>(ends + (from << 2) - 4) : 0;
  let start = first;
  for (let bucket = from; bucket < to; bucket++) {
    const end: usize = load<u32>(ends + (bucket << 2));
    if (end - start > FEW) {
      const here = records + start * RECORD;
      const there = spare + start * RECORD;
      const bytes = (end - start) * RECORD;
      const buckets = dealRecords(end - start, here, there, room);
      if (buckets > 0) {
        sortDealt(0, buckets, room, there, here, room + (buckets << 2));
        for (let at: usize = 0; at < bytes; at += RECORD) inline.always(moveRecord(there + at, here + at));
      }
    }
    start = end;
  }
  insertRecords(start - first, records + first * RECORD);
}

/** Sorts one task's `share` of the buckets that `dealRecords` made. */
export function sortBuckets(
  task: usize,
  share: usize,
  buckets: usize,
  ends: usize,
  records: usize,
  spare: usize,
): void {
  sortDealt(task * share, min(buckets, (task + 1) * share), ends, records, spare, threadWorkspace());
}

/** Moves the entries below `pivot`, or with `orEqual` those not above it, to the front. Gives where the rest starts. */
export function partitionEntries(from: usize, to: usize, x: usize, pivot: f64, orEqual: bool): usize {
  // Every entry is exchanged, so that there is no branch to mispredict.
  let front = x + (from << 3);
  for (let at = front, end = x + (to << 3); at < end; at += 8) {
    const entry = load<f64>(at);
    store<f64>(at, load<f64>(front));
    store<f64>(front, entry);
    front += usize(orEqual ? entry <= pivot : entry < pivot) << 3;
  }
  return (front - x) >> 3;
}

/** Rearranges n numbers, none NaN, so that entry `rank` is as after sorting, with no larger one before it. */
export function selectEntry(n: usize, x: usize, rank: usize): void {
  let seed: u64 = 0x19e3779b97f4a7;
  for (let from: usize = 0, to = n; to - from > 1; ) {
    // The pivot is the middle one of three entries at scattered places.
    seed ^= seed << 13;
    seed ^= seed >> 7;
    seed ^= seed << 17;
    const count = u64(to - from);
    const a = getEntry(x, from + usize(((seed >> 48) * count) >> 16));
    const b = getEntry(x, from + usize((((seed >> 32) & 65535) * count) >> 16));
    const c = getEntry(x, from + usize((((seed >> 16) & 65535) * count) >> 16));
    const pivot = max(min(a, b), min(max(a, b), c));
    const split = partitionEntries(from, to, x, pivot, false);
    if (rank < split) to = split;
    else if (split > from) from = split;
    else {
      from = partitionEntries(from, to, x, pivot, true);
      if (rank < from) return;
    }
  }
}

/** Overwrites the first two of n numbers with the two middle ones, which are one and the same if n is odd, or NaN. */
export function selectMiddle(n: usize, x: usize): void {
  let missing = n === 0;
  for (let k: usize = 0; k < n; k++) if (Number.isNaN(getEntry(x, k))) missing = true;
  let low: f64 = NaN;
  let high: f64 = NaN;
  if (!missing) {
    selectEntry(n, x, n >> 1);
    high = getEntry(x, n >> 1);
    low = getEntry(x, (n - 1) >> 1);
    for (let k: usize = 0; k < (n - 1) >> 1; k++) if (getEntry(x, k) > low) low = getEntry(x, k);
  }
  putEntry(x, 0, low);
  putEntry(x, 1, high);
}
