/** Points of the plane or of space, in the order that a pen visits them. */
export type Stroke = readonly (readonly number[])[];

function pairs(...coordinates: number[]): Stroke {
  const points = Array.from({ length: coordinates.length / 2 }, (_, k) => coordinates.slice(2 * k, 2 * k + 2));
  return [...points, points[0]];
}

function ring(point: (cosine: number, sine: number) => number[]): Stroke {
  return Array.from({ length: 49 }, (_, k) => point(Math.cos((k * Math.PI) / 24), Math.sin((k * Math.PI) / 24)));
}

/** The outline in the x-z plane, the same one unit deeper, and the edges between them. */
function extruded(outline: Stroke): Stroke[] {
  const at = (depth: number): Stroke => outline.map(([x, z]) => [x, depth, z]);
  const [front, back] = [at(0), at(1)];
  return [front, back, ...front.slice(1).map((point, k) => [point, back[k + 1]])];
}

const SQUARE = pairs(0, 0, 1, 0, 1, 1, 0, 1);
// The door and the chimney are off centre, so that a reflection shows.
const HOUSE = pairs(
  0,
  0,
  0.2,
  0,
  0.2,
  0.55,
  0.48,
  0.55,
  0.48,
  0,
  1,
  0,
  1,
  1,
  0.86,
  1.14,
  0.86,
  1.45,
  0.72,
  1.45,
  0.72,
  1.28,
  0.5,
  1.5,
  0,
  1,
);
const LETTER = pairs(0, 0, 0.3, 0, 0.3, 0.6, 0.8, 0.6, 0.8, 0.9, 0.3, 0.9, 0.3, 1.2, 1, 1.2, 1, 1.5, 0, 1.5);

function sphere(): Stroke[] {
  const turns = [0, 1, 2, 3, 4, 5].map((k) => (k * Math.PI) / 6);
  const meridians = turns.map((turn) => ring((c, s) => [c * Math.cos(turn), c * Math.sin(turn), s]));
  const parallels = turns
    .slice(1)
    .map((turn) => ring((c, s) => [c * Math.sin(turn), s * Math.sin(turn), Math.cos(turn)]));
  return [...meridians, ...parallels];
}

/** The shapes that `transform` knows by name, for each dimension. */
export const SHAPES: Readonly<Record<2 | 3, Readonly<Record<string, () => Stroke[]>>>> = {
  2: { house: () => [HOUSE], letter: () => [LETTER], square: () => [SQUARE], circle: () => [ring((c, s) => [c, s])] },
  3: {
    house: () => extruded(pairs(0, 0, 1, 0, 1, 1, 0.5, 1.5, 0, 1)),
    letter: () => extruded(LETTER),
    cube: () => extruded(SQUARE),
    sphere,
  },
};
