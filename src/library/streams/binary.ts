import { zeros } from '../../core/array/dense';
import { checkedCount } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import { sizeLimitAt } from '../text/scan';
import { OPENED } from './examples';
import { advance, fileAt, isOutput, type OpenFile, writeBytes } from './open-files';
import { isBigEndianAt, precisionNamed } from './precisions';

/** The arguments from `position` on: a precision, a number of bytes to skip, and a byte order. */
function layoutAt(args: Args, position: number, file?: OpenFile): { name: string; skip: number; little: boolean } {
  const name = args.count > position ? args.text(position) : 'uint8';
  const skips = args.count > position + 1 && !args.isText(position + 1);
  const last = position + 1 + Number(skips);
  return {
    name,
    skip: skips ? args.integer(position + 1, 0) : 0,
    little: !(args.count > last ? isBigEndianAt(args, last) : file?.bigEndian),
  };
}

export const fread = builtin({
  forms: [
    'A = fread(f)',
    '[A, count] = fread(f, size, precision)',
    "A = fread(f, size, 'uint8=>char', skip, 'ieee-be')",
  ],
  summary:
    "Reads binary numbers as doubles: bytes, unless a precision such as 'int32' is given. '*int32' keeps the class.",
  example: `${OPENED}\nfread(f, [1 4])`,
  seeAlso: ['fwrite', 'fopen', 'fscanf'],
  call(args) {
    const file = fileAt(args, 'reading');
    const hasSize = args.count > 1 && !args.isText(1);
    const size = hasSize ? sizeLimitAt(args, 1) : [Infinity];
    const { name, skip, little } = layoutAt(args, hasSize ? 2 : 1, file);
    const [from, to = name[0] === '*' ? from : 'double'] = name.replace(/^\*/, '').split('=>');
    const [{ bytes, read }, { className }] = [precisionNamed(args, from), precisionNamed(args, to)];
    const content = args.session.readFile(file.path);
    const view = new DataView(content.buffer, content.byteOffset, content.length);
    const most = size.reduce((product, n) => product * n) || 0;
    const count = Math.max(0, Math.min(most, Math.floor((content.length - file.position + skip) / (bytes + skip))));
    const rows = size.length === 2 ? Math.min(size[0], count) : count;
    const result = zeros(count === 0 ? [0, 0] : [rows, Math.ceil(count / rows)]);
    for (let k = 0; k < count; k++) result.re[k] = read(view, file.position + k * (bytes + skip), little);
    const reached = count < most ? content.length : Math.min(content.length, file.position + count * (bytes + skip));
    advance(args.session, file, reached, count < most);
    return [args.session.call(className, [numeric(result)])[0], scalar(count)];
  },
});

export const fwrite = builtin({
  forms: ['count = fwrite(f, A)', "count = fwrite(f, A, precision, skip, 'ieee-be')"],
  summary: "Writes the entries of an array in binary: as bytes, unless a precision such as 'double' is given.",
  example: "f = fopen('pi.bin', 'w');\nfwrite(f, pi, 'double');\nfclose(f);",
  seeAlso: ['fread', 'fopen', 'fprintf'],
  call(args) {
    const file = isOutput(args) ? undefined : fileAt(args, 'writing');
    const source = args.real(1);
    const { name, skip, little } = layoutAt(args, 2, file);
    const { bytes, write } = precisionNamed(args, name);
    const entries = isText(source) && bytes === 1 ? new TextEncoder().encode(textOf(source)) : source.re;
    const view = new DataView(new ArrayBuffer(checkedCount([entries.length, bytes + skip])));
    for (let k = 0; k < entries.length; k++) write(view, k * (bytes + skip) + skip, entries[k], little);
    const written = new Uint8Array(view.buffer);
    args.finish();
    if (file) writeBytes(args.session, file, written);
    else args.session.print(new TextDecoder().decode(written));
    return [scalar(entries.length)];
  },
});
