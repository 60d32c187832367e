import { shapeText } from '../../../core/array/shape';
import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { EMPTY, scalar } from '../../../language/values/construct';
import { toNumeric } from '../../../language/values/convert';
import type { Numeric } from '../../../language/values/value';
import { columnName, countData, entryCount, headingOf, readPlotted, realArray } from '../arguments';
import { headingLabel } from '../captions';
import { readColor } from '../colors';
import { coloringOf, isOneColor, scatterLayer } from '../layers/scatter';
import type { Layer, Ruler, Style } from '../model';
import { withLayerOptions } from '../properties/layer';
import { labelledLook, readSeries } from '../series';
import { dotsOf, SPACE_VIEW } from '../sketches';
import { readSpec, readStyle } from '../style';
import { alsoFromTable } from '../table-form';
import { Target } from '../target';

/** One colour, or for each point a value, a category or a row of red, green and blue. */
function readColoring(args: Args, position: number, count: number): { colors: Numeric; ruler: Ruler } {
  const plotted = readPlotted(args, position);
  const colors = plotted?.numbers ?? realArray(args, position);
  if (!coloringOf(colors, count))
    throw args.mismatch(position, `one colour, or a value or a colour for each of the ${counted(count, 'point')}`);
  return {
    colors,
    ruler: { meaning: plotted?.scale, label: headingLabel(plotted ? columnName(args, position) : headingOf(colors)) },
  };
}

function scatterPlot(dimensions: 2 | 3): Builtin['call'] {
  return alsoFromTable(dimensions, (args, wanted) => {
    const filled = args.takeFlag('filled', 'fill');
    const target = new Target(args);
    const series = readSeries(target, target.first, dimensions);
    const count = series[0]?.points.x.length ?? 0;
    let position = target.first + dimensions;
    const extras = Math.min(2, countData(args, position));
    const areas = extras > 0 && args.has(position) ? realArray(args, position) : scalar(count > 2000 ? 9 : 36);
    if (areas.re.length !== 1 && areas.re.length !== count)
      throw args.mismatch(position, `one size, or one for each of the ${counted(count, 'point')}`);
    if (areas.re.some((area) => area < 0))
      throw args.error(`needs sizes of 0 or more, but ${args.name(position)} has a negative one.`);
    const coloring = extras > 1 && args.has(position + 1) ? readColoring(args, position + 1, count) : undefined;
    const plain = coloring && isOneColor(coloring.colors);
    let style: Style = {
      marker: 'o',
      markerFace: filled && 'auto',
      opacity: 0.85,
      color: plain ? readColor(args, position + 1) : undefined,
    };
    position += extras;
    if (args.isText(position) && args.text(position).startsWith('#'))
      style = { ...style, color: readColor(args, position++) };
    for (let spec = readSpec(args, position); spec; spec = readSpec(args, ++position)) style = { ...style, ...spec };
    const data = { SizeData: areas, CData: coloring && !plain ? coloring.colors : EMPTY };
    const layers = withLayerOptions(
      series.map((one) => scatterLayer(one, data, style, coloring?.ruler)),
      args,
      position,
    );
    const look = { view: dimensions === 3 ? SPACE_VIEW : undefined, color: coloring?.ruler };
    return target.draw(layers, labelledLook(series, look), wanted);
  });
}

export const scatter = builtin({
  forms: [
    'scatter(x, y)',
    'scatter(x, y, area, color)',
    "scatter(…, 'filled')",
    "scatter(…, 'd')",
    "scatter(T, 'x', 'y')",
  ],
  summary: 'Draws a marker at each point. Area and colour may be given for all the points or for each.',
  example: "x = randn(200, 1);\ny = x + randn(200, 1) / 2;\nscatter(x, y, 30, y - x, 'filled')\ncolorbar",
  seeAlso: ['plot', 'gscatter', 'scatter3', 'colormap'],
  call: scatterPlot(2),
});

export const scatter3 = builtin({
  forms: ['scatter3(x, y, z)', "scatter3(x, y, z, area, color, 'filled')"],
  summary: 'Draws markers in space. Drag the picture to turn it.',
  example: "P = randn(300, 3);\nscatter3(P(:, 1), P(:, 2), P(:, 3), 20, P(:, 3), 'filled')",
  seeAlso: ['scatter', 'plot3', 'view'],
  call: scatterPlot(3),
});

export const spy = builtin({
  forms: ['spy(A)', "spy(A, 'r.')", 'spy(A, markerSize)'],
  summary: 'Shows where a matrix, sparse or full, has entries that are not zero.',
  example: 'spy(kron(eye(4), ones(3)) + diag(ones(9, 1), 3))',
  seeAlso: ['imagesc', 'nnz', 'find'],
  call(args, wanted) {
    const target = new Target(args);
    const { shape } = args.peek(target.first);
    if (shape.length > 2) throw args.mismatch(target.first, 'a matrix');
    const [y, x] = args.session.call('find', [args.raw(target.first)], 2).map((found) => toNumeric(found, 'spy').re);
    const side = Math.max(...shape, 1);
    let style: Style = {
      marker: side > 120 ? '.' : 'o',
      markerFace: 'auto',
      markerSize: side > 120 ? Math.max(1, 500 / side) : Math.min(9, 170 / side),
    };
    for (let position = target.first + 1; position < args.count; position++) {
      const size = !args.isText(position) && entryCount(args, position) === 1;
      const spec = size ? { markerSize: Math.max(0, Math.min(200, args.number(position))) } : readSpec(args, position);
      style = {
        ...style,
        ...(spec?.marker === '.' && { markerSize: Math.min(20, 500 / side) }),
        ...(spec ?? readStyle(args, position)),
      };
      if (!spec) break;
    }
    const layer: Layer = {
      noun: `${shapeText(shape)} nonzero pattern`,
      points: { x, y },
      style,
      sketch: (points, look) => [...dotsOf(points, look), { type: 'probe', ...points, names: ['column', 'row'] }],
    };
    const label = { texts: [counted(x.length, 'nonzero')] };
    return target.draw(
      [layer],
      {
        aspect: 'equal',
        x: { limits: [0, shape[1] + 1], whole: true, label },
        y: { limits: [0, shape[0] + 1], whole: true, reversed: true },
      },
      wanted,
    );
  },
});
