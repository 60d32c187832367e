import { elementCount } from '../../core/array/shape';
import { identityCsc } from '../../core/sparse/csc';
import { denseTimesSparse, sparseProduct, sparseTimesDense } from '../../core/sparse/product';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { folded, operand } from '../operators/operands';
import { checkProduct } from '../operators/product-shape';
import { amongNumbers, type Overloads } from './overloading';
import { isStoredSparsely, Sparse, sparseArgument } from './value';

function product(args: Args): Value {
  const [left, right] = [0, 1].map((side) => isStoredSparsely(args.peek(side)));
  const [leftCount, rightCount] = [0, 1].map((side) => elementCount(args.peek(side).shape));
  if (leftCount === 1 || rightCount === 1) {
    // A sparse number, such as S(i, j), scales a full matrix as an ordinary number does.
    const staysFull = (!left && leftCount !== 1) || (!right && rightCount !== 1);
    const factors = [0, 1].map((side) => (staysFull ? operand(args, side, '*') : args.raw(side)));
    return args.session.call('times', factors)[0];
  }
  checkProduct(args);
  if (left && right) return new Sparse(sparseProduct(sparseArgument(args, 0), sparseArgument(args, 1)));
  if (left) return numeric(sparseTimesDense(sparseArgument(args, 0), operand(args, 1, '*')));
  return numeric(denseTimesSparse(operand(args, 0, '*'), sparseArgument(args, 1)));
}

/** Whole powers, by repeated squaring. Others need a full matrix. */
const mpower: Overload = (args) => {
  const [base, exponent] = [args.peek(0), args.peek(1)];
  if (elementCount(exponent.shape) !== 1 || base.shape[0] !== base.shape[1]) return undefined;
  if (elementCount(base.shape) === 1) return args.session.call('power', args.rest());
  const { re, im } = args.numeric(1);
  if (!(base instanceof Sparse) || im || !Number.isInteger(re[0])) return undefined;
  args.raw(0);
  let square = (re[0] < 0 ? (args.session.call('inv', [base])[0] as Sparse) : base).csc;
  let result = identityCsc(base.shape[0]);
  for (let left = Math.abs(re[0]); left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) result = sparseProduct(result, square);
    if (left > 1) square = sparseProduct(square, square);
  }
  return [new Sparse(result)];
};

export const products: Overloads = amongNumbers({
  mtimes: (args) =>
    [0, 1].some((side) => args.peek(side) instanceof Sparse) ? folded(args, [product(args)]) : undefined,
  mpower,
});
