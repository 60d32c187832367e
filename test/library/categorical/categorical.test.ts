import { expect, test } from 'vitest';
import { plainValue } from '../../support/plain';
import { failure } from '../../support/run';

const SIZES = `c = categorical(["S" " L" "" "M" "S"]); o = categorical(c, ["S" "M" "L"], "Ordinal", true);\n`;

test.each([
  ['string(categories(c))', ['L', 'M', 'S']],
  ['double(c)', [3, 1, NaN, 2, 3]],
  ['[c == "S", c ~= \'S\', c == "XL"]', [1, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0]],
  ['o >= "M"', [0, 1, 0, 1, 0]],
  ['[sort(o), max(o)]', ['S', 'S', 'M', 'L', null, 'L']],
  ['[countcats(o), histcounts(c)]', [2, 1, 1, 1, 1, 2]],
  ['c(2) = "XL"; c(1) = missing;\n[c categorical("new")]', [null, 'XL', null, 'M', 'S', 'new']],
  ['categorical([10 2 NaN 2.5])', ['10', '2', null, '2.5']],
  ['string(categories(categorical([10 2 1e-9 1.000001e-9])))', ['1e-9', '1.000001e-9', '2', '10']],
  ['categorical([1 3 2 9], 1:3, ["low" "high" "high"])', ['low', 'high', 'high', null]],
  ['mergecats(renamecats(c, "S", "small"), ["M" "L"], "big")', ['small', 'big', null, 'big', 'small']],
  ['string(categories(removecats(addcats(o, "XS", "Before", "S")(1:2))))', ['S', 'L']],
  ['double(reordercats(c, ["M" "S" "L"]))', [2, 3, NaN, 1, 2]],
  ['[ismember(c, ["L" "M"]), strcmp(c, "S"), isundefined(c)]', [0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0]],
  ['[isequal(c(1:2), categorical(["S" "L"])), isequal(c, c), isequaln(c, c)]', [1, 0, 1]],
  ['discretize([1 5 10 11], [0 5 10], "categorical")', ['[0, 5)', '[5, 10]', '[5, 10]', null]],
  ['"size " + c(1)', ['size S']],
])('%s', async (code, expected) => {
  expect(await plainValue(SIZES + code)).toEqual(expected);
});

test.each([
  ['c < "M"', /have an order/],
  ['o(1) = "XL"', /not among the ordered categories S, M, L/],
  ['mean(c)', /dummyvar/],
  ['c == 1', /named by text/],
])('%s fails with the way out', async (code, message) => {
  expect(await failure(`quotes string\n${SIZES}${code}`)).toMatch(message);
});
