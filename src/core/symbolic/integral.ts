// Antiderivatives of polynomials times exponentials, sines and cosines of linear arguments.

import type { Scalar } from '../exact/field';
import { ONE, Surd, ZERO } from '../exact/surd';
import type { UserError } from '../user-error';
import { type Atom, atomsOf, type Unknown } from './atom';
import { derivativeOf } from './derivative';
import { dependsOn, Expression, fractionOf, fromAtom } from './expression';
import { cosineAndSine } from './functions';
import { beyondSymbols } from './limits';
import { scalarText } from './notation';
import { add, coefficientsIn, divide, fromTerm, monomial, multiply, type Polynomial, termsOf } from './polynomial';
import { decide } from './sign';
import { valueAt } from './substitute';
import { coefficientsOf } from './univariate';
import { wavesOf } from './waves';

export interface Antiderivative {
  readonly value: Scalar;
  /** What it was divided by, and so where it does not hold. */
  readonly divisors: readonly Scalar[];
  /** For each of its parts, the r of its factor exp(r x). */
  readonly rates: readonly Scalar[];
}

/** Of `p e^(rate x) (u cos + v sin)(angle)`, by parts until the polynomial is gone; without the exponential. */
function byParts(p: Scalar, rate: Scalar, angle: Scalar, isCosine: boolean, x: Unknown): Antiderivative {
  const speed = derivativeOf(angle, x);
  const divisor = rate.times(rate).plus(speed.times(speed));
  const [cosine, sine] = cosineAndSine(angle);
  let [sum, u, v]: Scalar[] = [ZERO, isCosine ? ONE : ZERO, isCosine ? ZERO : ONE];
  for (let rest = p; !rest.isZero; rest = derivativeOf(rest, x).negated()) {
    [u, v] = [u.times(rate).minus(v.times(speed)), u.times(speed).plus(v.times(rate))].map((c) => c.dividedBy(divisor));
    sum = sum.plus(rest.times(u.times(cosine).plus(v.times(sine))));
  }
  return { value: sum, divisors: [divisor], rates: [rate] };
}

function ofPolynomial(p: Scalar, x: Unknown): Scalar {
  const coefficients = coefficientsOf(p, x) as Scalar[];
  const raise = (sum: Scalar, c: Scalar, k: number): Scalar =>
    sum.plus(c.dividedBy(Surd.of(coefficients.length - k))).times(fromAtom(x));
  return coefficients.reduce(raise, ZERO);
}

export function antiderivative(value: Scalar, x: Unknown): Antiderivative {
  const refusal = (): UserError =>
    beyondSymbols(
      `int cannot integrate ${scalarText(value, 60)}: it takes polynomials in ${x.name}, times sines, cosines and exponentials of linear arguments.`,
      'For a number, write integral(matlabFunction(f), a, b).',
    );
  const { numerator, denominator } = fractionOf(value);
  const varies = (atom: Atom): boolean => atom.key !== x.key && dependsOn(fromAtom(atom), x);
  const isLinear = (atom: Atom): boolean =>
    'part' in atom && !(atom.base && dependsOn(atom.base, x)) && coefficientsOf(atom.part, x)?.length === 2;
  if (!atomsOf(numerator, denominator).filter(varies).every(isLinear)) throw refusal();
  const decay = atomsOf(denominator)
    .filter((atom) => atom.kind === 'power' && varies(atom))
    .map((atom) =>
      monomial(
        atom,
        coefficientsIn(denominator, atom).findIndex((c) => c !== 0n),
      ),
    )
    .reduce(multiply, 1n);
  const constant = Expression.of(divide(denominator, decay));
  if (dependsOn(constant, x)) throw refusal();
  const { waves, scale } = wavesOf(numerator, varies);
  const growing = new Set(atomsOf(numerator).flatMap((atom) => (varies(atom) ? atom.key : [])));
  const parts = waves.flatMap(({ kind, angle, amplitude }) => {
    const byGrowth = new Map<string, { growth: Polynomial; p: Polynomial }>();
    for (const { coefficient, powers } of termsOf(amplitude)) {
      const [inside, outside] = [true, false].map((side) => powers.filter(([{ key }]) => growing.has(key) === side));
      const key = inside.map(([atom, k]) => `${atom.key}^${k}`).join();
      const p = add(byGrowth.get(key)?.p ?? 0n, fromTerm({ coefficient, powers: outside }));
      byGrowth.set(key, { growth: fromTerm({ coefficient: 1n, powers: inside }), p });
    }
    return [...byGrowth.values()].map(({ growth, p }): Antiderivative => {
      const factor = Expression.of(growth, decay);
      const rate = derivativeOf(factor, x).dividedBy(factor);
      if (rate.isZero && angle.isZero)
        return { value: ofPolynomial(Expression.of(p), x).times(factor), divisors: [], rates: [rate] };
      const part = byParts(Expression.of(p), rate, angle, kind === 'cos', x);
      return { ...part, value: part.value.times(factor) };
    });
  });
  const sum = parts.reduce<Scalar>((total, part) => total.plus(part.value), ZERO);
  return {
    value: sum.over(scale).dividedBy(constant),
    divisors: parts.flatMap((part) => part.divisors),
    rates: parts.flatMap((part) => part.rates),
  };
}

export type Limit = Scalar | 'Inf' | '-Inf';

export function valueAtLimit({ value, rates }: Antiderivative, x: Unknown, limit: Limit): Scalar {
  if (typeof limit !== 'string') return valueAt(value, x, limit);
  if (rates.every((rate) => decide(rate.real(), limit === 'Inf' ? '<' : '>'))) return ZERO;
  throw beyondSymbols(
    `int goes to ${limit} only where every term has an exponential that is known to decay.`,
    'Say which unknowns are positive, as in syms s positive.',
  );
}
