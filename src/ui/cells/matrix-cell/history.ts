// Undo within one matrix cell.
import type { MatrixCell } from '../../../formats/notebook/model';
import type { Place } from '../../outputs/grid/selection';

interface Snapshot extends Pick<MatrixCell, 'name' | 'entries'> {
  /** Where the keyboard was. */
  readonly place: Place;
}

interface History {
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  /** Names the run of typing that the last step belongs to. */
  readonly run?: string;
}

const MOST_STEPS = 200;

export const NO_HISTORY: History = { past: [], future: [] };

/** Notes the state before an edit. Keystrokes of one `run` make one step. */
export function recorded(history: History, before: Snapshot, run?: string): History {
  if (run !== undefined && run === history.run) return history;
  return { past: [...history.past.slice(1 - MOST_STEPS), before], future: [], run };
}

export function travelled(
  { past, future }: History,
  direction: 'back' | 'forward',
  now: Snapshot,
): { history: History; target: Snapshot } | undefined {
  const target = (direction === 'back' ? past : future).at(-1);
  if (!target) return undefined;
  if (direction === 'back') return { target, history: { past: past.slice(0, -1), future: [...future, now] } };
  return { target, history: { past: [...past, now], future: future.slice(0, -1) } };
}
