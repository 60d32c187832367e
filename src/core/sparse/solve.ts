// `A \ b` for a sparse matrix: the same choices, diagnosis and fallbacks as `linalg/solve.ts`.

import { divideEntries } from '../array/arithmetic';
import type { Complex } from '../array/complex';
import { type Dense, filled, isAllFinite } from '../array/dense';
import { elementCount } from '../array/shape';
import { everything, stepping } from '../array/subscript';
import { RESCALED_RCOND, spreadOf } from '../linalg/equilibrate';
import type { FactorType } from '../linalg/factored';
import { productOf } from '../linalg/lu';
import { orElseLu } from '../linalg/nearly-singular';
import { isExactlySingular } from '../linalg/short-fractions';
import { makeSolver, type SolveOptions, type Solver } from '../linalg/solve';
import { largestPart } from '../linalg/structure';
import { UserError } from '../user-error';
import { joinCsc } from './arrange';
import { type Csc, checkedNonzeros, diagonalOf, fromDense, toDense } from './csc';
import { leastSquaresByNormalEquations, leastSquaresByQr, rankTolerance } from './factor/least-squares';
import { refined, type Solve } from './factor/refine';
import { shortcut } from './factor/shortcuts';
import {
  choleskyFactors,
  hasZeroPivot,
  luFactors,
  nudgedFactors,
  pivotedFactors,
  rcondBy,
  rcondOf,
  type SquareFactors,
  scaledCsc,
  scaledRows,
  solveSparseWith,
  solveWith,
  suitableFactors,
  unitScales,
  unpivotedFactors,
} from './factor/square';
import { adjointTimesDense, sparseTimesDense } from './product';
import { selectCsc } from './select';

interface SparseSolver extends Solver {
  /** Present unless the solution is a least-squares one. */
  readonly square?: () => SquareFactors;
}

const METHODS: Partial<Record<FactorType, string>> = {
  diagonal: 'division by the diagonal',
  triangular: 'sparse triangular substitution',
  banded: 'banded LU factorization',
  chol: 'sparse Cholesky factorization',
  lu: 'sparse LU factorization',
};

/** Up to this many entries, least squares can afford QR in any case, and full pivoted QR if the rank is in doubt. */
const SMALL = 1_000_000;
/** Rows or columns whose sizes spread further than this are in different units. */
const MIXED_UNITS = 1e6;

function leastSquaresSolver(a: Csc, options: SolveOptions): SparseSolver {
  const { shape } = a;
  const [goal, isSmall] = [shape[0] < shape[1] ? 'least norm' : 'least squares', elementCount(shape) <= SMALL];
  const byQr = { type: 'qr', method: `${goal} by sparse QR`, shape } as const;
  if (!isAllFinite(a.values)) {
    return { ...byQr, rcond: NaN, solve: (b, adjoint) => filled([shape[adjoint ? 0 : 1], b.shape[1]], NaN) };
  }
  const isFree = options.type === undefined && options.tolerance === undefined;
  const quick = isFree && !isSmall && shape[0] !== shape[1] ? leastSquaresByNormalEquations(a) : undefined;
  if (quick) return { ...byQr, ...quick, method: `${goal} by sparse Cholesky factorization with refinement` };
  const tolerance = options.tolerance ?? rankTolerance(a);
  const solver = { ...byQr, ...leastSquaresByQr(a, tolerance), tolerance };
  const [rows, columns] = [unitScales(a, 'rows'), unitScales(a, 'columns')];
  const [rowSpread, columnSpread] = [spreadOf(rows.re), spreadOf(columns.re)];
  const deficient = solver.rank < Math.min(...shape);
  // Without column pivoting, a dependence among the columns can hide in a triangle that has no small pivot, and heavy
  // rows can wipe out the light ones.
  const inDoubt = solver.rcond < 1e-10 || (deficient && columnSpread > MIXED_UNITS) || rowSpread > MIXED_UNITS;
  if (inDoubt && isSmall) return makeSolver(toDense(a), { type: 'cod', tolerance: options.tolerance });
  if (options.tolerance !== undefined || !(deficient || solver.rcond < Number.EPSILON)) return solver;
  const [side, scales] = shape[0] < shape[1] ? (['rows', rows] as const) : (['columns', columns] as const);
  const level = spreadOf(scales.re) > MIXED_UNITS ? independentAfterScaling(a, scales, side) : undefined;
  return { ...solver, ...level };
}

/** The units of independent columns, or of independent rows, have no bearing on the solution. */
function independentAfterScaling(a: Csc, scales: Dense, side: 'rows' | 'columns'): Partial<Solver> | undefined {
  const level = scaledCsc(a, scales, side);
  const { solve, rank, rcond } = leastSquaresByQr(level, rankTolerance(level));
  if (rank < Math.min(...a.shape) || rcond < RESCALED_RCOND) return undefined;
  const unscaled: Solve = (b, adjoint = false) =>
    adjoint === (side === 'columns') ? solve(scaledRows(b, scales), adjoint) : scaledRows(solve(b, adjoint), scales);
  return { solve: unscaled, rank, rcond };
}

/** Solves with a square matrix within rounding of `a` that has no zero pivot, however singular `a` is. */
function nudgedSparseSolve(a: Csc): Solve {
  const factors = nudgedFactors(a);
  return (b, adjoint) => solveWith(factors, b, adjoint);
}

function singularSolver(a: Csc, options: SolveOptions, rcond: number): SparseSolver {
  return orElseLu(
    { ...leastSquaresSolver(a, options), rcond },
    {
      times: (x, adjoint) => (adjoint ? adjointTimesDense(a, x) : sparseTimesDense(a, x)),
      largest: largestPart(a.values),
      isExactlySingular: () => isExactlySingular(a.values, a.shape[0], () => toDense(a)),
      method: METHODS.lu as string,
      factor: () => nudgedSparseSolve(a),
    },
  );
}

/** Whether a matrix looks singular only because its rows or columns are in very different units. */
function isOnlyBadlyScaled(a: Csc, solve: Solve): boolean {
  const rows = unitScales(a, 'rows');
  const halfway = scaledCsc(a, rows, 'rows');
  const columns = unitScales(halfway, 'columns');
  const divided = (b: Dense, scales: Dense): Dense => divideEntries(b, scales, b.shape);
  const solveScaled: Solve = (b, adjoint) =>
    divided(solve(divided(b, adjoint ? columns : rows), adjoint), adjoint ? rows : columns);
  return rcondBy(scaledCsc(halfway, columns, 'columns'), solveScaled) >= RESCALED_RCOND;
}

function namedFactors(a: Csc, type: FactorType): SquareFactors {
  if (type === 'lu' || type === 'banded') return luFactors(a, type);
  const factors = type === 'chol' ? choleskyFactors(a) : suitableFactors(a);
  if (factors) return factors;
  throw new UserError('The matrix is not positive definite, so it has no Cholesky factorization.');
}

function squareSolver(
  a: Csc,
  { type, rcond, solve }: Pick<Solver, 'type' | 'rcond' | 'solve'>,
  square: () => SquareFactors,
): SparseSolver {
  return {
    type,
    method: METHODS[type] as string,
    shape: a.shape,
    rcond,
    square,
    solve: type === 'lu' ? refined(a, solve) : solve,
  };
}

/**
 * Factors `a` once, by a method that suits its structure. It never throws for a singular matrix, whose solutions are
 * the least-squares ones of least norm: look at `rcond` and `rank`.
 */
export function factorSparse(a: Csc, options: SolveOptions = {}): SparseSolver {
  const { shape } = a;
  if (shape[0] !== shape[1] || options.type === 'qr' || options.type === 'cod') return leastSquaresSolver(a, options);
  let factors = options.type ? namedFactors(a, options.type) : unpivotedFactors(a);
  const quick = factors ? undefined : shortcut(a);
  if (quick) return squareSolver(a, quick, () => (factors ??= pivotedFactors(a)));
  let square = factors ?? pivotedFactors(a);
  const rcond = rcondOf(a, square);
  const looksSingular = rcond < Number.EPSILON && square.triangles.length > 1 && options.type === undefined;
  if (looksSingular && square.type === 'banded') square = luFactors(a, 'lu');
  const solve: Solve = (b, adjoint) => solveWith(square, b, adjoint);
  if (hasZeroPivot(square) || (looksSingular && !isOnlyBadlyScaled(a, solve))) {
    return singularSolver(a, options, rcond);
  }
  return squareSolver(a, { type: square.type, rcond, solve }, () => square);
}

/** How many entries of a full right-hand side and solution are held at a time. */
const BATCH_ENTRIES = 1 << 21;

/** A \ b for a sparse `b`. */
export function solveSparse({ type, square, shape, solve }: SparseSolver, b: Csc): Csc {
  const width = b.shape[1];
  if (square && (width > 16 || type === 'diagonal' || type === 'triangular')) return solveSparseWith(square(), b);
  const [parts, batch] = [[] as Csc[], Math.ceil(BATCH_ENTRIES / Math.max(...shape, 1))];
  for (let first = 0, count = 0; first < width; first += batch) {
    const columns = selectCsc(b, everything(shape[0]), stepping(first, Math.min(batch, width - first)));
    const part = fromDense(solve(toDense(columns)));
    count = checkedNonzeros(count + part.rows.length);
    parts.push(part);
  }
  return joinCsc(parts, [shape[1], width], 'right');
}

/** 1 for an even permutation, and -1 for an odd one. */
function parity(order: Int32Array = new Int32Array(0)): number {
  const seen = new Uint8Array(order.length);
  let sign = 1;
  for (let start = 0; start < order.length; start++) {
    if (seen[start]) continue;
    for (let k = order[start]; k !== start; k = order[k]) {
      seen[k] = 1;
      sign = -sign;
    }
  }
  return sign;
}

export function determinantCsc(a: Csc): Complex {
  const { triangles, rowScales, rowOrder, columnOrder } = suitableFactors(a);
  const diagonals = triangles.map(({ matrix }) => diagonalOf(matrix));
  if (rowScales) diagonals.push({ ...rowScales, re: rowScales.re.map((scale) => 1 / scale) });
  const n = a.shape[0];
  const { re, im } = productOf(n * diagonals.length, (k) => {
    const diagonal = diagonals[Math.floor(k / n)];
    return { re: diagonal.re[k % n], im: diagonal.im?.[k % n] ?? 0 };
  });
  const sign = parity(rowOrder) * parity(columnOrder);
  return { re: sign * re + 0, im: sign * im + 0 };
}
