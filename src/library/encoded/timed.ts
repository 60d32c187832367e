import { dense, sameEntries } from '../../core/array/dense';
import { type Shape, toShape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { type Assignment, DELETE } from '../../language/indexing/assign';
import { numeric, text } from '../../language/values/construct';
import { asChars, isText, textOf } from '../../language/values/convert';
import { Encoded } from '../../language/values/encoded';
import { box } from '../../language/values/operand';
import type { Numeric, Value } from '../../language/values/value';
import { chainedParts, takeNumbers } from './storage';

/** What dates and durations share: a number of milliseconds for each entry, NaN if it is missing, and a display format. */
export abstract class Timed extends Encoded {
  readonly shape: Shape;
  abstract readonly format: string;

  constructor(
    shape: Shape,
    readonly milliseconds: Float64Array,
  ) {
    super();
    this.shape = toShape(shape);
  }

  abstract override withKeys(keys: Float64Array, shape: Shape): Timed;

  /** Throws if the format means nothing for this kind. */
  abstract withFormat(format: string): Timed;

  sameContent(other: Timed): boolean {
    return this.format === other.format && sameEntries(this.milliseconds, other.milliseconds);
  }

  bytes(): number {
    return this.milliseconds.byteLength;
  }

  keys(): Float64Array {
    return this.milliseconds;
  }

  /** The milliseconds as an ordinary array. */
  get numbers(): Numeric {
    return numeric(dense(this.shape, this.milliseconds));
  }

  take(offsets: Int32Array, shape: Shape): Timed {
    return this.withKeys(takeNumbers(this.milliseconds, offsets), shape);
  }

  chain(parts: readonly Encoded[]): Timed {
    const keys = chainedParts<Float64Array>(
      parts.map((part) => part.keys()),
      Float64Array,
    );
    return this.withKeys(keys, [keys.length, 1]);
  }

  override readField(field: string): Value | undefined {
    return field === 'Format' ? text(this.format) : undefined;
  }

  override write(assignment: Assignment): Value | undefined {
    const { selectors, source, name } = assignment;
    const [selector] = selectors;
    if (selector.type !== 'field' || selector.name !== 'Format') return super.write(assignment);
    const format = source === DELETE || selectors.length > 1 ? undefined : asChars(box(source));
    if (!format || !isText(format)) throw new UserError(`${name}.Format must be text, such as '${this.format}'.`);
    return this.withFormat(textOf(format));
  }
}
