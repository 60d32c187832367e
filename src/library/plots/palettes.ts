import { tabulate } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { numeric } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { realArray } from './arguments';
import { intensities, packed, SERIES_COLORS } from './colors';
import type { Colormap } from './model';

/** Red, green and blue for entry `k` of `n`. */
type Palette = (k: number, n: number) => number[];

const clamped = (value: number): number => Math.max(0, Math.min(1, value));

function ramp(color: (fraction: number) => number[]): Palette {
  return (k, n) => color(n > 1 ? k / (n - 1) : 0).map(clamped);
}

/** Straight lines between evenly spaced colours. */
function through(...stops: number[]): Palette {
  return ramp((fraction) => {
    const place = fraction * (stops.length - 1);
    const below = Math.min(stops.length - 2, Math.floor(place));
    const part = (stop: number, shift: number): number => ((stops[stop] >> shift) & 255) / 255;
    return [16, 8, 0].map(
      (shift) => part(below, shift) + (place - below) * (part(below + 1, shift) - part(below, shift)),
    );
  });
}

/** The colours in turn, over and over. */
const cycle =
  (colors: readonly number[]): Palette =>
  (k) =>
    intensities(colors[k % colors.length]);

const heat = (t: number): number[] => [(8 * t) / 3, (8 * t) / 3 - 1, 4 * t - 3].map(clamped);

export const PALETTES: Readonly<Record<string, Palette>> = {
  viridis: through(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
  parula: through(0x3a2a9e, 0x4055ea, 0x2a86f0, 0x16aed6, 0x3cc596, 0xa5c63e, 0xf7c238, 0xf9f521),
  turbo: through(0x30123b, 0x466be3, 0x28bbec, 0x31f299, 0xa2fc3c, 0xedd03a, 0xfb8022, 0xd22f04, 0x7a0403),
  magma: through(0x000004, 0x1c1044, 0x4f127b, 0x812581, 0xb5367a, 0xe55064, 0xfb8761, 0xfec287, 0xfcfdbf),
  inferno: through(0x000004, 0x1f0c48, 0x550f6d, 0x88226a, 0xba3655, 0xe35933, 0xf98e09, 0xf9cb35, 0xfcffa4),
  plasma: through(0x0d0887, 0x4c02a1, 0x7e03a8, 0xaa2395, 0xcc4778, 0xe66c5c, 0xf89540, 0xfdc527, 0xf0f921),
  sky: through(0xe6f1f8, 0x0072bd),
  abyss: through(0x071d3b, 0x2f8fe6),
  coolwarm: through(0x3b4cc0, 0x8db0fe, 0xdddddd, 0xf4987a, 0xb40426),
  gray: ramp((t) => [t, t, t]),
  jet: ramp((t) => [3, 2, 1].map((peak) => 1.5 - Math.abs(4 * t - peak))),
  hot: ramp(heat),
  bone: ramp((t) =>
    heat(t)
      .reverse()
      .map((part) => (7 * t + part) / 8),
  ),
  pink: ramp((t) => heat(t).map((part) => Math.sqrt((2 * t + part) / 3))),
  ocean: ramp((t) => [3 * t - 2, (3 * t - 1) / 2, t]),
  white: () => [1, 1, 1],
  flag: cycle([0xff0000, 0xffffff, 0x0000ff, 0x000000]),
  prism: cycle([0xff0000, 0xff8000, 0xffff00, 0x00ff00, 0x0000ff, 0xaa00ff]),
  lines: cycle(SERIES_COLORS),
  colorcube(k, n) {
    const side = Math.max(2, Math.ceil(Math.cbrt(n) - 1e-9));
    const place = Math.floor((k * side ** 3) / n);
    return [side * side, side, 1].map((step) => (Math.floor(place / step) % side) / (side - 1));
  },
  copper: ramp((t) => [1.25 * t, 0.7812 * t, 0.4975 * t]),
  cool: ramp((t) => [t, 1 - t, 1]),
  spring: ramp((t) => [1, t, 1 - t]),
  summer: ramp((t) => [t, 0.5 + t / 2, 0.4]),
  autumn: ramp((t) => [1, t, 0]),
  winter: ramp((t) => [0, t, 1 - t / 2]),
  hsv: (k, n) => [0, 4, 2].map((offset) => clamped(Math.abs((((6 * k) / n + offset) % 6) - 3) - 1)),
};

export const PALETTE_SIZE = 256;

export function namedColormap(name: string): Colormap {
  return Array.from({ length: PALETTE_SIZE }, (_, k) => {
    const [red, green, blue] = PALETTES[name](k, PALETTE_SIZE);
    return packed(red, green, blue);
  });
}

const MAX_COLORS = 4096;

export function readColormap(args: Args, position: number): Colormap {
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

export function colormapValue(colormap: Colormap): Value {
  return numeric(tabulate(colormap.length, 3, (i, j) => intensities(colormap[i])[j]));
}
