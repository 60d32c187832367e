import type { Family } from '../../language/builtin';
import * as build from './build';
import * as constants from './constants';
import * as distributions from './distributions';
import * as random from './random';
import { randsample } from './randsample';
import * as rearrange from './rearrange';
import { resize } from './resize';
import * as size from './size';

export const family: Family = {
  sections: {
    Constants: constants,
    'Building arrays': build,
    'Random numbers': { ...random, ...distributions, randsample },
    'Size and shape': size,
    Rearranging: { ...rearrange, resize },
  },
};
