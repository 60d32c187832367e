import type { Family } from '../../language/builtin';
import { timeArithmetic } from '../duration/arithmetic';
import { asText, comparisons, extremes, shared } from '../encoded/overloads';
import { datetime, isdatetime, NaT } from './make';
import * as parts from './parts';
import * as serial from './serial';

export const family: Family = {
  sections: { 'Dates and durations': { datetime, NaT, isdatetime, ...parts, ...serial } },
  overloads: { datetime: { ...shared, ...comparisons, ...extremes, ...asText, ...timeArithmetic } },
};
