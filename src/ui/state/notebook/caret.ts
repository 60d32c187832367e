// The caret of the cells' editors, for commands that are given when the keyboard has moved on to a menu.
import { type RefObject, useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { Span } from '../../../language/syntax/span';
import { selectCell } from './actions';

interface Caret extends Span {
  readonly cellId: string;
}

let last: Caret | undefined;
/** A selection that the cell's editor has yet to make. */
const useWanted = create<Caret | undefined>(() => undefined);

export function noteCaret(cellId: string, span: Span): void {
  last = { ...span, cellId };
}

/** Undefined unless this is the cell that was last typed in. */
export function caretIn(cellId: string | undefined): Span | undefined {
  return last?.cellId === cellId ? last : undefined;
}

/** Puts the keyboard in a cell's editor, with this stretch selected. */
export function selectSpan(cellId: string, { start, end }: Span): void {
  selectCell(cellId, true);
  last = { cellId, start, end };
  useWanted.setState(last, true);
}

/** For an editor in `box` that shows `text`: calls `select` when a selection is wanted, and scrolls the page to its line. */
export function useWantedSpan(
  cellId: string | undefined,
  box: RefObject<HTMLElement | null>,
  text: string,
  select: (span: Span) => void,
): void {
  const wanted = useWanted((caret) => (caret?.cellId === cellId ? caret : undefined));
  const obey = useEffectEvent((span: Span): void => {
    useWanted.setState(undefined, true);
    select(span);
    const { top = 0, height = 0 } = box.current?.getBoundingClientRect() ?? {};
    const lines = (part: string): number => part.split('\n').length;
    const y = top + (height * lines(text.slice(0, span.start))) / lines(text);
    if (y < 0.15 * innerHeight || y > 0.9 * innerHeight) scrollBy(0, y - innerHeight / 2);
  });
  useEffect(() => wanted && obey(wanted), [wanted]);
}
