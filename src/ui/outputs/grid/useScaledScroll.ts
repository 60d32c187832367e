import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { scrolledOffset, trackPosition } from './scroll-scale';

/** Across and down, in rem. */
interface Point {
  readonly x: number;
  readonly y: number;
}

interface ScaledScroll {
  /** How far the content has moved. */
  readonly offset: Point;
  readonly view: Point;
  onScroll(): void;
  moveTo(offset: Point): void;
}

const ORIGIN: Point = { x: 0, y: 0 };
const PAUSE_MS = 200;

function remSize(): number {
  return Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/** Follows the scrolling of an element whose track stands for content of the given size. */
export function useScaledScroll(scroller: RefObject<HTMLElement | null>, content: Point, guess: Point): ScaledScroll {
  const [view, setView] = useState(guess);
  const [offset, setOffset] = useState(ORIGIN);
  const latest = useRef({ offset: ORIGIN, track: ORIGIN, rem: 16, timer: 0 });
  const across = { content: content.x, view: view.x };
  const down = { content: content.y, view: view.y };

  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      latest.current.rem = remSize();
      const { rem } = latest.current;
      if (contentRect.width > 0) setView({ x: contentRect.width / rem, y: contentRect.height / rem });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      clearTimeout(latest.current.timer);
    };
  }, [scroller]);

  function track(): Point {
    const { scrollLeft = 0, scrollTop = 0 } = scroller.current ?? {};
    return { x: scrollLeft / latest.current.rem, y: scrollTop / latest.current.rem };
  }

  function moveTo(target: Point): void {
    const { rem, timer } = latest.current;
    clearTimeout(timer);
    scroller.current?.scrollTo(trackPosition(target.x, across) * rem, trackPosition(target.y, down) * rem);
    Object.assign(latest.current, { offset: target, track: track() });
    setOffset(target);
  }

  function onScroll(): void {
    const { offset: from, track: before, timer } = latest.current;
    const now = track();
    const target = {
      x: scrolledOffset(from.x, before.x, now.x, across),
      y: scrolledOffset(from.y, before.y, now.y, down),
    };
    Object.assign(latest.current, { offset: target, track: now });
    setOffset(target);
    clearTimeout(timer);
    const drift = Math.hypot(trackPosition(target.x, across) - now.x, trackPosition(target.y, down) - now.y);
    // Moving the thumb during a flick would end the flick.
    if (drift > 1) latest.current.timer = window.setTimeout(() => moveTo(target), PAUSE_MS);
  }

  // Columns widen as longer entries come into view. The view keeps its share of the way across, so the end stays the end.
  const width = useRef(content.x);
  useLayoutEffect(() => {
    const before = width.current;
    width.current = content.x;
    const { x, y } = latest.current.offset;
    if (before === content.x || x === 0 || before <= view.x) return;
    moveTo({ x: Math.min(1, x / (before - view.x)) * Math.max(0, content.x - view.x), y });
  });

  const within = (at: number, extent: typeof down): number => Math.max(0, Math.min(at, extent.content - extent.view));
  return { offset: { x: within(offset.x, across), y: within(offset.y, down) }, view, onScroll, moveTo };
}
