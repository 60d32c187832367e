// Several axes in one figure.
import { extentOf } from '../../../core/statistics/extent';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { scalar } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { countData, entryCount, readFigureNumber, realArray } from '../arguments';
import { addressOf } from '../handles';
import { WHOLE } from '../model';
import { type OpenFigures, openFiguresOf } from '../open-figures';
import type { Interval, Region } from '../picture';
import { AXES, readRegion } from '../properties/axes';
import { FIGURE } from '../properties/figure';
import { withOptions } from '../properties/table';
import { Target } from '../target';

const MAX_SIDE = 40;

/** The part of a grid that the given places cover, which are counted row by row. */
function regionOf(args: Args, [rows, columns]: Interval, places: readonly number[]): Region {
  if (rows > MAX_SIDE || columns > MAX_SIDE)
    throw args.error(`makes up to ${MAX_SIDE} rows and columns, but was asked for ${rows}×${columns}.`);
  const outside = places.find((place) => !(Number.isInteger(place) && place >= 1 && place <= rows * columns));
  if (outside !== undefined || places.length === 0) {
    throw args.error(
      `has places 1 to ${rows * columns} in a ${rows}×${columns} grid, but was asked for ${outside ?? 'none'}.`,
    );
  }
  const [top, bottom] = extentOf([places.map((place) => Math.floor((place - 1) / columns))]);
  const [left, right] = extentOf([places.map((place) => (place - 1) % columns)]);
  return {
    left: left / columns,
    top: top / rows,
    width: (right - left + 1) / columns,
    height: (bottom - top + 1) / rows,
  };
}

/** Gives the current axes the name-value pairs from `position` on, and returns their handle. */
function finished(args: Args, position: number, wanted: number): Value[] {
  const figures = openFiguresOf(args.session);
  const target = new Target(args, true, { figure: figures.number, axes: figures.axes.id, layer: 0 });
  if (position < args.count) target.store(withOptions(target.axes, AXES, args, position));
  return target.result(wanted);
}

/** Makes the axes that the first argument names current, if it names any. */
function selectNamed(args: Args): boolean {
  const target = new Target(args);
  if (target.first === 0) return false;
  const { figures, figure, axes } = target;
  figures.select(figure);
  figures.store(figure, { ...figures.figure(figure), current: axes.id }, false);
  figures.storeAxes(figure, axes, false);
  return true;
}

export const subplot = builtin({
  forms: [
    'subplot(rows, columns, place)',
    'subplot(2, 2, [3 4])',
    'subplot(221)',
    "subplot('Position', [left bottom width height])",
    'axes = subplot(…)',
  ],
  summary: 'Cuts the figure into a grid and sends the next plots to one place of it, counted row by row.',
  example: 'subplot(1, 2, 1), plot([1 4 9])\nsubplot(1, 2, 2), bar([1 4 9])',
  seeAlso: ['tiledlayout', 'axes', 'sgtitle', 'figure'],
  call(args, wanted) {
    const figures = openFiguresOf(args.session);
    args.takeFlag('align', 'replace');
    if (selectNamed(args)) return finished(args, 1, wanted);
    if (args.count > 1 && args.isText(0)) {
      args.choice(0, ['Position']);
      figures.selectAxes(readRegion(args, 1), true);
      return finished(args, 2, wanted);
    }
    const brief = countData(args, 0) < 2;
    const digits = !brief ? '' : args.isText(0) ? args.text(0) : String(args.number(0));
    if (brief && !/^[1-9]{3}$/.test(digits))
      throw args.error('needs rows, columns and a place, as in subplot(2, 1, 1) or subplot(211).');
    const [rows, columns, ...places] = brief
      ? Array.from(digits, Number)
      : [args.integer(0, 1), args.integer(1, 1), ...realArray(args, 2).re];
    const region = regionOf(args, [rows, columns], places);
    // The first place starts a figure; a later one continues it, even from an earlier cell.
    if (region.top + region.left === 0) figures.begin();
    figures.selectAxes(region);
    return finished(args, brief ? 1 : 3, wanted);
  },
});

export const axes = builtin({
  forms: ["axes('Position', [left bottom width height])", 'h = axes', 'axes(h)'],
  summary: 'Adds axes to the figure, at a place given in fractions of it, or sends the next plots to axes that it has.',
  example:
    "x = 0:0.01:10;\nplot(x, exp(-x) .* sin(9 * x))\naxes('Position', [0.55 0.6 0.3 0.25])\nplot(x(500:end), exp(-x(500:end)))",
  seeAlso: ['subplot', 'gca', 'axis'],
  call(args, wanted) {
    const figures = openFiguresOf(args.session);
    if (selectNamed(args)) return finished(args, 1, wanted);
    const named = args.count > 1 && args.isText(0) && /^parent$/i.test(args.text(0));
    const first = named ? 2 : Math.min(1, countData(args, 0));
    const parent =
      first > 0 ? readFigureNumber(args, first - 1) : args.takeOption('Parent', (at) => readFigureNumber(args, at));
    if (parent) figures.select(parent);
    if (args.count === first) figures.begin();
    figures.addAxes(WHOLE);
    return finished(args, first, wanted);
  },
});

export const tiledlayout = builtin({
  forms: ['tiledlayout(rows, columns)', 'tiledlayout flow'],
  summary: 'Starts a grid of plots, which nexttile fills in turn. With flow, the grid grows to hold them.',
  example: 'tiledlayout(1, 2)\nnexttile, plot([1 4 9])\nnexttile, bar([1 4 9])',
  seeAlso: ['nexttile', 'subplot'],
  call(args, wanted) {
    const figures = openFiguresOf(args.session);
    const given = countData(args, 0);
    const first = given % 2;
    if (first > 0) figures.select(readFigureNumber(args, 0));
    const sized = given > 1;
    const worded = !sized && (args.count - first) % 2 === 1 && args.choice(first, ['flow']);
    figures.clear(figures.number, { tiles: sized ? [args.integer(first, 1), args.integer(first + 1, 1)] : 'flow' });
    figures.store(figures.number, withOptions(figures.figure(), FIGURE, args, first + (sized ? 2 : worded ? 1 : 0)));
    return wanted > 0 ? [scalar(figures.number)] : [];
  },
});

/** Moves the figure's axes into a grid that has room for one more, and gives that grid. */
function grownGrid(args: Args, figures: OpenFigures): Interval {
  const figure = figures.figure();
  const columns = Math.ceil(Math.sqrt(figure.axes.length + 1));
  const grid = [Math.ceil((figure.axes.length + 1) / columns), columns] as const;
  figures.store(figures.number, {
    ...figure,
    axes: figure.axes.map((one, k) => ({ ...one, region: regionOf(args, grid, [k + 1]) })),
  });
  return grid;
}

export const nexttile = builtin({
  forms: ['nexttile', 'nexttile(place)', 'nexttile([rows columns])', 'nexttile(place, [rows columns])'],
  summary: 'Sends the next plots to the next free place in the grid that tiledlayout made, or to several places.',
  example: 'tiledlayout(2, 2)\nnexttile, plot([1 4 9])\nnexttile, stem([1 4 9])\nnexttile([1 2]), bar([1 4 9])',
  seeAlso: ['tiledlayout', 'subplot'],
  call(args, wanted) {
    const figures = openFiguresOf(args.session);
    const spanned = args.count > 0 && entryCount(args, args.count - 1) === 2;
    const [down, across] = spanned ? realArray(args, args.count - 1).re : [1, 1];
    const numbers = Array.from({ length: args.count - Number(spanned) }, (_, at) => args.integer(at, 1));
    if (numbers.length > 1) figures.select(readFigureNumber(args, 0));
    if (!figures.figure().tiles) figures.clear(figures.number, { tiles: 'flow' });
    const { tiles = 'flow', axes: all } = figures.figure();
    const chosen = all[(numbers.at(-1) ?? 0) - 1];
    if (tiles === 'flow') {
      figures.selectAxes(chosen?.region ?? regionOf(args, grownGrid(args, figures), [all.length + 1]));
      return finished(args, args.count, wanted);
    }
    const isFree = (place: number): boolean => {
      const { left, top, width, height } = regionOf(args, tiles, [place]);
      const [x, y] = [left + width / 2, top + height / 2];
      return !all.some(
        ({ region, overlay }) =>
          !overlay &&
          x > region.left &&
          x < region.left + region.width &&
          y > region.top &&
          y < region.top + region.height,
      );
    };
    // The layout's handle is its figure's number, so nexttile(t) looks like a place. One that is taken is passed over.
    const isLayout =
      numbers.length === 1 &&
      numbers[0] === figures.number &&
      !/^(\d|argument)/.test(args.name(0)) &&
      !isFree(numbers[0]);
    let place = isLayout ? undefined : numbers.at(-1);
    if (place === undefined) for (place = 1; !isFree(place); ) place++;
    figures.selectAxes(regionOf(args, tiles, [place, place + (down - 1) * tiles[1] + across - 1]));
    return finished(args, args.count, wanted);
  },
});

export const linkaxes = builtin({
  forms: ['linkaxes(axes)', "linkaxes(axes, 'x')", "linkaxes(axes, 'off')"],
  summary: 'Makes several axes of a figure show the same limits.',
  example: "a = subplot(2, 1, 1); plot(1:5)\nb = subplot(2, 1, 2); plot(1:9)\nlinkaxes([a b], 'x')",
  seeAlso: ['subplot', 'xlim'],
  call(args) {
    const figures = openFiguresOf(args.session);
    const addresses = Array.from(realArray(args, 0).re, addressOf);
    const directions = args.count > 1 ? args.choice(1, ['x', 'y', 'z', 'xy', 'xz', 'yz', 'xyz', 'off']) : 'xyz';
    if (addresses.some((address) => !address?.axes)) throw args.mismatch(0, 'handles of axes');
    for (const number of figures.numbers) {
      const ids = addresses.flatMap((address) => (address?.figure === number ? [address.axes] : []));
      if (ids.length === 0) continue;
      const figure = figures.figure(number);
      const others = figure.links?.filter((link) => !link.ids.some((id) => ids.includes(id))) ?? [];
      figures.store(number, { ...figure, links: directions === 'off' ? others : [...others, { ids, directions }] });
    }
    return [];
  },
});
