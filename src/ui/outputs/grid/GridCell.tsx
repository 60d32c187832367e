import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { CellWindow, Region } from '../../../language/display/sheet';
import type { Bounds } from '../../../worker/values/summary';
import { aligned, type ColumnFit } from './alignment';
import { heatTint } from './heat';
import { contains, selectedRegion } from './selection';
import type { Selecting } from './useSelection';

interface Props {
  readonly row: number;
  readonly column: number;
  /** Undefined while its page is on the way. */
  readonly window: CellWindow | undefined;
  readonly fit: ColumnFit;
  readonly heat: Bounds | undefined;
  /** The largest size of an entry that recedes as zeros do. */
  readonly faintUpTo?: number;
  readonly selecting: Selecting;
  readonly style?: CSSProperties;
  /** Its one-based place among the row's headings and cells, where not all of them are drawn. */
  readonly position?: number;
}

/** A longer text may be cut off by its column, so it gets a tooltip. */
const LONGEST_SHOWN = 40;

function numberContent(text: string, fit: ColumnFit): { content: ReactNode; pad: string } {
  const { real, afterReal, imaginary, afterImaginary } = aligned(text, fit);
  if (!imaginary) return { content: real, pad: afterReal };
  const content = (
    <>
      <span data-pad={afterReal}>{real}</span>
      {imaginary}
    </>
  );
  return { content, pad: afterImaginary };
}

/** The part of a range's outline that runs along one of its cells, as box shadows. */
function edgesOf(range: Region, row: number, column: number): string {
  const sides = [
    row === range.row && '0 1px',
    row === range.row + range.rows - 1 && '0 -1px',
    column === range.column && '1px 0',
    column === range.column + range.columns - 1 && '-1px 0',
  ];
  return sides.flatMap((side) => (side ? `inset ${side} var(--accent)` : [])).join() || 'none';
}

export function GridCell(props: Props): ReactElement {
  const { row, column, window, fit, heat, faintUpTo = 0, selecting, style, position } = props;
  const loaded = window && contains(window, row, column) ? window : undefined;
  const at = loaded ? row - loaded.row + (column - loaded.column) * loaded.rows : 0;
  const text = loaded?.texts[at] ?? '';
  const type = loaded?.columnTypes?.[column - loaded.column];
  const re = (type ?? 'number') === 'number' ? loaded?.re?.[at] : undefined;
  const value = re !== undefined && loaded?.im ? Math.hypot(re, loaded.im[at]) : re;
  const { content, pad } = value === undefined ? { content: text, pad: '' } : numberContent(text, fit);
  const { selection, activeId } = selecting;
  const active = selection?.active.row === row && selection.active.column === column;
  const range = selection && selectedRegion(selection, 0);
  const selected = range !== undefined && contains(range, row, column);
  const look = {
    ...style,
    ...(heat && value !== undefined && { backgroundColor: heatTint(value, heat), color: 'inherit' }),
    ...(selected && { '--edges': edgesOf(range, row, column) }),
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: the grid holds the focus
    <div
      role="gridcell"
      className={active ? 'grid-cell grid-cell-active' : 'grid-cell'}
      id={active ? activeId : undefined}
      aria-colindex={position}
      aria-selected={selected}
      aria-busy={loaded ? undefined : true}
      data-row={row}
      data-column={column}
      data-type={type}
      data-pad={pad || undefined}
      data-faint={
        loaded?.missing?.[at] || (!type && value !== undefined && !(Math.abs(value) > faintUpTo)) || undefined
      }
      title={type && text.length > LONGEST_SHOWN ? text : undefined}
      style={look}
    >
      {loaded?.approximate?.[at] && (
        <span className="grid-approximate" title="Only close to the number, which a click shows in full">
          ≈
        </span>
      )}
      {content}
    </div>
  );
}
