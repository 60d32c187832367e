// pandas.json is written by record-pandas.py.
import { expect, test } from 'vitest';
import { plainValue } from '../../support/plain';
import recorded from './pandas.json';

function columnCode(name, entries) {
  const list = `[${entries.map((entry) => (entry === null ? 'missing' : JSON.stringify(entry))).join('; ')}]`;
  return name.endsWith('day') ? `datetime(${list})` : list;
}

const tableCode = (name) =>
  `${name} = table(); ${Object.entries(recorded[name])
    .map(([column, entries]) => `${name}.${column} = ${columnCode(column, entries)};`)
    .join(' ')}\n`;

const rounded = (entry) =>
  typeof entry !== 'number' ? entry : Number.isNaN(entry) ? null : Number(entry.toPrecision(11)) + 0;
const comparable = (table) => Object.entries(table).map(([name, entries]) => [name, entries.map(rounded)]);

test.each(Object.entries(recorded.cases))('%s', async (code, expected) => {
  expect(comparable(await plainValue(tableCode('A') + tableCode('B') + code))).toEqual(comparable(expected));
});
