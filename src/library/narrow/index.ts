import type { Family } from '../../language/builtin';
import * as entries from './entries';
import { overloads } from './overloads';
import { usualOverload } from './results';

export const family: Family = {
  sections: { 'Singles and integers': { ...entries } },
  overloads: { narrow: overloads },
  otherOverloads: { narrow: usualOverload },
};
