import type { Family } from '../../language/builtin';
import * as eigenvalues from './eigenvalues';
import * as forms from './forms';
import * as functions from './functions';
import { funm } from './funm';
import { gsvd } from './gsvd';
import * as ordering from './ordering';
import * as polynomials from './polynomials';
import * as singular from './singular';
import * as updates from './updates';

export const family: Family = {
  sections: {
    Eigenvalues: { ...eigenvalues, ...forms, ...ordering, ...polynomials },
    'Singular values and subspaces': { ...singular, gsvd },
    'Matrix functions': { ...functions, funm },
    Factorizations: updates,
  },
};
