import type { Family } from '../../language/builtin';
import { checkwork } from './checkwork';
import * as entries from './entries';

export const family: Family = { sections: { 'Steps and practice': { ...entries, checkwork } } };
