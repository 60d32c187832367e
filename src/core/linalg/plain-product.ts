// Real products computed where the factors lie: tiny ones, and those with a vector, which read each entry only once.
// `| 0` on a position spares the engine a check for overflow, which would double the time.

import { newEntries } from '../array/temporaries';
import { residentBlock } from '../kernels/block';
import { multiplyVector } from '../kernels/gemm';
import { allocate, doublesAt, withScratch } from '../kernels/scratch';

/** y = A x for an m×k matrix. */
function combineColumns(a: Float64Array, x: Float64Array, m: number, k: number, y: Float64Array): void {
  let p = 0;
  for (; p + 8 <= k; p += 8) {
    const x0 = x[p];
    const x1 = x[p + 1];
    const x2 = x[p + 2];
    const x3 = x[p + 3];
    const x4 = x[p + 4];
    const x5 = x[p + 5];
    const x6 = x[p + 6];
    const x7 = x[p + 7];
    for (let i = 0, top = p * m; i < m; i++) {
      const a0 = (top + i) | 0;
      const a2 = (a0 + m + m) | 0;
      const a4 = (a2 + m + m) | 0;
      const a6 = (a4 + m + m) | 0;
      const half = y[i] + a[a0] * x0 + a[(a0 + m) | 0] * x1 + a[a2] * x2 + a[(a2 + m) | 0] * x3;
      y[i] = half + a[a4] * x4 + a[(a4 + m) | 0] * x5 + a[a6] * x6 + a[(a6 + m) | 0] * x7;
    }
  }
  for (; p < k; p++) for (let i = 0, at = p * m; i < m; i++, at++) y[i] += a[at] * x[p];
}

/** y = A' x for a k×n matrix. */
function dotColumns(a: Float64Array, x: Float64Array, k: number, n: number, y: Float64Array): void {
  let j = 0;
  for (; j + 4 <= n; j += 4) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    for (let p = 0, at = j * k; p < k; p++, at++) {
      const factor = x[p];
      s0 += a[at] * factor;
      s1 += a[(at + k) | 0] * factor;
      s2 += a[(at + k + k) | 0] * factor;
      s3 += a[(at + k + k + k) | 0] * factor;
    }
    y[j] = s0;
    y[j + 1] = s1;
    y[j + 2] = s2;
    y[j + 3] = s3;
  }
  for (; j < n; j++) {
    let sum = 0;
    for (let p = 0, at = j * k; p < k; p++, at++) sum += a[at] * x[p];
    y[j] = sum;
  }
}

/** y = A x or A' x. The kernels give the same bits as the loops here, and are faster where they need not copy A. */
function timesVector(
  a: Float64Array,
  rows: number,
  columns: number,
  transposed: boolean,
  x: Float64Array,
  y: Float64Array,
): void {
  const resident = residentBlock({ shape: [rows, columns], re: a });
  if (resident) {
    withScratch(() => {
      const [from, into] = [allocate(x.length), allocate(y.length)];
      doublesAt(from, x.length).set(x);
      multiplyVector(resident, transposed, from, into);
      y.set(doublesAt(into, y.length));
    });
  } else if (transposed) dotColumns(a, x, rows, columns, y);
  else combineColumns(a, x, rows, columns, y);
}

/** The m×n product, k deep, with either factor transposed. Every entry is summed from first term to last. */
export function plainProduct(
  a: Float64Array,
  b: Float64Array,
  m: number,
  n: number,
  k: number,
  transposeA: boolean,
  transposeB: boolean,
): Float64Array {
  const c = newEntries(m * n);
  if (n === 1 && m === 1) dotColumns(a, b, k, 1, c);
  else if (n === 1) {
    if (transposeA) timesVector(a, k, m, true, b, c);
    else timesVector(a, m, k, false, b, c);
  } else if (m === 1) {
    if (transposeB) timesVector(b, n, k, false, a, c);
    else timesVector(b, k, n, true, a, c);
  } else {
    const aRow = transposeA ? k : 1;
    const aDepth = transposeA ? 1 : m;
    const bColumn = transposeB ? 1 : k;
    const bDepth = transposeB ? n : 1;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < m; i++) {
        let sum = 0;
        for (let p = 0; p < k; p++) sum += a[i * aRow + p * aDepth] * b[j * bColumn + p * bDepth];
        c[i + j * m] = sum;
      }
    }
  }
  return c;
}
