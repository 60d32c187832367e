import type { Family } from '../../language/builtin';
import * as eigenvalues from './eigenvalues';
import * as forms from './forms';
import * as functions from './functions';
import * as polynomials from './polynomials';
import * as singular from './singular';

export const family: Family = {
  sections: {
    Eigenvalues: { ...eigenvalues, ...forms, ...polynomials },
    'Singular values and subspaces': singular,
    'Matrix functions': functions,
  },
};
