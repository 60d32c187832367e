// Undo for adding, deleting, moving and converting cells. Typing is undone by each cell's own editor.

import type { Cell } from '../../../formats/notebook/model';
import { restored } from '../../../notebook/document';
import { type NotebookState, selection } from './store';
import { notebookStore } from './writable-store';

type Arrangement = Pick<NotebookState, 'cells' | 'selectedId'>;

const MOST_STEPS = 200;
let past: Arrangement[] = [];
let future: Arrangement[] = [];

function present(): Arrangement {
  const { cells, selectedId } = notebookStore.getState();
  return { cells, selectedId };
}

/** Replaces the cells as one step that can be undone. */
export function rearrange(cells: readonly Cell[], also: Partial<NotebookState> = {}): void {
  if (cells === present().cells) return;
  past = [...past.slice(-MOST_STEPS), present()];
  future = [];
  notebookStore.setState({ ...also, cells });
}

function travel(from: Arrangement[], to: Arrangement[]): void {
  const target = from.pop();
  if (!target) return;
  const now = present();
  to.push(now);
  notebookStore.setState({ cells: restored(target.cells, now.cells), ...selection(target.selectedId) });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

export function forgetHistory(): void {
  past = [];
  future = [];
}
