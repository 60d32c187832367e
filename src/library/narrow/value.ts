import { copy, type Dense, mapParts, sameEntries } from '../../core/array/dense';
import { gather, scatter } from '../../core/array/select';
import { checkedCount, elementCount, type Shape, sameShape } from '../../core/array/shape';
import { bytesOf } from '../../core/array/storage';
import type { Subscript } from '../../core/array/subscript';
import { UserError } from '../../core/user-error';
import { writableNumbers } from '../../language/indexing/storage';
import { complexNumeric, EMPTY, numeric } from '../../language/values/construct';
import { toDoubles } from '../../language/values/convert';
import { Revisable } from '../../language/values/revisable';
import { share } from '../../language/values/sharing';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric, Value } from '../../language/values/value';
import type { NarrowClass } from './classes';

/** An array of singles or integers. It holds them as doubles, each of which is a number of its class. */
export class Narrow extends Special {
  readonly type = 'narrow';
  readonly precedence = PRECEDENCE.arithmetic;
  readonly className: string;
  readonly shape: Shape;
  readonly isComplex: boolean;

  private constructor(
    readonly numberClass: NarrowClass,
    private readonly content: Revisable<Dense>,
  ) {
    super();
    this.className = numberClass.name;
    this.shape = content.peek().shape;
    this.isComplex = content.peek().im !== undefined;
  }

  /** The nearest numbers of a class. */
  static of(numberClass: NarrowClass, array: Dense): Narrow {
    if (numberClass.limits && array.im)
      throw new UserError(
        `${numberClass.name} cannot hold a complex number.`,
        'Work with double(x), or take real or abs first.',
      );
    return Narrow.holding(
      numberClass,
      mapParts(array, array.shape, (part) => part.map(numberClass.nearest)),
    );
  }

  private static holding(numberClass: NarrowClass, array: Dense): Narrow {
    return new Narrow(numberClass, new Revisable(array, copy));
  }

  override get noun(): string {
    return `${this.className} ${elementCount(this.shape) === 1 ? 'number' : 'array'}`;
  }

  sameContent(other: this): boolean {
    const [mine, theirs] = [this.expand(), other.expand()];
    return this.className === other.className && sameEntries(mine.re, theirs.re) && sameEntries(mine.im, theirs.im);
  }

  bytes(): number {
    return bytesOf(this.content.peek());
  }

  expand(): Numeric {
    return complexNumeric(this.content.keep());
  }

  override index(subscripts: readonly Subscript[], shape: Shape): Value {
    const pick = (part: Float64Array): Float64Array =>
      gather(part, this.shape, subscripts, new Float64Array(checkedCount(shape)));
    return Narrow.holding(this.numberClass, numeric(mapParts(this.content.peek(), shape, pick)));
  }

  override gather(positions: Float64Array, shape: Shape): Value {
    const follow = (part: Float64Array): Float64Array => positions.map((at) => (at ? part[at - 1] : 0));
    return Narrow.holding(this.numberClass, numeric(mapParts(this.content.peek(), shape, follow)));
  }

  override assign(subscripts: readonly Subscript[], source: Value, shape: Shape): Value {
    const given = Narrow.of(this.numberClass, toDoubles(source, 'Assignment')).expand();
    const places = elementCount(subscripts.map(({ count }) => count));
    // A few entries of a large array change in place, so that a loop over its entries takes linear time.
    if (!this.isComplex && !given.im && sameShape(shape, this.shape) && 8 * places < elementCount(shape)) {
      const content = this.content.revised(({ re }) => {
        const before = gather(re, shape, subscripts, new Float64Array(places));
        scatter(re, shape, subscripts, given.re);
        return (later) => scatter(later.re, shape, subscripts, before);
      });
      return new Narrow(this.numberClass, content);
    }
    const result = share(writableNumbers(this.expand(), shape, given.im !== undefined));
    scatter(result.re, shape, subscripts, given.re);
    if (result.im) scatter(result.im, shape, subscripts, given.im ?? new Float64Array(1));
    return Narrow.holding(this.numberClass, numeric(result));
  }

  /** An array keeps its class when a part of it is assigned, so only a new variable takes this one. */
  override adopt(target: Numeric): Special | undefined {
    return target === EMPTY ? Narrow.holding(this.numberClass, target) : undefined;
  }
}

export const classOf = (value: Value): NarrowClass | undefined =>
  value instanceof Narrow ? value.numberClass : undefined;
