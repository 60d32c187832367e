// Brings sketches from other coordinates to those of their panel: polar ones, a second y axis, fractions of the frame.
import { caption } from '../captions';
import type { Axes, Sketch } from '../model';
import type { Interval, Paint, Points, Scale } from '../picture';
import { pathOf, pointsOf } from '../sketches';
import { radialScale } from './scales';

type Stretch = Pick<Scale, 'limits' | 'log' | 'reversed'>;

const FRACTIONS: Stretch = { limits: [0, 1], log: false, reversed: false };

/** Gives the value on `to` that lies where a value on `from` does. */
export function carried(from: Stretch, to: Stretch): (value: number) => number {
  const ends = ({ limits, log, reversed }: Stretch): number[] =>
    (reversed ? limits.toReversed() : limits).map((end) => (log ? Math.log10(end) : end));
  const [[start, end], [low, high]] = [ends(from), ends(to)];
  return (value) => {
    const place = low + (((from.log ? Math.log10(value) : value) - start) / (end - start)) * (high - low);
    return to.log ? 10 ** place : place;
  };
}

/** Text that was placed in fractions of the frame, at the data's coordinates. */
export function unnormalized(sketch: Sketch, x: Stretch, y: Stretch): Sketch {
  if (sketch.type !== 'text' || !sketch.normalized) return sketch;
  return { ...sketch, x: sketch.x.map(carried(FRACTIONS, x)), y: sketch.y.map(carried(FRACTIONS, y)) };
}

/** A sketch of the right y axis, on the left one. Hovering still tells its own values, by `name`. */
export function onLeftAxis(sketch: Sketch, carry: (value: number) => number, name: string): Sketch {
  if (sketch.type === 'rule') return sketch.axis === 'y' ? { ...sketch, at: carry(sketch.at) } : sketch;
  if (sketch.type === 'raster') return { ...sketch, y: [carry(sketch.y[0]), carry(sketch.y[1])] };
  if (sketch.type === 'text' && sketch.normalized) return sketch;
  const y = sketch.y.map(carry);
  if (sketch.type !== 'probe' || sketch.names?.[1] === '') return { ...sketch, y };
  return {
    ...sketch,
    y,
    names: [sketch.names?.[0], ''],
    fields: [{ name, values: sketch.y, along: 'y' }, ...(sketch.fields ?? [])],
  };
}

const SPOKES = Array.from({ length: 12 }, (_, k) => (k * Math.PI) / 6);
const CIRCLE = Array.from({ length: 121 }, (_, k) => (k * Math.PI) / 60);
/** The angle along which the radii are written. */
const RADII_AT = (80 * Math.PI) / 180;

interface PolarPlane {
  /** For x and y alike. */
  readonly limits: Interval;
  /** The circles, spokes and their labels. */
  readonly grid: Sketch[];
  /** A sketch whose x and y are angles and radii, in the plane. */
  place(sketch: Sketch): Sketch;
}

export function polarPlane(axes: Axes): PolarPlane {
  const { zero = 0, clockwise } = axes.look.polar ?? {};
  const {
    limits: [low, high],
    ticks,
  } = radialScale(axes);
  const span = high - low;
  const at = (angle: number, distance: number): number[] => {
    const turned = (zero * Math.PI) / 180 + (clockwise ? -angle : angle);
    return [distance * Math.cos(turned), distance * Math.sin(turned)];
  };
  const lines = (runs: number[][][], color: Paint): Sketch =>
    pathOf(pointsOf(runs.flatMap((run) => [...run, [NaN, NaN]])), { color, lineWidth: 0.4 });
  const circle = (distance: number): number[][] => CIRCLE.map((angle) => at(angle, distance));
  const written = (places: number[][], texts: string[]): Sketch => ({
    type: 'text',
    ...pointsOf(places),
    captions: texts.map((text) => caption({ texts: [text], literal: true, color: 'var(--plot-rule)' })),
    anchor: 'middle',
    baseline: 'middle',
    rotation: 0,
  });
  const inner = ticks.filter((tick) => tick.at > low);
  const net = [...inner.map((tick) => circle(tick.at - low)), ...SPOKES.map((angle) => [[0, 0], at(angle, span)])];
  const grid = [
    ...(axes.look.grid === false ? [] : [lines(net, 'var(--plot-grid)')]),
    lines([circle(span)], 'var(--plot-frame)'),
    written(
      SPOKES.map((angle) => at(angle, 1.12 * span)),
      SPOKES.map((_, k) => `${30 * k}°`),
    ),
    written(
      inner.map((tick) => at(RADII_AT, tick.at - low)),
      inner.map(({ text }) => text),
    ),
  ];
  const inPlane = ({ x, y }: Points): Points => {
    // A negative radius points the other way, unless the centre stands for another radius than zero.
    const distances = y.map((radius) =>
      Math.abs(radius - low) > span * (1 + 1e-9) || (low !== 0 && radius < low) ? NaN : radius - low,
    );
    return { x: x.map((angle, k) => at(angle, distances[k])[0]), y: x.map((angle, k) => at(angle, distances[k])[1]) };
  };
  return {
    limits: [-1.2 * span, 1.2 * span],
    grid: axes.look.hidden ? [] : grid,
    place(sketch) {
      if (sketch.type === 'rule' || sketch.type === 'raster' || (sketch.type === 'text' && sketch.normalized))
        return sketch;
      if (sketch.type !== 'probe') return { ...sketch, ...inPlane(sketch) };
      const fields = [
        { name: 'θ (°)', values: sketch.x.map((angle) => (angle * 180) / Math.PI) },
        { name: 'r', values: sketch.y },
      ];
      return { ...sketch, ...inPlane(sketch), names: ['', ''], fields };
    },
  };
}
