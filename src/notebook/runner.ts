import { USUAL_BUDGET, withBudget } from '../core/array/budget';
import { whenLoaded } from '../core/deferred';
import { type SavedControl, sameControls } from '../formats/notebook/controls';
import type { Attachment } from '../formats/notebook/model';
import type { Library } from '../language/builtin';
import type { UserFunction } from '../language/runtime/host';
import { type Analysis, analyze } from './analysis';
import { AttachedFiles } from './attached-files';
import type { Surroundings } from './cell-host';
import { Environment, type FileSource, type Key, nameIn, Unavailable } from './environment';
import { Ledger } from './ledger';
import { type CellOutput, OutputLog } from './outputs';
import { PLACE, type Place } from './project-files';
import { type CellResult, runCell, withheld } from './run-cell';
import { unchanged } from './unchanged';

/** A code or matrix cell as it was last run, which is not always what its editor shows. */
export interface CellInput {
  readonly id: string;
  readonly source: string;
  readonly controls?: readonly SavedControl[];
  /** The page counts this up to run the cell again though nothing changed. */
  readonly revision?: number;
  /** The user stopped it: it is reported as stopped, without running, until this is cleared. */
  readonly stopped?: boolean;
}

/** A cell that is reused is not reported. */
export interface Observer {
  started?(cellId: string): void;
  /** The running cell's outputs have changed at `position`. */
  changed?(outputs: readonly CellOutput[], position: number): void;
  progress?(label: string, fraction: number): void;
  finished?(cellId: string, result: CellResult): void;
  removed?(cellId: string): void;
  /** Awaited before a cell runs, so that a newer `update` can arrive. */
  breathe?(): Promise<void>;
}

export interface RunnerOptions {
  readonly library: Library;
  readonly observer?: Observer;
  /** Finds a file that is neither attached nor written by a cell. It must give the same source each time. */
  readonly findFile?: (name: string) => FileSource | undefined;
  /** The names that `findFile` knows, and with a final slash their folders. */
  readonly listFiles?: () => readonly string[];
  /** Where the notebook lies on a disk. Without it, its attachments tell where it stands among them. */
  readonly place?: Place;
  /** Answers a prompt that has no saved answer, given what its cell has shown. Undefined leaves the cell waiting. */
  readonly answer?: (outputs: readonly CellOutput[]) => string | undefined;
  /** Throws if a file of that name may not be written. */
  readonly checkWritable?: (name: string) => void;
  /** False keeps everything on the plain path, without generated code. */
  readonly generatesCode?: boolean;
  /** The bytes that the values of all cells may take together. */
  readonly memoryBudget?: number;
}

interface Entry {
  readonly analysis: Analysis;
  last?: { readonly input: CellInput; readonly result: CellResult };
}

/** Keeps a notebook's results equal to those of a run from top to bottom, running as few cells as that takes. */
export class Runner {
  private entries = new Map<string, Entry>();
  private readonly attached = new AttachedFiles();
  private latest = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: RunnerOptions) {}

  /** Resolves to false if a newer call took over before every cell was up to date. */
  update(cells: readonly CellInput[], attachments: readonly Attachment[] = []): Promise<boolean> {
    const ticket = ++this.latest;
    const pass = this.queue.then(() => this.pass(cells, attachments, () => ticket === this.latest));
    this.queue = pass.catch(() => undefined);
    return pass;
  }

  /** Resolves once the updates asked for so far are over. */
  async settled(): Promise<void> {
    await this.queue;
  }

  resultOf(cellId: string): CellResult | undefined {
    return this.entries.get(cellId)?.last?.result;
  }

  /** The variables that a cell sees; without one, those at the end. */
  variablesAbove(cellId?: string): ReturnType<Environment['variables']> {
    const environment = new Environment(() => undefined);
    for (const [id, { last }] of this.entries) {
      if (id === cellId) break;
      if (last) environment.apply(last.result, id);
    }
    return environment.variables();
  }

  private adopt(cells: readonly CellInput[]): void {
    const { entries, options } = this;
    this.entries = new Map(
      cells.map(({ id, source }) => {
        const entry = entries.get(id);
        return [id, entry?.analysis.source === source ? entry : { analysis: analyze(source, id, options.library) }];
      }),
    );
    for (const id of entries.keys()) if (!this.entries.has(id)) options.observer?.removed?.(id);
  }

  private async pass(
    cells: readonly CellInput[],
    attachments: readonly Attachment[],
    isLatest: () => boolean,
  ): Promise<boolean> {
    if (!isLatest()) return false;
    await whenLoaded(() => this.adopt(cells));
    const { observer, findFile, listFiles } = this.options;
    const place = await this.attached.adopt(attachments, this.options.place);
    // A name means its nearest definition at or above the cell, or else the first one below.
    const functions = new Map([...this.entries.values()].reverse().flatMap(({ analysis }) => [...analysis.functions]));
    let position = 0;
    const environment = new Environment((key) => {
      const name = nameIn(key);
      if (key.startsWith('below '))
        return cells
          .slice(position)
          .find(({ id }) => this.entries.get(id)?.analysis.intended.includes(`variable ${name}`))?.id;
      if (key.startsWith('function ')) return name ? functions.get(name) : [...functions.keys()];
      if (!key.startsWith('file ')) return key === `setting ${PLACE.key}` ? place : undefined;
      return name
        ? (this.attached.find(name) ?? findFile?.(name))
        : [...this.attached.names(), ...(listFiles?.() ?? [])];
    });
    const ledger = new Ledger(this.options.memoryBudget ?? USUAL_BUDGET);
    for (const input of cells) {
      const entry = this.entries.get(input.id) as Entry;
      position++;
      for (const [name, definition] of entry.analysis.functions) functions.set(name, definition);
      let result = reusable(entry, input, environment);
      if (!result || !ledger.allows(result)) {
        await observer?.breathe?.();
        if (!isLatest()) return false;
        entry.last = undefined;
        result = await this.run(input, entry.analysis, environment, ledger);
        observer?.finished?.(input.id, result);
      }
      entry.last = { input, result };
      environment.apply(result, input.id);
      ledger.add(result);
    }
    return isLatest();
  }

  private async run(
    { id, controls = [], stopped }: CellInput,
    analysis: Analysis,
    environment: Environment,
    ledger: Ledger,
  ): Promise<CellResult> {
    const { library, observer, checkWritable, generatesCode = true } = this.options;
    observer?.started?.(id);
    if (stopped)
      return { status: 'stopped', ...withheld(analysis.intended, id), reads: new Map(), outputs: [], milliseconds: 0 };
    // An answer can be read only once, and a cell may have to start over.
    const answers: (string | undefined)[] = [];
    return whenLoaded(() => {
      let asked = 0;
      const answer = (outputs: readonly CellOutput[]): string | undefined => {
        if (asked === answers.length) answers.push(this.options.answer?.(outputs));
        return answers[asked++];
      };
      const log: OutputLog = new OutputLog((position) => observer?.changed?.(log.outputs, position));
      const progress = (label: string, fraction: number): void => observer?.progress?.(label, fraction);
      const around: Surroundings = {
        library,
        generatesCode,
        controls,
        log,
        progress,
        checkWritable,
        answer,
        lookUp: (key) => environment.get(key),
      };
      return ledger.run((budget) => withBudget(budget, () => runCell(id, analysis, around)));
    });
  }
}

function sameBinding(key: Key, a: unknown, b: unknown): boolean {
  if (!key.startsWith('function ') || !isFunction(a) || !isFunction(b)) return unchanged(a, b);
  return definitionText(a) === definitionText(b);
}

function isFunction(binding: unknown): binding is UserFunction {
  return typeof binding === 'object' && !(binding instanceof Unavailable);
}

function definitionText({ source, definition }: UserFunction): string {
  return source.slice(definition.start, definition.end);
}

/** Controls that are only renamed, as the run itself asked, are no reason to run again. */
function hasControlsOf({ controls }: CellInput, { input, result }: NonNullable<Entry['last']>): boolean {
  return sameControls(controls, input.controls) || sameControls(controls, result.renamedControls?.to ?? input.controls);
}

function reusable({ last }: Entry, input: CellInput, environment: Environment): CellResult | undefined {
  if (!last) return undefined;
  const { result } = last;
  if (input.stopped) return result.status === 'stopped' ? result : undefined;
  if (last.input.stopped || last.input.revision !== input.revision || !hasControlsOf(input, last)) return undefined;
  for (const [key, then] of result.reads) {
    const now = environment.get(key);
    // A failure's message may give a line of the function's cell, so there the whole cell counts.
    if (!(result.status === 'done' ? sameBinding(key, then, now) : unchanged(then, now))) return undefined;
    // Keeping the newer of two equal values lets the older one go.
    result.reads.set(key, now);
  }
  return result;
}
