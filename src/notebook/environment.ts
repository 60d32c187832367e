import { Interrupted } from '../core/interrupt';
import type { Site } from '../language/runtime/unit';
import type { Value } from '../language/values/value';

/** Everything that one cell can pass to another is a binding under one of these keys. `below x` is the next cell to set x. */
export type Key = `${'variable' | 'function' | 'file' | 'setting' | 'below'} ${string}`;

/** A file's content, which may have to be loaded first. */
export interface FileSource {
  (): Uint8Array;
  /** In bytes, where that is known without loading. */
  readonly size?: number;
}

/** Stands where a failed or stopped cell would have put something. */
export class Unavailable {
  constructor(readonly cellId: string) {}
}

/** Ends a cell that read something unavailable. Like Stop, it cannot be caught. */
export class Waiting extends Interrupted {
  constructor(
    readonly needed: string,
    readonly cellId: string,
  ) {
    super('Waiting for another cell');
  }
}

/** Ends a cell at a prompt that has no answer yet. */
export class Unanswered extends Interrupted {
  constructor(
    readonly prompt: string,
    readonly site: Site,
  ) {
    super('Waiting for an answer');
  }
}

/** What one run of a cell changed. An undefined value removes its binding. */
export interface Effects {
  /** True if it first removed every variable. */
  readonly clears: boolean;
  readonly writes: ReadonlyMap<Key, unknown>;
}

export function nameIn(key: Key): string {
  return key.slice(key.indexOf(' ') + 1);
}

/** The state of a notebook between two cells. */
export class Environment {
  private readonly bindings = new Map<Key, { readonly value: unknown; readonly cellId: string }>();

  /** `outside` supplies what no cell has bound, such as an attached file. */
  constructor(private readonly outside: (key: Key) => unknown) {}

  /** A key with no name gives the names of its kind, one a line, so that listing them is a read like any other. */
  get(key: Key): unknown {
    if (nameIn(key) !== '') return this.bindings.get(key)?.value ?? this.outside(key);
    const bound = [...this.bindings.keys()].filter((other) => other.startsWith(key)).map(nameIn);
    return [this.outside(key) ?? [], bound].flat().sort().join('\n');
  }

  apply({ clears, writes }: Effects, cellId: string): void {
    if (clears) for (const key of this.bindings.keys()) if (key.startsWith('variable ')) this.bindings.delete(key);
    for (const [key, value] of writes) {
      if (value === undefined) this.bindings.delete(key);
      else this.bindings.set(key, { value, cellId });
    }
  }

  variables(): { name: string; value: Value; cellId: string }[] {
    return [...this.bindings]
      .filter(([key, { value }]) => key.startsWith('variable ') && !(value instanceof Unavailable))
      .map(([key, { value, cellId }]) => ({ name: nameIn(key), value: value as Value, cellId }));
  }
}
