// Buffers that nothing holds any more, kept for reuse: memory that is new to the process costs several times more to
// write than memory that has been used. storage.ts and temporaries.ts decide when a buffer may come here.

/** Who may use a buffer. `shared` is final: such a buffer is never written to or reused. */
export type Holding = 'made' | 'owned' | 'shared' | 'released';

/** From this many entries on, an array starts on a page and each use of a buffer gets a view of its own. */
const LARGE = 8192;
/** Up to this many, a loop clears them faster than `fill`. */
const FEW = 32;
/** What the pool may hold while a cell runs, and between cells. */
const MOST_BYTES = 2 ** 28;
const RESTING_BYTES = 2 ** 26;
const MOST_OF_ONE_SIZE = 32;
/** No test expects this number, and unlike NaN it does not send a fast path back to the plain one. */
export const POISON = -6.66e66;

/**
 * The buffer of an array that can be owned and reused. The entries start past its start, so an array that does start
 * there is known to have no `Store` without asking for its buffer, which an engine has to allocate for a small one.
 */
export class Store extends ArrayBuffer {
  holding: Holding = 'made';
  /** Whether an assignment has written to it in place. */
  edited = false;
  entries: Float64Array;

  constructor(
    readonly sizeClass: number,
    count: number,
  ) {
    // A large array that is a single entry out of step with the others can stall a loop's loads.
    const offset = count < LARGE ? 8 : 4096;
    super(offset + 8 * capacityOf(sizeClass));
    this.entries = new Float64Array(this, offset, count);
  }
}

export function storeOf(part: Float64Array): Store | undefined {
  if (part.byteOffset === 0) return undefined;
  const { buffer } = part;
  return buffer instanceof Store ? buffer : undefined;
}

/** There are eight sizes of buffer from one power of two to the next. */
function sizeClassOf(count: number): number {
  const shift = Math.max(28 - Math.clz32(count), 0);
  return 8 * shift + ((count + (1 << shift) - 1) >> shift);
}

function capacityOf(sizeClass: number): number {
  return sizeClass < 16 ? sizeClass : (8 + (sizeClass % 8)) << ((sizeClass >> 3) - 1);
}

const shelves: Store[][] = Array.from({ length: 256 }, () => []);
let bytes = 0;
let poisoning = false;

/** For tests: every buffer is filled with `POISON` as it is released, and so is any that is handed out uncleared. */
export function setPoisoning(on: boolean): void {
  poisoning = on;
}

export const pooledBytes = (): number => bytes;

/** A buffer with `count` entries, which hold anything unless they are `cleared`. */
export function takeStore(count: number, cleared: boolean): Store {
  const sizeClass = sizeClassOf(count);
  const store = shelves[sizeClass].pop() ?? shelves[sizeClass + 1].pop() ?? shelves[sizeClass + 2].pop();
  if (!store) {
    const fresh = new Store(sizeClass, count);
    if (poisoning && !cleared) fresh.entries.fill(POISON);
    return fresh;
  }
  bytes -= 8 * capacityOf(store.sizeClass);
  store.holding = 'made';
  store.edited = false;
  // A copy in the kernels' memory is found by the view that it was made from.
  if (count >= LARGE || count !== store.entries.length)
    store.entries = new Float64Array(store, store.entries.byteOffset, count);
  const { entries } = store;
  if (cleared && count > FEW) entries.fill(0);
  else if (cleared) for (let k = 0; k < count; k++) entries[k] = 0;
  return store;
}

/** Lets go of the largest buffers until at most `most` bytes are left. */
export function trimPool(most = RESTING_BYTES): void {
  for (let sizeClass = shelves.length - 1; bytes > most; sizeClass--) {
    while (bytes > most && shelves[sizeClass].pop()) bytes -= 8 * capacityOf(sizeClass);
  }
}

/** Nothing may read or write the buffer after this. */
export function releaseStore(store: Store): void {
  store.holding = 'released';
  if (poisoning) new Float64Array(store).fill(POISON);
  const shelf = shelves[store.sizeClass];
  const size = 8 * capacityOf(store.sizeClass);
  if (size > MOST_BYTES || shelf.length >= MOST_OF_ONE_SIZE) return;
  if (bytes + size > MOST_BYTES) trimPool(MOST_BYTES - size);
  shelf.push(store);
  bytes += size;
}
