// Single outlines, which may be filled.
import { rowOf } from '../../../core/array/dense';
import { numeric } from '../../../language/values/construct';
import { realArray } from '../arguments';
import { INK } from '../colors';
import type { Data, Layer, Style } from '../model';
import type { Points } from '../picture';
import { rowValue } from '../properties/codecs';
import type { Property } from '../properties/table';
import { closed, dotsOf, NO_POINTS, pointsOf, polygonOf } from '../sketches';

export function polygonLayer(points: Points, style: Style): Layer {
  return {
    noun: 'polygon',
    type: 'patch',
    points,
    style,
    movable: true,
    sketch: (at, look) => [
      polygonOf(closed(at), look, INK, 1),
      ...dotsOf(at, { ...look, color: look.edge ?? INK }),
      { type: 'probe', ...at },
    ],
  };
}

const CORNER_STEPS = 24;

function outlineOf({ Position, Curvature }: Data): Points {
  const [left, bottom, width, height] = Position.re;
  const [first, second] = Curvature.re;
  // One number rounds both ways alike, as a share of the shorter side.
  const alike = (first * Math.min(width, height)) / 2;
  const [across, up] = second === undefined ? [alike, alike] : [(first * width) / 2, (second * height) / 2];
  const steps = across * up > 0 ? CORNER_STEPS : 0;
  const corner = (quarter: number): number[][] =>
    Array.from({ length: steps + 1 }, (_, k) => {
      const angle = (Math.PI / 2) * (quarter + k / CORNER_STEPS);
      const [radiusX, radiusY] = steps > 0 ? [across, up] : [0, 0];
      const x = quarter === 0 || quarter === 3 ? left + width - radiusX : left + radiusX;
      const y = quarter < 2 ? bottom + height - radiusY : bottom + radiusY;
      return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)];
    });
  return closed(pointsOf([0, 1, 2, 3].flatMap(corner)));
}

function checked(name: string, needed: string, accepts: (entries: Float64Array) => boolean): Property<Layer> {
  return {
    get: ({ data }) => rowValue(data?.[name].re ?? []),
    set(layer, args, at) {
      const given = realArray(args, at);
      if (!accepts(given.re)) throw args.mismatch(at, needed);
      return { ...layer, data: { ...layer.data, [name]: given } };
    },
  };
}

const RECTANGLE = {
  Position: checked(
    'Position',
    'a Position, [x y width height], with sizes of 0 or more',
    (re) => re.length === 4 && re[2] >= 0 && re[3] >= 0,
  ),
  Curvature: checked(
    'Curvature',
    'a Curvature of one or two numbers from 0 to 1',
    (re) => [1, 2].includes(re.length) && re.every((part) => part >= 0 && part <= 1),
  ),
};

export function rectangleLayer(position: ArrayLike<number> = [0, 0, 1, 1], curvature = 0): Layer {
  return {
    noun: 'rectangle',
    type: 'rectangle',
    points: NO_POINTS,
    data: { Position: numeric(rowOf(position)), Curvature: numeric(rowOf([curvature, curvature])) },
    own: RECTANGLE,
    style: { color: INK, face: 'none', unlisted: true },
    sketch: (_, look, data) => [polygonOf(outlineOf(data), look, look.color, 1)],
  };
}
