import { type Dense, isAllFinite, single } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { everything, stepping } from '../../core/array/subscript';
import { adjoint } from '../../core/array/transpose';
import type { SolveOptions } from '../../core/linalg/solve';
import { adjointCsc, type Csc, identityCsc, MAX_STORED, toDense } from '../../core/sparse/csc';
import {
  hasZeroPivot,
  rcondOf,
  type SquareFactors,
  solveSparseWith,
  suitableFactors,
} from '../../core/sparse/factor/square';
import { selectCsc } from '../../core/sparse/select';
import { determinantCsc, factorSparse, solveSparse } from '../../core/sparse/solve';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { conditionWarning, reportSolve, subject } from '../solve/diagnosis';
import { checkSystem } from '../solve/system';
import { amongNumbers, type Overloads, ofFirstArgument, throughFull } from './overloading';
import { isCheapToExpand, isStoredSparsely, Sparse, sparseArgument, squareArgument } from './value';

/** `A \ b` with the matrix at position 0, or `b / A` with it at 1. The result is sparse if both are. */
function divided(args: Args, position: 0 | 1, options?: SolveOptions, leastNorm?: { warns: boolean }): Value {
  checkSystem(args, position);
  const turnSparse = (a: Csc): Csc => (position === 0 ? a : adjointCsc(a));
  const turn = (a: Dense): Dense => (position === 0 ? a : adjoint(a));
  const b = isStoredSparsely(args.peek(1 - position)) ? sparseArgument(args, 1 - position) : args.matrix(1 - position);
  const first = factorSparse(turnSparse(sparseArgument(args, position)), options);
  const asked = !leastNorm && first.insteadFor && (!('starts' in b) || isCheapToExpand(b.shape, b.rows.length));
  const solver = (asked && first.insteadFor(turn('starts' in b ? toDense(b) : b))) || first;
  args.method = solver.method;
  if (leastNorm?.warns !== false || !(solver.rcond >= Number.EPSILON)) reportSolve(args, position, solver);
  return 'starts' in b
    ? new Sparse(turnSparse(solveSparse(solver, turnSparse(b))))
    : numeric(turn(solver.solve(turn(b))));
}

function division(position: 0 | 1): Overload {
  return (args) => {
    const [divisor, other] = [args.peek(position), args.peek(1 - position)];
    if (elementCount(divisor.shape) !== 1) return isStoredSparsely(divisor) ? [divided(args, position)] : undefined;
    // A sparse number, such as S(i, j), divides a full matrix as an ordinary number does.
    const staysFull = !isStoredSparsely(other) && elementCount(other.shape) !== 1;
    const operands = [0, 1].map((side) => (staysFull ? args.numeric(side) : args.raw(side)));
    return args.session.call(position === 0 ? 'ldivide' : 'rdivide', operands);
  };
}

const lsqminnorm: Overload = (args) => {
  const warns = args.takeFlag('warn', 'nowarn') === 'warn';
  const tolerance = args.has(2) ? args.number(2) : undefined;
  if (tolerance !== undefined && !(tolerance >= 0)) return undefined;
  return [divided(args, 0, tolerance === undefined ? {} : { type: 'cod', tolerance }, { warns })];
};

const SAMPLED_COLUMNS = 8;

/** Refuses an inverse that a few of its columns show to be far past the limit, before the work is done. */
function checkInverseSize(args: Args, factors: SquareFactors, n: number): void {
  if (n * n <= MAX_STORED) return;
  const spread = stepping(0, SAMPLED_COLUMNS, Math.floor(n / SAMPLED_COLUMNS));
  const sample = solveSparseWith(factors, selectCsc(identityCsc(n), everything(n), spread));
  if ((sample.rows.length / SAMPLED_COLUMNS) * n <= MAX_STORED || sample.rows.length < 2 * n) return;
  throw args.error(
    `of ${args.describe(0)} would be too large: the inverse of a sparse matrix is nearly always full.`,
    'To solve a system write A \\ b, or keep F = decomposition(A) and write F \\ b.',
  );
}

const inv: Overload = (args, wanted) => {
  const [m, n] = args.peek(0).shape;
  if (m !== n) return undefined;
  const a = sparseArgument(args, 0);
  const factors = suitableFactors(a);
  if (hasZeroPivot(factors) || !isAllFinite(a.values)) {
    if (isCheapToExpand(a.shape, a.rows.length)) return throughFull(args, wanted);
    throw args.error(
      `cannot invert ${args.describe(0)}: it ${isAllFinite(a.values) ? 'is singular' : 'holds NaN or Inf'}.`,
    );
  }
  checkInverseSize(args, factors, n);
  const rcond = rcondOf(a, factors);
  const warning = conditionWarning(subject(args, 0), rcond);
  if (warning && wanted < 2) args.session.warn(warning);
  return [new Sparse(solveSparseWith(factors, identityCsc(n))), scalar(rcond)];
};

function reciprocalCondition(args: Args): number {
  const a = squareArgument(args, 0);
  return rcondOf(a, suitableFactors(a));
}

export const solving: Overloads = {
  ...amongNumbers({ mldivide: division(0), mrdivide: division(1) }),
  ...ofFirstArgument({
    lsqminnorm,
    inv,
    linsolve: (args, wanted) => (args.count === 2 && wanted < 2 ? [divided(args, 0)] : undefined),
    det(args, wanted) {
      const { re, im } = determinantCsc(squareArgument(args, 0));
      return [numeric(single(re, im)), ...(wanted > 1 ? [scalar(reciprocalCondition(args))] : [])];
    },
    rcond: (args) => [scalar(reciprocalCondition(args))],
    condest: (args) => [scalar(1 / reciprocalCondition(args))],
  }),
};
