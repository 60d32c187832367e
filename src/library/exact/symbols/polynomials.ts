import type { Scalar } from '../../../core/exact/field';
import { productOf } from '../../../core/exact/matrix';
import { deflated } from '../../../core/exact/polynomial';
import { ONE, Surd } from '../../../core/exact/surd';
import type { Unknown } from '../../../core/symbolic/atom';
import { dependsOn, fromAtom, hasUnknowns, primeFactors, unknownsOf } from '../../../core/symbolic/expression';
import { scalarText } from '../../../core/symbolic/notation';
import { factorsOf } from '../../../core/symbolic/radical';
import { coefficientsOf } from '../../../core/symbolic/univariate';
import type { Args } from '../../../language/args';
import { builtin, type Overload } from '../../../language/builtin';
import { unknownNamed } from '../assumptions';
import { unknownArgument, unknownsArgument } from '../unknowns';
import { approximate, exactRow, exactScalar, scalarArgument, vectorArgument } from '../value';
import { symbolicArgument, transformed } from './operand';

/** Highest power first. */
function coefficients(args: Args, value: Scalar, x: Unknown): Scalar[] {
  const found = coefficientsOf(value, x);
  if (!found) throw args.error(`needs a polynomial in ${x.name}, but was given ${scalarText(value, 60)}.`);
  return found;
}

/** Each coefficient with its product of powers, highest first. */
function termsIn(
  args: Args,
  value: Scalar,
  [x, ...others]: readonly Unknown[],
  keepsZeros: boolean,
): [Scalar, Scalar][] {
  if (value.isZero && !(keepsZeros && !x)) return [];
  if (!x) return [[value, ONE]];
  return coefficients(args, value, x).flatMap((c, k, { length }) => {
    const power = fromAtom(x).power(BigInt(length - 1 - k));
    return termsIn(args, c, others, keepsZeros).map(([coefficient, term]): [Scalar, Scalar] => [
      coefficient,
      term.times(power),
    ]);
  });
}

export const coeffs = builtin({
  forms: ['c = coeffs(p)', 'c = coeffs(p, x)', '[c, terms] = coeffs(p, [x y])', "c = coeffs(p, x, 'All')"],
  summary:
    "The nonzero coefficients of a polynomial, lowest power first. With the terms, or with 'All', which keeps the " +
    'zeros, the highest power comes first.',
  example: 'syms a x\n[c, terms] = coeffs(a*x^2 + 3*x^2 - 1, x)',
  seeAlso: ['collect', 'sym2poly'],
  call(args, wanted) {
    const all = args.takeFlag('All') !== undefined;
    const value = scalarArgument(args, 0);
    const unknowns = args.count > 1 ? unknownsArgument(args, 1) : unknownsOf([value]);
    if (all && unknowns.length > 1) throw args.error("takes 'All' with one unknown.", "Name it: coeffs(p, x, 'All').");
    const terms = value.isZero ? [] : termsIn(args, value, unknowns, all);
    if (!all && wanted < 2) terms.reverse();
    return [0, 1].map((part) => exactRow(terms.map((term) => term[part])));
  },
});

export const sym2poly = builtin({
  forms: ['c = sym2poly(p)'],
  summary: 'All the coefficients of a polynomial in one unknown as ordinary numbers, highest power first.',
  example: 'syms x\nsym2poly(x^3 - 2*x + 1/2)',
  seeAlso: ['poly2sym', 'coeffs', 'roots'],
  call(args) {
    const value = scalarArgument(args, 0);
    const [x, other] = unknownsOf([value]);
    if (other)
      throw args.error(
        `needs one unknown, but was given ${x.name} and ${other.name}.`,
        `Use coeffs(p, ${x.name}, 'All').`,
      );
    return [approximate(exactRow(x ? coefficients(args, value, x) : [value]))];
  },
});

export const poly2sym = builtin({
  forms: ['p = poly2sym(c)', 'p = poly2sym(c, t)'],
  summary: 'The polynomial with these coefficients, highest power first, in x or in the given unknown.',
  example: 'poly2sym([1 0 -2 1/2])',
  seeAlso: ['sym2poly', 'charpoly'],
  call(args) {
    const x = args.count > 1 ? unknownArgument(args, 1) : unknownNamed(args.session, 'x');
    return [exactScalar(deflated(vectorArgument(args, 0).entries, fromAtom(x)).value)];
  },
});

/** Trial division by numbers up to this factors any whole number of 12 digits. */
const MOST_DIVISOR = 1_000_000n;

function numberFactors(args: Args, { whole, denominator }: Surd): Scalar[] {
  if (whole === 0n || (whole === 1n && denominator === 1n)) return [Surd.of(whole)];
  const [above, below] = [whole < 0n ? -whole : whole, denominator].map((n) => primeFactors(n, MOST_DIVISOR));
  if ([...above, ...below].some((prime) => prime > MOST_DIVISOR ** 2n))
    throw args.error('cannot finish: a part of more than 12 digits is left that has no factor below a million.');
  return [...(whole < 0n ? [-1n] : []), ...above].map((n) => Surd.of(n)).concat(below.map((n) => Surd.of(1, n)));
}

/** One expression gives a row of its factors, with any constant first. A matrix is shown with each entry factored. */
export const factor: Overload = (args) => {
  const given = symbolicArgument(args, 0);
  if (given.type !== 'exact' || given.entries.length !== 1)
    return [transformed(given, (x) => x, { style: 'factored' })];
  const [value] = given.entries;
  if (!hasUnknowns(value))
    return [exactRow(value instanceof Surd && value.isRational ? numberFactors(args, value) : [value])];
  const unknowns = args.count > 1 ? unknownsArgument(args, 1) : given.unknowns;
  const { number, factors } = factorsOf(value);
  const all = factors.flatMap(({ base, exponent }) =>
    new Array<Scalar>(Math.abs(exponent)).fill(base.power(exponent < 0 ? -1n : 1n)),
  );
  const varying = all.filter((x) => unknowns.some((unknown) => dependsOn(x, unknown)));
  const constant = productOf([number, ...all.filter((x) => !varying.includes(x))]);
  return [exactRow(constant.isOne && varying.length > 0 ? varying : [constant, ...varying])];
};
