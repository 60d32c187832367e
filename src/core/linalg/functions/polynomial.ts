/** Polynomials and matrices. Coefficients run from the highest power down. */

import { entryAt, minus, plus, setEntryAt, times } from '../../array/complex-values';
import { type Dense, dense, zeros } from '../../array/dense';
import { indices } from '../../array/shape';
import { checkpoint } from '../../interrupt';
import { eigenvalues } from '../eigen/general';
import { multiply } from '../multiply';
import { entrywiseNorm } from '../norms';

function isClosedUnderConjugation({ re, im }: Dense): boolean {
  if (!im) return true;
  const side = (sign: number): string =>
    indices(re.length)
      .filter((k) => sign * im[k] > 0)
      .map((k) => `${re[k]} ${sign * im[k]}`)
      .sort()
      .join();
  return side(1) === side(-1);
}

/** The monic polynomial with the given roots, as a row. It is real if the complex roots come in conjugate pairs. */
export function fromRoots(roots: Dense): Dense {
  const n = roots.re.length;
  const c = zeros([1, n + 1], roots.im !== undefined);
  c.re[0] = 1;
  for (let j = 0; j < n; j++) {
    checkpoint();
    const root = entryAt(roots, j);
    for (let k = j + 1; k > 0; k--) setEntryAt(c, k, minus(entryAt(c, k), times(root, entryAt(c, k - 1))));
  }
  return isClosedUnderConjugation(roots) ? dense(c.shape, c.re) : c;
}

/** det(xI - A). The coefficients of a small matrix of whole numbers are whole too, and are rounded to be exact. */
export function characteristicPolynomial(a: Dense): Dense {
  const c = fromRoots(eigenvalues(a));
  const n = a.shape[0];
  const errorBound = n * n * Number.EPSILON * (1 + entrywiseNorm(a)) ** n;
  if (a.im || errorBound > 0.01 || !a.re.every(Number.isInteger)) return c;
  return dense(
    c.shape,
    c.re.map((x) => Math.round(x) + 0),
  );
}

/** The polynomial at a square matrix, by Horner's rule. */
export function polynomialAt(c: Dense, a: Dense): Dense {
  const n = a.shape[0];
  let sum = zeros(a.shape, c.im !== undefined);
  for (let k = 0; k < c.re.length; k++) {
    checkpoint();
    if (k > 0) sum = multiply(a, sum);
    for (let at = 0; at < n * n; at += n + 1) setEntryAt(sum, at, plus(entryAt(sum, at), entryAt(c, k)));
  }
  return sum;
}
