// What the page and the worker say to each other. The page imports only types from here.
import type { Fix } from '../core/user-error';
import type { Attachment } from '../formats/notebook/model';
import type { HelpEntry } from '../library';
import type { CellFailure, Outcome } from '../notebook/run-cell';
import type { CellInput } from '../notebook/runner';
import type { AssignmentApi } from './assignment';
import type { ImportApi } from './import/api';
import type { ValueApi } from './values/api';
import type { Field } from './values/fields';
import type { MatrixFacts, SmallMatrix } from './values/small-matrices';
import type { ValueView } from './values/view';

export type { CellFailure, CellInput, HelpEntry };

/** Names something that stays in the worker. It is valid until its cell runs again or is deleted. */
export type Handle = number;

export interface ExhibitOutput<Data = unknown> {
  readonly kind: 'exhibit';
  /** The exhibit's kind, which picks its component. */
  readonly exhibit: string;
  /** For `EngineApi.ask`. */
  readonly handle: Handle;
  readonly data: Data;
  readonly text: string;
  readonly latex?: string;
}

export interface ValueOutput {
  readonly kind: 'value';
  /** Absent for `disp`. */
  readonly name?: string;
  readonly view: ValueView;
  /** The value as the command line prints it, shortened if it is large. */
  readonly text: string;
  /** The value's own picture, as for an exact or sparse matrix. */
  readonly exhibit?: ExhibitOutput;
  /** How it was computed, such as 'Cholesky factorization'. */
  readonly method?: string;
  /** Present where `EngineApi.showSteps` can work the result out. */
  readonly steps?: Handle;
  /** Where rounding shows in a textbook's problem, the change to its cell that gives the exact result. */
  readonly exact?: { readonly fix: Required<Fix>; readonly call: Handle };
  /** Present for a matrix that is small enough to work with by hand. */
  readonly small?: MatrixFacts;
}

export type Output =
  | { readonly kind: 'text' | 'warning' | 'note'; readonly text: string; readonly fix?: Required<Fix> }
  | { readonly kind: 'file'; readonly name: string; readonly content: Blob }
  | ValueOutput
  | ExhibitOutput;

export interface VariableSummary {
  readonly name: string;
  readonly shape: readonly number[];
  readonly className: string;
  /** Such as 'complex' or 'sparse'. */
  readonly traits: readonly string[];
  /** Its first entries, on one line. */
  readonly preview: string;
  readonly fields?: readonly Field[];
  /** The cell that set it. */
  readonly cellId: string;
  readonly handle: Handle;
}

export interface CellReport extends Outcome {
  readonly outputs: readonly Output[];
  readonly milliseconds: number;
}

/** A cell that is reused sends no event: its last report stands. */
export type EngineEvent =
  | { readonly type: 'started'; readonly cellId: string }
  /** While a cell runs: its outputs from position `from` on are now these. */
  | { readonly type: 'outputs'; readonly cellId: string; readonly from: number; readonly outputs: readonly Output[] }
  | { readonly type: 'progress'; readonly cellId: string; readonly label: string; readonly fraction: number }
  | { readonly type: 'finished'; readonly cellId: string; readonly report: CellReport }
  /** Every cell is up to date; these are the variables below the last one. */
  | { readonly type: 'settled'; readonly variables: readonly VariableSummary[] };

export interface EngineApi {
  /**
   * `listener` is a comlink proxy. `stopFlag` views shared memory, where the page is cross-origin isolated: storing 1
   * in it stops the running cell at its next checkpoint, and the worker resets it. Where that does not end the cell
   * promptly, the page replaces the worker and marks the cell `stopped`.
   */
  connect(listener: (event: EngineEvent) => void, stopFlag?: Int32Array): Promise<void>;
  /** Brings the results up to date with these cells. A newer call supersedes this one at the next cell boundary. */
  update(cells: readonly CellInput[], attachments: readonly Attachment[]): Promise<void>;
  /** The variables that a cell sees. */
  variablesAbove(cellId: string): VariableSummary[];
  /** Those of them that are small matrices. Without a cell, those that the notebook ends with. */
  smallMatrices(cellId?: string): Promise<SmallMatrix[]>;
  /** Whether that many results of the function, for that variable, need numbers that cannot be written exactly. */
  isBeyondExact(name: string, wanted: number, variable: string, cellId?: string): Promise<boolean>;
  /** The same for the call behind a shown value, with the reason. */
  whyNotExact(call: Handle): Promise<string | undefined>;
  /** Whether a cell sees the held value under that name. Without a cell, whether the notebook ends with it. */
  isVariable(name: string, handle: Handle, cellId?: string): boolean;
  /** The TeX of those of the variables that exist, for a text above that cell. */
  typeset(names: readonly string[], cellId?: string): Promise<Map<string, string>>;
  /** For each of the notebook's cells, those that it follows from. */
  sources(cellIds: readonly string[]): Record<string, string[]>;
  /** Passes a request to an exhibit's `respond`. Like every call, it rejects with a message fit for the user. */
  ask(handle: Handle, request: unknown): Promise<unknown>;
  showSteps(handle: Handle): Promise<Output[]>;
  help(): Promise<HelpEntry[]>;
  readonly values: ValueApi;
  readonly imports: ImportApi;
  readonly assignment: AssignmentApi;
}
