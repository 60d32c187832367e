import type { Scalar } from '../exact/field';
import { UndefinedValue } from '../exact/limits';
import { deflated, polynomialDivision } from '../exact/polynomial';
import { denominatorOf, Expression, fromAtom, hasUnknowns, numeratorOf, unknownsOf } from './expression';
import { admits } from './sign';
import { valueAt } from './substitute';
import { coefficientsOf } from './univariate';
import { distinctZeros, vanishing, type Zero, zerosOf } from './zeros';

/** The ways of a split. No values of the unknowns lie in two of them, and all that were not `assumed` away in one. */
export interface Split {
  /** Where the expression is zero. */
  readonly special: readonly { readonly zero: Zero; readonly within: Case }[];
  /** Where it is not. */
  readonly general: Case;
  /** All that the general case excludes. */
  readonly zeros: readonly Zero[];
  /** Those zeros that could not be made cases. */
  readonly assumed: readonly Zero[];
}

/** The remainder of the numerator of `x` by a polynomial in one unknown. */
function remainder(x: Scalar, modulus: Scalar): Scalar {
  const [unknown] = unknownsOf([modulus]);
  const [a, b] = [x, modulus].map((p) => coefficientsOf(p, unknown) as Scalar[]);
  return deflated(polynomialDivision(a, b).remainder, fromAtom(unknown)).value;
}

function isRationalInOne(x: Scalar): boolean {
  return x instanceof Expression && x.atoms.length === 1 && x.atoms[0].kind === 'unknown';
}

/** A set of values of the unknowns: those at which `zeros` all hold and none of `excluded` does. */
export class Case {
  /** A zero that is not solved is an irreducible polynomial in one unknown, and the case is any one of its roots. */
  constructor(
    readonly zeros: readonly Zero[] = [],
    readonly excluded: readonly Zero[] = [],
  ) {}

  /** `x` as it is in this case. Throws if it is undefined there. */
  simplified(x: Scalar): Scalar {
    return this.zeros.reduce((value, zero) => {
      if ('unknown' in zero) return valueAt(value, zero.unknown, zero.value);
      if (!isRationalInOne(value)) return value;
      return remainder(numeratorOf(value), zero.expression).dividedBy(remainder(denominatorOf(value), zero.expression));
    }, x);
  }

  /** The ways in which `x`, which is simplified and not zero, could still be zero. */
  doubts(x: Scalar): Zero[] {
    // A polynomial of lower degree shares no root with an irreducible one.
    if (this.zeros.some((zero) => 'expression' in zero) && isRationalInOne(x)) return [];
    return distinctZeros([...this.excluded, ...zerosOf(x)]).slice(this.excluded.length);
  }

  /**
   * Splits where any of the `divisors` is zero. `entries` are what will be worked on in each case. With `byValue`, a
   * zero is a case only if it is solved for an unknown.
   */
  split(divisors: readonly Scalar[], entries: readonly Scalar[], byValue = false): Split {
    const zeros = distinctZeros(divisors.flatMap((x) => this.doubts(x)));
    const inOneUnknown =
      !byValue &&
      unknownsOf([...divisors, ...entries]).length === 1 &&
      entries.every((entry) => entry.isRational || isRationalInOne(entry));
    const isWorkable = (zero: Zero): boolean => 'unknown' in zero || (inOneUnknown && isRationalInOne(zero.expression));
    const assumed = zeros.filter((zero) => !isWorkable(zero));
    const excluded = [...this.excluded, ...assumed];
    const special = zeros.filter(isWorkable).flatMap((zero) => {
      const within = new Case(this.zeros, excluded).narrowed(zero, entries);
      excluded.push(zero);
      return within ? { zero, within } : [];
    });
    return { special, general: new Case(this.zeros, excluded), zeros, assumed };
  }

  /** Undefined if nothing is left of the case, or an entry has no value there. */
  private narrowed(zero: Zero, entries: readonly Scalar[]): Case | undefined {
    const step = new Case([zero]);
    try {
      for (const entry of entries) step.simplified(entry);
    } catch (error) {
      if (error instanceof UndefinedValue) return undefined;
      throw error;
    }
    const left = this.excluded.map((other) => step.simplified(vanishing(other)));
    const earlier = this.zeros.map((other) =>
      'unknown' in other ? { ...other, value: step.simplified(other.value) } : other,
    );
    const isAdmitted = (other: Zero): boolean => !('unknown' in other) || admits(other.unknown.assumption, other.value);
    if (left.some((x) => x.isZero) || !earlier.every(isAdmitted)) return undefined;
    return new Case([...earlier, zero], distinctZeros(left.filter(hasUnknowns).flatMap((x) => step.doubts(x))));
  }
}
