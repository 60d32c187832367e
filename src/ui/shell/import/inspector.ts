import { proxy, wrap } from 'comlink';
import { UserError } from '../../../core/user-error';
import type { Attachment } from '../../../formats/notebook/model';
import type { Progress } from '../../../formats/table/options';
import type { Choices, Inspection } from '../../../worker/import/inspect';
import type { Inspector } from '../../../worker/import/main';

export type DataFile = Pick<Attachment, 'name' | 'content'>;

/** Reads a whole file in a worker of its own, which `signal` ends at once. Gives undefined if that happened. */
export async function inspectFile(
  { name, content }: DataFile,
  options: Choices,
  signal: AbortSignal,
  progress: Progress,
): Promise<Inspection | undefined> {
  if (signal.aborted) return undefined;
  const worker = new Worker(new URL('../../../worker/import/main.ts', import.meta.url), { type: 'module' });
  const ended = new Promise<undefined>((resolve, reject) => {
    signal.addEventListener('abort', () => resolve(undefined));
    worker.onerror = () => reject(new UserError(`${name} could not be read.`, 'Reload the page and try again.'));
  });
  try {
    return await Promise.race([wrap<Inspector>(worker)(name, content, options, proxy(progress)), ended]);
  } finally {
    worker.terminate();
  }
}
