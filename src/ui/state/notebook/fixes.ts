// Changes that a result or an error proposes to its own cell.
import type { Fix } from '../../../core/user-error';
import { toast } from '../../kit/toast';
import { runCell } from './actions';
import { rearrange, rewrite } from './history';
import { isEdited, selection, useNotebook } from './store';

/** Rewrites part of a code cell and runs it. With a `message`, says that and offers to undo it. */
export function applyFix(cellId: string, { start, was, code }: Required<Fix>, message?: string): void {
  const state = useNotebook.getState();
  const index = state.cells.findIndex(({ id }) => id === cellId);
  const cell = state.cells[index];
  if (cell?.kind !== 'code') return;
  if (isEdited(cell, state) || !cell.source.startsWith(was, start)) {
    toast('The code has changed since this was shown. Run the cell again first.');
    return;
  }
  const source = cell.source.slice(0, start) + code + cell.source.slice(start + was.length);
  rewrite(state.cells.with(index, { ...cell, source }), message, selection(cellId));
  runCell(cellId);
}

/** Puts a cell next to another, on the side given. */
export function moveNextTo(movedId: string, side: 'above' | 'below', otherId: string): void {
  const { cells } = useNotebook.getState();
  const rest = cells.filter(({ id }) => id !== movedId);
  const index = rest.findIndex(({ id }) => id === otherId);
  const moved = cells.filter(({ id }) => id === movedId);
  if (index < 0) return;
  rearrange(
    rest.toSpliced(side === 'above' ? index : index + 1, 0, ...moved),
    selection(side === 'above' ? otherId : movedId),
  );
}
