// Each operator has loops of its own: passing the operation as a function would cost a call per entry.
import { broadcastComplex, broadcastReal, forEachRun, type Run } from './broadcast';
import { divideComplex, powerComplex, powerReal } from './complex';
import { type Dense, dense, mapParts, zeros } from './dense';
import { checkedCount, type Shape } from './shape';
import { unsetEntries } from './temporaries';

type Loop = (z: Float64Array, x: Float64Array, y: Float64Array) => Run;

const adding: Loop = (z, x, y) => (from, to, i, iStep, j, jStep) => {
  for (let k = from; k < to; k++, i += iStep, j += jStep) z[k] = x[i] + y[j];
};
const subtracting: Loop = (z, x, y) => (from, to, i, iStep, j, jStep) => {
  for (let k = from; k < to; k++, i += iStep, j += jStep) z[k] = x[i] - y[j];
};
const multiplying: Loop = (z, x, y) => (from, to, i, iStep, j, jStep) => {
  for (let k = from; k < to; k++, i += iStep, j += jStep) z[k] = x[i] * y[j];
};
const dividing: Loop = (z, x, y) => (from, to, i, iStep, j, jStep) => {
  for (let k = from; k < to; k++, i += iStep, j += jStep) z[k] = x[i] / y[j];
};

function realParts(loop: Loop, a: Dense, b: Dense, shape: Shape): Float64Array {
  const re = unsetEntries(checkedCount(shape));
  forEachRun(a.shape, b.shape, shape, loop(re, a.re, b.re));
  return re;
}

const ZERO = zeros([1, 1]);
const imaginaryPart = (a: Dense): Dense => (a.im ? dense(a.shape, a.im) : ZERO);

function partByPart(loop: Loop, a: Dense, b: Dense, shape: Shape): Dense {
  const im = a.im || b.im ? realParts(loop, imaginaryPart(a), imaginaryPart(b), shape) : undefined;
  return dense(shape, realParts(loop, a, b, shape), im);
}

/** Applies a real `b` to each part of `a`, so that no infinity meets a zero imaginary part. */
function byReal(loop: Loop, a: Dense, b: Dense, shape: Shape): Dense {
  return mapParts(a, shape, (part) => realParts(loop, dense(a.shape, part), b, shape));
}

// In all of these, `shape` is what `broadcastShape` gave.

export function add(a: Dense, b: Dense, shape: Shape): Dense {
  return partByPart(adding, a, b, shape);
}

export function subtract(a: Dense, b: Dense, shape: Shape): Dense {
  return partByPart(subtracting, a, b, shape);
}

export function multiplyEntries(a: Dense, b: Dense, shape: Shape): Dense {
  if (!b.im) return byReal(multiplying, a, b, shape);
  if (!a.im) return byReal(multiplying, b, a, shape);
  return broadcastComplex(a, b, shape, (p, q, r, s) => ({ re: p * r - q * s, im: p * s + q * r }));
}

export function divideEntries(a: Dense, b: Dense, shape: Shape): Dense {
  return b.im ? broadcastComplex(a, b, shape, divideComplex) : byReal(dividing, a, b, shape);
}

export function raiseEntries(a: Dense, b: Dense, shape: Shape): Dense {
  if (!a.im && !b.im) {
    if (b.re.length === 1 && b.re[0] === 2) return multiplyEntries(a, a, shape);
    const staysReal = b.re.every(Number.isInteger) || !a.re.some((x) => x < 0);
    if (staysReal) return broadcastReal(a, b, shape, powerReal);
  }
  return broadcastComplex(a, b, shape, powerComplex);
}

function negatePart(part: Float64Array): Float64Array {
  const result = unsetEntries(part.length);
  for (let k = 0; k < part.length; k++) result[k] = -part[k];
  return result;
}

export function negate(a: Dense): Dense {
  return mapParts(a, a.shape, negatePart);
}

/** What a comparison gives, as 0 or 1, when the left side is less, equal, greater, or either is NaN. */
export type Outcomes = readonly [less: number, equal: number, greater: number, unordered: number];

/** Compares the real parts. */
export function compare(a: Dense, b: Dense, shape: Shape, [less, equal, greater, unordered]: Outcomes): Dense {
  const comparing: Loop = (z, x, y) => (from, to, i, iStep, j, jStep) => {
    for (let k = from; k < to; k++, i += iStep, j += jStep) {
      z[k] = x[i] < y[j] ? less : x[i] > y[j] ? greater : x[i] === y[j] ? equal : unordered;
    }
  };
  return dense(shape, realParts(comparing, a, b, shape));
}
