import { tabulate } from '../../../core/array/dense';
import { counted } from '../../../core/user-error';
import { type Builtin, builtin } from '../../../language/builtin';
import { asGiven } from '../../../language/text-arguments';
import { numeric } from '../../../language/values/construct';
import { isNumeric, type Numeric } from '../../../language/values/value';
import { countData, entryCount, readTexts, realArray } from '../arguments';
import { barSketch, smallestGap } from '../bar-sketch';
import { colorOfPaint, intensities, seriesColor } from '../colors';
import { coloringOf } from '../layers/scatter';
import type { Layer, Sketch } from '../model';
import type { Field, Paint, PathMark, Points } from '../picture';
import { rowValue } from '../properties/codecs';
import { withLayerOptions } from '../properties/layer';
import type { Property } from '../properties/table';
import { labelledLook, readSeries, type Series } from '../series';
import { NO_POINTS, pathOf, polygonOf } from '../sketches';
import { withSpecAndOptions } from '../style';
import { Target } from '../target';

const MAX_TICKED = 40;

/** What each series stands on when they are stacked: gains pile upwards and losses downwards. */
function stackBottoms(series: readonly Series[], signed: boolean): Float64Array[] {
  const count = series[0]?.points.x.length ?? 0;
  const piles = [new Float64Array(count), new Float64Array(count)];
  return series.map(({ points }) =>
    points.y.map((value, k) => {
      const pile = piles[signed && value < 0 ? 1 : 0];
      const bottom = pile[k];
      pile[k] += value || 0;
      return bottom;
    }),
  );
}

/** A row for each bar, which shows once FaceColor is flat. */
const BAR_COLORS: Property<Layer> = {
  get({ data, points, style }) {
    const color = intensities(colorOfPaint(style.color ?? seriesColor(0)));
    return data?.CData ?? numeric(tabulate(points.x.length, 3, (_, j) => color[j]));
  },
  set(layer, args, at) {
    const CData = realArray(args, at);
    if (!coloringOf(CData, layer.points.x.length))
      throw args.mismatch(at, 'one colour, or a value or a colour for each bar');
    return { ...layer, data: { CData } };
  },
};

function eachColored(bars: PathMark, count: number, given: Numeric | undefined, usual: Paint): Sketch & Points {
  const { values, colors } = (given && coloringOf(given, count)) ?? {};
  const plain = (paint: Paint): Paint => (paint === 'mapped' ? usual : paint);
  if (!(values ?? colors) || bars.fill === 'none')
    return { ...bars, fill: plain(bars.fill), stroke: plain(bars.stroke) };
  const spread = (each: Float64Array): Float64Array =>
    bars.x.map((_, k) => each[Math.floor((k * count) / bars.x.length)]);
  return { ...bars, faces: true, values: values && spread(values), colors: colors && spread(colors) };
}

function barChart(horizontal: boolean): Builtin['call'] {
  const [along, up] = horizontal ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const turned = <T extends Points>(mark: T): T => (horizontal ? { ...mark, x: mark.y, y: mark.x } : mark);
  return (args, wanted) => {
    const arrangement = args.takeFlag('stacked', 'grouped', 'hist');
    const stacked = arrangement === 'stacked';
    const target = new Target(args);
    let position = target.first;
    let names = asGiven(args.peek(position)).kind === 'cell' ? readTexts(args, position++) : undefined;
    const given = countData(args, position);
    const count =
      !names && given > 1 && (entryCount(args, position + 1) > 1 || entryCount(args, position) === 1) ? 2 : 1;
    const heights = args.peek(position + count - 1);
    if (isNumeric(heights) && heights.im)
      throw args.error(`needs real heights, but ${args.name(position + count - 1)} is complex.`);
    const series = readSeries(target, position, count, [along, up]);
    position += count;
    const share =
      args.takeOption('BarWidth', (at) => args.number(at)) ??
      (given > count ? args.number(position++) : arrangement === 'hist' ? 1 : 0.8);
    const { x } = series[0]?.points ?? NO_POINTS;
    if (names && names.length !== x.length)
      throw args.error(`was given ${counted(names.length, 'name')} for ${counted(x.length, 'bar')}.`);
    if (count === 1 && isNumeric(heights))
      names ??= heights.labels?.[heights.shape[0] === 1 ? 'columns' : 'rows']?.slice();

    const slots = stacked ? 1 : series.length;
    const slot = (smallestGap(x) * (slots > 1 ? 0.8 : 1)) / slots;
    const half = (slot * (slots > 1 ? Math.min(1, share / 0.8) : share)) / 2;
    const bottoms = stacked ? stackBottoms(series, true) : [];
    const layers = series.map(({ points, headings }, j): Layer => {
      const topsOf = (at: Points): Points => ({
        x: at.x.map((place) => place + (stacked ? 0 : (j - (slots - 1) / 2) * slot)),
        y: at.y.map((value, k) => value + (bottoms[j]?.[k] ?? 0)),
      });
      const end = (direction: 'x' | 'y'): Property<Layer> => ({
        get: (layer) => rowValue(turned(topsOf(layer.points))[direction]),
      });
      return {
        noun: 'bar series',
        type: 'bar',
        points,
        style: {},
        own: { XEndPoints: end('x'), YEndPoints: end('y'), CData: BAR_COLORS },
        heading: headings[1],
        grounded: up,
        movable: !stacked,
        sketch(at, look, data) {
          const tops = topsOf(at);
          const bars = barSketch({ x: tops.x, y: at.y }, (k) => [tops.x[k] - half, tops.x[k] + half], bottoms[j], look);
          const fields: Field[] = [
            { name: headings[0] ?? 'at', values: names ?? at.x, along },
            { name: 'value', values: at.y, along: up },
          ];
          return [
            turned(look.face === 'mapped' ? eachColored(bars, at.x.length, data.CData, look.color) : bars),
            turned({ type: 'probe' as const, ...tops, names: ['', ''], fields }),
          ];
        },
      };
    });
    const ticked = !target.meaningOf(along) && x.length <= (names ? 10 * MAX_TICKED : MAX_TICKED / 2);
    const look = labelledLook(series, { x: ticked ? { ticks: Array.from(x), tickLabels: names } : {} });
    return target.draw(
      withSpecAndOptions(layers, args, position),
      horizontal ? { x: look.y, y: look.x } : look,
      wanted,
    );
  };
}

export const bar = builtin({
  forms: ['bar(y)', 'bar(x, y)', 'bar(names, y)', 'bar(…, width)', "bar(…, 'stacked')", "bar(…, 'r')"],
  summary: 'Draws a bar for each value, and a group of bars for each row of a matrix.',
  example: 'bar([3 5 2; 4 1 6; 2 4 4])',
  seeAlso: ['barh', 'histogram', 'stem'],
  call: barChart(false),
});

export const barh = builtin({
  forms: ['barh(y)', 'barh(x, y, …)'],
  summary: 'As bar, with the bars lying down.',
  example: "barh({'LU', 'QR', 'SVD'}, [2/3 4/3 21])",
  seeAlso: ['bar'],
  call: barChart(true),
});

export const area = builtin({
  forms: ['area(y)', 'area(x, y)', "area(…, 'FaceColor', 'r')"],
  summary: 'Fills the area under a line; the columns of a matrix are stacked.',
  example: 'x = linspace(-3, 3);\narea(x, exp(-x.^2))',
  seeAlso: ['fill', 'plot'],
  call(args, wanted) {
    const target = new Target(args);
    const count = countData(args, target.first) > 1 ? 2 : 1;
    const series = readSeries(target, target.first, count);
    const bottoms = stackBottoms(series, false);
    const layers = series.map(({ points, headings }, j): Layer => {
      const top = { x: points.x, y: points.y.map((value, k) => (value || 0) + bottoms[j][k]) };
      const round = (there: Float64Array, back: Float64Array): Float64Array =>
        Float64Array.from({ length: 2 * there.length }, (_, k) => there[k] ?? back[2 * there.length - 1 - k]);
      return {
        noun: 'area',
        type: 'area',
        points,
        style: {},
        heading: headings[1],
        grounded: 'y',
        sketch: (_, look) => [
          polygonOf({ x: round(top.x, top.x), y: round(top.y, bottoms[j]) }, { ...look, edge: 'none' }, 'none', 0.45),
          pathOf(top, { ...look, color: look.edge ?? look.face ?? look.color }),
          {
            type: 'probe',
            ...top,
            joined: true,
            names: [undefined, ''],
            fields: [{ name: 'value', values: points.y }],
          },
        ],
      };
    });
    return target.draw(withLayerOptions(layers, args, target.first + count), labelledLook(series), wanted);
  },
});
