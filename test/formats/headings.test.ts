import { expect, test } from 'vitest';
import { openCsv } from '../../src/formats/csv/read';
import { openData } from '../../src/formats/read';
import { readArrival } from '../../src/formats/table/arrival';
import { csv, rowsOf, utf8 } from './arbitraries';

const N = NaN;
const lines = (text) => text.replaceAll(' / ', '\n');
const said = ({ warnings }) => warnings.map(({ message, hint }) => `${message} ${hint}`).join('\n');

// biome-ignore format: one case a line
test.each([
  ['a delimiter after each row', 'day,temp,wind / 1,3.5,9, / 2,4.5,8,', 'day|temp|wind', [[1, 3.5, 9], [2, 4.5, 8]]],
  ['a delimiter after the headings', 'a;b; / 1;2 / 3;4', 'a|b', [[1, 2], [3, 4]]],
  ['wavelengths', 'id,400,402.5,405 / 1,.11,.31,.21 / 2,.12,.32,.22', 'id|400|402.5|405', [[1, 0.11, 0.31, 0.21], [2, 0.12, 0.32, 0.22]]],
  ['falling years', 'land,2020,2010,1995 / Peru,1.5,2.5,2 / Chad,4,3,5', 'land|2020|2010|1995', [[N, 1.5, 2.5, 2], [N, 4, 3, 5]]],
  ['years under titles', '"Source","Bank", /  / "Updated","2024-01-05", /  / "Land","1960","1961", / "Peru","7","", / "Chad","8","9",', 'Land|1960|1961', [[N, 7, N], [N, 8, 9]]],
  ['an empty corner', ',1,2 / 1,0,5 / 2,5,0', '1|2', [[0, 5], [5, 0]]],
  ['words in the first row', 'site,lead,zinc / 1,<0.01,ND / 2,1.5,2 / 3,2.5,4', 'site|lead|zinc', [[1, N, N], [2, 1.5, 2], [3, 2.5, 4]]],
  ['units with blanks', 'id,mass,count / ,kg, / 1,12.5,3 / 2,14,4', 'id|mass|count', [[1, 12.5, 3], [2, 14, 4]]],
  ['groups above the headings', ',Total,Sex, / item,,men,women / tea,5,2,3 / milk,7,3,4', 'item|Total|men|women', [[N, 5, 2, 3], [N, 7, 3, 4]]],
  ['labels that start with #', 'order,sum / #11,4.5 / #12,5.5', 'order|sum', [[N, 4.5], [N, 5.5]]],
  ['a gap in aligned columns', 'year    a    b / 2001  1.5  2.5 / 2002       4.5 / 2003  6.5  7.5', 'year|a|b', [[2001, 1.5, 2.5], [2002, N, 4.5], [2003, 6.5, 7.5]]],
  ['true and false', 'n,ok / 1,TRUE / 2,false', 'n|ok', [[1, 1], [2, 0]]],
  ['a bracketed matrix', 'A = [1 -2; 3/4 5];', undefined, [[1, -2], [0.75, 5]]],
  ['a NumPy array', 'np.array([[1., 2.], /  [np.nan, 4.]])', undefined, [[1, 2], [N, 4]]],
  ['a list on each line', '[1, 2] / [3, 4]', undefined, [[1, 2], [3, 4]]],
  ['headings in brackets', '[s],[m] / 1,2', '[s]|[m]', [[1, 2]]],
])('%s', (_, content, headings, rows) => {
  const reading = csv(lines(content));
  expect([reading.headings.columns?.join('|'), rowsOf(reading.matrix)]).toEqual([headings, rows]);
});

test.each([
  ['season,n / 2019/20,1 / 2020/21,2', '2019/20'],
  ['pressure,n / 120/80,1 / 135/85,2', '120/80'],
  ['work,n / 5J,1 / 7J,2', '5J'],
  ['picks,n / "1,3",1 / "2,4",2', '1,3'],
])('%s starts with no number', (content, example) => {
  const reading = csv(lines(content));
  expect([...reading.matrix.re, reading.matrix.im]).toEqual([N, N, 1, 2, undefined]);
  expect(said(reading)).toContain(example);
});

// biome-ignore format: one case a line
test.each([
  ['state,2021 / Ohio,-1.5 / Utah,2.5', 'headingLine', [[N, -1.5], [N, 2.5]], [[N, 2021], [N, -1.5], [N, 2.5]]],
  ['2019,2020 / 5,6', 'headingLine', [[2019, 2020], [5, 6]], [[5, 6]]],
  ['a,b / x,1,2 / y,3,4', 'labelColumn', [[1, 2], [3, 4]], [[N, 1, 2], [N, 3, 4]]],
  ['t / 3.5 / -99.99 / 4.5 / 2', 'missing', [[3.5], [-99.99], [4.5], [2]], [[3.5], [N], [4.5], [2]]],
])('the doubt about %s can be settled either way', (content, option, taken, other) => {
  const first = csv(lines(content));
  const doubt = first.warnings.find((warning) => warning.option === option);
  const readings = [{ [option]: first.settings[option] }, doubt.instead.options].map((options) => csv(lines(content), options));
  expect([first, ...readings].map(({ matrix }) => rowsOf(matrix))).toEqual([taken, taken, other]);
  expect(readings.flatMap(({ warnings }) => warnings.filter((warning) => warning.option === option))).toEqual([]);
});

test.each([
  ['<!DOCTYPE html>\n<html><body>1,2', /web page/],
  ['{"rows": [1, 2]}', /JSON/],
  ['[\n {"a": 1},\n {"a": 2}\n]', /JSON/],
  ['<?xml version="1.0"?>\n<rows/>', /XML/],
  ['\x89HDF\r\n\x1a\n', /HDF5/],
  ['[1 pi; 2 3]', /must be worked out: 'pi'/],
  ['[[1 2 ... 8 9]]', /matrix in f.csv is shortened/],
])('%j is named as what it is', (content, message) => {
  expect(() => csv(openData(Buffer.from(content, 'latin1'), 'f.csv').bytes)).toThrow(message);
});

test.each(
  [
    ['1,2 / 3,4', 'matrix'],
    ['a,b / 1,2 / 3,4o / 5,6', 'matrix'],
    [',A,B / A,0,1 / B,1,0', 'matrix', ['A', 'B']],
    ['from,A,B / A,0,1 / B,1,0', 'matrix', ['A', 'B']],
    ['kind,n / tea,1 / tea,2', 'table'],
    ['n,kind / 1,tea / 2,milk', 'table'],
    ['day,n / 2024-01-01,1 / 2024-01-02,2', 'table'],
    [',n / 2024-01-01,1 / 2024-01-02,2', 'table'],
    ['n,ok / 1,true / 2,false', 'table'],
    ['name,town / Ann,Oslo / Bob,Oslo', 'table'],
    [`zip,n / ${'10001,1 / '.repeat(3000)}00501,2`, 'table'],
    [`name,n / ${Array.from({ length: 3000 }, (_, k) => `k${k},1 / `).join('')}k5,2`, 'table'],
  ].map((each, k) => [k, ...each]),
)('file %d arrives in the form that loses nothing', (_, content, form, labels = undefined) => {
  const { reading } = readArrival(openCsv(utf8(lines(content)), 'f'), {}, undefined, () => {});
  expect([form in reading, reading.headings?.rows]).toEqual([true, labels]);
});
