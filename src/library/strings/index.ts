import type { Family } from '../../language/builtin';
import * as edit from './edit';
import * as make from './make';
import { overloads } from './overloads';
import * as parts from './parts';

export const family: Family = {
  sections: { Strings: { ...make, ...edit, ...parts } },
  overloads: { string: overloads },
};
