import { expect, test } from 'vitest';
import { lastCell } from '../../support/run';

test.each([
  'sym(2^61 - 1)',
  'sym(2^53 + 1)',
  'sym(1e20 + 1)',
  'sym(2305843009213693951)',
  'n = 2^64 - 1; sym([1 -n])',
  'sym(3^40)',
])('%s warns that it may have been rounded', async (code) =>
  expect((await lastCell(code)).warnings).toEqual([expect.stringMatching(/past 2\^53/)]),
);

test.each(['sym(2^61)', 'sym([1e20 -2^70; 0.5 1])', 'sym(2^53 - 1)', 'sym(2)^61 - 1', "sym('2305843009213693951')"])(
  '%s has lost nothing',
  async (code) => expect((await lastCell(code)).warnings).toEqual([]),
);
