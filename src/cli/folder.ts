import {
  type Dirent,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { UserError } from '../core/user-error';
import type { FileSource } from '../notebook/environment';
import type { Place } from '../notebook/project-files';
import { attempt, readWhole } from './disk';

/** A notebook may lie in a home folder, which would take minutes to list. The nearest folders are listed first. */
const MOST_LISTED = 20_000;

const slashed = (file: string): string => file.replaceAll(path.sep, '/');

/** Where a link leads, or undefined if that is nowhere. Any other path is itself, whether it exists or not. */
function followed(file: string): string | undefined {
  let isLink = false;
  try {
    isLink = lstatSync(file).isSymbolicLink();
    return isLink ? realpathSync(file) : file;
  } catch {
    return isLink ? undefined : file;
  }
}

/** The only place where a notebook's code may read and write, links followed: its own folder, or a wider `root`. */
export class Folder {
  readonly place: Place;
  private readonly root: string;
  private readonly home: string;
  private readonly notebook: string;
  private readonly sources = new Map<string, FileSource | undefined>();
  private readonly listings = new Map<string, readonly Dirent[]>();
  private names: string[] | undefined;

  constructor(notebookFile: string, root?: string) {
    this.home = realpathSync(path.dirname(notebookFile));
    this.notebook = realpathSync(notebookFile);
    this.root = root === undefined ? this.home : attempt('use the root', root, () => realpathSync(root));
    if (!this.isInside(this.home)) throw new UserError(`The root ${root} must be a folder that holds ${notebookFile}.`);
    this.place = { root: slashed(this.root), notebook: slashed(path.join(this.home, path.basename(notebookFile))) };
  }

  private isInside(file: string): boolean {
    const relative = path.relative(this.root, file);
    return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
  }

  /** The real place of a file, which like its folders need not exist yet. */
  private locate(name: string): string {
    const outside = new UserError(
      `${name} is outside the ${this.root === this.home ? "notebook's" : 'root'} folder, where its code may not read or write.`,
      'rowspace run --root names a wider folder.',
    );
    const file = path.resolve(this.home, name);
    if (!this.isInside(file)) throw outside;
    // Each link is judged before anything behind it is looked at, so no answer tells what exists out there.
    let real = this.root;
    for (const step of path.relative(this.root, file).split(path.sep)) {
      const next = followed(path.join(real, step));
      if (next === undefined || !this.isInside(next)) throw outside;
      real = next;
    }
    return real;
  }

  private entries(folder: string): readonly Dirent[] {
    if (!this.listings.has(folder)) {
      try {
        this.listings.set(folder, readdirSync(folder, { withFileTypes: true }));
      } catch {
        this.listings.set(folder, []);
      }
    }
    return this.listings.get(folder) ?? [];
  }

  /** Where a disk ignores case, Sum.m must still not stand in for sum. */
  private exists(file: string): boolean {
    if (!existsSync(file)) return false;
    return !file.endsWith('.m') || this.entries(path.dirname(file)).some(({ name }) => name === path.basename(file));
  }

  readonly find = (name: string): FileSource | undefined => {
    if (!this.sources.has(name)) {
      const place = this.locate(name);
      const isFile =
        this.exists(path.resolve(this.home, name)) && attempt('read', name, () => statSync(place).isFile());
      this.sources.set(name, isFile ? () => readWhole(place, name) : undefined);
    }
    return this.sources.get(name);
  };

  /** The files, and with a final slash the folders, as seen from the notebook. No link to a folder is followed. */
  readonly list = (): readonly string[] => {
    if (this.names) return this.names;
    const names: string[] = [];
    const folders = new Set([this.home, this.root]);
    for (const folder of folders) {
      for (const entry of names.length < MOST_LISTED ? this.entries(folder) : []) {
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
        const file = path.join(folder, entry.name);
        if (entry.isDirectory()) folders.add(file);
        if (file !== this.home) names.push(slashed(path.relative(this.home, file)) + (entry.isDirectory() ? '/' : ''));
      }
    }
    this.names = names;
    return names;
  };

  /** Throws unless the file may be written. */
  readonly checkWritable = (name: string): string =>
    attempt('write', name, () => {
      const place = this.locate(name);
      if (place === this.notebook)
        throw new UserError(`${name} is the notebook itself, which its code may not overwrite.`);
      return place;
    });

  write(name: string, bytes: Uint8Array): void {
    attempt('write', name, () => {
      const place = this.checkWritable(name);
      mkdirSync(path.dirname(place), { recursive: true });
      writeFileSync(place, bytes);
    });
  }
}
