// A few eigenvalues of A v = λ B v: chooses the operator to iterate on, and checks what comes back against A itself.

import type { Complex } from '../array/complex';
import { entryAt, magnitude, minus, ONE, over, plus, real, sizeAt, stretched } from '../array/complex-values';
import { copy, type Dense, identity, zeros } from '../array/dense';
import { columnRange, pickColumns, pickRows } from '../array/move';
import { indices } from '../array/shape';
import { combination, scaledColumns } from '../linalg/eigen/arrange';
import { checkedEigen, type Doubt } from '../linalg/eigen/checked';
import { complexColumn, eigen } from '../linalg/eigen/general';
import { definiteEigen, pencilEigen } from '../linalg/eigen/generalized';
import { hermitianPart } from '../linalg/eigen/hermitian';
import { multiply } from '../linalg/multiply';
import { entrywiseNorm, magnitudesOf, normsAlong } from '../linalg/norms';
import { dotAlong } from '../linalg/vector-products';
import { seededState, Twister } from '../random/twister';
import { identityCsc } from '../sparse/csc';
import { UserError } from '../user-error';
import { type Controls, wantedSubspace } from './krylov';
import {
  asDense,
  asSparse,
  type DenseOrSparse,
  type Factorize,
  isNearlyHermitian,
  isRegular,
  isSparse,
  normBound,
  type Operator,
  plusMultiple,
  productWith,
  purified,
  SYMMETRY,
} from './matrix';
import { diagonalSizes, GRADED, isDoubtful, roundingErrors, type Scales, scalesOf, termSizes } from './scales';
import { select, type Target, wishesFor } from './selection';
import { edgeBound, invertBeyond, invertNearZero } from './spectrum-edge';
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
  /** The values that have few digits however well the iteration went. */
  readonly doubts?: readonly (Doubt | undefined)[];
}

type Problem = EigenProblem & Scales;

/** Up to this order it is quicker to find all eigenvalues. */
export const SMALL_ORDER = 200;
/** A shift that is an eigenvalue moves by this share of its size and the lightest row's, so that there is something to factor. */
const NUDGE = 1e-10;
const TRIAL_RESTARTS = 6;
/** Residuals may always be this large, relative to the matrix. */
const ROUNDING = 1e-11;
/** They must also be within these shares of their own eigenvalue, the lightest row, or the terms that they sum. */
const OWN = { value: 1e-6, least: 1e-8, terms: 1e-13 };
/** Up to this order, all eigenvalues are found where the iteration has lost the small ones beside the large. */
export const AFFORDABLE_ORDER = 1000;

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

/** Which pairs have a residual that is small beside their own value. `left` and `right` are as for `checked`. */
function checkedByOwnSize(problem: Problem, left: Dense, right: Dense, { values, vectors }: Pairs): boolean[] {
  const { a, b, least, tolerance } = problem;
  const misses = magnitudesOf(combination([1, left], [-1, scaledColumns(right, values)]));
  const lengths = normsAlong(right, 2, 0).re;
  const terms = typeof a === 'function' ? zeros(vectors.shape) : termSizes(a, vectors);
  const [diagonal, masses] = [typeof a === 'function' ? undefined : diagonalSizes(a), b && diagonalSizes(b)];
  return Array.from(lengths, (length, k) => {
    const [size, miss, sums] = [sizeAt(values, k), columnRange(misses, k, k + 1), columnRange(terms, k, k + 1)];
    // A miss r in a row with a huge diagonal entry d moves the eigenvalue by only r² / d.
    diagonal?.forEach((entry, i) => {
      const weight = entry / ((masses?.[i] || (masses ? Infinity : 1)) * (size + least));
      if (weight <= GRADED) return;
      miss.re[i] /= Math.sqrt(weight);
      sums.re[i] /= weight;
    });
    const share = Math.max(OWN.value, 100 * tolerance);
    return entrywiseNorm(miss) <= (share * size + OWN.least * least) * length + OWN.terms * entrywiseNorm(sums);
  });
}

function doubtsOf({ a, b, least }: Problem, { values, vectors }: Pairs): EigenResult['doubts'] {
  if (typeof a === 'function') return undefined;
  const masses = dotAlong(vectors, b ? productWith(b)(vectors) : vectors, 0);
  return Array.from(roundingErrors(a, vectors, vectors), (sum, k) => {
    const error = sum / sizeAt(masses, k);
    return error < Infinity && isDoubtful(values, k, error, least) ? { value: entryAt(values, k), error } : undefined;
  });
}

function byFullDecomposition(problem: Problem, a: DenseOrSparse): EigenResult {
  const full = (matrix: DenseOrSparse): Dense =>
    isNearlyHermitian(matrix, SYMMETRY) ? hermitianPart(copy(asDense(matrix))) : asDense(matrix);
  const [left, right] = [full(a), problem.b && full(problem.b)];
  const all = checkedEigen(left, right, 'right', (sides) =>
    right
      ? (definiteEigen(left, right, sides) ?? pencilEigen(left, right, sides))
      : eigen(left, { left: sides === 'both' }),
  );
  if (all.singular) throw singularPencil();
  const pairs = chosen({ values: all.values, vectors: all.vectors as Dense }, problem);
  return {
    ...pairs,
    doubts: all.doubts
      ? select(all.values, problem.target, problem.count).map((k) => all.doubts?.[k])
      : doubtsOf(problem, pairs),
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
function byIteration(problem: Problem, operator: Operator, shift: Complex | undefined, spare = 0): EigenResult {
  const { n, a, b, count, target, tolerance } = problem;
  const hermitian = problem.hermitian && !b && !shift?.im;
  const wishes = wishesFor(shift ? 'largestabs' : target, count + spare);
  const graded = shift ? hermitian : problem.graded && target === 'largestabs';
  const found = isSmall(problem)
    ? { basis: identity(n), converged: true }
    : wantedSubspace({ ...problem, operator, hermitian, graded }, wishes);
  const { converged } = found;
  const basis = shift && problem.graded && typeof a !== 'function' ? purified(operator, found.basis) : found.basis;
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
    const [image, own] = [operator(pairs.vectors), { ...pairs, values }];
    const least = magnitudesOf(operator(probe)).re.sort()[n >> 1] || reach;
    const accurate = both(
      checked(image, pairs.vectors, own, Math.max(tolerance, 1e-10), () => reach),
      checkedByOwnSize(
        { ...problem, least: 100 * least, tolerance: Math.max(tolerance, 1e-6) },
        image,
        pairs.vectors,
        own,
      ),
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
  const pairs = definite ? lifted(definite) : b || (shift && !problem.hermitian) ? ofOperator() : lifted(eigen(small));
  const [aNorm, bNorm] = [normBound(a), b ? normBound(b) : 1];
  const right = b ? productWith(b)(pairs.vectors) : pairs.vectors;
  const left = productWith(a)(pairs.vectors);
  const accurate = both(
    checked(left, right, pairs, tolerance, (size) => aNorm + size * bNorm),
    checkedByOwnSize(problem, left, right, pairs),
  );
  return { ...pairs, accurate, converged, method, doubts: doubtsOf(problem, pairs) };
}

function both(first: readonly boolean[], second: readonly boolean[]): boolean[] {
  return first.map((passed, k) => passed && second[k]);
}

function isSound({ accurate, converged }: EigenResult): boolean {
  return converged && accurate.every(Boolean);
}

function isSmall({ n, count }: EigenProblem): boolean {
  return n <= Math.max(SMALL_ORDER, 4 * count);
}

function nearest(problem: Problem, a: DenseOrSparse, target: Complex): EigenResult {
  const { b, n, factorize } = problem;
  const attempt = (offset: number, spare: number): EigenResult | undefined => {
    const shift = plus(target, real(-offset));
    const solver = factorize(plusMultiple(a, stretched(shift, -1), b ?? identityCsc(n)));
    if (!isRegular(solver)) return undefined;
    return byIteration(problem, (x) => solver.solve(b ? productWith(b)(x) : x, false), shift, spare);
  };
  const whole = normBound(a) / (b ? normBound(b) : 1) + magnitude(target) || 1;
  let scale = problem.graded ? problem.least + magnitude(target) : whole;
  let first = attempt(0, 0) ?? attempt(NUDGE * scale, 0);
  // Heavy rows can swallow a small nudge.
  while (!first && scale < whole) {
    scale *= 1e3;
    first = attempt(NUDGE * scale, 0);
  }
  if (!first) throw singularPencil();
  if (first.accurate.every(Boolean)) return first;
  // An eigenvalue very near the shift drowns the others in its rounding errors. Now it is known how far to step back.
  const spreadOf = ({ values }: Pairs): number => magnitude(minus(entryAt(values, problem.count - 1), target));
  const allOnTarget = (pairs: Pairs): boolean => spreadOf(pairs) <= 10 * NUDGE * scale;
  if (!allOnTarget(first)) return (first.converged && attempt(1e-3 * spreadOf(first), 2)) || first;
  const second = attempt(1e-5 * scale, 0);
  return second && allOnTarget(second) ? second : first;
}

/** Huge rows make the far end of the spectrum so distant that only a shift just past the near end can resolve that. */
function atGradedEnd(problem: Problem, a: DenseOrSparse): EigenResult | undefined {
  const { b, hermitian, graded, least, target } = problem;
  if (!hermitian || !graded || (b && !isNearlyHermitian(b, SYMMETRY))) return undefined;
  if (target !== 'smallestreal' && target !== 'largestreal') return undefined;
  const side = target === 'largestreal' ? 1 : -1;
  const inverse = invertNearZero(asSparse(a), b && asSparse(b), side, least);
  if (!inverse) {
    // This is the heavy end. The largest values in size are the wanted ones if they all lie on its side.
    const largest = b ? undefined : iterated({ ...problem, target: 'largestabs' });
    return largest?.values.re.every((value) => side * value > 0) ? largest : undefined;
  }
  const result = byIteration(problem, inverse.operator, real(inverse.shift));
  return isSound(result) ? result : nearest({ ...problem, target: real(inverse.shift) }, a, real(inverse.shift));
}

/** Tries a few restarts, and then a shift past the wanted end. Undefined if that does not suit the problem. */
function atCrowdedEnd(problem: Problem, a: DenseOrSparse): EigenResult | undefined {
  const { hermitian, target, size, maxRestarts } = problem;
  const oneEnd = target === 'largestabs' || target === 'largestreal' || target === 'smallestreal';
  if (!hermitian || !oneEnd || !isSparse(a) || size || maxRestarts) return undefined;
  const trial = byIteration({ ...problem, maxRestarts: TRIAL_RESTARTS }, productWith(a), undefined);
  if (trial.converged) return trial;
  const [best, vector] = [trial.values.re[0], columnRange(trial.vectors, 0, 1)];
  // Beside a huge value, the next ones would seem all alike from a shift past it.
  if (problem.graded && trial.values.re.some((value) => GRADED * Math.abs(value) < Math.abs(best))) return undefined;
  const side = target === 'largestabs' ? Math.sign(best) : target === 'largestreal' ? 1 : -1;
  // Ritz values lie inside the true ones, so this shows that the other end has nothing as large.
  if (target === 'largestabs' && !trial.values.re.every((value) => side * value >= edgeBound(a, -side)))
    return undefined;
  const residual = entrywiseNorm(combination([1, productWith(a)(vector)], [-best, vector]));
  const inverse = invertBeyond(a, side, best + side * Math.max(2 * residual, NUDGE * normBound(a)));
  return inverse && byIteration(problem, inverse.operator, real(inverse.shift));
}

export function fewEigenvalues(given: EigenProblem): EigenResult {
  const { a, b, n, size, maxRestarts } = given;
  if (typeof a === 'function') return iterated({ ...given, least: 0, graded: false });
  const problem = { ...given, ...scalesOf(a, b) };
  if (isSmall(problem)) return byFullDecomposition(problem, a);
  const result = atGradedEnd(problem, a) ?? iterated(problem);
  const affordable = n <= (problem.hermitian ? AFFORDABLE_ORDER : AFFORDABLE_ORDER / 2) && !size && !maxRestarts;
  return problem.graded && affordable && !isSound(result) ? byFullDecomposition(problem, a) : result;
}

function iterated(problem: Problem): EigenResult {
  const { a, b, target } = problem;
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
