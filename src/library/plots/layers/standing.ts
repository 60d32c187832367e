// What stands on the floor of a plot in space: bars, and the curtains of a waterfall.
import { shapeText } from '../../../core/array/shape';
import { extentOf } from '../../../core/statistics/extent';
import { EMPTY } from '../../../language/values/construct';
import { PAPER } from '../colors';
import type { Data, Layer } from '../model';
import type { Interval, Points } from '../picture';
import { gridOf } from '../read-grid';
import { picked } from '../render/reduce';
import { NO_POINTS, pathOf, polygonOf, repeated } from '../sketches';
import { colorsFit } from './surface';

export const MAX_COLUMNS = 20_000;
const MOST_NODES = 150;

/** The top and four sides of a box, each as its corners' signs along x and y, and 0 for the floor or 1 for the top. */
const BOX = ['--1 +-1 ++1 -+1', '--0 +-0 +-1 --1', '+-0 ++0 ++1 +-1', '++0 -+0 -+1 ++1', '-+0 --0 --1 -+1'].map(
  (face) => face.split(' '),
);

/** A box up to each point, `half` as wide each way along x and y. Its x gives its colour. */
export function columnsLayer(points: Required<Points>, half: Interval): Layer {
  return {
    noun: 'bar series',
    type: 'surface',
    points,
    style: {},
    selfColored: true,
    sketch(_, style) {
      const [x, y, z] = [points.x, points.y, points.z].map((values, d) =>
        repeated(values.length, (k) => {
          const place = (corner: string): number =>
            d === 2 ? Number(corner[2]) * values[k] : values[k] + Number(`${corner[d]}1`) * half[d];
          return BOX.flatMap((face) => [...face.map(place), NaN]);
        }),
      );
      const boxes = polygonOf({ x, y, z }, { lineWidth: 0.1, ...style }, '#00000090', 1);
      return [
        { ...boxes, faces: true, standing: true, level: points.x[0] },
        { type: 'probe', ...points },
      ];
    },
  };
}

export function waterfallLayer(given: Data): Layer {
  return {
    noun: `${shapeText(given.ZData.shape)} waterfall`,
    type: 'patch',
    points: NO_POINTS,
    data: { CData: EMPTY, ...given },
    style: {},
    selfColored: true,
    sketch(_, style, data) {
      const grid = gridOf(data, MOST_NODES);
      const colored = data.CData.re.length > 0;
      if (!grid || (colored && !colorsFit(data.CData, data.ZData))) return undefined;
      const { x, y, z, rows, columns, sample } = grid;
      const [floor] = extentOf([z]);
      const shades = colored ? picked(data.CData.re, sample) : z;
      // A curtain hangs from each segment, which runs from node k to the next in its row.
      const count = rows * (columns - 1);
      const segments = (values: Float64Array): Float64Array =>
        repeated(count, (k) => [values[k], values[k + rows], NaN]);
      const round = (values: Float64Array): Float64Array =>
        repeated(count, (k) => [values[k], values[k + rows], values[k + rows], values[k], NaN]);
      const curtains = {
        x: round(x),
        y: round(y),
        z: repeated(count, (k) =>
          [z[k], z[k + rows], floor, floor, NaN].map((height) => height + 0 * z[k] * z[k + rows]),
        ),
      };
      const face = style.face ?? PAPER;
      const curves = pathOf(
        { x: segments(x), y: segments(y), z: segments(z) },
        { lineWidth: 0.8, ...style, color: style.edge ?? style.color },
      );
      return [
        {
          ...polygonOf(curtains, { color: face, opacity: style.opacity, lineWidth: 0 }, face, 1),
          faces: true,
          standing: true,
        },
        { ...curves, standing: true, values: segments(shades) },
        { type: 'probe', x, y, z },
      ];
    },
  };
}
