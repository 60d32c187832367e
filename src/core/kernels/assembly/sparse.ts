/** One task's `share` of the n entries of y = A' x, for compressed columns. Each is summed from first term to last. */
export function sparseDots(
  task: usize,
  share: usize,
  n: usize,
  values: usize,
  rows: usize,
  starts: usize,
  x: usize,
  y: usize,
): void {
  const first = task * share;
  let p: usize = load<u32>(starts + (first << 2));
  for (let j = first, last = min(n, first + share); j < last; j++) {
    let sum: f64 = 0;
    for (const end: usize = load<u32>(starts + (j << 2), 4); p < end; p++) {
      sum += load<f64>(values + (p << 3)) * load<f64>(x + (usize(load<u32>(rows + (p << 2))) << 3));
    }
    store<f64>(y + (j << 3), sum);
  }
}
