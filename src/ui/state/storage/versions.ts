// Keeps the open notebook as it was before an edit: at the first one, every few minutes, and before one that removes much.
import { type Cell, writing } from '../../../formats/notebook/model';
import {
  allWithin,
  cutCells,
  MINUTES_BETWEEN_VERSIONS,
  type Version,
  withVersion,
} from '../../../formats/notebook/versions';
import { annex } from './annex';
import { onEdit } from './autosave';

let last: (Version & { readonly id: string }) | undefined;

/** Rejects if it cannot be stored. */
export async function keepVersion(id: string, cells: readonly Cell[]): Promise<void> {
  if (!cells.some(writing)) return;
  const version = { until: Date.now(), cells };
  last = { id, ...version };
  const { store, done } = (await annex()).transaction('versions', 'readwrite');
  const write = async (): Promise<void> => {
    const versions = (await store.get(id)) ?? [];
    if (JSON.stringify(versions.at(-1)?.cells) !== JSON.stringify(cells))
      await store.put(withVersion(versions, version), id);
  };
  await Promise.all([write(), done]);
}

/** The latest comes first. */
export async function versionsOf(id: string): Promise<Version[]> {
  return ((await (await annex()).get('versions', id)) ?? []).toReversed();
}

function isWorthKeeping(id: string, before: readonly Cell[], after: readonly Cell[]): boolean {
  // Moving a slider or adding a cell loses nothing.
  if (allWithin(before, after)) return false;
  if (last?.id !== id || Date.now() - last.until > MINUTES_BETWEEN_VERSIONS * 60_000) return true;
  return !allWithin(cutCells(before, after), last.cells);
}

export function startKeepingVersions(): void {
  onEdit((id, before, after) => {
    // Storage that fails is reported when the notebook itself is saved.
    if (isWorthKeeping(id, before.cells, after.cells)) keepVersion(id, before.cells).catch(() => undefined);
  });
}
