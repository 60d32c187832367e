// What single and multiple integrals share: their limits, tolerances and samples.
import { dense } from '../../core/array/dense';
import type { Shape } from '../../core/array/shape';
import { type Integrand, integrate, type Quadrature, type Tolerances } from '../../core/calculus/quadrature';
import type { Args } from '../../language/args';
import { numeric } from '../../language/values/construct';
import { describeValue } from '../../language/values/convert';
import type { Numeric, Value } from '../../language/values/value';
import type { Options } from '../fitting/options';
import { figure } from './callback';

export const ACCURACY = { AbsTol: [], RelTol: [] } as const;

export function tolerancesOf(options: Pick<Options<keyof typeof ACCURACY>, 'amount'>): Tolerances {
  return {
    absolute: options.amount('AbsTol') ?? 1e-10,
    relative: Math.max(options.amount('RelTol') ?? 1e-6, 100 * Number.EPSILON),
  };
}

/** The one tolerance of the older functions. */
export function absoluteAt(args: Args, position: number): Tolerances {
  const absolute = args.has(position) ? args.number(position) : 1e-6;
  if (!(absolute > 0)) throw args.error(`needs a positive tolerance, but was given ${figure(absolute)}.`);
  return { absolute, relative: 100 * Number.EPSILON };
}

export function limitAt(args: Args, position: number): number {
  const limit = args.number(position);
  if (Number.isNaN(limit)) throw args.error('needs limits that are numbers, but was given NaN.');
  return limit;
}

/** Integrates from a to b in either order, and warns of a result that is in doubt. */
export function between(
  args: Args,
  f: Integrand,
  [a, b]: readonly number[],
  tolerances: Tolerances,
  stops: readonly number[] = [],
): Quadrature {
  if (a === b) return { values: f(Float64Array.of(a)).map(() => 0), error: 0, converged: true };
  const [low, high] = [Math.min(a, b), Math.max(a, b)];
  const inside = [...new Set(stops)].filter((x) => x > low && x < high).sort((x, y) => x - y);
  const result = integrate(f, [low, ...inside, high], tolerances);
  if (!result.converged) {
    const fault = Number.isFinite(result.error) ? 'did not reach its tolerance' : 'met a NaN or infinite value';
    args.session.warn(
      `${args.functionName} ${fault}, so the result is in doubt and the integral may not exist.\nIf the function is singular inside the interval, split the interval there.`,
    );
  }
  return a < b ? result : { ...result, values: result.values.map((value) => -value) };
}

/** The real and imaginary parts of what the user's function gave for a row of points. */
export function samplesOf(args: Args, y: Numeric, count: number): Float64Array[] {
  if (y.re.length === count) return [y.re, y.im ?? new Float64Array(count)];
  throw args.error(
    `needs one value for each point, but for ${count} points the function gave ${describeValue(y)}.`,
    "Write it entry by entry, with .* ./ and .^, or give integral the option 'ArrayValued', true.",
  );
}

/** An array whose entries are listed as real part, imaginary part, real part, …. */
export function fromParts(shape: Shape, values: readonly number[]): Value {
  const [re, im] = [0, 1].map((part) => Float64Array.from(values.filter((_, k) => k % 2 === part)));
  return numeric(dense(shape, re, im));
}
