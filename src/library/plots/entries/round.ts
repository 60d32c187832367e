// Plots by angle and radius.
import { counted } from '../../../core/user-error';
import { type Builtin, builtin } from '../../../language/builtin';
import { scalar } from '../../../language/values/construct';
import { isNumeric } from '../../../language/values/value';
import { tally } from '../../reduce/bins';
import { formatText } from '../../text/printf';
import { countData, numberArray, readMatching, readPlotted, readTexts, realArray } from '../arguments';
import { PAPER, SERIES_COLORS } from '../colors';
import { readLines } from '../layers/line';
import type { Label, Layer, Look } from '../model';
import type { Points } from '../picture';
import { NO_POINTS, pathOf, pointsOf, polygonOf, repeated, textLayer } from '../sketches';
import { withSpecAndOptions } from '../style';
import { checkSeriesCount, Target } from '../target';

function polarPlot(throughout: boolean): Builtin['call'] {
  return (args, wanted) => {
    const target = new Target(args);
    const lone = countData(args, target.first) === 1 ? args.peek(target.first) : undefined;
    // By itself, a complex number has its own angle, and real radii are spread over one turn.
    const inPolar = ({ x, y }: Points): Points => {
      if (!lone) return { x, y };
      if (isNumeric(lone) && lone.im)
        return { x: x.map((re, k) => Math.atan2(y[k], re)), y: x.map((re, k) => Math.hypot(re, y[k])) };
      return { x: x.map((_, k) => (2 * Math.PI * k) / Math.max(1, x.length - 1)), y };
    };
    const layers = readLines(target, 2).layers.map((layer) => ({
      ...layer,
      points: inPolar(layer.points),
      polar: true,
    }));
    return target.draw(layers, { polar: { throughout } }, wanted);
  };
}

export const polarplot = builtin({
  forms: ['polarplot(theta, r)', "polarplot(theta, r, 'r--', …)", 'polarplot(z)'],
  summary: 'Draws the radius r against the angle theta, in radians, or complex numbers by their angle and size.',
  example: 'theta = linspace(0, 2*pi, 300);\npolarplot(theta, 1 + cos(theta))',
  seeAlso: ['compass', 'rlim', 'plot'],
  call: polarPlot(true),
});

export const polar = builtin({
  forms: ['polar(theta, r)', "polar(theta, r, 'r--')"],
  summary: 'The older polarplot. What is added to it is placed by x and y.',
  example: 'theta = linspace(0, 2*pi, 300);\npolar(theta, sin(3 * theta))',
  seeAlso: ['polarplot'],
  call: polarPlot(false),
});

export const compass = builtin({
  forms: ['compass(u, v)', 'compass(z)', "compass(…, 'r')"],
  summary: 'Draws an arrow from the origin to each point (u, v), or to each complex number, on a polar grid.',
  example: 'compass(eig(magic(3) - 4 * [0 1 0; 0 0 1; 5 0 0]))',
  seeAlso: ['polarplot', 'quiver'],
  call(args, wanted) {
    const target = new Target(args);
    const { first } = target;
    const count = countData(args, first) > 1 ? 2 : 1;
    const { re, im } = numberArray(args, first);
    const [u, v] = count === 2 ? readMatching(args, first, 2).map((part) => part.re) : [re, im ?? re.map(() => 0)];
    const layer: Layer = {
      noun: 'compass',
      points: { x: u, y: v },
      style: {},
      movable: true,
      sketch({ x, y }, style) {
        const ends = (tips: Float64Array): Float64Array => repeated(tips.length, (k) => [0, tips[k], NaN]);
        return [
          { ...pathOf({ x: ends(x), y: ends(y) }, style), arrows: true },
          { type: 'probe', x, y },
        ];
      },
    };
    return target.draw(withSpecAndOptions([layer], args, first + count), { polar: {} }, wanted);
  },
});

interface Slice {
  readonly value: number;
  /** In turns, anticlockwise from the top. */
  readonly start: number;
  readonly share: number;
  /** How far it is pulled out. */
  readonly offset: number;
}

function sliceLayers({ value, start, share, offset }: Slice, label: Label, level: number | undefined): Layer[] {
  const toward = (turns: number, distance: number): number[] => [
    -distance * Math.sin(2 * Math.PI * turns),
    distance * Math.cos(2 * Math.PI * turns),
  ];
  const middle = start + share / 2;
  const [x, y] = toward(middle, offset);
  const steps = Math.ceil(120 * share) + 1;
  const arc = Array.from({ length: steps + 1 }, (_, k) => toward(start + (share * k) / steps, 1));
  const outline = pointsOf([...(share < 1 ? [[0, 0]] : []), ...arc].map(([across, up]) => [x + across, y + up]));
  const fields = [
    { name: 'value', values: Float64Array.of(value) },
    { name: '%', values: Float64Array.of(100 * share) },
  ];
  const place = toward(middle, offset + 1.1);
  return [
    {
      noun: `slice of ${Number((100 * share).toPrecision(3))}%`,
      type: 'patch',
      points: NO_POINTS,
      style: {},
      selfColored: level !== undefined,
      sketch: (_, style) => [
        { ...polygonOf(outline, { lineWidth: 0.9, ...style }, PAPER, 1), level },
        { type: 'probe', ...pointsOf([toward(middle, offset + 0.6)]), names: ['', ''], fields },
      ],
    },
    textLayer(place, { anchor: place[0] > 0.25 ? 'start' : place[0] < -0.25 ? 'end' : 'middle', ...label }),
  ];
}

export const pie = builtin({
  forms: ['pie(x)', 'pie(x, names)', 'pie(x, explode, names)', 'pie(categories)'],
  summary: 'Draws a slice for each value, or for each category. Values that add up to less than 1 leave a gap.',
  example: "pie([3 5 2], {'walk', 'bus', 'bike'})",
  seeAlso: ['bar', 'histogram'],
  call(args, wanted) {
    const target = new Target(args);
    let position = target.first;
    const plotted = readPlotted(args, position);
    const categories = plotted?.scale.categories;
    const values = categories
      ? tally(plotted.numbers.re, new Float64Array(categories.length))
      : realArray(args, position).re;
    if (!values.every((value) => value >= 0 && value < Infinity) || !values.some(Boolean))
      throw args.error(`needs finite values of 0 or more, and not all 0, but ${args.name(position)} has others.`);
    checkSeriesCount(args, 2 * values.length);
    const pulled =
      ++position < args.count && /^(double|logical)$/.test(args.peek(position).kind)
        ? realArray(args, position++).re
        : [];
    const format = args.isText(position) && args.text(position).includes('%') ? args.text(position++) : undefined;
    const names = position < args.count ? readTexts(args, position) : undefined;
    if (names && names.length !== values.length)
      throw args.error(`was given ${counted(names.length, 'name')} for ${counted(values.length, 'slice')}.`);
    const total = Math.max(
      1,
      values.reduce((sum, value) => sum + value, 0),
    );
    let start = 0;
    const layers = Array.from(values).flatMap((value, k) => {
      const share = value / total;
      const percent = format
        ? formatText(format, [scalar(100 * share)])
        : share > 0 && share < 0.005
          ? '< 1%'
          : `${Math.round(100 * share)}%`;
      const label = names
        ? { texts: [names[k]] }
        : { texts: [categories ? `${categories[k]} (${percent})` : percent], literal: true };
      const slice = { value, start, share, offset: pulled[k] ? 0.1 : 0 };
      start += share;
      return sliceLayers(slice, label, values.length > SERIES_COLORS.length ? k : undefined);
    });
    const look: Look = { aspect: 'equal', hidden: true, x: { limits: [-1.9, 1.9] }, y: { limits: [-1.3, 1.3] } };
    return target.draw(layers, look, wanted);
  },
});
