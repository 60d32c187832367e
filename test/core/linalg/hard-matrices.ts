// Matrices known for breaking eigenvalue and singular value routines.
import { type Dense, tabulate } from '../../../src/core/array/dense';
import { randomMatrix, weighted } from '../../support/matrices';

type Entry = (i: number, j: number, n: number) => number;

const banded = (below: Entry, on: Entry, above: Entry): Entry => {
  return (i, j, n) => (i === j ? on(i, j, n) : i === j + 1 ? below(j, j, n) : j === i + 1 ? above(i, i, n) : 0);
};
const glue: Entry = (k) => (k % 11 === 10 ? 1e-9 : 1);
const clement: Entry = (k, _, n) => Math.sqrt((k + 1) * (n - k - 1));
const falling: Entry = (k) => 10 ** (-3 * k);
const zero: Entry = () => 0;
const one: Entry = () => 1;

const ENTRIES: Record<string, Entry> = {
  ones: one,
  hilbert: (i, j) => 1 / (i + j + 1),
  minij: (i, j) => Math.min(i, j) + 1,
  wilkinson: banded(one, (k, _, n) => Math.abs(k - (n - 1) / 2), one),
  'glued wilkinson': banded(glue, (k) => Math.abs((k % 11) - 5), glue),
  clement: banded(clement, zero, clement),
  'steeply graded': banded(falling, falling, falling),
  'second difference': banded(one, () => -2, one),
  arrow: (i, j) => (i === j ? 1 : i * j === 0 ? 1e-8 : 0),
  exchange: (i, j, n) => Number(i + j === n - 1),
  'cyclic shift': (i, j, n) => Number(i === (j + 1) % n),
  skew: banded(() => -1, zero, one),
  'jordan block': banded(zero, zero, one),
  forsythe: (i, j, n) => (j === i + 1 ? 1 : i === n - 1 && j === 0 ? 1e-10 : 0),
  frank: (i, j, n) => (j >= i - 1 ? n - Math.max(i, j) : 0),
  grcar: (i, j) => (j === i - 1 ? -1 : j >= i && j <= i + 3 ? 1 : 0),
  kahan: (i, j) => 0.93 ** i * (i === j ? 1 : i < j ? -0.3676 : 0),
  companion: (i, j) => (i === 0 ? (-3) ** j : Number(i === j + 1)),
  // Day's swaps, weakly coupled in a ring, on which Francis's shifts stall.
  day: (i, j, n) => (j === (i ^ 1) ? 1 : i % 2 === 0 && j === (i + n - 1) % n ? 1e-9 : 0),
  checkerboard: (i, j) => (i + j) % 2,
  'equal rows': (_, j) => j + 1,
};

export function* hardMatrices(orders: readonly number[]): Generator<{ name: string; a: Dense }> {
  for (const n of orders) {
    for (const [name, entry] of Object.entries(ENTRIES)) {
      yield { name: `${name} ${n}×${n}`, a: tabulate(n, n, (i, j) => entry(i, j, n)) };
    }
    // Watkins's case: balancing a Hessenberg matrix spoils its eigenvectors.
    const a = weighted(randomMatrix(n, n), (i, j) => (i <= j ? 1 : i === j + 1 ? 1e-12 : 0));
    yield { name: `nearly triangular ${n}×${n}`, a };
  }
}
