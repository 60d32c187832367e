import { expect, test } from 'vitest';
import { hold } from '../../../../src/worker/handles';
import { valueApi } from '../../../../src/worker/values/api';
import { lastCell } from '../../../support/run';

const TABLE = `shop = [string({'North'; 'South'; 'Quay'; 'North'}); missing]; cups = [12; pi; NaN; 12.4; 120];
sold = datetime(2024, 3, [1; 2; 12; NaN; 5], 9, 30, 0); paid = cups > 12; table(shop, cups, sold, paid)`;

async function held(code) {
  return { handle: hold((await lastCell(code)).outputs.at(-1).value, 'grid'), path: [] };
}

test('texts, dates and true-or-false columns have summaries', async () => {
  const [shop, cups, sold, paid] = await valueApi.summaries(await held(TABLE), 0, 0, 4);
  expect([shop.histogram, shop.missing, shop.lines.flat()]).toEqual([[2, 1, 1], 1, ['North', '2', '2 others', '2']]);
  expect(cups).toMatchObject({ max: 120, missing: 1 });
  expect([sold.missing, sold.lines.flat()]).toEqual([1, ['from', '01-Mar-2024', 'to', '12-Mar-2024']]);
  expect(paid.lines.flat()).toEqual(['false', '3', 'true', '2']);
});

test('a column is not named by a heading that it shares, nor offered if it is part of a wider variable', async () => {
  const twice = await valueApi.columns(await held('a = [1; 2]; b = a; X = table(a, b){:, :}; X(:, [1 2 1])'));
  expect(twice.map(({ name }) => name)).toEqual(['', 'b', '']);
  const wide = await valueApi.columns(await held('a = eye(2); b = [1; 2]; table(a, b)'));
  expect(wide.map(({ type, position }) => `${type} ${position}`)).toEqual(['other 1', 'other 1', 'number 2']);
});

/** Every match as `row,column` from 1, by searching on from each. */
async function matches(code, text) {
  const [address, places] = [await held(code), []];
  const { columns } = valueApi.view(address, 'short').sheet;
  for (let from = 0; ; ) {
    const { count, match } = await valueApi.find(address, { text, page: 0, from, backwards: false });
    if (places.length === count) return places.join(' ');
    places.push(`${match.row + 1},${match.column + 1}`);
    expect(match.ordinal).toBe(places.length);
    from = match.row * columns + match.column + 1;
  }
}

test.each([
  [TABLE, 'ORTH', '1,1 4,1'],
  [TABLE, '12', '1,2 3,3'],
  [TABLE, '3.1416', '2,2'],
  [TABLE, '2024-03-05', '5,3'],
  [TABLE, '9:30', '1,3 2,3 3,3 5,3'],
  [TABLE, 'nan', '3,2'],
  [TABLE, 'cups', '1,2'],
  [TABLE, 'true', '4,4 5,4'],
  [TABLE, 'West', ''],
  ["table([1; 2], 'RowNames', {'Peru'; 'Chad'}){:, [1 1]}", 'chad', '2,1'],
  ['[1 -Inf; 1e-7 0]', '-inf', '1,2'],
  ['sparse([2 9000], [2 1], 7)', '7', '2,2 9000,1'],
  ["{1, 'a word'; 'words', 2}", 'word', '1,2 2,1'],
])('search %# finds its matches in reading order', async (code, text, expected) => {
  expect(await matches(code, text)).toBe(expected);
});

test('a search goes round the ends', async () => {
  const address = await held('[5 0; 0 5; 5 0]');
  const from = async (start, backwards) =>
    (await valueApi.find(address, { text: '5', page: 0, from: start, backwards })).match.ordinal;
  expect([await from(5, false), await from(-1, true), await from(3, true), await from(2, true)]).toEqual([1, 3, 2, 1]);
});
