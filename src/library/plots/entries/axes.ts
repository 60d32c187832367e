import { rowOf } from '../../../core/array/dense';
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { numeric, scalar } from '../../../language/values/construct';
import { checkedRange, readRange, readSwitch, realArray } from '../arguments';
import type { Direction } from '../model';
import type { Interval } from '../picture';
import { readTicks, shownLimits, shownTicks, tickLabelChange } from '../properties';
import { SPACE_VIEW } from '../sketches';
import { Target } from '../target';

const DIRECTIONS = ['x', 'y', 'z'] as const;

function limitsEntry(name: string, direction: Direction, example: string): Builtin {
  return builtin({
    forms: [`${name}([low high])`, `${name} auto`, `limits = ${name}`],
    summary: `Sets or tells the range of ${direction === 'color' ? 'values that the colormap covers' : `the ${direction} axis`}. An end at Inf or -Inf follows the data.`,
    example: `${example}\n${name}([0 5])`,
    seeAlso: direction === 'color' ? ['colormap', 'colorbar'] : ['axis'],
    call(args) {
      const target = new Target(args);
      const { first } = target;
      if (args.count === first) return [numeric(rowOf(shownLimits(target.axes, direction)))];
      const mode = args.isText(first) ? args.choice(first, ['auto', 'manual', 'tight']) : undefined;
      const frozen = (): Interval =>
        shownLimits(mode === 'tight' ? { ...target.axes, look: { tight: true } } : target.axes, direction);
      target.rule(direction, { limits: mode === 'auto' ? undefined : mode ? frozen() : readRange(args, first) });
      return [];
    },
  });
}

export const xlim = limitsEntry('xlim', 'x', 'plot(1:10)');
export const ylim = limitsEntry('ylim', 'y', 'plot(1:10)');
export const zlim = limitsEntry('zlim', 'z', 'surf(peaks(20))');
export const clim = limitsEntry('clim', 'color', 'imagesc(magic(4))');
export const caxis = limitsEntry('caxis', 'color', 'imagesc(magic(4))');

function ticksEntry(direction: 'x' | 'y'): Builtin {
  return builtin({
    forms: [`${direction}ticks(values)`, `${direction}ticks auto`, `values = ${direction}ticks`],
    summary: `Sets or tells where the ${direction} axis has ticks.`,
    example: `plot(0:10, 0:10)\n${direction}ticks([0 5 10])`,
    seeAlso: [`${direction}ticklabels`, `${direction}lim`],
    call(args) {
      const target = new Target(args);
      const { first } = target;
      if (args.count === first) return [numeric(rowOf(shownTicks(target.axes, direction)))];
      const automatic = args.isText(first) && args.choice(first, ['auto']);
      target.rule(
        direction,
        automatic ? { ticks: undefined, tickLabels: undefined } : { ticks: readTicks(args, first) },
      );
      return [];
    },
  });
}

function tickLabelsEntry(direction: 'x' | 'y'): Builtin {
  return builtin({
    forms: [`${direction}ticklabels(names)`],
    summary: `Writes names at the ticks of the ${direction} axis.`,
    example: `plot(1:3)\n${direction}ticks(1:3)\n${direction}ticklabels({'low', 'middle', 'high'})`,
    seeAlso: [`${direction}ticks`],
    call(args) {
      const target = new Target(args);
      target.store(tickLabelChange(args, target.first, direction)(target.axes));
      return [];
    },
  });
}

export const xticks = ticksEntry('x');
export const yticks = ticksEntry('y');
export const xticklabels = tickLabelsEntry('x');
export const yticklabels = tickLabelsEntry('y');

const AXIS_MODES = {
  equal: (target) => target.restyle({ aspect: 'equal' }),
  square: (target) => target.restyle({ aspect: 'square' }),
  image: (target) => target.restyle({ aspect: 'equal', tight: true }),
  normal: (target) => target.restyle({ aspect: 'auto' }),
  tight(target) {
    AXIS_MODES.auto(target);
    target.restyle({ tight: true });
  },
  padded: (target) => target.restyle({ tight: false }),
  auto(target) {
    for (const direction of DIRECTIONS) target.rule(direction, { limits: undefined });
    target.restyle({ tight: false });
  },
  manual(target) {
    for (const direction of DIRECTIONS) target.rule(direction, { limits: shownLimits(target.axes, direction) });
  },
  ij: (target) => target.rule('y', { reversed: true }),
  xy: (target) => target.rule('y', { reversed: false }),
  on: (target) => target.restyle({ hidden: false }),
  off: (target) => target.restyle({ hidden: true }),
  // A plot in space always keeps its size as it turns.
  vis3d: () => undefined,
} as Readonly<Record<string, (target: Target) => void>>;

export const axis = builtin({
  forms: [
    'axis([xmin xmax ymin ymax])',
    'axis equal',
    'axis square',
    'axis tight',
    'axis off',
    'axis ij',
    'limits = axis',
  ],
  summary: 'Sets the limits and shape of the plot. With equal, a unit is as long on each axis, so circles are round.',
  example: 't = linspace(0, 2*pi);\nplot(2 * cos(t), sin(t))\naxis equal',
  seeAlso: ['xlim', 'grid'],
  call(args) {
    const target = new Target(args);
    if (args.count === target.first) {
      const { axes } = target;
      return [
        numeric(
          rowOf(DIRECTIONS.slice(0, axes.look.view ? 3 : 2).flatMap((direction) => shownLimits(axes, direction))),
        ),
      ];
    }
    for (let position = target.first; position < args.count; position++) {
      if (args.isText(position)) {
        AXIS_MODES[args.choice(position, Object.keys(AXIS_MODES))](target);
        continue;
      }
      const { re } = realArray(args, position);
      if (re.length !== 4 && re.length !== 6)
        throw args.mismatch(position, '[xmin xmax ymin ymax], or those and [zmin zmax]');
      for (let k = 0; k < re.length; k += 2)
        target.rule(DIRECTIONS[k / 2], { limits: checkedRange(args, re[k], re[k + 1]) });
    }
    return [];
  },
});

export const grid = builtin({
  forms: ['grid on', 'grid off', 'grid'],
  summary: 'Shows or hides the grid lines.',
  example: 'plot([1 4 9])\ngrid on',
  seeAlso: ['axis', 'box'],
  call(args) {
    const target = new Target(args);
    const given = args.count > target.first;
    target.restyle({
      grid: given ? args.choice(target.first, ['on', 'off', 'minor']) !== 'off' : !target.axes.look.grid,
    });
    return [];
  },
});

export const box = builtin({
  forms: ['box on', 'box off'],
  summary: 'Shows or hides the frame around the plot.',
  example: 'plot([1 4 9])\nbox off',
  seeAlso: ['grid', 'axis'],
  call(args) {
    const target = new Target(args);
    target.restyle({
      box: args.count > target.first ? readSwitch(args, target.first) : target.axes.look.box === false,
    });
    return [];
  },
});

function readView(args: Args, position: number): Interval {
  const given =
    args.count > position + 1
      ? [args.number(position), args.number(position + 1)]
      : Array.from(realArray(args, position).re);
  const [first, second, third] = given;
  if (given.length === 1 && (first === 2 || first === 3)) return first === 2 ? [0, 90] : SPACE_VIEW;
  if (given.length < 2 || given.length > 3 || !given.every(Number.isFinite)) {
    throw args.error('needs 2, 3, an azimuth and an elevation in degrees, or a direction [x y z].');
  }
  const degrees = (y: number, x: number): number => (Math.atan2(y, x) * 180) / Math.PI;
  return given.length === 2 ? [first, second] : [degrees(first, 0 - second), degrees(third, Math.hypot(first, second))];
}

export const view = builtin({
  forms: ['view(azimuth, elevation)', 'view(2)', 'view(3)', 'view([x y z])', '[azimuth, elevation] = view'],
  summary: 'Sets the direction, in degrees, from which a plot is seen.',
  example: 'surf(peaks(30))\nview(45, 20)',
  seeAlso: ['surf', 'plot3'],
  call(args) {
    const target = new Target(args);
    if (args.count === target.first) return (target.axes.look.view ?? [0, 90]).map((angle) => scalar(angle));
    target.restyle({ view: readView(args, target.first) });
    return [];
  },
});
