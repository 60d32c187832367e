import type { StoreApi, UseBoundStore } from 'zustand';
import { type Cell, matrixSource, type Notebook } from '../../../formats/notebook/model';
import { type NotebookState, notebookStore } from './writable-store';

export type { NotebookState, Submission } from './writable-store';

/** The open notebook, to read. Actions change it; running and saving follow by subscription. */
export const useNotebook: UseBoundStore<Omit<StoreApi<NotebookState>, 'setState'>> = notebookStore;

export function currentNotebook(): Notebook {
  const { title, cells, attachments, jupyter } = useNotebook.getState();
  return { title, cells, attachments, jupyter };
}

/** The code that a cell runs; a text cell has none. */
export function codeOf(cell: Cell): string | undefined {
  if (cell.kind === 'text') return undefined;
  return cell.kind === 'matrix' ? matrixSource(cell) : cell.source;
}

/** Whether a cell's code is not what its results came from. */
export function isEdited(cell: Cell, { submitted }: Pick<NotebookState, 'submitted'>): boolean {
  return cell.kind !== 'text' && codeOf(cell) !== (submitted[cell.id]?.source ?? '');
}

/** The change of state that selects a cell and goes to it. */
export function selection(cellId: string | undefined, editing = false): Partial<NotebookState> {
  return { selectedId: cellId, editing, reveal: cellId === undefined ? undefined : { cellId } };
}

/** A cell's number as the page shows it: text cells are not counted. Zero if it has none. */
export function cellNumber(cells: readonly Cell[], id: string): number {
  return cells.filter((cell) => cell.kind !== 'text').findIndex((cell) => cell.id === id) + 1;
}
