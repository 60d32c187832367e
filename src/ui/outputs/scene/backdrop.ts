// The grid and axes behind every scene, and the lines that several things are drawn with.
import { identity } from '../../../core/geometry/small-matrix';
import { added, scaled, type Vector } from '../../../core/geometry/vector';
import { spelled } from '../../../core/geometry/wording';
import { type Camera, roundLength } from './camera';
import type { Drawing } from './drawing';

export const muted = 'var(--plot-rule)';
export const ghost = { stroke: muted, strokeOpacity: 0.55, strokeDasharray: '3 4' };

/** An ordinary point as a homogeneous one. */
export const still = (point: Vector): Vector => [...point, 1];
export const stepOf = ({ unit }: Camera): number =>
  unit > 400 ? roundLength(60 / unit) : roundLength(Math.max(1, 22 / unit));
export const multiples = (count: number): number[] => Array.from({ length: 2 * count + 1 }, (_, k) => k - count);

/** Lines along `direction`, `length` to each side, through multiples of `spacing`. */
export function parallels(direction: Vector, length: number, spacing: Vector, count: number): Vector[][] {
  return multiples(count).map((k) => [-length, length].map((end) => added(scaled(spacing, k), direction, end)));
}

function lattice(first: Vector, second: Vector, count: number): Vector[][] {
  return [...parallels(first, count, second, count), ...parallels(second, count, first, count)];
}

export function ring(first: Vector, second: Vector): Vector[] {
  return multiples(48).map((k) =>
    added(scaled(first, Math.cos((k * Math.PI) / 48)), second, Math.sin((k * Math.PI) / 48)),
  );
}

/** The grid and axes that stay where they are. */
export function backdrop(drawing: Drawing, dimension: number, floor: boolean): void {
  const { camera } = drawing;
  const step = stepOf(camera);
  const flat = dimension === 2;
  const count = flat
    ? Math.ceil(camera.size.width / camera.unit / step)
    : Math.max(1, Math.floor((0.95 * camera.reach) / step));
  const axes = identity(dimension).map((axis) => scaled(axis, step));
  const stillLines = (lines: Vector[][]): Vector[][] => lines.map((line) => line.map(still));
  if (flat || floor) drawing.lines(stillLines(lattice(axes[0], axes[1], count)), { stroke: 'var(--plot-grid)' });
  axes.forEach((axis, k) => {
    const end = scaled(axis, flat ? count : (0.92 * camera.reach) / step);
    drawing.lines(stillLines([[scaled(end, -1), end]]), { stroke: 'var(--plot-frame)' });
    if (!flat) drawing.label('xyz'[k], muted, 14, camera.at(end), added(camera.at(end), camera.at(axis), -1));
    for (const n of multiples(count).filter((n) => (flat ? n !== 0 : n > 0))) {
      drawing.label(
        spelled(n * step, 6),
        muted,
        11,
        added(camera.at(scaled(axis, n)), k === dimension - 1 ? [-12, 0] : [0, 12]),
      );
    }
  });
}

/** A round piece of the plane through `centre`, with two perpendicular radii. Gives its rim. */
export function disc(
  drawing: Drawing,
  centre: Vector,
  first: Vector,
  second: Vector,
  stroke: string,
  ruled = true,
): Vector[] {
  const placed = (point: Vector): Vector => still(added(centre, point));
  const rim = ring(first, second);
  const chords = [
    [first, second],
    [second, first],
  ].flatMap(([along, across]) =>
    multiples(3).map((k) =>
      [-1, 1].map((sign) => placed(added(scaled(across, k / 4), along, sign * Math.sqrt(1 - (k / 4) ** 2)))),
    ),
  );
  drawing.path(drawing.camera.polygon(rim.map(placed)), { fill: stroke, fillOpacity: 0.13 });
  if (ruled) drawing.lines(chords, { stroke, strokeOpacity: 0.25 });
  drawing.lines([rim.map(placed)], { stroke, strokeWidth: 1.25 });
  return rim.map((point) => added(centre, point));
}
