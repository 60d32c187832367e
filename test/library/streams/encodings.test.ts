import { expect, test } from 'vitest';
import { failure, lastCell } from '../../support/run';

const READ = "f = fopen('a.txt'); c = textscan(f, '%s %f'); fprintf('%s=%g', c{1}{1}, c{2})";

test.each([
  ['UTF-8', 'café 2\n'],
  ['UTF-8 with a byte-order mark', '\ufeffcafé 2\r\n'],
  ['Windows-1252', Buffer.from('café 2\r\n', 'latin1')],
])('an open file is read in %s', async (_, content) => {
  expect((await lastCell(READ, { 'a.txt': content })).output).toBe('café=2');
});

test('an open file in UTF-16 is refused by name', async () => {
  expect(await failure(READ, { 'a.txt': Buffer.from('\ufeffcafé 2\n', 'utf16le') })).toMatch(/a\.txt is in UTF-16/);
});
