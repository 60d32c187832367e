import { firstNonSingleton, isBlank } from '../../core/array/shape';
import type { Scalar } from '../../core/exact/field';
import {
  columnsOf,
  fromColumns,
  innerProduct,
  productOf,
  sumOf,
  transposed,
  type Vector,
} from '../../core/exact/matrix';
import { Surd } from '../../core/exact/surd';
import { checkpoint } from '../../core/interrupt';
import { lengthFrom } from '../../core/symbolic/radical';
import { compareConstants } from '../../core/symbolic/sign';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { Exact, exactArgument, exactScalar } from './value';

type Rule = (line: Vector) => Vector;

/** Applies `rule` to every column, or for dimension 1 to every row. */
function along(a: Exact, dimension: number, rule: Rule): Exact {
  const source = dimension === 0 ? a : transposed(a);
  const lines = columnsOf(source).map((line) => {
    checkpoint();
    return rule(line);
  });
  const length = (lines[0] ?? rule(new Array<Scalar>(source.shape[0]).fill(Surd.of(1)))).length;
  const result = fromColumns(length, lines);
  return new Exact(dimension === 0 ? result : transposed(result));
}

function dimensionArgument(args: Args, position: number, a: Exact): number {
  const dimension = args.has(position) ? args.dimension(position) : firstNonSingleton(a.shape);
  if (dimension > 1) throw args.error('works along dimension 1 or 2 of an exact matrix.');
  return dimension;
}

/** The forms `f(A)`, `f(A, dim)` and `f(A, 'all')`, with `dim` at `position`. */
function reduce(args: Args, position: number, rule: (line: Vector) => Scalar): Exact[] {
  const a = exactArgument(args, 0);
  args.takeFlag('omitnan', 'includenan');
  if (args.takeFlag('all') || (isBlank(a.shape) && !args.has(position))) return [exactScalar(rule(a.entries))];
  return [along(a, dimensionArgument(args, position, a), (line) => [rule(line)])];
}

function scan(combine: (soFar: Scalar, x: Scalar) => Scalar): Overload {
  return (args) => {
    const a = exactArgument(args, 0);
    const rule: Rule = (line) => {
      const results: Scalar[] = [];
      for (const x of line) results.push(results.length ? combine(results[results.length - 1], x) : x);
      return results;
    };
    return [along(a, dimensionArgument(args, 1, a), rule)];
  };
}

function meanOf(line: Vector): Scalar {
  return sumOf(line).over(BigInt(line.length));
}

function medianOf(line: Vector): Scalar {
  return meanOf(line.toSorted(compareConstants).slice((line.length - 1) >> 1, (line.length >> 1) + 1));
}

function spread(finish: (variance: Scalar) => Scalar): Overload {
  return (args) => {
    const weight = args.has(1) && !args.isText(1) ? args.integer(1, 0) : 0;
    if (weight > 1) throw args.error('takes 0 or 1 as the weight of an exact matrix.');
    return reduce(args, 2, (line) => {
      const mean = meanOf(line);
      const deviations = line.map((x) => x.minus(mean));
      return finish(innerProduct(deviations, deviations).over(BigInt(Math.max(1, line.length - 1 + weight))));
    });
  };
}

/** Two arrays of one size, or two vectors of one length, the second then laid like the first. */
function matchedPair(args: Args): [Exact, Exact] {
  const [a, b] = [exactArgument(args, 0), exactArgument(args, 1)];
  const vectors = a.shape.includes(1) && b.shape.includes(1);
  if (a.entries.length !== b.entries.length || (!vectors && a.shape[0] !== b.shape[0])) {
    throw args.error(`needs arguments of the same size, but was given ${args.describe(0)} and ${args.describe(1)}.`);
  }
  return [a, new Exact({ shape: a.shape, entries: b.entries })];
}

function alongPair(a: Exact, b: Exact, dimension: number, rule: (u: Vector, v: Vector) => Vector): Exact[] {
  const others = columnsOf(dimension === 0 ? b : transposed(b));
  return [along(a, dimension, (line) => rule(line, others.shift() ?? line))];
}

/** `diff` of numbers. */
export function differences(args: Args): Exact[] {
  let a = exactArgument(args, 0);
  const order = args.has(1) ? args.integer(1, 0) : 1;
  if (a.entries.length === 1 && order > 0 && !args.has(2)) return [new Exact({ shape: [0, 0], entries: [] })];
  const dimension = dimensionArgument(args, 2, a);
  for (let k = 0; k < order && a.shape[dimension] > 0; k++) {
    a = along(a, dimension, (line) => line.slice(1).map((x, i) => x.minus(line[i])));
  }
  return [a];
}

export const reductions = {
  sum: (args) => reduce(args, 1, sumOf),
  prod: (args) => reduce(args, 1, productOf),
  mean: (args) => reduce(args, 1, meanOf),
  median: (args) => reduce(args, 1, medianOf),
  var: spread((variance) => variance),
  std: spread(lengthFrom),
  vecnorm(args) {
    if (args.has(1) && args.number(1) !== 2)
      throw args.error('gives only the 2-norms of an exact matrix.', 'Use norm, or convert with double(…).');
    return reduce(args, 2, (line) => lengthFrom(innerProduct(line, line)));
  },
  cumsum: scan((sum, x) => sum.plus(x)),
  cumprod: scan((result, x) => result.times(x)),
  dot(args) {
    const [a, b] = matchedPair(args);
    return alongPair(a, b, dimensionArgument(args, 2, a), (u, v) => [innerProduct(u, v)]);
  },
  cross(args) {
    const [a, b] = matchedPair(args);
    const dimension = args.has(2) ? args.dimension(2) : a.shape.indexOf(3);
    if (a.shape[dimension] !== 3) throw args.mismatch(0, 'vectors of 3 entries');
    const minor = (u: Vector, v: Vector, i: number, j: number): Scalar => u[i].times(v[j]).minus(u[j].times(v[i]));
    return alongPair(a, b, dimension, (u, v) => [minor(u, v, 1, 2), minor(u, v, 2, 0), minor(u, v, 0, 1)]);
  },
} satisfies Record<string, Overload>;
