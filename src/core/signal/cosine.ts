// The orthonormal discrete cosine transform of type II, as the Fourier transform of the signal and its mirror image.
import { multiplyEntries } from '../array/arithmetic';
import { type Dense, dense } from '../array/dense';
import { takeSlices } from '../array/lanes';
import { sizeAlong, withSize } from '../array/shape';
import { cosPi, sinPi } from '../special/real';
import { fourier } from './fourier';

/** Slice k times `size(k)` and turned by `halfTurns(k)`. */
function turned(a: Dense, dimension: number, size: (k: number) => number, halfTurns: (k: number) => number): Dense {
  const length = sizeAlong(a.shape, dimension);
  const [re, im] = [cosPi, sinPi].map((part) => Float64Array.from({ length }, (_, k) => size(k) * part(halfTurns(k))));
  return multiplyEntries(a, dense(withSize([1, 1], dimension, length), re, im), a.shape);
}

export function cosineTransform(a: Dense, dimension: number, inverse: boolean): Dense {
  const n = sizeAlong(a.shape, dimension);
  if (a.re.length === 0) return a;
  const weight = (k: number): number => Math.sqrt((k === 0 ? 1 : 2) / n) / 2;
  const firstHalf = (whole: Dense): Dense => takeSlices(whole, dimension, n, (k) => k);
  let result: Dense;
  if (inverse) {
    const spectrum = takeSlices(a, dimension, 2 * n, (k) => (k < n ? k : k === n ? -1 : 2 * n - k));
    const shifted = turned(
      spectrum,
      dimension,
      (k) => 1 / weight(k),
      (k) => (k < n ? k : k - 2 * n) / (2 * n),
    );
    result = firstHalf(fourier(shifted, [dimension], true));
  } else {
    const mirrored = takeSlices(a, dimension, 2 * n, (k) => Math.min(k, 2 * n - 1 - k));
    result = turned(firstHalf(fourier(mirrored, [dimension], false)), dimension, weight, (k) => -k / (2 * n));
  }
  return a.im ? result : dense(result.shape, result.re);
}
