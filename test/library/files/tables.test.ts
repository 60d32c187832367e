import { expect, test } from 'vitest';
import { evaluate, failure } from '../../support/run';

const FILES = {
  'cups.csv': 'day,shop name,cups,paid\n2024-02-28,North,12,true\n2024-03-01,"Quay, east",,false\n',
  'logger.txt': 'Run 4\ntime\tlevel\ns\tm\n1\t2.5\n2\t3.5\n3\t4.5\n',
  'named.csv': 'name,a,b\r\nAnn,1,2\r\nBob,3,4\r\n',
  'plain.txt': '1 2\n3 4\n',
  'notes.txt': 'first line\nsecond line\n',
  'either.csv': 'when,n\n01/02/2024,1\n',
};

test.each([
  ["T = readtable('cups.csv'); isequal(T.day, datetime(2024, [2; 3], [28; 1])) && isequal(T.paid, [true; false])"],
  ["T = readtable('cups.csv'); isstring(T.('shop name')) && T.('shop name')(2) == 'Quay, east' && isnan(T.cups(2))"],
  [
    "T = readtable('cups.csv', 'VariableNamingRule', 'modify', 'TextType', 'char'); isequal(T.shopName, {'North'; 'Quay, east'})",
  ],
  [
    "T = readtable('cups.csv', 'Columns', string({'cups', 'day'}), 'TextColumns', 'day'); isequal(T{1, 2}, string('2024-02-28'))",
  ],
  ["T = readtable('logger.txt'); isequal(T.level, [2.5; 3.5; 4.5]) && isequal(T.Properties.VariableUnits, {'s', 'm'})"],
  ["T = readtable('logger.txt', 'NumHeaderLines', 2); isequal(T.m, [2.5; 3.5; 4.5])"],
  ["T = readtable('logger.txt', 'VariableNamesLine', 2, 'DataLines', [5 5]); isequal(T.level, 3.5)"],
  ["T = readtable('named.csv', 'Range', 'B1:C2'); isequal(T, table(1, 2, 'VariableNames', {'a', 'b'}))"],
  ["T = readtable('named.csv', 'ReadRowNames', true); T{'Bob', 'b'} == 4"],
  ["T = readtable('named.csv', 'ReadVariableNames', false); height(T) == 3 && T.Var1(1) == 'name'"],
  ["T = readtable('plain.txt', 'ReadVariableNames', true); T.('2') == 4"],
  ["T = readtable('either.csv', 'DateOrder', 'dmy'); month(T.when) == 2"],
  ["M = readmatrix('named.csv', 'RowNamesColumn', 1); isequal(rownames(M), {'Ann'; 'Bob'}) && isequal(M, [1 2; 3 4])"],
  [
    "C = readcell('cups.csv'); isequal(size(C), [3 4]) && isequal(C(2, 2:4), {'North', 12, true}) && ismissing(C{3, 3}) && day(C{2, 1}) == 28",
  ],
  ["isequal(readcell('named.csv', 'Range', 'A2:B3'), {'Ann', 1; 'Bob', 3})"],
  ["isequal(importdata('plain.txt'), [1 2; 3 4]) && isequal(importdata('notes.txt'), {'first line'; 'second line'})"],
  [
    "[S, d, n] = importdata('named.csv'); isequal({S.data, S.colheaders, S.rowheaders, S.textdata(:, 1), d, n}, {[1 2; 3 4], {'a', 'b'}, {'Ann'; 'Bob'}, {'name'; 'Ann'; 'Bob'}, ',', 1})",
  ],
  ["S = importdata('logger.txt', '\\t', 4); isequal(S.data, [2 3.5; 3 4.5])"],
  ["A = magic(3); save('a.mat', 'A'); isequal(importdata('a.mat'), A)"],
  ["isequal(fileread('named.csv'), sprintf('name,a,b\\r\\nAnn,1,2\\r\\nBob,3,4\\r\\n'))"],
  [
    "T = readtable('cups.csv'); writetable(T, 'b.xlsx', 'Sheet', 'Cups'); isequaln(readtable('b.xlsx', 'Sheet', 'Cups'), T)",
  ],
  [
    "T = readtable('cups.csv'); writetable(T); writetable(T, 'T.txt', 'WriteMode', 'append'); isequaln(readtable('T.txt'), [T; T])",
  ],
  ["T = readtable('named.csv', 'ReadRowNames', true); writetable(T, 'b.csv'); isequal(readtable('b.csv'), T)"],
  [
    "writetable(table([1 2], categorical({'a b'}), {pi}, hours(1.5)), 'b.csv', 'WriteVariableNames', false); isequal(fileread('b.csv'), sprintf('1,2,a b,\"3.141592653589793\",01:30:00\\n'))",
  ],
])('%s', async (code) => {
  expect(await evaluate(code, FILES)).toMatchObject({ class: 'logical', re: [1] });
});

test.each([
  ["writetable(magic(3), 'a.csv')", /needs a table.*\n.*writematrix/],
  ["writetable(table(1), 'a.mat')", /cannot write a .mat/],
  ["writetable(table({[1 2 3]}), 'a.csv')", /cannot hold .* Var1/],
  ["readtable('cups.csv', 'TextColumns', 'cup')", /no column called 'cup'/],
  ["readtable('cups.csv', 'RowNamesColumn', 3)", /cannot name the rows: it has a gap/],
  ["readtable('cups.csv', 'DataLines', [3 2])", /first line of data/],
  ["writematrix(1, 'a.npy'); readtable('a.npy')", /readmatrix/],
])('%s is refused', async (code, message) => {
  expect(await failure(code, FILES)).toMatch(message);
});
