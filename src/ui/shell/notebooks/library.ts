// What can be done to a saved notebook, whether or not it is the open one.
import { UserError } from '../../../core/user-error';
import { type Notebook, newId } from '../../../formats/notebook/model';
import { toast, toastError } from '../../kit/toast';
import { renameNotebook } from '../../state/notebook/actions';
import { currentNotebook, useNotebook } from '../../state/notebook/store';
import { notifyOtherTabs, saveNow } from '../../state/storage/autosave';
import { deleteNotebook, loadNotebook, type StoredNotebook, saveNotebook } from '../../state/storage/database';
import { clearDraft, readDraft } from '../../state/storage/draft';
import { openMostRecent } from '../../state/storage/opening';

const isOpen = (id: string): boolean => useNotebook.getState().id === id;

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

async function store(id: string, notebook: Notebook, base?: string): Promise<void> {
  const saved = await saveNotebook(id, { revision: newId(), notebook }, base).catch(() => {
    throw new UserError(`“${notebook.title}” could not be saved.`, 'This browser’s storage may be full.');
  });
  if (!saved) throw new UserError(`“${notebook.title}” has just been changed in another tab.`, 'Try again.');
  clearDraft(id);
  notifyOtherTabs(id);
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

/** Deletes at once, so that the room is free. The copy that Undo brings back is held in memory. */
export async function remove(id: string, onRestored: () => void): Promise<void> {
  await saveNow();
  const notebook = await latest(id);
  await deleteNotebook(id);
  clearDraft(id);
  if (isOpen(id)) await openMostRecent();
  else await saveNow();
  const restore = (): unknown => store(id, notebook).then(onRestored, toastError);
  toast(`Deleted “${notebook.title}”.`, { action: { label: 'Undo', onSelect: restore } });
}
