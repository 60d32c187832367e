// The part of a flat panel that the reader has zoomed to.

import type { Vector } from '../../../core/geometry/vector';
import type { Interval, Limits, Panel, Scale } from '../../../library/plots/picture';
import { valueAt } from './projection';

/** From left to right and from bottom to top, in fractions of the frame as the code drew it. */
export type Window = readonly [across: Interval, up: Interval];

export const WHOLE: Window = [
  [0, 1],
  [0, 1],
];

const NARROWEST = 1e-9;

/** Slides or shrinks an interval to lie within the whole. */
function confined(low: number, span: number): Interval {
  const kept = Math.max(NARROWEST, Math.min(1, span));
  const start = Math.max(0, Math.min(1 - kept, low));
  return [start, start + kept];
}

/** Magnifies the window by `factor`, so that what was at `from` in it comes to be at `to`. */
export function moved(window: Window, from: Vector, to: Vector, factor = 1): Window {
  const [across, up] = window.map(([low, high], k) => {
    const span = Math.max(NARROWEST, Math.min(1, (high - low) / factor));
    return confined(low + from[k] * (high - low) - to[k] * span, span);
  });
  return [across, up];
}

/** A part of what the window shows, given in fractions of it. */
export function narrowed(window: Window, part: Window): Window {
  const [across, up] = window.map(([low, high], k) =>
    confined(low + part[k][0] * (high - low), (part[k][1] - part[k][0]) * (high - low)),
  );
  return [across, up];
}

export function isWhole(window: Window): boolean {
  return window.every(([low, high]) => high - low > 1 - 1e-9);
}

function limitsAlong(scale: Scale, fractions: Interval): Interval {
  const ends = fractions.map((fraction) => valueAt(scale, fraction));
  return [Math.min(...ends), Math.max(...ends)];
}

/** Undefined if doubles, or the milliseconds of dates, could hardly tell the ends apart. */
export function limitsIn({ x, y }: Panel, [across, up]: Window): Limits | undefined {
  const limits = { x: limitsAlong(x, across), y: limitsAlong(y, up) };
  return Object.values(limits).every(([low, high]) => high - low > 1e-11 * Math.abs(high)) ? limits : undefined;
}

/** What to show until the engine answers: the `latest` marks and ticks between the new limits. */
export function stretched(home: Panel, latest: Panel, [across, up]: Window): Panel {
  const between = (scale: Scale, whole: Scale, fractions: Interval): Scale => {
    const limits = limitsAlong(whole, fractions);
    return { ...scale, limits, ticks: scale.ticks.filter(({ at }) => at >= limits[0] && at <= limits[1]) };
  };
  const right = latest.right && home.right && between(latest.right, home.right, up);
  return { ...latest, zoomed: true, x: between(latest.x, home.x, across), y: between(latest.y, home.y, up), right };
}
