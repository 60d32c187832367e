/** Moler and Stewart's QZ algorithm, by plane rotations, for real and complex pencils. */

import type { Complex } from '../../array/complex';
import { minus, over, plus, size, stretched, times } from '../../array/complex-values';
import { type Dense, identity, scaled } from '../../array/dense';
import { checkpoint } from '../../interrupt';
import { type Block, fromBlock } from '../../kernels/block';
import { entryOf, setEntry } from '../../kernels/entries';
import { withScratch } from '../../kernels/scratch';
import { multiply } from '../multiply';
import { entrywiseNorm } from '../norms';
import { qr } from '../qr';
import { largestPart } from '../structure';
import { notConverged, unitNear } from './arrange';
import { paddedBlock, rotateColumns, rotateRows, sizeAt } from './blocks';
import { complexGivens } from './plane';
import { pairValues } from './qr-iteration';

/** `q * s * z'` and `q * t * z'` are the two matrices. `t` is triangular; a real `s` has a block for each complex pair. */
interface PencilSchur {
  readonly s: Dense;
  readonly t: Dense;
  readonly q: Dense;
  readonly z: Dense;
}

const [PATIENCE, MAX_STALLS] = [10, 1000];

class Pencil {
  private readonly s: Block;
  private readonly t: Block;
  private readonly q: Block;
  private readonly z: Block;
  private readonly sNoise: number;
  private readonly tNoise: number;

  /** `b` is upper triangular, and both matrices have entries of about 1 at most. */
  constructor(a: Dense, b: Dense, q: Dense, complex: boolean) {
    [this.s, this.t, this.q, this.z] = [a, b, q, identity(a.shape[0])].map((part) => paddedBlock(part, complex));
    this.sNoise = Number.EPSILON * entrywiseNorm(a);
    this.tNoise = Number.EPSILON * entrywiseNorm(b);
  }

  solve(): PencilSchur {
    const { s, t } = this;
    const n = s.rows;
    for (let j = 0; j < n - 2; j++) {
      checkpoint();
      for (let i = n - 1; i > j + 1; i--) this.annihilate(i, j, n);
    }
    for (let high = n - 1, stalls = 0; high >= 0; ) {
      checkpoint();
      const low = this.blockStart(high, stalls > PATIENCE);
      let singular = high;
      while (singular >= low && sizeAt(t, singular, singular) > this.tNoise) singular--;
      if (singular >= low) this.deflateInfinite(low, singular, high);
      else if (low < high && this.step(low, high, ++stalls)) continue;
      high = singular >= low ? high - 1 : low - 1;
      stalls = 0;
    }
    return { s: fromBlock(s), t: fromBlock(t), q: fromBlock(this.q), z: fromBlock(this.z) };
  }

  /** Rotates rows `i - 1` and `i`, from column `from`, as takes `[f; g]` to `[r; 0]`, and returns r. */
  private turnRows(i: number, f: Complex, g: Complex, from: number): Complex {
    const rotation = complexGivens(f.re, f.im, g.re, g.im);
    rotateRows(this.s, i - 1, i, rotation, from);
    rotateRows(this.t, i - 1, i, rotation, i - 1);
    rotateColumns(this.q, i - 1, i, rotation);
    return { re: rotation.r, im: rotation.rIm };
  }

  /** Rotates columns `j - 1` and `j`, in the first `rows` rows, so that entry (i, j - 1) of `target` is zero. */
  private turnColumns(j: number, target: Block, i: number, rows: number): void {
    const f = entryOf(target, i, j);
    const g = entryOf(target, i, j - 1);
    const rotation = complexGivens(f.re, -f.im, g.re, -g.im);
    rotateColumns(this.s, j, j - 1, rotation, 0, rows);
    rotateColumns(this.t, j, j - 1, rotation, 0, j + 1);
    rotateColumns(this.z, j, j - 1, rotation);
    setEntry(target, i, j - 1, 0);
  }

  /** Zeroes entry (i, j) of S with the one above it, and makes T triangular again. */
  private annihilate(i: number, j: number, rows: number): void {
    this.turnRows(i, entryOf(this.s, i - 1, j), entryOf(this.s, i, j), j);
    setEntry(this.s, i, j, 0);
    this.turnColumns(i, this.t, i, rows);
  }

  private blockStart(high: number, stalled: boolean): number {
    const { s, sNoise } = this;
    for (let k = high; k > 0; k--) {
      const local = Number.EPSILON * (sizeAt(s, k, k) + sizeAt(s, k - 1, k - 1));
      if (sizeAt(s, k, k - 1) > Math.max(local, stalled ? sNoise : sNoise * Number.EPSILON)) continue;
      setEntry(s, k, k - 1, 0);
      return k;
    }
    return 0;
  }

  /** Chases a zero on the diagonal of T to the bottom of the block, where it is an infinite eigenvalue. */
  private deflateInfinite(low: number, from: number, high: number): void {
    const { s, t } = this;
    setEntry(t, from, from, 0);
    for (let k = from; k < high; k++) {
      this.turnRows(k + 1, entryOf(t, k, k + 1), entryOf(t, k + 1, k + 1), Math.max(k - 1, low));
      setEntry(t, k + 1, k + 1, 0);
      if (k > low) this.turnColumns(k, s, k + 1, k + 2);
    }
    if (high > low) this.turnColumns(high, s, high, high + 1);
  }

  /** The 2×2 block of S at row `k` divided on the right by that of T, by rows. */
  private quotient(k: number): [Complex, Complex, Complex, Complex] {
    const { s, t } = this;
    const row = (i: number): [Complex, Complex] => {
      const first = over(entryOf(s, i, k), entryOf(t, k, k));
      return [first, over(minus(entryOf(s, i, k + 1), times(first, entryOf(t, k, k + 1))), entryOf(t, k + 1, k + 1))];
    };
    return [...row(k), ...row(k + 1)];
  }

  /** One sweep. Returns false instead if the block is a real pencil's complex pair, which stays as it is. */
  private step(low: number, high: number, stalls: number): boolean {
    if (stalls > MAX_STALLS) throw notConverged('generalized eigenvalues');
    const { s, t } = this;
    const trailing = this.quotient(high - 1);
    let [shift] = pairValues(...trailing);
    if (!s.im && shift.im !== 0 && high === low + 1) return false;
    if (stalls % PATIENCE === 0) {
      const direction = { re: Math.cos(stalls), im: s.im || high > low + 1 ? Math.sin(stalls) : 0 };
      shift = plus(trailing[3], stretched(direction, size(trailing[2])));
    }
    const [a, b, c, d] = this.quotient(low);
    let start = [minus(a, shift), c];
    if (!s.im && shift.im !== 0) {
      const third = entryOf(s, low + 2, low + 1).re / entryOf(t, low + 1, low + 1).re;
      const column = [((a.re - shift.re) ** 2 + shift.im ** 2) / c.re + b.re, a.re + d.re - 2 * shift.re, third];
      start = column.map((re) => ({ re, im: 0 }));
    }
    const reach = start.length - 1;
    for (let i = reach; i > 0; i--) {
      start[i - 1] = this.turnRows(low + i, start[i - 1], start[i], low);
      this.turnColumns(low + i, t, low + i, Math.min(low + reach + 1, high) + 1);
    }
    for (let k = low + 1; k < high; k++) {
      for (let i = Math.min(k + reach, high); i > k; i--) this.annihilate(i, k - 1, Math.min(k + reach + 1, high) + 1);
    }
    return true;
  }
}

/** The generalized Schur form of two finite square matrices of one size. With `complex`, `s` is triangular too. */
export function pencilSchur(a: Dense, b: Dense, complex = false): PencilSchur {
  const [aUnit, bUnit] = [unitNear(largestPart(a)), unitNear(largestPart(b))];
  const { q, r } = qr(scaled(b, 1 / bUnit));
  const turned = multiply(q, scaled(a, 1 / aUnit), { adjointLeft: true });
  const form = withScratch(() => new Pencil(turned, r, q, complex || Boolean(a.im || b.im)).solve());
  return { ...form, s: scaled(form.s, aUnit), t: scaled(form.t, bUnit) };
}
