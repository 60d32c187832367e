// What can be done to a saved notebook, whether or not it is the open one.
import { UserError } from '../../../core/user-error';
import { type Notebook, newId } from '../../../formats/notebook/model';
import { type ToastAction, toast, toastError } from '../../kit/toast';
import { renameNotebook } from '../../state/notebook/actions';
import { currentNotebook, useNotebook } from '../../state/notebook/store';
import { keepDeleted, saveNow } from '../../state/storage/autosave';
import {
  deleteNotebook,
  emptyOldFromBin,
  isFull,
  listNotebooks,
  loadNotebook,
  type NotebookRecord,
  type StoredNotebook,
  saveNotebook,
  setInBin,
} from '../../state/storage/database';
import { clearDraft, readDraft } from '../../state/storage/draft';
import { openMostRecent } from '../../state/storage/opening';
import { tellOtherTabs } from '../../state/storage/other-tabs';
import { promptly } from '../../state/storage/patience';

const isOpen = (id: string): boolean => useNotebook.getState().id === id;

/** With those in the bin. */
export async function allNotebooks(): Promise<NotebookRecord[]> {
  await saveNow();
  for (const id of await promptly(emptyOldFromBin())) clearDraft(id);
  return listNotebooks();
}

async function stored(id: string): Promise<StoredNotebook> {
  const found = await loadNotebook(id);
  if (!found) throw new UserError('That notebook has been deleted in another tab.');
  return found;
}

/** The notebook with its very last edits, saved or not. */
export async function latest(id: string): Promise<Notebook> {
  if (isOpen(id)) return currentNotebook();
  const { notebook } = await stored(id);
  const { title, cells } = readDraft(id) ?? notebook;
  return { ...notebook, title, cells };
}

export async function store(id: string, notebook: Notebook, base?: string): Promise<void> {
  const saved = await saveNotebook(id, { revision: newId(), notebook }, base).catch(() => {
    throw new UserError(`“${notebook.title}” could not be saved.`, 'This browser’s storage may be full.');
  });
  if (!saved) throw new UserError(`“${notebook.title}” has just been changed in another tab.`, 'Try again.');
  clearDraft(id);
  tellOtherTabs({ changed: id });
}

export async function rename(id: string, title: string): Promise<void> {
  if (!isOpen(id)) {
    const { revision } = await stored(id);
    return store(id, { ...(await latest(id)), title }, revision);
  }
  renameNotebook(title);
  return saveNow();
}

export async function duplicate(id: string): Promise<void> {
  const notebook = await latest(id);
  await store(newId(), { ...notebook, title: `${notebook.title} (copy)` });
}

/** Leaves the notebook if it is the open one. Otherwise there may now be room to save that. */
async function afterDeleting(id: string): Promise<void> {
  tellOtherTabs({ changed: id });
  await (isOpen(id) ? openMostRecent() : saveNow());
}

export async function restore(id: string): Promise<void> {
  await setInBin(id, false);
  tellOtherTabs({ changed: id });
  if (isOpen(id)) keepDeleted();
}

export async function deleteForGood(id: string): Promise<void> {
  await deleteNotebook(id);
  clearDraft(id);
  await afterDeleting(id);
}

export async function moveToBin(id: string, title: string, onChange: () => void): Promise<void> {
  const action = (label: string, work: (id: string) => Promise<void>): ToastAction => ({
    label,
    onSelect: () => work(id).then(onChange, toastError),
  });
  await saveNow();
  try {
    await setInBin(id, true);
  } catch (error) {
    if (!isFull(error)) throw error;
    const message = `This browser’s storage is too full to keep “${title}” in the bin.`;
    return toast(message, { tone: 'error', action: action('Delete it for good', deleteForGood) });
  }
  await afterDeleting(id);
  toast(`Moved “${title}” to the bin.`, { action: action('Undo', restore) });
}
