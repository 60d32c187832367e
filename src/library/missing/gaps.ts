// Fills the NaN entries of one row or column of data, which was sampled at the rising points `x`.

type Neighbour = 'previous' | 'next' | 'nearest';

/** The value for position `at`, given the position of each known value and how many of them come before `at`. */
export type Filler = (at: number, before: number) => number;

export function neighbourFiller(
  method: Neighbour,
  known: readonly number[],
  line: Float64Array,
  x: Float64Array,
): Filler {
  return (at, before) => {
    const [left, right] = [known[before - 1], known[before]];
    const leftIsNearer = x[at] - (x[left] ?? -Infinity) < (x[right] ?? Infinity) - x[at];
    const from = method === 'previous' || (method === 'nearest' && leftIsNearer) ? left : right;
    return line[from] ?? NaN;
  };
}

/** Beyond the ends, the line through the two nearest values goes on. */
export function linearFiller(known: readonly number[], line: Float64Array, x: Float64Array): Filler {
  return (at, before) => {
    if (known.length < 2) return NaN;
    const k = Math.min(Math.max(before, 1), known.length - 1);
    const [left, right] = [known[k - 1], known[k]];
    if (line[left] === line[right]) return line[left];
    return line[left] + ((line[right] - line[left]) * (x[at] - x[left])) / (x[right] - x[left]);
  };
}

export function centreOf(values: Float64Array, statistic: 'mean' | 'median'): number {
  const present = values.filter((value) => !Number.isNaN(value));
  const { length } = present;
  if (statistic === 'mean') return present.reduce((sum, value) => sum + value, 0) / length;
  present.sort();
  return length === 0 ? NaN : present[(length - 1) >> 1] / 2 + present[length >> 1] / 2;
}
