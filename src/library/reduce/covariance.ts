import { chained } from '../../core/array/build';
import { type Dense, dense, reshaped, scaled, zeros } from '../../core/array/dense';
import { isNaNAt, mapLanes, takeSlices } from '../../core/array/lanes';
import { flattened } from '../../core/array/move';
import { elementCount, isBlank, isVector } from '../../core/array/shape';
import { multiply } from '../../core/linalg/multiply';
import { inverseErfc } from '../../core/special/erf';
import { incompleteBeta } from '../../core/special/incomplete';
import { center, divisor, squaringScale } from '../../core/statistics/moments';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import type { Numeric } from '../../language/values/value';

/** What to do with a row that holds a NaN: keep it, drop it, or drop it only for the columns in which it is missing. */
type Rows = 'all' | 'complete' | 'pairwise';

/** One row per observation: the first argument, or the first two side by side. */
function observations(args: Args, paired: boolean): Numeric {
  const first = args.matrix(0);
  if (!paired)
    return isBlank(first.shape) || (isVector(first.shape) && first.shape[1] !== 1) ? numeric(flattened(first)) : first;
  const second = args.matrix(1);
  if (first.re.length !== second.re.length) {
    throw args.error(`needs as many entries in ${args.describe(0)} as in ${args.describe(1)}.`);
  }
  const shape = [first.re.length, 2];
  const names = [first, second].map(({ labels }) => (labels?.columns?.length === 1 ? labels.columns[0] : ''));
  return numeric(reshaped(chained([first, second]), shape), 'double', fittingLabels(shape, undefined, names));
}

function completeRows(data: Dense): Dense {
  const [m, n] = data.shape;
  const spoiled = new Uint8Array(m);
  for (let k = 0; k < m * n; k++) if (isNaNAt(data, k)) spoiled[k % m] = 1;
  const kept = Int32Array.from(spoiled.keys()).filter((i) => !spoiled[i]);
  return takeSlices(data, 0, kept.length, (k) => kept[k]);
}

/** With `rescale`, of each column times a factor of its own that keeps the products in range. */
function covariances(data: Dense, biased: boolean, rescale = false): Dense {
  const [m, n] = data.shape;
  const deviations = mapLanes(data, 0, m, Boolean(data.im), (lane, target) => {
    const { re, im } = rescale ? scaled(lane, squaringScale(lane)) : lane;
    center(re, target.re);
    if (im && target.im) center(im, target.im);
  });
  const products = multiply(deviations, deviations, { adjointLeft: true });
  const result = zeros([n, n], Boolean(products.im));
  // One triangle serves for both, so the result is exactly Hermitian.
  for (let j = 0; j < n; j++) {
    for (let i = 0; i <= j; i++) {
      result.re[i + j * n] = result.re[j + i * n] = products.re[i + j * n] / divisor(m, biased);
      if (!result.im || !products.im || i === j) continue;
      result.im[i + j * n] = products.im[i + j * n] / divisor(m, biased);
      result.im[j + i * n] = -result.im[i + j * n];
    }
  }
  return result;
}

function correlations(data: Dense): Dense {
  const { shape, re, im } = covariances(data, false, true);
  const n = shape[0];
  const spreads = re.filter((_, k) => k % (n + 1) === 0).map(Math.sqrt);
  const relative = (part: Float64Array): Float64Array =>
    part.map((x, k) => Math.max(-1, Math.min(1, x / (spreads[k % n] * spreads[Math.floor(k / n)]))));
  const real = relative(re).map((x, k) => (k % (n + 1) === 0 ? Math.sign(x) : x));
  return dense(shape, real, im && relative(im));
}

/** A measure of each pair of columns, and the number of rows that went into each entry. */
function ofColumnPairs(
  data: Dense,
  rows: Rows,
  measure: (data: Dense) => Dense,
): { result: Dense; counts: Float64Array } {
  const n = data.shape[1];
  const counts = zeros([n, n]).re;
  if (rows !== 'pairwise') {
    const used = rows === 'complete' ? completeRows(data) : data;
    return { result: measure(used), counts: counts.fill(used.shape[0]) };
  }
  const result = zeros([n, n], Boolean(data.im));
  for (let j = 0; j < n; j++) {
    for (let i = 0; i <= j; i++) {
      const used = completeRows(takeSlices(data, 1, 2, (k) => (k === 0 ? i : j)));
      const pair = measure(used);
      for (const [to, from] of [
        [i + j * n, i === j ? 0 : 2],
        [j + i * n, i === j ? 0 : 1],
      ]) {
        [result.re[to], counts[to]] = [pair.re[from], used.shape[0]];
        if (result.im && pair.im) result.im[to] = pair.im[from];
      }
    }
  }
  return { result, counts };
}

function withHeadings(result: Dense, { labels }: Numeric): Numeric {
  return numeric(result, 'double', fittingLabels(result.shape, labels?.columns, labels?.columns));
}

export const cov = builtin({
  forms: ['C = cov(X)', 'C = cov(x, y)', 'C = cov(…, 1)', "C = cov(…, 'omitrows')", "C = cov(…, 'partialrows')"],
  summary: 'The covariance matrix of the columns of X, or of x and y. It divides by n - 1, or with 1 by n.',
  example: 'cov([1 2; 2 1; 4 6; 7 3])',
  seeAlso: ['corrcoef', 'var', 'pca'],
  call(args) {
    const flag = args.takeFlag('includenan', 'includemissing', 'omitrows', 'partialrows');
    const rows = flag === 'omitrows' ? 'complete' : flag === 'partialrows' ? 'pairwise' : 'all';
    const isWeight = (at: number): boolean =>
      elementCount(args.peek(at).shape) === 1 && [0, 1].includes(args.number(at));
    const paired = args.count > 2 || (args.count === 2 && !args.isText(1) && !isWeight(1));
    const last = paired ? 2 : 1;
    if (args.count > last && !args.isText(last) && !isWeight(last))
      throw args.mismatch(last, '0 or 1 to choose the divisor');
    const biased = args.count > last && !args.isText(last) && args.number(last) === 1;
    const data = observations(args, paired);
    return [withHeadings(ofColumnPairs(data, rows, (used) => covariances(used, biased)).result, data)];
  },
});

const takeRows = (args: Args): Rows =>
  args.takeOption('Rows', (at) => args.choice(at, ['all', 'complete', 'pairwise'])) ?? 'all';

/** The chance of a correlation this far from zero among `count` independent normal pairs. */
function significance(r: number, count: number): number {
  return count < 3 ? NaN : incompleteBeta((1 - r) * (1 + r), count / 2 - 1, 0.5)[0];
}

export const corrcoef = builtin({
  forms: [
    'R = corrcoef(X)',
    'R = corrcoef(x, y)',
    '[R, P, low, high] = corrcoef(…)',
    "R = corrcoef(…, 'Rows', 'complete')",
  ],
  summary: 'The correlation of each pair of columns, with p-values and 95% confidence bounds.',
  example: 'corrcoef([1 2; 2 1; 4 6; 7 3])',
  seeAlso: ['cov', 'corr'],
  call(args, wanted) {
    const rows = takeRows(args);
    const alpha = args.takeOption('Alpha', (at) => args.number(at)) ?? 0.05;
    if (!(alpha > 0 && alpha < 1)) throw args.error(`needs an Alpha between 0 and 1, but was given ${alpha}.`);
    const data = observations(args, args.count > 1 && !args.isText(1));
    const { result, counts } = ofColumnPairs(data, rows, correlations);
    if (wanted < 2) return [withHeadings(result, data)];
    if (data.im) throw args.error('gives p-values for real data only.');
    const offDiagonal = (f: (r: number, count: number) => number): Dense =>
      dense(
        result.shape,
        result.re.map((r, k) => (k % (result.shape[0] + 1) === 0 ? r : f(r, counts[k]))),
      );
    const bound = (sign: number): Dense =>
      offDiagonal((r, count) =>
        Math.tanh(Math.atanh(r) + (sign * Math.SQRT2 * inverseErfc(alpha)) / Math.sqrt(count - 3)),
      );
    return [result, offDiagonal(significance), bound(-1), bound(1)].map((each) => withHeadings(each, data));
  },
});

export const corr = builtin({
  forms: ['R = corr(X)', 'R = corr(X, Y)', '[R, P] = corr(…)', "R = corr(…, 'Rows', 'complete')"],
  summary: 'The correlation of each column of X with each column of Y: one number for two vectors.',
  example: 'corr([1; 2; 4; 7], [2; 1; 6; 3])',
  seeAlso: ['corrcoef', 'cov'],
  call(args) {
    const rows = takeRows(args);
    args.takeOption('Type', (at) => args.choice(at, ['Pearson']));
    const [x, y] = [0, Math.min(args.count - 1, 1)].map((at) => {
      const given = args.real(at);
      return args.matrix(at).shape[0] === 1 ? numeric(flattened(given)) : given;
    });
    if (x.shape[0] !== y.shape[0])
      throw args.error(`needs as many rows in ${args.describe(0)} as in ${args.describe(1)}.`);
    const [m, n] = [x.shape[1], y.shape[1]];
    const { result, counts } = ofColumnPairs(reshaped(chained([x, y]), [x.shape[0], m + n]), rows, correlations);
    const chances = dense(
      result.shape,
      result.re.map((r, k) => significance(r, counts[k])),
    );
    const labels = fittingLabels([m, n], x.labels?.columns, y.labels?.columns);
    return [result, chances].map((all) =>
      numeric(
        takeSlices(
          takeSlices(all, 0, m, (i) => i),
          1,
          n,
          (j) => m + j,
        ),
        'double',
        labels,
      ),
    );
  },
});
