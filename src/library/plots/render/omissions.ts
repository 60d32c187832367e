// Warns of what a plot was given but does not show.
import { counted } from '../../../core/user-error';
import type { Axes, Sketch } from '../model';
import type { Points } from '../picture';

type Warn = (message: string) => void;

function warnOfLogs({ look }: Axes, sketches: readonly Sketch[], warn: Warn): void {
  for (const direction of ['x', 'y', 'z'] as const) {
    if (!look[direction]?.log) continue;
    let count = 0;
    for (const sketch of sketches) {
      if (sketch.type === 'probe') for (const value of sketch[direction] ?? []) if (value <= 0) count++;
    }
    if (count > 0) warn(`The logarithmic ${direction} axis leaves out ${counted(count, 'point')} at or below zero.`);
  }
}

function hasNoPlace({ x, y, z }: Points): boolean {
  return x.length > 0 && !x.some((_, k) => [x[k], y[k] ?? 0, z?.[k] ?? 0].every(Number.isFinite));
}

function hasNoColor(sketch: Sketch): boolean {
  const values = sketch.type === 'raster' ? sketch.array.re : 'values' in sketch ? sketch.values : undefined;
  return values !== undefined && values.length > 0 && values.every(Number.isNaN);
}

/** `sketches` has a list for each layer. */
export function warnOfOmissions(axes: Axes, sketches: readonly (readonly Sketch[])[], warn: Warn): void {
  warnOfLogs(axes, sketches.flat(), warn);
  axes.layers.forEach(({ noun, points, style }, k) => {
    // One NaN point beside other series is the usual way to make an entry for the legend.
    if (style.hidden || (points.x.length === 1 && axes.layers.length > 1)) return;
    const subject = axes.layers.length === 1 ? `the ${noun}` : `series ${k + 1} of ${axes.layers.length}`;
    if (hasNoPlace(points)) warn(`Nothing is drawn for ${subject}: every point has a coordinate that is NaN or Inf.`);
    else if (sketches[k].some(hasNoColor)) warn(`The values that give ${subject} its colours are all NaN.`);
  });
}
