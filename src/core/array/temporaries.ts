// The arrays that the running statements have made and that nothing has kept yet, as a stack. Two rules recycle them:
//
// 1. *Work* is a computation that has nowhere to keep an array. When it ends, all that it made is dead but its
//    results, which become owned temporaries.
// 2. When a statement ends, its temporaries that are still owned are dead: a second holder would have shared them.
//
// Anything else is left to the garbage collector, so leaving an array out of the stack is always safe.
import type { Dense } from './dense';
import { releaseStore, type Store, storeOf, takeStore } from './pool';

/** One entry is about to become a plain number. */
const FEWEST_ENTRIES = 2;
/** The stack keeps its arrays from the collector, so it stops growing here. */
const MOST_ARRAYS = 256;
const MOST_ENTRIES = 2 ** 25;

const stack: Store[] = [];
let entriesHeld = 0;
let working = 0;

const hasRoom = (): boolean => stack.length < MOST_ARRAYS && entriesHeld < MOST_ENTRIES;

function push(store: Store): Store {
  stack.push(store);
  entriesHeld += store.entries.length;
  return store;
}

function pop(): Store {
  const store = stack.pop() as Store;
  entriesHeld -= store.entries.length;
  return store;
}

function recorded(count: number, cleared: boolean): Store | undefined {
  return count >= FEWEST_ENTRIES && hasRoom() ? push(takeStore(count, cleared)) : undefined;
}

/** Zeros for a routine's result or its own use. Never keep them from one call to the next: they are recycled. */
export function newEntries(count: number): Float64Array {
  return (working > 0 && recorded(count, true)?.entries) || new Float64Array(count);
}

/** As `newEntries`, for a caller that writes every entry. */
export function unsetEntries(count: number): Float64Array {
  return (working > 0 && recorded(count, false)?.entries) || new Float64Array(count);
}

/** Entries to be written by the interpreter itself, for a temporary of the running statement. */
export function temporaryEntries(count: number): Float64Array {
  const store = recorded(count, false);
  if (!store) return new Float64Array(count);
  store.holding = 'owned';
  return store.entries;
}

/** The height of the stack, to be given back when a statement ends. */
export function markTemporaries(): number {
  return stack.length;
}

export function beginWork(): number {
  working++;
  return stack.length;
}

function isPartOf(results: readonly Dense[], store: Store): boolean {
  for (const { re, im } of results) {
    if (re === store.entries || storeOf(re) === store || (im && storeOf(im) === store)) return true;
  }
  return false;
}

/** Without `results`, the work has failed or may have kept something, and nothing that it made is recycled. */
export function endWork(mark: number, results: readonly Dense[] | undefined): void {
  working--;
  if (!results) {
    forgetTemporaries(mark);
    return;
  }
  let kept = mark;
  for (let k = mark; k < stack.length; k++) {
    const store = stack[k];
    if (store.holding === 'shared') continue;
    if (isPartOf(results, store)) {
      store.holding = 'owned';
      stack[k] = stack[kept];
      stack[kept++] = store;
    } else releaseStore(store);
  }
  while (stack.length > kept) pop();
}

export function forgetTemporaries(mark: number): void {
  while (stack.length > mark) pop().holding = 'shared';
}

/** Ends a statement. */
export function sweepTemporaries(mark: number): void {
  while (stack.length > mark) {
    const store = pop();
    if (store.holding === 'owned') releaseStore(store);
  }
}

function adoptPart(part: Float64Array, mark: number): boolean {
  const top = stack.length - 1;
  if (top < mark) return false;
  const store = stack[top].entries === part ? stack[top] : storeOf(part);
  let position = top;
  while (position >= mark && stack[position] !== store) position--;
  if (position < mark || store?.holding !== 'owned') return false;
  stack[position] = stack[top];
  stack[top] = store;
  pop();
  return true;
}

/** Hands an array to a variable if it is an owned temporary of this statement. If not, the caller must share it. */
export function adoptTemporary({ re, im }: Dense, mark: number): boolean {
  return adoptPart(re, mark) && (!im || adoptPart(im, mark));
}

/** Makes a temporary of an owned array whose variable has ceased to exist. */
export function makeTemporary({ re, im }: Dense): void {
  if (!hasRoom()) return;
  push(re.buffer as Store);
  if (im) push(im.buffer as Store);
}
