import type { Family } from '../../language/builtin';
import * as bessel from './bessel';
import * as coordinates from './coordinates';
import * as distributions from './distributions';
import * as exponentials from './exponentials';
import * as parts from './parts';
import * as specialFunctions from './special-functions';
import * as trigonometry from './trigonometry';

export const family: Family = {
  sections: {
    'Elementwise functions': { ...parts, ...exponentials, ...specialFunctions, ...bessel, ...distributions },
    Trigonometry: { ...trigonometry, ...coordinates },
  },
};
