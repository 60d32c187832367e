// Saves the open notebook shortly after each change, and keeps tabs from overwriting each other.
import { create } from 'zustand';
import { type Notebook, newId } from '../../../formats/notebook/model';
import { toast } from '../../kit/toast';
import { adoptChanges, continueUnder } from '../notebook/actions';
import { currentNotebook, useNotebook } from '../notebook/store';
import { freeRemovedFiles, isFull, loadNotebook, type StoredNotebook, saveNotebook } from './database';
import { clearDraft, writeDraft } from './draft';
import { hearOtherTabs, tellOtherTabs } from './other-tabs';
import { promptly } from './patience';
import { askToKeepStorage } from './persistence';
import { dropLinkFromAddress, rememberOpenNotebook } from './place';
import { downloadNotebook } from './transfer';

type SaveStatus = 'saving' | 'saved' | 'full' | 'unavailable' | 'deleted';

export const useSaveStatus = create<SaveStatus>(() => 'saving');

interface Tracked {
  id: string;
  latest: Notebook;
  stored?: StoredNotebook;
  /** The revision being written. */
  writing?: string;
  edited?: boolean;
  /** It stays deleted until the user edits it or asks to keep it. */
  deleted?: 'to the bin' | 'for good';
}

const DELAY_MS = 300;
/** A browser counts a deleted or refused file against the quota for a moment more. */
const FREEING_MS = 1000;
/** A draft larger than this is written only as the page closes, since writing it would slow typing. */
const LARGEST_EAGER_DRAFT = 200_000;
const SLOW_FILE_BYTES = 10_000_000;

let open: Tracked | undefined;
let expected: Tracked | undefined;
let queue: Promise<void> = Promise.resolve();
let timer: number | undefined;
let draftSize = 0;

type EditListener = (id: string, before: Notebook, after: Notebook) => void;
const editListeners: EditListener[] = [];

/** Hears of each change that is made in this tab, but not of those that it takes over from another. */
export function onEdit(listener: EditListener): void {
  editListeners.push(listener);
}

const same = (a: Notebook, b?: Notebook): boolean =>
  a.title === b?.title && a.cells === b.cells && a.attachments === b.attachments;
const isSaved = ({ latest, stored }: Tracked): boolean => same(latest, stored?.notebook);
const hasFailed = (): boolean => ['full', 'unavailable'].includes(useSaveStatus.getState());

function keepDraft({ id, latest, stored, writing }: Tracked): void {
  const bases = [stored?.revision, writing].filter((revision) => revision !== undefined);
  draftSize = writeDraft(id, { title: latest.title, cells: latest.cells, bases });
}

function continueAsCopy(tracked: Tracked): void {
  clearDraft(tracked.id);
  const title = `${tracked.latest.title} (conflicting copy)`;
  Object.assign(tracked, { id: newId(), latest: { ...tracked.latest, title }, stored: undefined });
  if (tracked === open) {
    continueUnder(tracked.id, title);
    rememberOpenNotebook(tracked.id);
  }
  toast(`Another tab changed this notebook too. Both are kept: your version here is now “${title}”.`, {
    tone: 'error',
  });
}

function reportFailure(tracked: Tracked, error: unknown): void {
  if (tracked === open) useSaveStatus.setState(isFull(error) ? 'full' : 'unavailable', true);
  // A notebook that was never changed can be had again from where it came.
  else if (tracked.edited) {
    const action = { label: 'Download it', onSelect: () => downloadNotebook(tracked.latest) };
    toast(`“${tracked.latest.title}” could not be saved in this browser.`, { tone: 'error', action });
  }
}

async function write({ id, stored }: Tracked, next: StoredNotebook): Promise<boolean> {
  try {
    return await saveNotebook(id, next, stored?.revision);
  } catch (error) {
    // A file that is being replaced stays until its successor is safe.
    const addsFiles = next.notebook.attachments.some((file) => !stored?.notebook.attachments.includes(file));
    if (!isFull(error) || addsFiles) throw error;
    if (id === open?.id) useSaveStatus.setState('full', true);
    await freeRemovedFiles(id, next.notebook, stored?.revision);
    await new Promise((resolve) => setTimeout(resolve, FREEING_MS));
    return saveNotebook(id, next, stored?.revision);
  }
}

async function save(tracked: Tracked, evenUnchanged = false): Promise<void> {
  if (evenUnchanged || !isSaved(tracked)) {
    const next = { revision: newId(), notebook: tracked.latest };
    tracked.writing = next.revision;
    keepDraft(tracked);
    if (!(await write(tracked, next))) {
      continueAsCopy(tracked);
      return save(tracked);
    }
    tracked.stored = next;
    tracked.deleted = undefined;
    tellOtherTabs({ changed: tracked.id });
    if (isSaved(tracked)) clearDraft(tracked.id);
  }
  if (tracked !== open) return;
  dropLinkFromAddress();
  showStatus(tracked);
}

function showStatus(tracked: Tracked): void {
  useSaveStatus.setState(!isSaved(tracked) ? 'saving' : tracked.deleted ? 'deleted' : 'saved', true);
}

function enqueue(tracked: Tracked, work: () => Promise<void>): Promise<void> {
  queue = queue.then(work).catch((error) => reportFailure(tracked, error));
  // Large files take long to write, which is no failure.
  const writesFiles = (): boolean =>
    tracked.writing !== undefined &&
    tracked.latest.attachments.some(
      (file) => !tracked.stored?.notebook.attachments.includes(file) && file.content.size > SLOW_FILE_BYTES,
    );
  return promptly(queue).catch((error) => (writesFiles() ? queue : reportFailure(tracked, error)));
}

/** Resolves once every change so far has been saved, or has failed to be. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const tracked = open;
  return tracked ? enqueue(tracked, () => save(tracked)) : queue;
}

/** Saves the open notebook again after it has been deleted. */
export function keepDeleted(): void {
  const tracked = open;
  if (tracked) enqueue(tracked, () => save(tracked, true));
}

/** Says what storage holds for the notebook that is about to be shown. */
export function expectStored(id: string, stored: StoredNotebook): void {
  expected = { id, stored, latest: stored.notebook, deleted: stored.inBin ? 'to the bin' : undefined };
}

function followStore(): void {
  const { id } = useNotebook.getState();
  const latest = currentNotebook();
  if (open?.id !== id) {
    saveNow();
    open = { ...(expected?.id === id && expected), id, latest };
    expected = undefined;
    rememberOpenNotebook(id);
    // A draft has been recovered.
    if (open.stored && !isSaved(open)) for (const hear of editListeners) hear(id, open.stored.notebook, latest);
    saveNow();
    return;
  }
  if (same(latest, open.latest)) return;
  for (const hear of editListeners) hear(id, open.latest, latest);
  open.latest = latest;
  open.edited = true;
  if (draftSize < LARGEST_EAGER_DRAFT) keepDraft(open);
  if (!hasFailed()) useSaveStatus.setState('saving', true);
  timer ??= window.setTimeout(saveNow, DELAY_MS);
  // Some browsers ask the user, so this waits until there is work of theirs to keep.
  if (!hasFailed()) askToKeepStorage(() => downloadNotebook(currentNotebook()));
}

async function followOtherTab(id: string): Promise<void> {
  const tracked = open;
  if (tracked?.id !== id) return;
  const stored = await loadNotebook(id);
  // With edits of its own, this tab meets the conflict when it saves.
  if (tracked !== open || !isSaved(tracked)) return;
  tracked.deleted = !stored ? 'for good' : stored.inBin ? 'to the bin' : undefined;
  showStatus(tracked);
  if (!stored || stored.revision === tracked.stored?.revision) return;
  const unchangedFiles = (a: Notebook, b: Notebook): boolean =>
    a.attachments.map((file) => file.id).join() === b.attachments.map((file) => file.id).join();
  const { attachments } = unchangedFiles(stored.notebook, tracked.latest) ? tracked.latest : stored.notebook;
  tracked.latest = { ...stored.notebook, attachments };
  tracked.stored = { revision: stored.revision, notebook: tracked.latest };
  adoptChanges(tracked.latest);
}

export function startAutosave(): void {
  useNotebook.subscribe(({ id }) => id && followStore());
  const lookAgain = (id = open?.id): void => {
    if (id) queue = queue.then(() => followOtherTab(id)).catch(() => undefined);
  };
  hearOtherTabs((message) => 'changed' in message && lookAgain(message.changed));
  // A tab that was asleep has heard nothing, and no tab hears that the site's data was cleared.
  document.addEventListener('visibilitychange', () => document.hidden || lookAgain());
  const beforeLeaving = (): void => {
    if (!open || isSaved(open)) return;
    keepDraft(open);
    saveNow();
  };
  addEventListener('pagehide', beforeLeaving);
  document.addEventListener('visibilitychange', beforeLeaving);
  addEventListener('beforeunload', (event) => {
    if (open?.deleted === 'for good') event.preventDefault();
    if (!open || isSaved(open) || !open.edited) return;
    // A draft holds the cells but not the files.
    if (hasFailed() || open.latest.attachments !== open.stored?.notebook.attachments) event.preventDefault();
  });
}
