import { expect, test } from 'vitest';
import { definedFunctions, expectsName, openCalls, parameterSpans } from '../../../../src/ui/cells/editor/context';
import { highlights } from '../../../../src/ui/cells/editor/highlight';
import { searchHelp } from '../../../../src/ui/shell/reference/search';

test.each([
  ['x = ei', true],
  ["A' * b", true],
  ['help ch', true],
  ['% ei', false],
  ["disp('ei", false],
  ['s.na', false],
  ['1e', false],
  ['format lo', false],
])('after %s names are offered: %s', (source, expected) => {
  expect(expectsName(source, source.length)).toBe(expected);
});

test('commas in brackets and in text do not advance the argument', () => {
  const source = "max(abs(x), [1, 2], 'a,b', size(";
  expect(openCalls(source, source.length)).toEqual([
    { name: 'size', argument: 0 },
    { name: 'max', argument: 3 },
  ]);
});

test('the parameters of a call form are found whole', () => {
  const form = "[a, b] = f(A', [m, n], 'x,y', @(t) g(t, 1))";
  expect(parameterSpans(form, 'f').map((span) => form.slice(...span))).toEqual([
    "A'",
    '[m, n]',
    "'x,y'",
    '@(t) g(t, 1)',
  ]);
  expect(parameterSpans('t = tic()', 'tic')).toEqual([]);
});

test("a cell's functions get their heading and first comment as help", () => {
  const source = '% function no(x)\nfunction [q, r] = divide(a, b)\n  % Whole division.\nend\nfunction greet\nend';
  expect(definedFunctions(source)).toMatchObject([
    { name: 'divide', forms: ['[q, r] = divide(a, b)'], summary: 'Whole division.' },
    { name: 'greet', forms: ['greet'] },
  ]);
});

test('a transpose is not text, and an indexed variable is not a call', () => {
  const source = "y = A(1)' * inv(B'); % 'done'";
  const coloured = highlights(source, new Set(['A'])).map(({ start, end, className }) => [
    source.slice(start, end),
    className,
  ]);
  expect(coloured).toEqual([
    ['1', 'code-number'],
    ['inv', 'code-function'],
    ["% 'done'", 'code-comment'],
  ]);
});

test('the reference puts a name before a mention, and needs every word', () => {
  const entry = (name, summary) => ({ name, summary, section: '', forms: [], example: '' });
  const entries = [
    entry('pinv', 'Pseudoinverse, like inv.'),
    entry('invhilb', 'Inverse Hilbert matrix.'),
    entry('inv', 'Inverse.'),
  ];
  expect(searchHelp(entries, 'INV').map(({ name }) => name)).toEqual(['inv', 'invhilb', 'pinv']);
  expect(searchHelp(entries, 'hilbert inverse').map(({ name }) => name)).toEqual(['invhilb']);
});
