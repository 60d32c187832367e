import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose } from '../../../../src/ui/cells/editor/diagnose';
import { run } from '../../../support/run';

const variable = (name, shape, className = 'double', preview = '') => ({
  name,
  shape,
  className,
  preview,
  traits: [],
  cellId: '',
  handle: 0,
});
const above = [
  variable('A', [2, 3]),
  variable('v', [3, 1]),
  variable('n', [1, 1], 'double', '4'),
  variable('f', [1, 1], 'function_handle'),
];
const flagged = (source, functions: string[] = []) =>
  diagnose(source, above, new Set(functions)).mismatches.map(({ start, end }) => source.slice(start, end));

test.each([
  ['B = A * A', 'A * A'],
  ["y = 2 * (A * v')", "A * v'"],
  ['B = A; B + v', 'B + v'],
  ['A \\ v', 'A \\ v'],
  ['A ^ 2', 'A ^ 2'],
  ['[1 2; 3 4 5]', '[1 2; 3 4 5]'],
  ['[A, v]', '[A, v]'],
  ['eye(n) * A(:, 1)', 'eye(n) * A(:, 1)'],
  ['for k = 1:n, y = A * A; end', 'A * A'],
  ['clear\nB = ones(2, 3);\ndisp(B * B)', 'B * B'],
])('%s is flagged', (source, place) => {
  expect(flagged(source)).toEqual([place]);
});

test.each([
  "A = A'; A * ones(2, 1)",
  'A(3, 3) = 1; A * A',
  '[A, ~] = qr(A); A * A',
  'if n > 1, A = eye(2); end\nA * A',
  'if size(A, 1) == 3, A * A, end',
  'try, A * A, catch, end',
  'n < 0 && all(A * A)',
  'g = @(A) A * A',
  'for k = 1:0, A * A, end',
  'for k = 1:2, if k, continue, end, A * A, end',
  'return\nA * A',
  'load data.mat\nA * A',
  'f(A) * A',
  'ones = magic(3); ones(2, 3) * A',
  'A([true false], :) * v * v',
  "A + v'",
  '[A; []]',
  '{1, 2; 3, A}',
  'function y = g(A)\n y = A * A;\nend',
])('%s raises no alarm', (source) => {
  expect(diagnose(source, above, new Set())).toEqual({ mismatches: [] });
});

test("a user's function hides what is known of the library's", () => {
  expect(flagged('ones(2, 3) * A', ['ones'])).toEqual([]);
});

test('a syntax error at the end of the text still has something to underline', () => {
  const { syntax } = diagnose('x = 1 +\n', [], new Set());
  expect(syntax && 'x = 1 +\n'.slice(syntax.start, syntax.end)).toBe('+');
});

test('an expression is flagged exactly when running it fails', async () => {
  const size = fc.integer({ min: 1, max: 3 });
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(size, size).map(([m, n]) => `ones(${m}, ${n})`),
      size.map((n) => `(1:${n})`),
      tie('expression').map((a) => `${a}'`),
      fc
        .tuple(tie('expression'), fc.constantFrom('+', '.*', '*', '\\', '/', '=='), tie('expression'))
        .map((parts) => `(${parts.join(' ')})`),
      fc.tuple(tie('expression'), fc.constantFrom(', ', '; '), tie('expression')).map((parts) => `[${parts.join('')}]`),
    ),
  }));
  const sources = fc.sample(expression, { seed: 1, numRuns: 400 }).map((code) => `x = ${code};`);
  const { cells } = await run(sources.map((source) => `%%\n${source}`).join('\n'));
  const failing = sources.filter((_, k) => cells[k].error);
  expect(failing.length).toBeGreaterThan(50);
  expect(sources.filter((source) => flagged(source).length > 0)).toEqual(failing);
});
