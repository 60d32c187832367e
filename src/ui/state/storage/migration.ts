import { storedControls } from '../../../formats/notebook/controls';
import type { Cell } from '../../../formats/notebook/model';

/** The version of what browser storage holds: notebooks and drafts alike. */
export const VERSION = 2;

/** The cells that `version` stored, as they are held now. */
export function migratedCells(cells: readonly Cell[], version: number): readonly Cell[] {
  if (version >= VERSION) return cells;
  return cells.map((cell) => {
    if (cell.kind !== 'code') return cell;
    const { controls, ...rest } = cell;
    return { ...rest, ...storedControls(controls) };
  });
}
