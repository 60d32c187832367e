import { elementCount } from '../../core/array/shape';
import { stepping } from '../../core/array/subscript';
import { type Entries, readBlock } from '../../language/display/block';
import { numberText } from '../../language/display/number';

/** Of the finite entries; `min` is above `max` if there are none. Complex entries count by their size. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export interface ColumnSummary extends Bounds {
  /** The number of NaNs. */
  readonly missing: number;
  readonly infinite: number;
  /** Counts in bins of equal width from `min` to `max`. */
  readonly histogram: readonly number[];
  readonly ofSizes: boolean;
  /** Absent if no entry is finite. */
  readonly texts?: { readonly min: string; readonly max: string; readonly mean: string };
  /** For what is not numbers: what to say in their place, as words and a figure. The bars of texts are their counts. */
  readonly lines?: readonly (readonly [string, string])[];
}

const BINS = 16;
/** Entries that are computed on demand are read up to this many at a time. */
const MOST_COMPUTED = 2 ** 22;

function sizes({ re, im }: { re: Float64Array; im?: Float64Array }): Float64Array {
  return im ? re.map((x, k) => Math.hypot(x, im[k])) : re;
}

function boundsOfEntries(entries: Float64Array): Bounds {
  let [min, max] = [Infinity, -Infinity];
  for (let k = 0; k < entries.length; k++) {
    const x = entries[k];
    if (x < min && x > -Infinity) min = x;
    if (x > max && x < Infinity) max = x;
  }
  return { min, max };
}

/** For a huge value that is computed on demand, the bounds of its top left corner. */
export function boundsOf(value: Entries): Bounds {
  if (value.kind !== 'special') return boundsOfEntries(sizes(value));
  const [height, width] = value.shape;
  const side = elementCount(value.shape) > MOST_COMPUTED ? Math.sqrt(MOST_COMPUTED) : Infinity;
  const rows = Math.min(height, Math.max(side, Math.floor(MOST_COMPUTED / width)));
  const columns = Math.min(width, Math.floor(MOST_COMPUTED / rows));
  const corner = readBlock(value, stepping(0, rows), stepping(0, columns), 0);
  return boundsOfEntries(sizes(corner));
}

/** Four significant digits, which is all that fits over a column. */
function briefText(x: number): string {
  const size = Math.abs(x);
  if (size === 0 || (Number.isInteger(x) && size < 1e6)) return String(x);
  if (size >= 1e6 || size < 1e-3) return x.toExponential(1).replace('e+', 'e');
  return size >= 1e4 ? x.toFixed(0) : numberText(Number(x.toPrecision(4)), 'full');
}

export function canSummarize(value: Entries): boolean {
  return value.kind !== 'special' || value.shape[0] <= MOST_COMPUTED;
}

export function summarize(value: Entries, page: number, column: number): ColumnSummary {
  const height = value.shape[0];
  const block = readBlock(value, stepping(0, height), stepping(column, 1), page);
  const entries = sizes(block);
  const { min, max } = boundsOfEntries(entries);
  const histogram = new Array<number>(BINS).fill(0);
  // Halving keeps the spread finite, and dividing first keeps the sum finite.
  const spread = max / 2 - min / 2;
  let [missing, infinite, share] = [0, 0, 0];
  for (let k = 0; k < height; k++) {
    const x = entries[k];
    if (Number.isNaN(x)) missing++;
    else if (!Number.isFinite(x)) infinite++;
    else {
      share += x / height;
      histogram[spread > 0 ? Math.min(BINS - 1, Math.floor(((x / 2 - min / 2) / spread) * BINS)) : BINS / 2]++;
    }
  }
  const finite = height - missing - infinite;
  const mean = Math.max(min, Math.min(share * (height / finite), max));
  const texts = finite > 0 ? { min: briefText(min), max: briefText(max), mean: briefText(mean) } : undefined;
  return { min, max, missing, infinite, histogram, ofSizes: block.im !== undefined, texts };
}
