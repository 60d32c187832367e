import { UserError } from '../core/user-error';
import { type Bytes, hasSignature, joinBytes, viewOf } from './bytes';
import { damaged } from './damage';
import { MAX_FILE_BYTES, unpacksTooLarge } from './size-limit';
import { decodeText } from './text/decode';
import { crc32, inflateInSteps } from './unpack';

/** A 32-bit field with this value stands in the Zip64 extension instead. */
const ELSEWHERE = 0xffffffff;

interface Entry {
  readonly path: string;
  readonly size: number;
  readonly checksum: number;
  readonly deflated: boolean;
  readonly encrypted: boolean;
  readonly data: Uint8Array;
}

export function isZip(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 'PK\x03\x04');
}

/** Throws a RangeError where an offset leads out of the file. */
function entriesOf(bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const entries: Entry[] = [];
  let at = long(end + 16) === ELSEWHERE ? huge(huge(end - 12) + 48) : long(end + 16);
  for (; long(at) === 0x02014b50; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const fields = [long(at + 24), long(at + 20), long(at + 42)];
    let extra = at + 46 + short(at + 28);
    if (fields.includes(ELSEWHERE)) while (short(extra) !== 1) extra += 4 + short(extra + 2);
    let moved = 0;
    const [size, packedSize, header] = fields.map((field) =>
      field === ELSEWHERE ? huge(extra + 4 + 8 * moved++) : field,
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      path: decodeText(bytes.subarray(at + 46, at + 46 + short(at + 28))),
      size,
      checksum: long(at + 16),
      deflated: short(at + 10) !== 0,
      encrypted: (short(at + 8) & 1) === 1,
      data: bytes.subarray(start, start + packedSize),
    });
  }
  return entries;
}

export interface PackedFile {
  readonly path: string;
  /** Unpacked, in bytes. */
  readonly size: number;
  /** Hands over its content a piece at a time. Throws if that is not what the archive says of it. */
  unpack(receive: (piece: Uint8Array) => void): void;
}

/** The files of a zip archive, which all together unpack to within the limit, whatever sizes they claim. */
export function packedFiles(bytes: Uint8Array, name: string): PackedFile[] {
  const broken = damaged(name, 'it is cut short or cannot be unpacked');
  let entries: Entry[];
  try {
    entries = entriesOf(bytes);
  } catch {
    throw broken;
  }
  if (entries.length === 0) throw broken;
  if (entries.some(({ encrypted }) => encrypted))
    throw new UserError(`${name} is locked with a password.`, 'Unpack it on your computer first.');
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_FILE_BYTES) throw unpacksTooLarge(name);
  return entries.map(({ path, size, checksum, deflated, data }) => ({
    path,
    size,
    unpack(receive) {
      let [seen, crc] = [0, 0];
      const check = (piece: Uint8Array): void => {
        seen += piece.length;
        if (seen > size) throw broken;
        crc = crc32(piece, crc);
        receive(piece);
      };
      if (!deflated) check(data);
      else if (data.length > 0 && !inflateInSteps(data, check)) throw broken;
      if (crc !== checksum) throw broken;
    },
  }));
}

export function contentOf(file: PackedFile): Bytes {
  const pieces: Uint8Array[] = [];
  file.unpack((piece) => pieces.push(piece));
  return joinBytes(pieces);
}
