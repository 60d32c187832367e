// An entrywise function is the ordinary one applied to the column of nonzeros, and once to zero for all the rest.
import { type Dense, isAllZero, zeros } from '../../core/array/dense';
import { elementCount, type Shape, sameShape, shapeText } from '../../core/array/shape';
import { tiledCsc } from '../../core/sparse/arrange';
import {
  type Csc,
  checkedShape,
  columnsOf,
  fromDense,
  patternOf,
  toDense,
  valuesAt,
  withValues,
} from '../../core/sparse/csc';
import { align } from '../../core/sparse/merge';
import { counted, UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Numeric, Value } from '../../language/values/value';
import { entrywiseShape, folded } from '../operators/operands';
import { allAreNumbers, amongNumbers, firstIsSparse, type Overloads, onFull, onlyIf, sparsified } from './overloading';
import { commonClass, isCheapToExpand, isStoredSparsely, Sparse, sparseArgument } from './value';

const SYMBOLS: Readonly<Record<string, string>> = {
  plus: '+',
  minus: '-',
  times: '.*',
  rdivide: './',
  ldivide: '.\\',
  power: '.^',
  eq: '==',
  ne: '~=',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
  and: '&',
  or: '|',
  not: '~',
};

const symbolOf = (args: Args): string => SYMBOLS[args.functionName] ?? args.functionName;

const isZero = ({ re, im }: Numeric): boolean => isAllZero(re) && !im;

/** Refuses to turn `filled` zeros into nonzeros, if that is far more than the operands hold. */
function checkFill(args: Args, shape: Shape, filled: number, held: number): void {
  if (isCheapToExpand(filled === elementCount(shape) ? shape : [filled / 2, 2], held)) return;
  throw new UserError(
    `${symbolOf(args)} does not keep zeros zero here, so the ${shapeText(shape)} result would have about ${counted(filled, 'nonzero')}.`,
    'spfun(f, S) and nonzeros(S) work on the nonzeros alone. If you do want every entry, convert with full(…) first.',
    'Rowspace:wouldBeDense',
  );
}

function onPattern(pattern: Csc, values: Numeric): Sparse {
  return new Sparse(withValues(pattern, values), commonClass(values));
}

const unary: Overload = (args, wanted) => {
  const { csc, className, shape } = args.peek(0) as Sparse;
  if (wanted > 1) return undefined;
  const options = args.rest().slice(1);
  if (options.some((option) => option.kind !== 'char' && elementCount(option.shape) !== 1)) return undefined;
  const apply = (values: Dense): Numeric => onFull(args, [numeric(values, className), ...options])[0];
  if (csc.rows.length === elementCount(shape) || isZero(apply(zeros([1, 1]))))
    return [onPattern(csc, apply(csc.values))];
  checkFill(args, shape, elementCount(shape), csc.rows.length);
  return [sparsified(apply(toDense(csc)))];
};

/** The entries of `other`, stretched to the shape of `pattern`, at its places. */
function gathered(other: Dense, pattern: Csc): Dense {
  const [m, n] = other.shape;
  if (m * n === 1) return other;
  const places = columnsOf(pattern);
  for (let p = 0; p < places.length; p++) places[p] = (m > 1 ? pattern.rows[p] : 0) + (n > 1 ? places[p] * m : 0);
  return valuesAt(other, places);
}

function stretched(a: Csc, shape: Shape): Csc {
  return tiledCsc(a, shape[0] / a.shape[0], shape[1] / a.shape[1]);
}

/** A function of the first two arguments, of which one at least is sparse. `options` follow them in each call. */
export function binary(args: Args, options: readonly Value[] = []): Value {
  const shape = checkedShape(entrywiseShape(args, symbolOf(args)));
  const operands = [args.raw(0), args.raw(1)];
  const apply = (x: Dense, y: Dense): Numeric =>
    onFull(args, [numeric(x, commonClass(operands[0])), numeric(y, commonClass(operands[1])), ...options])[0];
  const expanded = (side: number): Dense =>
    operands[side] instanceof Sparse ? toDense(operands[side].csc) : args.numeric(side);
  if (elementCount(shape) <= 1) return sparsified(apply(expanded(0), expanded(1)));

  const zero = scalar(0);
  if (operands.every(isStoredSparsely) && sameShape(operands[0].shape, operands[1].shape)) {
    const { union, left, right } = align(sparseArgument(args, 0), sparseArgument(args, 1));
    if (isZero(apply(zero, zero))) return onPattern(union, apply(left, right));
    checkFill(args, shape, elementCount(shape), union.rows.length);
    return sparsified(apply(expanded(0), expanded(1)));
  }

  // One side stays sparse. The other is full, or a row, a column or a number that is stretched over it.
  const weights = operands.map((operand) => (isStoredSparsely(operand) ? elementCount(operand.shape) : 0));
  const side = weights[0] >= weights[1] ? 0 : 1;
  const [main, other] = [stretched(sparseArgument(args, side), shape), expanded(1 - side)];
  const ordered = (x: Dense, y: Dense): Numeric => (side === 0 ? apply(x, y) : apply(y, x));
  const atZeros = fromDense(ordered(zero, other));
  if (atZeros.rows.length === 0) return onPattern(main, ordered(main.values, gathered(other, main)));
  const filled = atZeros.rows.length * (elementCount(shape) / other.re.length);
  checkFill(args, shape, filled, main.rows.length + other.re.length);
  const { union, left } = align(main, stretched(patternOf(atZeros), shape));
  return onPattern(union, ordered(left, gathered(other, union)));
}

const ofTwo: Overload = (args) => (args.count === 2 ? [binary(args)] : undefined);

const ofSeveral: Overload = (args) =>
  [0, 1].some((side) => args.peek(side) instanceof Sparse) ? folded(args, [binary(args)]) : undefined;

/** A sum with anything full is full. */
const additive: Overload = (args, wanted) =>
  [0, 1].every((side) => isStoredSparsely(args.peek(side))) ? ofSeveral(args, wanted) : undefined;

export function entrywiseOverload(operands: 1 | 2 | 'several'): Overload {
  if (operands === 1) return onlyIf(firstIsSparse, unary);
  return onlyIf(allAreNumbers, operands === 2 ? ofTwo : ofSeveral);
}

export const sums: Overloads = amongNumbers(forEachName('plus minus', additive));
