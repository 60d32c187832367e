/** Shifted QR iteration: from Hessenberg form to real or complex Schur form, in scratch space. */

import { type Complex, sqrtComplex } from '../../array/complex';
import { minus, over, plus, size, stretched, times } from '../../array/complex-values';
import { checkpoint } from '../../interrupt';
import { addressOf, type Block, copyBlock, identityBlock, part, zeroBlock } from '../../kernels/block';
import { entryOf, setEntry } from '../../kernels/entries';
import { multiplyBlocks } from '../../kernels/gemm';
import { kernels } from '../../kernels/module';
import { allocate, heap, withScratch } from '../../kernels/scratch';
import { parallel, threadCount } from '../../kernels/threads';
import { applyReflectors } from '../householder';
import { notConverged } from './arrange';
import { copyOf, NO_BASIS, rotateColumns, rotateRows, sizeAt } from './blocks';
import { standardPair } from './plane';
import { clearBelowSubdiagonal, reduceToHessenberg } from './reduce';

/** The shifts of one bulge: in a real matrix two real numbers or a conjugate pair; in a complex one only the first. */
type Shifts = readonly [Complex, Complex];

/** The order from which a block gets early deflation and many shifts at once. */
const MULTISHIFT_FROM = 76;
/** A chain of at most this many bulges, three rows apart, advances this many rows in each window. */
const [CHAIN, ADVANCE] = [6, 20];
const WINDOW = 3 * CHAIN + ADVANCE + 2;
/** Sweeps without a deflation before an exceptional shift, and before giving up. */
const [PATIENCE, MAX_STALLS] = [10, 3000];
/** A window's log is shared out among threads from this many entries of it times rows to change, for each. */
const TASK_WORK = 50_000;
const TINY = 2 ** -970;

/** The eigenvalues of `[a b; c d]`, the one nearer to `d` first. */
export function pairValues(a: Complex, b: Complex, c: Complex, d: Complex): Shifts {
  const half = stretched(minus(a, d), 0.5);
  const coupling = Math.sqrt(size(b)) * Math.sqrt(size(c));
  const unit = size(half) + coupling;
  if (coupling < TINY) return [d, a];
  const p = stretched(half, 1 / unit);
  const direction = (z: Complex): Complex => over(z, { re: size(z), im: 0 });
  const product = stretched(times(direction(b), direction(c)), (coupling / unit) ** 2);
  const square = plus(times(p, p), product);
  const root = sqrtComplex(square.re, square.im);
  const far = p.re * root.re + p.im * root.im < 0 ? minus(p, root) : plus(p, root);
  return [minus(d, stretched(over(product, far), unit)), plus(d, stretched(far, unit))];
}

/** The eigenvalues on the diagonal of a Schur form, from its first `count` rows. */
export function schurValues(t: Block, count = t.rows): Complex[] {
  const values: Complex[] = [];
  for (let k = 0; k < count; k++) {
    const value = entryOf(t, k, k);
    if (k + 1 < count && sizeAt(t, k + 1, k) !== 0) {
      const im = Math.sqrt(sizeAt(t, k, k + 1)) * Math.sqrt(sizeAt(t, ++k, k - 1));
      values.push({ re: value.re, im }, { re: value.re, im: -im });
    } else values.push(value);
  }
  return values;
}

/** Ahues and Tisseur's test, which drops the entry left of (k, k) only where that hardly moves the eigenvalues. */
function isNegligible(h: Block, k: number, stalled: boolean): boolean {
  const below = sizeAt(h, k, k - 1);
  if (below <= TINY) return true;
  let near = sizeAt(h, k - 1, k - 1) + sizeAt(h, k, k);
  if (near === 0 || stalled) near += (k > 1 ? sizeAt(h, k - 1, k - 2) : 0) + (k + 1 < h.rows ? sizeAt(h, k + 1, k) : 0);
  if (below > Number.EPSILON * near) return false;
  const gap = size(minus(entryOf(h, k - 1, k - 1), entryOf(h, k, k)));
  return (
    stalled || (below / near) * sizeAt(h, k - 1, k) <= Math.max(TINY, Number.EPSILON * gap * (sizeAt(h, k, k) / near))
  );
}

class Iteration {
  private readonly log = allocate(4 * CHAIN * WINDOW);
  /** The unreduced block being worked on: its first and last rows. */
  private low = 0;
  private high: number;

  constructor(
    private readonly h: Block,
    private readonly z: Block | undefined,
    /** Whether the rows and columns outside the block are kept up to date, as eigenvalues alone do not need. */
    private readonly whole: boolean,
  ) {
    this.high = h.rows - 1;
  }

  run(): void {
    for (let stalls = 0; this.high > 0; ) {
      this.low = this.blockStart(stalls > 3 * PATIENCE);
      const order = this.high - this.low + 1;
      if (order === 1 || (order === 2 && !this.h.im)) {
        if (order === 2) this.standardize();
        this.high -= order;
        stalls = 0;
      } else if (++stalls > MAX_STALLS) throw notConverged('eigenvalues');
      else if (stalls % PATIENCE === 0) this.sweep([this.exceptionalShifts(stalls / PATIENCE)]);
      else if (order < MULTISHIFT_FROM) this.sweep([this.francisShifts()]);
      else this.multishiftStep(order);
    }
  }

  private get firstRow(): number {
    return this.whole ? 0 : this.low;
  }

  private get endColumn(): number {
    return this.whole ? this.h.columns : this.high + 1;
  }

  private blockStart(stalled: boolean): number {
    const { h } = this;
    const memory = heap();
    for (let k = this.high, at = addressOf(h, k, k) / 8; k > 0; k--, at -= h.stride + 1) {
      // Nearly every entry fails this first look, which is cheap.
      const near = Math.abs(memory[at]) + Math.abs(memory[at - h.stride - 1]);
      if (!stalled && !h.im && near > 0 && Math.abs(memory[at - h.stride]) > Number.EPSILON * near + TINY) continue;
      if (!isNegligible(h, k, stalled)) continue;
      setEntry(h, k, k - 1, 0);
      return k;
    }
    return 0;
  }

  private standardize(): void {
    const { h, z, low: k } = this;
    const memory = heap();
    const at = addressOf(h, k, k) / 8;
    const right = at + h.stride;
    const { block, rotation } = standardPair(memory[at], memory[right], memory[at + 1], memory[right + 1]);
    [memory[at], memory[right], memory[at + 1], memory[right + 1]] = block;
    if (rotation.s === 0) return;
    rotateRows(h, k, k + 1, rotation, k + 2, this.endColumn);
    rotateColumns(h, k, k + 1, rotation, this.firstRow, k);
    if (z) rotateColumns(z, k, k + 1, rotation);
  }

  private francisShifts(): Shifts {
    const { h, high: k } = this;
    const pair = pairValues(entryOf(h, k - 1, k - 1), entryOf(h, k - 1, k), entryOf(h, k, k - 1), entryOf(h, k, k));
    return pair[0].im === 0 ? [pair[0], pair[0]] : pair;
  }

  /** Shifts unrelated to the eigenvalues, taken from each end in turn, to break a cycle. */
  private exceptionalShifts(attempt: number): Shifts {
    const { h, low, high } = this;
    const k = attempt % 2 === 1 ? low + 1 : high;
    const next = attempt % 2 === 1 ? Math.min(k + 1, high) : Math.max(k - 1, low + 1);
    const reach = sizeAt(h, k, k - 1) + sizeAt(h, next, next - 1);
    const centre = entryOf(h, attempt % 2 === 1 ? low : high, attempt % 2 === 1 ? low : high);
    const [re, im] = [0.75 * reach, Math.sqrt(0.4375) * reach];
    return [plus(centre, { re, im }), plus(centre, { re, im: -im })];
  }

  /** A multiple of the first column of the shifted matrix, or of the product of two, as `chaseBulge` takes it. */
  private bulgeStart([first, second]: Shifts): [number, number, number, number] {
    const { h, low: k } = this;
    const corner = entryOf(h, k, k);
    const below = entryOf(h, k + 1, k);
    if (h.im) return [corner.re - first.re, below.re, below.im, corner.im - first.im];
    const unit = Math.abs(corner.re - second.re) + Math.abs(second.im) + Math.abs(below.re) || 1;
    const lower = below.re / unit;
    return [
      lower * entryOf(h, k, k + 1).re +
        (corner.re - first.re) * ((corner.re - second.re) / unit) -
        first.im * (second.im / unit),
      lower * (corner.re - first.re + (entryOf(h, k + 1, k + 1).re - second.re)),
      0,
      lower * entryOf(h, k + 2, k + 1).re,
    ];
  }

  /** Chases a chain of bulges through the block. */
  private sweep(chain: readonly Shifts[]): void {
    const { h, z = NO_BASIS, low, high, log, firstRow, endColumn } = this;
    const { chaseBulge, replayMoves } = kernels();
    const threads = threadCount();
    const { at, stride, im } = h;
    const places = chain.map(() => low);
    const last = chain.length - 1;
    for (let front = low + ADVANCE + 3 * last; places[last] < high; front += ADVANCE) {
      const top = places[last];
      const bottom = Math.min(high, front + 1);
      let end = log;
      for (let b = 0; b <= last; b++) {
        const to = Math.min(high, front - 3 * b);
        const start = places[b] === low ? this.bulgeStart(chain[b]) : [0, 0, 0, 0];
        end = chaseBulge(
          at,
          stride,
          im,
          low,
          high,
          places[b],
          to,
          top,
          bottom,
          start[0],
          start[1],
          start[2],
          start[3],
          end,
        );
        places[b] = to;
      }
      const work = ((end - log) / 32) * (endColumn - firstRow + z.rows) * (im ? 2 : 1);
      const tasks = Math.max(1, Math.min(threads, Math.floor(work / TASK_WORK)));
      const values = [
        tasks,
        log,
        end,
        top,
        bottom,
        firstRow,
        endColumn,
        at,
        stride,
        im,
        z.rows,
        z.at,
        z.stride,
        z.im,
      ] as const;
      if (tasks === 1) replayMoves(0, ...values);
      else parallel('replayMoves', tasks, values);
    }
    if (h.rows >= MULTISHIFT_FROM) checkpoint();
  }

  private multishiftStep(order: number): void {
    const width = 2 * Math.round(Math.min(64, 1.1 * Math.sqrt(order)));
    const values = withScratch(() => this.deflateEarly(width));
    const found = width - values.length;
    if (found > 0.2 * width) return;
    const { high } = this;
    this.high -= found;
    this.low = this.blockStart(false);
    const bulges = this.h.im ? values.map((value): Shifts => [value, value]) : pairUp(values);
    const used = bulges.slice(-Math.ceil(0.7 * bulges.length)).reverse();
    if (this.high - this.low >= 2) for (let b = 0; b < used.length; b += CHAIN) this.sweep(used.slice(b, b + CHAIN));
    this.high = high;
  }

  /**
   * Braman, Byers and Mathias's aggressive early deflation. The trailing window is brought to Schur form, which
   * turns the one entry to its left into a spike; where that ends in negligible entries, eigenvalues have converged.
   * Returns the window's other eigenvalues, which are good shifts.
   */
  private deflateEarly(width: number): Complex[] {
    const { h, z, high, firstRow, endColumn } = this;
    const first = high - width + 1;
    const complex = h.im !== 0;
    const spiked = zeroBlock(width + 1, width + 1, complex);
    const [t, v] = [part(spiked, 1, 1), identityBlock(width, width, complex)];
    copyBlock(part(h, first, first, width, width), t);
    iterateHessenberg(t, v, true);
    const link = entryOf(h, first, first - 1);
    let kept = width;
    while (kept > 0) {
      const k = kept - 1;
      const order = k > 0 && sizeAt(t, k, k - 1) !== 0 ? 2 : 1;
      const value = sizeAt(t, k, k) + (order === 2 ? Math.sqrt(sizeAt(t, k, k - 1) * sizeAt(t, k - 1, k)) : 0);
      const spike = size(link) * Math.max(sizeAt(v, 0, k), sizeAt(v, 0, kept - order));
      if (spike > Math.max(TINY, Number.EPSILON * (value || size(link)))) break;
      kept -= order;
    }
    const values = schurValues(t, kept);
    if (kept === width) return values;

    for (let k = 0; k < kept; k++) {
      const { re, im } = entryOf(v, 0, k);
      const spike = times(link, { re, im: -im });
      setEntry(spiked, k + 1, 0, spike.re, spike.im);
    }
    const { vectors, tau } = reduceToHessenberg(spiked);
    applyReflectors(vectors, tau, v, { right: true });
    clearBelowSubdiagonal(spiked);
    copyBlock(part(spiked, 1, 0), part(h, first, first - 1, width, width + 1));
    const beside = part(h, first, high + 1, width, endColumn - high - 1);
    multiplyBlocks(v, copyOf(beside), beside, { adjointLeft: true });
    const above = part(h, firstRow, first, first - firstRow, width);
    for (const block of z ? [above, part(z, 0, first, z.rows, width)] : [above])
      multiplyBlocks(copyOf(block), v, block);
    return values;
  }
}

/** Groups a real matrix's eigenvalues in twos, keeping conjugates together. */
function pairUp(values: readonly Complex[]): Shifts[] {
  const pairs: Shifts[] = [];
  let single: Complex | undefined;
  for (let k = values.length - 1; k >= 0; k--) {
    if (values[k].im !== 0) pairs.push([values[k], values[--k]]);
    else if (single) {
      pairs.push([single, values[k]]);
      single = undefined;
    } else single = values[k];
  }
  return pairs.reverse();
}

/**
 * Overwrites the Hessenberg matrix `h` with its Schur form and multiplies `z` by the Schur vectors. Unless `whole`,
 * only the diagonal blocks of the result mean anything.
 */
export function iterateHessenberg(h: Block, z: Block | undefined, whole: boolean): void {
  withScratch(() => new Iteration(h, z, whole).run());
}
