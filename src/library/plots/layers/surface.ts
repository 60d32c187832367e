// A grid of coloured faces, in space or flat.
import { dense, isAllZero, tabulate } from '../../../core/array/dense';
import { sameShape, shapeText } from '../../../core/array/shape';
import { extentOf } from '../../../core/statistics/extent';
import { EMPTY, numeric } from '../../../language/values/construct';
import type { Numeric } from '../../../language/values/value';
import { PAPER, packed } from '../colors';
import type { Grid } from '../contours';
import type { Data, Layer, Sketch, Style } from '../model';
import type { Interval } from '../picture';
import { gridOf } from '../read-grid';
import { picked } from '../render/reduce';
import { NO_POINTS } from '../sketches';

const MOST_NODES = 200;
/** A surface with blended colours is cut into about this many faces along each side. */
const SMOOTH_SIDE = 120;

export const MESH: Style = { face: PAPER, edge: 'mapped' };

/** Gives values at the nodes of a finer grid, which has `down` and `across` faces in the place of each one. */
function refiner({ rows, columns }: Grid, down: number, across: number): (values: Float64Array) => Float64Array {
  const height = (rows - 1) * down + 1;
  const blend = (a: number, b: number, share: number): number => (share === 0 ? a : a + share * (b - a));
  return (values) =>
    Float64Array.from({ length: height * ((columns - 1) * across + 1) }, (_, k) => {
      const [i, j] = [(k % height) / down, Math.floor(k / height) / across];
      const at = Math.floor(i) + Math.floor(j) * rows;
      return blend(
        blend(values[at], values[at + 1], i % 1),
        blend(values[at + rows], values[at + rows + 1], i % 1),
        j % 1,
      );
    });
}

/** Whether C has a value, or red, green and blue, for each node. */
export function colorsFit({ shape }: Numeric, heights: Numeric): boolean {
  return sameShape(shape, heights.shape) || sameShape(shape, [...heights.shape, 3]);
}

function surfaceSketches(data: Data, style: Style): Sketch[] | undefined {
  const { CData, ZData } = data;
  const sampled = gridOf(data, MOST_NODES);
  if (!sampled || (CData.re.length > 0 && !colorsFit(CData, ZData))) return undefined;
  const { sample, ...grid } = sampled;
  const faint = Math.max(grid.rows, grid.columns) > 80 ? 'none' : '#00000040';
  const { face = 'mapped', edge = faint, opacity = 1, dash, smooth } = style;
  const stroke = dash === 'none' ? 'none' : edge;
  const count = ZData.re.length;
  const planes = Array.from({ length: CData.re.length / count }, (_, k) =>
    picked(CData.re.subarray(k * count, (k + 1) * count), sample),
  );
  const [down, across] = [grid.rows, grid.columns].map((nodes) =>
    smooth && stroke === 'none' && face === 'mapped' ? Math.max(1, Math.floor(SMOOTH_SIDE / nodes)) : 1,
  );
  const refined = down * across > 1 ? refiner(grid, down, across) : (values: Float64Array): Float64Array => values;
  const [x, y, z] = [grid.x, grid.y, grid.z].map(refined);
  const [first = z, green, blue] = planes.map(refined);
  const size = { rows: (grid.rows - 1) * down + 1, columns: (grid.columns - 1) * across + 1 };
  const coloring = blue
    ? { values: NO_POINTS.x, colors: first.map((red, k) => packed(red, green[k], blue[k])) }
    : { values: first };
  return [
    { type: 'surface', x, y, z, ...size, ...coloring, fill: face, stroke, opacity },
    {
      type: 'probe',
      x: grid.x,
      y: grid.y,
      z: planes.length > 0 && isAllZero(grid.z) ? undefined : grid.z,
      fields: planes.length === 1 ? [{ name: 'colour', values: planes[0] }] : undefined,
    },
  ];
}

/** `data` has XData, YData and ZData, and CData unless the heights give the colours. */
export function surfaceLayer(data: Data, style: Style): Layer {
  return {
    noun: `${shapeText(data.ZData.shape)} surface`,
    type: 'surface',
    points: NO_POINTS,
    data: { CData: EMPTY, ...data },
    style,
    selfColored: true,
    sketch: (_, look, current) => surfaceSketches(current, look),
  };
}

/** How brightly each node is lit from this azimuth and elevation, from 0 to 1, with the surface scaled to a cube. */
export function lighted(data: Data, [azimuth, elevation]: Interval): Numeric {
  const { x, y, z, rows, columns } = gridOf(data, Infinity) as Grid;
  const coordinates = [x, y, z].map((values) => {
    const [low, high] = extentOf([values]);
    return { values, span: high - low || 1 };
  });
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const light = [Math.cos(e) * Math.sin(a), -Math.cos(e) * Math.cos(a), Math.sin(e)];
  const between = (from: number, to: number): number[] =>
    coordinates.map(({ values, span }) => (values[to] - values[from]) / span);
  const brightness = z.map((_, k) => {
    const [i, j] = [k % rows, Math.floor(k / rows)];
    const u = between(j > 0 ? k - rows : k, j < columns - 1 ? k + rows : k);
    const v = between(i > 0 ? k - 1 : k, i < rows - 1 ? k + 1 : k);
    const normal = u.map((_, d) => u[(d + 1) % 3] * v[(d + 2) % 3] - u[(d + 2) % 3] * v[(d + 1) % 3]);
    const facing = normal.reduce((sum, part, d) => sum + part * light[d], 0) / Math.hypot(...normal);
    return 0.5 + (facing || 0) / 2;
  });
  return numeric(dense([rows, columns], brightness));
}

/** The grid with a ring of nodes round it, each on the floor below its neighbour. */
export function curtained(data: Data): Data {
  const { x, y, z, rows, columns } = gridOf(data, Infinity) as Grid;
  const [floor] = extentOf([z]);
  const ringed = (values: Float64Array, rim?: number): Numeric =>
    numeric(
      tabulate(rows + 2, columns + 2, (i, j) => {
        const [row, column] = [Math.max(1, Math.min(rows, i)), Math.max(1, Math.min(columns, j))];
        return (row === i && column === j ? undefined : rim) ?? values[row - 1 + (column - 1) * rows];
      }),
    );
  return { XData: ringed(x), YData: ringed(y), ZData: ringed(z, floor), CData: ringed(data.CData?.re ?? z) };
}
