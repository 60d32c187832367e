// A few eigenvalues of A v = λ B v: chooses the operator to iterate on, and checks what comes back against A itself.
import type { Complex } from '../array/complex';
import { entryAt, magnitude, minus, ONE, over, plus, real, stretched } from '../array/complex-values';
import { copy, type Dense, identity } from '../array/dense';
import { columnRange, pickColumns, pickRows } from '../array/move';
import { indices } from '../array/shape';
import { combination, scaledColumns } from '../linalg/eigen/arrange';
import { complexColumn, eigen } from '../linalg/eigen/general';
import { definiteEigen, pencilEigen } from '../linalg/eigen/generalized';
import { hermitianPart } from '../linalg/eigen/hermitian';
import { multiply } from '../linalg/multiply';
import { entrywiseNorm, normsAlong } from '../linalg/norms';
import { seededState, Twister } from '../random/twister';
import { identityCsc } from '../sparse/csc';
import { UserError } from '../user-error';
import { type Controls, wantedSubspace } from './krylov';
import {
  asDense,
  type DenseOrSparse,
  type Factorize,
  isNearlyHermitian,
  isRegular,
  isSparse,
  normBound,
  type Operator,
  plusMultiple,
  productWith,
  SYMMETRY,
} from './matrix';
import { select, type Target, wishesFor } from './selection';
import { edgeBound, invertBeyond } from './spectrum-edge';
import { randomVector } from './vector';

interface EigenProblem extends Controls {
  readonly n: number;
  /** A function gives A x, or (A - σB) \ x where the target is a number σ. */
  readonly a: DenseOrSparse | Operator;
  readonly b?: DenseOrSparse;
  /** True if A is Hermitian. */
  readonly hermitian: boolean;
  readonly count: number;
  readonly target: Target;
  readonly factorize: Factorize;
}

interface Pairs {
  readonly values: Dense;
  readonly vectors: Dense;
}

interface EigenResult extends Pairs {
  /** For each pair, whether it passed the check of its residual. */
  readonly accurate: readonly boolean[];
  /** False if the iteration ran out, so that even accurate pairs may not be the wanted ones. */
  readonly converged: boolean;
  readonly method: string;
}

/** Up to this order it is quicker to find all eigenvalues. */
export const SMALL_ORDER = 200;
/** A shift that is an eigenvalue moves by this share of the matrix's scale, so that there is something to factor. */
const NUDGE = 1e-10;
const TRIAL_RESTARTS = 6;
/** Residuals may always be this large, relative to the matrix. */
const ROUNDING = 1e-11;

function chosen({ values, vectors }: Pairs, { target, count }: EigenProblem): Pairs {
  const order = select(values, target, count);
  return { values: pickRows(values, order), vectors: pickColumns(vectors, order) };
}

function projected(operator: Operator, basis: Dense, hermitian: boolean): Dense {
  const small = multiply(basis, operator(basis), { adjointLeft: true });
  return hermitian ? hermitianPart(small) : small;
}

/** Which pairs have `left` near `right` times their value, where `left` and `right` are what A and B make of them. */
function checked(
  left: Dense,
  right: Dense,
  pairs: Pairs,
  tolerance: number,
  scale: (value: number) => number,
): boolean[] {
  const misses = normsAlong(combination([1, left], [-1, scaledColumns(right, pairs.values)]), 2, 0).re;
  const lengths = normsAlong(pairs.vectors, 2, 0).re;
  const share = Math.max(100 * tolerance, ROUNDING);
  return Array.from(misses, (miss, k) => miss <= share * lengths[k] * scale(magnitude(entryAt(pairs.values, k))));
}

function byFullDecomposition(problem: EigenProblem, a: DenseOrSparse): EigenResult {
  const full = (matrix: DenseOrSparse): Dense =>
    isNearlyHermitian(matrix, SYMMETRY) ? hermitianPart(copy(asDense(matrix))) : asDense(matrix);
  const [left, right] = [full(a), problem.b && full(problem.b)];
  const all = right ? (definiteEigen(left, right, 'right') ?? pencilEigen(left, right, 'right')) : eigen(left);
  if ('singular' in all && all.singular) throw singularPencil();
  const pairs = chosen({ values: all.values, vectors: all.vectors as Dense }, problem);
  return {
    ...pairs,
    accurate: indices(problem.count).map(() => true),
    converged: true,
    method: 'full eigenvalue decomposition',
  };
}

function singularPencil(): UserError {
  return new UserError(
    'eigs cannot solve this problem: A - λ B is singular whatever λ is, so every number is an eigenvalue.',
  );
}

/** Iterates on B \ A, or with a shift σ on (A - σB) \ B, whose eigenvalues are 1 / (λ - σ). */
function byIteration(problem: EigenProblem, operator: Operator, shift: Complex | undefined, spare = 0): EigenResult {
  const { n, a, b, count, target, tolerance } = problem;
  const hermitian = problem.hermitian && !b && !shift?.im;
  const wishes = wishesFor(shift ? 'largestabs' : target, count + spare);
  const { basis, converged } = isSmall(problem)
    ? { basis: identity(n), converged: true }
    : wantedSubspace({ ...problem, operator, hermitian, graded: hermitian && shift !== undefined }, wishes);
  const method = `restarted ${hermitian ? 'Lanczos' : 'Arnoldi'} iteration${shift ? ' with shift and invert' : ''}`;
  const lifted = ({ values, vectors }: { values: Dense; vectors?: Dense }): Pairs => {
    const small = chosen({ values, vectors: vectors as Dense }, problem);
    return { values: small.values, vectors: multiply(basis, small.vectors) };
  };
  const mapped = (values: Dense, f: (z: Complex) => Complex): Dense =>
    complexColumn(indices(values.re.length).map((k) => f(entryAt(values, k))));
  const ofOperator = (): Pairs & { readonly reach: number } => {
    const { values, vectors } = eigen(projected(operator, basis, hermitian));
    const original = shift ? mapped(values, (z) => plus(shift, over(ONE, z))) : values;
    return { ...lifted({ values: original, vectors }), reach: entrywiseNorm(values, Infinity) };
  };

  if (typeof a === 'function') {
    const pairs = ofOperator();
    const values = shift ? mapped(pairs.values, (z) => over(ONE, minus(z, shift))) : pairs.values;
    const probe = randomVector(n, new Twister(seededState(1)));
    const reach = Math.max(pairs.reach, entrywiseNorm(operator(probe)) / entrywiseNorm(probe));
    // A function that solves is only as accurate as its matrix is well conditioned.
    const accurate = checked(
      operator(pairs.vectors),
      pairs.vectors,
      { ...pairs, values },
      Math.max(tolerance, 1e-10),
      () => reach,
    );
    return { ...pairs, accurate, converged, method };
  }
  // Projecting A and B themselves gives real values and B-orthonormal vectors where the problem has them.
  const small = projected(productWith(a), basis, problem.hermitian);
  const definite =
    b &&
    problem.hermitian &&
    isNearlyHermitian(b, SYMMETRY) &&
    definiteEigen(small, projected(productWith(b), basis, true), 'right');
  const pairs = definite ? lifted(definite) : b ? ofOperator() : lifted(eigen(small));
  const [aNorm, bNorm] = [normBound(a), b ? normBound(b) : 1];
  const right = b ? productWith(b)(pairs.vectors) : pairs.vectors;
  const accurate = checked(productWith(a)(pairs.vectors), right, pairs, tolerance, (size) => aNorm + size * bNorm);
  return { ...pairs, accurate, converged, method };
}

function isSmall({ n, count }: EigenProblem): boolean {
  return n <= Math.max(SMALL_ORDER, 4 * count);
}

function nearest(problem: EigenProblem, a: DenseOrSparse, target: Complex): EigenResult {
  const { b, n, factorize } = problem;
  const attempt = (offset: number, spare: number): EigenResult | undefined => {
    const shift = plus(target, real(-offset));
    const solver = factorize(plusMultiple(a, stretched(shift, -1), b ?? identityCsc(n)));
    if (!isRegular(solver)) return undefined;
    return byIteration(problem, (x) => solver.solve(b ? productWith(b)(x) : x, false), shift, spare);
  };
  const scale = normBound(a) / (b ? normBound(b) : 1) + magnitude(target) || 1;
  const first = attempt(0, 0) ?? attempt(NUDGE * scale, 0);
  if (!first) throw singularPencil();
  if (first.accurate.every(Boolean)) return first;
  // An eigenvalue very near the shift drowns the others in its rounding errors. Now it is known how far to step back.
  const spreadOf = ({ values }: Pairs): number => magnitude(minus(entryAt(values, problem.count - 1), target));
  const allOnTarget = (pairs: Pairs): boolean => spreadOf(pairs) <= 10 * NUDGE * scale;
  if (!allOnTarget(first)) return (first.converged && attempt(1e-3 * spreadOf(first), 2)) || first;
  const second = attempt(1e-5 * scale, 0);
  return second && allOnTarget(second) ? second : first;
}

/** Tries a few restarts, and then a shift past the wanted end. Undefined if that does not suit the problem. */
function atCrowdedEnd(problem: EigenProblem, a: DenseOrSparse): EigenResult | undefined {
  const { hermitian, target, size, maxRestarts } = problem;
  const oneEnd = target === 'largestabs' || target === 'largestreal' || target === 'smallestreal';
  if (!hermitian || !oneEnd || !isSparse(a) || size || maxRestarts) return undefined;
  const trial = byIteration({ ...problem, maxRestarts: TRIAL_RESTARTS }, productWith(a), undefined);
  if (trial.converged) return trial;
  const [best, vector] = [trial.values.re[0], columnRange(trial.vectors, 0, 1)];
  const side = target === 'largestabs' ? Math.sign(best) : target === 'largestreal' ? 1 : -1;
  // Ritz values lie inside the true ones, so this shows that the other end has nothing as large.
  if (target === 'largestabs' && !trial.values.re.every((value) => side * value >= edgeBound(a, -side)))
    return undefined;
  const residual = entrywiseNorm(combination([1, productWith(a)(vector)], [-best, vector]));
  const inverse = invertBeyond(a, side, best + side * Math.max(2 * residual, NUDGE * normBound(a)));
  return inverse && byIteration(problem, inverse.operator, real(inverse.shift));
}

export function fewEigenvalues(problem: EigenProblem): EigenResult {
  const { a, b, target } = problem;
  if (typeof a !== 'function' && isSmall(problem)) return byFullDecomposition(problem, a);
  if (typeof target !== 'string') {
    if (typeof a !== 'function') return nearest(problem, a, target);
    return byIteration(problem, b ? (x) => a(productWith(b)(x)) : a, target);
  }
  const times = typeof a === 'function' ? a : productWith(a);
  if (!b) return (typeof a !== 'function' && atCrowdedEnd(problem, a)) || byIteration(problem, times, undefined);
  const solver = problem.factorize(b);
  if (isRegular(solver)) return byIteration(problem, (x) => solver.solve(times(x), false), undefined);
  throw new UserError(
    'eigs cannot find extreme eigenvalues when B is singular: some of them are infinite.',
    "Ask for those nearest to a number, or for 'smallestabs'.",
  );
}
