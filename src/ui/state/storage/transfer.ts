// Notebooks to and from files and links. The formats load when first used.

import type { StoredOutput } from '../../../formats/notebook/ipynb';
import type { Notebook } from '../../../formats/notebook/model';
import type { CellReport } from '../../../worker/protocol';
import { download } from '../../kit/download';
import { toast, toastError } from '../../kit/toast';
import { useResults } from '../engine/results';
import { openAsNewNotebook } from '../notebook/actions';
import { isEdited, useNotebook } from '../notebook/store';

export function fileName(title: string, extension: string): string {
  return `${title.replace(/[\\/:*?"<>|]+/g, ' ').trim() || 'Untitled'}.${extension}`;
}

function storedOutputs({ outputs, error }: CellReport): StoredOutput[] {
  const stored = outputs.map((output): StoredOutput => {
    if (output.kind === 'file') return { kind: 'text', text: `Wrote ${output.name}\n` };
    if (output.kind === 'text' || output.kind === 'warning') return { kind: output.kind, text: output.text };
    return { kind: 'display', text: output.text };
  });
  return error ? [...stored, { kind: 'error', text: error.message }] : stored;
}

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
    const outputs = new Map(Array.from(currentReports(notebook), ([id, report]) => [id, storedOutputs(report)]));
    const { writeIpynb } = await import('../../../formats/notebook/ipynb');
    const content = new Blob([await writeIpynb(notebook, outputs)], { type: 'application/x-ipynb+json' });
    downloadAs(notebook, 'ipynb', content);
  } catch (error) {
    toastError(error);
  }
}

export async function downloadScript(notebook: Notebook): Promise<void> {
  const { writeScript } = await import('../../../formats/notebook/script');
  download(fileName(notebook.title, 'm'), new Blob([writeScript(notebook)], { type: 'text/x-octave' }));
  if (notebook.attachments.length > 0)
    toast('A script does not hold attached files. Download folder (.zip) gives them too.');
  if (notebook.cells.some(({ jupyter }) => jupyter))
    toast('A script does not hold Jupyter’s cell metadata or pasted pictures. A .ipynb file does.');
}

/** Opens a file as a new notebook. A file that cannot be read changes nothing. */
export async function openNotebookFile(file: File): Promise<void> {
  try {
    const { readNotebookFile } = await import('./notebook-file');
    openAsNewNotebook(await readNotebookFile(file));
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
