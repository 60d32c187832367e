import { extentOf } from '../../core/statistics/extent';
import type { PathMark, Points } from './picture';
import { type Colored, MAX_SEPARATE, pathOf, polygonOf, repeated, stemsOf } from './sketches';

export function smallestGap(x: Float64Array): number {
  const sorted = x.toSorted();
  const [gap] = extentOf([sorted.map((value, k) => value - sorted[k - 1])], true);
  return Number.isFinite(gap) ? gap : 1;
}

/** A rectangle for each top, from its `bottom` (or zero) and between the `sides` given. */
export function barSketch(
  tops: Points,
  sides: (k: number) => number[],
  bottoms: Float64Array | undefined,
  style: Colored,
): PathMark {
  const { x, y } = tops;
  if (x.length > MAX_SEPARATE && !bottoms) return pathOf(stemsOf(tops), { color: style.face ?? style.color });
  const across = (k: number): number[] => {
    const [left, right] = sides(k);
    return [left, left, right, right, left, NaN];
  };
  const up = (k: number): number[] => {
    const bottom = bottoms?.[k] ?? 0;
    return [bottom, bottom + y[k], bottom + y[k], bottom, bottom, NaN].map((value) => value + 0 * y[k]);
  };
  // An edge of the bar's own colour keeps even the lowest bar in sight.
  const edge = style.face && style.face !== 'none' ? style.face : style.color;
  return polygonOf({ x: repeated(x.length, across), y: repeated(x.length, up) }, style, edge, 0.92);
}
