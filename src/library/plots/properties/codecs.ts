// How each sort of property is read from an argument, and written back as a value.
import { rowOf } from '../../../core/array/dense';
import type { Args } from '../../../language/args';
import { cellArray, EMPTY, numeric, scalar, text } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { readSwitch, readTexts } from '../arguments';
import { colorOfPaint, intensities, readColor } from '../colors';
import type { Paint } from '../picture';

/** Undefined stands for the property's default. */
export interface Codec<V> {
  read(args: Args, position: number): V | undefined;
  write(value: V | undefined): Value;
}

export const rowValue = (entries: ArrayLike<number>): Value => numeric(rowOf(entries));

export const textsValue = (texts: readonly string[]): Value => cellArray([texts.length, 1], texts.map(text));

/** A default as a list of properties spells it: nothing for [], numbers with commas between, or else text. */
export function usualValue(spelt: string | undefined): Value {
  if (spelt === undefined) return EMPTY;
  return /^-?\d/.test(spelt) ? rowValue(spelt.split(',').map(Number)) : text(spelt);
}

function readSize(args: Args, position: number, most: number): number {
  const size = args.number(position);
  if (size >= 0 && size <= most) return size;
  const after = position > 0 && args.isText(position - 1) ? ` for ${args.text(position - 1)}` : '';
  throw args.error(`needs a number from 0 to ${most}${after}, but was given ${size}.`);
}

export function size(most: number, usual: number): Codec<number> {
  return { read: (args, at) => readSize(args, at, most), write: (value) => scalar(value ?? usual) };
}

/** Any size is taken, but a page has no room for type beyond `most` points. */
export function fontSize(most: number): Codec<number> {
  return { read: (args, at) => Math.min(most, readSize(args, at, 1000)), write: (value) => scalar(value ?? 10) };
}

export const ANGLE: Codec<number> = {
  read: (args, at) => args.number(at) % 360 || 0,
  write: (value) => scalar(value ?? 0),
};

/** One of some words, of which the first is the default. Each stands for a value. */
export function words<const V>(meanings: Readonly<Record<string, V | undefined>>): Codec<V> {
  const names = Object.keys(meanings);
  return {
    read: (args, at) => meanings[args.choice(at, names)],
    write: (value) => text(names.find((name) => meanings[name] === value) ?? names[0]),
  };
}

export function onOff(usual: boolean): Codec<boolean> {
  return { read: readSwitch, write: (value) => text((value ?? usual) ? 'on' : 'off') };
}

/** A switch such as Visible, whose field says that it is off. */
export const OFF_ON: Codec<boolean> = {
  read: (args, at) => !readSwitch(args, at),
  write: (value) => text(value ? 'off' : 'on'),
};

export function paintValue(paint: Paint): Value {
  if (paint === 'none' || paint === 'auto') return text(paint);
  return paint === 'mapped' ? text('flat') : rowValue(intensities(colorOfPaint(paint)));
}

/** `automatic` is what 'auto' gives. */
export function paint(usual: Paint, automatic?: Paint): Codec<Paint> {
  return {
    read: (args, at) => (args.isText(at) && args.text(at).toLowerCase() === 'auto' ? automatic : readColor(args, at)),
    write: (value) => paintValue(value ?? usual),
  };
}

export const TEXT: Codec<string> = {
  read: (args, at) => readTexts(args, at).join(' '),
  write: (value) => text(value ?? ''),
};

export const LINES: Codec<readonly string[]> = {
  read: readTexts,
  write: (lines = []) => (lines.length > 1 ? textsValue(lines) : text(lines[0] ?? '')),
};
