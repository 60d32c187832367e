import { checkpoint } from '../interrupt';
import { type Dense, filled, zeros } from './dense';
import { isNaNAt, reduceLanes } from './lanes';
import { around, withSize } from './shape';

/** Negative if item `i` comes before item `j`, positive if after, zero for a tie. */
export type Comparison = (i: number, j: number) => number;

/** Ascending, with NaN last and equal to itself. */
export function compareNumbers(x: number, y: number): number {
  if (x < y) return -1;
  if (x > y) return 1;
  return x === y ? 0 : Number(Number.isNaN(x)) - Number(Number.isNaN(y));
}

/** `auto` orders real arrays by value, and complex ones by magnitude and then angle. */
export type Ordering = 'auto' | 'real' | 'abs';

/** Compares entries of `a` by their linear positions, with NaN last. */
export function entryComparison(a: Dense, ordering: Ordering = 'auto'): Comparison {
  const { re, im } = a;
  if (!im && ordering !== 'abs') return (i, j) => compareNumbers(re[i], re[j]);
  const first = re.map((x, k) => (isNaNAt(a, k) ? NaN : ordering === 'real' ? x : Math.hypot(x, im?.[k] ?? 0)));
  const second = re.map((x, k) => (ordering === 'real' ? (im?.[k] ?? 0) : Math.atan2((im?.[k] ?? 0) + 0, x)));
  return (i, j) => compareNumbers(first[i], first[j]) || (Number.isNaN(first[i]) ? 0 : second[i] - second[j]);
}

/** The zero-based positions of `count` items in sorted order. Ties keep their order. A bottom-up merge sort. */
export function sortedOrder(count: number, compare: Comparison): Int32Array {
  let source = new Int32Array(count);
  let target = new Int32Array(count);
  for (let k = 0; k < count; k++) source[k] = k;
  for (let width = 1; width < count; width *= 2) {
    if (count > 4096) checkpoint();
    for (let from = 0; from < count; from += 2 * width) {
      const middle = Math.min(from + width, count);
      const end = Math.min(middle + width, count);
      let i = from;
      let j = middle;
      let k = from;
      while (i < middle && j < end) target[k++] = compare(source[j], source[i]) < 0 ? source[j++] : source[i++];
      while (i < middle) target[k++] = source[i++];
      while (j < end) target[k++] = source[j++];
    }
    [source, target] = [target, source];
  }
  return source;
}

/** The position of the first largest (`sign` 1) or smallest (`sign` -1) entry. NaN wins only if nothing else is there. */
export function extremePosition(lane: Dense, sign: number, ordering: Ordering = 'auto'): number {
  const { re } = lane;
  let best = 0;
  while (best < re.length && isNaNAt(lane, best)) best++;
  if (best === re.length) return 0;
  if (lane.im || ordering === 'abs') {
    const compare = entryComparison(lane, ordering);
    for (let k = best + 1; k < re.length; k++) if (!isNaNAt(lane, k) && sign * compare(k, best) > 0) best = k;
    return best;
  }
  let extreme = sign * re[best];
  for (let k = best + 1; k < re.length; k++) {
    if (sign * re[k] > extreme) {
      extreme = sign * re[k];
      best = k;
    }
  }
  return best;
}

/** Updates the extremes so far, times `sign`, and their positions, with the slice at `from`. NaN never wins. */
function challenge(
  x: Float64Array,
  from: number,
  position: number,
  sign: number,
  held: Float64Array,
  positions: Float64Array,
): void {
  for (let i = 0; i < held.length; i++) {
    const entry = sign * x[(from + i) | 0];
    if (entry <= held[i] || Number.isNaN(entry)) continue;
    held[i] = entry;
    positions[i] = position;
  }
}

/** One more than `extremePosition` for each lane of a real array, reading memory in order. */
export function extremePositions(a: Dense, dimension: number, sign: number): Dense {
  const { inner, length, outer } = around(a.shape, dimension);
  if (inner < 8) return reduceLanes(a, dimension, (lane) => extremePosition(lane, sign) + 1);
  const [result, held] = [filled(withSize(a.shape, dimension, 1), 1), zeros([inner, 1]).re];
  for (let o = 0; o < outer; o++) {
    checkpoint();
    const positions = result.re.subarray(o * inner, (o + 1) * inner);
    held.fill(NaN);
    for (let k = 0; k < length; k++) challenge(a.re, (o * length + k) * inner, k + 1, sign, held, positions);
  }
  return result;
}

/** How many entries of the ascending `edges` are at most `x`. */
export function countAtMost(edges: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = edges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (edges[middle] <= x) low = middle + 1;
    else high = middle;
  }
  return low;
}
