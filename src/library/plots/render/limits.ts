// Chooses the range that each axis shows.
import { extentOf } from '../../../core/statistics/extent';
import { type Axes, type Direction, isOnActiveSide, type Sketch } from '../model';
import type { Interval } from '../picture';
import { niceStep } from './ticks';

const AUTOMATIC: Interval = [-Infinity, Infinity];

function valuesAlong(sketch: Sketch, direction: Direction): ArrayLike<number> {
  if (sketch.type === 'rule') return sketch.axis === direction ? [sketch.at] : [];
  if (sketch.type === 'raster') {
    if (direction === 'color') return sketch.array.shape.length === 2 ? sketch.array.re : [];
    return direction === 'z' ? [] : sketch[direction];
  }
  if (sketch.type === 'text' && sketch.normalized) return [];
  if (direction !== 'color') return sketch[direction] ?? [0];
  if (sketch.type === 'path' && sketch.level !== undefined) return [sketch.level];
  return ('values' in sketch && sketch.values) || [];
}

/** The y values over the chosen part of the x axis, so that narrowing x also fits y. */
function visibleHeights(sketch: Sketch, [low, high]: Interval): ArrayLike<number> {
  if (sketch.type !== 'path' && sketch.type !== 'dots' && sketch.type !== 'probe') return valuesAlong(sketch, 'y');
  const { x, y } = sketch;
  const reaches = (k: number, other: number): boolean =>
    sketch.type === 'path' && Math.min(x[k], x[other]) < high && Math.max(x[k], x[other]) > low;
  return y.filter((_, k) => (x[k] >= low && x[k] <= high) || reaches(k, k - 1) || reaches(k, k + 1));
}

/** Rounds outwards to a tick that is near, and otherwise leaves a small margin. */
function rounded([low, high]: Interval, margin: number, grounded: boolean): Interval {
  const step = niceStep([low, high], 6);
  const span = high - low;
  const end = (value: number, sign: number): number => {
    if (grounded && value === 0) return 0;
    const tick = Number((sign * Math.ceil((sign * value) / step - 1e-9) * step).toPrecision(15)) + 0;
    const room = sign * (tick - value);
    return room >= margin * span - 1e-9 * step && room <= 0.12 * span ? tick : value + sign * margin * span;
  };
  const result: Interval = [end(low, -1), end(high, 1)];
  return Number.isFinite(result[1] - result[0]) ? result : [low, high];
}

/** From the data alone, before equal units widen it. `byLayer` has the sketches of each layer. */
export function limitsAlong(axes: Axes, byLayer: readonly (readonly Sketch[])[], direction: Direction): Interval {
  const { look, layers } = axes;
  const sketches = byLayer.filter((_, k) => direction !== 'y' || isOnActiveSide(axes, layers[k])).flat();
  const { log = false, meaning, limits: [givenLow, givenHigh] = AUTOMATIC } = look[direction] ?? {};
  const window = direction === 'y' && !look.view ? look.x?.limits : undefined;
  const arrays = sketches.map((sketch) => (window ? visibleHeights(sketch, window) : valuesAlong(sketch, direction)));
  // Work in decades on a logarithmic axis.
  const forward = (value: number): number => (log ? Math.log10(value) : value);
  const fixed = [givenLow, givenHigh].map((value) => Number.isFinite(forward(value)));
  let [low, high] = extentOf([...new Set(arrays)], log).map(forward);
  if (!(low <= high)) [low, high] = [0, 1];
  if (!meaning?.categories && high - low <= Math.max(Math.abs(low) * 4e-15, 1e-300)) {
    const reach = Math.abs(low) >= 1e-3 || low === 0 ? Math.max(1, Math.abs(low) * 1e-3) : Math.abs(low);
    [low, high] = [low - reach, high + reach];
  }
  if (meaning?.categories) [low, high] = [Math.min(low, 0.5), Math.max(high, meaning.categories.length + 0.5)];
  else if (direction !== 'color' && !look.tight) {
    const loose = sketches.some(
      (sketch) =>
        sketch.type === 'dots' ||
        sketch.type === 'rule' ||
        (sketch.type === 'text' && !sketch.normalized) ||
        (sketch.type === 'path' && sketch.fill !== 'none'),
    );
    const margin = look.view || (direction === 'x' && !loose && look.aspect !== 'equal') ? 0 : 0.04;
    const grounded = !log && layers.some((layer) => layer.grounded === direction);
    // A round number of milliseconds is no round date.
    [low, high] = meaning
      ? [grounded && low === 0 ? 0 : low - margin * (high - low), high + margin * (high - low)]
      : rounded([low, high], margin, grounded);
  }
  if (fixed[0]) low = forward(givenLow);
  if (fixed[1]) high = forward(givenHigh);
  if (low >= high)
    [low, high] = fixed[0] ? [low, low + Math.max(1, Math.abs(low))] : [high - Math.max(1, Math.abs(high)), high];
  const back = (value: number): number => (log ? Math.max(1e-320, Math.min(1e308, 10 ** value)) : value);
  return [fixed[0] ? givenLow : back(low), fixed[1] ? givenHigh : back(high)];
}

function widened([low, high]: Interval, span: number): Interval {
  const extra = Math.max(0, span - (high - low)) / 2;
  return [low - extra, high + extra];
}

export function limitsOf(axes: Axes, byLayer: readonly (readonly Sketch[])[]): Record<Direction, Interval> {
  const [x, y, z, color] = (['x', 'y', 'z', 'color'] as const).map((direction) =>
    limitsAlong(axes, byLayer, direction),
  );
  const { look } = axes;
  if (look.aspect !== 'equal' || look.tight || look.view || look.ratios || look.x?.log || look.y?.log)
    return { x, y, z, color };
  // Equal units must not squeeze the plot into a sliver.
  return {
    x: look.x?.limits ? x : widened(x, y[1] - y[0]),
    y: look.y?.limits ? y : widened(y, (x[1] - x[0]) / 2.5),
    z,
    color,
  };
}
