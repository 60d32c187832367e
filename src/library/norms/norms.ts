import { type Dense, identity, isAllFinite } from '../../core/array/dense';
import { firstNonSingleton, isBlank, isVector } from '../../core/array/shape';
import { inSafeRange } from '../../core/linalg/eigen/arrange';
import { entrywiseNorm, infinityNorm, normsAlong, oneNorm } from '../../core/linalg/norms';
import { solve } from '../../core/linalg/solve';
import { carefulSingularValues } from '../../core/linalg/svd/graded';
import { singularValues } from '../../core/linalg/svd/svd';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { tolerance } from '../spectral/inputs';
import { type Kind, readKind } from './norm-kind';

function matrixNorm(args: Args, a: Dense, kind: Kind): number {
  if (kind === 'fro') return entrywiseNorm(a);
  if (kind === 1) return oneNorm(a);
  if (kind === Infinity) return infinityNorm(a);
  if (kind === 2) return isAllFinite(a) ? (singularValues(a)[0] ?? 0) : entrywiseNorm(a, Infinity);
  throw args.error(
    `of a matrix takes 1, 2, Inf or 'fro', but was given ${kind}.`,
    'For the p-norm of all the entries write norm(A(:), p), and for that of each column vecnorm(A, p).',
  );
}

export const norm = builtin({
  forms: ['n = norm(v)', 'n = norm(v, p)', 'n = norm(A)', 'n = norm(A, 1)', 'n = norm(A, Inf)', "n = norm(A, 'fro')"],
  summary:
    "Length of a vector, or the most that a matrix stretches one. For a matrix, 1 is the largest column sum, Inf the largest row sum and 'fro' the length of all its entries.",
  example: 'norm([3 4])',
  seeAlso: ['vecnorm', 'cond', 'svd'],
  ofVectors: (a) => entrywiseNorm(a),
  call(args) {
    const along = args.takeFlag('columns', 'cols', 'rows');
    const kind = readKind(args, 1);
    const a = kind === 'fro' && !along ? args.numeric(0) : args.matrix(0);
    const p = kind === 'fro' ? 2 : kind;
    if (along) return [numeric(normsAlong(a, p, along === 'rows' ? 1 : 0))];
    return [scalar(isVector(a.shape) || a.re.length === 0 ? entrywiseNorm(a, p) : matrixNorm(args, a, kind))];
  },
});

export const vecnorm = builtin({
  forms: ['n = vecnorm(A)', 'n = vecnorm(A, p)', 'n = vecnorm(A, p, dim)'],
  summary: 'The length, or p-norm, of each column, or of each vector along a dimension.',
  example: 'vecnorm([3 5; 4 12])',
  seeAlso: ['norm', 'normalize'],
  call(args) {
    const a = args.numeric(0);
    const p = readKind(args, 1);
    if (p === 'fro' || p <= 0) throw args.error(`needs a positive p or Inf, but was given ${p}.`);
    if (args.has(2)) return [numeric(normsAlong(a, p, args.dimension(2)))];
    return [isBlank(a.shape) ? scalar(0) : numeric(normsAlong(a, p, firstNonSingleton(a.shape)))];
  },
});

export const normest = builtin({
  forms: ['n = normest(A)', 'n = normest(A, tol)'],
  summary: 'The 2-norm of a matrix. For a full matrix it is computed to all digits, whatever tol is.',
  example: 'normest(magic(4))',
  seeAlso: ['norm', 'condest'],
  call(args) {
    const a = args.matrix(0);
    tolerance(args, 1);
    return [scalar(matrixNorm(args, a, 2))];
  },
});

function condition(args: Args, kind: Kind): number {
  const given = kind === 2 ? args.matrix(0) : args.squareMatrix(0);
  if (given.re.length === 0) return 0;
  if (!isAllFinite(given)) return NaN;
  const a = inSafeRange(given).safe;
  if (kind === 2) {
    const values = carefulSingularValues(a);
    return values[0] === 0 ? Infinity : values[0] / values[values.length - 1];
  }
  const size = matrixNorm(args, a, kind);
  const { x, rcond } = solve(a, identity(a.shape[0]));
  return rcond === 0 || !isAllFinite(x) ? Infinity : size * matrixNorm(args, x, kind);
}

export const cond = builtin({
  forms: ['c = cond(A)', 'c = cond(A, p)'],
  summary:
    "Condition number: how much solving with A can magnify a relative error. About log10(c) digits are lost. p is 1, 2, Inf or 'fro'.",
  example: 'cond(hilb(5))',
  seeAlso: ['rcond', 'norm', 'svd'],
  call: (args) => [scalar(condition(args, readKind(args, 1)))],
});

export const condest = builtin({
  forms: ['c = condest(A)'],
  summary: 'Condition number in the 1-norm. For a full matrix it is computed rather than estimated.',
  example: 'condest(hilb(5))',
  seeAlso: ['cond', 'rcond'],
  call: (args) => [scalar(condition(args, 1))],
});
