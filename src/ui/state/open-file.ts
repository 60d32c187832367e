import { create } from 'zustand';
import { fileNameOf } from '../../formats/paths';
import { toast } from '../kit/toast';
import { useNotebook } from './notebook/store';
import { roomForPanel, showPanel } from './view';

export interface OpenFile {
  readonly name: string;
  /** Where the caret is to go. */
  readonly line?: number;
}

/** The attached .m file in the editor under the notebook. Each new object here gives that editor the keyboard. */
export const useOpenFile = create<OpenFile | undefined>(() => undefined);

export const closeFile = (): void => useOpenFile.setState(undefined, true);

export function openFile(name: string, line?: number): void {
  if (!useNotebook.getState().attachments.some((file) => file.name === name)) {
    toast(`${fileNameOf(name)} is written by a cell, so edit that cell.`);
    return;
  }
  if (!roomForPanel()) showPanel(undefined);
  useOpenFile.setState({ name, line }, true);
}

useNotebook.subscribe(({ id, attachments }, before) => {
  const name = useOpenFile.getState()?.name;
  if (name && (id !== before.id || !attachments.some((file) => file.name === name))) closeFile();
});
