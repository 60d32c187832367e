import { useRef, useState } from 'react';
import type { MatrixCell } from '../../../formats/notebook/model';
import { clampedPlace, type Place } from '../../outputs/grid/selection';
import { runCell, updateCell } from '../../state/notebook/actions';
import { type Entries, entryFault, sizeOf, withBlock } from './entries';
import { NO_HISTORY, recorded, travelled } from './history';

/** Long enough that typing 250 does not compute the notebook for 2 and 25 first. */
const PAUSE_MS = 200;

export interface MatrixEditing {
  /** The entry that the keyboard is in, or was last in. */
  readonly place: Place;
  /** A new object whenever the keyboard must go to `place`. */
  readonly summons: object | undefined;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Notes that the keyboard has come to an entry by itself. */
  arrive(place: Place): void;
  goTo(place: Place): void;
  type(place: Place, text: string): void;
  rename(name: string): void;
  replace(entries: Entries, then?: Place): void;
  /** Runs what was typed and has not run yet, even if it is faulty, so that the fault shows. */
  settle(): void;
  travel(direction: 'back' | 'forward'): void;
}

/** Every edit is stored at once, and the cells below follow as soon as it makes sense. */
export function useMatrixEditing({ id, name, entries }: MatrixCell): MatrixEditing {
  const [chosen, setPlace] = useState<Place>({ row: 0, column: 0 });
  const [summons, setSummons] = useState<object>();
  const [history, setHistory] = useState(NO_HISTORY);
  const pending = useRef<{ timer?: number }>(undefined);
  const place = clampedPlace(chosen, sizeOf(entries));
  const now = { name, entries, place };

  function goTo(target: Place): void {
    setPlace(target);
    setSummons({});
  }

  function settle(): void {
    if (!pending.current) return;
    clearTimeout(pending.current.timer);
    pending.current = undefined;
    runCell(id);
  }

  function store(patch: Partial<Pick<MatrixCell, 'name' | 'entries'>>, run: 'now' | 'soon' | 'later'): void {
    clearTimeout(pending.current?.timer);
    pending.current =
      run === 'now' ? undefined : { timer: run === 'soon' ? window.setTimeout(settle, PAUSE_MS) : undefined };
    updateCell(id, patch, { run: run === 'now' });
  }

  return {
    place,
    summons,
    canUndo: history.past.length > 0,
    canRedo: history.future.length > 0,
    goTo,
    settle,
    arrive(target) {
      setPlace(target);
      setHistory((kept) => ({ ...kept, run: undefined }));
    },
    type(at, text) {
      setHistory(recorded(history, now, `${at.row} ${at.column}`));
      store({ entries: withBlock(entries, at, [[text]]) }, entryFault(text) ? 'later' : 'soon');
    },
    rename(typed) {
      setHistory(recorded(history, now, 'name'));
      store({ name: typed }, 'soon');
    },
    replace(changed, then) {
      setHistory(recorded(history, now));
      store({ entries: changed }, 'now');
      if (then) goTo(then);
    },
    travel(direction) {
      const step = travelled(history, direction, now);
      if (!step) return;
      setHistory(step.history);
      store({ name: step.target.name, entries: step.target.entries }, 'now');
      goTo(step.target.place);
    },
  };
}
