import { entryAt, minus, size } from '../../core/array/complex-values';
import { columnOf, type Dense, identity, scaled, zeros } from '../../core/array/dense';
import { columnRange, paste, pickRows } from '../../core/array/move';
import { indices } from '../../core/array/shape';
import { diagonalMatrix, scaledColumns } from '../../core/linalg/eigen/arrange';
import { eigen, eigenvalues } from '../../core/linalg/eigen/general';
import { definiteEigen, type PencilEigen, pencilEigen, type Sides } from '../../core/linalg/eigen/generalized';
import { normsAlong } from '../../core/linalg/norms';
import { isHermitian, largestPart } from '../../core/linalg/structure';
import { dotAlong } from '../../core/linalg/vector-products';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric } from '../../language/values/construct';
import { subject } from '../solve/diagnosis';
import { finiteSquare, matchingSquare } from './inputs';

/** Up to this order, close eigenvalues are checked for defectiveness even when no vectors were asked for. */
const ALWAYS_CHECKED = 24;

/** The eigenvalues within rounding's reach of the one at `position`, if it belongs to a Jordan block of up to 4. */
function neighbours(a: Dense, values: Dense, position: number): number[] {
  const reach = 1e-3 * largestPart(a);
  return indices(values.re.length).filter((k) => size(minus(entryAt(values, k), entryAt(values, position))) <= reach);
}

function noteDefective(args: Args, values: Dense, position: number | undefined): void {
  if (position === undefined) return;
  const { re, im } = entryAt(values, position);
  // Rounding splits a defective eigenvalue widely, so only a few digits of it are worth naming.
  const unit = 10 ** (Math.floor(Math.log10(Math.max(Math.hypot(re, im), 1e-3 * largestPart(values), 1e-300))) - 2);
  const [x, y] = [re, im].map((part) => Number((Math.round(part / unit) * unit).toPrecision(3)));
  const value = y === 0 ? `${x}` : `${x} ${y < 0 ? '-' : '+'} ${Math.abs(y)}i`;
  args.session.note(
    `${subject(args, 0)} is defective, or within rounding of it: the repeated eigenvalue near ${value} has too few independent ` +
      'eigenvectors, so the matrix cannot be diagonalized. For exact entries, jordan gives its Jordan form.',
  );
}

function standardProblem(args: Args, a: Dense, sides: Sides, balancing: boolean): PencilEigen {
  const hermitian = isHermitian(a);
  args.method = hermitian ? `${a.im ? 'Hermitian' : 'Symmetric'} tridiagonal form` : 'Hessenberg form and shifted QR';
  let values: Dense | undefined;
  if (sides === 'none') {
    const found = eigenvalues(a, { balancing });
    const n = found.re.length;
    if (hermitian || n > ALWAYS_CHECKED || indices(n).every((k) => neighbours(a, found, k).length < 2)) {
      return { values: found };
    }
    values = found;
  }
  const result = eigen(a, { left: sides === 'both', balancing });
  noteDefective(args, result.values, result.defective);
  return values ? { values } : result;
}

function generalizedProblem(args: Args, a: Dense, b: Dense, sides: Sides, tryCholesky: boolean): PencilEigen {
  const definite = tryCholesky ? definiteEigen(a, b, sides) : undefined;
  args.method = definite ? 'Cholesky factorization and tridiagonal form' : 'QZ algorithm';
  const result = definite ?? pencilEigen(a, b, sides);
  if (result.singular) {
    args.session.warn('These matrices make A - λB singular for every λ, so the eigenvalues found may be any numbers.');
  }
  return result;
}

export const eig = builtin({
  forms: [
    'e = eig(A)',
    '[V, D] = eig(A)',
    '[V, D, W] = eig(A)',
    '[V, D] = eig(A, B)',
    "[V, e] = eig(A, 'vector')",
    "D = eig(A, 'matrix')",
    "eig(A, 'nobalance')",
    "eig(A, B, 'qz')",
  ],
  summary:
    'Eigenvalues and eigenvectors: A * V equals V * D, or B * V * D. W holds left eigenvectors. For a symmetric matrix the eigenvalues rise and V is orthogonal.',
  example: '[V, D] = eig([2 1; 1 2])',
  seeAlso: ['svd', 'schur', 'poly', 'eigs'],
  call(args, wanted) {
    const layout = args.takeFlag('vector', 'matrix') ?? (wanted > 1 ? 'matrix' : 'vector');
    const generalized = args.count > 1 && !args.isText(1);
    const option = generalized ? args.takeFlag('chol', 'qz') : args.takeFlag('balance', 'nobalance');
    const a = finiteSquare(args, 0);
    const b = generalized ? matchingSquare(args, 1) : undefined;
    args.finish();
    if (a.re.length === 0) return [EMPTY, EMPTY, EMPTY];
    const sides = wanted > 2 ? 'both' : wanted > 1 ? 'right' : 'none';
    const { values, vectors, left } = b
      ? generalizedProblem(args, a, b, sides, option !== 'qz')
      : standardProblem(args, a, sides, option !== 'nobalance');
    const shown = layout === 'matrix' ? diagonalMatrix(values) : values;
    return [vectors, shown, left].flatMap((part) => (part ? [numeric(part)] : []));
  },
});

export const condeig = builtin({
  forms: ['c = condeig(A)', '[V, D, c] = condeig(A)'],
  summary: 'Condition number of each eigenvalue: how many times larger than a small change in A its own change can be.',
  example: 'condeig([1 100; 0 2])',
  seeAlso: ['eig', 'cond'],
  call(args, wanted) {
    const { values, vectors, left = vectors } = eigen(finiteSquare(args, 0), { left: true });
    const cosines = normsAlong(dotAlong(left, vectors, 0), 2, 0);
    const conditions = numeric(columnOf(cosines.re.map((cosine) => Math.max(1, 1 / cosine))));
    return wanted > 1 ? [numeric(vectors), numeric(diagonalMatrix(values)), conditions] : [conditions];
  },
});

export const polyeig = builtin({
  forms: ['e = polyeig(A0, A1, …, Ap)', '[X, e] = polyeig(A0, A1, …, Ap)'],
  summary: 'Polynomial eigenvalues: the λ and x for which (A0 + λ A1 + … + λ^p Ap) x is zero, as in damped vibration.',
  example: 'polyeig([2 -1; -1 2], 0.1 * eye(2), eye(2))',
  seeAlso: ['eig', 'roots'],
  call(args, wanted) {
    const terms: Dense[] = [finiteSquare(args, 0), ...indices(args.count - 1).map((k) => matchingSquare(args, k + 1))];
    const n = terms[0].shape[0];
    if (terms.length === 1) terms.push(scaled(identity(n), -1));
    const order = n * (terms.length - 1);
    // The companion pencil, whose eigenvectors stack x, λ x, λ² x and so on.
    const complex = terms.some((term) => term.im);
    const [a, b] = [zeros([order, order], complex), identity(order, order, complex)];
    paste(a, identity(order - n), 0, n);
    for (let k = 0; k < terms.length - 1; k++) paste(a, scaled(terms[k], -1), order - n, k * n);
    paste(b, terms[terms.length - 1], order - n, order - n);
    const { values, vectors } = generalizedProblem(args, a, b, wanted > 1 ? 'right' : 'none', false);
    if (!vectors) return [numeric(values)];
    const x = zeros([n, order], vectors.im !== undefined);
    const [top, bottom] = [0, order - n].map((first) =>
      pickRows(
        vectors,
        indices(n).map((i) => first + i),
      ),
    );
    for (let j = 0; j < order; j++) paste(x, columnRange(size(entryAt(values, j)) > 1 ? bottom : top, j, j + 1), 0, j);
    const lengths = normsAlong(x, 2, 0).re;
    return [numeric(scaledColumns(x, columnOf(lengths.map((length) => 1 / length)))), numeric(values)];
  },
});
