import { elementCount, indices } from '../../../core/array/shape';
import type { Scalar } from '../../../core/exact/field';
import { asColumn, build, mapped } from '../../../core/exact/matrix';
import { ZERO } from '../../../core/exact/surd';
import type { Unknown } from '../../../core/symbolic/atom';
import { derivativeOf, taylorOf } from '../../../core/symbolic/derivative';
import { eachPole, eachZero } from '../../../core/symbolic/exceptions';
import { unknownsOf } from '../../../core/symbolic/expression';
import { antiderivative, type Limit, valueAtLimit } from '../../../core/symbolic/integral';
import type { Args } from '../../../language/args';
import { builtin, type Overload } from '../../../language/builtin';
import { scalar } from '../../../language/values/construct';
import { warnOfExceptions } from '../exceptions';
import { differences } from '../reductions';
import { unknownArgument, unknownsArgument, usualUnknown } from '../unknowns';
import { Exact, exactArgument, exactValue, inheritedManner, scalarArgument, vectorArgument } from '../value';
import { expressionsOf, symbolicArgument, transformed } from './operand';

const MOST_DERIVATIVES = 1000;
const MOST_ORDER = 200;

function holdsUnknowns(args: Args, position: number): boolean {
  const value = args.peek(position);
  return value instanceof Exact && value.unknowns.length > 0;
}

/** `diff(f)`, `diff(f, n)`, `diff(f, x, n)` and `diff(f, x, y)`. Exact numbers that never held unknowns give differences. */
export const diff: Overload = (args) => {
  const given = args.peek(0);
  const isFunction = given.kind === 'special' && (given.type === 'equations' || inheritedManner([given]).ofUnknowns);
  if (!isFunction && !indices(args.count).some((position) => holdsUnknowns(args, position))) return differences(args);
  const value = symbolicArgument(args, 0);
  const unknowns: Unknown[] = [];
  let order: number | undefined;
  for (let position = 1; position < args.count; position++) {
    if (holdsUnknowns(args, position) || args.isText(position) || order !== undefined)
      unknowns.push(unknownArgument(args, position));
    else order = args.integer(position, 0);
  }
  if (order !== undefined && (order > MOST_DERIVATIVES || unknowns.length > 1))
    throw args.error(`takes an order of up to ${MOST_DERIVATIVES}, with one unknown.`);
  const [first = usualUnknown(args.session, unknownsOf(expressionsOf(value))), ...others] = unknowns;
  const chain = [...new Array<Unknown>(order ?? 1).fill(first), ...others];
  return [transformed(value, (x) => chain.reduce(derivativeOf, x))];
};

/** The second argument, or else all the unknowns of the first. */
function variables(args: Args): readonly Unknown[] {
  return args.count > 1 ? unknownsArgument(args, 1) : exactArgument(args, 0).unknowns;
}

const OF_UNKNOWNS = { ofUnknowns: true };

export const gradient: Overload = (args) => {
  const [f, unknowns] = [scalarArgument(args, 0), variables(args)];
  return [new Exact(asColumn(unknowns.map((x) => derivativeOf(f, x))), OF_UNKNOWNS)];
};

export const jacobian = builtin({
  forms: ['J = jacobian(f, [x y])', 'J = jacobian(f)'],
  summary: 'The matrix of derivatives, with a row for each entry of f and a column for each unknown.',
  example: 'syms r t\nJ = jacobian([r*cos(t); r*sin(t)], [r t])\ndet(J)',
  seeAlso: ['diff', 'hessian', 'gradient'],
  call(args) {
    const [{ entries }, unknowns] = [vectorArgument(args, 0), variables(args)];
    return [
      new Exact(
        build(entries.length, unknowns.length, (i, j) => derivativeOf(entries[i], unknowns[j])),
        OF_UNKNOWNS,
      ),
    ];
  },
});

export const hessian = builtin({
  forms: ['H = hessian(f, [x y])', 'H = hessian(f)'],
  summary: 'The matrix of second derivatives of an expression.',
  example: 'syms x y\nhessian(x^2 + 3*x*y + y^4, [x y])',
  seeAlso: ['jacobian', 'diff'],
  call(args) {
    const [f, unknowns] = [scalarArgument(args, 0), variables(args)];
    const slopes = unknowns.map((x) => derivativeOf(f, x));
    return [
      new Exact(
        build(slopes.length, slopes.length, (i, j) => derivativeOf(slopes[i], unknowns[j])),
        OF_UNKNOWNS,
      ),
    ];
  },
});

export const taylor = builtin({
  forms: ['T = taylor(f)', 'T = taylor(f, x, a)', "T = taylor(f, [x y], [a b], 'Order', n)"],
  summary: "The Taylor polynomial around 0 or a, with the terms of degree below 6, or below the 'Order'.",
  example: "syms x\ntaylor(exp(x) * cos(x), x, 'Order', 5)",
  seeAlso: ['diff', 'coeffs'],
  call(args) {
    const order = args.takeOption('Order', (at) => args.integer(at, 1)) ?? 6;
    const named = args.takeOption('ExpansionPoint', (at) => vectorArgument(args, at).entries);
    const f = exactArgument(args, 0);
    const unknowns = args.count > 1 ? unknownsArgument(args, 1) : [usualUnknown(args.session, f.unknowns)];
    const point = named ?? (args.count > 2 ? vectorArgument(args, 2).entries : [ZERO]);
    if (order > MOST_ORDER) throw args.error(`goes up to order ${MOST_ORDER}, but was asked for ${order}.`);
    if (point.length !== 1 && point.length !== unknowns.length)
      throw args.error('needs one value of each unknown as its point.');
    const centre = unknowns.map((_, k) => point[point.length === 1 ? 0 : k]);
    const result = mapped(f, (x) => taylorOf(x, unknowns, centre, order));
    warnOfExceptions(args, 'This polynomial', eachPole(result.entries), f.entries);
    return [new Exact(result, { ...inheritedManner([f]), collected: unknowns.map(({ name }) => name) })];
  },
});

function limitsArgument(args: Args, position: number): Limit[] {
  const value = args.raw(position);
  if (value.kind !== 'double' || value.im) return [...exactArgument(args, position).entries];
  return Array.from(value.re, (x) =>
    Math.abs(x) === Infinity ? (x > 0 ? 'Inf' : '-Inf') : exactValue(args, scalar(x)).entries[0],
  );
}

export const int = builtin({
  forms: ['F = int(f)', 'F = int(f, x)', 'I = int(f, a, b)', 'I = int(f, x, a, b)', 'I = int(f, x, [a b])'],
  summary:
    'The exact integral of a polynomial, also times sines, cosines and exponentials of linear arguments. A limit ' +
    'may be Inf where the exponentials decay.',
  example: 'syms x\nint(x * sin(x), x, -pi, pi)\nint(x * exp(2*x))',
  seeAlso: ['diff', 'integral'],
  call(args) {
    const f = exactArgument(args, 0);
    const given = indices(args.count)
      .slice(1)
      .reduce((count, position) => count + (args.isText(position) ? 1 : elementCount(args.peek(position).shape)), 0);
    if (given > 3) throw args.error('takes an unknown and two limits.', 'Write int(f, x, a, b).');
    const x = given % 2 ? unknownArgument(args, 1) : usualUnknown(args.session, f.unknowns);
    const [low, high] = indices(args.count)
      .slice(1 + (given % 2))
      .flatMap((position) => limitsArgument(args, position));
    const divisors: Scalar[] = [];
    const result = mapped(f, (entry) => {
      const integral = antiderivative(entry, x);
      divisors.push(...integral.divisors);
      return high ? valueAtLimit(integral, x, high).minus(valueAtLimit(integral, x, low)) : integral.value;
    });
    warnOfExceptions(args, 'This integral', eachZero(divisors), f.entries);
    return [new Exact(result, { ...inheritedManner([f]), ...OF_UNKNOWNS })];
  },
});
