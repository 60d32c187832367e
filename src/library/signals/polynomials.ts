import { chained } from '../../core/array/build';
import type { Complex } from '../../core/array/complex';
import { entryAt, over } from '../../core/array/complex-values';
import { type Dense, dense, mapParts, reshaped, single, widened, zeros } from '../../core/array/dense';
import { takeSlices } from '../../core/array/lanes';
import { flattened } from '../../core/array/move';
import { entrywiseNorm } from '../../core/linalg/norms';
import { convolve, normalizedFilter, runFilter } from '../../core/signal/convolution';
import { repeatedPoles, residues } from '../../core/signal/partial-fractions';
import { horner } from '../../core/signal/polynomial';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';
import { computed } from '../operators/computed';
import { predictionError, standardPoints } from './fit';

const asRow = (list: Dense): Numeric => numeric(reshaped(list, [1, list.re.length]));
const product = (p: Dense, q: Dense): Dense => convolve(flattened(p), flattened(q), 'full');

/** The last `count` coefficients, with zeros in front if there are fewer. */
function lowest(p: Dense, count: number): Dense {
  return takeSlices(flattened(p), 0, count, (k) => k + p.re.length - count);
}

function trimmed(p: Dense): Dense {
  const first = p.re.findIndex((x, k) => x !== 0 || Boolean(p.im?.[k]));
  return first < 0 ? single(0) : lowest(p, p.re.length - first);
}

function difference(p: Dense, q: Dense): Dense {
  const [a, b] = [p, q].map((each) => widened(lowest(each, Math.max(p.re.length, q.re.length))));
  return dense(
    a.shape,
    a.re.map((x, k) => x - b.re[k]),
    a.im.map((x, k) => x - b.im[k]),
  );
}

function derivative(p: Dense): Dense {
  const degree = p.re.length - 1;
  return degree < 1
    ? single(0)
    : mapParts(p, [degree, 1], (part) => part.subarray(0, degree).map((x, k) => x * (degree - k)));
}

export const polyval = builtin({
  forms: ['y = polyval(p, x)', 'y = polyval(p, x, [], mu)', '[y, delta] = polyval(p, x, S)'],
  summary: 'The value at each x of the polynomial with coefficients p, highest power first.',
  example: 'polyval([1 0 -2], [0 1 2])',
  seeAlso: ['polyfit', 'roots', 'polyvalm'],
  call(args, wanted) {
    const [p, given] = [args.vector(0), args.numeric(1)];
    if (args.has(3) && args.real(3).re.length !== 2) throw args.mismatch(3, 'the mean and deviation that polyfit gave');
    const x = args.has(3) ? standardPoints(given, args.real(3).re) : given;
    const y = numeric(horner(p, x), 'double', given.labels);
    if (args.has(2) && args.raw(2).kind !== 'struct') throw args.mismatch(2, 'the struct that polyfit gave');
    return wanted > 1 ? [y, numeric(predictionError(args, x, p.re.length))] : [y];
  },
});

export const polyder = builtin({
  forms: ['d = polyder(p)', 'd = polyder(a, b)', '[top, bottom] = polyder(a, b)'],
  summary: 'The derivative of a polynomial, of the product of two, or with two results of their quotient.',
  example: 'polyder([1 0 -2 5])',
  seeAlso: ['polyint', 'polyval', 'conv'],
  call(args, wanted) {
    const p = args.vector(0);
    if (args.count < 2 && wanted < 2) return [asRow(trimmed(derivative(p)))];
    const q = args.vector(1);
    if (wanted < 2) return [asRow(trimmed(derivative(product(p, q))))];
    return [difference(product(derivative(p), q), product(p, derivative(q))), product(q, q)].map((each) =>
      asRow(trimmed(each)),
    );
  },
});

export const polyint = builtin({
  forms: ['q = polyint(p)', 'q = polyint(p, constant)'],
  summary: 'The antiderivative of a polynomial, with constant term 0 unless told.',
  example: 'polyint([3 0 -2])',
  seeAlso: ['polyder', 'integral'],
  call(args) {
    const p = args.vector(0);
    const constant = args.count > 1 ? args.numeric(1) : single(0);
    if (constant.re.length !== 1) throw args.mismatch(1, 'a single constant');
    return [asRow(chained([mapParts(p, p.shape, (part) => part.map((x, k) => x / (part.length - k))), constant]))];
  },
});

export const deconv = builtin({
  forms: ['[q, r] = deconv(b, a)'],
  summary: 'Polynomial division: the quotient and remainder for which b is conv(a, q) + r.',
  example: '[q, r] = deconv([1 0 0 -7], [1 -2])',
  seeAlso: ['conv', 'polyder'],
  call(args) {
    const [b, a] = [args.vector(0), args.vector(1)];
    if (a.re.length === 0 || (a.re[0] === 0 && !a.im?.[0]))
      throw args.error('needs a divisor whose first coefficient is not zero.');
    const count = b.re.length - a.re.length + 1;
    if (count < 1) return [numeric(single(0)), numeric(b)];
    const quotient = zeros([count, 1], Boolean(a.im || b.im));
    const leading = takeSlices(flattened(b), 0, count, (k) => k);
    runFilter(normalizedFilter(single(1), a), leading, quotient, widened(zeros([a.re.length, 1])));
    // The leading terms cancel by construction, so rounding is not left in them.
    const remainder = lowest(lowest(difference(b, product(a, quotient)), a.re.length - 1), b.re.length);
    return [b.shape[0] === 1 ? asRow(quotient) : numeric(quotient), numeric(reshaped(remainder, b.shape))];
  },
});

const entriesOf = (list: Dense): Complex[] => Array.from(list.re, (_, k) => entryAt(list, k));

const asColumn = (list: readonly Complex[]): Numeric =>
  numeric(
    dense(
      [list.length, 1],
      Float64Array.from(list, ({ re }) => re),
      Float64Array.from(list, ({ im }) => im),
    ),
  );

export const residue = builtin({
  forms: ['[r, p, k] = residue(b, a)', '[b, a] = residue(r, p, k)'],
  summary:
    'Partial fractions: b(s) / a(s) is k(s) plus the sum of r ./ (s - p), with rising powers for a repeated pole. Poles within 0.1% count as repeated. With three arguments, the way back.',
  example: '[r, p, k] = residue([1 3], [1 3 2])',
  seeAlso: ['roots', 'deconv'],
  call(args) {
    if (args.count > 2) return combined(args);
    const [b, a] = [trimmed(args.vector(0)), trimmed(args.vector(1))];
    if (a.re[0] === 0 && !a.im?.[0]) throw args.error('cannot divide by a polynomial that is zero.');
    const poles = repeatedPoles(entriesOf(computed(args, 'roots', numeric(a))));
    const numerator = entriesOf(b).map((coefficient) => over(coefficient, entryAt(a, 0)));
    const listed = poles.flatMap(({ pole, count }) => new Array<Complex>(count).fill(pole));
    const r = residues(numerator, poles).map((each, k) =>
      b.im || a.im || listed[k].im ? each : { re: each.re, im: 0 },
    );
    return [
      asColumn(r),
      asColumn(listed),
      b.re.length < a.re.length ? EMPTY : computed(args, 'deconv', asRow(b), asRow(a)),
    ];
  },
});

/** The numerator and denominator of the partial fractions in the arguments. */
function combined(args: Args): Numeric[] {
  const [r, poles, whole] = [entriesOf(args.vector(0)), entriesOf(args.vector(1)), args.vector(2)];
  if (r.length !== poles.length) throw args.mismatch(1, 'one pole for each residue');
  const withRoots = (roots: readonly Complex[]): Dense =>
    roots.reduce(
      (p: Dense, { re, im }) => product(p, dense([2, 1], Float64Array.of(1, -re), Float64Array.of(0, -im))),
      single(1),
    );
  const a = withRoots(poles);
  let b = whole.re.length > 0 ? product(whole, a) : single(0);
  for (let k = 0, first = 0; k < poles.length; k++) {
    if (poles[k].re !== poles[first].re || poles[k].im !== poles[first].im) first = k;
    b = difference(b, product(single(-r[k].re, -r[k].im), withRoots(poles.toSpliced(first, k + 1 - first))));
  }
  // Conjugate pairs leave an imaginary part of rounding alone.
  const isReal = (p: Dense): boolean => entrywiseNorm(dense(p.shape, widened(p).im)) <= 1e-12 * entrywiseNorm(p);
  return [b, a].map((p) => asRow(isReal(p) ? dense(p.shape, p.re) : p));
}
