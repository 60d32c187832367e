import type { Fix } from '../core/user-error';
import type { ControlId, ControlValue } from '../formats/notebook/controls';
import type { Library } from './builtin';
import type { Project } from './project';
import type { CodeFile } from './runtime/code-file';
import type { FunctionHandle, Value } from './values/value';

/**
 * A piece of state that cells read and write like a variable, such as the random generator or the display format.
 * Its values must be immutable: to change it, set a new one.
 */
export interface Setting<T> {
  readonly key: string;
  readonly initial: T;
}

/** An output that is not text or a value: a figure, worked steps, a slider. */
export interface Exhibit<Data = unknown> {
  /** Picks its component in the page: `src/ui/<feature>/<kind>.exhibit.tsx`. */
  readonly kind: string;
  /** What the command line prints, a notebook file stores and a screen reader hears. */
  readonly text: string;
  /** The same as one formula without dollar signs, for a notebook file. */
  readonly latex?: string;
  /** The component's input. It is structured-cloned, so keep it small and fetch the rest through `respond`. */
  readonly data: Data;
  /** Stays in the worker and answers the component's requests. */
  respond?(request: unknown): unknown;
  /** Makes `rowspace run` exit with 1, as a failed `check` does. */
  readonly failed?: boolean;
}

/** Something that the user sets by hand in a cell's output, such as a slider. */
export interface Control {
  /** Goes into the exhibit's data: the page sets the control by it. */
  readonly id: ControlId;
  /** Undefined if it is not set. It may come from before an edit or from a stranger's file, so check its type and range. */
  readonly value: ControlValue | undefined;
  /** How many of its kind this run has made before it. */
  readonly index: number;
  /** The variable that takes the call's result as it is, for a caption. */
  readonly variable: string | undefined;
  /** That variable, and those that the code goes on to make from it. */
  readonly holders: readonly string[];
}

/** Whose variables: those of the calling code, of its function's caller, of the running cell, or none at all. */
export type Workspace = 'here' | 'caller' | 'base' | 'apart';

/** All that a running function can do besides returning values. One session lasts for one run of one cell. */
export interface Session {
  readonly library: Library;
  print(text: string): void;
  /** Something that may make a result wrong. A repeated warning is shown once. */
  warn(message: string, fix?: Required<Fix>): void;
  /** A calm remark, such as which reading of an ambiguous file was taken. */
  note(message: string): void;
  /** Shows a value as an unterminated statement does; without a name, as `disp` does. */
  display(value: Value, name?: string): void;
  /** Adds an exhibit, or replaces this cell's earlier one with the same `key`. */
  show(exhibit: Exhibit, key?: string): void;
  /** Takes away the exhibit that this cell showed with `key`. */
  withdraw(key: string): void;
  /** Reports how far a long job has come, from 0 to 1. */
  progress(label: string, fraction: number): void;

  get<T>(setting: Setting<T>): T;
  set<T>(setting: Setting<T>, value: T): void;
  /** State that lasts for this run of this cell only, made on first use. */
  local<T>(make: (session: Session) => T): T;
  /** Calls `action` when the cell ends without an error, while it can still write and show. */
  atEnd(action: () => void): void;

  readonly project: Project;
  /** The file whose code made the current call; absent for a cell. */
  readonly runningFile: CodeFile | undefined;
  /** A file written above, or else attached, in the current folder or on the search path. If there is none, throws an error that names it. */
  readFile(name: string): Uint8Array;
  hasFile(name: string): boolean;
  /** Offers the file for download and lets later code read it. */
  writeFile(name: string, bytes: Uint8Array): void;

  /** The current call as it is written. */
  callText(): string;

  /** Makes a control for the current call. `kind` is the name of the function that is being called. */
  control(kind: string): Control;

  /** The next line of standard input, for a prompt that has no saved answer. Without one, the cell ends here and waits. */
  readAnswer(prompt: string): string;

  /** Calls a function handle. Gives at least `wanted` values; with 0 wanted, one or none. */
  invoke(handle: FunctionHandle, values: readonly Value[], wanted: number): Value[];
  /** Calls a library function by name, overloads included, whatever the user has defined. */
  call(
    name: string,
    values: readonly Value[],
    wanted?: number,
    argumentNames?: readonly (string | undefined)[],
  ): Value[];
  /** The file that holds the function or script of that name. */
  fileOf(name: string): CodeFile | undefined;
  /** The parameters that a function of the user's declares, with null for `~`. Undefined for any other. */
  parametersOf(handle: FunctionHandle): readonly (string | null)[] | undefined;
  /** Runs a script among the variables of `scope`. */
  runFile(file: CodeFile): void;
  /** Runs text as code. With results wanted, it must be one expression. */
  evaluate(code: string, wanted: number, workspace: Workspace): Value[];
  /** Runs `action`, and gives what it printed in place of showing that. */
  capture(action: () => void): string;
  scopeOf(workspace: Workspace): Scope;
  /** The variables and arguments of the code that made the current call. */
  readonly scope: Scope;
}

export interface Scope {
  names(): string[];
  get(name: string): Value | undefined;
  set(name: string, value: Value): void;
  /** Removes the named variables, or all of them. */
  clear(names?: readonly string[]): void;
  /** The numbers of arguments given and results wanted; absent outside a function. */
  readonly call: { readonly given: number; readonly wanted: number } | undefined;
  findFunction(name: string): 'user' | 'library' | undefined;
}
