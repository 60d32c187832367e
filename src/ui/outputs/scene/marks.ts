// Draws the marks of a view's items, from the back layer to the front.
import { determinant, normalized } from '../../../core/geometry/small-matrix';
import { added, cross, dot, scaled, type Vector } from '../../../core/geometry/vector';
import type { Item, Mark, View } from '../../../library/pictures/model';
import type { Interval } from '../../../library/plots/picture';
import { disc, ghost, parallels, still } from './backdrop';
import { clearestView, distanceOf } from './camera';
import type { Drawing } from './drawing';

type Drawn<Kind extends Mark['is']> = Mark & { readonly is: Kind; readonly color: string };

const LAYERS: readonly Mark['is'][] = ['lattice', 'surface', 'flat', 'path', 'right angle', 'arrow', 'dot'];
const [MOST_LATTICE_LINES, SHADES, CORNER_PIXELS] = [60, 6, 13];
const lengthOf = (vector: Vector): number => Math.hypot(...vector);

function lattice(drawing: Drawing, { basis, color }: Drawn<'lattice'>): void {
  const { size, unit } = drawing.camera;
  const area = Math.abs(determinant(basis));
  basis.forEach((direction, k) => {
    const pixels = (unit * area) / lengthOf(direction);
    if (!(pixels > 3)) return;
    const count = Math.min(MOST_LATTICE_LINES, Math.ceil((0.7 * size.width) / pixels));
    const length = ((2 * size.width) / unit + count * lengthOf(basis[1 - k])) / lengthOf(direction);
    const lines = parallels(direction, length, basis[1 - k], count).map((line) => line.map(still));
    drawing.lines(lines, { stroke: color, strokeOpacity: Math.min(0.4, pixels / 70) });
  });
}

/** In space it is cut to a ball, so that the edges of planes meet where their common lines end. */
function flat(
  drawing: Drawing,
  { through, basis, color, label = '', dashed, faint, centred }: Drawn<'flat'>,
  order: number,
  ruled: boolean,
): void {
  const { camera } = drawing;
  const { width, height } = camera.size;
  if (basis.length === through.length) {
    if (basis.length === 2) drawing.path(`M0 0H${width}V${height}H0Z`, { fill: color, fillOpacity: 0.06 });
    return;
  }
  if (basis.length === 0) {
    drawing.dots([still(through)], 11, { fill: color, fillOpacity: 0.2 });
    drawing.dots([still(through)], 5.5, { fill: color });
    drawing.label(label, color, 15, camera.at(through), [1, 0.2]);
    return;
  }
  const isCentred = centred && lengthOf(through) < 0.75 * camera.reach;
  const foot = basis.reduce((point, direction) => added(point, direction, -dot(direction, through)), through);
  const centre = isCentred ? through : foot;
  const away = lengthOf(centre) / camera.reach;
  const inBall = camera.reach * (isCentred ? 1 - 0.75 * away : Math.sqrt(Math.max(0.15, 0.95 - away ** 2)));
  const [first, second] = basis.map((direction) =>
    scaled(direction, through.length === 2 ? width / camera.unit : inBall),
  );
  if (second) {
    const way = [
      [-1, 0.6],
      [1, 0.6],
      [1, -0.6],
      [-1, -0.6],
    ][order % 4];
    const rim = disc(drawing, centre, first, second, color, ruled).map((point) => camera.at(point));
    drawing.label(
      label,
      color,
      14,
      rim.reduce((a, b) => (dot(a, way) > dot(b, way) ? a : b)),
      way,
    );
    return;
  }
  const line = [-1, 1].map((sign) => still(added(centre, first, sign)));
  const strokeWidth = faint ? 1.1 : dashed ? 1.75 : 2.5;
  drawing.lines([line], {
    stroke: color,
    strokeWidth,
    strokeOpacity: faint ? 0.65 : 1,
    strokeDasharray: dashed ? '9 7' : undefined,
  });
  const [run] = camera.runs(line);
  if (run?.length !== 2) return;
  // The lower end is the one that arrows tend to leave free.
  const [start, end] = run.toSorted((a, b) => b[1] - a[1] || a[0] - b[0]);
  const [x, y] = normalized(added(end, start, -1));
  drawing.label(label, color, 14, added(start, [x, y], through.length === 2 ? 52 : 8), [-y, x]);
}

function path(drawing: Drawing, { points, color, label = '', dashed, faint }: Drawn<'path'>): void {
  const { camera } = drawing;
  const look = { stroke: color, strokeWidth: faint ? 1.25 : dashed ? 1.75 : 2.5, strokeOpacity: faint ? 0.65 : 1 };
  drawing.lines([points.map(still)], { ...look, strokeDasharray: dashed ? '5 5' : undefined });
  if (points.length === 2) drawing.labelBeside(label, color, camera.at(points[0]), camera.at(points[1]));
  else drawing.label(label, color, 13, camera.at(points[Math.round(0.535 * points.length)]));
}

/** Faces are clear, so their order does not matter. Those seen at a slant are denser, which shows the curvature. */
function surface(drawing: Drawing, { rows, color }: Drawn<'surface'>): void {
  const { camera } = drawing;
  const shades = Array<string>(2 * SHADES).fill('');
  rows.slice(1).forEach((row, i) => {
    for (let j = 1; j < row.length; j++) {
      const corners = [rows[i][j - 1], rows[i][j], row[j], row[j - 1]];
      const normal = cross(added(corners[2], corners[0], -1), added(corners[3], corners[1], -1));
      const facing = dot(normalized(normal), camera.eye);
      shades[Math.min(2 * SHADES - 1, Math.floor((facing + 1) * SHADES))] += camera.polygon(corners.map(still));
    }
  });
  for (const [k, d] of shades.entries())
    drawing.path(d, { fill: color, fillOpacity: 0.25 - 0.17 * Math.abs((k + 0.5) / SHADES - 1) });
  const columns = rows[0].flatMap((_, j) => (j % 3 ? [] : [rows.map((row) => row[j])]));
  const lines = [...rows, ...columns].map((line) => line.map(still));
  drawing.lines(lines, { stroke: color, strokeOpacity: 0.35 });
  drawing.lines([lines[0], lines[rows.length - 1]], { stroke: color, strokeWidth: 1.5 });
}

function rightAngle(drawing: Drawing, { at, sides, color }: Drawn<'right angle'>): void {
  const side = Math.min(CORNER_PIXELS / drawing.camera.unit, 0.6 * lengthOf(sides[1]));
  const [a, b] = sides.map((vector) => scaled(normalized(vector), side));
  const corners = [at, added(at, a), added(added(at, a), b), added(at, b)].map(still);
  drawing.path(drawing.camera.polygon(corners), { fill: color, fillOpacity: 0.15 });
  drawing.lines([corners.slice(1)], { stroke: color, strokeWidth: 1.5 });
}

function arrow(drawing: Drawing, { from, to, color, label = '', faint }: Drawn<'arrow'>): void {
  const tail = from ?? scaled(to, 0);
  if (faint && lengthOf(added(to, tail, -1)) * drawing.camera.unit < 6) return;
  // A plumb line to the floor is what tells the eye how high a tip is.
  if (to.length === 3 && !from) drawing.lines([[still(to), still(to.with(2, 0))]], { ...ghost, stroke: color });
  drawing.arrow(still(tail), still(to), label, color, faint ? 1.5 : from ? 2.5 : 3.5, from !== undefined);
}

/** Long arrows go under short ones, which they would otherwise hide. */
function depthOf(mark: Mark): number {
  const layer = LAYERS.indexOf(mark.is);
  if (mark.is === 'flat') return mark.basis.length === 0 ? LAYERS.length : layer + 1 / (1 + mark.basis.length);
  return mark.is === 'arrow' && !mark.faint ? layer + 1 / (2 + lengthOf(mark.to)) : layer;
}

export function drawItems(drawing: Drawing, items: readonly Item[]): void {
  const marks = items.flatMap((item) => item.marks.map((mark) => ({ ...mark, color: mark.color ?? item.color })));
  const planes = marks.filter((mark) => mark.is === 'flat' && mark.basis.length === 2);
  for (const mark of marks.sort((a, b) => depthOf(a) - depthOf(b))) {
    if (mark.is === 'lattice') lattice(drawing, mark);
    else if (mark.is === 'surface') surface(drawing, mark);
    else if (mark.is === 'flat') flat(drawing, mark, planes.indexOf(mark), planes.length === 1);
    else if (mark.is === 'path') path(drawing, mark);
    else if (mark.is === 'right angle') rightAngle(drawing, mark);
    else if (mark.is === 'arrow') arrow(drawing, mark);
    else {
      const at = drawing.camera.at(mark.at);
      drawing.dots([still(mark.at)], 3.5, { fill: mark.color });
      drawing.label(mark.label ?? '', mark.color, 14, at, added(at, drawing.camera.at(scaled(mark.at, 0)), -1));
    }
  }
}

/** Zero if the view has nothing that needs room. */
export function reachOf({ frame }: View, ratio: number): number {
  return 1.22 * frame.reduce((most, point) => Math.max(most, distanceOf(point, ratio)), 0);
}

export function homeViewOf({ items, dimension }: View): Interval {
  const marks = dimension === 3 ? items.flatMap((item) => item.marks).filter(({ faint }) => !faint) : [];
  const bases = marks.flatMap((mark) => (mark.is === 'flat' ? [mark.basis] : []));
  return clearestView(
    bases.filter(({ length }) => length === 1).flat(),
    bases.filter(({ length }) => length === 2).map(([a, b]) => cross(a, b)),
    marks.flatMap((mark) => (mark.is === 'arrow' && !mark.from ? [mark.to] : [])),
    marks.flatMap((mark) =>
      mark.is === 'right angle' ? [cross(normalized(mark.sides[0]), normalized(mark.sides[1]))] : [],
    ),
  );
}
