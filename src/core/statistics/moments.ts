import type { Complex } from '../array/complex';
import { type Dense, scaled } from '../array/dense';
import { middleNumbers } from '../array/radix';
import { pairwiseSum, sumOfSquares } from '../array/sum';
import { largestPart } from '../linalg/structure';

/** The mean, corrected once by the mean of the deviations, so that equal entries have exactly no spread. */
export function average(x: Float64Array, weights?: Float64Array): number {
  const total = weights ? pairwiseSum(weights) : x.length;
  const rough = pairwiseSum(weights ? x.map((entry, k) => entry * weights[k]) : x) / total;
  let equal = 1;
  while (equal < x.length && x[equal] === x[0]) equal++;
  if (equal < x.length) return rough;
  let drift = 0;
  for (let k = 0; k < x.length; k++) drift += (x[k] - rough) * (weights ? weights[k] : 1);
  const settled = rough + drift / total;
  return settled === x[0] ? settled : rough;
}

export function averageOf({ re, im }: Dense, weights?: Float64Array): number | Complex {
  return im ? { re: average(re, weights), im: average(im, weights) } : average(re, weights);
}

/** Writes the entries less their mean. */
export function center(x: Float64Array, deviations: Float64Array): void {
  const mean = average(x);
  for (let k = 0; k < x.length; k++) deviations[k] = x[k] - mean;
}

/** What a sum of `count` squared deviations is divided by. One observation has variance 0. */
export function divisor(count: number, biased: boolean): number {
  return biased || count < 2 ? count : count - 1;
}

/** By two passes, which stay accurate far from zero. With weights, it is their weighted mean square. */
export function variance(lane: Dense, biased: boolean, weights?: Float64Array): number {
  if (!lane.im && !weights) return sumOfSquares(lane.re, average(lane.re)) / divisor(lane.re.length, biased);
  const squares = new Float64Array(lane.re.length);
  for (const part of lane.im ? [lane.re, lane.im] : [lane.re]) {
    const mean = average(part, weights);
    for (let k = 0; k < part.length; k++)
      squares[k] += (part[k] - mean) * (part[k] - mean) * (weights ? weights[k] : 1);
  }
  return pairwiseSum(squares) / (weights ? pairwiseSum(weights) : divisor(squares.length, biased));
}

/** A power of two that brings very large or very small entries to where their squares are in range; otherwise 1. */
export function squaringScale(lane: Dense): number {
  const largest = largestPart(lane);
  return largest > 1e120 ? 2 ** -600 : largest < 1e-120 ? 2 ** 600 : 1;
}

/** The square root of a mean of squares, which may be in range though the squares are not. */
export function rootOf(meanSquare: (lane: Dense) => number, lane: Dense): number {
  const plain = meanSquare(lane);
  if (plain > 1e-200 && plain < 1e200) return Math.sqrt(plain);
  const factor = squaringScale(lane);
  return Math.sqrt(meanSquare(scaled(lane, factor))) / factor;
}

export function standardDeviation(lane: Dense, biased: boolean, weights?: Float64Array): number {
  return rootOf((each) => variance(each, biased, weights), lane);
}

/** The point halfway from x to y, without overflow. */
export function midpoint(x: number, y: number): number {
  const middle = (x + y) / 2;
  return Number.isFinite(middle) ? middle : x / 2 + y / 2;
}

/** NaN if there is no entry, or one is NaN. */
export function medianOf(x: Float64Array): number {
  return midpoint(...middleNumbers(x));
}

/** Entry k of n ascending ones stands at (k - 1/2) / n; between them it interpolates. */
export function quantileOf(sorted: Float64Array, fraction: number): number {
  if (sorted.length === 0) return NaN;
  const place = Math.min(Math.max(fraction * sorted.length - 0.5, 0), sorted.length - 1);
  const [below, above, part] = [sorted[Math.floor(place)], sorted[Math.ceil(place)], place % 1];
  return below === above ? below : (1 - part) * below + part * above;
}
