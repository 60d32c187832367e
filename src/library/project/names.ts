import { builtin } from '../../language/builtin';
import { cellArray, text } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import type { Value } from '../../language/values/value';

export const fullfile = builtin({
  forms: ['file = fullfile(folder, …, name)'],
  summary: 'Joins folders and a name into a path. A cell array of names gives a cell array of paths.',
  example: "fullfile('data', 'week1', 'marks.csv')",
  seeAlso: ['fileparts', 'filesep'],
  call(args) {
    const parts = args.rest();
    const list = parts.find((part) => part.kind === 'cell');
    const joined = (k: number): Value => {
      const pieces = parts.map((part, position) => {
        if (part.kind !== 'cell') return args.has(position) ? args.text(position) : '';
        if (part.items.length !== list?.items.length) throw args.error('needs cell arrays of one size.');
        if (!isText(part.items[k])) throw args.mismatch(position, 'text');
        return textOf(part.items[k]);
      });
      return text(pieces.filter(Boolean).join('/').replace(/\/+/g, '/'));
    };
    return [list ? cellArray(list.shape, Array.from(list.items.keys(), joined)) : joined(0)];
  },
});

export const fileparts = builtin({
  forms: ['[folder, name, extension] = fileparts(file)'],
  summary: "Splits a path into its folder, the file's name and its extension.",
  example: "[folder, name, extension] = fileparts('data/marks.csv')",
  seeAlso: ['fullfile', 'mfilename'],
  call(args) {
    const path = args.text(0);
    const slash = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    const dot = path.lastIndexOf('.') > slash ? path.lastIndexOf('.') : path.length;
    return [path.slice(0, slash === 0 ? 1 : Math.max(slash, 0)), path.slice(slash + 1, dot), path.slice(dot)].map(text);
  },
});

export const filesep = builtin({
  forms: ['c = filesep'],
  summary: 'The / that stands between the folders of a path. Paths written with \\ work too.',
  example: "['data' filesep 'marks.csv']",
  seeAlso: ['fullfile', 'pathsep'],
  call: () => [text('/')],
});

export const pathsep = builtin({
  forms: ['c = pathsep'],
  summary: 'The : that stands between the folders of the search path.',
  example: 'strsplit(genpath(pwd), pathsep)',
  seeAlso: ['path', 'genpath'],
  call: () => [text(':')],
});
