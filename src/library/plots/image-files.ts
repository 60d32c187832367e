// Decodes PNG and JPEG files into arrays from 0 to 255, and encodes PNG.
import { type Dense, zeros } from '../../core/array/dense';
import { deferred } from '../../core/deferred';
import { UserError } from '../../core/user-error';

const png = deferred(() => import('fast-png'));
const jpeg = deferred(async () => (await import('jpeg-js')).default);

const MAX_MEGAPIXELS = 50;

interface Image {
  /** Rows × columns, or rows × columns × 3. */
  readonly colors: Dense;
  readonly alpha?: Dense;
}

type Sampler = (row: number, column: number, channel: number) => number;

function planes(height: number, width: number, channels: readonly number[], sample: Sampler): Dense {
  const result = zeros([height, width, channels.length]);
  let k = 0;
  for (const channel of channels) {
    for (let j = 0; j < width; j++) for (let i = 0; i < height; i++) result.re[k++] = sample(i, j, channel);
  }
  return result;
}

function checkSize(name: string, width: number, height: number): void {
  if (width * height <= MAX_MEGAPIXELS * 1e6) return;
  throw new UserError(
    `${name} is ${width}×${height} pixels, and imread reads up to ${MAX_MEGAPIXELS} million.`,
    'Make a smaller copy of it first.',
  );
}

/** A decoder's own complaint would mean nothing to the user. */
function decoded<T>(name: string, decode: () => T): T {
  try {
    return decode();
  } catch {
    throw new UserError(
      `imread cannot read ${name}: the file is damaged or cut short, or of a rare kind.`,
      'Save it again as a PNG or JPEG.',
    );
  }
}

function readPng(name: string, bytes: Uint8Array, view: DataView): Image {
  checkSize(
    name,
    decoded(name, () => view.getUint32(16)),
    decoded(name, () => view.getUint32(20)),
  );
  const { decode } = png();
  const { width, height, depth, channels, data, palette } = decoded(name, () => decode(bytes));
  const rowLength = Math.ceil((width * depth) / 8);
  const top = 2 ** depth - 1;
  const stored: Sampler =
    depth < 8
      ? (i, j) => (data[i * rowLength + ((j * depth) >> 3)] >> (8 - depth - ((j * depth) & 7))) & top
      : (i, j, channel) => data[(i * width + j) * channels + channel];
  const sample: Sampler = palette
    ? (i, j, channel) => palette[stored(i, j, 0)]?.[channel] ?? 255
    : (i, j, channel) => (stored(i, j, channel) * 255) / top;
  const count = palette ? (palette[0]?.length ?? 3) : channels;
  return {
    colors: planes(height, width, count < 3 ? [0] : [0, 1, 2], sample),
    alpha: count % 2 === 0 ? planes(height, width, [count - 1], sample) : undefined,
  };
}

/** The size and number of components that a JPEG's frame header declares. */
function jpegFrame(view: DataView): { height: number; width: number; components: number } {
  for (let at = 2; ; ) {
    const marker = view.getUint8(at + 1);
    if (marker >= 0xc0 && marker <= 0xc2) {
      return { height: view.getUint16(at + 5), width: view.getUint16(at + 7), components: view.getUint8(at + 9) };
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function readJpeg(name: string, bytes: Uint8Array, view: DataView): Image {
  const frame = decoded(name, () => jpegFrame(view));
  checkSize(name, frame.width, frame.height);
  const { decode } = jpeg();
  const limits = { maxResolutionInMP: MAX_MEGAPIXELS, maxMemoryUsageInMB: 1500 };
  const { width, height, data } = decoded(name, () =>
    decode(bytes, { useTArray: true, formatAsRGBA: false, ...limits }),
  );
  return {
    colors: planes(
      height,
      width,
      frame.components === 1 ? [0] : [0, 1, 2],
      (i, j, channel) => data[3 * (i * width + j) + channel],
    ),
  };
}

/** The content decides the format, whatever the name's ending. */
export function readImage(name: string, bytes: Uint8Array): Image {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const signature = bytes.length >= 4 ? view.getUint32(0) : 0;
  if (signature === 0x89504e47) return readPng(name, bytes, view);
  if (signature >>> 8 === 0xffd8ff) return readJpeg(name, bytes, view);
  throw new UserError(`imread reads PNG and JPEG files, and ${name} is neither.`);
}

/** `white` is the value of full brightness. What lies outside the range is clipped, and NaN is black. */
export function writePng({ shape: [height, width, channels = 1], re }: Dense, white: number): Uint8Array {
  const data = new Uint8ClampedArray(re.length);
  let k = 0;
  for (let channel = 0; channel < channels; channel++) {
    for (let j = 0; j < width; j++)
      for (let i = 0; i < height; i++) data[(i * width + j) * channels + channel] = Math.round((255 * re[k++]) / white);
  }
  return png().encode({ width, height, channels, data });
}
