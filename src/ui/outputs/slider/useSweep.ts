import { useEffect, useEffectEvent, useState } from 'react';
import type { SliderData } from '../../../library/interactive/slider';

interface Sweep {
  readonly playing: boolean;
  /** From the end, it starts again at the beginning. */
  readonly play: (from: number) => void;
  readonly stop: () => void;
}

const [LONGEST_SWEEP_MS, LONGEST_STEP_MS] = [6000, 600];

/** Moves a slider to its high end at an even pace, stop by stop. */
export function useSweep({ low, high, step }: SliderData, onMove: (value: number) => void): Sweep {
  /** The stop that the sweep began at. */
  const [first, setFirst] = useState<number>();
  const last = Math.floor((high - low) / step + 1e-9);
  const moveTo = useEffectEvent((stop: number): void => onMove(Math.min(high, low + stop * step)));
  useEffect(() => {
    if (first === undefined) return;
    const [start, pace] = [performance.now(), Math.min(LONGEST_STEP_MS, LONGEST_SWEEP_MS / last)];
    let reached = -1;
    let frame = requestAnimationFrame(function advance(): void {
      const stop = Math.min(last, first + Math.floor((performance.now() - start) / pace));
      if (stop !== reached) moveTo(stop);
      reached = stop;
      if (stop < last) frame = requestAnimationFrame(advance);
      else setFirst(undefined);
    });
    return () => cancelAnimationFrame(frame);
  }, [first, last]);
  return {
    playing: first !== undefined,
    play(from) {
      const next = Math.floor((from - low) / step + 1e-9) + 1;
      setFirst(next > last ? 0 : next);
    },
    stop: () => setFirst(undefined),
  };
}
