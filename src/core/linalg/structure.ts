import type { Dense } from '../array/dense';
import { toBlock } from '../kernels/block';
import { kernels } from '../kernels/module';
import { withScratch } from '../kernels/scratch';

export interface Bandwidths {
  readonly lower: number;
  readonly upper: number;
}

/** How many diagonals below and above the main one reach a nonzero. Reads only what lies outside the band. */
export function bandwidths({ shape: [m, n], re, im }: Dense): Bandwidths {
  let [lower, upper] = [0, 0];
  for (const plane of im ? [re, im] : [re]) {
    for (let j = 0; j < n; j++) {
      let i = m - 1;
      while (i > j + lower && plane[i + j * m] === 0) i--;
      lower = Math.max(lower, i - j);
    }
    for (let j = n - 1; j > upper; j--) {
      const end = Math.min(j - upper, m);
      let i = 0;
      while (i < end && plane[i + j * m] === 0) i++;
      if (i < end) upper = j - i;
    }
  }
  return { lower, upper };
}

/** A strip of this many rows and its mirror image stay in the cache together. */
const STRIP = 16;

/** Between these orders, a copy that the kernel can compare pays for itself and takes little room. */
const COPIED_ORDERS = { from: 24, to: 2500 };

function mirrorsExactly(plane: Float64Array, n: number, sign: number): boolean {
  // The last row settles most cases at once, and leaves the kernel a matrix of even order.
  for (let k = 0; k < n; k++) if (plane[n - 1 + k * n] !== sign * plane[k + (n - 1) * n]) return false;
  return withScratch(() => {
    const { at } = toBlock({ shape: [n, n], re: plane });
    return kernels().equalsTranspose(n - (n % 2), sign, at, n) !== 0;
  });
}

function mirrors(plane: Float64Array, n: number, sign: number, tolerance: number): boolean {
  if (tolerance === 0 && n >= COPIED_ORDERS.from && n <= COPIED_ORDERS.to) return mirrorsExactly(plane, n, sign);
  for (let first = 0; first < n; first += STRIP) {
    for (let j = first; j < n; j++) {
      const end = Math.min(first + STRIP, j + 1);
      for (let i = first; i < end; i++) {
        const x = plane[i + j * n];
        const y = sign * plane[j + i * n];
        if (x !== y && !(Math.abs(x - y) <= tolerance)) return false;
      }
    }
  }
  return true;
}

/** True if the transpose has `reSign` times the real part and `imSign` times the imaginary part, to `tolerance`. */
export function hasSymmetry({ shape, re, im }: Dense, reSign: number, imSign: number, tolerance = 0): boolean {
  const [m, n] = shape;
  if (shape.length > 2 || m !== n) return false;
  return mirrors(re, n, reSign, tolerance) && (!im || mirrors(im, n, imSign, tolerance));
}

export function isHermitian(a: Dense, tolerance = 0): boolean {
  return hasSymmetry(a, 1, -1, tolerance);
}

/** The largest real or imaginary part in size, ignoring NaN. */
export function largestPart({ re, im }: Dense): number {
  let largest = 0;
  for (const plane of im ? [re, im] : [re]) {
    for (let k = 0; k < plane.length; k++) if (Math.abs(plane[k]) > largest) largest = Math.abs(plane[k]);
  }
  return largest;
}
