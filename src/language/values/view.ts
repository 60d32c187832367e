// A slice or a transpose that has not been copied. Fused chains, products and assignments use it where it lies, and
// anything else gets a copy, so a view is never a value: it lasts no longer than the expression that made it.
import { checkedCount, type Shape } from '../../core/array/shape';
import { sharesStorage } from '../../core/array/storage';
import { copyStrided, type Strided } from '../../core/array/strided';
import { temporaryEntries } from '../../core/array/temporaries';
import { COLON } from '../indexing/subscripts';
import { numeric } from './construct';
import { Range } from './range';
import type { Numeric } from './value';

/** Real numbers or truth values without headings. */
export type PlainArray = Numeric & { readonly kind: 'double' | 'logical' };

export function isPlainArray(value: { readonly kind: string }): value is PlainArray {
  return (value.kind === 'double' || value.kind === 'logical') && !(value as Numeric).im && !(value as Numeric).labels;
}

/** How many positions an index picks, if they are evenly spaced and in bounds, or else 0. */
function countOf(index: unknown, size: number): number {
  if (typeof index === 'number') return Number(Number.isInteger(index) && index >= 1 && index <= size);
  if (index === COLON) return size;
  if (!(index instanceof Range) || !Number.isInteger(index.step)) return 0;
  return countOf(index.from, size) && countOf(index.last, size) && index.count;
}

const firstOf = (index: unknown): number =>
  typeof index === 'number' ? index - 1 : index instanceof Range ? index.from - 1 : 0;
const stepOf = (index: unknown): number => (index instanceof Range ? index.step : 1);

export class View implements Strided {
  readonly shape: Shape;
  readonly start: number;
  /** Zero along a side of one entry, so that the view stretches as broadcasting does. */
  readonly down: number;
  readonly across: number;
  /** The rows of its array that it lies within. */
  private top = 0;
  private bottom = 2 ** 29;

  constructor(
    readonly kind: PlainArray['kind'],
    readonly re: Float64Array,
    rows: number,
    columns: number,
    start = 0,
    down = 1,
    across = rows,
  ) {
    this.shape = [rows | 0, columns | 0];
    this.start = start | 0;
    this.down = rows === 1 ? 0 : down | 0;
    this.across = columns === 1 ? 0 : across | 0;
  }

  /** All of an array that has entries. Its pages count as more columns. */
  static of(array: PlainArray | View): View {
    if (array instanceof View) return array;
    return new View(array.kind, array.re, array.shape[0], array.re.length / array.shape[0]);
  }

  get count(): number {
    return this.shape[0] * this.shape[1];
  }

  private get isContiguous(): boolean {
    return (this.shape[0] === 1 || this.down === 1) && (this.shape[1] === 1 || this.across === this.shape[0]);
  }

  /** `view(i, j)`, or undefined where that is empty, out of bounds or not evenly spaced. */
  slice(i: unknown, j: unknown): View | undefined {
    const rows = countOf(i, this.shape[0]);
    const columns = countOf(j, this.shape[1]);
    if (rows === 0 || columns === 0) return undefined;
    const first = firstOf(i);
    const last = first + (rows - 1) * stepOf(i);
    const start = this.start + first * this.down + firstOf(j) * this.across;
    const view = new View(this.kind, this.re, rows, columns, start, this.down * stepOf(i), this.across * stepOf(j));
    view.top = Math.min(first, last) | 0;
    view.bottom = Math.max(first, last) | 0;
    return view;
  }

  transposed(): View {
    const view = new View(this.kind, this.re, this.shape[1], this.shape[0], this.start, this.across, this.down);
    view.top = this.top;
    view.bottom = this.bottom;
    return view;
  }

  private extreme(pick: (a: number, b: number) => number): number {
    return this.start + pick(0, (this.shape[0] - 1) * this.down) + pick(0, (this.shape[1] - 1) * this.across);
  }

  /** Whether writing to this view of an owned array certainly leaves `input` as it is. */
  isApartFrom(input: PlainArray | View): boolean {
    if (!sharesStorage(this.re, input.re)) return true;
    if (input.re !== this.re || !(input instanceof View)) return false;
    return (
      this.bottom < input.top ||
      input.bottom < this.top ||
      this.extreme(Math.max) < input.extreme(Math.min) ||
      input.extreme(Math.max) < this.extreme(Math.min)
    );
  }

  /** Whether each entry is the entry of `other` at the same place. */
  coincidesWith(other: View): boolean {
    return (
      this.re === other.re && this.start === other.start && this.down === other.down && this.across === other.across
    );
  }

  copyTo(target: View): void {
    copyStrided(this, target, this.shape[0], this.shape[1]);
  }

  /** A copy, as a temporary of the running statement. */
  compute(): Numeric {
    const { kind, shape } = this;
    const re = temporaryEntries(checkedCount(shape));
    this.copyTo(new View(kind, re, shape[0], shape[1]));
    return numeric({ shape, re }, kind);
  }

  /** For a routine that only reads it and keeps nothing: the entries in place, if they lie one after another. */
  borrowed(): Numeric {
    if (!this.isContiguous) return this.compute();
    return numeric({ shape: this.shape, re: this.re.subarray(this.start, this.start + this.count) }, this.kind);
  }
}

/** `array(i)` or `array(i, j)` as a view, where it can be one. */
export function sliceOf(array: PlainArray, i: unknown, j: unknown): View | undefined {
  const { kind, shape, re } = array;
  if (shape.length > 2 || re.length < 2) return undefined;
  if (j !== undefined) return View.of(array).slice(i, j);
  const count = i instanceof Range ? countOf(i, re.length) : 0;
  if (count === 0) return undefined;
  const step = stepOf(i);
  return new View(kind, re, shape[1] === 1 ? count : 1, shape[1] === 1 ? 1 : count, firstOf(i), step, step);
}
