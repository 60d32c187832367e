// Changes that a result or an error proposes to its own cell.
import type { Fix } from '../../../core/user-error';
import { toast } from '../../kit/toast';
import { runCell } from './actions';
import { rearrange, rewrite } from './history';
import { isEdited, selection, useNotebook } from './store';

/** Gives a code cell other code and runs it. With a `message`, says that and offers to undo it. */
export function replaceCode(cellId: string, source: string, message?: string): void {
  const cells = useNotebook.getState().cells.map((cell) => (cell.id === cellId ? { ...cell, source } : cell));
  rewrite(cells, message, selection(cellId));
  runCell(cellId);
}

export function applyFix(cellId: string, { start, was, code }: Required<Fix>, message?: string): void {
  const state = useNotebook.getState();
  const cell = state.cells.find(({ id }) => id === cellId);
  if (cell?.kind === 'code' && !isEdited(cell, state) && cell.source.startsWith(was, start))
    replaceCode(cellId, cell.source.slice(0, start) + code + cell.source.slice(start + was.length), message);
  else toast('The code has changed since this was shown. Run the cell again first.');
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
