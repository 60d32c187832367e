// Saves the open notebook shortly after each change, and keeps tabs from overwriting each other.
import { create } from 'zustand';
import { type Notebook, newId } from '../../../formats/notebook/model';
import { toast } from '../../kit/toast';
import { adoptChanges, continueUnder } from '../notebook/actions';
import { currentNotebook, useNotebook } from '../notebook/store';
import { freeRemovedFiles, loadNotebook, type StoredNotebook, saveNotebook } from './database';
import { clearDraft, writeDraft } from './draft';
import { dropLinkFromAddress, rememberOpenNotebook } from './place';
import { downloadNotebook } from './transfer';

type SaveStatus = 'saving' | 'saved' | 'full' | 'unavailable';

export const useSaveStatus = create<SaveStatus>(() => 'saving');

interface Tracked {
  id: string;
  latest: Notebook;
  stored?: StoredNotebook;
  /** The revision being written. */
  writing?: string;
  edited?: boolean;
}

const DELAY_MS = 300;
/** A browser counts a deleted or refused file against the quota for a moment more. */
const FREEING_MS = 1000;
/** A draft larger than this is written only as the page closes, since writing it would slow typing. */
const LARGEST_EAGER_DRAFT = 200_000;

const otherTabs = new BroadcastChannel('rowspace');
let open: Tracked | undefined;
let expected: Tracked | undefined;
let queue: Promise<void> = Promise.resolve();
let timer: number | undefined;
let draftSize = 0;
let askedToPersist = false;

const same = (a: Notebook, b?: Notebook): boolean =>
  a.title === b?.title && a.cells === b.cells && a.attachments === b.attachments;
const isSaved = ({ latest, stored }: Tracked): boolean => same(latest, stored?.notebook);
const isFull = (error: unknown): boolean => error instanceof DOMException && error.name === 'QuotaExceededError';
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

async function save(tracked: Tracked): Promise<void> {
  if (!isSaved(tracked)) {
    const next = { revision: newId(), notebook: tracked.latest };
    tracked.writing = next.revision;
    keepDraft(tracked);
    if (!(await write(tracked, next))) {
      continueAsCopy(tracked);
      return save(tracked);
    }
    tracked.stored = next;
    otherTabs.postMessage(tracked.id);
    if (isSaved(tracked)) clearDraft(tracked.id);
  }
  if (tracked !== open) return;
  dropLinkFromAddress();
  useSaveStatus.setState(isSaved(tracked) ? 'saved' : 'saving', true);
}

/** Resolves once every change so far has been saved, or has failed to be. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const tracked = open;
  if (tracked) queue = queue.then(() => save(tracked)).catch((error) => reportFailure(tracked, error));
  return queue;
}

/** Says what storage holds for the notebook that is about to be shown. */
export function expectStored(id: string, stored: StoredNotebook): void {
  expected = { id, stored, latest: stored.notebook };
}

function followStore(): void {
  const { id } = useNotebook.getState();
  const latest = currentNotebook();
  if (open?.id !== id) {
    saveNow();
    open = { id, latest, stored: expected?.id === id ? expected.stored : undefined };
    expected = undefined;
    rememberOpenNotebook(id);
    saveNow();
    return;
  }
  if (same(latest, open.latest)) return;
  open.latest = latest;
  open.edited = true;
  if (draftSize < LARGEST_EAGER_DRAFT) keepDraft(open);
  if (!hasFailed()) useSaveStatus.setState('saving', true);
  timer ??= window.setTimeout(saveNow, DELAY_MS);
  // Some browsers ask the user, so this waits until there is work of theirs to keep.
  if (!askedToPersist) navigator.storage?.persist?.().catch(() => undefined);
  askedToPersist = true;
}

async function followOtherTab(id: string): Promise<void> {
  const tracked = open;
  if (tracked?.id !== id) return;
  const stored = await loadNotebook(id);
  // With edits of its own, this tab meets the conflict when it saves.
  if (!stored || tracked !== open || !isSaved(tracked) || stored.revision === tracked.stored?.revision) return;
  const unchangedFiles = (a: Notebook, b: Notebook): boolean =>
    a.attachments.map((file) => file.id).join() === b.attachments.map((file) => file.id).join();
  const { attachments } = unchangedFiles(stored.notebook, tracked.latest) ? tracked.latest : stored.notebook;
  tracked.latest = { ...stored.notebook, attachments };
  tracked.stored = { revision: stored.revision, notebook: tracked.latest };
  adoptChanges(tracked.latest);
}

/** Tells other tabs that a stored notebook has changed. */
export function notifyOtherTabs(id: string): void {
  otherTabs.postMessage(id);
}

export function startAutosave(): void {
  useNotebook.subscribe(({ id }) => id && followStore());
  otherTabs.onmessage = ({ data }: MessageEvent<string>) => {
    queue = queue.then(() => followOtherTab(data)).catch(() => undefined);
  };
  const beforeLeaving = (): void => {
    if (!open || isSaved(open)) return;
    keepDraft(open);
    saveNow();
  };
  addEventListener('pagehide', beforeLeaving);
  document.addEventListener('visibilitychange', beforeLeaving);
  addEventListener('beforeunload', (event) => {
    if (!open || isSaved(open) || !open.edited) return;
    // A draft holds the cells but not the files.
    if (hasFailed() || open.latest.attachments !== open.stored?.notebook.attachments) event.preventDefault();
  });
}
