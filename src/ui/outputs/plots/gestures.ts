import { type KeyboardEvent, type PointerEvent, useRef, useState } from 'react';
import type { Vector } from '../../../core/geometry/vector';
import type { Interval } from '../../../library/plots/picture';

export const ARROWS: Readonly<Record<string, Vector>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Claims an arrow key, and gives how far right and down it points. */
export function takeArrow(event: KeyboardEvent): Vector | undefined {
  const step = event.altKey || event.ctrlKey || event.metaKey ? undefined : ARROWS[event.key];
  if (step) event.preventDefault();
  return step;
}

export type Handlers = Record<
  'onPointerDown' | 'onPointerMove' | 'onLostPointerCapture',
  (event: PointerEvent) => void
>;

/** `begin` gives what to do with the pointer's offset, in the page's pixels, from where the drag began. */
export function useDrag(begin: () => (offset: Vector) => void): { dragging: boolean; handlers: Handlers } {
  const drag = useRef<{ id: number; x: number; y: number; move: (offset: Vector) => void }>(undefined);
  const [dragging, setDragging] = useState(false);
  const handlers: Handlers = {
    onPointerDown({ button, currentTarget, pointerId, clientX, clientY }) {
      if (button !== 0 || drag.current) return;
      currentTarget.setPointerCapture(pointerId);
      drag.current = { id: pointerId, x: clientX, y: clientY, move: begin() };
    },
    onPointerMove({ pointerId, clientX, clientY }) {
      if (drag.current?.id !== pointerId) return;
      const offset = [clientX - drag.current.x, clientY - drag.current.y];
      if (!dragging && Math.hypot(...offset) < 3) return;
      setDragging(true);
      drag.current.move(offset);
    },
    onLostPointerCapture() {
      drag.current = undefined;
      setDragging(false);
    },
  };
  return { dragging, handlers };
}

interface Orbit extends ReturnType<typeof useDrag> {
  readonly view: Interval;
  readonly onKeyDown: (event: KeyboardEvent) => void;
  readonly reset: () => void;
}

/** Lets the user turn a 3D view by dragging or with the arrow keys. The turn lasts until `home` changes. */
export function useOrbit(home: Interval): Orbit {
  const [turned, setTurned] = useState<{ from: string; view: Interval }>();
  const view = turned?.from === home.join() ? turned.view : home;
  const turn = ([right, down]: Vector, degrees: number): void =>
    setTurned({
      from: home.join(),
      view: [view[0] - right * degrees, Math.max(-90, Math.min(90, view[1] + down * degrees))],
    });
  const reset = (): void => setTurned(undefined);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = takeArrow(event);
    if (step) turn(step, 5);
    if (event.key !== 'Home') return;
    event.preventDefault();
    reset();
  };
  return { view, reset, onKeyDown, ...useDrag(() => (offset) => turn(offset, 0.45)) };
}
