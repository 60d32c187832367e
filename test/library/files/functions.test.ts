import { expect, test } from 'vitest';
import { evaluate, failure, run } from '../../support/run';

const FILES = {
  'homes.csv': ',rooms,kind,price\nElm,3,flat,120\nOak,5,house,180\nAsh,4,flat,NA\n',
  'gaps.csv': 'a,b,c\n1,,3\n4,5,6\n7,8,9\n',
  'odd.txt': 'Caf\xe9:x\n1,5:2',
  'lower.mtx': '%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 2\n2 1 -1\n',
};

test.each([
  ["readmatrix('homes.csv')", '[3 NaN 120; 5 NaN 180; 4 NaN NaN]'],
  ["readmatrix('homes.csv', 'Columns', {'price', 'rooms'})", '[120 3; 180 5; NaN 4]'],
  ["readmatrix('gaps.csv', 'columns', [3 1], 'NumHeaderLines', 2)", '[6 4; 9 7]'],
  ["readmatrix('odd.txt', 'Delimiter', ':', 'DecimalSeparator', ',', 'Encoding', 'UTF-8')", '[1.5 2]'],
  ["readmatrix('gaps.csv', 'Range', 'B2:C3')", '[NaN 3; 5 6]'],
  ["readmatrix('gaps.csv', 'Range', '$b$3')", '[5 6; 8 9]'],
  ["readmatrix('gaps.csv', 'Range', 'C:C')", '[3; 6; 9]'],
  ["readmatrix('gaps.csv', 'Range', '3:3', 'OutputType', 'double')", '[4 5 6]'],
  ["readmatrix('gaps.csv', 'Range', 4)", '[7 8 9]'],
  ["readmatrix('gaps.csv', 'Range', [3 1 4 2])", '[4 5; 7 8]'],
  ["readmatrix('homes.csv', 'Range', 'B2:B3')", '[3; 5]'],
  ["writematrix(magic(4), 'm.xlsx'); A = readmatrix('m.xlsx', 'Range', 'B2:C3')", '[11 10; 7 6]'],
  ["readmatrix('gaps.csv', 'TreatAsMissing', [5 9])", '[1 NaN 3; 4 NaN 6; 7 8 NaN]'],
  ["dlmread('gaps.csv', ',', 'B2..C3')", '[0 3; 5 6]'],
  ["dlmread('gaps.csv', ',', 1, 0, 'emptyvalue', -1)", '[1 -1 3; 4 5 6; 7 8 9]'],
  ["dlmwrite('o.txt', [1.234 2], ';'); A = readmatrix('o.txt', 'ThousandsSeparator', '.')", '[1234 2]'],
  [
    "dlmwrite('o.txt', [pi 1], 'precision', 3); dlmwrite('o.txt', [pi 2], '-append', 'precision', '%.1f'); A = load('o.txt')",
    '[3.14 1; 3.1 2]',
  ],
  ["dlmwrite('o.txt', 1 - pi * 1i, 'precision', 2); A = load('o.txt')", '1 - 3.1i'],
  [
    "writematrix(1, 'o.xlsx', 'Sheet', 'a'); writematrix(2, 'o.xlsx', 'Sheet', 3); writematrix(4, 'o.xlsx', 'Sheet', 'b'); writematrix(5, 'o.xlsx', 'Sheet', 'B'); A = cellfun(@(s) readmatrix('o.xlsx', 'Sheet', s), {'a', 3, 4})",
    '[1 2 5]',
  ],
  ['standardizeMissing([1 -99], -99)', '[1 NaN]'],
  ["fillmissing([1 NaN 4], 'linear', 'SamplePoints', [0 1 3])", '[1 2 4]'],
  ["fillmissing([NaN 1 NaN 4 NaN], 'nearest', 'SamplePoints', [-1 0 1 3 4])", '[1 1 1 4 4]'],
  ["fillmissing([1 NaN 3 NaN NaN 6 NaN], 'linear', 'MaxGap', 2)", '[1 2 3 NaN NaN 6 7]'],
  ["csvread('gaps.csv', 1, 0)", '[1 0 3; 4 5 6; 7 8 9]'],
  ["dlmread('gaps.csv', ',', [2 1 2 2])", '[5 6]'],
  ["A = mmread('lower.mtx'); [issparse(A), full(A(:)')]", '[1 2 -1 -1 0]'],
  ["mmwrite('s.mtx', speye(1e5)); nnz(mmread('s.mtx'))", '1e5'],
  ["writematrix([1 2], 'o.csv'); writematrix([3 4], 'o.csv', 'WriteMode', 'append'); A = load('o.csv')", '[1 2; 3 4]'],
  [
    "s.a = {1, 'x'}; S = speye(2) > 0; save w.mat s S\n%%\nw = load('w'); isequal(w.s, s) && issparse(w.S) && islogical(w.S)",
    'true',
  ],
  ["A = pi; b = 2; save('w.mat'); clear\n%%\nload('w.mat', 'A'); [A, exist('b')]", '[pi 0]'],
  ['rmmissing([1 NaN; 2 3; 4 5])', '[2 3; 4 5]'],
  ['rmmissing([1 NaN; 2 3], 2)', '[1; 2]'],
  ['ismissing([1 -99 NaN], -99)', '[false true false]'],
  ["fillmissing([NaN 1 NaN NaN 7], 'linear')", '[-1 1 3 5 7]'],
  ["fillmissing([NaN 1; 2 NaN], 'previous')", '[NaN 1; 2 1]'],
  ["fillmissing([NaN 1; 2 NaN], 'constant', [8 9])", '[8 1; 2 9]'],
  ["fillmissing([1 NaN 5 100], 'movmean', 3)", '[1 3 5 100]'],
  ["round(fillmissing([1 4 NaN 16 25], 'spline'), 9)", '[1 4 9 16 25]'],
])('%s', async (code, expected) => {
  expect(await evaluate(code, FILES)).toEqual(await evaluate(expected));
});

test.each(['csv', 'tsv', 'xlsx', 'npy', 'mtx', 'mat'])(
  'a later cell reads exactly what writematrix put in a .%s file',
  async (extension) => {
    const code = `A = randn(4, 3) .* 10 .^ (-90:60:90)'; writematrix(A, 'o.${extension}')\n%%\nisequal(readmatrix('o.${extension}'), A)`;
    expect((await evaluate(code)).re).toEqual([1]);
  },
);

test.each([
  ["readmatrix('home.csv')", /no file named home.csv.*homes.csv/s],
  ["readmatrix('homes.csv', 'Columns', 'cost')", /no column called 'cost'.*'rooms', 'kind' and 'price'/s],
  ["readmatrix('homes.csv', 'Columns', 4)", /no column 4/],
  ["readmatrix('homes.csv', 'Colour', 1)", /Colour/],
  ["readmatrix('gaps.csv', 'Range', 'C3:A1')", /top left to bottom right/],
  ["readmatrix('gaps.csv', 'Range', 'D:E')", /no data from column 4/],
  ["writematrix(1, 'o.xlsx'); readmatrix('o.xlsx', 'Delimiter', ';')", /no delimiter/],
  ["readmatrix('gaps.csv', 'Range', [0 1])", /as a range/],
  ["readmatrix('gaps.csv', 'Range', 'A9')", /no data below line 8/],
  ["readmatrix('gaps.csv', 'Range', 'A2', 'NumHeaderLines', 1)", /both/],
  ["readmatrix('homes.csv', 'Sheet', 1)", /no sheets/],
  ["readmatrix('homes.csv', 'Encoding', 'klingon')", /no encoding called 'klingon'/],
  ["readmatrix('lower.mtx', 'Columns', 1)", /without options/],
  ["writematrix(1, 'o.npy', 'Delimiter', ';')", /writematrix/],
  ["fillmissing([1 NaN 4], 'linear', 'SamplePoints', [0 2 1])", /3 rising numbers/],
  ["writematrix('o.csv', 1)", /order of its arguments/],
  ["colnames(eye(2), {'a'})", /1 name.*2 columns/],
  ["X = readmatrix('homes.csv'); X.prize", /prize.*price/s],
])('%s fails', async (code, message) => {
  expect(await failure(code, FILES)).toMatch(message);
});

test('a warning names the file and the column, unless that column is left out', async () => {
  const { cells } = await run("readmatrix('homes.csv');\n%%\nreadmatrix('homes.csv', 'Columns', [1 3]);", FILES);
  expect(cells.map(({ warnings }) => warnings)).toEqual([
    [expect.stringMatching(/homes.csv: column 'kind' holds text/)],
    [],
  ]);
});
