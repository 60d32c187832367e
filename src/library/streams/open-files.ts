// The files that `fopen` has opened. They are a setting, so a position in a file flows down the notebook, and each
// write goes straight to the file's binding, so nothing waits for `fclose`.
import type { Args } from '../../language/args';
import type { Session, Setting } from '../../language/session';

export interface OpenFile {
  readonly id: number;
  /** As the code gave it. */
  readonly name: string;
  readonly path: string;
  readonly mode: string;
  readonly bigEndian: boolean;
  readonly position: number;
  /** Whether a read has met the end. */
  readonly ended: boolean;
}

export const OPEN_FILES: Setting<ReadonlyMap<number, OpenFile>> = { key: 'open files', initial: new Map() };

/** The name that `fopen` last failed to find. */
export const NOT_FOUND: Setting<string> = { key: 'file not found', initial: '' };

export function keep(session: Session, file: OpenFile): void {
  session.set(OPEN_FILES, new Map(session.get(OPEN_FILES)).set(file.id, file));
}

/** The open file whose number is the first argument. */
export function fileAt(args: Args, use?: 'reading' | 'writing'): OpenFile {
  const { session } = args;
  if (args.isText(0)) throw args.mismatch(0, 'the number of an open file', 'fopen gives one: f = fopen(name).');
  const id = args.number(0);
  const file = session.get(OPEN_FILES).get(id);
  if (!file) {
    // Reading it fails with the usual message, which lets the page ask for the file.
    if (id === -1 && session.get(NOT_FOUND)) session.readFile(session.get(NOT_FOUND));
    throw args.error(`needs an open file, but no file has the number ${id}.`, 'fopen gives the number, until fclose.');
  }
  if (use && !file.mode.includes('+') && (use === 'reading') !== file.mode.startsWith('r')) {
    const mode = use === 'reading' ? 'r' : 'w';
    throw args.error(`cannot use ${file.name}, which is not open for ${use}.`, `Open it with fopen(name, '${mode}').`);
  }
  return file;
}

/** Records how far a read came. */
export function advance(session: Session, file: OpenFile, position: number, ended: boolean): void {
  keep(session, { ...file, position, ended });
}

/** How much of each buffer that `extended` made is in use. Older contents are its beginnings, so appending spoils none. */
const used = new WeakMap<ArrayBufferLike, number>();

function extended(old: Uint8Array, position: number, more: Uint8Array): Uint8Array {
  const length = Math.max(old.length, position + more.length);
  const fits = position === old.length && used.get(old.buffer) === old.length && length <= old.buffer.byteLength;
  const bytes = new Uint8Array(fits ? old.buffer : new ArrayBuffer(Math.ceil(1.5 * length)), 0, length);
  if (!fits) bytes.set(old);
  bytes.set(more, position);
  used.set(bytes.buffer, length);
  return bytes;
}

export function writeBytes(session: Session, file: OpenFile, bytes: Uint8Array): void {
  const old = session.readFile(file.path);
  const position = file.mode.startsWith('a') ? old.length : file.position;
  session.writeFile(file.path, extended(old, position, bytes));
  advance(session, file, position + bytes.length, false);
}

/** Files 1 and 2 are the cell's output. */
export function isOutput(args: Args): boolean {
  return !args.isText(0) && (args.number(0) === 1 || args.number(0) === 2);
}

/** Writes to the file whose number is the first argument. */
export function writeText(args: Args, content: string): void {
  const file = isOutput(args) ? undefined : fileAt(args, 'writing');
  args.finish();
  if (file) writeBytes(args.session, file, new TextEncoder().encode(content));
  else args.session.print(content);
}
