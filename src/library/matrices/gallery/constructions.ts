// The matrices that are built from others, or at random.
import { multiplyEntries } from '../../../core/array/arithmetic';
import { entryAt, setEntryAt } from '../../../core/array/complex-values';
import {
  columnOf,
  copy,
  type Dense,
  filled,
  reshaped,
  rowOf,
  single,
  tabulate,
  zeros,
} from '../../../core/array/dense';
import { diagonalOf, paste } from '../../../core/array/move';
import { transpose } from '../../../core/array/transpose';
import { checkpoint } from '../../../core/interrupt';
import { hermitianPart } from '../../../core/linalg/eigen/hermitian';
import { phaseOf } from '../../../core/linalg/eigen/plane';
import { multiply } from '../../../core/linalg/multiply';
import { entrywiseNorm, magnitudesOf } from '../../../core/linalg/norms';
import { qr } from '../../../core/linalg/qr';
import type { Args } from '../../../language/args';
import { numeric, scalar } from '../../../language/values/construct';
import { generatorOf } from '../../arrays/generator';
import { computed } from '../../operators/computed';
import { type Maker, matrixOf, parametersAt, realPointsAt, sizesAt, variantAt } from './maker';

/** Orthonormal columns, all directions being equally likely. */
function randomOrthonormal(args: Args, rows: number, columns: number): Dense {
  const { q, r } = qr(computed(args, 'randn', scalar(rows), scalar(columns)), { economy: true });
  return multiplyEntries(q, rowOf(diagonalOf(r).re.map((entry) => Math.sign(entry) || 1)), q.shape);
}

/** From 1 down to 1 / kappa: one large, one small, in geometric or arithmetic steps, or at random. */
function spectrum(args: Args, count: number, kappa: number, mode: number): Float64Array {
  const generator = generatorOf(args.session);
  const inner = (t: number): number =>
    [1 / kappa, 1, kappa ** -t, 1 - t * (1 - 1 / kappa)][Math.abs(mode) - 1] ?? kappa ** -generator.uniform();
  const values = tabulate(count, 1, (k) =>
    k === 0 ? 1 : k === count - 1 ? 1 / kappa : inner(k / (count - 1)),
  ).re.sort();
  return mode < 0 ? values : values.reverse();
}

/** Wilkinson's triangular systems, row by row, each with its right-hand side last. */
const WILKINSON: Record<number, number[][]> = {
  3: [
    [1e-10, 0.9, -0.4, 0],
    [0, 0.9, -0.4, 0],
    [0, 0, 1e-10, 1],
  ],
  4: [
    [0.9143e-4, 0, 0, 0, 0.6524],
    [0.8762, 0.7156e-4, 0, 0, 0.3127],
    [0.7943, 0.8143, 0.9504e-4, 0, 0.4186],
    [0.8017, 0.6123, 0.7165, 0.7123e-4, 0.7853],
  ],
};

export const CONSTRUCTIONS: Record<string, Maker> = {
  /** Row i holds the coefficients of (1 + x)^(n - i) (1 - x)^(i - 1). */
  binomial(args) {
    const n = args.integer(1, 0);
    const a = filled([n, n], 1);
    for (let j = 1; j < n; j++) {
      a.re[j * n] = (a.re[(j - 1) * n] * (n - j)) / j;
      for (let i = 1; i < n; i++)
        a.re[i + j * n] = a.re[i - 1 + j * n] - a.re[i - 1 + (j - 1) * n] - a.re[i + (j - 1) * n];
    }
    return [numeric(a)];
  },
  compar(args) {
    const { shape, re } = magnitudesOf(args.matrix(1));
    return matrixOf(shape[0], shape[1], (i, j) => (i === j ? 1 : -1) * re[i - 1 + (j - 1) * shape[0]]);
  },
  /** I - beta v v' takes x to s times the first unit vector. */
  house(args) {
    const x = args.vector(1);
    const [v, length] = [copy(reshaped(x, [x.re.length, 1])), entrywiseNorm(x)];
    if (length === 0) return [numeric(v), scalar(1), scalar(0)];
    const first = entryAt(x, 0);
    const { re, im } = phaseOf(first.re, first.im);
    setEntryAt(v, 0, { re: first.re + length * re, im: first.im + length * im });
    return [
      numeric(v),
      scalar(1 / (length * (length + Math.hypot(first.re, first.im)))),
      numeric(single(-length * re, -length * im)),
    ];
  },
  krylov(args) {
    const a = args.squareMatrix(1);
    const n = a.shape[0];
    let x = args.has(2) ? args.vector(2) : filled([n, 1], 1);
    if (x.re.length !== n) throw args.mismatch(2, `a vector of ${n} entries`);
    const result = zeros([n, args.has(3) ? args.integer(3, 0) : n], Boolean(a.im ?? x.im));
    x = reshaped(x, [n, 1]);
    for (let j = 0; j < result.shape[1] && n > 0; j++, x = multiply(a, x)) {
      checkpoint();
      paste(result, x, 0, j);
    }
    return [numeric(result)];
  },
  qmult(args) {
    const a = args.matrix(1);
    const n = a.re.length === 1 ? args.integer(1, 0) : a.shape[0];
    const q = randomOrthonormal(args, n, n);
    return [numeric(a.re.length === 1 ? q : multiply(q, a))];
  },
  rando(args) {
    const [[m, n], generator] = [sizesAt(args), generatorOf(args.session)];
    const entries = [
      [0, 1],
      [-1, 1],
      [-1, 0, 1],
    ][variantAt(args, 2, [1, 2, 3]) - 1];
    return matrixOf(m, n, () => entries[Math.floor(generator.uniform() * entries.length)]);
  },
  /** A negative kappa asks for a positive definite matrix. */
  randsvd(args) {
    const [[m, n], [kappa]] = [sizesAt(args), parametersAt(args, [1 / Math.sqrt(Number.EPSILON)])];
    if (!(Math.abs(kappa) >= 1) || (kappa < 0 && m !== n))
      throw args.error(
        "needs a condition number of at least 1 for 'randsvd', and may have it negative only for a square matrix.",
      );
    const count = Math.min(m, n);
    const values = spectrum(args, count, Math.abs(kappa), variantAt(args, 3, [3, 1, 2, 4, 5, -1, -2, -3, -4, -5]));
    const u = randomOrthonormal(args, m, count);
    const v = kappa < 0 ? u : randomOrthonormal(args, n, count);
    const a = multiply(multiplyEntries(u, rowOf(values), u.shape), transpose(v));
    return [numeric(kappa < 0 ? hermitianPart(a) : a)];
  },
  sampling(args) {
    const x = realPointsAt(args, 1);
    const off = (i: number, j: number): number => (i === j ? 0 : x[i] / (x[i] - x[j]));
    return matrixOf(x.length, x.length, (i, j) =>
      i === j ? x.reduce((total, _, k) => total + off(i - 1, k), 0) : off(i - 1, j - 1),
    );
  },
  wilk(args) {
    const n = variantAt(args, 1, [3, 4, 5, 21]);
    if (n === 21) return args.session.call('wilkinson', [scalar(n)]);
    if (n === 5) return matrixOf(n, n, (i, j) => 1.8144 / (i + j));
    return [
      ...matrixOf(n, n, (i, j) => WILKINSON[n][i - 1][j - 1]),
      numeric(columnOf(WILKINSON[n].map((row) => row[n]))),
    ];
  },
};
