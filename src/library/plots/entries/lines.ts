import { indices } from '../../../core/array/shape';
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import type { FunctionHandle } from '../../../language/values/value';
import { countData, readMatching, readRange } from '../arguments';
import { PAPER } from '../colors';
import { sampleFunction } from '../function-samples';
import type { Layer, Look, Style } from '../model';
import { labelledLook, readSeries, type Series } from '../series';
import { dotsOf, lineSketch, pathOf, repeated, SPACE_VIEW, stemsOf } from '../sketches';
import { readSpec, readSpecAndStyle, readStyle } from '../style';
import { Target } from '../target';

function layerOf(
  { points, headings }: Series,
  style: Style,
  noun = 'line',
  sketch: Layer['sketch'] = lineSketch,
): Layer {
  const marked = noun === 'line' && style.dash === 'none';
  return { noun: marked ? 'scatter' : noun, points, style, heading: headings[points.z ? 2 : 1], movable: true, sketch };
}

/** Reads `x, y, spec, x, y, spec, …, 'Name', value`. */
function readLines(args: Args, first: number, dimensions: 2 | 3): { series: Series[]; layers: Layer[] } {
  const groups: { series: Series; spec: Style | undefined }[] = [];
  let position = first;
  do {
    const count = dimensions === 3 ? 3 : Math.max(1, Math.min(2, countData(args, position)));
    const read = readSeries(args, position, count);
    const spec = readSpec(args, position + count);
    for (const series of read) groups.push({ series, spec });
    position += count + (spec ? 1 : 0);
  } while (countData(args, position) > 0);
  const style = readStyle(args, position);
  return {
    series: groups.map(({ series }) => series),
    layers: groups.map(({ series, spec }) => layerOf(series, { ...spec, ...style })),
  };
}

function linePlot(look: Look, dimensions: 2 | 3 = 2): Builtin['call'] {
  return (args, wanted) => {
    const target = new Target(args);
    const { series, layers } = readLines(args, target.first, dimensions);
    return target.draw(layers, labelledLook(series, look), wanted);
  };
}

export const plot = builtin({
  forms: ['plot(y)', 'plot(x, y)', "plot(x, y, 'r--o', x2, y2, …)", "plot(…, 'LineWidth', 2)", 'h = plot(…)'],
  summary: 'Draws y against x, a line for each column. NaN leaves a gap, and complex numbers are drawn in the plane.',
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
    const target = new Target(args);
    const { layers } = readLines(args, target.first, countData(args, target.first) === 3 ? 3 : 2);
    return target.add(layers, wanted);
  },
});

function seriesPlot(noun: string, sketch: Layer['sketch'], defaults: (args: Args) => Style): Builtin['call'] {
  return (args, wanted) => {
    const base = defaults(args);
    const target = new Target(args);
    const count = countData(args, target.first) > 1 ? 2 : 1;
    const series = readSeries(args, target.first, count);
    const style = { ...base, ...readSpecAndStyle(args, target.first + count) };
    return target.draw(
      series.map((one) => layerOf(one, style, noun, sketch)),
      labelledLook(series),
      wanted,
    );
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
  forms: ['errorbar(y, err)', 'errorbar(x, y, err)', "errorbar(x, y, below, above, 'o')"],
  summary: 'Draws a line with a vertical error bar at each point.',
  example: "errorbar(1:5, [2 3 5 4 6], [0.5 0.3 0.8 0.4 0.6], 'o-')",
  seeAlso: ['plot'],
  call(args, wanted) {
    const target = new Target(args);
    const count = Math.max(2, Math.min(4, countData(args, target.first)));
    const located = count > 2 ? 2 : 1;
    const [, below, above = below] = readMatching(args, target.first + located - 1, count - located + 1);
    const series = readSeries(args, target.first, located);
    const style = readSpecAndStyle(args, target.first + count);
    const layers = series.map((one, j): Layer => {
      const { x, y } = one.points;
      const ends = (k: number): number[] => [
        y[k] - Math.abs(below.re[k + j * x.length]),
        y[k] + Math.abs(above.re[k + j * x.length]),
        NaN,
      ];
      const bars = { x: repeated(x.length, (k) => [x[k], x[k], NaN]), y: repeated(x.length, ends) };
      const layer = layerOf(one, style, 'line with error bars', (points, look) => [
        ...lineSketch(points, look),
        pathOf(bars, { color: look.color, lineWidth: 0.6 }),
        ...dotsOf(bars, { color: look.color, marker: '_' }),
      ]);
      return { ...layer, movable: false };
    });
    return target.draw(layers, labelledLook(series), wanted);
  },
});

/** One function, or a cell array of them. */
function functionsAt(args: Args, position: number): FunctionHandle[] {
  const value = args.raw(position);
  if (value.kind !== 'cell') return [args.handle(position)];
  const { items } = value;
  if (items.length > 0 && items.every((item) => item.kind === 'function')) return [...items];
  throw args.mismatch(position, 'one or more functions');
}

export const fplot = builtin({
  forms: ['fplot(f)', 'fplot(f, [low high])', 'fplot(fx, fy, [low high])', "fplot(…, 'r--')"],
  summary:
    'Draws a function or an expression in one unknown, or a curve given by two, from -5 to 5 unless told otherwise.',
  example: 'fplot(@(x) sin(x) ./ x, [-20 20])',
  seeAlso: ['plot'],
  call(args, wanted) {
    const target = new Target(args);
    let position = target.first;
    const lists = [functionsAt(args, position++)];
    if (position < args.count && ['function', 'cell'].includes(args.peek(position).kind))
      lists.push(functionsAt(args, position++));
    const count = Math.max(...lists.map(({ length }) => length));
    if (lists.some(({ length }) => length !== 1 && length !== count))
      throw args.error('needs as many functions for x as for y.');
    const interval = countData(args, position) > 0 ? readRange(args, position++) : ([-5, 5] as const);
    if (!interval.every(Number.isFinite)) throw args.error('needs a finite interval.');
    const style = readSpecAndStyle(args, position);
    const limits: number[] = [];
    const layers = indices(count).map((k) => {
      const functions = lists.map((list) => list[k % list.length]);
      const { points, heights } = sampleFunction(args, functions, interval);
      limits.push(...(heights ?? []));
      const name = functions
        .map(({ text }) => text.replace(/^@(\(.*?\))?\s*/, '').replace(/\.([*/^])/g, '$1'))
        .join(', ');
      return layerOf({ points, headings: [] }, { name, ...style }, 'curve');
    });
    return target.draw(
      layers,
      { y: { limits: limits.length > 0 ? [Math.min(...limits), Math.max(...limits)] : undefined } },
      wanted,
    );
  },
});
