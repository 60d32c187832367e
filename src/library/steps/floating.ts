// The exercises in floating point, from the library's own factorizations.
import { dense } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { numeric, scalar, text } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import type { Inertia } from './spectral';

/** Relative to the vector or the matrix, less than this is taken for rounding. */
const ROUNDING = 1e-10;
/** Rounding splits a repeated eigenvalue by about √ε, so eigenvectors this near to dependent may really be so. */
const WORST_CONDITION = 1e7;

export class Floating {
  constructor(private readonly args: Args) {}

  private call(name: string, ...values: Value[]): Value {
    return this.args.session.call(name, values, 1)[0];
  }

  private numbers(name: string, ...values: Value[]): Float64Array {
    return toNumeric(this.call(name, ...values), name).re;
  }

  private size(a: Value): number {
    return this.numbers('norm', a, text('fro'))[0];
  }

  rank(a: Value): number {
    return this.numbers('rank', a)[0];
  }

  basis(a: Value): Value {
    const pivots = toNumeric(this.args.session.call('rref', [a], 2)[1], 'rref').re;
    const [{ re, im }, [rows]] = [toNumeric(a, 'basis'), a.shape];
    const picked = (part: Float64Array): Float64Array =>
      Float64Array.from(
        { length: rows * pivots.length },
        (_, k) => part[(k % rows) + rows * (pivots[Math.floor(k / rows)] - 1)],
      );
    return numeric(dense([rows, pivots.length], picked(re), im && picked(im)));
  }

  orthogonalized(a: Value, toUnits: boolean): Value {
    const [q, r] = this.args.session.call('qr', [this.basis(a), text('econ')], 2);
    const lengths = this.call('transpose', this.call('diag', r));
    return this.call('times', q, toUnits ? this.call('sign', lengths) : lengths);
  }

  projection(b: Value, a: Value): Value[] {
    const q = this.orthogonalized(a, true);
    const p = this.call('mtimes', q, this.call('mtimes', this.call('ctranspose', q), b));
    return [p, this.call('minus', b, p)];
  }

  isInSpan(b: Value, a: Value): boolean {
    return this.size(this.projection(b, a)[1]) <= ROUNDING * this.size(b);
  }

  subspaces(a: Value): Value[] {
    const sideways = this.call('transpose', a);
    return [this.basis(a), this.call('null', a), this.basis(sideways), this.call('null', sideways)];
  }

  isSelfAdjoint(a: Value): boolean {
    return this.size(this.call('minus', a, this.call('ctranspose', a))) <= a.shape[0] * Number.EPSILON * this.size(a);
  }

  private symmetrized(a: Value): Value {
    return this.call('rdivide', this.call('plus', a, this.call('ctranspose', a)), scalar(2));
  }

  diagonalForm(a: Value): Value[] {
    const [p, d] = this.args.session.call('eig', [this.isSelfAdjoint(a) ? this.symmetrized(a) : a], 2);
    if (this.numbers('cond', p)[0] <= WORST_CONDITION) return [p, d];
    throw this.args.error(
      `needs independent eigenvectors, but those of ${this.args.name(0)} are dependent to within rounding.`,
      'eig gives them as they are.',
    );
  }

  inertia(a: Value): Inertia {
    const values = this.numbers('eig', this.symmetrized(a));
    const least = values.length * Number.EPSILON * values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    const [positive, negative] = [1, -1].map((sign) => values.filter((x) => sign * x > least).length);
    const zero = values.length - positive - negative;
    if (values.some((x) => x !== 0 && Math.abs(x) <= least))
      this.args.session.warn('An eigenvalue is within rounding of zero, and is counted as zero.');
    return { positive, negative, zero };
  }
}
