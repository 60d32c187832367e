import { create } from 'zustand';
import type { CellReport, Output, VariableSummary } from '../../../worker/protocol';

export interface RunningCell {
  readonly cellId: string;
  /** By `performance.now()`. */
  readonly startedAt: number;
  readonly outputs: readonly Output[];
  readonly progress?: { readonly label: string; readonly fraction: number };
}

export interface Results {
  /** The last finished run of each cell, by cell id. */
  readonly reports: Readonly<Record<string, CellReport | undefined>>;
  /** As they stand below the last cell. */
  readonly variables: readonly VariableSummary[];
  /** Set only once the work has lasted long enough to notice, so that quick reruns do not flicker. */
  readonly running?: RunningCell;
  /** Cells that changed while `running` held the engine. They and all below them may be out of date. */
  readonly queued: readonly string[];
}

export const useResults = create<Results>(() => ({ reports: {}, variables: [], queued: [] }));
