import { dense } from '../../core/array/dense';
import { type Shape, shapeText, toShape } from '../../core/array/shape';
import { foldedShape, offsetAt, type Subscript } from '../../core/array/subscript';
import { bitLength, magnitude } from '../../core/exact/integer';
import { checkedExactCount } from '../../core/exact/limits';
import type { ExactMatrix } from '../../core/exact/matrix';
import { surdText } from '../../core/exact/notation';
import { toDouble } from '../../core/exact/order';
import { type Reading, readDouble } from '../../core/exact/reading';
import { IMAGINARY_UNIT, type Surd, ZERO } from '../../core/exact/surd';
import { checkpoint } from '../../core/interrupt';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import type { Exhibit } from '../../language/session';
import { numeric } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric, Value } from '../../language/values/value';
import { exactExhibit, printedText } from './view';

const BIGINT_OVERHEAD = 24;

function checkedShape(sizes: Shape): Shape {
  const shape = toShape(sizes);
  checkedExactCount(shape);
  if (shape.length === 2) return shape;
  throw new UserError(
    `An exact matrix has two dimensions, so it cannot be ${shapeText(shape)}.`,
    'Keep several in a cell array, or convert with double(…) first.',
  );
}

/** The zero-based linear positions that subscripts pick from an array of this shape. */
function picked(subscripts: readonly Subscript[], shape: Shape): number[] {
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

/** What `sym` makes. */
export class Exact extends Special implements ExactMatrix {
  readonly type = 'exact';
  readonly className = 'sym';
  readonly precedence = PRECEDENCE.arithmetic;
  override readonly trait = 'exact';
  readonly shape: Shape;
  readonly entries: readonly Surd[];

  constructor({ shape, entries }: ExactMatrix) {
    super();
    this.shape = checkedShape(shape);
    this.entries = entries;
  }

  sameContent({ entries }: Exact): boolean {
    return this.entries.every((x, k) => x.equals(entries[k]));
  }

  bytes(): number {
    const wholes = this.entries.flatMap((x) => [
      x.denominator,
      ...x.terms.flatMap((term) => [term.coefficient, term.radicand]),
    ]);
    return wholes.reduce((total, whole) => total + BIGINT_OVERHEAD + bitLength(magnitude(whole)) / 8, 0);
  }

  override nearestDoubles(): Numeric {
    return approximate(this);
  }

  /** Always refuses: rounding would undo what the user asked for. */
  expand(purpose: string): Numeric {
    throw new UserError(
      `${purpose} does not work with exact (sym) numbers.`,
      'Convert with double(…) first to get a floating-point answer.',
      'Rowspace:beyondExact',
    );
  }

  override index(subscripts: readonly Subscript[], shape: Shape): Exact {
    return new Exact({
      shape: checkedShape(shape),
      entries: picked(subscripts, this.shape).map((p) => this.entries[p]),
    });
  }

  override assign(subscripts: readonly Subscript[], source: Value, shape: Shape): Exact {
    const [rows, columns] = checkedShape(shape);
    const [height, width] = this.shape;
    const kept = (p: number): Surd =>
      p % rows < height && p < rows * width ? this.entries[(p % rows) + height * Math.floor(p / rows)] : ZERO;
    const entries =
      rows === height && columns === width
        ? [...this.entries]
        : Array.from({ length: rows * columns }, (_, p) => kept(p));
    const given = toExact(source, refuse).entries;
    picked(subscripts, shape).forEach((p, k) => {
      entries[p] = given[given.length === 1 ? 0 : k];
    });
    return new Exact({ shape, entries });
  }

  override adopt(target: Numeric): Exact {
    return toExact(target, refuse);
  }

  override gather(positions: Float64Array, shape: Shape): Exact {
    return new Exact({
      shape: checkedShape(shape),
      entries: Array.from(positions, (p) => (p ? this.entries[p - 1] : ZERO)),
    });
  }

  override nonzeroPattern(): Numeric {
    return numeric(
      dense(
        this.shape,
        Float64Array.from(this.entries, (x) => Number(!x.isZero)),
      ),
    );
  }

  override asIndex(name: string): Numeric {
    const broken = this.entries.find((x) => !x.isInteger);
    if (broken) throw new UserError(`An index of ${name} must be a whole number, but it is ${surdText(broken)}.`);
    return approximate(this);
  }

  override text(): string {
    return printedText(this);
  }

  override exhibit(): Exhibit {
    return exactExhibit(this);
  }
}

export function exactScalar(x: Surd): Exact {
  return new Exact({ shape: [1, 1], entries: [x] });
}

/** The nearest doubles. */
export function approximate({ shape, entries }: ExactMatrix): Numeric {
  const re = Float64Array.from(entries, (x) => toDouble(x.real()));
  const im = entries.every((x) => x.isReal) ? undefined : Float64Array.from(entries, (x) => toDouble(x.imaginary()));
  return numeric(dense(shape, re, im));
}

export function rounded(value: Value): Value {
  return value instanceof Exact ? approximate(value) : value;
}

/** Hears of the first number that was not read with certainty. */
type DoubtHandler = (x: number, reading: Reading) => void;

/** An assignment has no way to warn. */
function refuse(x: number): never {
  throw new UserError(
    `Cannot put ${x} in an exact matrix: it has been rounded, so which exact number it stands for is not certain.`,
    'Compute it from exact numbers, as in sqrt(sym(2))/3, or convert it with sym(…) to see how it is read.',
  );
}

function doubtText(x: number, { value, doubt }: Reading): string {
  if (doubt === 'near') {
    return `${x} was read as the exact number ${surdText(value)}, taking the difference for rounding error.\nsym(x, 'f') keeps the stored value to the last bit.`;
  }
  if (doubt === 'large') {
    return `${surdText(value)} is past 2^53, so it may have been rounded before it was made exact.\nStart from exact numbers, as in sym(3)^40, or put the digits in quotes: sym('…').`;
  }
  return `${x} is no simple fraction or square root, so it was read as exactly that decimal.\nIf it is a rounded result, start from exact numbers, as in (1 + sqrt(sym(5)))/2.`;
}

export function toExact(value: Value, onDoubt?: DoubtHandler, read: (x: number) => Reading = readDouble): Exact {
  if (value instanceof Exact) return value;
  const shape = checkedShape(value.shape);
  const { re, im } = toNumeric(value, 'Exact arithmetic');
  let report = onDoubt;
  const part = (x: number): Surd => {
    if (!Number.isFinite(x)) {
      throw new UserError(`${Number.isNaN(x) ? 'NaN' : 'Inf'} has no exact value: exact numbers are all finite.`);
    }
    const reading = read(x);
    if (reading.doubt) {
      report?.(x, reading);
      report = undefined;
    }
    return reading.value;
  };
  const entries = Array.from(re, (x, k) => {
    if (k % 256 === 255) checkpoint();
    return im?.[k] ? part(x).plus(part(im[k]).times(IMAGINARY_UNIT)) : part(x);
  });
  return new Exact({ shape, entries });
}

const doubtsTold = (): { count: number } => ({ count: 0 });
const MOST_DOUBTS_TOLD = 3;

/** Makes a value exact, with a warning if that takes a guess. */
export function exactValue(args: Args, value: Value): Exact {
  return toExact(value, (x, reading) => {
    if (args.session.local(doubtsTold).count++ < MOST_DOUBTS_TOLD) args.session.warn(doubtText(x, reading));
  });
}

export function exactArgument(args: Args, position: number): Exact {
  const value = args.raw(position);
  if (value.kind === 'char')
    throw args.mismatch(position, 'numbers', "sym('1/3') reads text as a number, and char(x) writes one as text.");
  return exactValue(args, value.kind === 'special' ? value : args.numeric(position));
}

export function squareArgument(args: Args, position: number): Exact {
  const a = exactArgument(args, position);
  if (a.shape[0] !== a.shape[1]) throw args.mismatch(position, 'a square matrix');
  return a;
}

export function vectorArgument(args: Args, position: number): Exact {
  const a = exactArgument(args, position);
  if (Math.min(...a.shape) > 1) throw args.mismatch(position, 'a vector');
  return a;
}

export function scalarArgument(args: Args, position: number): Surd {
  const { entries } = exactArgument(args, position);
  if (entries.length !== 1) throw args.mismatch(position, 'a single number');
  return entries[0];
}
