// Notebooks to and from files and links. The formats load when first used.

import { fileName } from '../../../formats/notebook/file-name';
import type { Notebook } from '../../../formats/notebook/model';
import type { CellReport } from '../../../worker/protocol';
import { download } from '../../kit/download';
import { toastError } from '../../kit/toast';
import { useResults } from '../engine/results';
import { openAsNewNotebook } from '../notebook/actions';
import { isEdited, useNotebook } from '../notebook/store';

/** By cell id. */
export type Reports = ReadonlyMap<string, CellReport>;

/** Only results that came from these very cells: a file cannot show that one is out of date. */
export function currentReports({ cells }: Notebook): Map<string, CellReport> {
  const state = useNotebook.getState();
  const { reports, running, queued } = useResults.getState();
  const current = new Map<string, CellReport>();
  if (cells !== state.cells) return current;
  for (const cell of cells) {
    if (isEdited(cell, state) || cell.id === running?.cellId || queued.includes(cell.id)) break;
    const report = reports[cell.id];
    if (report) current.set(cell.id, report);
  }
  return current;
}

let downloaded: ((notebook: Notebook) => void) | undefined;

export function whenDownloaded(listener: (notebook: Notebook) => void): void {
  downloaded = listener;
}

/** Downloads a file that holds the whole notebook. */
export function downloadAs(notebook: Notebook, extension: string, content: Blob): void {
  download(fileName(notebook.title, extension), content);
  downloaded?.(notebook);
}

export async function downloadNotebook(notebook: Notebook): Promise<void> {
  try {
    const reports = currentReports(notebook);
    const { ipynbOf } = await import('./notebook-content');
    downloadAs(notebook, 'ipynb', await ipynbOf(notebook, reports));
  } catch (error) {
    toastError(error);
  }
}

export async function downloadScript(notebook: Notebook): Promise<void> {
  const { scriptOf, tellWhatScriptLacks } = await import('./notebook-content');
  download(fileName(notebook.title, 'm'), scriptOf(notebook));
  tellWhatScriptLacks(notebook);
}

/** Opens a file as a new notebook. A file that cannot be read changes nothing. */
export async function openNotebookFile(file: File, handle?: FileSystemFileHandle): Promise<void> {
  try {
    const { readNotebookFile } = await import('./notebook-file');
    const [notebook, disk] = await Promise.all([readNotebookFile(file), handle && import('./disk-file')]);
    openAsNewNotebook(notebook);
    if (handle) await disk?.noteOpened(handle, file);
  } catch (error) {
    toastError(error);
  }
}

export async function notebookFromFragment(fragment: string): Promise<Notebook | undefined> {
  return fragment.includes('=') ? (await import('../../../formats/notebook/link')).readLink(fragment) : undefined;
}

/** An address that holds the whole notebook. Rejects if it is too large for one. */
export async function linkTo(notebook: Notebook): Promise<string> {
  const { writeLink } = await import('../../../formats/notebook/link');
  return location.origin + location.pathname + (await writeLink(notebook));
}
