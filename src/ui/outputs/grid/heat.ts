import type { Bounds } from '../../../worker/values/summary';

/** The strongest tint on which text keeps its contrast, in percent. */
const STRONGEST = 42;

/** A background for an entry. With both signs present, zero is clear and the two signs take two hues. */
export function heatTint(value: number, { min, max }: Bounds): string | undefined {
  if (Number.isNaN(value) || !(max > min)) return undefined;
  const strength = min < 0 ? Math.abs(value) / Math.max(max, -min) : (value - min) / (max - min);
  const percent = Math.round(STRONGEST * Math.max(0, Math.min(strength, 1)));
  return `color-mix(in srgb, var(${value < 0 ? '--heat-negative' : '--heat-positive'}) ${percent}%, transparent)`;
}
