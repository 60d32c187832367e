/** Roots, logarithms, powers and Sylvester equations of square matrices, through the Schur form. */

import { type Complex, expComplex, logComplex, powerComplex, sqrtComplex } from '../../array/complex';
import { entryAt, plus, setEntryAt, size } from '../../array/complex-values';
import { type Dense, dense, filled, identity, isAllFinite, scaled } from '../../array/dense';
import { diagonalOf } from '../../array/move';
import { indices } from '../../array/shape';
import { checkpoint } from '../../interrupt';
import { combination, scaledColumns } from '../eigen/arrange';
import { balance, unbalance } from '../eigen/balance';
import { complexColumn } from '../eigen/general';
import { type Similarity, schur, triangularSchur } from '../eigen/schur';
import { multiply } from '../multiply';
import { oneNorm } from '../norms';
import { bandwidths, largestPart } from '../structure';
import { numericalRank } from '../svd/subspaces';
import { isDiagonal, liftRoundedZeros, ofNormalMatrix, type ScalarFunction, throughEigenvectors } from './entrywise';
import { exponential } from './exponential';
import { triangularLogarithm, triangularRoot, triangularSylvester } from './triangular';

interface FunctionValue {
  readonly result: Dense;
  /** True if the matrix is singular to working precision, in a way that spoils the result. */
  readonly singular?: boolean;
  /** True if an eigenvalue lies on the negative real axis, where there is no principal value. */
  readonly negative?: boolean;
  /** How far undoing the function lands from the matrix, relative to its norm. */
  readonly residual?: number;
}

/** A result whose residual is not below this is not to be trusted. */
export const RESIDUAL_LIMIT = 1e-6;

/** Angles by which the branch cut may be turned, to clear what rounding makes of Jordan blocks of growing size. */
const TURNS = [1e-6, 1e-4, 1e-2, 0.2];

/** How many times the usual rounding error a repeated eigenvalue with all its vectors may be off. */
const SPREAD = 100;

function flags(values: Dense, noise: number): { singular: boolean; negative: boolean } {
  const all = indices(values.re.length).map((k) => entryAt(values, k));
  return {
    singular: all.some((value) => size(value) <= noise),
    negative: all.some((value) => value.re < 0 && value.im === 0),
  };
}

function relativeMiss(a: Dense, rebuilt: Dense): number {
  const miss = oneNorm(combination([1, a], [-1, rebuilt]));
  return miss === 0 ? 0 : miss / oneNorm(a);
}

function realPart(a: Dense): Dense {
  return dense(a.shape, a.re);
}

/** The triangular Schur form of the balanced matrix. */
class Triangularized {
  readonly t: Dense;
  readonly values: Dense;
  /** The size of the rounding errors in the eigenvalues. */
  readonly noise: number;
  private readonly left: Dense;
  private readonly right: Dense;

  constructor(private readonly a: Dense) {
    const n = a.shape[0];
    const { lower, upper } = bandwidths(a);
    const balanced = balance(a, { permute: false, scale: lower > 0 && upper > 0 });
    // A slight gain in norm is not worth the errors that undoing the scaling may magnify.
    const useful = oneNorm(balanced.balanced) < oneNorm(a) / 10;
    const { u, t } = triangularSchur(schur(useful ? balanced.balanced : a));
    this.t = t;
    this.noise = lower === 0 || upper === 0 ? 0 : n * Number.EPSILON * largestPart(t);
    this.values = diagonalOf(t);
    liftRoundedZeros(this.values, this.noise);
    const { re, im } = this.values;
    // A negative eigenvalue that rounding has moved off the branch cut goes back onto it.
    for (let k = 0; im && k < n; k++)
      if (re[k] < 0 && Math.abs(im[k]) < Math.min(SPREAD * this.noise, -1e-8 * re[k])) im[k] = 0;
    for (let k = 0; k < n; k++) setEntryAt(t, k * (n + 1), entryAt(this.values, k));
    [this.left, this.right] = useful ? [unbalance(balanced, u), unbalance(balanced, u, 'left')] : [u, u];
  }

  /** Rounding can move a zero eigenvalue far from zero, but not a zero singular value. */
  isSingular(): boolean {
    const { t, values, noise } = this;
    return flags(values, noise).singular || (noise > 0 && numericalRank(t) < t.shape[0]);
  }

  /**
   * Applies a function with a branch cut, which `f` computes for T with the cut turned by an angle, and checks it by
   * `undo`. Rounding can split a repeated negative eigenvalue across the cut, which ruins the result. The cut is then
   * turned until it passes below them all.
   */
  apply(f: (turn: number) => Dense, undo: (x: Dense) => Dense): Required<Omit<FunctionValue, 'singular'>> {
    const { a, values } = this;
    const attempt = (turn: number) => {
      const negative = turn > 0 || flags(values, 0).negative;
      const result = this.restored(f(turn), !negative);
      return { result, negative, residual: relativeMiss(a, undo(result)) };
    };
    const principal = attempt(0);
    if (principal.residual < RESIDUAL_LIMIT) return principal;
    for (const turn of TURNS) {
      if (!values.im?.some((im, k) => im < 0 && im > turn * values.re[k])) continue;
      const turned = attempt(turn);
      if (turned.residual < RESIDUAL_LIMIT) return turned;
    }
    return principal;
  }

  logarithm(): FunctionValue {
    const { t } = this;
    if (flags(this.values, 0).singular) return { result: filled(t.shape, NaN), residual: NaN };
    return this.apply((turn) => {
      const log = triangularLogarithm(timesScalar(t, expComplex(0, -turn)));
      return turn === 0 ? log : combination([1, log], [1, timesScalar(identity(t.shape[0]), { re: 0, im: turn })]);
    }, exponential);
  }

  /** The function of a singular matrix by its eigenvectors, with what is left of the zero eigenvalues dropped. */
  diagonalized(f: ScalarFunction, staysReal: boolean): Dense | undefined {
    const noise = SPREAD * this.noise;
    const image = throughEigenvectors(this.t, f, noise);
    const negative = this.values.re.some((re, k) => re < -noise && !this.values.im?.[k]);
    return image && this.restored(image, staysReal && !negative);
  }

  private restored(x: Dense, staysReal: boolean): Dense {
    const full = multiply(multiply(this.left, x), this.right, { adjointRight: true });
    return staysReal && !this.a.im ? realPart(full) : full;
  }
}

function evaluate(a: Dense, f: ScalarFunction, general: () => FunctionValue): FunctionValue {
  if (!isDiagonal(a) && !isAllFinite(a)) return { result: filled(a.shape, NaN) };
  const normal = ofNormalMatrix(a, f);
  return normal ? { result: normal.result, ...flags(normal.values, normal.noise) } : general();
}

/** The principal square root. `singular` is set only if the result is no root. */
export function squareRoot(a: Dense): FunctionValue & { readonly residual: number } {
  const square = (x: Dense): Dense => multiply(x, x);
  const { result, residual = relativeMiss(a, square(result)) } = evaluate(a, sqrtComplex, () => {
    const form = new Triangularized(a);
    const root = form.apply((turn) => {
      const turned = triangularRoot(timesScalar(form.t, expComplex(0, -turn)), form.noise);
      return timesScalar(turned, expComplex(0, turn / 2));
    }, square);
    const other = root.residual < RESIDUAL_LIMIT ? undefined : form.diagonalized(sqrtComplex, true);
    return other ? { result: other } : root;
  });
  return { result, residual, singular: isAllFinite(a) && !(residual < RESIDUAL_LIMIT) };
}

/** The principal logarithm. */
export function logarithm(a: Dense): FunctionValue {
  return evaluate(a, logComplex, () => {
    const form = new Triangularized(a);
    return { ...form.logarithm(), singular: form.isSingular() };
  });
}

function timesScalar(a: Dense, factor: Complex): Dense {
  return factor.im === 0 ? scaled(a, factor.re) : scaledColumns(a, complexColumn(new Array(a.shape[1]).fill(factor)));
}

/** `a` to a whole power that is not negative, by repeated squaring. */
export function wholePower(a: Dense, exponent: number): Dense {
  let result: Dense | undefined;
  for (let rest = exponent, square = a; rest > 0; rest = Math.floor(rest / 2)) {
    checkpoint();
    if (rest % 2 === 1) result = result ? multiply(result, square) : square;
    if (rest > 1) square = multiply(square, square);
  }
  return result ?? identity(a.shape[0]);
}

/** The principal value of `a` to any power. */
export function fractionalPower(a: Dense, exponent: Complex): FunctionValue {
  if (exponent.re === 0.5 && exponent.im === 0) return squareRoot(a);
  const f: ScalarFunction = (re, im) => powerComplex(re, im, exponent.re, exponent.im);
  const value = evaluate(a, f, () => {
    const form = new Triangularized(a);
    const singular = form.isSingular();
    const direct = singular && form.diagonalized(f, exponent.im === 0);
    if (direct) return { result: direct, singular };
    const { result, residual } = form.logarithm();
    return { result: exponential(timesScalar(result, exponent)), singular, residual };
  });
  // A positive power of zero is zero, but the way through the logarithm does not find that.
  const spoilt = exponent.re <= 0 || value.residual !== undefined || !isAllFinite(value.result);
  return { ...value, singular: value.singular && spoilt };
}

/** A number to the power of a matrix. */
export function powerOfNumber(base: Complex, a: Dense): Dense {
  const f: ScalarFunction = (re, im) => powerComplex(base.re, base.im, re, im);
  return evaluate(a, f, () => ({
    result:
      size(base) === 0
        ? (throughEigenvectors(a, f, 0) ?? filled(a.shape, NaN))
        : exponential(timesScalar(a, logComplex(base.re, base.im))),
  })).result;
}

/** Solves A X + X B = C for finite A and B. `singular` says that A and -B share an eigenvalue. */
export function solveSylvester(a: Dense, b: Dense, c: Dense): FunctionValue {
  const [left, right]: Similarity[] = [a, b].map((side) => triangularSchur(schur(side)));
  const turned = multiply(multiply(left.u, c, { adjointLeft: true }), right.u);
  const x = multiply(multiply(left.u, triangularSylvester(left.t, right.t, turned)), right.u, { adjointRight: true });
  const noise = Math.max(...c.shape) * Number.EPSILON * Math.max(largestPart(left.t), largestPart(right.t));
  const [first, second] = [diagonalOf(left.t), diagonalOf(right.t)];
  const shared = first.re.some((_, i) =>
    second.re.some((_, j) => size(plus(entryAt(first, i), entryAt(second, j))) <= noise),
  );
  // Defective eigenvalues hide a shared value behind rounding, but then the solution is out of all proportion.
  const singular = shared || largestPart(x) * noise > largestPart(c);
  return { result: a.im || b.im || c.im ? x : realPart(x), singular };
}
