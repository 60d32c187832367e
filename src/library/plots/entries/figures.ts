import { checkpoint } from '../../../core/interrupt';
import { extentOf } from '../../../core/statistics/extent';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { scalar } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { realArray } from '../arguments';
import { BLANK, newAxes } from '../model';
import { openFiguresOf } from '../open-figures';
import { FIGURE_OPTIONS } from '../properties';
import { readOptions, withoutEffect } from '../style';
import { MAX_FIGURE, Target } from '../target';

const MAX_SIDE = 40;

function readFigureNumber(args: Args, position: number): number {
  const number = args.integer(position, 1);
  if (number > MAX_FIGURE) throw args.error(`takes figure numbers up to ${MAX_FIGURE}, but was given ${number}.`);
  return number;
}

export const figure = builtin({
  forms: ['figure', 'figure(n)', 'n = figure'],
  summary: 'Starts a new figure, or goes back to figure n. A cell shows every figure that it draws in.',
  example: 'figure, plot([1 4 9])\nfigure, bar([1 4 9])',
  seeAlso: ['subplot', 'hold', 'clf', 'close'],
  call(args, wanted) {
    const numbered = args.count > 0 && !args.isText(0);
    const chosen = numbered ? readFigureNumber(args, 0) : undefined;
    readOptions(args, numbered ? 1 : 0, FIGURE_OPTIONS);
    const figures = openFiguresOf(args.session);
    if (chosen === undefined) figures.show();
    const number = figures.select(chosen);
    return wanted > 0 ? [scalar(number)] : [];
  },
});

export const close = builtin({
  forms: ['close', 'close(n)', 'close all'],
  summary: 'Closes figures, so that later plots start afresh. What they showed stays under their cells.',
  example: 'plot(1:3), hold on\nclose all\nplot(3:-1:1)',
  seeAlso: ['figure', 'clf'],
  call(args) {
    const figures = openFiguresOf(args.session);
    if (args.isText(0)) {
      for (let position = 0; position < args.count; position++) args.choice(position, ['all', 'force', 'hidden']);
      figures.close();
    } else figures.close(args.count > 0 ? Array.from(realArray(args, 0).re) : figures.numbers.slice(-1));
    return [];
  },
});

export const clf = builtin({
  forms: ['clf', 'clf(n)'],
  summary: 'Empties the current figure.',
  example: 'clf\nhold on\nplot(1:3)\nplot(3:-1:1)',
  seeAlso: ['cla', 'figure', 'close'],
  call(args) {
    const figures = openFiguresOf(args.session);
    if (args.isText(0)) args.choice(0, ['reset']);
    figures.store(args.count > 0 && !args.isText(0) ? readFigureNumber(args, 0) : figures.number, BLANK);
    return [];
  },
});

export const cla = builtin({
  forms: ['cla', 'cla reset'],
  summary: 'Empties the current axes; with reset, their labels and limits too.',
  example: 'plot(1:3), hold on\ncla\nplot(3:-1:1)',
  seeAlso: ['clf'],
  call(args) {
    const target = new Target(args);
    const { axes } = target;
    const reset = args.count > target.first && args.choice(target.first, ['reset']);
    target.store(
      reset ? { ...newAxes(axes.id, axes.region), made: axes.made } : { ...axes, layers: [], colorsUsed: 0 },
    );
    return [];
  },
});

export const hold = builtin({
  forms: ['hold on', 'hold off', 'hold'],
  summary: 'With on, later plots add to this one, in this cell or a later one. With off, they replace it.',
  example: "plot([1 4 9], 'o')\nhold on\nplot([1 5 9])\nhold off",
  seeAlso: ['plot', 'figure'],
  call(args) {
    const target = new Target(args);
    const { axes } = target;
    const held = args.count > target.first ? args.choice(target.first, ['on', 'off', 'all']) !== 'off' : !axes.held;
    target.figures.storeAxes(target.figure, { ...axes, held }, false);
    return [];
  },
});

/** Selects the axes over the given places of a grid, which are counted row by row. */
function selectPlaces(args: Args, rows: number, columns: number, places: readonly number[], wanted: number): Value[] {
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
  const figures = openFiguresOf(args.session);
  // The first place starts a figure; a later one continues it, even from an earlier cell.
  if (top + left === 0) figures.begin();
  figures.selectAxes({
    left: left / columns,
    top: top / rows,
    width: (right - left + 1) / columns,
    height: (bottom - top + 1) / rows,
  });
  return new Target(args).result(wanted);
}

export const subplot = builtin({
  forms: ['subplot(rows, columns, place)', 'subplot(2, 2, [3 4])', 'subplot(221)', 'axes = subplot(…)'],
  summary: 'Cuts the figure into a grid and sends the next plots to one place of it, counted row by row.',
  example: 'subplot(1, 2, 1), plot([1 4 9])\nsubplot(1, 2, 2), bar([1 4 9])',
  seeAlso: ['tiledlayout', 'sgtitle', 'figure'],
  call(args, wanted) {
    if (args.count !== 1)
      return selectPlaces(args, args.integer(0, 1), args.integer(1, 1), Array.from(realArray(args, 2).re), wanted);
    const digits = args.isText(0) ? args.text(0) : String(args.number(0));
    if (!/^[1-9]{3}$/.test(digits))
      throw args.error('needs rows, columns and a place, as in subplot(2, 1, 1) or subplot(211).');
    const [rows, columns, place] = Array.from(digits, Number);
    return selectPlaces(args, rows, columns, [place], wanted);
  },
});

export const tiledlayout = builtin({
  forms: ['tiledlayout(rows, columns)'],
  summary: 'Starts a grid of plots, which nexttile fills in turn.',
  example: 'tiledlayout(1, 2)\nnexttile, plot([1 4 9])\nnexttile, bar([1 4 9])',
  seeAlso: ['nexttile', 'subplot'],
  call(args) {
    const figures = openFiguresOf(args.session);
    readOptions(args, 2, { TileSpacing: withoutEffect, Padding: withoutEffect });
    figures.store(figures.number, { ...BLANK, tiles: [args.integer(0, 1), args.integer(1, 1)] });
    return [];
  },
});

export const nexttile = builtin({
  forms: ['nexttile', 'nexttile(place)'],
  summary: 'Sends the next plots to the next place in the grid that tiledlayout made.',
  example: 'tiledlayout(2, 1)\nnexttile, plot([1 4 9])\nnexttile, stem([1 4 9])',
  seeAlso: ['tiledlayout', 'subplot'],
  call(args, wanted) {
    const figures = openFiguresOf(args.session);
    const current = figures.figure();
    if (!current.tiles) throw args.error('needs a grid.', 'Call tiledlayout(rows, columns) first.');
    return selectPlaces(args, ...current.tiles, [args.has(0) ? args.integer(0, 1) : current.axes.length + 1], wanted);
  },
});

export const drawnow = builtin({
  forms: ['drawnow'],
  summary: 'Shows the figures as they are now, without waiting for the cell to end.',
  example: 'for k = 1:5\n  plot((1:10) .^ (1 / k))\n  drawnow\nend',
  seeAlso: ['pause', 'slider'],
  call(args) {
    if (args.count > 0) args.choice(0, ['limitrate']);
    openFiguresOf(args.session).show();
    return [];
  },
});

export const pause = builtin({
  forms: ['pause(seconds)'],
  summary: 'Shows the figures as they are now, and waits.',
  example: 'for k = 1:3\n  bar(1:k)\n  pause(0.01)\nend',
  seeAlso: ['drawnow', 'slider'],
  call(args) {
    const seconds = args.count > 0 ? args.number(0) : 0;
    if (!(seconds >= 0 && seconds < Infinity))
      throw args.error(`needs a finite number of seconds, 0 or more, but was given ${seconds}.`);
    if (args.count === 0)
      args.session.note('pause does not wait for a key here. Split the code into cells to go through it step by step.');
    openFiguresOf(args.session).show();
    const end = performance.now() + 1000 * seconds;
    // Without shared memory a worker has no way to sleep, so it watches the clock.
    const bed = typeof SharedArrayBuffer === 'undefined' ? undefined : new Int32Array(new SharedArrayBuffer(4));
    while (performance.now() < end) {
      checkpoint();
      if (bed) Atomics.wait(bed, 0, 0, Math.min(10, end - performance.now()));
    }
    return [];
  },
});
