import { filled } from '../../core/array/dense';
import { elementCount, SCALAR_SHAPE, type Shape, shapeText } from '../../core/array/shape';
import type { Subscript } from '../../core/array/subscript';
import { numeric } from '../../language/values/construct';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric, Value } from '../../language/values/value';

/** Missing values of no kind yet. Among numbers they are NaN, among dates NaT, and so on. */
export class Missing extends Special {
  readonly type = 'missing';
  readonly className = 'missing';
  readonly precedence = PRECEDENCE.shorthand;

  constructor(readonly shape: Shape) {
    super();
  }

  override get noun(): string {
    return 'missing array';
  }

  override saved(): Record<string, Value> {
    return { entries: this.expand() };
  }

  sameContent(): boolean {
    return true;
  }

  bytes(): number {
    return 0;
  }

  expand(): Numeric {
    return numeric(filled(this.shape, NaN));
  }

  override index(_: readonly Subscript[], shape: Shape): Missing {
    return new Missing(shape);
  }

  override gather(_: Float64Array, shape: Shape): Missing {
    return new Missing(shape);
  }

  override text(): string {
    return elementCount(this.shape) === 1 ? '<missing>' : `${shapeText(this.shape)} missing array`;
  }
}

export const MISSING: Missing = new Missing(SCALAR_SHAPE);
