import { copy, type Dense, mapParts } from '../../array/dense';
import { pickColumns, pickRows } from '../../array/move';
import { indices } from '../../array/shape';
import { checkpoint } from '../../interrupt';
import { lengthOf } from '../norms';

/** `balanced(i, j)` is `a(order[i], order[j]) * scales[j] / scales[i]`, exactly: the scales are powers of two. */
interface Balanced {
  readonly balanced: Dense;
  readonly order: readonly number[];
  readonly scales: readonly number[];
}

interface BalanceSteps {
  readonly permute: boolean;
  readonly scale: boolean;
}

const SCALE_LIMIT = 2 ** 480;
const LARGEST = 2 ** 1000;
const MAX_PASSES = 1000;

/** Moves to the ends the rows and columns that show an eigenvalue outright, leaving positions `low` up to `high`. */
function isolate({ shape: [n], re, im }: Dense, order: number[]): { low: number; high: number } {
  let [low, high] = [0, n];
  const isolated = (k: number, own: number, across: number): boolean => {
    for (let i = low; i < high; i++) {
      const at = order[k] * own + order[i] * across;
      if (i !== k && (re[at] !== 0 || (im && im[at] !== 0))) return false;
    }
    return true;
  };
  const swap = (i: number, j: number): void => {
    [order[i], order[j]] = [order[j], order[i]];
  };
  for (let before = -1; before !== high; ) {
    before = high;
    checkpoint();
    for (let k = high - 1; k >= 0; k--) if (isolated(k, 1, n)) swap(k, --high);
  }
  for (let before = -1; before !== low; ) {
    before = low;
    checkpoint();
    for (let k = low; k < high; k++) if (isolated(k, n, 1)) swap(k, low++);
  }
  return { low, high };
}

/** Overwrites `a`, scaling each row and column from `low` up to `high` until their norms are about equal. */
function equalize(a: Dense, low: number, high: number, scales: number[]): void {
  const n = a.shape[0];
  const parts = a.im ? [a.re, a.im] : [a.re];
  const lineNorm = (start: number, step: number): number => lengthOf(a, start + low * step, high - low, step);
  for (let pass = 0, changed = true; changed && pass < MAX_PASSES; pass++) {
    checkpoint();
    changed = false;
    for (let k = low; k < high; k++) {
      const [column, row] = [lineNorm(k * n, 1), lineNorm(k, n)];
      if (column === 0 || row === 0 || column + row === Infinity) continue;
      let f = 1;
      while (column * f < row / f / 2 && scales[k] * f < SCALE_LIMIT) f *= 2;
      while ((column * f) / 2 >= row / f && scales[k] * f > 1 / SCALE_LIMIT) f /= 2;
      if (column * f + row / f >= 0.95 * (column + row)) continue;
      // The line that grows may have far larger entries outside the block.
      if ((f > 1 ? lengthOf(a, k * n, low, 1) * f : lengthOf(a, k + high * n, n - high, n) / f) > LARGEST) continue;
      changed = true;
      scales[k] *= f;
      for (const part of parts) {
        for (let i = 0; i < n; i++) {
          if (i === k) continue;
          part[i + k * n] *= f;
          part[k + i * n] /= f;
        }
      }
    }
  }
}

/** Parlett and Reinsch's balancing: a similarity without rounding that can lower the norm a great deal. */
export function balance(a: Dense, { permute, scale }: BalanceSteps): Balanced {
  const n = a.shape[0];
  const order = indices(n);
  const { low, high } = permute ? isolate(a, order) : { low: 0, high: n };
  const balanced = order.every((j, k) => j === k) ? copy(a) : pickRows(pickColumns(a, order), order);
  const scales = order.map(() => 1);
  if (scale) equalize(balanced, low, high, scales);
  return { balanced, order, scales };
}

/** Takes vectors of the balanced matrix to vectors of the original. Left eigenvectors are divided by the scales. */
export function unbalance({ order, scales }: Balanced, vectors: Dense, side: 'left' | 'right' = 'right'): Dense {
  const n = order.length;
  if (order.every((j, k) => j === k && scales[k] === 1)) return vectors;
  const factors = side === 'left' ? scales.map((scale) => 1 / scale) : scales;
  return mapParts(vectors, vectors.shape, (part) => {
    const result = new Float64Array(part.length);
    for (let at = 0; at < part.length; at += n)
      for (let i = 0; i < n; i++) result[at + order[i]] = part[at + i] * factors[i];
    return result;
  });
}
