import type { Args } from '../../language/args';
import { readTexts, realArray } from './arguments';
import type { Colormap } from './model';
import type { Interval, Paint } from './picture';

export const INK = 'var(--plot-black)';
export const PAPER = 'var(--plot-white)';

export const COLOR_LETTERS: Readonly<Record<string, string>> = {
  r: 'red',
  g: 'green',
  b: 'blue',
  c: 'cyan',
  m: 'magenta',
  y: 'yellow',
  k: 'black',
  w: 'white',
};

/** MATLAB's default order of colours. Each stands for the theme's colour of the same place. */
export const SERIES_COLORS: readonly number[] = [0x0072bd, 0xd95319, 0xedb120, 0x7e2f8e, 0x77ac30, 0x4dbeee, 0xa2142f];

const NAMED_COLORS = [0xff0000, 0x00ff00, 0x0000ff, 0x00ffff, 0xff00ff, 0xffff00, 0x000000, 0xffffff];

/** The colours that have a shade for each theme, by the numbers that code knows them by. */
const THEMED: ReadonlyMap<number, Paint> = new Map([
  ...SERIES_COLORS.map((color, k) => [color, seriesColor(k)] as const),
  ...Object.values(COLOR_LETTERS).map((name, k) => [NAMED_COLORS[k], `var(--plot-${name})`] as const),
]);

export function seriesColor(index: number): Paint {
  return `var(--plot-${(index % 7) + 1})`;
}

/** A colour's letter, name or `#rrggbb` code. */
export function namedColor(word: string): Paint | undefined {
  const lower = word.toLowerCase();
  if (/^#([\da-f]{3}){1,2}$/.test(lower)) return lower;
  const name = Object.entries(COLOR_LETTERS).find((pair) => pair.includes(lower))?.[1];
  return name && `var(--plot-${name})`;
}

/** Intensities from 0 to 1 as 0xRRGGBB. */
export function packed(red: number, green: number, blue: number): number {
  const byte = (intensity: number): number => Math.round(255 * Math.max(0, Math.min(1, intensity)));
  return (byte(red) << 16) | (byte(green) << 8) | byte(blue);
}

export function hexColor(color: number): Paint {
  return `#${color.toString(16).padStart(6, '0')}`;
}

function paintOf(color: number): Paint {
  return THEMED.get(color) ?? hexColor(color);
}

/** Red, green and blue from 0 to 1. */
export function intensities(color: number): number[] {
  return [16, 8, 0].map((shift) => ((color >> shift) & 255) / 255);
}

/** The 0xRRGGBB that a paint stands for. */
export function colorOfPaint(paint: Paint): number {
  if (!paint.startsWith('#')) return [...THEMED].find((pair) => pair[1] === paint)?.[0] ?? 0x262626;
  return Number.parseInt(paint.length === 4 ? paint.slice(1).replace(/./g, '$&$&') : paint.slice(1, 7), 16);
}

/**
 * What is painted behind a plot that was given this colour. A dark one becomes the theme's ink, on which 'w' shows in
 * either theme, and any other only tints the paper, so that the theme's ink shows on it.
 */
export function backdropOf(paint: Paint | undefined): Paint | undefined {
  if (!paint || paint === 'none' || paint === PAPER) return paint;
  const color = colorOfPaint(paint);
  return Math.max(...intensities(color)) < 0.35 ? INK : `${hexColor(color)}38`;
}

export function readColor(args: Args, position: number): Paint {
  const hint = "Give a name such as 'red' or 'r', a code such as '#0072bd', or [red green blue] from 0 to 1.";
  if (args.isText(position)) {
    const word = args.text(position);
    if (/^(flat|interp)$/i.test(word)) return 'mapped';
    const color = word.toLowerCase() === 'none' ? 'none' : namedColor(word);
    if (!color) throw args.error(`does not know the colour '${word}'.`, hint);
    return color;
  }
  const { re } = realArray(args, position);
  if (re.length < 3 || re.length > 4 || !re.every((part) => part >= 0 && part <= 1)) {
    throw args.error(`cannot read ${args.describe(position)} as a colour.`, hint);
  }
  const color = packed(re[0], re[1], re[2]);
  if (re.length === 4) return hexColor(color) + hexColor(packed(0, 0, re[3])).slice(-2);
  return paintOf(color);
}

/** Rows of red, green and blue, or a list of names. */
export function readColors(args: Args, position: number): Paint[] {
  const needed = 'rows of red, green and blue from 0 to 1, or names of colours';
  if (args.peek(position).kind !== 'double') {
    const names = readTexts(args, position).flatMap((word) => (/^[rgbcmykw]+$/.test(word) ? [...word] : [word]));
    const paints = names.flatMap((name) => namedColor(name) ?? []);
    if (paints.length === 0 || paints.length < names.length) throw args.mismatch(position, needed);
    return paints;
  }
  const { shape, re } = realArray(args, position);
  const [rows] = shape;
  if (rows === 0 || re.length !== 3 * rows || !re.every((part) => part >= 0 && part <= 1))
    throw args.mismatch(position, needed);
  return Array.from({ length: rows }, (_, k) => paintOf(packed(re[k], re[k + rows], re[k + 2 * rows])));
}

/** Gives each value's entry in the colormap, or -1 for NaN. */
export function colorLookup(colormap: Colormap, [low, high]: Interval, log = false): (value: number) => number {
  if (log) {
    const byDecade = colorLookup(colormap, [Math.log10(low), Math.log10(high)]);
    return (value) => byDecade(Math.log10(value));
  }
  const perUnit = colormap.length / (high - low);
  const last = colormap.length - 1;
  return (value) =>
    Number.isNaN(value) ? -1 : colormap[Math.max(0, Math.min(last, Math.floor((value - low) * perUnit)))];
}
