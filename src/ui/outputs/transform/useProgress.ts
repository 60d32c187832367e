import { type RefObject, use, useEffect, useRef, useState } from 'react';
import { Still } from '../../kit/still';

interface Progress {
  /** From 0 at the identity to 1 at the matrix. */
  readonly fraction: number;
  readonly playing: boolean;
  readonly play: () => void;
  readonly stopAt: (fraction: number) => void;
}

const PLAY_MS = 1700;

/** Both count in stages, and the motion comes to rest after each. */
const eased = (time: number): number => Math.floor(time) + (1 - Math.cos(Math.PI * (time % 1))) / 2;
const timeOf = (position: number): number => Math.floor(position) + Math.acos(1 - 2 * (position % 1)) / Math.PI;
const welcomesMotion = (): boolean => !matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Plays once by itself when `element` first comes into view, unless the user has asked for less motion. */
export function useProgress(element: RefObject<Element | null>, stages: number): Progress {
  const still = use(Still);
  const [fraction, setFraction] = useState(() => (welcomesMotion() && !still ? 0 : 1));
  /** The fraction that the current play began at. */
  const [from, setFrom] = useState<number>();
  const touched = useRef(false);

  useEffect(() => {
    if (from === undefined) return;
    const start = performance.now() - timeOf(from * stages) * PLAY_MS;
    let frame = requestAnimationFrame(function advance(): void {
      const time = Math.min(stages, (performance.now() - start) / PLAY_MS);
      setFraction(eased(time) / stages);
      if (time < stages) frame = requestAnimationFrame(advance);
      else setFrom(undefined);
    });
    return () => cancelAnimationFrame(frame);
  }, [from, stages]);

  useEffect(() => {
    if (!element.current || !welcomesMotion()) return;
    const observer = new IntersectionObserver(([{ isIntersecting }]) => {
      if (isIntersecting) observer.disconnect();
      if (touched.current) return;
      // Out of view it rests at the matrix, which is what a printed page should have.
      setFraction(isIntersecting ? 0 : 1);
      if (isIntersecting) setFrom(0);
    });
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);

  return {
    fraction,
    playing: from !== undefined,
    play: () => setFrom(fraction < 1 ? fraction : 0),
    stopAt(at) {
      touched.current = true;
      setFrom(undefined);
      setFraction(at);
    },
  };
}
