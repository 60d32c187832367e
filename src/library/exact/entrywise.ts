// Overloads that work entry by entry.

import { broadcastShape, forEachRun } from '../../core/array/broadcast';
import { indices } from '../../core/array/shape';
import type { Scalar } from '../../core/exact/field';
import { gcd, lcm } from '../../core/exact/integer';
import { checkedExactCount } from '../../core/exact/limits';
import { mapped, productOf } from '../../core/exact/matrix';
import { absolute } from '../../core/exact/square-root';
import { IMAGINARY_UNIT, ONE, Surd, ZERO } from '../../core/exact/surd';
import { checkpoint } from '../../core/interrupt';
import { floorOfConstant } from '../../core/symbolic/constants';
import { digitsOf } from '../../core/symbolic/digits';
import { Expression, fractionOf, hasUnknowns } from '../../core/symbolic/expression';
import { ELEMENTARY, raisedTo } from '../../core/symbolic/functions';
import { gcd as polynomialGcd } from '../../core/symbolic/gcd';
import { scalarText } from '../../core/symbolic/notation';
import { leadingNumber } from '../../core/symbolic/polynomial';
import { lengthFrom, sizeOf } from '../../core/symbolic/radical';
import { compareConstants } from '../../core/symbolic/sign';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import type { Entries } from './positions';
import { Exact, exactArgument } from './value';

function unary(rule: (x: Scalar, args: Args) => Scalar): Overload {
  return (args) => [new Exact(mapped(exactArgument(args, 0), (x) => rule(x, args)))];
}

/** Applies `rule` to the entries of the first two arguments, which are `a` and `b`, repeating a size of 1 as needed. */
export function paired<A, B, Result>(
  args: Args,
  a: Entries<A>,
  b: Entries<B>,
  rule: (x: A, y: B, args: Args) => Result,
): Entries<Result> {
  const shape = broadcastShape(a.shape, b.shape);
  if (!shape) {
    throw args.error(
      `cannot combine ${args.describe(0)} with ${args.describe(1)} entry by entry: their sizes differ.`,
      'Along each dimension the sizes must be equal, or one of them 1.',
    );
  }
  const entries = new Array<Result>(checkedExactCount(shape));
  forEachRun(a.shape, b.shape, shape, (from, to, i, iStep, j, jStep) => {
    for (let k = 0; k < to - from; k++) {
      if (k % 256 === 0) checkpoint();
      entries[from + k] = rule(a.entries[i + k * iStep], b.entries[j + k * jStep], args);
    }
  });
  return { shape, entries };
}

function binary(rule: (x: Scalar, y: Scalar, args: Args) => Scalar): (args: Args) => Exact[] {
  return (args) => [new Exact(paired(args, exactArgument(args, 0), exactArgument(args, 1), rule))];
}

function byParts(rule: (x: Scalar) => Scalar): (x: Scalar) => Scalar {
  return (x) => rule(x.real()).plus(rule(x.imaginary()).times(IMAGINARY_UNIT));
}

function symmetric(rule: (size: Scalar) => Scalar): (x: Scalar) => Scalar {
  return byParts((x) => (compareConstants(x, ZERO) < 0 ? rule(x.negated()).negated() : rule(x)));
}

const fix = symmetric(floorOfConstant);

function remainder(round: (x: Scalar) => Scalar): Overload {
  return binary((x, y, args) => {
    if (!digitsOf(x).isReal || !digitsOf(y).isReal) throw args.error('needs real numbers.');
    return y.isZero && round === floorOfConstant ? x : x.minus(y.times(round(x.dividedBy(y))));
  });
}

/** Among plain numbers the result must be a plain number too. */
export function absoluteValue(x: Scalar): Scalar {
  return x instanceof Surd ? absolute(x) : sizeOf(x);
}

function whole(x: Scalar, args: Args): bigint {
  if (x instanceof Surd && x.isInteger) return x.whole;
  throw args.error(`needs whole numbers, but was given ${scalarText(x, 60)}.`);
}

function commonDivisor(x: Scalar, y: Scalar, args: Args): Scalar {
  if (!hasUnknowns(x) && !hasUnknowns(y)) return Surd.of(gcd(whole(x, args), whole(y, args)));
  const [a, b] = [x, y].map(fractionOf);
  if (typeof a.denominator !== 'bigint' || typeof b.denominator !== 'bigint')
    throw args.error('needs whole numbers or polynomials.');
  return Expression.of(polynomialGcd(a.numerator, b.numerator), lcm(a.denominator, b.denominator));
}

function commonMultiple(x: Scalar, y: Scalar, args: Args): Scalar {
  const divisor = commonDivisor(x, y, args);
  const multiple = divisor.isZero ? divisor : x.times(y).dividedBy(divisor);
  return leadingNumber(fractionOf(multiple).numerator) < 0n ? multiple.negated() : multiple;
}

/** Past this, a factorial or binomial coefficient is over the limit on digits. */
const MOST_FACTORS = 400_000n;

/** `n (n − 1) …`, with `count` factors. */
function falling(n: Scalar, count: bigint, args: Args): Scalar {
  if (count < 0n || count > MOST_FACTORS)
    throw args.error(`needs a count from 0 to ${MOST_FACTORS}, but was given ${count}.`);
  return productOf(indices(Number(count)).map((k) => n.minus(Surd.of(k))));
}

function binomial(n: Scalar, k: Scalar, args: Args): Scalar {
  const [top, chosen] = [whole(n, args), whole(k, args)];
  if (chosen < 0n || chosen > top) throw args.error(`needs k from 0 to n, but was given n = ${top} and k = ${chosen}.`);
  const count = 2n * chosen > top ? top - chosen : chosen;
  return falling(n, count, args).dividedBy(falling(Surd.of(count), count, args));
}

/** `sin`, `exp` and their like. */
export const elementary = Object.fromEntries(Object.entries(ELEMENTARY).map(([name, rule]) => [name, unary(rule)]));

export const entrywise = {
  plus: binary((x, y) => x.plus(y)),
  minus: binary((x, y) => x.minus(y)),
  times: binary((x, y) => x.times(y)),
  rdivide: binary((x, y) => x.dividedBy(y)),
  ldivide: binary((x, y) => y.dividedBy(x)),
  power: binary((x, y) => raisedTo(x, y, true)),
  uminus: unary((x) => x.negated()),
  uplus: unary((x) => x),
  abs: unary(absoluteValue),
  sqrt: unary((x) => raisedTo(x, ONE.over(2n), true)),
  hypot: binary((x, y) => lengthFrom(x.times(x.conjugate()).plus(y.times(y.conjugate())))),
  sign: unary((x) => (x.isZero ? x : x.dividedBy(absoluteValue(x)))),
  real: unary((x) => x.real()),
  imag: unary((x) => x.imaginary()),
  conj: unary((x) => x.conjugate()),
  complex: binary((x, y) => x.plus(y.times(IMAGINARY_UNIT))),
  floor: unary(byParts(floorOfConstant)),
  ceil: unary(byParts((x) => floorOfConstant(x.negated()).negated())),
  round: unary(symmetric((size) => floorOfConstant(size.plus(ONE.over(2n))))),
  fix: unary(fix),
  mod: remainder(floorOfConstant),
  rem: remainder(fix),
  gcd: binary(commonDivisor),
  lcm: binary(commonMultiple),
  factorial: unary((n, args) => falling(n, whole(n, args), args)),
  nchoosek(args) {
    if (exactArgument(args, 0).entries.length !== 1) throw args.mismatch(0, 'a single exact number');
    return binary(binomial)(args);
  },
} satisfies Record<string, Overload>;
