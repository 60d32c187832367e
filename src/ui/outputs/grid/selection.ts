import type { Region } from '../../../language/display/sheet';

export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** The rectangle between the cell that the keyboard is on and the one where the selection began. */
export interface Selection {
  readonly active: Place;
  readonly anchor: Place;
}

type Keystroke = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

const PAGE_ROWS = 12;

export function selectionAt(place: Place): Selection {
  return { active: place, anchor: place };
}

export function clampedPlace({ row, column }: Place, { rows, columns }: Size): Place {
  return { row: Math.max(0, Math.min(row, rows - 1)), column: Math.max(0, Math.min(column, columns - 1)) };
}

export function selectedRegion({ active, anchor }: Selection, page: number): Region {
  return {
    page,
    row: Math.min(active.row, anchor.row),
    column: Math.min(active.column, anchor.column),
    rows: Math.abs(active.row - anchor.row) + 1,
    columns: Math.abs(active.column - anchor.column) + 1,
  };
}

export function contains(region: Region, row: number, column: number): boolean {
  const [i, j] = [row - region.row, column - region.column];
  return i >= 0 && i < region.rows && j >= 0 && j < region.columns;
}

function destination({ row, column }: Place, key: string, far: boolean): Place | undefined {
  const step = far ? Infinity : 1;
  const moves: Record<string, Place | undefined> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - PAGE_ROWS, column },
    PageDown: { row: row + PAGE_ROWS, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? Infinity : row, column: Infinity },
  };
  return moves[key];
}

/** The selection after a key, as spreadsheets have it; undefined for a key that does not move it. */
export function afterKey(selection: Selection, stroke: Keystroke, size: Size): Selection | undefined {
  if (stroke.altKey) return undefined;
  const far = stroke.ctrlKey || stroke.metaKey;
  if (far && stroke.key.toLowerCase() === 'a') {
    return { active: { row: 0, column: 0 }, anchor: { row: size.rows - 1, column: size.columns - 1 } };
  }
  if (far && stroke.key === ' ') {
    return { active: { ...selection.active, row: 0 }, anchor: { ...selection.anchor, row: size.rows - 1 } };
  }
  const target = destination(selection.active, stroke.key, far);
  if (!target) return undefined;
  const active = clampedPlace(target, size);
  return { active, anchor: stroke.shiftKey ? selection.anchor : active };
}
