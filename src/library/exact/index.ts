import type { Family } from '../../language/builtin';
import { conversions } from './conversions';
import { division } from './division';
import * as entries from './entries';
import { entrywise } from './entrywise';
import { factorizations } from './factorizations';
import { measures } from './measures';
import { reductions } from './reductions';
import * as rowOperations from './row-operations';
import { moving, standIns } from './stand-ins';

export const family: Family = {
  sections: { 'Exact arithmetic': { ...entries, ...rowOperations } },
  derivedOverloads: { exact: (nature) => (nature.is === 'moving' ? moving(nature.from, nature.to) : undefined) },
  overloads: {
    exact: { ...entrywise, ...reductions, ...standIns, ...conversions, ...division, ...factorizations, ...measures },
  },
};
