import { checkMemory, holding } from '../core/array/budget';
import { NotLoadedYet } from '../core/deferred';
import { Interrupted } from '../core/interrupt';
import { CodeFile } from '../language/runtime/code-file';
import { execute } from '../language/runtime/execute';
import { lookUp } from '../language/runtime/lookup';
import { HAS_QUIT } from '../language/runtime/quit';
import { INTERNAL_FAULT, RunError, toUserError } from '../language/runtime/run-error';
import { ParseError, positionOf } from '../language/syntax/span';
import { assignedNames, descendants } from '../language/syntax/walk';
import type { Analysis } from './analysis';
import type { RenamedControls } from './cell-controls';
import { CellHost, MissingFile, type Surroundings } from './cell-host';
import { type Effects, type Key, Unanswered, Unavailable, Waiting } from './environment';
import { type Mending, mending } from './mending';
import type { CellOutput } from './outputs';

export interface CellFailure extends Mending {
  /** One-based, in the cell's source; the end is exclusive. */
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The file that it could not find. It runs again by itself once that is attached. */
  readonly missingFile?: string;
  /** Where it happened, if that is in a .m file. */
  readonly inFile?: RunError['inFile'];
}

export interface Outcome {
  readonly status: 'done' | 'failed' | 'stopped' | 'waiting';
  readonly error?: CellFailure;
  /** For 'waiting': the name that it reads, and the failed or stopped cell that would have set it. */
  readonly waitingFor?: { readonly name: string; readonly cellId: string };
  /** For 'waiting' in place of that: the prompt that needs an answer, and its place if that is in this cell. */
  readonly unanswered?: { readonly prompt: string; readonly line: number; readonly column: number };
  /** Present where the saved controls were made by code that has since been edited. */
  readonly renamedControls?: RenamedControls;
}

export interface CellResult extends Outcome, Effects {
  readonly outputs: readonly CellOutput[];
  readonly milliseconds: number;
  /** Each binding that the run looked at, and what it found. */
  readonly reads: Map<Key, unknown>;
  /** The exception behind a fault of Rowspace's own. It is for tests and never shown. */
  readonly defect?: unknown;
}

function outcomeOf(
  error: unknown,
  source: string,
  setterBelow: (name: string) => string | undefined,
): Outcome & { defect?: unknown } {
  if (error instanceof Waiting) return { status: 'waiting', waitingFor: { name: error.needed, cellId: error.cellId } };
  if (error instanceof Unanswered) {
    const { prompt, site } = error;
    return {
      status: 'waiting',
      unanswered: { prompt, ...positionOf(source, site.source === source ? site.span.start : 0) },
    };
  }
  if (error instanceof Interrupted) return { status: 'stopped' };
  const fault = toUserError(error);
  const span =
    error instanceof RunError ? error.site.span : error instanceof ParseError ? error.span : { start: 0, end: 0 };
  const end = positionOf(source, span.end);
  return {
    status: 'failed',
    defect: fault.identifier === INTERNAL_FAULT ? fault.cause : undefined,
    error: {
      ...(error instanceof RunError && error.trail
        ? { message: `${fault.message}\n${error.trail}` }
        : mending(fault, source, span, setterBelow)),
      ...positionOf(source, span.start),
      endLine: end.line,
      endColumn: end.column,
      missingFile: fault instanceof MissingFile ? fault.fileName : undefined,
      inFile: error instanceof RunError ? error.inFile : undefined,
    },
  };
}

/** The effects of a cell that did not finish: nothing is written, and what it would have set is unavailable. */
export function withheld(keys: readonly Key[], cellId: string): Effects {
  const unavailable = new Unavailable(cellId);
  return { clears: false, writes: new Map(keys.map((key) => [key, unavailable])) };
}

/** The variables of the scripts that a cell names: it would have set those too, even if it failed before it got there. */
function setByScripts(program: Analysis['program'], host: CellHost, seen = new Set<CodeFile>()): Key[] {
  if (program instanceof ParseError) return [];
  return [...descendants(program.body)].flatMap((node) => {
    const file = node.type === 'expression' && node.value.type === 'name' && scriptNamed(host, node.value.name);
    if (!file || seen.has(file) || file.program instanceof ParseError) return [];
    const own = Array.from(assignedNames(file.program.body), (name): Key => `variable ${name}`);
    return [...own, ...setByScripts(file.program, host, seen.add(file))];
  });
}

function scriptNamed(host: CellHost, name: string): CodeFile | undefined {
  try {
    const found = lookUp(host, name);
    return found instanceof CodeFile && found.isScript ? found : undefined;
  } catch (error) {
    if (error instanceof NotLoadedYet) throw error;
    return undefined;
  }
}

/** Throws only `NotLoadedYet`; every other ending is a result. */
export function runCell(cellId: string, { source, program, intended }: Analysis, around: Surroundings): CellResult {
  const host = new CellHost(around);
  const { reads, writes } = host;
  const started = performance.now();
  try {
    if (host.get(HAS_QUIT)) {
      if (program instanceof ParseError || program.body.length > 0)
        host.note('Not run, since quit ended the script above.');
      return { status: 'done', clears: false, writes, reads, outputs: around.log.outputs, milliseconds: 0 };
    }
    if (program instanceof ParseError) throw program;
    const clears = holding([writes, around.log.outputs], () => {
      const frame = execute(program, source, host);
      for (const ending of host.endings) ending();
      const { clears, variables } = frame.effects();
      for (const [name, value] of variables) writes.set(`variable ${name}`, value);
      checkMemory();
      return clears;
    });
    return {
      status: 'done',
      renamedControls: host.controls.renamed(true),
      clears,
      writes,
      reads,
      outputs: around.log.outputs,
      milliseconds: performance.now() - started,
    };
  } catch (error) {
    if (error instanceof NotLoadedYet) throw error;
    const outcome = outcomeOf(error, source, (name) => {
      const setter = around.lookUp(`below ${name}`) as string | undefined;
      reads.set(`below ${name}`, setter);
      return setter;
    });
    const files = [...writes.keys()].filter((key) => key.startsWith('file '));
    return {
      ...outcome,
      renamedControls: host.controls.renamed(false),
      ...withheld(
        [...intended, ...host.intended, ...files, ...setByScripts(program, host)],
        outcome.waitingFor?.cellId ?? cellId,
      ),
      reads,
      outputs: around.log.outputs.filter(({ kind }) => kind !== 'file'),
      milliseconds: performance.now() - started,
    };
  }
}
