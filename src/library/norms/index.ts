import type { Family } from '../../language/builtin';
import * as norms from './norms';
import { outer } from './outer';
import * as products from './products';

export const family: Family = { sections: { 'Norms and products': { ...norms, ...products, outer } } };
