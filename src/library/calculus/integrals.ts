import { type Dense, rowOf } from '../../core/array/dense';
import { type Shape, sameShape } from '../../core/array/shape';
import type { Integrand, Tolerances } from '../../core/calculus/quadrature';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Numeric, Value } from '../../language/values/value';
import { Options } from '../fitting/options';
import { callback } from './callback';
import { ACCURACY, absoluteAt, between, fromParts, limitAt, samplesOf, tolerancesOf } from './quadrature';

function integralOf(
  args: Args,
  f: (x: Value) => Numeric,
  tolerances: Tolerances,
  byPoint = false,
  stops: readonly number[] = [],
): Value[] {
  const limits = [limitAt(args, 1), limitAt(args, 2)];
  args.finish();
  let shape: Shape | undefined;
  const pointwise: Integrand = (points) => {
    const arrays: Dense[] = Array.from(points, (x) => f(scalar(x)));
    const usual = shape ?? arrays[0].shape;
    shape = usual;
    if (arrays.some((array) => !sameShape(array.shape, usual)))
      throw args.error('needs a function whose result keeps one size.');
    return Array.from(arrays[0].re).flatMap((_, k) => [
      points.map((_, p) => arrays[p].re[k]),
      points.map((_, p) => arrays[p].im?.[k] ?? 0),
    ]);
  };
  const together: Integrand = (points) => samplesOf(args, f(numeric(rowOf(points))), points.length);
  const { values, error, blind } = between(
    args,
    byPoint ? pointwise : together,
    limits,
    { ...tolerances, scouts: byPoint ? 512 : undefined },
    stops,
  );
  if (blind) {
    args.session.warn(
      `${args.functionName} found the function to be zero at every point that it tried, but on so wide an interval it can miss a narrow peak.\nIf there is one, integrate over a shorter interval around it.`,
    );
  }
  return [fromParts(shape ?? [1, 1], values), scalar(error)];
}

function withOptions(args: Args): Value[] {
  const options = new Options(args, 3, { ...ACCURACY, ArrayValued: [], Waypoints: [] });
  const stops = Array.from(options.get('Waypoints')?.real(0).re ?? []);
  return integralOf(args, callback(args), tolerancesOf(options), options.flag('ArrayValued'), stops);
}

export const integral = builtin({
  forms: [
    'q = integral(f, a, b)',
    "q = integral(…, 'RelTol', r, 'AbsTol', t)",
    "Q = integral(…, 'ArrayValued', true)",
    "q = integral(…, 'Waypoints', x)",
  ],
  summary:
    'The integral of f from a to b, which may be infinite, by adaptive Gauss-Kronrod rules. f takes a row of points.',
  example: 'integral(@(x) exp(-x.^2), -Inf, Inf)',
  seeAlso: ['integral2', 'trapz', 'quadgk'],
  call: (args) => withOptions(args).slice(0, 1),
});

export const quadgk = builtin({
  forms: ['[q, bound] = quadgk(f, a, b, …)'],
  summary: 'The same as integral, with an estimate of the error.',
  example: '[q, bound] = quadgk(@(x) 1 ./ sqrt(x), 0, 1)',
  seeAlso: ['integral'],
  call: withOptions,
});

/** Octave's quad takes functions of a single number, so those that go `byPoint` call them with one. */
function olderName(name: string, byPoint: boolean): Builtin {
  return builtin({
    forms: [`q = ${name}(f, a, b)`, `[q, evaluations] = ${name}(f, a, b, tolerance, [], parameters…)`],
    summary: 'An older name for integral, with an absolute tolerance.',
    example: `${name}(@sin, 0, pi)`,
    seeAlso: ['integral'],
    call(args) {
      if (args.has(4) && args.number(4) !== 0) args.session.note(`${name} does not list its steps here.`);
      const f = callback(args, 5);
      let evaluations = 0;
      const counting = (x: Value): Numeric => {
        evaluations += x.shape[1];
        return f(x);
      };
      return [integralOf(args, counting, absoluteAt(args, 3), byPoint)[0], scalar(evaluations)];
    },
  });
}

export const quad = olderName('quad', true);
export const quadv = olderName('quadv', true);
export const quadl = olderName('quadl', false);
export const quadcc = olderName('quadcc', false);
