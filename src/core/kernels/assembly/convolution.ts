// Convolution by the defining sums. Every sum runs from the last weight to the first, as a filter's does.

/** Adds to the entry at z the terms w[r] x[i - r], for r from `high` down to `low`. */
function addTerms(z: usize, i: isize, high: isize, low: isize, x: usize, w: usize): void {
  let sum = load<f64>(z);
  for (let r = high; r >= low; r--) sum += load<f64>(w + (r << 3)) * load<f64>(x + ((i - r) << 3));
  store<f64>(z, sum);
}

/** The same for sixteen entries in a row. */
function addSixteen(z: usize, i: isize, high: isize, low: isize, x: usize, w: usize): void {
  let z0 = v128.load(z);
  let z1 = v128.load(z, 16);
  let z2 = v128.load(z, 32);
  let z3 = v128.load(z, 48);
  let z4 = v128.load(z, 64);
  let z5 = v128.load(z, 80);
  let z6 = v128.load(z, 96);
  let z7 = v128.load(z, 112);
  for (let r = high, from = x + ((i - high) << 3); r >= low; r--, from += 8) {
    const weight = v128.load64_splat(w + (r << 3));
    z0 = f64x2.add(z0, f64x2.mul(weight, v128.load(from)));
    z1 = f64x2.add(z1, f64x2.mul(weight, v128.load(from, 16)));
    z2 = f64x2.add(z2, f64x2.mul(weight, v128.load(from, 32)));
    z3 = f64x2.add(z3, f64x2.mul(weight, v128.load(from, 48)));
    z4 = f64x2.add(z4, f64x2.mul(weight, v128.load(from, 64)));
    z5 = f64x2.add(z5, f64x2.mul(weight, v128.load(from, 80)));
    z6 = f64x2.add(z6, f64x2.mul(weight, v128.load(from, 96)));
    z7 = f64x2.add(z7, f64x2.mul(weight, v128.load(from, 112)));
  }
  v128.store(z, z0);
  v128.store(z, z1, 16);
  v128.store(z, z2, 32);
  v128.store(z, z3, 48);
  v128.store(z, z4, 64);
  v128.store(z, z5, 80);
  v128.store(z, z6, 96);
  v128.store(z, z7, 112);
}

/**
 * Adds to z, which has `rows` rows, the part from (`top`, `left`) on of the convolution of x (m×n) with w (p×q). A task
 * takes `share` of the pieces of sixteen rows into which the columns of z are cut.
 */
export function addConvolution(
  task: isize,
  share: isize,
  pieces: isize,
  rows: isize,
  top: isize,
  left: isize,
  m: isize,
  n: isize,
  x: usize,
  p: isize,
  q: isize,
  w: usize,
  z: usize,
): void {
  const down = (rows + 15) >> 4;
  for (let piece = task * share; piece < min(pieces, (task + 1) * share); piece++) {
    const j = piece / down;
    const row = (piece - j * down) << 4;
    const count = min<isize>(16, rows - row);
    const to = z + ((row + j * rows) << 3);
    const first = row + top;
    // These weights reach an entry of x from all sixteen rows. Near an edge, each row has some more of its own.
    const high = min(p - 1, first);
    const low = max<isize>(0, first + 16 - m);
    for (let s = min(q - 1, j + left); s >= max<isize>(0, j + left - n + 1); s--) {
      const column = x + (((j + left - s) * m) << 3);
      const weights = w + ((s * p) << 3);
      if (count < 16 || low > high) {
        for (let i = first; i < first + count; i++)
          addTerms(to + ((i - first) << 3), i, min(p - 1, i), max<isize>(0, i + 1 - m), column, weights);
        continue;
      }
      for (let i = first; high < p - 1 && i < first + 16; i++)
        addTerms(to + ((i - first) << 3), i, min(p - 1, i), high + 1, column, weights);
      inline.always(addSixteen(to, first, high, low, column, weights));
      for (let i = first; low > 0 && i < first + 16; i++)
        addTerms(to + ((i - first) << 3), i, low - 1, max<isize>(0, i + 1 - m), column, weights);
    }
  }
}
