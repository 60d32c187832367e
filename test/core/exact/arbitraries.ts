import fc from 'fast-check';
import { expect } from 'vitest';
import { build, type ExactMatrix, product, sameEntries } from '../../../src/core/exact/matrix';
import { parseScalar } from '../../../src/core/exact/parse';
import { squareRoot } from '../../../src/core/exact/square-root';
import { Surd, ZERO } from '../../../src/core/exact/surd';
import { vocabulary } from '../../../src/core/symbolic/vocabulary';
import { codeText, shown } from '../../../src/library/exact/view';

export const parseSurd = (text: string) =>
  parseScalar(
    text,
    vocabulary(() => undefined, 'No names.'),
  ) as Surd;

const small = fc.integer({ min: -5, max: 5 });
export const integers = small.map((n) => Surd.of(n));
export const rationals = fc.tuple(small, fc.constantFrom(1n, 1n, 2n, 3n, 7n)).map(([p, q]) => Surd.of(p, q));

/** 10007 and 10009 are primes past the reach of trial division. */
const radicands = fc.constantFrom(
  1n,
  2n,
  3n,
  6n,
  8n,
  -1n,
  -3n,
  10007n,
  10007n * 10009n ** 2n,
  10009n * 10007n,
  -(10007n ** 3n),
);
export const surds = fc
  .array(fc.tuple(rationals, radicands), { maxLength: 3 })
  .map((terms) => terms.reduce((sum, [c, r]) => sum.plus(c.times(squareRoot(Surd.of(r)))), ZERO));
const mixed = fc.tuple(integers, fc.constantFrom(1, 1, 2, -1)).map(([c, r]) => c.times(squareRoot(Surd.of(r))));

export function matrixOf(rows: number, columns: number, entry = rationals): fc.Arbitrary<ExactMatrix> {
  return fc
    .array(entry, { minLength: rows * columns, maxLength: rows * columns })
    .map((entries) => build(rows, columns, (i, j) => entries[i + j * rows]));
}

/** Of full or lower rank, with or without roots and i. */
function varied(rows: number, columns: number, roots: boolean) {
  const lowRank = fc
    .integer({ min: 0, max: Math.min(rows, columns) })
    .chain((rank) => fc.tuple(matrixOf(rows, rank, integers), matrixOf(rank, columns)))
    .map(([left, right]) => product(left, right));
  return fc.oneof(
    matrixOf(rows, columns),
    lowRank,
    matrixOf(rows, columns, roots ? mixed : fc.oneof(integers, fc.constant(ZERO))),
  );
}

const size = fc.integer({ min: 1, max: 5 });
export const matrices = fc.tuple(size, size).chain(([rows, columns]) => varied(rows, columns, true));
export const rationalMatrices = fc.tuple(size, size).chain(([rows, columns]) => varied(rows, columns, false));
export const squareMatrices = size.chain((n) => varied(n, n, true));

export function expectSame(a: ExactMatrix, b: ExactMatrix) {
  if (!sameEntries(a, b)) expect(`${a.shape} ${codeText(shown(a))}`).toBe(`${b.shape} ${codeText(shown(b))}`);
}

export function forAll<T>(arbitrary: fc.Arbitrary<T>, property: (value: T) => void, numRuns = 100) {
  fc.assert(
    fc.property(arbitrary, (value) => void property(value)),
    { seed: 6, numRuns },
  );
}
