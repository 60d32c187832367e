import { elementCount, isVector, type Shape, shapeText } from '../../core/array/shape';
import { everything, foldedShape, listed, type Subscript, stepping } from '../../core/array/subscript';
import { unsetEntries } from '../../core/array/temporaries';
import { counted, UserError } from '../../core/user-error';
import { LIST_HINT } from '../runtime/quotes';
import { didYouMean } from '../suggest';
import { text } from '../values/construct';
import { asChars, describeValue, isText, oneAsChars, textOf, toNumeric } from '../values/convert';
import type { Operand } from '../values/operand';
import { Range } from '../values/range';
import { className, isNumeric, type Value } from '../values/value';

/** A bare colon in an index is the text ':', so that it can be stored and passed on. */
export const COLON: Value = text(':');

/** One step of an access with its indices evaluated. */
export type Selector =
  | { readonly type: 'paren' | 'brace'; readonly indices: readonly Operand[] }
  | { readonly type: 'field'; readonly name: string };

function isColon(index: Operand): boolean {
  return typeof index === 'object' && index.kind === 'char' && index.re.length === 1 && index.re[0] === 58;
}

function badIndex(index: number, name: string): UserError {
  const shown = String(index).replace('Infinity', 'Inf');
  if (Number.isInteger(index) && index < 1) {
    const fromEnd = `To count from the end, write ${index === -1 ? 'end' : `end${index + 1}`}.`;
    const hint = index < 0 ? fromEnd : `The first entry is ${name}(1). A mask of zeros and ones needs logical(mask).`;
    return new UserError(`Index ${shown} of ${name} does not exist: indices start at 1.`, hint, 'Rowspace:badIndex');
  }
  const hint = Number.isFinite(index)
    ? `Use round, floor or ceil to make it one. To multiply, write ${name}*(…).`
    : undefined;
  return new UserError(
    `Index ${shown} of ${name} is not a whole number that can be a position.`,
    hint,
    'Rowspace:badIndex',
  );
}

function offsetOf(index: number, name: string): number {
  if (index >= 1 && Number.isSafeInteger(index)) return index - 1;
  throw badIndex(index, name);
}

function maskSubscript(offsets: Float64Array, shape: Shape): Subscript {
  const count = offsets.length;
  if (shape.length === 2 && shape[0] === shape[1] && shape[0] <= 1) return listed(offsets, [count, count]);
  return listed(offsets, shape.length === 2 && shape[0] === 1 ? [1, count] : [count, 1]);
}

function truePositions(mask: Float64Array): Float64Array {
  let count = 0;
  for (let k = 0; k < mask.length; k++) count += mask[k];
  const offsets = unsetEntries(count);
  // Without a branch, which a mask of real data would mispredict: a false entry's position is overwritten.
  for (let k = 0, found = 0; found < count; k++) {
    offsets[found] = k;
    found += mask[k] | 0;
  }
  return offsets;
}

export function toSubscript(index: Operand, size: number, name: string): Subscript {
  if (typeof index === 'number') return stepping(offsetOf(index, name), 1);
  if (typeof index === 'boolean') return maskSubscript(new Float64Array(Number(index)), [1, 1]);
  if (isColon(index)) return everything(size);
  if (index instanceof Range && Number.isInteger(index.step)) {
    if (index.count === 0) return stepping(0, 0);
    const start = offsetOf(index.from, name);
    offsetOf(index.last, name);
    return stepping(start, index.count, index.step);
  }
  if (index.kind === 'special' && index.truePositions && className(index) === 'logical') {
    return maskSubscript(index.truePositions(), index.shape);
  }
  if (!isNumeric(index) && index.kind !== 'special') {
    throw new UserError(`An index of ${name} must be numbers or a logical mask, but it is ${describeValue(index)}.`);
  }
  const { kind, shape, re, im } = (index.kind === 'special' && index.asIndex?.(name)) || toNumeric(index, 'Indexing');
  if (im) {
    throw new UserError(`An index of ${name} is complex.`, 'Until you assign to them, i and j are the imaginary unit.');
  }
  if (kind === 'logical') return maskSubscript(truePositions(re), shape);
  const offsets = unsetEntries(re.length);
  for (let k = 0; k < re.length; k++) offsets[k] = offsetOf(re[k], name);
  return listed(offsets, shape);
}

/** The headings that an index names, as in `X(:, 'price')` or `X(:, {'a', 'b'})`. */
export function headingsIn(index: Operand): string[] | undefined {
  if (typeof index !== 'object' || isColon(index)) return undefined;
  const chars = asChars(index);
  const items = chars.kind === 'cell' ? chars.items.map(oneAsChars) : [chars];
  return items.every(isText) ? items.map(textOf) : undefined;
}

export function byHeading(
  wanted: readonly string[],
  headings: readonly string[],
  noun: string,
  name: string,
): Subscript {
  const positionOf = (heading: string): number => {
    const position = headings.indexOf(heading);
    if (position >= 0 && headings.lastIndexOf(heading) === position) return position;
    if (position >= 0)
      throw new UserError(`${name} has more than one ${noun} named '${heading}'.`, 'Pick it by its number.');
    const all = `Its ${noun}s are ${headings.slice(0, 12).filter(Boolean).join(', ')}${headings.length > 12 ? ', …' : '.'}`;
    const after = (start: number): string[] => headings.filter((other) => other && heading.startsWith(other, start));
    const hint = after(0).some(({ length }) => after(length).length > 0) ? LIST_HINT : didYouMean(heading, headings);
    throw new UserError(`${name} has no ${noun} named '${heading}'.`, hint ?? all);
  };
  return listed(Float64Array.from(wanted, positionOf));
}

/** Turns the indices of `name(…)` into positions, checking that each is a whole number from 1 up. */
export function toSubscripts(target: Value, indices: readonly Operand[], name: string): Subscript[] {
  const sizes = foldedShape(target.shape, indices.length);
  const labels = isNumeric(target) ? target.labels : undefined;
  return indices.map((index, position) => {
    const wanted = labels && headingsIn(index);
    if (!wanted) return toSubscript(index, sizes[position], name);
    if (indices.length === 1 && !isVector(target.shape)) {
      throw new UserError(`A heading needs a row and a column index.`, `Write ${name}(:, '${wanted[0]}').`);
    }
    const side = position === 1 || (indices.length === 1 && target.shape[0] === 1) ? 'column' : 'row';
    const headings = labels[`${side}s`];
    if (!headings) throw new UserError(`${name} has no ${side} headings, so '${wanted[0]}' names nothing.`);
    return byHeading(wanted, headings, side, name);
  });
}

export function checkBounds(
  shape: Shape,
  subscripts: readonly Subscript[],
  indices: readonly Operand[],
  name: string,
): void {
  const sizes = foldedShape(shape, subscripts.length);
  const position = subscripts.findIndex(({ extent }, d) => extent > sizes[d]);
  if (position < 0) return;
  const subject = `${name} (${shapeText(shape)})`;
  const [heading] = headingsIn(indices[position]) ?? [];
  if (heading !== undefined) throw new UserError(`${subject} has no headings, so '${heading}' names nothing.`);
  const { extent } = subscripts[position];
  const noun =
    subscripts.length === 1 ? 'entry' : (['row', 'column', 'page'][position] ?? `dimension-${position + 1} position`);
  const has = counted(sizes[position], noun, noun === 'entry' ? 'entries' : undefined);
  const hint =
    elementCount(shape) === 1
      ? `${name} is a variable here, not a function. To multiply, write ${name}*(…).`
      : subscripts.length === 2 && extent <= sizes[1 - position]
        ? 'The row comes first, then the column.'
        : undefined;
  throw new UserError(`Index ${extent} is past the end of ${subject}, which has ${has}.`, hint, 'Rowspace:outOfBounds');
}
