import { indices } from '../array/shape';
import { adjugateByMinors, determinantOfExpressions, reduceExpressions } from '../symbolic/fraction-free';
import { pivotColumns, type Reduction, rowReduce, Tableau } from './elimination';
import type { Scalar } from './field';
import {
  at,
  beside,
  build,
  columnsOf,
  conjugateTransposed,
  type ExactMatrix,
  eye,
  fromColumns,
  mapped,
  product,
  productOf,
  transposed,
} from './matrix';
import { areNumbers, ONE, ZERO } from './surd';

export function freeColumns(pivots: readonly number[], width: number): number[] {
  return indices(width).filter((column) => !pivots.includes(column));
}

/** One solution of `a x = 0` for each free variable among the first `width`: 1 there, and 0 at the other free ones. */
export function specialSolutions({ reduced, pivots }: Reduction, width = reduced.shape[1]): ExactMatrix {
  const free = freeColumns(pivots, width);
  return build(width, free.length, (i, j) => {
    const row = pivots.indexOf(i);
    if (row >= 0) return at(reduced, row, free[j]).negated();
    return i === free[j] ? ONE : ZERO;
  });
}

export function nullSpace(a: ExactMatrix): ExactMatrix {
  return specialSolutions(rowReduce(a));
}

/** The one basis of the column space that is in reduced column echelon form. */
export function columnSpace(a: ExactMatrix): ExactMatrix {
  const { reduced, pivots } = rowReduce(transposed(a));
  return build(a.shape[0], pivots.length, (i, j) => at(reduced, j, i));
}

export interface Solutions {
  readonly consistent: true;
  /** The solution whose free variables are zero. */
  readonly particular: ExactMatrix;
  readonly special: ExactMatrix;
  readonly free: readonly number[];
}

/** Elimination left the equation `0 = value` in `row`. */
interface Contradiction {
  readonly consistent: false;
  readonly row: number;
  readonly value: Scalar;
  readonly rank: number;
}

export function solve(a: ExactMatrix, b: ExactMatrix): Solutions | Contradiction {
  const [unknowns, given] = [a.shape[1], beside(a, b)];
  const end = areNumbers(given.entries) ? new Tableau(given).reduce(unknowns) : reduceExpressions(given, unknowns);
  return solutionsIn(end, unknowns);
}

/** Reads an augmented matrix whose first `unknowns` columns are reduced. */
export function solutionsIn({ reduced, pivots }: Reduction, unknowns: number): Solutions | Contradiction {
  const [height, width] = reduced.shape;
  for (let row = pivots.length; row < height; row++) {
    const column = indices(width).find((j) => !at(reduced, row, j).isZero);
    if (column !== undefined) return { consistent: false, row, value: at(reduced, row, column), rank: pivots.length };
  }
  return {
    consistent: true,
    particular: build(unknowns, width - unknowns, (i, j) =>
      pivots.includes(i) ? at(reduced, pivots.indexOf(i), unknowns + j) : ZERO,
    ),
    special: specialSolutions({ reduced, pivots }, unknowns),
    free: freeColumns(pivots, unknowns),
  };
}

/** For a system that is known to have a solution. */
function solved(a: ExactMatrix, b: ExactMatrix): ExactMatrix {
  return (solve(a, b) as Solutions).particular;
}

/** The solution of least norm: any one, less its part in the null space. */
export function shortestSolution({ particular, special }: Solutions): ExactMatrix {
  const across = conjugateTransposed(special);
  const part = product(special, solved(product(across, special), product(across, particular)));
  return mapped(particular, (x, k) => x.minus(part.entries[k]));
}

/** Undefined for a singular matrix. */
export function inverse(a: ExactMatrix): ExactMatrix | undefined {
  const cofactors = areNumbers(a.entries) ? undefined : adjugateByMinors(a);
  if (cofactors) {
    const scale = determinant(a);
    return scale.isZero ? undefined : mapped(cofactors, (x) => x.dividedBy(scale));
  }
  const result = solve(a, eye(a.shape[0]));
  return result.consistent ? result.particular : undefined;
}

/** With C the pivot columns and R the nonzero reduced rows, `a = C R`, and the pseudoinverse is `R' (C' a R')⁻¹ C'`. */
export function pseudoinverse(a: ExactMatrix): ExactMatrix {
  const { reduced, pivots } = rowReduce(a);
  const left = build(pivots.length, a.shape[0], (i, j) => at(a, j, pivots[i]).conjugate());
  const right = build(a.shape[1], pivots.length, (i, j) => at(reduced, j, i).conjugate());
  return product(right, solved(product(left, product(a, right)), left));
}

export function determinant(a: ExactMatrix): Scalar {
  if (!areNumbers(a.entries)) return determinantOfExpressions(a);
  let sign = ONE;
  const tableau = new Tableau(a, (move) => {
    if (move.operation.kind === 'swap') sign = sign.negated();
  });
  tableau.forward();
  return sign.times(productOf(indices(tableau.height).map((k) => tableau.at(k, k))));
}

/** The transposed matrix of cofactors. */
export function adjugate(a: ExactMatrix): ExactMatrix {
  const cofactors = areNumbers(a.entries) ? undefined : adjugateByMinors(a);
  if (cofactors) return cofactors;
  const size = a.shape[0];
  const inverted = inverse(a);
  if (inverted) {
    const scale = determinant(a);
    return mapped(inverted, (x) => x.times(scale));
  }
  if (pivotColumns(a).length < size - 1) return mapped(a, () => ZERO);
  // At rank n − 1 it is a multiple of x yᵀ, for null vectors on either side. One cofactor fixes the multiple.
  const [x, y] = [nullSpace(a).entries, nullSpace(transposed(a)).entries];
  const [column, row] = [x, y].map((vector) => vector.findIndex((entry) => entry.isOne));
  const columns = columnsOf(a).with(column, columnsOf(eye(size))[row]);
  const cofactor = determinant(fromColumns(size, columns));
  return build(size, size, (i, j) => cofactor.times(x[i]).times(y[j]));
}
