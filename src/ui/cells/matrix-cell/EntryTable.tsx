// biome-ignore-all lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: an ARIA grid whose text boxes take the focus
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useLayoutEffect, useRef } from 'react';
import type { MatrixCell } from '../../../formats/notebook/model';
import { IconButton } from '../../kit/Button';
import { keyName } from '../../kit/key-names';
import { toastError } from '../../kit/toast';
import { indices } from '../../outputs/grid/axis';
import { clampedPlace, type Place, type Size } from '../../outputs/grid/selection';
import { entryFault, sizeOf, withBlock } from './entries';
import { pastedBlock } from './pasted';
import type { MatrixEditing } from './useMatrixEditing';

/** A larger table shows one part of this size at a time: the one that the keyboard is in. */
const PART: Size = { rows: 20, columns: 16 };
const WIDEST_ENTRY = 24;

/** Where a key leads. Left and right move within the text until they reach its end. */
function destination(event: KeyboardEvent<HTMLInputElement>, { row, column }: Place, size: Size): Place | undefined {
  const { selectionStart, selectionEnd, value } = event.currentTarget;
  const inReadingOrder = (step: number): Place | undefined => {
    const at = row * size.columns + column + step;
    return at < 0 || at >= size.rows * size.columns
      ? undefined
      : { row: Math.floor(at / size.columns), column: at % size.columns };
  };
  const lastRow = row === size.rows - 1;
  const moves: Record<string, Place | undefined> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: selectionStart === 0 && column > 0 ? { row, column: column - 1 } : undefined,
    ArrowRight: selectionEnd === value.length && column < size.columns - 1 ? { row, column: column + 1 } : undefined,
    Enter: lastRow && column < size.columns - 1 ? { row: 0, column: column + 1 } : { row: row + 1, column },
    Tab: inReadingOrder(1),
    'Shift+Tab': inReadingOrder(-1),
  };
  return moves[keyName(event)];
}

interface Props {
  readonly cell: MatrixCell;
  readonly editing: MatrixEditing;
}

/** The entries as text boxes between brackets. */
export function EntryTable({ cell: { name, entries }, editing }: Props): ReactElement {
  const { place, summons } = editing;
  const active = useRef<HTMLInputElement>(null);
  const size = sizeOf(entries);
  const part = (at: number, count: number, most: number): number[] =>
    indices(at - (at % most), Math.min(most, count - at + (at % most)));
  const rows = part(place.row, size.rows, PART.rows);
  const columns = part(place.column, size.columns, PART.columns);
  const widths = columns.map((j) =>
    Math.min(WIDEST_ENTRY, Math.max(2, ...rows.map((i) => entries[i]?.[j]?.length ?? 0))),
  );

  useLayoutEffect(() => {
    if (!summons) return;
    active.current?.focus();
    active.current?.select();
  }, [summons]);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const target = event.nativeEvent.isComposing ? undefined : destination(event, place, size);
    if (!target) return;
    event.preventDefault();
    editing.settle();
    editing.goTo(clampedPlace(target, size));
  }

  function onPaste(event: ClipboardEvent): void {
    try {
      const block = pastedBlock(event.clipboardData.getData('text/plain'));
      if (!block) return;
      // Blank entries are zeros, so a smaller matrix pasted into a new cell must not keep them as a border.
      const blank = entries.every((row) => row.every((entry) => !entry));
      editing.replace(blank ? withBlock([], { row: 0, column: 0 }, block) : withBlock(entries, place, block), place);
    } catch (error) {
      toastError(error);
    }
    event.preventDefault();
  }

  return (
    <div className="matrix-frame">
      <div
        role="grid"
        aria-label={`Entries of ${name}`}
        className="matrix entry-table"
        style={{ gridTemplateColumns: widths.map((width) => `calc(${width}ch + 1.25rem)`).join(' ') }}
      >
        {rows.map((row) => (
          <div key={row} role="row">
            {columns.map((column) => {
              const typed = entries[row]?.[column] ?? '';
              const current = row === place.row && column === place.column;
              return (
                <div key={column} role="gridcell">
                  <input
                    ref={current ? active : undefined}
                    aria-label={`${name}, row ${row + 1}, column ${column + 1}`}
                    aria-invalid={entryFault(typed) !== undefined}
                    tabIndex={current ? 0 : -1}
                    placeholder="0"
                    autoCapitalize="off"
                    autoComplete="off"
                    autoCorrect="off"
                    spellCheck={false}
                    value={typed}
                    onChange={(event) => editing.type({ row, column }, event.target.value)}
                    onFocus={(event) => {
                      event.target.select();
                      editing.arrive({ row, column });
                    }}
                    onBlur={editing.settle}
                    onKeyDown={onKeyDown}
                    onPaste={onPaste}
                  />
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}

/** Leads to the other parts of a table that does not show whole. */
export function PartButtons({ size, editing: { place, goTo } }: { size: Size; editing: MatrixEditing }): ReactElement {
  return (
    <>
      {(['row', 'column'] as const).map((line) => {
        const [count, most] = [size[`${line}s`], PART[`${line}s`]];
        if (count <= most) return null;
        const first = place[line] - (place[line] % most);
        const go = (to: number): void => goTo({ ...place, [line]: to });
        return (
          <span key={line} className="matrix-cell-count">
            <IconButton
              size="small"
              icon={ChevronLeft}
              label={`Earlier ${line}s`}
              disabled={first === 0}
              onClick={() => go(first - most)}
            />
            showing {line}s {first + 1}–{Math.min(first + most, count)}
            <IconButton
              size="small"
              icon={ChevronRight}
              label={`Later ${line}s`}
              disabled={first + most >= count}
              onClick={() => go(first + most)}
            />
          </span>
        );
      })}
    </>
  );
}
