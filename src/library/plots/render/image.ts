import { packed } from '../colors';
import type { Raster } from '../model';
import type { ImageMark, Interval } from '../picture';
import { blocksOf, cuts, picked } from './reduce';

/** The most entries that a heatmap writes out. */
const MAX_WRITTEN = 400;

/** The entries that the limits show, cut into at most `parts` runs, and the edges of those entries. */
function visible(
  [start, end]: Interval,
  count: number,
  limits: Interval,
  parts: number,
): { runs: number[]; edges: Interval } {
  const size = (end - start) / count;
  const places = limits.map((limit) => Math.max(0, Math.min(count, (limit - start) / size)));
  const [first, last] = [Math.floor(Math.min(...places)), Math.ceil(Math.max(...places))];
  return { runs: cuts(first, last, parts), edges: [start + first * size, start + last * size] };
}

/** Colours the visible part of a matrix, shrunk to about the pixels that `share` of a figure has. */
export function imageMark(
  raster: Raster,
  id: number,
  frame: Record<'x' | 'y', Interval>,
  share: number,
  colorOf: (value: number) => number,
): ImageMark {
  const { array, photograph, white } = raster;
  const [rows, columns, channels = 1] = array.shape;
  const most = Math.ceil((photograph ? 1000 : 400) * share);
  const down = visible(raster.y, rows, frame.y, most);
  const across = visible(raster.x, columns, frame.x, Math.ceil(most * 1.25));
  const [height, width] = [down.runs.length - 1, across.runs.length - 1];
  const planes = Array.from({ length: channels }, (_, channel) => {
    const plane = array.re.subarray(channel * rows * columns, (channel + 1) * rows * columns);
    const { means, outliers } = blocksOf(plane, rows, down.runs, across.runs);
    return photograph ? means : picked(plane, outliers);
  });
  const [red, green, blue] = planes;
  const pixels = new Uint8ClampedArray(4 * width * height);
  const entries = raster.showsEntries && rows * columns <= MAX_WRITTEN ? ([] as string[]) : undefined;
  for (let i = 0; i < height; i++) {
    for (let j = 0; j < width; j++) {
      const k = i + j * height;
      const color = channels === 3 ? packed(red[k] / white, green[k] / white, blue[k] / white) : colorOf(red[k]);
      const at = 4 * (j + i * width);
      pixels[at] = color >> 16;
      pixels[at + 1] = (color >> 8) & 255;
      pixels[at + 2] = color & 255;
      pixels[at + 3] = color < 0 ? 0 : 255;
      entries?.push(
        String(Number(red[k].toPrecision(Math.abs(red[k]) < 1 ? 2 : Math.abs(red[k]) < 100 ? 3 : 6))).replace(
          /^-/,
          '−',
        ),
      );
    }
  }
  const source = { id, rows, columns, x: raster.x, y: raster.y };
  return { type: 'image', x: across.edges, y: down.edges, width, height, pixels, entries, source };
}
