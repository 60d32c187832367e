import { expect, test } from 'vitest';
import { type Dense, dense, mapParts, widened, zeros } from '../../../src/core/array/dense';
import { convolve, normalizedFilter, runFilter } from '../../../src/core/signal/convolution';
import { randomMatrix } from '../../support/matrices';

/** Whole numbers, whose sums are exact in any order. */
const whole = (m: number, n: number, complex = false): Dense =>
  mapParts(randomMatrix(m, n, complex), [m, n], (part) => part.map((x) => Math.round(9 * x)));

function byDefinition(a: Dense, b: Dense, top: number, left: number, shape: readonly number[]): Dense {
  const [x, w, z] = [widened(a), widened(b), widened(zeros(shape))];
  for (let k = 0; k < x.re.length; k++) {
    for (let l = 0; l < w.re.length; l++) {
      const i = (k % a.shape[0]) + (l % b.shape[0]) - top;
      const j = Math.floor(k / a.shape[0]) + Math.floor(l / b.shape[0]) - left;
      if (i < 0 || j < 0 || i >= shape[0] || j >= shape[1]) continue;
      z.re[i + j * shape[0]] += x.re[k] * w.re[l] - (a.im && b.im ? x.im[k] * w.im[l] : 0);
      z.im[i + j * shape[0]] += x.re[k] * w.im[l] + x.im[k] * w.re[l];
    }
  }
  return a.im || b.im ? z : dense(shape, z.re);
}

test.each([
  [50, 4, 5, 3],
  [100, 1, 37, 1],
  [20, 2, 70, 3],
  [3, 9, 2, 2],
  [16, 1, 1, 1],
  [33, 3, 17, 4],
])('%i×%i with %i×%i gives the defining sums', (m, n, p, q) => {
  for (const kinds of [0, 1, 2, 3]) {
    const [a, b] = [whole(m, n, kinds > 1), whole(p, q, kinds % 2 === 1)];
    // An infinite weight must not meet anything beyond the edge.
    if (kinds === 0) b.re[0] = Infinity;
    expect(convolve(a, b, 'full')).toEqual(byDefinition(a, b, 0, 0, [m + p - 1, n + q - 1]));
    expect(convolve(a, b, 'same')).toEqual(byDefinition(a, b, p >> 1, q >> 1, [m, n]));
    const inside = [Math.max(0, m - p + 1), Math.max(0, n - q + 1)];
    expect(convolve(a, b, 'valid')).toEqual(byDefinition(a, b, p - 1, q - 1, inside));
  }
});

test.each([
  [20, 1],
  [1, 1],
  [3, 4],
  [2, 2],
])('a real filter of %i over %i coefficients agrees with the complex one', (p, q) => {
  const filter = normalizedFilter(randomMatrix(p, 1), randomMatrix(q, 1, false, 2));
  for (const n of [3, 90]) {
    const [real, complex] = [false, true].map((isComplex) => {
      const [y, state] = [zeros([n, 1], isComplex), widened(zeros([Math.max(p, q), 1]))];
      state.re.set(randomMatrix(state.re.length - 1, 1).re);
      runFilter(filter, randomMatrix(n, 1), y, state);
      return [y.re, state.re];
    });
    expect(real).toEqual(complex);
  }
});
