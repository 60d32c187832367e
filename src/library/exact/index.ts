import type { Family } from '../../language/builtin';
import { conversions } from './conversions';
import { division } from './division';
import * as entries from './entries';
import { elementary, entrywise } from './entrywise';
import { factorizations } from './factorizations';
import { measures } from './measures';
import { reductions } from './reductions';
import * as rowOperations from './row-operations';
import { moving, standIns } from './stand-ins';
import { symbols } from './symbols';
import { inheriting } from './value';

const overloads = {
  ...entrywise,
  ...elementary,
  ...reductions,
  ...standIns,
  ...conversions,
  ...division,
  ...factorizations,
  ...measures,
};

export const family: Family = {
  sections: { 'Exact arithmetic': { ...entries, ...rowOperations }, ...symbols.sections },
  derivedOverloads: {
    ...symbols.derivedOverloads,
    exact: (nature) => (nature.is === 'moving' ? inheriting(moving(nature.from, nature.to)) : undefined),
  },
  overloads: {
    ...symbols.overloads,
    exact: {
      ...Object.fromEntries(Object.entries(overloads).map(([name, overload]) => [name, inheriting(overload)])),
      ...symbols.overloads?.exact,
    },
  },
};
