import type { Complex } from '../../core/array/complex';
import { entryAt, stretched } from '../../core/array/complex-values';
import { type Dense, dense, single } from '../../core/array/dense';
import { throughEigenvectors } from '../../core/linalg/functions/entrywise';
import { type Derivatives, matrixFunction } from '../../core/linalg/functions/parlett';
import { oneNorm } from '../../core/linalg/norms';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { namedHandle, numeric, scalar } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import type { FunctionHandle, Value } from '../../language/values/value';
import { computed } from '../operators/computed';
import { finiteSquare } from './inputs';

const OWN_METHODS: ReadonlySet<string> = new Set(['exp', 'log', 'sqrt']);

/** The derivatives that repeat. */
const CYCLES: ReadonlyMap<string, readonly string[]> = new Map([
  ['sin', ['sin', 'cos', '-sin', '-cos']],
  ['cos', ['cos', '-sin', '-cos', 'sin']],
  ['sinh', ['sinh', 'cosh']],
  ['cosh', ['cosh', 'sinh']],
]);

function applied(args: Args, f: FunctionHandle, x: Complex, ...others: Value[]): Complex {
  const y = toNumeric(args.session.invoke(f, [numeric(single(x.re, x.im)), ...others], 1)[0], 'funm');
  if (y.re.length === 1) return entryAt(y, 0);
  throw args.error(`needs ${f.text} to give one number for one, but it gave ${describeValue(y)}.`);
}

/** Undefined for a function that takes x alone. */
function derivativesOf(args: Args, f: FunctionHandle): Derivatives | undefined {
  const cycle = CYCLES.get(f.name ?? '');
  if (cycle) {
    return (x, order) => {
      const name = cycle[order % cycle.length];
      return stretched(applied(args, namedHandle(name.replace('-', '')), x), name[0] === '-' ? -1 : 1);
    };
  }
  if ((f.name && args.session.library.find(f.name)) || computed(args, 'nargin', f).re[0] === 1) return undefined;
  return (x, order) => applied(args, f, x, scalar(order));
}

/** Drops an imaginary part that only rounding has made. */
function tidied(a: Dense, result: Dense): Dense {
  const noise = 10 * a.shape[0] * Number.EPSILON * oneNorm(result);
  return !a.im && result.im && oneNorm(dense(a.shape, result.im)) <= noise ? dense(a.shape, result.re) : result;
}

export const funm = builtin({
  forms: ['F = funm(A, @cos)', 'F = funm(A, @(x, k) …)', 'F = funm(A, @(x) …)'],
  summary:
    'A function of a matrix: exp, log, sqrt, sin, cos, sinh, cosh, or f(x, k), which gives its own derivative of order k. Any other f(x) needs a matrix with a full set of eigenvectors.',
  example: 'funm([1 2; 0 1], @sin)',
  seeAlso: ['expm', 'logm', 'sqrtm'],
  call(args) {
    const [a, f] = [finiteSquare(args, 0), args.handle(1)];
    args.finish();
    if (a.re.length === 0) return [a];
    if (f.name && OWN_METHODS.has(f.name)) return args.session.call(`${f.name}m`, [a]);
    const derivatives = derivativesOf(args, f);
    const result = derivatives
      ? matrixFunction(a, derivatives)
      : throughEigenvectors(a, (re, im) => applied(args, f, { re, im }), 0);
    if (result) return [numeric(tidied(a, result))];
    if (derivatives)
      throw args.error(`found that the Taylor series of ${f.text} does not converge at the eigenvalues.`);
    throw args.error(
      `needs the derivatives of ${f.text}, since the eigenvectors of ${args.name(0)} are nearly dependent.`,
      'Give a function f(x, k) whose value is the derivative of order k.',
    );
  },
});
