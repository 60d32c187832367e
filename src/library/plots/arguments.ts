// Readers for the arguments that plotting functions share.

import { elementCount } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { asGiven } from '../../language/text-arguments';
import { asChars, isText, textOf, toNumeric } from '../../language/values/convert';
import type { Scale as Meaning, Plotted } from '../../language/values/scale';
import type { Numeric, Value } from '../../language/values/value';
import { MAX_FIGURE } from './handles';
import type { Interval } from './picture';

/** Numbers of any class, exact ones included. */
export function numberArray(args: Args, position: number): Numeric {
  const value = args.peek(position);
  if (value.kind === 'char') throw args.mismatch(position, 'numbers');
  if (value.kind !== 'special' || value.transparent) return args.numeric(position);
  const conversion = value.compressed ? 'full' : 'double';
  return toNumeric(args.session.call(conversion, [args.raw(position)], 1)[0], args.functionName);
}

export function realArray(args: Args, position: number): Numeric {
  const array = numberArray(args, position);
  if (array.im)
    throw args.error(`needs real numbers, but ${args.name(position)} is complex.`, 'Take real, imag or abs of it.');
  return array;
}

/** A matrix to draw, of which only the real part is used. */
export function drawnMatrix(args: Args, position: number): Numeric {
  if (args.peek(position).shape.length > 2) throw args.mismatch(position, 'a vector or a matrix');
  const array = numberArray(args, position);
  if (array.im)
    args.session.warn(`${args.functionName} draws only the real part of ${args.name(position)}, which is complex.`);
  return array;
}

/** The places of dates, durations or categories on an axis that shows `meaning`; undefined for anything else. */
export function readPlotted(args: Args, position: number, meaning?: Meaning): Plotted | undefined {
  const value = asGiven(args.peek(position));
  if (value.kind !== 'special' || !value.plotted) return undefined;
  args.raw(position);
  return value.plotted(meaning);
}

/** Limits or ticks for an axis that shows `meaning`, or without one plain numbers. */
export function readPlaces(args: Args, position: number, meaning: Meaning | undefined): Float64Array {
  const plotted = meaning && readPlotted(args, position, meaning);
  if (plotted) return plotted.numbers.re;
  const { re } = realArray(args, position);
  if (meaning && meaning.kind !== 'categories' && re.some(Number.isFinite))
    throw args.mismatch(position, `${meaning.kind}, as that axis shows them`);
  return re;
}

export function entryCount(args: Args, position: number): number {
  return elementCount(args.peek(position).shape);
}

/** How many arguments from `position` on come before the first text. */
export function countData(args: Args, position: number): number {
  let end = position;
  while (end < args.count && !args.isText(end)) end++;
  return end - position;
}

export function readRange(args: Args, position: number, meaning?: Meaning): Interval {
  const re = readPlaces(args, position, meaning);
  if (re.length !== 2) throw args.mismatch(position, 'two limits, [low high]');
  return checkedRange(args, re[0], re[1]);
}

export function checkedRange(args: Args, low: number, high: number): Interval {
  if (!(low < high)) throw args.error(`needs a low limit below the high one, but was given ${low} and ${high}.`);
  return [low, high];
}

export function readFigureNumber(args: Args, position: number): number {
  const number = args.integer(position, 1);
  if (number > MAX_FIGURE) throw args.error(`takes figure numbers up to ${MAX_FIGURE}, but was given ${number}.`);
  return number;
}

export function readSwitch(args: Args, position: number): boolean {
  return args.isText(position) ? args.choice(position, ['on', 'off']) === 'on' : args.number(position) !== 0;
}

function textsOf(given: Value): string[] | undefined {
  const value = asChars(given);
  if (isText(value)) return [textOf(value)];
  if (value.kind === 'cell') {
    const parts = value.items.map(textsOf);
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }
  if (value.kind === 'char') {
    const [rows] = value.shape;
    return Array.from({ length: rows }, (_, i) => textOf({ re: value.re.filter((_, k) => k % rows === i) }).trimEnd());
  }
  if (value.kind === 'function' || value.kind === 'struct') return undefined;
  const plotted = value.kind === 'special' && value.plotted?.();
  if (plotted) return Array.from(plotted.numbers.re, (at) => (Number.isNaN(at) ? '' : plotted.scale.label(at)));
  return Array.from(toNumeric(value, 'A label').re, (number) => String(Number(number.toPrecision(5))));
}

/** Text, the rows of a char matrix, a cell array of text, or numbers written out. */
export function readTexts(args: Args, position: number): string[] {
  const texts = textsOf(args.value(position));
  if (!texts) throw args.mismatch(position, 'text');
  return texts;
}

/** The heading of a single row or column. */
export function headingOf({ shape, labels }: Numeric): string | undefined {
  return (shape[1] === 1 ? labels?.columns?.[0] : shape[0] === 1 ? labels?.rows?.[0] : undefined) || undefined;
}

/** The name of the column in an argument written as T.name. */
export function columnName(args: Args, position: number): string | undefined {
  return /^\w+\.(\w+)$/.exec(args.name(position))?.[1];
}

/** `count` arrays from `position` on, which must have equally many entries. */
export function readMatching(args: Args, position: number, count: number): Numeric[] {
  const arrays = Array.from({ length: count }, (_, k) => drawnMatrix(args, position + k));
  const odd = arrays.findIndex(({ re }) => re.length !== arrays[0].re.length);
  if (odd >= 0)
    throw args.error(`needs equally many entries in ${args.describe(position)} and ${args.describe(position + odd)}.`);
  return arrays;
}
