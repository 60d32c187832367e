import type { Family } from '../../language/builtin';
import * as grids from './grids';
import * as polygons from './polygons';

export const family: Family = { sections: { 'Polygons and grids': { ...polygons, ...grids } } };
