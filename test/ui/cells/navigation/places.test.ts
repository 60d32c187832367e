import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineOf } from '../../../../src/ui/cells/navigation/outline';
import { findPlaces, replacedAt } from '../../../../src/ui/cells/navigation/places';

const code = (source) => ({ id: 'c', kind: 'code', source });

function replaced(source, text, replacement, options = {}) {
  const cells = [code(source)];
  const places = findPlaces(cells, { text, matchCase: true, wholeWords: false, ...options });
  return replacedAt(cells, places, replacement)[0].source;
}

test('what is sought and what replaces it are plain text', () => {
  const text = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(...'a.*\\$&([-/😀'), minLength, maxLength });
  fc.assert(
    fc.property(text(0, 30), text(1, 2), text(0, 3), (source, sought, replacement) => {
      expect(replaced(source, sought, replacement)).toBe(source.split(sought).join(replacement));
    }),
    { seed: 1 },
  );
});

test('case and whole words can be asked for', () => {
  expect(replaced('Ab ab', 'ab', 'c', { matchCase: false })).toBe('c c');
  expect(replaced('x x1 éx _x (x)', 'x', 'y', { wholeWords: true })).toBe('y x1 éx _x (y)');
  expect(replaced('f(a) af(a)', 'f(', 'g(', { wholeWords: true })).toBe('g(a) af(a)');
});

test('the outline has headings and functions, and nothing from fenced code or mathematics', () => {
  const source = '# One #\n\n```\n# no\n```\n$$\na\n=\n$$\n\n**Two** [b](c)\n---\n\n#no\n\n---\n### $x$';
  const outline = outlineOf([{ id: 't', kind: 'text', source }, code('% # no\nfunction y = f(x)\nend')]);
  expect(outline.map(({ level, text }) => `${level} ${text}`)).toEqual(['1 One', '2 Two b', '3 x', '4 f']);
});
