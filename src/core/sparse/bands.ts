// Between a matrix and its diagonals as the columns of a full array, laid out as `spdiags` has them: an entry stands
// in the row numbered like its column, or like its row if the matrix is wider than tall.
import { type Dense, zeros } from '../array/dense';
import type { Shape } from '../array/shape';
import type { Bandwidths } from '../linalg/structure';
import { allocateCsc, type Csc, compact } from './csc';

/** `bands` has a column for each of `offsets`, and the columns of a repeated offset add up. */
export function fromBands(bands: Dense, offsets: readonly number[], shape: Shape): Csc {
  const [m, n] = shape;
  const height = bands.shape[0];
  const downwards = offsets.map((_, k) => k).sort((x, y) => offsets[y] - offsets[x]);
  const room = offsets.reduce((sum, d) => sum + Math.max(0, Math.min(m + Math.min(d, 0), n - Math.max(d, 0))), 0);
  const result = allocateCsc(shape, room, bands.im !== undefined);
  const { starts, rows, values } = result;
  for (let j = 0, p = 0; j < n; j++) {
    for (const k of downwards) {
      const i = j - offsets[k];
      if (i < 0 || i >= m) continue;
      const from = (m >= n ? j : i) + k * height;
      if (p === starts[j] || rows[p - 1] !== i) rows[p++] = i;
      if (bands.im && values.im) values.im[p - 1] += bands.im[from];
      values.re[p - 1] += bands.re[from];
    }
    starts[j + 1] = p;
  }
  return compact(result);
}

/** The diagonals that hold a nonzero, ascending. */
export function occupiedOffsets({ shape, starts, rows }: Csc): number[] {
  const offsets = new Set<number>();
  for (let j = 0; j < shape[1]; j++) for (let p = starts[j]; p < starts[j + 1]; p++) offsets.add(j - rows[p]);
  return [...offsets].sort((x, y) => x - y);
}

export function toBands({ shape, starts, rows, values }: Csc, offsets: readonly number[]): Dense {
  const [m, n] = shape;
  const height = Math.min(m, n);
  const bands = zeros([height, offsets.length], values.im !== undefined);
  const columnOf = new Map(offsets.map((offset, k) => [offset, k]));
  for (let j = 0; j < n; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const k = columnOf.get(j - rows[p]);
      if (k === undefined) continue;
      const to = (m >= n ? j : rows[p]) + k * height;
      bands.re[to] = values.re[p];
      if (bands.im && values.im) bands.im[to] = values.im[p];
    }
  }
  return bands;
}

/** Choosing a solver asks several times. */
const knownBandwidths = new WeakMap<Csc, Bandwidths>();

/** How far below and above the diagonal the nonzeros reach. */
export function bandwidths(a: Csc): Bandwidths {
  const found = knownBandwidths.get(a) ?? measureBandwidths(a);
  knownBandwidths.set(a, found);
  return found;
}

function measureBandwidths({ shape, starts, rows }: Csc): Bandwidths {
  let lower = 0;
  let upper = 0;
  for (let j = 0, n = shape[1]; j < n; j++) {
    const first = starts[j];
    const last = starts[j + 1] - 1;
    if (first > last) continue;
    if (j - rows[first] > upper) upper = j - rows[first];
    if (rows[last] - j > lower) lower = rows[last] - j;
  }
  return { lower, upper };
}
