// Double and triple integrals, as one integral inside another.
import { filled, rowOf } from '../../core/array/dense';
import type { Integrand, Tolerances } from '../../core/calculus/quadrature';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import type { Numeric, Value } from '../../language/values/value';
import { Options } from '../fitting/options';
import { callback, figure } from './callback';
import { ACCURACY, absoluteAt, between, fromParts, limitAt, samplesOf, tolerancesOf } from './quadrature';

/** Three variables begin with 90³ points, where the usual number of panels would give 240³. */
const FEW_PANELS = 6;
/** A span longer than this may be many times as wide as the integrand's features. */
const SHORT_SPAN = 20;

/** A limit, given the values of the variables further out. */
type Limit = (outer: readonly number[]) => number;

function limitOrFunctionAt(args: Args, position: number): Limit {
  if (position < 3 || args.peek(position).kind !== 'function') {
    const limit = limitAt(args, position);
    return () => limit;
  }
  const edge = args.handle(position);
  return (outer) => {
    const inputs = outer.map((x) => scalar(x));
    const y = toNumeric(args.session.invoke(edge, inputs, 1)[0], args.functionName);
    if (y.re.length === 1 && !y.im && !Number.isNaN(y.re[0])) return y.re[0];
    throw args.error(`needs a real limit from ${args.name(position)} at x = ${figure(outer[0])}.`);
  };
}

/** `spans` go from the outermost variable in, and `f` takes a row of points for the innermost. */
function iterated(
  args: Args,
  f: (outer: readonly number[], points: Value) => Numeric,
  spans: readonly (readonly Limit[])[],
  { absolute, relative }: Tolerances,
): Value[] {
  let tallest = 0;
  const over = (outer: readonly number[], thrifty: boolean): readonly number[] => {
    const innermost: Integrand = (points) => {
      const samples = samplesOf(args, f(outer, numeric(rowOf(points))), points.length);
      for (const part of samples) for (const y of part) tallest = Math.max(tallest, Math.abs(y));
      return samples;
    };
    const slices: Integrand = (points) => {
      const integrals = Array.from(points, (x) => over([...outer, x], thrifty));
      return [0, 1].map((part) => points.map((_, k) => integrals[k][part]));
    };
    const depth = outer.length;
    const limits = spans[depth].map((limit) => limit(outer));
    const tolerances = { absolute: absolute / 10 ** depth, relative: relative / 10 ** depth };
    // The points of all depths multiply, so three leave no room to search for peaks.
    const scouts = spans.length > 2 ? 0 : 128;
    const firstPanels = thrifty && Math.abs(limits[1] - limits[0]) <= SHORT_SPAN ? FEW_PANELS : undefined;
    const integrand = depth === spans.length - 1 ? innermost : slices;
    return between(args, integrand, limits, { ...tolerances, scouts, firstPanels }).values;
  };
  args.finish();
  const thrifty = spans.length > 2;
  const values = over([], thrifty);
  // Where the few points saw next to nothing, a peak may lie between them.
  return [fromParts([1, 1], thrifty && tallest <= 1e3 * absolute ? over([], false) : values)];
}

const spansOf = (variables: number, limit: (position: number) => Limit): Limit[][] =>
  Array.from({ length: variables }, (_, k) => [limit(2 * k + 1), limit(2 * k + 2)]);

function overRegion(args: Args, variables: number): Value[] {
  const f = callback(args);
  return iterated(
    args,
    (outer, points) => f(...outer.map((x) => numeric(filled(points.shape, x))), points),
    spansOf(variables, (position) => limitOrFunctionAt(args, position)),
    tolerancesOf(new Options(args, 2 * variables + 1, ACCURACY)),
  );
}

export const integral2 = builtin({
  forms: ['q = integral2(f, xmin, xmax, ymin, ymax)', "q = integral2(…, 'RelTol', r, 'AbsTol', t)"],
  summary: 'The double integral of f(x, y). The limits of y may be functions of x.',
  example: 'integral2(@(x, y) x .* y, 0, 1, 0, @(x) 1 - x)',
  seeAlso: ['integral', 'integral3', 'trapz'],
  call: (args) => overRegion(args, 2),
});

export { integral2 as quad2d };

export const integral3 = builtin({
  forms: ['q = integral3(f, xmin, xmax, ymin, ymax, zmin, zmax)', "q = integral3(…, 'RelTol', r, 'AbsTol', t)"],
  summary: 'The triple integral of f(x, y, z). The limits of y may be functions of x, and those of z of x and y.',
  example: 'integral3(@(x, y, z) x .* y .* z, 0, 1, 0, 1, 0, @(x, y) x + y)',
  seeAlso: ['integral', 'integral2'],
  call: (args) => overRegion(args, 3),
});

function overBox(name: string, variables: number): Builtin {
  const limits = [...'xyz'.slice(0, variables)].map((letter) => `${letter}min, ${letter}max`).join(', ');
  return builtin({
    forms: [`q = ${name}(f, ${limits})`, `q = ${name}(…, tolerance)`],
    summary: `An older form of integral${variables}, with fixed limits. Only x comes as a row of points.`,
    example: `${name}(@(x, y${', z'.repeat(variables - 2)}) y * sin(x), 0, pi${', 0, 1'.repeat(variables - 1)})`,
    seeAlso: [`integral${variables}`],
    call(args) {
      const after = 2 * variables + 1;
      const spans = spansOf(variables, (position) => {
        const limit = limitAt(args, position);
        return () => limit;
      });
      // The argument after the tolerance names a rule, and ours serves for all.
      if (args.has(after + 1)) args.handle(after + 1);
      const f = callback(args, after + 2);
      const inOrder = (outer: readonly number[], x: Value): Numeric => f(x, ...outer.map((y) => scalar(y)).reverse());
      return iterated(args, inOrder, spans.reverse(), absoluteAt(args, after));
    },
  });
}

export const dblquad = overBox('dblquad', 2);
export const triplequad = overBox('triplequad', 3);
