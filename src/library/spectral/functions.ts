import { negate } from '../../core/array/arithmetic';
import { powerReal } from '../../core/array/complex';
import { entryAt } from '../../core/array/complex-values';
import { type Dense, filled } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { adjoint } from '../../core/array/transpose';
import { exponential } from '../../core/linalg/functions/exponential';
import {
  fractionalPower,
  logarithm,
  powerOfNumber,
  RESIDUAL_LIMIT,
  solveSylvester,
  squareRoot,
  wholePower,
} from '../../core/linalg/functions/schur-methods';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { subject } from '../solve/diagnosis';
import { finiteSquare, matchingSquare } from './inputs';

function warnIfInaccurate(args: Args, what: string, residual = 0): void {
  if (residual < RESIDUAL_LIMIT) return;
  const miss = residual < 1 ? `is off by about ${residual.toExponential(0)} of its size` : 'cannot be recovered';
  args.session.warn(
    `This ${what} may be inaccurate: it is so sensitive to rounding that the matrix ${miss} on undoing it.`,
  );
}

export const expm = builtin({
  forms: ['E = expm(A)'],
  summary: "Matrix exponential, I + A + A^2/2 + …. The solution of x' = A x is expm(A * t) * x0.",
  example: 'expm([0 -pi/2; pi/2 0])',
  seeAlso: ['exp', 'logm', 'sqrtm'],
  call: (args) => [numeric(exponential(args.squareMatrix(0)))],
});

export const logm = builtin({
  forms: ['L = logm(A)'],
  summary: 'Principal matrix logarithm: expm(L) equals A.',
  example: 'logm([4 1; 2 3])',
  seeAlso: ['log', 'expm', 'sqrtm'],
  call(args) {
    const { result, singular, negative, residual } = logarithm(args.squareMatrix(0));
    if (singular)
      args.session.warn(
        `${subject(args, 0)} is singular to working precision, and a singular matrix has no logarithm.`,
      );
    else if (negative) {
      args.session.warn(
        `${subject(args, 0)} has a negative eigenvalue, so it has no principal logarithm. This is another one.`,
      );
    }
    if (!singular) warnIfInaccurate(args, 'logarithm', residual);
    return [numeric(result)];
  },
});

export const sqrtm = builtin({
  forms: ['X = sqrtm(A)', '[X, residual] = sqrtm(A)'],
  summary: 'Principal matrix square root: X * X equals A. The residual is norm(A - X^2, 1) / norm(A, 1).',
  example: 'sqrtm([5 4; 4 5])',
  seeAlso: ['sqrt', 'expm', 'chol'],
  call(args, wanted) {
    const { result, singular, residual } = squareRoot(args.squareMatrix(0));
    if (singular && wanted < 2) {
      args.session.warn(
        `${subject(args, 0)} is singular, or nearly so, and may have no square root: X * X does not give it back.`,
      );
    }
    return [numeric(result), scalar(residual)];
  },
});

function notPowerable(args: Args): UserError {
  const both = elementCount(args.peek(0).shape) !== 1 && elementCount(args.peek(1).shape) !== 1;
  const reason = both ? 'one of the two must be a single number' : 'a matrix power needs a square matrix';
  const [base, exponent] = [0, 1].map((k) => (args.name(k).startsWith('argument ') ? ['A', 'p'][k] : args.name(k)));
  const [left, right] = [0, 1].map((k) => (elementCount(args.peek(k).shape) === 1 ? 'a number' : args.describe(k)));
  const bracketed = (source: string): string =>
    /^[\w.]+$|^\[[^[]*\]$|^\w*\([^(]*\)$/.test(source) ? source : `(${source})`;
  return new UserError(
    `Cannot raise ${left} to the power of ${right}: ${reason}.`,
    `For entry-by-entry powers write ${bracketed(base)} .^ ${bracketed(exponent)}.`,
  );
}

function matrixPower(args: Args, a: Dense, p: Dense): Dense {
  const exponent = entryAt(p, 0);
  if (!Number.isFinite(exponent.re + exponent.im)) return filled(a.shape, NaN);
  if (exponent.im === 0 && Number.isInteger(exponent.re)) {
    const base = exponent.re < 0 ? toNumeric(args.session.call('inv', [numeric(a)], 1)[0], '^') : a;
    return wholePower(base, Math.abs(exponent.re));
  }
  const { result, singular, residual } = fractionalPower(a, exponent);
  if (singular)
    args.session.warn(`${subject(args, 0)} is singular to working precision, so this power of it may not exist.`);
  else warnIfInaccurate(args, 'power', residual);
  return result;
}

export const mpower = builtin({
  forms: ['A ^ p', 'c ^ A', 'mpower(A, p)'],
  summary: 'Matrix power: a square matrix multiplied by itself p times. Negative and fractional powers work too.',
  example: '[1 1; 1 0] ^ 10',
  seeAlso: ['power', 'expm', 'sqrtm'],
  scalar: powerReal,
  call(args) {
    const [first, second] = [0, 1].map((k) => elementCount(args.peek(k).shape) === 1);
    if (first && second) return args.session.call('power', [args.value(0), args.value(1)], 1);
    const { shape } = args.peek(first ? 1 : 0);
    if (!(first || second) || shape.length > 2 || shape[0] !== shape[1]) throw notPowerable(args);
    const [a, b] = [args.numeric(0), args.numeric(1)];
    return [numeric(first ? powerOfNumber(entryAt(a, 0), b) : matrixPower(args, a, b))];
  },
});

export const sylvester = builtin({
  forms: ['X = sylvester(A, B, C)'],
  summary: "Solves A * X + X * B = C. With B = A' it is the Lyapunov equation.",
  example: 'sylvester([1 2; 3 4], [5 6; 7 8], [9 10; 11 12])',
  seeAlso: ['schur', 'mldivide', 'kron'],
  call(args) {
    const [a, b, c] = [finiteSquare(args, 0), finiteSquare(args, 1), args.matrix(2)];
    const [m, n] = [a.shape[0], b.shape[0]];
    if (c.shape[0] !== m || c.shape[1] !== n) throw args.mismatch(2, `a ${m}×${n} right-hand side`);
    args.finish();
    const { result, singular } = solveSylvester(a, b, c);
    if (singular) {
      args.session.warn(
        'The equation is singular to working precision: A and -B share an eigenvalue, so it has no unique solution.',
      );
    }
    return [numeric(result)];
  },
});

export const lyap = builtin({
  forms: ['X = lyap(A, Q)', 'X = lyap(A, B, C)'],
  summary: "Solves Lyapunov's equation A * X + X * A' + Q = 0, or A * X + X * B + C = 0.",
  example: 'lyap([-1 2; 0 -3], eye(2))',
  seeAlso: ['sylvester'],
  call(args) {
    const a = finiteSquare(args, 0);
    const [b, c] = args.count > 2 ? [args.matrix(1), args.matrix(2)] : [numeric(adjoint(a)), matchingSquare(args, 1)];
    return args.session.call('sylvester', [a, b, numeric(negate(c))]);
  },
});
