import { countData } from '../arguments';
import type { Layer, Style } from '../model';
import { withLayerOptions } from '../properties/layer';
import { readSeries, type Series } from '../series';
import { lineSketch } from '../sketches';
import { readSpec } from '../style';
import type { Target } from '../target';

export function lineLayer(
  { points, headings, rows }: Series,
  style: Style,
  noun = 'line',
  sketch: Layer['sketch'] = lineSketch,
): Layer {
  const marked = noun === 'line' && style.dash === 'none';
  const heading = headings[points.z ? 2 : 1];
  return { noun: marked ? 'scatter' : noun, points, style, heading, rows, movable: true, sketch };
}

/** Reads `x, y, spec, x, y, spec, …, 'Name', value`. */
export function readLines(target: Target, dimensions: 2 | 3): { series: Series[]; layers: Layer[] } {
  const { args } = target;
  const groups: { series: Series; spec: Style | undefined }[] = [];
  let position = target.first;
  do {
    const count = dimensions === 3 ? 3 : Math.max(1, Math.min(2, countData(args, position)));
    const read = readSeries(target, position, count);
    const spec = readSpec(args, position + count);
    for (const series of read) groups.push({ series, spec });
    position += count + (spec ? 1 : 0);
  } while (countData(args, position) > 0);
  const layers = groups.map(({ series, spec }) => lineLayer(series, spec ?? {}));
  return { series: groups.map(({ series }) => series), layers: withLayerOptions(layers, args, position) };
}
