import { checkpoint } from '../interrupt';
import { canShareMemory, kernels, MAX_THREADS, machine, workspaceOf } from './module';
import type { HelperSetup } from './pool-thread';
import { heap } from './scratch';
import type { Kernels } from './signatures';
import { TaskQueue } from './task-queue';

type KernelArgument = number | boolean;

/** A kernel's arguments after the number of its task. */
type TaskArguments<Name extends keyof Kernels> =
  Parameters<Kernels[Name]> extends [number, ...infer Rest extends KernelArgument[]] ? Readonly<Rest> : never;

/** A kernel's arguments after its task, the size of a task's share and the size of the whole. */
type ShareArguments<Name extends keyof Kernels> =
  Parameters<Kernels[Name]> extends [number, number, number, ...infer Rest extends KernelArgument[]]
    ? Readonly<Rest>
    : never;

interface Pool {
  readonly queue: TaskQueue;
  /** A kernel's number in the queue, by its name. */
  readonly numbers: ReadonlyMap<string, number>;
}

let pool: Pool | undefined;

/**
 * Replaces the pool with one of `threads` threads, this one included, and gives what each new helper must be sent.
 * Helpers join whenever they are ready: until then, or if they never start, this thread does their share.
 */
export function openPool(threads: number): HelperSetup[] {
  pool = undefined;
  if (threads < 2 || !canShareMemory()) return [];
  const { module, memory, exports } = machine();
  const [queue, names] = [new TaskQueue(), Object.keys(exports)];
  pool = { queue, numbers: new Map(names.map((name, number) => [name, number])) };
  return Array.from({ length: Math.min(threads, MAX_THREADS) - 1 }, (_, helper) => {
    return { module, memory, names, queue: queue.buffer, workspace: workspaceOf(helper + 1) };
  });
}

/** How many threads `parallel` can use now. */
export function threadCount(): number {
  return 1 + (pool?.queue.helpers() ?? 0);
}

let pendingAside: (() => void) | undefined;

function runPendingAside(): void {
  const due = pendingAside;
  pendingAside = undefined;
  due?.();
}

/**
 * Runs `work`, and also `aside`: while the helpers start on its first shared job, or else afterwards. That hides
 * what only this thread can do, such as copying. `aside` must not depend on the job, nor allocate scratch space.
 */
export function overlap(work: () => void, aside: () => void): void {
  pendingAside = aside;
  try {
    work();
    runPendingAside();
  } finally {
    pendingAside = undefined;
  }
}

/**
 * Calls the kernel `name` as `name(task, ...values)` for each task from 0 to `tasks - 1`, on any thread in any order.
 * Tasks must write to separate places, and take some milliseconds at most, since Stop waits for those under way.
 */
export function parallel<Name extends keyof Kernels>(name: Name, tasks: number, values: TaskArguments<Name>): void {
  runTasks(name, tasks, values);
}

function runTasks(name: keyof Kernels, tasks: number, values: readonly KernelArgument[]): void {
  const kernel = kernels()[name] as (...values: KernelArgument[]) => void;
  if (!pool || tasks < 2) {
    for (let task = 0; task < tasks; task++) {
      kernel(task, ...values);
      checkpoint();
    }
    return;
  }
  const { queue, numbers } = pool;
  let own = 0;
  queue.post(numbers.get(name) as number, tasks, values.map(Number), heap().length);
  try {
    runPendingAside();
    for (let task = queue.claim(); task >= 0; task = queue.claim()) {
      own++;
      kernel(task, ...values);
      checkpoint();
    }
  } finally {
    // Scratch space is released when this returns or throws, so no helper may still be writing to it.
    queue.close(own);
  }
}

/** Shares out `columns` columns that cost `work` each. The kernel is called as `name(task, width, columns, ...values)`. */
export function parallelColumns<Name extends keyof Kernels>(
  name: Name,
  columns: number,
  work: number,
  values: ShareArguments<Name>,
): void {
  if (columns === 0) return;
  const total = columns * work;
  const tasks = Math.max(total < 40_000 ? 1 : 2 * threadCount(), Math.ceil(total / 2e7));
  const width = 8 * Math.ceil(columns / tasks / 8);
  runTasks(name, Math.ceil(columns / width), [width, columns, ...values]);
}

/** Gives each thread one even share of `length` lines. The kernel is called as `name(task, share, length, ...values)`. */
export function parallelLines<Name extends keyof Kernels>(
  name: Name,
  length: number,
  values: ShareArguments<Name>,
): void {
  const share = 8 * Math.ceil(length / threadCount() / 8);
  runTasks(name, Math.ceil(length / share), [share, length, ...values]);
}
