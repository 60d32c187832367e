import type { Family } from '../../language/builtin';
import { truthtable } from './truth-table';

export const family: Family = { sections: { 'Building arrays': { truthtable } } };
