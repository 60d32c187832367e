import type { Span } from '../syntax/span';
import type { CodeFile } from './code-file';

/** Longer source than this is no help as a name in a message. */
const LONGEST_NAME = 24;

/** A body of code with variables of its own: a cell, a function or an anonymous function. */
export class Unit {
  constructor(
    readonly source: string,
    /** Absent for the code of a cell. */
    readonly file?: CodeFile,
    readonly names: string[] = [],
    private readonly slots = new Map<string, number>(),
  ) {}

  /** Other code that runs among these same variables, as a script does. */
  within(source: string, file: CodeFile | undefined): Unit {
    return new Unit(source, file, this.names, this.slots);
  }

  slotOf(name: string): number {
    let slot = this.slots.get(name);
    if (slot === undefined) {
      slot = this.names.push(name) - 1;
      this.slots.set(name, slot);
    }
    return slot;
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** The code itself, where it is short enough to stand for its value in a message. */
  nameOf(span: Span): string | undefined {
    const text = span.end - span.start <= LONGEST_NAME ? this.textOf(span) : '\n';
    return /[\r\n]/.test(text) ? undefined : text;
  }

  site(span: Span, args: readonly Span[] = []): Site {
    return { source: this.source, file: this.file, span, argumentNames: args.map((arg) => this.nameOf(arg)) };
  }
}

/** A place in the code where something is called or may fail. */
export interface Site {
  readonly source: string;
  readonly file?: CodeFile;
  readonly span: Span;
  readonly argumentNames: readonly (string | undefined)[];
}
