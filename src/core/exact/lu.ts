import { indices } from '../array/shape';
import { checkpoint } from '../interrupt';
import { rootOf } from '../symbolic/radical';
import { decide } from '../symbolic/sign';
import { type Observer, Tableau } from './elimination';
import type { Scalar } from './field';
import {
  at,
  build,
  conjugateTransposed,
  diagonalOf,
  type ExactMatrix,
  rowsOf,
  sameEntries,
  type Vector,
} from './matrix';
import { squareRoot } from './square-root';
import { ONE, Surd, ZERO } from './surd';

export interface ExactLu {
  readonly lower: ExactMatrix;
  /** In echelon form. */
  readonly upper: ExactMatrix;
  /** Row k of `lower × upper` is row `order[k]` of the matrix. */
  readonly order: readonly number[];
}

/** Nothing is rounded, so rows are swapped only to get past a zero. */
export function luFactors(a: ExactMatrix, observer?: Observer): ExactLu {
  const [m, n] = a.shape;
  const order = indices(m);
  const multipliers = order.map((): Scalar[] => []);
  const tableau = new Tableau(a, (move, state) => {
    const { operation: step } = move;
    if (step.kind === 'swap') [order[step.target], order[step.source]] = [order[step.source], order[step.target]];
    if (step.kind === 'add') multipliers[order[step.target]][step.source] = step.factor.negated();
    observer?.(move, state);
  });
  tableau.forward(n, false);
  return {
    lower: build(m, Math.min(m, n), (i, j) => (i === j ? ONE : (multipliers[order[i]][j] ?? ZERO))),
    upper: build(Math.min(m, n), n, (i, j) => tableau.at(i, j)),
    order,
  };
}

/** The P of `P a = L U`. */
export function permutationMatrix(order: readonly number[]): ExactMatrix {
  return build(order.length, order.length, (i, j) => (order[i] === j ? ONE : ZERO));
}

/** `L D L' = a` for a Hermitian `a`; undefined if elimination would have to swap rows. */
export function ldlFactors(a: ExactMatrix): { lower: ExactMatrix; pivots: Vector } | undefined {
  const n = a.shape[0];
  const left = rowsOf(a).map((row) => [...row]);
  for (let k = 0; k < n; k++) {
    checkpoint();
    for (let i = k + 1; i < n; i++) {
      if (left[i][k].isZero) continue;
      if (left[k][k].isZero) return undefined;
      left[i][k] = left[i][k].dividedBy(left[k][k]);
      for (let j = k + 1; j < n; j++) left[i][j] = left[i][j].minus(left[i][k].times(left[k][j]));
    }
  }
  return {
    lower: build(n, n, (i, j) => (i > j ? left[i][j] : i === j ? ONE : ZERO)),
    pivots: left.map((row, k) => row[k]),
  };
}

/**
 * The upper triangular R with `R' R = a`; undefined unless `a` is Hermitian and positive definite. A pivot whose sign
 * depends on unknowns is taken for positive.
 */
export function choleskyFactor(a: ExactMatrix): ExactMatrix | undefined {
  if (!sameEntries(a, conjugateTransposed(a))) return undefined;
  const { upper, order } = luFactors(a);
  const pivots = diagonalOf(upper);
  if (pivots.some((pivot, k) => order[k] !== k || decide(pivot, '>') === false)) return undefined;
  const scales = pivots.map((pivot) => ONE.dividedBy(pivot instanceof Surd ? squareRoot(pivot) : rootOf(pivot)));
  return build(order.length, order.length, (i, j) => at(upper, i, j).times(scales[i]));
}
