import { counting } from '../../../core/array/build';
import { dense } from '../../../core/array/dense';
import { shapeText } from '../../../core/array/shape';
import { extentOf } from '../../../core/statistics/extent';
import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { EMPTY, numeric } from '../../../language/values/construct';
import type { Numeric } from '../../../language/values/value';
import { countData, readRange, readTexts, realArray } from '../arguments';
import { caption } from '../captions';
import { readImage } from '../image-files';
import type { Layer, Look, Raster, Ruler } from '../model';
import { namedColormap } from '../palettes';
import type { Interval } from '../picture';
import { NO_POINTS } from '../sketches';
import { withoutEffect } from '../style';
import { Target } from '../target';

const MAX_NAMED = 60;

function readPixels(args: Args, position: number): Numeric {
  const { shape } = args.peek(position);
  if (shape.length > 3 || (shape[2] ?? 3) !== 3 || shape.includes(0)) {
    throw args.mismatch(position, 'a matrix with entries, or an m×n×3 array of red, green and blue');
  }
  return realArray(args, position);
}

/** Doubles do not say whether they run to 1 or to 255. An approximation may overshoot 1, but not by this much. */
function whiteOf({ re }: Numeric): number {
  return extentOf([re])[1] > 4 ? 255 : 1;
}

function imageLayer(array: Numeric, options: Partial<Raster>): Layer {
  const [rows, columns, channels] = array.shape;
  const white = channels ? whiteOf(array) : 1;
  const raster: Raster = {
    type: 'raster',
    array,
    x: [0.5, columns + 0.5],
    y: [0.5, rows + 0.5],
    photograph: channels === 3,
    white,
    ...options,
  };
  return {
    noun: `${shapeText(array.shape)} image`,
    points: NO_POINTS,
    style: { unlisted: true },
    selfColored: true,
    sketch: () => [raster],
  };
}

/** An axis that counts rows or columns, or shows their headings. */
function entryRuler(names: readonly string[] | undefined): Ruler {
  return names && names.length <= MAX_NAMED
    ? { ticks: Array.from(counting(names.length)), tickLabels: names }
    : { whole: true };
}

function matrixLook(columns: readonly string[] | undefined, rows: readonly string[] | undefined): Look {
  return { tight: true, x: entryRuler(columns), y: { ...entryRuler(rows), reversed: true } };
}

/** The outer edges of `count` pixels whose first and last centres are the argument's ends. */
function readEdges(args: Args, position: number, count: number): Interval {
  const { re } = realArray(args, position);
  const first = re[0] ?? 1;
  const last = re.length > 1 && re[re.length - 1] !== first ? re[re.length - 1] : first + count - 1;
  if (!Number.isFinite(last - first)) throw args.mismatch(position, 'finite coordinates');
  const half = (last - first) / (count - 1) / 2;
  return count > 1 ? [first - half, last + half] : [first - 0.5, first + 0.5];
}

export const imagesc = builtin({
  forms: ['imagesc(A)', 'imagesc(x, y, A)', 'imagesc(…, [low high])'],
  summary: 'Shows a matrix as a picture, its least to greatest entries spread over the colormap.',
  example: 'imagesc(magic(12))\ncolorbar',
  seeAlso: ['heatmap', 'imshow', 'colormap', 'colorbar', 'spy'],
  call(args, wanted) {
    const target = new Target(args);
    const { first } = target;
    const located = countData(args, first) > 2;
    const at = first + (located ? 2 : 0);
    const array = readPixels(args, at);
    const edges = located
      ? { x: readEdges(args, first, array.shape[1]), y: readEdges(args, first + 1, array.shape[0]) }
      : {};
    const look = located
      ? { tight: true, y: { reversed: true } }
      : matrixLook(array.labels?.columns, array.labels?.rows);
    const limits = args.has(at + 1) ? readRange(args, at + 1) : undefined;
    return target.draw([imageLayer(array, edges)], { ...look, color: { limits } }, wanted);
  },
});

export const heatmap = builtin({
  forms: ['heatmap(A)', 'heatmap(columnNames, rowNames, A)', "heatmap(…, 'Title', text, 'XLabel', text)"],
  summary: 'Shows a matrix as coloured cells with their values, headings and a colorbar.',
  example: "heatmap({'a', 'b', 'c'}, {'x', 'y'}, [1 5 3; 4 2 6])",
  seeAlso: ['imagesc', 'colormap'],
  call(args, wanted) {
    const limits = args.takeOption('ColorLimits', (at) => readRange(args, at));
    const [title, across, down] = ['Title', 'XLabel', 'YLabel'].map((name) =>
      args.takeOption(name, (at) => caption(readTexts(args, at))),
    );
    const at = args.count > 2 && !args.isText(2) ? 2 : 0;
    if (args.peek(at).shape.length > 2) throw args.mismatch(at, 'a matrix');
    const array = readPixels(args, at);
    const names = (position: number, side: 'rows' | 'columns', count: number): readonly string[] | undefined => {
      const given = at > 0 ? readTexts(args, position) : array.labels?.[side];
      if (given && given.length !== count)
        throw args.error(`was given ${counted(given.length, 'name')} for the ${side} of ${args.describe(at)}.`);
      return given ?? (count <= 20 ? Array.from(counting(count), String) : undefined);
    };
    const look = matrixLook(names(0, 'columns', array.shape[1]), names(1, 'rows', array.shape[0]));
    return new Target(args).draw(
      [imageLayer(array, { showsEntries: true })],
      {
        ...look,
        title,
        x: { ...look.x, label: across },
        y: { ...look.y, label: down },
        box: false,
        colorbar: true,
        color: { limits },
      },
      wanted,
    );
  },
});

export const imshow = builtin({
  forms: ['imshow(A)', 'imshow(A, [black white])', 'imshow(A, [])', "imshow('file.png')"],
  summary: 'Shows a grey or colour image with square pixels. Values run from 0 to 1, or to 255 if any is above 4.',
  example: 'imshow(peaks(200), [])',
  seeAlso: ['imread', 'imagesc', 'rgb2gray'],
  call(args, wanted) {
    args.takeOption('InitialMagnification', (at) => withoutEffect(args, at));
    const target = new Target(args);
    const { first } = target;
    const array = args.isText(first)
      ? numeric(readImage(args.text(first), args.session.readFile(args.text(first))).colors)
      : readPixels(args, first);
    const limits = args.has(first + 1)
      ? readRange(args, first + 1)
      : args.count > first + 1
        ? undefined
        : ([0, whiteOf(array)] as const);
    const look: Look = {
      ...matrixLook(undefined, undefined),
      aspect: 'equal',
      hidden: true,
      colormap: namedColormap('gray'),
      color: { limits },
    };
    return target.draw([imageLayer(array, { photograph: true })], look, wanted);
  },
});

export const imread = builtin({
  forms: ["A = imread('file.png')", "[A, ~, alpha] = imread('file.png')"],
  summary: 'Reads a PNG or JPEG file that was dropped on the page, as doubles from 0 to 255: m×n, or m×n×3 for colour.',
  example: "if exist('photo.jpg', 'file')\n  imshow(rgb2gray(imread('photo.jpg')))\nend",
  seeAlso: ['imshow', 'rgb2gray', 'im2double'],
  call(args) {
    const name = args.text(0);
    if (args.has(1)) args.choice(1, ['png', 'jpg', 'jpeg']);
    const { colors, alpha } = readImage(name, args.session.readFile(name));
    return [numeric(colors), EMPTY, alpha ? numeric(alpha) : EMPTY];
  },
});

export const rgb2gray = builtin({
  forms: ['G = rgb2gray(A)'],
  summary: 'The brightness of an m×n×3 colour image. A grey image is returned as it is.',
  example: 'rgb2gray(cat(3, [1 0], [0 1], [0 0]))',
  seeAlso: ['imread', 'imshow'],
  call(args) {
    const array = readPixels(args, 0);
    if (array.shape.length === 2) return [array];
    const { re } = array;
    const count = re.length / 3;
    const gray = re
      .subarray(0, count)
      .map(
        (red, k) => 0.298936021293775 * red + 0.587043074451121 * re[k + count] + 0.114020904255103 * re[k + 2 * count],
      );
    return [numeric(dense(array.shape.slice(0, 2), gray))];
  },
});

export const im2double = builtin({
  forms: ['B = im2double(A)'],
  summary: 'Scales an image from 0–255, as imread gives it, to 0–1. One with no value above 4 is returned as it is.',
  example: 'im2double([0 51; 102 255])',
  seeAlso: ['imread', 'imshow'],
  call(args) {
    const array = readPixels(args, 0);
    const white = whiteOf(array);
    if (white > 1) args.session.note(`im2double took ${args.name(0)} to run from 0 to 255, and divided it by 255.`);
    return [
      numeric(
        dense(
          array.shape,
          array.re.map((value) => value / white),
        ),
      ),
    ];
  },
});
