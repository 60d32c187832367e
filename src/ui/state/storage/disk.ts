// The open notebook's file on disk. The code that reads and writes it loads when there is one.
import { create } from 'zustand';
import { toastError } from '../../kit/toast';
import { currentNotebook, useNotebook } from '../notebook/store';
import { annex } from './annex';
import { saveNow } from './autosave';
import { downloadNotebook } from './transfer';

export interface DiskState {
  readonly name: string;
  /** A file that is 'behind' waits for the user to save. */
  readonly status: 'saved' | 'saving' | 'behind' | 'changed outside' | 'failed';
  readonly problem?: string;
}

export const useDisk = create<DiskState | undefined>(() => undefined);

type DiskFiles = typeof import('./disk-file');

export function onDisk(act: (files: DiskFiles) => unknown): void {
  import('./disk-file').then(act).catch(toastError);
}

/** Saves to the notebook's file, and asks for one if it has none. A browser that cannot write files downloads it. */
export function saveToDisk({ elsewhere = false } = {}): void {
  saveNow();
  if (window.showSaveFilePicker) onDisk(elsewhere ? ({ saveAs }) => saveAs() : ({ save }) => save());
  else downloadNotebook(currentNotebook());
}

export function startFollowingDisk(): void {
  useNotebook.subscribe(async ({ id }, before) => {
    if (id === before.id) return;
    useDisk.setState(undefined, true);
    const link = await annex()
      .then((database) => database.get('disk', id))
      .catch(() => undefined);
    if (link) onDisk(({ resume }) => resume(id, link));
  });
}
