import { columnOf, dense, filled, tabulate } from '../../core/array/dense';
import { type Smooth, smoothMinimum } from '../../core/calculus/quasi-newton';
import { differenceJacobian, lengthOf, type Residuals } from '../../core/fitting/differences';
import { counted } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { describeValue } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { NONLINEAR } from '../fitting/settings';
import { finiteAt, Search, searchForms } from './search';

const { Weights: _, ...OPTIONS } = NONLINEAR;

const FAILURES = {
  stuck: [
    -2,
    'no step lowers the function, although its slope is not zero.\nIf it has a corner there, use fminsearch. If you give the gradient, check it.',
  ],
  unbounded: [-3, 'the function seems to fall without end.'],
} as const;

/** The Jacobian of `f` by differences, column by column. `noise` is the error in its values `y`. */
function slopesOf(f: (x: Float64Array) => Float64Array, x: Float64Array, y: Float64Array, noise: number): Float64Array {
  const finite: Residuals = (at) => [f(at)].find((values) => values.every(Number.isFinite));
  const [lower, upper] = [-Infinity, Infinity].map((end) => filled([x.length, 1], end).re);
  return differenceJacobian(finite, x, y, { lower, upper }, noise).re;
}

export const fminunc = builtin({
  forms: [...searchForms('fminunc', 'x0'), '[x, value, exitflag, output, gradient, hessian] = fminunc(…)'],
  summary:
    "A local minimum of a smooth function near x0, by the BFGS method. With the option 'GradObj', the second result of f is its gradient.",
  example: 'fminunc(@(p) 100 * (p(2) - p(1)^2)^2 + (1 - p(1))^2, [-1.2 1])',
  seeAlso: ['fminsearch', 'lsqnonlin', 'linprog', 'optimset'],
  call(args, wanted) {
    const { shape, re: start } = finiteAt(args, 1);
    const n = start.length;
    const search = new Search(args, wanted, 2, Math.max(400, 20 * n), OPTIONS, Infinity);
    const { options } = search;
    const hasGradient = options.flag('Jacobian');
    const point = (x: Float64Array): Value => numeric(dense(shape, x.slice()));
    let given: Float64Array | undefined;
    const f: Smooth = {
      value(x) {
        const [y, gradient] = search.evaluate(point(x), hasGradient ? 1 : 0);
        if (hasGradient && gradient.re.length !== n)
          throw args.error(
            `needs a gradient of ${counted(n, 'entry', 'entries')}, but was given ${describeValue(gradient)}.`,
          );
        given = hasGradient ? gradient.re.slice() : undefined;
        return y;
      },
      gradient: (x, y) =>
        given ?? slopesOf((at) => Float64Array.of(f.value(at)), x, Float64Array.of(y), Number.EPSILON * Math.abs(y)),
    };
    const first = f.value(start);
    if (!Number.isFinite(first)) throw args.error('cannot start where the function is not a finite real number.');
    const { x, y, gradient, arrival } = smoothMinimum(
      f,
      { x: start, y: first, gradient: f.gradient(start, first) },
      {
        gradient: options.amount('OptimalityTolerance') ?? options.amount('TolFun') ?? 1e-8,
        step: options.amount('TolX') ?? 0,
      },
      search.proceed,
    );
    const failure = arrival === 'stuck' || arrival === 'unbounded' ? FAILURES[arrival] : undefined;
    const results = [...search.results(point(x), y, failure), numeric(columnOf(gradient))];
    if (wanted < 6) return results;
    const noise = (hasGradient ? Number.EPSILON : 1e-10) * (Math.abs(y) + lengthOf(gradient));
    const slopes = slopesOf((at) => f.gradient(at, f.value(at)), x, gradient, noise);
    return [...results, numeric(tabulate(n, n, (i, j) => (slopes[i + j * n] + slopes[j + i * n]) / 2))];
  },
});
