import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { allowSharedMemory } from '../core/kernels/module';
import { openPool } from '../core/kernels/threads';

/** Starts a helper for each other core. Nothing waits for them: they join when ready, and end with this thread. */
export function startHelpers(): void {
  allowSharedMemory();
  try {
    for (const workerData of openPool(availableParallelism())) {
      // The share of a helper that cannot start is done by the other threads.
      new Worker(new URL(/* @vite-ignore */ './pool-thread.js', import.meta.url), { workerData })
        .on('error', () => {})
        .unref();
    }
  } catch {
    openPool(1);
  }
}
