// Edits to a notebook's list of cells. None changes its argument.
import {
  type Cell,
  type CodeCell,
  type MatrixCell,
  matrixSource,
  newId,
  type TextCell,
} from '../formats/notebook/model';

export type NewCell = Omit<CodeCell, 'id'> | Omit<TextCell, 'id'> | Omit<MatrixCell, 'id'>;

export function withId(cell: NewCell): Cell {
  return { ...cell, id: newId() };
}

/** Moves a cell by `offset` places, stopping at either end. */
export function moved(cells: readonly Cell[], id: string, offset: number): readonly Cell[] {
  const from = cells.findIndex((cell) => cell.id === id);
  const to = Math.max(0, Math.min(cells.length - 1, from + offset));
  return from < 0 || from === to ? cells : cells.toSpliced(from, 1).toSpliced(to, 0, cells[from]);
}

/** What the user has typed into a cell, or '' if that is nothing. */
export function writing(cell: Cell): string {
  if (cell.kind !== 'matrix') return cell.source.trim();
  return cell.entries.flat().some((entry) => entry.trim()) ? matrixSource(cell) : '';
}

/** Puts `cell` after the nearest of the cells that stand above it in `among`, or at the top if none of them is left. */
export function placedAsIn(among: readonly Cell[], cell: Cell, cells: readonly Cell[]): readonly Cell[] {
  const positions = new Map(cells.map(({ id }, at) => [id, at]));
  const above = among.slice(0, among.indexOf(cell)).findLast(({ id }) => positions.has(id));
  return cells.toSpliced((positions.get(above?.id ?? '') ?? -1) + 1, 0, cell);
}

/**
 * Takes back the step that led from `before` to `after`, and keeps whatever has been typed since. So a cell that the
 * step added goes only if it is blank or still as it was added.
 */
export function restored(before: readonly Cell[], after: readonly Cell[], current: readonly Cell[]): readonly Cell[] {
  const byId = (cells: readonly Cell[]): Map<string, Cell> => new Map(cells.map((cell) => [cell.id, cell]));
  const [was, became, is] = [before, after, current].map(byId);
  let cells: readonly Cell[] = before.map((cell) => {
    const now = is.get(cell.id);
    if (!now) return cell;
    if (now.kind === cell.kind || now.kind === 'matrix' || cell.kind === 'matrix') return now;
    return { ...cell, source: now.source };
  });
  for (const cell of current) {
    if (was.has(cell.id) || !writing(cell)) continue;
    const added = became.get(cell.id);
    if (!added || writing(added) !== writing(cell)) cells = placedAsIn(current, cell, cells);
  }
  return cells;
}

/** A name for a new matrix cell that no cell seems to use. */
export function freeMatrixName(cells: readonly Cell[]): string {
  const words = (cell: Cell): string[] => (cell.kind === 'matrix' ? [cell.name] : (cell.source.match(/\w+/g) ?? []));
  const taken = new Set(cells.filter((cell) => cell.kind !== 'text').flatMap(words));
  const letter = [...'ABCDMNPQ'].find((name) => !taken.has(name));
  if (letter) return letter;
  let number = 1;
  while (taken.has(`M${number}`)) number++;
  return `M${number}`;
}
