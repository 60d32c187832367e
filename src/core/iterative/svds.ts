// A few singular values. Lanczos' method on A' A, or on its shifted inverse, finds the span of the right vectors. The
// values then come from the SVD of A on that span, so they are never squared.
import { chained } from '../array/build';
import { real } from '../array/complex-values';
import { columnOf, copy, type Dense, identity, scaled, zeros } from '../array/dense';
import { columnRange, diagonalOf, paste, pickColumns, pickRows } from '../array/move';
import { indices } from '../array/shape';
import { conjugate } from '../array/transpose';
import { combination, scaledColumns, unitNear } from '../linalg/eigen/arrange';
import type { Doubt } from '../linalg/eigen/checked';
import { complexColumn } from '../linalg/eigen/general';
import { phaseOf } from '../linalg/eigen/plane';
import { sizeRange } from '../linalg/equilibrate';
import { multiply } from '../linalg/multiply';
import { entrywiseNorm, magnitudesOf, normsAlong } from '../linalg/norms';
import { qr } from '../linalg/qr';
import { carefulSvd } from '../linalg/svd/graded';
import type { Svd } from '../linalg/svd/svd';
import { seededState, Twister } from '../random/twister';
import { type Csc, columnsOf } from '../sparse/csc';
import { fromTriplets } from '../sparse/triplets';
import { AFFORDABLE_ORDER, SMALL_ORDER } from './eigs';
import { type Controls, wantedSubspace } from './krylov';
import {
  asDense,
  asSparse,
  type DenseOrSparse,
  type Factorize,
  isRegular,
  lineSizesOf,
  type Operator,
  purified,
} from './matrix';
import { GRADED, isDoubtful, roundingErrors } from './scales';
import { wishesFor } from './selection';
import { addMultiple, randomVector } from './vector';

export interface SingularProblem extends Controls {
  /** It has at least as many rows as columns. */
  readonly shape: readonly number[];
  readonly times: Operator;
  readonly adjointTimes: Operator;
  /** Needed for all but the largest values. */
  readonly matrix?: DenseOrSparse;
  readonly count: number;
  /** A number asks for the values nearest to it. */
  readonly target: 'largest' | 'smallestnz' | number;
  readonly factorize: Factorize;
}

interface SingularResult extends Svd {
  readonly accurate: readonly boolean[];
  readonly converged: boolean;
  readonly method: string;
  readonly doubts?: readonly (Doubt | undefined)[];
}

/** The most entries of a matrix that is worth decomposing in full because it is narrow. */
const SMALL_ENTRIES = 1_000_000;

/** [α I, A; A', β I]. */
function augmented(a: Csc, alpha: number, beta: number): Csc {
  const [m, n] = a.shape;
  const [rows, columns] = [Array.from(a.rows), Array.from(columnsOf(a), (j) => m + j)];
  const diagonal = indices(m + n);
  const values = chained([a.values, conjugate(a.values), columnOf(diagonal.map((k) => (k < m ? alpha : beta)))]);
  return fromTriplets([m + n, m + n], rows.concat(columns, diagonal), columns.concat(rows, diagonal), values);
}

interface Inverses {
  readonly right: Operator;
  readonly left: Operator;
  /** A \ x or A' \ x, where A is regular and the smallest values are wanted. */
  readonly solve?: (x: Dense, adjoint: boolean) => Dense;
}

/** Multiples of (A' A - s I)⁻¹ and (A A' - s I)⁻¹, for s near the square of the target. */
function inverses(problem: SingularProblem, a: DenseOrSparse, target: number, norm: number): Inverses {
  const [m, n] = a.shape;
  const direct = m === n && target === 0 ? problem.factorize(a) : undefined;
  if (direct && isRegular(direct)) {
    const twice =
      (adjoint: boolean): Operator =>
      (x) =>
        scaled(direct.solve(scaled(direct.solve(x, adjoint), norm), !adjoint), norm);
    return { right: twice(true), left: twice(false), solve: (x, adjoint) => direct.solve(x, adjoint) };
  }
  // The shift is a little off, so that the system is regular even if the target is a singular value.
  const alpha = Math.max(target, 1e-4 * norm);
  const beta = alpha * ((1 - 1e-8) * (target / alpha) ** 2 - ((1e-8 * norm) / alpha) ** 2);
  const solver = problem.factorize(augmented(asSparse(a), alpha, beta));
  const corner =
    (from: number, size: number): Operator =>
    (x) => {
      const b = zeros([m + n, x.shape[1]], x.im !== undefined);
      paste(b, x, from, 0);
      return scaled(
        pickRows(
          solver.solve(b, false),
          indices(size).map((k) => from + k),
        ),
        norm,
      );
    };
  return { right: corner(m, n), left: corner(0, m) };
}

/** A v / σ is mostly rounding error where σ is tiny. Inverse iteration mends those left vectors. */
function mendedLeft({ u, values }: Svd, inverse: Operator, norm: number): Dense {
  const sound = values.filter((value) => value > 1e-7 * norm).length;
  if (sound === values.length) return u;
  const ascending = indices(values.length - sound).reverse();
  const start = pickColumns(columnRange(u, sound, values.length), ascending);
  // A v is exactly zero in an empty row of A, so without some noise the iteration would never reach that direction.
  let tiny = addMultiple(start, real(1e-8), randomVector(start.re.length, new Twister(seededState(1))));
  for (let pass = 0; pass < 3; pass++) {
    const { q, r } = qr(inverse(tiny), { economy: true });
    // Each vector keeps its direction, which is what pairs it with its right vector.
    const overlaps = diagonalOf(multiply(q, tiny, { adjointLeft: true }));
    tiny = scaledColumns(
      q,
      complexColumn(indices(r.shape[1]).map((k) => phaseOf(overlaps.re[k], overlaps.im?.[k] ?? 0))),
    );
  }
  const mended = copy(u);
  paste(mended, pickColumns(tiny, ascending), 0, sound);
  return mended;
}

/** The SVD of A on a span of right vectors, taken from its inverse, which unlike A does not magnify their errors. */
function throughInverse(solve: NonNullable<Inverses['solve']>, basis: Dense): Svd {
  const { u, values, v } = carefulSvd(solve(basis, true), { economy: true });
  const order = indices(values.length).reverse();
  return { u: pickColumns(u, order), values: values.map((value) => 1 / value).reverse(), v: pickColumns(v, order) };
}

/** The length of each column, once every entry is divided by the size of its line or of the column's value. */
function relativeMisses(misses: Dense, lines: Float64Array, values: Float64Array, least: number): Float64Array {
  const shares = magnitudesOf(misses);
  shares.re.forEach((miss, at) => {
    const [line, value] = [lines[at % lines.length], values[Math.floor(at / lines.length)]];
    shares.re[at] = miss / Math.max(line > GRADED * (value + least) ? line : 0, value + 0.1 * least);
  });
  return normsAlong(shares, 2, 0).re;
}

export function fewSingularValues(problem: SingularProblem): SingularResult {
  const { shape, matrix, size, maxRestarts } = problem;
  const result = bySubspace(problem, false);
  const affordable = matrix && shape[0] * shape[1] <= AFFORDABLE_ORDER ** 2 && !size && !maxRestarts;
  return affordable && !result.accurate.every(Boolean) ? bySubspace(problem, true) : result;
}

function bySubspace(problem: SingularProblem, inFull: boolean): SingularResult {
  const {
    shape: [m, n],
    times,
    adjointTimes,
    matrix,
    count,
    target,
    tolerance,
  } = problem;
  const probe = times(randomVector(n, new Twister(seededState(1))));
  let norm = entrywiseNorm(adjointTimes(scaled(probe, 1 / unitNear(entrywiseNorm(probe))))) || 1;
  const centre = typeof target === 'number' ? target : 0;
  const isSmall = (size: number): boolean =>
    inFull || n <= Math.max(4 * size, m * n <= SMALL_ENTRIES ? SMALL_ORDER : 30);
  const [rows, columns] = matrix ? [lineSizesOf(matrix, 'rows'), lineSizesOf(matrix, 'columns')] : [];
  const least =
    rows && columns
      ? Math.min(sizeRange(rows)[0], sizeRange(columns)[0])
      : magnitudesOf(probe).re.sort()[m >> 1] || norm;
  const graded = norm > GRADED * least;
  // The size that the wanted values are measured by.
  const scale = graded && target !== 'largest' ? least + centre : norm;
  const inverse =
    matrix && target !== 'largest' && !isSmall(count) ? inverses(problem, matrix, centre, scale) : undefined;
  const unit = 1 / unitNear(norm);
  const operator: Operator = inverse?.right ?? ((x) => scaled(adjointTimes(scaled(times(x), unit)), unit));
  const distance = (value: number): number => (target === 'largest' ? -value : Math.abs(value - centre));

  // Nearest in square is not quite nearest, and zeros may be unwanted, so it can take more values than are asked for.
  for (let size = centre > 0 ? count + 2 : count; ; size *= 2) {
    const whole = isSmall(size);
    const { basis: found, converged } = whole
      ? { basis: undefined, converged: true }
      : wantedSubspace({ ...problem, operator, n, hermitian: true, graded: true }, wishesFor('largestabs', size));
    const basis = found && inverse && graded ? purified(operator, found) : found;
    const all =
      basis && inverse?.solve
        ? throughInverse(inverse.solve, basis)
        : carefulSvd(basis ? times(basis) : matrix ? asDense(matrix) : times(identity(n)), { economy: true });
    norm = Math.max(norm, all.values[0] ?? 0);
    const zero =
      target === 'smallestnz'
        ? Math.max(m * Number.EPSILON, whole || inverse?.solve ? 0 : 1e-11) * (graded ? scale : norm)
        : -1;
    const order = indices(all.values.length)
      .filter((k) => all.values[k] > zero)
      .sort((i, j) => distance(all.values[i]) - distance(all.values[j]))
      .slice(0, count)
      .sort((i, j) => i - j);
    const values = Float64Array.from(order, (k) => all.values[k]);
    const farthest = (centre + Math.max(...values.map(distance))) ** 2 - centre ** 2;
    const covered =
      centre === 0 || all.values.some((value) => Math.abs(value ** 2 - centre ** 2) >= farthest * (1 - 1e-9));
    if (!whole && converged && (order.length < count || !covered)) continue;

    const u = pickColumns(basis && inverse && !inverse.solve ? mendedLeft(all, inverse.left, scale) : all.u, order);
    const v = basis ? multiply(basis, pickColumns(all.v, order)) : pickColumns(all.v, order);
    const missOf = (image: Dense, vectors: Dense): Dense =>
      combination([1, image], [-1, scaledColumns(vectors, columnOf(values))]);
    const misses = [missOf(times(v), u), missOf(adjointTimes(u), v)];
    const [forward, backward] = misses.map((miss) => normsAlong(miss, 2, 0).re);
    const own = [rows, columns].map((lines, side) =>
      relativeMisses(misses[side], lines ?? new Float64Array(side ? n : m), values, least),
    );
    const allowed = Math.max(100 * tolerance, converged ? 1e-7 : 1e-11) * norm;
    const accurate = order.map(
      (_, k) =>
        Math.max(forward[k], backward[k]) <= allowed &&
        (whole || !graded || Math.max(own[0][k], own[1][k]) <= Math.max(100 * tolerance, 1e-5)),
    );
    const doubts =
      matrix &&
      Array.from(roundingErrors(matrix, u, v), (error, k) =>
        isDoubtful(columnOf(values), k, error, least) ? { value: real(values[k]), error } : undefined,
      );
    const method = whole
      ? 'full singular value decomposition'
      : `restarted Lanczos iteration${inverse ? ' with shift and invert' : ''}`;
    return { u, values, v, accurate, converged, method, doubts };
  }
}
