import { tabulate } from '../../../core/array/dense';
import { type Builtin, builtin } from '../../../language/builtin';
import { numeric, text } from '../../../language/values/construct';
import { readFigureNumber } from '../arguments';
import { readColors } from '../colors';
import { PARTS } from '../handles';
import type { Style } from '../model';
import { colormapValue, PALETTE_SIZE, PALETTES, readColormap } from '../palettes';
import { AXES, COLORBAR, withColorOrder } from '../properties/axes';
import { STYLE } from '../properties/style';
import { noteNoEffect, withOptions } from '../properties/table';
import { colormapOf } from '../render/panel';
import { Target } from '../target';

const colormap = builtin({
  forms: ['colormap gray', 'colormap(map)', 'colormap(axes, map)', 'map = colormap'],
  summary: 'Chooses the colours that stand for values in the figure: by name, or as rows of red, green and blue.',
  example: 'imagesc(hilb(8))\ncolormap hot',
  seeAlso: ['colorbar', 'clim', 'viridis', 'gray'],
  call(args, wanted) {
    const target = new Target(args);
    const { figures } = target;
    // A figure may come first, as its number.
    const number = !target.address && args.count === 2 ? readFigureNumber(args, 0) : undefined;
    const first = number ? 1 : target.first;
    if (args.count > first) {
      const chosen = readColormap(args, first);
      if (target.address) target.restyle({ colormap: chosen });
      else {
        const figure = figures.figure(number);
        const axes = figure.axes.map((one) => ({ ...one, look: { ...one.look, colormap: undefined } }));
        figures.store(number ?? figures.number, { ...figure, axes, colormap: chosen });
      }
      if (wanted === 0) return [];
    }
    return [colormapValue(colormapOf(figures.figure(target.figure), target.axes))];
  },
});

const colororder = builtin({
  forms: ['colororder(colors)', 'colors = colororder'],
  summary: 'Chooses the colours that series take in turn: rows of red, green and blue, or names.',
  example: "plot(magic(3))\ncolororder({'k', 'r', 'b'})",
  seeAlso: ['plot', 'colormap'],
  call(args) {
    const target = new Target(args);
    const { figures, first } = target;
    if (args.count === first) return [AXES.ColorOrder.get(target.axes)];
    const colorOrder = readColors(args, first);
    if (target.address) target.store(withColorOrder(target.axes, colorOrder));
    else {
      const figure = figures.figure();
      figures.store(figures.number, {
        ...figure,
        colorOrder,
        axes: figure.axes.map((axes) => withColorOrder(axes, colorOrder)),
      });
    }
    return [];
  },
});

const SIDES = ['east', 'west', 'north', 'south'].flatMap((side) => [side, `${side}outside`]);

const colorbar = builtin({
  forms: ['colorbar', 'colorbar off', "ylabel(colorbar, 'text')"],
  summary: 'Shows beside the plot which value each colour stands for.',
  example: 'imagesc(magic(6))\ncolorbar',
  seeAlso: ['colormap', 'clim'],
  call(args, wanted) {
    const target = new Target(args);
    const { first } = target;
    const worded = (args.count - first) % 2 === 1;
    const mode = worded
      ? args.choice(first, ['on', 'off', 'hide', 'delete', 'vertical', 'horizontal', ...SIDES])
      : 'on';
    if (/^(west|north|south|horizontal)/.test(mode)) noteNoEffect(args.session, "A colorbar's Location");
    target.restyle({ colorbar: !/^(off|hide|delete)$/.test(mode) });
    target.store(withOptions(target.axes, COLORBAR, args, first + Number(worded)));
    return target.result(wanted, PARTS.colorbar);
  },
});

const shading = builtin({
  forms: ['shading interp', 'shading flat', 'shading faceted'],
  summary: 'Hides the grid lines on surfaces, and with interp blends their colours. With faceted the lines show.',
  example: 'surf(peaks(40))\nshading interp',
  seeAlso: ['surf'],
  call(args) {
    const target = new Target(args);
    const mode = args.choice(target.first, ['interp', 'flat', 'faceted']);
    const shaded: Style = { edge: mode === 'faceted' ? undefined : 'none', smooth: mode === 'interp' };
    const { axes } = target;
    const layers = axes.layers.map((layer) =>
      (layer.type === 'surface' || layer.data?.Faces) && layer.style.edge !== 'mapped'
        ? { ...layer, style: { ...layer.style, ...shaded } }
        : layer,
    );
    target.store({ ...axes, layers });
    return [];
  },
});

const alpha = builtin({
  forms: ['alpha(opacity)'],
  summary: 'Makes the surfaces, polygons, bars and markers of the plot see-through: 0 is clear and 1 is solid.',
  example: 'surf(peaks(20))\nalpha(0.5)',
  seeAlso: ['surf', 'fill3'],
  call(args) {
    if (args.count === 2) return args.session.call('set', [args.raw(0), text('FaceAlpha'), args.raw(1)], 0);
    const target = new Target(args);
    const style = STYLE.FaceAlpha.set?.({}, args, target.first);
    const { axes } = target;
    target.store({ ...axes, layers: axes.layers.map((layer) => ({ ...layer, style: { ...layer.style, ...style } })) });
    return [];
  },
});

function paletteEntry(name: string): Builtin {
  return builtin({
    forms: [`map = ${name}`, `map = ${name}(n)`],
    summary: `The ${name} colormap, as n rows (${PALETTE_SIZE} unless told) of red, green and blue.`,
    example: `imagesc(peaks(60))\ncolormap(${name}(12))`,
    seeAlso: ['colormap'],
    call(args) {
      const count = args.has(0) ? args.integer(0, 0) : PALETTE_SIZE;
      return [numeric(tabulate(count, 3, (i, j) => PALETTES[name](i, count)[j]))];
    },
  });
}

export const coloring: Readonly<Record<string, Builtin>> = {
  colormap,
  colororder,
  colorbar,
  shading,
  alpha,
  ...Object.fromEntries(Object.keys(PALETTES).map((name) => [name, paletteEntry(name)])),
};
