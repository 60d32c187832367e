// Draws a transformation, from the back layer to the front.

import { applied, determinant, identity, normalized, singular, spectrum } from '../../../core/geometry/small-matrix';
import { added, cross, dot, scaled, type Vector } from '../../../core/geometry/vector';
import { spelled } from '../../../core/geometry/wording';
import { backdrop, disc, ghost, muted, parallels, ring, stepOf, still } from '../scene/backdrop';
import { type Camera, ordinary } from '../scene/camera';
import { Drawing } from '../scene/drawing';
import { playedTo } from './motion';
import {
  basisColor,
  cubeFaces,
  hasPerspective,
  imageOf,
  type Layer,
  layerColor,
  layerColors,
  linearPart,
  originOf,
  type Situation,
  signedSize,
  squareFace,
  subscripts,
  unitCorners,
} from './situation';

const MOST_GRID_LINES = 90;

function movedGrid(drawing: Drawing, situation: Situation): void {
  const { camera } = drawing;
  const step = stepOf(camera);
  const linear = linearPart(situation);
  const moved = (lines: Vector[][]): Vector[][] => lines.map((line) => line.map((point) => imageOf(situation, point)));
  const shift = Math.hypot(...ordinary(situation.matrix[2])) * camera.unit;
  const bounded = hasPerspective(situation);
  identity(2).forEach((direction, j) => {
    const pixels =
      (camera.unit * step * Math.abs(determinant(linear) / situation.matrix[2][2])) / Math.hypot(...linear[j]) || 0;
    const count = bounded ? 6 : Math.min(MOST_GRID_LINES, Math.ceil((camera.size.width + shift) / pixels));
    const length = bounded ? count * step : 1e5 * step;
    const lines = parallels(direction, length, scaled(direction.toReversed(), step), count);
    // Lines fade as they crowd together, so that a flattened plane is not a solid block.
    const strokeOpacity = bounded ? 0.4 : Math.max(0.07, Math.min(0.42, pixels / 50));
    drawing.lines(moved(lines), { stroke: layerColors.grid, strokeOpacity });
    drawing.lines(moved([lines[count]]), { stroke: layerColors.grid, strokeOpacity: 0.8, strokeWidth: 1.5 });
  });
}

function unitBox(drawing: Drawing, situation: Situation): void {
  const { camera } = drawing;
  const { dimension } = situation;
  const corners = unitCorners(dimension);
  const images = corners.map((corner) => imageOf(situation, corner));
  const size = signedSize(situation);
  const color = layerColor(situation, 'area');
  const edges = (points: Vector[]): Vector[][] =>
    corners.flatMap((corner, at) => corner.flatMap((bit, k) => (bit ? [] : [[points[at], points[at + 2 ** k]]])));
  drawing.lines(edges(corners.map(still)), ghost);
  for (const face of dimension === 2 ? [squareFace] : cubeFaces) {
    const polygon = face.map((k) => images[k]);
    const [a, b, c] = polygon.map(ordinary);
    const normal = dimension === 3 ? cross(added(b, a, -1), added(c, b, -1)) : [];
    const facing = Math.abs(dot(normal, camera.eye)) / Math.hypot(...normal) || 0;
    drawing.path(camera.polygon(polygon), { fill: color, fillOpacity: dimension === 2 ? 0.27 : 0.19 - 0.13 * facing });
  }
  drawing.lines(edges(images), { stroke: color, strokeWidth: 1.5 });
  if (size === undefined || dimension === 3 || Math.abs(size) * camera.unit ** 2 < 2500) return;
  const middle = camera.at(ordinary(imageOf(situation, [0.5, 0.5])));
  drawing.label(`area ${spelled(size, 3)}`, 'var(--plot-black)', 14, middle);
}

/** The factors of a product carry them along, which is how P⁻¹ is seen to put them on the axes. */
function eigenLines(drawing: Drawing, goal: Situation, now: Situation, named: boolean): void {
  const { camera } = drawing;
  const found = spectrum(linearPart(goal));
  for (const { value, vector: start } of found.kind === 'real' ? found.pairs : []) {
    const carried = goal.factors && !named ? normalized(applied(linearPart(now), start)) : start;
    const vector = Math.hypot(...carried) > 0.5 ? carried : start;
    const upward = scaled(vector, (vector[1] || vector[0]) < 0 ? -4 * camera.reach : 4 * camera.reach);
    const line = [scaled(upward, -1), upward].map(still);
    drawing.lines([line], { stroke: layerColors.eigen, strokeWidth: 2, strokeDasharray: '9 7' });
    const [from, to] = camera.runs(line)[0];
    const [x, y] = normalized(added(to, from, -1));
    if (named) drawing.label(`λ = ${spelled(value, 3)}`, layerColors.eigen, 15, added(from, [x, y], 48), [-y, x]);
  }
}

/** The image of the unit circle or sphere, with its half axes. */
function ellipse(drawing: Drawing, situation: Situation, named: boolean): void {
  const { camera } = drawing;
  const { dimension, homogeneous } = situation;
  const parts = singular(linearPart(situation));
  const stroke = layerColors.ellipse;
  const rings = (dimension === 2 ? [0] : [0, 1, 2]).map((k) => ring(parts[k].right, parts[(k + 1) % dimension].right));
  if (dimension === 2) drawing.lines([rings[0].map(still)], ghost);
  for (const circle of rings) {
    const image = circle.map((point) => imageOf(situation, point));
    drawing.path(camera.polygon(image), { fill: stroke, fillOpacity: 0.05 });
    drawing.lines([image], { stroke, strokeWidth: 1.75 });
  }
  const centre = imageOf(situation, originOf(situation));
  parts.forEach(({ value, right }, k) => {
    if (value === 0 || homogeneous) return;
    // The half that points down is the one that the basis vectors tend to leave free.
    const image = applied(linearPart(situation), right);
    const end = scaled(image, image[dimension - 1] > 0 ? -1 : 1);
    drawing.lines([[centre, still(end)]], { stroke, strokeWidth: 1.25 });
    drawing.dots([still(end)], 2.5, { fill: stroke });
    if (named)
      drawing.label(
        `σ${subscripts[k]}`,
        stroke,
        15,
        camera.at(end),
        added(camera.at(end), camera.at(ordinary(centre)), -1),
      );
  });
}

/** A line or a plane through the origin, from an orthonormal basis. */
function subspace(drawing: Drawing, basis: readonly Vector[], layer: 'column' | 'null'): void {
  const { camera } = drawing;
  const stroke = layerColors[layer];
  const [first, second] = basis.map((vector) => scaled(vector, 0.9 * camera.reach));
  if (basis.length !== 1 && basis.length !== 2) return;
  const outline = second ? disc(drawing, [0, 0, 0], first, second, stroke) : [scaled(first, -1.1), scaled(first, 1.1)];
  if (!second) drawing.lines([outline.map(still)], { stroke, strokeWidth: 2.5 });
  const way = layer === 'column' ? [-1, 0.6] : [1, 0.6];
  const edge = outline.map((point) => camera.at(point)).reduce((a, b) => (dot(a, way) > dot(b, way) ? a : b));
  drawing.label(`${layer} space`, stroke, 14, edge, way);
}

function subject(drawing: Drawing, situation: Situation): void {
  const { strokes, points, dimension } = situation;
  const color = layerColors.grid;
  const images = strokes.map((stroke) => stroke.map((point) => imageOf(situation, point)));
  const radius = points.length > 500 ? 1.5 : points.length > 50 ? 2.5 : 4;
  drawing.lines(
    strokes.map((stroke) => stroke.map(still)),
    { stroke: muted, strokeOpacity: 0.6, strokeWidth: 1.25 },
  );
  drawing.dots(points.map(still), radius, { fill: muted, fillOpacity: 0.35 });
  const closed = images.filter(
    (_, k) => Math.hypot(...added(strokes[k][0], strokes[k][strokes[k].length - 1], -1)) < 1e-9,
  );
  if (dimension === 2)
    drawing.path(closed.map((image) => drawing.camera.polygon(image)).join(''), { fill: color, fillOpacity: 0.2 });
  drawing.lines(images, { stroke: color, strokeWidth: strokes.length > 10 ? 1.5 : 2.5 });
  drawing.dots(
    points.map((point) => imageOf(situation, point)),
    radius,
    { fill: color },
  );
}

function arrows(drawing: Drawing, situation: Situation, withTest: boolean, name: string): void {
  const { dimension, test } = situation;
  const origin = originOf(situation);
  const centre = imageOf(situation, origin);
  if (withTest) {
    drawing.arrow(still(origin), still(test), 'v', muted, 1.5);
    drawing.arrow(centre, imageOf(situation, test), name && `${name}v`, layerColors.test, 2.5);
  }
  identity(dimension).forEach((axis, k) => {
    const tip = imageOf(situation, axis);
    const foot = ordinary(tip).with(-1, 0);
    // A plumb line to the floor is what tells the eye how high a tip is.
    if (dimension === 3 && tip[3] > 0) drawing.lines([[tip, still(foot)]], { ...ghost, stroke: basisColor(k) });
    drawing.arrow(centre, tip, `${name}e${subscripts[k]}`, basisColor(k), 3.5);
  });
  drawing.dots([centre], 3.5, { fill: 'var(--plot-black)' });
}

/** The picture `fraction` of the way from the identity. Labels that speak of the matrix wait until it has arrived. */
export function drawScene(goal: Situation, fraction: number, camera: Camera, layers: ReadonlySet<Layer>): Drawing {
  const situation = playedTo(goal, fraction);
  const arrived = fraction === 1;
  const parts = singular(linearPart(goal));
  const drawing = new Drawing(camera);
  backdrop(drawing, situation.dimension, layers.has('grid'));
  if (layers.has('grid') && situation.dimension === 2) movedGrid(drawing, situation);
  if (layers.has('column'))
    subspace(
      drawing,
      parts.flatMap(({ value, left }) => (value > 0 ? [left] : [])),
      'column',
    );
  if (layers.has('null'))
    subspace(
      drawing,
      parts.flatMap(({ value, right }) => (value > 0 ? [] : [right])),
      'null',
    );
  if (layers.has('ellipse')) ellipse(drawing, situation, arrived);
  if (layers.has('area')) unitBox(drawing, situation);
  if (layers.has('eigen')) eigenLines(drawing, goal, situation, arrived);
  subject(drawing, situation);
  arrows(drawing, situation, layers.has('test'), situation.name);
  return drawing;
}
