// Reading and writing a column-major list of entries by subscripts.
import type { Shape } from '../../core/array/shape';
import { foldedShape, offsetAt, type Subscript } from '../../core/array/subscript';

export interface Entries<T> {
  readonly shape: Shape;
  readonly entries: readonly T[];
}

/** The zero-based linear positions that subscripts pick from an array of this shape. */
export function picked(subscripts: readonly Subscript[], shape: Shape): number[] {
  const sizes = foldedShape(shape, subscripts.length);
  let [positions, stride] = [[0], 1];
  subscripts.forEach((subscript, d) => {
    const earlier = positions;
    positions = [];
    for (let k = 0; k < subscript.count; k++)
      for (const p of earlier) positions.push(p + stride * offsetAt(subscript, k));
    stride *= sizes[d];
  });
  return positions;
}

/** The entries of `a` once it has grown to `shape`, filled out with `blank`, and has been given `source` at the subscripts. */
export function assigned<T>(
  a: Entries<T>,
  subscripts: readonly Subscript[],
  source: readonly T[],
  shape: Shape,
  blank: T,
): T[] {
  const [[rows, columns], [height, width]] = [shape, a.shape];
  const kept = (p: number): T =>
    p % rows < height && p < rows * width ? a.entries[(p % rows) + height * Math.floor(p / rows)] : blank;
  const entries =
    rows === height && columns === width ? [...a.entries] : Array.from({ length: rows * columns }, (_, p) => kept(p));
  picked(subscripts, shape).forEach((p, k) => {
    entries[p] = source[source.length === 1 ? 0 : k];
  });
  return entries;
}
