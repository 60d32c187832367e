// A small entry is either a quantity in small units, or what rounding left of a difference that should be zero, as on
// the diagonal of A - λI. Scaling may lift the first kind, and must not lift the second.

import { type Dense, dense } from '../array/dense';
import { binaryExponent, timesPowerOfTwo } from '../special/real';
import { lineSizes } from './equilibrate';
import { magnitudesOf } from './norms';
import { largestPart } from './structure';

/** Rounding leaves entries between these shares of the largest one. */
const RESIDUE = { from: 2 ** -62, to: 2 ** -46 };
/** An entry this large is taken for a quantity, whatever stands beside it. */
const LARGEST_RESIDUE = 1e-4;
/** Entries between residue and this share of the largest show that the matrix does mix its units. */
const GRADED = 2 ** -26;
const LEAST_BITS_LOST = 6;

/** True for a number of a few digits, such as someone typed, even after a rounding or two. */
function isShortDecimal(x: number): boolean {
  return Math.abs(Number(x.toPrecision(8)) - x) <= 2 * Number.EPSILON * Math.abs(x);
}

/** A difference keeps the last place of the numbers that it came from, so its trailing zero bits tell their size. */
function sizeBeforeCancelling(x: number): number {
  let [bits, size] = [timesPowerOfTwo(Math.abs(x), 53 - binaryExponent(x)), Math.abs(x)];
  for (; bits > 0 && bits % 2 === 0; bits /= 2) size *= 2;
  return size;
}

/** For each entry of a finite matrix, the size of the numbers that it seems to have been computed from. */
export function sourceSizes(a: Dense): Dense {
  const [[m, n], largest] = [a.shape, largestPart(a)];
  const own = magnitudesOf(a).re;
  const sizes = own.slice();
  for (let k = 0, at = 0; k < Math.min(m, n); k++, at += m + 1) {
    const source = sizeBeforeCancelling(a.re[at]);
    const fits = source >= own[at] * 2 ** LEAST_BITS_LOST && source >= largest / 2 ** 14 && source <= 16 * largest;
    if (fits && own[at] < largest && !Number.isInteger(a.re[at]) && !isShortDecimal(a.re[at]))
      sizes[at] = Math.min(64 * source, largest);
  }
  const [from, to] = [RESIDUE.from * largest, RESIDUE.to * largest];
  const isResidue = (size: number): boolean =>
    size > from && size <= to && size < LARGEST_RESIDUE && !isShortDecimal(size);
  let [hasResidue, mixesUnits] = [false, false];
  for (let k = 0; k < own.length; k++) {
    hasResidue ||= own[k] <= to && isResidue(own[k]);
    mixesUnits ||= sizes[k] > to && sizes[k] < GRADED * largest;
  }
  if (mixesUnits || !hasResidue) return dense(a.shape, sizes);
  return dense(
    a.shape,
    sizes.map((size) => (size > 0 && size <= to ? largest : size)),
  );
}

/** The first row or column, if any, that is not zero but is all taken for rounding error. */
export function residueLine(a: Dense): { side: 'rows' | 'columns'; position: number } | undefined {
  const limit = RESIDUE.to * largestPart(a);
  for (const side of ['rows', 'columns'] as const) {
    const position = lineSizes(a, side).findIndex((size) => size > 0 && size <= limit);
    if (position >= 0 && lineSizes(sourceSizes(a), side)[position] > limit) return { side, position };
  }
  return undefined;
}
