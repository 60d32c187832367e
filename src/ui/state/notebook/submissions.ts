import type { Cell } from '../../../formats/notebook/model';
import { codeOf, isEdited, type NotebookState } from './store';

type Submissions = NotebookState['submitted'];

// Counted across notebooks, since a duplicate has the same cell ids as its original.
let revision = 0;

export const nextRevision = (): number => ++revision;

export function submit(cells: readonly Cell[], earlier: Submissions): Submissions {
  const submitted = { ...earlier };
  for (const cell of cells) {
    const source = codeOf(cell);
    if (source !== undefined) submitted[cell.id] = { source, revision: nextRevision() };
  }
  return submitted;
}

/**
 * The submissions once a command has rewritten some cells. Those run, unless one of the cells that they replace held
 * typing that had not been run: then all but the matrix cells wait, so that what did run stays consistent.
 */
export function afterRewriting(state: NotebookState, cells: readonly Cell[]): Submissions {
  const differing = (list: readonly Cell[], others: readonly Cell[]): Cell[] => {
    const code = new Map(others.map((cell) => [cell.id, codeOf(cell)]));
    return list.filter((cell) => codeOf(cell) !== code.get(cell.id));
  };
  const waits = differing(state.cells, cells).some((cell) => isEdited(cell, state));
  const rewritten = differing(cells, state.cells);
  return submit(waits ? rewritten.filter(({ kind }) => kind === 'matrix') : rewritten, state.submitted);
}
