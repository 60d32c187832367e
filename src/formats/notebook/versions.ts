// A notebook's earlier versions: which are worth keeping, and which give way when there are too many.
import { type Cell, writing } from './model';

export interface Version {
  /** When the notebook stopped being like this. */
  readonly until: number;
  readonly cells: readonly Cell[];
}

export const MOST_VERSIONS = 200;
export const MOST_CHARACTERS = 2_000_000;
export const MINUTES_BETWEEN_VERSIONS = 5;
const DELETIONS_LAST_MS = 30 * 86_400_000;
/** Taking this many characters out of a cell in one edit is more than correcting it. */
const LARGE_CUT = 20;

const byId = (cells: readonly Cell[]): Map<string, Cell> => new Map(cells.map((cell) => [cell.id, cell]));

/** How many characters of `old` are gone in `text`, if one stretch was replaced. */
function cutLength(old: string, text: string): number {
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return old.length - head - tail;
}

/** The cells of `before` that an edit deletes, or cuts much out of. */
export function cutCells(before: readonly Cell[], after: readonly Cell[]): Cell[] {
  const now = byId(after);
  return before.filter((cell) => {
    const successor = now.get(cell.id);
    if (successor === cell) return false;
    const old = writing(cell);
    return successor ? cutLength(old, writing(successor)) >= LARGE_CUT : old !== '';
  });
}

/** Whether `others` has each of the cells, with the same writing in it. */
export function allWithin(cells: readonly Cell[], others: readonly Cell[]): boolean {
  const known = byId(others);
  return cells.every((cell) => {
    const other = known.get(cell.id);
    return other === cell || (other !== undefined && writing(other) === writing(cell));
  });
}

/** The position of the version that is missed least. It is never the last. */
function mostExpendable(versions: readonly Version[]): number {
  const now = versions[versions.length - 1].until;
  let [best, least] = [0, Infinity];
  for (let k = 1; k < versions.length - 1; k++) {
    const [earlier, { until, cells }, later] = versions.slice(k - 1, k + 2);
    const surviving = byId(later.cells);
    const holdsDeleted = cells.some((cell) => !surviving.has(cell.id) && writing(cell));
    if (holdsDeleted && now - until < DELETIONS_LAST_MS) continue;
    // The gap that it would leave, for its age: versions thin out as they recede.
    const loss = (later.until - earlier.until) / (now - until + 1);
    if (loss < least) [best, least] = [k, loss];
  }
  return best;
}

/**
 * Adds a version at the end, within the budget. Equal cells become one object, which counts once. Those of the
 * new version do not count, so that a large notebook has a history too.
 */
export function withVersion(versions: readonly Version[], { until, cells }: Version): Version[] {
  const texts = new Map<Cell, string>();
  for (const cell of versions.flatMap((version) => version.cells))
    if (!texts.has(cell)) texts.set(cell, JSON.stringify(cell));
  const known = new Map(Array.from(texts, ([cell, text]) => [text, cell]));
  const shared = cells.map((cell) => known.get(JSON.stringify(cell)) ?? cell);
  for (const cell of shared) texts.delete(cell);
  const kept = [...versions, { until, cells: shared }];
  const characters = (): number =>
    [...new Set(kept.flatMap((version) => version.cells))].reduce(
      (total, cell) => total + (texts.get(cell)?.length ?? 0),
      0,
    );
  while (kept.length > MOST_VERSIONS || characters() > MOST_CHARACTERS) kept.splice(mostExpendable(kept), 1);
  return kept;
}
