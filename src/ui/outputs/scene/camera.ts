// Shows homogeneous points on the stage. Cutting them to the view before dividing by w makes perspective safe.

import { normalized, type SmallMatrix, singular } from '../../../core/geometry/small-matrix';
import { added, cross, dot, scaled, type Vector } from '../../../core/geometry/vector';
import type { Interval } from '../../../library/plots/picture';
import { clipLine, clipPolygon, type Side } from '../plots/clip';
import { pathData } from '../plots/ink';
import { viewAxes } from '../plots/projection';
import type { Size } from '../plots/Stage';

/** How many pixels lines run on beyond the stage, so that their cut ends do not show. */
const BLEED = 4;

/** In order of preference. The first two are from beside the positive octant, into which most matrices point. */
const views: readonly Interval[] = [
  [28, 22],
  [62, 18],
  [-62, 30],
  [152, 24],
];

/** A view of space in which neither the column space nor the null space is seen edge on. */
export function clearView(linear: SmallMatrix): Interval {
  const parts = singular(linear);
  const rank = parts.filter(({ value }) => value > 0).length;
  if (linear.length < 3 || rank % 3 === 0) return views[0];
  const [line, normal] = rank === 2 ? [parts[2].right, parts[2].left] : [parts[0].left, parts[0].right];
  const clearness = (view: Interval): number => {
    const { eye } = viewAxes(view);
    return Math.min(0.3, 1 - dot(eye, line) ** 2, Math.abs(dot(eye, normal)));
  };
  return views.reduce((best, view) => (clearness(view) > clearness(best) ? view : best));
}

const otherViews = [24, 36, 14].flatMap((elevation) =>
  [28, 62, 118, 152, 45, 135, -28, -62, -118, -152].map((azimuth): Interval => [azimuth, elevation]),
);

/**
 * A view in which no line is seen end on, no plane edge on or face on, and no two arrows cover each other. `corners`
 * are the normals of right angles, which are best seen from the front.
 */
export function clearestView(
  lines: readonly Vector[],
  normals: readonly Vector[],
  arrows: readonly Vector[],
  corners: readonly Vector[],
): Interval {
  const few = arrows.slice(0, 6).map(normalized);
  const pairs = few.flatMap((a, k) => few.slice(0, k).map((b) => cross(a, b)));
  const clearness = (view: Interval): number => {
    const { eye } = viewAxes(view);
    const scores = [
      ...[...lines, ...few].map((line) => (1 - dot(eye, line) ** 2) / 0.6),
      ...normals.flatMap((normal) => [Math.abs(dot(eye, normal)) / 0.35, (1 - dot(eye, normal) ** 2) / 0.5]),
      ...corners.map((normal) => Math.abs(dot(eye, normal)) / 0.8),
      ...pairs.map((pair) => Math.abs(dot(eye, pair)) / Math.hypot(...pair) / 0.4),
    ];
    return scores.reduce((sum, score) => (score < 1 ? sum - (1 - score) ** 2 : sum), 0);
  };
  return otherViews.reduce((best, view) => (clearness(view) > clearness(best) + 0.01 ? view : best));
}

/** How far from the origin a view must reach to hold the point, on a stage this many times as wide as high. */
export function distanceOf(point: Vector, ratio: number): number {
  return point.length === 2
    ? Math.max(Math.abs(point[0]) / Math.max(1, ratio), Math.abs(point[1]))
    : 0.87 * Math.hypot(...point);
}

/** The ordinary point that a homogeneous one stands for. */
export function ordinary(point: Vector): Vector {
  return point.slice(0, -1).map((entry) => entry / point[point.length - 1]);
}

export class Camera {
  /** Pixels to a unit. */
  readonly unit: number;
  /** Towards the viewer; zero for the plane. */
  readonly eye: Vector;
  private readonly right: Vector;
  private readonly up: Vector;
  private readonly sides: readonly Side[];

  /** `reach` is how many units lie between the origin and the nearer edge. Without a `view` it looks at the plane. */
  constructor(
    readonly size: Size,
    readonly reach: number,
    view?: Interval,
  ) {
    const { right, up, eye } = view ? viewAxes(view) : { right: [1, 0], up: [0, 1], eye: [0, 0] };
    [this.right, this.up, this.eye] = [right, up, eye];
    this.unit = Math.min(size.width, size.height) / 2 / reach;
    const limits = [size.width, size.height].map((length) => (length / 2 + BLEED) / this.unit);
    const walls = [right, up].flatMap((direction, k) => [1, -1].map((sign) => [...scaled(direction, sign), limits[k]]));
    this.sides = walls.map((wall) => (point) => dot(wall, point));
  }

  /** Where an ordinary point is on the stage. */
  at(point: Vector): Vector {
    return [
      this.size.width / 2 + this.unit * dot(this.right, point),
      this.size.height / 2 - this.unit * dot(this.up, point),
    ];
  }

  /** The move, parallel to the screen, that looks like this many pixels right and down. */
  moveOf([right, down]: Vector): Vector {
    return added(scaled(this.right, right / this.unit), this.up, -down / this.unit);
  }

  shows([x, y]: Vector, margin = 0): boolean {
    return x >= margin && x <= this.size.width - margin && y >= margin && y <= this.size.height - margin;
  }

  /** The visible runs of a line through homogeneous points. Those with negative w are the same as their opposites. */
  runs(points: readonly Vector[]): Vector[][] {
    return this.bothSigns(points, (signed) => clipLine(signed, this.sides));
  }

  line(points: readonly Vector[]): string {
    return this.runs(points)
      .map((run) => pathData(run))
      .join('');
  }

  polygon(corners: readonly Vector[]): string {
    return this.bothSigns(corners, (signed) => [clipPolygon(signed, this.sides)])
      .map((part) => pathData(part, true))
      .join('');
  }

  private bothSigns(points: readonly Vector[], cut: (points: readonly Vector[]) => (readonly Vector[])[]): Vector[][] {
    const behind = points.some((point) => point[point.length - 1] < 0);
    const parts = behind ? [...cut(points), ...cut(points.map((point) => scaled(point, -1)))] : cut(points);
    // The walls meet where w is zero, and a point there has no place.
    return parts.map((part) =>
      part.map((point) => this.at(ordinary(point))).filter((at) => this.shows(at, -2 * BLEED)),
    );
  }
}

/** The least of 1, 2, 5, 10, 20, … that is at least `length`. */
export function roundLength(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([1, 2, 5].find((digit) => digit * power >= length) ?? 10);
}
