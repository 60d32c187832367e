// What keys, menus and the palette do to the selected cell.
import { isCodeHidden, isFolded, withHidden } from '../../../formats/notebook/jupyter-fields';
import type { Cell } from '../../../formats/notebook/model';
import { freeMatrixName, merged, moved, type NewCell, split, withId } from '../../../notebook/document';
import { toast } from '../../kit/toast';
import { announce } from '../announcer';
import { insertCell, runCell, selectCell, updateCell } from './actions';
import { caretIn, selectSpan } from './caret';
import { offerRemovedCell, rearrange, rewrite } from './history';
import { isEdited, selection, useNotebook } from './store';

export type EditorCommand = 'run' | 'run-and-advance' | 'run-and-insert' | 'escape' | 'up' | 'down';

const { getState } = useNotebook;
let copied: Cell | undefined;

/** Makes a command of something to do with the selected cell; with none selected it does nothing. */
function onSelected(act: (cell: Cell, index: number, cells: readonly Cell[]) => void): () => void {
  return () => {
    const { cells, selectedId } = getState();
    const index = cells.findIndex(({ id }) => id === selectedId);
    if (index >= 0) act(cells[index], index, cells);
  };
}

function blank(kind: Cell['kind']): NewCell {
  if (kind !== 'matrix') return { kind, source: '' };
  const entries = Array.from({ length: 3 }, () => ['', '', '']);
  return { kind, name: freeMatrixName(getState().cells), entries };
}

/** Adds an empty cell at `index`, or else below the selected cell, and starts editing it. */
export function addCell(kind: Cell['kind'], index = belowSelected()): void {
  insertCell(blank(kind), { index, edit: true, run: kind === 'matrix' });
}

function belowSelected(): number {
  const { cells, selectedId } = getState();
  return cells.findIndex(({ id }) => id === selectedId) + 1 || cells.length;
}

export const insertAbove = onSelected((_cell, index) => insertCell(blank('code'), { index }));
export const insertBelow = onSelected((_cell, index) => insertCell(blank('code'), { index: index + 1 }));
export const edit = onSelected((cell) => selectCell(cell.id, true));

export function selectNeighbour(offset: 1 | -1, keepEditing = false): void {
  const { cells, selectedId } = getState();
  const index = cells.findIndex(({ id }) => id === selectedId);
  const next = cells[index < 0 ? 0 : index + offset];
  if (next) selectCell(next.id, keepEditing && next.kind === 'code');
}

export const runSelected = onSelected((cell) => {
  if (cell.kind === 'text') selectCell(cell.id);
  else runCell(cell.id);
});

export const runAndAdvance = onSelected((_cell, index, cells) => {
  runSelected();
  const next = cells[index + 1];
  if (next) selectCell(next.id, next.kind === 'code' && next.source === '');
  else addCell('code');
});

export function runAndInsert(): void {
  runSelected();
  addCell('code');
}

export const deleteSelected = onSelected((_cell, index, cells) => {
  const rest = cells.length > 1 ? cells.toSpliced(index, 1) : [withId(blank('code'))];
  rearrange(rest, selection(rest[Math.min(index, rest.length - 1)].id));
  offerRemovedCell(cells, 'Undo');
});

export const copySelected = onSelected((cell) => {
  copied = cell;
  announce('Cell copied.');
});

export function cutSelected(): void {
  copySelected();
  deleteSelected();
}

export function pasteBelow(): void {
  if (copied) insertCell(copied, { index: belowSelected(), run: true });
}

export const duplicateSelected = onSelected((cell, index) => {
  insertCell(cell, { index: index + 1, run: !isEdited(cell, getState()) });
});

export const moveSelected = (offset: 1 | -1): (() => void) =>
  onSelected((cell, _index, cells) => rearrange(moved(cells, cell.id, offset), selection(cell.id)));

export const convertSelected = (kind: 'code' | 'text'): (() => void) =>
  onSelected((cell, index, cells) => {
    if (cell.kind === kind || cell.kind === 'matrix') return;
    const { id, source, jupyter } = cell;
    rearrange(cells.with(index, { id, kind, source, jupyter }), selection(id));
  });

export const splitSelected = onSelected((cell, index, cells) => {
  const caret = caretIn(cell.id);
  if (cell.kind === 'matrix' || !caret) return toast('Put the caret in code or text, where the cell is to be split.');
  const halves = split(cell, caret.start);
  rewrite(cells.toSpliced(index, 1, ...halves));
  selectSpan(halves[1].id, { start: 0, end: 0 });
});

export const mergeWithNext = onSelected((cell, index, cells) => {
  const next = cells.at(index + 1);
  const whole = next && merged(cell, next);
  if (whole) rewrite(cells.toSpliced(index, 2, whole), undefined, selection(whole.id));
  else toast(next ? 'Text and code cannot be merged.' : 'There is no cell below this one.');
});

export const toggleFold = onSelected((cell) => {
  if (cell.kind !== 'text') updateCell(cell.id, { jupyter: withHidden(cell.jupyter, 'outputs', !isFolded(cell)) });
});

export const toggleCodeOfCell = onSelected((cell) => {
  if (cell.kind !== 'code') return;
  updateCell(cell.id, { jupyter: withHidden(cell.jupyter, 'source', !isCodeHidden(cell)) });
  selectCell(cell.id);
});

const editorCommands: Record<EditorCommand, () => void> = {
  run: runSelected,
  'run-and-advance': runAndAdvance,
  'run-and-insert': runAndInsert,
  escape: onSelected((cell) => selectCell(cell.id)),
  up: () => selectNeighbour(-1, true),
  down: () => selectNeighbour(1, true),
};

export function obeyEditor(command: EditorCommand): void {
  editorCommands[command]();
}
