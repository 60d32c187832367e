import { entryAt, ZERO } from '../../core/array/complex-values';
import { zeros } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { transpose } from '../../core/array/transpose';
import { fewEigenvalues } from '../../core/iterative/eigs';
import {
  actsHermitian,
  asSparse,
  type DenseOrSparse,
  isNearlyHermitian,
  type Operator,
  SYMMETRY,
  storedOf,
} from '../../core/iterative/matrix';
import type { Target } from '../../core/iterative/selection';
import { diagonalMatrix } from '../../core/linalg/eigen/arrange';
import { adjointCsc, identityCsc, transposeCsc } from '../../core/sparse/csc';
import { sparseProduct } from '../../core/sparse/product';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric, scalar } from '../../language/values/construct';
import { factorizationOf, storedMatrix } from '../fitting/inputs';
import { Options } from '../fitting/options';
import { finite } from '../spectral/inputs';
import { functionOperator, isFunction } from './operators';
import { CONTROLS, controlsOf, DEFAULT_COUNT, failureTreatment, startVector } from './partial';

const SPELLINGS = {
  ...CONTROLS,
  StartVector: ['v0'],
  IsFunctionSymmetric: ['issym'],
  IsSymmetricDefinite: [],
  IsCholesky: ['cholB'],
  CholeskyPermutation: ['permB'],
  isreal: [],
} as const;

const TARGETS = {
  largestabs: 'largestabs',
  smallestabs: ZERO,
  largestreal: 'largestreal',
  smallestreal: 'smallestreal',
  bothendsreal: 'bothendsreal',
  largestimag: 'largestimag',
  smallestimag: 'smallestimag',
  bothendsimag: 'bothendsimag',
  lm: 'largestabs',
  sm: ZERO,
  la: 'largestreal',
  sa: 'smallestreal',
  lr: 'largestreal',
  sr: 'smallestreal',
  be: 'bothendsreal',
  li: 'farthestFromReal',
  si: 'nearestToReal',
} as const satisfies Record<string, Target>;

function targetAt(args: Args, position: number, complex: boolean): Target {
  if (!args.has(position)) return 'largestabs';
  if (args.isText(position)) {
    const word = args.choice(position, Object.keys(TARGETS) as (keyof typeof TARGETS)[]);
    return complex && word === 'li' ? 'largestimag' : complex && word === 'si' ? 'smallestimag' : TARGETS[word];
  }
  if (elementCount(args.peek(position).shape) === 1) return entryAt(finite(args, position, args.numeric(position)), 0);
  throw args.mismatch(position, "a number, or a word such as 'smallestabs', to say which eigenvalues");
}

/** B, where what was given may be its Cholesky factor R, with R' R = B(order, order). */
function massMatrix(given: DenseOrSparse, options: Options<keyof typeof SPELLINGS>): DenseOrSparse {
  const permutation = options.get('CholeskyPermutation');
  if (!options.flag('IsCholesky')) {
    if (permutation) throw permutation.error("can use a CholeskyPermutation only with 'IsCholesky', true.");
    return given;
  }
  const n = given.shape[0];
  const order = permutation?.real(0).re;
  if (permutation && (order?.length !== n || order.toSorted().some((k, place) => k !== place + 1))) {
    throw permutation.mismatch(0, `a permutation of 1:${n}`);
  }
  const placing = order ? { ...identityCsc(n), rows: Int32Array.from(order, (k) => k - 1) } : identityCsc(n);
  const factor = sparseProduct(asSparse(given), transposeCsc(placing));
  return sparseProduct(adjointCsc(factor), factor);
}

/** A function is tested, so that the option which declares it symmetric is not needed, and not believed if false. */
function isHermitianFunction(args: Args, a: Operator, n: number, declared: boolean | undefined): boolean {
  if (declared && !actsHermitian(a, n, 1e-4))
    throw args.error(`was told that ${args.name(0)} is symmetric, but it is not.`);
  return declared || actsHermitian(a, n, 1e-13);
}

export const eigs = builtin({
  forms: [
    'd = eigs(A, k)',
    'd = eigs(A, k, sigma)',
    'd = eigs(A, B, k, sigma)',
    'd = eigs(f, n, k, sigma)',
    "[V, D, flag] = eigs(…, 'Tolerance', tol, 'MaxIterations', n)",
  ],
  summary:
    "A few eigenvalues of a large matrix: by default the 6 of largest size. Sigma is a number to be near, or 'smallestabs', 'largestreal', 'smallestreal', 'bothendsreal', 'largestimag' or 'smallestimag'. A function f gives A * x, or (A - sigma * B) \\ x for a number or 'smallestabs'.",
  example: "e = ones(500, 1); A = spdiags([-e 2*e -e], -1:1, 500, 500);\neigs(A, 4, 'smallestabs')",
  seeAlso: ['eig', 'svds'],
  call(args, wanted) {
    const matrix = isFunction(args, 0) ? undefined : storedMatrix(args, 0);
    if (matrix && matrix.shape[0] !== matrix.shape[1])
      throw args.mismatch(0, 'a square matrix', 'svds takes any shape.');
    if (!matrix && args.count < 2) throw args.error('needs the size of the matrix after a function, as in eigs(f, n).');
    const n = matrix ? matrix.shape[0] : args.integer(1, 0);
    let at = matrix ? 1 : 2;
    const hasMass = at < args.count && !args.isText(at) && elementCount(args.peek(at).shape) !== 1;
    if (hasMass && args.has(at) && args.peek(at).shape.some((size) => size !== n))
      throw args.mismatch(at, `a number of eigenvalues or a ${n}×${n} matrix B`);
    const mass = hasMass && args.has(at) ? storedMatrix(args, at) : undefined;
    if (hasMass) at++;
    const count = Math.min(args.has(at) ? args.integer(at, 0) : DEFAULT_COUNT, n);
    const optionsAt = at + 1 < args.count && args.peek(at + 1).kind === 'struct' ? at + 1 : at + 2;
    const options = new Options(args, optionsAt, SPELLINGS);
    // Whether the problem is real and whether B is definite are found out, so these two promises add nothing.
    const declaredComplex = options.flag('isreal') === false;
    options.flag('IsSymmetricDefinite');
    const b = mass && massMatrix(mass, options);
    const complex = declaredComplex || [matrix, b].some((each) => each && storedOf(each).im);
    const target = optionsAt === at + 1 ? 'largestabs' : targetAt(args, at + 1, complex);
    const controls = controlsOf(options, count, startVector(options.get('StartVector'), n));
    const conclude = failureTreatment(
      args,
      options,
      wanted > 2,
      'Raise MaxIterations or SubspaceDimension, or give a number near the wanted values as sigma.',
    );
    const a = matrix ?? functionOperator(args, 0, n, []);
    args.finish();
    if (count === 0) return [wanted < 2 ? numeric(zeros([0, 1])) : numeric(zeros([n, 0])), EMPTY, scalar(0)];

    const hermitian =
      typeof a === 'function'
        ? isHermitianFunction(args, a, n, options.flag('IsFunctionSymmetric'))
        : isNearlyHermitian(a, SYMMETRY);
    const result = fewEigenvalues({
      ...controls,
      n,
      a,
      b,
      hermitian,
      count,
      target,
      factorize: (each) => factorizationOf(args, each),
    });
    const { flag, treat } = conclude(result);
    const values = transpose(treat(transpose(result.values)));
    return wanted < 2
      ? [numeric(values)]
      : [numeric(treat(result.vectors)), numeric(diagonalMatrix(values)), scalar(flag)];
  },
});
