import { entryAt, plus, setEntryAt, stretched } from '../../core/array/complex-values';
import { type Dense, dense, identity } from '../../core/array/dense';
import { mapLanes, takeSlices } from '../../core/array/lanes';
import { rotated } from '../../core/array/move';
import { sizeAlong } from '../../core/array/shape';
import { cosineTransform } from '../../core/signal/cosine';
import { fourier, madeSymmetric } from '../../core/signal/fourier';
import { mod } from '../../core/special/real';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { labelsAcross } from '../../language/values/labels';
import type { Value } from '../../language/values/value';
import { moved } from '../arrays/moved';
import { dimensionAt } from '../reduce/mechanism';

/** Which dimensions to transform, each with the length that it is cut or padded to, if any. */
type Layout = (args: Args, source: Dense) => [dimension: number, length: number | undefined][];

const alongOne: Layout = (args, { shape }) => [
  [dimensionAt(args, 2, shape), args.has(1) ? args.integer(1, 0) : undefined],
];
const alongTwo: Layout = (args) => [0, 1].map((d) => [d, args.count > 1 ? args.integer(d + 1, 0) : undefined]);
const alongAll: Layout = (_, { shape }) => shape.map((_, d) => [d, undefined]);

function transformed(args: Args, layout: Layout, rule: (sized: Dense, dimensions: number[]) => Dense): Value[] {
  const source = args.numeric(0);
  const plan = layout(args, source);
  const dimensions = plan.map(([dimension]) => dimension);
  const sized = plan.reduce((array: Dense, [dimension, length]) => {
    const held = sizeAlong(array.shape, dimension);
    return length === undefined || length === held
      ? array
      : takeSlices(array, dimension, length, (k) => (k < held ? k : -1));
  }, source);
  const result = rule(sized, dimensions);
  return [numeric(result, 'double', plan.length === 1 ? labelsAcross(source, dimensions[0], result.shape) : undefined)];
}

function transform(args: Args, layout: Layout, inverse: boolean): Value[] {
  const symmetric = inverse && args.takeFlag('symmetric', 'nonsymmetric') === 'symmetric';
  return transformed(args, layout, (sized, dimensions) =>
    fourier(symmetric ? madeSymmetric(sized, dimensions) : sized, dimensions, inverse),
  );
}

const cosines = (args: Args, layout: Layout, inverse: boolean): Value[] =>
  transformed(args, layout, (sized, dimensions) =>
    dimensions.reduce((array, dimension) => cosineTransform(array, dimension, inverse), sized),
  );

export const fft = builtin({
  forms: ['Y = fft(X)', 'Y = fft(X, n)', 'Y = fft(X, n, dim)'],
  summary: 'The discrete Fourier transform of a vector or of each column, cut or padded with zeros to length n.',
  example: 'fft([1 0 -1 0])',
  seeAlso: ['ifft', 'fftshift', 'fft2'],
  call: (args) => transform(args, alongOne, false),
});

export const ifft = builtin({
  forms: ['X = ifft(Y)', 'X = ifft(Y, n)', 'X = ifft(Y, n, dim)', "X = ifft(…, 'symmetric')"],
  summary: "The inverse Fourier transform. With 'symmetric' it uses only the first half of Y, and the result is real.",
  example: 'ifft(fft([1 2 3]))',
  seeAlso: ['fft', 'ifftshift'],
  call: (args) => transform(args, alongOne, true),
});

export const fft2 = builtin({
  forms: ['Y = fft2(X)', 'Y = fft2(X, m, n)'],
  summary: 'The two-dimensional Fourier transform: of the columns, then of the rows.',
  example: 'fft2([1 2; 3 4])',
  seeAlso: ['ifft2', 'fft', 'fftshift'],
  call: (args) => transform(args, alongTwo, false),
});

export const ifft2 = builtin({
  forms: ['X = ifft2(Y)', 'X = ifft2(Y, m, n)', "X = ifft2(…, 'symmetric')"],
  summary: 'The inverse two-dimensional Fourier transform.',
  example: 'ifft2(fft2([1 2; 3 4]))',
  seeAlso: ['fft2'],
  call: (args) => transform(args, alongTwo, true),
});

export const fftn = builtin({
  forms: ['Y = fftn(X)'],
  summary: 'The Fourier transform along every dimension.',
  example: 'fftn(ones(2, 2, 2))',
  seeAlso: ['ifftn', 'fft2'],
  call: (args) => transform(args, alongAll, false),
});

export const ifftn = builtin({
  forms: ['X = ifftn(Y)', "X = ifftn(Y, 'symmetric')"],
  summary: 'The inverse Fourier transform along every dimension.',
  example: 'ifftn(fftn(ones(2, 2, 2)))',
  seeAlso: ['fftn'],
  call: (args) => transform(args, alongAll, true),
});

function halfTurned(args: Args, sign: number): Value[] {
  const { shape } = args.peek(0);
  const dimensions = args.count > 1 ? [args.dimension(1)] : shape.map((_, d) => d);
  return [
    moved(args, (array) =>
      dimensions.reduce((result, d) => rotated(result, d, sign * Math.floor(sizeAlong(shape, d) / 2)), array),
    ),
  ];
}

export const fftshift = builtin({
  forms: ['Y = fftshift(X)', 'Y = fftshift(X, dim)'],
  summary: 'Swaps halves so that frequency zero comes to the middle.',
  example: 'fftshift([0 1 2 -2 -1])',
  seeAlso: ['ifftshift', 'fft'],
  call: (args) => halfTurned(args, 1),
});

export const ifftshift = builtin({
  forms: ['X = ifftshift(Y)', 'X = ifftshift(Y, dim)'],
  summary: 'Undoes fftshift, also for odd lengths.',
  example: 'ifftshift(-2:2)',
  seeAlso: ['fftshift', 'ifft'],
  call: (args) => halfTurned(args, -1),
});

export const unwrap = builtin({
  forms: ['Q = unwrap(P)', 'Q = unwrap(P, jump, dim)'],
  summary: 'Adds multiples of 2*pi to angles so that they change smoothly.',
  example: 'unwrap([2 3 -2.3 -1.3])',
  seeAlso: ['angle'],
  call(args) {
    const angles = args.real(0);
    const jump = args.has(1) ? args.number(1) : Math.PI;
    const dimension = dimensionAt(args, 2, angles.shape);
    const result = mapLanes(angles, dimension, sizeAlong(angles.shape, dimension), false, ({ re }, target) => {
      let [turns, previous] = [0, NaN];
      re.forEach((angle, k) => {
        if (Number.isFinite(angle)) {
          const step = angle - previous;
          if (Math.abs(step) >= jump) turns += Math.sign(step) * Math.ceil(Math.abs(step) / (2 * Math.PI) - 0.5);
          previous = angle;
        }
        target.re[k] = angle - 2 * Math.PI * turns;
      });
    });
    return [numeric(result, 'double', angles.labels)];
  },
});

export const dct = builtin({
  forms: ['Y = dct(X)', 'Y = dct(X, n)', 'Y = dct(X, n, dim)'],
  summary: 'The discrete cosine transform of a vector or of each column: of type II, and orthonormal.',
  example: 'dct([1 2 3 4])',
  seeAlso: ['idct', 'dct2', 'dctmtx', 'fft'],
  call: (args) => cosines(args, alongOne, false),
});

export const idct = builtin({
  forms: ['X = idct(Y)', 'X = idct(Y, n)', 'X = idct(Y, n, dim)'],
  summary: 'The inverse of dct.',
  example: 'idct([4 0 0 0])',
  seeAlso: ['dct', 'idct2'],
  call: (args) => cosines(args, alongOne, true),
});

export const dct2 = builtin({
  forms: ['Y = dct2(X)', 'Y = dct2(X, m, n)'],
  summary: 'The cosine transform of the columns and then of the rows, as JPEG takes of each block.',
  example: 'dct2(magic(4))',
  seeAlso: ['idct2', 'dct'],
  call: (args) => cosines(args, alongTwo, false),
});

export const idct2 = builtin({
  forms: ['X = idct2(Y)', 'X = idct2(Y, m, n)'],
  summary: 'The inverse of dct2.',
  example: 'idct2([2 0; 0 0])',
  seeAlso: ['dct2', 'idct'],
  call: (args) => cosines(args, alongTwo, true),
});

export const dctmtx = builtin({
  forms: ['D = dctmtx(n)'],
  summary: 'The orthogonal matrix for which D * x is dct(x).',
  example: 'dctmtx(4)',
  seeAlso: ['dct'],
  call: (args) => [numeric(cosineTransform(identity(args.integer(0, 0)), 0, false))],
});

export const interpft = builtin({
  forms: ['Y = interpft(X, n)', 'Y = interpft(X, n, dim)'],
  summary: 'n evenly spaced values of the trigonometric polynomial through one period of samples.',
  example: 'interpft([0 1 0 -1], 8)',
  seeAlso: ['fft', 'interp1'],
  call(args) {
    const [source, n] = [args.numeric(0), args.integer(1, 1)];
    const dimension = dimensionAt(args, 2, source.shape);
    const m = sizeAlong(source.shape, dimension);
    if (m === 0) throw args.mismatch(0, 'samples');
    // Each frequency falls on its place modulo n. The highest of an even count is half positive and half negative.
    const spectrum = mapLanes(fourier(source, [dimension], false), dimension, n, true, (lane, target) => {
      for (const part of [target.re, target.im]) part?.fill(0);
      for (let k = -(m >> 1); k <= m >> 1; k++) {
        const share = stretched(entryAt(lane, mod(k, m)), n / m / (2 * Math.abs(k) === m ? 2 : 1));
        setEntryAt(target, mod(k, n), plus(entryAt(target, mod(k, n)), share));
      }
    });
    const result = fourier(spectrum, [dimension], true);
    return [numeric(source.im ? result : dense(result.shape, result.re))];
  },
});
