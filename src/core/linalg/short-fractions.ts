// Whether a matrix of whole numbers or short fractions, as a textbook has them, is exactly singular.
import { type Dense, mapParts } from '../array/dense';
import { checkpoint } from '../interrupt';
import { sizeRange } from './equilibrate';

type Fraction = readonly [top: number, bottom: number];

const LARGEST_DENOMINATOR = 100_000;
/** Above this order elimination in JavaScript is too slow, and the entries alone decide. */
const LARGEST_ORDER = 300;
/** Primes whose squares doubles hold exactly, each with a square root of -1 to stand for i. */
const FIELDS = [
  { prime: 67108837, i: 11846621 },
  { prime: 67108777, i: 18386125 },
];

/**
 * A fraction that binary cannot hold may be off by a rounding or two, as 0.9 - 1 is. One that it can hold must be
 * exact: 1 - 4e-16 is what a computed eigenvalue leaves of a whole number.
 */
function asFraction(x: number): Fraction | undefined {
  const size = Math.abs(x);
  if (Number.isInteger(x)) return size <= Number.MAX_SAFE_INTEGER ? [x, 1] : undefined;
  for (let [p, q, lastP, lastQ, rest] = [1, 0, 0, 1, size]; ; ) {
    const whole = Math.floor(rest);
    [p, q, lastP, lastQ, rest] = [whole * p + lastP, whole * q + lastQ, p, q, 1 / (rest - whole)];
    if (!(q <= LARGEST_DENOMINATOR && p * q <= 1e12)) return undefined;
    const slack = (q & (q - 1)) === 0 ? 0 : Number.EPSILON * Math.max(size, 0.25);
    if (Math.abs(p / q - size) <= slack) return [Math.sign(x) * p, q];
  }
}

/** True if every entry is a whole number or a short fraction. */
export function isAllFractions({ re, im }: Dense): boolean {
  return [re, im ?? []].every((plane) => plane.every((x) => asFraction(x) !== undefined));
}

function inverseModulo(x: number, prime: number): number {
  let [r, nextR, t, nextT] = [prime, x, 0, 1];
  while (nextR !== 0) {
    const quotient = Math.floor(r / nextR);
    [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
  }
  return (t + prime) % prime;
}

function isSingularModulo({ shape: [n], re, im }: Dense, { prime, i }: (typeof FIELDS)[number]): boolean {
  const reduced = (x: number): number => {
    const [top, bottom] = asFraction(x) as Fraction;
    return (((top % prime) + prime) * inverseModulo(bottom, prime)) % prime;
  };
  const entries = re.map((x, k) => (reduced(x) + (im ? i * reduced(im[k]) : 0)) % prime);
  const columns = Array.from({ length: n }, (_, j) => entries.subarray(j * n, (j + 1) * n));
  for (let row = 0; row < n; row++) {
    checkpoint();
    const found = columns.findIndex((column) => column[row] !== 0);
    if (found < 0) return true;
    const [pivot] = columns.splice(found, 1);
    const minusInverse = prime - inverseModulo(pivot[row], prime);
    for (const column of columns) {
      const factor = (column[row] * minusInverse) % prime;
      if (factor !== 0) for (let k = row; k < n; k++) column[k] = (column[k] + factor * pivot[k]) % prime;
    }
  }
  return false;
}

/**
 * True if a square matrix, or its multiple, is all whole numbers or short fractions and has determinant zero modulo
 * two large primes. `stored` holds its nonzero entries, and `full` makes it.
 */
export function isExactlySingular(stored: Dense, order: number, full: () => Dense): boolean {
  const inUnits = (a: Dense, unit: number): Dense => mapParts(a, a.shape, (plane) => plane.map((x) => x / unit));
  const [least] = sizeRange(stored.re.map(Math.abs));
  // In units of an entry that is only rounding error, all the others would be whole.
  const isUnit = (unit: number): boolean => unit === 1 || stored.re.every((x) => Math.abs(x) < 1e6 * unit);
  const unit = [1, least].find((each) => isUnit(each) && isAllFractions(inUnits(stored, each)));
  if (unit === undefined) return false;
  return order > LARGEST_ORDER || FIELDS.every((field) => isSingularModulo(inUnits(full(), unit), field));
}
