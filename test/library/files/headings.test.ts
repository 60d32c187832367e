import { expect, test } from 'vitest';
import { run } from '../../support/run';

const FILES = { 'x.csv': ',a,b\np,3,10\nq,1,30\nr,2,20\n' };

test.each([
  ['sum(X)', '', 'a b'],
  ['mean(X, 2)', 'p q r', ''],
  ['median(X)', '', 'a b'],
  ['mode(X)', '', 'a b'],
  ['std(X)', '', 'a b'],
  ['max(X)', '', 'a b'],
  ['min(X, [], 2)', 'p q r', ''],
  ['any(X > 2)', '', 'a b'],
  ['prctile(X, [25 75])', '', 'a b'],
  ['trapz(X)', '', 'a b'],
  ['cumsum(X)', 'p q r', 'a b'],
  ['diff(X)', '', 'a b'],
  ['movmean(X, 2)', 'p q r', 'a b'],
  ['normalize(X)', 'p q r', 'a b'],
  ['round(sqrt(X))', 'p q r', 'a b'],
  ['sort(X)', '', 'a b'],
  ['sort(X, 2)', 'p q r', ''],
  ['sort(X(:, 1))', 'q r p', 'a'],
  ['sortrows(X, 2)', 'p r q', 'a b'],
  ['flipud(X)', 'r q p', 'a b'],
  ['circshift(X, 1, 2)', 'p q r', 'b a'],
  ['rot90(X)', 'b a', 'p q r'],
  ["unique(X, 'rows')", '', 'a b'],
  ['cov(X)', 'a b', 'a b'],
  ['corrcoef(X)', 'a b', 'a b'],
  ['corrcoef(X.a, X.b)', 'a b', 'a b'],
  ['diag(cov(X))', 'a b', ''],
  ['reshape(X, 2, 3)', '', ''],
  ['fft(X)', '', 'a b'],
  ['unique(X)', '', ''],
])('%s has rows "%s" and columns "%s"', async (code, rows, columns) => {
  const [{ outputs, error }] = (await run(`X = readmatrix('x.csv');\n${code}`, FILES)).cells;
  expect(error).toBeNull();
  const { labels } = outputs.findLast((output) => output.kind === 'value').value;
  expect([labels?.rows?.join(' ') ?? '', labels?.columns?.join(' ') ?? '']).toEqual([rows, columns]);
});
