import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate, failure, lastCell } from '../../support/run';

// Octave saved the same variables in each form: see record-saved.m.
const sample = (name) => readFileSync(`test/formats/samples/${name}`);
const files = {
  'four.mat': sample('octave-level-4.mat'),
  'five.mat': sample('octave-level-5.mat'),
  'saved.txt': sample('octave-text.txt'),
};

const differing = (file) => `a = load('${file}'); b = load('five.mat'); names = intersect(fieldnames(a), fieldnames(b));
  same = cellfun(@(n) isequaln(a.(n), b.(n)) && strcmp(class(a.(n)), class(b.(n))), names);
  fprintf('%d %s', numel(names), strjoin(names(~same)', ' '))`;

test('level 4 and the text format give what level 5 does', async () => {
  expect((await lastCell(differing('four.mat'), files)).output).toBe('6 ');
  expect((await lastCell(differing('saved.txt'), files)).output).toBe('18 ');
  expect((await evaluate('load four.mat; [number gaps(2, :) issparse(S)]', files)).re).toEqual([
    Math.PI,
    4,
    'NaN',
    '-Inf',
    1,
  ]);
});

test.each(['\r\n', '\r'])('the text format is read with line ends %j, and says what it leaves out', async (end) => {
  const changed = { ...files, 'saved.txt': files['saved.txt'].toString().replaceAll('\n', end) };
  const { output, warnings } = await lastCell(differing('saved.txt'), changed);
  expect(output).toBe('18 ');
  expect(warnings.join()).toMatch(/handle/);
});

test('a file that is cut short is refused', async () => {
  expect(await failure('load x.mat', { 'x.mat': files['four.mat'].subarray(0, 90) })).toMatch(/x\.mat.*damaged/);
  const cut = '# name: A\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n 3';
  expect(await failure('load x.txt', { 'x.txt': cut })).toMatch(/x\.txt.*damaged/);
});
