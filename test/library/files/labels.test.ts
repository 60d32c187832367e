import { expect, test } from 'vitest';
import { evaluate } from '../../support/run';

const PLAIN = 'X = [3 120; 5 180; 4 100];';
const LABELLED = `${PLAIN} X = rownames(colnames(X, {'a', 'b'}), {'p', 'q', 'r'});`;

test.each([
  ['X([3 1], 2)', 'r p', 'b'],
  ['X(X(:, 1) > 3, :)', 'q r', 'a b'],
  ["X'", 'a b', 'p q r'],
  ['[X(:, 2), ones(3, 1), X(:, 1)]', 'p q r', 'b  a'],
  ['[X; X(1, :)]', 'p q r p', 'a b'],
  ['(X - mean(X)) ./ std(X)', 'p q r', 'a b'],
  ['log(X) > 2', 'p q r', 'a b'],
  ['sum(X, 2)', 'p q r', ''],
  ['max(X)', '', 'a b'],
  ['median(X)', '', 'a b'],
  ['cumsum(X)', 'p q r', 'a b'],
  ['cov(X)', 'a b', 'a b'],
  ['corrcoef(X)', 'a b', 'a b'],
  ['flipud(X)', 'r q p', 'a b'],
  ['fliplr(X)', 'p q r', 'b a'],
  ['sortrows(X, 2)', 'r p q', 'a b'],
  ['rmmissing(X .* [1; NaN; 1])', 'p r', 'a b'],
  ['sort(X)', '', 'a b'],
  ['X(:, 1) .* X(:, 2)', 'p q r', ''],
  ['X + flipud(X)', ' q ', 'a b'],
  ['X(:)', '', ''],
  ['reshape(X, 2, 3)', '', ''],
  ['svd(X)', '', ''],
  ['inv(X(1:2, :))', 'a b', 'p q'],
])('%s has rows "%s", columns "%s" and the numbers that it has without labels', async (code, rows, columns) => {
  const { re } = await evaluate(`${LABELLED} Y = ${code}; ['<' strjoin(rownames(Y)') '|' strjoin(colnames(Y))]`);
  expect(String.fromCodePoint(...re)).toBe(`<${rows}|${columns}`);
  expect(await evaluate(`${LABELLED} ${code}`)).toEqual(await evaluate(`${PLAIN} ${code}`));
});

test('names pick columns and rows', async () => {
  expect((await evaluate(`${LABELLED} [X.b(2), X('r', 'a'), X(1, {'b', 'a'})]`)).re).toEqual([180, 4, 120, 3]);
});

test('labels follow deleting and assigning', async () => {
  const { re } = await evaluate(
    `${LABELLED} X(2, :) = []; X(1, 1) = 0; X(:, 1) = []; [rownames(X){:}, colnames(X){:}]`,
  );
  expect(String.fromCodePoint(...re)).toBe('prb');
});
