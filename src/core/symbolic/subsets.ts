/** Every choice of `size` of the positions from `start` up to `count`, each ascending. */
export function* subsets(count: number, size: number, start = 0): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (let k = start; k <= count - size; k++) for (const rest of subsets(count, size - 1, k + 1)) yield [k, ...rest];
}
