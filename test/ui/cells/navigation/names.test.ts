import { expect, test } from 'vitest';
import { nameAt } from '../../../../src/ui/cells/editor/context';
import { definitionOf, placesToRename } from '../../../../src/ui/cells/navigation/names';
import { replacedAt } from '../../../../src/ui/cells/navigation/places';

/** Cells are parted by ¶, and | marks the caret. */
function parsed(text) {
  const sources = text.split('¶');
  const index = sources.findIndex((source) => source.includes('|'));
  const cells = sources.map((source, at) => ({ id: `${at + 1}`, kind: 'code', source: source.replace('|', '') }));
  const offset = sources[index].indexOf('|');
  return { cells, pointed: { name: nameAt(cells[index].source, offset).text, at: { cellId: `${index + 1}`, offset } } };
}

const around = {
  isFunction: (name) => ['sum', 'i', 'eig'].includes(name),
  isVariable: (name) => name === 'loaded',
  cellNumber: Number,
};

function renamed(text, name = 'Z') {
  const { cells, pointed } = parsed(text);
  return replacedAt(cells, placesToRename(cells, pointed, name, around), name)
    .map(({ source }) => source)
    .join('¶');
}

test.each([
  ["|x = 1; s.x = x'; % x¶disp('x'), xx = [x -x]", "Z = 1; s.x = Z'; % x¶disp('x'), xx = [Z -Z]"],
  ['|x = 1; f = @(x) x + 1; g = @(t) t + x;', 'Z = 1; f = @(x) x + 1; g = @(t) t + Z;'],
  ['x = 1; f = @(x) |x + 1; x', 'x = 1; f = @(Z) Z + 1; x'],
  ['|x = 1; f(x)¶function y = f(x)\ny = x;\nend', 'Z = 1; f(Z)¶function y = f(x)\ny = x;\nend'],
  ['x = 1¶function x = f(x)\nx = |x + 1;\nend', 'x = 1¶function Z = f(Z)\nZ = Z + 1;\nend'],
  ['|f(1), @f¶function [a, b] = f(n)\na = f(n - 1);\nend', 'Z(1), @Z¶function [a, b] = Z(n)\na = Z(n - 1);\nend'],
  [
    'global |g; g = 1;¶function f()\nglobal g\ng\nend\nfunction h()\ng = 2;\nend',
    'global Z; Z = 1;¶function f()\nglobal Z\nZ\nend\nfunction h()\ng = 2;\nend',
  ],
  [
    'function f()\n|n = 0;\nfunction g()\nn = n + 1;\nend\nfunction h(n)\nn\nend\nend',
    'function f()\nZ = 0;\nfunction g()\nZ = Z + 1;\nend\nfunction h(n)\nn\nend\nend',
  ],
  ['a = sum(1)¶|sum = sum(2);¶sum(1)', 'a = sum(1)¶Z = sum(2);¶Z(1)'],
  ['z = 1 + i; for |i = 1:3, i, end', 'z = 1 + i; for Z = 1:3, Z, end'],
  ['for k = 1:2, if k > 1, p, end, |p = k; end', 'for k = 1:2, if k > 1, Z, end, Z = k; end'],
  ['[~, |w] = eig(1); plot(w, w=2)¶save w w\nclear w', '[~, Z] = eig(1); plot(Z, w=2)¶save w Z\nclear Z'],
  ['syms k¶A = [|k 1]', 'syms Z¶A = [Z 1]'],
  ['try, f(), catch |e, e.message, end', 'try, f(), catch Z, Z.message, end'],
])('renaming follows scopes: %s', (before, after) => {
  expect(renamed(before)).toBe(after);
});

test.each([
  ['|x = 1¶y = 2', 'y', /Cell 2 already uses the name y/],
  ['|x = 1; f = @(t) t + x', 't', /already uses/],
  ['|x = 1; eig(x)', 'eig', /already uses/],
  ['|x = 1', 'loaded', /already a variable/],
  ['|x = 1', 'end', /word of the language/],
  ['|x = 1', '2x', /starts with a letter/],
  ['|x = 1¶y = (x', 'Z', /Cell 2 uses x and has a syntax error/],
  ['|eig(1)', 'Z', /outside this notebook/],
  ['load data¶|x = x + 1', 'Z', /outside this notebook/],
  ['function |f()\nend', 'eig', /already a function/],
])('a renaming that could change a result is refused: %s to %s', (text, name, message) => {
  expect(() => renamed(text, name)).toThrow(message);
});

test('a name that only another scope has is free', () => {
  expect(renamed('|x = 1; f = @(t) t¶function g(t)\nend', 't')).toBe('t = 1; f = @(t) t¶function g(t)\nend');
});

test('matrix cells are renamed in name and entries, and text is left alone', () => {
  const cells = [
    { id: '1', kind: 'matrix', name: 'A', entries: [['1']] },
    {
      id: '2',
      kind: 'matrix',
      name: 'B',
      entries: [
        ['A -1', ''],
        ['AA', '2*A'],
      ],
    },
    { id: '3', kind: 'text', source: 'A' },
  ];
  expect(replacedAt(cells, placesToRename(cells, { name: 'A' }, 'M', around), 'M')).toEqual([
    { ...cells[0], name: 'M' },
    {
      ...cells[1],
      entries: [
        ['M -1', ''],
        ['AA', '2*M'],
      ],
    },
    cells[2],
  ]);
});

test.each([
  ['x = 1¶x = 2; x(3) = 1¶|x¶x = 4', '2', 0],
  ['x = 1¶x = |x + 1', '1', 0],
  ['x = 1¶for k = 1:2, x = |x + 1; end', '1', 0],
  ['x = 1¶for k = 1:2, x = 2; |x, end', '2', 13],
  ['|f(1)¶function y = f(x)\nend', '2', 13],
  ['x = 1¶function f(a, x)\n|x\nend', '2', 14],
  ['x = 1¶(((¶|x', '1', 0],
])('the definition is the assignment whose value is seen: %s', (text, cellId, start) => {
  const { cells, pointed } = parsed(text);
  expect(definitionOf(cells, pointed)).toMatchObject({ cellId, start });
});
