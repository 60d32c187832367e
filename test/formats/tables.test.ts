import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openData } from '../../src/formats/read';
import { PlainNumberReader } from '../../src/formats/text/plain-number';
import { csv, rowsOf, utf8 } from './arbitraries';

const PLAIN = [
  [1.5, -2, 3],
  [4, 5.25, 6],
];
const messages = (table) => table.warnings.map(({ message, hint }) => `${message} ${hint}`).join('\n');
const many = (line) => Array.from({ length: 3000 }, (_, k) => line(k)).join('\n');

const SAVED = {
  'spaces after commas': '1.5, -2, 3\n4, 5.25, 6',
  'a byte-order mark and empty rows': '\ufeff1.5,-2,3\r\n4,5.25,6\r\n,,\r\n,,\r\n',
  'old Mac line ends and trailing commas': '1.5,-2,3,\r4,5.25,6,\r',
  'doubled carriage returns': 'x,y,z\r\r\n1.5,-2,3\r\r\n4,5.25,6\r\r\n',
  'semicolons and decimal commas': 'x;y;z\n1,5;-2;3\n4;5,25;6',
  'quoted decimal commas': '"1,5",-2,3\n4,"5,25",6',
  'spaces and decimal commas': '1,5 -2 3\n4 5,25 6',
  "Excel's sep= line": 'sep=;\n1.5;-2;3\n4;5.25;6',
  'UTF-16 with tabs': Buffer.from('\ufeffx\ty\tz\r\n1.5\t-2\t3\r\n4\t5.25\t6\r\n', 'utf16le'),
  'big-endian UTF-16 without a mark': Buffer.from('1.5,-2,3\n4,5.25,6\n', 'utf16le').swap16(),
  'Windows-1252 with euros': Buffer.from('Größe;b;c\n1,5 \x80;-2;3\n4;5,25;6', 'latin1'),
  'UTF-8 with one stray byte': Buffer.concat([utf8('é,ü,z'), Buffer.of(0xa0), utf8('\n1.5,−2,3\n4,5.25,6')]),
  'padding with zero bytes': 'xx\0,y,z\n1.5,-2,3\n4,5.25,6\n\0\0\0',
  'a title, a comment and a blank row': 'Bench run 4,,\n\n# gain high\nx,y,z\n1.5,-2,3\n\n4,5.25,6',
  'a row of units': 'x,y,z\n(m),(s),(kg)\n1.5,-2,3\n4,5.25,6',
  'comments after the data': '1.5 -2 3 % first\n4 5.25 6 # second',
  'a comment after commas': '1.5,-2,3 # first\n4,5.25,6',
  'a Markdown table in a fence': '```\n| x | y | z |\n|---|--:|---|\n| 1.5 | -2 | 3 |\n| 4 | 5.25 | 6 |\n```',
  'aligned headings of several words': 'Time (s)   Top speed   z\n     1.5          -2   3\n       4        5.25   6',
  'MATLAB rows': '1.5 -2 3;\n4 5.25 6;',
  'Fortran fields that touch': ' 0.15D+01-0.20D+01 0.30D+01\n 0.40D+01 0.525D+01 0.60D+01',
  'row names from R': '"x" "y" "z"\n"1" 1.5 -2 3\n"2" 4 5.25 6',
  'an index from pandas': ',0,1,2\n0,1.5,-2,3\n1,4,5.25,6',
};

describe.each(Object.entries(SAVED))('%s', (_, content) => {
  test('gives the clean matrix, with no warning', () => {
    const table = csv(content);
    expect(rowsOf(table.matrix)).toEqual(PLAIN);
    expect(table.warnings).toEqual([]);
  });

  test('gives the same when what was detected is given as options', () => {
    const guessed = csv(content);
    const told = csv(content, guessed.settings);
    expect([told.matrix, told.headings]).toEqual([guessed.matrix, guessed.headings]);
  });
});

test.each([
  ['$1,234.50', 1234.5],
  ['(20.00)', -20],
  ['($3)', -3],
  ['5-', -5],
  ['−3.5', -3.5],
  ['7.5%', 0.075],
  ['12 €', 12],
  ["1'000.5", 1000.5],
  ['1 234 567', 1234567],
  ['12,34,567', 1234567],
  ['-2/3', -2 / 3],
  ['1 3/4', 1.75],
  ['½', 0.5],
  ['1.5D+03', 1500],
  ['0.1234-102', 0.1234e-102],
  ['-inf', -Infinity],
  ['USD 4', 4],
  ['kr 4', 4],
  ['="007"', 7],
  ['NA', NaN],
  ['#N/A', NaN],
  ['null', NaN],
  ['?', NaN],
  ['-', NaN],
  ['', NaN],
])('the field %s is %d', (field, value) => {
  const table = csv(`a\tb\n0.5\t${field}\n0.5\t0.5`);
  expect(table.matrix.re[2]).toBe(value);
  expect(table.warnings).toEqual([]);
});

test.each([
  '4o',
  '1.2.3',
  '5 kg',
  '<0.5',
  '0x1F',
  '1/2/2024',
  '03/04',
  '12:30',
  '1,23,4',
  '1e',
  '--5',
  '1e999',
  '#DIV/0!',
])('the stray %s is NaN, and its place and text are given', (field) => {
  const table = csv(`a\tb\n0.5\t0.5\n0.5\t${field}\n0.5\t0.5`);
  expect(table.matrix.re[4]).toBeNaN();
  expect(messages(table)).toContain(`column 'b', '${field}' on line 3`);
});

test.each([
  '1+2i,(3-4j)',
  '1 + 2i,3 - 4i',
  '1.0 + 2.0i   3.0 - 4.0i',
  '(1.0,2.0) ( 3.0, -4.0)',
  ' (1e+00+2e+00j)  (3e+00-4e+00j)',
])('%s is two complex numbers', (line) => {
  const { matrix } = csv(line);
  expect([...matrix.re, ...matrix.im]).toEqual([1, 3, 2, -4]);
});

test.each([
  ['1,2,3\n4,5\n6,7,8', /line 2 has 2 values/],
  ['day,sold\n1/2/2024,5\n2024-02-03,6', /'day' holds dates/],
  ['a,b\n1,2\n3,4\nSource: census', /line 4 .* was skipped/],
  ['item,b\ntea,2\nmilk,4\nTotal,6', /line 4 \('Total'\) seems to sum up/],
  ['Samples,3\nt,v,w\n1,2,3\n3,4,5', /line 1 .* was skipped/],
  ['4o\n5\n6', /line 1 was read as headings/],
  ['a,b\n-,-\n1,2', /line 2 .* was skipped/],
  ['0,1,2\n0.5,0.1,0.9\n0.3,0.4,0.5', /line 1 .* may hold headings/],
  ['2019,2020\n5,6', /line 1 .* may hold headings/],
  ['5,5%\n6,25%', /'5,5%' on line 1 was read as separate values/],
  ['a\n1\n\n3', /blank at line 3/],
  ['a,b\n1,2,3\n4,5,6', /2 headings.*3 values/],
])('%j warns', (content, warning) => {
  expect(messages(csv(content))).toMatch(warning);
});

test.each([
  ['', /empty/],
  ['a,b\n', /no data below line 1/],
  ['a,b\n1,"2\n3,4', /quote.*line 2/],
  ['a,b\nx,y\nz,w', /no column of numbers/],
  ['\x01\0\x02\x03\0\0\x04\x05,1', /not a text file/],
])('%j is refused', (content, message) => {
  expect(() => csv(content)).toThrow(message);
});

test.each([
  ['a\tb\n1,234\t2', [[1234, 2]], { decimalSeparator: ',' }, [[1.234, 2]], "'DecimalSeparator', ','"],
  ['a;b\n1,234;2', [[1.234, 2]], { decimalSeparator: '.' }, [[1234, 2]], "'DecimalSeparator', '.'"],
  [
    'mass\n1,5\n2,25',
    [[1.5], [2.25]],
    { delimiter: ',' },
    [
      [1, 5],
      [2, 25],
    ],
    "'Delimiter', ','",
  ],
])('%j says which reading it took, and the option gives the other', (content, taken, options, other, hint) => {
  expect(rowsOf(csv(content).matrix)).toEqual(taken);
  expect(messages(csv(content))).toContain(hint);
  expect(rowsOf(csv(content, options).matrix)).toEqual(other);
});

test('dashes under the headings are units, unless the data has dashes too', () => {
  const table = csv('a,b\n-,-\n1,2');
  expect([rowsOf(table.matrix), table.headings.columns]).toEqual([[[1, 2]], ['a', 'b']]);
  expect(csv('a,b\n-,-\n1,-\n3,4').matrix.shape).toEqual([3, 2]);
});

test.each([
  ['Ann,"1,5"\nBob,2', [1.5, 2]],
  ['name,x\nAnn,"1,5"\nBob,"2,5"\nCy,3', [1.5, 2.5, 3]],
  ['Ann,"999"\nBob,"1,234.5"', [999, 1234.5]],
])('quoted numbers beside names are data in %j', (content, column) => {
  expect(rowsOf(csv(content).matrix).map((row) => row[1])).toEqual(column);
});

test('a table printed with fixed decimals reads back, or else gets a warning', () => {
  const printed = fc.record({
    rows: fc.integer({ min: 1, max: 4 }),
    columns: fc.integer({ min: 1, max: 4 }),
    values: fc.array(fc.integer({ min: -200_000, max: 2_000_000 }), { minLength: 16, maxLength: 16 }),
    places: fc.integer({ min: 0, max: 4 }),
    width: fc.constantFrom(0, 0, 10),
    separator: fc.constantFrom(',', ', ', ' , ', ',\t', ';', '; ', '\t', ' ', ' | '),
    trailing: fc.boolean(),
    headed: fc.boolean(),
    comma: fc.boolean(),
  });
  const reads = ({ rows, columns, values, places, width, separator, trailing, headed, comma }) => {
    const table = Array.from({ length: rows }, (_, i) =>
      values.slice(4 * i, 4 * i + columns).map((value) => (value / 1000).toFixed(places).replace(/^-(?=[0.]*$)/, '')),
    );
    const mark = comma && !separator.includes(',') ? ',' : '.';
    const line = (fields) =>
      fields.map((field) => field.replace('.', mark).padStart(width)).join(separator) + (trailing ? separator : '');
    const content = [...(headed ? [[...'abcd'].slice(0, columns)] : []), ...table].map(line).join('\n');
    const { matrix, warnings } = csv(content);
    // With nothing else to go by, a lone column of decimal commas is two columns.
    const undecidable = mark === ',' && columns === 1 && !headed;
    if (warnings.length === 0 && !undecidable)
      expect(rowsOf(matrix), content).toEqual(table.map((row) => row.map(Number)));
    if (mark === '.' && places > 0 && separator.includes(',')) expect(warnings, content).toEqual([]);
  };
  fc.assert(fc.property(printed, reads), { seed: 1, numRuns: 1500 });
});

test.each([
  [
    '1.000, 2.500\n3.000, 4.000',
    [
      [1, 2.5],
      [3, 4],
    ],
  ],
  ['0,1    100,5', [[0.1, 100.5]]],
  ['123,1 100,5', [[123.1, 100.5]]],
  ['1 234,5\n2 345,6', [[1234.5], [2345.6]]],
])('commas beside spaces in %j', (content, expected) => {
  expect(rowsOf(csv(content).matrix)).toEqual(expected);
});

test('further spellings of a missing value are NaN with no warning', () => {
  const table = csv('a,b\n1,-999.0\nlost,2\n3,4', { missing: ['lost', '-999'] });
  expect([...table.matrix.re]).toEqual([1, NaN, 3, NaN, 2, 4]);
  expect(table.warnings).toEqual([]);
});

test('the last line can decide the decimal mark, the encoding and the width', () => {
  expect(csv(`a\tb\n${many((k) => `1.234\t${k}`)}\n1.234.567\t2,5`).matrix.re[0]).toBe(1234);
  expect(csv(Buffer.from(`a,b\n${many((k) => `${k},1`)}\n5 \x80,1`, 'latin1')).matrix.re[3000]).toBe(5);
  const wide = csv(`${many((k) => `${k},1`)}\n1,5,7`);
  expect(rowsOf(wide.matrix).slice(-2)).toEqual([
    [2999, 1, NaN],
    [1, 5, 7],
  ]);
  expect(messages(wide)).toContain('line 3001 has 3 values');
});

test('text columns keep their place, and a first column under an empty heading holds row labels', () => {
  const table = csv(',kind,"mass, kg"\nAnn,"x\ny",1\nBob,z,2');
  expect(rowsOf(table.matrix)).toEqual([
    [NaN, 1],
    [NaN, 2],
  ]);
  expect(table.headings).toEqual({ rows: ['Ann', 'Bob'], columns: ['kind', 'mass, kg'] });
});

test('plain numbers are rounded as the engine rounds them', () => {
  const digits = fc.stringMatching(/^\d{0,20}$/);
  const spelled = fc
    .tuple(digits, digits, fc.integer({ min: -330, max: 280 }))
    .map(([a, b, e]) => `${a || 0}.${b}e${e}`);
  const printed = fc.tuple(fc.double({ noNaN: true, min: -1e300, max: 1e300 }), fc.integer({ min: 1, max: 25 }));
  const halfway = fc.bigInt(2n ** 52n, 2n ** 53n).map((whole) => `${whole}.5000`);
  const reads = (text) => Object.is(new PlainNumberReader(utf8(text)).read(0), Number(text));
  const texts = fc.oneof(
    spelled,
    halfway,
    printed.map(([x, precision]) => x.toPrecision(precision)),
  );
  fc.assert(fc.property(texts, reads), { seed: 1, numRuns: 5000 });
});

test('reading reports rising progress, and ends when the report throws', () => {
  const [file, seen] = [utf8('1,2,3,4,5\n'.repeat(100_000)), []];
  const stopHalfway = (fraction) => {
    seen.push(fraction);
    if (fraction > 0.5) throw new Error('Stopped');
  };
  expect(() => csv(file, {}, stopHalfway)).toThrow('Stopped');
  expect(seen.map((fraction) => fraction.toFixed(1))).toEqual(['0.2', '0.4', '0.6']);
});

test('a .gz file is unpacked', () => {
  expect(rowsOf(csv(openData(gzipSync(utf8('1,2')), 'f.csv.gz').bytes).matrix)).toEqual([[1, 2]]);
});
