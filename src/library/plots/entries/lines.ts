import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { namedHandle, text } from '../../../language/values/construct';
import { countData, drawnMatrix, readMatching } from '../arguments';
import { PAPER } from '../colors';
import { handleOf } from '../handles';
import { lineLayer, readLines } from '../layers/line';
import type { Layer, Look, Style } from '../model';
import { rowValue } from '../properties/codecs';
import { withLayerOptions } from '../properties/layer';
import { nodesOf, readCoordinates } from '../read-grid';
import { labelledLook, readSeries } from '../series';
import { dotsOf, lineSketch, NO_POINTS, pathOf, repeated, SPACE_VIEW, stemsOf } from '../sketches';
import { withSpecAndOptions } from '../style';
import { alsoFromTable } from '../table-form';
import { Target } from '../target';

function linePlot(look: Look, dimensions: 2 | 3 = 2): Builtin['call'] {
  return alsoFromTable(dimensions, (args, wanted) => {
    const target = new Target(args);
    const { series, layers } = readLines(target, dimensions);
    return target.draw(layers, labelledLook(series, look), wanted);
  });
}

export const plot = builtin({
  forms: [
    'plot(y)',
    'plot(x, y)',
    "plot(x, y, 'r--o', x2, y2, …)",
    "plot(…, 'LineWidth', 2)",
    "plot(T, 'x', 'y')",
    'h = plot(…)',
  ],
  summary:
    'Draws y against x, a line for each column. Either may be dates, durations or categories. NaN leaves a gap, and complex numbers are drawn in the plane.',
  example: "x = linspace(0, 2*pi);\nplot(x, sin(x), x, cos(x), '--')\nlegend('sin', 'cos')",
  seeAlso: ['scatter', 'hold', 'legend', 'semilogy', 'plot3'],
  call: linePlot({}),
});

export const semilogx = builtin({
  forms: ['semilogx(x, y, …)'],
  summary: 'As plot, with a logarithmic x axis.',
  example: 'w = logspace(-2, 2);\nsemilogx(w, 1 ./ sqrt(1 + w.^2))',
  seeAlso: ['plot', 'semilogy', 'loglog'],
  call: linePlot({ x: { log: true } }),
});

export const semilogy = builtin({
  forms: ['semilogy(y)', 'semilogy(x, y, …)'],
  summary: 'As plot, with a logarithmic y axis.',
  example: "semilogy(svd(hilb(10)), 'o-')",
  seeAlso: ['plot', 'semilogx', 'loglog'],
  call: linePlot({ y: { log: true } }),
});

export const loglog = builtin({
  forms: ['loglog(x, y, …)'],
  summary: 'As plot, with both axes logarithmic.',
  example: 'h = logspace(-15, -1);\nloglog(h, abs((exp(h) - 1) ./ h - 1))',
  seeAlso: ['plot', 'semilogy'],
  call: linePlot({ x: { log: true }, y: { log: true } }),
});

export const plot3 = builtin({
  forms: ['plot3(x, y, z)', "plot3(x, y, z, 'r--o', …)"],
  summary: 'Draws lines in space. Drag the picture to turn it.',
  example: 't = linspace(0, 8*pi, 400);\nplot3(cos(t), sin(t), t)',
  seeAlso: ['plot', 'scatter3', 'view'],
  call: linePlot({ view: SPACE_VIEW }, 3),
});

export const line = builtin({
  forms: ['line(x, y)', 'line(x, y, z)', "line(…, 'Color', 'r')"],
  summary: 'Adds a line to the plot, whether or not it is held.',
  example: "plot(1:4)\nline([1 4], [2 2], 'Color', 'r')",
  seeAlso: ['plot', 'xline'],
  call(args, wanted) {
    const target = new Target(args, true);
    const given = countData(args, target.first);
    const layers =
      given > 0
        ? readLines(target, given === 3 ? 3 : 2).layers
        : withLayerOptions([lineLayer({ points: NO_POINTS, headings: [] }, {})], args, target.first);
    return target.draw(layers, {}, wanted);
  },
});

function seriesPlot(noun: string, sketch: Layer['sketch'], defaults: (args: Args) => Style): Builtin['call'] {
  return (args, wanted) => {
    const base = defaults(args);
    const target = new Target(args);
    const count = countData(args, target.first) > 1 ? 2 : 1;
    const series = readSeries(target, target.first, count);
    const layers = series.map((one) => lineLayer(one, base, noun, sketch));
    return target.draw(withSpecAndOptions(layers, args, target.first + count), labelledLook(series), wanted);
  };
}

export const stem = builtin({
  forms: ['stem(y)', 'stem(x, y)', "stem(…, 'filled')", "stem(…, 'r--s')"],
  summary: 'Draws each value as a marker on a stem from zero.',
  example: "stem(0:15, 0.8 .^ (0:15) .* cos(0:15), 'filled')",
  seeAlso: ['plot', 'bar', 'stairs'],
  call: seriesPlot(
    'stem plot',
    (points, style) => [
      pathOf(stemsOf(points), { lineWidth: 0.7, ...style, dash: style.dash === 'none' ? '-' : style.dash }),
      ...dotsOf(points, style),
      { type: 'rule', axis: 'y', at: 0, stroke: 'var(--plot-frame)', width: 1, dash: '-' },
      { type: 'probe', ...points },
    ],
    (args) => ({ marker: 'o', markerFace: args.takeFlag('filled', 'fill') ? 'auto' : PAPER }),
  ),
});

export const stairs = builtin({
  forms: ['stairs(y)', 'stairs(x, y, …)'],
  summary: 'Draws a line that stays level until the next x.',
  example: 'stairs(cumsum([3 1 4 1 5 9 2 6]))',
  seeAlso: ['plot', 'stem'],
  call: seriesPlot(
    'staircase',
    (points, style) => {
      const { x, y } = points;
      const steps = {
        x: repeated(x.length, (k) => [x[k], x[k + 1] ?? x[k]]),
        y: repeated(x.length, (k) => [y[k], y[k]]),
      };
      return [pathOf(steps, style), ...dotsOf(points, style), { type: 'probe', ...points, joined: true }];
    },
    () => ({}),
  ),
});

export const errorbar = builtin({
  forms: ['errorbar(y, err)', 'errorbar(x, y, err)', "errorbar(x, y, below, above, 'o')", "errorbar(…, 'horizontal')"],
  summary: 'Draws a line with an error bar at each point.',
  example: "errorbar(1:5, [2 3 5 4 6], [0.5 0.3 0.8 0.4 0.6], 'o-')",
  seeAlso: ['plot'],
  call(args, wanted) {
    const direction = args.takeFlag('vertical', 'horizontal', 'both') ?? 'vertical';
    const target = new Target(args);
    const count = Math.max(2, Math.min(4, countData(args, target.first)));
    const located = count > 2 ? 2 : 1;
    const [, below, above = below] = readMatching(args, target.first + located - 1, count - located + 1);
    const series = readSeries(target, target.first, located);
    const layers = series.map((one, j): Layer => {
      const { x, y } = one.points;
      const ends = (values: Float64Array): Float64Array =>
        repeated(x.length, (k) => [
          values[k] - Math.abs(below.re[k + j * x.length]),
          values[k] + Math.abs(above.re[k + j * x.length]),
          NaN,
        ]);
      const level = (values: Float64Array): Float64Array => repeated(x.length, (k) => [values[k], values[k], NaN]);
      const bars = [
        ...(direction === 'horizontal' ? [] : [{ x: level(x), y: ends(y), marker: '_' } as const]),
        ...(direction === 'vertical' ? [] : [{ x: ends(x), y: level(y), marker: '|' } as const]),
      ];
      const layer = lineLayer(one, {}, 'line with error bars', (points, look) => [
        ...lineSketch(points, look),
        ...bars.flatMap((bar) => [
          pathOf(bar, { color: look.color, lineWidth: 0.6 }),
          ...dotsOf(bar, { color: look.color, marker: bar.marker }),
        ]),
      ]);
      return { ...layer, movable: false };
    });
    return target.draw(withSpecAndOptions(layers, args, target.first + count), labelledLook(series), wanted);
  },
});

export const stem3 = builtin({
  forms: ['stem3(Z)', 'stem3(x, y, z)', "stem3(…, 'filled')"],
  summary: 'As stem, in space.',
  example: "t = 0:0.3:6;\nstem3(cos(t), sin(t), t, 'filled')",
  seeAlso: ['stem', 'bar3'],
  call(args, wanted) {
    const style: Style = { marker: 'o', markerFace: args.takeFlag('filled', 'fill') ? 'auto' : PAPER };
    const target = new Target(args);
    const { first } = target;
    const at = first + (countData(args, first) > 2 ? 2 : 0);
    const { shape, re: z } = drawnMatrix(args, at);
    const [x, y] = readCoordinates(args, at > first ? first : undefined, at).map((along, d) =>
      nodesOf(along, shape, d === 0),
    );
    const layer = lineLayer({ points: { x, y, z }, headings: [] }, style, 'stem plot', (points, look) => {
      const stems = [points.x, points.y].map((along) => repeated(along.length, (k) => [along[k], along[k], NaN]));
      const heights = repeated(points.x.length, (k) => [0, points.z?.[k] ?? 0, NaN]);
      const pen = { lineWidth: 0.7, ...look, dash: look.dash === 'none' ? '-' : look.dash };
      return [
        pathOf({ x: stems[0], y: stems[1], z: heights }, pen),
        ...dotsOf(points, look),
        { type: 'probe', ...points },
      ];
    });
    return target.draw(withSpecAndOptions([layer], args, at + 1), { view: SPACE_VIEW }, wanted);
  },
});

export const plotyy = builtin({
  forms: ['plotyy(x1, y1, x2, y2)', "[axes, h1, h2] = plotyy(…, 'semilogy', 'plot')"],
  summary: 'Draws two plots, each against a y axis of its own. yyaxis does the same, step by step.',
  example: 'x = 0:0.1:5;\nplotyy(x, sin(x), x, exp(x))',
  seeAlso: ['yyaxis'],
  call(args, wanted) {
    const { session } = args;
    const target = new Target(args);
    const { first } = target;
    const sides = ['left', 'right'] as const;
    session.call('newplot', [], 0);
    const handles = sides.map((side, k) => {
      const named = Math.min(first + 4 + k, args.count - 1);
      const drawer = named >= first + 4 ? args.handle(named) : namedHandle('plot');
      session.call('yyaxis', [text(side)], 0);
      return session.invoke(drawer, [args.raw(first + 2 * k), args.raw(first + 2 * k + 1)], 1)[0];
    });
    session.call('yyaxis', [text('left')], 0);
    const axes = sides.map((side) => handleOf({ figure: target.figure, axes: target.axes.id, layer: 0, side }));
    return wanted > 0 ? [rowValue(axes), ...handles] : [];
  },
});
