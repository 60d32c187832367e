import type { Args } from '../../language/args';
import { realArray } from './arguments';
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
  return color === 0 ? INK : hexColor(color);
}

/** Gives each value's entry in the colormap, or -1 for NaN. */
export function colorLookup(colormap: Colormap, [low, high]: Interval): (value: number) => number {
  const perUnit = colormap.length / (high - low);
  const last = colormap.length - 1;
  return (value) =>
    Number.isNaN(value) ? -1 : colormap[Math.max(0, Math.min(last, Math.floor((value - low) * perUnit)))];
}
