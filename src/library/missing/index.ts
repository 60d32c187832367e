import { builtin, type Family } from '../../language/builtin';
import * as entries from './entries';
import { MISSING } from './value';

const missing = builtin({
  forms: ['m = missing'],
  summary: 'A missing value of whatever kind it is put among: NaN, NaT, a missing string or an undefined category.',
  example: 'x = [1 missing 3]',
  seeAlso: ['ismissing', 'rmmissing'],
  call: () => [MISSING],
});

export const family: Family = { sections: { 'Missing values': { missing, ...entries } } };
