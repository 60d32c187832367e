import { isWithin, relativePath } from '../../formats/paths';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { CLOSED_FOLDER, SEARCH_PATH } from '../../language/project';
import { text } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { missingFolder } from './missing-folder';

/** Each argument may list several. A colon after a drive's letter separates nothing. */
function foldersIn(args: Args, count = args.count): string[] {
  return Array.from({ length: count }, (_, position) => args.text(position))
    .flatMap((list) => list.split(/;|(?<!(?:^|[:;])[A-Za-z]):|:(?![\\/])/))
    .filter(Boolean);
}

function existing({ session }: Args, names: readonly string[]): string[] {
  const { project } = session;
  return names.flatMap((name) => {
    if (project.isFolder(project.pathOf(name))) return project.pathOf(name);
    session.warn(missingFolder(project, name, 'it is not searched'));
    return [];
  });
}

/** Sets the search path, and gives the one before if that is wanted. */
function change({ session }: Args, wanted: number, folders: readonly string[]): Value[] {
  const previous = text(session.get(SEARCH_PATH).join(':'));
  session.set(SEARCH_PATH, [...new Set(folders)]);
  return wanted > 0 ? [previous] : [];
}

export const addpath = builtin({
  forms: ['addpath folder', 'addpath(folder, …)', "addpath(…, '-end')", 'addpath(genpath(folder))'],
  summary: 'Has functions, scripts and data looked for in more folders of the project, from here on down.',
  example: 'mkdir helpers\naddpath helpers',
  seeAlso: ['genpath', 'rmpath', 'which'],
  call(args, wanted) {
    args.peek(0);
    const last = args.count - 1;
    const numbered = last > 0 && !args.isText(last);
    const atEnd = numbered ? args.number(last) === 1 : args.takeFlag('-end', '-begin', '-frozen') === '-end';
    const added = existing(args, foldersIn(args, numbered ? last : args.count));
    const others = args.session.get(SEARCH_PATH).filter((folder) => !added.includes(folder));
    return change(args, wanted, atEnd ? [...others, ...added] : [...added, ...others]);
  },
});

export const rmpath = builtin({
  forms: ['rmpath folder'],
  summary: 'Takes folders off the search path.',
  example: 'addpath(pwd)\nrmpath(pwd)',
  seeAlso: ['addpath'],
  call(args, wanted) {
    args.peek(0);
    const removed = foldersIn(args).map((name) => args.session.project.pathOf(name));
    const kept = args.session.get(SEARCH_PATH).filter((folder) => !removed.includes(folder));
    return change(args, wanted, kept);
  },
});

export const path = builtin({
  forms: ['folders = path', 'path(path, folder)', 'path(folders)'],
  summary: 'The folders that addpath has added, with a colon between them. Given folders, it searches just those.',
  example: 'addpath(pwd)\npath',
  seeAlso: ['addpath', 'rmpath'],
  call(args, wanted) {
    if (args.count > 0) return change(args, wanted, existing(args, foldersIn(args)));
    return [text(args.session.get(SEARCH_PATH).join(':'))];
  },
});

export const genpath = builtin({
  forms: ['folders = genpath(folder)'],
  summary: 'A folder and all those inside it, for addpath.',
  example: 'addpath(genpath(pwd))',
  seeAlso: ['addpath'],
  call(args) {
    const { project } = args.session;
    const [top] = existing(args, [args.text(0)]);
    if (!top) return [text('')];
    const isOpen = (found: string): boolean => !CLOSED_FOLDER.test(`${relativePath(top, found)}/`);
    const inside = project.paths().filter((found) => found.endsWith('/') && isWithin(top, found) && isOpen(found));
    return [text([...new Set([top, ...inside.map((found) => found.slice(0, -1))])].join(':'))];
  },
});
