import type { Family } from '../../language/builtin';
import { checkwork } from './checkwork';
import * as entries from './entries';
import * as exercises from './exercises';

export const family: Family = {
  sections: { 'Steps and practice': { ...entries, checkwork }, 'Span, bases and projections': exercises },
};
