import { dense } from '../../core/array/dense';
import { indices, type Shape, shapeText, toShape } from '../../core/array/shape';
import type { Subscript } from '../../core/array/subscript';
import type { Scalar } from '../../core/exact/field';
import { bitLength, magnitude } from '../../core/exact/integer';
import { checkedExactCount } from '../../core/exact/limits';
import type { ExactMatrix, Vector } from '../../core/exact/matrix';
import { surdText } from '../../core/exact/notation';
import { toDouble } from '../../core/exact/order';
import { type Reading, readDouble } from '../../core/exact/reading';
import { areNumbers, IMAGINARY_UNIT, type Surd, ZERO } from '../../core/exact/surd';
import { checkpoint } from '../../core/interrupt';
import type { Unknown } from '../../core/symbolic/atom';
import { readConstant } from '../../core/symbolic/constants';
import { digitsOf } from '../../core/symbolic/digits';
import { Expression, fromAtom, hasUnknowns, identical, unknownsOf } from '../../core/symbolic/expression';
import { beyondSymbols } from '../../core/symbolic/limits';
import { type Form, scalarText } from '../../core/symbolic/notation';
import { termCount } from '../../core/symbolic/polynomial';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import type { Exhibit } from '../../language/session';
import { numeric } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric, Value } from '../../language/values/value';
import { underAssumptions, unknownNamed } from './assumptions';
import { assigned, picked } from './positions';
import { exactExhibit, printedText, type Shown, shown } from './view';

const BIGINT_OVERHEAD = 24;

export function checkedShape(sizes: Shape): Shape {
  const shape = toShape(sizes);
  checkedExactCount(shape);
  if (shape.length === 2) return shape;
  throw new UserError(
    `An exact matrix has two dimensions, so it cannot be ${shapeText(shape)}.`,
    'Keep several in a cell array, or convert with double(…) first.',
  );
}

/** How a value is shown, and where it came from. */
export interface Manner extends Form {
  /** It was computed from unknowns, so `diff` takes it for a function even if it has turned out constant. */
  readonly ofUnknowns?: boolean;
}

/** About how much memory a term of an expression holds. */
const TERM_BYTES = 100;

export function bytesOf(entries: Vector): number {
  const wholeBytes = (whole: bigint): number => BIGINT_OVERHEAD + bitLength(magnitude(whole)) / 8;
  return entries.reduce((total, x) => {
    if (x instanceof Expression) return total + TERM_BYTES * (termCount(x.numerator) + termCount(x.denominator));
    const { denominator, terms } = x as Surd;
    const start = total + wholeBytes(denominator);
    return terms.reduce((sum, term) => sum + wholeBytes(term.coefficient) + wholeBytes(term.radicand), start);
  }, 0);
}

/** What `sym` makes. */
export class Exact extends Special implements ExactMatrix {
  readonly type = 'exact';
  readonly className = 'sym';
  readonly precedence = PRECEDENCE.arithmetic;
  override readonly trait = 'exact';
  readonly shape: Shape;
  readonly entries: Vector;
  private found: readonly Unknown[] | undefined;

  constructor(
    { shape, entries }: ExactMatrix,
    readonly manner: Manner = {},
  ) {
    super();
    this.shape = checkedShape(shape);
    this.entries = entries;
  }

  /** In order of name. */
  get unknowns(): readonly Unknown[] {
    this.found ??= areNumbers(this.entries) ? [] : unknownsOf(this.entries);
    return this.found;
  }

  get shown(): Shown {
    return shown(this, this.manner);
  }

  sameContent({ entries, manner }: Exact): boolean {
    return (
      JSON.stringify(this.manner) === JSON.stringify(manner) && this.entries.every((x, k) => identical(x, entries[k]))
    );
  }

  bytes(): number {
    return bytesOf(this.entries);
  }

  override holdsUnknowns(): boolean {
    return this.unknowns.length > 0;
  }

  override nearestDoubles(): Numeric {
    return approximate(this);
  }

  /** Always refuses: rounding would undo what the user asked for. */
  expand(purpose: string): Numeric {
    if (this.unknowns.length > 0) {
      throw beyondSymbols(
        `${purpose} does not work with unknowns such as ${this.unknowns[0].name}.`,
        'Give them values with subs first, and convert the result with double(…).',
      );
    }
    throw new UserError(
      `${purpose} does not work with exact (sym) numbers.`,
      'Convert with double(…) first to get a floating-point answer.',
      'Rowspace:beyondExact',
    );
  }

  override index(subscripts: readonly Subscript[], shape: Shape): Exact {
    return new Exact(
      {
        shape: checkedShape(shape),
        entries: picked(subscripts, this.shape).map((p) => this.entries[p]),
      },
      this.manner,
    );
  }

  override assign(subscripts: readonly Subscript[], source: Value, shape: Shape): Exact {
    const entries = assigned(this, subscripts, toExact(source, refuse).entries, checkedShape(shape), ZERO);
    return new Exact({ shape, entries }, inheritedManner([this, source]));
  }

  override adopt(target: Numeric): Exact {
    return toExact(target, refuse);
  }

  override gather(positions: Float64Array, shape: Shape): Exact {
    return new Exact(
      {
        shape: checkedShape(shape),
        entries: Array.from(positions, (p) => (p ? this.entries[p - 1] : ZERO)),
      },
      this.manner,
    );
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
    if (!broken) return approximate(this);
    throw new UserError(
      `An index of ${name} must be a whole number, but it is ${scalarText(broken, 60)}.`,
      hasUnknowns(broken)
        ? `Rowspace has no symbolic functions such as f(x). Write ${name} = x^2 and then subs(${name}, x, 3), or ${name} = @(x) x^2.`
        : undefined,
    );
  }

  override text(): string {
    return printedText(this.shown);
  }

  override exhibit(): Exhibit {
    return exactExhibit(this.shown);
  }
}

/** What passes from arguments to results: decimals, and having come from unknowns. */
export function inheritedManner(values: readonly Value[]): Manner {
  let manner: Manner = {};
  for (const value of values) {
    if (!(value instanceof Exact)) continue;
    const { digits, ofUnknowns } = value.manner;
    if (digits) manner = { ...manner, digits: Math.min(digits, manner.digits ?? digits) };
    if (ofUnknowns || value.unknowns.length > 0) manner = { ...manner, ofUnknowns: true };
  }
  return manner;
}

/** The overload, with the manner of its arguments passed on to its exact results. */
export function inheriting(overload: Overload): Overload {
  return (args, wanted) => {
    const manner = inheritedManner(indices(args.count).map((position) => args.peek(position)));
    const results = overload(args, wanted);
    if (!manner.digits && !manner.ofUnknowns) return results;
    return results?.map((result) =>
      result instanceof Exact ? new Exact(result, { ...manner, ...result.manner }) : result,
    );
  };
}

export function exactRow(entries: Vector): Exact {
  return new Exact({ shape: [1, entries.length], entries });
}

export function exactScalar(x: Scalar): Exact {
  return new Exact({ shape: [1, 1], entries: [x] });
}

/** The nearest doubles. */
export function approximate({ shape, entries: given }: ExactMatrix): Numeric {
  const entries = given.map((x) => digitsOf(x));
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
  const part = (x: number): Scalar => {
    if (!Number.isFinite(x)) {
      throw new UserError(`${Number.isNaN(x) ? 'NaN' : 'Inf'} has no exact value: exact numbers are all finite.`);
    }
    const reading = read(x);
    const constant = reading.doubt === 'digits' && readConstant(x);
    if (constant) return constant;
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

/** Makes a value exact, with a warning if that takes a guess. Its unknowns carry what is now assumed of them. */
export function exactValue(args: Args, value: Value, read = readDouble): Exact {
  if (value instanceof Exact) {
    const entries = underAssumptions(args.session, value.entries, value.unknowns);
    return entries === value.entries ? value : new Exact({ shape: value.shape, entries }, value.manner);
  }
  return toExact(
    value,
    (x, reading) => {
      if (args.session.local(doubtsTold).count++ < MOST_DOUBTS_TOLD) args.session.warn(doubtText(x, reading));
    },
    read,
  );
}

export function exactArgument(args: Args, position: number): Exact {
  const value = args.raw(position);
  if (value.kind === 'char')
    throw args.mismatch(position, 'numbers', "sym('1/3') reads text as a number, and char(x) writes one as text.");
  // An anonymous function stands for its value at unknowns with the names of its parameters.
  if (value.kind === 'function' && !value.name) {
    const names = args.session.parametersOf(value) ?? [];
    const unknowns = names.map((name) => exactScalar(name ? fromAtom(unknownNamed(args.session, name)) : ZERO));
    const [result] = args.session.invoke(value, unknowns, 1);
    if (result?.kind === 'special' || result?.kind === 'double') return exactValue(args, result);
  }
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

export function scalarArgument(args: Args, position: number): Scalar {
  const { entries } = exactArgument(args, position);
  if (entries.length !== 1) throw args.mismatch(position, 'a single number');
  return entries[0];
}
