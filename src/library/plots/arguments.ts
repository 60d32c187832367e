// Readers for the arguments that plotting functions share.

import { counting } from '../../core/array/build';
import { checkedCount, isVector } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { isText, textOf, toNumeric } from '../../language/values/convert';
import type { Numeric, Value } from '../../language/values/value';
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

/** How many arguments from `position` on come before the first text. */
export function countData(args: Args, position: number): number {
  let end = position;
  while (end < args.count && !args.isText(end)) end++;
  return end - position;
}

export function readRange(args: Args, position: number): Interval {
  const { re } = realArray(args, position);
  if (re.length !== 2) throw args.mismatch(position, 'two limits, [low high]');
  return checkedRange(args, re[0], re[1]);
}

export function checkedRange(args: Args, low: number, high: number): Interval {
  if (!(low < high)) throw args.error(`needs a low limit below the high one, but was given ${low} and ${high}.`);
  return [low, high];
}

export function readSwitch(args: Args, position: number): boolean {
  return args.isText(position) ? args.choice(position, ['on', 'off']) === 'on' : args.number(position) !== 0;
}

function textsOf(value: Value): string[] | undefined {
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

/** The coordinates of every node of a grid, from vectors or matrices at `position` and the next, or else 1, 2, …. */
export function readNodes(args: Args, position: number | undefined, over: number): [Float64Array, Float64Array] {
  const [rows, columns] = args.peek(over).shape;
  const spread = (offset: 0 | 1): Float64Array => {
    const needed = offset === 0 ? columns : rows;
    let along = counting(needed);
    if (position !== undefined) {
      const given = drawnMatrix(args, position + offset);
      if (given.shape[0] === rows && given.shape[1] === columns) return given.re;
      if (!isVector(given.shape) || given.re.length !== needed) {
        const each = offset === 0 ? 'column' : 'row';
        throw args.error(
          `cannot match ${args.describe(position + offset)} with ${args.describe(over)}.`,
          `Give a matrix of the same size, or a vector with one entry for each ${each} (${needed}).`,
        );
      }
      along = given.re;
    }
    const nodes = new Float64Array(checkedCount([rows, columns]));
    for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) nodes[i + j * rows] = along[offset === 0 ? j : i];
    return nodes;
  };
  return [spread(0), spread(1)];
}

/** `count` arrays from `position` on, which must have equally many entries. */
export function readMatching(args: Args, position: number, count: number): Numeric[] {
  const arrays = Array.from({ length: count }, (_, k) => drawnMatrix(args, position + k));
  const odd = arrays.findIndex(({ re }) => re.length !== arrays[0].re.length);
  if (odd >= 0)
    throw args.error(`needs equally many entries in ${args.describe(position)} and ${args.describe(position + odd)}.`);
  return arrays;
}
