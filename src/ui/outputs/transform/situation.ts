// What a transformation's picture shows, and what follows from it.

import {
  applied,
  determinant,
  identity,
  resized,
  type SmallMatrix,
  singular,
} from '../../../core/geometry/small-matrix';
import { added, cross, dot, scaled, type Vector } from '../../../core/geometry/vector';
import type { Layer, TransformData } from '../../../library/pictures/transform';
import { distanceOf, ordinary } from '../scene/camera';

export type { Layer };

export const layerColors: Readonly<Record<Layer, string>> = {
  grid: 'var(--plot-1)',
  area: 'var(--plot-5)',
  eigen: 'var(--plot-4)',
  ellipse: 'var(--plot-6)',
  column: 'var(--plot-6)',
  null: 'var(--plot-4)',
  test: 'var(--plot-black)',
};
/** Of an area or volume whose orientation is reversed. */
const flippedColor = 'var(--plot-7)';
export const basisColor = (column: number): string => `var(--basis-${column + 1})`;
export const subscripts = '₁₂₃';

export interface Situation
  extends Pick<TransformData, 'name' | 'dimension' | 'homogeneous' | 'strokes' | 'points' | 'layers' | 'factors'> {
  /** Always homogeneous: one row and column more than `dimension`. */
  readonly matrix: SmallMatrix;
  readonly test: Vector;
}

export const originOf = ({ dimension }: Situation): Vector => Array<number>(dimension).fill(0);

export const linearPart = ({ matrix, dimension }: Situation): SmallMatrix => resized(matrix, dimension);

/** The homogeneous image of an ordinary point. */
export const imageOf = ({ matrix }: Situation, point: Vector): Vector => applied(matrix, [...point, 1]);

export function hasPerspective({ matrix, dimension }: Situation): boolean {
  return matrix.some((column, j) => (j < dimension ? column[dimension] !== 0 : column[dimension] === 0));
}

/** The corners of the unit square or cube; bit k of a corner's position is its coordinate k. */
export function unitCorners(dimension: number): Vector[] {
  return Array.from({ length: 2 ** dimension }, (_, bits) =>
    Array.from({ length: dimension }, (_, k) => (bits >> k) & 1),
  );
}

/** The corners of the cube's faces, anticlockwise from outside. */
export const cubeFaces = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];
export const squareFace = [0, 1, 3, 2];

/** The signed area or volume of the image of the unit square or cube; undefined if it reaches infinity. */
export function signedSize(situation: Situation): number | undefined {
  const { matrix, dimension } = situation;
  if (!hasPerspective(situation))
    return determinant(linearPart(situation).map((column) => scaled(column, 1 / matrix[dimension][dimension]))) + 0;
  const images = unitCorners(dimension).map((corner) => imageOf(situation, corner));
  if (!images.every((image) => image[dimension] / images[0][dimension] > 0 && images[0][dimension] !== 0))
    return undefined;
  const corners = images.map((image) => added(ordinary(image), ordinary(images[0]), -1));
  const [, x, y, xy] = corners;
  const cone = ([a, b, c, d]: Vector[]): number => dot(a, added(cross(b, c), cross(c, d))) / 6;
  const size =
    dimension === 2
      ? (determinant([x, xy]) + determinant([xy, y])) / 2
      : cubeFaces.reduce((sum, face) => sum + cone(face.map((k) => corners[k])), 0);
  return Math.abs(size) < 1e-14 * Math.max(...corners.flat().map(Math.abs)) ** dimension ? 0 : size;
}

export function layerColor(situation: Situation, layer: Layer): string {
  return layer === 'area' && (signedSize(situation) ?? 0) < 0 ? flippedColor : layerColors[layer];
}

/** The points whose images can be dragged: the basis vectors, and the origin if it can move. */
export function anchorsOf(situation: Situation): Vector[] {
  return [...identity(situation.dimension), ...(situation.homogeneous ? [originOf(situation)] : [])];
}

/** The matrix with one column changed, and its last row kept, so that the anchor of that number goes to `target`. */
export function aimed(situation: Situation, anchor: number, target: Vector): SmallMatrix {
  const { matrix, dimension } = situation;
  const weight = imageOf(situation, anchorsOf(situation)[anchor])[dimension];
  const offset = anchor === dimension ? originOf(situation) : matrix[dimension];
  const tidy = (entry: number): number => Number(entry.toPrecision(12));
  return matrix.with(anchor, [
    ...target.map((entry, i) => tidy(entry * weight - offset[i])),
    matrix[anchor][dimension],
  ]);
}

/** How far from the origin the view must reach to hold what matters, on a stage this many times as wide as high. */
export function neededReach(situation: Situation, ratio: number): number {
  const { dimension, strokes, points, test } = situation;
  const farthest = (all: readonly Vector[]): number =>
    all
      .map((point) => distanceOf(point, ratio))
      .filter(Number.isFinite)
      .reduce((a, b) => Math.max(a, b), 0);
  const subject = [...strokes.flat(), ...points];
  const sources = [...unitCorners(dimension), ...subject, test];
  const images = farthest(sources.map((point) => ordinary(imageOf(situation, point))));
  // Perspective sends some points as far as it likes.
  const most = hasPerspective(situation) ? 8 * farthest(sources) : 1e300;
  const ellipse =
    dimension === 2 && subject.length === 0 && !situation.homogeneous
      ? singular(linearPart(situation))[0].value / 1.2
      : 0;
  return 1.18 * Math.max(farthest(sources), Math.min(most, Math.max(images, ellipse)));
}
