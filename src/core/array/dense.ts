import { reserveMemory } from './budget';
import { limitedCount, SCALAR_SHAPE, type Shape, toShape } from './shape';
import { newEntries, unsetEntries } from './temporaries';

/**
 * A column-major array of doubles. `re` and `im` hold exactly as many entries as the shape, and may be views into
 * a larger buffer. Routines never write to an array they were given unless their comment says so.
 */
export interface Dense {
  readonly shape: Shape;
  readonly re: Float64Array;
  /** Absent for a real array. */
  readonly im?: Float64Array;
}

export function dense(shape: Shape, re: Float64Array, im?: Float64Array): Dense {
  return { shape: toShape(shape), re, im };
}

/** Allocates, after checking the limits of size and memory. */
export function zeros(shape: Shape, complex = false): Dense {
  const count = limitedCount(shape);
  reserveMemory((complex ? 16 : 8) * count);
  return dense(shape, newEntries(count), complex ? newEntries(count) : undefined);
}

export function filled(shape: Shape, value: number): Dense {
  const result = zeros(shape);
  if (!Object.is(value, 0)) result.re.fill(value);
  return result;
}

export function identity(rows: number, columns = rows, complex = false): Dense {
  const result = zeros([rows, columns], complex);
  for (let k = Math.min(rows, columns) - 1; k >= 0; k--) result.re[k + k * rows] = 1;
  return result;
}

/** An array of one entry. */
export function single(re: number, im = 0): Dense {
  return { shape: SCALAR_SHAPE, re: Float64Array.of(re), im: im === 0 ? undefined : Float64Array.of(im) };
}

export function rowOf(entries: ArrayLike<number>): Dense {
  return dense([1, entries.length], Float64Array.from(entries));
}

export function columnOf(entries: ArrayLike<number>): Dense {
  return dense([entries.length, 1], Float64Array.from(entries));
}

/** A real matrix from a function of the zero-based row and column. */
export function tabulate(rows: number, columns: number, entry: (row: number, column: number) => number): Dense {
  const result = zeros([rows, columns]);
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) result.re[i + j * rows] = entry(i, j);
  return result;
}

export function copy(a: Dense): Dense {
  return mapParts(a, a.shape, (part) => {
    const result = unsetEntries(part.length);
    result.set(part);
    return result;
  });
}

/** Shares storage with `a`. */
export function reshaped(a: Dense, shape: Shape): Dense {
  return dense(shape, a.re, a.im);
}

/** `a` with an imaginary part, of zeros if it had none. Shares storage with `a`. */
export function widened(a: Dense): Required<Dense> {
  return { shape: a.shape, re: a.re, im: a.im ?? new Float64Array(a.re.length) };
}

export function isAllZero(entries: Float64Array): boolean {
  for (let k = 0; k < entries.length; k++) if (entries[k] !== 0) return false;
  return true;
}

export function isAllFinite({ re, im }: Dense): boolean {
  // x - x is NaN exactly when x is NaN or infinite.
  let probe = 0;
  for (let k = 0; k < re.length; k++) probe += re[k] - re[k];
  if (im) for (let k = 0; k < im.length; k++) probe += im[k] - im[k];
  return probe === 0;
}

/** Applies one real-linear operation, such as a rearrangement or a sum, to both parts. */
export function mapParts(a: Dense, shape: Shape, operation: (part: Float64Array) => Float64Array): Dense {
  return dense(shape, operation(a.re), a.im && operation(a.im));
}

/** `a` itself if the factor is 1. */
export function scaled(a: Dense, factor: number): Dense {
  if (factor === 1) return a;
  return mapParts(a, a.shape, (part) => {
    const result = unsetEntries(part.length);
    for (let k = 0; k < part.length; k++) result[k] = part[k] * factor;
    return result;
  });
}

/** Equality to the bit: NaN equals NaN, and 0 differs from -0. */
export function sameEntries(a: ArrayLike<number> | undefined, b: ArrayLike<number> | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (!Object.is(a[k], b[k])) return false;
  return true;
}
