// Where the engine's thread posts a job and helper threads take its tasks. Nothing here depends on the engine, so the
// helpers' script stays tiny.

/** Positions of the counters. The two that threads spin on have cache lines of their own. */
const UNCLAIMED = 0;
const FINISHED = 32;
const TASKS = 64;
const KERNEL = 65;
const VALUE_COUNT = 66;
const MEMORY_SIZE = 67;
const HELPERS = 68;
const FAILED = 69;
const COUNTER_BYTES = 320;
const MAX_VALUES = 32;

/** Waking a thread takes longer than most tasks, so a thread looks this many times, about a millisecond, before it sleeps. */
const SPINS = 150_000;

export class TaskQueue {
  private readonly counters: Int32Array;
  private readonly values: Float64Array;

  constructor(readonly buffer: SharedArrayBuffer = new SharedArrayBuffer(COUNTER_BYTES + 8 * MAX_VALUES)) {
    this.counters = new Int32Array(buffer, 0, COUNTER_BYTES / 4);
    this.values = new Float64Array(buffer, COUNTER_BYTES);
  }

  helpers(): number {
    return this.counters[HELPERS];
  }

  /** The last job must be closed. */
  post(kernel: number, tasks: number, values: readonly number[], memorySize: number): void {
    const { counters } = this;
    this.values.set(values);
    counters[TASKS] = tasks;
    counters[KERNEL] = kernel;
    counters[VALUE_COUNT] = values.length;
    counters[MEMORY_SIZE] = memorySize;
    counters[FAILED] = 0;
    counters[FINISHED] = 0;
    Atomics.store(counters, UNCLAIMED, tasks);
    Atomics.notify(counters, UNCLAIMED, tasks - 1);
  }

  /** Takes a task, or gives -1 if none is left. The job stays in the queue until every task taken is finished. */
  claim(): number {
    for (;;) {
      const left = Atomics.load(this.counters, UNCLAIMED);
      if (left === 0) return -1;
      if (Atomics.compareExchange(this.counters, UNCLAIMED, left, left - 1) === left)
        return this.counters[TASKS] - left;
    }
  }

  /** Withdraws the tasks not yet taken and waits for those that helpers took: all but the poster's `own`. */
  close(own: number): void {
    const { counters } = this;
    const taken = counters[TASKS] - Atomics.exchange(counters, UNCLAIMED, 0) - own;
    for (let done = Atomics.load(counters, FINISHED); done < taken; done = Atomics.load(counters, FINISHED)) {
      this.waitWhile(FINISHED, done);
    }
    if (counters[FAILED]) throw new Error('A kernel failed on a helper thread');
  }

  /** A helper's life: runs `work` on each task that it can get, for ever. */
  serve(work: (kernel: number, task: number, values: readonly number[], memorySize: number) => void): never {
    const { counters } = this;
    const values: number[] = [];
    Atomics.add(counters, HELPERS, 1);
    for (;;) {
      this.waitWhile(UNCLAIMED, 0);
      const task = this.claim();
      if (task < 0) continue;
      values.length = counters[VALUE_COUNT];
      for (let k = 0; k < values.length; k++) values[k] = this.values[k];
      try {
        work(counters[KERNEL], task, values, counters[MEMORY_SIZE]);
      } catch {
        counters[FAILED] = 1;
      }
      Atomics.add(counters, FINISHED, 1);
      Atomics.notify(counters, FINISHED);
    }
  }

  private waitWhile(counter: number, value: number): void {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.counters, counter) !== value) return;
    Atomics.wait(this.counters, counter, value);
  }
}
