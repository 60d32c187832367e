import { rowOf } from '../../../core/array/dense';
import { type Builtin, builtin } from '../../../language/builtin';
import { numeric, scalar } from '../../../language/values/construct';
import { checkedRange, readSwitch, realArray } from '../arguments';
import { seriesColor } from '../colors';
import { type Axes, COORDINATES, type Coordinate, type Direction, onSide, withLook } from '../model';
import { AXES, readView } from '../properties/axes';
import { RULERS } from '../properties/rulers';
import type { Property } from '../properties/table';
import { shownLimits } from '../render/scales';
import { Target } from '../target';

/** Tells a property of the axes, or sets it. The words auto and manual go to its `mode`, and mode asks for that. */
function accessor(property: Property<Axes>, mode?: Property<Axes>): Builtin['call'] {
  return (args) => {
    const target = new Target(args);
    const { first, axes } = target;
    if (args.count === first) return [property.get(axes)];
    const word = mode && args.isText(first) ? args.text(first) : '';
    if (mode && word === 'mode') return [mode.get(axes)];
    const { set } = mode && /^(auto|manual)$/.test(word) ? mode : property;
    target.store(set?.(axes, args, first) ?? axes);
    return [];
  };
}

function limitsEntry(name: string, direction: Direction, example: string): Builtin {
  const access = accessor(RULERS[direction].Limits, RULERS[direction].LimitsMode);
  return builtin({
    forms: [`${name}([low high])`, `${name} auto`, `limits = ${name}`],
    summary: `Sets or tells the range of ${direction === 'color' ? 'values that the colormap covers' : `the ${direction} axis`}. An end at Inf or -Inf follows the data.`,
    example: `${example}\n${name}([0 5])`,
    seeAlso: direction === 'color' ? ['colormap', 'colorbar'] : ['axis'],
    call(args, wanted) {
      const last = args.count - 1;
      const word =
        last >= 0 && args.isText(last)
          ? args.choice(last, ['auto', 'manual', 'mode', 'tight', 'padded', 'tickaligned'])
          : '';
      if (!/^(tight|padded|tickaligned)$/.test(word)) return access(args, wanted);
      const target = new Target(args);
      target.rule(direction, { limits: undefined });
      if (word === 'tight')
        target.rule(direction, { limits: shownLimits(withLook(target.axes, { tight: true }), direction) });
      return [];
    },
  });
}

export const xlim = limitsEntry('xlim', 'x', 'plot(1:10)');
export const ylim = limitsEntry('ylim', 'y', 'plot(1:10)');
export const zlim = limitsEntry('zlim', 'z', 'surf(peaks(20))');
export const clim = limitsEntry('clim', 'color', 'imagesc(magic(4))');
export const caxis = limitsEntry('caxis', 'color', 'imagesc(magic(4))');

const sample = (direction: Coordinate): string => (direction === 'z' ? 'plot3(1:3, 1:3, 1:3)' : 'plot(1:3)');

export const [xticks, yticks, zticks] = COORDINATES.map((direction) =>
  builtin({
    forms: [`${direction}ticks(values)`, `${direction}ticks auto`, `values = ${direction}ticks`],
    summary: `Sets or tells where the ${direction} axis has ticks.`,
    example: `${sample(direction)}\n${direction}ticks([1 3])`,
    seeAlso: [`${direction}ticklabels`, `${direction}lim`],
    call: accessor(RULERS[direction].TickValues, RULERS[direction].TickValuesMode),
  }),
);

export const [xticklabels, yticklabels, zticklabels] = COORDINATES.map((direction) =>
  builtin({
    forms: [`${direction}ticklabels(names)`, `names = ${direction}ticklabels`],
    summary: `Writes names at the ticks of the ${direction} axis.`,
    example: `${sample(direction)}\n${direction}ticks(1:3)\n${direction}ticklabels({'low', 'middle', 'high'})`,
    seeAlso: [`${direction}ticks`],
    call: accessor(RULERS[direction].TickLabels, RULERS[direction].TickLabelsMode),
  }),
);

export const [xtickangle, ytickangle] = (['x', 'y'] as const).map((direction) =>
  builtin({
    forms: [`${direction}tickangle(degrees)`],
    summary: `Turns the texts at the ticks of the ${direction} axis.`,
    example: `plot(1:3)\n${direction}tickangle(45)`,
    seeAlso: [`${direction}ticklabels`],
    call: accessor(RULERS[direction].TickLabelRotation),
  }),
);

export const [xtickformat, ytickformat] = (['x', 'y'] as const).map((direction) =>
  builtin({
    forms: [`${direction}tickformat('%.2f')`, `${direction}tickformat percentage`],
    summary: `Chooses how the numbers at the ticks of the ${direction} axis are written.`,
    example: `plot(1:3)\n${direction}tickformat('%.1f m')`,
    seeAlso: [`${direction}ticks`, 'sprintf'],
    call: accessor(RULERS[direction].TickLabelFormat),
  }),
);

export const rlim = builtin({
  forms: ['rlim([low high])', 'limits = rlim'],
  summary: 'Sets or tells the radii that a polar plot covers.',
  example: 'polarplot(0:0.1:6, 0:0.1:6)\nrlim([0 10])',
  seeAlso: ['polarplot'],
  call: accessor(AXES.RLim),
});

export const daspect = builtin({
  forms: ['daspect([x y z])', 'daspect auto', 'ratios = daspect'],
  summary: 'Makes these amounts along x, y and z equally long in the picture.',
  example: "rectangle('Position', [0 0 2 4], 'Curvature', [1 1])\ndaspect([1 2 1])",
  seeAlso: ['axis', 'pbaspect'],
  call: accessor(AXES.DataAspectRatio, AXES.DataAspectRatioMode),
});

export const pbaspect = builtin({
  forms: ['pbaspect([x y z])', 'pbaspect auto'],
  summary: "Gives the sides of the plot's frame these proportions.",
  example: 'plot(1:3)\npbaspect([3 1 1])',
  seeAlso: ['axis', 'daspect'],
  call: accessor(AXES.PlotBoxAspectRatio, AXES.PlotBoxAspectRatioMode),
});

export const yyaxis = builtin({
  forms: ['yyaxis left', 'yyaxis right'],
  summary: 'Gives the plot two y axes, and sends the next plots, limits and labels to one of them.',
  example: "x = 0:0.1:5;\nyyaxis left, plot(x, sin(x)), ylabel('sin')\nyyaxis right, plot(x, exp(x)), ylabel('exp')",
  seeAlso: ['plot', 'hold'],
  call(args) {
    const target = new Target(args);
    const side = args.choice(target.first, ['left', 'right']);
    if (side === 'left' && !target.address && !target.axes.look.twin) target.figures.begin();
    const { y, twin } = target.axes.look;
    if (!twin)
      target.restyle({ y: { ...y, color: seriesColor(0) }, twin: { side: 'left', other: { color: seriesColor(1) } } });
    target.store(onSide(target.axes, side));
    return [];
  },
});

const AXIS_MODES = {
  equal: (target) => target.restyle({ aspect: 'equal', ratios: undefined }),
  square: (target) => target.restyle({ aspect: 'square', ratios: undefined }),
  image: (target) => target.restyle({ aspect: 'equal', ratios: undefined, tight: true }),
  normal: (target) => target.restyle({ aspect: 'auto', ratios: undefined }),
  tight(target) {
    AXIS_MODES.auto(target);
    target.restyle({ tight: true });
  },
  padded: (target) => target.restyle({ tight: false }),
  auto(target) {
    for (const direction of COORDINATES) target.rule(direction, { limits: undefined });
    target.restyle({ tight: false });
  },
  manual(target) {
    for (const direction of COORDINATES) target.rule(direction, { limits: shownLimits(target.axes, direction) });
  },
  ij: (target) => target.rule('y', { reversed: true }),
  xy: (target) => target.rule('y', { reversed: false }),
  on: (target) => target.restyle({ hidden: false }),
  off: (target) => target.restyle({ hidden: true }),
  // A plot in space always keeps its size as it turns.
  vis3d: () => undefined,
  fill: () => undefined,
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
          rowOf(COORDINATES.slice(0, axes.look.view ? 3 : 2).flatMap((direction) => shownLimits(axes, direction))),
        ),
      ];
    }
    for (let position = target.first; position < args.count; position++) {
      if (args.isText(position)) {
        const apart =
          args.text(position) === 'auto' && args.isText(position + 1) && /^[xyz]+$/.test(args.text(position + 1));
        const letters = apart ? args.text(++position) : /^auto ?([xyz]+)$/.exec(args.text(position))?.[1];
        if (!letters) AXIS_MODES[args.choice(position, Object.keys(AXIS_MODES))](target);
        for (const direction of letters ?? '') target.rule(direction as Coordinate, { limits: undefined });
        continue;
      }
      const { re } = realArray(args, position);
      if (![2, 4, 6, 8].includes(re.length))
        throw args.mismatch(position, '[xmin xmax ymin ymax], or those and [zmin zmax]');
      for (let k = 0; k < re.length; k += 2)
        target.rule(COORDINATES[k / 2] ?? 'color', { limits: checkedRange(args, re[k], re[k + 1]) });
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

export const view = builtin({
  forms: ['view(azimuth, elevation)', 'view(2)', 'view(3)', 'view([x y z])', '[azimuth, elevation] = view'],
  summary: 'Sets the direction, in degrees, from which a plot is seen.',
  example: 'surf(peaks(30))\nview(45, 20)',
  seeAlso: ['surf', 'plot3'],
  call(args) {
    const target = new Target(args);
    if (args.count === target.first) return (target.axes.look.view ?? [0, 90]).map((angle) => scalar(angle));
    target.restyle({ view: readView(args, target.first, args.count - target.first) });
    return [];
  },
});
