import { isAllFinite } from '../../core/array/dense';
import type { SmallMatrix } from '../../core/geometry/small-matrix';
import { columnsOf } from '../../core/geometry/span';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import type { Numeric } from '../../language/values/value';
import { realArray } from '../plots/arguments';
import { COLORS, type Named, type View } from './model';
import { columnNames, labelOf, writtenAt } from './names';
import { colorAmong, type Input, type OpenScenes, openScenesOf, type Part } from './open-scenes';

export const MOST_VECTORS = 24;
/** Products of a few such numbers still fit a double. */
const LARGEST = 1e100;
export const TOO_MANY_DIMENSIONS =
  'A picture has room for two or three dimensions. Draw some of the rows, as in A(1:3, :).';

/** A finite real matrix. */
export function drawable(args: Args, position: number): Numeric {
  const { shape } = args.peek(position);
  if (shape.length > 2 || shape.includes(0)) throw args.mismatch(position, 'a vector or a matrix');
  if (Math.max(...shape) > MOST_VECTORS) {
    const hint = shape[0] > 3 ? TOO_MANY_DIMENSIONS : 'For more, use scatter or quiver.';
    throw args.mismatch(position, `up to ${MOST_VECTORS} vectors of 2 or 3 entries`, hint);
  }
  const array = realArray(args, position);
  if (!isAllFinite(array)) throw args.error(`needs finite entries, but ${args.name(position)} holds NaN or Inf.`);
  if (array.re.some((entry) => Math.abs(entry) > LARGEST))
    throw args.error(`cannot draw entries beyond 1e100, as ${args.name(position)} has.`);
  return array;
}

/** The columns of a matrix with 2 or 3 rows. A row counts as one vector. */
export function vectorsAt(args: Args, position: number): SmallMatrix {
  const array = drawable(args, position);
  const columns = array.shape[0] === 1 ? [Array.from(array.re)] : columnsOf(array);
  const { length } = columns[0];
  if (length === 2 || length === 3) return columns;
  throw args.mismatch(position, 'vectors of 2 or 3 entries', length > 3 ? TOO_MANY_DIMENSIONS : undefined);
}

/** Reads the arguments of one picture, names and colours their vectors, and shows the result. */
export class Operands {
  private readonly scenes: OpenScenes;
  private readonly inputs: Input[] = [];
  private readonly names: string[];

  constructor(readonly args: Args) {
    this.scenes = openScenesOf(args.session);
    this.names = [...(this.scenes.held()?.names ?? [])];
  }

  nameAt(position: number, usual: string): string {
    return labelOf(writtenAt(this.args, position).code) ?? usual;
  }

  /** Notes that the picture draws these columns of an argument, so that they are dragged there if they can be. */
  draws(position: number, columns: SmallMatrix): void {
    this.inputs.push({ value: this.args.peek(position), code: writtenAt(this.args, position).code, columns });
  }

  /** `usual` is the name of an argument that has none. */
  vectors(position: number, usual: string, columns = vectorsAt(this.args, position)): Named[] {
    const { items } = writtenAt(this.args, position);
    this.draws(position, columns);
    const stem = this.nameAt(position, columns.length === 1 ? usual.toLowerCase() : usual.replace(/[₀-₉]+$/, ''));
    return columnNames(stem, columns.length).map((plain, j) => {
      const name = (items.length === columns.length && labelOf(items[j])) || plain;
      return { name, at: columns[j], color: colorAmong(this.names, name) };
    });
  }

  /** The one vector that the columns of the argument at `other` are to reach. */
  target(position: number, other: number, length: number): Named {
    const { args } = this;
    const { shape, re } = drawable(args, position);
    if (Math.min(...shape) > 1) throw args.mismatch(position, 'one vector');
    this.expectLength(position, re.length, other, length);
    const at = Array.from(re);
    this.draws(position, [at]);
    return { name: this.nameAt(position, 'b'), at, color: COLORS.given };
  }

  expectLength(position: number, found: number, other: number, length: number): void {
    const { args } = this;
    if (found !== length)
      throw args.error(
        `needs vectors of ${counted(length, 'entry', 'entries')} to go with ${args.describe(other)}, but was given ${args.describe(position)}.`,
      );
  }

  square(position: number): SmallMatrix {
    const { args } = this;
    const { shape } = args.peek(position);
    const hint = shape[0] > 3 ? 'A picture has room for two or three dimensions.' : undefined;
    if (shape[0] !== shape[1] || (shape[0] !== 2 && shape[0] !== 3))
      throw args.mismatch(position, 'a 2×2 or 3×3 matrix', hint);
    const columns = columnsOf(drawable(args, position));
    this.draws(position, columns);
    return columns;
  }

  /** `subject` begins the text alternative. */
  show(subject: string, views: readonly View[], transform?: Part['transform']): [] {
    this.args.finish();
    // The basis vectors have the first colours.
    for (let k = 1; k <= (transform?.dimension ?? 0); k++) colorAmong(this.names, `e ${k}`);
    this.scenes.add({ subjects: [subject], views, transform, names: this.names }, this.inputs);
    return [];
  }
}
