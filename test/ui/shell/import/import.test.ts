import { expect, test } from 'vitest';
import { firstAwaiting, freeName, isRead } from '../../../../src/ui/shell/import/placement';
import { firstTicks, readingCode, settledOptions } from '../../../../src/ui/shell/import/reading-code';
import { inspect } from '../../../../src/worker/import/inspect';
import { run } from '../../../support/run';

const cellsOf = (...sources) => sources.map((source) => ({ kind: 'code', source }));
const preview = (content, options = {}) => inspect(new TextEncoder().encode(content), 'f.csv', options, () => {});

test.each([
  ['a text column', "it's,x'); error('y,b\ntea,1,2", {}],
  ['columns without headings', 'tea,1,2,3,milk,4\nrum,5,6,7,gin,8', {}],
  ['repeated headings', 'k,a,a\ntea,1,2', {}],
  ['a doubtful decimal mark', 'a\tb\n1,234\t2', {}],
  ['a doubtful separator', 'mass\n1,5\n2,25', {}],
  ['settings above the data', 'Samples,3\nt,v,w\n1,2,3\n3,4,5', {}],
  ['choices', '2020:2021\n1,5:2', { delimiter: ':', headerLines: 1, decimalSeparator: ',', encoding: 'windows-1252' }],
])('with %s, the cell gives what the preview showed and asks nothing again', async (_, content, chosen) => {
  const table = preview(content, { form: 'matrix', ...chosen });
  const ticked = firstTicks(table);
  const name = "Ann's <b>data.csv";
  const [cell] = (await run(readingCode('A', name, settledOptions(table, chosen, ticked)), { [name]: content })).cells;
  expect(cell.variables.A.re).toEqual(ticked.flatMap((j) => table.rows.map(({ entries }) => Number(entries[j].text))));
  expect(cell.warnings).toEqual([]);
});

test.each([
  ['when,n\n01/02/2024,1\n03/04/2024,2', "T = readtable('f.csv', 'DateOrder', 'mdy')"],
  ['n,bp\n1,120/80\n2,130/90', "T = readtable('f.csv', 'TextColumns', {'bp'})"],
  ['n,k\n1,a\n2,a\n-999,b\n3,b', "T = readtable('f.csv', 'TreatAsMissing', [])"],
  ['Samples,3\nt,v,k\n1,2,a\n3,4,b', "T = readtable('f.csv', 'DataLines', 3)"],
])('a doubt about the table %j that is let stand is written into the cell', async (content, code) => {
  const table = preview(content);
  expect(readingCode('T', 'f.csv', settledOptions(table, {}, firstTicks(table)))).toBe(code);
  const [cell] = (await run(code, { 'f.csv': content })).cells;
  expect([cell.variables.T.size, cell.warnings]).toEqual([[table.rowCount, table.columns.length], []]);
});

test('the preview tells a stray from a missing value, and shows the top of a file that it cannot read', () => {
  expect(preview('a,b\n1,NA\n2,4o\n3,5').rows.map(({ entries }) => entries[1].kind)).toEqual([
    'missing',
    'stray',
    'value',
  ]);
  expect(preview('a:b\n1:2', { form: 'matrix' })).toMatchObject({ kind: 'unreadable', top: 'a:b\n1:2' });
});

test('a name hides no function, keyword or variable', () => {
  const cells = cellsOf('sales = 1; [q, sales_2] = qr(1)', "disp('costs = 1') % costs = 2");
  const names = ['sales.csv', 'costs.csv', 'magic.csv', 'end.csv', '2024 Größe.csv.gz', '名.csv'];
  expect(names.map((file) => freeName(file, cells, new Set(['magic'])))).toEqual([
    'sales_3',
    'costs',
    'magic_data',
    'end_data',
    'data_2024_Grosse',
    'data',
  ]);
});

test('a file is awaited by the cells that read it, and its variable by the first that uses it', () => {
  const cells = cellsOf("writematrix(1, 'a.csv')\n% readmatrix('b.csv')", 'x = sales \\ y.costs', 'load("c.csv")');
  expect(['a.csv', 'b.csv', 'c.csv'].map((file) => isRead(file, cells))).toEqual([false, false, true]);
  expect(['sales', 'costs', 'x'].map((name) => firstAwaiting([name], cells))).toEqual([1, undefined, undefined]);
});
