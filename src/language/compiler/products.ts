// `A * B`, where a factor may be read in place: a transpose, a slice, or a multiple of a large matrix.
import type { Dense } from '../../core/array/dense';
import { elementCount, type Shape } from '../../core/array/shape';
import { beginWork, endWork } from '../../core/array/temporaries';
import type { Frame } from '../runtime/frame';
import { located } from '../runtime/run-error';
import type { Unit } from '../runtime/unit';
import type { Binary, Expression, Unary } from '../syntax/tree';
import { box, unbox } from '../values/operand';
import { productOf } from '../values/product';
import type { Numeric } from '../values/value';
import { View } from '../values/view';
import type { EvaluateFusible } from './code';
import { compileFusible } from './expressions';
import { Chain, type Fusible, force, LARGE, OFTEN } from './fusion';
import { operation, unaryOperation } from './operators';

/** A smaller product goes through the library until it has run often, so that its result can offer its steps. */
const MOST_ENTRIES_BY_HAND = 120;
/** Within these bounds, scaling a product in place of its factor can only change its rounding. */
const LARGEST_SCALE = 1e30;
const SAFE_SIZE = 1e250;

type Matrix = Numeric | View | Chain;

const ungrouped = (node: Expression): Expression => (node.type === 'group' ? ungrouped(node.inner) : node);

function isTranspose(node: Expression): node is Unary {
  return node.type === 'unary' && (node.operator === 'ctranspose' || node.operator === 'transpose');
}

/** An operand without the transpose that is written after it. */
class Factor {
  /** For an operand that comes from elsewhere, and is complete. */
  static readonly GIVEN = new Factor(undefined, () => 0);
  readonly transposed: boolean;
  private readonly needsReal: boolean;

  private constructor(
    transpose: Unary | undefined,
    readonly evaluate: EvaluateFusible,
    /** Applies the transpose. */
    readonly finish = (_: Frame, value: Fusible): Fusible => value,
  ) {
    this.transposed = transpose !== undefined;
    this.needsReal = transpose?.operator === 'transpose';
  }

  static of(node: Expression, unit: Unit): Factor {
    if (!isTranspose(node)) return new Factor(undefined, compileFusible(node, unit));
    return new Factor(node, compileFusible(node.operand, unit), unaryOperation(node, unit));
  }

  isMatrix(value: Fusible): value is Matrix {
    if (typeof value !== 'object' || value.kind !== 'double' || value.shape.length > 2) return false;
    return value.shape[0] * value.shape[1] > 1 && !(this.needsReal && (value as Dense).im);
  }

  size({ shape }: Matrix, dimension: 0 | 1): number {
    return shape[this.transposed ? 1 - dimension : dimension];
  }
}

/** A chain is computed first, since it may turn out to be complex. */
const computed = (value: Fusible): Fusible => (value instanceof Chain ? value.compute() : value);
const isBare = (matrix: Matrix): boolean => !(matrix as Numeric).labels && !(matrix as Numeric).im;
const hasSideOfOne = (shape: Shape): boolean => shape[0] === 1 || shape[1] === 1;

type Multiply = (frame: Frame, a: Fusible, b: Fusible) => Fusible;

/** Multiplies the operands of two factors, which are yet to be transposed. */
function multiplier(node: Binary, unit: Unit, left: Factor, right: Factor): Multiply {
  const site = unit.site(node, [node.left, node.right]);
  const operate = operation('mtimes', site);
  const adjoints = { adjointLeft: left.transposed, adjointRight: right.transposed };
  let uses = 0;
  const isDirect = ({ interpreter }: Frame, a: Matrix, b: Matrix): boolean => {
    const inner = left.size(a, 1);
    if (inner !== right.size(b, 0)) return false;
    const bare = isBare(a) && isBare(b);
    // A column times a row joins a chain.
    if (inner === 1 && bare) return false;
    if (bare && ++uses > OFTEN && interpreter.host.generatesCode) return true;
    const large = Math.max(elementCount(a.shape), elementCount(b.shape)) > MOST_ENTRIES_BY_HAND;
    if (left.transposed || right.transposed) return large || (hasSideOfOne(a.shape) && hasSideOfOne(b.shape));
    return bare && large && (a instanceof View || b instanceof View);
  };
  const direct = ({ interpreter }: Frame, a: Numeric | View, b: Numeric | View): Fusible => {
    interpreter.tick(elementCount(a.shape) + elementCount(b.shape));
    const mark = beginWork();
    let results: Numeric[] | undefined;
    try {
      results = [productOf(a instanceof View ? a.borrowed() : a, b instanceof View ? b.borrowed() : b, adjoints)];
      return unbox(results[0]);
    } catch (error) {
      throw located(error, site);
    } finally {
      endWork(mark, results);
    }
  };
  return (frame, first, second) => {
    const both = typeof first === 'object' && typeof second === 'object';
    const a = both ? computed(first) : first;
    const b = both ? computed(second) : second;
    if (left.isMatrix(a) && right.isMatrix(b) && isDirect(frame, a, b))
      return direct(frame, a as Numeric | View, b as Numeric | View);
    return operate(frame, left.finish(frame, a), right.finish(frame, b));
  };
}

/** `c * X`, `X * c`, `X / c` or `-X` as the left factor: its operands, and how to apply it to them. */
interface Scaling {
  readonly factors: readonly Factor[];
  /** What the factor at `position` is multiplied by, or NaN. */
  scaleOf(position: number, other: Fusible | undefined): number;
  apply(frame: Frame, a: Fusible, b: Fusible): Fusible;
}

function compileScaling(node: Expression, unit: Unit): Scaling | undefined {
  if (node.type === 'unary' && node.operator === 'uminus') {
    const [factor, negate] = [Factor.of(node.operand, unit), unaryOperation(node, unit)];
    return { factors: [factor], scaleOf: () => -1, apply: (frame, a) => negate(frame, factor.finish(frame, a)) };
  }
  if (node.type !== 'binary' || (node.operator !== 'mtimes' && node.operator !== 'mrdivide')) return undefined;
  const [left, right] = [Factor.of(node.left, unit), Factor.of(node.right, unit)];
  if (node.operator === 'mtimes') {
    const scaleOf = (_: number, other: Fusible | undefined): number => (typeof other === 'number' ? other : NaN);
    return { factors: [left, right], scaleOf, apply: multiplier(node, unit, left, right) };
  }
  const divide = operation('mrdivide', unit.site(node, [node.left, node.right]));
  return {
    factors: [left, right],
    scaleOf: (position, other) => (position === 0 && typeof other === 'number' ? 1 / other : NaN),
    apply: (frame, a, b) => divide(frame, left.finish(frame, a), right.finish(frame, b)),
  };
}

/** Scales a new product in place. False if its entries are so large or small that the order of the two might matter. */
function rescale({ re }: Numeric, scale: number): boolean {
  let largest = 0;
  for (let k = 0; k < re.length; k++) {
    largest = Math.max(largest, Math.abs(re[k]));
    re[k] = 0 + scale * re[k];
  }
  return largest > 1 / SAFE_SIZE && largest < SAFE_SIZE;
}

/** `c * X' * v` scales the product, which is far smaller than X. This does not depend on generating code. */
function compileScaled(node: Binary, unit: Unit, { factors, scaleOf, apply }: Scaling, right: Factor): EvaluateFusible {
  const asWritten = multiplier(node, unit, Factor.GIVEN, right);
  const unscaled = factors.map((factor) => multiplier(node, unit, factor, right));
  return (frame) => {
    const first = factors[0].evaluate(frame);
    const second = factors[1]?.evaluate(frame);
    const position = typeof first === 'object' ? 0 : 1;
    const factor = factors[position];
    const scale = scaleOf(position, position === 0 ? second : first);
    const given = position === 0 ? first : second;
    const isLarge = typeof given === 'object' && elementCount(given.shape) >= LARGE;
    if (!isLarge || !(Math.abs(scale) < LARGEST_SCALE && Math.abs(scale) > 1 / LARGEST_SCALE))
      return asWritten(frame, apply(frame, first, second), right.evaluate(frame));
    const x = computed(given);
    const written = (): Fusible => (position === 0 ? apply(frame, x, second) : apply(frame, first, x));
    if (!factor.isMatrix(x) || !isBare(x)) return asWritten(frame, written(), right.evaluate(frame));
    const v = computed(right.evaluate(frame));
    if (
      right.isMatrix(v) &&
      isBare(v) &&
      factor.size(x, 1) === right.size(v, 0) &&
      2 * right.size(v, 1) < right.size(v, 0)
    ) {
      const result = box(force(unscaled[position](frame, x, v))) as Numeric;
      if (rescale(result, scale)) return unbox(result);
    }
    return asWritten(frame, written(), v);
  };
}

export function compileProduct(node: Binary, unit: Unit): EvaluateFusible {
  const scaling = compileScaling(ungrouped(node.left), unit);
  const right = Factor.of(node.right, unit);
  if (scaling) return compileScaled(node, unit, scaling, right);
  const left = Factor.of(node.left, unit);
  const multiply = multiplier(node, unit, left, right);
  return (frame) => multiply(frame, left.evaluate(frame), right.evaluate(frame));
}
