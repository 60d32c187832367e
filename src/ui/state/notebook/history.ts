// Undo for adding, deleting, moving, converting and rewriting cells. Typing is undone by each cell's own editor.

import { type Cell, writing } from '../../../formats/notebook/model';
import { placedAsIn, restored } from '../../../notebook/document';
import { toast } from '../../kit/toast';
import { type NotebookState, selection } from './store';
import { afterRewriting } from './submissions';
import { notebookStore } from './writable-store';

interface Step {
  readonly before: readonly Cell[];
  readonly after: readonly Cell[];
  /** The cell that was selected before it. */
  readonly selectedId?: string;
  /** It changed the code in cells, which run again whichever way it is taken. */
  readonly rewrites?: boolean;
}

const { getState, setState } = notebookStore;
const MOST_STEPS = 200;
let past: Step[] = [];
let future: Step[] = [];

function stepTo(after: readonly Cell[]): Step {
  const { cells, selectedId } = getState();
  return { before: cells, after, selectedId };
}

function remember(step: Step): void {
  past = [...past.slice(-MOST_STEPS), step];
  future = [];
}

/** Replaces the cells as one step that can be undone. */
export function rearrange(cells: readonly Cell[], also: Partial<NotebookState> = {}): void {
  if (cells === getState().cells) return;
  remember(stepTo(cells));
  setState({ ...also, cells });
}

/** The same for a step that changes what is written in cells. With a `message`, says that and offers to undo it. */
export function rewrite(cells: readonly Cell[], message?: string, also: Partial<NotebookState> = {}): void {
  const state = getState();
  remember({ ...stepTo(cells), rewrites: true });
  setState({ ...also, cells, submitted: afterRewriting(state, cells) });
  const takeBack = (): unknown => getState().id === state.id && rewrite(restored(state.cells, cells, getState().cells));
  if (message) toast(message, { action: { label: 'Undo', onSelect: takeBack } });
}

/** Says so if a cell of `before` that had something in it has gone, with a button that puts it back whatever is done meanwhile. */
export function offerRemovedCell(before: readonly Cell[], label: string): void {
  const { id, cells } = getState();
  const isIn = (list: readonly Cell[], cell: Cell): boolean => list.some((other) => other.id === cell.id);
  const removed = before.find((cell) => writing(cell) && !isIn(cells, cell));
  if (!removed) return;
  const putBack = (): void => {
    const now = getState();
    if (now.id === id && !isIn(now.cells, removed))
      rearrange(placedAsIn(before, removed, now.cells), selection(removed.id));
  };
  toast('Cell removed.', { action: { label, onSelect: putBack } });
}

function travel(from: Step[], to: Step[]): void {
  const current = getState().cells;
  // A step that only added a cell has nothing left to take back once that cell has been written in.
  for (let step = from.pop(); step; step = from.pop()) {
    const cells = restored(step.before, step.after, current);
    if (cells.length === current.length && cells.every((cell, at) => cell === current[at])) continue;
    const { rewrites } = step;
    to.push({ ...stepTo(cells), rewrites });
    setState({
      cells,
      ...selection(step.selectedId),
      ...(rewrites && { submitted: afterRewriting(getState(), cells) }),
    });
    if (!rewrites) offerRemovedCell(current, 'Put it back');
    return;
  }
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

export function forgetHistory(): void {
  past = [];
  future = [];
}
