import { proxy, type Remote, wrap } from 'comlink';
import { newId } from '../../../formats/notebook/model';
import type { EngineApi, EngineEvent } from '../../../worker/protocol';

type ClientEvent = EngineEvent | { readonly type: 'crashed' };

interface Connection {
  readonly worker: Worker;
  readonly api: Remote<EngineApi>;
  readonly stopFlag?: Int32Array;
}

/** Some WebKits have no shared memory even in a page that is cross-origin isolated. */
export const sharesMemory = globalThis.crossOriginIsolated === true && typeof SharedArrayBuffer !== 'undefined';

const listeners = new Set<(event: ClientEvent) => void>();
let current: Connection | undefined;

/** A worker that dies raises no event, but it does let go of the lock that it holds under its own name. */
async function whenLockIsFreed(name: string, then: () => void): Promise<void> {
  const { held } = await navigator.locks.query();
  if (held?.some((lock) => lock.name === name)) await navigator.locks.request(name, then);
}

function connect(emit: (event: ClientEvent, from: Worker) => void): Connection {
  const name = `rowspace-engine-${newId()}`;
  const worker = new Worker(new URL('../../../worker/main.ts', import.meta.url), { type: 'module', name });
  const api = wrap<EngineApi>(worker);
  const stopFlag = sharesMemory ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  const crashed = (): void => emit({ type: 'crashed' }, worker);
  worker.addEventListener('error', crashed);
  api
    .connect(
      proxy((event: EngineEvent) => emit(event, worker)),
      stopFlag,
    )
    .then(() => whenLockIsFreed(name, crashed))
    // Locks are missing on plain HTTP and in sandboxed frames, which leaves the error event.
    .catch(() => undefined);
  return { worker, api, stopFlag };
}

/** An engine beside the notebook's, for work that may have to be ended. `died` rejects if it crashes. */
export function spareEngine(listener?: (event: EngineEvent) => void): {
  readonly api: Remote<EngineApi>;
  readonly died: Promise<never>;
  end(): void;
} {
  let crashed = (): void => {};
  const died = new Promise<never>((_, reject) => {
    crashed = () => reject(new Error('The run ended early, most likely for lack of memory.'));
  });
  const { worker, api } = connect((event) => (event.type === 'crashed' ? crashed() : listener?.(event)));
  const end = (): void => {
    crashed = () => {};
    worker.terminate();
  };
  return { api, died, end };
}

/** Ask each time rather than keeping the result: the worker is replaced after a crash or a forced stop. */
export function engine(): Remote<EngineApi> {
  current ??= connect((event, from) => {
    if (current?.worker === from) for (const listener of listeners) listener(event);
  });
  return current.api;
}

export function onEngineEvent(listener: (event: ClientEvent) => void): void {
  listeners.add(listener);
}

/** Asks the running cell to end at its next checkpoint, or withdraws that. It does nothing without shared memory. */
export function setStopFlag(raised: boolean): void {
  if (current?.stopFlag) Atomics.store(current.stopFlag, 0, Number(raised));
}

/** Ends the worker and all it holds. The next `engine()` starts another. */
export function discardEngine(): void {
  current?.worker.terminate();
  current = undefined;
}
