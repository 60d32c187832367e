import type { DBSchema } from 'idb';
import { UserError } from '../../../core/user-error';
import type { Cell, JupyterFields, Notebook } from '../../../formats/notebook/model';
import { deleteAnnex } from './annex';
import { connection } from './connection';
import { migratedCells, VERSION } from './migration';

export interface NotebookRecord {
  readonly version: number;
  readonly id: string;
  /** New at each save. A tab may replace only the revision that it has seen. */
  readonly revision: string;
  readonly savedAt: number;
  /** When it went into the bin. Saving it takes it out again. */
  readonly deletedAt?: number;
  readonly title: string;
  readonly cells: readonly Cell[];
  readonly jupyter?: JupyterFields;
  /** Their contents are stored apart, so that a keystroke does not write a large file again. */
  readonly files: readonly { readonly id: string; readonly name: string }[];
}

export interface StoredNotebook {
  readonly revision: string;
  readonly notebook: Notebook;
  readonly inBin?: boolean;
}

interface Schema extends DBSchema {
  notebooks: { key: string; value: NotebookRecord };
  files: { key: [notebookId: string, fileId: string]; value: Blob | ArrayBuffer };
}

const database = connection<Schema>('rowspace', (created) => {
  created.createObjectStore('notebooks', { keyPath: 'id' });
  created.createObjectStore('files');
});

const filesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

const migrated = (record: NotebookRecord): NotebookRecord => ({
  ...record,
  cells: migratedCells(record.cells, record.version),
});

/** Those in the bin too. The most recently saved comes first. */
export async function listNotebooks(): Promise<NotebookRecord[]> {
  const records = await (await database()).getAll('notebooks');
  return records.map(migrated).sort((a, b) => b.savedAt - a.savedAt);
}

export async function loadNotebook(id: string): Promise<StoredNotebook | undefined> {
  const transaction = (await database()).transaction(['notebooks', 'files']);
  const record = await transaction.objectStore('notebooks').get(id);
  if (!record) return undefined;
  if (record.version > VERSION) {
    throw new UserError(`“${record.title}” was saved by a newer version of Rowspace.`, 'Reload the page to update.');
  }
  const contents = await Promise.all(record.files.map((file) => transaction.objectStore('files').get([id, file.id])));
  const attachments = record.files.flatMap((file, at) => {
    const content = contents[at];
    return content ? { ...file, content: content instanceof Blob ? content : new Blob([content]) } : [];
  });
  const { revision, deletedAt, title, cells, jupyter } = migrated(record);
  return { revision, inBin: deletedAt !== undefined, notebook: { title, cells, attachments, jupyter } };
}

export const isFull = (error: unknown): boolean => error instanceof DOMException && error.name === 'QuotaExceededError';

/** Saves all or nothing. Returns false, and changes nothing, if what is stored is not the revision `base`. */
export async function saveNotebook(id: string, next: StoredNotebook, base?: string): Promise<boolean> {
  const { attachments } = next.notebook;
  try {
    return await putNotebook(
      id,
      next,
      base,
      attachments.map(({ content }) => content),
    );
  } catch (error) {
    if (isFull(error) || attachments.length === 0) throw error;
    // A private session of WebKit refuses Blobs, and takes their bytes.
    return putNotebook(id, next, base, await Promise.all(attachments.map(({ content }) => content.arrayBuffer())));
  }
}

async function putNotebook(
  id: string,
  { revision, notebook }: StoredNotebook,
  base: string | undefined,
  contents: readonly (Blob | ArrayBuffer)[],
): Promise<boolean> {
  const transaction = (await database()).transaction(['notebooks', 'files'], 'readwrite');
  const write = async (): Promise<boolean> => {
    const notebooks = transaction.objectStore('notebooks');
    const store = transaction.objectStore('files');
    const existing = await notebooks.get(id);
    if (existing && existing.revision !== base) return false;
    const { title, cells, attachments, jupyter } = notebook;
    const had = new Set(existing?.files.map((file) => file.id));
    for (const [at, file] of attachments.entries())
      if (!had.delete(file.id)) await store.put(contents[at], [id, file.id]);
    for (const fileId of had) await store.delete([id, fileId]);
    const files = attachments.map((file) => ({ id: file.id, name: file.name }));
    await notebooks.put({ version: VERSION, id, revision, savedAt: Date.now(), title, cells, jupyter, files });
    return true;
  };
  const writeOrAbort = write().catch((error) => {
    // A request that fails aborts its transaction, but one that throws before it starts does not.
    if (!transaction.error) transaction.abort();
    throw error;
  });
  const [saved] = await Promise.all([writeOrAbort, transaction.done]);
  return saved;
}

/**
 * Deletes the stored files that `notebook` no longer has. A browser that is out of room
 * refuses a save even if it would free more than it takes, but it allows this.
 */
export async function freeRemovedFiles(id: string, { attachments }: Notebook, base?: string): Promise<void> {
  const transaction = (await database()).transaction(['notebooks', 'files'], 'readwrite');
  const files = transaction.objectStore('files');
  if ((await transaction.objectStore('notebooks').get(id))?.revision !== base) return;
  const keys = await files.getAllKeys(filesOf(id));
  const removed = keys.filter(([, fileId]) => !attachments.some((file) => file.id === fileId));
  await Promise.all([...removed.map((key) => files.delete(key)), transaction.done]);
}

/** Puts a notebook into the bin, or takes it out. Its revision stays, so a tab that has it open can go on saving it. */
export async function setInBin(id: string, inBin: boolean): Promise<void> {
  const { store, done } = (await database()).transaction('notebooks', 'readwrite');
  const record = await store.get(id);
  await Promise.all([record && store.put({ ...record, deletedAt: inBin ? Date.now() : undefined }), done]);
}

/** For good, with its history. */
export async function deleteNotebook(id: string): Promise<void> {
  const transaction = (await database()).transaction(['notebooks', 'files'], 'readwrite');
  await Promise.all([
    transaction.objectStore('notebooks').delete(id),
    transaction.objectStore('files').delete(filesOf(id)),
    transaction.done,
  ]);
  await deleteAnnex(id);
}

export const DAYS_IN_BIN = 30;

/** Deletes for good what has waited its time in the bin, and gives the ids. */
export async function emptyOldFromBin(): Promise<string[]> {
  const oldest = Date.now() - DAYS_IN_BIN * 86_400_000;
  const ids = (await listNotebooks()).filter(({ deletedAt = Infinity }) => deletedAt < oldest).map(({ id }) => id);
  for (const id of ids) await deleteNotebook(id);
  return ids;
}
