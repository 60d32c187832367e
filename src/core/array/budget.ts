// The total that a notebook may hold. Nothing tells when an array is freed, so this works like a collector's trigger:
// whatever is about to be made is taken off the room that is left, and only when that runs out is the rest counted.
import { UserError } from '../user-error';

export const USUAL_BUDGET = 4e9;
/** What an engine spends on any one value besides its entries, such as an item of a cell array. */
export const VALUE_BYTES = 350;
/** Near the limit, counting waits until this share of it has been made again. */
const SLACK = 1 / 16;

export interface Budget {
  readonly limit: number;
  /** The bytes that may be made before the first count. */
  readonly room: number;
  /** The bytes in use, with all that is `inHand`. A figure up to `enough` may be too high. */
  count(inHand: readonly unknown[], enough: number): number;
  refused(): void;
}

let budget: Budget | undefined;
let room = Infinity;
let inHand: unknown[] = [];

export function withBudget<T>(given: Budget | undefined, work: () => T): T {
  const outer = [budget, room, inHand] as const;
  [budget, room, inHand] = [given, given?.room ?? Infinity, []];
  try {
    return work();
  } finally {
    [budget, room, inHand] = outer;
  }
}

/** Counts what is in `holder` as in use while `work` runs: values that no variable holds yet. */
export function holding<T>(holder: unknown, work: () => T): T {
  inHand.push(holder);
  try {
    return work();
  } finally {
    inHand.pop();
  }
}

function bytesText(bytes: number): string {
  const [unit, name] = bytes >= 1e9 ? [1e9, 'GB'] : [1e6, 'MB'];
  return `${Number((bytes / unit).toPrecision(3))} ${name}`;
}

/** Counts now. Throws unless `more` bytes fit beside all that is in use, of which `made` is part. */
export function checkMemory(more = 0, made?: unknown): void {
  const current = budget;
  if (!current) return;
  const [{ limit }, roots] = [current, [...inHand, made]];
  const used = withBudget(undefined, () => current.count(roots, limit - more));
  room = used + more > limit ? 0 : Math.max(limit - used - more, SLACK * limit);
  if (room > 0) return;
  current.refused();
  throw new UserError(
    `This needs too much memory: the notebook's values would pass their limit of ${bytesText(limit)} in all.`,
    'Each cell keeps its results, also after a clear further down. Make large values inside a function, clear them in their own cell, or use sparse matrices.',
    'Rowspace:memoryLimit',
  );
}

/** Call before making that many bytes. Throws if they do not fit. */
export function reserveMemory(bytes: number): void {
  room -= bytes;
  if (room < 0) checkMemory(bytes);
}

/** Call after making a value of about that size by other means. Throws if it does not fit. */
export function noteMemory(bytes: number, made: unknown): void {
  room -= bytes;
  if (room < 0) checkMemory(0, made);
}
