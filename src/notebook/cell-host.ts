import type { Fix } from '../core/user-error';
import { UserError } from '../core/user-error';
import type { SavedControl } from '../formats/notebook/controls';
import { fileNameOf, normalPath } from '../formats/paths';
import type { Library } from '../language/builtin';
import { FORMAT } from '../language/display/format';
import { CURRENT_FOLDER } from '../language/project';
import type { Host, Origin, UserFunction } from '../language/runtime/host';
import type { Site } from '../language/runtime/unit';
import type { Control, Exhibit, Setting } from '../language/session';
import { didYouMean } from '../language/suggest';
import type { Value } from '../language/values/value';
import { CellControls } from './cell-controls';
import { type FileSource, type Key, nameIn, Unanswered, Unavailable, Waiting } from './environment';
import { type CellOutput, OutputLog, printedText } from './outputs';
import { ProjectFiles } from './project-files';

export class MissingFile extends UserError {
  constructor(
    readonly fileName: string,
    present: readonly string[],
  ) {
    const elsewhere = present.find((other) => fileNameOf(other) === fileNameOf(normalPath(fileName)));
    super(
      `There is no file named ${fileName}.`,
      (elsewhere && `Did you mean ${elsewhere}?`) ??
        didYouMean(fileName, present) ??
        'Drop it on the page, or on the command line put it beside the notebook.',
      'Rowspace:missingFile',
    );
  }
}

export interface Surroundings {
  readonly library: Library;
  readonly generatesCode: boolean;
  readonly controls: readonly SavedControl[];
  readonly log: OutputLog;
  /** A binding as the cells above left it. */
  lookUp(key: Key): unknown;
  progress(label: string, fraction: number): void;
  /** Throws if a file of that name may not be written. */
  checkWritable?(name: string): void;
  /** The next answer to a prompt, given what the cell has shown; undefined if there is none. */
  answer?(outputs: readonly CellOutput[]): string | undefined;
}

/** Serves one run of one cell, and records everything that the cell reads and writes. */
export class CellHost implements Host {
  readonly reads = new Map<Key, unknown>();
  readonly writes = new Map<Key, unknown>();
  readonly endings: (() => void)[] = [];
  /** The variables that code in text would have set. */
  readonly intended = new Set<Key>();
  /** Takes what is printed: the cell's log, or that of `capture`. */
  private printed: OutputLog;
  readonly library: Library;
  readonly generatesCode: boolean;
  readonly controls: CellControls;
  readonly project = new ProjectFiles({
    get: (setting) => this.get(setting),
    file: (name) => this.read(`file ${name}`) as FileSource | undefined,
    fileNames: () => this.fileNames(),
  });

  constructor(private readonly around: Surroundings) {
    this.library = around.library;
    this.printed = around.log;
    this.generatesCode = around.generatesCode;
    this.controls = new CellControls(around.controls);
  }

  private read(key: Key): unknown {
    if (this.writes.has(key)) return this.writes.get(key);
    if (!this.reads.has(key)) this.reads.set(key, this.around.lookUp(key));
    const value = this.reads.get(key);
    if (value instanceof Unavailable) throw new Waiting(nameIn(key), value.cellId);
    return value;
  }

  private list(key: Key): string[] {
    return ((this.read(key) ?? '') as string).split('\n').filter(Boolean);
  }

  variable(name: string): Value | undefined {
    return name ? (this.read(`variable ${name}`) as Value | undefined) : undefined;
  }

  mayAssign(names: Iterable<string>): void {
    for (const name of names) this.intended.add(`variable ${name}`);
  }

  variableNames(): string[] {
    return this.list('variable ');
  }

  userFunction(name: string): UserFunction | undefined {
    return name ? (this.read(`function ${name}`) as UserFunction | undefined) : undefined;
  }

  userFunctionNames(): string[] {
    return this.list('function ');
  }

  get<T>(setting: Setting<T>): T {
    return (this.read(`setting ${setting.key}`) as T | undefined) ?? setting.initial;
  }

  set<T>(setting: Setting<T>, value: T): void {
    this.writes.set(`setting ${setting.key}`, value);
  }

  private fileNames(): string {
    const written = [...this.writes.keys()].filter((key) => key.startsWith('file ')).map(nameIn);
    return [this.read('file '), ...written].join('\n');
  }

  hasFile(name: string): boolean {
    return this.project.locate(name) !== undefined;
  }

  readFile(name: string): Uint8Array {
    const { project } = this;
    const path = project.locate(name);
    if (path) return (project.sourceAt(path) as FileSource)();
    const wanted = this.get(CURRENT_FOLDER) ? project.nameOf(project.pathOf(name)) : name;
    throw new MissingFile(wanted, this.list('file '));
  }

  writeFile(given: string, bytes: Uint8Array): void {
    const name = this.project.nameOf(this.project.pathOf(given));
    if (name === '' || /[/\\]$/.test(given)) throw new UserError('A file needs a name.');
    this.around.checkWritable?.(name);
    const source: FileSource = () => bytes;
    this.writes.set(`file ${name}`, source);
    this.around.log.put({ kind: 'file', name, bytes }, `file ${name}`);
  }

  readAnswer(prompt: string, site: Site): string {
    const answer = this.around.answer?.(this.around.log.outputs);
    if (answer === undefined) throw new Unanswered(prompt, site);
    return answer;
  }

  print(text: string): void {
    this.printed.print(text);
  }

  capture(action: () => void): string {
    const outer = this.printed;
    this.printed = new OutputLog(() => undefined);
    try {
      action();
      return printedText(this.printed.outputs);
    } finally {
      this.printed = outer;
    }
  }

  warn(message: string, fix?: Required<Fix>): void {
    this.around.log.remark('warning', message, fix);
  }

  note(message: string): void {
    this.around.log.remark('note', message);
  }

  display(value: Value, name?: string, origin?: Origin): void {
    this.printed.display(value, name, this.get(FORMAT), origin);
  }

  show(exhibit: Exhibit, key?: string): void {
    this.around.log.put({ kind: 'exhibit', exhibit }, key && `exhibit ${key}`);
  }

  withdraw(key: string): void {
    this.around.log.remove(`exhibit ${key}`);
  }

  progress(label: string, fraction: number): void {
    this.around.progress(label, fraction);
  }

  atEnd(action: () => void): void {
    this.endings.push(action);
  }

  control(kind: string, site: Site): Control {
    return this.controls.claim(kind, site);
  }
}
