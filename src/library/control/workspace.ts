import { shapeText } from '../../core/array/shape';
import { fileNameOf } from '../../formats/paths';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { LASTING_VALUES } from '../../language/runtime/globals';
import { unknownName } from '../../language/runtime/unknown-name';
import { BINARY_OPERATORS } from '../../language/syntax/parse-expression';
import { cellArray, scalar, text } from '../../language/values/construct';
import { className } from '../../language/values/value';

function words(args: Args): string[] {
  return Array.from({ length: args.count }, (_, position) => args.text(position));
}

/** The variables that the words name, where `*` stands for any characters. */
function matching(args: Args, patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => {
    if (!/^[\w*]+$/.test(pattern))
      throw args.error(`has no option '${pattern}'.`, 'Give the names of variables; * stands for any characters.');
    if (!pattern.includes('*')) return [pattern];
    const matcher = new RegExp(`^${pattern.replace(/\*+/g, '.*')}$`);
    return args.session.scope.names().filter((name) => matcher.test(name));
  });
}

export const clear = builtin({
  forms: ['clear', 'clear x y', 'clear temp*', 'clear -except x', 'clear all'],
  summary: 'Removes variables, from here on down. `clear all` also empties global and persistent ones.',
  example: "x = 1;\nclear x\nexist('x')",
  seeAlso: ['who', 'exist'],
  call(args) {
    const { session } = args;
    const [first, ...others] = words(args);
    const mode = first?.replace(/^-/, '');
    if (mode === 'all' || mode === 'global' || mode === 'functions') {
      const kept = (key: string): boolean =>
        mode !== 'all' &&
        (mode === 'global' ? key.includes(' ') || (others.length > 0 && !others.includes(key)) : !key.includes(' '));
      const lasting = session.get(LASTING_VALUES);
      if (mode === 'global') session.scope.clear([...lasting.keys()].filter((key) => !kept(key)));
      if (lasting.size > 0) session.set(LASTING_VALUES, new Map([...lasting].filter(([key]) => kept(key))));
    }
    if (first === undefined || mode === 'all' || mode === 'variables') session.scope.clear();
    else if (first === '-except' || first === '-x') {
      const spared = matching(args, others);
      session.scope.clear(session.scope.names().filter((name) => !spared.includes(name)));
    } else if (mode !== 'global' && mode !== 'functions') session.scope.clear(matching(args, [first, ...others]));
    return [];
  },
});

export { clear as clearvars };

export const clc = builtin({
  forms: ['clc'],
  summary: "Accepted so that scripts run unchanged. It does nothing, since a cell's output always starts empty.",
  example: 'clc',
  seeAlso: ['clear'],
  call: () => [],
});

export const more = builtin({
  forms: ['more off', 'more on'],
  summary: 'Accepted so that scripts run unchanged. It does nothing, since output scrolls.',
  example: 'more off',
  seeAlso: ['clc'],
  call(args) {
    args.choice(0, ['on', 'off']);
    return [];
  },
});

export const exist = builtin({
  forms: ['code = exist(name)', "code = exist(name, 'var')", "code = exist(name, 'file')"],
  summary:
    'What a name is: 1 for a variable, 2 for a file or a function of yours, 5 for a built-in function, 7 for a folder, or else 0.',
  example: "x = 3;\n[exist('x'), exist('sin'), exist('nothing')]",
  seeAlso: ['who', 'clear'],
  call(args) {
    const { session } = args;
    const name = args.text(0);
    const only = args.has(1) ? args.choice(1, ['var', 'file', 'builtin', 'dir']) : undefined;
    if ((only ?? 'var') === 'var' && session.scope.get(name)) return [scalar(1)];
    if (only === 'var' || name === '') return [scalar(0)];
    const owner = only === 'dir' ? undefined : session.scope.findFunction(name);
    if (only !== 'builtin' && (owner === 'user' || (only !== 'dir' && session.hasFile(name)))) return [scalar(2)];
    if (only !== 'builtin' && !owner && session.project.isFolder(session.project.pathOf(name))) return [scalar(7)];
    return [scalar(owner !== 'library' ? 0 : only === 'file' ? 2 : 5)];
  },
});

function variableNames(args: Args): string[] {
  const present = args.session.scope.names();
  return (args.count > 0 ? matching(args, words(args)).filter((name) => present.includes(name)) : present).sort();
}

export const who = builtin({
  forms: ['who', 'names = who'],
  summary: 'Lists the variables.',
  example: 'a = 1; b = 2;\nwho',
  seeAlso: ['whos', 'exist'],
  call(args, wanted) {
    const names = variableNames(args);
    if (wanted > 0) return [cellArray([names.length, Math.min(names.length, 1)], names.map(text))];
    args.session.print(`${names.join('  ')}\n`);
    return [];
  },
});

export const whos = builtin({
  forms: ['whos', 'whos A b'],
  summary: 'Lists the variables with their sizes and classes.',
  example: 'A = eye(3);\nwhos',
  seeAlso: ['who', 'size', 'class'],
  call(args) {
    for (const name of variableNames(args)) {
      const value = args.session.scope.get(name);
      if (value) args.session.print(`${name.padEnd(15)} ${shapeText(value.shape).padEnd(13)} ${className(value)}\n`);
    }
    return [];
  },
});

/** The first run of comment lines, above or just below the function line. */
function leadingComment(source: string): string | undefined {
  const rest = source.replace(/^\s*function\b(?:.*\.\.\..*\n)*.*\n/, '').trimStart();
  const block = /^[%#]\{[ \t]*\n([\s\S]*?\n)[ \t]*[%#]\}/.exec(rest)?.[1];
  return block ?? /^(?:[ \t]*[%#].*\n)+/.exec(`${rest}\n`)?.[0].replace(/^[ \t]*[%#]+/gm, '');
}

const indented = (code: string): string => code.replace(/^/gm, '  ');

export const help = builtin({
  forms: ['help name', 'help'],
  summary: 'Explains a function or an operator, with an example. By itself it lists every function.',
  example: 'help reshape',
  call(args) {
    const { library, print, project, scope } = args.session;
    if (args.count === 0) {
      print(
        `${library
          .names()
          .sort()
          .join(' ')
          .replace(/(.{1,96})(?: |$)/g, '$1\n')}\nType help and a name for more.\n`,
      );
      return [];
    }
    const asked = args.text(0);
    const name = asked === ':' ? 'colon' : (BINARY_OPERATORS.get(asked)?.[1] ?? asked);
    const entry = library.find(name);
    const stem = name.replace(/\.m$/, '');
    // Many scripts begin by showing their own help.
    const isOwn = !entry && fileNameOf(project.notebook) === `${stem}.m`;
    const file = (isOwn && project.code(project.notebook)) || args.session.fileOf(stem);
    if (file) print(leadingComment(file.source) ?? `${name} is in ${file.name}, which starts with no comment.\n`);
    else if (scope.findFunction(name) === 'user') print(`${name} is a function defined in this notebook.\n`);
    else if (!entry) args.session.warn(unknownName(name, library, []).message);
    else {
      const related = entry.seeAlso ? `\nSee also ${entry.seeAlso.join(', ')}.\n` : '';
      print(
        `${indented(entry.forms.join('\n'))}\n\n${entry.summary}\n\nExample:\n${indented(entry.example)}\n${related}`,
      );
    }
    return [];
  },
});
