// IndexedDB writes take time that a closing page does not have. Until one lands, the edits wait in localStorage.
import type { Notebook } from '../../../formats/notebook/model';
import { readLocal, writeLocal } from '../../kit/local-storage';
import { migratedCells, VERSION } from './migration';

interface Draft extends Pick<Notebook, 'title' | 'cells'> {
  /** The stored revisions that it follows from: the last one saved, and one that was being saved. */
  readonly bases: readonly string[];
}

/** Returns its size in characters. */
export function writeDraft(id: string, draft: Draft): number {
  const text = JSON.stringify({ version: VERSION, ...draft });
  // An older draft must not outlive a newer one that did not fit.
  if (!writeLocal(`draft:${id}`, text)) clearDraft(id);
  return text.length;
}

export function readDraft(id: string): Draft | undefined {
  try {
    const draft = JSON.parse(readLocal(`draft:${id}`) ?? 'null');
    return draft?.version <= VERSION ? { ...draft, cells: migratedCells(draft.cells, draft.version) } : undefined;
  } catch {
    return undefined;
  }
}

export function clearDraft(id: string): void {
  writeLocal(`draft:${id}`, null);
}
