import { add, subtract } from '../../core/array/arithmetic';
import { type Dense, dense, isAllZero } from '../../core/array/dense';
import { pickRows } from '../../core/array/move';
import { largestPart } from '../../core/linalg/structure';
import { enlarged } from '../../core/sparse/arrange';
import { bandwidths } from '../../core/sparse/bands';
import { adjointCsc, type Csc, diagonalCsc, diagonalOf, filtered, identityCsc } from '../../core/sparse/csc';
import { choleskyCsc } from '../../core/sparse/factor/cholesky';
import { writableCopy } from '../../core/sparse/factor/dense-rows';
import { orderedLu, USUAL_THRESHOLD } from '../../core/sparse/factor/lu';
import { pivotedLu } from '../../core/sparse/factor/pivoted-lu';
import { qrCsc, type SparseQr } from '../../core/sparse/factor/qr';
import { collector, ReflectedRows, reflectDense } from '../../core/sparse/factor/reflections';
import { scaledCsc, unitScales } from '../../core/sparse/factor/square';
import { combine } from '../../core/sparse/merge';
import { inverseOrder, naturalOrder } from '../../core/sparse/order/graph';
import { columnOrder, symmetricOrder } from '../../core/sparse/order/orders';
import { permuteCsc } from '../../core/sparse/select';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { endsInZero, notPositiveDefinite, ROUNDING, warnOfAsymmetry } from '../solve/factor-arguments';
import { checkSystem } from '../solve/system';
import { type Overloads, ofFirstArgument, sparsified, throughFull } from './overloading';
import { Sparse, sparseArgument, squareArgument } from './value';

/** A zero-based order as the user gets it: one-based, or as the sparse matrix that applies it to rows or columns. */
export function permutation(order: Int32Array, form: 'vector' | 'rows' | 'columns'): Value {
  if (form === 'vector')
    return numeric(
      dense(
        [1, order.length],
        new Float64Array(order).map((k) => k + 1),
      ),
    );
  return new Sparse({ ...identityCsc(order.length), rows: form === 'columns' ? order : inverseOrder(order) });
}

/** The Hermitian matrix that the lower triangle of `a` stands for. */
export function mirrored(a: Csc): Csc {
  const [lower, below] = [0, 1].map((depth) => filtered(a, (row, column) => row - column >= depth));
  return combine(lower, adjointCsc(below), add);
}

const chol: Overload = (args, wanted) => {
  const triangle = args.takeFlag('lower', 'upper') ?? 'upper';
  const vector = args.takeFlag('vector', 'matrix') === 'vector';
  const given = squareArgument(args, 0);
  args.finish();
  const turned = adjointCsc(given);
  const a = triangle === 'lower' ? given : turned;
  const isOneSided = bandwidths(a).upper === 0 && isAllZero(diagonalOf(a).im ?? new Float64Array(0));
  if (!isOneSided && largestPart(combine(given, turned, subtract).values) > ROUNDING * largestPart(a.values)) {
    warnOfAsymmetry(args, a.values.im !== undefined, triangle);
  }
  const whole = wanted > 2 ? mirrored(a) : a;
  const order = wanted > 2 ? symmetricOrder(whole) : undefined;
  const { lower, failedPivot } = choleskyCsc(permuteCsc(whole, order, order));
  if (failedPivot && wanted < 2) throw notPositiveDefinite(args, failedPivot);
  const results = [new Sparse(triangle === 'lower' ? lower : adjointCsc(lower)), scalar(failedPivot ?? 0)];
  return order ? [...results, permutation(order, vector ? 'vector' : 'columns')] : results;
};

function thresholdArgument(args: Args, usual: number): number {
  if (!args.has(1)) return usual;
  const thresholds = args.real(1).re;
  if (thresholds.length <= 2 && thresholds.every((x) => x >= 0 && x <= 1))
    return Math.max(thresholds[0], Number.MIN_VALUE);
  throw args.mismatch(1, 'a pivot threshold from 0 to 1');
}

export function inverseScales(scales: Dense): Sparse {
  const n = scales.re.length;
  return new Sparse(
    diagonalCsc(
      dense(
        [n, 1],
        scales.re.map((scale) => 1 / scale),
      ),
      [n, n],
    ),
  );
}

const lu: Overload = (args, wanted) => {
  const vector = args.takeFlag('vector', 'matrix') === 'vector';
  const [a, threshold] = [sparseArgument(args, 0), thresholdArgument(args, wanted > 3 ? USUAL_THRESHOLD : 1)];
  args.finish();
  if (wanted > 3) {
    const scales = wanted > 4 ? unitScales(a, 'rows') : undefined;
    const factors = orderedLu(scales ? scaledCsc(a, scales, 'rows') : a, threshold);
    return [
      new Sparse(factors.lower),
      new Sparse(factors.upper),
      permutation(factors.rowOrder, vector ? 'vector' : 'rows'),
      permutation(factors.columnOrder, vector ? 'vector' : 'columns'),
      ...(scales ? [inverseScales(scales)] : []),
    ];
  }
  const { lower, upper, rowOrder } = pivotedLu(a, threshold);
  if (wanted === 3) return [new Sparse(lower), new Sparse(upper), permutation(rowOrder, vector ? 'vector' : 'rows')];
  if (wanted === 2) return [new Sparse(permuteCsc(lower, inverseOrder(rowOrder))), new Sparse(upper)];
  const multipliers = filtered(lower, (row, column) => row > column);
  return [new Sparse(combine(enlarged(multipliers, a.shape), enlarged(upper, a.shape), add))];
};

/** R, and the first `height` columns of Q. */
export function qrWithQ(a: Csc, height: number): [Value, SparseQr] {
  const [m] = a.shape;
  const { all, keep } = collector();
  const factored = qrCsc(a, keep);
  const q = new ReflectedRows(permuteCsc(identityCsc(m), undefined, factored.slots.subarray(0, height)));
  for (const reflections of all.toReversed()) q.reflect(reflections, false);
  return [new Sparse(q.take(naturalOrder(m))), factored];
}

/** R, and the first `height` rows of Q' B for the second argument. Each reflection is dropped once it is applied. */
function qrWithProduct(args: Args, a: Csc, height: number): [Value, SparseQr] {
  checkSystem(args, 0);
  if (args.peek(1) instanceof Sparse) {
    const c = new ReflectedRows(sparseArgument(args, 1));
    const factored = qrCsc(a, (reflections) => c.reflect(reflections, true));
    return [new Sparse(c.take(factored.slots.subarray(0, height))), factored];
  }
  const c = writableCopy(args.matrix(1), a.values.im !== undefined);
  const factored = qrCsc(a, (reflections) => reflectDense(reflections, c, true));
  return [numeric(pickRows(c, factored.slots.subarray(0, height))), factored];
}

const qr: Overload = (args, wanted) => {
  const [size, form, zero] = [args.takeFlag('econ', '0'), args.takeFlag('vector', 'matrix'), endsInZero(args)];
  const given = sparseArgument(args, 0);
  const [m, n] = given.shape;
  const height = zero || size ? Math.min(m, n) : m;
  const hasRightSide = wanted > 1 && args.count - Number(zero) > 1 && !args.isText(1);
  if (!hasRightSide) args.finish();
  const padded = ({ r }: SparseQr): Sparse => new Sparse(enlarged(r, [height, n]));
  if (wanted < 2) return [padded(qrCsc(given, () => undefined))];
  const order = wanted > 2 ? columnOrder(given) : undefined;
  const a = permuteCsc(given, undefined, order);
  const [first, factored] = hasRightSide ? qrWithProduct(args, a, height) : qrWithQ(a, height);
  const vector = form ? form === 'vector' : zero || size === '0';
  return [first, padded(factored), ...(order ? [permutation(order, vector ? 'vector' : 'columns')] : [])];
};

/** It has no sparse algorithm, so only a small matrix gets through. */
const ldl: Overload = (args, wanted) => {
  const [lower, middle, ...order] = throughFull(args, wanted);
  return [lower, sparsified(middle), ...order.map((p) => (p.shape[0] === p.shape[1] ? sparsified(p) : p))];
};

export const factorizations: Overloads = ofFirstArgument({ chol, lu, qr, ldl });
