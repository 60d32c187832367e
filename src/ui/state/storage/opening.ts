// Finds the notebook to show: from a link, from storage, or the welcome notebook.

import { UserError } from '../../../core/user-error';
import { type Cell, type Notebook, newId } from '../../../formats/notebook/model';
import { embedded } from '../../kit/embedded';
import { toast, toastError } from '../../kit/toast';
import { markStopped, openAsNewNotebook, showNotebook } from '../notebook/actions';
import { useNotebook } from '../notebook/store';
import { welcomeNotebook } from '../welcome';
import { expectStored, saveNow } from './autosave';
import { unfinishedRun } from './crash-marker';
import { listNotebooks, loadNotebook } from './database';
import { clearDraft, readDraft } from './draft';
import { notebookLastOpened, notebookOfThisTab } from './place';
import { notebookFromFragment } from './transfer';

/** Storage that cannot be read looks empty here; the first save then says what is wrong. */
function unlessUnavailable(error: unknown): undefined {
  if (error instanceof UserError) throw error;
}

/** Equal for cells that differ only in their ids, and in the names that a run gives to their controls. */
function essence(cells: readonly Cell[]): string {
  const settings = (cell: Cell): unknown[] =>
    (cell.kind === 'code' ? (cell.controls ?? []) : [])
      .flatMap(({ values }) => values)
      .filter((value) => value !== null);
  return JSON.stringify(cells.map((cell) => [{ ...cell, id: 0, controls: undefined }, settings(cell)]));
}

/** Shows a saved notebook, with any edits that its last tab had no time to save. False if there is none. */
export async function openStored(id: string): Promise<boolean> {
  await saveNow();
  const [stored, unfinished] = await Promise.all([loadNotebook(id).catch(unlessUnavailable), unfinishedRun(id)]);
  const draft = readDraft(id);
  const drafted = draft && { title: draft.title, cells: draft.cells, attachments: stored?.notebook.attachments ?? [] };
  const notebook = drafted ?? stored?.notebook;
  if (!notebook) return false;
  if (stored && draft && !draft.bases.includes(stored.revision)) {
    clearDraft(id);
    const title = `${notebook.title} (recovered)`;
    showNotebook(newId(), { ...notebook, title }, Boolean(unfinished));
    toast(`Another tab changed this notebook before your last edits were saved. They are kept here, in “${title}”.`, {
      tone: 'error',
    });
  } else {
    if (stored) expectStored(id, stored);
    showNotebook(id, notebook, Boolean(unfinished));
  }
  if (unfinished?.cellId) markStopped(unfinished.cellId);
  return true;
}

/** Following one link many times makes one notebook, for as long as that stays unedited. */
async function openLinked(notebook: Notebook): Promise<void> {
  await saveNow();
  const records = embedded || notebook.attachments.length > 0 ? [] : await listNotebooks().catch(unlessUnavailable);
  const cells = essence(notebook.cells);
  const twin = records?.find(
    (record) =>
      record.title === notebook.title &&
      record.files.length === 0 &&
      essence(record.cells) === cells &&
      !readDraft(record.id),
  );
  if (!twin || !(await openStored(twin.id))) openAsNewNotebook(notebook);
}

/** True if the address or its history entry names a notebook, and that is now open. */
async function openFromAddress(): Promise<boolean> {
  const id = embedded ? undefined : notebookOfThisTab();
  if (id && (id === useNotebook.getState().id || (await openStored(id)))) return true;
  const linked = await notebookFromFragment(location.hash);
  if (linked) await openLinked(linked);
  return linked !== undefined;
}

/** Opens the notebook that was used last, or failing that the welcome notebook. */
export async function openMostRecent(): Promise<void> {
  if (!embedded) {
    const last = notebookLastOpened();
    if (last && (await openStored(last).catch(toastError))) return;
    const [newest] = (await listNotebooks().catch(unlessUnavailable)) ?? [];
    if (newest && newest.id !== last && (await openStored(newest.id).catch(toastError))) return;
  }
  openAsNewNotebook(welcomeNotebook());
}

export async function openFirstNotebook(): Promise<void> {
  addEventListener('popstate', () => openFromAddress().catch(toastError));
  if (!(await openFromAddress().catch(toastError))) await openMostRecent();
}
