import { columnOf, type Dense, dense, scaled, tabulate, zeros } from '../../core/array/dense';
import { diagonalOf, paste } from '../../core/array/move';
import { isVector } from '../../core/array/shape';
import { type Whitened, whiten } from '../../core/fitting/covariance';
import { nonnegativeLeastSquares } from '../../core/fitting/nonnegative';
import { type DenseOrSparse, isNearlyHermitian, isSparse, productWith, storedOf } from '../../core/iterative/matrix';
import { combination } from '../../core/linalg/eigen/arrange';
import { hermitianPart } from '../../core/linalg/eigen/hermitian';
import { multiply } from '../../core/linalg/multiply';
import { entrywiseNorm, normsAlong } from '../../core/linalg/norms';
import { diagonalCsc } from '../../core/sparse/csc';
import { sparseProduct } from '../../core/sparse/product';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar, struct, text } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import { isNumeric, type Labels } from '../../language/values/value';
import { reportSolve } from '../solve/diagnosis';
import { checkSystem } from '../solve/system';
import { finiteMatrix } from '../spectral/inputs';
import { factorizationOf, nonnegative, storedMatrix, weightsAt } from './inputs';
import { Options } from './options';
import { displayLevel, STOPPING } from './settings';

/** Coefficients are headed by the columns that they multiply and the columns that they fit. */
function coefficientLabels(args: Args, x: Dense): Labels | undefined {
  const [rows, columns] = [args.peek(0), args.peek(1)].map((value) =>
    isNumeric(value) ? value.labels?.columns : undefined,
  );
  return fittingLabels(x.shape, rows, columns);
}

type Problem = Omit<Whitened, 'a'> & { readonly a: DenseOrSparse };

function weighted(a: DenseOrSparse, b: Dense, weights: Float64Array): Problem {
  const roots = diagonalCsc(columnOf(weights.map(Math.sqrt)), [weights.length, weights.length]);
  const scale = productWith(roots);
  return { a: isSparse(a) ? sparseProduct(roots, a) : scale(a), b: scale(b) };
}

/** The problem of lscov as an ordinary least-squares one. */
function ordinaryProblem(args: Args): Problem {
  const [a, b] = [storedMatrix(args, 0), finiteMatrix(args, 1)];
  checkSystem(args, 0);
  if (!args.has(2)) return { a, b };
  const [m, { shape }] = [a.shape[0], args.peek(2)];
  if (isVector(shape)) return weighted(a, b, weightsAt(args, 2, m, 'row'));
  if (shape[0] !== m || shape[1] !== m)
    throw args.mismatch(2, `${counted(m, 'weight')} or a ${m}×${m} covariance matrix`);
  const v = storedMatrix(args, 2);
  if (
    isSparse(v) &&
    v.rows.length === m &&
    !v.values.im &&
    v.values.re.every((x, k) => x > 0 && v.rows[k] === k && v.starts[k] === k)
  ) {
    return weighted(
      a,
      b,
      v.values.re.map((variance) => 1 / variance),
    );
  }
  if (!isNearlyHermitian(v, 1e-10))
    throw args.error(`needs a symmetric covariance matrix, but ${args.name(2)} is not symmetric.`);
  const problem = whiten(args.matrix(0), b, args.matrix(2));
  if (typeof problem !== 'string') return problem;
  throw args.error(
    problem === 'indefinite'
      ? `needs a covariance matrix, but ${args.name(2)} has a negative eigenvalue.`
      : `finds no solution: ${args.name(2)} is singular, so some equations must hold exactly, and they cannot.`,
  );
}

export const lscov = builtin({
  forms: ['x = lscov(A, b)', 'x = lscov(A, b, w)', 'x = lscov(A, b, V)', '[x, stdx, mse, S] = lscov(…)'],
  summary:
    'Least squares with a weight for each row, or with the covariance V of the errors. It also gives the standard errors of x, the mean squared error and the covariance of x.',
  example: 'A = [1 1; 1 2; 1 3; 1 4];\n[x, stdx] = lscov(A, [1; 3; 2; 9], [1; 2; 1; 0.1])',
  seeAlso: ['mldivide', 'lsqnonneg', 'lsqnonlin', 'polyfit'],
  call(args, wanted) {
    // Both name a way to the same answer, and the covariance matrix decides which is possible.
    if (args.count > 3) args.choice(3, ['chol', 'orth']);
    const { a, b, exact } = ordinaryProblem(args);
    args.finish();
    if (wanted > 3 && b.shape[1] !== 1)
      throw args.error(`gives the covariance S only for one column of ${args.name(1)}.`);
    const [m, n] = a.shape;
    const solver = factorizationOf(args, a);
    reportSolve(args, 0, solver);
    const z = solver.solve(b, false);
    const x = exact ? combination([1, exact.offset], [1, multiply(exact.basis, z)]) : z;
    const labels = coefficientLabels(args, x);
    if (wanted < 2) return [numeric(x, 'double', labels)];

    const freedom = m - (solver.rank ?? Math.min(m, n));
    if (freedom === 0)
      args.session.warn(
        'lscov has no more equations than unknowns, so it cannot estimate the errors: they are given as 0.',
      );
    const misses = normsAlong(combination([1, b], [-1, productWith(a)(z)]), 2, 0);
    const mse = dense(
      misses.shape,
      misses.re.map((miss) => (freedom > 0 ? miss ** 2 / freedom : 0)),
    );
    // The covariance of z is A⁺ A⁺', which is built in strips so that a tall A⁺ is never held.
    const inner = zeros([n, n], storedOf(a).im !== undefined);
    const width = Math.max(1, Math.floor(2 ** 22 / Math.max(m, 1)));
    for (let j = 0; j < n; j += width) {
      const units = tabulate(n, Math.min(width, n - j), (row, column) => Number(row === j + column));
      paste(inner, solver.solve(solver.solve(units, true), false), 0, j);
    }
    const unit = hermitianPart(
      exact ? multiply(multiply(exact.basis, inner), exact.basis, { adjointRight: true }) : inner,
    );
    const variances = diagonalOf(unit).re;
    const errors = tabulate(x.shape[0], x.shape[1], (i, j) => Math.sqrt(Math.max(0, variances[i] * mse.re[j])));
    return [
      numeric(x, 'double', labels),
      numeric(errors, 'double', labels),
      numeric(mse),
      numeric(scaled(unit, mse.re[0])),
    ];
  },
});

export const lsqnonneg = builtin({
  forms: [
    'x = lsqnonneg(C, d)',
    'x = lsqnonneg(C, d, options)',
    '[x, resnorm, residual, exitflag, output, lambda] = lsqnonneg(…)',
  ],
  summary: 'The x with no negative entry that brings C * x nearest to d.',
  example: '[x, resnorm] = lsqnonneg([1 2; 3 4; 5 7], [1; 0; 2])',
  seeAlso: ['lscov', 'nnmf', 'lsqnonlin'],
  call(args, wanted) {
    for (const position of [0, 1]) args.real(position);
    const [c, d] = [finiteMatrix(args, 0), finiteMatrix(args, 1)];
    checkSystem(args, 0);
    if (d.shape[1] !== 1) throw args.mismatch(1, 'one column on the right-hand side');
    const guessed = args.has(2) && !args.isText(2) && args.peek(2).kind !== 'struct';
    const guess = guessed ? nonnegative(args, 2, args.vector(2)).re : undefined;
    if (guess && guess.length !== c.shape[1])
      throw args.mismatch(2, `a first guess with ${counted(c.shape[1], 'entry', 'entries')}`);
    const options = new Options(args, guessed ? 3 : 2, STOPPING);
    const display = displayLevel(options);
    const settings = { guess, maxIterations: options.count('MaxIter'), tolerance: options.amount('TolX') };
    const { x, iterations, converged } = nonnegativeLeastSquares(c, d, settings);
    const message = `lsqnonneg ${converged ? 'converged' : 'did not converge'} in ${counted(iterations, 'iteration')}.`;
    if (!converged && wanted < 4) args.session.warn(`${message}\nRaise the option MaxIter.`);
    else if (display) args.session.note(message);
    const residual = combination([1, d], [-1, multiply(c, x)]);
    return [
      numeric(x, 'double', coefficientLabels(args, x)),
      scalar(entrywiseNorm(residual) ** 2),
      numeric(residual),
      scalar(Number(converged)),
      struct(Object.entries({ iterations: scalar(iterations), algorithm: text('active-set'), message: text(message) })),
      numeric(multiply(c, residual, { adjointLeft: true })),
    ];
  },
});
