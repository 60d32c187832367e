// Text of any form as strings, and results back in the form that it came in.
import { broadcastShape, forEachRun } from '../../core/array/broadcast';
import { checkedCount, checkedItems, type Shape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { asGiven } from '../../language/text-arguments';
import type { Value } from '../../language/values/value';
import { holdsText, Strings, stringsOf, toStrings } from './value';

/** A char row, a cell array of texts or a string array. */
export function stringsAt(args: Args, position: number): Strings {
  const value = asGiven(args.raw(position));
  if (holdsText(value)) return toStrings(value);
  throw args.mismatch(position, 'text', 'string(x) turns numbers, categories and dates into text.');
}

/** The texts to look for, the longest first. */
export function patternsAt(args: Args, position: number): string[] {
  const present = stringsAt(args, position)
    .texts()
    .filter((text) => text !== undefined);
  return present.sort((a, b) => b.length - a.length);
}

/** A regular expression that matches any of the texts as it stands. */
export function anyOf(texts: readonly string[], flags = 'g'): RegExp {
  return new RegExp(texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|') || '(?!)', flags);
}

/** Strings for strings, a cell array for a cell array, and a char row for a char row unless `several` may come. */
export function likeFirst(args: Args, result: Strings, several = false): Value {
  const source = asGiven(args.peek(0));
  if (source instanceof Strings) return result;
  return source.kind === 'cell' || several ? result.cells() : result.asChars();
}

/** The shape of two arguments taken entry by entry, and the offsets into each for every entry of it. */
export function paired(args: Args, a: Shape, b: Shape): { shape: Shape; left: Int32Array; right: Int32Array } {
  const shape = broadcastShape(a, b);
  if (!shape) {
    throw args.error(
      `cannot pair the entries of ${args.describe(0)} and ${args.describe(1)}.`,
      'In each dimension the sizes must be equal, or one of them must be 1.',
    );
  }
  checkedItems(shape);
  const [left, right] = [new Int32Array(checkedCount(shape)), new Int32Array(checkedCount(shape))];
  forEachRun(a, b, shape, (from, to, i, iStep, j, jStep) => {
    for (let k = from; k < to; k++) {
      left[k] = i + (k - from) * iStep;
      right[k] = j + (k - from) * jStep;
    }
  });
  return { shape, left, right };
}

/** `f` of each text of `a` and the offset of its partner in an array of shape `other`. A missing text stays missing. */
export function withEach(
  args: Args,
  a: Strings,
  other: Shape,
  f: (text: string, at: number) => string | undefined,
): Strings {
  if (other.every((size) => size === 1)) return a.map((text) => f(text, 0));
  const { shape, left, right } = paired(args, a.shape, other);
  const texts = Array.from(left, (at, k) => {
    const text = a.textAt(at);
    return text === undefined ? undefined : f(text, right[k]);
  });
  return stringsOf(texts, shape);
}

/** The texts joined end to end, entry by entry. */
export function appended(args: Args, parts: readonly Strings[]): Strings {
  return parts.reduce((a, b) =>
    withEach(args, a, b.shape, (text, at) => {
      const end = b.textAt(at);
      return end === undefined ? undefined : checkedText(text, end);
    }),
  );
}

const LONGEST = 250_000_000;

export function checkLength(length: number): void {
  if (length > LONGEST) throw new UserError('The text would be too long: the limit is 250 million characters.');
}

function checkedText(start: string, end: string): string {
  checkLength(start.length + end.length);
  return start + end;
}
