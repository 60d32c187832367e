import { builtin } from '../../../language/builtin';
import { scalar, truth } from '../../../language/values/construct';
import { openScenesOf } from '../../pictures/open-scenes';
import { readFigureNumber, realArray } from '../arguments';
import { isOnActiveSide, newAxes } from '../model';
import { openFiguresOf } from '../open-figures';
import { FIGURE } from '../properties/figure';
import { withOptions } from '../properties/table';
import { Target } from '../target';

export const figure = builtin({
  forms: ['figure', 'figure(n)', "figure('Position', [0 0 width height])", 'n = figure'],
  summary: 'Starts a new figure, or goes back to figure n. A cell shows every figure that it draws in.',
  example: 'figure, plot([1 4 9])\nfigure, bar([1 4 9])',
  seeAlso: ['subplot', 'hold', 'clf', 'close'],
  call(args, wanted) {
    const numbered = args.count > 0 && !args.isText(0);
    const chosen = numbered ? readFigureNumber(args, 0) : undefined;
    const figures = openFiguresOf(args.session);
    openScenesOf(args.session).end();
    if (chosen === undefined) figures.show();
    const number = figures.select(chosen);
    if (args.count > Number(numbered))
      figures.store(number, withOptions(figures.figure(number), FIGURE, args, Number(numbered)));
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
    openScenesOf(args.session).end();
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
  call(args, wanted) {
    const figures = openFiguresOf(args.session);
    const number = args.count > 0 && !args.isText(0) ? readFigureNumber(args, 0) : figures.number;
    if (args.count > 0 && args.isText(args.count - 1)) args.choice(args.count - 1, ['reset']);
    openScenesOf(args.session).end();
    figures.clear(number);
    return wanted > 0 ? [scalar(number)] : [];
  },
});

export const cla = builtin({
  forms: ['cla', 'cla reset'],
  summary: 'Empties the current axes; with reset, their labels and limits too.',
  example: 'plot(1:3), hold on\ncla\nplot(3:-1:1)',
  seeAlso: ['clf'],
  call(args) {
    const target = new Target(args);
    openScenesOf(args.session).end();
    const { axes } = target;
    const reset = args.count > target.first && args.choice(target.first, ['reset']);
    target.store(
      reset
        ? { ...newAxes(axes.id, axes.region), placed: axes.placed, made: axes.made }
        : { ...axes, layers: axes.layers.filter((layer) => !isOnActiveSide(axes, layer)), colorsUsed: 0 },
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

export const ishold = builtin({
  forms: ['held = ishold'],
  summary: 'True while hold is on.',
  example: 'plot(1:3), hold on\nishold',
  seeAlso: ['hold'],
  call: (args) => [truth(new Target(args).axes.held)],
});

export const newplot = builtin({
  forms: ['axes = newplot'],
  summary: 'Readies the axes for a new plot: unless they are held, it empties them.',
  example: 'newplot\nline([0 1], [0 1])',
  seeAlso: ['cla', 'hold'],
  call(args, wanted) {
    const target = new Target(args);
    target.draw([], {}, 0);
    return target.result(wanted);
  },
});
