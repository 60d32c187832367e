import type { Family } from '../../language/builtin';
import * as equations from './equations';
import { fminunc } from './fminunc';
import * as integrals from './integrals';
import { linprog } from './linprog';
import * as multiple from './multiple-integrals';
import * as sampled from './sampled';
import * as searches from './searches';

export const family: Family = {
  sections: {
    'Zeros and minima': { ...searches, fminunc, linprog },
    'Integrals and differential equations': { ...sampled, ...integrals, ...multiple, ...equations },
  },
};
