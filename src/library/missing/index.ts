import { builtin, type Family } from '../../language/builtin';
import { truth } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import * as entries from './entries';
import { forEncoded, forTables } from './kinds';
import { MISSING } from './value';

const missing = builtin({
  forms: ['m = missing'],
  summary: 'A missing value of whatever kind it is put among: NaN, NaT, a missing string or an undefined category.',
  example: 'x = [1 missing 3]',
  seeAlso: ['ismissing', 'rmmissing'],
  call: () => [MISSING],
});

const anymissing = builtin({
  forms: ['tf = anymissing(A)'],
  summary: 'True if an array or table has a missing value anywhere.',
  example: 'anymissing([1 NaN 3])',
  seeAlso: ['ismissing'],
  anyClass: true,
  call: (args) => [truth(toNumeric(args.session.call('ismissing', [args.raw(0)])[0], 'anymissing').re.includes(1))],
});

export const family: Family = {
  sections: { 'Missing values': { missing, anymissing, ...entries } },
  overloads: {
    string: forEncoded,
    categorical: forEncoded,
    datetime: forEncoded,
    duration: forEncoded,
    table: forTables,
  },
};
