import { tabulate } from '../../../core/array/dense';
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { numeric } from '../../../language/values/construct';
import { realArray } from '../arguments';
import { packed } from '../colors';
import type { Colormap } from '../model';
import { namedColormap, PALETTE_SIZE, PALETTES } from '../palettes';
import { colormapOf } from '../render/exhibit';
import { STYLE_OPTIONS } from '../style';
import { COLORBAR, Target } from '../target';

const MAX_COLORS = 4096;

function readColormap(args: Args, position: number): Colormap {
  if (args.isText(position)) {
    const name = args.choice(position, ['default', ...Object.keys(PALETTES)]);
    return namedColormap(name === 'default' ? 'viridis' : name);
  }
  const { shape, re } = realArray(args, position);
  const [rows] = shape;
  if (re.length !== 3 * rows || rows < 1 || rows > MAX_COLORS || !re.every((part) => part >= 0 && part <= 1)) {
    throw args.mismatch(position, `a name, or up to ${MAX_COLORS} rows of red, green and blue from 0 to 1`);
  }
  return Array.from({ length: rows }, (_, k) => packed(re[k], re[k + rows], re[k + 2 * rows]));
}

const colormap = builtin({
  forms: ['colormap gray', 'colormap(map)', 'colormap(axes, map)', 'map = colormap'],
  summary: 'Chooses the colours that stand for values in the figure: by name, or as rows of red, green and blue.',
  example: 'imagesc(hilb(8))\ncolormap hot',
  seeAlso: ['colorbar', 'clim', 'viridis', 'gray'],
  call(args, wanted) {
    const target = new Target(args);
    const { figures, first } = target;
    if (args.count > first) {
      const chosen = readColormap(args, first);
      if (target.address) target.restyle({ colormap: chosen });
      else {
        const figure = figures.figure();
        const axes = figure.axes.map((one) => ({ ...one, look: { ...one.look, colormap: undefined } }));
        figures.store(figures.number, { ...figure, axes, colormap: chosen });
      }
      if (wanted === 0) return [];
    }
    const colors = colormapOf(figures.figure(target.figure), target.axes);
    return [numeric(tabulate(colors.length, 3, (i, j) => ((colors[i] >> (16 - 8 * j)) & 255) / 255))];
  },
});

const colorbar = builtin({
  forms: ['colorbar', 'colorbar off', "ylabel(colorbar, 'text')"],
  summary: 'Shows beside the plot which value each colour stands for.',
  example: 'imagesc(magic(6))\ncolorbar',
  seeAlso: ['colormap', 'clim'],
  call(args, wanted) {
    const target = new Target(args);
    const mode = args.count > target.first ? args.choice(target.first, ['on', 'off', 'eastoutside', 'vertical']) : 'on';
    target.restyle({ colorbar: mode !== 'off' });
    return target.result(wanted, COLORBAR);
  },
});

const shading = builtin({
  forms: ['shading interp', 'shading flat', 'shading faceted'],
  summary: 'Hides the grid lines on surfaces, or with faceted shows them.',
  example: 'surf(peaks(40))\nshading interp',
  seeAlso: ['surf'],
  call(args) {
    const target = new Target(args);
    const edge = args.choice(target.first, ['interp', 'flat', 'faceted']) === 'faceted' ? undefined : 'none';
    const { axes } = target;
    const layers = axes.layers.map((layer) =>
      layer.noun.endsWith('surface') && layer.style.edge !== 'mapped'
        ? { ...layer, style: { ...layer.style, edge } }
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
    const target = new Target(args);
    const style = STYLE_OPTIONS.FaceAlpha(args, target.first);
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
  colorbar,
  shading,
  alpha,
  ...Object.fromEntries(Object.keys(PALETTES).map((name) => [name, paletteEntry(name)])),
};
