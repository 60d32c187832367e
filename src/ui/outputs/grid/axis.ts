/** The rows or the columns of a grid, laid end to end. */
export interface Axis {
  readonly count: number;
  /** Where one begins; `start(count)` is the whole length. */
  start(index: number): number;
  indexAt(offset: number): number;
}

export function evenAxis(count: number, size: number): Axis {
  return {
    count,
    start: (index) => index * size,
    indexAt: (offset) => Math.max(0, Math.min(count - 1, Math.floor(offset / size))),
  };
}

export function unevenAxis(sizes: readonly number[]): Axis {
  const starts = [0];
  for (const size of sizes) starts.push(starts[starts.length - 1] + size);
  return {
    count: sizes.length,
    start: (index) => starts[index],
    indexAt: (offset) =>
      Math.max(
        0,
        Math.min(
          sizes.length - 1,
          starts.findLastIndex((start) => start <= offset),
        ),
      ),
  };
}

/** The indices that show in a view of this length. */
export function visibleOn(axis: Axis, offset: number, view: number): number[] {
  const first = axis.indexAt(offset);
  return indices(first, axis.indexAt(offset + view - 0.01) - first + 1);
}

export function indices(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => first + k);
}
