// The student's side of an assignment: which answers are still open, and giving one in a grid.
import { isCodeHidden } from '../../../formats/notebook/jupyter-fields';
import type { Cell, CodeCell } from '../../../formats/notebook/model';
import type { CheckData } from '../../../library/assignments/check';
import { withId } from '../../../notebook/document';
import type { CellReport } from '../../../worker/protocol';
import { runCells, selectCell } from './actions';
import { rearrange } from './history';
import { useNotebook } from './store';

/** As a handout leaves it. What follows the mark says that the answer is text. */
const BLANK_LINE = /^[ \t]*([A-Za-z]\w*) *= *\[\];? *% *your answer(.*)$/gm;

const isBlankGrid = (cell: Cell): boolean =>
  cell.kind === 'matrix' && cell.entries.every((row) => row.every((entry) => entry.trim() === ''));

const blankLines = (cell: Cell): RegExpExecArray[] =>
  cell.kind === 'code' ? [...cell.source.matchAll(BLANK_LINE)] : [];

export function openAnswers(cell: Cell): string[] {
  return cell.kind === 'matrix' && isBlankGrid(cell) ? [cell.name] : blankLines(cell).map(([, name]) => name);
}

/** Those that a grid could hold. */
export function openMatrixAnswers(cell: Cell): string[] {
  return blankLines(cell).flatMap(([, name, remark]) => (remark.trim() ? [] : name));
}

export const hasAnswers = (cell: Cell): boolean => cell.kind === 'code' && /%\s*your answer/i.test(cell.source);

export const asksToHandIn = (cell: Cell): boolean => cell.kind === 'code' && /^\s*handin\b/m.test(cell.source);

export function checksIn(report: CellReport | undefined): CheckData[] {
  return (report?.outputs ?? []).flatMap((output) =>
    output.kind === 'exhibit' && output.exhibit === 'check' ? (output.data as CheckData) : [],
  );
}

/** An empty grid runs as zeros, but is no answer yet. */
export function verdictOf({ verdict, subject }: CheckData, cells: readonly Cell[]): CheckData['verdict'] {
  const isUntouched = cells.some((cell) => cell.kind === 'matrix' && cell.name === subject && isBlankGrid(cell));
  return verdict === 'wrong' && isUntouched ? 'unanswered' : verdict;
}

/** Puts a matrix cell in place of an answer's blank line, between the code above it and the code below. */
export function answerInGrid(cellId: string, name: string, [rows, columns]: readonly number[]): void {
  const { cells } = useNotebook.getState();
  const position = cells.findIndex(({ id }) => id === cellId);
  const cell = cells[position];
  const line = blankLines(cell).find((found) => found[1] === name);
  if (!line || cell.kind !== 'code') return;
  const code = (source: string): Cell[] => (source.trim() ? [withId({ ...cell, source: source.trim() })] : []);
  const entries = Array.from({ length: rows }, () => Array<string>(columns).fill(''));
  const grid = withId({ kind: 'matrix', name, entries });
  const pieces = [
    ...code(cell.source.slice(0, line.index)),
    grid,
    ...code(cell.source.slice(line.index + line[0].length)),
  ];
  rearrange(cells.toSpliced(position, 1, ...pieces));
  runCells(pieces);
  selectCell(grid.id, true);
}

/** What shows of code that is hidden: each answer's line up to its mark. */
export function linesKeptInView(source: string): { readonly start: number; readonly code: string }[] {
  return Array.from(source.matchAll(/^(.*?) {0,2}% *your answer.*$/gim), ({ index, 1: code }) => ({
    start: index,
    code,
  }));
}

/** Code stays in view if one of its answers, as it last ran, ends a statement of several lines. */
export function hidesCode(cell: Cell, ran: string | undefined, allHidden: boolean): boolean {
  if (cell.kind !== 'code' || !(allHidden || isCodeHidden(cell))) return false;
  return linesKeptInView(ran ?? cell.source).every(({ code }) => /^\s*(\[[^\]]*\]|[A-Za-z]\w*)\s*=/.test(code));
}

export function shownCode(cell: CodeCell, ran: string | undefined, allHidden: boolean): string {
  const source = ran ?? cell.source;
  return hidesCode(cell, ran, allHidden)
    ? linesKeptInView(source)
        .map(({ code }) => code)
        .join('\n')
    : source;
}
