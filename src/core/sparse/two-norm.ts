import { subtract } from '../array/arithmetic';
import { type Dense, dense, mapParts, scaled } from '../array/dense';
import { entrywiseNorm } from '../linalg/norms';
import { largestPart } from '../linalg/structure';
import { seededState, Twister } from '../random/twister';
import { type Csc, withValues } from './csc';
import { adjointTimesDense, sparseTimesDense } from './product';

const MOST_STEPS = 4000;
const STEPS_PER_TEST = 20;

/** The largest singular value of the bidiagonal matrix whose entries, read along the band, are `entries`: by bisection. */
function largestOfBidiagonal(entries: readonly number[]): number {
  let [low, high] = [0, 2 * Math.max(...entries)];
  for (let middle = high / 2; middle > low && middle < high; middle = (low + high) / 2) {
    // The pivots of `middle` minus the tridiagonal matrix with zeros between these entries are all positive above it.
    let pivot = middle;
    for (let k = 0; k < entries.length && pivot > 0; k++) pivot = middle - (entries[k] * entries[k]) / pivot;
    if (pivot > 0) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * The 2-norm of a finite matrix, approached from below by Golub-Kahan bidiagonalization. It stops when its estimate
 * of the relative `error` is within `tolerance`, or it runs out of steps. Lost orthogonality only repeats the largest
 * value, so no basis is kept.
 */
export function twoNormCsc(a: Csc, tolerance: number): { norm: number; error: number } {
  const scale = largestPart(a.values);
  if (scale === 0) return { norm: 0, error: 0 };
  const unit = withValues(
    a,
    mapParts(a.values, a.values.shape, (part) => part.map((x) => x / scale)),
  );
  const generator = new Twister(seededState(0));
  let current = dense(
    [a.shape[1], 1],
    new Float64Array(a.shape[1]).map(() => generator.normal()),
  );
  current = scaled(current, 1 / entrywiseNorm(current));
  let previous: Dense | undefined;
  const entries: number[] = [];
  let [norm, error] = [0, 1];
  while (error > tolerance && entries.length < MOST_STEPS) {
    const product = entries.length % 2 ? adjointTimesDense(unit, current) : sparseTimesDense(unit, current);
    const next: Dense = previous
      ? subtract(product, scaled(previous, entries[entries.length - 1]), product.shape)
      : product;
    const length = entrywiseNorm(next);
    entries.push(length);
    if (length <= Number.EPSILON) return { norm: scale * largestOfBidiagonal(entries), error: 0 };
    [previous, current] = [current, scaled(next, 1 / length)];
    if (entries.length % STEPS_PER_TEST > 0) continue;
    const better = largestOfBidiagonal(entries);
    // At its slowest the gap closes like 1 / steps², so what is left is about this many times the last gain.
    error = ((better - norm) / better) * (entries.length / STEPS_PER_TEST);
    norm = better;
  }
  return { norm: scale * norm, error };
}
