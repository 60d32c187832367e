// Finds the notebook to show: from a link, from storage, or the welcome notebook.

import { UserError } from '../../../core/user-error';
import { essence, type Notebook, newId } from '../../../formats/notebook/model';
import { embedded } from '../../kit/embedded';
import { toast, toastError } from '../../kit/toast';
import { markStopped, openAsNewNotebook, showNotebook } from '../notebook/actions';
import { useNotebook } from '../notebook/store';
import { openDialog } from '../view';
import { welcomeNotebook } from '../welcome';
import { expectStored, saveNow } from './autosave';
import { unfinishedRun } from './crash-marker';
import { listNotebooks, loadNotebook, type NotebookRecord } from './database';
import { clearDraft, readDraft } from './draft';
import { promptly } from './patience';
import { notebookLastOpened, notebookOfThisTab } from './place';
import { notebookFromFragment } from './transfer';

/** Set while a read is overdue, so that the reads after it do not each wait as long. */
let overdue: Promise<unknown> | undefined;

/** Storage that cannot be read, or does not answer, looks empty here; the first save then says what is wrong. */
async function unlessUnavailable<Answer>(read: () => Promise<Answer>): Promise<Answer | undefined> {
  if (overdue) return undefined;
  const reading = read();
  try {
    return await promptly(reading);
  } catch (error) {
    if (error instanceof UserError) throw error;
    overdue = Promise.allSettled([reading]).then(([{ status }]) => {
      overdue = undefined;
      const action = { label: 'Your notebooks', onSelect: () => openDialog('notebooks') };
      if (status === 'fulfilled') toast('This browser’s storage was slow to answer. It works now.', { action });
    });
    return undefined;
  }
}

async function notebooksInUse(): Promise<NotebookRecord[]> {
  return ((await unlessUnavailable(listNotebooks)) ?? []).filter(({ deletedAt }) => deletedAt === undefined);
}

/** Shows a saved notebook, with any edits that its last tab had no time to save. False if there is none. */
export async function openStored(id: string, { unlessDeleted = false } = {}): Promise<boolean> {
  await saveNow();
  const [stored, unfinished] = await Promise.all([unlessUnavailable(() => loadNotebook(id)), unfinishedRun(id)]);
  if (stored?.inBin && unlessDeleted) return false;
  const draft = readDraft(id);
  const drafted = draft && { attachments: [], ...stored?.notebook, title: draft.title, cells: draft.cells };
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
  const records = embedded || notebook.attachments.length > 0 ? [] : await notebooksInUse();
  const cells = essence(notebook.cells);
  const twin = records.find(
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
    if (last && (await openStored(last, { unlessDeleted: true }).catch(toastError))) return;
    const [newest] = await notebooksInUse();
    if (newest && newest.id !== last && (await openStored(newest.id).catch(toastError))) return;
  }
  openAsNewNotebook(welcomeNotebook());
}

export async function openFirstNotebook(): Promise<void> {
  addEventListener('popstate', () => openFromAddress().catch(toastError));
  if (!(await openFromAddress().catch(toastError))) await openMostRecent();
}
