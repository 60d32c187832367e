// Sorts values into bins, alike for the functions that count and those that draw.
import { type Dense, dense } from '../../core/array/dense';
import { countAtMost } from '../../core/array/order';
import { elementCount } from '../../core/array/shape';
import { automaticEdges, edgesBetween, edgesOfCount, edgesOfWidth } from '../../core/statistics/bin-edges';
import { extentOf } from '../../core/statistics/extent';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';

const MAX_BINS = 65_536;

export function edgesAt(args: Args, position: number, least: number, noun = 'edge'): Float64Array {
  const { re } = args.real(position);
  if (re.length >= least && re.every((edge, k) => edge >= re[Math.max(k - 1, 0)])) return re;
  throw args.error(`needs at least ${counted(least, noun)} in rising order.`);
}

/** The one-based bin of each entry, or 0. The last edge belongs to bin `lastBin`. */
export function binsOf(data: Dense, edges: Float64Array, lastBin: number): Dense {
  const last = edges[edges.length - 1];
  return dense(
    data.shape,
    data.re.map((x) => (x < last ? countAtMost(edges, x) : x === last ? lastBin : 0)),
  );
}

export function tally(bins: Float64Array, counts: Float64Array): Float64Array {
  counts.fill(0);
  for (const bin of bins) if (bin > 0) counts[bin - 1]++;
  return counts;
}

const NORMALIZATIONS = ['count', 'probability', 'percentage', 'countdensity', 'pdf', 'cumcount', 'cdf'] as const;

export function checkBinCount(args: Args, count: number): void {
  if (!(count <= MAX_BINS))
    throw args.error(`makes up to ${counted(MAX_BINS, 'bin')}, but this needs ${Math.ceil(count)}.`);
}

export function checkSpan(args: Args, low: number, high: number): void {
  if (high - low === Infinity) throw args.error(`cannot divide the span from ${low} to ${high} into bins.`);
}

interface Wishes {
  readonly count?: number;
  readonly width?: number;
  readonly limits?: Float64Array;
}

function chosenEdges(args: Args, values: Float64Array, { count, width, limits }: Wishes): Float64Array {
  const finite = values.filter((x) => Number.isFinite(x) && (!limits || (x >= limits[0] && x <= limits[1])));
  const [low, high] = limits ?? (finite.length > 0 ? extentOf([finite]) : [0.5, 0.5]);
  checkSpan(args, low, high);
  if (width !== undefined && !(width > 0 && width < Infinity))
    throw args.error(`needs a BinWidth above 0, but was given ${width}.`);
  checkBinCount(args, width ? (high - low) / width : (count ?? 1));
  if (limits) {
    const even = width ?? (high - low) / (count ?? automaticEdges(finite, low, high).length - 1);
    return edgesBetween(low, high, even);
  }
  if (width) return edgesOfWidth(low, high, width);
  return count ? edgesOfCount(low, high, count) : automaticEdges(finite, low, high);
}

function limitsAt(args: Args, position: number): Float64Array {
  const { re } = args.real(position);
  if (re.length === 2 && re[0] < re[1]) return re;
  throw args.mismatch(position, 'two limits, [low high]');
}

interface Histogram {
  readonly edges: Float64Array;
  readonly heights: Float64Array;
  readonly measure: (typeof NORMALIZATIONS)[number];
  /** The bin of each entry. */
  readonly bins: Dense;
  /** The position of the first argument that is left. */
  readonly next: number;
}

/**
 * Takes out the binning options, and reads the count or the edges that may follow the data at `position`. `usual`
 * edges serve where the call chooses none.
 */
export function readHistogram(args: Args, position: number, data: Dense, usual?: Float64Array): Histogram {
  const measure = args.takeOption('Normalization', (at) => args.choice(at, NORMALIZATIONS)) ?? 'count';
  const width = args.takeOption('BinWidth', (at) => args.number(at));
  const limits = args.takeOption('BinLimits', (at) => limitsAt(args, at));
  let listed = args.takeOption('BinEdges', (at) => edgesAt(args, at, 2));
  let count = args.takeOption('NumBins', (at) => args.integer(at, 1));
  let next = position + 1;
  if (next < args.count && !args.isText(next)) {
    if (elementCount(args.peek(next).shape) === 1) count = args.integer(next++, 1);
    else listed = edgesAt(args, next++, 2);
  }
  if (!(count ?? width ?? limits)) listed ??= usual;
  if (listed) checkBinCount(args, listed.length - 1);
  const edges = listed ?? chosenEdges(args, data.re, { count, width, limits });
  const bins = binsOf(data, edges, edges.length - 1);
  const counts = tally(bins.re, new Float64Array(edges.length - 1));
  if (measure === 'cumcount' || measure === 'cdf') for (let k = 1; k < counts.length; k++) counts[k] += counts[k - 1];
  const total = measure.includes('count') ? 1 : data.re.length / (measure === 'percentage' ? 100 : 1);
  const perWidth = measure === 'pdf' || measure === 'countdensity';
  const heights = counts.map((inBin, k) => inBin / total / (perWidth ? edges[k + 1] - edges[k] : 1));
  return { edges, heights, measure, bins, next };
}
