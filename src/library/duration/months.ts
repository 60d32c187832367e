import { sameEntries } from '../../core/array/dense';
import { type Shape, shapeText } from '../../core/array/shape';
import type { Subscript } from '../../core/array/subscript';
import { UserError } from '../../core/user-error';
import { select } from '../../language/indexing/read';
import { toNumeric } from '../../language/values/convert';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric, Value } from '../../language/values/value';

const MOST_LISTED = 24;

/** Whole numbers of calendar months, which have no fixed length: they only move dates. */
export class Months extends Special {
  readonly type = 'months';
  readonly className = 'calendarDuration';
  readonly precedence = PRECEDENCE.object;
  readonly shape: Shape;

  constructor(readonly counts: Numeric) {
    super();
    this.shape = counts.shape;
    if (counts.im || counts.re.some((count) => Math.abs(count % 1) > 0))
      throw new UserError(
        'Calendar months and years come in whole numbers.',
        'For a fixed length of time use days or years.',
      );
  }

  override get noun(): string {
    return 'calendarDuration array';
  }

  override saved(): Record<string, Value> {
    return { months: this.counts };
  }

  sameContent(other: Months): boolean {
    return sameEntries(this.counts.re, other.counts.re);
  }

  bytes(): number {
    return this.counts.re.byteLength;
  }

  expand(purpose: string): Numeric {
    throw new UserError(
      `${purpose} needs numbers, but was given calendar months.`,
      'Add them to a date, or count them with calmonths(m).',
    );
  }

  override index(subscripts: readonly Subscript[], shape: Shape): Months {
    return new Months(toNumeric(select(this.counts, subscripts, shape), 'Indexing'));
  }

  override text(): string {
    const { re } = this.counts;
    if (re.length === 0 || re.length > MOST_LISTED) return `${shapeText(this.shape)} ${this.noun}`;
    return Array.from(re, (count) => (count && count % 12 === 0 ? `${count / 12}y` : `${count}mo`)).join('   ');
  }
}
