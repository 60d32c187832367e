import { chained, patterned } from '../../core/array/build';
import { divideComplex } from '../../core/array/complex';
import { type Dense, dense, single, tabulate, widened, zeros } from '../../core/array/dense';
import { conjugate } from '../../core/array/transpose';
import { hadamardMatrix, inverseHilbert, magicSquare, pascalMatrix } from '../../core/linalg/named-matrices';
import { vandermonde } from '../../core/signal/polynomial';
import type { Args } from '../../language/args';
import { type Builtin, builtin, MOVES_ALL } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';

function ofOrder(
  name: string,
  summary: string,
  seeAlso: string[],
  make: (order: number, args: Args) => Dense,
): Builtin {
  return builtin({
    forms: [`A = ${name}(n)`],
    summary,
    example: `${name}(4)`,
    seeAlso,
    call: (args) => [numeric(make(Math.max(args.integer(0), 0), args))],
  });
}

export const magic = ofOrder(
  'magic',
  'A magic square of 1 to n^2: rows, columns and diagonals have equal sums.',
  ['pascal', 'gallery'],
  magicSquare,
);
export const hilb = ofOrder(
  'hilb',
  'The Hilbert matrix, 1 / (i + j - 1), famous for being ill-conditioned.',
  ['invhilb', 'cond'],
  (n) => tabulate(n, n, (i, j) => 1 / (i + j + 1)),
);
export const invhilb = ofOrder(
  'invhilb',
  'The inverse of the Hilbert matrix, from its exact whole entries.',
  ['hilb'],
  inverseHilbert,
);

export const wilkinson = ofOrder(
  'wilkinson',
  "Wilkinson's tridiagonal matrix, whose largest eigenvalues come in very close pairs.",
  ['rosser', 'eig'],
  (n) => tabulate(n, n, (i, j) => (i === j ? Math.abs(i - (n - 1) / 2) : Number(Math.abs(i - j) === 1))),
);

export const hadamard = ofOrder(
  'hadamard',
  'A matrix of 1 and -1 with orthogonal columns. n, n/12 or n/20 must be a power of 2.',
  ['kron'],
  (n, args) => {
    const matrix = hadamardMatrix(n);
    if (!matrix) throw args.error(`needs n, n/12 or n/20 to be a power of 2, but n is ${n}.`);
    return matrix;
  },
);

export const pascal = builtin({
  forms: ['P = pascal(n)', 'L = pascal(n, 1)', 'C = pascal(n, 2)'],
  summary:
    "Pascal's matrix of binomial coefficients; with 1 its signed Cholesky factor, with 2 a cube root of the identity.",
  example: 'pascal(4)',
  seeAlso: ['nchoosek', 'chol'],
  call(args) {
    const n = args.integer(0, 0);
    const form = args.count > 1 ? args.integer(1) : 0;
    if (form < -1 || form > 2) throw args.error(`has the forms 0, 1 and 2, but was asked for ${form}.`);
    const plain = pascalMatrix(n, form !== 0);
    if (form <= 0) return [numeric(plain)];
    const signed = (i: number, j: number, flips = 0): number =>
      (j + flips) % 2 ? 0 - plain.re[i + j * n] : plain.re[i + j * n];
    return [numeric(tabulate(n, n, form === 1 ? signed : (i, j) => signed(n - 1 - j, i, n + 1)))];
  },
});

/** The upper triangle, row by row. */
const ROSSER = [
  [611, 196, -192, 407, -8, -52, -49, 29],
  [899, 113, -192, -71, -43, -8, -44],
  [899, 196, 61, 49, 8, 52],
  [611, 8, 44, 59, -23],
  [411, -599, 208, 208],
  [411, 208, 208],
  [99, -911],
  [99],
];

export const rosser = builtin({
  forms: ['A = rosser'],
  summary: "Rosser's 8×8 test matrix, which has a double eigenvalue, three close ones and a zero.",
  example: 'eig(rosser)',
  seeAlso: ['wilkinson', 'eig'],
  call: () => [numeric(tabulate(8, 8, (i, j) => ROSSER[Math.min(i, j)][Math.abs(i - j)]))],
});

export const vander = builtin({
  forms: ['V = vander(x)', 'V = vander(x, n)'],
  summary: 'The Vandermonde matrix, whose n columns are falling powers of x, down to ones.',
  example: 'vander([1 2 3])',
  seeAlso: ['polyfit', 'fliplr'],
  call(args) {
    const points = args.vector(0);
    return [numeric(vandermonde(points, args.count > 1 ? args.integer(1, 0) : points.re.length))];
  },
});

/** Joins a first column and a row that share an entry. If they disagree on it, the column wins. */
function columnAndRow(
  args: Args,
  column: Numeric,
  shared: number,
  row: Dense,
): { entries: Dense; kind: Numeric['kind'] } {
  const [a, b] = [widened(column), widened(row)];
  if (
    args.count > 1 &&
    a.re.length > 0 &&
    b.re.length > 0 &&
    !(Object.is(a.re[shared] + 0, b.re[0] + 0) && a.im[shared] === b.im[0])
  ) {
    args.session.warn(
      `${args.functionName}: the column and the row disagree on the entry that they share. The column wins.`,
    );
  }
  return {
    entries: chained([column, row]),
    kind: args.count < 2 || args.peek(1).kind === column.kind ? column.kind : 'double',
  };
}

export const toeplitz = builtin({
  forms: ['T = toeplitz(c, r)', 'T = toeplitz(r)'],
  summary: 'The matrix with constant diagonals that has first column c and first row r. With r alone it is symmetric.',
  example: 'toeplitz([2 -1 0 0])',
  seeAlso: ['hankel', 'diag'],
  nature: MOVES_ALL,
  call(args) {
    const alone = args.count < 2;
    const row = args.vector(alone ? 0 : 1);
    const column = alone ? numeric(conjugate(row), row.kind) : args.vector(0);
    const { entries, kind } = columnAndRow(args, column, 0, row);
    const m = column.re.length;
    return [
      numeric(
        patterned(entries, m, row.re.length, (i, j) => (i > j || (i === j && !alone) ? i - j : m + j - i)),
        kind,
      ),
    ];
  },
});

export const hankel = builtin({
  forms: ['H = hankel(c)', 'H = hankel(c, r)'],
  summary: 'The matrix with constant antidiagonals that has first column c and last row r, or else zeros.',
  example: 'hankel(1:3, 3:6)',
  seeAlso: ['toeplitz'],
  nature: MOVES_ALL,
  call(args) {
    const column = args.vector(0);
    const m = column.re.length;
    const row = args.count > 1 ? args.vector(1) : zeros([m, 1]);
    const { entries, kind } = columnAndRow(args, column, m - 1, row);
    return [
      numeric(
        patterned(entries, m, row.re.length, (i, j) => (i + j < m ? i + j : i + j + 1)),
        kind,
      ),
    ];
  },
});

export const compan = builtin({
  forms: ['A = compan(p)'],
  summary: 'The companion matrix of a polynomial, whose eigenvalues are its roots.',
  example: 'eig(compan([1 -6 11 -6]))',
  seeAlso: ['roots', 'poly'],
  call(args) {
    const { re, im } = widened(args.vector(0));
    const ratios = Array.from(re.subarray(1), (x, k) => divideComplex(-x, -im[k + 1], re[0], im[0]));
    const n = ratios.length;
    const firstRow = dense(
      [n, 1],
      Float64Array.from(ratios, (z) => z.re),
      Float64Array.from(ratios, (z) => z.im),
    );
    return [numeric(patterned(chained([firstRow, single(1)]), n, n, (i, j) => (i === 0 ? j : i === j + 1 ? n : -1)))];
  },
});
