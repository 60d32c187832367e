import { UserError } from '../core/user-error';

/** For a compressed format this limits the unpacked size. */
export const MAX_FILE_BYTES = 500_000_000;

export const MOST_FOLDER_FILES = 10_000;

/** `340 bytes`, `12 kB`, `1.5 MB`. */
export function byteText(bytes: number): string {
  if (bytes < 1000) return `${bytes} ${bytes === 1 ? 'byte' : 'bytes'}`;
  const [unit, size] = bytes < 999_500 ? ['kB', 1e3] : bytes < 999_500_000 ? ['MB', 1e6] : ['GB', 1e9];
  return `${Number((bytes / size).toPrecision(bytes / size < 10 ? 2 : 3))} ${unit}`;
}

export function checkFileSize(name: string, bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new UserError(
    `${name} is too large (${byteText(bytes)}): the limit is ${byteText(MAX_FILE_BYTES)}.`,
    'Split it, or keep only the rows and columns that you need.',
  );
}

export function unpacksTooLarge(name: string, limit = MAX_FILE_BYTES): UserError {
  return new UserError(`${name} is too large: unpacked, it passes the limit of ${byteText(limit)}.`);
}
