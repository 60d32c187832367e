import { fileNameOf, folderOf, isWithin } from '../../formats/paths';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { CURRENT_FOLDER, MADE_FOLDERS } from '../../language/project';
import { scalar, structArray, text, truth } from '../../language/values/construct';
import { missingFolder } from './missing-folder';

export const pwd = builtin({
  forms: ['folder = pwd'],
  summary: "The current folder, which is the notebook's own until cd changes it.",
  example: "fullfile(pwd, 'marks.csv')",
  seeAlso: ['cd', 'dir'],
  call: ({ session }) => [text(session.project.pathOf('.'))],
});

export const cd = builtin({
  forms: ['cd folder', 'previous = cd(folder)', 'cd'],
  summary: 'Makes another folder of the project the current one, from here on down.',
  example: "mkdir results\ncd results\ncd('..')",
  seeAlso: ['pwd', 'addpath'],
  call(args, wanted) {
    const { session } = args;
    const previous = text(session.project.pathOf('.'));
    if (args.count === 0) return [previous];
    const folder = session.project.pathOf(args.text(0));
    if (session.project.isFolder(folder)) session.set(CURRENT_FOLDER, folder);
    else session.warn(missingFolder(session.project, args.text(0), 'cd stays where it is'));
    return wanted > 0 ? [previous] : [];
  },
});

export { cd as chdir };

export const mkdir = builtin({
  forms: ['mkdir folder', 'mkdir(parent, folder)', '[ok, message] = mkdir(…)'],
  summary: 'Makes a folder. It appears on disk, or in a download, once a file is written into it.',
  example: "mkdir results\nwritematrix(magic(3), 'results/magic.csv')",
  seeAlso: ['isfolder', 'cd'],
  call(args, wanted) {
    const { session } = args;
    const name = args.count > 1 ? `${args.text(0) || '.'}/${args.text(1)}` : args.text(0);
    const folder = session.project.pathOf(name);
    const fault = isWithin(session.project.root, folder) ? '' : `cannot make ${name}, which is outside the project.`;
    if (fault && wanted === 0) throw args.error(fault, 'rowspace run --root names a wider folder.');
    if (!fault) session.set(MADE_FOLDERS, [...new Set([...session.get(MADE_FOLDERS), folder])]);
    return wanted > 0 ? [truth(!fault), text(fault && `mkdir ${fault}`), text('')] : [];
  },
});

export const isfolder = builtin({
  forms: ['yes = isfolder(name)'],
  summary: 'Whether the project has a folder of that name.',
  example: "isfolder('results')",
  seeAlso: ['isfile', 'exist'],
  call(args) {
    const { project } = args.session;
    return [truth(args.text(0) !== '' && project.isFolder(project.pathOf(args.text(0))))];
  },
});

export { isfolder as isdir };

export const isfile = builtin({
  forms: ['yes = isfile(name)'],
  summary: 'Whether there is a file of that name. Unlike exist, it does not look along the search path.',
  example: "writematrix(1, 'one.csv');\nisfile('one.csv')",
  seeAlso: ['isfolder', 'exist'],
  call: (args) => [truth(args.session.hasFile(args.session.project.pathOf(args.text(0))))],
});

/** Whether `name` fits a pattern in which * is any text. */
function fits(name: string, pattern: string): boolean {
  const [first, ...others] = pattern.split('*');
  const last = others.pop();
  if (last === undefined) return name === first;
  let at = name.startsWith(first) ? first.length : Infinity;
  for (const part of others) at = name.includes(part, at) ? name.indexOf(part, at) + part.length : Infinity;
  return name.endsWith(last) && at <= name.length - last.length;
}

interface Entry {
  readonly name: string;
  readonly folder: string;
  readonly isFolder: boolean;
}

/** What a folder holds, or what fits a pattern such as `data/*.csv`. As in MATLAB, a whole folder begins with . and .. */
function entries(args: Args): Entry[] {
  const { project } = args.session;
  const given = project.pathOf(args.count > 0 ? args.text(0) : '.');
  const [place, pattern] = project.isFolder(given) ? [given, '*'] : [folderOf(given), fileNameOf(given)];
  const deep = fileNameOf(place) === '**';
  const all = project.paths().map((path) => {
    const bare = path.replace(/\/$/, '');
    return { name: fileNameOf(bare), folder: folderOf(bare), isFolder: bare !== path };
  });
  const dots = project.isFolder(place) ? ['.', '..'].map((name) => ({ name, folder: place, isFolder: true })) : [];
  return [...dots, ...all].filter(
    ({ name, folder }) => (deep ? isWithin(folderOf(place), folder) : folder === place) && fits(name, pattern),
  );
}

export const ls = builtin({
  forms: ['ls', 'ls folder', 'ls *.m', 'names = ls'],
  summary: 'Prints the names of the files in a folder.',
  example: "writematrix(1, 'one.csv');\nls('*.csv')",
  seeAlso: ['dir'],
  call(args, wanted) {
    const names = entries(args).flatMap(({ name, isFolder }) =>
      name.startsWith('.') ? [] : `${name}${isFolder ? '/' : ''}\n`,
    );
    if (wanted > 0) return [text(names.join(''))];
    args.session.print(names.join(''));
    return [];
  },
});

export { ls as what };

export const dir = builtin({
  forms: ['dir', 'list = dir(folder)', "list = dir('*.csv')", "list = dir('**/*.csv')"],
  summary: 'The files in a folder, as a struct array with the fields name, folder, bytes and isdir.',
  example: "writematrix(1, 'one.csv');\nlist = dir('*.csv');\nlist(1).name",
  seeAlso: ['ls', 'fullfile'],
  call(args, wanted) {
    if (wanted === 0) return ls.call(args, 0);
    const found = entries(args);
    const size = ({ name, folder, isFolder }: Entry): number =>
      isFolder ? 0 : args.session.project.sizeOf(`${folder}/${name}`);
    const fields = {
      name: found.map(({ name }) => text(name)),
      folder: found.map(({ folder }) => text(folder)),
      bytes: found.map((entry) => scalar(size(entry))),
      isdir: found.map(({ isFolder }) => truth(isFolder)),
    };
    return [structArray([found.length, 1], new Map(Object.entries(fields)))];
  },
});
