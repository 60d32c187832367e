import type { CellInput } from '../../../worker/protocol';
import type { NotebookState } from '../notebook/store';

/** The cells that the engine is to run: those that have been run, as they were then. */
export function inputsOf({ cells, submitted, paused }: NotebookState): CellInput[] {
  if (paused) return [];
  return cells.flatMap((cell) => {
    const submission = submitted[cell.id];
    if (cell.kind === 'text' || !submission) return [];
    return { id: cell.id, ...submission, controls: cell.kind === 'code' ? cell.controls : undefined };
  });
}

/** Whether two inputs are one run of one cell, wherever its sliders stand. */
export function sameSubmission(a: CellInput | undefined, b: CellInput | undefined): boolean {
  return a?.revision === b?.revision && a?.stopped === b?.stopped;
}

/** The position of the first cell that differs, or -1. */
export function firstDifference(before: readonly CellInput[], after: readonly CellInput[]): number {
  for (let at = 0; at < Math.max(before.length, after.length); at++) {
    if (!sameSubmission(before[at], after[at]) || before[at].controls !== after[at].controls) return at;
  }
  return -1;
}
