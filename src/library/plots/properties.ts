// What `set` can change and `get` can tell of axes, legends and figures.
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { readRange, readSwitch, readTexts, realArray } from './arguments';
import { caption, plainText } from './captions';
import { type Axes, type Direction, type Legend, type Look, type Ruler, withLook, withRuler } from './model';
import type { Interval } from './picture';
import { scaleOf } from './render/exhibit';
import { limitsOf, sketchesOf } from './render/limits';
import { type OptionReader, readSize, STYLE_OPTIONS, withoutEffect } from './style';

const MAX_TICKS = 500;

type Change = (axes: Axes) => Axes;

export function shownLimits(axes: Axes, direction: Direction): Interval {
  return limitsOf(axes, sketchesOf(axes).flat())[direction];
}

export function shownTicks(axes: Axes, direction: Direction): readonly number[] {
  const ruler = axes.look[direction];
  return ruler?.ticks ?? scaleOf(ruler, shownLimits(axes, direction), 6).ticks.map(({ at }) => at);
}

export function readTicks(args: Args, position: number): number[] {
  const { re } = realArray(args, position);
  if (re.length > MAX_TICKS) throw args.error(`takes up to ${counted(MAX_TICKS, 'tick')}, but was given ${re.length}.`);
  if (re.some((at, k) => !Number.isFinite(at) || at <= re[k - 1])) throw args.mismatch(position, 'ticks that increase');
  return Array.from(re);
}

/** Labels belong to the ticks that are there now, so those are kept. */
export function tickLabelChange(args: Args, position: number, direction: Direction): Change {
  const tickLabels = readTexts(args, position).map((label) =>
    plainText(caption([label], { literal: !label.includes('\\') })),
  );
  return (axes) => withRuler(axes, direction, { tickLabels, ticks: shownTicks(axes, direction) });
}

function ofLook(reader: OptionReader<Look>): OptionReader<Change> {
  return (args, at) => (axes) => withLook(axes, reader(args, at));
}

function ofRuler(direction: Direction, reader: OptionReader<Ruler>): OptionReader<Change> {
  return (args, at) => (axes) => withRuler(axes, direction, reader(args, at));
}

function rulerOptions(direction: 'x' | 'y' | 'z'): Record<string, OptionReader<Change>> {
  const letter = direction.toUpperCase();
  return {
    [`${letter}Lim`]: ofRuler(direction, (args, at) => ({ limits: readRange(args, at) })),
    [`${letter}Scale`]: ofRuler(direction, (args, at) => ({ log: args.choice(at, ['linear', 'log']) === 'log' })),
    [`${letter}Dir`]: ofRuler(direction, (args, at) => ({
      reversed: args.choice(at, ['normal', 'reverse']) === 'reverse',
    })),
    [`${letter}Tick`]: ofRuler(direction, (args, at) => ({ ticks: readTicks(args, at) })),
    [`${letter}TickLabel`]: (args, at) => tickLabelChange(args, at, direction),
    [`${letter}Grid`]: ofLook((args, at) => ({ grid: readSwitch(args, at) })),
  };
}

export const AXES_OPTIONS: Readonly<Record<string, OptionReader<Change>>> = {
  ...rulerOptions('x'),
  ...rulerOptions('y'),
  ...rulerOptions('z'),
  CLim: ofRuler('color', (args, at) => ({ limits: readRange(args, at) })),
  FontSize: ofLook((args, at) => ({ fontSize: readSize(args, at, 40) })),
  Box: ofLook((args, at) => ({ box: readSwitch(args, at) })),
  Visible: ofLook((args, at) => ({ hidden: !readSwitch(args, at) })),
  ColorOrderIndex: (args, at) => (axes) => ({ ...axes, colorsUsed: args.integer(at, 1) - 1 }),
  ...Object.fromEntries(
    [
      'Color',
      'FontName',
      'FontWeight',
      'LineWidth',
      'Position',
      'TickDir',
      'TickLabelInterpreter',
      'XAxisLocation',
      'YAxisLocation',
    ].map((name) => [name, ofLook(withoutEffect)]),
  ),
};

export const FIGURE_OPTIONS: Readonly<Record<string, OptionReader<object>>> = Object.fromEntries(
  ['Name', 'NumberTitle', 'Color', 'Position', 'Units', 'Visible'].map((name) => [name, withoutEffect]),
);

const PLACES = ['best', 'north', 'south', 'east', 'west', 'northeast', 'northwest', 'southeast', 'southwest'];
const SHORT_PLACES: Readonly<Record<string, string>> = {
  ne: 'northeast',
  nw: 'northwest',
  se: 'southeast',
  sw: 'southwest',
};

export const LEGEND_OPTIONS: Readonly<Record<string, OptionReader<Legend>>> = {
  Location(args, at) {
    const place = args.choice(at, [
      ...PLACES,
      ...PLACES.map((inside) => `${inside}outside`),
      ...Object.keys(SHORT_PLACES),
    ]);
    return { location: SHORT_PLACES[place] ?? place };
  },
  FontSize: (args, at) => ({ style: STYLE_OPTIONS.FontSize(args, at) }),
  Interpreter: (args, at) => ({ style: STYLE_OPTIONS.Interpreter(args, at) }),
  Orientation: withoutEffect,
  NumColumns: withoutEffect,
  Box: withoutEffect,
};
