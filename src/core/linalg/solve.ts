// `A \ b`: chooses a factorization by structure, estimates the condition, and falls back where that is hopeless.
import { type Dense, dense, filled, isAllFinite, mapParts, zeros } from '../array/dense';
import { checkedCount, type Shape } from '../array/shape';
import { adjoint as adjointOf } from '../array/transpose';
import { allocateBlock, type Block, copyBlock, fromBlock, identityBlock, toBlock, writeBlock } from '../kernels/block';
import { blockOneNorm, keepUpper } from '../kernels/entries';
import { kernels } from '../kernels/module';
import { allocate, doublesAt, heap, withScratch } from '../kernels/scratch';
import { UserError } from '../user-error';
import { estimateRcond } from './condition';
import { equilibrate, RESCALED_RCOND, rescaled, scaleRows, spreadOf } from './equilibrate';
import {
  bandedFactored,
  choleskyFactored,
  type Factored,
  type FactorType,
  ldlFactored,
  luFactored,
  nudgedLuFactored,
  type SquareFactored,
  triangularFactored,
} from './factored';
import { leastSquares } from './least-squares';
import { multiply } from './multiply';
import { orElseLu } from './nearly-singular';
import { type ScaledRank, scaledRank, skeleton } from './scaled-rank';
import { isExactlySingular } from './short-fractions';
import { bandwidths, isHermitian, largestPart } from './structure';

/** How a system was solved, and how far to trust the result. */
export interface Diagnosis {
  /** In words for the output: 'Cholesky factorization'. */
  readonly method: string;
  readonly shape: Shape;
  /** The reciprocal condition number in the 1-norm, estimated: 0 if singular, NaN if an entry is NaN or Inf. */
  readonly rcond: number;
  /** Present where the result is a least-squares or least-norm one. */
  readonly rank?: number;
  readonly tolerance?: number;
}

export interface Solver extends Diagnosis {
  readonly type: FactorType;
  /** A \ b, or A' \ b. */
  solve(b: Dense, adjoint?: boolean): Dense;
  /** For a square matrix that is singular to working precision: the solver that `\` takes in place of this one, if any. */
  readonly insteadFor?: (b: Dense, adjoint?: boolean) => Solver | undefined;
}

export interface SolveOptions {
  /** The factorization to use, whatever the structure. The matrix must suit it. */
  readonly type?: FactorType;
  /** For 'qr' and 'cod': the size up to which a diagonal entry of R counts as zero. */
  readonly tolerance?: number;
}

const METHODS: Record<FactorType, string> = {
  diagonal: 'division by the diagonal',
  triangular: 'triangular substitution',
  banded: 'banded LU factorization',
  chol: 'Cholesky factorization',
  ldl: 'LDL factorization',
  lu: 'LU factorization with partial pivoting',
  qr: 'least squares by QR with column pivoting',
  cod: 'least norm by complete orthogonal decomposition',
};

/** Up to this order, inverting is cheaper than estimating. */
const EXACT_RCOND_ORDER = 12;

type Solve = Solver['solve'];
/** Turns factors that are in scratch space into a function that solves with them. */
type Binding = (factored: Factored, complex: boolean) => Solve;

function solveWith(factored: Factored, parts: Factored['parts'], complex: boolean, b: Dense, adjoint = false): Dense {
  const once = (right: Dense): Dense =>
    withScratch(() => fromBlock(factored.solve(parts, toBlock(right, complex), adjoint)));
  if (complex || !b.im) return once(b);
  const { shape, re } = once(dense(b.shape, b.re));
  return dense(shape, re, once(dense(b.shape, b.im)).re);
}

const inPlace: Binding = (factored, complex) => (b, adjoint) =>
  solveWith(factored, factored.parts, complex, b, adjoint);

export const copiedOut: Binding = (factored, complex) => {
  const kept = Object.entries(factored.parts).map(([name, block]) => [name, fromBlock(block)] as const);
  const restored = (): Factored['parts'] => Object.fromEntries(kept.map(([name, array]) => [name, toBlock(array)]));
  return (b, adjoint) => withScratch(() => solveWith(factored, restored(), complex, b, adjoint));
};

function hasPositiveDiagonal({ shape: [n], re }: Dense): boolean {
  for (let k = 0; k < n; k++) if (!(re[k + k * n] > 0)) return false;
  return true;
}

function factorSquare(a: Dense, type?: FactorType): SquareFactored {
  if (type === 'lu') return luFactored(toBlock(a));
  if (type === 'ldl') return ldlFactored(toBlock(a));
  if (type === 'chol') {
    const factored = choleskyFactored(toBlock(a));
    if (factored) return factored;
    throw new UserError('The matrix is not positive definite, so it has no Cholesky factorization.');
  }
  const [n, band] = [a.shape[0], bandwidths(a)];
  const width = band.lower + band.upper + 1;
  if (type === 'banded' || (width === 1 && type !== 'triangular')) return bandedFactored(a, band);
  if (band.lower === 0 || band.upper === 0) return triangularFactored(a, band.lower > 0);
  if (n > 3 && width <= Math.max(3, n / 4)) return bandedFactored(a, band);
  const block = toBlock(a);
  if (hasPositiveDiagonal(a) && isHermitian(a)) {
    const factored = choleskyFactored(block);
    if (factored) return factored;
    writeBlock(a, block);
  }
  return luFactored(block);
}

/** Solves for one column at a time, always in the same scratch space, of which the result is a view. */
function columnSolver(factored: SquareFactored, n: number, complex: boolean): Solve {
  const column = allocateBlock(n, 1, complex);
  return (b, adjoint = false) => {
    writeBlock(b, column);
    const { at, im } = factored.solve(factored.parts, column, adjoint);
    return { shape: b.shape, re: doublesAt(at, n), im: im ? doublesAt(at + im, n) : undefined };
  };
}

function rcondOf(factored: SquareFactored, n: number, complex: boolean, exactUpTo = EXACT_RCOND_ORDER): number {
  const { norm, singular, parts } = factored;
  if (singular && !Number.isNaN(norm)) return 0;
  if (n > exactUpTo || !(norm > 1e-200 && norm < 1e200))
    return estimateRcond(n, norm, columnSolver(factored, n, complex));
  return 1 / blockOneNorm(factored.solve(parts, identityBlock(n, n, complex), false)) / norm || 0;
}

/** Estimates the reciprocal condition number of a square matrix in the 1-norm. */
export function reciprocalCondition(a: Dense): number {
  const largest = largestPart(a);
  const extreme = largest < Infinity && largest > 0 && (largest > 1e290 || largest < 1e-290);
  const moderate = extreme ? mapParts(a, a.shape, (plane) => plane.map((x) => x / largest)) : a;
  return withScratch(() => rcondOf(factorSquare(moderate), a.shape[0], a.im !== undefined, 0));
}

function triangleRcond(triangle: Block): number {
  return withScratch(() => {
    const [n, complex] = [triangle.rows, triangle.im !== 0];
    const clean = allocateBlock(n, n, complex);
    copyBlock(triangle, clean);
    keepUpper(clean);
    return rcondOf(triangularFactored(fromBlock(clean), false), n, complex);
  });
}

/** A⁺ as the product of the pseudoinverses of its skeleton, whose ranks are full. */
export function skeletonSolve(a: Dense, scaling: ScaledRank): Solve {
  const { columns, shares } = skeleton(a, scaling);
  const ofTall = (tall: Dense): Solve => withScratch(() => copiedOut(leastSquares(tall, 0), tall.im !== undefined));
  if (scaling.rank === a.shape[1]) return ofTall(a);
  const [left, right] = [ofTall(columns), ofTall(adjointOf(shares))];
  return (b, adjoint = false) => (adjoint ? left(right(b), true) : right(left(b), true));
}

function leastSquaresSolver(a: Dense, bind: Binding, tolerance?: number): Solver {
  const { shape } = a;
  if (!isAllFinite(a)) {
    const solve: Solve = (b, adjoint) => filled([shape[adjoint ? 0 : 1], b.shape[1]], NaN);
    return { type: 'qr', method: METHODS.qr, shape, rcond: NaN, solve };
  }
  const factored = leastSquares(a, tolerance);
  const rcond = triangleRcond(factored.triangle);
  const scaling = tolerance === undefined && scaledRank(a, factored.rank - Number(rcond < Number.EPSILON));
  if (!scaling) {
    const { type, rank } = factored;
    const solve = bind(factored, a.im !== undefined);
    return { type, method: METHODS[type], shape, rcond, rank, tolerance: factored.tolerance, solve };
  }
  const type = scaling.rank < shape[1] ? 'cod' : 'qr';
  return {
    type,
    method: `${METHODS[type]}, after scaling`,
    shape,
    // The units of the columns cost no digits. Those of the rows are weights, and rounding in the heavy rows may.
    rcond: scaling.rcond / (scaling.rank < shape[0] ? spreadOf(scaling.rows) : 1),
    rank: scaling.rank,
    tolerance: factored.tolerance,
    solve: skeletonSolve(a, scaling),
  };
}

/** For a matrix that looks singular only because its rows or columns are in very different units. */
function rescaledSolver(a: Dense, bind: Binding, rcond: number): Solver | undefined {
  const { rows, columns } = equilibrate(a);
  const [factored, complex] = [luFactored(toBlock(rescaled(a, { rows, columns }))), a.im !== undefined];
  if (rcondOf(factored, a.shape[0], complex) < RESCALED_RCOND) return undefined;
  const solveScaled = bind(factored, complex);
  const solve: Solve = (b, adjoint) =>
    scaleRows(solveScaled(scaleRows(b, adjoint ? columns : rows), adjoint), adjoint ? rows : columns);
  return { type: 'lu', method: 'LU factorization after scaling rows and columns', shape: a.shape, rcond, solve };
}

/** Solves with a square matrix within rounding of `a` that has no zero pivot, however singular `a` is. */
function nudgedSolve(a: Dense): Solve {
  const { rows, columns } = equilibrate(a);
  const level = rescaled(a, { rows, columns });
  const solve = withScratch(() => copiedOut(nudgedLuFactored(toBlock(level)), a.im !== undefined));
  return (b, adjoint) => scaleRows(solve(scaleRows(b, adjoint ? columns : rows), adjoint), adjoint ? rows : columns);
}

function singularSolver(a: Dense, bind: Binding, rcond: number): Solver {
  return orElseLu(
    { ...leastSquaresSolver(a, bind), rcond },
    {
      times: (x, adjoint) => multiply(a, x, { adjointLeft: adjoint }),
      largest: largestPart(a),
      isExactlySingular: () => isExactlySingular(a, a.shape[0], () => a),
      method: METHODS.lu,
      factor: () => nudgedSolve(a),
    },
  );
}

/** Hands `use` the first solver that is fit for `a`. Each attempt frees its scratch space before the next. */
function withSolver<T extends object>(a: Dense, options: SolveOptions, bind: Binding, use: (solver: Solver) => T): T {
  const { shape } = a;
  if (shape[0] !== shape[1] || options.type === 'qr' || options.type === 'cod') {
    return withScratch(() => use(leastSquaresSolver(a, bind, options.tolerance)));
  }
  let rcond = 0;
  const direct = (): T | undefined => {
    const [factored, complex] = [factorSquare(a, options.type), a.im !== undefined];
    const { type, norm, singular } = factored;
    if (norm > 1e-290 && norm < 1e300) rcond = rcondOf(factored, shape[0], complex);
    else rcond = isAllFinite(a) ? reciprocalCondition(a) : NaN;
    // Substitution is as accurate at any scaling of the rows or columns, so it needs no second try.
    const final = !singular && (options.type !== undefined || type === 'diagonal' || type === 'triangular');
    if (!final && (rcond < Number.EPSILON || (norm > 1e300 && rcond > 0))) return undefined;
    return use({ type, method: METHODS[type], shape, rcond, solve: bind(factored, complex) });
  };
  const afterScaling = (): T | undefined => {
    const solver = rescaledSolver(a, bind, rcond);
    return solver && use(solver);
  };
  return withScratch(direct) ?? withScratch(afterScaling) ?? withScratch(() => use(singularSolver(a, bind, rcond)));
}

/** Factors `a` once, for solving with later. */
export function makeSolver(a: Dense, options: SolveOptions = {}): Solver {
  return withSolver(a, options, copiedOut, (solver) => solver);
}

interface Solution extends Diagnosis {
  readonly x: Dense;
}

/**
 * The commonest case in one call of a kernel: a small real matrix without structure, and one column. Undefined for any
 * other, and if the matrix is nearly singular.
 */
function solveSmall(a: Dense, b: Dense): Solution | undefined {
  const { shape, re } = a;
  const n = shape[0];
  if (n < 2 || n > EXACT_RCOND_ORDER || shape[1] !== n || b.shape[1] !== 1 || a.im || b.im) return undefined;
  // Corners that differ and are not zero rule out a triangle, a band and symmetry.
  const [below, above] = [re[n - 1], re[(n - 1) * n]];
  if (below === 0 || above === 0 || below === above) return undefined;
  return withScratch(() => {
    const at = allocate(2 * n * (n + 1));
    const [memory, column] = [heap(), at / 8 + n * n];
    for (let k = 0; k < n * n; k++) memory[at / 8 + k] = re[k];
    for (let k = 0; k < n; k++) memory[column + k] = b.re[k];
    const rcond = kernels().solveSmall(n, at);
    if (!(rcond >= Number.EPSILON)) return undefined;
    const x = zeros(b.shape);
    for (let k = 0; k < n; k++) x.re[k] = memory[column + k];
    return { x, method: METHODS.lu, shape, rcond, rank: undefined, tolerance: undefined };
  });
}

/**
 * Solves A x = b, where the two have equally many rows. Where there is no exact solution it gives the least-squares
 * one, and where there are many, the shortest; but see `nearly-singular.ts`. It never throws for a singular
 * matrix: look at `rcond` and `rank`.
 */
export function solve(a: Dense, b: Dense, options: SolveOptions = {}): Solution {
  const small = options.type === undefined && solveSmall(a, b);
  if (small) return small;
  checkedCount([a.shape[1], b.shape[1]]);
  return withSolver(a, options, inPlace, (first) => {
    const solver = first.insteadFor?.(b) ?? first;
    const { method, shape, rcond, rank, tolerance } = solver;
    return { x: solver.solve(b), method, shape, rcond, rank, tolerance };
  });
}
