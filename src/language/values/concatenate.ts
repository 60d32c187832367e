import { reserveMemory } from '../../core/array/budget';
import { zeros } from '../../core/array/dense';
import { type Entries, place } from '../../core/array/select';
import {
  checkedItems,
  elementCount,
  isBlank,
  type Shape,
  shapeText,
  sizeAlong,
  withSize,
} from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import { cellArray, EMPTY, numeric, structArray } from './construct';
import { describeValue, toNumeric } from './convert';
import { joinedLabels } from './labels';
import { type CellArray, isNumeric, type Numeric, type StructArray, type Value } from './value';

/** Gives the user's words for the part at a position, such as `A` or `row 2`. */
type PartName = (position: number) => string | undefined;

function agreeAcross(a: Shape, b: Shape, dimension: number): boolean {
  for (let d = Math.max(a.length, b.length) - 1; d >= 0; d--) {
    if (d !== dimension && sizeAlong(a, d) !== sizeAlong(b, d)) return false;
  }
  return true;
}

function mismatch(
  parts: readonly Value[],
  first: number,
  second: number,
  dimension: number,
  nameOf?: PartName,
): UserError {
  const [a, b] = [parts[first], parts[second]];
  const [nameA, nameB] = [first, second].map((k) => nameOf?.(k) ?? `part ${k + 1}`);
  const verb = ['stack', 'put side by side'][dimension] ?? `join along dimension ${dimension + 1}`;
  const subject = `Cannot ${verb} ${nameA} (${shapeText(a.shape)}) and ${nameB} (${shapeText(b.shape)})`;
  const across = 1 - dimension;
  if (dimension > 1 || a.shape[across] === b.shape[across])
    return new UserError(`${subject}: their other sizes must agree.`);
  const noun = dimension === 0 ? 'column' : 'row';
  const hint =
    dimension === 0 && a.kind === 'char' && b.kind === 'char'
      ? "For texts of different lengths use a cell array, {'one'; 'three'}, or char('one', 'three')."
      : a.shape[across] === b.shape[dimension] || a.shape[dimension] === b.shape[across]
        ? `One of them may need transposing with '.`
        : `Every part needs the same number of ${noun}s.`;
  return new UserError(
    `${subject}: ${nameA} has ${counted(a.shape[across], noun)} but ${nameB} has ${b.shape[across]}.`,
    hint,
  );
}

/** The shape of a join, and the parts that take part in it: `[]` never does, nor does an empty vector that does not fit. */
export function planJoin<T extends Value>(
  parts: readonly T[],
  dimension: number,
  nameOf?: PartName,
): { shape: Shape; joined: T[] } {
  const optional = ({ shape }: Value): boolean => shape.length === 2 && shape[0] + shape[1] <= 1;
  let lead = parts.findIndex((part) => !optional(part));
  if (lead < 0) lead = parts.findIndex((part) => !isBlank(part.shape));
  if (lead < 0) return { shape: [0, 0], joined: [] };
  const joined = parts.filter((part, k) => {
    if (isBlank(part.shape)) return false;
    if (agreeAcross(parts[lead].shape, part.shape, dimension)) return true;
    if (optional(part)) return false;
    throw mismatch(parts, lead, k, dimension, nameOf);
  });
  const length = joined.reduce((sum, part) => sum + sizeAlong(part.shape, dimension), 0);
  return { shape: withSize(parts[lead].shape, dimension, length), joined };
}

function fill<Part extends Value, T, Target extends Entries<T>>(
  target: Target,
  { shape, joined }: { shape: Shape; joined: Part[] },
  dimension: number,
  entriesOf: (part: Part) => Readonly<Entries<T>> | undefined,
): Target {
  let at = 0;
  for (const part of joined) {
    const entries = entriesOf(part);
    if (entries) place(target, shape, dimension, at, entries);
    at += sizeAlong(part.shape, dimension);
  }
  return target;
}

function joinNumbers(parts: readonly Numeric[], dimension: number, nameOf?: PartName): Numeric {
  const plan = planJoin(parts, dimension, nameOf);
  const result = zeros(
    plan.shape,
    parts.some((part) => part.im),
  );
  fill(result.re, plan, dimension, (part) => part.re);
  if (result.im) fill(result.im, plan, dimension, (part) => part.im);
  const kind = parts.some((part) => part.kind === 'char')
    ? 'char'
    : parts.every((part) => part.kind === 'logical')
      ? 'logical'
      : 'double';
  if (
    kind === 'char' &&
    parts.some((part) => part.kind !== 'char' && (part.im || !part.re.every((x) => Number.isInteger(x) && x >= 0)))
  ) {
    throw new UserError(
      'Cannot join text with a number that is not a character code.',
      'Turn the number into text first with num2str.',
    );
  }
  return numeric(result, kind, joinedLabels(plan.joined, dimension, plan.shape));
}

function joinCells(values: readonly Value[], dimension: number, nameOf?: PartName): CellArray {
  const parts = values.map((value) => {
    if (value.kind === 'cell') return value;
    return isNumeric(value) && isBlank(value.shape) ? cellArray([0, 0], []) : cellArray([1, 1], [value]);
  });
  const plan = planJoin(parts, dimension, nameOf);
  return cellArray(
    plan.shape,
    fill(newItems(plan.shape), plan, dimension, (part) => part.items),
  );
}

function joinStructs(values: readonly Value[], dimension: number, nameOf?: PartName): StructArray {
  const parts = values.filter((value) => value.kind === 'struct');
  const stranger = values.find((value) => value.kind !== 'struct' && elementCount(value.shape) > 0);
  if (stranger)
    throw new UserError(
      `Cannot join a struct with ${describeValue(stranger)}.`,
      'A cell array, {a, b}, holds values of any class.',
    );
  for (const part of parts) checkSameFields(parts[0], part);
  const plan = planJoin(parts, dimension, nameOf);
  const field = (name: string): Value[] =>
    fill(newItems(plan.shape, parts[0].fields.size), plan, dimension, (part) => part.fields.get(name));
  return structArray(plan.shape, new Map(Array.from(parts[0].fields.keys(), (name) => [name, field(name)])));
}

export function checkSameFields(a: StructArray, b: StructArray): void {
  if (a.fields.size === b.fields.size && [...a.fields.keys()].every((name) => b.fields.has(name))) return;
  const [first, second] = [a, b].map(({ fields }) => [...fields.keys()].join(', ') || 'none');
  throw new UserError(`Structs in one array need the same fields, but one has ${first} and another has ${second}.`);
}

/** Storage for a cell array, or for one of the `fields` of a struct array, each item `[]`. */
export function newItems(shape: Shape, fields = 1): Value[] {
  const count = checkedItems(shape, fields);
  reserveMemory(8 * count);
  return new Array<Value>(count).fill(EMPTY);
}

/** Joins values of any class along a zero-based dimension. Special values are expanded. */
export function concatenate(values: readonly Value[], dimension: number, nameOf?: PartName): Value {
  if (values.length <= 1) return values[0] ?? EMPTY;
  if (values.some(({ kind }) => kind === 'cell')) return joinCells(values, dimension, nameOf);
  if (values.some(({ kind }) => kind === 'struct')) return joinStructs(values, dimension, nameOf);
  if (values.some(({ kind }) => kind === 'function')) {
    throw new UserError('Function handles cannot be joined into a matrix.', 'Put them in a cell array: {f, g}.');
  }
  return joinNumbers(
    values.map((value) => toNumeric(value, 'Joining')),
    dimension,
    nameOf,
  );
}
