// How the page reads and sets a cell's controls.
import { create } from 'zustand';
import {
  type ControlId,
  type ControlValue,
  sameCall,
  sameControls,
  withControl,
} from '../../../formats/notebook/controls';
import type { CodeCell } from '../../../formats/notebook/model';
import { useResults } from '../engine/results';
import { updateCell } from './actions';
import { isEdited, type NotebookState, useNotebook } from './store';

function codeCell({ cells }: NotebookState, cellId: string): CodeCell | undefined {
  const cell = cells.find(({ id }) => id === cellId);
  return cell?.kind === 'code' ? cell : undefined;
}

/** How long a control has to be left alone to count as being at rest. */
const REST_MS = 700;
const motion = create(() => ({ moving: false }));
let resting: ReturnType<typeof setTimeout> | undefined;

/** Whether some control has just been moved, or is still held. */
export const useControlsMoving = (): boolean => motion(({ moving }) => moving);

function noteMotion(): void {
  if (!motion.getState().moving) motion.setState({ moving: true });
  clearTimeout(resting);
  resting = setTimeout(() => {
    if (globalThis.document?.querySelector('.track:active, .grip[data-dragging]')) noteMotion();
    else motion.setState({ moving: false });
  }, REST_MS);
}

/** Sets a control, or with null puts it back. Call it as often as the pointer moves: the engine gets only the latest value. */
export function setControl(cellId: string, control: ControlId, value: ControlValue | null): void {
  const cell = codeCell(useNotebook.getState(), cellId);
  noteMotion();
  if (cell) updateCell(cellId, { controls: withControl(cell.controls ?? [], control, value) });
}

/**
 * What the user has set, which is ahead of the exhibit while the cells catch up. It is null for a control that is
 * not set, and undefined where only the engine knows: then the exhibit's own value stands.
 */
export function useControl(cellId: string, id: ControlId | undefined): ControlValue | null | undefined {
  return useNotebook((state) => {
    const saved = id && codeCell(state, cellId)?.controls?.find((control) => sameCall(control, id.call));
    return saved && (saved.values[id.turn] ?? null);
  });
}

/** Saves controls under the names that their edited code has for them, so that they can be followed through the next edit too. */
export function keepRenamedControls(): void {
  for (const [cellId, report] of Object.entries(useResults.getState().reports)) {
    if (!report?.renamedControls) continue;
    const { from, to } = report.renamedControls;
    const state = useNotebook.getState();
    const cell = codeCell(state, cellId);
    // An edited cell may be one that another tab has run: each tab would then undo the other's renaming.
    if (cell && !isEdited(cell, state) && sameControls(cell.controls, from))
      updateCell(cellId, { controls: to.length > 0 ? to : undefined });
  }
}
