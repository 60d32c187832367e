import { expect, test } from 'vitest';
import { plainValue } from '../../support/plain';
import { failure } from '../../support/run';

const SALES = `shop = ["b"; "a"; missing; "b"]; x = [1; 2; 3; 8]; day = datetime(2024, [3; 1; 3; 3], [1; 2; 3; 4]); T = table(shop, x, day);\n`;

test.each([
  [
    'groupcounts(T, "shop", "IncludeMissingGroups", false)',
    { shop: ['a', 'b'], GroupCount: [1, 2], Percent: [100 / 3, 200 / 3] },
  ],
  [
    'groupsummary(T, "day", "month", "sum", "x")',
    { month_day: ['Jan-2024', 'Mar-2024'], GroupCount: [1, 3], sum_x: [2, 12] },
  ],
  [
    'groupsummary(T, "x", [0 2 5], @(s) s(1), "shop")',
    { disc_x: ['[0, 2)', '[2, 5]', null], GroupCount: [1, 2, 1], fun1_shop: ['b', 'a', 'b'] },
  ],
  ['groupsummary(T, "day", "quarterofyear", "max", "x", "IncludeEmptyGroups", true).max_x', [8, NaN, NaN, NaN]],
  ['groupsummary(T, [], "mean")', { GroupCount: [4], mean_x: [3.5], mean_day: ['2024-02-16 12:00:00'] }],
  ['groupsummary(T, "shop", "range", "day").range_day', ['00:00:00', '72:00:00', '00:00:00']],
  [
    '[B, names, n] = groupsummary([x, -x], shop, {"min", "max"});\n[B(2, :), n\', names\' == "a"]',
    [1, -8, 8, -1, 1, 2, 1, 1, 0, 0],
  ],
  ['[G, a, b] = findgroups(shop, x > 1);\n[G; b; a == "a"]', [2, 1, NaN, 3, 1, 0, 1, 1, 0, 0]],
  ['[m, k] = splitapply(@max, x, findgroups(shop));\n[m k]', [2, 8, 1, 2]],
  ["splitapply(@(a, b) a * b', [1 2 3], [1 1 1], [1 2 1])", [4, 2]],
  ['dummyvar(categorical(shop))', [0, 1, NaN, 0, 1, 0, NaN, 1]],
  ['dummyvar([1 1; 3 2])', [1, 0, 0, 0, 0, 1, 1, 0, 0, 1]],
  ['N = crosstab(shop, x > 1);\nN("b", :)', [1, 1]],
])('%s', async (code, expected) => {
  expect(await plainValue(SALES + code)).toEqual(expected);
});

test.each([
  ['groupsummary(T, "x", "mean", "shop")', /no mean of shop, which holds text/],
  ['groupsummary(T, "shop", "average")', /Choose from mean/],
  ['splitapply(@(v) v, x, findgroups(shop))', /group 2 gave a 2×1 matrix/],
  ['splitapply(@sum, x, [1; 3; 3; 3])', /without a gap/],
])('%s fails with the way out', async (code, message) => {
  expect(await failure(`quotes string\n${SALES}${code}`)).toMatch(message);
});
