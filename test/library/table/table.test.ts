import { expect, test } from 'vitest';
import { regionAsCells } from '../../../src/worker/values/export';
import { sheetOf } from '../../../src/worker/values/sheet';
import { plainValue } from '../../support/plain';
import { evaluate, failure, lastCell } from '../../support/run';

const SHOPS = `shop = ["North"; "South"; "North"]; cups = [12; NaN; 7]; price = [2; 3; 4]; T = table(shop, cups, price);\n`;
const shop = ['North', 'South', 'North'];
const cups = [12, NaN, 7];
const price = [2, 3, 4];

test.each([
  ['T(T.shop == "North" & T.price > 2, ["price" "shop"])', { price: [4], shop: ['North'] }],
  ['T(end, vartype("numeric"))', { cups: [7], price: [4] }],
  ['X = T{[1 3], 2:3};\n[X.price; T{1, "cups"}; T.("price")(2); size(T)\'; width(T)]', [2, 4, 12, 3, 3, 3, 3]],
  ['T.total = T.cups .* T.price; T.shop = []; T(2, :) = [];\nT', { cups: [12, 7], price: [2, 4], total: [24, 28] }],
  [
    'T.cups(2) = 9; T{1, "shop"} = "Quay"; T(end+1, :) = {\'Hill\', 1, 5};\nT',
    { shop: ['Quay', 'South', 'North', 'Hill'], cups: [12, 9, 7, 1], price: [2, 3, 4, 5] },
  ],
  ['T{:, 2:3} = [1 2; 3 4; 5 6]; T(1, :) = T(3, :);\nT', { shop, cups: [5, 3, 5], price: [6, 4, 6] }],
  ['U = T; U.cups(1) = 0; cups(3) = 0; x = T.price; x(1) = 0; x(2) = 0;\nT', { shop, cups, price }],
  [
    '[T(1, :); T(2, [3 1 2]); {"Quay", 1, 1}]',
    { shop: ['North', 'South', 'Quay'], cups: [12, NaN, 1], price: [2, 3, 1] },
  ],
  [
    'R = table(); for k = 1:2, R = [R; table(k, "n" + k)]; end\n[R, T(1:2, "price")]',
    { k: [1, 2], Var2: ['n1', 'n2'], price: [2, 3] },
  ],
  [
    'T.Properties.VariableNames{2} = \'sold\'; T.Properties.RowNames = ["a" "b" "c"];\n[T{"c", "sold"}, T.price("b")]',
    [7, 3],
  ],
  [
    'R = table(\'Size\', [2 2], \'VariableTypes\', ["string" "double"]); R(2, :) = {"a", 1};\nR',
    { Var1: [null, 'a'], Var2: [0, 1] },
  ],
  [
    '[isequal(T, T), isequaln(T, T), isequaln(T, T(:, [1 3 2])), isequaln(struct2table(table2struct(T)), T), isequaln(cell2table(table2cell(T), "VariableNames", T.Properties.VariableNames), T)]',
    [0, 1, 0, 1, 1],
  ],
  ['array2table(T{:, 2:3})', { cups, price }],
  [
    'movevars(renamevars(removevars(addvars(T, -price, "NewVariableNames", "n"), "cups"), "shop", "s"), "n", "Before", 1)',
    { n: [-2, -3, -4], s: shop, price },
  ],
  ['[head(T, 1); tail(T, 1)].price', [2, 4]],
  [
    '[sortrows(T, "cups").price, sortrows(T, -2).price, sortrows(T, 2, "descend", "MissingPlacement", "last").price]',
    [4, 2, 3, 3, 2, 4, 2, 4, 3],
  ],
  ['[U, ia, ic] = unique([T; T]);\n[U.price; ia; ic]', [4, 2, 3, 3, 3, 1, 2, 5, 2, 3, 1, 2, 4, 1]],
  ['[ismember(T, T([3 2], :)); setdiff(T(:, [1 3]), T(1, [1 3])).price]', [0, 0, 1, 4, 3]],
  ['join(T, table(["South"; "North"], [2; 1], "VariableNames", ["shop" "zone"])).zone', [1, 2, 1]],
  [
    'A = T(1, :); B = T(2, :);\nouterjoin(A, B, "Keys", "shop", "LeftVariables", 1:2, "RightVariables", [1 3])',
    { shop_A: ['North', null], cups: [12, NaN], shop_B: [null, 'South'], price: [NaN, 3] },
  ],
  [
    'stack(T(1:2, :), 2:3)',
    {
      shop: ['North', 'North', 'South', 'South'],
      cups_price_Indicator: ['cups', 'price', 'cups', 'price'],
      cups_price: [12, 2, NaN, 3],
    },
  ],
  [
    'unstack(table([2; 1; 2; 2], ["a b"; "c"; "c"; "c"], [1; 2; 3; 4]), 3, 2)',
    { Var1: [2, 1], aB: [1, NaN], c: [7, 2] },
  ],
  [
    'varfun(@max, convertvars(T, "shop", "categorical"), "GroupingVariables", "shop")',
    { shop: ['North', 'South'], GroupCount: [2, 1], max_cups: [12, NaN], max_price: [4, 3] },
  ],
  ["s = summary(T);\n[s.cups.Median, s.cups.NumMissing, s.shop.Counts']", [9.5, 1, 2, 1]],
  ["N = T([1 3], 2:3);\nround([N \\ [14; 11]; corrcoef(N)(2); size(pca(N), 1); mean(N)'], 9)", [1, 1, -1, 2, 9.5, 3]],
])('%s', async (code, expected) => {
  expect(await plainValue(SHOPS + code)).toEqual(expected);
});

test.each([
  ['svd(T)', /column shop holds text.*\n.*vartype\('numeric'\)/],
  ['T \\ price', /column shop holds text/],
  ['T{:, :}', /column shop holds text/],
  ['T.cup', /no variable named 'cup'.*\n.*cups/],
  ['T(2)', /two indices/],
  ['T.n = [1 2]', /3 rows, but the value for n is 1×2/],
  ['T.cups(1) = "many"', /holds numbers/],
  ['[T; {1, 2, 3}]', /shop holds numbers in one part and text in another/],
  ['[T; T(:, 1:2)]', /same variables/],
  ['[T, T]', /two variables named 'shop'/],
  ['sort(T(:, 2:3))', /sortrows/],
  ['innerjoin(T, table(1, "VariableNames", "shop"))', /key shop holds numbers/],
  ['join(T, T, "Keys", "shop")', /row 1 has 2 partners/],
])('%s fails with the way out', async (code, message) => {
  expect(await failure(`quotes string\n${SHOPS}${code}`)).toMatch(message);
});

test('a table prints under its names, and is a grid whose copy keeps text as text', async () => {
  const { output, outputs } = await lastCell(
    `shop = {'=1+1'; 'Quay, east'}; cups = [1.5; NaN]; day = datetime(2024, 3, [1; 2]);\nT = table(string(shop), cups, day)`,
  );
  expect(output.split('\n').slice(2, 8)).toEqual([
    '  2×3 table',
    '',
    '   Var1             cups   day',
    '   ____________   ______   ___________',
    '   "=1+1"         1.5000   01-Mar-2024',
    '   "Quay, east"      NaN   02-Mar-2024',
  ]);
  const copied = regionAsCells(sheetOf(outputs[0].value), { page: 0, row: 0, column: 0, rows: 2, columns: 3 });
  expect(copied).toBe("Var1\tcups\tday\n'=1+1\t1.5\t2024-03-01\nQuay, east\t\t2024-03-02");
});

test('every kind comes back whole from a .mat file', async () => {
  const code = `${SHOPS}T.kind = categorical(shop, ["South" "North"], "Ordinal", true); T.shop(2) = missing;
    T.day = datetime(2024, 3, cups, "Format", "yyyy"); T.wait = hours(cups); T.notes = {1; 'a'; []};
    T.Properties.RowNames = ["a" "b" "c"]; T.Properties.VariableUnits{2} = 'cups'; c = {T, calmonths(2)};
    save("t.mat", "c"); U = load("t.mat").c{1};
    [string(isequaln(U, T)), string(U.day(1)), string(U.wait(1)), U.Properties.VariableUnits{2}, string(max(U.kind))]`;
  expect(await plainValue(code)).toEqual(['true', '2024', '12 hr', 'cups', 'North']);
});

test('the options for names may be singular', async () => {
  const source = "T = table([1; 2], 'VariableName', {'a'}, 'RowName', {'p', 'q'}); T{'q', 'a'}";
  expect((await evaluate(source)).re).toEqual([2]);
});
