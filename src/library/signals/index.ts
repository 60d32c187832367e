import type { Family } from '../../language/builtin';
import * as filters from './filters';
import { polyfit } from './fit';
import * as images from './images';
import * as interpolation from './interpolation';
import * as polynomials from './polynomials';
import * as splines from './splines';
import * as transforms from './transforms';
import * as windows from './windows';

export const family: Family = {
  sections: {
    'Polynomials and interpolation': { polyfit, ...polynomials, ...interpolation, ...splines },
    Signals: { ...filters, ...transforms, ...windows },
    Images: images,
  },
};
