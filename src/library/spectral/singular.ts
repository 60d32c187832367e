import { type Dense, dense, rowOf } from '../../core/array/dense';
import { MAX_ELEMENTS } from '../../core/array/shape';
import { type Echelon, freeVariableBasis, rowEchelon } from '../../core/linalg/echelon';
import { diagonalMatrix } from '../../core/linalg/eigen/arrange';
import { residueLine } from '../../core/linalg/residue';
import { carefulSingularValues, carefulSvd } from '../../core/linalg/svd/graded';
import {
  columnSpace,
  largestAngle,
  nullSpace,
  pseudoinverse,
  type Ranked,
  rankOf,
} from '../../core/linalg/svd/subspaces';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { subject } from '../solve/diagnosis';
import { finiteMatrix, tolerance } from './inputs';

export const svd = builtin({
  forms: [
    's = svd(A)',
    '[U, S, V] = svd(A)',
    "[U, S, V] = svd(A, 'econ')",
    '[U, S, V] = svd(A, 0)',
    "[U, s, V] = svd(A, 'vector')",
  ],
  summary:
    "Singular value decomposition: U * S * V' equals A, with U and V unitary and the singular values falling along the diagonal of S.",
  example: '[U, S, V] = svd([3 0; 4 5])',
  seeAlso: ['eig', 'rank', 'pinv', 'svds'],
  call(args, wanted) {
    const layout = args.takeFlag('vector', 'matrix') ?? (wanted > 1 ? 'matrix' : 'vector');
    let economy = args.takeFlag('econ') !== undefined;
    const a = finiteMatrix(args, 0);
    const [m, n] = a.shape;
    if (args.count > 1 && !args.isText(1)) {
      if (args.number(1) !== 0)
        throw args.error(
          "takes 0 or 'econ' as its second argument.",
          'For the k largest singular values, use svds(A, k).',
        );
      economy ||= m > n;
    }
    args.finish();
    const arranged = (values: Float64Array): Dense => {
      const column = dense([values.length, 1], values);
      if (layout === 'vector') return column;
      return economy ? diagonalMatrix(column) : diagonalMatrix(column, m, n);
    };
    if (wanted < 2) return [numeric(arranged(carefulSingularValues(a)))];
    if (!economy && Math.max(m, n) ** 2 > MAX_ELEMENTS) {
      throw args.error(
        `would need a ${Math.max(m, n)}×${Math.max(m, n)} factor for ${args.describe(0)}, which is too large.`,
        "Ask for the economy size: svd(A, 'econ').",
      );
    }
    const { u, values, v } = carefulSvd(a, { economy });
    return [numeric(u), numeric(arranged(values)), numeric(v)];
  },
});

/** Works on the matrix and the optional tolerance, and tells where the size of a row or column could have decided. */
function byRank<T>(args: Args, work: (a: Dense, tolerance?: number) => Ranked<T>): T {
  const [a, limit] = [finiteMatrix(args, 0), tolerance(args, 1)];
  const { result, rank, unscaledRank } = work(a, limit);
  const line = limit === undefined && rank < Math.min(...a.shape) && residueLine(a);
  if (line) {
    args.session.note(
      `${line.side === 'rows' ? 'Row' : 'Column'} ${line.position + 1} is so small beside the others that ${args.functionName} takes it for rounding error. If it is only in small units, scale it up.`,
    );
  } else if (unscaledRank !== undefined) {
    args.session.note(
      `${subject(args, 0)} has rank ${rank} once its rows and columns are scaled alike, and ${unscaledRank} by its singular values as it stands. If the small entries are only noise, give ${args.functionName} a tolerance.`,
    );
  }
  return result;
}

function echelon(a: Dense, limit?: number): Ranked<Echelon> {
  const result = rowEchelon(a, limit);
  return { result, rank: result.pivots.length };
}

export const rank = builtin({
  forms: ['r = rank(A)', 'r = rank(A, tol)'],
  summary: 'Number of independent columns, whatever their units. With tol, the count of singular values above it.',
  example: 'rank([1 2 3; 4 5 6; 7 8 9])',
  seeAlso: ['null', 'orth', 'rref', 'svd'],
  call: (args) => [scalar(byRank(args, rankOf))],
});

const nullBasis = builtin({
  forms: ['N = null(A)', 'N = null(A, tol)', "N = null(A, 'rational')"],
  summary:
    "Orthonormal basis of the solutions of A * x = 0. With 'rational' or 'r', the textbook basis with one vector per free variable.",
  example: "null([1 2 3; 4 5 6], 'r')",
  seeAlso: ['orth', 'rank', 'rref'],
  call(args) {
    const rational = args.takeFlag('rational', 'r');
    finiteMatrix(args, 0);
    if (args.isText(1)) args.finish();
    return [numeric(rational ? freeVariableBasis(byRank(args, echelon)) : byRank(args, nullSpace))];
  },
});

export { nullBasis as null };

export const orth = builtin({
  forms: ['Q = orth(A)', 'Q = orth(A, tol)'],
  summary: 'Orthonormal basis of the column space.',
  example: 'orth([1 2; 2 4; 3 6])',
  seeAlso: ['null', 'rank', 'qr'],
  call: (args) => [numeric(byRank(args, columnSpace))],
});

export const pinv = builtin({
  forms: ['X = pinv(A)', 'X = pinv(A, tol)'],
  summary: 'Moore-Penrose pseudoinverse: pinv(A) * b is the shortest of the least-squares solutions of A * x = b.',
  example: 'pinv([1 2; 2 4; 3 6])',
  seeAlso: ['inv', 'lsqminnorm', 'svd'],
  call: (args) => [numeric(byRank(args, pseudoinverse))],
});

export const rref = builtin({
  forms: ['R = rref(A)', '[R, pivots] = rref(A)', 'R = rref(A, tol)'],
  summary: 'Reduced row echelon form and its pivot columns. What is only rounding, or at most tol, counts as zero.',
  example: '[R, pivots] = rref([1 2 3; 4 5 6; 7 8 9])',
  seeAlso: ['rank', 'null', 'steps'],
  call(args) {
    const { reduced, pivots } = byRank(args, echelon);
    return [numeric(reduced), numeric(rowOf(pivots.map((column) => column + 1)))];
  },
});

export const subspace = builtin({
  forms: ['theta = subspace(A, B)'],
  summary: 'The largest angle, in radians, between the column spaces of two matrices.',
  example: 'subspace([1; 0], [1; 1])',
  seeAlso: ['orth', 'dot'],
  call(args) {
    const [a, b] = [finiteMatrix(args, 0), finiteMatrix(args, 1)];
    if (a.shape[0] === b.shape[0]) return [scalar(largestAngle(a, b))];
    throw args.error(`needs equal numbers of rows, but was given ${args.describe(0)} and ${args.describe(1)}.`);
  },
});
