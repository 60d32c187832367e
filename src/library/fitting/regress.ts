import { columnOf, type Dense, filled, identity, isAllFinite, rowOf, tabulate } from '../../core/array/dense';
import { columnRange, pickRows } from '../../core/array/move';
import { indices } from '../../core/array/shape';
import { transpose } from '../../core/array/transpose';
import { multiply } from '../../core/linalg/multiply';
import { entrywiseNorm, normsAlong } from '../../core/linalg/norms';
import { qr } from '../../core/linalg/qr';
import { solveTriangular } from '../../core/linalg/triangular';
import { incompleteBeta } from '../../core/special/incomplete';
import { counted } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';

/** The t that Student's distribution passes, on either side, with probability alpha. */
function criticalT(alpha: number, freedom: number): number {
  if (freedom === 0) return NaN;
  let [low, high] = [0, 1];
  const isPassedMore = (t: number): boolean => incompleteBeta(freedom / (freedom + t * t), freedom / 2, 0.5)[0] > alpha;
  while (isPassedMore(high)) high *= 2;
  for (let k = 0; k < 60; k++) {
    const middle = (low + high) / 2;
    if (isPassedMore(middle)) low = middle;
    else high = middle;
  }
  return high;
}

/** Least squares on as many columns as are independent, whatever their units. The others get 0. */
function fit(x: Dense, y: Dense): { b: Float64Array; spreads: Float64Array; q: Dense } {
  const [m, n] = x.shape;
  const lengths = normsAlong(x, 2, 0).re.map((length) => length || 1);
  const {
    q: all,
    r,
    order,
  } = qr(
    tabulate(m, n, (i, j) => x.re[i + j * m] / lengths[j]),
    { economy: true, pivoted: true },
  );
  const rank = indices(r.shape[0]).filter(
    (k) => Math.abs(r.re[k * (r.shape[0] + 1)]) > Math.max(m, n) * Number.EPSILON,
  ).length;
  const [q, triangle] = [columnRange(all, 0, rank), pickRows(columnRange(r, 0, rank), indices(rank))];
  const solution = solveTriangular(triangle, multiply(transpose(q), y)).re;
  const sizes = normsAlong(solveTriangular(triangle, identity(rank)), 2, 1).re;
  const [b, spreads] = [new Float64Array(n), new Float64Array(n)];
  for (const [k, j] of order.slice(0, rank).entries())
    [b[j], spreads[j]] = [solution[k] / lengths[j], sizes[k] / lengths[j]];
  return { b, spreads, q };
}

const intervals = (centres: Float64Array, radius: (k: number) => number): Dense =>
  tabulate(centres.length, 2, (k, side) => centres[k] + (2 * side - 1) * radius(k));

export const regress = builtin({
  forms: ['b = regress(y, X)', '[b, bint, r, rint, stats] = regress(y, X, alpha)'],
  summary:
    'Fits y by X * b, leaving out rows with NaN. bint and rint are 95% intervals for b and the residuals r; stats holds R², F, its p-value and the variance of the errors. X needs a column of ones for an intercept.',
  example: "[b, bint] = regress([3.1; 4.9; 7.2; 8.8], [ones(4, 1), (1:4)'])",
  seeAlso: ['lscov', 'polyfit', 'mldivide'],
  call(args, wanted) {
    const [allY, allX] = [args.real(0), args.real(1)];
    const [rows, n] = args.matrix(1).shape;
    if (allY.shape[0] !== rows || allY.re.length !== rows)
      throw args.mismatch(0, `a column of ${counted(rows, 'entry', 'entries')} first, and the matrix second`);
    const alpha = args.has(2) ? args.number(2) : 0.05;
    if (!(alpha > 0 && alpha < 1)) throw args.error(`needs an alpha between 0 and 1, but was given ${alpha}.`);
    const kept = indices(rows).filter(
      (i) => ![allY.re[i], ...indices(n).map((j) => allX.re[i + j * rows])].includes(NaN),
    );
    const [x, y, m] = [pickRows(allX, kept), pickRows(allY, kept), kept.length];
    if (x.re.length === 0 || ![x, y].every(isAllFinite))
      throw args.error('needs at least one row without NaN, and no Inf.');
    if (m < rows) args.session.note(`regress left out ${counted(rows - m, 'row')} with NaN.`);

    const { b, spreads, q } = fit(x, y);
    const rank = q.shape[1];
    if (rank < n)
      args.session.warn(
        `The columns of ${args.name(1)} are dependent (rank ${rank} of ${n}), so regress set ${counted(n - rank, 'coefficient')} to 0.`,
      );
    const coefficients = numeric(
      columnOf(b),
      'double',
      fittingLabels([n, 1], allX.labels?.columns, allY.labels?.columns),
    );
    if (wanted < 2) return [coefficients];
    const residuals = multiply(allX, coefficients).re.map((fitted, i) => allY.re[i] - fitted);
    const [freedom, missed] = [m - rank, entrywiseNorm(pickRows(columnOf(residuals), kept)) ** 2];
    const [variance, t] = [freedom > 0 ? missed / freedom : NaN, criticalT(alpha, freedom)];

    // Each residual is judged by the variance of the fit that leaves its own row out.
    const radii = new Float64Array(rows).fill(NaN);
    for (const [k, length] of normsAlong(q, 2, 1).re.entries())
      radii[kept[k]] = t * Math.sqrt(Math.max(0, (1 - length ** 2) * missed - residuals[kept[k]] ** 2) / (freedom - 1));
    const mean = y.re.reduce((total, entry) => total + entry, 0) / m;
    const total = y.re.reduce((sum, entry) => sum + (entry - mean) ** 2, 0);
    const f = rank > 1 ? (total - missed) / (rank - 1) / variance : NaN;
    const p = f >= 0 ? incompleteBeta(freedom / (freedom + (rank - 1) * f), freedom / 2, (rank - 1) / 2)[0] : NaN;
    if (wanted > 4 && entrywiseNorm(multiply(filled([1, m], 1), q)) ** 2 < m * (1 - 1e-10))
      args.session.warn(`R², F and p assume an intercept, but ${args.name(1)} has no column of ones.`);
    const others = [
      intervals(b, (j) => t * Math.sqrt(variance) * spreads[j]),
      columnOf(residuals),
      intervals(residuals, (i) => radii[i]),
      rowOf([1 - missed / total, f, p, variance]),
    ];
    return [coefficients, ...others.map((array) => numeric(array))];
  },
});
