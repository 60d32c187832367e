import { type ComponentProps, type KeyboardEvent, type MouseEvent, useId, useRef, useState } from 'react';
import { followDragBeyond } from './drag-beyond';
import { afterKey, clampedPlace, type Place, type Selection, type Size, selectionAt } from './selection';

export interface Selecting {
  /** Undefined until the user enters the grid. */
  readonly selection: Selection | undefined;
  /** A new object whenever the keyboard goes to a cell, which must then be brought into view. */
  readonly sought: Place | undefined;
  /** The id that the active cell carries. */
  readonly activeId: string;
  /** Selects a cell and brings it into view. */
  goTo(place: Place): void;
  readonly gridProps: ComponentProps<'div'>;
}

interface Actions {
  onCopy(selection: Selection): void;
  onOpen?(place: Place): void;
}

/** A cell has both `data-row` and `data-column`; a heading has one, and selects its whole line. */
function selectionUnder(target: EventTarget, { rows, columns }: Size): Selection | undefined {
  const data = (target as Element).closest<HTMLElement>('[data-row], [data-column]')?.dataset;
  if (!data) return undefined;
  return {
    active: { row: Number(data.row ?? 0), column: Number(data.column ?? 0) },
    anchor: { row: Number(data.row ?? rows - 1), column: Number(data.column ?? columns - 1) },
  };
}

/** Keyboard and pointer selection for a read-only grid, which is a single tab stop. */
export function useSelection(size: Size, { onCopy, onOpen }: Actions): Selecting {
  const [kept, setSelection] = useState<Selection>();
  const [sought, setSought] = useState<Place>();
  const dragging = useRef(false);
  const activeId = useId();
  const selection = kept && { active: clampedPlace(kept.active, size), anchor: clampedPlace(kept.anchor, size) };
  const current = selection ?? selectionAt({ row: 0, column: 0 });
  const latest = useRef(current);
  latest.current = current;

  function onKeyDown(event: KeyboardEvent): void {
    const command = event.ctrlKey || event.metaKey;
    const next = afterKey(current, event, size);
    if (next) {
      setSelection(next);
      if (event.key.length > 1) setSought(next.active);
    } else if (command && event.key.toLowerCase() === 'c') onCopy(current);
    else if (onOpen && event.key === 'Enter' && !command && !event.shiftKey && !event.altKey) onOpen(current.active);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function extendTo(event: MouseEvent): void {
    const under = selectionUnder(event.target, size);
    if (under) setSelection({ active: under.active, anchor: current.anchor });
  }

  function extendBy(by: Place): void {
    const { active, anchor } = latest.current;
    const next = clampedPlace({ row: active.row + by.row, column: active.column + by.column }, size);
    setSelection({ active: next, anchor });
    setSought(next);
  }

  const gridProps: ComponentProps<'div'> = {
    'aria-readonly': true,
    'aria-multiselectable': true,
    onKeyDown,
    onFocus(event) {
      if (event.currentTarget.matches(':focus-visible')) setSelection(current);
    },
    // A tap raises mouse events and a swipe does not, so a finger selects without getting in the way of scrolling.
    onMouseDown(event) {
      const under = selectionUnder(event.target, size);
      dragging.current = event.button === 0 && under !== undefined;
      if (!dragging.current) return;
      if (event.shiftKey) extendTo(event);
      else setSelection(under);
      followDragBeyond(event.currentTarget, extendBy);
    },
    onMouseOver(event) {
      dragging.current &&= event.buttons === 1;
      if (dragging.current) extendTo(event);
    },
    onClick(event) {
      const single = current.active.row === current.anchor.row && current.active.column === current.anchor.column;
      if (single && (event.target as Element).closest('[role=gridcell]')) onOpen?.(current.active);
    },
  };
  function goTo({ row, column }: Place): void {
    setSelection(selectionAt({ row, column }));
    setSought({ row, column });
  }
  return { selection, sought, activeId, goTo, gridProps };
}
