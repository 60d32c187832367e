// Running, finding and showing the project's .m files.
import { folderOf, stemOf } from '../../formats/paths';
import { decodeText } from '../../formats/text/decode';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { CURRENT_FOLDER } from '../../language/project';
import type { CodeFile } from '../../language/runtime/code-file';
import type { Session } from '../../language/session';
import { text } from '../../language/values/construct';

export interface FileLinkData {
  /** From the notebook's folder. */
  readonly name: string;
}

/** The file that a name means, given with or without its folder and its .m. */
function codeNamed(session: Session, name: string): CodeFile | undefined {
  const { project } = session;
  const path = project.locate(name.endsWith('.m') ? name : `${name}.m`);
  return path ? project.code(path) : session.fileOf(name.replace(/\.m$/, ''));
}

function runFile(args: Args, inItsFolder: boolean): [] {
  const { session } = args;
  const { project } = session;
  const name = args.text(0);
  args.finish();
  // Reading a file that is not there is what tells the page to wait for it.
  if (!codeNamed(session, name) && !session.hasFile(name)) session.readFile(/\.\w+$/.test(name) ? name : `${name}.m`);
  const file = codeNamed(session, name) ?? (project.code(project.locate(name) as string) as CodeFile);
  const before = session.get(CURRENT_FOLDER);
  const folder = folderOf(file.path);
  const moves = inItsFolder && folder !== project.pathOf('.');
  if (moves) session.set(CURRENT_FOLDER, folder);
  try {
    session.runFile(file);
  } finally {
    if (moves && session.get(CURRENT_FOLDER) === folder) session.set(CURRENT_FOLDER, before);
  }
  return [];
}

const WRITES_SCRIPT = "writematrix([1 2 3], 'row.m');";

export const run = builtin({
  forms: ['run script', "run('folder/script.m')"],
  summary: "Runs a script among the caller's variables, with the script's folder as the current one.",
  example: `${WRITES_SCRIPT}\nrun row`,
  seeAlso: ['source', 'addpath'],
  call: (args) => runFile(args, true),
});

export const source = builtin({
  forms: ['source script.m'],
  summary: 'As run, but the current folder stays as it is.',
  example: `${WRITES_SCRIPT}\nsource row.m`,
  seeAlso: ['run'],
  call: (args) => runFile(args, false),
});

export const mfilename = builtin({
  forms: ['name = mfilename', "path = mfilename('fullpath')"],
  summary: 'The name of the file whose code is running, without its .m.',
  example: "folder = fileparts(mfilename('fullpath'))",
  seeAlso: ['fileparts', 'which'],
  call(args) {
    const { project, runningFile } = args.session;
    const path = runningFile?.path ?? project.notebook;
    const form = args.has(0) ? args.choice(0, ['fullpath', 'fullpathext']) : undefined;
    return [text(form === 'fullpathext' ? path : form ? path.replace(/\.\w+$/, '') : stemOf(path))];
  },
});

/** The words of a command, without its options. */
function namesGiven(args: Args): string[] {
  return Array.from({ length: args.count }, (_, position) => args.text(position)).filter((word) => word[0] !== '-');
}

/** What there is to say of a name that is no file. */
function standing({ scope, project }: Session, name: string): string {
  const bare = name.replace(/\.m$/, '');
  if (scope.get(name)) return `${name} is a variable.`;
  if (bare === stemOf(project.notebook)) return `${name} is this notebook.`;
  const owner = scope.findFunction(bare);
  if (owner === 'library') return `${bare} is built in. Type help ${bare} to see how to call it.`;
  return owner ? `${bare} is a function defined in this notebook.` : `There is no file or function named ${name}.`;
}

export const which = builtin({
  forms: ['which name', 'file = which(name)'],
  summary: 'Tells what a name means: a variable, a file of the project, or a built-in function.',
  example: 'which lu',
  seeAlso: ['exist', 'type', 'addpath'],
  call(args, wanted) {
    const { session } = args;
    const { scope, project } = session;
    args.peek(0);
    const [name = ''] = namesGiven(args);
    const bare = name.replace(/\.m$/, '');
    const isVariable = scope.get(name) !== undefined;
    const owner = scope.findFunction(bare);
    const own = bare === stemOf(project.notebook) || owner === 'user' ? project.notebook : undefined;
    const path = isVariable ? undefined : (session.fileOf(bare)?.path ?? own ?? project.locate(name));
    if (wanted > 0) return [text(isVariable ? 'variable' : (path ?? (owner ? `built-in (${bare})` : '')))];
    session.print(`${path && path !== project.notebook ? project.nameOf(path) : standing(session, name)}\n`);
    return [];
  },
});

export const type = builtin({
  forms: ['type file', 'type name'],
  summary: 'Prints a text file, or the file that holds a function.',
  example: "writematrix(magic(3), 'magic.csv');\ntype magic.csv",
  seeAlso: ['edit', 'which', 'help'],
  call(args) {
    const { session } = args;
    args.peek(0);
    for (const name of namesGiven(args)) {
      const content = session.hasFile(name) ? decodeText(session.readFile(name)) : codeNamed(session, name)?.source;
      if (content === undefined) session.note(standing(session, name));
      else if (content.includes('\0')) session.note(`${name} is not a text file.`);
      else session.print(content.replace(/\n?$/, '\n'));
    }
    return [];
  },
});

export { type as dbtype };

export const edit = builtin({
  forms: ['edit name'],
  summary: 'Shows a button that opens an attached .m file in the editor.',
  example: 'edit magic',
  seeAlso: ['type', 'which'],
  call(args) {
    const { session } = args;
    for (const name of namesGiven(args)) {
      const file = codeNamed(session, name);
      if (!file || file.path === session.project.notebook) session.note(standing(session, name));
      else {
        const data: FileLinkData = { name: file.name };
        session.show({ kind: 'file-link', text: `${name} is in the file ${file.name}.`, data }, `edit ${file.name}`);
      }
    }
    return [];
  },
});

export { edit as open };

export const doc = builtin({
  forms: ['doc name'],
  summary: 'Explains a function, as help does.',
  example: 'doc reshape',
  seeAlso: ['help', 'type'],
  call(args) {
    const { session } = args;
    for (const name of namesGiven(args)) {
      if (session.scope.findFunction(name)) session.call('help', [text(name)], 0);
      else session.note(standing(session, name));
    }
    return [];
  },
});
