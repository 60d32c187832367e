// What a name means when it is not a variable.
import { UserError } from '../../core/user-error';
import { fileNameOf, folderOf, pathFrom, stemOf } from '../../formats/paths';
import type { Builtin } from '../builtin';
import { CLOSED_FOLDER, SEARCH_PATH } from '../project';
import type { Setting } from '../session';
import type { CodeFile } from './code-file';
import type { Host, UserFunction } from './host';

/** The scripts that have run and left their functions behind, the latest first. */
export const SOURCED: Setting<readonly CodeFile[]> = { key: 'sourced scripts', initial: [] };

function definedIn(file: CodeFile | undefined, name: string): UserFunction | undefined {
  const definition = file?.functions.get(name);
  return file && definition && { definition, source: file.source, file };
}

function codeFiles({ project }: Host): string[] {
  return project
    .paths()
    .filter((path) => path.endsWith('.m') && path !== project.notebook && !CLOSED_FOLDER.test(project.nameOf(path)));
}

function namesakes(host: Host, name: string): string[] {
  return codeFiles(host).filter((path) => fileNameOf(path) === `${name}.m`);
}

/**
 * In order: a function of the calling file, or in its `private` folder; one in the notebook's cells, or left by a
 * script; a file in the current folder, on the search path, or beside the calling file, whose folder MATLAB would have
 * on its path; the library; a file beside the notebook; the project's only file of that name, of which copies may lie about.
 */
export function lookUp(host: Host, name: string, caller?: CodeFile): UserFunction | CodeFile | Builtin | undefined {
  const { project } = host;
  const fileIn = (folders: readonly string[]): CodeFile | undefined => {
    for (const folder of /^\w+$/.test(name) ? folders : []) {
      const path = pathFrom(folder, `${name}.m`);
      // A notebook named after what it studies, such as lu.m, must not call itself.
      const file = path === project.notebook ? undefined : project.code(path);
      if (file) return file;
    }
    return undefined;
  };
  const home = folderOf(caller?.path ?? project.notebook);
  const near =
    definedIn(caller, name) ??
    (caller && fileIn([fileNameOf(home) === 'private' ? home : `${home}/private`])) ??
    host.userFunction(name) ??
    host.get(SOURCED).flatMap((script) => definedIn(script, name) ?? [])[0] ??
    fileIn([project.pathOf('.'), ...host.get(SEARCH_PATH), ...(caller ? [home] : [])]) ??
    host.library.find(name) ??
    fileIn([home, `${home}/private`]);
  if (near) return near;
  const [first, ...others] = namesakes(host, name);
  const file = first ? project.code(first) : undefined;
  return others.every((other) => project.code(other)?.source === file?.source) ? file : undefined;
}

/** The names of the project's .m files, as spellings to suggest. */
export function fileFunctionNames(host: Host): string[] {
  return codeFiles(host).map(stemOf);
}

/** For a name that means nothing only because several folders have it. */
export function ambiguity(host: Host, name: string): UserError | undefined {
  const names = namesakes(host, name).map((path) => host.project.nameOf(path));
  if (names.length < 2) return undefined;
  return new UserError(
    `${name} could be any of ${names.length} files: ${names.slice(0, 4).join(', ')}${names.length > 4 ? ', …' : '.'}`,
    `Choose its folder, as in addpath('${folderOf(names[0]).replaceAll("'", "''")}').`,
    'Rowspace:undefined',
  );
}
