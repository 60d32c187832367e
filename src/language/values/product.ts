// The product of two values. Moving a large matrix costs a thin product as much as its arithmetic, so a matrix that a
// loop keeps multiplying by, as in `x = A * x`, stays in the kernels' memory. That never changes the result's bits.
import { isEdited } from '../../core/array/storage';
import { makeResident } from '../../core/kernels/scratch';
import { type Adjoints, multiply, THIN } from '../../core/linalg/multiply';
import { numeric } from './construct';
import { fittingLabels } from './labels';
import { share } from './sharing';
import type { Numeric } from './value';

const LARGE = 8192;
/** After this many products, a copy is likely to pay for itself. */
const REPEATED = 8;
/** A resident matrix must never change, so one that is written in place is copied at its next change. This keeps that rare. */
const OFTEN = 64;

const uses = new WeakMap<Float64Array, number>();

function noteUse(factor: Numeric): void {
  if (factor.im || factor.re.length < LARGE) return;
  const count = (uses.get(factor.re) ?? 0) + 1;
  uses.set(factor.re, count);
  if (count % OFTEN === 0 || (count === REPEATED && !isEdited(factor))) makeResident(share(factor).re);
}

/** The factors' inner sizes must agree. */
export function productOf(a: Numeric, b: Numeric, adjoints: Adjoints = {}): Numeric {
  const { adjointLeft, adjointRight } = adjoints;
  const m = a.shape[adjointLeft ? 1 : 0];
  const n = b.shape[adjointRight ? 0 : 1];
  if (n <= THIN && m > n) noteUse(a);
  else if (m <= THIN && n > m) noteUse(b);
  const product = multiply(a, b, adjoints);
  if (!a.labels && !b.labels) return numeric(product);
  const [rows, columns] = [a.labels?.[adjointLeft ? 'columns' : 'rows'], b.labels?.[adjointRight ? 'rows' : 'columns']];
  return numeric(product, 'double', fittingLabels(product.shape, rows, columns));
}
