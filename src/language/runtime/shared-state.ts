import type { Host } from './host';

interface Run {
  readonly number: number;
  readonly host: Host;
  /** The states of earlier runs of which this run has made its own copy. */
  readonly copied: Set<number>;
}

let current: Run | undefined;
let runs = 0;
let states = 0;

/** Runs the code of one cell. Indexing has no session at hand, so shared states find their cell here. */
export function asOneRun<T>(host: Host, action: () => T): T {
  const outer = current;
  current = { number: ++runs, host, copied: new Set() };
  try {
    return action();
  } finally {
    current = outer;
  }
}

export const isRunning = (): boolean => current !== undefined;

/**
 * Changing content that all copies of a value have in common: the entries of a Map, or the variables that nested
 * functions share. The cell that makes it changes it in place, and its end freezes it. For the cells below it is a
 * setting of its own, so their reads and changes are tracked like any other, and a failed cell changes nothing.
 */
export class SharedState<T> {
  private readonly id = ++states;
  private readonly madeIn = current?.number;

  constructor(private content: T) {}

  private get laterRun(): Run | undefined {
    return current?.number === this.madeIn ? undefined : current;
  }

  get(): T {
    return this.laterRun?.host.get({ key: `shared ${this.id}`, initial: this.content }) ?? this.content;
  }

  set(content: T): void {
    const run = this.laterRun;
    if (run) run.host.set({ key: `shared ${this.id}`, initial: this.content }, content);
    else this.content = content;
  }

  /** The content, safe for the running cell to change in place. */
  writable(copy: (content: T) => T): T {
    const run = this.laterRun;
    if (run && !run.copied.has(this.id)) {
      this.set(copy(this.get()));
      run.copied.add(this.id);
    }
    return this.get();
  }
}
