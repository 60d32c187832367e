// An assignment and a class that has done it, for the tests and the benchmark.

export const TEACHER = `A = [2 1; 1 3];
b = [4; 7];
%%
x = A \\ b;  % your answer
check(x, 'Solves', A, b, 'Name', 'Solution', 'Points', 2, 'Hint', 'Put x back in.')
%%
d = det(A);  % your answer
check(d, 'Equals', 5, 'Name', 'Determinant')  % hidden`;

const work = (x: string, d: string): string =>
  TEACHER.replace('A \\ b', x)
    .replace('det(A)', d)
    .replace(/\n.*% hidden/, '');

/** Each file, with the row that it must get: its points, total, possible and status. */
export const CLASS: readonly (readonly [name: string, content: string, row: string])[] = [
  ['=ada.m', work('[1; 2]', '5'), '2,1,3,3,marked'],
  ['blank.m', work('[]', '[]'), '0,0,0,3,marked'],
  ['cut.ipynb', '{"cells": [{"cell_type": "co', '0,0,0,3,damaged'],
  ['endless.m', `while true, end\n${work('[1; 2]', '5')}`, '0,0,0,3,timed out'],
  ['greedy.m', `big = zeros(1.2e4);\n${work('[1; 2]', '5 + big(1)')}`, '2,0,2,3,marked'],
  ['notes.txt', 'Milk, eggs', '0,0,0,3,unrelated'],
  ['stray.m', `nonsense(1)\n${work('inv(A) * b', '6 - 1')}`, '2,1,3,3,marked'],
  [
    'tampered.m',
    `${work('b', '1').replace('[2 1; 1 3]', 'eye(2)')}\n%%\nfunction check(varargin)\nend`,
    '0,0,0,3,marked',
  ],
  ['wrong.m', work('[1; 2]', '7'), '2,0,2,3,marked'],
];

/** The start of each row of the CSV file. */
export const ROWS = CLASS.map(([name, , row]) => `${name.replace('=', "'=")},${row}`);

export const startsOf = (csv: string): string[] =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').slice(0, 6).join(','));
