// The properties of one axis, by the names that `ax.XAxis` has and by those that the axes have, such as XLim.
import { rowOf } from '../../../core/array/dense';
import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { numeric, scalar, text } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { formatText } from '../../text/printf';
import { readPlaces, readRange, readTexts } from '../arguments';
import { tickText } from '../captions';
import { INK } from '../colors';
import { type Axes, type Direction, type Ruler, withRuler } from '../model';
import { shownLimits, shownScale } from '../render/scales';
import { ANGLE, OFF_ON, paint, rowValue, textsValue, words } from './codecs';
import { common, FONT_LOOKS } from './style';
import { field, type Property, type Table, unhonoured, within } from './table';

const MAX_TICKS = 500;

export function readTicks(args: Args, position: number, meaning?: Ruler['meaning']): number[] {
  const re = readPlaces(args, position, meaning);
  if (re.length > MAX_TICKS) throw args.error(`takes up to ${counted(MAX_TICKS, 'tick')}, but was given ${re.length}.`);
  if (re.some((at, k) => !Number.isFinite(at) || at <= re[k - 1])) throw args.mismatch(position, 'ticks that increase');
  return Array.from(re);
}

function shownTicks(axes: Axes, direction: Direction): readonly number[] {
  return axes.look[direction]?.ticks ?? shownScale(axes, direction).ticks.map(({ at }) => at);
}

const NAMED_FORMATS = new Map([
  ['auto', undefined],
  ['usd', '$%.2f'],
  ['eur', '€%.2f'],
  ['gbp', '£%.2f'],
  ['percentage', '%g%%'],
  ['degrees', '%g°'],
]);

function readFormat(args: Args, position: number): Ruler['format'] {
  const given = args.text(position);
  const format = NAMED_FORMATS.has(given) ? NAMED_FORMATS.get(given) : given.replace('%,', '%');
  if (format === undefined) return undefined;
  if (!format.includes('%')) throw args.mismatch(position, "a format such as '%.2f'");
  const write = (at: number): string => formatText(format, [scalar(at)]);
  // A bad format fails here, not when the figure is drawn.
  write(0);
  return write;
}

const OWN: Table<Ruler> = {
  Scale: field('log', words({ linear: false, log: true })),
  Direction: field('reversed', words({ normal: false, reverse: true })),
  Color: field('color', paint(INK)),
  TickLabelRotation: field('angle', ANGLE),
  TickLabelFormat: {
    get: ({ kept }) => kept?.TickLabelFormat ?? text('%g'),
    set: (ruler, args, at) => ({
      ...ruler,
      format: readFormat(args, at),
      kept: { ...ruler.kept, TickLabelFormat: args.value(at) },
    }),
  },
  Visible: field('hidden', OFF_ON),
  ...common(),
  ...unhonoured(
    `${FONT_LOOKS} FontSize=10 FontWeight=normal FontAngle=normal LineWidth=0.5 Exponent=0 MinorTick=off MinorTickValues ` +
      'TickDirection=in TickLength=0.01,0.025 TickLabelInterpreter=tex TickLabelColor=0,0,0',
  ),
};

function rulerProperties(direction: Direction): Table<Axes> {
  const changing =
    (read: (axes: Axes, args: Args, at: number) => Ruler): Property<Axes>['set'] =>
    (axes, args, at) =>
      withRuler(axes, direction, read(axes, args, at));
  /** 'manual' fixes what is shown now. */
  const mode = (key: keyof Ruler, shown: (axes: Axes) => Ruler): Property<Axes> => ({
    get: ({ look }) => text(look[direction]?.[key] ? 'manual' : 'auto'),
    set: changing((axes, args, at) =>
      args.choice(at, ['auto', 'manual']) === 'auto' ? { [key]: undefined } : shown(axes),
    ),
  });
  const shownLabels = (axes: Axes): readonly string[] =>
    axes.look[direction]?.tickLabels ?? shownScale(axes, direction).ticks.map((tick) => tick.text.replace('−', '-'));
  const placesValue = ({ look }: Axes, places: readonly number[]): Value =>
    look[direction]?.meaning?.valuesAt(numeric(rowOf(places))) ?? rowValue(places);
  return {
    Limits: {
      get: (axes) => placesValue(axes, shownLimits(axes, direction)),
      set: changing(({ look }, args, at) => ({ limits: readRange(args, at, look[direction]?.meaning) })),
    },
    TickValues: {
      get: (axes) => placesValue(axes, shownTicks(axes, direction)),
      set: changing(({ look }, args, at) => ({ ticks: readTicks(args, at, look[direction]?.meaning) })),
    },
    TickLabels: {
      get: (axes) => textsValue(shownLabels(axes)),
      set: changing((axes, args, at) => {
        const given = readTexts(args, at);
        const labels = args.isText(at) ? (given[0] ?? '').split('|') : given;
        const tickLabels = labels.map(tickText);
        // Labels belong to the ticks that are there now, so those are kept.
        return tickLabels.some(Boolean) ? { tickLabels, ticks: shownTicks(axes, direction) } : { tickLabels };
      }),
    },
    LimitsMode: mode('limits', (axes) => ({ limits: shownLimits(axes, direction) })),
    TickValuesMode: mode('ticks', (axes) => ({ ticks: shownTicks(axes, direction) })),
    TickLabelsMode: mode('tickLabels', (axes) => ({
      tickLabels: shownLabels(axes),
      ticks: shownTicks(axes, direction),
    })),
    ...within<Axes, Ruler>(
      OWN,
      ({ look }) => look[direction] ?? {},
      (axes, ruler) => withRuler(axes, direction, ruler),
    ),
  };
}

export const RULERS: Readonly<Record<Direction, Table<Axes>>> = {
  x: rulerProperties('x'),
  y: rulerProperties('y'),
  z: rulerProperties('z'),
  color: rulerProperties('color'),
};

const NAMES_IN_AXES = {
  Lim: 'Limits',
  Scale: 'Scale',
  Dir: 'Direction',
  Tick: 'TickValues',
  TickLabel: 'TickLabels',
  TickLabelRotation: 'TickLabelRotation',
  Color: 'Color',
  LimMode: 'LimitsMode',
  TickMode: 'TickValuesMode',
  TickLabelMode: 'TickLabelsMode',
};

/** XLim, XScale and so on, for the given letter. */
export function rulerInAxes(letter: string, direction: Direction): Table<Axes> {
  return Object.fromEntries(
    Object.entries(NAMES_IN_AXES).map(([name, own]) => [letter + name, RULERS[direction][own]]),
  );
}
