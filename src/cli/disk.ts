// Reading and writing files, with failures in plain words.
import { accessSync, constants, existsSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../core/user-error';
import { checkFileSize } from '../formats/size-limit';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EROFS: 'the disk is read-only',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
};

export function attempt<T>(verb: string, name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `Cannot ${verb} ${name}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? 'the system refused'}.`,
    );
  }
}

export function readWhole(file: string, name = file): Uint8Array {
  return attempt('read', name, () => {
    checkFileSize(name, statSync(file).size);
    const { buffer, byteOffset, length } = readFileSync(file);
    return new Uint8Array(buffer, byteOffset, length);
  });
}

/** The file that a command's `--out` names. It is checked before the work, which may be long. */
export class OutFile {
  constructor(
    private readonly file: string,
    notebook: string,
  ) {
    const source = attempt('read', notebook, () => realpathSync(notebook));
    if (existsSync(file) && realpathSync(file) === source)
      throw new UserError(`--out names ${notebook} itself, which would be overwritten.`);
    attempt('write', file, () => accessSync(path.dirname(file), constants.W_OK));
  }

  write(content: string | Uint8Array): void {
    attempt('write', this.file, () => writeFileSync(this.file, content));
  }
}
