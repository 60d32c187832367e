import fc from 'fast-check';
import { expect, test } from 'vitest';
import { whenLoaded } from '../../src/core/deferred';
import { writeTableCsv } from '../../src/formats/csv/write-table';
import { openRows } from '../../src/formats/read';
import { readTable } from '../../src/formats/table/read-table';
import { sheetJs } from '../../src/formats/xlsx/library';
import { writeTableWorkbook } from '../../src/formats/xlsx/write';
import { awkwardText, utf8 } from './arbitraries';

const read = (content, options = {}) =>
  readTable(openRows(typeof content === 'string' ? utf8(content) : content, 'f', options), options);
const valuesOf = (column) =>
  column.content === 'text'
    ? Array.from(column.codes, (code) => column.texts[code])
    : [...(column.re ?? column.milliseconds)];
const plain = ({ headings, rowNames, columns }) => ({
  headings,
  rowNames,
  columns: columns.map((column) => [column.content, valuesOf(column)]),
});
const said = ({ warnings }) => warnings.map(({ message }) => message).join('\n');
const column = (fields, options) => read(`x;n\n${fields.map((field, k) => `${field};${k}`).join('\n')}`, options);
const utc = (text) => Date.parse(`${text}Z`);
const repeated = (field, count = 3000) => new Array(count).fill(field);

// biome-ignore format: one case a line
test.each([
  [['00501', '10001'], 'text', ['00501', '10001']],
  [['9007199254740993', '1'], 'text', ['9007199254740993', '1']],
  [['"12"', '"7"'], 'text', ['12', '7']],
  [['red', 'NA', '', 'None', '"NA"'], 'text', ['red', undefined, undefined, 'None', 'NA']],
  [['True', 'FALSE'], 'true or false', [1, 0]],
  [['true', '', 'false'], 'numbers', [1, NaN, 0]],
  [['2024-02-29', 'NA', '2024-03-01T12:30:00.5'], 'dates', [utc('2024-02-29T00:00'), NaN, utc('2024-03-01T12:30:00.5')]],
  [['2024-03-01T01:00+02:00'], 'dates', [utc('2024-02-29T23:00')]],
  [['01/02/2024', '13/02/2024'], 'dates', [utc('2024-02-01T00:00'), utc('2024-02-13T00:00')]],
  [['01/02/2024 1:05 PM', '02/13/24'], 'dates', [utc('2024-01-02T13:05'), utc('2024-02-13T00:00')]],
  [['3-Mar-2021', 'March 4, 2021', '2021-05'], 'dates', ['03-03', '03-04', '05-01'].map((day) => utc(`2021-${day}T00:00`))],
  [['1:30:00', '-00:00:01.5'], 'durations', [5_400_000, -1500]],
  [['1.2.10', '1.2.11'], 'text', ['1.2.10', '1.2.11']],
])('%j is %s, with no doubt', (fields, content, values) => {
  const reading = column(fields);
  expect(plain(reading.table).columns[0]).toEqual([content, values]);
  expect(said(reading)).toBe('');
});

// biome-ignore format: one case a line
test.each([
  [['01/02/2024', '03/04/2024'], /'01\/02\/2024' on line 2 was read as 2 January 2024/, utc('2024-01-02T00:00'), utc('2024-02-01T00:00')],
  [['01.02.2024', '03.04.2024'], /1 February 2024, but the month/, utc('2024-02-01T00:00'), utc('2024-01-02T00:00')],
  [['6/17/47', '6/4/69'], /1947, but may be a century later/, utc('1947-06-17T00:00'), utc('2047-06-17T00:00')],
  [['6/17/47', '6/17/25'], /2047, but may be a century earlier/, utc('2047-06-17T00:00'), utc('1947-06-17T00:00')],
  [['NA', 'EU', 'APAC'], /'NA' on line 2 was kept as text/, 'NA', undefined],
  [['120/80', '130/90'], /pairs/, '120/80', 1.5],
  [['7', '**', '**'], /such as '\*\*' on line 3, so it was read as text/, '7', 7],
  [['4o', '5', '6'], /'4o' on line 2 is not a number/, NaN, '4o'],
  [['pending', '2023-03-01', '2023-03-02'], /'pending' on line 2 is no date/, NaN, 'pending'],
  [['2023-02-30', ...repeated('2023-03-01', 30)], /'2023-02-30' on line 2 is no date/, NaN, '2023-02-30'],
])('the guess about column %# is said, and one option overrules it', (fields, message, taken, other) => {
  const first = column(fields);
  expect(said(first)).toMatch(message);
  const second = column(fields, first.warnings[0].instead.options);
  expect([first, second].map(({ table }) => valuesOf(table.columns[0])[0])).toEqual([taken, other]);
  expect(said(second)).not.toMatch(message);
});

test('the last rows can decide what a column holds', () => {
  const last = (fields) => valuesOf(column(fields).table.columns[0]).at(-1);
  expect(last([...repeated('10001'), '00501'])).toBe('00501');
  expect(last([...repeated(''), 'late'])).toBe('late');
  expect(last([...repeated(''), '2024-01-01'])).toBe(utc('2024-01-01T00:00'));
  expect(last([...repeated('2024-01-01'), '1 Feb 2024'])).toBe(utc('2024-02-01T00:00'));
  expect(valuesOf(column([...repeated('01/02/2024'), '13/02/2024']).table.columns[0])[0]).toBe(utc('2024-02-01T00:00'));
});

test.each([
  ['day,news\n6/16/15,None at all\n6/17/15,March 15 primaries end\n6/18/15,Debate\n6/19/15,Polls', ['day', 'news'], 4],
  ['name;town\nAnn, Jr;Oslo\nBob;Oslo\nCy;Rome', ['name', 'town'], 3],
  ['title\nApollo 13\nJaws\nThe Big Sleep\nUp', ['title'], 4],
  ['a,b\n', ['a', 'b'], 0],
])('the text table %j splits at its delimiter', (content, headings, height) => {
  expect(read(content).table).toMatchObject({ headings, height });
});

const orMissing = (arbitrary, missing) =>
  fc.oneof({ arbitrary, weight: 4 }, { arbitrary: fc.constant(missing), weight: 1 });
const wholeMoment = fc.integer({ min: -5e12, max: 5e12 });
/** For each kind, a first value that leaves no doubt about it, and any others. */
const KINDS = {
  numbers: [0.5, orMissing(fc.double(), NaN)],
  'true or false': [1, fc.constantFrom(0, 1)],
  dates: [
    0,
    orMissing(
      fc.oneof(
        wholeMoment,
        wholeMoment.map((x) => x - (x % 86_400_000) + 0),
      ),
      NaN,
    ),
  ],
  durations: [0, orMissing(fc.integer({ min: -1e9, max: 1e9 }), NaN)],
  text: [
    'word',
    orMissing(
      awkwardText.filter((text) => text.trim() !== ''),
      undefined,
    ),
  ],
};

function stored(content, values) {
  if (content !== 'text') return { content, [/^d/.test(content) ? 'milliseconds' : 're']: Float64Array.from(values) };
  const texts = [...new Set(values)].filter(Boolean);
  return { content, texts, codes: Int32Array.from(values, (value) => texts.indexOf(value)) };
}

const anyTable = fc
  .tuple(
    fc.integer({ min: 0, max: 5 }),
    fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 1, maxLength: 5 }),
  )
  .chain(([more, kinds]) => {
    const exactly = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
    const names = (length) =>
      exactly(awkwardText, length).map((texts) => texts.map((text, k) => `${text.replace(/\s+/g, ' ').trim()}v${k}`));
    const columnOf = (kind) => exactly(KINDS[kind][1], more).map((values) => stored(kind, [KINDS[kind][0], ...values]));
    return fc.record({
      height: fc.constant(more + 1),
      columns: fc.tuple(...kinds.map(columnOf)),
      headings: names(kinds.length),
      rowNames: fc.option(names(more + 1), { nil: undefined }),
    });
  });

/** Where the file cannot show what a text is, the reader may guess otherwise, but must say so. */
function comesBack(table, bytes) {
  const reading = read(bytes);
  if (reading.warnings.length + reading.notes.length === 0) expect(plain(reading.table)).toEqual(plain(table));
  return reading;
}

test.each([{}, { delimiter: '\t' }, { decimalSeparator: ',' }])('a table comes back from CSV in %j', (style) => {
  const roundTrip = (table) => {
    const bytes = writeTableCsv(table, style);
    comesBack(table, bytes);
    const textColumns = table.headings.filter((_, k) => table.columns[k].content === 'text');
    const line = /^\ufeff?sep=/.test(new TextDecoder().decode(bytes)) ? 2 : 1;
    const told = {
      delimiter: style.decimalSeparator ? ';' : ',',
      decimalSeparator: '.',
      ...style,
      headingLine: line,
      headerLines: line,
      textColumns,
    };
    expect(plain(read(bytes, told).table)).toEqual(plain(table));
  };
  fc.assert(fc.property(anyTable, roundTrip), { seed: 1, numRuns: 100 });
});

test('a table comes back from a workbook', async () => {
  await whenLoaded(sheetJs);
  // A sheet has no trace of a row in which all is missing, and no negative zero.
  const fits = ({ height, columns, rowNames }) =>
    !columns.some((each) => valuesOf(each).some((value) => Object.is(value, -0))) &&
    Array.from({ length: height }).every(
      (_, row) => rowNames || columns.some((each) => ![undefined, NaN].includes(valuesOf(each)[row])),
    );
  const roundTrip = (table) => {
    const bytes = writeTableWorkbook(table);
    comesBack(table, bytes);
    const textColumns = table.headings.filter((_, k) => table.columns[k].content === 'text');
    expect(plain(read(bytes, { headingLine: 1, headerLines: 1, textColumns }).table)).toEqual(plain(table));
  };
  fc.assert(fc.property(anyTable.filter(fits), roundTrip), { seed: 1, numRuns: 30 });
});

test('a missing value is an empty cell, a date is a date, and a text is never a formula', async () => {
  const table = {
    height: 2,
    headings: ['day', 'note', 'x'],
    columns: [
      stored('dates', [utc('2024-03-01T00:00'), NaN]),
      stored('text', [undefined, '=1+1']),
      stored('numbers', [NaN, -2]),
    ],
  };
  expect(new TextDecoder().decode(writeTableCsv(table))).toBe(`day,note,x\n2024-03-01,,\n,"'=1+1",-2\n`);
  const [, ...rows] = (await whenLoaded(sheetJs)).read(writeTableWorkbook(table), { dense: true }).Sheets.Sheet1[
    '!data'
  ];
  expect(rows.map((row) => [0, 1, 2].map((k) => row[k] && [row[k].t, row[k].v, row[k].w, row[k].f]))).toEqual([
    [['n', 45352, '2024-03-01', undefined], undefined, undefined],
    [undefined, ['s', '=1+1', '=1+1', undefined], ['n', -2, '-2', undefined]],
  ]);
});
