import { sizeAt } from '../array/complex-values';
import { type Csc, transposeCsc } from './csc';
import { samePattern } from './merge';

function sameParts(x: Float64Array | undefined, y: Float64Array | undefined, sign: number, nanEqual: boolean): boolean {
  if (!x || !y) return x === y;
  for (let p = 0; p < x.length; p++) {
    if (x[p] !== sign * y[p] && !(nanEqual && Number.isNaN(x[p]) && Number.isNaN(y[p]))) return false;
  }
  return true;
}

/** Whether `a` equals `sign * b`. */
export function equalCsc(a: Csc, b: Csc, sign = 1, nanEqual = false): boolean {
  return (
    a.shape[0] === b.shape[0] &&
    a.shape[1] === b.shape[1] &&
    samePattern(a, b) &&
    sameParts(a.values.re, b.values.re, sign, nanEqual) &&
    sameParts(a.values.im, b.values.im, sign, nanEqual)
  );
}

export function isHermitianCsc(a: Csc): boolean {
  return a.shape[0] === a.shape[1] && equalCsc(a, transposeCsc(a, true));
}

/** The largest column sum of absolute values. */
export function oneNormCsc({ shape, starts, values }: Csc): number {
  const sizes = values.im ? values.re.map((_, p) => sizeAt(values, p)) : values.re;
  let norm = 0;
  for (let j = 1, p = 0, n = shape[1]; j <= n; j++) {
    let sum = 0;
    for (const end = starts[j]; p < end; p++) sum += Math.abs(sizes[p]);
    if (sum > norm || Number.isNaN(sum)) norm = sum;
  }
  return norm;
}
