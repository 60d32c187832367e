import { expect, test } from 'vitest';
import { evaluate, failure } from '../../support/run';

test.each([
  'cell(15000)',
  'num2cell(zeros(1, 3e7))',
  'num2cell(zeros(1, 3e7), 1)',
  "cellstr(repmat('a', 11e6, 1))",
  'c = {}; c{2e7} = 1',
  's.a = 1; s(2e7).a = 1',
  's.a = 1; s.b = 2; s(6e6).a = 1',
  "repmat(struct('a', 1, 'b', 2), 1, 6e6)",
  "arrayfun(@(x) x, zeros(1, 2e7), 'UniformOutput', false)",
  'c = {1}; c(ones(4000, 1), ones(4000, 1))',
])('%s is refused for its number of items', async (code) => {
  expect(await failure(code)).toMatch(/limit is 10 million items/);
});

test.each([
  'zeros([ones(1, 1000) 2])',
  'reshape(1:2, [ones(1, 1000) 2])',
  'repmat(1, [ones(1, 1000) 2])',
  'cell([ones(1, 1000) 2])',
  'permute(1:2, [1 3:1001 2])',
  'at = num2cell([ones(1, 1000) 2]); x = 1; x(at{:}) = 1',
  'at = num2cell(ones(1, 1000)); x = 1; x(at{:}, [1 1])',
])('%s is refused for its number of dimensions', async (code) => {
  expect(await failure(code)).toMatch(/limit of 1,000 dimensions/);
});

test('an array may have 1,000 dimensions', async () => {
  expect((await evaluate('ndims(zeros([ones(1, 999) 2 1 1]))')).re).toEqual([1000]);
});

test('fields that are added in place leave a copy as it was', async () => {
  const code = `s = struct(); for k = 1:50, s.(sprintf('f%d', k)) = k; if k == 20, t = s; end, end
    s.f1 = -1; s(2).f2 = 9; [numfields(s) numfields(t) s(1).f1 t.f1 s(1).f50 s(2).f2 numel(s(2).f50)]`;
  expect((await evaluate(code)).re).toEqual([50, 20, -1, 1, 50, 9, 0]);
});
