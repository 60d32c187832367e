// Moves a cell by dragging, with a mouse or a finger. A line shows where it would land.
import type { PointerEvent as ReactPointerEvent } from 'react';
import { moved } from '../../../notebook/document';
import { rearrange } from '../../state/notebook/history';
import { selection, useNotebook } from '../../state/notebook/store';

/** In pixels: a shorter way is a click. */
const LEAST_TRAVEL = 6;
/** Within this many pixels of the window's top or foot, the page scrolls. */
const EDGE = 90;

export function dragCell(press: ReactPointerEvent, id: string): void {
  const cell = press.currentTarget.closest('.cell');
  if (press.button !== 0 || !cell) return;
  const others = [...document.querySelectorAll('.notebook > .cell')].filter((other) => other !== cell);
  const ending = new AbortController();
  const { signal } = ending;
  let [y, position, frame] = [press.clientY, -1, 0];
  let marked: Element | undefined;

  function follow(): void {
    scrollBy(0, (Math.min(0, y - EDGE) + Math.max(0, y - innerHeight + EDGE)) / 4);
    const next = others.findIndex((other) => {
      const { top, bottom } = other.getBoundingClientRect();
      return y < (top + bottom) / 2;
    });
    position = next < 0 ? others.length : next;
    marked?.removeAttribute('data-landing');
    marked = others.at(next);
    marked?.setAttribute('data-landing', next < 0 ? 'below' : 'above');
    cell?.setAttribute('data-dragged', '');
    frame = requestAnimationFrame(follow);
  }

  function end(): void {
    ending.abort();
    cancelAnimationFrame(frame);
    marked?.removeAttribute('data-landing');
    cell?.removeAttribute('data-dragged');
  }

  function move({ clientY }: PointerEvent): void {
    y = clientY;
    if (position < 0 && Math.abs(y - press.clientY) < LEAST_TRAVEL) return;
    cancelAnimationFrame(frame);
    follow();
  }

  function drop(): void {
    end();
    if (position < 0) return;
    const { cells } = useNotebook.getState();
    rearrange(moved(cells, id, position - cells.findIndex((each) => each.id === id)), selection(id));
  }

  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', drop, { signal });
  addEventListener('pointercancel', end, { signal });
  addEventListener('selectstart', (event) => event.preventDefault(), { signal });
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
}
