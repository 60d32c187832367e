import { folderOf, isAbsolute, isWithin, pathFrom, relativePath } from '../formats/paths';
import { decodeText } from '../formats/text/decode';
import { CURRENT_FOLDER, MADE_FOLDERS, type Project, SEARCH_PATH } from '../language/project';
import { CodeFile } from '../language/runtime/code-file';
import type { Session, Setting } from '../language/session';
import type { FileSource } from './environment';

/** Where a notebook stands. Both paths are absolute. */
export type Place = Pick<Project, 'root' | 'notebook'>;

const PAGE_ROOT = '/rowspace/project';

/** The place of a notebook that is on no disk. `path` is its own, if it came in a folder. */
export function placeInPage(path = 'untitled.ipynb'): Place {
  return { root: PAGE_ROOT, notebook: pathFrom(PAGE_ROOT, `./${path}`) };
}

/** No cell sets it, but it is read like a setting, so that a notebook which moves runs again. */
export const PLACE: Setting<Place> = { key: 'place', initial: placeInPage() };

/** A file is bound under the way to it from the notebook's folder, however the code spells that. */
export function boundName({ root, notebook }: Place, path: string): string {
  const isNear = isWithin(root, path) || path.split('/')[1] === notebook.split('/')[1];
  return isNear ? relativePath(folderOf(notebook), path) : path;
}

interface Bindings extends Pick<Session, 'get'> {
  file(name: string): FileSource | undefined;
  /** One a line. */
  fileNames(): string;
}

const parsed = new WeakMap<FileSource, CodeFile>();

/** The project as one run of one cell sees it. All that it tells is read from bindings, and so is tracked. */
export class ProjectFiles implements Project {
  private listed: { readonly key: string; readonly paths: readonly string[] } | undefined;

  constructor(private readonly bindings: Bindings) {}

  get root(): string {
    return this.bindings.get(PLACE).root;
  }

  get notebook(): string {
    return this.bindings.get(PLACE).notebook;
  }

  pathOf(name: string): string {
    return pathFrom(this.bindings.get(CURRENT_FOLDER) ?? folderOf(this.notebook), name);
  }

  nameOf(path: string): string {
    return boundName(this.bindings.get(PLACE), path);
  }

  sourceAt(path: string): FileSource | undefined {
    const name = this.nameOf(path);
    return name === '' ? undefined : this.bindings.file(name);
  }

  locate(name: string): string | undefined {
    const here = this.pathOf(name);
    if (this.sourceAt(here)) return here;
    if (isAbsolute(name) || name.startsWith('.')) return undefined;
    return this.bindings
      .get(SEARCH_PATH)
      .map((folder) => pathFrom(folder, name))
      .find((path) => this.sourceAt(path));
  }

  paths(): readonly string[] {
    const { root, notebook } = this;
    const made = this.bindings.get(MADE_FOLDERS).map((folder) => `${folder}/`);
    const key = [this.bindings.fileNames(), ...made, notebook].join('\n');
    if (this.listed?.key === key) return this.listed.paths;
    const paths = new Set<string>();
    for (const name of key.split('\n').filter(Boolean)) {
      const path = pathFrom(folderOf(notebook), name);
      paths.add(name.endsWith('/') ? `${path}/` : path);
      for (let up = folderOf(path); !isWithin(up, root) && !paths.has(`${up}/`); up = folderOf(up)) paths.add(`${up}/`);
    }
    this.listed = { key, paths: [...paths].sort() };
    return this.listed.paths;
  }

  isFolder(path: string): boolean {
    return path === this.root || this.paths().includes(`${path}/`);
  }

  sizeOf(path: string): number {
    const source = this.sourceAt(path);
    return source?.size ?? source?.().length ?? 0;
  }

  code(path: string): CodeFile | undefined {
    const source = this.sourceAt(path);
    if (!source) return undefined;
    const known = parsed.get(source);
    const name = this.nameOf(path);
    const file = known?.path === path && known.name === name ? known : new CodeFile(path, name, decodeText(source()));
    parsed.set(source, file);
    return file;
  }
}
