import { reserveMemory } from '../array/budget';
import { divideComplex } from '../array/complex';
import { type Dense, dense, scaled, widened, zeros } from '../array/dense';
import { checkedCount } from '../array/shape';
import { checkpoint } from '../interrupt';
import { type Block, fromBlock, toBlock, zeroBlock } from '../kernels/block';
import { doublesAt, withScratch } from '../kernels/scratch';
import { parallelColumns } from '../kernels/threads';

/** Which part of a convolution to keep: all, the middle that is as large as the first operand, or where no edge is felt. */
export type Extent = 'full' | 'same' | 'valid';

/** Adds to the real plane of `z` the part from (`top`, `left`) on of the convolution of those of `x` and `w`. */
function addConvolution(x: Block, w: Block, z: Block, top = 0, left = 0): void {
  const terms = Math.min(x.rows, w.rows) * Math.min(x.columns, w.columns);
  const values = [z.rows, top, left, x.rows, x.columns, x.at, w.rows, w.columns, w.at, z.at] as const;
  parallelColumns('addConvolution', Math.ceil(z.rows / 16) * z.columns, 16 * (terms + 1), values);
}

const imaginaryPlane = (block: Block): Block => ({ ...block, at: block.at + block.im });

/** The two-dimensional convolution, by the defining sums, so whole numbers stay exact. */
export function convolve(a: Dense, b: Dense, extent: Extent): Dense {
  const [[m, n], [p, q]] = [a.shape, b.shape];
  const kept = (size: number, other: number): [number, number] => {
    if (extent === 'same') return [other >> 1, size];
    if (extent === 'valid') return [other - 1, other === 0 ? size : Math.max(size - other + 1, 0)];
    return [0, Math.max(size + other - 1, size, other)];
  };
  const [[top, rows], [left, columns]] = [kept(m, p), kept(n, q)];
  const complex = Boolean(a.im || b.im);
  reserveMemory((complex ? 16 : 8) * checkedCount([rows, columns]));
  return withScratch(() => {
    const [x, w, z] = [toBlock(a), toBlock(b), zeroBlock(rows, columns, complex)];
    addConvolution(x, w, z, top, left);
    if (a.im && b.im) addConvolution(imaginaryPlane(x), toBlock(scaled(dense(b.shape, b.im), -1)), z, top, left);
    if (a.im) addConvolution(imaginaryPlane(x), w, imaginaryPlane(z), top, left);
    if (b.im) addConvolution(x, imaginaryPlane(w), imaginaryPlane(z), top, left);
    return fromBlock(z);
  });
}

/** A rational filter: both lists padded to one length and divided by the denominator's first entry. */
interface Filter {
  readonly numerator: Required<Dense>;
  readonly denominator: Required<Dense>;
}

export function normalizedFilter(b: Dense, a: Dense): Filter {
  const length = Math.max(a.re.length, b.re.length);
  const divided = (list: Dense): Required<Dense> => {
    const result = widened(zeros([length, 1]));
    list.re.forEach((x, k) => {
      const z = divideComplex(x, list.im?.[k] ?? 0, a.re[0], a.im?.[0] ?? 0);
      [result.re[k], result.im[k]] = [z.re, z.im];
    });
    return result;
  };
  return { numerator: divided(b), denominator: divided(a) };
}

/** Without feedback, the output and then the final state are the convolution, added to the first state. */
function filterByConvolution(b: Float64Array, x: Float64Array, y: Float64Array, state: Float64Array): void {
  withScratch(() => {
    const [signal, weights] = [x, b].map((re) => toBlock(dense([re.length, 1], re)));
    const z = zeroBlock(x.length + b.length, 1);
    doublesAt(z.at, b.length).set(state);
    addConvolution(signal, weights, z);
    y.set(doublesAt(z.at, x.length));
    state.set(doublesAt(z.at + 8 * x.length, b.length));
  });
}

function filterWithFeedback(b: Float64Array, a: Float64Array, x: Float64Array, y: Float64Array, z: Float64Array): void {
  // The first delay is what each output waits for, so it stays in a register.
  let first = z[0];
  for (let t = 0; t < x.length; t++) {
    if ((t & 4095) === 4095) checkpoint();
    const input = x[t];
    const output = b[0] * input + first;
    y[t] = output;
    first = z[1] + b[1] * input - a[1] * output;
    for (let k = 2; k < b.length; k++) z[k - 1] = z[k] + b[k] * input - a[k] * output;
  }
  z[0] = first;
}

/**
 * Filters `x` into `y` in transposed direct form II, and overwrites `state`, which is as long as the filter and ends in
 * a zero. The work is complex if `y` is.
 */
export function runFilter({ numerator: b, denominator: a }: Filter, x: Dense, y: Dense, state: Required<Dense>): void {
  const order = b.re.length - 1;
  const { re: zr, im: zi } = state;
  // Without feedback, a NaN must leave the output again once it has passed through.
  const feedback = a.re.some((entry, k) => k > 0 && (entry !== 0 || a.im[k] !== 0));
  if (!y.im) {
    if (feedback) filterWithFeedback(b.re, a.re, x.re, y.re, zr);
    else filterByConvolution(b.re, x.re, y.re, zr);
    return;
  }
  const input = widened(x);
  for (let t = 0; t < x.re.length; t++) {
    if ((t & 4095) === 4095) checkpoint();
    const xr = input.re[t];
    const xi = input.im[t];
    y.re[t] = b.re[0] * xr - b.im[0] * xi + zr[0];
    y.im[t] = b.re[0] * xi + b.im[0] * xr + zi[0];
    const [yr, yi] = feedback ? [y.re[t], y.im[t]] : [0, 0];
    for (let k = 1; k <= order; k++) {
      zr[k - 1] = zr[k] + (b.re[k] * xr - b.im[k] * xi) - (a.re[k] * yr - a.im[k] * yi);
      zi[k - 1] = zi[k] + (b.re[k] * xi + b.im[k] * xr) - (a.re[k] * yi + a.im[k] * yr);
    }
  }
}
