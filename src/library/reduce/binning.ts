import { columnOf, dense, rowOf } from '../../core/array/dense';
import { mapLanes } from '../../core/array/lanes';
import { isBlank } from '../../core/array/shape';
import { builtin } from '../../language/builtin';
import { numeric, text, truth } from '../../language/values/construct';
import { intervalNames } from '../groups/bins';
import { textCells } from '../text/lines';
import { binsOf, edgesAt, readHistogram, tally } from './bins';
import { dimensionAt } from './mechanism';

export const histc = builtin({
  forms: ['n = histc(x, edges)', 'n = histc(X, edges, dim)', '[n, bin] = histc(…)'],
  summary: 'Counts the entries from each edge up to the next. The last count is of entries equal to the last edge.',
  example: 'histc([1 2 2 3 5], 1:5)',
  seeAlso: ['histcounts', 'histogram'],
  call(args) {
    const data = args.real(0);
    const edges = edgesAt(args, 1, 1);
    const bins = binsOf(data, edges, edges.length);
    const alongRow = args.count < 3 && (isBlank(data.shape) || data.re.length === 1);
    const lanes = alongRow ? dense([1, data.re.length], bins.re) : bins;
    const dimension = alongRow ? 1 : dimensionAt(args, 2, data.shape);
    return [
      numeric(mapLanes(lanes, dimension, edges.length, false, (lane, target) => tally(lane.re, target.re))),
      numeric(bins),
    ];
  },
});

export const histcounts = builtin({
  forms: [
    '[n, edges, bin] = histcounts(X)',
    'n = histcounts(X, bins)',
    'n = histcounts(X, edges)',
    "n = histcounts(…, 'BinWidth', w)",
    "n = histcounts(…, 'Normalization', 'probability')",
  ],
  summary: 'Counts the entries in each bin. A bin includes its left edge, and the last one both.',
  example: 'histcounts([1 2 2 3 5], 0:2:6)',
  seeAlso: ['histogram', 'discretize', 'histc'],
  call(args) {
    const { heights, edges, bins } = readHistogram(args, 0, args.real(0));
    return [numeric(rowOf(heights)), numeric(rowOf(edges)), numeric(bins)];
  },
});

export const discretize = builtin({
  forms: [
    'bin = discretize(X, edges)',
    "c = discretize(X, edges, 'categorical')",
    "c = discretize(X, edges, 'categorical', names)",
  ],
  summary:
    'The number of the bin that each entry falls in, or NaN outside the edges. Or the bins as ordered categories.',
  example: 'discretize([1 4.5 9 12], [0 5 10])',
  seeAlso: ['histcounts', 'accumarray'],
  call(args) {
    const [data, edges] = [args.real(0), edgesAt(args, 1, 2)];
    const places = binsOf(data, edges, edges.length - 1).re.map((bin) => bin || NaN);
    const bins = numeric(dense(data.shape, places), 'double', data.labels);
    if (!args.takeFlag('categorical')) return [bins];
    const names =
      args.count > 2 ? args.value(2) : textCells([edges.length - 1, 1], intervalNames(numeric(columnOf(edges))));
    const numbers = numeric(columnOf(edges.subarray(1).map((_, k) => k + 1)));
    return args.session.call('categorical', [bins, numbers, names, text('Ordinal'), truth(true)]);
  },
});
