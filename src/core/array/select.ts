import { around, isVector, type Shape, sizeAlong, toShape } from './shape';
import { copyNumbers } from './strided';
import { foldedShape, offsetAt, type Subscript } from './subscript';

/** Column-major storage: a `Float64Array`, or the items of a cell or struct array. */
export interface Entries<T> {
  [offset: number]: T;
  readonly length: number;
}

/** The shape of `A(subscripts)`. One index gives its own shape, but a vector indexed by a vector keeps its direction. */
export function selectionShape(shape: Shape, subscripts: readonly Subscript[]): Shape {
  if (subscripts.length > 1) return toShape(subscripts.map(({ count }) => count));
  const [{ all, count, shape: indexShape }] = subscripts;
  if (all) return [count, 1];
  const isLine = shape.filter((size) => size !== 1).length === 1;
  return isLine && isVector(indexShape) ? toShape(shape.map((size) => (size === 1 ? 1 : count))) : indexShape;
}

/** A stretch of a selection: its entries lie at `base + stride * offsetAt(along, i)`, and come `k` entries into it. */
type Visit = (base: number, stride: number, along: Subscript, k: number) => void;

/** Covers a selection with stretches along its first subscript that picks more than one position. */
function forEachStretch(shape: Shape, subscripts: readonly Subscript[], visit: Visit): void {
  const sizes = foldedShape(shape, subscripts.length);
  let first = 0;
  let stride = 1;
  let corner = 0;
  let total = 1;
  for (; first < subscripts.length - 1 && subscripts[first].count === 1; stride *= sizes[first++]) {
    corner += stride * offsetAt(subscripts[first], 0);
  }
  for (const { count } of subscripts) total *= count;
  const along = subscripts[first];
  for (let k = 0, stretch = 0; k < total; k += along.count, stretch++) {
    let base = corner;
    for (let d = first + 1, rest = stretch, scale = stride * sizes[first]; d < subscripts.length; scale *= sizes[d++]) {
      base += scale * offsetAt(subscripts[d], rest % subscripts[d].count);
      rest = Math.floor(rest / subscripts[d].count);
    }
    visit(base, stride, along, k);
  }
}

// Numbers have loops of their own: a loop that has also seen items boxes every number that it moves.

function copyRun<T>(source: Readonly<Entries<T>>, from: number, target: Entries<T>, to: number, count: number): void {
  if (source instanceof Float64Array && target instanceof Float64Array)
    copyNumbers(source, from, 1, target, to, 1, count);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

const gatheringNumbers =
  (source: Float64Array, target: Float64Array): Visit =>
  (base, stride, { count, start, step, offsets }, k) => {
    if (offsets) for (let i = 0; i < count; i++) target[k + i] = source[base + stride * offsets[i]];
    else copyNumbers(source, base + stride * start, stride * step, target, k, 1, count);
  };

const scatteringNumbers =
  (source: Float64Array, target: Float64Array, advance: number): Visit =>
  (base, stride, { count, start, step, offsets }, k) => {
    if (offsets) for (let i = 0; i < count; i++) target[base + stride * offsets[i]] = source[(k + i) * advance];
    else copyNumbers(source, k * advance, advance, target, base + stride * start, stride * step, count);
  };

function eachItem(move: (offset: number, k: number) => void): Visit {
  return (base, stride, along, k) => {
    for (let i = 0; i < along.count; i++) move(base + stride * offsetAt(along, i), k + i);
  };
}

/** Fills `target` with the selected entries of `source`, which has the given shape. */
export function gather<T, Target extends Entries<T>>(
  source: Readonly<Entries<T>>,
  shape: Shape,
  subscripts: readonly Subscript[],
  target: Target,
): Target {
  const visit =
    source instanceof Float64Array && target instanceof Float64Array
      ? gatheringNumbers(source, target)
      : eachItem((offset, k) => {
          target[k] = source[offset];
        });
  forEachStretch(shape, subscripts, visit);
  return target;
}

/** Overwrites the selected entries of `target`, which has the given shape. A `source` of one entry goes everywhere. */
export function scatter<T>(
  target: Entries<T>,
  shape: Shape,
  subscripts: readonly Subscript[],
  source: Readonly<Entries<T>>,
): void {
  const advance = source.length === 1 ? 0 : 1;
  const visit =
    source instanceof Float64Array && target instanceof Float64Array
      ? scatteringNumbers(source, target, advance)
      : eachItem((offset, k) => {
          target[offset] = source[k * advance];
        });
  forEachStretch(shape, subscripts, visit);
}

/** Overwrites the entries at which a mask of the same length is true. */
export function fillWhere(target: Float64Array, mask: Float64Array, entry: number): void {
  // Without a branch, which a mask of real data would mispredict.
  const choices = Float64Array.of(0, entry);
  for (let k = 0; k < target.length; k++) {
    choices[0] = target[k];
    target[k] = choices[mask[k] & 1];
  }
}

/** Copies one part of a join into `target`, which has the given shape, from position `at` along `dimension`. */
export function place<T>(
  target: Entries<T>,
  shape: Shape,
  dimension: number,
  at: number,
  part: Readonly<Entries<T>>,
): void {
  const { inner, length, outer } = around(shape, dimension);
  const run = part.length / outer;
  if (run > 0) for (let o = 0; o < outer; o++) copyRun(part, o * run, target, (o * length + at) * inner, run);
}

/** True if growing from one shape to the other only adds entries at the end of storage. */
export function growsAtEnd(from: Shape, to: Shape): boolean {
  const last = from.findLastIndex((size) => size !== 1);
  return from.includes(0) || from.every((size, d) => d >= last || size === sizeAlong(to, d));
}
