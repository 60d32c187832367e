import { type Dense, mapParts, reshaped, sameEntries } from '../../core/array/dense';
import { onDiagonal } from '../../core/array/move';
import { checkedCount, MAX_ELEMENTS, type Shape, shapeText } from '../../core/array/shape';
import { bytesOf } from '../../core/array/storage';
import { offsetAt, type Subscript } from '../../core/array/subscript';
import { type Csc, diagonalCsc } from '../../core/sparse/csc';
import { UserError } from '../../core/user-error';
import { numeric } from '../../language/values/construct';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric, Value } from '../../language/values/value';

/** Below this side an ordinary matrix costs no more. */
const SMALLEST = 32;

/** A square matrix held as its diagonal alone. */
export class Diagonal extends Special {
  readonly type = 'diagonal';
  readonly className = 'double';
  readonly precedence = PRECEDENCE.shorthand;
  override readonly transparent = true;
  readonly shape: Shape;
  /** A column. */
  readonly entries: Numeric;
  private expanded: Numeric | undefined;

  constructor(entries: Dense) {
    super();
    const side = entries.re.length;
    this.shape = [side, side];
    this.entries = numeric(reshaped(entries, [side, 1]));
  }

  sameContent({ entries }: Diagonal): boolean {
    return sameEntries(this.entries.re, entries.re) && sameEntries(this.entries.im, entries.im);
  }

  bytes(): number {
    return bytesOf(this.entries) + (this.expanded ? bytesOf(this.expanded) : 0);
  }

  override compressed(): Csc {
    return diagonalCsc(this.entries, this.shape);
  }

  expand(purpose: string): Numeric {
    if (this.shape[0] ** 2 > MAX_ELEMENTS) {
      throw new UserError(
        `${purpose} needs this ${shapeText(this.shape)} diagonal matrix in full, which is too large: the limit is 250 million elements.`,
        'Products, solves, inv and det keep it diagonal. For other work use sparse(D) or speye(n).',
        'Rowspace:sizeLimit',
      );
    }
    this.expanded ??= numeric(onDiagonal(this.entries, this.shape));
    return this.expanded;
  }

  override index([first, second]: readonly Subscript[], shape: Shape): Value {
    const side = this.shape[0];
    const offset = (k: number): number =>
      offsetAt(first, k % first.count) +
      (second ? side * offsetAt(second, Math.floor(k / first.count) % second.count) : 0);
    const pick = (part: Float64Array): Float64Array =>
      new Float64Array(checkedCount(shape)).map((_, k) => {
        const at = offset(k);
        return at % (side + 1) === 0 ? part[at / (side + 1)] : 0;
      });
    return numeric(mapParts(this.entries, shape, pick));
  }
}

/** The square matrix with these entries on its diagonal, unexpanded if that is worth while. */
export function diagonalMatrix(entries: Dense): Value {
  const diagonal = new Diagonal(entries);
  return entries.re.length < SMALLEST ? diagonal.expand('diag') : diagonal;
}
