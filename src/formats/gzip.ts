import { Gunzip } from 'fflate';
import { UserError } from '../core/user-error';
import { hasSignature, viewOf } from './bytes';
import { damaged } from './damage';
import { MAX_FILE_BYTES, unpacksTooLarge } from './size-limit';
import { crc32, STEP } from './unpack';

export function isGzip(bytes: Uint8Array): boolean {
  return hasSignature(bytes, '\x1f\x8b\x08');
}

/** A file may have several members, as `cat a.gz b.gz` and bgzip write it. Their contents are joined. */
export function gunzip(bytes: Uint8Array, name: string): Uint8Array {
  const broken = damaged(name, 'it cannot be unpacked');
  if (bytes.length < 20) throw broken;
  const view = viewOf(bytes);
  // A member ends with its checksum and its size, and the last one is usually the only one.
  const lastSize = view.getUint32(bytes.length - 4, true);
  // Deflate expands by no more than this, so a larger size is the end of a file that was cut short.
  if (lastSize > 1032 * bytes.length) throw broken;
  if (lastSize > MAX_FILE_BYTES) throw unpacksTooLarge(name);
  let unpacked = new Uint8Array(lastSize);
  let length = 0;
  /** Where each member ends, packed and unpacked. */
  const ends: [number, number][] = [];
  const stream = new Gunzip((piece) => {
    const needed = length + piece.length;
    if (needed > MAX_FILE_BYTES) throw unpacksTooLarge(name);
    if (needed > unpacked.length) {
      const larger = new Uint8Array(Math.min(2 * needed, MAX_FILE_BYTES));
      larger.set(unpacked);
      unpacked = larger;
    }
    unpacked.set(piece, length);
    length = needed;
  });
  stream.onmember = (offset): void => void ends.push([offset, length]);
  try {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    throw error instanceof UserError ? error : broken;
  }
  ends.push([bytes.length, length]);
  ends.forEach(([end, stop], k) => {
    const member = unpacked.subarray(k > 0 ? ends[k - 1][1] : 0, stop);
    if (member.length !== view.getUint32(end - 4, true) || crc32(member) !== view.getUint32(end - 8, true))
      throw broken;
  });
  return length === unpacked.length ? unpacked : unpacked.slice(0, length);
}
