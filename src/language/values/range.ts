import { type Dense, dense, sameEntries } from '../../core/array/dense';
import { checkedCount, type Shape } from '../../core/array/shape';
import { bytesOf } from '../../core/array/storage';
import { offsetAt, type Subscript } from '../../core/array/subscript';
import { UserError } from '../../core/user-error';
import { numeric } from './construct';
import { PRECEDENCE, Special } from './special';
import type { Numeric, Value } from './value';

/** `from:step:to`, held as three numbers until its entries are needed. */
export class Range extends Special {
  readonly type = 'range';
  readonly className = 'double';
  readonly precedence = PRECEDENCE.shorthand;
  override readonly transparent = true;
  readonly shape: Shape;
  /** Infinite for `1:Inf`, which only a `for` loop can use. */
  readonly count: number;
  /** The last entry, which never passes `to`. */
  readonly last: number;
  private expanded: Numeric | undefined;

  constructor(
    readonly from: number,
    readonly step: number,
    to: number,
  ) {
    super();
    const steps = (to - from) / step;
    const undefinedSpan = Number.isNaN(from) || Number.isNaN(to) || Number.isNaN(step);
    if (undefinedSpan) [this.from, this.count] = [NaN, 1];
    else if (step === 0 || (step > 0 ? from > to : from < to)) this.count = 0;
    else if (Number.isNaN(steps)) [this.from, this.count] = [NaN, 1];
    else {
      // An end that is missed only by rounding, as in 0:0.1:0.3, is reached.
      const nearest = Math.round(steps);
      const slack = 2 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to));
      const whole = Number.isInteger(from) && Number.isInteger(step);
      this.count = (!whole && Math.abs(from + nearest * step - to) <= slack ? nearest : Math.floor(steps)) + 1;
    }
    const reached = from + (this.count - 1) * step;
    this.last = this.count <= 1 ? this.from : step > 0 ? Math.min(reached, to) : Math.max(reached, to);
    this.shape = [1, this.count];
  }

  at(k: number): number {
    return k === 0 ? this.from : k === this.count - 1 ? this.last : this.from + k * this.step;
  }

  /** Throws for an endless range. */
  finite(): this {
    if (this.count <= Number.MAX_SAFE_INTEGER) return this;
    throw new UserError('This range is too large: it has no end, or more entries than can be counted.');
  }

  private entries(shape: Shape, positionAt: (k: number) => number): Dense {
    // A range keeps its expansion, which must therefore not be a temporary.
    const result = dense(shape, new Float64Array(checkedCount(shape)));
    for (let k = 0; k < result.re.length; k++) result.re[k] = this.at(positionAt(k));
    return result;
  }

  sameContent(other: Range): boolean {
    return sameEntries([this.from, this.step, this.last], [other.from, other.step, other.last]);
  }

  bytes(): number {
    return this.expanded ? bytesOf(this.expanded) : 0;
  }

  expand(): Numeric {
    this.expanded ??= numeric(this.entries(this.shape, (k) => k));
    return this.expanded;
  }

  override index(subscripts: readonly Subscript[], shape: Shape): Value {
    // In a row, only the second of several subscripts can move; the others repeat it.
    const [along, repeats] = subscripts.length === 1 ? [subscripts[0], 1] : [subscripts[1], subscripts[0].count];
    return numeric(this.entries(shape, (k) => offsetAt(along, Math.floor(k / repeats) % along.count)));
  }
}
