import { counting } from '../../../core/array/build';
import { dense } from '../../../core/array/dense';
import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { EMPTY, numeric } from '../../../language/values/construct';
import type { Numeric } from '../../../language/values/value';
import { countData, readRange, readTexts, realArray } from '../arguments';
import { readImage, writePng } from '../image-files';
import { imageLayer, isPicture, whiteOf } from '../layers/image';
import type { Look, Ruler } from '../model';
import { namedColormap, readColormap } from '../palettes';
import { withLayerOptions } from '../properties/layer';
import { noteNoEffect } from '../properties/table';
import { Target } from '../target';

const MAX_NAMED = 60;

function readPixels(args: Args, position: number): Numeric {
  if (!isPicture(args.peek(position).shape))
    throw args.mismatch(position, 'a matrix with entries, or an m×n×3 array of red, green and blue');
  return realArray(args, position);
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

function readCentres(args: Args, position: number): Numeric {
  const centres = realArray(args, position);
  if (!centres.re.every(Number.isFinite)) throw args.mismatch(position, 'finite coordinates');
  return centres;
}

function matrixPicture(scaled: boolean): Builtin['call'] {
  return (args, wanted) => {
    const mapping = args.takeOption('CDataMapping', (at) => args.choice(at, ['direct', 'scaled']));
    const indexed = mapping ? mapping === 'direct' : !scaled;
    const target = new Target(args);
    const { first } = target;
    if (args.isText(first)) {
      const layers = withLayerOptions([imageLayer({ CData: EMPTY })], args, first);
      return new Target(args, true).draw(layers, {}, wanted);
    }
    const given = countData(args, first);
    const at = first + (given > 2 ? 2 : 0);
    const CData = readPixels(args, at);
    const centres = given > 2 && { XData: readCentres(args, first), YData: readCentres(args, first + 1) };
    const look = centres
      ? { tight: true, y: { reversed: true } }
      : matrixLook(CData.labels?.columns, CData.labels?.rows);
    const limited = scaled && given % 2 === 0;
    const limits = limited && args.has(at + 1) ? readRange(args, at + 1) : undefined;
    const layers = withLayerOptions([imageLayer({ CData, ...centres })], args, at + (limited ? 2 : 1));
    return target.draw(layers, { ...look, indexed, color: { limits } }, wanted);
  };
}

export const imagesc = builtin({
  forms: ['imagesc(A)', 'imagesc(x, y, A)', 'imagesc(…, [low high])'],
  summary: 'Shows a matrix as a picture, its least to greatest entries spread over the colormap.',
  example: 'imagesc(magic(12))\ncolorbar',
  seeAlso: ['heatmap', 'imshow', 'colormap', 'colorbar', 'spy'],
  call: matrixPicture(true),
});

export const image = builtin({
  forms: ['image(A)', 'image(x, y, A)'],
  summary: 'Shows a matrix whose entries are row numbers of the colormap, or an m×n×3 array of red, green and blue.',
  example: 'image(magic(8))\ncolormap(gray(64))',
  seeAlso: ['imagesc', 'imshow', 'colormap'],
  call: matrixPicture(false),
});

export const heatmap = builtin({
  forms: ['heatmap(A)', 'heatmap(columnNames, rowNames, A)', "heatmap(…, 'Title', text, 'XLabel', text)"],
  summary: 'Shows a matrix as coloured cells with their values, headings and a colorbar.',
  example: "heatmap({'a', 'b', 'c'}, {'x', 'y'}, [1 5 3; 4 2 6])",
  seeAlso: ['imagesc', 'colormap'],
  call(args, wanted) {
    const limits = args.takeOption('ColorLimits', (at) => readRange(args, at));
    const [title, across, down] = ['Title', 'XLabel', 'YLabel'].map((name) =>
      args.takeOption(name, (at) => ({ texts: readTexts(args, at) })),
    );
    const colormap = args.takeOption('Colormap', (at) => readColormap(args, at));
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
    const target = new Target(args);
    target.draw(
      [imageLayer({ CData: array }, { showsEntries: true })],
      {
        ...look,
        title,
        x: { ...look.x, label: across },
        y: { ...look.y, label: down },
        box: false,
        colorbar: true,
        color: { limits },
        colormap,
      },
      0,
    );
    return target.result(wanted);
  },
});

export const imshow = builtin({
  forms: ['imshow(A)', 'imshow(A, [black white])', 'imshow(A, [])', 'imshow(A, map)', "imshow('file.png')"],
  summary: 'Shows a grey or colour image with square pixels. Values run from 0 to 1, or to 255 if any is above 4.',
  example: 'imshow(peaks(200), [])',
  seeAlso: ['imread', 'imagesc', 'rgb2gray'],
  call(args, wanted) {
    for (const name of ['InitialMagnification', 'Border']) {
      if (args.takeOption(name, (at) => args.raw(at))) noteNoEffect(args.session, name);
    }
    const range = args.takeOption('DisplayRange', (at) =>
      args.has(at) ? readRange(args, at) : ([-Infinity, Infinity] as const),
    );
    const target = new Target(args);
    const { first } = target;
    const array = args.isText(first)
      ? numeric(readImage(args.text(first), args.session.readFile(args.text(first))).colors)
      : readPixels(args, first);
    const map =
      args.count > first + 1 && args.peek(first + 1).shape[1] === 3 ? readColormap(args, first + 1) : undefined;
    const limits = map
      ? undefined
      : args.has(first + 1)
        ? readRange(args, first + 1)
        : args.count > first + 1
          ? undefined
          : ([0, whiteOf(array)] as const);
    const look: Look = {
      ...matrixLook(undefined, undefined),
      aspect: 'equal',
      hidden: true,
      colormap: map ?? namedColormap('gray'),
      indexed: map !== undefined,
      color: { limits: range ?? limits },
    };
    return target.draw([imageLayer({ CData: array }, { photograph: true })], look, wanted);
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

export const imwrite = builtin({
  forms: ["imwrite(A, 'file.png')"],
  summary: 'Writes a grey or colour image as a PNG file. Values run from 0 to 1, or to 255 if any is above 4.',
  example: "imwrite(magic(15), 'magic.png')",
  seeAlso: ['imread', 'imshow'],
  writesFile: true,
  call(args) {
    const array = readPixels(args, 0);
    const asked = args.text(1);
    const name = `${asked.replace(/\.(png|jpe?g|bmp|tiff?|gif)$/i, '')}.png`;
    args.takeOption('Quality', (at) => args.number(at));
    if (args.count > 2) args.choice(2, ['png', 'jpg', 'jpeg', 'bmp', 'tiff', 'gif']);
    args.finish();
    const isPng = name.toLowerCase() === asked.toLowerCase();
    if (!isPng) args.session.warn(`imwrite writes only PNG, so the file is ${name}.`);
    args.session.writeFile(isPng ? asked : name, writePng(array, whiteOf(array)));
    return [];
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
