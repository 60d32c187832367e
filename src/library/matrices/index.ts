import type { Family } from '../../language/builtin';
import * as gallery from './gallery/entry';
import { makehgtform } from './homogeneous';
import * as named from './named';

export const family: Family = { sections: { 'Special matrices': { ...named, ...gallery, makehgtform } } };
