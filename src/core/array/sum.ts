import { reserveMemory } from './budget';
import { type Dense, mapParts } from './dense';
import { around, checkedCount, withSize } from './shape';
import { unsetEntries } from './temporaries';

/** Runs this short are added directly; longer ones are halved, so the error grows as log n. */
const BLOCK = 128;
const squares = new Float64Array(BLOCK);

export function pairwiseSum(x: Float64Array, from = 0, to = x.length): number {
  const count = to - from;
  if (count > BLOCK) {
    const middle = from + (count >> 1);
    return pairwiseSum(x, from, middle) + pairwiseSum(x, middle, to);
  }
  let total = 0;
  let k = from;
  // A short sum goes left to right, as a reader would add it by hand.
  if (count >= 32) {
    let [second, third, fourth] = [0, 0, 0];
    for (; k + 4 <= to; k += 4) {
      total += x[k];
      second += x[k + 1];
      third += x[k + 2];
      fourth += x[k + 3];
    }
    total = total + second + (third + fourth);
  }
  for (; k < to; k++) total += x[k];
  return total;
}

/** The pairwise sum of the squares of the distances from `centre`. */
export function sumOfSquares(x: Float64Array, centre: number, from = 0, to = x.length): number {
  const count = to - from;
  if (count > BLOCK) {
    const middle = from + (count >> 1);
    return sumOfSquares(x, centre, from, middle) + sumOfSquares(x, centre, middle, to);
  }
  for (let k = 0; k < count; k++) squares[k] = (x[from + k] - centre) * (x[from + k] - centre);
  return pairwiseSum(squares, 0, count);
}

/**
 * Adds `count` consecutive slices of `x`, each as long as `total`, pairwise into `total`, which starts as zeros.
 * `spares` keeps a slice for each depth of halving.
 */
function addSlices(
  x: Float64Array,
  from: number,
  count: number,
  total: Float64Array,
  spares: Float64Array[],
  depth = 0,
): void {
  const width = total.length;
  if (count <= BLOCK / 4) {
    let k = 0;
    for (; k + 4 <= count; k += 4) {
      for (let i = 0, at = from + k * width, twice = 2 * width; i < width; i++, at++) {
        total[i] = total[i] + x[at] + x[(at + width) | 0] + x[(at + twice) | 0] + x[(at + twice + width) | 0];
      }
    }
    for (let at = from + k * width; k < count; k++) for (let i = 0; i < width; i++) total[i] += x[at++];
    return;
  }
  const half = count >> 1;
  spares[depth] ??= new Float64Array(width);
  const rest = spares[depth].fill(0);
  addSlices(x, from, half, total, spares, depth + 1);
  addSlices(x, from + half * width, count - half, rest, spares, depth + 1);
  for (let i = 0; i < width; i++) total[i] += rest[i];
}

/** Pairwise sums along a dimension, reading memory in order whichever it is. */
export function sumAlong(a: Dense, dimension: number): Dense {
  const { inner, length, outer } = around(a.shape, dimension);
  const shape = withSize(a.shape, dimension, 1);
  return mapParts(a, shape, (part) => {
    if (length === 1) return part;
    const sums = new Float64Array(checkedCount(shape));
    const spares: Float64Array[] = [];
    for (let o = 0; o < outer && inner > 0; o++) {
      if (inner === 1) sums[o] = pairwiseSum(part, o * length, (o + 1) * length);
      else addSlices(part, o * length * inner, length, sums.subarray(o * inner, (o + 1) * inner), spares);
    }
    return sums;
  });
}

function addUp(x: Float64Array, totals: Float64Array, from: number, to: number, inner: number): void {
  if (inner === 1) {
    for (let k = from, total = -0; k < to; k++) {
      total += x[k];
      totals[k] = total;
    }
    return;
  }
  for (let k = from; k < from + inner; k++) totals[k] = x[k];
  for (let k = from + inner; k < to; k++) totals[k] = totals[(k - inner) | 0] + x[k];
}

/** Running totals along a dimension, reading memory in order whichever it is. */
export function runningSums(a: Dense, dimension: number): Dense {
  const { inner, length } = around(a.shape, dimension);
  return mapParts(a, a.shape, (part) => {
    reserveMemory(part.byteLength);
    const totals = unsetEntries(part.length);
    for (let from = 0; from < part.length; from += inner * length)
      addUp(part, totals, from, from + inner * length, inner);
    return totals;
  });
}

/** As accurate as a sum carried in twice the precision: each addition's rounding error is kept and added back. */
export function compensatedSum(x: Float64Array): number {
  let total = 0;
  let lost = 0;
  for (let k = 0; k < x.length; k++) {
    const next = total + x[k];
    lost += Math.abs(total) >= Math.abs(x[k]) ? total - next + x[k] : x[k] - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}
