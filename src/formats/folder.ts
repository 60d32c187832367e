// A folder as a list of files with paths: gathered from what was dropped, and packed as a zip archive.
import { Zip, ZipDeflate } from 'fflate';
import { UserError } from '../core/user-error';
import type { Bytes } from './bytes';
import { isHidden, normalPath } from './paths';
import { byteText, checkFileSize, MAX_FILE_BYTES, MOST_FOLDER_FILES } from './size-limit';
import { type PackedFile, packedFiles } from './zip';

export interface FolderFile {
  /** From the top of the folder, with forward slashes. */
  readonly path: string;
  readonly content: Blob;
}

/** How long unpacking runs before the page gets a turn. */
const TURN_MS = 30;

export function isArchive(path: string): boolean {
  return /^[^/]*\.zip$/i.test(path);
}

/** A path that stays inside its folder, whatever an archive says. macOS writes accents apart from their letters. */
function confined(path: string): string {
  return normalPath(path.normalize('NFC').replace(/\p{Cc}/gu, ' ')).replace(
    /^(?:(?:[A-Za-z]:)?\/|(?:\.\.(?:\/|$))+)/,
    '',
  );
}

function checkWhole(files: readonly { readonly size: number }[]): void {
  const bytes = files.reduce((total, { size }) => total + size, 0);
  const hint = 'Leave out what the code does not need.';
  if (bytes > MAX_FILE_BYTES) {
    const limit = byteText(MAX_FILE_BYTES);
    throw new UserError(
      `These files are too large (${byteText(bytes)}): the limit for all together is ${limit}.`,
      hint,
    );
  }
  if (files.length > MOST_FOLDER_FILES)
    throw new UserError(`These are too many files: the limit is ${MOST_FOLDER_FILES.toLocaleString('en')}.`, hint);
}

function unpacked(file: PackedFile): Blob {
  const pieces: Bytes[] = [];
  file.unpack((piece) => pieces.push(piece as Bytes));
  return new Blob(pieces);
}

/**
 * The files in order of their paths, with each .zip that is in no folder replaced by what it holds. Hidden files are
 * left out, and of two with one path the later counts. The limits hold for the unpacked whole.
 */
export async function gatherFiles(given: readonly FolderFile[], signal?: AbortSignal): Promise<FolderFile[]> {
  const found = new Map<string, Blob | PackedFile>();
  const add = (path: string, file: Blob | PackedFile): void => {
    if (!/[/\\]$/.test(path) && confined(path) && !isHidden(confined(path))) found.set(confined(path), file);
  };
  for (const { path, content } of given) {
    if (isArchive(path)) {
      checkFileSize(path, content.size);
      for (const file of packedFiles(new Uint8Array(await content.arrayBuffer()), path)) add(file.path, file);
      checkWhole([...found.values()]);
    } else add(path, content);
  }
  checkWhole([...found.values()]);
  const files: FolderFile[] = [];
  let turnEnds = performance.now() + TURN_MS;
  for (const [path, file] of found) {
    if (performance.now() > turnEnds) {
      await new Promise((resume) => setTimeout(resume));
      turnEnds = performance.now() + TURN_MS;
    }
    signal?.throwIfAborted();
    files.push({ path, content: file instanceof Blob ? file : unpacked(file) });
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return files.sort((a, b) => compare(a.path, b.path));
}

/** Packs a piece at a time, so that no file has to be in memory whole. */
export async function writeZip(files: readonly FolderFile[]): Promise<Blob> {
  const pieces: Bytes[] = [];
  const archive = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece as Bytes);
  });
  for (const { path, content } of files) {
    const entry = new ZipDeflate(confined(path), { level: 1 });
    archive.add(entry);
    const reader = content.stream().getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) entry.push(next.value);
    entry.push(new Uint8Array(), true);
  }
  archive.end();
  return new Blob(pieces, { type: 'application/zip' });
}
