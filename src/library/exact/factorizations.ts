import { rowOf } from '../../core/array/dense';
import { indices } from '../../core/array/shape';
import { eigenvalues, isAtLeast, singularValues, singularVectors } from '../../core/exact/eigen';
import { pivotColumns, type Reduction, rowReduce } from '../../core/exact/elimination';
import { gramSchmidt } from '../../core/exact/gram-schmidt';
import { choleskyFactor, type ExactLu, ldlFactors, luFactors, permutationMatrix } from '../../core/exact/lu';
import {
  asColumn,
  at,
  build,
  columnsOf,
  conjugateTransposed,
  diagonal,
  diagonalOf,
  type ExactMatrix,
  eye,
  fromColumns,
  sameEntries,
  shifted,
} from '../../core/exact/matrix';
import { type Root, repeated } from '../../core/exact/polynomial-roots';
import { nullSpace, specialSolutions } from '../../core/exact/solve';
import { type Exception, pivotChanges, rankDrops } from '../../core/symbolic/exceptions';
import { scalarText } from '../../core/symbolic/notation';
import { decide } from '../../core/symbolic/sign';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { stepsHint, warnOfExceptions, warnOfPoles } from './exceptions';
import { Exact, exactArgument, squareArgument } from './value';

function exact(...matrices: ExactMatrix[]): Exact[] {
  return matrices.map((matrix) => new Exact(matrix));
}

/** Zero-based positions as a row of indices. */
export function indexRow(positions: readonly number[]): Value {
  return numeric(rowOf(positions.map((position) => position + 1)));
}

export function inFloatingPoint(args: Args): string {
  const given = args.peek(0);
  if (given instanceof Exact && given.unknowns.length > 0) return 'Give the unknowns values with subs first.';
  return `For floating-point values write ${args.functionName}(double(${/^\w+$/.test(args.name(0)) ? args.name(0) : '…'})).`;
}

/** Reads `0` or `'econ'` at `position`. */
function economy(args: Args, position: number): boolean {
  if (args.takeFlag('econ')) return true;
  if (position >= args.count || args.isText(position)) return false;
  if (
    args.peek(position).shape.join() === '1,1' &&
    args.peek(position).kind === 'double' &&
    args.number(position) === 0
  )
    return true;
  throw args.error("takes only 0 or 'econ' after an exact matrix.");
}

/** `[L, U, P]`, or for two results `[P' L, U]`, or for one both triangles in one matrix. */
export function luResults({ lower, upper, order }: ExactLu, wanted: number, asVector = false): Value[] {
  if (wanted > 2) return [...exact(lower, upper), asVector ? indexRow(order) : new Exact(permutationMatrix(order))];
  const [m, k] = lower.shape;
  if (wanted === 2)
    return exact(
      build(m, k, (i, j) => at(lower, order.indexOf(i), j)),
      upper,
    );
  return exact(build(m, upper.shape[1], (i, j) => (i > j ? at(lower, i, j) : at(upper, i, j))));
}

/** `[V, D, p]` from a basis of each eigenspace, such that `A V = V D(p, p)`. */
export function eigenResults(roots: readonly Root[], spaces: readonly ExactMatrix[]): [Exact, Exact, Value] {
  const values = repeated(roots);
  const kept = roots.flatMap((root, k) => indices(spaces[k].shape[1]).map((j) => values.indexOf(root.value) + j));
  return [
    new Exact(fromColumns(values.length, spaces.flatMap(columnsOf))),
    new Exact(diagonal(values)),
    indexRow(kept),
  ];
}

function reduction(args: Args, subject: string): Reduction {
  const a = exactArgument(args, 0);
  const result = rowReduce(a);
  warnOfExceptions(
    args,
    subject,
    pivotChanges(a, result.pivots, result.minor),
    a.entries,
    stepsHint(args, args.functionName),
  );
  return result;
}

/** For a matrix that would be Hermitian if its unknowns were real. */
function realHint(a: Exact): string | undefined {
  const names = a.unknowns.filter(({ assumption }) => !assumption.real).map(({ name }) => name);
  return names.length > 0
    ? `An unknown may be complex unless you say otherwise: syms ${names.join(' ')} real.`
    : undefined;
}

function warnOfSigns(args: Args, factor: ExactMatrix): void {
  const open = diagonalOf(factor)
    .map((root) => root.times(root))
    .filter((pivot) => !decide(pivot, '>'));
  if (open.length > 0)
    args.session.warn(
      `This factor holds only where ${open.map((pivot) => `${scalarText(pivot, 120)} > 0`).join(' and ')}.`,
    );
}

/** Where eigenvalues meet or an eigenspace grows, the vectors that were found may no longer serve. */
export function warnOfEigenvectors(args: Args, a: Exact, vectors: ExactMatrix): void {
  if (a.unknowns.length === 0) return;
  const changes = vectors.shape[1] < a.shape[0] || args.functionName === 'jordan' ? eigenspaceChanges(a) : [];
  warnOfPoles(args, a, [vectors], [...rankDrops(vectors), ...changes]);
}

function eigenspaceChanges(a: ExactMatrix): Exception[] {
  return eigenvalues(a, '').flatMap(({ value }) => rankDrops(shifted(a, value)));
}

export const factorizations: Record<string, Overload> = {
  rref(args) {
    const { reduced, pivots } = reduction(args, 'This reduced form');
    return [new Exact(reduced), indexRow(pivots)];
  },
  rank(args) {
    const a = exactArgument(args, 0);
    const rank = pivotColumns(a).length;
    warnOfExceptions(
      args,
      `The rank ${rank}`,
      rankDrops(a),
      a.entries,
      `There it is lower. ${stepsHint(args, 'rref')}`,
    );
    return [scalar(rank)];
  },
  null(args) {
    args.takeFlag('r', 'rational');
    return exact(specialSolutions(reduction(args, 'This basis of the null space')));
  },
  orth(args) {
    const a = exactArgument(args, 0);
    warnOfExceptions(args, 'This basis', pivotChanges(a), a.entries);
    return exact(gramSchmidt(a, 0).q);
  },
  lu(args, wanted) {
    const asVector = args.takeFlag('vector', 'matrix') === 'vector';
    const a = exactArgument(args, 0);
    const factors = luFactors(a);
    warnOfPoles(args, a, [factors.lower, factors.upper]);
    return luResults(factors, wanted, asVector);
  },
  chol(args, wanted) {
    const lower = args.takeFlag('lower', 'upper') === 'lower';
    const a = squareArgument(args, 0);
    const leading = (size: number): ExactMatrix | undefined => choleskyFactor(build(size, size, (i, j) => at(a, i, j)));
    let [size, factor] = [a.shape[0], choleskyFactor(a)];
    if (!factor && wanted < 2)
      throw args.error(`needs a symmetric positive definite matrix, but ${args.name(0)} is not.`, realHint(a));
    while (!factor) factor = leading(--size);
    warnOfSigns(args, factor);
    return [new Exact(lower ? conjugateTransposed(factor) : factor), scalar(size === a.shape[0] ? 0 : size + 1)];
  },
  ldl(args) {
    const a = squareArgument(args, 0);
    if (!sameEntries(a, conjugateTransposed(a))) throw args.mismatch(0, 'a symmetric matrix', realHint(a));
    const factors = ldlFactors(a);
    if (!factors)
      throw args.error(
        `meets a zero pivot in ${args.name(0)}, and does not reorder an exact matrix.`,
        inFloatingPoint(args),
      );
    warnOfPoles(args, a, [factors.lower]);
    return exact(factors.lower, diagonal(factors.pivots), eye(a.shape[0]));
  },
  qr(args, wanted) {
    const a = exactArgument(args, 0);
    const { q, r } = gramSchmidt(a, economy(args, 1) ? Math.min(...a.shape) : a.shape[0]);
    if (wanted > 2) throw args.error('does not pivot the columns of an exact matrix.', inFloatingPoint(args));
    warnOfPoles(args, a, [q, r], pivotChanges(a));
    return wanted === 2 ? exact(q, r) : exact(r);
  },
  eig(args, wanted) {
    const form = args.takeFlag('vector', 'matrix') ?? (wanted < 2 ? 'vector' : 'matrix');
    const a = squareArgument(args, 0);
    if (args.count > 1)
      throw args.error('takes a single exact matrix.', 'For A x = λ B x write eig(B \\ A), or convert with double(…).');
    const roots = eigenvalues(a, inFloatingPoint(args));
    const values = new Exact((form === 'vector' ? asColumn : diagonal)(repeated(roots)));
    if (wanted < 2) return [values];
    const [vectors, , kept] = eigenResults(
      roots,
      roots.map((root) => nullSpace(shifted(a, root.value))),
    );
    if (wanted === 2 && vectors.shape[1] < a.shape[0]) {
      args.session.warn(
        `${args.describe(0)} is not diagonalizable: it has only ${counted(vectors.shape[1], 'independent eigenvector')}.\n` +
          '[V, D, p] = eig(A) gives A*V = V*D(p, p), and [V, J] = jordan(A) gives a full basis.',
      );
    }
    warnOfEigenvectors(args, a, vectors);
    return [vectors, values, kept];
  },
  svd(args, wanted) {
    const a = exactArgument(args, 0);
    const [m, n] = a.shape;
    // The form svd(A, 0) shortens only a tall matrix.
    const short = args.takeFlag('econ') !== undefined || (economy(args, 1) && m > n);
    const values = singularValues(a, inFloatingPoint(args));
    if (a.unknowns.length > 0 && values.some((value, k) => k > 0 && !isAtLeast(values[k - 1], value)))
      args.session.warn('These singular values may not be in descending order, since that depends on the unknowns.');
    if (wanted < 2) return exact(asColumn(values));
    const { u, v } = singularVectors(a, values);
    warnOfPoles(args, a, [u, v]);
    const [rows, columns] = short ? [values.length, values.length] : [m, n];
    return exact(
      fromColumns(m, columnsOf(u).slice(0, rows)),
      diagonal(values, rows, columns),
      fromColumns(n, columnsOf(v).slice(0, columns)),
    );
  },
};
