// Marks a class one file at a time, in a worker or a process that is replaced whenever a submission hangs or kills it.
// The page uses this file too, so it runs no notebook code.
import { UserError } from '../../core/user-error';
import { type MarkedFile, type MarkScheme, type Marks, unmarked } from './marks';

export const USUAL_SECONDS = 20;
export const MEGABYTES_TO_MARK = 1000;
/** The teacher's own notebook has at least this long, which includes loading the engine. */
const SECONDS_TO_START = 60;

export interface Submission {
  readonly name: string;
  read(): Promise<Uint8Array>;
}

/** An engine with the teacher's notebook in it. Its promises reject if it dies. */
export interface Marker {
  readonly scheme: Promise<MarkScheme>;
  mark(name: string, bytes: Uint8Array): Promise<Marks>;
  end(): void;
}

interface Options {
  /** For each submission. */
  readonly seconds: number;
  readonly signal?: AbortSignal;
  marked?(scheme: MarkScheme, rows: readonly MarkedFile[]): void;
}

/** Undefined if the time runs out or the work is cancelled. */
async function within<T>(work: Promise<T>, seconds: number, signal?: AbortSignal): Promise<T | undefined> {
  let giveUp = (): void => {};
  const ended = new Promise<undefined>((resolve) => {
    giveUp = () => resolve(undefined);
  });
  const timer = setTimeout(giveUp, Math.min(seconds * 1000, 2 ** 31 - 1));
  signal?.addEventListener('abort', giveUp);
  try {
    return await Promise.race([work, ended]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
  }
}

/** Gives undefined if it is cancelled. Rejects only for a fault of the teacher's notebook. */
export async function markClass(
  submissions: readonly Submission[],
  start: () => Marker,
  { seconds, signal, marked }: Options,
): Promise<{ readonly scheme: MarkScheme; readonly rows: readonly MarkedFile[] } | undefined> {
  const rows: MarkedFile[] = [];
  let marker = start();
  const ready = async (): Promise<MarkScheme | undefined> => {
    const scheme = await within(marker.scheme, Math.max(seconds, SECONDS_TO_START), signal);
    if (!scheme && !signal?.aborted)
      throw new UserError("The teacher's own notebook does not finish, so it cannot mark.");
    return scheme;
  };
  const markOne = async ({ name, read }: Submission): Promise<Marks> => {
    const bytes = await read().catch((error: Error) => error);
    if (bytes instanceof Error) return unmarked('damaged', bytes.message.split('\n')[0]);
    const died = unmarked('out of memory', 'The run ended early, most likely for lack of memory.');
    const marks = await within(
      marker.mark(name, bytes).catch(() => died),
      seconds,
      signal,
    );
    if ((!marks || marks === died) && !signal?.aborted) {
      marker.end();
      marker = start();
      await ready();
    }
    return marks ?? unmarked('timed out', `It was still running after ${seconds} s.`);
  };
  try {
    const scheme = await ready();
    for (const submission of submissions) {
      if (!scheme || signal?.aborted) break;
      const marks = await markOne(submission);
      if (signal?.aborted) break;
      rows.push({ file: submission.name, ...marks });
      marked?.(scheme, rows);
    }
    return scheme && !signal?.aborted ? { scheme, rows } : undefined;
  } finally {
    marker.end();
  }
}
