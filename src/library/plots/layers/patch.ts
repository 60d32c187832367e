// Polygons that share corners.
import { average } from '../../../core/statistics/moments';
import { EMPTY } from '../../../language/values/construct';
import { INK, packed } from '../colors';
import type { Data, Layer, Sketch, Style } from '../model';
import type { Points } from '../picture';
import { type Colored, dotsOf, NO_POINTS, polygonOf } from '../sketches';

const MAX_FACES = 200_000;

/** The zero-based corners of each face; undefined if one is not among the vertices. */
function cornersOf({ Faces, Vertices }: Data): number[][] | undefined {
  const [count, sides] = Faces.shape;
  const isCorner = (index: number): boolean =>
    Number.isNaN(index) || (Number.isInteger(index) && index >= 1 && index <= Vertices.shape[0]);
  if (count > MAX_FACES || !Faces.re.every(isCorner)) return undefined;
  return Array.from({ length: sides > 0 ? count : 0 }, (_, i) =>
    Array.from({ length: sides }, (_, j) => Faces.re[i + j * count] - 1).filter((index) => index >= 0),
  );
}

export function meshSketches(data: Data, style: Colored): Sketch[] | undefined {
  const { Vertices, FaceVertexCData: given } = data;
  const [count, dimensions] = Vertices.shape;
  const faces = cornersOf(data);
  if (!faces || (count > 0 && dimensions !== 2 && dimensions !== 3)) return undefined;
  const channels = given.shape[1] === 3 && (given.shape[0] > 1 || (count !== 3 && faces.length !== 3)) ? 3 : 1;
  const length = given.re.length / channels;
  if (![0, 1, count, faces.length].includes(length)) return undefined;

  const column = (d: number): Float64Array => Vertices.re.subarray(d * count, (d + 1) * count);
  const vertices: Points = { x: column(0), y: column(1), z: dimensions === 3 ? column(2) : undefined };
  const outline = (values: Float64Array): Float64Array =>
    Float64Array.from(faces.flatMap((corners) => [...corners.map((k) => values[k]), values[corners[0]], NaN]));
  // A face with a colour at each corner gets their mean.
  const channel = (face: number, c: number): number =>
    length === 1 || length === faces.length
      ? given.re[c * length + (face % length)]
      : average(Float64Array.from(faces[face], (k) => given.re[c * length + k]));
  const colorOf = (face: number): number =>
    channels === 3 ? packed(channel(face, 0), channel(face, 1), channel(face, 2)) : channel(face, 0);
  const each =
    length === 0
      ? undefined
      : Float64Array.from(faces.flatMap((corners, face) => Array(corners.length + 2).fill(colorOf(face))));
  const points = { x: outline(vertices.x), y: outline(vertices.y), z: vertices.z && outline(vertices.z) };
  const many = faces.length > 20;
  const path = polygonOf(points, { ...(many && { lineWidth: 0.1 }), ...style }, many && each ? '#00000060' : INK, 1);
  const mapped = path.fill === 'mapped' || path.stroke === 'mapped';
  return [
    { ...path, faces: true, ...(mapped && (channels === 3 ? { colors: each } : { values: each })) },
    ...dotsOf(vertices, { ...style, color: style.edge ?? INK }),
    { type: 'probe', ...vertices },
  ];
}

/** `data` may have Faces, Vertices and FaceVertexCData. */
export function meshLayer(data: Data, style: Style): Layer {
  return {
    noun: 'mesh of polygons',
    type: 'patch',
    points: NO_POINTS,
    data: { Faces: EMPTY, Vertices: EMPTY, FaceVertexCData: EMPTY, ...data },
    style,
    selfColored: true,
    sketch: (_, look, current) => meshSketches(current, look),
  };
}
