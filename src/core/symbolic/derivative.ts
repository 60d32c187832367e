// Derivatives and Taylor polynomials.
import type { Scalar } from '../exact/field';
import { UndefinedValue } from '../exact/limits';
import { ONE, Surd, ZERO } from '../exact/surd';
import type { UserError } from '../user-error';
import { type Atom, type Unknown, unknownAtom } from './atom';
import { denominatorOf, dependsOn, Expression, fromAtom, numeratorOf } from './expression';
import { logarithm, multipleOf } from './functions';
import { beyondSymbols } from './limits';
import { scalarText } from './notation';
import { derivative as formalDerivative, type Polynomial } from './polynomial';
import { substituted, valueAt } from './substitute';
import { coefficientsOf } from './univariate';

function atomDerivative(atom: Atom, x: Unknown): Scalar {
  const self = fromAtom(atom);
  if (!dependsOn(self, x)) return ZERO;
  if ('part' in atom) {
    const argument = atom.part.times(atom.unit);
    const slope = derivativeOf(argument, x);
    if (atom.kind === 'sin') return slope.times(multipleOf('cos', argument));
    if (atom.kind === 'cos') return slope.times(multipleOf('sin', argument)).negated();
    if (!atom.base) return self.times(slope);
    const fromBase = argument.times(derivativeOf(atom.base, x)).dividedBy(atom.base);
    return self.times(slope.isZero ? fromBase : fromBase.plus(slope.times(logarithm(atom.base))));
  }
  if (!('argument' in atom)) return ONE;
  const slope = derivativeOf(atom.argument, x);
  if (atom.kind === 'log') return slope.dividedBy(atom.argument);
  if (atom.kind === 'sqrt') return slope.dividedBy(self).over(2n);
  if (x.assumption.real) return slope.conjugate();
  throw beyondSymbols(
    `${scalarText(self, 60)} has no derivative while ${x.name} may be complex.`,
    `Declare it with syms ${x.name} real. A' and abs bring in conjugates; A.' does not.`,
  );
}

export function derivativeOf(value: Scalar, x: Unknown): Scalar {
  if (!(value instanceof Expression) || !dependsOn(value, x)) return ZERO;
  const slopes = value.atoms.map((atom) => atomDerivative(atom, x));
  const byChainRule = (p: Polynomial): Scalar =>
    value.atoms.reduce<Scalar>(
      (sum, atom, k) => (slopes[k].isZero ? sum : sum.plus(slopes[k].times(Expression.of(formalDerivative(p, atom))))),
      ZERO,
    );
  return byChainRule(value.numerator)
    .minus(value.times(byChainRule(value.denominator)))
    .dividedBy(denominatorOf(value));
}

/** The distance along the line from the centre to the point. No user's name has a space. */
const STEP = unknownAtom(' step', { real: true });
/** A denominator that vanishes to a higher order than this at the centre is taken for a pole. */
const MOST_CANCELLED = 30;

/** The Taylor coefficients at 0, each worked out when first asked for. */
function seriesOf(value: Scalar): (k: number) => Scalar {
  const found: Scalar[] = [];
  let next = value;
  return (k) => {
    while (found.length <= k) {
      if (found.length > 0) next = derivativeOf(next, STEP).dividedBy(Surd.of(found.length));
      found.push(valueAt(next, STEP, ZERO));
    }
    return found[k];
  };
}

/** The terms of total degree below `order`, around the `centre` of each unknown. */
export function taylorOf(
  value: Scalar,
  unknowns: readonly Unknown[],
  centre: readonly Scalar[],
  order: number,
): Scalar {
  const along = substituted(value, (unknown) => {
    const start = centre[unknowns.findIndex(({ key }) => key === unknown.key)];
    return start?.plus(fromAtom(unknown).minus(start).times(fromAtom(STEP)));
  });
  const singular = (): UserError =>
    beyondSymbols(
      `${scalarText(value, 60)} has no Taylor series at that point.`,
      'Choose another point: taylor(f, x, 1).',
    );
  // The two sides have their own series, so that a zero that they share, as in sin(x)/x, cancels.
  const [top, bottom] = [numeratorOf(along), denominatorOf(along)].map(seriesOf);
  const terms: Scalar[] = [];
  try {
    let shift = 0;
    for (; bottom(shift).isZero; shift++) if (!top(shift).isZero || shift > MOST_CANCELLED) throw singular();
    for (let k = 0; k < order; k++) {
      const rest = terms.reduce((sum, term, j) => sum.minus(term.times(bottom(shift + k - j))), top(shift + k));
      terms.push(rest.dividedBy(bottom(shift)));
    }
  } catch (error) {
    throw error instanceof UndefinedValue ? singular() : error;
  }
  const sum = terms.reduce((total, term) => total.plus(term), ZERO);
  // Along each line a series exists, but they make up a polynomial only if the function is smooth.
  const isPolynomial = (unknown: Unknown): boolean => coefficientsOf(sum, unknown) !== undefined;
  if (!unknowns.every(isPolynomial)) throw singular();
  return sum;
}
