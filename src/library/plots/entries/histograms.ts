import { rowOf } from '../../../core/array/dense';
import { countAtMost } from '../../../core/array/order';
import { elementCount, isVector } from '../../../core/array/shape';
import { evenEdges } from '../../../core/statistics/bin-edges';
import { extentOf } from '../../../core/statistics/extent';
import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { numeric } from '../../../language/values/construct';
import { checkBinCount, checkSpan, edgesAt, readHistogram, tally } from '../../reduce/bins';
import { columnName, headingOf, readPlotted, realArray } from '../arguments';
import { barSketch } from '../bar-sketch';
import type { Layer, Ruler, Style } from '../model';
import type { Field } from '../picture';
import { rowValue } from '../properties/codecs';
import { labelledLook } from '../series';
import { NO_POINTS } from '../sketches';
import { readSpec, readStyle } from '../style';
import { Target } from '../target';

function histogramLayer(
  edges: Float64Array,
  heights: Float64Array,
  measure: string,
  style: Style,
  named = false,
): Layer {
  const tops = { x: heights.map((_, k) => (edges[k] + edges[k + 1]) / 2), y: heights };
  const bounds: Field[] = [
    { name: 'from', values: edges.subarray(0, -1), along: 'x' },
    { name: 'to', values: edges.subarray(1), along: 'x' },
  ];
  const gap = named ? 0.1 : 0;
  return {
    noun: `histogram of ${counted(heights.length, 'bin')}`,
    type: 'histogram',
    points: NO_POINTS,
    style: { opacity: 0.75, ...style },
    own: {
      Values: { get: () => rowValue(heights) },
      BinEdges: { get: () => rowValue(edges) },
      BinWidth: { get: () => rowValue([edges[1] - edges[0]]) },
      NumBins: { get: () => rowValue([heights.length]) },
    },
    grounded: 'y',
    sketch: (_, look) => [
      barSketch(tops, (k) => [edges[k] + gap, edges[k + 1] - gap], undefined, look),
      {
        type: 'probe',
        ...tops,
        names: [named ? undefined : '', ''],
        fields: [...(named ? [] : bounds), { name: measure, values: heights }],
      },
    ],
  };
}

/** A bin for each category, or bins of whole hours, days, months or years. */
function naturalEdges(meaning: NonNullable<Ruler['meaning']>, places: Float64Array): number[] {
  if (meaning.categories) return Array.from({ length: Math.max(1, meaning.categories.length) + 1 }, (_, k) => k + 0.5);
  const [low, high] = extentOf([places]);
  if (low > high) return [0, 1];
  const room = high - low || 1000;
  const { values } = meaning.ticks(
    low - room,
    high + room,
    3 * Math.min(40, Math.max(6, 2 * Math.sqrt(places.length))),
  );
  return values.filter((_, k) => values[k + 1] > low && values[k - 1] <= high);
}

export const histogram = builtin({
  forms: [
    'histogram(x)',
    'histogram(x, bins)',
    'histogram(x, edges)',
    "histogram(…, 'BinWidth', w)",
    "histogram(…, 'Normalization', 'pdf')",
  ],
  summary: 'Shows how many of the numbers or dates fall in each bin, or how often each category occurs.',
  example: 'histogram(randn(2000, 1))',
  seeAlso: ['histcounts', 'bar'],
  call(args, wanted) {
    const target = new Target(args);
    const { first } = target;
    const plotted = readPlotted(args, first);
    const data = plotted ? target.places(first, 'x') : realArray(args, first);
    const meaning = target.meaningOf('x');
    const { edges, heights, measure, next } = readHistogram(
      args,
      first,
      data,
      meaning && Float64Array.from(naturalEdges(meaning, data.re)),
    );
    const heading = plotted ? columnName(args, first) : headingOf(data);
    const spec = readSpec(args, next);
    const style = { ...spec, ...readStyle(args, next + (spec ? 1 : 0)) };
    const layer = { ...histogramLayer(edges, heights, measure, style, meaning?.kind === 'categories'), heading };
    return target.draw([layer], labelledLook([{ headings: [heading] }], { y: { whole: measure === 'count' } }), wanted);
  },
});

function histCentres(args: Args, values: Float64Array): { centres: Float64Array; edges: Float64Array } {
  if (args.has(1) && elementCount(args.peek(1).shape) > 1) {
    const centres = edgesAt(args, 1, 2, 'centre');
    checkBinCount(args, centres.length);
    const at = (k: number): number =>
      centres[k] ?? (k < 0 ? 2 * centres[0] - centres[1] : 2 * centres[k - 1] - centres[k - 2]);
    return { centres, edges: Float64Array.from({ length: centres.length + 1 }, (_, k) => (at(k - 1) + at(k)) / 2) };
  }
  const count = args.has(1) ? args.integer(1, 1) : 10;
  let [low, high] = extentOf([values]);
  if (low > high) [low, high] = [0, 1];
  if (low === high) [low, high] = [low - Math.floor(count / 2) - 0.5, high + Math.ceil(count / 2) - 0.5];
  checkBinCount(args, count);
  checkSpan(args, low, high);
  const edges = evenEdges((k) => low + k * ((high - low) / count), count, low, high);
  return { centres: edges.subarray(1).map((edge, k) => (edges[k] + edge) / 2), edges };
}

export const hist = builtin({
  forms: ['hist(x)', 'hist(x, bins)', '[counts, centres] = hist(x, centres)'],
  summary: 'The older histogram: ten bins unless told otherwise, placed by their centres.',
  example: 'hist(randn(500, 1), 20)',
  seeAlso: ['histogram', 'histcounts'],
  call(args, wanted) {
    const { shape, re } = realArray(args, 0);
    if (!isVector(shape) && re.length > 0)
      throw args.mismatch(0, 'a vector', 'Use x(:) for all the entries, or one column at a time.');
    const { centres, edges } = histCentres(args, re);
    // These bins hold their right edges, and the outer ones all that lies beyond.
    const mirrored = edges
      .slice(1, -1)
      .map((edge) => -edge)
      .reverse();
    const bins = re.map((x) => (Number.isNaN(x) ? 0 : centres.length - countAtMost(mirrored, -x)));
    const counts = tally(bins, new Float64Array(centres.length));
    if (wanted > 0) return [numeric(rowOf(counts)), numeric(rowOf(centres))];
    return new Target(args).draw([histogramLayer(edges, counts, 'count', {})], { y: { whole: true } }, 0);
  },
});
