// Collects the paths and labels of a scene.

import { normalized } from '../../../core/geometry/small-matrix';
import { added, between, dot, scaled, type Vector } from '../../../core/geometry/vector';
import type { Paint } from '../../../library/plots/picture';
import { arrowHead, circleData, pathData } from '../plots/ink';
import { textWidth } from '../plots/lettering';
import { type Camera, ordinary } from './camera';

interface Look {
  readonly stroke?: Paint;
  readonly strokeWidth?: number;
  readonly strokeOpacity?: number;
  readonly strokeDasharray?: string;
  readonly fill?: Paint;
  readonly fillOpacity?: number;
}

interface Label {
  readonly text: string;
  readonly color: Paint;
  readonly size: number;
  /** Its middle. */
  readonly at: Vector;
}

interface Wish extends Label {
  /** The way from `at` to where it would best stand; without one it stands on `at` or is left out. */
  readonly side?: Vector;
}

const halfSize = ({ text, size }: Label): Vector => [textWidth(text, size) / 2 + 2, size / 2 + 1];

function overlap(a: Label, b: Label): boolean {
  const room = added(halfSize(a), halfSize(b));
  return room.every((least, k) => Math.abs(a.at[k] - b.at[k]) < least);
}

function crosses(label: Label, [from, to]: readonly Vector[]): boolean {
  const [halfWidth, halfHeight] = halfSize(label);
  const [x, y] = added(to, from, -1);
  const offset = added(label.at, between(from, to, 0.5), -1);
  // They are apart if a side of the label, or the line itself, separates them.
  return (
    Math.abs(offset[0]) < halfWidth + Math.abs(x) / 2 &&
    Math.abs(offset[1]) < halfHeight + Math.abs(y) / 2 &&
    Math.abs(offset[0] * y - offset[1] * x) < halfWidth * Math.abs(y) + halfHeight * Math.abs(x)
  );
}

export class Drawing {
  readonly paths: (Look & { readonly d: string })[] = [];
  private readonly wishes: Wish[] = [];
  /** The tips of arrows, which labels keep clear of. */
  private readonly tips: Label[] = [];
  /** The bold straight lines, which labels keep off if they can. */
  private readonly strokes: (readonly Vector[])[] = [];

  constructor(readonly camera: Camera) {}

  path(d: string, look: Look): void {
    if (d) this.paths.push({ d, ...look });
  }

  /** Through homogeneous points, as are the methods below. */
  lines(lines: readonly (readonly Vector[])[], look: Look): void {
    this.path(lines.map((line) => this.camera.line(line)).join(''), look);
    if (lines.length === 1 && lines[0].length === 2 && (look.strokeWidth ?? 1) > 1.5)
      this.strokes.push(...this.camera.runs(lines[0]).filter((run) => run.length === 2));
  }

  dots(points: readonly Vector[], radius: number, look: Look): void {
    const shown = points.map((point) => this.camera.at(ordinary(point))).filter((at) => this.camera.shows(at));
    this.path(shown.map((at) => circleData(at, radius)).join(''), look);
  }

  /** `beside` puts the text half way along it, not at its tip. */
  arrow(from: Vector, to: Vector, text: string, color: Paint, width: number, beside = false): void {
    const { camera } = this;
    const [tail, tip] = [from, to].map((point) => camera.at(ordinary(point)));
    const look = { stroke: color, strokeWidth: width };
    const direction = normalized(added(tip, tail, -1));
    const length = Math.hypot(...added(tip, tail, -1));
    if (!camera.shows(tip) || !Number.isFinite(length)) {
      this.lines([[from, to]], look);
      return;
    }
    this.strokes.push([tail, tip]);
    this.tips.push({ text: 'oo', color, size: 14, at: tip });
    if (beside) this.labelBeside(text, color, tail, tip);
    else this.label(text, color, 16, tip, length > 1 ? direction : [1, -1]);
    if (!(length > 1)) {
      this.dots([to], width + 1, { fill: color });
      return;
    }
    // The shaft stops inside the head, which would otherwise have a blunt point.
    const head = Math.min(6 + 2.6 * width, 0.7 * length);
    const shaft = camera
      .runs([from, to])
      .map((run, k, all) => (k === all.length - 1 ? [run[0], added(tip, direction, -0.8 * head)] : run));
    this.path(shaft.map((run) => pathData(run)).join(''), look);
    this.path(pathData(arrowHead(tail, tip, head, 1), true), { fill: color, stroke: color });
  }

  /** `at` is in pixels. Where labels compete for room, the one asked for last wins. */
  label(text: string, color: Paint, size: number, at: Vector, side?: Vector): void {
    if (text && this.camera.shows(at)) this.wishes.unshift({ text, color, size, at, side });
  }

  /** Half way between two places, on the side away from the origin. */
  labelBeside(text: string, color: Paint, from: Vector, to: Vector): void {
    const middle = between(from, to, 0.5);
    const across = [to[1] - from[1], from[0] - to[0]];
    const outward = added(middle, [this.camera.size.width, this.camera.size.height], -0.5);
    this.label(text, color, 14, middle, scaled(across, dot(across, outward) < -1 ? -1 : 1));
  }

  /** Each label at the free place nearest to its wish. */
  labels(): Label[] {
    const placed: Label[] = [];
    for (const wish of this.wishes) {
      const [halfWidth, halfHeight] = halfSize(wish);
      const heading = wish.side && Math.atan2(wish.side[1], wish.side[0]);
      const around = (angle: number): Vector =>
        added(wish.at, [Math.cos(angle) * (halfWidth + 15), Math.sin(angle) * (halfHeight + 15)]);
      const places =
        heading === undefined
          ? [wish.at]
          : [0, 1, -1, 2, -2, 3, -3, 4].map((turn) => around(heading + (turn * Math.PI) / 4));
      const fits = (label: Label): boolean =>
        [1, -1].every((sign) => this.camera.shows(added(label.at, scaled(halfSize(label), sign)))) &&
        ![...placed, ...this.tips].some((other) => overlap(label, other));
      const free = places.map((at) => ({ ...wish, at })).filter(fits);
      const best = free.find((label) => !this.strokes.some((stroke) => crosses(label, stroke))) ?? free[0];
      if (best) placed.push(best);
    }
    return placed;
  }
}
