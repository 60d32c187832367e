import { expect, test } from 'vitest';
import { library } from '../../src/library';
import { Runner } from '../../src/notebook/runner';

const REFUSED = /would pass their limit of 20 MB/;

/** A notebook with room for two 1000×1000 matrices. Running it gives each cell's error, or its status. */
function smallNotebook() {
  const runner = new Runner({ library, memoryBudget: 20e6 });
  return async (...sources: string[]) => {
    await runner.update(sources.map((source) => ({ id: source, source })));
    return sources.map((id) => runner.resultOf(id).error?.message ?? runner.resultOf(id).status);
  };
}

test.each([
  'A = zeros(1000); B = zeros(1000); C = zeros(1000);',
  'A = ones(1000); B = A + 1; C = -A;',
  "A = ones(1000); B = A'; C = cumsum(A);",
  'A = ones(1000); B = A; B(1) = 2; C = A; C(1) = 3;',
  'c = {}; for k = 1:1e4, c{k} = zeros(1000); end',
  "s = struct(); for k = 1:1e4, s.(sprintf('f%d', k)) = zeros(1000); end",
  'c = cell(1, 1e6); for k = 1:1e6, c{k} = k; end',
  'c = {}; for k = 1:1e6, c = {c, 1}; end',
  'f = @() 1; for k = 1:1e6, f = @() f() + 1; end',
  'v = []; for k = 1:24, v = [v v 1]; end',
  'c = num2cell(zeros(1, 1e5));',
  "c = arrayfun(@(k) zeros(1000), 1:1e4, 'UniformOutput', false);",
  `x = numel({${'zeros(1000), '.repeat(20)}});`,
  `x = numel({${'zeros(1000); '.repeat(20)}});`,
  'f(1); function f(n)\nA = zeros(1000); f(n + 1);\nend',
  'global G; G = {}; for k = 1:40, G{end + 1} = zeros(1000); end',
  'f = @() 1; for k = 1:40, A = zeros(1000); f = @() f() + A; end',
  'c = {}; for k = 1:40, c{end + 1} = speye(1e5); end',
  'for k = 1:50, A = k * ones(1000), end',
])('%s is refused', async (code) => {
  expect(await smallNotebook()(code)).toEqual([expect.stringMatching(REFUSED)]);
});

test.each([
  'for k = 1:30, A = k * ones(500); end',
  'A = zeros(1000); for k = 1:300, A(k, :) = k; end',
  "A = zeros(1000); c = repmat({A}, 1, 50); B = reshape(A, [], 1); s = struct('a', c); C = ones(1000);",
  'c = num2cell(1:4e4); d = c; d{1} = 0; e = fliplr(c);',
  'c = {1}; for k = 1:60, c = {c, c}; end',
  'for k = 1:5, f(); end\nfunction f\nA = zeros(1400);\nend',
  'A = zeros(1400); clear A; B = zeros(1400);',
  'r = 1:1e9; E = eye(1e5); S = sparse(1e9, 10);',
])('%s fits, since what is freed or shared does not count again', async (code) => {
  expect(await smallNotebook()(code)).toEqual(['done']);
});

const [A, B, C] = ['A', 'B', 'C'].map((name) => `${name} = zeros(1000);`);

test('the cells above count, and a refused cell leaves its room to those below', async () => {
  const results = await smallNotebook()(A, 'D = A;', B, 'clear A', C, 'x = zeros(100);');
  expect(results).toEqual(['done', 'done', 'done', 'done', expect.stringMatching(REFUSED), 'done']);
});

test('edits above change which cell is refused, as in a run from the top', async () => {
  const run = smallNotebook();
  expect(await run(B, C)).toEqual(['done', 'done']);
  expect(await run(A, B, C)).toEqual(['done', 'done', expect.stringMatching(REFUSED)]);
  expect(await run(A, C)).toEqual(['done', 'done']);
});

test('a cell that caught the refusal runs again once there is room', async () => {
  const [run, attempt] = [smallNotebook(), 'try, C = zeros(1000); catch, C = []; end'];
  expect(await run(A, B, attempt, 'assert(isempty(C))')).toEqual(['done', 'done', 'done', 'done']);
  expect(await run(A, attempt, 'assert(~isempty(C))')).toEqual(['done', 'done', 'done']);
});
