import { reserveMemory } from '../array/budget';
import { copy, type Dense, dense, isAllZero, reshaped } from '../array/dense';
import { around, type Shape, sizeAlong } from '../array/shape';
import { allocateBlock, type Block, fromBlock, writeBlock } from '../kernels/block';
import { doublesAt, withScratch } from '../kernels/scratch';
import { exchanged, type Lanes, shifted, transformLanes, transformRealLanes } from './fourier-lanes';

/** Entry `k` of a run is at `first + k`, and the entry at minus its frequency is at `mirror + k * direction`. */
type RunVisitor = (first: number, mirror: number, direction: number, count: number) => boolean;

/**
 * Visits, in runs, each entry that is not before its mirror image along the given dimensions. Stops, and gives false,
 * as soon as a visit does.
 */
function everyLaterRun(shape: Shape, dimensions: readonly number[], visit: RunVisitor): boolean {
  const walk = (d: number, first: number, mirror: number, entries: number): boolean => {
    const [n, mirrored] = [shape[d], dimensions.includes(d)];
    const stride = entries / n;
    const from = mirrored && first === mirror ? Math.ceil(n / 2) : 1;
    if (stride === 1) {
      if (!mirrored) return visit(first, mirror, 1, n);
      return visit(first, mirror, 1, 1) && visit(first + from, mirror + n - from, -1, n - from);
    }
    if (!walk(d - 1, first, mirror, stride)) return false;
    for (let k = from; k < n; k++) {
      if (!walk(d - 1, first + k * stride, mirror + (mirrored ? n - k : k) * stride, stride)) return false;
    }
    return true;
  };
  const count = shape.reduce((product, size) => product * size, 1);
  return count === 0 || walk(shape.length - 1, 0, 0, count);
}

/** Overwrites the later entry of each mirrored pair with the conjugate of the earlier. */
function makeSymmetric({ shape, re, im }: Dense, dimensions: readonly number[]): void {
  everyLaterRun(shape, dimensions, (first, mirror, direction, count) => {
    for (let k = first, from = mirror; k < first + count; k++, from += direction) {
      re[k] = re[from];
      if (im) im[k] = from === k ? 0 : -im[from];
    }
    return true;
  });
}

/** A copy in which the later entry of each mirrored pair is the conjugate of the earlier. */
export function madeSymmetric(a: Dense, dimensions: readonly number[]): Dense {
  const result = copy(a);
  makeSymmetric(result, dimensions);
  return result;
}

function isSymmetric({ shape, re, im }: Dense, dimensions: readonly number[]): boolean {
  return everyLaterRun(shape, dimensions, (first, mirror, direction, count) => {
    for (let k = first, from = mirror; k < first + count; k++, from += direction) {
      if (re[k] !== re[from] || (im && im[k] !== -im[from])) return false;
    }
    return true;
  });
}

/** Calls `transform` for all lanes along a dimension, in as few sets of evenly spaced ones as there are. */
function alongDimension(
  shape: Shape,
  dimension: number,
  source: Block,
  target: Block,
  transform: (n: number, count: number, x: Lanes, y: Lanes) => void,
): void {
  const { inner, length, outer } = around(shape, dimension);
  const [x, y] = [source, target].map(({ at, im }): Lanes => [at, at + im, 8 * inner, inner === 1 ? 8 * length : 8]);
  const slab = 8 * inner * length;
  if (inner === 1) transform(length, outer, x, y);
  else for (let o = 0; o < outer; o++) transform(length, inner, shifted(x, o * slab), shifted(y, o * slab));
}

function divide(entries: Float64Array, divisor: number): void {
  for (let k = 0; k < entries.length; k++) entries[k] /= divisor;
}

/** `dimensions` descend, and none has fewer than two entries. The result is in scratch space. */
function transformed(a: Dense, dimensions: readonly number[], real: boolean, inverse: boolean): Block {
  const count = a.re.length;
  let [source, target] = [allocateBlock(count, 1, true), allocateBlock(count, 1, true)];
  const { length, outer } = around(a.shape, dimensions[0]);
  const halved = real && length % 2 === 0;
  writeBlock(dense([count, 1], a.re, halved ? undefined : a.im), halved ? { ...source, im: 0 } : source);
  // The inverse transform of real data is the conjugate of the transform, scaled.
  const backward = inverse && !real;
  // For real data, the later half along the last dimension follows from the earlier.
  const needed = real && outer === 1 ? a.shape.with(dimensions[0], (length >> 1) + 1) : a.shape;
  dimensions.forEach((dimension, pass) => {
    alongDimension(pass === 0 ? a.shape : needed, dimension, source, target, (n, lanes, x, y) => {
      if (pass === 0 && halved) transformRealLanes(n, lanes, x, y);
      else if (backward) transformLanes(n, lanes, exchanged(x), exchanged(y));
      else transformLanes(n, lanes, x, y);
    });
    [source, target] = [target, source];
  });
  const [re, im] = [doublesAt(source.at, count), doublesAt(source.at + source.im, count)];
  if (real && !(halved && dimensions.length === 1)) makeSymmetric({ shape: a.shape, re, im }, dimensions);
  if (inverse) {
    const terms = dimensions.reduce((product, dimension) => product * a.shape[dimension], 1);
    divide(re, terms);
    divide(im, real ? -terms : terms);
  }
  return source;
}

/**
 * The discrete Fourier transform along each of the dimensions. Real data gives an exactly conjugate symmetric result,
 * and such data an exactly real one, so `ifft(fft(x))` is real.
 */
export function fourier(a: Dense, dimensions: readonly number[], inverse: boolean): Dense {
  const long = dimensions.filter((dimension) => sizeAlong(a.shape, dimension) > 1).sort((d, e) => e - d);
  const real = !a.im || isAllZero(a.im);
  if (long.length === 0 || a.re.length === 0) return dense(a.shape, a.re, real ? undefined : a.im);
  reserveMemory(16 * a.re.length);
  return withScratch(() => {
    const result = transformed(a, long, real, inverse);
    return reshaped(fromBlock(isSymmetric(a, long) ? { ...result, im: 0 } : result), a.shape);
  });
}
