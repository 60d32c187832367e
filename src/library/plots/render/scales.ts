// The limits and ticks that axes show, for drawing them and for code that asks.
import { extentOf } from '../../../core/statistics/extent';
import { shownCaption } from '../captions';
import type { Axes, Direction, Layer, PlacedLayer, Ruler, Sketch } from '../model';
import type { Interval, Points, Scale } from '../picture';
import { limitsOf } from './limits';
import { labelled, linearTicks, logTicks, niceStep } from './ticks';

/** The page leaves out the names that it has no room for. */
const MOST_CATEGORIES = 100;

/** A layer never changes, so it is sketched once however often its axes are measured, shown or zoomed. */
const sketched = new WeakMap<Layer, Sketch[] | undefined>();

function isEven({ x, y, z }: Points): boolean {
  return x.length === y.length && (!z || z.length === x.length);
}

/** Undefined if the sizes of its data do not agree. */
export function sketchOf(layer: PlacedLayer): Sketch[] | undefined {
  const { points, style, data = {} } = layer;
  if (style.hidden) return [];
  if (!sketched.has(layer)) sketched.set(layer, isEven(points) ? layer.sketch(points, style, data) : undefined);
  return sketched.get(layer);
}

export function sketchesOf({ layers }: Axes): Sketch[][] {
  return layers.map((layer) => sketchOf(layer) ?? []);
}

/** `count` is about how many ticks there is room for. */
export function scaleOf(ruler: Ruler = {}, limits: Interval, count: number): Scale {
  const { log = false, reversed = false, tickLabels, format, location, color, angle, hidden, meaning } = ruler;
  const automatic = (): Scale['ticks'] => {
    if (!meaning) return log ? logTicks(limits, count) : linearTicks(limits, count, ruler.whole);
    const { values, labels } = meaning.ticks(...limits, meaning.kind === 'categories' ? MOST_CATEGORIES : count + 2);
    return values.map((at, k) => ({ at, text: labels[k] }));
  };
  const chosen = (places: readonly number[]): Scale['ticks'] =>
    meaning ? places.map((at) => ({ at, text: meaning.label(at) })) : labelled(places);
  const slack = log ? 0 : 1e-9 * (limits[1] - limits[0]);
  const ticks = (hidden ? [] : ruler.ticks ? chosen(ruler.ticks) : automatic())
    .map(({ at, text }, k) => ({ at, text: tickLabels ? (tickLabels[k] ?? '') : (format?.(at) ?? text) }))
    .filter(({ at }) => at >= limits[0] - slack && at <= limits[1] + slack);
  return { limits, log, reversed, label: shownCaption(ruler.label), ticks, location, color, angle };
}

export function shownLimits(axes: Axes, direction: Direction): Interval {
  return limitsOf(axes, sketchesOf(axes))[direction];
}

export function shownScale(axes: Axes, direction: Direction): Scale {
  return scaleOf(axes.look[direction], shownLimits(axes, direction), 6);
}

/** The radii of polar axes, out to a round circle unless told. */
export function radialScale({ layers, look }: Axes): Scale {
  const ruler = look.polar?.radius;
  const radii = layers.map(({ polar, points: { x, y } }) =>
    polar ? y.map(Math.abs) : x.map((at, k) => Math.hypot(at, y[k])),
  );
  const [givenLow, givenHigh] = ruler?.limits ?? [];
  const low = Number.isFinite(givenLow) ? (givenLow as number) : 0;
  const [, farthest] = extentOf(radii);
  const reach = farthest > low ? farthest : low + Math.max(1, Math.abs(low));
  const step = niceStep([low, reach], 4);
  const high =
    Number.isFinite(givenHigh) && (givenHigh as number) > low
      ? (givenHigh as number)
      : Math.ceil(reach / step - 1e-9) * step;
  return scaleOf(ruler, [low, high], 4);
}
