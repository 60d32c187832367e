// Real numbers in order, by the radix sort in the kernels.
import { checkpoint } from '../interrupt';
import { kernels } from '../kernels/module';
import { allocate, doublesAt, heap, integersAt, withScratch } from '../kernels/scratch';
import { parallelColumns } from '../kernels/threads';
import type { Dense } from './dense';
import { unsetEntries } from './temporaries';

/** Below this count, the engine's own sort of bare numbers is faster. */
const FEWEST = 64;
/** Past this count it is used too, since it needs no working space. */
const MOST = 50_000_000;
/** Doubles that hold the ends of the most buckets that one dealing makes. */
const BUCKET_ROOM = 4096;

/** Sorts, and hands `read` the addresses of the sorted records and of room for as many doubles. */
function withSorted<T>(
  x: ArrayLike<number>,
  descending: boolean,
  zerosTie: boolean,
  read: (records: number, room: number) => T,
): T {
  const n = x.length;
  return withScratch(() => {
    const [records, spare, ends] = [allocate(Math.ceil(1.5 * n)), allocate(Math.ceil(1.5 * n)), allocate(BUCKET_ROOM)];
    heap().set(x, spare / 8);
    kernels().makeRecords(n, spare, records, descending, zerosTie);
    checkpoint();
    const buckets = kernels().dealRecords(n, records, spare, ends);
    if (buckets === 0) return read(records, spare);
    // Buckets differ widely in size, so a large sort is cut into more tasks than its work would ask for.
    parallelColumns('sortBuckets', buckets, ((n < 8192 ? 4 : 1000) * n) / buckets, [ends, spare, records]);
    return read(spare, records);
  });
}

/** The zero-based positions of real numbers in sorted order, NaN counting as largest. Ties keep their order. */
export function orderOfNumbers(x: ArrayLike<number>, descending = false): Int32Array {
  return withSorted(x, descending, true, (records, room) => {
    kernels().readPositions(x.length, records, room);
    return integersAt(room, x.length).slice();
  });
}

/** The numbers in ascending order, with NaN last, written to `sorted`. */
export function sortedNumbers(x: Float64Array, sorted: Float64Array = unsetEntries(x.length)): Float64Array {
  if (x.length < FEWEST || x.length > MOST) {
    sorted.set(x);
    return sorted.sort();
  }
  return withSorted(x, false, false, (records, room) => {
    kernels().readNumbers(x.length, records, room);
    sorted.set(doublesAt(room, x.length));
    return sorted;
  });
}

/** The order of a real matrix's rows by the listed one-based columns in turn; a negative one counts as descending. */
export function orderOfRows({ shape: [m], re }: Dense, keys: readonly number[]): Int32Array {
  let order: Int32Array = new Int32Array(m);
  for (let i = 0; i < m; i++) order[i] = i;
  const column = unsetEntries(m);
  // Each sort keeps ties in their order, so the last one made decides first.
  for (const key of keys.toReversed()) {
    const top = (Math.abs(key) - 1) * m;
    for (let i = 0; i < m; i++) column[i] = re[top + order[i]];
    const step = orderOfNumbers(column, key < 0);
    for (let i = 0; i < m; i++) step[i] = order[step[i]];
    order = step;
  }
  return order;
}

/** The two middle entries in sorted order: the same one twice for an odd count. NaN if there is none, or one is NaN. */
export function middleNumbers(x: Float64Array): [number, number] {
  return withScratch(() => {
    const at = allocate(x.length + 2);
    heap().set(x, at / 8);
    kernels().selectMiddle(x.length, at);
    return [heap()[at / 8], heap()[at / 8 + 1]];
  });
}
