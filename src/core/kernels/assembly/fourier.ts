// Discrete Fourier transforms. A few lanes are gathered into a panel in the thread's workspace, where each vector
// register holds the same entry of two lanes. A unit of the panel is 32 bytes: two real parts, then two imaginary parts.
// Steps between entries and gaps between lanes count bytes. A root of unity is a cosine followed by a sine.
import { threadWorkspace } from './product';

const UNIT: usize = 32;

function plus(x: v128, y: v128): v128 {
  return f64x2.add(x, y);
}

function minus(x: v128, y: v128): v128 {
  return f64x2.sub(x, y);
}

function times(x: v128, factor: f64): v128 {
  return f64x2.mul(x, f64x2.splat(factor));
}

/** Stores (re + i im) (c + i s). */
function putProduct(y: usize, re: v128, im: v128, c: v128, s: v128): void {
  v128.store(y, minus(f64x2.mul(re, c), f64x2.mul(im, s)));
  v128.store(y, plus(f64x2.mul(re, s), f64x2.mul(im, c)), 16);
}

/** Stores re + i im times the root that lies `offset` bytes into `roots`. The first root is 1. */
function put(y: usize, re: v128, im: v128, roots: usize, offset: usize): void {
  if (offset === 0) {
    v128.store(y, re);
    v128.store(y, im, 16);
  } else inline.always(putProduct(y, re, im, v128.load64_splat(roots + offset), v128.load64_splat(roots + offset, 8)));
}

// Each stage of Stockham's method reads `radix` parts of x, which are `part` bytes long, in runs of `run` bytes, and
// writes `radix` runs side by side to y. From one run to the next, the root moves on by `turn` bytes.

function stageOfTwo(part: usize, run: usize, x: usize, y: usize, roots: usize, turn: usize): void {
  for (let w: usize = 0, last = x + part; x < last; w += turn, y += run) {
    for (const end = x + run; x < end; x += UNIT, y += UNIT) {
      const ar = v128.load(x);
      const ai = v128.load(x, 16);
      const br = v128.load(x + part);
      const bi = v128.load(x + part, 16);
      inline.always(put(y, plus(ar, br), plus(ai, bi), roots, 0));
      inline.always(put(y + run, minus(ar, br), minus(ai, bi), roots, w));
    }
  }
}

function stageOfThree(part: usize, run: usize, x: usize, y: usize, roots: usize, turn: usize): void {
  const sine = 0.8660254037844386;
  for (let w: usize = 0, last = x + part; x < last; w += turn, y += 2 * run) {
    for (const end = x + run; x < end; x += UNIT, y += UNIT) {
      const sumR = plus(v128.load(x + part), v128.load(x + 2 * part));
      const sumI = plus(v128.load(x + part, 16), v128.load(x + 2 * part, 16));
      const oddR = times(minus(v128.load(x + part, 16), v128.load(x + 2 * part, 16)), sine);
      const oddI = times(minus(v128.load(x + 2 * part), v128.load(x + part)), sine);
      const evenR = minus(v128.load(x), times(sumR, 0.5));
      const evenI = minus(v128.load(x, 16), times(sumI, 0.5));
      inline.always(put(y, plus(v128.load(x), sumR), plus(v128.load(x, 16), sumI), roots, 0));
      inline.always(put(y + run, plus(evenR, oddR), plus(evenI, oddI), roots, w));
      inline.always(put(y + 2 * run, minus(evenR, oddR), minus(evenI, oddI), roots, 2 * w));
    }
  }
}

function stageOfFour(part: usize, run: usize, x: usize, y: usize, roots: usize, turn: usize): void {
  for (let w: usize = 0, last = x + part; x < last; w += turn, y += 3 * run) {
    for (const end = x + run; x < end; x += UNIT, y += UNIT) {
      const sumR = plus(v128.load(x), v128.load(x + 2 * part));
      const sumI = plus(v128.load(x, 16), v128.load(x + 2 * part, 16));
      const diffR = minus(v128.load(x), v128.load(x + 2 * part));
      const diffI = minus(v128.load(x, 16), v128.load(x + 2 * part, 16));
      const oddR = plus(v128.load(x + part), v128.load(x + 3 * part));
      const oddI = plus(v128.load(x + part, 16), v128.load(x + 3 * part, 16));
      const turnR = minus(v128.load(x + part, 16), v128.load(x + 3 * part, 16));
      const turnI = minus(v128.load(x + 3 * part), v128.load(x + part));
      inline.always(put(y, plus(sumR, oddR), plus(sumI, oddI), roots, 0));
      inline.always(put(y + run, plus(diffR, turnR), plus(diffI, turnI), roots, w));
      inline.always(put(y + 2 * run, minus(sumR, oddR), minus(sumI, oddI), roots, 2 * w));
      inline.always(put(y + 3 * run, minus(diffR, turnR), minus(diffI, turnI), roots, 3 * w));
    }
  }
}

function stageOfFive(part: usize, run: usize, x: usize, y: usize, roots: usize, turn: usize): void {
  // The cosines of a fifth and two fifths of a turn are -1/4 plus and minus `spread`, so equal entries cancel exactly.
  const spread = 0.5590169943749475;
  const sine1 = 0.9510565162951535;
  const sine2 = 0.5877852522924731;
  for (let w: usize = 0, last = x + part; x < last; w += turn, y += 4 * run) {
    for (const end = x + run; x < end; x += UNIT, y += UNIT) {
      const sum1R = plus(v128.load(x + part), v128.load(x + 4 * part));
      const sum1I = plus(v128.load(x + part, 16), v128.load(x + 4 * part, 16));
      const sum2R = plus(v128.load(x + 2 * part), v128.load(x + 3 * part));
      const sum2I = plus(v128.load(x + 2 * part, 16), v128.load(x + 3 * part, 16));
      const allR = plus(sum1R, sum2R);
      const allI = plus(sum1I, sum2I);
      const midR = minus(v128.load(x), times(allR, 0.25));
      const midI = minus(v128.load(x, 16), times(allI, 0.25));
      inline.always(put(y, plus(v128.load(x), allR), plus(v128.load(x, 16), allI), roots, 0));
      const offR = times(minus(sum1R, sum2R), spread);
      const offI = times(minus(sum1I, sum2I), spread);
      const turn1R = minus(v128.load(x + part, 16), v128.load(x + 4 * part, 16));
      const turn1I = minus(v128.load(x + 4 * part), v128.load(x + part));
      const turn2R = minus(v128.load(x + 2 * part, 16), v128.load(x + 3 * part, 16));
      const turn2I = minus(v128.load(x + 3 * part), v128.load(x + 2 * part));
      let oddR = plus(times(turn1R, sine1), times(turn2R, sine2));
      let oddI = plus(times(turn1I, sine1), times(turn2I, sine2));
      let evenR = plus(midR, offR);
      let evenI = plus(midI, offI);
      inline.always(put(y + run, plus(evenR, oddR), plus(evenI, oddI), roots, w));
      inline.always(put(y + 4 * run, minus(evenR, oddR), minus(evenI, oddI), roots, 4 * w));
      oddR = minus(times(turn1R, sine2), times(turn2R, sine1));
      oddI = minus(times(turn1I, sine2), times(turn2I, sine1));
      evenR = minus(midR, offR);
      evenI = minus(midI, offI);
      inline.always(put(y + 2 * run, plus(evenR, oddR), plus(evenI, oddI), roots, 2 * w));
      inline.always(put(y + 3 * run, minus(evenR, oddR), minus(evenI, oddI), roots, 3 * w));
    }
  }
}

/** The stage for any odd radix. `circle` is the length of `roots` in bytes. */
function oddStage(
  radix: usize,
  part: usize,
  run: usize,
  x: usize,
  y: usize,
  roots: usize,
  turn: usize,
  circle: usize,
): void {
  const slice = circle / radix;
  for (let w: usize = 0, last = x + part; x < last; w += turn, y += (radix - 1) * run) {
    for (const end = x + run; x < end; x += UNIT, y += UNIT) {
      for (let k: usize = 0; k << 1 < radix; k++) {
        let evenR = v128.load(x);
        let evenI = v128.load(x, 16);
        let oddR = f64x2.splat(0);
        let oddI = oddR;
        for (let a = x + part, b = x + (radix - 1) * part, angle: usize = 0; a < b; a += part, b -= part) {
          angle += k * slice;
          if (angle >= circle) angle -= circle;
          const c = load<f64>(roots + angle);
          const s = load<f64>(roots + angle, 8);
          evenR = plus(evenR, times(plus(v128.load(a), v128.load(b)), c));
          evenI = plus(evenI, times(plus(v128.load(a, 16), v128.load(b, 16)), c));
          oddR = plus(oddR, times(minus(v128.load(b, 16), v128.load(a, 16)), s));
          oddI = plus(oddI, times(minus(v128.load(a), v128.load(b)), s));
        }
        if (k === 0) put(y, evenR, evenI, roots, 0);
        else {
          put(y + k * run, plus(evenR, oddR), plus(evenI, oddI), roots, k * w);
          put(y + (radix - k) * run, minus(evenR, oddR), minus(evenI, oddI), roots, (radix - k) * w);
        }
      }
    }
  }
}

/** Transforms the panel at x, whose n rows are `row` bytes long, by way of y. Gives the one that holds the result. */
export function transformPanel(n: usize, row: usize, x: usize, y: usize, roots: usize): usize {
  for (let left = n, done: usize = 1; left > 1; ) {
    let radix: usize = left % 4 === 0 ? 4 : 2;
    while (left % radix !== 0) radix++;
    const part = (n / radix) * row;
    if (radix === 4) stageOfFour(part, done * row, x, y, roots, done << 4);
    else if (radix === 2) stageOfTwo(part, done * row, x, y, roots, done << 4);
    else if (radix === 3) stageOfThree(part, done * row, x, y, roots, done << 4);
    else if (radix === 5) stageOfFive(part, done * row, x, y, roots, done << 4);
    else oddStage(radix, part, done * row, x, y, roots, done << 4, n << 4);
    const result = y;
    y = x;
    x = result;
    left /= radix;
    done *= radix;
  }
  return x;
}

/** Copies one part of `lanes` lanes into a panel. A last lane without a partner stands in for it too. */
export function gatherPanel(n: usize, lanes: usize, row: usize, panel: usize, x: usize, step: usize, gap: usize): void {
  // Eight entries at a time, so that each cache line is read once whichever way the lanes run.
  for (let k: usize = 0; k < n; k += 8) {
    for (let lane: usize = 0; lane < lanes; lane += 2) {
      const partner = lane + 1 < lanes ? gap : 0;
      let from = x + k * step + lane * gap;
      let to = panel + k * row + (lane << 4);
      for (const end = to + min<usize>(8, n - k) * row; to < end; to += row, from += step) {
        v128.store(to, v128.load64_lane(from + partner, v128.load64_zero(from), 1));
      }
    }
  }
}

/** The reverse of `gatherPanel`. */
export function scatterPanel(
  n: usize,
  lanes: usize,
  row: usize,
  panel: usize,
  y: usize,
  step: usize,
  gap: usize,
): void {
  for (let k: usize = 0; k < n; k += 8) {
    for (let lane: usize = 0; lane < lanes; lane += 2) {
      const partner = lane + 1 < lanes ? gap : 0;
      let to = y + k * step + lane * gap;
      let from = panel + k * row + (lane << 4);
      for (const end = from + min<usize>(8, n - k) * row; from < end; from += row, to += step) {
        store<f64>(to + partner, load<f64>(from, 8));
        store<f64>(to, load<f64>(from));
      }
    }
  }
}

/** Root k from a table in two parts: the first 1024 roots, and before those, backwards, every 1024th. */
function rootAt(table: usize, k: usize): v128 {
  const fine = v128.load(table + ((k & 1023) << 4));
  const coarse = table - (((k >> 10) + 1) << 4);
  const across = f64x2.mul(v128.shuffle<f64>(fine, fine, 1, 0), f64x2(-1, 1));
  return plus(f64x2.mul(fine, v128.load64_splat(coarse)), f64x2.mul(across, v128.load64_splat(coarse, 8)));
}

/** Multiplies entry k of lane j of a panel, whose lanes count from `first`, by root j k. */
export function turnPanel(n: usize, first: usize, lanes: usize, panel: usize, table: usize): void {
  for (let k: usize = 0; k < n; k++) {
    for (let j = first; j < first + lanes; j += 2, panel += UNIT) {
      const a = inline.always(rootAt(table, j * k));
      const b = inline.always(rootAt(table, min(j + 1, first + lanes - 1) * k));
      const c = v128.shuffle<f64>(a, b, 0, 2);
      inline.always(putProduct(panel, v128.load(panel), v128.load(panel, 16), c, v128.shuffle<f64>(a, b, 1, 3)));
    }
  }
}

/**
 * One task's `share` of the panels of `width` lanes that cover several groups of `count` lanes of length n. Groups are
 * `xGroup` and `yGroup` bytes apart. With a `table`, the results are turned as the first half of a longer transform.
 */
export function fourierPanels(
  task: usize,
  share: usize,
  panels: usize,
  width: usize,
  count: usize,
  n: usize,
  roots: usize,
  table: usize,
  xRe: usize,
  xIm: usize,
  xStep: usize,
  xGap: usize,
  xGroup: usize,
  yRe: usize,
  yIm: usize,
  yStep: usize,
  yGap: usize,
  yGroup: usize,
): void {
  const perGroup = (count + width - 1) / width;
  const panel = threadWorkspace();
  for (let p = task * share; p < min(panels, (task + 1) * share); p++) {
    const first = (p % perGroup) * width;
    const lanes = min(width, count - first);
    const row = ((lanes + 1) >> 1) * UNIT;
    const from = (p / perGroup) * xGroup + first * xGap;
    const to = (p / perGroup) * yGroup + first * yGap;
    gatherPanel(n, lanes, row, panel, xRe + from, xStep, xGap);
    gatherPanel(n, lanes, row, panel + 16, xIm + from, xStep, xGap);
    const result = transformPanel(n, row, panel, panel + n * row + 2048 + 64, roots);
    if (table) turnPanel(n, first, lanes, result, table);
    scatterPanel(n, lanes, row, result, yRe + to, yStep, yGap);
    scatterPanel(n, lanes, row, result + 16, yIm + to, yStep, yGap);
  }
}

/**
 * Each lane starts with the transform of the h complex numbers whose parts are the even and odd entries of a real
 * sequence, and gets that sequence's transform. A task takes `share` of the frequencies from 0 to h / 2.
 */
export function unfoldReal(
  task: usize,
  share: usize,
  frequencies: usize,
  h: usize,
  count: usize,
  table: usize,
  re: usize,
  im: usize,
  step: usize,
  gap: usize,
): void {
  const half = h * step;
  const block: usize = gap === 8 ? 64 : 4;
  for (let first: usize = 0; first < count; first += block) {
    const end = min(count, first + block) * gap;
    for (let k = task * share; k < min(frequencies, (task + 1) * share); k++) {
      const root = inline.always(rootAt(table, k));
      const c = k << 1 === h ? 0 : f64x2.extract_lane(root, 0);
      const s = k << 1 === h ? -1 : f64x2.extract_lane(root, 1);
      for (let lane = first * gap; lane < end; lane += gap) {
        const a = lane + k * step;
        const b = lane + half - k * step;
        if (k === 0) {
          store<f64>(re + b, load<f64>(re + a) - load<f64>(im + a));
          store<f64>(re + a, load<f64>(re + a) + load<f64>(im + a));
          store<f64>(im + a, 0);
          store<f64>(im + b, 0);
          continue;
        }
        const ar = 0.5 * load<f64>(re + a);
        const ai = 0.5 * load<f64>(im + a);
        const br = 0.5 * load<f64>(re + b);
        const bi = 0.5 * load<f64>(im + b);
        const oddR = (ai + bi) * c - (br - ar) * s;
        const oddI = (ai + bi) * s + (br - ar) * c;
        store<f64>(re + b, ar + br - oddR);
        store<f64>(im + b, oddI - (ai - bi));
        store<f64>(re + a + half, ar + br - oddR);
        store<f64>(im + a + half, ai - bi - oddI);
        store<f64>(re + a, ar + br + oddR);
        store<f64>(im + a, ai - bi + oddI);
        store<f64>(re + b + half, ar + br + oddR);
        store<f64>(im + b + half, bi - ai - oddI);
      }
    }
  }
}

/** Writes exp(-πi k² / n) for k below n, from a table of order 2 n. The square is reduced first, so no digits are lost. */
export function fillChirp(n: usize, table: usize, re: usize, im: usize): void {
  for (let k: usize = 0; k < n; k++) {
    const root = rootAt(table, usize((u64(k) * u64(k)) % u64(2 * n)));
    store<f64>(re + (k << 3), f64x2.extract_lane(root, 0));
    store<f64>(im + (k << 3), f64x2.extract_lane(root, 1));
  }
}

/** y = x w, entry by entry, for `count` complex lanes of length n and one w without gaps. */
export function multiplyLanes(
  n: usize,
  count: usize,
  wRe: usize,
  wIm: usize,
  xRe: usize,
  xIm: usize,
  xStep: usize,
  xGap: usize,
  yRe: usize,
  yIm: usize,
  yStep: usize,
  yGap: usize,
): void {
  for (let lane: usize = 0; lane < count; lane++) {
    for (let w: usize = 0, x = lane * xGap, y = lane * yGap; w < n << 3; w += 8, x += xStep, y += yStep) {
      const re = load<f64>(xRe + x);
      const im = load<f64>(xIm + x);
      store<f64>(yRe + y, re * load<f64>(wRe + w) - im * load<f64>(wIm + w));
      store<f64>(yIm + y, re * load<f64>(wIm + w) + im * load<f64>(wRe + w));
    }
  }
}
