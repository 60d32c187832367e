import { Interrupted, onCheckpoint } from '../core/interrupt';
import { readNotebook } from '../formats/notebook/read';
import { toUserError } from '../language/runtime/run-error';
import { library } from '../library';
import { cellInputs } from '../notebook/cell-inputs';
import { printedText } from '../notebook/outputs';
import type { CellResult } from '../notebook/run-cell';
import { Runner } from '../notebook/runner';
import { type AnswerLink, awaitLine } from './answers';
import { readWhole } from './disk';
import { Folder } from './folder';
import { type CellReport, reportCell } from './report';

export interface RunRequest {
  readonly file: string;
  /** The folder that code may touch, if that is wider than the notebook's. */
  readonly root?: string;
  readonly json: boolean;
  /** When to stop, in `Date.now()`'s terms. */
  readonly deadline: number;
  readonly answers: AnswerLink;
}

export type RunEvent =
  | { readonly type: 'opened'; readonly cells: number }
  | { readonly type: 'cell'; readonly report: CellReport; readonly passed: boolean; readonly timedOut: boolean }
  /** A prompt needs a line. `printed` is its cell's output so far, which ends with the prompt. */
  | { readonly type: 'asks'; readonly printed: string }
  | { readonly type: 'refused'; readonly message: string };

function saveFiles(result: CellResult, folder: Folder): CellResult {
  try {
    for (const output of result.outputs) if (output.kind === 'file') folder.write(output.name, output.bytes);
    return result;
  } catch (error) {
    return {
      ...result,
      status: 'failed',
      error: { message: toUserError(error).message, line: 1, column: 1, endLine: 1, endColumn: 1 },
    };
  }
}

/** Runs a notebook file, telling of each cell as it ends. */
export async function runFile(
  { file, root, json, deadline, answers }: RunRequest,
  tell: (event: RunEvent) => void,
): Promise<void> {
  try {
    const notebook = readNotebook(readWhole(file), file.replaceAll('\\', '/'));
    const cells = cellInputs(notebook);
    const folder = new Folder(file, root);
    const numberOf = (cellId: string): number => cells.findIndex(({ id }) => id === cellId) + 1;
    const finished = (_: string, ended: CellResult): void => {
      const result = saveFiles(ended, folder);
      const passed =
        result.status === 'done' &&
        !result.outputs.some((output) => output.kind === 'exhibit' && output.exhibit.failed);
      tell({
        type: 'cell',
        report: reportCell(json ? result : { ...result, writes: new Map() }, numberOf),
        passed,
        timedOut: result.status === 'stopped',
      });
    };
    if (deadline < Infinity) {
      onCheckpoint(() => {
        if (Date.now() > deadline) throw new Interrupted();
      });
    }
    tell({ type: 'opened', cells: cells.length });
    await new Runner({
      library,
      findFile: folder.find,
      place: folder.place,
      listFiles: folder.list,
      checkWritable: folder.checkWritable,
      answer: (outputs) => awaitLine(answers, () => tell({ type: 'asks', printed: printedText(outputs) })),
      observer: { finished },
    }).update(cells, notebook.attachments);
  } catch (error) {
    tell({ type: 'refused', message: toUserError(error).message });
  }
}
