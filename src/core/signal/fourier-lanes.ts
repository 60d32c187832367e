// Fourier transforms of lanes that lie in scratch space: short ones in panels, long ones in two passes of short ones,
// and those of an awkward length as a convolution.
import { kernels } from '../kernels/module';
import { allocate, doublesAt, heap, withScratch } from '../kernels/scratch';
import { parallelColumns } from '../kernels/threads';
import { primeFactors } from '../special/integers';
import { cosPi, sinPi } from '../special/real';

/** Where the first lane's parts start, and the bytes from one entry to the next and from one lane to the next. */
export type Lanes = readonly [re: number, im: number, step: number, gap: number];

/** Exchanging the two parts before and after turns the transform into n times its inverse. */
export const exchanged = ([re, im, step, gap]: Lanes): Lanes => [im, re, step, gap];

export const shifted = ([re, im, step, gap]: Lanes, bytes: number): Lanes => [re + bytes, im + bytes, step, gap];

/** A length with a larger prime factor goes through Bluestein's convolution, so that the work stays O(n log n). */
const LARGEST_RADIX = 61;
/** Longer transforms take two passes. */
const LONGEST_SINGLE = 2048;
/** Two panels of this many entries fit a thread's workspace. */
const PANEL_ENTRIES = 48_000;
/** The fine part of a table in two parts, as the kernels read it. */
const FINE_ROOTS = 1024;
const KEPT_TABLES = 16;

/** Tables of roots, by their order: negative for one in two parts. A loop mostly transforms the same few lengths. */
const tables = new Map<number, Float64Array>();

/** The address of `count` of the numbers exp(-2πi k / n), where `power` gives each k. */
function rootsAt(key: number, count: number, power: (place: number) => number): number {
  let table = tables.get(key);
  if (!table) {
    const n = Math.abs(key);
    table = new Float64Array(2 * count);
    for (let place = 0; place < count; place++) {
      table[2 * place] = cosPi((2 * power(place)) / n);
      table[2 * place + 1] = -sinPi((2 * power(place)) / n);
    }
    if (tables.size === KEPT_TABLES) tables.clear();
    tables.set(key, table);
  }
  const at = allocate(table.length);
  heap().set(table, at / 8);
  return at;
}

const allRoots = (n: number): number => rootsAt(n, n, (k) => k);

function rootsInTwoParts(n: number): number {
  const coarse = Math.ceil(n / FINE_ROOTS);
  const power = (place: number): number => (place < coarse ? (coarse - 1 - place) * FINE_ROOTS : place - coarse);
  return rootsAt(-n, coarse + Math.min(n, FINE_ROOTS), power) + 16 * coarse;
}

function inPanels(n: number, count: number, x: Lanes, y: Lanes, groups = 1, xGroup = 0, yGroup = 0, table = 0): void {
  const width = Math.min(8, 2 * Math.floor(PANEL_ENTRIES / n / 2));
  const values = [width, count, n, allRoots(n), table, ...x, xGroup, ...y, yGroup] as const;
  parallelColumns('fourierPanels', groups * Math.ceil(count / width), 4 * width * n * Math.log2(2 * n), values);
}

/** With the sequence as a p×q matrix by rows: transforms the columns, turns each entry, and transforms the rows. */
function inTwoPasses(p: number, q: number, count: number, [re, im, step, gap]: Lanes, y: Lanes): void {
  const [yRe, yIm, yStep, yGap] = y;
  const rows: Lanes = [yRe, yIm, p * yStep, yStep];
  inPanels(p, q, [re, im, q * step, step], [yRe, yIm, yStep, p * yStep], count, gap, yGap, rootsInTwoParts(p * q));
  inPanels(q, p, rows, rows, count, yGap, yGap);
}

function allocateLanes(n: number, count: number): Lanes {
  return [allocate(n * count), allocate(n * count), 8, 8 * n];
}

/** Writes the transform as a convolution with a chirp, done by transforms of a length with small factors. */
function byConvolution(n: number, count: number, x: Lanes, y: Lanes): void {
  const size = Math.min(...[1, 3, 5, 9].map((odd) => odd * 2 ** Math.ceil(Math.log2((2 * n - 1) / odd))));
  const batch = Math.min(count, Math.ceil(2 ** 16 / size));
  const [[chirpRe, chirpIm], kernel] = [allocateLanes(n, 1), allocateLanes(size, 1)];
  const [work, spectra] = [allocateLanes(size, batch), allocateLanes(size, batch)];
  const { fillChirp, fillRectangle, multiplyLanes } = kernels();
  fillChirp(n, rootsInTwoParts(2 * n), chirpRe, chirpIm);
  [chirpRe, chirpIm].forEach((chirp, part) => {
    const [from, to] = [doublesAt(chirp, n), doublesAt(work[part], size).fill(0)];
    for (let k = 0; k < n; k++) to[k] = to[k === 0 ? 0 : size - k] = from[k] / (part ? -size : size);
  });
  transformLanes(size, 1, work, kernel);
  for (let first = 0; first < count; first += batch) {
    const lanes = Math.min(batch, count - first);
    for (const part of [0, 1]) fillRectangle(size - n, lanes, 0, work[part] + 8 * n, size);
    multiplyLanes(n, lanes, chirpRe, chirpIm, ...shifted(x, first * x[3]), ...work);
    transformLanes(size, lanes, work, spectra);
    multiplyLanes(size, lanes, kernel[0], kernel[1], ...spectra, ...spectra);
    transformLanes(size, lanes, exchanged(spectra), exchanged(work));
    multiplyLanes(n, lanes, chirpRe, chirpIm, ...work, ...shifted(y, first * y[3]));
  }
}

/** Writes the transforms of `count` lanes of length n to `y`, which must not overlap `x`. */
export function transformLanes(n: number, count: number, x: Lanes, y: Lanes): void {
  withScratch(() => {
    if (n > LARGEST_RADIX && primeFactors(n).some((factor) => factor > LARGEST_RADIX)) byConvolution(n, count, x, y);
    else if (n <= LONGEST_SINGLE) inPanels(n, count, x, y);
    else {
      let p = Math.floor(Math.sqrt(n));
      while (n % p !== 0) p--;
      if (2 * (n / p) > PANEL_ENTRIES) byConvolution(n, count, x, y);
      else inTwoPasses(p, n / p, count, x, y);
    }
  });
}

/** The same for real lanes of even length, in half the work. The result is exactly conjugate symmetric. */
export function transformRealLanes(n: number, count: number, [re, , step, gap]: Lanes, y: Lanes): void {
  transformLanes(n / 2, count, [re, re + step, 2 * step, gap], y);
  withScratch(() => parallelColumns('unfoldReal', (n >> 2) + 1, 30 * count, [n / 2, count, rootsInTwoParts(n), ...y]));
}
