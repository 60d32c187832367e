import { columnOf, type Dense, rowOf, zeros } from '../../core/array/dense';
import { stabilizedBiconjugateGradients } from '../../core/iterative/bicgstab';
import { biconjugateGradients, conjugateGradientsSquared } from '../../core/iterative/biconjugate';
import { conjugateGradients } from '../../core/iterative/conjugate-gradients';
import { minimalResiduals } from '../../core/iterative/gmres';
import { leastSquaresIteration } from '../../core/iterative/lsqr';
import { actsHermitian, type DenseOrSparse, isNearlyHermitian, productWith } from '../../core/iterative/matrix';
import { symmetricMinimalResiduals } from '../../core/iterative/minres';
import { ENDINGS, type Ending, iterate, type Method, type Outcome, type System } from '../../core/iterative/monitor';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { storedMatrix } from '../fitting/inputs';
import { checkSystem } from '../solve/system';
import { columnAt, direction, functionOperator, isFunction, preconditionerAt } from './operators';

const DEFAULT_TOLERANCE = 1e-6;
const DEFAULT_ITERATIONS = 20;
const DEFAULT_GMRES_ITERATIONS = 10;

/** The arguments `tol, maxit, M1, M2, x0` follow one another from position `at`. */
function settingsAt(
  args: Args,
  at: number,
  unknowns: number,
  iterations: number,
): Pick<System, 'tolerance' | 'maxIterations' | 'start'> {
  const tolerance = args.has(at) ? args.number(at) : DEFAULT_TOLERANCE;
  if (!(tolerance >= 0 && tolerance < 1)) {
    throw args.error(
      `needs a tolerance from 0 up to 1, such as 1e-8, but was given ${tolerance}.`,
      `Type help ${args.functionName} for the order of the arguments.`,
    );
  }
  return {
    tolerance,
    maxIterations: args.has(at + 1) ? args.integer(at + 1, 0) : iterations,
    start: args.has(at + 4) ? columnAt(args, at + 4, unknowns) : zeros([unknowns, 1]),
  };
}

/** The matrix, unless it is a function, and the right-hand side. */
function equations(args: Args): { matrix?: DenseOrSparse; b: Dense } {
  const matrix = isFunction(args, 0) ? undefined : storedMatrix(args, 0);
  if (matrix) checkSystem(args, 0);
  if (args.peek(1).shape[1] !== 1)
    throw args.mismatch(1, 'one column on the right-hand side', 'Solve for one column at a time.');
  return { matrix, b: columnAt(args, 1, undefined) };
}

function squareSystem(args: Args, at: number, iterations: (n: number) => number): System & { matrix?: DenseOrSparse } {
  const { matrix, b } = equations(args);
  const n = b.re.length;
  if (matrix && matrix.shape[1] !== n) throw args.mismatch(0, 'a square matrix', 'lsqr solves systems of any shape.');
  const extras = (): Value[] => args.rest(at + 5);
  const a = matrix ? productWith(matrix) : functionOperator(args, 0, n, extras());
  const precondition = preconditionerAt(args, at + 2, n, extras)?.(false);
  const system = { matrix, a, b, precondition, ...settingsAt(args, at, n, iterations(n)) };
  args.finish();
  return system;
}

/** For the methods that also apply A', which a function does when it is passed 'transp'. */
function systemWithAdjoint(args: Args): { system: System; adjoint: Pick<System, 'a' | 'precondition'> } {
  const { matrix, b } = equations(args);
  const extras = (adjoint: boolean): Value[] => [direction(adjoint), ...args.rest(7)];
  const m = b.re.length;
  const n = matrix ? matrix.shape[1] : functionOperator(args, 0, undefined, extras(true))(b).re.length;
  const [a, adjoint] = [false, true].map((back) =>
    matrix ? productWith(matrix, back) : functionOperator(args, 0, back ? n : m, extras(back)),
  );
  const inverse = preconditionerAt(args, 4, n, extras);
  const system = {
    a,
    b,
    precondition: inverse?.(false),
    ...settingsAt(args, 2, n, Math.min(m, n, DEFAULT_ITERATIONS)),
  };
  args.finish();
  return { system, adjoint: { a: adjoint, precondition: inverse?.(true) } };
}

function trouble(
  ending: Exclude<Ending, 'converged'>,
  solver: string,
  limit: number,
): [reason: string, advice: string] {
  if (ending === 'limit') {
    const source = solver === 'lsqr' ? '' : ` from ${solver === 'pcg' || solver === 'minres' ? 'ichol' : 'ilu'}`;
    return [
      `it reached the limit of ${counted(limit, 'iteration')}`,
      `Allow more iterations, or give a preconditioner${source}.`,
    ];
  }
  if (ending === 'preconditioner') return ['the preconditioner is singular', 'Try another preconditioner, or none.'];
  if (ending === 'stagnation') {
    const restart = solver === 'gmres' ? ', restarts may come too soon' : '';
    return [
      'the residual stopped falling',
      `The tolerance may be below what rounding allows${restart}, or the matrix may be singular.`,
    ];
  }
  if (solver === 'pcg') return ['the matrix or the preconditioner is not positive definite', 'Use gmres or bicgstab.'];
  if (solver === 'minres')
    return ['the matrix is singular, or the preconditioner is not positive definite', 'Use gmres or lsqr.'];
  return [
    'a quantity that it divides by became zero, NaN or Inf',
    'Check that the matrix is not singular, or try another solver.',
  ];
}

/** `x, flag, relres, iter, resvec`. Unless the flag is taken, it also says how the iteration ended. */
function results(
  args: Args,
  wanted: number,
  system: System,
  outcome: Outcome,
  iteration = rowOf([outcome.iteration]),
): Value[] {
  const { functionName: name, session } = args;
  const { x, ending, relativeResidual, history } = outcome;
  const residual = relativeResidual === 0 ? '0' : relativeResidual.toExponential(1);
  if (wanted < 2 && ending === 'converged') {
    const goal = relativeResidual > system.tolerance ? ' to a least-squares solution' : '';
    session.note(
      `${name} converged${goal} in ${counted(outcome.iteration, 'iteration')}, with a relative residual of ${residual}.`,
    );
  } else if (wanted < 2 && ending !== 'converged') {
    const [reason, advice] = trouble(ending, name, system.maxIterations);
    session.warn(
      `${name} did not converge: ${reason}. The result is from iteration ${outcome.iteration}, and has a relative residual of ${residual} where ${system.tolerance.toExponential(1)} was asked for.\n${advice}`,
    );
  }
  return [
    numeric(x),
    scalar(ENDINGS.indexOf(ending)),
    scalar(relativeResidual),
    numeric(iteration),
    numeric(columnOf(history)),
  ];
}

function formsOf(name: string, restart = ''): string[] {
  return [
    `x = ${name}(A, b)`,
    `x = ${name}(A, b, ${restart}tol, maxit, M1, M2, x0)`,
    `[x, flag, relres, iter, resvec] = ${name}(…)`,
  ];
}

function solveSymmetric(args: Args, wanted: number, method: Method): Value[] {
  const system = squareSystem(args, 2, (n) => Math.min(n, DEFAULT_ITERATIONS));
  const { matrix, a, b } = system;
  if (matrix ? isNearlyHermitian(matrix, 1e-10) : actsHermitian(a, b.re.length, 1e-4))
    return results(args, wanted, system, iterate(system, method));
  const subject = args.name(0).startsWith('argument ') ? 'this one' : args.name(0);
  throw args.error(
    `needs a symmetric (or Hermitian) matrix, but ${subject} is not symmetric: use gmres or bicgstab, which solve any square system.`,
  );
}

export const pcg = builtin({
  forms: formsOf('pcg'),
  summary:
    'Solves A * x = b by conjugate gradients, for a symmetric positive definite matrix or a function that gives A * x. M1 * M2 is a preconditioner. The flag is 0 if it converged.',
  example:
    'e = ones(50, 1); A = spdiags([-e 3*e -e], -1:1, 50, 50);\n[x, flag, relres, iter] = pcg(A, e, 1e-10, 100);\n[flag, relres, iter]',
  seeAlso: ['ichol', 'gmres', 'bicgstab', 'lsqr'],
  call: (args, wanted) => solveSymmetric(args, wanted, conjugateGradients),
});

export const minres = builtin({
  forms: formsOf('minres'),
  summary:
    'Solves A * x = b by minimizing the residual, for a symmetric matrix that need not be definite, or a function that gives A * x. M1 * M2 is a positive definite preconditioner.',
  example: 'x = minres([2 1 0; 1 -3 1; 0 1 1], [1; 2; 3], 1e-10, 10)',
  seeAlso: ['pcg', 'gmres'],
  call: (args, wanted) => solveSymmetric(args, wanted, symmetricMinimalResiduals),
});

export const bicgstab = builtin({
  forms: formsOf('bicgstab'),
  summary:
    'Solves A * x = b for any square matrix, or a function that gives A * x, by stabilized biconjugate gradients. Its memory does not grow with the iterations.',
  example: 'x = bicgstab([4 1 0; 2 5 1; 0 3 6], [1; 2; 3], 1e-10, 10)',
  seeAlso: ['ilu', 'gmres', 'pcg'],
  call(args, wanted) {
    const system = squareSystem(args, 2, (n) => Math.min(n, DEFAULT_ITERATIONS));
    return results(args, wanted, system, iterate(system, stabilizedBiconjugateGradients));
  },
});

export const bicg = builtin({
  forms: formsOf('bicg'),
  summary:
    "Solves a square A * x = b by biconjugate gradients. A function f(x, 'notransp') gives A * x, and f(x, 'transp') gives A' * x.",
  example: 'x = bicg([4 1 0; 2 5 1; 0 3 6], [1; 2; 3], 1e-10, 10)',
  seeAlso: ['bicgstab', 'cgs', 'gmres'],
  call(args, wanted) {
    const { system, adjoint } = systemWithAdjoint(args);
    if (system.start.re.length !== system.b.re.length)
      throw args.mismatch(0, 'a square matrix', 'lsqr solves systems of any shape.');
    return results(args, wanted, system, iterate(system, biconjugateGradients(adjoint)));
  },
});

export const cgs = builtin({
  forms: formsOf('cgs'),
  summary: 'Solves a square A * x = b by conjugate gradients squared, which is faster than bicg and less steady.',
  example: 'x = cgs([4 1 0; 2 5 1; 0 3 6], [1; 2; 3], 1e-10, 10)',
  seeAlso: ['bicgstab', 'bicg', 'gmres'],
  call(args, wanted) {
    const system = squareSystem(args, 2, (n) => Math.min(n, DEFAULT_ITERATIONS));
    return results(args, wanted, system, iterate(system, conjugateGradientsSquared));
  },
});

export const gmres = builtin({
  forms: formsOf('gmres', 'restart, '),
  summary:
    'Solves A * x = b for any square matrix, or a function that gives A * x, by minimizing the residual. With a restart, maxit counts the restarts; iter is [outer, inner].',
  example: 'x = gmres([4 1 0; 2 5 1; 0 3 6], [1; 2; 3], [], 1e-10, 3)',
  seeAlso: ['ilu', 'bicgstab', 'pcg'],
  call(args, wanted) {
    const asked = args.has(2) ? args.integer(2, 1) : Infinity;
    const given = squareSystem(args, 3, (n) =>
      Math.min(asked < n ? Math.ceil(n / asked) : n, DEFAULT_GMRES_ITERATIONS),
    );
    const n = given.b.re.length;
    const restart = Math.max(1, Math.min(asked, n));
    const system = { ...given, maxIterations: given.maxIterations * (asked === n || asked === Infinity ? 1 : restart) };
    const outcome = iterate(system, minimalResiduals(restart));
    const outer = Math.ceil(outcome.iteration / restart);
    return results(args, wanted, system, outcome, rowOf([outer, outcome.iteration - Math.max(outer - 1, 0) * restart]));
  },
});

export const lsqr = builtin({
  forms: [...formsOf('lsqr'), '[x, flag, relres, iter, resvec, lsvec] = lsqr(…)'],
  summary:
    "The least-squares solution of A * x = b at any shape, by iteration. A function f(x, 'notransp') gives A * x, and f(x, 'transp') gives A' * x.",
  example: 'x = lsqr([1 0; 1 1; 1 2], [1; 2; 2], 1e-10, 10)',
  seeAlso: ['lscov', 'pcg', 'gmres'],
  call(args, wanted) {
    const { system, adjoint } = systemWithAdjoint(args);
    const cosines: number[] = [];
    const outcome = iterate(system, leastSquaresIteration(adjoint, cosines));
    return [...results(args, wanted, system, outcome), numeric(columnOf(cosines))];
  },
});
