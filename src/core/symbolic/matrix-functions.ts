// A^n for an unknown n, and the exponential, as polynomials in the matrix: Newton's form of the polynomial that agrees
// with the function, and with enough of its derivatives, at the eigenvalues.
import { eigenvalues } from '../exact/eigen';
import { pivotColumns } from '../exact/elimination';
import type { Scalar } from '../exact/field';
import { type ExactMatrix, eye, mapped, product, shifted } from '../exact/matrix';
import { repeated } from '../exact/polynomial-roots';
import { ONE, Surd, ZERO } from '../exact/surd';
import { exponential, raisedTo } from './functions';

/** `taylor(value, k)` is the function's k-th derivative there, over k!. */
function interpolated(
  a: ExactMatrix,
  nodes: readonly Scalar[],
  taylor: (value: Scalar, k: number) => Scalar,
): ExactMatrix {
  let [sum, basis] = [mapped(a, () => ZERO), eye(a.shape[0])];
  let differences: Scalar[] = [];
  for (let k = 0; k < nodes.length && !basis.entries.every((x) => x.isZero); k++) {
    // Entry j is the divided difference on the nodes from k − j to k.
    const next: Scalar[] = [];
    for (let j = 0; j <= k; j++) {
      const gap = nodes[k].minus(nodes[k - j]);
      next.push(gap.isZero ? taylor(nodes[k], j) : next[j - 1].minus(differences[j - 1]).dividedBy(gap));
    }
    const { entries } = basis;
    sum = mapped(sum, (x, position) => x.plus(entries[position].times(next[k])));
    [differences, basis] = [next, product(basis, shifted(a, nodes[k]))];
  }
  return sum;
}

function factorial(k: number): Scalar {
  return k < 2 ? ONE : factorial(k - 1).times(Surd.of(k));
}

export function matrixExponential(a: ExactMatrix, hint: string): ExactMatrix {
  return interpolated(a, repeated(eigenvalues(a, hint)), (value, k) => exponential(value).dividedBy(factorial(k)));
}

/** `a^n`. If `a` is singular, it holds for whole n from `from` on. */
export function unknownPower(
  a: ExactMatrix,
  n: Scalar,
  hint: string,
): { power: ExactMatrix; from?: number; values: Scalar[] } {
  const values = repeated(eigenvalues(a, hint));
  const power = interpolated(a, values, (value, k) => {
    if (value.isZero) return ZERO;
    let falling: Scalar = ONE;
    for (let j = 0; j < k; j++) falling = falling.times(n.minus(Surd.of(j)));
    return falling
      .dividedBy(factorial(k))
      .times(raisedTo(value, n))
      .dividedBy(value.power(BigInt(k)));
  });
  const zeros = values.filter((value) => value.isZero).length;
  if (zeros === 0) return { power, values };
  let from = 1;
  for (let high = a; pivotColumns(high).length > a.shape[0] - zeros; high = product(high, a)) from++;
  return { power, from, values };
}
