/** Entries of a matrix where they lie: entry (i, j) is `re[start + i * down + j * across]`. */
export interface Strided {
  readonly re: Float64Array;
  readonly start: number;
  readonly down: number;
  readonly across: number;
}

/** Below this many entries a loop beats making a view to copy from. */
const BULK_COPY = 48;
/** A tile of this side, read and written, stays in the first-level cache. */
const TILE = 32;

export function copyNumbers(
  source: Float64Array,
  from: number,
  by: number,
  target: Float64Array,
  to: number,
  toBy: number,
  count: number,
): void {
  if (count >= BULK_COPY && by === 1 && toBy === 1) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++, from += by, to += toBy) target[to] = source[from];
}

/** Copies m×n entries between places that do not overlap. */
export function copyStrided(source: Strided, target: Strided, m: number, n: number): void {
  const { re, start, down, across } = source;
  if (m === 1) {
    copyNumbers(re, start, across, target.re, target.start, target.across, n);
    return;
  }
  const height = n > 1 && Math.abs(down) > Math.abs(across) ? TILE : m;
  for (let i = 0; i < m; i += height) {
    const [from, to, count] = [start + i * down, target.start + i * target.down, Math.min(height, m - i)];
    for (let j = 0; j < n; j++)
      copyNumbers(re, from + j * across, down, target.re, to + j * target.across, target.down, count);
  }
}
