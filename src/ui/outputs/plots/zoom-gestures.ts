// Zooming and panning a flat panel by mouse, fingers and keys. Places are fractions of its frame from the bottom left.
import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type RefObject,
  useEffect,
  useRef,
  useState,
} from 'react';
import { added, between, type Vector } from '../../../core/geometry/vector';
import type { Interval } from '../../../library/plots/picture';
import { ARROWS, type Handlers } from './gestures';
import type { Zoom } from './useZooms';
import { moved, narrowed, WHOLE, type Window } from './zoom';

interface ZoomGestures {
  /** For the element that covers the frame. */
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly dragging: boolean;
  /** The box that is being dragged out. */
  readonly selection: CSSProperties | undefined;
  readonly handlers: Handlers;
  /** Zooms about `focus`, or else the middle. */
  onKeyDown(event: KeyboardEvent, focus: Vector | undefined): void;
}

const MIDDLE: Vector = [0.5, 0.5];
/** A drag shorter than this share of the frame is a click. A box flatter than it zooms one way only. */
const SLIGHT = 0.02;

function placeOf({ clientX, clientY }: { clientX: number; clientY: number }, element: Element): Vector {
  const { left, bottom, width, height } = element.getBoundingClientRect();
  return [(clientX - left) / width, (bottom - clientY) / height];
}

function boxBetween(from: Vector, to: Vector, keepsShape: boolean): Window {
  const offsets = added(to, from, -1);
  const longest = Math.max(...offsets.map(Math.abs));
  const [across, up] = offsets.map((offset, k): Interval => {
    if (!keepsShape && Math.abs(offset) < SLIGHT) return [0, 1];
    const end = from[k] + (keepsShape ? (offset < 0 ? -longest : longest) : offset);
    const ends: Interval = [Math.min(from[k], end), Math.max(from[k], end)];
    return keepsShape ? ends : [Math.max(0, ends[0]), Math.min(1, ends[1])];
  });
  return [across, up];
}

/** With `keepsShape`, x and y are always magnified alike. */
export function useZoomGestures(zoom: Zoom, enabled: boolean, keepsShape: boolean): ZoomGestures {
  const ref = useRef<HTMLDivElement>(null);
  const pointers = useRef(new Map<number, Vector>()).current;
  /** How things stood when the last pointer came or went. */
  const start = useRef<{ window: Window; places: Vector[]; selects: boolean }>(undefined);
  const [dragging, setDragging] = useState(false);
  const [box, setBox] = useState<Window>();
  const window = zoom.window ?? WHOLE;

  // React's own wheel listener is passive, and could not keep the browser from zooming the page.
  useEffect(() => {
    const element = ref.current;
    if (!element || !enabled) return;
    let current = window;
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const at = placeOf(event, element);
      current = moved(
        current,
        at,
        at,
        Math.exp(-Math.max(-40, Math.min(40, event.deltaY * (event.deltaMode ? 20 : 1))) / 100),
      );
      zoom.show(current);
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  });

  const restart = (selects: boolean): void => {
    start.current = { window, places: [...pointers.values()], selects };
  };
  const handlers: Handlers = {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, placeOf(event, event.currentTarget));
      restart(event.pointerType !== 'touch' && (!zoom.window || event.shiftKey));
    },
    onPointerMove(event: PointerEvent) {
      if (!start.current || !pointers.has(event.pointerId)) return;
      pointers.set(event.pointerId, placeOf(event, event.currentTarget));
      const [from, fromOther] = start.current.places;
      const [to, toOther] = pointers.values();
      const distance = (a: Vector, b: Vector): number => Math.hypot(...added(a, b, -1));
      // One finger on a whole plot reads its values.
      if (!toOther && ((!dragging && distance(from, to) < SLIGHT) || !(start.current.selects || zoom.window))) return;
      setDragging(true);
      if (toOther) {
        const factor = distance(to, toOther) / distance(from, fromOther) || 1;
        zoom.show(moved(start.current.window, between(from, fromOther, 0.5), between(to, toOther, 0.5), factor));
      } else if (start.current.selects) setBox(boxBetween(from, to, keepsShape));
      else zoom.show(moved(start.current.window, from, to));
    },
    onLostPointerCapture({ pointerId }: PointerEvent) {
      pointers.delete(pointerId);
      restart(false);
      if (box) zoom.show(narrowed(window, box));
      setBox(undefined);
      if (pointers.size === 0) setDragging(false);
    },
  };

  const onKeyDown = (event: KeyboardEvent, focus = MIDDLE): void => {
    const commanded = event.ctrlKey || event.metaKey;
    const step = commanded && zoom.window ? ARROWS[event.key] : undefined;
    const factor = commanded ? undefined : { '+': 2, '=': 2, '-': 0.5, Home: 0 }[event.key];
    if (!step && factor === undefined) return;
    event.preventDefault();
    if (step) zoom.show(moved(window, added(MIDDLE, [step[0], -step[1]], 0.25), MIDDLE));
    else zoom.show(factor ? moved(window, focus, MIDDLE, factor) : undefined);
  };

  const percent = (fraction: number): string => `${100 * Math.max(0, fraction)}%`;
  const selection = box && {
    left: percent(box[0][0]),
    right: percent(1 - box[0][1]),
    bottom: percent(box[1][0]),
    top: percent(1 - box[1][1]),
  };
  return { ref, dragging, selection, handlers, onKeyDown };
}
