// Draws a panel's lines, dots, polygons and surfaces.

import type { Vector } from '../../../core/geometry/vector';
import type { DotsMark, ImageMark, Mark, Panel, PathMark, SurfaceMark } from '../../../library/plots/picture';
import { clipLine, clipPolygon, type Side } from './clip';
import { backToFront, type Piece } from './depth-order';
import { arrowHead, type Finish, hexPaint, type Ink, traceMarker } from './ink';
import { cubePlaces, fractionAlong, isInCube, onScreen, type Projection } from './projection';

/** Images of up to this many entries are drawn as rectangles. */
const MOST_RECTANGLES = 400;

const cubeWith = (slack: number): readonly Side[] =>
  [0, 1, 2].flatMap((k): Side[] => [(at) => at[k] + slack, (at) => 1 + slack - at[k]]);
const cube = cubeWith(1e-6);
/** Wider by less than a pixel, or a surface that lies along a limit and wavers about it would be full of holes. */
const roomyCube = cubeWith(1e-3);
/** A polygon's corner may be at infinity, as the foot of a bar is on a logarithmic axis. */
const bounded = (place: Vector): Vector => place.map((part) => Math.max(-1e6, Math.min(1e6, part)));
const isFinitePlace = (place: Vector): boolean => Number.isFinite(place[0] + place[1] + place[2]);

/** The stretches of a path between its gaps, each with the position of its first point. */
function runsOf(panel: Panel, mark: PathMark): { start: number; run: Vector[] }[] {
  const placeOf = cubePlaces(panel, mark);
  const runs = [{ start: 0, run: [] as Vector[] }];
  for (let k = 0; k < mark.x.length; k++) {
    const place = mark.fill === 'none' ? placeOf(k) : bounded(placeOf(k));
    const last = runs[runs.length - 1];
    if (isFinitePlace(place)) last.run.push(place);
    else if (last.run.length > 0) runs.push({ start: k + 1, run: [] });
    else last.start = k + 1;
  }
  return runs.filter(({ run }) => run.length > 1);
}

function pathPieces(panel: Panel, mark: PathMark): Piece[] {
  const { fill, stroke, width, dash, opacity, colors, faces, standing } = mark;
  const plain: Finish = { fill, stroke, width, dash, opacity };
  return runsOf(panel, mark).flatMap(({ start, run }): Piece[] => {
    const finish = colors ? colored(plain, colors[start]) : plain;
    if (fill !== 'none') return [{ places: clipPolygon(run, cube), closed: true, finish, face: faces, standing }];
    return (run.every(isInCube) ? [run] : clipLine(run, cube)).map((places) => ({
      places,
      finish,
      standing,
      arrowFrom: mark.arrows && places[1] === run[1] ? run[0] : undefined,
    }));
  });
}

function dotPieces(panel: Panel, mark: DotsMark): Piece[] {
  const { marker, radius, radii, colors, fill, stroke, opacity } = mark;
  const placeOf = cubePlaces(panel, mark);
  const plain: Finish = { fill, stroke, opacity, width: Math.min(1.3, radius / 2) };
  const pieces: Piece[] = [];
  for (let k = 0; k < mark.x.length; k++) {
    const place = placeOf(k);
    const size = radii ? radii[k] : radius;
    if (!isInCube(place) || !(size > 0)) continue;
    const finish = colors ? colored(plain, colors[k]) : plain;
    pieces.push({ places: [place], finish, marker: { shape: marker, radius: size } });
  }
  return pieces;
}

function colored(finish: Finish, color: number): Finish {
  const { fill, stroke } = finish;
  const paint = hexPaint(color);
  return { ...finish, fill: fill === 'mapped' ? paint : fill, stroke: stroke === 'mapped' ? paint : stroke };
}

function facePieces(panel: Panel, mark: SurfaceMark): Piece[] {
  const { rows, columns, colors, fill, stroke, opacity } = mark;
  const placeOf = cubePlaces(panel, mark);
  const nodes = Array.from(colors, (_, k) => placeOf(k));
  // An outline in the face's own colour closes the hairline that smoothing leaves between neighbours.
  const finish = { fill, stroke: stroke === 'none' && opacity === 1 ? fill : stroke, opacity, width: 0.7 };
  const pieces: Piece[] = [];
  for (let j = 0; j < columns - 1; j++) {
    for (let k = j * rows; k < (j + 1) * rows - 1; k++) {
      const face = [nodes[k], nodes[k + 1], nodes[k + 1 + rows], nodes[k + rows]];
      if (!face.every(isFinitePlace)) continue;
      const places = face.every(isInCube) ? face : clipPolygon(face, roomyCube);
      pieces.push({ places, closed: true, finish: colored(finish, colors[k]) });
    }
  }
  return pieces;
}

/** Gives the place in the cube that lies so many rows and columns from the image's first corner. */
export function imagePlaces(panel: Panel, { x, y, width, height }: ImageMark): (row: number, column: number) => Vector {
  const [[left, right], [top, bottom]] = [x.map(fractionAlong(panel.x)), y.map(fractionAlong(panel.y))];
  return (row, column) => [left + ((right - left) * column) / width, top + ((bottom - top) * row) / height, 0];
}

function cellPieces(panel: Panel, mark: ImageMark): Piece[] {
  const { width, height, pixels } = mark;
  const node = imagePlaces(panel, mark);
  return Array.from({ length: width * height }, (_, k) => {
    const [i, j] = [Math.floor(k / width), k % width];
    const [red, green, blue, alpha] = pixels.subarray(4 * k, 4 * k + 4);
    const fill = hexPaint(alpha ? (red << 16) | (green << 8) | blue : -1);
    const places = clipPolygon([node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)], cube);
    return { places, closed: true, finish: { fill, stroke: fill, width: 1 } };
  });
}

function isBitmap(mark: Mark): boolean {
  return mark.type === 'image' && mark.width * mark.height > MOST_RECTANGLES;
}

function piecesOf(panel: Panel, mark: Mark): Piece[] {
  if (mark.type === 'path') return pathPieces(panel, mark);
  if (mark.type === 'dots') return dotPieces(panel, mark);
  if (mark.type === 'surface') return facePieces(panel, mark);
  return mark.type === 'image' && !isBitmap(mark) ? cellPieces(panel, mark) : [];
}

/** About how many SVG elements the marks would take, or their equal in corners; infinite if one needs a bitmap. */
export function weightOf({ marks }: Panel): number {
  let weight = 0;
  for (const mark of marks) {
    if (mark.type === 'image') weight += isBitmap(mark) ? Infinity : mark.width * mark.height;
    else if (mark.type === 'path') weight += 1 + mark.x.length / (mark.arrows || mark.colors ? 3 : 6);
    else if (mark.type === 'dots' || mark.type === 'surface') weight += mark.x.length;
  }
  return weight;
}

function trace({ places, closed, marker, arrowFrom }: Piece, projection: Projection, ink: Ink): void {
  const points = places.map((place) => onScreen(projection, place));
  if (marker) traceMarker(ink, marker.shape, points[0], marker.radius);
  else ink.line(points, closed);
  if (arrowFrom) ink.line(arrowHead(onScreen(projection, arrowFrom), points[points.length - 1], 10, 0.33));
}

/** Draws a flat panel's marks in their order, and those in space from back to front. */
export function drawMarks(panel: Panel, marks: readonly Mark[], projection: Projection, ink: Ink): void {
  const groups = marks.map((mark) => piecesOf(panel, mark));
  const pieces = projection.depth ? backToFront(groups, projection.depth) : groups.flat();
  pieces.forEach((piece, k) => {
    trace(piece, projection, ink);
    // The outlines of a flat path are filled together, so that one can be a hole in another.
    const apart = piece.marker || piece.face || (piece.closed && projection.depth);
    if (apart || pieces[k + 1]?.finish !== piece.finish) ink.finish(piece.finish);
  });
}

/** All of a panel's marks, on a surface that takes images too. */
export function paintMarks(
  panel: Panel,
  projection: Projection,
  ink: Ink,
  paintImage: (mark: ImageMark) => void,
): void {
  for (const mark of panel.marks) {
    if (mark.type === 'image' && isBitmap(mark)) paintImage(mark);
    else if (!panel.view) drawMarks(panel, [mark], projection, ink);
  }
  // In space an image lies on the floor, and all else is sorted together.
  if (panel.view) drawMarks(panel, panel.marks, projection, ink);
}
