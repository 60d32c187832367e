// Reads results and errors to screen readers.
import { create } from 'zustand';
import { counted } from '../../core/user-error';
import type { CellReport } from '../../worker/protocol';
import { onEngineEvent } from './engine/client';
import { cellNumber, useNotebook } from './notebook/store';

const LONGEST_READING = 300;

/** `count` makes the same words new, so that they are read again. */
export const useAnnouncement = create(() => ({ text: '', count: 0 }));

let askedId: string | undefined;

export function announce(text: string): void {
  useAnnouncement.setState(({ count }) => ({ text, count: count + 1 }));
}

/** Has this cell's next result read out. Cells that rerun because of it are mentioned only if they fail. */
export function announceNextResult(cellId: string): void {
  askedId = cellId;
}

function describe(number: number, { status, outputs, error, waitingFor, unanswered }: CellReport): string {
  if (unanswered) return `Cell ${number} is waiting for an answer. ${unanswered.prompt}`;
  if (status === 'failed') return `Cell ${number} failed at line ${error?.line}. ${error?.message}`;
  if (status === 'waiting') return `Cell ${number} is waiting for ${waitingFor?.name}.`;
  if (status === 'stopped') return `Cell ${number} stopped.`;
  const printed = outputs.map((output) => (output.kind === 'file' ? `File ${output.name}.` : output.text)).join(' ');
  const words = printed.slice(0, 10 * LONGEST_READING).replace(/\s+/g, ' ');
  return `Cell ${number} ran. ${words.length > LONGEST_READING ? `${words.slice(0, LONGEST_READING)}…` : words}`;
}

export function startAnnouncer(): void {
  let reading = '';
  let failed: number[] = [];
  onEngineEvent((event) => {
    if (event.type === 'finished') {
      const number = (): number => cellNumber(useNotebook.getState().cells, event.cellId);
      if (event.cellId === askedId) reading = describe(number(), event.report);
      else if (event.report.status === 'failed') failed.push(number());
    } else if (event.type === 'settled') {
      const others = failed.length > 0 ? `Errors in ${counted(failed.length, 'cell')}, from cell ${failed[0]}.` : '';
      if (reading || others) announce(`${reading} ${others}`.trim());
      if (reading) askedId = undefined;
      reading = '';
      failed = [];
    }
  });
}
