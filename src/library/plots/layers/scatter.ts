// Markers that may each have their own size and colour.
import { isVector } from '../../../core/array/shape';
import type { Numeric } from '../../../language/values/value';
import { packed } from '../colors';
import type { Data, Layer, Ruler, Style } from '../model';
import type { Field } from '../picture';
import type { Series } from '../series';
import { dotsOf } from '../sketches';
import { lineLayer } from './line';

export function isOneColor({ shape, re }: Numeric): boolean {
  return shape.join() === '1,3' && re.every((part) => part >= 0 && part <= 1);
}

/** Values for the colormap, or 0xRRGGBB, for each of `count` points. Undefined if the array gives neither. */
export function coloringOf(
  given: Numeric,
  count: number,
): { values?: Float64Array; colors?: Float64Array } | undefined {
  const { shape, re } = given;
  if (re.length === 0) return {};
  if (isOneColor(given)) return { colors: new Float64Array(count).fill(packed(re[0], re[1], re[2])) };
  if (isVector(shape) && re.length === count) return { values: re };
  if (re.length === 1) return { values: new Float64Array(count).fill(re[0]) };
  if (shape.join() !== `${count},3`) return undefined;
  return { colors: Float64Array.from({ length: count }, (_, k) => packed(re[k], re[k + count], re[k + 2 * count])) };
}

/** `data` has SizeData, which are areas, and CData, which may be empty. `colorRuler` says what CData stands for. */
export function scatterLayer(series: Series, data: Data, style: Style, colorRuler?: Ruler): Layer {
  const layer = lineLayer(series, style, 'scatter', (points, look, { SizeData: { re: areas }, CData }) => {
    const coloring = coloringOf(CData, points.x.length);
    if (!coloring || (areas.length !== 1 && areas.length !== points.x.length)) return undefined;
    const radii = areas.length > 1 ? areas.map((area) => Math.min(120, 0.6 * Math.sqrt(area))) : undefined;
    const markerSize = look.markerSize ?? Math.min(200, Math.sqrt(areas[0]));
    const color = CData.re.length > 0 ? 'mapped' : look.color;
    const markerFace = look.markerFace === 'mapped' ? 'auto' : look.markerFace;
    const { values } = coloring;
    const fields: Field[] | undefined = values && [
      { name: colorRuler?.label?.texts[0] ?? 'colour', values, along: 'color' },
    ];
    return [
      ...dotsOf(points, { ...look, markerSize, markerFace, color }).map((dots) => ({ ...dots, radii, ...coloring })),
      { type: 'probe', ...points, fields },
    ];
  });
  return { ...layer, type: 'scatter', data, selfColored: data.CData.re.length > 0 };
}
