import { checkpoint } from '../interrupt';
import type { Complex } from './complex';
import { type Dense, dense, mapParts, zeros } from './dense';
import { around, checkedCount, withSize } from './shape';
import { copyNumbers } from './strided';
import { newEntries, unsetEntries } from './temporaries';

/** Below this length, copying a lane costs less than making a view of it. */
const SHORTEST_VIEW = 64;
/** Lanes that lie side by side are copied this many at a time, so that each cache line is fetched once. */
const BATCH = 16;
const BATCH_ENTRIES = 2 ** 21;

/** Room for a batch of the lanes of an array with `inner` of them side by side: all, and each by itself. */
function batchOf(inner: number, length: number, complex: boolean): { all: Dense; lanes: Dense[] } {
  const width = length < SHORTEST_VIEW ? 1 : Math.min(inner, BATCH, Math.ceil(BATCH_ENTRIES / length));
  const all = zeros([length, width], complex);
  if (width === 1) return { all, lanes: [all] };
  const lane = (k: number): Dense => mapParts(all, [length, 1], (part) => part.subarray(k * length, (k + 1) * length));
  return { all, lanes: Array.from({ length: width }, (_, k) => lane(k)) };
}

/**
 * Visits each lane of `a`: the entries that differ only in their position along a dimension. A lane is a column that
 * is valid only during its visit. Lanes are numbered in the storage order of a reduction's result.
 */
export function forEachLane(a: Dense, dimension: number, visit: (lane: Dense, index: number) => void): void {
  const { inner, length, outer } = around(a.shape, dimension);
  if (inner * outer === 0) return;
  const viewed = inner === 1 && (length >= SHORTEST_VIEW || outer === 1);
  const { all, lanes } = batchOf(inner, viewed ? 0 : length, Boolean(a.im));
  for (let o = 0, index = 0; o < outer; o++) {
    for (let i = 0; i < inner; i++, index++) {
      const first = i + inner * length * o;
      if (length > 4096 || (index & 255) === 255) checkpoint();
      if (viewed) {
        const end = first + length;
        visit(dense([length, 1], a.re.subarray(first, end), a.im?.subarray(first, end)), index);
        continue;
      }
      if (i % lanes.length === 0) {
        const width = Math.min(lanes.length, inner - i);
        gather(a.re, first, inner, all.re, length, width);
        if (a.im && all.im) gather(a.im, first, inner, all.im, length, width);
      }
      visit(lanes[i % lanes.length], index);
    }
  }
}

function gather(
  source: Float64Array,
  first: number,
  stride: number,
  lanes: Float64Array,
  length: number,
  width: number,
): void {
  for (let k = 0, from = first; k < length; k++, from += stride) {
    for (let lane = 0, to = k; lane < width; lane++, to += length) lanes[to] = source[from + lane];
  }
}

function scatter(
  lanes: Float64Array,
  length: number,
  width: number,
  target: Float64Array,
  first: number,
  stride: number,
): void {
  if (stride === 1 && length >= SHORTEST_VIEW) {
    target.set(lanes, first);
    return;
  }
  for (let k = 0, to = first; k < length; k++, to += stride) {
    for (let lane = 0, from = k; lane < width; lane++, from += length) target[to + lane] = lanes[from];
  }
}

/** One number for each lane. */
export function reduceLanes(a: Dense, dimension: number, reduce: (lane: Dense) => number | Complex): Dense {
  const { shape, re } = zeros(withSize(a.shape, dimension, 1));
  let im: Float64Array | undefined;
  forEachLane(a, dimension, (lane, index) => {
    const value = reduce(lane);
    if (typeof value === 'number') re[index] = value;
    else {
      im ??= new Float64Array(re.length);
      re[index] = value.re;
      im[index] = value.im;
    }
  });
  return dense(shape, re, im);
}

/** Replaces each lane by one of `length` entries, all of which `fill` must write. */
export function mapLanes(
  a: Dense,
  dimension: number,
  length: number,
  complex: boolean,
  fill: (lane: Dense, target: Dense, index: number) => void,
): Dense {
  const result = zeros(withSize(a.shape, dimension, length), complex);
  if (result.re.length === 0) return result;
  const { inner } = around(a.shape, dimension);
  const alone = result.re.length === length;
  const { all, lanes } = batchOf(inner, alone ? 0 : length, complex);
  forEachLane(a, dimension, (lane, index) => {
    const i = index % inner;
    const place = i % lanes.length;
    fill(lane, alone ? dense([length, 1], result.re, result.im) : lanes[place], index);
    if (alone || (place < lanes.length - 1 && i < inner - 1)) return;
    const first = i - place + (index - i) * length;
    scatter(all.re, length, place + 1, result.re, first, inner);
    if (all.im && result.im) scatter(all.im, length, place + 1, result.im, first, inner);
  });
  return result;
}

/** From each lane of `a`, the entries at the one-based positions in the matching lane of `positions`. */
export function pickFromLanes(a: Dense, dimension: number, positions: Dense): Dense {
  const { inner, length, outer } = around(a.shape, dimension);
  const count = around(positions.shape, dimension).length;
  const at = positions.re;
  return mapParts(a, positions.shape, (part) => {
    const result = unsetEntries(at.length);
    for (let o = 0, p = 0; o < outer && p < at.length; o++) {
      for (let k = 0; k < count; k++) {
        for (let i = 0; i < inner; i++, p++) result[p] = part[i + inner * (at[p] - 1 + length * o)];
      }
    }
    return result;
  });
}

/** The array whose slice `k` along a dimension is slice `source(k)` of `a`, or zeros where that is negative. */
export function takeSlices(a: Dense, dimension: number, count: number, source: (k: number) => number): Dense {
  const { inner, length, outer } = around(a.shape, dimension);
  const shape = withSize(a.shape, dimension, count);
  const total = checkedCount(shape);
  const sources = new Int32Array(total === 0 ? 0 : count);
  for (let k = 0; k < sources.length; k++) sources[k] = Math.max(source(k), -1);
  return mapParts(a, shape, (part) => {
    const result = sources.includes(-1) ? newEntries(total) : unsetEntries(total);
    for (let o = 0; o < outer && total > 0; o++) {
      // Slices that follow one another move together.
      for (let k = 0, run = 1; k < count; k += run) {
        const first = sources[k];
        run = 1;
        if (first < 0) continue;
        while (k + run < count && sources[k + run] === first + run) run++;
        copyNumbers(part, inner * (first + length * o), 1, result, inner * (k + count * o), 1, inner * run);
      }
    }
    return result;
  });
}

export function isNaNAt({ re, im }: Dense, k: number): boolean {
  return Number.isNaN(re[k]) || (im !== undefined && Number.isNaN(im[k]));
}

/** The entries that are not NaN, as a column. */
export function withoutNaN(lane: Dense): Dense {
  let count = 0;
  for (let k = 0; k < lane.re.length; k++) if (!isNaNAt(lane, k)) count++;
  if (count === lane.re.length) return lane;
  return mapParts(lane, [count, 1], (part) => {
    const kept = new Float64Array(count);
    for (let k = 0, next = 0; next < count; k++) if (!isNaNAt(lane, k)) kept[next++] = part[k];
    return kept;
  });
}

/** A copy with `value` in place of each NaN. */
export function replacingNaN(a: Dense, value: number): Dense {
  return dense(
    a.shape,
    a.re.map((x, k) => (isNaNAt(a, k) ? value : x)),
    a.im?.map((x, k) => (isNaNAt(a, k) ? 0 : x)),
  );
}
