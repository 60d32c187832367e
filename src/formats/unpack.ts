import { Inflate } from 'fflate';

/** Deflate expands at most about a thousandfold, so one step gives no more than some 16 MB. */
export const STEP = 16_384;

/**
 * Unpacks a raw deflate stream a piece at a time, so that `receive` can throw before a small file fills the memory.
 * Gives false if the stream is damaged or cut short.
 */
export function inflateInSteps(packed: Uint8Array, receive: (piece: Uint8Array) => void): boolean {
  const pieces: Uint8Array[] = [];
  const stream = new Inflate((piece) => pieces.push(piece));
  for (let at = 0; at < packed.length; at += STEP) {
    try {
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    } catch {
      return false;
    }
    for (const piece of pieces.splice(0)) if (piece.length > 0) receive(piece);
  }
  return packed.length > 0;
}

/** The checksum that ends a zlib stream. */
export function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; ) {
    // The sums stay within 31 bits for this many bytes.
    for (const end = Math.min(at + 2048, bytes.length); at < end; at++) {
      low += bytes[at];
      high += low;
    }
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}

let crcTable: Int32Array | undefined;

/** The checksum of zip and gzip files, continued from `previous`. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
    return remainder;
  });
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) crc = crcTable[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
