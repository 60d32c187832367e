import { entryAt, minus, size } from '../../core/array/complex-values';
import { columnOf, type Dense, identity, scaled } from '../../core/array/dense';
import { indices } from '../../core/array/shape';
import { diagonalMatrix } from '../../core/linalg/eigen/arrange';
import { checkedEigen } from '../../core/linalg/eigen/checked';
import { eigen, eigenvalues } from '../../core/linalg/eigen/general';
import { definiteEigen, type PencilEigen, pencilEigen, type Sides } from '../../core/linalg/eigen/generalized';
import { polynomialEigen } from '../../core/linalg/eigen/polynomial-problem';
import { normsAlong } from '../../core/linalg/norms';
import { isHermitian, largestPart } from '../../core/linalg/structure';
import { dotAlong } from '../../core/linalg/vector-products';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric } from '../../language/values/construct';
import { subject } from '../solve/diagnosis';
import { warnOfDoubts } from './doubts';
import { finiteSquare, matchingSquare } from './inputs';

/** Up to this order, close eigenvalues are checked for defectiveness even when no vectors were asked for. */
const ALWAYS_CHECKED = 24;

const SINGULAR_PENCIL = 'These matrices make A - λB singular for every λ, so the eigenvalues found may be any numbers.';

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
  if (sides === 'none') {
    const found = eigenvalues(a, { balancing });
    const n = found.re.length;
    if (hermitian || n > ALWAYS_CHECKED || indices(n).every((k) => neighbours(a, found, k).length < 2)) {
      return { values: found };
    }
    const { values, defective } = eigen(a, { balancing });
    if (defective === undefined) return { values: found };
    const distances = indices(n).map((k) => size(minus(entryAt(found, k), entryAt(values, defective))));
    return { values: found, defective: distances.indexOf(Math.min(...distances)) };
  }
  return eigen(a, { left: sides === 'both', balancing });
}

function generalizedProblem(args: Args, a: Dense, b: Dense, sides: Sides, tryCholesky: boolean): PencilEigen {
  const definite = tryCholesky ? definiteEigen(a, b, sides) : undefined;
  args.method = definite ? 'Cholesky factorization and tridiagonal form' : 'QZ algorithm';
  return definite ?? pencilEigen(a, b, sides);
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
    const { values, vectors, left, singular, doubts, defective } = checkedEigen(a, b, sides, (some) =>
      b
        ? generalizedProblem(args, a, b, some, option !== 'qz')
        : standardProblem(args, a, some, option !== 'nobalance'),
    );
    noteDefective(args, values, defective);
    if (singular) args.session.warn(SINGULAR_PENCIL);
    else warnOfDoubts(args, doubts ?? []);
    const shown = layout === 'matrix' ? diagonalMatrix(values) : values;
    return (wanted > 1 ? [vectors, shown, left] : [shown]).flatMap((part) => (part ? [numeric(part)] : []));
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
    if (n === 0) return [EMPTY, EMPTY];
    const { values, vectors, singular, spurious } = polynomialEigen(terms, wanted > 1);
    args.method = 'QZ algorithm';
    if (singular) args.session.warn(SINGULAR_PENCIL);
    else if (spurious > 0) {
      args.session.warn(
        `polyeig could not find ${spurious} of the ${values.re.length} eigenvalues accurately: the matrices differ too much in scale.\nRescale λ, or use units in which the entries are nearer in size.`,
      );
    }
    return wanted > 1 ? [numeric(vectors as Dense), numeric(values)] : [numeric(values)];
  },
});
