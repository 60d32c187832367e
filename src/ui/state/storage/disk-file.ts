// Keeps the open notebook's file on disk up to date, and never writes over what another program has put there.

import { isPlainLiveScript } from '../../../formats/live/plain-text';
import { fileName } from '../../../formats/notebook/file-name';
import type { Notebook } from '../../../formats/notebook/model';
import { ownPath } from '../../../formats/notebook/project';
import { stemOf } from '../../../formats/paths';
import { toast } from '../../kit/toast';
import { useResults } from '../engine/results';
import { renameNotebook, showNotebook } from '../notebook/actions';
import { currentNotebook, useNotebook } from '../notebook/store';
import { annex, type DiskLink } from './annex';
import { onEdit } from './autosave';
import { type DiskState, useDisk } from './disk';
import { ipynbOf, scriptOf, tellWhatScriptLacks } from './notebook-content';
import { readNotebookFile } from './notebook-file';
import { currentReports, downloadNotebook, type Reports } from './transfer';
import { keepVersion } from './versions';

const DELAY_MS = 1000;
/** With more attached than this, writing the file after each edit would hold up typing. */
const MOST_FOLLOWED_BYTES = 10_000_000;
const FILE_TYPES = [
  { description: 'Notebook', accept: { 'application/x-ipynb+json': ['.ipynb'] } },
  { description: 'Script', accept: { 'text/x-octave': ['.m'] } },
] as const;

interface Tie {
  readonly id: string;
  link: DiskLink;
  /** Whether other tabs can read the link. Each write then starts from the stored one, which may be theirs. */
  stored: boolean;
  /** What to write, once the notebook has been edited or saved in this tab. It outlasts a move to another notebook. */
  latest?: { readonly notebook: Notebook; readonly reports: Reports };
  timer?: number;
}

/** What lies on disk, or is about to. */
type Content = Pick<DiskLink, 'modified' | 'digest'>;

let lastTie: Tie | undefined;

const isOpen = ({ id }: Tie): boolean => id === useNotebook.getState().id;
const openTie = (): Tie | undefined => (lastTie && isOpen(lastTie) ? lastTie : undefined);
const isScript = ({ handle }: DiskLink): boolean => /\.m$/i.test(handle.name);
const needsAnswer = (): boolean => ['changed outside', 'failed'].includes(useDisk.getState()?.status ?? '');
const hasName = (error: unknown, name: string): boolean => error instanceof Error && error.name === name;

async function digestOf(content: Blob): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', await content.arrayBuffer())).join();
}

function essenceOf({ title, cells, attachments }: Notebook): Promise<string> {
  return digestOf(new Blob([JSON.stringify([title, cells, attachments.map(({ id }) => id)])]));
}

const contentOf = async (file: File): Promise<Content> => ({
  modified: file.lastModified,
  digest: await digestOf(file),
});

async function mayUse({ handle }: DiskLink, mode: 'read' | 'readwrite'): Promise<boolean> {
  return ((await handle.queryPermission?.({ mode })) ?? 'granted') === 'granted';
}

function show(tie: Tie, status: DiskState['status'], problem?: string): void {
  const { name } = tie.link.handle;
  if (tie === openTie()) useDisk.setState({ name, status, problem }, true);
  else if (!isOpen(tie) && (status === 'failed' || status === 'changed outside'))
    toast(`${name} lacks your last changes. They are in Your notebooks.`, { tone: 'error' });
}

function causeOf(error: unknown): string {
  if (hasName(error, 'NotFoundError')) return 'It has been moved or deleted.';
  if (hasName(error, 'NotAllowedError')) return 'The browser was not allowed to write it.';
  if (hasName(error, 'QuotaExceededError')) return 'The disk is full.';
  if (error instanceof DOMException) return 'It may be read-only, or open in another program.';
  return error instanceof Error ? error.message : String(error);
}

async function record(tie: Tie, change: Partial<DiskLink>): Promise<void> {
  tie.link = { ...tie.link, ...change };
  // If it cannot be stored, the file is followed for as long as this tab shows the notebook.
  tie.stored = await annex()
    .then((database) => database.put('disk', tie.link, tie.id))
    .then(Boolean, () => false);
}

/** Does one thing at a time to a notebook's file, across all tabs. */
function inTurn(tie: Tie, work: () => Promise<void>): Promise<void> {
  return navigator.locks
    .request(`rowspace-disk-${tie.id}`, async () => {
      if (tie.stored) tie.link = (await (await annex()).get('disk', tie.id)) ?? tie.link;
      await work();
    })
    .catch((error) => show(tie, 'failed', causeOf(error)));
}

async function write(tie: Tie): Promise<void> {
  const { latest, link } = tie;
  if (!latest) return;
  const content = isScript(link) ? scriptOf(latest.notebook) : await ipynbOf(latest.notebook, latest.reports);
  const digest = await digestOf(content);
  const isOurs = (found: Content): boolean => found.digest === link.digest || found.digest === digest;
  const found = await contentOf(await link.handle.getFile());
  if (!isOurs(found)) return show(tie, 'changed outside');
  if (found.digest !== digest) {
    // The browser writes to a temporary file, which takes the file's place on closing. That leaves time for a second look.
    const stream = await link.handle.createWritable();
    try {
      await stream.write(content);
      if (!isOurs(await contentOf(await link.handle.getFile()))) {
        await stream.abort();
        return show(tie, 'changed outside');
      }
      await stream.close();
    } catch (error) {
      await stream.abort().catch(() => undefined);
      throw error;
    }
  }
  const { lastModified: modified } = await link.handle.getFile();
  await record(tie, { modified, digest, essence: await essenceOf(latest.notebook), chosen: true });
  if (tie.timer === undefined) show(tie, 'saved');
}

/** Finds out how the file stands, without writing it. */
async function look(tie: Tie): Promise<void> {
  const { link } = tie;
  const file = (await mayUse(link, 'read')) ? await link.handle.getFile() : undefined;
  if (file && file.lastModified !== link.modified && (await digestOf(file)) !== link.digest)
    return show(tie, 'changed outside');
  show(tie, (await essenceOf(currentNotebook())) === link.essence ? 'saved' : 'behind');
}

function noteLatest(tie: Tie): void {
  clearTimeout(tie.timer);
  tie.timer = undefined;
  const notebook = currentNotebook();
  tie.latest = { notebook, reports: currentReports(notebook) };
}

function writeSoon(tie: Tie): void {
  noteLatest(tie);
  if (needsAnswer()) return;
  const attached = currentNotebook().attachments.reduce((total, { content }) => total + content.size, 0);
  const isQuick = isScript(tie.link) || attached <= MOST_FOLLOWED_BYTES;
  tie.timer = window.setTimeout(() => {
    tie.timer = undefined;
    // Another tab's changes may have come in meanwhile.
    if (isOpen(tie)) noteLatest(tie);
    inTurn(tie, async () =>
      isQuick && tie.link.chosen && (await mayUse(tie.link, 'readwrite')) ? write(tie) : look(tie),
    );
  }, DELAY_MS);
}

/** Writes at the user's word, which is the only time that the browser lets a page ask for permission. */
async function writeNow(tie: Tie, prepare?: () => Promise<void>): Promise<void> {
  if (!tie.link.chosen && isScript(tie.link)) tellWhatScriptLacks(currentNotebook());
  noteLatest(tie);
  await tie.link.handle.requestPermission?.({ mode: 'readwrite' }).catch(() => undefined);
  show(tie, 'saving');
  await inTurn(tie, async () => {
    await prepare?.();
    await write(tie);
  });
}

/** Ties a notebook to a file as that is now. `essence` is that of the notebook in it, if it is this one. */
async function tieTo(id: string, handle: FileSystemFileHandle, file: File, essence = ''): Promise<Tie> {
  const link = { handle, ...(await contentOf(file)), essence, chosen: false };
  clearTimeout(openTie()?.timer);
  const tie: Tie = { id, link, stored: false };
  lastTie = tie;
  await inTurn(tie, () => record(tie, {}));
  return tie;
}

export async function saveAs(): Promise<void> {
  const { id, title } = useNotebook.getState();
  // The dialog empties the file that is chosen, so it never suggests the present one.
  const suggestedName = openTie()?.link.handle.name.replace(/\.\w+$/, ' (copy)$&') ?? fileName(title, 'ipynb');
  const types = /\.m$/i.test(suggestedName) ? FILE_TYPES.toReversed() : FILE_TYPES;
  let handle: FileSystemFileHandle | undefined;
  try {
    handle = await window.showSaveFilePicker?.({ suggestedName, types });
  } catch (error) {
    // The user has cancelled, or else a policy forbids the dialog.
    return hasName(error, 'AbortError') ? undefined : downloadNotebook(currentNotebook());
  }
  if (!handle || id !== useNotebook.getState().id) return;
  if (title === 'Untitled') renameNotebook(stemOf(handle.name));
  const tie = await tieTo(id, handle, await handle.getFile());
  if (isOpen(tie)) await writeNow(tie);
}

export function save(): Promise<void> {
  const tie = openTie();
  return tie ? writeNow(tie) : saveAs();
}

/** Replaces what another program wrote. Its cells go into the history, if they can be read. */
export async function overwrite(): Promise<void> {
  const tie = openTie();
  if (!tie) return;
  await writeNow(tie, async () => {
    const file = await tie.link.handle.getFile();
    const theirs = await readNotebookFile(file).catch(() => undefined);
    if (theirs) await keepVersion(tie.id, theirs.cells);
    await record(tie, await contentOf(file));
  });
}

/** Takes on what another program wrote. The cells that were here go into the history, and no attached file is dropped. */
export async function loadFromDisk(): Promise<void> {
  const tie = openTie();
  if (!tie) return;
  const file = await tie.link.handle.getFile();
  const theirs = await readNotebookFile(file);
  await keepVersion(tie.id, currentNotebook().cells);
  await inTurn(tie, async () => {
    const content = await contentOf(file);
    if (!isOpen(tie)) return;
    const ours = currentNotebook();
    const others = ours.attachments.filter(({ name }) => !theirs.attachments.some((each) => each.name === name));
    const { title, jupyter } = isScript(tie.link) ? ours : theirs;
    showNotebook(tie.id, { title, jupyter, cells: theirs.cells, attachments: [...others, ...theirs.attachments] });
    // The file stays as the other program left it until the next edit here.
    clearTimeout(tie.timer);
    Object.assign(tie, { timer: undefined, latest: undefined });
    await record(tie, { ...content, essence: await essenceOf(currentNotebook()) });
    show(tie, 'saved');
  });
}

/** Notes that the open notebook has just been read from this file. A live script cannot be written back. */
export async function noteOpened(handle: FileSystemFileHandle, file: File): Promise<void> {
  const [{ id }, essence] = [useNotebook.getState(), essenceOf(currentNotebook())];
  if (/\.m$/i.test(file.name) ? isPlainLiveScript(await file.text()) : !/\.ipynb$/i.test(file.name)) return;
  const tie = await tieTo(id, handle, file, await essence);
  await inTurn(tie, () => look(tie));
}

/** Takes up the file that a stored notebook was saved to. */
export async function resume(id: string, link: DiskLink): Promise<void> {
  if (id !== useNotebook.getState().id) return;
  const tie = lastTie?.id === id ? lastTie : { id, link, stored: true };
  lastTie = tie;
  await inTurn(tie, () => look(tie));
}

function untie(tie: Tie): void {
  clearTimeout(tie.timer);
  lastTie = undefined;
  useDisk.setState(undefined, true);
  inTurn(tie, async () => (await annex()).delete('disk', tie.id));
}

onEdit((_id, before, after) => {
  const tie = openTie();
  if (!tie) return;
  // Another script of the folder has become the notebook, and must not be saved over this one.
  if (isScript(tie.link) && ownPath(before.attachments) !== ownPath(after.attachments)) return untie(tie);
  if (useDisk.getState()?.status === 'saved') show(tie, 'saving');
  writeSoon(tie);
});

useResults.subscribe(({ reports, running }, before) => {
  const tie = openTie();
  // The results are emptied just before another notebook opens.
  if (!tie?.latest || Object.keys(reports).length === 0) return;
  if (reports !== before.reports || running?.cellId !== before.running?.cellId) writeSoon(tie);
});

addEventListener('focus', () => {
  const tie = openTie();
  if (!tie) return;
  // A hidden page cannot draw the file's pictures, so it is written again.
  if (tie.latest && !needsAnswer()) writeSoon(tie);
  else inTurn(tie, () => look(tie));
});
