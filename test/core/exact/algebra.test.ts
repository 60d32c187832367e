import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jordanForm, singularValues, singularVectors } from '../../../src/core/exact/eigen';
import { pivotColumns, rowReduce } from '../../../src/core/exact/elimination';
import { gramSchmidt } from '../../../src/core/exact/gram-schmidt';
import { choleskyFactor, luFactors, permutationMatrix } from '../../../src/core/exact/lu';
import {
  at,
  beside,
  build,
  columnsOf,
  conjugateTransposed,
  diagonal,
  type ExactMatrix,
  eye,
  fromColumns,
  mapped,
  product,
  shifted,
  sumOf,
} from '../../../src/core/exact/matrix';
import { surdText } from '../../../src/core/exact/notation';
import { characteristicPolynomial, deflated, polynomialProduct } from '../../../src/core/exact/polynomial';
import { exactRoots, repeated } from '../../../src/core/exact/polynomial-roots';
import {
  adjugate,
  columnSpace,
  determinant,
  inverse,
  nullSpace,
  pseudoinverse,
  shortestSolution,
  solve,
} from '../../../src/core/exact/solve';
import { ONE, Surd, ZERO } from '../../../src/core/exact/surd';
import {
  expectSame,
  forAll,
  integers,
  matrices,
  matrixOf,
  parseSurd,
  rationalMatrices,
  rationals,
  squareMatrices,
} from './arbitraries';

const rank = (a: ExactMatrix) => pivotColumns(a).length;
const isZero = (a: ExactMatrix) => a.entries.every((x) => x.isZero);
const isUpper = (a: ExactMatrix) => isZero(build(a.shape[0], a.shape[1], (i, j) => (i > j ? at(a, i, j) : ZERO)));

function byCofactors(a: ExactMatrix): Surd {
  const n = a.shape[0];
  if (n === 0) return ONE;
  const minor = (column: number) => build(n - 1, n - 1, (i, j) => at(a, i + 1, j < column ? j : j + 1));
  return sumOf(columnsOf(a).map(([top], j) => top.times(byCofactors(minor(j))).times(Surd.of((-1) ** j))));
}

test('A is its pivot columns times its reduced rows, and the null and column spaces fit', () => {
  forAll(matrices, (a) => {
    const [m, n] = a.shape;
    const { reduced, pivots } = rowReduce(a);
    const pivotal = (matrix: ExactMatrix) =>
      fromColumns(
        m,
        pivots.map((j) => columnsOf(matrix)[j]),
      );
    expectSame(
      pivotal(reduced),
      diagonal(
        pivots.map(() => ONE),
        m,
        pivots.length,
      ),
    );
    expectSame(
      product(
        pivotal(a),
        build(pivots.length, n, (i, j) => at(reduced, i, j)),
      ),
      a,
    );
    const [kernel, image] = [nullSpace(a), columnSpace(a)];
    expect(isZero(product(a, kernel))).toBe(true);
    expect([rank(kernel), image.shape[1], rank(beside(a, image))]).toEqual([
      n - pivots.length,
      pivots.length,
      pivots.length,
    ]);
  });
});

test('determinant, inverse, adjugate and characteristic polynomial agree with cofactor expansion', () => {
  forAll(fc.tuple(squareMatrices, rationals), ([a, x]) => {
    const [n, value, inverted] = [a.shape[0], byCofactors(a), inverse(a)];
    expect(determinant(a).equals(value)).toBe(true);
    expect(inverted === undefined).toBe(value.isZero);
    if (inverted) expectSame(product(a, inverted), eye(n));
    const cofactor = (i: number, j: number) => byCofactors(fromColumns(n, columnsOf(a).with(i, columnsOf(eye(n))[j])));
    expectSame(adjugate(a), build(n, n, cofactor));
    expect(
      deflated(characteristicPolynomial(a), x).value.equals(byCofactors(mapped(shifted(a, x), (y) => y.negated()))),
    ).toBe(true);
  });
});

test('a system has a solution exactly when b adds no rank, and the shortest is the pseudoinverse times b', () => {
  const systems = matrices.chain((a) => {
    const reachable = matrixOf(a.shape[1], 2).map((x) => product(a, x));
    return fc.tuple(fc.constant(a), fc.oneof(reachable, matrixOf(a.shape[0], 1)));
  });
  forAll(systems, ([a, b]) => {
    const result = solve(a, b);
    expect(result.consistent).toBe(rank(beside(a, b)) === rank(a));
    if (!result.consistent) return;
    expectSame(product(a, result.particular), b);
    expectSame(shortestSolution(result), product(pseudoinverse(a), b));
  });
});

test('the pseudoinverse meets the four Penrose conditions', () => {
  forAll(matrices, (a) => {
    const x = pseudoinverse(a);
    const [ax, xa] = [product(a, x), product(x, a)];
    expectSame(product(ax, a), a);
    expectSame(product(xa, x), x);
    for (const projector of [ax, xa]) expectSame(conjugateTransposed(projector), projector);
  });
});

test('P A = L U with triangular factors', () => {
  forAll(matrices, (a) => {
    const { lower, upper, order } = luFactors(a);
    expectSame(product(lower, upper), product(permutationMatrix(order), a));
    expect(isUpper(upper) && isUpper(conjugateTransposed(lower))).toBe(true);
  });
});

test('A = Q R with orthonormal Q at any rank, and R is the Cholesky factor of the Gram matrix', () => {
  forAll(rationalMatrices, (a) => {
    const [m, n] = a.shape;
    for (const width of [m, Math.min(m, n)]) {
      const { q, r } = gramSchmidt(a, width);
      expectSame(product(conjugateTransposed(q), q), eye(width));
      expectSame(product(q, r), a);
      expect(isUpper(r)).toBe(true);
    }
    const factor = choleskyFactor(product(conjugateTransposed(a), a));
    expect(factor !== undefined).toBe(rank(a) === n);
    if (factor) expectSame(factor, gramSchmidt(a, n).r);
  });
});

test('every product of linear and quadratic factors is split, and an irreducible cubic is left over', () => {
  const coefficient = fc.oneof(
    rationals,
    fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }).map((n) => Surd.of(n)),
  );
  const factors = fc.array(fc.tuple(fc.array(coefficient, { minLength: 1, maxLength: 2 }), fc.boolean()), {
    maxLength: 5,
  });
  forAll(fc.tuple(factors, fc.boolean()), ([chosen, withCubic]) => {
    const left = (withCubic ? [1, 0, 0, -2] : [1]).map((c) => Surd.of(c));
    const all = chosen.flatMap(([tail, twice]) => new Array(twice ? 2 : 1).fill([ONE, ...tail]));
    const polynomial = all.reduce(polynomialProduct, left);
    const { roots, rest } = exactRoots(polynomial);
    expect(rest.map(surdText)).toEqual(left.map(surdText));
    expect(roots.every(({ value }) => deflated(polynomial, value).value.isZero)).toBe(true);
    expect(repeated(roots).length).toBe(polynomial.length - left.length);
  });
});

test('roots that coincide modulo the first primes are still told apart', () => {
  const values = [0n, 101n * 103n * 107n, 1n, 2n].map((n) => Surd.of(n));
  const polynomial = values.reduce((p, x) => polynomialProduct(p, [ONE, x.negated()]), [ONE]);
  expect(repeated(exactRoots(polynomial).roots).map(surdText)).toEqual(['0', '1', '2', '1113121']);
});

test('a disguised Jordan form is recovered', () => {
  const blocks = fc.array(fc.tuple(fc.constantFrom('-1', '1/2', '2'), fc.integer({ min: 1, max: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  const disguised = blocks.chain((chosen) => {
    const size = chosen.reduce((sum, [, length]) => sum + length, 0);
    return fc.tuple(
      fc.constant(chosen),
      matrixOf(size, size, integers).filter((s) => rank(s) === size),
    );
  });
  forAll(disguised, ([chosen, s]) => {
    const sorted = chosen.toSorted(
      ([x, p], [y, q]) => ['-1', '1/2', '2'].indexOf(x) - ['-1', '1/2', '2'].indexOf(y) || q - p,
    );
    const places = sorted.flatMap(([value, length]) =>
      Array.from({ length }, (_, k) => ({ value: parseSurd(value), k })),
    );
    const n = places.length;
    const expected = build(n, n, (i, j) => (i === j ? places[i].value : j === i + 1 && places[j].k > 0 ? ONE : ZERO));
    const a = product(product(s, expected), inverse(s) as ExactMatrix);
    const { basis, form } = jordanForm(a, '');
    expectSame(form, expected);
    expectSame(product(a, basis), product(basis, form));
    expect(rank(basis)).toBe(n);
  });
});

test('every rational 2×2 matrix has an exact Jordan form', () => {
  forAll(matrixOf(2, 2), (a) => {
    const { basis, form } = jordanForm(a, '');
    expectSame(product(a, basis), product(basis, form));
    expect(rank(basis)).toBe(2);
  });
});

test('A V = U S for a matrix with rational singular vectors', () => {
  const a = build(3, 2, (i, j) =>
    Surd.of(
      [
        [3, 0],
        [4, 5],
        [0, 0],
      ][i][j],
    ),
  );
  const values = singularValues(a, '');
  const { u, v } = singularVectors(a, values);
  expect(values.map(surdText)).toEqual(['3*sqrt(5)', 'sqrt(5)']);
  expectSame(product(product(u, diagonal(values, 3, 2)), conjugateTransposed(v)), a);
  expectSame(product(conjugateTransposed(u), u), eye(3));
});
