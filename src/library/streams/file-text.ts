// A file as the text that formats scan: one character for each byte, so that a position in it is one in the file.
import { UserError } from '../../core/user-error';
import { hasSignature } from '../../formats/bytes';
import { decoderFor, detectEncoding } from '../../formats/text/decode';
import type { Session } from '../../language/session';
import type { ScannedText } from '../text/scan';
import type { OpenFile } from './open-files';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const PIECE = 8192;

const contents = new WeakMap<Uint8Array, string>();

function oneForEachByte(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE) pieces.push(String.fromCharCode(...bytes.subarray(at, at + PIECE)));
  return pieces.join('');
}

function decode(part: string): string {
  if (!/[\x80-\xff]/.test(part)) return part;
  const bytes = Uint8Array.from(part, (byte) => byte.charCodeAt(0));
  return decoderFor(detectEncoding(bytes))(bytes);
}

export function textOfFile(session: Session, file: OpenFile): ScannedText {
  const bytes = session.readFile(file.path);
  if (file.position === 0 && detectEncoding(bytes.subarray(0, 4096)).startsWith('utf-16'))
    throw new UserError(
      `${file.name} is in UTF-16, which open files cannot read as text.`,
      'Use readtable or readmatrix, or save it as UTF-8.',
    );
  const content = contents.get(bytes) ?? oneForEachByte(bytes);
  contents.set(bytes, content);
  const isMarked = file.position === 0 && hasSignature(bytes, BYTE_ORDER_MARK);
  return {
    content,
    start: isMarked ? BYTE_ORDER_MARK.length : file.position,
    decode,
    encode: (part) => oneForEachByte(new TextEncoder().encode(part)),
  };
}
