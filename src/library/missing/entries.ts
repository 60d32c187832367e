import { copy, dense, rowOf, widened, zeros } from '../../core/array/dense';
import { around, elementCount, firstNonSingleton, isVector } from '../../core/array/shape';
import { everything, listed } from '../../core/array/subscript';
import { checkpoint } from '../../core/interrupt';
import type { Args } from '../../language/args';
import { builtin, ENTRYWISE_OF_ONE } from '../../language/builtin';
import { numeric, text } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { selectedLabels } from '../../language/values/labels';
import { rearranged } from '../../language/values/rearrange';
import { isNumeric, type Numeric } from '../../language/values/value';
import { missingMask } from '../encoded/missing';
import { centreOf, type Filler, linearFiller, neighbourFiller } from './gaps';

export const ismissing = builtin({
  forms: ['TF = ismissing(A)', 'TF = ismissing(A, markers)'],
  summary:
    'True for each missing entry of an array or table: NaN, NaT, a missing string or an undefined category. Or else for the given markers, such as -999.',
  example: 'ismissing([1 NaN 3; NaN 5 6])',
  seeAlso: ['rmmissing', 'fillmissing'],
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    const value = args.value(0);
    const labels = isNumeric(value) ? value.labels : undefined;
    if (args.count === 1) return [numeric(dense(value.shape, missingMask(value, 'ismissing')), 'logical', labels)];
    const markers = new Set(args.real(1).re);
    const mask = args.real(0).re.map((entry) => Number(markers.has(entry)));
    return [numeric(dense(value.shape, mask), 'logical', labels)];
  },
});

export const standardizeMissing = builtin({
  forms: ['B = standardizeMissing(A, markers)', "U = standardizeMissing(T, markers, 'DataVariables', names)"],
  summary: 'Turns the given markers, such as -999, into missing values.',
  example: 'standardizeMissing([1 -999 3], -999)',
  seeAlso: ['ismissing', 'fillmissing'],
  call(args) {
    const [{ shape, re, labels }, markers] = [args.real(0), new Set(args.real(1).re)];
    return [
      numeric(
        dense(
          shape,
          re.map((entry) => (markers.has(entry) ? NaN : entry)),
        ),
        'double',
        labels,
      ),
    ];
  },
});

export const rmmissing = builtin({
  forms: [
    'R = rmmissing(A)',
    'R = rmmissing(A, 2)',
    "R = rmmissing(A, 'MinNumMissing', n)",
    "U = rmmissing(T, 'DataVariables', names)",
    '[R, removed] = rmmissing(A)',
  ],
  summary:
    'Removes the rows (or with 2, the columns) that have a missing value; from a vector, just the missing entries.',
  example: 'rmmissing([1 NaN; 2 3; 4 5])',
  seeAlso: ['fillmissing', 'ismissing'],
  anyClass: true,
  call(args) {
    const least = args.takeOption('MinNumMissing', (at) => args.integer(at, 0)) ?? 1;
    const value = args.value(0);
    if (value.shape.length > 2) throw args.mismatch(0, 'a matrix');
    const [m, n] = value.shape;
    const dimension = args.has(1) ? args.dimension(1) : m === 1 && n !== 1 ? 1 : 0;
    if (dimension > 1) throw args.error('removes rows (dimension 1) or columns (dimension 2) only.');
    const mask = missingMask(value, 'rmmissing');
    const counts = new Float64Array(value.shape[dimension]);
    for (let at = 0; at < mask.length; at++) counts[dimension === 0 ? at % m : Math.floor(at / m)] += mask[at];
    const removed = counts.map((count) => Number(count >= least));
    const kept = counts.map((_, index) => index).filter((index) => !removed[index]);
    const shape = dimension === 0 ? [kept.length, n] : [m, kept.length];
    const pick = (part: Float64Array): Float64Array => {
      const result = zeros(shape).re;
      for (let j = 0, at = 0; j < shape[1]; j++) {
        for (let i = 0; i < shape[0]; i++) result[at++] = part[dimension === 0 ? kept[i] + j * m : i + kept[j] * m];
      }
      return result;
    };
    const rest = rearranged(value, 'rmmissing', ({ re, im }) => dense(shape, pick(re), im && pick(im)));
    if (kept.length === 0 && mask.length > 0 && !isVector(value.shape)) {
      args.session.warn(
        `rmmissing removed every ${dimension === 0 ? 'row' : 'column'} of ${args.name(0)}, since each has a missing value.\n` +
          'A column of text is all NaN: pick the columns that you need first.',
      );
    }
    const subscripts = dimension === 0 ? [listed(kept), everything(n)] : [everything(m), listed(kept)];
    return [
      isNumeric(value) && isNumeric(rest) ? numeric(rest, rest.kind, selectedLabels(value, subscripts, shape)) : rest,
      numeric(dense(dimension === 0 ? [m, 1] : [1, n], removed), 'logical'),
    ];
  },
});

const METHODS = [
  'constant',
  'previous',
  'next',
  'nearest',
  'linear',
  'spline',
  'pchip',
  'makima',
  'mean',
  'median',
  'movmean',
  'movmedian',
] as const;

/** Makes the filler of one line: its real (0) or imaginary (1) part, and its index among the lines. */
type Method = (line: Float64Array, known: readonly number[], part: number, index: number) => Filler;

function constantMethod(args: Args, constants: Numeric, lines: number): Method {
  const { length } = constants.re;
  if (length !== 1 && length !== lines)
    throw args.error(`needs one constant, or one for each of the ${lines} columns or rows, but was given ${length}.`);
  return (_line, _known, part, index) => () => [constants.re, constants.im][part]?.[index % length] ?? 0;
}

function windowMethod(args: Args, statistic: 'mean' | 'median'): Method {
  const { re: sizes } = args.real(2);
  if (sizes.length < 1 || sizes.length > 2 || !sizes.every((size) => size >= 0))
    throw args.error('needs a window length, or [before after].');
  const [back, ahead] =
    sizes.length === 2 ? sizes.map(Math.floor) : [Math.floor(sizes[0] / 2), Math.ceil(sizes[0] / 2) - 1];
  return (line) => (at) => centreOf(line.subarray(Math.max(at - back, 0), at + ahead + 1), statistic);
}

function methodNamed(args: Args, name: Exclude<(typeof METHODS)[number], 'constant'>, x: Float64Array): Method {
  if (name === 'movmean' || name === 'movmedian') return windowMethod(args, name === 'movmean' ? 'mean' : 'median');
  if (name === 'linear') return (line, known) => linearFiller(known, line, x);
  if (name === 'previous' || name === 'next' || name === 'nearest')
    return (line, known) => neighbourFiller(name, known, line, x);
  if (name === 'mean' || name === 'median') {
    return (line) => {
      const centre = centreOf(line, name);
      return () => centre;
    };
  }
  return (line, known) => {
    if (known.length < 2) return () => NaN;
    const points = [known.map((at) => x[at]), known.map((at) => line[at]), x].map((each) => numeric(rowOf(each)));
    const { re } = toNumeric(
      args.session.call('interp1', [...points, text(name), text('extrap')], 1)[0],
      'fillmissing',
    );
    return (at) => re[at];
  };
}

/** How gaps before the first value and after the last are filled; undefined for "as the others". */
function endMethod(args: Args, position: number): ((x: Float64Array) => Method) | undefined {
  if (!args.isText(position)) {
    const constant = constantMethod(args, args.numeric(position), 1);
    return () => constant;
  }
  const name = args.choice(position, ['extrap', 'none', 'previous', 'next', 'nearest']);
  if (name === 'extrap') return undefined;
  return (x) => (name === 'none' ? () => () => NaN : methodNamed(args, name, x));
}

function samplePoints(args: Args, given: Float64Array | undefined, length: number): Float64Array {
  if (!given) return Float64Array.from({ length }, (_, k) => k);
  if (given.length === length && given.every((x, k) => Number.isFinite(x) && (k === 0 || x > given[k - 1])))
    return given;
  throw args.error(`needs ${length} rising numbers as SamplePoints, one for each entry along the way that it fills.`);
}

export const fillmissing = builtin({
  forms: [
    "F = fillmissing(A, 'constant', value)",
    "F = fillmissing(A, 'linear')",
    "F = fillmissing(A, 'movmean', window)",
    "F = fillmissing(A, method, dim, 'EndValues', 'none')",
    "F = fillmissing(A, method, 'SamplePoints', t, 'MaxGap', distance)",
    "U = fillmissing(T, method, 'DataVariables', names)",
    '[F, filled] = fillmissing(A, method)',
  ],
  summary: `Fills the missing entries down each column. The methods are ${METHODS.join(', ')}.`,
  example: "fillmissing([1 NaN NaN 7], 'linear')",
  seeAlso: ['rmmissing', 'ismissing', 'interp1'],
  call(args) {
    const ends = args.takeOption('EndValues', (at) => endMethod(args, at));
    const points = args.takeOption('SamplePoints', (at) => args.real(at).re);
    const maxGap = args.takeOption('MaxGap', (at) => args.number(at)) ?? Infinity;
    if (!(maxGap > 0)) throw args.error('needs a MaxGap above zero.');
    const source = args.numeric(0);
    const name = args.choice(1, METHODS);
    const dimensionAt = /^(constant|mov)/.test(name) ? 3 : 2;
    const dimension = args.has(dimensionAt) ? args.dimension(dimensionAt) : firstNonSingleton(source.shape);
    const { inner, length, outer } = around(source.shape, dimension);
    if (points && name.startsWith('mov'))
      throw args.error(`counts entries for '${name}', so it takes no SamplePoints.`);
    const x = samplePoints(args, points, length);
    const constants = name === 'constant' ? args.numeric(2) : undefined;
    const method =
      name === 'constant' ? constantMethod(args, args.numeric(2), inner * outer) : methodNamed(args, name, x);
    const mask = source.kind === 'double' ? missingMask(source, 'fillmissing') : new Float64Array(source.re.length);
    const result = copy(constants?.im ? widened(source) : source);
    const parts = result.im ? [result.re, result.im] : [result.re];
    for (let index = 0; index < inner * outer && elementCount(source.shape) > 0; index++) {
      const start = (index % inner) + Math.floor(index / inner) * inner * length;
      const known: number[] = [];
      for (let k = 0; k < length; k++) if (!mask[start + k * inner]) known.push(k);
      if (known.length === length) continue;
      for (const [part, entries] of parts.entries()) {
        const line = new Float64Array(length).fill(NaN);
        for (const k of known) line[k] = entries[start + k * inner];
        const inside = method(line, known, part, index);
        const outside = ends?.(x)(line, known, part, index) ?? inside;
        for (let k = 0, before = 0; k < length; k++) {
          if (known[before] === k) before++;
          else if (x[known[before] ?? length - 1] - x[known[before - 1] ?? 0] <= maxGap)
            entries[start + k * inner] = (before === 0 || before === known.length ? outside : inside)(k, before);
          if (k % 1024 === 0) checkpoint();
        }
      }
    }
    const filled = mask.map((wasMissing, at) => (wasMissing && !Number.isNaN(result.re[at]) ? 1 : 0));
    return [
      numeric(result, source.kind, source.labels),
      numeric(dense(source.shape, filled), 'logical', source.labels),
    ];
  },
});
