// Warns of what a plot was given but does not show.
import { counted } from '../../../core/user-error';
import { type Axes, isOnActiveSide, onSide, type PlacedLayer, type Sketch } from '../model';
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

/** Why a layer does not show as it should, with # where it is to be named. */
function faultOf(layer: PlacedLayer, alone: boolean): string | undefined {
  const { points, style } = layer;
  const sketches = sketchOf(layer);
  if (!sketches) return 'Nothing is drawn for #: since it was changed, the sizes of its data do not agree.';
  // One NaN point beside other series is the usual way to make an entry for the legend.
  if (style.hidden || (points.x.length === 1 && !alone)) return undefined;
  if (hasNoPlace(points) || sketches.some((sketch) => sketch.type === 'surface' && hasNoPlace(sketch)))
    return 'Nothing is drawn for #: every point has a coordinate that is NaN or Inf.';
  return sketches.some(hasNoColor) ? 'The values that give # its colours are all NaN.' : undefined;
}

export function warnOfOmissions(axes: Axes, warn: Warn): void {
  for (const side of axes.look.twin ? (['left', 'right'] as const) : [undefined]) warnOfLogs(onSide(axes, side), warn);
  const { layers } = axes;
  const faults = layers.map((layer) => faultOf(layer, layers.length === 1));
  for (const fault of new Set(faults)) {
    if (!fault) continue;
    const [first, others] = [faults.indexOf(fault), faults.filter((one) => one === fault).length - 1];
    const subject = layers.length === 1 ? `the ${layers[0].noun}` : `series ${first + 1} of ${layers.length}`;
    warn(fault.replace('#', others > 0 ? `${subject} and ${counted(others, 'other')}` : subject));
  }
}
