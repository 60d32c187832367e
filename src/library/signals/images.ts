import { type Dense, dense } from '../../core/array/dense';
import { checkedCount } from '../../core/array/shape';
import { BOX, CUBIC, type Kernel, LANCZOS_2, LANCZOS_3, resampled, TRIANGLE } from '../../core/signal/resample';
import { extentOf } from '../../core/statistics/extent';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { computed } from '../operators/computed';

const KERNELS: Readonly<Record<string, Kernel>> = {
  nearest: BOX,
  bilinear: TRIANGLE,
  bicubic: CUBIC,
  box: BOX,
  triangle: TRIANGLE,
  cubic: CUBIC,
  lanczos2: LANCZOS_2,
  lanczos3: LANCZOS_3,
};

/** The new height and width, and the scale of each. */
function sizingAt(args: Args, shape: readonly number[]): { sizes: number[]; scales: number[] } {
  const given = Array.from(args.real(1).re);
  const known = given.filter((entry) => !Number.isNaN(entry));
  if (given.length > 2 || known.length === 0 || !known.every((entry) => entry > 0 && entry < Infinity))
    throw args.mismatch(1, 'a scale, or [rows columns], of which one may be NaN');
  const ratios = given.length === 1 ? [given[0], given[0]] : given.map((size, d) => Math.ceil(size) / shape[d]);
  const scales = ratios.map((ratio, d) => ratio || ratios[1 - d]);
  return {
    scales,
    sizes: scales.map((scale, d) => Math.ceil(given.length === 2 && given[d] ? given[d] : scale * shape[d])),
  };
}

export const imresize = builtin({
  forms: [
    'B = imresize(A, scale)',
    'B = imresize(A, [rows columns])',
    "B = imresize(…, 'nearest', 'Antialiasing', false)",
  ],
  summary:
    "An image at another size: 'bicubic' unless it is to be 'nearest', 'bilinear', 'box', 'lanczos2' or 'lanczos3'. Shrinking smooths first, except with 'nearest'.",
  example: "imresize([0 1; 2 3], 2, 'bilinear')",
  seeAlso: ['imread', 'interp2', 'mat2gray'],
  call(args) {
    const methodAt = (at: number): string => args.choice(at, Object.keys(KERNELS));
    const smooths = args.takeOption('Antialiasing', (at) => args.number(at) !== 0);
    const method = args.takeOption('Method', methodAt) ?? (args.count > 2 ? methodAt(2) : 'bicubic');
    const image = args.real(0);
    if (image.re.length === 0) throw args.mismatch(0, 'an image with pixels');
    const { sizes, scales } = sizingAt(args, image.shape);
    checkedCount([...sizes, ...image.shape.slice(2)]);
    const result = (scales[1] < scales[0] ? [1, 0] : [0, 1]).reduce(
      (array: Dense, d) => resampled(array, d, sizes[d], scales[d], KERNELS[method], smooths ?? method !== 'nearest'),
      image,
    );
    return [image.kind === 'logical' ? computed(args, 'gt', numeric(result), scalar(0.5)) : numeric(result)];
  },
});

export const mat2gray = builtin({
  forms: ['I = mat2gray(A)', 'I = mat2gray(A, [black white])'],
  summary: 'Scales a matrix so that its least entry is 0 and its greatest 1, or clips it to the given two.',
  example: 'mat2gray(magic(3))',
  seeAlso: ['rescale', 'imshow', 'im2uint8'],
  call(args) {
    const { shape, re } = args.real(0);
    const limits = args.count > 1 ? args.real(1).re : extentOf([re]);
    if (limits.length !== 2) throw args.mismatch(1, 'two limits, [black white]');
    const [black, white] = limits;
    const level = (x: number): number => (black === white ? x : (x - black) / (white - black));
    return [
      numeric(
        dense(
          shape,
          re.map((x) => Math.min(Math.max(level(x), 0), 1)),
        ),
      ),
    ];
  },
});

export const im2uint8 = builtin({
  forms: ['B = im2uint8(A)'],
  summary: 'An image as whole numbers from 0 to 255. It is first scaled to run from 0 to 1, as by im2double.',
  example: 'im2uint8([0 0.5 1])',
  seeAlso: ['im2double', 'uint8'],
  lazy: true,
  call: (args) =>
    args.session.call('uint8', [computed(args, 'times', computed(args, 'im2double', args.raw(0)), scalar(255))]),
});

export const im2single = builtin({
  forms: ['B = im2single(A)'],
  summary: 'As im2double, in single precision.',
  example: 'im2single(uint8([0 51 255]))',
  seeAlso: ['im2double', 'single'],
  lazy: true,
  call: (args) => args.session.call('single', args.session.call('im2double', [args.raw(0)])),
});
