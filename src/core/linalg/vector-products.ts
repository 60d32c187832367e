import { type Dense, widened, zeros } from '../array/dense';
import { around, withSize } from '../array/shape';

function stridedDot(x: Float64Array, y: Float64Array, first: number, count: number, step: number): number {
  let sum = 0;
  for (let k = 0, at = first; k < count; k++, at = (at + step) | 0) sum += x[at] * y[at];
  return sum;
}

/** The sums of `conj(a) .* b` along a zero-based dimension. `b` is read in the shape of `a`. */
export function dotAlong(a: Dense, b: Dense, dimension: number): Dense {
  const { inner, length, outer } = around(a.shape, dimension);
  const result = zeros(withSize(a.shape, dimension, 1), Boolean(a.im || b.im));
  const add = (x?: Float64Array, y?: Float64Array, sums?: Float64Array, sign = 1): void => {
    if (!x || !y || !sums) return;
    for (let o = 0; o < outer; o++) {
      for (let i = 0; i < inner; i++) {
        sums[i + o * inner] += sign * stridedDot(x, y, i + o * inner * length, length, inner);
      }
    }
  };
  add(a.re, b.re, result.re);
  add(a.im, b.im, result.re);
  add(a.re, b.im, result.im);
  add(a.im, b.re, result.im, -1);
  return result;
}

/** The cross products along a zero-based dimension of length 3. `b` is read in the shape of `a`. */
export function crossAlong(a: Dense, b: Dense, dimension: number): Dense {
  const { inner, outer } = around(a.shape, dimension);
  const result = zeros(a.shape, Boolean(a.im || b.im));
  const add = (x: Float64Array, y: Float64Array, z: Float64Array, sign = 1): void => {
    for (let o = 0; o < outer; o++) {
      for (let first = 3 * o * inner, i = 0; i < inner; i++, first++) {
        for (let k = 0; k < 3; k++) {
          const [next, last] = [first + ((k + 1) % 3) * inner, first + ((k + 2) % 3) * inner];
          z[first + k * inner] += sign * (x[next] * y[last] - x[last] * y[next]);
        }
      }
    }
  };
  add(a.re, b.re, result.re);
  if (result.im) {
    const [aIm, bIm] = [widened(a).im, widened(b).im];
    add(aIm, bIm, result.re, -1);
    add(a.re, bIm, result.im);
    add(aIm, b.re, result.im);
  }
  return result;
}
