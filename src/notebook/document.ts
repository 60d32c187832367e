// Edits to a notebook's list of cells. None changes its argument.
import {
  type Cell,
  type CodeCell,
  type MatrixCell,
  matrixSource,
  newId,
  type TextCell,
  writing,
} from '../formats/notebook/model';
import { fieldsOf } from '../formats/notebook/stored-cell';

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

/** Puts `cell` after the nearest of the cells that stand above it in `among`, or at the top if none of them is left. */
export function placedAsIn(among: readonly Cell[], cell: Cell, cells: readonly Cell[]): readonly Cell[] {
  const positions = new Map(cells.map(({ id }, at) => [id, at]));
  const above = among.slice(0, among.indexOf(cell)).findLast(({ id }) => positions.has(id));
  return cells.toSpliced((positions.get(above?.id ?? '') ?? -1) + 1, 0, cell);
}

/**
 * Takes back the step that led from `before` to `after`, and keeps whatever has been typed since. So a cell that the
 * step added goes only if it is blank or still as it was added, and one that it rewrote goes back only if it is still
 * as it was rewritten.
 */
export function restored(before: readonly Cell[], after: readonly Cell[], current: readonly Cell[]): readonly Cell[] {
  const byId = (cells: readonly Cell[]): Map<string, Cell> => new Map(cells.map((cell) => [cell.id, cell]));
  const [was, became, is] = [before, after, current].map(byId);
  const differ = (a: Cell | undefined, b: Cell | undefined): boolean => Boolean(a && b && writing(a) !== writing(b));
  const isRewritten = ({ id }: Cell): boolean => differ(was.get(id), became.get(id));
  const isTypedIn = ({ id }: Cell): boolean => differ(became.get(id), is.get(id));
  // The second half of a split cell has to stay if the first does.
  const keepsAdded = before.some((cell) => isRewritten(cell) && isTypedIn(cell));
  let cells: readonly Cell[] = before.map((cell) => {
    const now = is.get(cell.id);
    if (!now || (isRewritten(cell) && !isTypedIn(cell))) return cell;
    if (now.kind === cell.kind || now.kind === 'matrix' || cell.kind === 'matrix') return now;
    return { ...cell, source: now.source };
  });
  for (const cell of current) {
    if (was.has(cell.id) || !writing(cell)) continue;
    if (keepsAdded || !became.has(cell.id) || isTypedIn(cell)) cells = placedAsIn(current, cell, cells);
  }
  return cells;
}

/** A source as an editor holds it, which is what a caret's offset counts in. */
export const editorText = (source: string): string => source.replace(/\r\n?/g, '\n');

/** The halves of a cell that is cut at `offset`. The first keeps the id, and each the controls that its code makes. */
export function split(cell: CodeCell | TextCell, offset: number): [Cell, Cell] {
  const text = editorText(cell.source);
  const half = (source: string, other: string): Cell => {
    if (cell.kind === 'text' || !cell.controls) return { ...cell, source };
    const has = (part: string, code: string): boolean => part.replace(/\s/g, '').includes(code.replace(/\s/g, ''));
    const controls = cell.controls.filter(({ code }) => has(source, code) || !has(other, code));
    return { ...cell, source, controls: controls.length > 0 ? controls : undefined };
  };
  const [above, below] = [text.slice(0, offset).trimEnd(), text.slice(offset).replace(/^\s*\n/, '')];
  return [half(above, below), withId(half(below, above))];
}

/** One cell in place of two of a kind; a matrix cell becomes its code. Undefined for text with code. */
export function merged(first: Cell, second: Cell): Cell | undefined {
  if ((first.kind === 'text') !== (second.kind === 'text')) return undefined;
  const sources = [first, second].map((cell) => (cell.kind === 'matrix' ? matrixSource(cell) : cell.source.trimEnd()));
  const source = sources.filter(Boolean).join(first.kind === 'text' ? '\n\n' : '\n');
  const pictures = { ...fieldsOf(second.jupyter?.attachments), ...fieldsOf(first.jupyter?.attachments) };
  const jupyter = second.jupyter?.attachments ? { ...first.jupyter, attachments: pictures } : first.jupyter;
  if (first.kind === 'text') return { ...first, source, jupyter };
  const controls = [first, second].flatMap((cell) => (cell.kind === 'code' && cell.controls) || []);
  return { id: first.id, kind: 'code', source, controls: controls.length > 0 ? controls : undefined, jupyter };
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
