import { scatter } from '../../core/array/select';
import { checkedCount, elementCount, type Shape, sizeAlong } from '../../core/array/shape';
import { foldedShape, offsetAt, type Subscript, stepping } from '../../core/array/subscript';
import { UserError } from '../../core/user-error';
import { encodedPreview, encodedSheet, encodedText } from '../display/encoded';
import type { Sheet } from '../display/sheet';
import { type Assignment, DELETE } from '../indexing/assign';
import { planAssignment } from '../indexing/growth';
import { toSubscripts } from '../indexing/subscripts';
import { describeValue, settled } from './convert';
import { box } from './operand';
import type { Plotted, Scale } from './scale';
import { PRECEDENCE, Special } from './special';
import type { Numeric, Value } from './value';

export type Meaning = 'text' | 'category' | 'date' | 'duration';

/** `first`, `first + 1`, … */
export function countingFrom(first: number, count: number): Int32Array {
  const offsets = new Int32Array(count);
  for (let k = 0; k < count; k++) offsets[k] = first + k;
  return offsets;
}

/** The linear offsets of a selection, in its own order. */
export function selectedOffsets(shape: Shape, subscripts: readonly Subscript[]): Int32Array {
  const sizes = foldedShape(shape, subscripts.length);
  const offsets = new Int32Array(checkedCount(subscripts.map(({ count }) => count)));
  if (offsets.length === 0) return offsets;
  if (subscripts.length === 1 && subscripts[0].offsets) {
    offsets.set(subscripts[0].offsets);
    return offsets;
  }
  for (let d = 0, filled = 1, stride = 1; d < subscripts.length; filled *= subscripts[d].count, stride *= sizes[d++]) {
    // Backwards, so that the block made so far is read before it is overwritten.
    for (let k = subscripts[d].count - 1; k >= 0; k--) {
      const base = stride * offsetAt(subscripts[d], k);
      for (let i = 0; i < filled; i++) offsets[k * filled + i] = offsets[i] + base;
    }
  }
  return offsets;
}

/**
 * An array of things that are not numbers, but are stored and ordered as numbers, and may be missing: texts,
 * categories, dates, durations. Indexing, joining, sorting and showing follow from the abstract methods.
 */
export abstract class Encoded extends Special {
  readonly precedence = PRECEDENCE.object;
  abstract readonly meaning: Meaning;
  /** How a missing entry shows. */
  abstract readonly missingText: string;
  /** How to get numbers from it, for the error that it has none. */
  abstract readonly numbersHint: string;

  /** The entry at a linear offset as it shows, or undefined if it is missing. */
  abstract textAt(offset: number): string | undefined;

  /** As `textAt`, but in a standard spelling that loses nothing, whatever the display format. */
  exactTextAt(offset: number): string | undefined {
    return this.textAt(offset);
  }

  /** Numbers that order and compare as the entries do, with NaN for a missing one. Never write to them. */
  abstract keys(): Float64Array;

  /** The entries that such keys stand for. */
  abstract withKeys(keys: Float64Array, shape: Shape): Encoded;

  /** The entries at linear offsets, where -1 gives a missing one. */
  abstract take(offsets: Int32Array, shape: Shape): Encoded;

  /** Another value as an array of this kind. Throws if it cannot be one. */
  abstract convert(value: Value): Encoded;

  /** The entries of arrays that `convert` gave, one array after another, as a column. */
  abstract chain(parts: readonly Encoded[]): Encoded;

  abstract override plotted(scale?: Scale): Plotted;

  /** 1 for each missing entry, else 0. */
  missingMask(): Float64Array {
    const keys = this.keys();
    const mask = new Float64Array(keys.length);
    for (let k = 0; k < keys.length; k++) if (Number.isNaN(keys[k])) mask[k] = 1;
    return mask;
  }

  get count(): number {
    return elementCount(this.shape);
  }

  override get noun(): string {
    return `${this.className} array`;
  }

  expand(purpose: string): Numeric {
    throw new UserError(`${purpose} needs numbers, but was given ${describeValue(this)}.`, this.numbersHint);
  }

  override asIndex(name: string): Numeric {
    throw new UserError(
      `An index of ${name} must be numbers or a logical mask, but it is ${describeValue(this)}.`,
      `A comparison makes a mask, as in ${name}(x == value).`,
    );
  }

  override index(subscripts: readonly Subscript[], shape: Shape): Encoded {
    return this.take(selectedOffsets(this.shape, subscripts), shape);
  }

  override gather(positions: Float64Array, shape: Shape): Encoded {
    const offsets = new Int32Array(positions.length);
    for (let k = 0; k < offsets.length; k++) offsets[k] = positions[k] - 1;
    return this.take(offsets, shape);
  }

  override adopt(target: Numeric): Encoded {
    if (target.re.length === 0) return this.take(new Int32Array(0), target.shape);
    throw new UserError(
      `An array of ${target.kind === 'char' ? 'characters' : 'numbers'} cannot hold ${describeValue(this)}.`,
      `Start from an empty array, [], or from a ${this.noun}.`,
    );
  }

  override assign(subscripts: readonly Subscript[], source: Value, shape: Shape): Encoded {
    const entries = this.convert(source);
    const offsets = new Int32Array(checkedCount(shape)).fill(-1);
    if (this.count > 0) {
      const corner = shape.map((_, d) => stepping(0, sizeAlong(this.shape, d)));
      scatter(offsets, shape, corner, countingFrom(0, this.count));
    }
    scatter(offsets, shape, subscripts, countingFrom(this.count, entries.count));
    return this.chain([this, entries]).take(offsets, shape);
  }

  /** Converts before the sizes are compared, since 'abc' is one entry here and not three. */
  override write({ selectors, source, name }: Assignment): Value | undefined {
    const [selector] = selectors;
    if (selectors.length > 1 || selector.type !== 'paren' || selector.indices.length === 0 || source === DELETE)
      return undefined;
    const entries = this.convert(settled(box(source)));
    const plan = planAssignment(this.shape, toSubscripts(this, selector.indices, name), entries.shape, name);
    return this.assign(plan.subscripts, entries, plan.shape);
  }

  override text(): string {
    return encodedText(this);
  }

  override preview(): string | undefined {
    return encodedPreview(this);
  }

  override sheet(): Sheet | undefined {
    return this.count > 1 ? encodedSheet(this) : undefined;
  }
}

export function isEncoded(value: Value): value is Encoded {
  return value instanceof Encoded;
}
