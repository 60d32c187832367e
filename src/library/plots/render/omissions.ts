// Warns of what a plot was given but does not show.
import { counted } from '../../../core/user-error';
import { type Axes, isOnActiveSide, onSide, type Sketch } from '../model';
import type { Points } from '../picture';
import { sketchOf } from './scales';

type Warn = (message: string) => void;

function warnOfLogs(axes: Axes, warn: Warn): void {
  const { look, layers } = axes;
  const sketches = layers.flatMap((layer) => (isOnActiveSide(axes, layer) && sketchOf(layer)) || []);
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

export function warnOfOmissions(axes: Axes, warn: Warn): void {
  for (const side of axes.look.twin ? (['left', 'right'] as const) : [undefined]) warnOfLogs(onSide(axes, side), warn);
  for (const [k, layer] of axes.layers.entries()) {
    const { noun, points, style } = layer;
    const sketches = sketchOf(layer);
    const subject = axes.layers.length === 1 ? `the ${noun}` : `series ${k + 1} of ${axes.layers.length}`;
    if (!sketches) warn(`Nothing is drawn for ${subject}: since it was changed, the sizes of its data do not agree.`);
    // One NaN point beside other series is the usual way to make an entry for the legend.
    else if (style.hidden || (points.x.length === 1 && axes.layers.length > 1)) continue;
    else if (hasNoPlace(points) || sketches.some((sketch) => sketch.type === 'surface' && hasNoPlace(sketch)))
      warn(`Nothing is drawn for ${subject}: every point has a coordinate that is NaN or Inf.`);
    else if (sketches.some(hasNoColor)) warn(`The values that give ${subject} its colours are all NaN.`);
  }
}
