import { TaskQueue } from './task-queue';

/** The one message that a helper thread gets. */
export interface HelperSetup {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  /** The kernels, in the order of their numbers in the queue. */
  readonly names: readonly string[];
  readonly queue: SharedArrayBuffer;
  readonly workspace: number;
}

/** Runs kernels on the shared memory until the thread is terminated. */
export function help({ module, memory, names, queue, workspace }: HelperSetup, onReady: () => void): never {
  const exports = new WebAssembly.Instance(module, { env: { memory } }).exports as Record<
    string,
    (...values: number[]) => void
  >;
  const kernels = names.map((name) => exports[name]);
  exports.useWorkspace(workspace);
  onReady();
  let knownSize = 0;
  return new TaskQueue(queue).serve((kernel, task, values, memorySize) => {
    // Another thread's growth may reach this one late; growing by nothing catches up at once.
    if (memorySize !== knownSize) memory.grow(0);
    knownSize = memorySize;
    kernels[kernel](task, ...values);
  });
}
