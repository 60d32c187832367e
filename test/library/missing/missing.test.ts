import { expect, test } from 'vitest';
import { plainValue } from '../../support/plain';
import { failure, lastCell } from '../../support/run';

const GAPS = `s = ["a"; missing; "?"]; x = [1; NaN; -99]; t = datetime(2024, 1, [1; 2; 5]); T = table(s, x, t);\n`;

test.each([
  ['ismissing(T)', [0, 1, 0, 0, 1, 0, 0, 0, 0]],
  ['ismissing(T, {"?", -99})', [0, 0, 1, 0, 0, 1, 0, 0, 0]],
  ['[anymissing(T), anymissing(t), ismissing(missing), ismissing("")]', [1, 0, 1, 0]],
  ['standardizeMissing(T(:, 1:2), {"?", -99})', { s: ['a', null, null], x: [1, NaN, NaN] }],
  ['string(categories(standardizeMissing(categorical(s), "?")))', ['a']],
  ['[rmmissing(T).x; height(rmmissing(T, "DataVariables", "t")); width(rmmissing(T, 2))]', [1, -99, 3, 1]],
  ['rmmissing(s)', ['a', '?']],
  ['fillmissing(T(:, 1:2), "previous")', { s: ['a', 'a', '?'], x: [1, 1, -99] }],
  ['fillmissing(T(:, 1:2), "constant", {"none", 0})', { s: ['a', 'none', '?'], x: [1, 0, -99] }],
  [
    '[fillmissing(T, "linear", "DataVariables", "x", "SamplePoints", "t").x, fillmissing(x, "linear", "SamplePoints", t)]',
    [1, -24, -99, 1, -24, -99],
  ],
  ['fillmissing([t(1) NaT t(3)], "linear")', ['2024-01-01', '2024-01-03', '2024-01-05']],
  ['fillmissing(categorical(s), "constant", "none")', ['a', 'none', '?']],
])('%s', async (code, expected) => {
  expect(await plainValue(GAPS + code)).toEqual(expected);
});

test.each([
  ['fillmissing(T, "linear")', /variable s: .*cannot fill text/],
  ['fillmissing(T, "constant", 0)', /variable s/],
  ['fillmissing(T, "constant", "none")', /variable x/],
])('%s names the variable', async (code, message) => {
  expect(await failure(`quotes string\n${GAPS}${code}`)).toMatch(message);
});

test.each([
  ['mean(T.x)', /T\.x has missing values.*\n.*mean\(T\.x, 'omitnan'\)/],
  ['corrcoef(T(:, [2 2]))', /missing values.*\n.*'Rows', 'complete'/],
  ['movmean(T.x, 2)', /missing values.*\n.*'omitnan'/],
  ['[1; 2; 3] \\ T.x', /missing values.*\n.*rmmissing/],
  ['splitapply(@sum, T.x, [1; 1; 2])', /missing values.*\n.*'omitnan'/],
])('%s says why it is NaN', async (code, message) => {
  expect((await lastCell(`quotes string\n${GAPS}${code};`)).warnings).toContainEqual(expect.stringMatching(message));
});

test('a result without new NaN gets no warning, and a bare matrix only a remark', async () => {
  const { warnings, outputs } = await lastCell(
    `quotes string\n${GAPS}mean(T.x, 'omitnan'); T.x / 1000; 2 * T.x; corrcoef([T.x [1; 1; 1]], 'Rows', 'complete'); mean(x)`,
  );
  expect(warnings).toEqual([]);
  expect(outputs[0].origin.method).toMatch(/x has missing values/);
});
