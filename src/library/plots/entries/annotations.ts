import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { scalar } from '../../../language/values/construct';
import { countData, drawnMatrix, readFigureNumber, readTexts, realArray } from '../arguments';
import { shownCaption } from '../captions';
import { rectangleLayer } from '../layers/shapes';
import { COORDINATES, type Layer, WHOLE } from '../model';
import { openFiguresOf } from '../open-figures';
import { STYLED, withLayerOptions } from '../properties/layer';
import { STYLE } from '../properties/style';
import { isProperty } from '../properties/table';
import { NO_POINTS, pathOf, penOf, pointsOf, textLayer } from '../sketches';
import { parseSpec } from '../style';
import { checkSeriesCount, Target } from '../target';

const MAX_TEXTS = 5000;

export const text = builtin({
  forms: [
    "text(x, y, 'text')",
    "text(x, y, z, 'text')",
    'text(x, y, names)',
    "text(…, 'HorizontalAlignment', 'center')",
  ],
  summary: 'Writes text at points of the plot.',
  example: "plot([0 1 2], [0 1 0], 'o-')\ntext(1, 1, '  peak')",
  seeAlso: ['title', 'xline'],
  call(args, wanted) {
    const target = new Target(args, true);
    const { first } = target;
    if (args.isText(first))
      return target.draw(withLayerOptions([textLayer([0, 0], { texts: [] })], args, first), {}, wanted);
    const dimensions =
      countData(args, first) > 2 && (args.count - first) % 2 === 0 && args.peek(first + 2).kind !== 'cell' ? 3 : 2;
    const position = first + dimensions;
    // Plain numbers may be fractions of the frame, so they go on any axis.
    const coordinates = COORDINATES.slice(0, dimensions).map((direction, k) =>
      args.peek(first + k).kind === 'double' ? drawnMatrix(args, first + k).re : target.places(first + k, direction).re,
    );
    const count = Math.max(...coordinates.map(({ length }) => length));
    const odd = coordinates.findIndex(({ length }) => length !== count);
    if (odd >= 0)
      throw args.error(
        `needs equally many entries in ${args.describe(first)} and ${args.describe(first + Math.max(1, odd))}.`,
      );
    if (count > MAX_TEXTS) throw args.error(`writes at up to ${counted(MAX_TEXTS, 'point')} at once.`);
    const texts = readTexts(args, position);
    if (count > 1 && texts.length !== 1 && texts.length !== count)
      throw args.error(`was given ${counted(texts.length, 'text')} for ${counted(count, 'point')}.`);
    const layers = Array.from({ length: count }, (_, k) =>
      textLayer(
        coordinates.map((values) => values[k]),
        { texts: count === 1 ? texts : [texts[k] ?? texts[0]] },
      ),
    );
    return target.draw(withLayerOptions(layers, args, position + 1), {}, wanted);
  },
});

function referenceLine(axis: 'x' | 'y'): Builtin {
  return builtin({
    forms: [`${axis}line(${axis})`, `${axis}line(${axis}, 'r--', 'label')`],
    summary: `Adds a ${axis === 'x' ? 'vertical' : 'horizontal'} line across the plot at each value.`,
    example: `plot(0:4, (0:4) .^ 2)\n${axis}line(2, '--', 'two')`,
    seeAlso: [axis === 'x' ? 'yline' : 'xline', 'line'],
    call(args, wanted) {
      const target = new Target(args, true);
      let position = target.first;
      const { re } = target.places(position++, axis);
      checkSeriesCount(args, re.length);
      const spec = args.isText(position) ? parseSpec(args.text(position)) : undefined;
      if (spec) position++;
      const labels =
        position < args.count && !((args.count - position) % 2 === 0 && isProperty(args, position, STYLE))
          ? readTexts(args, position++)
          : [];
      const style = { color: 'var(--plot-rule)', lineWidth: 0.6, ...spec };
      const layers = Array.from(
        re,
        (at, k): Layer => ({
          noun: `line at ${axis} = ${target.meaningOf(axis)?.label(at) ?? Number(at.toPrecision(5))}`,
          type: 'constantline',
          own: { Label: STYLED.String, Value: { get: () => scalar(at) } },
          points: NO_POINTS,
          style: { texts: re.length > 1 && labels.length > 0 ? [labels[k] ?? labels[0]] : labels, ...style },
          sketch(_, look) {
            const label = shownCaption({ texts: [], ...look });
            return [{ type: 'rule', axis, at, label, ...penOf(look) }];
          },
        }),
      );
      return target.draw(withLayerOptions(layers, args, position), {}, wanted);
    },
  });
}

export const xline = referenceLine('x');
export const yline = referenceLine('y');

const SHAPES = ['line', 'arrow', 'doublearrow', 'textarrow', 'textbox', 'rectangle', 'ellipse'] as const;

/** A line or an arrow between two places, with its text at the tail. */
function pointerLayer(args: Args, position: number, shape: (typeof SHAPES)[number]): Layer {
  const [x, y] = [position, position + 1].map((at) => {
    const { re } = realArray(args, at);
    if (re.length !== 2) throw args.mismatch(at, 'a start and an end, as fractions of the figure');
    return re;
  });
  const ends = [0, 1].map((k) => [x[k], y[k]]);
  const strokes = pointsOf(shape === 'doublearrow' ? [...ends, [NaN, NaN], ...ends.toReversed()] : ends);
  const tail = textLayer(ends[0], {
    texts: [],
    anchor: x[0] < x[1] ? 'end' : 'start',
    baseline: y[0] < y[1] ? 'top' : 'bottom',
  });
  return {
    ...tail,
    noun: shape,
    type: shape,
    sketch: (points, style, data) => [
      { ...pathOf(strokes, { lineWidth: 0.6, ...style }), arrows: shape !== 'line' },
      ...(tail.sketch(points, style, data) ?? []),
    ],
  };
}

function boxLayer(args: Args, position: number, shape: (typeof SHAPES)[number]): Layer {
  const { re } = realArray(args, position);
  if (re.length !== 4) throw args.mismatch(position, '[left bottom width height], as fractions of the figure');
  if (shape !== 'textbox') return rectangleLayer(re, Number(shape === 'ellipse'));
  const layer = textLayer([re[0], re[1] + re[3]], { texts: [], baseline: 'top' });
  const shift = { start: 0, middle: re[2] / 2, end: re[2] };
  return {
    ...layer,
    sketch: ({ x, y }, style, data) =>
      layer.sketch({ x: x.map((left) => left + shift[style.anchor ?? 'start']), y }, style, data),
  };
}

export const annotation = builtin({
  forms: [
    "annotation('textarrow', [x1 x2], [y1 y2], 'String', 'text')",
    "annotation('textbox', [left bottom width height], 'String', 'text')",
  ],
  summary:
    'Draws a line, arrow, doublearrow, textarrow, textbox, rectangle or ellipse over the figure, in fractions of it.',
  example: "plot(0:4, (0:4) .^ 2)\nannotation('textarrow', [0.4 0.55], [0.6 0.4], 'String', 'steeper')",
  seeAlso: ['text', 'rectangle'],
  call(args, wanted) {
    const figures = openFiguresOf(args.session);
    const first = args.isText(0) ? 0 : 1;
    if (first > 0) figures.select(readFigureNumber(args, 0));
    const shape = args.choice(first, SHAPES);
    const pointing = /line|arrow/.test(shape);
    const layer = (pointing ? pointerLayer : boxLayer)(args, first + 1, shape);
    const whole = { limits: [0, 1] } as const;
    const { id } =
      figures.figure().axes.find(({ overlay }) => overlay) ??
      figures.addAxes(WHOLE, { overlay: true, placed: true, look: { hidden: true, x: whole, y: whole } });
    const target = new Target(args, true, { figure: figures.number, axes: id, layer: 0 });
    return target.draw(withLayerOptions([layer], args, first + (pointing ? 3 : 2)), {}, wanted);
  },
});
