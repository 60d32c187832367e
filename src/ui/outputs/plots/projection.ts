// From data to the unit cube, and from there to the screen. A flat panel is the cube seen from above.

import { added, dot, type Vector } from '../../../core/geometry/vector';
import type { Interval, Panel, Points, Scale } from '../../../library/plots/picture';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Plain data, so that it can be sent to the painter. */
export interface Projection {
  /** The part of the figure that the marks may cover. */
  readonly box: Box;
  /** Where the cube's corner (0, 0, 0) is on the screen. */
  readonly origin: Vector;
  /** How far right, and how far down, a step along each edge of the cube leads. */
  readonly across: Vector;
  readonly down: Vector;
  /** In space only: how much nearer such a step leads, and the direction to the eye. */
  readonly depth?: { readonly nearer: Vector; readonly eye: Vector };
}

/** The screen's directions in space, for MATLAB's azimuth and elevation. */
export function viewAxes([azimuth, elevation]: Interval): Record<'right' | 'up' | 'eye', Vector> {
  const [a, e] = [(azimuth * Math.PI) / 180, (elevation * Math.PI) / 180];
  return {
    right: [Math.cos(a), Math.sin(a), 0],
    up: [-Math.sin(e) * Math.sin(a), Math.sin(e) * Math.cos(a), Math.cos(e)],
    eye: [Math.cos(e) * Math.sin(a), -Math.cos(e) * Math.cos(a), Math.sin(e)],
  };
}

/** In decades on a logarithmic axis. */
function spanOf({ limits: [low, high], log }: Scale): number {
  return log ? Math.log10(high) - Math.log10(low) : high - low;
}

/** Gives a value's place along the axis, from 0 to 1 within the limits. */
export function fractionAlong(scale: Scale): (value: number) => number {
  const { limits, log, reversed } = scale;
  const start = log ? Math.log10(limits[reversed ? 1 : 0]) : limits[reversed ? 1 : 0];
  const span = reversed ? -spanOf(scale) : spanOf(scale);
  return log ? (value) => (Math.log10(value) - start) / span : (value) => (value - start) / span;
}

export function valueAt(scale: Scale, fraction: number): number {
  const offset = (scale.reversed ? 1 - fraction : fraction) * spanOf(scale);
  return scale.log ? scale.limits[0] * 10 ** offset : scale.limits[0] + offset;
}

/** Gives the place in the cube of each of the points. */
export function cubePlaces(panel: Panel, { x, y, z }: Points): (index: number) => Vector {
  const [alongX, alongY, alongZ] = [panel.x, panel.y, panel.z].map(fractionAlong);
  if (!panel.view) return (k) => [alongX(x[k]), alongY(y[k]), 0];
  return (k) => [alongX(x[k]), alongY(y[k]), alongZ(z ? z[k] : 0)];
}

export function isInCube(place: Vector): boolean {
  const [low, high] = [-1e-6, 1 + 1e-6];
  return place[0] > low && place[0] < high && place[1] > low && place[1] < high && place[2] > low && place[2] < high;
}

export function onScreen({ origin, across, down }: Projection, place: Vector): Vector {
  return [origin[0] + dot(across, place), origin[1] + dot(down, place)];
}

export function flatProjection(box: Box): Projection {
  return { box, origin: [box.left, box.top + box.height], across: [box.width, 0, 0], down: [0, -box.height, 0] };
}

/** The proportions of the frame along x, y and z. */
export function sidesOf({ x, y, z, aspect, ratios = [1, 1, 1] }: Panel): Vector {
  if (aspect === 'equal') return [x, y, z].map((scale, k) => spanOf(scale) / ratios[k]);
  return aspect === 'square' ? ratios : [1, 1, 0.75];
}

/** The cube is as large as fits in the panel's own view, and shrinks only where a turn would push it out. */
export function spaceProjection(panel: Panel, box: Box, view: Interval): Projection {
  const sides = sidesOf(panel);
  const stretched = (direction: Vector, factor: number): Vector => direction.map((part, k) => part * sides[k] * factor);
  const fit = (angles: Interval): number => {
    const { right, up } = viewAxes(angles);
    return Math.min(box.width / dot(right.map(Math.abs), sides), box.height / dot(up.map(Math.abs), sides));
  };
  const size = Math.min(fit(view), fit(panel.view ?? view));
  const { right, up, eye } = viewAxes(view);
  const [across, down] = [stretched(right, size), stretched(up, -size)];
  const middle = [box.left + box.width / 2, box.top + box.height / 2];
  const origin = added(middle, [dot(across, [1, 1, 1]), dot(down, [1, 1, 1])], -0.5);
  const depth = { nearer: stretched(eye, size), eye: eye.map((part, k) => part / sides[k]) };
  return { box, origin, across, down, depth };
}
