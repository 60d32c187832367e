import { NotLoadedYet } from '../core/deferred';
import { Interrupted } from '../core/interrupt';
import { execute } from '../language/runtime/execute';
import { INTERNAL_FAULT, RunError, toUserError } from '../language/runtime/run-error';
import { ParseError, positionOf } from '../language/syntax/span';
import type { Analysis } from './analysis';
import type { RenamedControls } from './cell-controls';
import { CellHost, MissingFile, type Surroundings } from './cell-host';
import { type Effects, type Key, Unavailable, Waiting } from './environment';
import type { CellOutput } from './outputs';

export interface CellFailure {
  /** What happened; any further lines say what to try. */
  readonly message: string;
  /** One-based, in the cell's source; the end is exclusive. */
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The file that it could not find. It runs again by itself once that is attached. */
  readonly missingFile?: string;
}

export interface Outcome {
  readonly status: 'done' | 'failed' | 'stopped' | 'waiting';
  readonly error?: CellFailure;
  /** For 'waiting': the name that it reads, and the failed or stopped cell that would have set it. */
  readonly waitingFor?: { readonly name: string; readonly cellId: string };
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

function outcomeOf(error: unknown, source: string): Outcome & { defect?: unknown } {
  if (error instanceof Waiting) return { status: 'waiting', waitingFor: { name: error.needed, cellId: error.cellId } };
  if (error instanceof Interrupted) return { status: 'stopped' };
  const fault = toUserError(error);
  const span =
    error instanceof RunError ? error.site.span : error instanceof ParseError ? error.span : { start: 0, end: 0 };
  const end = positionOf(source, span.end);
  return {
    status: 'failed',
    defect: fault.identifier === INTERNAL_FAULT ? fault.cause : undefined,
    error: {
      message: error instanceof RunError && error.trail ? `${fault.message}\n${error.trail}` : fault.message,
      ...positionOf(source, span.start),
      endLine: end.line,
      endColumn: end.column,
      missingFile: fault instanceof MissingFile ? fault.fileName : undefined,
    },
  };
}

/** The effects of a cell that did not finish: nothing is written, and what it would have set is unavailable. */
export function withheld(keys: readonly Key[], cellId: string): Effects {
  const unavailable = new Unavailable(cellId);
  return { clears: false, writes: new Map(keys.map((key) => [key, unavailable])) };
}

/** Throws only `NotLoadedYet`; every other ending is a result. */
export function runCell(cellId: string, { source, program, intended }: Analysis, around: Surroundings): CellResult {
  const host = new CellHost(around);
  const { reads, writes } = host;
  const started = performance.now();
  try {
    if (program instanceof ParseError) throw program;
    const frame = execute(program, source, host);
    for (const ending of host.endings) ending();
    const { clears, variables } = frame.effects();
    for (const [name, value] of variables) writes.set(`variable ${name}`, value);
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
    const outcome = outcomeOf(error, source);
    const files = [...writes.keys()].filter((key) => key.startsWith('file '));
    return {
      ...outcome,
      renamedControls: host.controls.renamed(false),
      ...withheld([...intended, ...files], outcome.waitingFor?.cellId ?? cellId),
      reads,
      outputs: around.log.outputs.filter(({ kind }) => kind !== 'file'),
      milliseconds: performance.now() - started,
    };
  }
}
