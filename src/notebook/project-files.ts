import { folderOf, isAbsolute, isWithin, pathFrom, relativePath } from '../formats/paths';
import { decodeText } from '../formats/text/decode';
import { CURRENT_FOLDER, type Project, SEARCH_PATH } from '../language/project';
import { CodeFile } from '../language/runtime/code-file';
import type { Session } from '../language/session';
import type { FileSource } from './environment';

/** Where a notebook stands. Both paths are absolute. */
export type Place = Pick<Project, 'root' | 'notebook'>;

/** The place of a notebook that is on no disk. `path` is its own, if it came in a folder. */
export function placeInPage(path = 'notebook.m'): Place {
  return { root: '/project', notebook: pathFrom('/project', `./${path}`) };
}

/** A file is bound under the way to it from the notebook's folder, however the code spells that. */
export function boundName({ root, notebook }: Place, path: string): string {
  return isWithin(root, path) ? relativePath(folderOf(notebook), path) : path;
}

interface Bindings extends Pick<Session, 'get'> {
  file(name: string): FileSource | undefined;
  fileNames(): readonly string[];
}

const parsed = new WeakMap<FileSource, CodeFile>();

/** The project as one run of one cell sees it. All that it tells is read from bindings, and so is tracked. */
export class ProjectFiles implements Project {
  constructor(
    private readonly place: () => Place,
    private readonly bindings: Bindings,
  ) {}

  get root(): string {
    return this.place().root;
  }

  get notebook(): string {
    return this.place().notebook;
  }

  pathOf(name: string): string {
    return pathFrom(this.bindings.get(CURRENT_FOLDER) ?? folderOf(this.notebook), name);
  }

  nameOf(path: string): string {
    return boundName(this.place(), path);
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
      .find((path) => isWithin(this.root, path) && this.sourceAt(path));
  }

  paths(): string[] {
    const { root, notebook } = this;
    const paths = new Set<string>();
    for (const name of [...this.bindings.fileNames(), notebook]) {
      const path = pathFrom(folderOf(notebook), name);
      paths.add(name.endsWith('/') ? `${path}/` : path);
      for (let up = folderOf(path); up.length > root.length && !paths.has(`${up}/`); up = folderOf(up))
        paths.add(`${up}/`);
    }
    return [...paths].sort();
  }

  code(path: string): CodeFile | undefined {
    const source = isWithin(this.root, path) ? this.sourceAt(path) : undefined;
    if (!source) return undefined;
    const known = parsed.get(source);
    const name = this.nameOf(path);
    const file = known?.path === path && known.name === name ? known : new CodeFile(path, name, decodeText(source()));
    parsed.set(source, file);
    return file;
  }
}
